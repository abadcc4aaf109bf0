export const id = 9597;
export const ids = [9597,850];
export const modules = {

/***/ 19597:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  copy: () => (/* binding */ copy)
});

// EXTERNAL MODULE: ./src/common/io/files.ts
var files = __webpack_require__(60329);
// EXTERNAL MODULE: ./src/common/run/concurrency.ts
var concurrency = __webpack_require__(63356);
// EXTERNAL MODULE: ./src/common/run/errors.ts
var errors = __webpack_require__(60716);
// EXTERNAL MODULE: ./src/cargo/names.ts
var names = __webpack_require__(1748);
// EXTERNAL MODULE: ./src/common/data.ts
var data = __webpack_require__(31589);
// EXTERNAL MODULE: ./src/common/run/stop.ts
var stop = __webpack_require__(34387);
// EXTERNAL MODULE: ./src/common/text/format.ts
var format = __webpack_require__(71766);
// EXTERNAL MODULE: ./src/store/backup.ts
var backup = __webpack_require__(30067);
// EXTERNAL MODULE: ./src/store/same-registry.ts
var same_registry = __webpack_require__(88111);
// EXTERNAL MODULE: ./src/store/state/drops.ts
var state_drops = __webpack_require__(26173);
// EXTERNAL MODULE: ./src/store/state/state.ts
var state_state = __webpack_require__(12830);
// EXTERNAL MODULE: ./src/store/vault/log.ts
var vault_log = __webpack_require__(31840);
// EXTERNAL MODULE: ./src/store/vault/marks.ts
var vault_marks = __webpack_require__(69512);
// EXTERNAL MODULE: ./src/store/vault/names.ts
var vault_names = __webpack_require__(17406);
// EXTERNAL MODULE: ./src/store/vault/records.ts
var records = __webpack_require__(61420);
// EXTERNAL MODULE: ./src/store/vault/vault.ts + 1 modules
var vault = __webpack_require__(81399);
;// CONCATENATED MODULE: ./src/store/vault/write/nights.ts
// The nights of a vault, as records for its copy. Each keeps its name and its content. Only the packs are the copy's own.







const WIDTH = 8;
const idsIn = ({ objects, all }) => new Set([...objects.named('snapshots').map(({ id }) => id), ...all.covers]);
/** The copy's nights that the source knows nothing of. */
function nightsAhead(source, copy) {
    const known = idsIn(source);
    return [...idsIn(copy)].filter((id) => !known.has(id)).sort();
}
/** `spoiled` names the copy's objects that are there and cannot be read. */
async function nightsToCopy(source, copy, spoiled) {
    const { namer, listing } = copy.objects;
    const isWhole = (id) => listing.has(namer.snapshot(id)) && !spoiled.has(namer.snapshot(id));
    const problems = [];
    const wanted = source.objects.named('snapshots').filter(({ id }) => !isWhole(id));
    const read = await (0,concurrency/* mapConcurrently */.X2)(wanted, WIDTH, async ({ name }) => {
        const record = await (0,records/* readRecord */.aE)(source.objects, name, { withSummary: true });
        if (typeof record === 'object')
            return record;
        if (!source.all.reported.includes(name))
            problems.push({ kind: 'damaged', subject: name, cause: record });
        return [];
    });
    const snapshots = read.flat();
    const stored = ({ log }) => log.pieces.filter(({ name }) => name);
    const covered = new Set([...stored(copy), ...snapshots].flatMap(({ covers }) => covers));
    const standIns = stored(source).filter(({ covers }) => covers.some((id) => !covered.has(id)));
    const runs = new Set([...source.all.covers, ...source.log.unfinished.flatMap((run) => ((0,vault_log/* isUnproven */.Eq)(run) ? [] : run.id))].map(vault_names/* runOfId */.Eo));
    const plans = source.objects
        .named('journal')
        .filter(({ id, detail }) => Number(detail) === 0 && runs.has((0,vault_names/* runOfId */.Eo)(id)) && !listing.has(namer.journal(id, 0)));
    return { snapshots, standIns, plans, problems };
}
/** Turns the source's records into the copy's, and hands them to the writer. */
class NightCopier {
    #source;
    #copy;
    #drops;
    #writer;
    /** What the copy's journal has that no snapshot names yet. */
    #loose;
    #all;
    #packEntries;
    /** Make it once the writer has stored its packs. `marks` are this run's. */
    constructor(source, copy, writer, drops, marks) {
        const added = { ...records/* EMPTY_RECORD */.sU, packs: writer.packs, takenOver: writer.entries, marks };
        this.#source = source;
        this.#copy = copy;
        this.#drops = drops;
        this.#writer = writer;
        this.#loose = (0,records/* joinRecords */.t4)([copy.log.loose, added]);
        this.#all = (0,records/* joinRecords */.t4)([copy.all, added]);
        this.#packEntries = copy.objects.named('journal').filter(({ detail }) => Number(detail) > 0);
    }
    /** A record of the source's, with the packs of `own` in place of those that it names. */
    #translate(record, own) {
        const { namer, listing } = this.#copy.objects;
        const plans = (0,vault_names/* namesOf */.eZ)('journal', record.takenOver).filter(({ detail }) => Number(detail) === 0);
        const lost = (0,vault_names/* namesOf */.eZ)('snapshots', record.reported).map(({ id }) => namer.snapshot(id));
        return {
            ...record,
            state: (0,state_drops/* withoutDrops */.j0)(record.state, this.#drops),
            packs: own.packs,
            takenOver: (0,data/* unique */.Am)([...plans.map(({ id }) => namer.journal(id, 0)), ...own.takenOver]),
            reported: (0,data/* unique */.Am)([...lost.filter((name) => !listing.has(name)), ...own.reported]),
            marks: (0,vault_marks/* joinMarks */.hq)([record.marks, own.marks]),
        };
    }
    /**
     * If backups wrote the vault that is being mended, its own journal names the packs of a lost snapshot: those of its run,
     * and of the unfinished runs that it took over. The snapshot replaces that journal, so it has to name them too.
     */
    async #journalOf({ covers, takenOver }) {
        const { objects } = this.#copy;
        const runs = new Set([...covers, ...(0,vault_names/* namesOf */.eZ)('journal', takenOver).map(({ id }) => id)].map(vault_names/* runOfId */.Eo));
        const entries = this.#packEntries.filter(({ id }) => runs.has((0,vault_names/* runOfId */.Eo)(id)));
        const { packs } = await (0,vault_log/* readJournal */.a0)(objects, entries);
        return { ...records/* EMPTY_RECORD */.sU, packs, takenOver: entries.map(({ name }) => name) };
    }
    /** One at a time and oldest first, so that a copy that is killed has every night up to some point. */
    async write({ snapshots, standIns, plans }, events) {
        const { objects } = this.#copy;
        await events.track('Copying snapshots', snapshots.length, async (progress) => {
            for (const record of snapshots) {
                events.signal.throwIfAborted();
                const name = objects.namer.snapshot(record.covers[0]);
                // A name is written once, so a damaged snapshot is mended with a checkpoint of it alone.
                if (objects.listing.has(name))
                    await this.#writeStandIn(record);
                else {
                    const own = this.#translate(record, (0,records/* joinRecords */.t4)([this.#loose, await this.#journalOf(record)]));
                    if (await this.#writer.writeSnapshotOf(record.covers[0], own))
                        this.#loose = records/* EMPTY_RECORD */.sU;
                }
                progress.done++;
            }
        });
        for (const record of standIns)
            await this.#writeStandIn(record);
        await (0,concurrency/* eachConcurrently */.yD)(plans, WIDTH, async ({ name, id }) => {
            events.signal.throwIfAborted();
            const plan = await (0,records/* readRecord */.aE)(this.#source, name);
            if (typeof plan === 'object')
                await this.#writer.writePlanOf(id, this.#translate(plan, records/* EMPTY_RECORD */.sU));
        });
        await this.#writeDueCheckpoint();
    }
    /**
     * Writes a checkpoint for snapshots that cannot be copied under their own names. A reader takes it in place of every
     * snapshot in its stretch, and one of those may be the only record that names some pack. So it names all the packs.
     */
    async #writeStandIn(record) {
        const own = (0,records/* joinRecords */.t4)([this.#all, await this.#journalOf(record)]);
        await this.#writer.writeCheckpoint(this.#translate(record, own));
    }
    async #writeDueCheckpoint() {
        const { objects, log: before } = this.#copy;
        const { snapshots } = this.#writer;
        // Beside another copy, this run does not know all the snapshots. A later one writes the checkpoint.
        if (snapshots.length === 0 || this.#writer.hasMetAnother || before.pieces.length + snapshots.length <= vault_log/* MOST_PIECES */.cV)
            return;
        objects.listing = new Map([...objects.listing, ...objects.storage.written]);
        const { pieces, gaps } = await (0,vault_log/* readLog */.x6)(objects);
        const reported = new Set(pieces.flatMap((piece) => piece.reported));
        // A checkpoint would hide a gap that has not been reported yet.
        const checkpoint = gaps.every(({ subject }) => reported.has(subject)) && (0,vault_log/* dueCheckpoint */.xX)(pieces, 0);
        if (checkpoint)
            await this.#writer.writeCheckpoint((0,records/* joinRecords */.t4)(checkpoint));
    }
}

// EXTERNAL MODULE: ./src/store/vault/write/writer.ts + 3 modules
var write_writer = __webpack_require__(74998);
// EXTERNAL MODULE: ./src/cargo/index-file.ts
var index_file = __webpack_require__(61735);
// EXTERNAL MODULE: ./src/cargo/registry-url.ts
var registry_url = __webpack_require__(14377);
// EXTERNAL MODULE: ./src/cargo/requirement.ts
var cargo_requirement = __webpack_require__(59875);
// EXTERNAL MODULE: ./src/store/selection/choose.ts
var choose = __webpack_require__(73523);
// EXTERNAL MODULE: ./src/store/selection/needs.ts
var needs = __webpack_require__(86865);
;// CONCATENATED MODULE: ./src/copy/drop.ts
// Which versions a copy leaves out, whether it still can, and which other versions need them.










function isNamedBy(id, { name, version }) {
    const [crate = '', number] = id.split('@');
    return crate.toLowerCase() === name.toLowerCase() && (number === version || number === (0,names/* withoutBuildMetadata */.oz)(version));
}
function refuseHeld(drop, archives, source, copy) {
    const { objects, all, archives: packed } = copy.contents;
    const isIt = (archive) => (0,state_drops/* dropKey */.bO)(archive) === (0,state_drops/* dropKey */.bO)(drop);
    const named = new Set(packed.packs.map(({ name }) => name));
    let cause;
    // A run that was killed between a blob and its tag leaves no trace in the listing.
    if (objects.storage.keepsBlobs && !objects.isNew && !copy.snapshot && copy.drops.size === 0)
        cause = 'is from a stopped run, which may have left it there as a blob with no tag';
    if (objects.named('packs').some(({ name }) => !named.has(name)))
        cause = 'has packs from a stopped run, which may hold it';
    if ([all.state, copy.state].flatMap(state_state/* allArchives */.h3).some(isIt) ||
        archives.some((one) => isIt(one) && packed.sizeOf(one) !== undefined))
        cause = 'already holds it';
    if (cause)
        throw new errors/* UsageError */.eb(`cannot drop ${(0,names/* idOf */.TH)(drop)}${source.drops.has((0,state_drops/* dropKey */.bO)(drop)) ? `, as ${source.where} has` : ''}: ${copy.where} ${cause}, and nothing in a vault is ever deleted`, 'Nothing was written. Copy into a new vault');
}
/** The drops of both vaults, and those that `ids` ask for. `archives` are the source's, of every night. */
function settleDrops(ids, archives, source, copy) {
    const drops = new Map([...source.drops, ...copy.drops]);
    for (const id of ids) {
        const matches = [...drops.values(), ...archives].filter((archive) => !archive.later && isNamedBy(id, archive));
        if (matches.length === 0)
            throw new errors/* UsageError */.eb(`cannot drop ${id}: ${source.where} has no such version`, 'Nothing was written. The command list shows what it holds');
        for (const match of matches)
            if (!drops.has((0,state_drops/* dropKey */.bO)(match)))
                drops.set((0,state_drops/* dropKey */.bO)(match), match);
    }
    for (const [key, drop] of drops)
        if (!copy.drops.has(key))
            refuseHeld(drop, archives, source, copy);
    return drops;
}
async function dependentsOf(drop, source, state) {
    const own = new registry_url/* RegistrySet */.uD(state.sources);
    const others = (0,state_state/* versionsIn */.ud)(state, [drop.name.toLowerCase()]).filter((one) => (0,state_state/* isSaved */.Gs)(one) && !one.yanked);
    const lineOf = (0,state_state/* lineFinder */.ze)(state);
    const needy = [];
    const served = [];
    for (const version of (0,state_state/* allVersions */.x6)(state)) {
        const line = lineOf(version);
        const wishes = (line ? (0,index_file/* dependenciesOf */.hk)(line, own) : [])
            .flatMap(({ crate, requirement }) => crate.toLowerCase() === drop.name.toLowerCase() ? (0,cargo_requirement/* matcher */.jN)(requirement) : [])
            .filter((meets) => meets(drop.version));
        if (wishes.length === 0)
            continue;
        (wishes.every((meets) => others.some((other) => meets(other.version))) ? served : needy).push(version);
    }
    await source.read(served, (archive, found) => {
        if ((0,choose/* ownPins */.V1)(source.state, (0,needs/* pinsIn */.s)(found), []).some((pin) => (0,state_drops/* dropKey */.bO)(pin) === (0,state_drops/* dropKey */.bO)(drop)))
            needy.push(archive);
    });
    return needy.map(names/* idOf */.TH).sort();
}
async function describeDrops(ids, drops, source) {
    const state = (0,state_drops/* withoutDrops */.j0)(source.state, drops);
    const asked = [...drops.values()].filter((drop) => ids.some((id) => isNamedBy(id, drop)));
    return (0,concurrency/* mapConcurrently */.X2)(asked, 1, async (drop) => ({
        version: (0,names/* idOf */.TH)(drop),
        neededBy: await dependentsOf(drop, source, state),
    }));
}

// EXTERNAL MODULE: ./src/common/io/tar.ts
var io_tar = __webpack_require__(28581);
// EXTERNAL MODULE: ./src/store/vault/packs.ts
var packs = __webpack_require__(66776);
;// CONCATENATED MODULE: ./src/copy/traces.ts
// Looks for what is left of dropped archives in a copy. This run never writes them, but an earlier one that was killed may
// have, and so may one that runs beside it and began before the drop was recorded.



async function pathsIn(tar) {
    const [reader, paths] = [new io_tar/* TarReader */.RF(), []];
    for await (const chunk of tar)
        for (const part of reader.read(chunk))
            if ('header' in part)
                paths.push(part.header.path);
    return paths;
}
/** Removes what killed runs left in temporary files, and names every other place that has, or may have, one of the archives. */
async function tracesOf(archives, copy) {
    const { objects, archives: packed } = copy.contents;
    const trace = (subject, cause) => ({ kind: 'alarm', subject, cause });
    const holds = (pack, found) => found.map((archive) => trace(pack, `another run has put the dropped ${(0,names/* idOf */.TH)(archive)} into it, and nothing in a vault is ever deleted. Copy into a new vault`));
    const traces = packed.packs
        .filter(({ name }) => objects.listing.has(name))
        .flatMap(({ name, slots }) => holds(name, archives.filter(({ cksum }) => slots.some((slot) => slot.cksum === cksum))));
    for await (const { name, tar } of copy.unnamedPacks()) {
        const paths = tar && (await pathsIn(tar));
        if (paths)
            traces.push(...holds(name, archives.filter((archive) => paths.includes((0,packs/* pathInPack */._C)(archive)))));
        else
            traces.push(trace(name, 'no record names it and it cannot be read, so it may hold a dropped version. Copy into a new vault'));
    }
    for (const path of await objects.storage.removeLeftovers())
        traces.push(trace(path, 'another run is writing there, and may be writing a dropped version. Run this again when it has ended'));
    return traces;
}

;// CONCATENATED MODULE: ./src/copy/work.ts
// What a copy lacks, found without writing.






async function findWork(source, copy, settings, events) {
    const depth = settings.recheck ? 'hash' : 'listing';
    const recordDamage = [...copy.gaps, ...(await copy.findDamage(depth))];
    const nights = await nightsToCopy(source.contents, copy.contents, new Set(recordDamage.map(({ subject }) => subject)));
    // An earlier night may have an archive that the last one has let go.
    const archives = [source.state, source.contents.all.state, ...nights.snapshots.map(({ state }) => state)].flatMap(state_state/* allArchives */.h3);
    const drops = settleDrops(settings.drop, archives, source, copy);
    const stored = archives.filter((one) => !(0,state_drops/* isDropped */.h0)(drops, one) && source.contents.archives.sizeOf(one) !== undefined);
    const distinct = [...new Map(stored.reverse().map((archive) => [archive.cksum, archive])).values()];
    const findings = await events.track('Checking the copy', distinct.length, (progress) => copy.check(distinct, depth, Object.assign(progress, { signal: events.signal })));
    const { listing } = copy.contents.objects;
    const damage = [...recordDamage, ...(await copy.findDamage('listing'))].filter(({ subject }) => (0,vault_names/* kindOf */.I)(subject) === 'packs' || listing.has(subject));
    // An archived pack is reported, and not written again: the same rule would archive the new one.
    const isLacking = (finding) => finding !== undefined && (0,backup/* isFault */.Zh)(finding) && finding.kind !== 'archived';
    const dropped = [...drops.values(), ...archives.filter((one) => (0,state_drops/* isDropped */.h0)(drops, one))];
    return {
        nights,
        drops,
        wanted: distinct.filter((_, at) => isLacking(findings[at])),
        dropped: [...new Map(dropped.map((archive) => [archive.cksum, archive])).values()],
        damage,
    };
}

;// CONCATENATED MODULE: ./src/copy/copy.ts
// Brings a vault's copy up to date: first the archives that it lacks, in packs of its own, and then the nights.
// It only adds, and in a backup's order, so a copy that is killed is a valid vault and the next run goes on from there.



















async function copyArchives(source, wanted, writer, events) {
    const [copied, faults] = [[], new Map()];
    const copying = events.track('Copying archives', wanted.length, (progress) => source.read(wanted, async (archive, found) => {
        events.signal.throwIfAborted();
        if ((0,backup/* isFault */.Zh)(found))
            faults.set(archive.cksum, found);
        else {
            await writer.add(archive, found);
            copied.push(archive);
            progress.bytes += found.size;
        }
        progress.done++;
    }));
    await copying.catch(stop/* unlessStopped */.OO).finally(() => writer.flush());
    await writer.finishPacks();
    return { copied, faults };
}
async function writeCopy(source, copy, work, settings, events) {
    const { objects, archives, log } = copy.contents;
    const writer = new write_writer/* VaultWriter */.a(objects, settings, events, { standsAlone: true });
    await writer.begin((0,vault_names/* formatFor */.Bm)(work.drops.size > 0, source.contents.objects.format === vault_names/* FORMAT_WITH_UNPUBLISHED */.V3));
    if (settings.dryRun)
        return { copied: work.wanted, faults: new Map(), unkept: [] };
    for (const { subject, cause } of work.damage.filter(({ kind }) => kind === 'alarm'))
        events.warn(`${subject}: ${cause}.`);
    // Drops are recorded before any archive, so that no later run can miss them.
    const drops = [...work.drops].flatMap(([key, drop]) => (copy.drops.has(key) ? [] : drop));
    if (drops.length > 0)
        await writer.announce({ marks: (0,vault_marks/* marked */.xI)({ drops }) });
    // The first snapshot that is written names the last, so that a copy which is killed in between does not pass for whole.
    const ids = [...work.nights.snapshots, ...work.nights.standIns].flatMap(({ covers }) => covers).sort();
    const marks = (0,vault_marks/* marked */.xI)({ standsAlone: true, drops, copiesUpTo: ids.slice(1).slice(-1) });
    const { copied, faults } = await copyArchives(source, work.wanted, writer, events);
    const nights = new NightCopier(source.contents.objects, copy.contents, writer, work.drops, marks);
    if (!events.signal.aborted)
        await nights.write(work.nights, events).catch(stop/* unlessStopped */.OO);
    const rewritten = new Set(work.nights.snapshots.map(({ covers }) => objects.namer.snapshot(covers[0])));
    const mended = (0,data/* unique */.Am)([
        ...work.damage.flatMap(({ subject }) => ((0,vault_names/* kindOf */.I)(subject) !== 'snapshots' || rewritten.has(subject) ? subject : [])),
        ...log.unfinished.filter(vault_log/* isUnproven */.Eq).flatMap(({ names }) => names),
    ]);
    // Damage stops counting against the copy only once all of it is made up for.
    const isStillLacking = work.wanted.some((one) => faults.has(one.cksum) && archives.sizeOf(one) !== undefined);
    if (mended.length > 0 && !isStillLacking && !events.signal.aborted)
        await writer.conclude((0,records/* settling */.Ni)(mended));
    const unkept = await writer.prove();
    const dropsNow = settings.drop.length + drops.length > 0;
    if (unkept.length > 0 || !(dropsNow || writer.hasMetAnother))
        return { copied, faults, unkept };
    const now = await vault.Vault.open(await objects.reopen(await objects.storage.list()));
    const written = new Set(ids.map(objects.namer.snapshot));
    unkept.push(...now.gaps.filter(({ subject }) => written.has(subject) && !events.signal.aborted));
    if (dropsNow)
        unkept.push(...(await tracesOf(work.dropped, now)));
    if (drops.length > 0 && objects.storage.keepsBlobs && copy.snapshot)
        events.warn(`if an earlier copy into ${copy.where} was killed, it may have left a dropped version there as a blob with no tag, until the registry collects its garbage. To be sure, copy into a new vault.`);
    return { copied, faults, unkept };
}
function aheadProblem(ahead, source, copy) {
    return {
        kind: 'alarm',
        subject: copy.where,
        cause: `it has ${(0,format/* count */.U9)(ahead.length, 'snapshot')} that ${source.where} lacks (${(0,format/* some */.zN)(ahead, 3)}). Either the source was rolled back or has lost them, or backups go into the copy. Nothing was written, and both keep what they have. Find out which is right, and copy from that one`,
    };
}
async function copyVault(source, copy, settings, events) {
    if (!(0,same_registry/* isSameRegistry */.mS)(source.state, copy.state))
        throw new errors/* UsageError */.eb(`cannot copy ${source.where} into ${copy.where}: that is the vault of another registry (${(0,same_registry/* describeSource */.B6)(copy.state)})`, 'Choose another place');
    const work = await findWork(source, copy, settings, events);
    const { nights, drops, wanted } = work;
    const state = (0,state_drops/* withoutDrops */.j0)(source.state, drops);
    const nothing = {
        total: (0,state_state/* countVersions */.po)(state),
        snapshots: [],
        copied: 0,
        bytes: 0,
        mended: [],
        dropped: [],
        isCurrent: false,
    };
    const ahead = nightsAhead(source.contents, copy.contents);
    if (ahead.length > 0)
        return { ...nothing, problems: [aheadProblem(ahead, source, copy)] };
    const dropped = await describeDrops(settings.drop, drops, source);
    const hadOnce = new Set(wanted.filter((archive) => copy.contents.archives.sizeOf(archive) !== undefined));
    const { copied, faults, unkept } = await writeCopy(source, copy, work, settings, events);
    const lacking = (0,state_state/* allArchives */.h3)(state).flatMap((archive) => {
        const isNowhere = source.contents.archives.sizeOf(archive) === undefined && copy.presence([archive]).some(backup/* isFault */.Zh);
        const fault = isNowhere ? (0,backup/* absenceOf */.Lr)(archive) : faults.get(archive.cksum);
        return fault ? (0,backup/* problemOf */.Zw)(archive, fault) : [];
    });
    const found = [
        ...source.gaps,
        ...source.contents.objects.damage,
        ...(await source.findDamage('listing')),
        ...nights.problems,
        ...lacking,
    ];
    const problems = [...(0,data/* groupBy */.$z)(found, ({ subject }) => subject).values()].map(([first]) => {
        const { kind, subject, cause } = first;
        return { kind, subject, cause: `in the source: ${cause}` };
    });
    const { aborted, reason } = events.signal;
    if (aborted)
        problems.unshift({
            kind: 'unfinished',
            subject: 'stopped',
            cause: `${reason.why} after ${(0,format/* count */.U9)(copied.length, 'archive')}, with ${wanted.length - copied.length} to go. What is done is kept; run the same command again to go on`,
        });
    const { namer, storage } = copy.contents.objects;
    const ids = nights.snapshots.flatMap(({ covers }) => covers);
    return {
        ...nothing,
        snapshots: aborted ? ids.filter((id) => storage.written.has(namer.snapshot(id))) : ids,
        copied: copied.length,
        bytes: copied.reduce((sum, archive) => sum + (source.contents.archives.sizeOf(archive) ?? 0), 0),
        mended: (0,data/* unique */.Am)(copied.filter((archive) => hadOnce.has(archive)).map(names/* idOf */.TH)).sort(),
        dropped,
        isCurrent: !settings.dryRun && !aborted && unkept.length === 0,
        problems: [...unkept, ...copy.archived, ...problems],
    };
}

// EXTERNAL MODULE: ./src/store/open.ts
var store_open = __webpack_require__(39717);
// EXTERNAL MODULE: ./src/store/vault/backends/address.ts
var address = __webpack_require__(11278);
// EXTERNAL MODULE: ./src/commands/open/backup.ts
var open_backup = __webpack_require__(23997);
// EXTERNAL MODULE: ./src/commands/open/output.ts
var output = __webpack_require__(10850);
;// CONCATENATED MODULE: ./src/commands/copy.ts
// `copy`: opens two vaults, each with its own key and login, and brings the one up to date with the other.










function checkPlaces(from, to, { toAwsProfile, toEncryptionKey }) {
    const isSame = from.kind === 'folder' && to.kind === 'folder'
        ? (0,files/* overlaps */.$f)(from.path, to.path)
        : (0,address/* describeAddress */.KU)(from) === (0,address/* describeAddress */.KU)(to) && !toAwsProfile;
    if (isSame)
        throw new errors/* UsageError */.eb(`cannot copy ${(0,address/* describeAddress */.KU)(from)} to ${(0,address/* describeAddress */.KU)(to)}: they are one place, or one is inside the other`, 'Give the copy a place of its own');
    if (to.kind === 'folder')
        (0,output.refuseOutputInside)(to.path, []);
    if (from.kind === 'folder' && !(0,store_open/* isVault */.jU)(from.path))
        throw new errors/* UsageError */.eb(`cannot copy ${from.path}: there is no vault there`, 'Check the path. To bring a backup folder into a vault, give it to a backup as --output-path beside --vault');
    if (toEncryptionKey.wasEmpty)
        throw new errors/* UsageError */.eb("cannot use the copy's encryption key: it is given, but is empty, as an unset secret is", "Give the key, or leave it out for the copy to take the source's");
}
/** The source's login for an OCI registry goes to no other host. */
function loginOfCopy(from, to, options) {
    const isShared = from.kind !== 'oci' || (to.kind === 'oci' && to.host === from.host);
    if (options.toVaultToken || !isShared)
        return { vaultUsername: options.toVaultUsername, vaultToken: options.toVaultToken };
    return { vaultUsername: options.toVaultUsername ?? options.vaultUsername, vaultToken: options.vaultToken };
}
/** The usual advice on a key would name the source's flags. */
function explainForCopy(error, to) {
    const where = (0,address/* describeAddress */.KU)(to);
    if (error instanceof backup/* PlainVault */.fv)
        throw new errors/* UsageError */.eb(`cannot copy into ${where}: it is not encrypted, and this copy has a key, its own or the source's`, 'A vault stays as it began, so copy into a new one');
    if (!(error instanceof backup/* LockedBackup */.r7))
        throw error;
    throw new (error.exitCode === errors/* EXIT */.dc.usage ? errors/* UsageError */.eb : errors/* Failure */.HR)(`cannot open the copy ${where}: it is encrypted, and no key that was given opens it`, 'Nothing was changed. Give its key with --to-encryption-key-file, REGISTRY_BACKUP_TO_ENCRYPTION_KEY or the input to-encryption-key');
}
function copy(options, events) {
    const [from, to] = [(0,open_backup.addressOf)(options.from), (0,open_backup.addressOf)(options.to)];
    checkPlaces(from, to, options);
    const own = {
        ...options,
        ...loginOfCopy(from, to, options),
        awsProfile: options.toAwsProfile,
        keyFileFlag: '--to-encryption-key-file',
        encryptionKey: options.toEncryptionKey.length > 0 ? options.toEncryptionKey : options.encryptionKey,
    };
    const { drop, recheck, dryRun } = options;
    return (0,concurrency/* closing */.ET)((0,open_backup.openVault)({ ...options, asOf: undefined }, events), (source) => {
        for (const { subject, cause } of [...source.unfinished, ...source.archived.slice(0, 1)])
            events.warn(`${subject}: ${cause}.`);
        const opening = (0,open_backup.openForWriting)(to, own, events, async (objects, settings) => Object.assign(await vault.Vault.open(objects), { settings })).catch((error) => explainForCopy(error, to));
        return (0,concurrency/* closing */.ET)(opening, async (target) => {
            const { isCurrent, ...result } = await copyVault(source, target, { ...target.settings, drop, recheck }, events);
            const { objects } = target.contents;
            return {
                command: 'copy',
                dryRun,
                source: source.where,
                path: target.where,
                encrypted: objects.isEncrypted,
                snapshot: isCurrent ? source.snapshot : undefined,
                changed: objects.storage.written.size > 0,
                added: objects.written,
                failed: result.problems.length,
                ...result,
            };
        });
    });
}


/***/ }),

/***/ 10850:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   refuseOutputInside: () => (/* binding */ refuseOutputInside),
/* harmony export */   refusePlainOutput: () => (/* binding */ refusePlainOutput)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _common_io_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(60329);
/* harmony import */ var _common_run_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(60716);
/* harmony import */ var _store_open_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(39717);
/* harmony import */ var _store_vault_backends_address_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(11278);
// Keeps a command's output out of the backups, where it would change its input or lie unencrypted among a vault's objects.






function vaultAround(path) {
    const [, ...above] = (0,_common_io_files_js__WEBPACK_IMPORTED_MODULE_2__/* .upFrom */ .c9)((0,_common_io_files_js__WEBPACK_IMPORTED_MODULE_2__/* .realPath */ .Ye)(path));
    return above.find((folder) => (0,_store_open_js__WEBPACK_IMPORTED_MODULE_4__/* .isVault */ .jU)(folder));
}
/** `inputs` are as the user named them, so each may be a folder that only holds backups. `output` may itself be a vault. */
function refuseOutputInside(output, inputs) {
    if ((0,_store_vault_backends_address_js__WEBPACK_IMPORTED_MODULE_5__/* .isRemote */ .Vx)(output))
        return;
    const backups = inputs.flatMap((input) => (0,_store_vault_backends_address_js__WEBPACK_IMPORTED_MODULE_5__/* .isRemote */ .Vx)(input) || !(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(input) ? [] : (0,_store_open_js__WEBPACK_IMPORTED_MODULE_4__/* .isVault */ .jU)(input) ? input : (0,_store_open_js__WEBPACK_IMPORTED_MODULE_4__/* .findBackups */ .Tx)(input));
    // An earlier result may lie among the backups in a folder, as that of a merge does among its shards.
    const isEarlierResult = (backup) => (0,_common_io_files_js__WEBPACK_IMPORTED_MODULE_2__/* .realPath */ .Ye)(backup) === (0,_common_io_files_js__WEBPACK_IMPORTED_MODULE_2__/* .realPath */ .Ye)(output) && !inputs.some((input) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(input) === (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(backup));
    const around = backups.find((backup) => (0,_common_io_files_js__WEBPACK_IMPORTED_MODULE_2__/* .isWithin */ .UO)(output, backup) && !isEarlierResult(backup)) ?? vaultAround(output);
    if (around)
        throw new _common_run_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UsageError */ .eb(`cannot write to ${output}: that would change the backup ${around}`, 'Name a place outside it');
}
/** For an output of plain files. */
function refusePlainOutput(output, inputs) {
    refuseOutputInside(output, inputs);
    if (!(0,_store_vault_backends_address_js__WEBPACK_IMPORTED_MODULE_5__/* .isRemote */ .Vx)(output) && (0,_store_open_js__WEBPACK_IMPORTED_MODULE_4__/* .isVault */ .jU)(output))
        throw new _common_run_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UsageError */ .eb(`cannot write to ${output}: it is a vault`, 'Name a folder outside it');
}


/***/ })

};
