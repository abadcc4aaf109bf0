export const id = 3825;
export const ids = [3825];
export const modules = {

/***/ 53825:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   takeFromSources: () => (/* binding */ takeFromSources)
/* harmony export */ });
/* harmony import */ var _cargo_index_file_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(61735);
/* harmony import */ var _cargo_names_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(1748);
/* harmony import */ var _cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(14377);
/* harmony import */ var _common_data_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(31589);
/* harmony import */ var _common_run_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(60716);
/* harmony import */ var _common_text_format_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(71766);
/* harmony import */ var _common_text_secrets_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(17216);
/* harmony import */ var _store_backup_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(30067);
/* harmony import */ var _store_selection_choose_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(73523);
/* harmony import */ var _store_state_runs_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(5009);
/* harmony import */ var _store_state_state_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(12830);
/* harmony import */ var _cache_config_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(62017);
/* harmony import */ var _line_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(22065);
/* harmony import */ var _live_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(55289);
/* harmony import */ var _sources_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(89029);
// Takes the pins that the registry did not give from the sources, each from the first that has it.















class Search {
    taken;
    /** Whether a backup of this very registry has been read. */
    hasOwnBackup = false;
    #use;
    #fallback;
    #keep;
    constructor(use, pins, fallback, keep) {
        this.taken = { lacks: new Map(pins.map((pin) => [pin, []])), unopened: [], isCovered: false, config: undefined };
        this.#use = use;
        this.#fallback = fallback;
        this.#keep = keep;
    }
    #found(pin, given, payload, source) {
        const urls = [...this.#use.urls, ...(source.backup?.state.sources ?? []), ...this.#fallback.urls];
        const line = (0,_line_js__WEBPACK_IMPORTED_MODULE_9__.soundLine)(pin, given, payload, urls, this.#fallback.events);
        if (line) {
            this.taken.lacks.delete(pin);
            this.#keep(pin, line, payload, source);
        }
        else
            this.note(pin, `has no index line in ${source.name}`);
    }
    note(pin, why) {
        this.taken.lacks.get(pin)?.push(why);
    }
    async inBackup(backup, source) {
        const [{ state, where }, { taken }] = [backup, this];
        const how = (0,_sources_js__WEBPACK_IMPORTED_MODULE_11__/* .covers */ .hU)(backup, this.#use, this.#fallback.urls);
        taken.isCovered ||= how !== undefined;
        // The backup's config.json goes into the cache only if it is this very registry's, since cargo sends its token to the
        // hosts that the file names. One whose credentials were taken out for storage is of no use.
        const config = (0,_common_text_secrets_js__WEBPACK_IMPORTED_MODULE_3__/* .isRedacted */ .vX)(state.config ?? '') ? undefined : (0,_cargo_index_file_js__WEBPACK_IMPORTED_MODULE_12__/* .parseIndexConfig */ .gA)(state.config ?? '');
        const isOwn = new _cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_0__/* .RegistrySet */ .uD(state.sources.slice(-1)).has(this.#use.url);
        if (config && isOwn && !(0,_cache_config_js__WEBPACK_IMPORTED_MODULE_8__/* .isRegistrysOwn */ .Ng)(taken.config))
            taken.config = config.text;
        const lacking = taken.lacks.size;
        if (how) {
            for (const { subject, cause } of backup.gaps)
                this.#fallback.events.warn(`${subject}: ${cause}.`);
            if ((0,_store_state_runs_js__WEBPACK_IMPORTED_MODULE_6__/* .isPart */ .QR)(state))
                this.#fallback.events.warn(`${where} is only a chosen part of the registry.`);
        }
        // A lockfile may give a pin no checksum. Another registry could have other bytes under that name and version, so
        // such a pin is taken only from this registry's own backup.
        const byArchive = (0,_common_data_js__WEBPACK_IMPORTED_MODULE_13__/* .groupBy */ .$z)(taken.lacks.keys(), (pin) => pin.checksum || how ? (0,_store_selection_choose_js__WEBPACK_IMPORTED_MODULE_5__/* .pinnedArchive */ .rI)(state, pin) : undefined);
        for (const pin of byArchive.get(undefined) ?? []) {
            const isOther = (0,_store_state_state_js__WEBPACK_IMPORTED_MODULE_7__/* .versionsIn */ .ud)(state, [pin.name.toLowerCase()]).some((held) => (0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_14__/* .idOf */ .TH)(held) === (0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_14__/* .idOf */ .TH)(pin));
            this.note(pin, `${isOther ? 'has another checksum in' : 'is not in'} the backup ${where}`);
        }
        const lineOf = (0,_store_state_state_js__WEBPACK_IMPORTED_MODULE_7__/* .lineFinder */ .ze)(state);
        await backup.read([...byArchive.keys()].filter((archive) => archive !== undefined), (archive, found) => {
            for (const pin of byArchive.get(archive) ?? [])
                if ((0,_store_backup_js__WEBPACK_IMPORTED_MODULE_4__/* .isFault */ .Zh)(found))
                    this.note(pin, `is ${found.kind} in the backup ${where}`);
                else
                    this.#found(pin, lineOf(archive), found, source);
        });
        if (config && how && taken.lacks.size < lacking)
            taken.config ??= (0,_cache_config_js__WEBPACK_IMPORTED_MODULE_8__/* .provisionalConfig */ .RR)(config.dl);
        this.hasOwnBackup ||= how !== undefined;
    }
    async inLive(url, source) {
        const [{ uses, events }, use, { taken }] = [this.#fallback, this.#use, this];
        const wants = [...taken.lacks.keys()].flatMap((pin) => ((0,_sources_js__WEBPACK_IMPORTED_MODULE_11__/* .mayAsk */ .Nh)(url, pin, use, uses) ? { pin } : []));
        if (wants.length === 0)
            return;
        taken.isCovered = true;
        const isNeeded = use.isNeeded && new _cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_0__/* .RegistrySet */ .uD([url]).has(use.url);
        const live = new _live_js__WEBPACK_IMPORTED_MODULE_10__.LiveRegistry({ url, config: use.config, isNeeded }, { retries: 3 }, events);
        const troubles = await live
            .fetch(wants, (pin, line, payload) => this.#found(pin, line, payload, source))
            .finally(() => live.close());
        taken.config ??= live.config && (0,_cache_config_js__WEBPACK_IMPORTED_MODULE_8__/* .provisionalConfig */ .RR)(live.config.dl);
        for (const [{ pin }, { isAbsence }] of troubles)
            this.note(pin, `${isAbsence ? 'is not at' : 'cannot be had from'} ${url}`);
        const failed = [...troubles].filter(([, { isAbsence, hasOtherBytes }]) => !isAbsence || hasOtherBytes);
        if (failed[0])
            events.warn(`passing over ${url} for ${(0,_common_text_format_js__WEBPACK_IMPORTED_MODULE_2__/* .some */ .zN)(failed.map(([{ pin }]) => (0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_14__/* .idOf */ .TH)(pin)))}: ${failed[0][1].cause}.`);
    }
}
async function takeFromSources(use, pins, fallback, keep) {
    const search = new Search(use, pins, fallback, keep);
    const { taken } = search;
    const failed = [];
    for (const source of fallback.sources) {
        if (taken.lacks.size === 0)
            break;
        // A mirror may also hold private crates, which the lockfile gives to crates.io. The mirror's backup supplies those
        // first. If that may be one that did not open, crates.io is not asked, since it would hear their names.
        if (source.url && (0,_cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_0__/* .isCratesIo */ .DV)(source.url) && failed.length > 0 && !search.hasOwnBackup)
            continue;
        if (source.url)
            await search.inLive(source.url, source);
        else {
            const backup = await source.open();
            const cause = typeof backup === 'string'
                ? backup
                : await search.inBackup(backup, source).catch((error) => (0,_common_run_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .explain */ .WE)(error).message);
            if (cause)
                failed.push(cause);
        }
    }
    const isAnothers = taken.lacks.size === 0 || search.hasOwnBackup;
    for (const cause of isAnothers ? failed : [])
        fallback.events.warn(`passing over a backup: ${cause}`);
    return { ...taken, unopened: isAnothers ? [] : failed };
}


/***/ }),

/***/ 73523:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   IP: () => (/* binding */ meetsWish),
/* harmony export */   Sw: () => (/* binding */ choose),
/* harmony export */   V1: () => (/* binding */ ownPins),
/* harmony export */   rI: () => (/* binding */ pinnedArchive)
/* harmony export */ });
/* harmony import */ var _cargo_names_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(1748);
/* harmony import */ var _cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(14377);
/* harmony import */ var _cargo_requirement_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(59875);
/* harmony import */ var _common_data_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(31589);
/* harmony import */ var _common_text_format_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(71766);
/* harmony import */ var _state_state_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(12830);
/* harmony import */ var _state_union_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(38632);
/* harmony import */ var _name_list_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(16930);
// The one selection of versions, for every command that reads a backup: by name, by requirement, or by a lockfile's pins.








const pinnedArchive = (state, { name, version, checksum }) => checksum
    ? (0,_state_state_js__WEBPACK_IMPORTED_MODULE_3__/* .findArchive */ .YT)(state, { name, version, cksum: checksum })
    : (0,_state_state_js__WEBPACK_IMPORTED_MODULE_3__/* .versionsIn */ .ud)(state, [name.toLowerCase()]).find((one) => one.name === name && one.version === version);
/** The pins from this registry. It may have had other URLs, which a pin with a checksum that the backup has gives away. */
function ownPins(state, pins, urls, replacesCratesIo = false) {
    const proved = pins.filter((pin) => pin.checksum && !(0,_cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_0__/* .isCratesIo */ .DV)(pin.registry) && pinnedArchive(state, pin));
    const own = new _cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_0__/* .RegistrySet */ .uD([
        ...state.sources,
        ...urls,
        ...proved.map(({ registry }) => registry),
        ...(replacesCratesIo ? [_cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_0__/* .CRATES_IO */ .UO] : []),
    ]);
    return pins.filter(({ registry, unused }) => !unused && own.has(registry));
}
/** Unlike in a manifest, a bare version means just that one. */
function meetsWish({ requirement }) {
    if (requirement === undefined)
        return () => true;
    return (0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_6__/* .isVersion */ .lF)(requirement)
        ? (version) => [version, (0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_6__/* .withoutBuildMetadata */ .oz)(version)].includes(requirement)
        : (0,_cargo_requirement_js__WEBPACK_IMPORTED_MODULE_1__/* .matcher */ .jN)(requirement);
}
function versionsFor(state, wish) {
    const { name, requirement } = wish;
    const all = (0,_state_state_js__WEBPACK_IMPORTED_MODULE_3__/* .versionsIn */ .ud)(state, [name.toLowerCase()]);
    if (all.length === 0) {
        const near = (0,_common_text_format_js__WEBPACK_IMPORTED_MODULE_2__/* .nearestName */ .qb)(name, [...state.crates.values()].flatMap(({ versions }) => versions[0]?.name ?? []));
        return {
            kind: 'missing',
            lacks: name,
            subject: name,
            cause: `the backup has no such crate${near ? `. Did you mean ${near}?` : ''}`,
        };
    }
    if (requirement === undefined)
        return all;
    const meets = meetsWish(wish);
    const found = all.filter(({ version }) => meets(version));
    const newest = all
        .map(({ version }) => version)
        .sort(_cargo_requirement_js__WEBPACK_IMPORTED_MODULE_1__/* .compareVersions */ .Zy)
        .reverse();
    return found.length > 0
        ? found
        : {
            kind: 'missing',
            lacks: name,
            subject: (0,_name_list_js__WEBPACK_IMPORTED_MODULE_5__/* .describeWish */ .$m)(wish),
            cause: `the backup has no such version, only ${(0,_common_text_format_js__WEBPACK_IMPORTED_MODULE_2__/* .some */ .zN)(newest)}`,
        };
}
function choose(state, { wishes, lockfiles, urls }) {
    const chosen = { versions: new Map(), problems: [] };
    for (const wish of wishes) {
        const found = versionsFor(state, wish);
        if (Array.isArray(found))
            for (const version of found)
                chosen.versions.set((0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_6__/* .idOf */ .TH)(version), undefined);
        else
            chosen.problems.push(found);
    }
    for (const { path, pins, replacesCratesIo } of lockfiles) {
        const own = ownPins(state, pins, urls, replacesCratesIo);
        const registries = (0,_common_data_js__WEBPACK_IMPORTED_MODULE_7__/* .unique */ .Am)(pins.map(({ registry }) => registry));
        if (own.length === 0)
            chosen.problems.push({
                kind: 'missing',
                subject: path,
                cause: `it pins nothing from ${(0,_state_union_js__WEBPACK_IMPORTED_MODULE_4__/* .registryOf */ .Fv)(state) ?? 'this registry'}${registries.length > 0 ? `, only from ${registries.join(' and ')}` : ', nor from any other'}. Check that this is its backup`,
            });
        for (const pin of own) {
            const archive = pinnedArchive(state, pin);
            const isHeld = (0,_state_state_js__WEBPACK_IMPORTED_MODULE_3__/* .findVersion */ .Am)(state, pin) !== undefined;
            if (archive)
                chosen.versions.set((0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_6__/* .idOf */ .TH)(pin), archive);
            else
                chosen.problems.push({
                    kind: 'missing',
                    lacks: pin.name,
                    subject: (0,_cargo_names_js__WEBPACK_IMPORTED_MODULE_6__/* .idOf */ .TH)(pin),
                    cause: `${path} pins it, and the backup ${isHeld ? 'has it only with another checksum' : 'does not have it'}`,
                });
        }
    }
    return chosen;
}


/***/ })

};
