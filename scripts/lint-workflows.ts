// actionlint and zizmor, offline, on our workflows, the examples, and the README's.
import { execFileSync } from 'node:child_process';
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { git } from '../test/support/run.ts';
import { cleanUp, folder, readTree } from '../test/support/scope.ts';
import { tool } from './tools.ts';

const examples = {
  ...readTree('examples'),
  'readme.yml': /```yaml\n(.*?)```/s.exec(readFileSync('README.md', 'utf8'))[1],
};

function lint(program, args, uses) {
  const workflows = Object.entries(examples).map(([name, text]) => [
    `.github/workflows/${name}`,
    String(text).replaceAll('OWNER/REPO@v1', uses),
  ]);
  const cwd = folder({ ...Object.fromEntries(workflows), 'dist/action.js': '', 'dist/post.js': '' });
  for (const path of ['.github', 'action.yml']) cpSync(path, join(cwd, path), { recursive: true });
  git(cwd, ['init', '--quiet']);
  execFileSync(tool(program), args, { cwd, stdio: 'inherit' });
}

try {
  // As a local action, every input and output in the examples is checked against action.yml.
  lint('actionlint', [], './');
  lint('zizmor', ['--offline', '--quiet', '--no-progress', '.'], 'OWNER/REPO@v1');
} finally {
  await cleanUp();
}
