import { createHash } from 'node:crypto';

export interface Shard {
  /** From 1. */
  index: number;
  count: number;
}

/** Part of the format: another hash would strand the shards of existing backups. */
export function isInShard(name: string, shard: Shard | undefined): boolean {
  return (
    !shard || createHash('sha256').update(name.toLowerCase()).digest().readUInt32BE() % shard.count === shard.index - 1
  );
}

export function describeShard(shard: Shard | undefined): string {
  return shard ? `shard ${shard.index}/${shard.count}` : 'the whole registry';
}
