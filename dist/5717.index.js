export const id = 5717;
export const ids = [5717];
export const modules = {

/***/ 35717:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  relock: () => (/* binding */ relock)
});

// EXTERNAL MODULE: ./src/migrate/checksum-map.ts
var checksum_map = __webpack_require__(69281);
// EXTERNAL MODULE: ./src/switch/move.ts
var switch_move = __webpack_require__(9455);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/common/io/files.ts
var files = __webpack_require__(60329);
// EXTERNAL MODULE: ./src/common/io/limits.ts
var limits = __webpack_require__(3748);
// EXTERNAL MODULE: ./src/common/run/errors.ts
var errors = __webpack_require__(60716);
// EXTERNAL MODULE: ./src/common/text/encoding.ts
var encoding = __webpack_require__(75744);
// EXTERNAL MODULE: ./src/switch/lockfile.ts
var lockfile = __webpack_require__(30743);
;// CONCATENATED MODULE: ./src/switch/relock.ts
// Moves lockfiles to the new registry, and nothing else of a project.







/** A path may be a lockfile, or the folder that has one. */
function relockFiles(paths, move, dryRun, events) {
    // Every file is read before any is written.
    const plans = paths.map((given) => {
        const path = (0,external_node_fs_.statSync)(given, { throwIfNoEntry: false })?.isDirectory() ? (0,external_node_path_.join)(given, 'Cargo.lock') : given;
        const file = (0,encoding/* readTextFile */.Gu)(path, 'the lockfile', limits/* LIMITS */.b1.listFile.bytes);
        try {
            return { path, file, ...(0,lockfile/* moveLockfile */.h)(path, file.text, move) };
        }
        catch (error) {
            throw new errors/* UsageError */.eb(`cannot use the lockfile ${path}: ${(0,errors/* messageOf */.bD)(error)}`, 'Name a Cargo.lock that cargo wrote');
        }
    });
    const result = { lockfiles: [], problems: [] };
    for (const { path, file, text, moved, faults, otherUrls } of plans) {
        for (const url of otherUrls)
            events.warn((0,lockfile/* otherUrlWarning */.O)(path, url));
        result.problems.push(...faults.map(({ kind, subject, cause }) => ({ kind, subject: `${path}: ${subject}`, cause })));
        const state = faults.length > 0 ? 'refused' : text === file.text ? 'unchanged' : 'moved';
        if (state === 'moved' && !dryRun)
            (0,files/* writeAtomically */.vK)((0,external_node_fs_.realpathSync)(path), [(0,encoding/* encodeText */.wx)({ ...file, text })]);
        result.lockfiles.push({ path, state, moved: state === 'moved' ? moved : 0 });
    }
    return result;
}

;// CONCATENATED MODULE: ./src/commands/relock.ts
// `relock`: moves lockfiles to the new registry, and nothing else of a project.



async function relock(options, events) {
    const move = (0,switch_move/* moveFrom */.e)((0,checksum_map/* readChecksumMap */.or)(options.mapFile));
    const { lockfiles, dryRun } = options;
    return { command: 'relock', dryRun, newUrl: move.newUrl, ...relockFiles(lockfiles, move, dryRun, events) };
}


/***/ })

};
