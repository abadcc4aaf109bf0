// Unpacks a backup as it was downloaded: zip, tar or age, in any nesting.
import { createReadStream, createWriteStream, mkdirSync } from 'node:fs';
import { pipeline } from 'node:stream/promises';
import { promisify } from 'node:util';

import yauzl, { type Entry, type Options, type ZipFile } from 'yauzl';
import { readStart } from '../../common/io/files.ts';
import { gunzip, isGzip } from '../../common/io/gzip.ts';
import { Failure, isDiskFull, messageOf } from '../../common/run/errors.ts';
import { DamagedBackup, RESTORE_ADVICE } from '../backup.ts';
import { extractTar, placesIn } from './extract.ts';
import { firstFileInZip, isAge, peek } from './layers.ts';

type Chunks = AsyncIterable<Uint8Array>;

export interface Unpacking {
  to: string;
  keys: readonly string[];
  /** Names the bundle in messages. */
  what: string;
}

export interface Unpacked {
  /** The key that opened it, if it was encrypted. */
  key?: string | undefined;
  label?: string | undefined;
}

async function unpackTar(
  open: () => Promise<Chunks>,
  encrypted: boolean,
  { to, keys, what }: Unpacking,
): Promise<Unpacked> {
  const { chunks, key } = encrypted
    ? await (await import('../age/stream.ts')).decrypt(open, keys, what)
    : { chunks: await open(), key: undefined };
  const { head, from } = await peek(chunks);
  return { key, label: await extractTar(isGzip(head) ? gunzip(from(0)) : from(0), to) };
}

async function unzip(path: string, unpacking: Unpacking): Promise<Unpacked> {
  const zip = await promisify<string, Options, ZipFile>(yauzl.open)(path, { autoClose: false });
  try {
    const entries: Entry[] = [];
    await new Promise((resolve, reject) => {
      zip.on('entry', (entry: Entry) => entry.fileName.endsWith('/') || entries.push(entry));
      zip.on('end', resolve).on('error', reject);
    });
    const open = (entry: Entry): Promise<Chunks> => promisify<Entry, Chunks>(zip.openReadStream.bind(zip))(entry);
    const [only] = entries;
    if (only && entries.length === 1 && /\.(tar|tgz|gz|age)$/.test(only.fileName)) {
      return await unpackTar(() => open(only), only.fileName.endsWith('.age'), unpacking);
    }
    const placeOf = placesIn(unpacking.to);
    for (const entry of entries) await pipeline(await open(entry), createWriteStream(placeOf(entry.fileName)));
    return {};
  } finally {
    zip.close();
  }
}

export async function unpackBundle(path: string, unpacking: Unpacking): Promise<Unpacked> {
  const head = readStart(path, 64);
  mkdirSync(unpacking.to, { recursive: true });
  try {
    if (firstFileInZip(head)) return await unzip(path, unpacking);
    return await unpackTar(async () => createReadStream(path), isAge(head), unpacking);
  } catch (error) {
    if (error instanceof Failure || isDiskFull(error)) throw error;
    throw new DamagedBackup(
      [`cannot unpack ${unpacking.what}`, messageOf(error)],
      `It is damaged or not a backup. ${RESTORE_ADVICE}; or use another copy`,
    );
  }
}
