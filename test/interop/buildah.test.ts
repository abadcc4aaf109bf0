// The Dockerfile lines of docs/failover.md, built with buildah in a network namespace that has no network.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import '../support/commands.ts';
import { backedUpRegistry, cargoEnv } from '../support/outage.ts';
import { lacks, mustRun, ROOT, run } from '../support/run.ts';
import { runAction, stepsOf } from '../support/runner.ts';
import { folder } from '../support/scope.ts';

const docs = readFileSync(join(ROOT, 'docs/failover.md'), 'utf8');
const [plain, , mounted] = [...docs.matchAll(/```dockerfile\n(.*?)```/gs)].map(([, lines]) => lines);

test.skipIf(process.platform !== 'linux' || lacks('buildah', 'cargo')).each([
  ['a plain build', plain, true],
  ['a plain build from a git index', plain, false],
  ['a cache mount', mounted, true],
])('%s needs neither the registry nor its token', async (_, lines, sparse) => {
  const { registry, vault, project } = await backedUpRegistry({ sparse, token: 'the-token', authRequired: true });
  await registry.stop();
  // No image can be pulled here, so this machine's own programs are mounted into an empty one.
  const toolchain = (await mustRun('rustc', ['--print', 'sysroot'])).stdout.trim();
  const head = `FROM scratch\nENV CARGO_HOME=/cargo PATH=${toolchain}/bin:/usr/bin\nWORKDIR /src\n`;
  const [workspace, temp] = [project({ Dockerfile: head + lines.replace('/usr/local/cargo', '/cargo') }), folder()];
  const [{ inputs }] = stepsOf('docker.yml', 'image', { 'vars.BACKUP_VAULT': vault, 'runner.temp': temp });
  expect((await runAction(undefined, inputs, { workspace, env: cargoEnv() })).code).toBe(0);

  const volumes = ['/usr', '/bin', '/lib', '/lib64', toolchain].flatMap((path) => ['--volume', `${path}:${path}:ro`]);
  const build = (crates) => {
    const buildah = ['buildah', '--root', folder(), '--runroot', folder(), '--storage-driver', 'vfs'];
    const args = ['bud', '--isolation', 'chroot', ...volumes, '--build-context', `crates=${crates}`, '.'];
    return run('unshare', ['--net', ...(process.getuid() === 0 ? [] : ['-r']), ...buildah, ...args], {
      cwd: workspace,
    });
  };
  expect((await build(folder({ 'registry/none': '' }))).all).toMatch(/error: .*(mid|registry)/);
  const built = await build(inputs.to);
  expect([built.code, built.all]).toEqual([0, expect.stringContaining('Compiling mid v1.0.0')]);
});
