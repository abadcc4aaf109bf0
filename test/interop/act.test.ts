// Two workflows with `uses: ./` under act, in a network namespace that has only loopback.
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { tool } from '../../scripts/tools.ts';
import '../support/commands.ts';
import { mustRun } from '../support/run.ts';

test.skipIf(process.platform !== 'linux')(
  'under act, the second backup hits the cache, and a build passes whether the registry stops after the step or before it',
  async () => {
    const script = 'ip link set lo up && exec "$@"';
    const { stdout } = await mustRun('unshare', [
      '-rn',
      'sh',
      '-c',
      script,
      '-',
      process.execPath,
      join(import.meta.dirname, 'act-runs.ts'),
      tool('act'),
    ]);
    expect(JSON.parse(stdout)).toEqual([
      { line: 'cache-hit=false downloaded=3 total=3', requests: 3 },
      { line: 'cache-hit=true downloaded=0 total=3', requests: 0 },
      ['failed-over=false built'],
      ['failed-over=true built'],
      ['failed-over=true built', 'The failover has ended: 2 archives served'],
    ]);
  },
);
