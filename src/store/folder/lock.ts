// One writer to a folder. The kernel holds the lock, so it is gone the moment its process is.
import { once } from 'node:events';
import {
  type BigIntStats,
  closeSync,
  constants,
  existsSync,
  fstatSync,
  openSync,
  readlinkSync,
  statSync,
} from 'node:fs';
import { createServer } from 'node:net';
import { hostname } from 'node:os';
import { lazy } from '../../common/data.ts';
import { codeOf, Failure } from '../../common/run/errors.ts';

/** macOS and the BSDs can lock a file as they open it. */
const O_EXLOCK = 0x20;
/** Node versions pad a shorter name differently, and would not see each other's lock. */
const ABSTRACT_NAME_LENGTH = 108;

/** Only one process can listen on a socket's name, so listening on one made from the folder's device and inode is a lock. */
async function holdName({ dev, ino }: BigIntStats): Promise<() => void> {
  const name = `registry-backup-${dev}-${ino}`;
  const server = createServer((socket) => socket.destroy()).unref();
  server.listen(process.platform === 'win32' ? `\\\\.\\pipe\\${name}` : `\0${name}`.padEnd(ABSTRACT_NAME_LENGTH, '-'));
  await once(server, 'listening');
  return () => server.close();
}

async function take(folder: string): Promise<() => void> {
  if (process.platform === 'win32') return holdName(statSync(folder, { bigint: true }));
  const isLinux = process.platform === 'linux';
  // Linux gives a deleted folder's inode number to the next new one, which would then count as locked.
  // While the folder is open, its number stays in use.
  const fd = openSync(folder, constants.O_RDONLY | constants.O_NONBLOCK | (isLinux ? 0 : O_EXLOCK));
  try {
    const releaseName = isLinux ? await holdName(fstatSync(fd, { bigint: true })) : undefined;
    return () => {
      releaseName?.();
      closeSync(fd);
    };
  } catch (error) {
    closeSync(fd);
    throw error;
  }
}

/** Returns the function that releases the lock. Calling that again does nothing. */
export async function lockFolder(folder: string): Promise<() => void> {
  try {
    return lazy(await take(folder));
  } catch (error) {
    if (codeOf(error) !== 'EADDRINUSE' && codeOf(error) !== 'EAGAIN') throw error;
    throw new Failure(
      `cannot write to ${folder}: another run is using it`,
      'Wait for that run to end, or choose another folder',
    );
  }
}

/** Equal for processes that see each other's locks: those of one machine, and on Linux of one network namespace. */
export function lockScope(): string {
  return `${hostname()} ${existsSync('/proc/self/ns') ? readlinkSync('/proc/self/ns/net') : ''}`;
}
