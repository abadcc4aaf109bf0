export const id = 8264;
export const ids = [8264];
export const modules = {

/***/ 68264:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   STRENGTH: () => (/* binding */ STRENGTH),
/* harmony export */   VersionTable: () => (/* binding */ VersionTable),
/* harmony export */   orderVersions: () => (/* binding */ orderVersions)
/* harmony export */ });
/* harmony import */ var _common_data_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(31589);
/* harmony import */ var _requirement_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(59875);
// Puts versions after what they need, and breaks each cycle at its weakest link.


const STRENGTH = { ascending: 0, dev: 1, pinned: 2, required: 3 };
/** Versions by crate, lowest first. */
class VersionTable {
    byName;
    #matches = new Map();
    constructor(items) {
        this.byName = (0,_common_data_js__WEBPACK_IMPORTED_MODULE_1__/* .groupBy */ .$z)(items, (item) => item.name);
        for (const list of this.byName.values())
            list.sort((a, b) => (0,_requirement_js__WEBPACK_IMPORTED_MODULE_0__/* .compareVersions */ .Zy)(a.version, b.version));
    }
    matching(name, requirement) {
        const list = this.byName.get(name);
        if (!list)
            return [];
        const key = `${name} ${requirement}`;
        let found = this.#matches.get(key);
        if (!found) {
            const meets = (0,_requirement_js__WEBPACK_IMPORTED_MODULE_0__/* .matcher */ .jN)(requirement);
            found = list.filter((item) => meets(item.version));
            this.#matches.set(key, found);
        }
        return found;
    }
}
const NONE = [];
/** The order of `items` breaks ties. `needsOf` is called once for each, and needs outside `items` are ignored. */
function orderVersions(items, needsOf) {
    const nodes = new Map();
    for (const item of items)
        nodes.set(item, {
            item,
            edges: NONE,
            lower: undefined,
            higher: undefined,
            done: false,
            depth: undefined,
            cursor: -1,
        });
    for (const list of new VersionTable(items).byName.values()) {
        for (let position = 1; position < list.length; position++) {
            const lower = nodes.get(list[position - 1]);
            lower.higher = nodes.get(list[position]);
            lower.higher.lower = lower;
        }
    }
    const link = (node) => {
        const needs = needsOf(node.item).flatMap(({ on, strength }) => {
            const target = nodes.get(on);
            return target && target !== node ? { on: target, strength } : [];
        });
        node.edges = [...(node.lower ? [{ on: node.lower, strength: STRENGTH.ascending }] : []), ...needs, ...node.edges];
        node.cursor = 0;
    };
    const order = [];
    const tried = new Map();
    for (const root of nodes.values()) {
        if (root.done)
            continue;
        const stack = [root];
        root.depth = 0;
        for (let node = stack.at(-1); node; node = stack.at(-1)) {
            if (node.cursor < 0)
                link(node);
            const next = node.edges[node.cursor]?.on;
            if (!next) {
                node.done = true;
                node.edges = NONE;
                order.push(node.item);
                stack.pop();
            }
            else if (next.done)
                node.cursor++;
            else if (next.depth === undefined)
                next.depth = stack.push(next) - 1;
            else
                breakCycle(stack, next.depth, tried);
        }
    }
    return order;
}
/** Drops the weakest edge of the cycle at the top of the stack, and unwinds to the node that had it. */
function breakCycle(stack, start, tried) {
    const followed = (node) => node.edges[node.cursor];
    const weakest = stack.slice(start).reduce((a, b) => (followed(b).strength <= followed(a).strength ? b : a));
    const dropped = followed(weakest);
    weakest.edges = weakest.edges.toSpliced(weakest.cursor, 1);
    for (const node of stack.splice(weakest.depth + 1))
        node.depth = undefined;
    if (dropped.strength !== STRENGTH.ascending)
        return;
    // One version goes out of turn; its neighbours should still ascend.
    for (const [node, on] of [
        [weakest, dropped.on.lower],
        [weakest.higher, dropped.on],
    ]) {
        if (!node || !on || tried.get(node)?.has(on))
            continue;
        tried.set(node, (tried.get(node) ?? new Set()).add(on));
        node.edges = [...node.edges, { on, strength: STRENGTH.ascending }];
    }
}


/***/ })

};
