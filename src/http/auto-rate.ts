// The rule of `--requests-per-second auto`: a host's next rate, from its rate so far and one answer. It does no I/O.
// As in TCP, the rate grows fast until the first sign of trouble, and from then on probes gently.

export const DEFAULT_RATE = 100;

/** Times are in milliseconds, on any one clock. */
export interface Answer {
  sentAt: number;
  at: number;
  /** `refused` is 429, 503 or any Retry-After. `broken` is a reset, a timeout or another transient fault. */
  outcome: 'served' | 'refused' | 'broken';
  /** False where the time taken says nothing of the server's load, as for an upload. */
  isTimed: boolean;
  /** The rate that the rate-limit headers leave, if they run low. */
  allowance?: number | undefined;
}

export interface Pace {
  perSecond: number;
  allowance: number;
  /** About how many requests were served in the second before `at`. */
  served: number;
  at: number;
  /** Undefined until the first time. */
  slowedAt: number | undefined;
  /** The smoothed delay, the lowest that it has been, and since when it has been far above that. */
  delay: number;
  calmDelay: number;
  highSince: number | undefined;
}

export const FIRST_PACE: Pace = {
  perSecond: DEFAULT_RATE,
  allowance: Infinity,
  served: 0,
  at: -Infinity,
  slowedAt: undefined,
  delay: 0,
  calmDelay: Infinity,
  highSince: undefined,
};

/** Before any trouble, each good answer adds this to the rate, which so grows 50-fold in a second. */
const STEP = 4;
/** Afterwards, the rate grows each second by this share for every second since the trouble. */
const PROBE = 0.01;
const CUT = 0.9;
/** A server that counts by the second goes on refusing for a while, whatever the new rate is. */
const SETTLE_MS = 500;
/** A delay counts as risen only after this long. A shorter rise may be a pause of our own process. */
const HIGH_FOR_MS = 500;

export const rateOf = ({ perSecond, allowance }: Pace): number => Math.min(perSecond, allowance);

/** Down to what the server was seen to serve, though a slow rate is at most halved. */
function slowed(pace: Pace, least: number): Pace {
  const { perSecond, served, at } = pace;
  const next = Math.min(CUT * perSecond, Math.max(served, Math.min(perSecond / 2, DEFAULT_RATE)));
  return { ...pace, perSecond: Math.max(next, least), slowedAt: at, highSince: undefined };
}

export function nextPace(before: Pace, { sentAt, at, outcome, isTimed, allowance = Infinity }: Answer): Pace {
  const seconds = (at - before.at) / 1000;
  const served = before.served * Math.exp(-seconds) + (outcome === 'served' ? 1 : 0);
  const pace = { ...before, allowance, served, at };
  if (sentAt < (pace.slowedAt ?? -Infinity) + SETTLE_MS) return pace;
  if (outcome === 'refused') return slowed(pace, 1);
  // A bad network also resets and delays, and must not make this slower than the default.
  const least = Math.min(pace.perSecond, DEFAULT_RATE);
  if (outcome === 'broken') return slowed(pace, least);

  if (isTimed) {
    pace.delay = pace.calmDelay === Infinity ? at - sentAt : pace.delay + (at - sentAt - pace.delay) / 16;
    pace.calmDelay = Math.min(pace.calmDelay, pace.delay);
    pace.highSince = pace.delay > 2 * pace.calmDelay + 100 ? (pace.highSince ?? at) : undefined;
  }
  // The delay has stayed high for a while, so slow down. Also raise what counts as normal: large downloads are slow at
  // any rate, and would otherwise slow us without end.
  if (pace.highSince !== undefined)
    return at - pace.highSince < HIGH_FOR_MS ? pace : slowed({ ...pace, calmDelay: 1.5 * pace.calmDelay + 10 }, least);
  if (allowance < pace.perSecond) return pace;

  const grown =
    pace.slowedAt === undefined
      ? pace.perSecond + STEP
      : pace.perSecond * (1 + PROBE * ((at - pace.slowedAt) / 1000) * Math.min(seconds, 1));
  // A rate that is not used has not been tested.
  return { ...pace, perSecond: Math.min(grown, Math.max(pace.perSecond, DEFAULT_RATE + 2 * STEP * served)) };
}

/** Headers run low once this share of the limit is left, or with no limit named, `DEFAULT_RATE` requests. */
const LOW = 0.25;

/** Reads `RateLimit-*`, `X-RateLimit-*` and the single `RateLimit` header. `now` is the server's time, in Unix seconds. */
export function allowanceIn(header: (name: string) => string | undefined, now: () => number): number | undefined {
  const combined = header('ratelimit');
  const field = (name: string, short: string): number =>
    Number.parseFloat(
      header(`ratelimit-${name}`) ??
        header(`x-ratelimit-${name}`) ??
        (combined && new RegExp(`\\b(?:${name}|${short})=(\\d+)`).exec(combined)?.[1]) ??
        '',
    );
  const remaining = field('remaining', 'r');
  if (Number.isNaN(remaining) || remaining > (LOW * field('limit', 'q') || DEFAULT_RATE)) return undefined;
  // The reset is a number of seconds, or a time in Unix seconds or milliseconds.
  const reset = field('reset', 't');
  const seconds = reset > 1e12 ? reset / 1000 - now() : reset > 1e9 ? reset - now() : reset;
  return Math.max(remaining / Math.max(seconds || 1, 0.1), 1);
}
