export const id = 9357;
export const ids = [9357];
export const modules = {

/***/ 83717:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ej: () => (/* binding */ readColumns),
/* harmony export */   ae: () => (/* binding */ NAME_TITLES),
/* harmony export */   ti: () => (/* binding */ parseRows)
/* harmony export */ });
/* harmony import */ var csv_parse_sync__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(25175);
// Tables as spreadsheets save them: any usual delimiter, a title above the header, blank rows.

/** What a column of crate names may be called. */
const NAME_TITLES = ['cratename', 'crate', 'packagename', 'package', 'name'];
const DELIMITERS = [',', ';', '\t', '|'];
const HEADER_WITHIN = 50;
/** The rows that hold anything. An apostrophe that keeps a cell as text is dropped. */
function parseRows(text, delimiter, most) {
    const options = {
        delimiter,
        relax_quotes: true,
        relax_column_count: true,
        skip_empty_lines: true,
        info: true,
        to: most ?? -1,
    };
    const records = (0,csv_parse_sync__WEBPACK_IMPORTED_MODULE_0__/* .parse */ .qg)(text.replace(/\r\n?/g, '\n'), options);
    return records
        .map(({ record, info }) => ({
        line: info.lines,
        cells: record.map((cell) => cell
            .trim()
            .replace(/^'|^=?"|"$/g, '')
            .trim()),
    }))
        .filter(({ cells }) => cells.some(Boolean));
}
/**
 * The wanted columns of the rows below the header, or undefined when there is no such header.
 * Each column lists its possible titles, best first, in lower case and with letters only.
 */
function readColumns(text, columns) {
    for (const delimiter of DELIMITERS) {
        let top;
        try {
            top = parseRows(text, delimiter, HEADER_WITHIN);
        }
        catch {
            // With the wrong delimiter, quotes need not pair up.
            continue;
        }
        for (const header of top) {
            const titles = header.cells.map((cell) => cell.toLowerCase().replace(/[^a-z]/g, ''));
            const places = columns.map((wanted) => wanted.map((title) => titles.indexOf(title)).find((place) => place >= 0) ?? -1);
            if (places.includes(-1))
                continue;
            return parseRows(text, delimiter)
                .filter(({ line, cells }) => line > header.line && cells.join() !== header.cells.join())
                .map(({ line, cells }) => ({ line, cells: places.map((place) => cells[place] ?? '') }));
        }
    }
    return undefined;
}


/***/ }),

/***/ 89357:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  salvageArtifact: () => (/* binding */ salvageArtifact),
  salvageOrphans: () => (/* binding */ salvageOrphans),
  salvagePath: () => (/* binding */ salvagePath)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/cargo/names.ts
var names = __webpack_require__(1748);
// EXTERNAL MODULE: ./src/common/files.ts
var common_files = __webpack_require__(38994);
// EXTERNAL MODULE: ./src/state/lines.ts
var lines = __webpack_require__(66410);
// EXTERNAL MODULE: ./src/state/state.ts
var state_state = __webpack_require__(56708);
// EXTERNAL MODULE: ./src/store/backup.ts
var store_backup = __webpack_require__(30067);
// EXTERNAL MODULE: ./src/store/folder/folder.ts + 1 modules
var folder_folder = __webpack_require__(62679);
// EXTERNAL MODULE: ./src/store/layout.ts
var store_layout = __webpack_require__(5891);
// EXTERNAL MODULE: ./src/store/open.ts
var store_open = __webpack_require__(39717);
// EXTERNAL MODULE: external "node:stream"
var external_node_stream_ = __webpack_require__(57075);
// EXTERNAL MODULE: external "node:zlib"
var external_node_zlib_ = __webpack_require__(38522);
// EXTERNAL MODULE: ./src/common/errors.ts
var errors = __webpack_require__(71922);
// EXTERNAL MODULE: ./src/vault/age.ts
var age = __webpack_require__(57467);
// EXTERNAL MODULE: ./node_modules/tar/dist/esm/header.js + 2 modules
var esm_header = __webpack_require__(16532);
// EXTERNAL MODULE: ./node_modules/tar/dist/esm/pax.js
var pax = __webpack_require__(50750);
;// CONCATENATED MODULE: ./src/salvage/tar.ts
// Unpacks what can be had of a damaged tar. Nothing in it is trusted: every file is held against a hash afterwards.






const BLOCK = 512;
/** The folder for content whose header was damaged, so that it has no name and no exact length. */
const NAMELESS = '.nameless';
function headerIn(block) {
    try {
        const header = block.length === BLOCK ? new esm_header/* Header */.Y(block) : undefined;
        return header?.cksumValid ? header : undefined;
    }
    catch {
        return undefined;
    }
}
function create(root, path) {
    try {
        if (!(0,common_files/* isContained */.uh)(path))
            return undefined;
        (0,external_node_fs_.mkdirSync)((0,external_node_path_.dirname)((0,external_node_path_.join)(root, path)), { recursive: true });
        return (0,external_node_fs_.openSync)((0,external_node_path_.join)(root, path), 'wx');
    }
    catch (error) {
        if ((0,errors/* isDiskFull */.b$)(error))
            throw error;
        return undefined;
    }
}
async function* blocksOf(chunks) {
    let rest = Buffer.alloc(0);
    for await (const chunk of chunks) {
        const bytes = rest.length > 0 ? Buffer.concat([rest, chunk]) : chunk;
        const blocks = Math.floor(bytes.length / BLOCK);
        rest = bytes.subarray(blocks * BLOCK);
        yield Array.from({ length: blocks }, (_, at) => bytes.subarray(at * BLOCK, (at + 1) * BLOCK));
    }
    if (rest.length > 0)
        yield [rest];
}
/** Only regular files are written, and only below `root`. After a broken header it goes on at the next good one. */
async function salvageTar(chunks, root) {
    /** `left` is Infinity for nameless content, which runs to the next header. */
    let entry;
    let longPath;
    const createNameless = () => create(root, `${NAMELESS}/${crypto.randomUUID()}`);
    const end = () => {
        const text = entry?.meta && Buffer.concat(entry.meta.blocks).toString();
        if (entry?.fd !== undefined)
            (0,external_node_fs_.closeSync)(entry.fd);
        if (text)
            longPath = entry?.meta?.type === 'ExtendedHeader' ? pax/* Pax */.u.parse(text).path : text.replace(/\0.*/s, '');
        entry = undefined;
    };
    const begin = ({ type, path = '', size = 0 }) => {
        const isMeta = type === 'ExtendedHeader' || type === 'NextFileHasLongPath';
        const isFile = type === 'File' || type === 'OldFile';
        entry = {
            left: size,
            ...(isMeta && { meta: { type, blocks: [] } }),
            fd: isFile ? (create(root, longPath ?? path) ?? createNameless()) : undefined,
        };
        longPath = undefined;
        if (size === 0)
            end();
    };
    try {
        for await (const blocks of blocksOf(chunks)) {
            for (const block of blocks) {
                const header = !entry || entry.left === Infinity ? headerIn(block) : undefined;
                if (header) {
                    end();
                    begin(header);
                }
                else if (!entry)
                    entry = block.some(Boolean) ? { left: Infinity, fd: createNameless() } : undefined;
                else {
                    const content = block.subarray(0, Math.min(entry.left, BLOCK));
                    if (entry.fd !== undefined)
                        (0,common_files/* writeAll */.f4)(entry.fd, content);
                    entry.meta?.blocks.push(content);
                    entry.left -= content.length;
                    if (entry.left === 0)
                        end();
                }
            }
        }
    }
    finally {
        end();
    }
}

;// CONCATENATED MODULE: ./src/salvage/bundle.ts
// Unpacks what can be had of a damaged artifact: a zip that has lost its directory, an age file with a bad chunk, a cut tar.







const HEAD = 4096;
/** The first bytes, and all of them again. An error in the stream is taken as its end. */
async function peek(chunks) {
    async function* untilError() {
        try {
            yield* chunks;
        }
        catch (error) {
            if ((0,errors/* isDiskFull */.b$)(error))
                throw error;
        }
    }
    const rest = untilError();
    let head = Buffer.alloc(0);
    for (let next = await rest.next(); !next.done; next = await rest.next()) {
        head = Buffer.concat([head, next.value]);
        if (head.length >= HEAD)
            break;
    }
    async function* all(from) {
        yield head.subarray(from);
        yield* rest;
    }
    return { head, all };
}
/** Tags go unchecked, so that a flipped bit costs one file and not its whole chunk. */
async function* decrypt(sealed, { key }) {
    let number = 0;
    const open = (chunk, isLast) => (0,age/* decryptUnchecked */.KN)(chunk.subarray(0, age/* CHUNK */.m$), key, number, isLast);
    let pending = Buffer.alloc(0);
    for await (const bytes of sealed) {
        pending = Buffer.concat([pending, bytes]);
        for (; pending.length >= 2 * (age/* CHUNK */.m$ + age/* TAG */.Dk); number++, pending = pending.subarray(age/* CHUNK */.m$ + age/* TAG */.Dk))
            yield open(pending, false);
    }
    const zeros = (bytes) => bytes.reduce((sum, byte) => sum + (byte === 0 ? 1 : 0), 0);
    for (; pending.length > 0; number++, pending = pending.subarray(age/* CHUNK */.m$ + age/* TAG */.Dk)) {
        const [usual, last] = [open(pending, false), open(pending, true)];
        // The last chunk has a nonce of its own, and only its content shows whether this is it: a tar ends in zeros,
        // and the wrong nonce gives noise.
        yield zeros(last) > zeros(usual) + last.length / 256 + 16 ? last : usual;
    }
}
async function unwrap(chunks, keys, what) {
    const { head, all } = await peek(chunks);
    const inflating = { finishFlush: external_node_zlib_.constants.Z_SYNC_FLUSH };
    const sealedAt = head.subarray(0, 600).indexOf('\n-> ') - 'age-encryption.org/v1'.length;
    if (sealedAt >= 0) {
        if (keys.length === 0)
            throw (0,store_backup/* needsKey */.f1)(what);
        const start = Buffer.concat([
            Buffer.from('age-encryption.org/v1'),
            head.subarray(sealedAt + 'age-encryption.org/v1'.length),
        ]);
        for (const key of keys) {
            const body = await (0,age/* openHeader */.Ur)(start, [key]).catch(() => undefined);
            if (body)
                return unwrap(decrypt(all(sealedAt + body.start), body), [], what);
        }
        throw (0,store_backup/* wrongKey */.PT)(`${what}, unless the damage is in its first lines`);
    }
    // The zip's own header may be what is damaged, so the tar is found by its magic.
    const tarAt = head.subarray(0, 900).indexOf('ustar') - 257;
    if (tarAt >= 0)
        return all(tarAt);
    if (head[0] === 0x1f && head[1] === 0x8b)
        return unwrap((0,external_node_stream_.pipeline)(all(0), (0,external_node_zlib_.createGunzip)(inflating), () => { }), keys, what);
    if (head.length < 30 || head.readUInt32LE() !== 0x04034b50)
        return all(0);
    const inside = all(30 + head.readUInt16LE(26) + head.readUInt16LE(28));
    return head.readUInt16LE(8) === 8
        ? unwrap((0,external_node_stream_.pipeline)(inside, (0,external_node_zlib_.createInflateRaw)(inflating), () => { }), keys, what)
        : inside;
}
async function salvageBundle(path, to, keys, what) {
    await salvageTar(await unwrap((0,external_node_fs_.createReadStream)(path), keys, what), to);
}

// EXTERNAL MODULE: ./src/cargo/index-file.ts
var index_file = __webpack_require__(61735);
// EXTERNAL MODULE: ./src/cargo/registry-url.ts
var registry_url = __webpack_require__(14377);
// EXTERNAL MODULE: ./src/common/csv.ts
var csv = __webpack_require__(83717);
// EXTERNAL MODULE: ./src/common/data.ts
var data = __webpack_require__(31589);
// EXTERNAL MODULE: ./src/common/format.ts
var format = __webpack_require__(56950);
// EXTERNAL MODULE: ./src/state/index-text.ts
var index_text = __webpack_require__(1661);
// EXTERNAL MODULE: ./src/state/order.ts
var state_order = __webpack_require__(77393);
// EXTERNAL MODULE: ./src/store/folder/last-run.ts
var last_run = __webpack_require__(49848);
// EXTERNAL MODULE: ./src/store/folder/mend-lines.ts
var mend_lines = __webpack_require__(51530);
// EXTERNAL MODULE: ./src/store/witness.ts
var store_witness = __webpack_require__(87134);
// EXTERNAL MODULE: ./src/cargo/manifest.ts
var manifest = __webpack_require__(62899);
// EXTERNAL MODULE: ./src/common/concurrency.ts
var concurrency = __webpack_require__(66858);
// EXTERNAL MODULE: ./src/common/gzip.ts
var gzip = __webpack_require__(42985);
// EXTERNAL MODULE: ./src/common/hashing.ts
var hashing = __webpack_require__(33709);
// EXTERNAL MODULE: ./src/common/payload.ts
var common_payload = __webpack_require__(80195);
// EXTERNAL MODULE: ./src/store/crate/texts.ts
var texts = __webpack_require__(3877);
;// CONCATENATED MODULE: ./src/salvage/files.ts
// Finds the archives in a folder by their content, whatever their paths.













/** A gzip file can end in this many zeros, which cannot be told from a tar's padding. */
const MOST_ZEROS = 8;
/** Cuts the padding off each nameless piece of a damaged tar, where that makes it a file with a known hash. */
async function trimNameless(root, isKnown) {
    for (const name of (0,external_node_fs_.existsSync)((0,external_node_path_.join)(root, NAMELESS)) ? (0,common_files/* listFiles */.CS)((0,external_node_path_.join)(root, NAMELESS)) : []) {
        const path = (0,external_node_path_.join)(root, NAMELESS, name);
        const bytes = (0,common_files/* readIfThere */.qC)(path);
        const least = bytes.findLastIndex(Boolean) + 1;
        const lengths = Array.from({ length: MOST_ZEROS + 1 }, (_, more) => least + more);
        const length = lengths.find((tried) => isKnown((0,common_files/* sha256 */.sc)(bytes.subarray(0, tried))));
        if (length !== undefined)
            (0,external_node_fs_.truncateSync)(path, length);
        if (!bytes.toString('latin1', 0, 16).startsWith('{\n"format"') || (0,external_node_fs_.existsSync)((0,external_node_path_.join)(root, store_layout/* MANIFEST */.e0)))
            continue;
        (0,external_node_fs_.truncateSync)(path, least);
        (0,common_files/* moveIntoPlace */.hU)(path, (0,external_node_path_.join)(root, store_layout/* MANIFEST */.e0));
    }
}
/** Every file's path by its hash. */
async function hashFiles(root) {
    const paths = (0,common_files/* listFiles */.CS)(root, (folder) => folder !== store_layout/* PARTIAL */.yP && folder !== store_layout/* INDEX */.hx).sort();
    const digests = await (0,concurrency/* mapConcurrently */.X2)(paths, hashing/* HASH_WIDTH */.A0, (path) => (0,hashing/* digestFile */.TM)((0,external_node_path_.join)(root, path)).catch(() => undefined));
    return new Map(digests.flatMap((digest, at) => (digest ? [[digest.sha256, paths[at]]] : [])));
}
function isGzip(path) {
    const fd = (0,external_node_fs_.openSync)(path, 'r');
    const start = Buffer.alloc(2);
    try {
        return (0,external_node_fs_.readSync)(fd, start) === 2 && start.readUInt16BE() === 0x1f8b;
    }
    finally {
        (0,external_node_fs_.closeSync)(fd);
    }
}
/** What a file is, by its own Cargo.toml. Undefined unless it is a crate whose gzip checksum holds. */
async function identifyArchive(path) {
    const payload = isGzip(path) ? await (0,common_payload/* payloadOfFile */.eP)(path, false) : undefined;
    const pkg = (0,manifest/* packageOf */.wg)((payload && (0,texts.readTexts)(payload)?.manifest) ?? {});
    const [name = '', version = ''] = [(0,data/* asString */.oJ)(pkg.name), (0,data/* asString */.oJ)(pkg.version)];
    if (!payload || !(0,names/* isCrateName */.tP)(name) || !(0,names/* isVersion */.lF)(version) || !(await (0,gzip/* digestGzipContent */.uN)((0,common_payload/* chunksOf */.U_)(payload))))
        return undefined;
    return { name, version, cksum: payload.sha256, size: payload.size };
}

;// CONCATENATED MODULE: ./src/salvage/manifest.ts
// Reads what can be had of a manifest that is damaged. It has one item a line, so the other lines still parse.

function scrapsOf(text) {
    const items = text.split('\n').map((line) => (0,data/* asTable */.fO)((0,data/* tryJson */.MR)(line.replace(/,\s*$/, ''))));
    const whole = (0,data/* asTable */.fO)((0,data/* tryJson */.MR)(text)).versions;
    return {
        hashes: new Set(text.match(/\b[0-9a-f]{64}\b/g)),
        versions: (Array.isArray(whole) ? whole.map(data/* asTable */.fO) : items).filter(({ name, version }) => typeof name === 'string' && typeof version === 'string'),
    };
}

;// CONCATENATED MODULE: ./src/salvage/folder.ts
// Opens a backup folder however damaged it is, from whatever can still be proved.




















const readFile = (root, path) => (0,common_files/* sizeOf */.$d)((0,external_node_path_.join)(root, path)) === undefined ? undefined : (0,common_files/* readIfThere */.qC)((0,external_node_path_.join)(root, path));
function openSound(root) {
    try {
        const folder = (0,folder_folder/* hasManifest */.eT)(root) ? new folder_folder/* Folder */.vd(root) : undefined;
        return folder?.gaps.length === 0 ? folder : undefined;
    }
    catch (error) {
        if (!(error instanceof store_backup/* DamagedBackup */.Gz) && !/format version/.test(String(error)))
            throw error;
        // One flipped bit can make the format a newer one. Then the other file still says which it is.
        if (!(error instanceof store_backup/* DamagedBackup */.Gz) && (0,last_run/* readLastRun */.G)(readFile(root, store_layout/* LAST_RUN */.db))?.format !== 1)
            throw error;
        return undefined;
    }
}
function addArchive(versions, found) {
    const first = versions.get((0,names/* idOf */.TH)(found));
    if (!first)
        versions.set((0,names/* idOf */.TH)(found), found);
    else if (!(0,state_state/* archivesOf */.bS)(first).some(({ cksum }) => cksum === found.cksum))
        versions.set((0,names/* idOf */.TH)(found), (0,state_state/* makeVersion */.tq)({ ...first, yanked: found.yanked, republished: [...(first.republished ?? []), (0,state_state/* laterArchive */.jN)(found)] }));
}
/** The state that the index files, the archives and the publish order show between them. */
async function rebuildState(root, text, paths, gaps) {
    const scraps = scrapsOf(text);
    const sizeFor = (cksum) => paths.has(cksum) ? (0,common_files/* sizeOf */.$d)((0,external_node_path_.join)(root, paths.get(cksum))) : undefined;
    const files = new Map();
    const versions = new Map();
    for (const path of (0,external_node_fs_.existsSync)((0,external_node_path_.join)(root, store_layout/* INDEX */.hx)) ? (0,common_files/* listFiles */.CS)((0,external_node_path_.join)(root, store_layout/* INDEX */.hx)) : []) {
        const name = (0,names/* crateAtPath */.S5)(path);
        const content = name && readFile(root, `${store_layout/* INDEX */.hx}/${path}`);
        if (!name || !content)
            continue;
        files.set(name, content);
        const lines = (0,index_file/* parseIndexFile */.gw)(content, name).lines;
        // A server that takes a version twice serves the later upload, and only that one was ever saved.
        const isTwin = ({ cksum, ...id }) => !paths.has(cksum) && lines.some((other) => (0,names/* idOf */.TH)(other) === (0,names/* idOf */.TH)(id) && paths.has(other.cksum));
        for (const line of lines.filter((one) => !isTwin(one)))
            addArchive(versions, { ...(0,state_state/* versionOfLine */.G8)(line), size: sizeFor(line.cksum) });
    }
    const listed = new Set([...versions.values()].flatMap(state_state/* archivesOf */.bS).map(({ cksum }) => cksum));
    const lineless = new Set();
    for (const [hash, path] of paths) {
        const archive = listed.has(hash) ? undefined : await identifyArchive((0,external_node_path_.join)(root, path));
        const held = archive && versions.get((0,names/* idOf */.TH)(archive));
        // Other bytes under a line's name are that archive, damaged where gzip has no checksum.
        if (!archive || (held && (held.size === undefined || !scraps.hashes.has(hash))))
            continue;
        const isYanked = scraps.versions.some((scrap) => scrap.cksum === hash && scrap.yanked === true);
        addArchive(versions, (0,state_state/* makeVersion */.tq)({ ...archive, yanked: isYanked || held?.yanked || undefined }));
        lineless.add(archive.name.toLowerCase());
    }
    const order = readFile(root, store_layout/* ORDER */.ND);
    const isOrderProved = order !== undefined && scraps.hashes.has((0,common_files/* sha256 */.sc)(order));
    const rows = (0,csv/* parseRows */.ti)(order?.toString().replaceAll('"', '') ?? '', ',')
        .slice(1)
        .map(({ cells }) => cells);
    const ids = (0,data/* unique */.Am)([
        ...rows.map(([name, version]) => `${name}@${version}`),
        ...scraps.versions.map(({ name, version }) => `${name}@${version}`),
    ]);
    const dates = new Map(rows.map(([name, version, published]) => [`${name}@${version}`, published]));
    const deleted = new Set(scraps.versions.flatMap((scrap) => (scrap.deleted === true ? (0,data/* asString */.oJ)(scrap.cksum) : [])));
    for (const [id, version] of versions) {
        const published = (/^[\dTZ:.+-]+$/.test(dates.get(id) ?? '') && dates.get(id)) || version.published;
        versions.set(id, (0,state_state/* makeVersion */.tq)({ ...version, published, deleted: deleted.has(version.cksum) || undefined }));
    }
    for (const id of isOrderProved ? dates.keys() : [])
        if (!versions.has(id))
            gaps.push({ subject: id, cause: 'missing: only the publish order still names it' });
    const crates = new Map();
    for (const [name, ofCrate] of (0,data/* groupBy */.$z)(versions.values(), (version) => version.name.toLowerCase()))
        crates.set(name, { index: new index_text/* IndexText */.y(files.get(name) ?? Buffer.alloc(0)), versions: ofCrate });
    const config = readFile(root, store_layout/* CONFIG */.PI)?.toString();
    const state = { ...state_state/* EMPTY_STATE */.Wk, config: config && (0,index_file/* parseIndexConfig */.gA)(config)?.text, crates };
    const known = new Set(ids);
    const ordered = [
        ...ids.flatMap((id) => versions.get(id) ?? []),
        ...[...versions.values()].filter((version) => !known.has((0,names/* idOf */.TH)(version))),
    ];
    return { state: (0,state_order/* withPlaced */.AR)(state, ordered), unproved: [...lineless] };
}
/** Without a sound manifest: the state from the other files, and the scope and URLs from last-run.json or the archives. */
async function withoutManifest(root, paths, read, gaps) {
    const text = readFile(root, store_layout/* MANIFEST */.e0)?.toString();
    const { state, unproved } = await rebuildState(root, text ?? '', paths, gaps);
    const lastRun = (0,last_run/* readLastRun */.G)(readFile(root, store_layout/* LAST_RUN */.db));
    const witness = new store_witness.Witness(state);
    if (!lastRun)
        await read((0,state_state/* allArchives */.h3)(state), (archive, found) => typeof found === 'string' ? undefined : witness.observe(archive, found));
    const { sources = witness.urls.sources, layout, shard, filter, problems = [] } = lastRun ?? {};
    const url = lastRun
        ? ''
        : sources.length > 0
            ? ", and the registry's URL from the crates that name it"
            : ". The registry's URL is lost: give it to export, serve and publish with --src-index-url";
    gaps.unshift({
        subject: store_layout/* MANIFEST */.e0,
        cause: `${text === undefined ? 'missing' : 'damaged'}; the versions, their yanks and their order are inferred from the index files, the archives and ${store_layout/* ORDER */.ND}${url}`,
    });
    return { state: { ...state, sources, runs: [{ shard, filter, problems }] }, unproved, layout };
}
/** `isTemporary` says that the folder was unpacked for this, and so its files may be changed or moved. */
async function salvageFolder(root, where = root, isTemporary = false) {
    const known = (0,data/* lazy */.RZ)(() => scrapsOf(readFile(root, store_layout/* MANIFEST */.e0)?.toString() ?? '').hashes);
    if (isTemporary)
        await trimNameless(root, (hash) => known().has(hash));
    const folder = openSound(root);
    const damage = (await folder?.audit()) ?? [];
    const isWhole = folder &&
        damage.length === 0 &&
        (await folder.check((0,state_state/* allArchives */.h3)(folder.state), 'size')).every((finding) => typeof finding === 'number');
    if (folder && isWhole) {
        folder.disposable = isTemporary;
        return {
            kind: 'folder',
            where,
            state: folder.state,
            gaps: [],
            layout: folder.layout,
            read: folder.read.bind(folder),
            close: async () => { },
        };
    }
    // A file that has lost its name or its place is still known by its hash.
    const paths = await hashFiles(root);
    const pathOf = (archive) => (0,external_node_path_.join)(root, paths.get(archive.cksum) ?? folder?.fileOf(archive) ?? archive.cksum);
    const read = (archives, visit) => (0,folder_folder/* readFiles */.Ul)(archives, pathOf, visit);
    const gaps = [];
    const base = folder
        ? { state: folder.state, unproved: [], layout: folder.layout }
        : await withoutManifest(root, paths, read, gaps);
    const own = new registry_url/* RegistrySet */.uD(base.state.sources);
    const mended = [];
    for (const [name, crate] of base.state.crates) {
        const path = (0,store_layout/* indexFileOf */.cz)(name);
        if (crate.index !== index_text/* IndexText */.y.EMPTY && !base.unproved.includes(name))
            continue;
        const stray = paths.get(folder?.recordedHash(path) ?? '');
        const next = stray
            ? { ...crate, index: new index_text/* IndexText */.y(readFile(root, stray)) }
            : await (0,mend_lines.mendLines)(name, crate, readFile(root, path), { read }, own);
        mended.push([name, next]);
        const rebuilt = next.versions
            .flatMap(state_state/* archivesOf */.bS)
            .filter((archive) => next.inferred?.has((0,state_state/* lineKey */.QW)(archive)))
            .map(names/* idOf */.TH);
        const how = rebuilt.length > 0
            ? `the line of ${(0,format/* some */.zN)(rebuilt)} is inferred from its own Cargo.toml`
            : 'each line that is kept is proved by its archive';
        gaps.push({ subject: path, cause: `${readFile(root, path) ? 'damaged' : 'missing'}; ${how}` });
    }
    const state = (0,state_state/* withCrates */.j1)(base.state, mended);
    if ((0,state_state/* versionsOf */.x4)(state).length === 0 && !folder)
        throw new store_backup/* DamagedBackup */.Gz(`cannot restore from ${where}: it has no manifest, index file or archive that can be read. Use another copy.`);
    const others = {
        [store_layout/* CONFIG */.PI]: 'the next backup fetches it again, and nothing else needs it',
        [store_layout/* ORDER */.ND]: 'it is written anew from the manifest',
        [store_layout/* LAST_RUN */.db]: 'the time of the last run is lost',
    };
    for (const { subject, cause } of damage)
        if (others[subject])
            gaps.push({ subject, cause: `${cause}; ${others[subject]}` });
    return { kind: 'folder', where, state, gaps, read, layout: base.layout, close: async () => { } };
}

;// CONCATENATED MODULE: ./src/salvage/open.ts
// Opens a folder, an artifact or a vault for `restore`: as it is if it is whole, and otherwise for what can be saved.













/** A tar may have the backup in a folder of its own. */
function rootIn(folder) {
    const [mark] = (0,common_files/* listFiles */.CS)(folder).flatMap((path) => new RegExp(`^(.*?/)??(${store_layout/* MANIFEST */.e0}$|${store_layout/* INDEX */.hx}/)`).exec(path)?.slice(1, 2) ?? []);
    return (0,external_node_path_.join)(folder, mark ?? '');
}
/** Unpacks into `to`. */
async function salvageArtifact(path, to, keys, what) {
    const { unpackBundle } = await Promise.all(/* import() */[__webpack_require__.e(8697), __webpack_require__.e(663), __webpack_require__.e(6118)]).then(__webpack_require__.bind(__webpack_require__, 76118));
    try {
        const unpacked = await unpackBundle(path, { to, keys, what });
        return { ...unpacked, backup: await salvageFolder(rootIn(to), what, true) };
    }
    catch (error) {
        if (!(error instanceof store_backup/* DamagedBackup */.Gz))
            throw error;
        (0,common_files/* remove */.TF)(to);
        await salvageBundle(path, to, keys, what);
        if (!(0,external_node_fs_.existsSync)(to))
            throw new store_backup/* DamagedBackup */.Gz(`cannot restore from ${what}: nothing in it can be read. Use another copy.`);
        const backup = await salvageFolder(rootIn(to), what, true);
        const damage = { subject: what, cause: 'damaged or cut short; all that is whole in it is taken' };
        return { backup: { ...backup, gaps: [damage, ...backup.gaps] } };
    }
}
async function salvagePath(path, keys) {
    const [found = path, ...others] = (0,external_node_fs_.existsSync)((0,external_node_path_.join)(path, store_layout/* INDEX */.hx)) ? [] : (0,store_open/* findBackups */.Tx)(path);
    (0,store_open/* refuseSeveral */.tF)(path, others);
    if ((0,folder_folder/* hasManifest */.eT)(found) || (0,external_node_fs_.statSync)(found).isDirectory())
        return salvageFolder(found);
    return (await salvageArtifact(found, (0,common_files/* scratchFolder */.$B)(), keys, found)).backup;
}
/** The archives in packs that no record names any more, with lines inferred from them. */
async function salvageOrphans(vault) {
    const root = (0,common_files/* scratchFolder */.$B)();
    let packs = 0;
    for await (const tar of vault.orphanTars())
        await salvageTar(tar, (0,external_node_path_.join)(root, String(packs++)));
    if (packs === 0)
        return undefined;
    const found = await salvageFolder(root).catch((error) => {
        if (!(error instanceof store_backup/* DamagedBackup */.Gz))
            throw error;
    });
    if (!found)
        return undefined;
    // What the vault still knows needs no inferring.
    const known = new Set((0,state_state/* versionsOf */.x4)(vault.state).map(names/* idOf */.TH));
    const fresh = (0,lines/* withoutArchives */.QL)(found.state, (0,state_state/* allArchives */.h3)(found.state).filter((archive) => known.has((0,names/* idOf */.TH)(archive))));
    const cause = 'only a pack that no record names has it, so its index line is inferred from its Cargo.toml, and it is taken as not yanked';
    const gaps = (0,state_state/* versionsOf */.x4)(fresh).map((version) => ({ subject: (0,names/* idOf */.TH)(version), cause }));
    const crates = new Map([...fresh.crates].filter(([, { versions }]) => versions.length > 0));
    return { ...found, gaps, state: { ...state_state/* EMPTY_STATE */.Wk, crates } };
}


/***/ }),

/***/ 51530:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   mendLines: () => (/* binding */ mendLines)
/* harmony export */ });
/* harmony import */ var _cargo_index_file_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(61735);
/* harmony import */ var _cargo_line_check_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(23433);
/* harmony import */ var _cargo_line_meaning_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(36710);
/* harmony import */ var _state_index_text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1661);
/* harmony import */ var _state_state_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(56708);
/* harmony import */ var _crate_texts_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3877);
// Gives a crate whose index file is damaged a line for each archive: the old one if the archive vouches for it, else a new one.






/** An archive that is lost too, or has no Cargo.toml, gets no line. */
async function mendLines(name, crate, content, backup, own) {
    const old = new Map((0,_cargo_index_file_js__WEBPACK_IMPORTED_MODULE_0__/* .parseIndexFile */ .gw)(content ?? Buffer.alloc(0), name).lines.map((line) => [(0,_state_state_js__WEBPACK_IMPORTED_MODULE_4__/* .lineKey */ .QW)(line), line]));
    const manifests = new Map();
    await backup.read(crate.versions.flatMap(_state_state_js__WEBPACK_IMPORTED_MODULE_4__/* .archivesOf */ .bS), (archive, found) => {
        if (typeof found !== 'string')
            manifests.set(archive, (0,_crate_texts_js__WEBPACK_IMPORTED_MODULE_5__.readTexts)(found)?.manifest);
    });
    const inferred = new Set();
    const rows = crate.versions.flatMap((version) => (0,_state_state_js__WEBPACK_IMPORTED_MODULE_4__/* .archivesOf */ .bS)(version).flatMap((archive) => {
        const [line, manifest, yanked] = [old.get((0,_state_state_js__WEBPACK_IMPORTED_MODULE_4__/* .lineKey */ .QW)(archive)), manifests.get(archive), version.yanked === true];
        if (!manifest)
            return [];
        if (line && (0,_cargo_line_check_js__WEBPACK_IMPORTED_MODULE_1__/* .isVouchedFor */ .SJ)(line, manifest, own, version.published))
            return (0,_cargo_index_file_js__WEBPACK_IMPORTED_MODULE_0__/* .withYanked */ .TZ)(line, yanked);
        inferred.add((0,_state_state_js__WEBPACK_IMPORTED_MODULE_4__/* .lineKey */ .QW)(archive));
        return (0,_cargo_line_meaning_js__WEBPACK_IMPORTED_MODULE_2__/* .lineOfManifest */ .Dg)(manifest, { ...archive, yanked }, own);
    }));
    return { ...crate, index: _state_index_text_js__WEBPACK_IMPORTED_MODULE_3__/* .IndexText */ .y.of(rows), validators: undefined, inferred };
}


/***/ }),

/***/ 57467:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Dk: () => (/* binding */ TAG),
/* harmony export */   Fz: () => (/* binding */ openChunks),
/* harmony export */   KN: () => (/* binding */ decryptUnchecked),
/* harmony export */   Rx: () => (/* binding */ Sealer),
/* harmony export */   Ur: () => (/* binding */ openHeader),
/* harmony export */   m$: () => (/* binding */ CHUNK)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
// The body of an age file, with Node's own cipher. The library writes and opens the header, but it has no random
// access, which reading one archive from a pack needs, and its cipher is several times slower.
// The body is a 16-byte nonce, then the content in chunks of 64 KiB, each sealed with ChaCha20-Poly1305.

const CHUNK = 64 * 1024;
const TAG = 16;
const NONCE = 16;
const CIPHER = 'chacha20-poly1305';
function nonceOf(number, isLast) {
    const nonce = Buffer.alloc(12);
    nonce.writeUIntBE(number, 5, 6);
    nonce[11] = isLast ? 1 : 0;
    return nonce;
}
/** Throws unless one of the identities, or passphrases, opens the header that `bytes` starts with. */
async function openHeader(bytes, identities) {
    const decrypter = (await Promise.all(/* import() */[__webpack_require__.e(6662), __webpack_require__.e(2961)]).then(__webpack_require__.bind(__webpack_require__, 82961))).decrypterFor(...identities);
    const end = bytes.indexOf(10, bytes.indexOf('\n--- ') + 1) + 1;
    const fileKey = await decrypter.decryptHeader(bytes.subarray(0, end));
    const key = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createSecretKey)(Buffer.from((0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.hkdfSync)('sha256', fileKey, bytes.subarray(end, end + NONCE), 'payload', 32)));
    return { start: end + NONCE, key };
}
/** Encrypts one file to an identity. */
class Sealer {
    body;
    #write;
    #chunk = Buffer.allocUnsafeSlow(CHUNK);
    #filled = 0;
    #number = 0;
    static async begin(identity, write) {
        const encrypter = await (await Promise.all(/* import() */[__webpack_require__.e(6662), __webpack_require__.e(2961)]).then(__webpack_require__.bind(__webpack_require__, 82961))).encrypterFor(identity);
        // An empty file gives a fresh header and nonce. Its one chunk is thrown away, so no key and nonce is used twice.
        const empty = Buffer.from(await encrypter.encrypt(''));
        const body = await openHeader(empty, [identity]);
        write(empty.subarray(0, body.start));
        return new Sealer(body, write);
    }
    constructor(body, write) {
        this.body = body;
        this.#write = write;
    }
    write(bytes) {
        for (let done = 0; done < bytes.length;) {
            // A full chunk waits, because the last one is sealed differently.
            if (this.#filled === CHUNK)
                this.#seal(false);
            const copied = bytes.copy(this.#chunk, this.#filled, done);
            this.#filled += copied;
            done += copied;
        }
    }
    end() {
        this.#seal(true);
    }
    #seal(isLast) {
        const cipher = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createCipheriv)(CIPHER, this.body.key, nonceOf(this.#number++, isLast), { authTagLength: TAG });
        this.#write(cipher.update(this.#chunk.subarray(0, this.#filled)));
        cipher.final();
        this.#write(cipher.getAuthTag());
        this.#filled = 0;
    }
}
/** The content of a whole body. Throws if a chunk was changed, or the end is missing. */
function* openChunks(sealed, key) {
    for (let number = 0, at = 0; number === 0 || at < sealed.length; number++, at += CHUNK + TAG) {
        const chunk = sealed.subarray(at, at + CHUNK + TAG);
        const decipher = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createDecipheriv)(CIPHER, key, nonceOf(number, at + chunk.length === sealed.length), {
            authTagLength: TAG,
        });
        const content = decipher.setAuthTag(chunk.subarray(-TAG)).update(chunk.subarray(0, -TAG));
        decipher.final();
        yield content;
    }
}
/**
 * Decrypts a chunk, or the start of one, without checking its tag. Only for bytes that are then held against a SHA-256
 * from a trusted record: that way a flipped bit costs one archive, and not its neighbours in the chunk.
 */
function decryptUnchecked(sealed, key, number, isLast) {
    return (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createDecipheriv)(CIPHER, key, nonceOf(number, isLast), { authTagLength: TAG }).update(sealed);
}


/***/ })

};
