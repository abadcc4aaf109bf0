import { defineConfig } from 'vitest/config';

const HOUR = 3_600_000;

export default defineConfig({
  test: {
    projects: [
      {
        test: {
          name: 'unit',
          include: ['test/**/*.test.ts'],
          exclude: ['test/interop/**'],
          testTimeout: 180_000,
          hookTimeout: 180_000,
        },
      },
      // The first run compiles the servers.
      {
        test: {
          name: 'interop',
          include: ['test/interop/*.test.ts'],
          testTimeout: HOUR,
          hookTimeout: HOUR,
          fileParallelism: false,
        },
      },
    ],
    // Most tests wait on child processes.
    maxWorkers: 3,
  },
});
