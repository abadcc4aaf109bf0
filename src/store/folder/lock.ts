// One writer to a folder. The kernel holds the lock, so it is gone the moment its process is.
import { once } from 'node:events';
import { closeSync, constants, existsSync, openSync, readlinkSync, statSync } from 'node:fs';
import { createServer } from 'node:net';
import { hostname } from 'node:os';
import { codeOf, Failure } from '../../common/run/errors.ts';

/** macOS and the BSDs can lock a file as they open it. */
const O_EXLOCK = 0x20;
/** Node versions pad a shorter name differently, and would not see each other's lock. */
const ABSTRACT_NAME_LENGTH = 108;

/** Returns the function that releases the lock. */
export async function lockFolder(folder: string): Promise<() => void> {
  try {
    if (process.platform !== 'linux' && process.platform !== 'win32') {
      const fd = openSync(folder, constants.O_RDONLY | constants.O_NONBLOCK | O_EXLOCK);
      return () => closeSync(fd);
    }
    const { dev, ino } = statSync(folder, { bigint: true });
    const name = `registry-backup-${dev}-${ino}`;
    const server = createServer((socket) => socket.destroy()).unref();
    server.listen(
      process.platform === 'win32' ? `\\\\.\\pipe\\${name}` : `\0${name}`.padEnd(ABSTRACT_NAME_LENGTH, '-'),
    );
    await once(server, 'listening');
    return () => server.close();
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
