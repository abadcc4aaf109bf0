// The scripts of the live workflow, and the Action's steps in those of its jobs that act cannot run.

import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { parse } from 'yaml';
import '../support/commands.ts';
import { ROOT, run } from '../support/run.ts';
import { runAction } from '../support/runner.ts';
import { folder, listen } from '../support/scope.ts';
import { startActionsService } from '../support/servers/actions-service.ts';

const workflow = parse(readFileSync(join(ROOT, '.github/workflows/live.yml'), 'utf8'));
const live = (args, options) => run(process.execPath, [join(ROOT, 'scripts/live/main.ts'), ...args], options);

test('the last job waits for every other, and its table fails for any that did not pass', async () => {
  expect(workflow.jobs.report.needs).toEqual(Object.keys(workflow.jobs).filter((job) => job !== 'report'));
  const summary = join(folder(), 'summary');
  const report = async (results) => {
    const NEEDS = JSON.stringify(Object.fromEntries(Object.entries(results).map(([job, result]) => [job, { result }])));
    return (await live(['report', 's3'], { env: { NEEDS, GITHUB_STEP_SUMMARY: summary } })).code;
  };
  const codes = [];
  for (const cache of ['success', 'skipped', 'failure']) codes.push(await report({ cache, s3: 'skipped' }));
  expect([codes, readFileSync(summary, 'utf8')]).toEqual([
    [0, 1, 1],
    expect.stringMatching(/cache \| ✅ passed.*s3 \| not set up.*❌ failure/s),
  ]);
});

test.each([
  [{ orgs: 204 }, 'success', 0],
  [{ orgs: 404, users: 204 }, 'success', 0],
  [{ orgs: 404, users: 404 }, 'failure', 0],
  [{ orgs: 404, users: 404 }, 'success', 1],
  [{ orgs: 403, users: 404 }, 'failure', 1],
])(
  'deleting a package that GitHub answers with %j, after a step with %s, exits with %i',
  async (statuses, outcome, code) => {
    const seen = [];
    const { port } = await listen(
      createServer(({ method, url, headers }, response) => {
        seen.push(`${method} ${url} ${headers.authorization}`);
        response.writeHead(statuses[url.split('/')[1]]).end();
      }),
    );
    const env = {
      GITHUB_API_URL: `http://127.0.0.1:${port}`,
      GITHUB_REPOSITORY_OWNER: 'acme',
      GH_TOKEN: 't',
      STEPS: JSON.stringify({ first: { outcome } }),
    };
    expect([(await live(['delete', 'first=Live-1'], { env })).code, seen[0]]).toEqual([
      code,
      'DELETE /orgs/acme/packages/container/live-1 Bearer t',
    ]);
  },
);

test('a backup, a second from the cache, and the artifact read back, each in a job of its own', async () => {
  const service = await startActionsService();
  const shared = {
    LIVE_ID: 'live-1-1',
    LIVE_PORT: String(20_000 + (process.pid % 4000) * 3),
    SHARED_KEY: workflow.env.SHARED_KEY,
  };
  for (const job of ['backup', 'cache', 'artifact']) {
    const [cwd, steps] = [folder({ env: '' }), {}];
    const options = () => {
      const exported = readFileSync(join(cwd, 'env'), 'utf8').split('\n').filter(Boolean);
      const env = { ...shared, ...Object.fromEntries(exported.map((line) => line.split('='))) };
      return { cwd, env: { ...env, GITHUB_ENV: join(cwd, 'env'), STEPS: JSON.stringify(steps) } };
    };
    const quit = () => live(['quit'], options());
    onTestFinished(quit);
    for (const step of workflow.jobs[job].steps.slice(1)) {
      const fill = (value) => String(value).replace(/\$\{\{ env\.(\w+) \}\}/, (_, name) => options().env[name]);
      const inputs = Object.fromEntries(Object.entries(step.with ?? {}).map(([name, value]) => [name, fill(value)]));
      const event = { repository: { private: false } };
      steps[step.id] = step.run
        ? await live(step.run.replaceAll("'", '').split(' ').slice(5), options())
        : await runAction(service, inputs, { workspace: cwd, event, as: { id: 1, event: 'workflow_dispatch' } });
      expect(steps[step.id].code, steps[step.id].all).toBe(0);
    }
    for (const claim of ['backup.total=4', 'absent.total=3', 'downloads=9'])
      expect((await live(['expect', claim], options())).code).toBe(1);
    await quit();
  }
});
