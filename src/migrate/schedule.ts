import TinyQueue from 'tinyqueue';

/**
 * Runs `work` on each item after the items that it waits for, `width` at a time, earliest first.
 * Items wait only for earlier ones. After an error nothing new starts.
 */
export async function runInOrder<T>(
  order: readonly T[],
  waitsFor: (item: T) => readonly T[],
  width: number,
  work: (item: T) => Promise<void>,
): Promise<void> {
  const places = new Map(order.map((item, place) => [item, place]));
  const followers: number[][] = order.map(() => []);
  const waiting = order.map((item, place) => {
    const before = new Set(waitsFor(item).map((other) => places.get(other) ?? place));
    return [...before].filter((other) => other < place && followers[other]?.push(place)).length;
  });
  const ready = new TinyQueue(waiting.flatMap((count, place) => (count === 0 ? [place] : [])));
  const running = new Set<Promise<void>>();
  const errors: unknown[] = [];

  const release = (place: number): void => {
    for (const follower of followers[place] ?? []) {
      waiting[follower] = (waiting[follower] as number) - 1;
      if (waiting[follower] === 0) ready.push(follower);
    }
  };
  do {
    while (running.size < width && ready.length > 0 && errors.length === 0) {
      const place = ready.pop() as number;
      const task: Promise<void> = work(order[place] as T)
        .then(
          () => release(place),
          (error: unknown) => void errors.push(error),
        )
        .finally(() => running.delete(task));
      running.add(task);
    }
    if (running.size > 0) await Promise.race(running);
  } while (running.size > 0 || (ready.length > 0 && errors.length === 0));
  if (errors.length > 0) throw errors[0];
}
