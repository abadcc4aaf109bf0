import type { Table } from './data.ts';

/** JSON with one list item a line, in pieces: it greps and diffs well, and is never one huge string. */
export function* jsonByLine(document: object): Generator<string> {
  let piece = '{';
  let separator = '\n';
  for (const [key, value] of Object.entries(document as Table)) {
    if (value === undefined) continue;
    piece += `${separator}${JSON.stringify(key)}: `;
    separator = ',\n';
    if (!Array.isArray(value) || value.length === 0) {
      piece += JSON.stringify(value);
      continue;
    }
    for (let position = 0; position < value.length; position++) {
      piece += `${position === 0 ? '[' : ','}\n${JSON.stringify(value[position])}`;
      if (piece.length < 60_000) continue;
      yield piece;
      piece = '';
    }
    piece += '\n]';
  }
  yield `${piece}\n}\n`;
}
