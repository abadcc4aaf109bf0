// Reads which versions each commit of an index added.

import { parseIndexLine } from '../../cargo/index-file.ts';
import type { CrateVersion } from '../../cargo/names.ts';
import type { CommitVisitor } from './repository.ts';

/** The format that `readLog` expects: no line of a patch starts with this character. */
export const LOG_FORMAT = '--format=%x01%ct';

/** The version that an index line is for, without parsing all of it when it starts as most servers write it. */
export function versionNamedIn(text: string): CrateVersion | undefined {
  const [, name, version] = /^\{"name":"([\w-]+)","vers":"([\w.+-]+)"/.exec(text) ?? [];
  return name && version ? { name, version } : parseIndexLine(text);
}

/** Reads the output of `git log -p`, and reports the index lines that each commit adds. */
export async function readLog(chunks: AsyncIterable<string>, visit: CommitVisitor): Promise<void> {
  let time: number | undefined;
  let versions: CrateVersion[] = [];
  let tail = '';
  for await (const chunk of chunks) {
    const lines = chunk.split('\n');
    lines[0] = tail + lines[0];
    tail = lines.pop() as string;
    for (const line of lines) {
      if (line[0] === '\x01') {
        if (time !== undefined) visit(time, versions);
        time = Number(line.slice(1));
        versions = [];
      } else if (line[0] === '+' && line.includes('"vers"')) {
        const version = versionNamedIn(line.slice(1));
        if (version) versions.push(version);
      }
    }
  }
  if (time !== undefined) visit(time, versions);
}
