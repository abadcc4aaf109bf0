// The bundle's entry. Each script in dist/ calls one of these, and loads nothing of the others.
import { workerData } from 'node:worker_threads';
import { findWorkersBeside, type Job } from './common/threads.ts';

export async function cli(script: string): Promise<void> {
  findWorkersBeside(script);
  await (await import('./cli/main.ts')).main(process.argv.slice(2));
}

export async function action(script: string, phase: 'main' | 'post'): Promise<void> {
  findWorkersBeside(script);
  await (await import('./action/main.ts')).main(phase);
}

const JOBS: Record<Job, () => Promise<{ work(data: never): void }>> = {
  'write-archives': () => import('./store/folder/write-worker.ts'),
};

export async function worker(): Promise<void> {
  const { job, data } = workerData as { job: Job; data: never };
  (await JOBS[job]()).work(data);
}
