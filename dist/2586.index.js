export const id = 2586;
export const ids = [2586];
export const modules = {

/***/ 94331:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   d: () => (/* binding */ runCommand)
/* harmony export */ });
/* harmony import */ var _store_backup_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(30067);

/** Each command is loaded only when it runs, which keeps start-up short. */
const LOADERS = {
    backup: async () => (await Promise.all(/* import() */[__webpack_require__.e(3292), __webpack_require__.e(6789), __webpack_require__.e(546), __webpack_require__.e(6629), __webpack_require__.e(9717), __webpack_require__.e(3997), __webpack_require__.e(6173), __webpack_require__.e(50), __webpack_require__.e(4744), __webpack_require__.e(6733), __webpack_require__.e(4874), __webpack_require__.e(891), __webpack_require__.e(370)]).then(__webpack_require__.bind(__webpack_require__, 62629))).backup,
    add: async () => (await Promise.all(/* import() */[__webpack_require__.e(3292), __webpack_require__.e(750), __webpack_require__.e(6789), __webpack_require__.e(546), __webpack_require__.e(6629), __webpack_require__.e(9717), __webpack_require__.e(3997), __webpack_require__.e(6173), __webpack_require__.e(50), __webpack_require__.e(4744), __webpack_require__.e(6865), __webpack_require__.e(5253), __webpack_require__.e(2462)]).then(__webpack_require__.bind(__webpack_require__, 4600))).add,
    // With a command or later steps it goes on after its report, so then each front end runs it in its own way.
    failover: async () => {
        const { failover } = await Promise.all(/* import() */[__webpack_require__.e(3292), __webpack_require__.e(546), __webpack_require__.e(6629), __webpack_require__.e(5253), __webpack_require__.e(3199)]).then(__webpack_require__.bind(__webpack_require__, 71875));
        return async (options, events) => (await failover(options, 'nothing', events)).report;
    },
    verify: async () => (await Promise.all(/* import() */[__webpack_require__.e(3292), __webpack_require__.e(750), __webpack_require__.e(6789), __webpack_require__.e(546), __webpack_require__.e(6629), __webpack_require__.e(9717), __webpack_require__.e(3997), __webpack_require__.e(6173), __webpack_require__.e(50), __webpack_require__.e(4744), __webpack_require__.e(6865), __webpack_require__.e(6733), __webpack_require__.e(4874), __webpack_require__.e(8317)]).then(__webpack_require__.bind(__webpack_require__, 76908))).verify,
    list: async () => (await Promise.all(/* import() */[__webpack_require__.e(3292), __webpack_require__.e(750), __webpack_require__.e(6789), __webpack_require__.e(6629), __webpack_require__.e(9717), __webpack_require__.e(3997), __webpack_require__.e(6173), __webpack_require__.e(6865), __webpack_require__.e(1399), __webpack_require__.e(3451)]).then(__webpack_require__.bind(__webpack_require__, 43451))).list,
    snapshots: async () => (await Promise.all(/* import() */[__webpack_require__.e(6789), __webpack_require__.e(6629), __webpack_require__.e(9717), __webpack_require__.e(3997), __webpack_require__.e(3339)]).then(__webpack_require__.bind(__webpack_require__, 63339))).snapshots,
    restore: async () => (await Promise.all(/* import() */[__webpack_require__.e(3292), __webpack_require__.e(750), __webpack_require__.e(6789), __webpack_require__.e(3044), __webpack_require__.e(6629), __webpack_require__.e(9717), __webpack_require__.e(3997), __webpack_require__.e(6173), __webpack_require__.e(6865), __webpack_require__.e(9393), __webpack_require__.e(5331)]).then(__webpack_require__.bind(__webpack_require__, 80382))).restore,
    history: async () => (await Promise.all(/* import() */[__webpack_require__.e(3292), __webpack_require__.e(6789), __webpack_require__.e(546), __webpack_require__.e(6629), __webpack_require__.e(9717), __webpack_require__.e(3997), __webpack_require__.e(6173), __webpack_require__.e(50), __webpack_require__.e(6733), __webpack_require__.e(2638)]).then(__webpack_require__.bind(__webpack_require__, 62638))).history,
    publish: async () => (await Promise.all(/* import() */[__webpack_require__.e(3292), __webpack_require__.e(750), __webpack_require__.e(6789), __webpack_require__.e(546), __webpack_require__.e(6629), __webpack_require__.e(9717), __webpack_require__.e(3997), __webpack_require__.e(6173), __webpack_require__.e(50), __webpack_require__.e(4744), __webpack_require__.e(6865), __webpack_require__.e(6733), __webpack_require__.e(8072), __webpack_require__.e(1084)]).then(__webpack_require__.bind(__webpack_require__, 51084))).publish,
    switch: async () => (await Promise.all(/* import() */[__webpack_require__.e(3292), __webpack_require__.e(750), __webpack_require__.e(546), __webpack_require__.e(2142), __webpack_require__.e(3877), __webpack_require__.e(7890)]).then(__webpack_require__.bind(__webpack_require__, 37890))).switchRepositories,
    relock: async () => (await Promise.all(/* import() */[__webpack_require__.e(3292), __webpack_require__.e(3877), __webpack_require__.e(5717)]).then(__webpack_require__.bind(__webpack_require__, 35717))).relock,
    export: async () => (await Promise.all(/* import() */[__webpack_require__.e(3292), __webpack_require__.e(750), __webpack_require__.e(6789), __webpack_require__.e(6629), __webpack_require__.e(9717), __webpack_require__.e(3997), __webpack_require__.e(6173), __webpack_require__.e(6865), __webpack_require__.e(5253), __webpack_require__.e(5203), __webpack_require__.e(6094)]).then(__webpack_require__.bind(__webpack_require__, 26094))).exportBackup,
    serve: async () => (await Promise.all(/* import() */[__webpack_require__.e(3292), __webpack_require__.e(750), __webpack_require__.e(6789), __webpack_require__.e(6629), __webpack_require__.e(9717), __webpack_require__.e(3997), __webpack_require__.e(5253), __webpack_require__.e(5203), __webpack_require__.e(4336), __webpack_require__.e(5248)]).then(__webpack_require__.bind(__webpack_require__, 34100))).serve,
    copy: async () => (await Promise.all(/* import() */[__webpack_require__.e(3292), __webpack_require__.e(750), __webpack_require__.e(6789), __webpack_require__.e(6629), __webpack_require__.e(9717), __webpack_require__.e(3997), __webpack_require__.e(6173), __webpack_require__.e(6865), __webpack_require__.e(1399), __webpack_require__.e(8980), __webpack_require__.e(9597)]).then(__webpack_require__.bind(__webpack_require__, 19597))).copy,
    merge: async () => (await Promise.all(/* import() */[__webpack_require__.e(3292), __webpack_require__.e(6789), __webpack_require__.e(6629), __webpack_require__.e(9717), __webpack_require__.e(3997), __webpack_require__.e(6173), __webpack_require__.e(5069)]).then(__webpack_require__.bind(__webpack_require__, 65069))).merge,
};
async function runCommand(name, options, events) {
    const command = await LOADERS[name]();
    const report = await command(options, events);
    if (name !== 'restore' && report.problems.some(({ kind }) => kind === 'damaged'))
        events.warn(`this backup is damaged. A backup with --recheck fetches again what the registry still has. ${_store_backup_js__WEBPACK_IMPORTED_MODULE_0__/* .RESTORE_ADVICE */ .ST}.`);
    return report;
}


/***/ }),

/***/ 96085:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ov: () => (/* binding */ failoverView),
/* harmony export */   SK: () => (/* binding */ describePins),
/* harmony export */   x2: () => (/* binding */ usageView)
/* harmony export */ });
/* harmony import */ var _common_text_format_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(71766);
// The views of failover: when it starts, and when its stand-in has ended.

const STATES = {
    up: 'answers',
    cached: 'was not asked',
    down: 'is down',
    unknown: 'does not count as down',
    replaced: 'FAILED OVER',
};
function describePins({ cached, fetched, fromBackup, missing, leftToCargo }) {
    const all = cached + fetched + fromBackup.length + missing.length + leftToCargo;
    const rest = `${leftToCargo > 0 ? `, ${leftToCargo} left to cargo` : ''}${missing.length > 0 ? `, ${missing.length} MISSING` : ''}`;
    return `${(0,_common_text_format_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(all, 'private pin')}: ${cached} cached, ${fetched} fetched, ${fromBackup.length} from the backup${rest}`;
}
/** What is now so, and what will still not work. */
function verdictOf({ failedOver, standIn, path, pins, registries }, ok) {
    const done = describePins(pins);
    if (!ok)
        return `This project cannot be built from ${path ?? "Cargo's cache"}. ${done}`;
    const head = failedOver
        ? 'Failed over to the backup'
        : registries.some(({ state }) => state === 'down')
            ? 'A registry is down, and nothing failed over'
            : 'No failover is needed';
    if (registries.length === 0)
        return 'No private registry was found, so no pin was provided';
    const lacks = [
        pins.missing.length > 0 && 'A lockfile with a missing pin still needs the registry',
        pins.leftToCargo > 0 && 'Only cargo can reach the token, so run cargo fetch while the registry is up',
        pins.unpinned > 0 &&
            !standIn &&
            'Some private dependencies have no pin, so a build still needs the registry, or failover with a command',
    ].filter(Boolean);
    const works = 'Locked builds now work without the registry; cargo update, new dependencies and cargo install still need it, or failover with a command';
    return [head, done, path && `They are in ${path}`, ...lacks, !path && !standIn && lacks.length === 0 && works]
        .filter(Boolean)
        .join('. ');
}
function failoverView(report, ok) {
    const { failedOver, registries, pins } = report;
    return {
        verdict: verdictOf(report, ok),
        isNotice: failedOver ||
            pins.missing.length > 0 ||
            registries.length === 0 ||
            registries.some(({ state }) => state !== 'up' && state !== 'cached'),
        endsWithVerdict: true,
        facts: registries.flatMap(({ url, state, cause, backup, snapshot, time }) => [
            ['Registry', `${url} ${STATES[state]}${cause ? `: ${cause}` : ''}`],
            ['Backup', backup],
            ['Snapshot', snapshot],
            ['Made', time && `${time}, ${(0,_common_text_format_js__WEBPACK_IMPORTED_MODULE_0__/* .formatAge */ .nV)(time)} ago`],
        ]),
        sections: [
            { title: 'Pinned, and not to be had', items: pins.missing, whole: true },
            { title: 'Taken from the backup', items: pins.fromBackup },
        ],
    };
}
function usageView({ served, missing }) {
    return {
        verdict: `The failover has ended: ${(0,_common_text_format_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(served.length, 'archive')} served${missing.length > 0 ? `, ${missing.length} missing` : ''}`,
        isNotice: missing.length > 0,
        facts: [],
        sections: [
            { title: 'Needed, and not in the backup', items: missing },
            { title: 'Served', items: served },
        ].filter(({ items }) => items.length > 0),
    };
}


/***/ }),

/***/ 64153:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bt: () => (/* binding */ SNIPPET_INTRO),
/* harmony export */   IM: () => (/* binding */ untried),
/* harmony export */   b6: () => (/* binding */ textOf)
/* harmony export */ });
// A report as people read it. The CLI prints a view as text, and the Action as a job summary.
/** What a dry run's report says of itself. */
const untried = (dryRun) => [
    'Not tried',
    dryRun ? 'whether it may write there. A login that may only read passes a dry run' : undefined,
];
const SNIPPET_INTRO = "To build from it, add this to a project's .cargo/config.toml:";
/** The view as lines of text. Long lists are cut, unless they are the point. */
function textOf({ verdict, facts, sections, decides, endsWithVerdict, diff }, most, warnings = []) {
    const width = Math.max(0, ...facts.map(([label]) => label.length)) + 1;
    const changes = diff?.trimEnd().split(/\r?\n/) ?? [];
    const lists = sections.flatMap(({ title, items, whole }) => {
        const shown = whole ? items : items.slice(0, most);
        return [
            `${title}:`,
            ...shown.map((item) => `  ${item}`),
            ...(shown.length < items.length ? [`  and ${items.length - shown.length} more`] : []),
        ];
    });
    const rows = facts.map(([label, value]) => `${`${label}:`.padEnd(width)} ${value}`);
    if (endsWithVerdict)
        return [...lists, ...rows, verdict];
    if (!decides)
        return [...changes, ...lists, verdict, ...rows.map((row) => `  ${row}`)];
    return [
        ...changes,
        ...lists,
        ...rows,
        ...(warnings.length > 0 ? ['Warnings:'] : []),
        ...warnings.map((text) => `  ${text}`),
        verdict,
    ];
}


/***/ }),

/***/ 9948:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  d: () => (/* binding */ viewOf)
});

// EXTERNAL MODULE: ./src/cargo/names.ts
var names = __webpack_require__(1748);
// EXTERNAL MODULE: ./src/common/text/format.ts
var format = __webpack_require__(71766);
// EXTERNAL MODULE: ./src/report/view.ts
var view = __webpack_require__(64153);
;// CONCATENATED MODULE: ./src/report/backup-views.ts
// The views of backup, add, verify, snapshots and restore.


function describeListing({ method, complete }) {
    const how = {
        git: 'the git index',
        folder: 'the index folder',
        names: 'the names given, earlier names and their dependencies',
    }[method] ?? `the ${method} listing`;
    return `${how} (${complete ? 'a complete list' : 'the list may not be complete'})`;
}
function keptSections({ deleted, republished }) {
    return [
        { title: 'Deleted at the source, kept here', items: deleted },
        { title: 'Published again with other bytes, both kept', items: republished },
    ];
}
const CHANGE_TITLES = {
    yanked: 'Yanked since the last run',
    unyanked: 'Unyanked since the last run',
    deleted: 'Deleted since the last run',
    replaced: 'Replaced with other bytes since the last run',
    edited: 'Index line edited since the last run',
};
function backupView(report, ok) {
    const { dryRun, mended, vault } = report;
    const again = new Set(mended);
    const newVersions = report.newVersions.filter((id) => !again.has(id));
    const done = ok
        ? `Backup complete: ${(0,format/* count */.U9)(report.total, 'version')}, ${newVersions.length} new${mended.length > 0 ? `, ${mended.length} downloaded again` : ''}`
        : 'Backup INCOMPLETE';
    return {
        verdict: dryRun ? `Dry run: ${(0,format/* count */.U9)(newVersions.length + mended.length, 'version')} to download` : done,
        facts: [
            ['Registry', report.source],
            ['Crates found by', describeListing(report.listing)],
            ['Folder', report.path === vault?.address ? undefined : report.path],
            ['Versions', report.total],
            ['Downloaded', dryRun ? undefined : `${report.downloaded} (${(0,format/* formatBytes */.z3)(report.bytes)})`],
            ['Already saved', report.skipped],
            ['Failed', report.failedVersions],
            (0,view/* untried */.IM)(dryRun),
            ['Vault', vault && `${vault.address}${vault.encrypted ? ', encrypted' : ', not encrypted'}`],
            ['Snapshot', report.snapshot],
            ['Added to the vault', vault && !dryRun ? (0,format/* formatBytes */.z3)(vault.added) : undefined],
            [
                'The vault holds',
                vault && report.snapshot
                    ? `${(0,format/* count */.U9)(vault.total, 'version')} in ${(0,format/* formatBytes */.z3)(vault.bytes)} of packs`
                    : undefined,
            ],
        ],
        sections: [
            { title: dryRun ? 'Would download' : 'New versions', items: newVersions, whole: dryRun },
            { title: dryRun ? 'Would download again' : 'Downloaded again', items: mended },
            ...Object.entries(CHANGE_TITLES).map(([kind, title]) => ({ title, items: report.changes[kind] })),
            ...keptSections(report),
        ],
        decides: dryRun,
    };
}
function addView(report, ok) {
    const { newVersions, fromFiles, unpublished, skipped } = report;
    const added = `${(0,format/* count */.U9)(newVersions.length, 'version')} added${skipped > 0 ? `, ${skipped} there already` : ''}`;
    return {
        verdict: ok ? `Saved: ${added}` : `NOT all saved: ${added}`,
        facts: [
            ['Backup', report.path],
            ['Snapshot', report.snapshot],
        ],
        sections: [
            { title: 'From the registry', items: newVersions.filter((id) => !fromFiles.includes(id)) },
            {
                title: 'From a file',
                items: fromFiles.map((id) => unpublished.includes(id) ? `${id}, unpublished until the registry shows it` : id),
            },
            { title: 'Yanked', items: report.yanked },
        ],
    };
}
function verifyView(report, ok) {
    const { behind } = report;
    return {
        verdict: ok
            ? `Backup verified: ${(0,format/* count */.U9)(report.total, 'version')} ${report.rehashed < report.total ? `present, ${report.rehashed} rehashed` : 'whole'}`
            : 'Verification FAILED',
        facts: [
            ['Backup', report.path],
            ['Snapshot', report.snapshot],
            ['Last complete run', report.completed],
            ['Covers', report.scope],
            ['Versions', `${report.total} (${(0,format/* formatBytes */.z3)(report.bytes)})`],
            [
                'Behind the source by',
                behind && `${(0,format/* count */.U9)(behind.versions.length, 'version')} and ${(0,format/* count */.U9)(behind.yanks.length, 'yank')}`,
            ],
        ],
        sections: [{ title: 'Lost by the registry since the last run', items: report.lost ?? [] }, ...keptSections(report)],
    };
}
function snapshotsView({ vault, snapshots }) {
    const items = snapshots.map(({ id, time, complete, total, shard, changes, add, runUrl, fromFiles }) => {
        const changed = Object.entries(changes).flatMap(([kind, ids]) => (ids.length > 0 ? `${ids.length} ${kind}` : []));
        const when = `${time.slice(0, 23).replace('T', ' ')} UTC`;
        const outcome = `${shard ? `shard ${shard} ` : ''}${add ? 'add' : complete ? 'complete' : 'INCOMPLETE'}`;
        const origin = `${fromFiles.length > 0 ? `; from a file: ${fromFiles.join(', ')}` : ''}${runUrl ? `; ${runUrl}` : ''}`;
        return `${id}  ${when}  ${outcome}, ${(0,format/* count */.U9)(total, 'version')}: ${changed.join(', ') || 'no change'}${origin}`;
    });
    return {
        verdict: (0,format/* count */.U9)(snapshots.length, 'snapshot'),
        facts: [['Vault', vault]],
        sections: [{ title: 'Snapshots, oldest first', items, whole: true }],
    };
}
function restoreView(report, ok) {
    return {
        verdict: ok
            ? `Restore complete: ${(0,format/* count */.U9)(report.total, 'version')}`
            : report.total === 0
                ? 'Nothing was restored'
                : `Restored from a DAMAGED or incomplete backup: ${report.restored} of ${(0,format/* count */.U9)(report.total, 'version')}`,
        facts: [
            ['From', report.from],
            ['Snapshot', report.snapshot],
            ['Folder', report.path],
            ['Versions', `${report.restored} (${(0,format/* formatBytes */.z3)(report.bytes)})`],
        ],
        sections: [],
    };
}
function copyView(report, ok) {
    const { dryRun, source, snapshots, dropped } = report;
    const moved = `${(0,format/* count */.U9)(snapshots.length, 'snapshot')} and ${(0,format/* count */.U9)(report.copied, 'archive')} (${(0,format/* formatBytes */.z3)(report.bytes)})`;
    const done = dryRun ? `Dry run: ${moved} would be copied` : `Copy complete: ${(0,format/* count */.U9)(report.total, 'version')}`;
    return {
        verdict: ok ? done : `${dryRun ? 'Dry run of the copy' : 'Copy'} INCOMPLETE`,
        facts: [
            ['From', source],
            ['To', `${report.path} (${report.encrypted ? 'encrypted' : 'not encrypted'})`],
            ['Copied', dryRun ? undefined : moved],
            (0,view/* untried */.IM)(dryRun),
            ['Snapshot', report.snapshot],
            [
                dryRun ? 'To drop' : 'Dropped',
                dropped.length > 0
                    ? `${dropped.map(({ version }) => version).join(', ')}. The old vault ${source} still has ${dropped.length > 1 ? 'them' : 'it'}, until you delete that vault`
                    : undefined,
            ],
        ],
        sections: [
            { title: dryRun ? 'To mend' : 'Mended', items: report.mended },
            {
                title: 'Versions that need a dropped one',
                items: dropped.flatMap(({ version, neededBy }) => neededBy.map((id) => `${id} needs ${version}`)),
                whole: true,
            },
        ],
    };
}

// EXTERNAL MODULE: ./src/report/failover-views.ts
var failover_views = __webpack_require__(96085);
// EXTERNAL MODULE: ./src/common/data.ts
var data = __webpack_require__(31589);
;// CONCATENATED MODULE: ./src/report/list-views.ts
// The view of list: a row for each crate, or for each version if some were asked for.



/** Rows with their columns lined up. */
function table(rows) {
    const widths = rows[0]?.map((_, column) => rows.reduce((width, row) => Math.max(width, row[column]?.length ?? 0), 0)) ?? [];
    return rows.map((row) => row
        .map((cell, column) => cell.padEnd(widths[column] ?? 0))
        .join('  ')
        .trimEnd());
}
const sizeOfAll = (versions) => (0,format/* formatBytes */.z3)(versions.reduce((sum, { size }) => sum + (size ?? 0), 0));
function marksOf({ yanked, deleted, unpublished, dropped, size, change }) {
    const missing = size === null && !dropped && change !== 'removed';
    return Object.entries({ yanked, deleted, unpublished, dropped, missing }).flatMap(([mark, isSet]) => isSet && mark !== change ? mark : []);
}
function crateRow([name, versions]) {
    const held = versions.filter(({ dropped }) => !dropped);
    const marks = [...(0,data/* groupBy */.$z)(versions.flatMap(marksOf), (mark) => mark)].map(([mark, all]) => `${all.length} ${mark}`);
    return [
        name,
        (0,format/* count */.U9)(held.length, 'version'),
        held.length > 0 ? `newest ${held.at(-1)?.version}` : '',
        sizeOfAll(versions),
        marks.join(', '),
    ];
}
function listView({ path, snapshot, part, since, versions }) {
    const crates = [...(0,data/* groupBy */.$z)(versions, ({ name }) => name)];
    const held = versions.filter(({ size }) => size !== null);
    const versionRow = (one) => [
        (0,names/* idOf */.TH)(one),
        ...(one.change ? [one.change] : []),
        one.size === null ? '' : (0,format/* formatBytes */.z3)(one.size),
        marksOf(one).join(', '),
    ];
    return {
        verdict: since
            ? `${(0,format/* count */.U9)(versions.length, 'version')} changed since ${since}`
            : `${(0,format/* count */.U9)(held.length, 'version')} of ${(0,format/* count */.U9)(crates.length, 'crate')}, ${sizeOfAll(versions)}`,
        facts: [
            ['Backup', path],
            ['Snapshot', snapshot],
        ],
        sections: [
            part?.of !== undefined || since
                ? { title: 'Versions', items: table(versions.map(versionRow)), whole: true }
                : { title: 'Crates', items: table(crates.map(crateRow)), whole: true },
        ],
    };
}

;// CONCATENATED MODULE: ./src/report/migration-views.ts
// The views of publish, switch and relock.



function publishView(report, ok) {
    const { dryRun } = report;
    const sent = report.versions.filter(({ state }) => state === (dryRun ? 'pending' : 'published'));
    const done = ok
        ? `Migration complete: ${report.published} published, ${report.skipped} already there`
        : 'Migration INCOMPLETE';
    const items = sent.map((item) => `${(0,names/* idOf */.TH)(item)} (${item.rewritten ? 'rewritten' : 'byte for byte'}${item.yanked ? ', yanked' : ''})`);
    const given = dryRun ? 'the account of the token, and those that the backup recorded' : `${report.ownersAdded} added`;
    const owners = report.ownersAdded === undefined ? "the account of the token; --owners adds the source's" : given;
    return {
        verdict: dryRun ? `Dry run: ${(0,format/* count */.U9)(sent.length, 'version')} to publish` : done,
        facts: [
            ['Destination', report.destination],
            ['Versions', report.total],
            [dryRun ? 'To publish' : 'Published', sent.length],
            [dryRun ? 'Archives that change' : 'Archives changed', sent.filter(({ rewritten }) => rewritten).length],
            ['Already there', report.skipped],
            ['Failed or held back', report.versions.filter(({ state }) => state === 'failed' || state === 'held').length],
            ['Owners', owners],
            ['Checksum map', report.mapFile],
            (0,view/* untried */.IM)(dryRun),
        ],
        sections: [
            { title: dryRun ? 'Plan, in order' : 'Published, in order', items },
            { title: dryRun ? 'To yank' : 'Yanked', items: report.yanked, whole: true },
            { title: dryRun ? 'To unyank' : 'Unyanked', items: report.unyanked, whole: true },
            {
                title: "The source's URLs",
                items: report.sourceUrls.map(({ url, reason }) => `${url} (${reason})`),
                whole: true,
            },
        ],
        decides: dryRun,
    };
}
function switchView({ repositories, mentions, dryRun, check, newUrl, diff }, ok) {
    const files = repositories.flatMap(({ path, files: own }) => own.map((file) => (path === '.' ? file : `${path}/${file}`)));
    const outcomes = {
        switched: 'switched',
        pending: 'to switch',
        unchanged: 'nothing to switch',
        refused: 'left untouched',
    };
    const done = dryRun ? `Dry run: ${(0,format/* count */.U9)(files.length, 'file')} to change` : `Switched to ${newUrl}`;
    return {
        verdict: !ok
            ? check
                ? 'NOT switched'
                : 'Switch INCOMPLETE'
            : files.length > 0
                ? done
                : 'Nothing is left to switch',
        facts: repositories.map(({ path, state, files: own }) => [
            path,
            `${own.length > 0 ? `${(0,format/* count */.U9)(own.length, 'file')} ` : ''}${outcomes[state]}`,
        ]),
        sections: [
            { title: 'Changed', items: dryRun || check ? [] : files },
            {
                title: 'Left alone, for you to look at',
                items: mentions.map(({ path, line, what }) => `${path}:${line}: ${what}`),
                whole: true,
            },
        ],
        diff,
        decides: dryRun,
    };
}
function relockView(report, ok) {
    const states = { unchanged: 'nothing to move', refused: 'left untouched' };
    const moved = (amount) => `${(0,format/* count */.U9)(amount, 'pin')} ${report.dryRun ? 'to move' : 'moved'}`;
    return {
        verdict: !ok ? 'Relock INCOMPLETE' : report.dryRun ? 'Dry run: nothing written' : `Locked to ${report.newUrl}`,
        facts: report.lockfiles.map((file) => [file.path, file.state === 'moved' ? moved(file.moved) : states[file.state]]),
        sections: [],
    };
}

;// CONCATENATED MODULE: ./src/report/views.ts
// The view of each command's report.






function plainView(report, ok) {
    if ('settings' in report) {
        const facts = Object.entries(report.settings).map(([name, value]) => [
            name,
            [value].flat().join(', '),
        ]);
        return { verdict: 'The settings are valid', facts, sections: [] };
    }
    switch (report.command) {
        case 'backup':
            return backupView(report, ok);
        case 'add':
            return addView(report, ok);
        case 'verify':
            return verifyView(report, ok);
        case 'publish':
            return publishView(report, ok);
        case 'list':
            return listView(report);
        case 'snapshots':
            return snapshotsView(report);
        case 'restore':
            return restoreView(report, ok);
        case 'history':
            return {
                verdict: `${(0,format/* count */.U9)(report.versions.length, 'version')} in the publish order`,
                facts: [],
                sections: [{ title: 'Publish order', items: report.versions.map(names/* idOf */.TH), whole: true }],
            };
        case 'switch':
            return switchView(report, ok);
        case 'relock':
            return relockView(report, ok);
        case 'export':
            return {
                verdict: ok ? `Export complete: ${(0,format/* count */.U9)(report.total, 'version')}` : 'Export INCOMPLETE',
                facts: [
                    ['Layout', report.layout],
                    ['Folder', report.path],
                    ['Written', report.written],
                    ['Already there', report.skipped],
                ],
                sections: [],
                snippet: report.snippet,
            };
        case 'serve':
            return {
                verdict: `Serving ${(0,format/* count */.U9)(report.total, 'version')} at ${report.url}`,
                facts: [],
                sections: [],
                snippet: report.snippet,
            };
        case 'failover':
            return (0,failover_views/* failoverView */.Ov)(report, ok);
        case 'copy':
            return copyView(report, ok);
        case 'merge':
            return {
                verdict: ok ? `Merge complete: ${(0,format/* count */.U9)(report.shards, 'shard')}` : 'Merge INCOMPLETE',
                facts: [
                    ['Folder', report.path],
                    ['Versions', `${report.total} (${(0,format/* formatBytes */.z3)(report.bytes)})`],
                ],
                sections: [],
            };
    }
}
function withPart(view, part) {
    if (!part)
        return view;
    const needs = part.needed > 0 ? `, and ${part.needed} that they need` : '';
    const fact = [
        ['Part', `${(0,format/* count */.U9)(part.chosen, 'version')} chosen${needs}${part.of === undefined ? '' : `, out of ${part.of}`}`],
    ];
    return {
        ...view,
        verdict: `${view.verdict}; only a part of the ${part.of === undefined ? 'registry' : 'backup'}`,
        facts: [...fact, ...view.facts],
    };
}
function viewOf(report) {
    const { problems } = report;
    const view = withPart(plainView(report, problems.length === 0), 'part' in report ? report.part : undefined);
    return {
        ...view,
        verdict: problems.length > 0 ? `${view.verdict} (${(0,format/* count */.U9)(problems.length, 'problem')})` : view.verdict,
        facts: view.facts.filter(([, value]) => value !== undefined),
        sections: view.sections.filter(({ items }) => items.length > 0),
    };
}


/***/ })

};
