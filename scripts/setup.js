// Installs the dependencies when they are missing or older than the lockfile. Plain JavaScript: it runs before Node 24 is there.
import { execSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';

const stamp = 'node_modules/.installed-from';
const wanted = createHash('sha256').update(readFileSync('package-lock.json')).digest('hex');
if (!existsSync(stamp) || readFileSync(stamp, 'utf8') !== wanted) {
  console.log('Installing the dependencies, which takes about half a minute.');
  // npm puts node_modules/.bin first on PATH, and `npm ci` is about to delete the Node that is there.
  const PATH = process.env.PATH.split(process.platform === 'win32' ? ';' : ':').filter(
    (folder) => !folder.includes('node_modules'),
  );
  const env = { ...process.env, PATH: PATH.join(process.platform === 'win32' ? ';' : ':') };
  execSync('npm ci --include=dev --ignore-scripts=false --no-audit --no-fund --loglevel=error', {
    stdio: 'inherit',
    env,
  });
  writeFileSync(stamp, wanted);
}
