// Worker threads. Each starts from the bundle's own dist/worker.js, which loads the module that `src/main.ts` names for the job.
import { Worker } from 'node:worker_threads';

export type Job = 'write-archives';

let entry: URL | undefined;

/** `script` is the URL of the front end's file in dist/. */
export function findWorkersBeside(script: string): void {
  // Built apart from the `new URL` call, or the bundler would take the name for an asset to copy.
  const name = ['worker', 'js'].join('.');
  entry = new URL(name, script);
}

/** Undefined when the code does not run from the bundle. A thread is only ever a way to be quicker. */
export function startWorker(job: Job, data?: unknown): Worker | undefined {
  return entry && new Worker(entry, { workerData: { job, data } });
}
