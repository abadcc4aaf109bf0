// actionlint and zizmor, offline, on our workflows, the examples, and the README's.
import { execFileSync } from 'node:child_process';
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { git } from '../test/support/run.ts';
import { cleanUp, folder, readTree } from '../test/support/scope.ts';
import { tool } from './tools.ts';

const readme = /```yaml\n(.*?)```/s.exec(readFileSync('README.md', 'utf8'))[1];
// As a local action, every input and output in the examples is checked against action.yml.
const examples = Object.entries({ ...readTree('examples'), 'readme.yml': readme }).map(([name, text]) => [
  `.github/workflows/${name}`,
  String(text).replaceAll('OWNER/REPO@v1', './'),
]);
const cwd = folder({ ...Object.fromEntries(examples), 'dist/action.js': '' });
try {
  for (const path of ['.github', 'action.yml']) cpSync(path, join(cwd, path), { recursive: true });
  git(cwd, ['init', '--quiet']);
  execFileSync(tool('actionlint'), [], { cwd, stdio: 'inherit' });
  execFileSync(tool('zizmor'), ['--offline', '--quiet', '--no-progress', '.'], { cwd, stdio: 'inherit' });
} finally {
  await cleanUp();
}
