import { type ChildProcessWithoutNullStreams, spawn } from 'node:child_process';
import { overLimit } from '../../common/io/limits.ts';
import { Failure } from '../../common/run/errors.ts';

interface Pending {
  limit: number;
  resolve(content: Buffer): void;
  reject(error: Error): void;
}

/** Reads any number of objects through one `git cat-file --batch`. */
export class BlobReader {
  readonly #child: ChildProcessWithoutNullStreams;
  readonly #queue: Pending[] = [];
  #header = '';
  /** Bytes still to come of the current object, its closing newline included. */
  #left = 0;
  /** Undefined while an oversized object is skipped. */
  #chunks: Buffer[] | undefined;
  #ended: Error | undefined;

  constructor(gitDir: string, env: NodeJS.ProcessEnv) {
    this.#child = spawn('git', ['--git-dir', gitDir, 'cat-file', '--batch'], { env, windowsHide: true });
    this.#child.stdout.on('data', (chunk: Buffer) => this.#receive(chunk));
    this.#child.stderr.resume();
    this.#child.stdin.on('error', () => {});
    const end = (): void => {
      this.#ended = new Failure('git stopped while reading the index', 'Check the repository with `git fsck`');
      for (const pending of this.#queue.splice(0)) pending.reject(this.#ended);
    };
    this.#child.on('error', end).on('close', end);
  }

  read(id: string, limit: number): Promise<Buffer> {
    return new Promise((resolve, reject) => {
      if (this.#ended) return reject(this.#ended);
      this.#queue.push({ limit, resolve, reject });
      this.#child.stdin.write(`${id}\n`);
    });
  }

  close(): void {
    this.#child.kill();
  }

  #receive(data: Buffer): void {
    for (let rest = data, pending = this.#queue[0]; rest.length > 0 && pending; pending = this.#queue[0]) {
      if (this.#left === 0) {
        const end = rest.indexOf(10);
        this.#header += rest.toString('latin1', 0, end < 0 ? rest.length : end);
        if (end < 0) return;
        rest = rest.subarray(end + 1);
        const size = Number(this.#header.split(' ')[2]);
        this.#header = '';
        if (Number.isNaN(size)) {
          this.#queue.shift()?.reject(new Failure('the git index lacks one of its objects', 'Clone it again'));
          continue;
        }
        this.#left = size + 1;
        this.#chunks = size > pending.limit ? undefined : [];
      }
      const piece = rest.subarray(0, this.#left);
      rest = rest.subarray(piece.length);
      this.#left -= piece.length;
      this.#chunks?.push(piece);
      if (this.#left > 0) return;
      this.#queue.shift();
      if (this.#chunks) pending.resolve(Buffer.concat(this.#chunks).subarray(0, -1));
      else pending.reject(overLimit(pending.limit));
    }
  }
}
