export const id = 5286;
export const ids = [5286];
export const modules = {

/***/ 35286:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   merge: () => (/* binding */ merge)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _common_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(71922);
/* harmony import */ var _common_format_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(56950);
/* harmony import */ var _state_changes_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(29392);
/* harmony import */ var _state_order_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(77393);
/* harmony import */ var _state_runs_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8467);
/* harmony import */ var _state_shard_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(9585);
/* harmony import */ var _state_state_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(56708);
/* harmony import */ var _state_union_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(42326);
/* harmony import */ var _store_filling_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(97226);
/* harmony import */ var _store_folder_folder_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(62679);
/* harmony import */ var _store_folder_writer_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(23156);
/* harmony import */ var _store_open_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(39717);
/* harmony import */ var _open_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(37176);














const describe = (state) => (0,_state_union_js__WEBPACK_IMPORTED_MODULE_7__/* .registryOf */ .Fv)(state) ?? 'an unknown registry';
function refuse(cause) {
    throw new _common_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb(`cannot merge: ${cause}. Give each shard of one backup once.`);
}
/** The state that the parts make together, as if one run had made it. */
function joinShards(parts) {
    const first = parts[0];
    const model = (0,_state_runs_js__WEBPACK_IMPORTED_MODULE_4__/* .currentRuns */ .yq)(first.backup.state)[0];
    // A vault is no shard, and needs none beside it.
    if (parts.length === 1 && first.backup.kind === 'vault' && !model?.shard)
        return first.backup.state;
    for (const { path, backup, run } of parts.flatMap((part) => (0,_state_runs_js__WEBPACK_IMPORTED_MODULE_4__/* .currentRuns */ .yq)(part.backup.state).map((run) => ({ ...part, run })))) {
        const { shard = refuse(`${path} is a whole backup, not a shard`), filter } = run;
        if (!(0,_state_union_js__WEBPACK_IMPORTED_MODULE_7__/* .isSameServer */ .Ij)(first.backup.state, backup.state))
            refuse(`the shards are of different registries: ${first.path} of ${describe(first.backup.state)}, ${path} of ${describe(backup.state)}`);
        if (shard.count !== model?.shard?.count)
            refuse(`${first.path} is ${(0,_state_shard_js__WEBPACK_IMPORTED_MODULE_5__/* .describeShard */ .y0)(model?.shard)}, but ${path} is ${(0,_state_shard_js__WEBPACK_IMPORTED_MODULE_5__/* .describeShard */ .y0)(shard)}`);
        if (filter !== model.filter)
            refuse(`${first.path} and ${path} were made with different filters`);
        // A job that was run again leaves a second artifact of its shard, and the two are joined like any others.
        if (parts.filter((part) => (0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(part.path) === (0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(path)).length > 1)
            refuse(`${path} is given twice`);
    }
    const commitsOf = ({ backup }) => (0,_state_runs_js__WEBPACK_IMPORTED_MODULE_4__/* .overallRun */ .bO)(backup.state)?.history?.commits ?? 0;
    // Where the backups do not say when they were made, the one that has read more is the newer.
    const byReach = parts.toSorted((a, b) => commitsOf(a) - commitsOf(b) || (0,_state_state_js__WEBPACK_IMPORTED_MODULE_6__/* .countVersions */ .po)(a.backup.state) - (0,_state_state_js__WEBPACK_IMPORTED_MODULE_6__/* .countVersions */ .po)(b.backup.state));
    const state = (0,_store_filling_js__WEBPACK_IMPORTED_MODULE_8__/* .unionOf */ .Z6)(byReach.map(({ backup }) => backup));
    const missing = (0,_state_runs_js__WEBPACK_IMPORTED_MODULE_4__/* .missingShards */ .Q0)(state).map(({ index, count }) => `${index}/${count}`);
    if (missing.length > 0)
        refuse(`shard ${(0,_common_format_js__WEBPACK_IMPORTED_MODULE_13__/* .some */ .zN)(missing)} is missing`);
    return (0,_state_runs_js__WEBPACK_IMPORTED_MODULE_4__/* .withShardsJoined */ .zP)((0,_state_order_js__WEBPACK_IMPORTED_MODULE_3__/* .withShardsInterleaved */ .pl)(state, model?.shard?.count ?? 1));
}
async function openParts(options, parts, events) {
    for (const given of options.from) {
        // The result of an earlier merge may lie among the shards.
        const paths = (0,_open_js__WEBPACK_IMPORTED_MODULE_12__/* .isVault */ .jU)(given) ? [given] : (0,_store_open_js__WEBPACK_IMPORTED_MODULE_11__/* .findBackups */ .Tx)(given).filter((path) => (0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(path) !== (0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(options.to));
        if (paths.length === 0)
            throw (0,_store_open_js__WEBPACK_IMPORTED_MODULE_11__/* .noBackupAt */ .jJ)(given);
        for (const path of paths) {
            const backup = await (0,_open_js__WEBPACK_IMPORTED_MODULE_12__/* .openBackup */ .Tw)({ ...options, from: path }, events);
            // What was unpacked from a bundle is moved into the result, so that it takes no room twice.
            if (backup instanceof _store_folder_folder_js__WEBPACK_IMPORTED_MODULE_9__/* .Folder */ .vd)
                backup.disposable = !(0,_store_folder_folder_js__WEBPACK_IMPORTED_MODULE_9__/* .hasManifest */ .eT)(path);
            parts.push({ path, backup });
        }
    }
}
async function openTarget(options, [first], events) {
    const { to } = options;
    if ((0,_open_js__WEBPACK_IMPORTED_MODULE_12__/* .isVault */ .jU)(to))
        return (0,_open_js__WEBPACK_IMPORTED_MODULE_12__/* .openVaultWriter */ .Uv)((0,_open_js__WEBPACK_IMPORTED_MODULE_12__/* .addressOf */ .ci)(to), options, events);
    return _store_folder_writer_js__WEBPACK_IMPORTED_MODULE_10__/* .FolderWriter */ .Y.open(to, { layout: first instanceof _store_folder_folder_js__WEBPACK_IMPORTED_MODULE_9__/* .Folder */ .vd && !(0,_store_folder_folder_js__WEBPACK_IMPORTED_MODULE_9__/* .hasManifest */ .eT)(to) ? first.layout : undefined }, events);
}
async function merge(options, events) {
    const { to } = options;
    const parts = [];
    let target;
    try {
        await openParts(options, parts, events);
        const joined = joinShards(parts);
        const donors = parts.map(({ backup }) => backup);
        target = await openTarget(options, donors, events);
        const before = target.state;
        const run = (0,_state_runs_js__WEBPACK_IMPORTED_MODULE_4__/* .overallRun */ .bO)(before);
        if (run && ((run.shard && target.kind === 'folder') || !(0,_state_union_js__WEBPACK_IMPORTED_MODULE_7__/* .isSameServer */ .Ij)(joined, before))) {
            throw new _common_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb(`cannot merge into ${to}: it holds ${(0,_state_shard_js__WEBPACK_IMPORTED_MODULE_5__/* .describeShard */ .y0)(run.shard)} of ${describe(before)}. Choose another folder.`);
        }
        const { state, lacking } = await (0,_store_filling_js__WEBPACK_IMPORTED_MODULE_8__/* .copyInto */ .s)([target], donors, (0,_state_union_js__WEBPACK_IMPORTED_MODULE_7__/* .union */ .KC)([before, joined]), {}, events);
        // Other bytes that a shard already knew as a second copy were reported there.
        const known = new Set((0,_state_changes_js__WEBPACK_IMPORTED_MODULE_2__/* .idsOf */ .UX)((0,_state_changes_js__WEBPACK_IMPORTED_MODULE_2__/* .changesBetween */ .iv)(joined, state), 'replaced'));
        const replaced = (0,_state_changes_js__WEBPACK_IMPORTED_MODULE_2__/* .idsOf */ .UX)((0,_state_changes_js__WEBPACK_IMPORTED_MODULE_2__/* .changesBetween */ .iv)(before, state), 'replaced').filter((id) => known.has(id));
        const problems = [
            ...donors.flatMap(({ gaps }) => gaps),
            ...(0,_state_runs_js__WEBPACK_IMPORTED_MODULE_4__/* .recordedProblems */ .p)(state),
            ...(await Promise.all(donors.map((donor) => donor.audit('listing')))).flat(),
            ...replaced.map((subject) => ({ subject, cause: _state_changes_js__WEBPACK_IMPORTED_MODULE_2__/* .REPLACED */ .x0 })),
            ...lacking,
        ];
        return {
            command: 'merge',
            path: target.where,
            shards: new Set(donors.flatMap((donor) => (0,_state_runs_js__WEBPACK_IMPORTED_MODULE_4__/* .currentRuns */ .yq)(donor.state).map(({ shard }) => shard?.index))).size,
            total: (0,_state_state_js__WEBPACK_IMPORTED_MODULE_6__/* .countVersions */ .po)(state),
            failed: problems.length,
            bytes: (0,_state_state_js__WEBPACK_IMPORTED_MODULE_6__/* .bytesOf */ .$$)(state),
            changed: (0,_state_runs_js__WEBPACK_IMPORTED_MODULE_4__/* .contentDigest */ .eZ)(state) !== (0,_state_runs_js__WEBPACK_IMPORTED_MODULE_4__/* .contentDigest */ .eZ)(before),
            problems,
        };
    }
    finally {
        for (const backup of [...parts.map((part) => part.backup), target])
            await backup?.close();
    }
}


/***/ })

};
