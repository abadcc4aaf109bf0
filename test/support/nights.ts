// Random nights of a scheduled backup, and the one rule that they are held to.
import { seeded } from './scope.ts';

/** A workflow's settings, and what happens before and during each of its runs. */
export function randomNights(seed, length) {
  const random = seeded(Math.imul(seed, 2654435761));
  const pick = (...choices) => choices[Math.floor(random() * choices.length)];
  const chance = (share) => random() < share;
  const [upload, cache] = pick(
    ['true', true],
    ['on-change', true],
    ['on-change', true],
    ['true', false],
    ['on-change', false],
    ['false', true],
  );
  const nights = Array.from({ length }, () => ({
    ...{
      publishes: chance(0.6),
      deletes: chance(0.5),
      evicts: chance(0.15) && pick('all', 'oldest'),
      days: pick(1, 1, 1, 1, 1, 1, 1, 50),
    },
    ...{ rerun: chance(0.1), renamed: chance(0.05), newKey: chance(0.05) },
    ...{
      saveFails: chance(0.2),
      uploadFails: chance(0.1),
      apiDown: chance(0.2),
      downloadFails: chance(0.05),
      lags: chance(0.15),
    },
  }));
  // Two calm nights, in which whatever was put off must be made up for.
  return {
    settings: { upload, cache, keepCopies: pick(undefined, undefined, 1, 2) },
    nights: [...nights, { days: 1 }, { days: 1 }],
  };
}

/**
 * Plays the nights in a world, and returns how the rule was broken, if it was: a version once reported as saved is in
 * the newest copy, or a run warned or failed for that reason. Nor may it stay out while a copy of this backup has it.
 *
 * `world.night` returns `{ versions, failed, doubts, unsaved }`: what the run reported as saved, whether it failed,
 * whether it warned that versions may be lacking, and whether it said that a copy was not stored.
 */
export async function play({ nights }, world) {
  const promised = new Set();
  const excused = new Set();
  let last;
  for (const [at, night] of nights.entries()) {
    const leftNoTrace = await world.prepare(night);
    last = await world.night(night);
    const newest = await world.newest();
    for (const version of promised) {
      if (last.doubts && (last.failed || !last.versions.includes(version))) excused.add(version);
      if (leftNoTrace) excused.add(version);
      if (!newest.has(version) && !excused.has(version) && !last.failed)
        return `night ${at} lost ${version} without a word`;
    }
    // While one of its two copies is missing, a version has only the warning about that.
    for (const version of last.versions) {
      if (last.unsaved && (last.failed || !promised.has(version))) excused.add(version);
      else if (!last.unsaved && !last.failed) excused.delete(version);
      if (!last.failed) promised.add(version);
    }
  }
  const [left] = [...(await world.reachable())].filter((version) => !last.versions.includes(version));
  return left && !last.failed ? `${left} is in a live copy, and not in the backup` : undefined;
}
