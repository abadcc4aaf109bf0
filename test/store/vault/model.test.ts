// Random histories of a registry, its vault and a copy, held after each step against what must always be true.
// MODEL_SEED=N runs that one, and MODEL_SEEDS=20 that many from there.
import { randomBytes } from 'node:crypto';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { generateIdentity } from 'age-encryption';
import { expect, test } from 'vitest';
import { isInShard } from '../../../src/store/state/shard.ts';
import { idOf } from '../../support/commands.ts';
import { cli, troubleAtWrite } from '../../support/run.ts';
import { folder, readTree, seeded } from '../../support/scope.ts';
import { startRegistry } from '../../support/servers/registry.ts';
import { folderStore } from '../../support/servers/stores.ts';
import { copyArgs, heldBackup, vaultIn } from '../../support/vaults.ts';

const STEPS = 25;
const CRATES = ['alpha', 'beta', 'gamma', 'delta'];
const FILTER = '^(alpha|beta)$';
const { MODEL_SEED = 1, MODEL_SEEDS = process.env.MODEL_SEED ? 1 : 3 } = process.env;
const SEEDS = Array.from({ length: Number(MODEL_SEEDS) }, (_, at) => Number(MODEL_SEED) + at);

class World {
  log = [];
  /** Each run by a listing that may have been complete: when it ended, what it covered, and what the registry then had. */
  runs = [];
  /** Every byte that the registry has had for a version, and the ids for which a run has printed an alarm. */
  archives = new Map();
  reported = new Set();
  objects = new Map();
  /** The crates that were added as files and are not published yet, and the last command that an alarm gave to mend a rollback. */
  waiting = [];
  mending = undefined;
  backupFolder = folder();

  constructor(seed, registry, store, key) {
    this.random = seeded(Math.imul(seed, 2654435761));
    Object.assign(this, { registry, store, key, vault: vaultIn(store, key), copy: vaultIn(store, key) });
  }

  pick = (choices) => choices[Math.floor(this.random() * choices.length)];
  chance = (share) => this.random() < share;
  offered = () => CRATES.flatMap((name) => this.registry.lines(name).map((line) => ({ ...line, version: line.vers })));

  publish(name = this.pick(CRATES), version = `1.${this.log.length}.0`) {
    const { bytes } = this.registry.add(name, version, { files: [['data', randomBytes(300)]] });
    this.archives.set(`${name}@${version}`, [...(this.archives.get(`${name}@${version}`) ?? []), bytes]);
    this.log.push(`publish ${name}@${version}`);
    return { name, version };
  }

  changeRegistry(
    target = this.pick(this.offered()),
    verb = this.pick(['publish', 'publish', 'yank', 'delete', 'replace']),
  ) {
    const { name, version } = target;
    if (verb === 'publish') return this.publish();
    if (verb === 'replace') return this.archives.get(idOf(target))?.length === 1 && this.publish(name, version);
    if (verb === 'yank')
      this.registry.yank(name, version, !this.offered().find((one) => idOf(one) === idOf(target)).yanked);
    else if (this.registry.lines(name).length > 1) this.registry.remove(name, version);
    return this.log.push(`${verb} ${idOf(target)}`);
  }

  trouble() {
    const [kind, nth] = [this.pick(['before', 'after', 'fail']), 1 + Math.floor(this.random() * 7)];
    return this.chance(0.35) ? { text: `${kind} write ${nth}`, env: troubleAtWrite(kind, nth) } : undefined;
  }

  scope() {
    const kind = this.pick(['whole', 'whole', 'filtered', 'named', 'named', 'shard', 'shard', 'folder']);
    const count = this.pick([2, 2, 3]);
    const shard = kind === 'shard' ? { index: 1 + Math.floor(this.random() * count), count } : undefined;
    const flags = {
      filtered: ['--filter-crates', FILTER],
      named: ['--crates', this.pick(CRATES)],
      shard: ['--shard', `${shard?.index}/${count}`],
      folder: ['-o', this.backupFolder],
    };
    return { kind, shard, flags: flags[kind] ?? [] };
  }

  note({ kind, shard }, had, { code, stderr }) {
    for (const [, id] of stderr.matchAll(/^error: (\S+): it came back with other bytes/gm)) this.reported.add(id);
    this.mending = /back in time.*: registry-backup (.*)/.exec(stderr)?.[1] ?? this.mending;
    const covers = (name) => isInShard(name, shard) && (kind !== 'filtered' || new RegExp(FILTER).test(name));
    // A run that raised an alarm, was killed or failed may still have stored all that it saw.
    if (kind !== 'named') this.runs.push({ endedAt: Date.now(), covers, had });
    this.log.push(`  exit ${code}`);
  }

  cli = (args, trouble) =>
    cli(args, { env: { ...(this.key && { REGISTRY_BACKUP_ENCRYPTION_KEY: this.key }), ...trouble?.env } });
  calmBackup = () => this.backup({ kind: 'whole', flags: [] }, false);
  listed = async () => new Map((await this.vault.run('list')).report.versions.map((one) => [idOf(one), one]));

  /** If an add passes, the vault has the version. Whatever happens to it, the vault is as old as it was. */
  async add(isFile = this.chance(0.3), trouble = this.trouble(), name = this.pick(CRATES)) {
    const crate = isFile ? this.registry.make(name, `2.${this.log.length}.0`) : this.publish(name);
    const what = isFile ? [join(folder({ 'it.crate': crate.bytes }), 'it.crate')] : ['--crates', idOf(crate)];
    const completed = async () => (await this.vault.run('verify', ['--quick'])).report.completed;
    const before = await completed();
    const { code, all } = await this.cli(['add', this.vault.where, ...what], trouble);
    this.log.push(`add ${isFile ? 'the file of ' : ''}${idOf(crate)} ${trouble?.text ?? ''}: exit ${code}`);
    if (!trouble) expect(code, all).toBe(0);
    expect(await completed(), 'an add is no complete run').toBe(before);
    if (code === 0)
      expect((await this.listed()).get(idOf(crate))).toMatchObject({
        size: expect.any(Number),
        ...(isFile && { unpublished: true }),
      });
    if (isFile) this.registry.archives.delete(`${name}/${crate.version}`);
    if (isFile && code === 0) this.waiting.push(crate);
    return crate;
  }

  async expectFilesWait() {
    const listed = await this.listed();
    for (const crate of this.waiting)
      expect(listed.get(idOf(crate))).toMatchObject({ checksum: crate.cksum, unpublished: true, deleted: false });
  }

  /** The registry loses the newest publishes of two crates. Some run says so, and its command brings them back. */
  async rollBack() {
    await this.calmBackup();
    const lost = [await this.add(false, false, 'alpha'), await this.add(false, false, 'gamma')];
    for (const { name, version } of lost) this.registry.remove(name, version);
    this.log.push('roll back');
    this.mending = undefined;
    await this.backup({ kind: 'whole', flags: [] });
    await this.calmBackup();
    expect(this.mending, 'a rollback is reported').toBeDefined();
    await this.cli([...this.mending.split(' '), '--dst-auth-token', 't', '--keep-going']);
    expect(this.offered().map(idOf)).toEqual(expect.arrayContaining(lost.map(idOf)));
    // That also sends the files that were waiting.
    for (const crate of this.waiting.splice(0)) this.archives.set(idOf(crate), [crate.bytes]);
  }

  async backup(scope = this.scope(), trouble = this.trouble()) {
    this.log.push(`backup ${scope.kind} ${scope.flags.join(' ')} ${trouble?.text ?? ''}`);
    const had = this.offered();
    const args = ['--index-url', this.registry.url, '--vault', this.vault.where, '-R', '0', ...scope.flags];
    const result = await this.cli(args, trouble);
    // A folder whose only run was killed names no registry. If its versions are all replaced, nothing shows whose it is.
    if (result.code === 2 && scope.kind === 'folder' && !existsSync(join(this.backupFolder, 'manifest.json'))) {
      this.backupFolder = folder();
      return false;
    }
    this.note(scope, had, result);
    if (!trouble) expect([0, 3], result.all).toContain(result.code);
    return !trouble && scope.kind === 'whole';
  }

  async overlap() {
    const [slow, fresh] = [this.scope(), this.publish()];
    const had = this.offered();
    this.log.push(`slow backup ${slow.kind} ${slow.flags.join(' ')}`);
    const end = await heldBackup(this.vault, this.registry, fresh.name, slow.flags);
    this.changeRegistry(this.chance(0.6) ? fresh : undefined, this.pick(['yank', 'yank', 'replace']));
    if (this.chance(0.3)) await this.add(false, false, fresh.name);
    await this.calmBackup();
    this.note(slow, had, await end());
    const versions = [...(await this.listed()).values()];
    const yanks = (all) => Object.fromEntries(all.map((one) => [idOf(one), one.yanked]));
    expect(yanks(versions), 'the later reading wins').toMatchObject(yanks(this.offered()));
  }

  async copyVault() {
    if (this.chance(0.4)) this.copy = vaultIn(this.store, this.key);
    const drop = this.chance(0.5) ? idOf(this.pick(this.offered())) : undefined;
    const first = this.trouble();
    for (const [trouble, dropped] of [
      ...(first ? [[first, this.chance(0.3) && drop]] : []),
      ...(first && !drop ? [] : [[undefined, drop]]),
    ]) {
      const [args, { env }] = copyArgs(this.vault, this.copy, dropped ? ['--drop', dropped] : []);
      const { code } = await cli(args, { env: { ...env, ...trouble?.env } });
      this.log.push(`copy ${dropped || ''} ${trouble?.text ?? ''}: exit ${code}`);
      if (dropped && code === 0) this.expectNoTrace(dropped);
    }
    await this.expectCopyIsOfSomeNight();
  }

  expectNoTrace(id) {
    const files = Object.entries(readTree(this.copy.where));
    // What is encrypted cannot be searched, but a temporary file would still show.
    const traces = files.filter(
      ([path, bytes]) =>
        path.startsWith('.partial') || this.archives.get(id)?.some((archive) => bytes.includes(archive)),
    );
    expect(
      traces.map(([path]) => path),
      `traces of ${id}`,
    ).toEqual([]);
  }

  /** A copy that verifies has all that the vault had when the last copy that got to its snapshots began, or before it. */
  async expectCopyIsOfSomeNight() {
    const { where } = this.copy;
    const count = (vault) => (existsSync(join(vault.where, 'snapshots')) ? vault.files('snapshots').length : 0);
    const [before, now] = [this.copied?.where === where ? this.copied.count : 0, count(this.copy)];
    this.copied = { where, count: now };
    if (now > before && now < count(this.vault)) expect((await this.copy.run('verify')).code, 'half a copy').toBe(3);
  }

  async expectAgeIsTrue() {
    const since = this.pick(this.runs.slice(-3)).endedAt + this.pick([-300, 1]);
    const { code, report } = await this.vault.run('verify', [
      '--max-age',
      `${Math.max(Date.now() - since, 1) / 1000}s`,
    ]);
    if (code !== 0) return report;
    const held = new Set((await this.vault.run('list')).report.versions.flatMap((one) => (one.size ? idOf(one) : [])));
    for (const name of CRATES.filter((crate) => !report.scope?.includes(FILTER) || new RegExp(FILTER).test(crate))) {
      const recent = this.runs.filter(({ endedAt, covers }) => endedAt >= since && covers(name));
      const isKept = ({ had }) => had.every((one) => one.name !== name || held.has(idOf(one)));
      expect(recent.some(isKept), `verify --max-age passes, and no recent whole run vouches for ${name}`).toBe(true);
    }
    return report;
  }

  expectNothingRewritten() {
    const now = new Map(
      [this.vault, this.copy]
        .filter(({ where }) => existsSync(where))
        .flatMap(({ where }) => Object.entries(readTree(where)).map(([path, bytes]) => [join(where, path), bytes])),
    );
    for (const [path, bytes] of this.objects)
      if ([this.vault, this.copy].some(({ where }) => path.startsWith(where)))
        expect(now.get(path)?.equals(bytes), path).toBe(true);
    for (const [path, bytes] of now) if (!path.includes('.partial')) this.objects.set(path, bytes);
  }

  async step(kind = this.pick(['backup', 'backup', 'backup', 'overlap', 'copy', 'copy', 'add', 'add', 'rollBack'])) {
    while (this.chance(0.6)) this.changeRegistry();
    const wasCalm = (await this[{ copy: 'copyVault', calm: 'calmBackup' }[kind] ?? kind]()) === true;
    await this.expectFilesWait();
    const { republished } = await this.expectAgeIsTrue();
    if (wasCalm) expect([...this.reported], 'every tampering is reported').toEqual(expect.arrayContaining(republished));
    this.expectNothingRewritten();
  }
}

test.each(SEEDS)('history %i', async (seed) => {
  const [registry, store] = [await startRegistry({ sparse: true }), await folderStore()];
  const world = new World(seed, registry, store, seed % 3 === 0 && (await generateIdentity()));
  for (const name of CRATES) world.publish(name);
  try {
    await world.step('calm');
    for (let step = 2; step < STEPS; step++) await world.step();
    await world.step('calm');
  } catch (error) {
    error.message += `\nafter:\n${world.log.slice(-25).join('\n')}`;
    throw error;
  }
});
