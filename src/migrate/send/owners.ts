// Gives each migrated crate the owners that it had at the source. No owner is ever removed.

import { groupBy, unique } from '../../common/data.ts';
import { eachConcurrently } from '../../common/run/concurrency.ts';
import { type Problem, UsageError } from '../../common/run/errors.ts';
import { count, some } from '../../common/text/format.ts';
import { HttpError } from '../../http/errors.ts';
import { Rejection, type WebApi } from '../../registry/web-api.ts';
import type { OwnerMap } from '../owner-map.ts';
import type { Migration } from '../stages.ts';
import type { Uploader } from './upload.ts';

/** The logins that each of these crates should have. */
export function wantedOwners(
  crates: readonly string[],
  logins: OwnerMap,
  { catalog, events }: Migration,
): Map<string, string[]> {
  const recorded = (name: string): readonly string[] | undefined =>
    catalog.state.crates.get(name.toLowerCase())?.owners;
  const unknown = crates.filter((name) => !recorded(name));
  if (unknown.length > 0 && unknown.length === crates.length)
    throw new UsageError(
      'cannot add owners: the backup has none recorded',
      'Back up with --owners first, or leave out --owners',
    );
  if (unknown.length > 0)
    events.warn(`the backup has no owners for ${count(unknown.length, 'crate')} (${some(unknown)}).`);
  const renamed = (login: string): string => logins.get(login.toLowerCase()) ?? login;
  return new Map(crates.map((name) => [name, unique(recorded(name)?.map(renamed) ?? []).filter(Boolean)]));
}

/** A route that does not exist has no error in Cargo's form, as an unknown login has. */
function isUnsupported(error: unknown): boolean {
  if (!(error instanceof Rejection)) return false;
  const { status, body } = error.reply;
  return status === 405 || status === 501 || (status === 404 && !/"errors"|user|login/i.test(body.toString()));
}

export async function addOwners(
  wanted: ReadonlyMap<string, readonly string[]>,
  api: WebApi,
  uploader: Uploader,
  { destination, events }: Migration,
): Promise<{ added: number; problems: Problem[] }> {
  const crates = [...wanted].filter(([, logins]) => logins.length > 0);
  const failures: { login: string; crate: string; cause: string }[] = [];
  const unreadable: Problem[] = [];
  let [added, answered] = [0, 0];
  const { vendor } = destination;
  let unsupported = vendor?.cannot?.includes('add owners') && crates.length > 0 ? `it is ${vendor.name}` : undefined;

  const missingOf = async (crate: string, logins: readonly string[]): Promise<string[]> => {
    const there = (await api.owners(crate)).map((login) => login.toLowerCase());
    answered++;
    return logins.filter((login) => !there.includes(login.toLowerCase()));
  };
  const complete = async (crate: string, logins: readonly string[]): Promise<void> => {
    const missing = await missingOf(crate, logins);
    const causes = new Map<string, string>();
    // One at a time, because a server refuses a whole list for one unknown login.
    for (const login of missing)
      await uploader.addOwner(crate, login, !failures.some((one) => one.login === login)).catch((error: unknown) => {
        if (!(error instanceof HttpError)) throw error;
        if (isUnsupported(error) && added === 0) unsupported ??= error.message;
        causes.set(login, error.message);
      });
    const left = missing.length > 0 ? await missingOf(crate, missing) : [];
    added += missing.length - left.length;
    for (const login of left)
      failures.push({
        login,
        crate,
        cause:
          causes.get(login) ?? 'it took the request, and does not list them, perhaps until they accept an invitation',
      });
  };
  await events.track('Adding owners', crates.length, (progress) =>
    eachConcurrently(crates, destination.width, async ([crate, logins]) => {
      if (unsupported) return;
      await complete(crate, logins).catch((error: unknown) => {
        if (!(error instanceof HttpError)) throw error;
        unreadable.push({
          kind: 'destination',
          subject: crate,
          cause: `cannot read its owners at the destination: ${error.message}`,
        });
        if (answered === 0 && unreadable.length >= Math.min(crates.length, 3)) unsupported ??= error.message;
      });
      progress.done++;
    }),
  );
  if (unsupported && added === 0) {
    const cause = `the destination cannot add owners through Cargo's API (${unsupported}). Give access in its own settings, and leave out --owners`;
    return { added, problems: [{ kind: 'destination', subject: 'owners', cause }] };
  }
  const byLogin = [...groupBy(failures, ({ login }) => login)].map(
    ([login, failed]): Problem => ({
      kind: 'destination',
      subject: `owner ${login}`,
      cause: `not added to ${some(failed.map(({ crate }) => crate).sort())}: ${failed[0]?.cause}. If the destination does not know this login, create it there or rename it with --owner-map, and run again`,
    }),
  );
  return { added, problems: [...unreadable, ...byLogin] };
}
