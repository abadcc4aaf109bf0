import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { appendFileSync, readdirSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';

const { CARGO_HOME = join(homedir(), '.cargo'), GITHUB_STATE, RUNNER_TEMP, STATE_home, LIVE_IS_PINNED } = process.env;

if (STATE_home === undefined) appendFileSync(GITHUB_STATE, `home=${CARGO_HOME}\n`);
else {
  assert.equal(CARGO_HOME, STATE_home, "Cargo's real home is not back");
  const left = readdirSync(RUNNER_TEMP).filter((name) => name.startsWith('registry-backup-home-'));
  assert.deepEqual(left, [], "the stand-in's home is still there");
  // A cache step that could not read the project has pruned every crate.
  if (LIVE_IS_PINNED) execFileSync('cargo', ['fetch', '--frozen'], { cwd: 'live/project', stdio: 'inherit' });
}
