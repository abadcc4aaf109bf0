// The least that any backup through undici must do: download the URLs in a curl list, hash each, and append it to one file.
import { createHash } from 'node:crypto';
import { openSync, readFileSync, writevSync } from 'node:fs';
import Agent from 'undici/lib/dispatcher/agent.js';

const urls = readFileSync(process.argv[2], 'utf8').match(/http[^"]+/g);
const [agent, file, { origin }] = [new Agent(), openSync('all', 'w'), new URL(urls[0])];
const hashes = [];

function next() {
  const url = urls.pop();
  if (!url) return;
  const [chunks, hash] = [[], createHash('sha256')];
  agent.dispatch(
    { origin, path: url.slice(origin.length), method: 'GET' },
    {
      onRequestStart() {},
      onResponseData(_, chunk) {
        chunks.push(chunk);
        hash.update(chunk);
      },
      onResponseEnd() {
        writevSync(file, chunks);
        hashes.push(hash.digest('hex'));
        next();
      },
      onResponseError(_, error) {
        throw error;
      },
    },
  );
}

for (let started = 0; started < 50; started++) next();
process.once('beforeExit', () => console.log(hashes.join('\n')));
