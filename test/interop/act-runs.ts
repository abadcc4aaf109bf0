// The inside of act.test.ts: the registry has to live in the same network namespace as act.
import { cpSync } from 'node:fs';
import { createServer } from 'node:http';
import { networkInterfaces } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import { backedUpRegistry } from '../support/outage.ts';
import { git, mustRun, ROOT } from '../support/run.ts';
import { cleanUp, folder, listen } from '../support/scope.ts';
import { startRegistry } from '../support/servers/registry.ts';

if (Object.keys(networkInterfaces()).join() !== 'lo')
  throw new Error('act may only run where there is nothing but loopback');

try {
  const registry = await startRegistry({ token: 'act-token', authRequired: true });
  registry.addMany(3);
  const cwd = folder({ 'event.json': '{"repository": {"private": true}}' });
  const ours = await backedUpRegistry();
  cpSync(ours.project(), join(cwd, 'project'), { recursive: true });
  for (const path of ['action.yml', 'dist']) cpSync(join(ROOT, path), join(cwd, path), { recursive: true });
  for (const args of [
    ['init', '-q'],
    ['add', '.'],
    ['commit', '-qm', 'action'],
  ])
    git(cwd, args);
  const state = folder();
  const args = [
    ...[
      'workflow_dispatch',

      '-e',
      'event.json',
      '-P',
      'ubuntu-latest=-self-hosted',
    ],
    ...['--action-offline-mode', '--container-daemon-socket=-', '--action-cache-path', join(state, 'actions')],
    ...[
      '--cache-server-addr',
      '127.0.0.1',
      '--cache-server-path',
      join(state, 'cache'),
      '--artifact-server-addr',
      '127.0.0.1',
    ],
    ...['--var', `INDEX_URL=${registry.url}`, '--secret', 'TOKEN=act-token', '--var', `VAULT=${ours.vault}`],
  ];
  // act runs the Action with whichever Node is on PATH.
  const env = { PATH: dirname(process.execPath) + delimiter + process.env.PATH, ACT_DISABLE_VERSION_CHECK: '1' };
  const act = async (workflow, ...more) =>
    (await mustRun(process.argv[2], [...args, ...more, '-W', join(import.meta.dirname, workflow)], { cwd, env })).all;
  const runs = [];
  for (let run = 0; run < 2; run++) {
    const all = await act('act-workflow.yml');
    runs.push({
      line: /cache-hit=\w+ downloaded=\d+ total=\d+/.exec(all)?.[0],
      requests: registry.takeDownloads().length,
    });
  }
  // The workflow asks for this between the step and the build. So the first job's registry stops in mid-job.
  const stopper = await listen(
    createServer((_, response) =>
      ours.registry
        .stop()
        .catch(() => {})
        .then(() => response.end()),
    ),
  );
  for (const locked of [true, true, false]) {
    const vars = ['--var', `STOP_URL=http://127.0.0.1:${stopper.port}`, '--var', `LOCKED=${locked}`];
    runs.push(
      (await act('act-failover.yml', ...vars)).match(/(?<=\| )(failed-over=\w+ built|The failover has ended.*)/g),
    );
  }
  console.log(JSON.stringify(runs));
} finally {
  await cleanUp();
}
