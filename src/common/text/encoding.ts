// The one place where files that people write are read and decoded.
import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import { overLimit } from '../io/limits.ts';
import { messageOf, UsageError } from '../run/errors.ts';

export interface TextFile {
  text: string;
  encoding: 'utf-8' | 'utf-16le' | 'utf-16be';
  bom: boolean;
}

/** Decodes UTF-8 or UTF-16, with or without a byte-order mark. Throws on anything else: a code page cannot be guessed. */
export function decodeText(bytes: Buffer): TextFile {
  let encoding: TextFile['encoding'] = 'utf-8';
  const [first, second] = bytes;
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) encoding = 'utf-16le';
  else if ((first === 0xfe && second === 0xff) || (first === 0 && second)) encoding = 'utf-16be';
  const text = new TextDecoder(encoding, { fatal: true, ignoreBOM: true }).decode(bytes);
  if (text.includes('\0')) throw new Error('not text');
  return { text: text.replace(/^\uFEFF+/, ''), encoding, bom: text.startsWith('\uFEFF') };
}

export function encodeText({ text, encoding, bom }: TextFile): Buffer {
  const bytes = Buffer.from(bom ? `\uFEFF${text}` : text, encoding === 'utf-8' ? 'utf8' : 'utf16le');
  return encoding === 'utf-16be' ? bytes.swap16() : bytes;
}

/** Reads a file or a pipe, and throws as soon as it is known to exceed `limit`. */
export function readBounded(path: string, limit: number): Buffer {
  const fd = openSync(path, 'r');
  try {
    const { size } = fstatSync(fd);
    const chunks: Buffer[] = [];
    for (let total = 0; size <= limit && total <= limit; ) {
      const chunk = Buffer.allocUnsafe(size > 0 ? Math.max(size - total, 64) : 65536);
      const length = readSync(fd, chunk);
      if (length === 0) return chunks.length === 1 ? (chunks[0] as Buffer) : Buffer.concat(chunks);
      chunks.push(chunk.subarray(0, length));
      total += length;
    }
    throw overLimit(limit);
  } finally {
    closeSync(fd);
  }
}

export function readTextFile(path: string, what: string, limit: number): TextFile {
  let bytes: Buffer;
  try {
    bytes = readBounded(path, limit);
  } catch (error) {
    throw new UsageError(`cannot read ${what} ${path}: ${messageOf(error)}`, 'Check that this is the right file');
  }
  try {
    return decodeText(bytes);
  } catch {
    throw new UsageError(`cannot read ${what} ${path}: its encoding is neither UTF-8 nor UTF-16`, 'Save it as UTF-8');
  }
}
