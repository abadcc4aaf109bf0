export const id = 5814;
export const ids = [5814,370];
export const modules = {

/***/ 57174:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   X: () => (/* binding */ startProgram),
/* harmony export */   m: () => (/* binding */ runProgram)
/* harmony export */ });
/* harmony import */ var cross_spawn__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(80546);
/* harmony import */ var cross_spawn__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(cross_spawn__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _text_secrets_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(17216);


/** `spawn`, which on Windows also finds and starts a `.cmd`, as many credential helpers are. */
const startProgram = (cross_spawn__WEBPACK_IMPORTED_MODULE_0___default());
/** Runs a program to its end, with no shell. Rejects only when it cannot start. It is killed after `silenceMs` with no output. */
function runProgram(program, args, { env = (0,_text_secrets_js__WEBPACK_IMPORTED_MODULE_1__/* .childEnvironment */ .Qc)(), input, silenceMs, ...options } = {}) {
    return new Promise((resolve, reject) => {
        const child = startProgram(program, args, { ...options, env, windowsHide: true });
        const output = { stdout: '', stderr: '' };
        const watchdog = silenceMs ? setTimeout(() => child.kill(), silenceMs) : undefined;
        for (const name of ['stdout', 'stderr']) {
            child[name].setEncoding('utf8').on('data', (text) => {
                output[name] += text;
                watchdog?.refresh();
            });
        }
        // A program may exit without reading its input; its exit code tells the story.
        child.stdin.on('error', () => { }).end(input);
        child.once('close', () => clearTimeout(watchdog));
        child.on('error', reject).on('close', (code) => resolve({ code, ...output }));
    });
}


/***/ }),

/***/ 3837:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ parseToml),
/* harmony export */   v: () => (/* binding */ readTomlFile)
/* harmony export */ });
/* harmony import */ var smol_toml__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3292);
/* harmony import */ var _io_limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3748);
/* harmony import */ var _run_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(60716);
/* harmony import */ var _encoding_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(75744);
// Parses TOML, with errors that never quote the text.




function parseToml(text) {
    try {
        return (0,smol_toml__WEBPACK_IMPORTED_MODULE_0__/* .parse */ .qg)(text.replace(/^\uFEFF/, ''), { integersAsBigInt: 'asNeeded' });
    }
    catch (error) {
        if (!(error instanceof smol_toml__WEBPACK_IMPORTED_MODULE_0__/* .TomlError */ .zx))
            throw error;
        // The library's message goes on to quote the text, which may hold a token.
        const reason = error.message.split('\n')[0]?.replace('Invalid TOML document: ', '');
        throw new Error(`invalid TOML at line ${error.line}, column ${error.column} (${reason})`);
    }
}
function readTomlFile(path, what) {
    const { text } = (0,_encoding_js__WEBPACK_IMPORTED_MODULE_3__/* .readTextFile */ .Gu)(path, what, _io_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b1.configFile.bytes);
    try {
        return parseToml(text.replace(/\r\n?/g, '\n'));
    }
    catch (error) {
        throw new _run_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`cannot read ${what} ${path}: ${(0,_run_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(error)}`, 'Correct that line');
    }
}


/***/ }),

/***/ 65614:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S_: () => (/* binding */ variableFor),
/* harmony export */   YN: () => (/* binding */ findCargoFile),
/* harmony export */   hC: () => (/* binding */ CargoConfig),
/* harmony export */   ic: () => (/* binding */ cargoHome),
/* harmony export */   jl: () => (/* binding */ absoluteIndexUrl)
/* harmony export */ });
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(48161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(73136);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_url__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(14377);
/* harmony import */ var _common_data_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(31589);
/* harmony import */ var _common_io_files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(60329);
/* harmony import */ var _common_run_errors_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(60716);
/* harmony import */ var _common_text_secrets_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(17216);
/* harmony import */ var _common_text_toml_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(3837);
// Cargo's own configuration: config.toml up the folders and in CARGO_HOME, credentials.toml, and CARGO_* variables.









/** Cargo prefers the older name without an extension when both exist. */
function findCargoFile(folder, name) {
    return [(0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, name), (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, `${name}.toml`)].find((path) => (0,_common_io_files_js__WEBPACK_IMPORTED_MODULE_4__/* .sizeOf */ .$d)(path) !== undefined);
}
/** A file, then those it includes, highest priority first. */
function readLayers(path, seen = []) {
    if (path === undefined || seen.includes(path))
        return [];
    const value = (0,_common_text_toml_js__WEBPACK_IMPORTED_MODULE_7__/* .readTomlFile */ .v)(path, "Cargo's configuration file");
    const included = (0,_common_data_js__WEBPACK_IMPORTED_MODULE_8__/* .asArray */ ._j)(value.include).flatMap((entry) => {
        const target = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(path), (0,_common_data_js__WEBPACK_IMPORTED_MODULE_8__/* .asString */ .oJ)(entry) ?? (0,_common_data_js__WEBPACK_IMPORTED_MODULE_8__/* .asString */ .oJ)((0,_common_data_js__WEBPACK_IMPORTED_MODULE_8__/* .asTable */ .fO)(entry).path) ?? '');
        return (0,_common_data_js__WEBPACK_IMPORTED_MODULE_8__/* .asTable */ .fO)(entry).optional && (0,_common_io_files_js__WEBPACK_IMPORTED_MODULE_4__/* .sizeOf */ .$d)(target) === undefined ? [] : [target];
    });
    return [
        { value, base: (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(path)), file: path },
        ...included.reverse().flatMap((file) => readLayers(file, [...seen, path])),
    ];
}
/** A value of cargo's `--config`: a file, or else one setting. */
function overrideLayers(value) {
    if ((0,_common_io_files_js__WEBPACK_IMPORTED_MODULE_4__/* .sizeOf */ .$d)(value) !== undefined)
        return readLayers((0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(value));
    try {
        return [{ value: (0,_common_text_toml_js__WEBPACK_IMPORTED_MODULE_7__/* .parseToml */ .M)(value), base: process.cwd(), file: '--config' }];
    }
    catch (error) {
        throw new _common_run_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .UsageError */ .eb(`cannot read a value of --config: it is no file, and ${(0,_common_run_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .messageOf */ .bD)(error)}`, 'Correct it');
    }
}
function variableFor(key) {
    return `CARGO_${key.join('_').toUpperCase().replace(/[-.]/g, '_')}`;
}
function words(value) {
    return typeof value === 'string' ? value.split(/\s+/).filter(Boolean) : (0,_common_data_js__WEBPACK_IMPORTED_MODULE_8__/* .asStrings */ .P7)(value);
}
/** Cargo reads `file:../index` and `../index` from the folder that the setting is for. */
function absoluteIndexUrl(url, base) {
    return /^(file:(?!\/\/)|\.\.?\/)/.test(url) ? new URL(url, (0,node_url__WEBPACK_IMPORTED_MODULE_2__.pathToFileURL)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(base, '/'))).href : url;
}
const cargoHome = () => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(process.env.CARGO_HOME || (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)((0,node_os__WEBPACK_IMPORTED_MODULE_0__.homedir)(), '.cargo'));
class CargoConfig {
    /** Highest priority first. */
    #layers;
    /** How many of them are from `--config`, and so come before the variables too. */
    #overrides;
    #env = process.env;
    /** The configuration that cargo has when it is started in `cwd`, with these values of `--config`. */
    constructor(cwd = process.cwd(), overrides = []) {
        const given = overrides.toReversed().flatMap(overrideLayers);
        this.#overrides = given.length;
        const home = cargoHome();
        const folders = (0,_common_io_files_js__WEBPACK_IMPORTED_MODULE_4__/* .upFrom */ .c9)(cwd).map((folder) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, '.cargo'));
        this.#layers = [
            ...given,
            ...readLayers(findCargoFile(home, 'credentials')),
            ...(0,_common_data_js__WEBPACK_IMPORTED_MODULE_8__/* .unique */ .Am)([...folders, home]).flatMap((folder) => readLayers(findCargoFile(folder, 'config'))),
        ];
    }
    #all(key) {
        const inFiles = this.#layers.map(({ value, base, file }) => ({
            value: key.reduce((table, part) => (0,_common_data_js__WEBPACK_IMPORTED_MODULE_8__/* .asTable */ .fO)(table)[part], value),
            base,
            file,
        }));
        const inVariable = { value: this.#env[variableFor(key)] || undefined, base: process.cwd() };
        return [...inFiles.slice(0, this.#overrides), inVariable, ...inFiles.slice(this.#overrides)].filter(({ value }) => value !== undefined);
    }
    string(...key) {
        return (0,_common_data_js__WEBPACK_IMPORTED_MODULE_8__/* .asString */ .oJ)(this.#all(key)[0]?.value);
    }
    /** Names a setting and where it was found, for an error. */
    whereIs(...key) {
        const file = this.#all(key)[0]?.file;
        return file ? `${key.join('.')} in ${file}` : `the environment variable ${variableFor(key)}`;
    }
    path(...key) {
        const [setting] = this.#all(key);
        return typeof setting?.value === 'string' ? (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(setting.base, setting.value) : undefined;
    }
    /** A program and its arguments, written as an array or as one string. */
    command(...key) {
        const [setting] = this.#all(key);
        return setting && { value: words(setting.value), base: setting.base };
    }
    /** The items of a list that every layer adds to, highest priority first. */
    list(...key) {
        return this.#all(key).flatMap(({ value, base }) => words(value)
            .reverse()
            .map((item) => ({ value: words(item), base })));
    }
    #tableKeys(table) {
        return (0,_common_data_js__WEBPACK_IMPORTED_MODULE_8__/* .unique */ .Am)(this.#layers.flatMap(({ value }) => Object.keys((0,_common_data_js__WEBPACK_IMPORTED_MODULE_8__/* .asTable */ .fO)(value[table]))));
    }
    get sources() {
        return this.#tableKeys('source').map((name) => ({
            name,
            url: name === 'crates-io' ? _cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_3__/* .CRATES_IO */ .UO : this.string('source', name, 'registry'),
            replaceWith: this.string('source', name, 'replace-with'),
            file: this.#all(['source', name])[0]?.file,
        }));
    }
    get isOffline() {
        return String(this.#all(['net', 'offline'])[0]?.value) === 'true';
    }
    /** Whether only the configuration in Cargo's home, which all projects share, names this registry. */
    isOnlyInHome(name) {
        return this.#all(['registries', name, 'index']).every(({ file }) => file !== undefined && (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(file) === cargoHome());
    }
    indexOf(name) {
        const [setting] = this.#all(['registries', name, 'index']);
        const url = (0,_common_data_js__WEBPACK_IMPORTED_MODULE_8__/* .asString */ .oJ)(setting?.value)?.trim();
        return url && absoluteIndexUrl((0,_common_text_secrets_js__WEBPACK_IMPORTED_MODULE_6__/* .hideUrlCredentials */ .y0)(url), setting?.base ?? '');
    }
    registryNames() {
        const inFiles = this.#tableKeys('registries');
        const inVariables = Object.keys(this.#env).flatMap((variable) => {
            const name = /^CARGO_REGISTRIES_(.+)_INDEX$/.exec(variable)?.[1];
            if (!name)
                return [];
            return inFiles.find((known) => variableFor(['registries', known, 'index']) === variable) ?? name.toLowerCase();
        });
        return (0,_common_data_js__WEBPACK_IMPORTED_MODULE_8__/* .unique */ .Am)([...inVariables, ...inFiles]).filter((name) => this.indexOf(name));
    }
    /** The names that have this URL. As in Cargo, those from variables hide those from files. */
    namesOf(url) {
        const narrow = (all, isBetter) => all.some(isBetter) ? all.filter(isBetter) : all;
        const isVariable = (name) => Boolean(this.#env[variableFor(['registries', name, 'index'])]);
        const alike = this.registryNames().filter((name) => (0,_cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_3__/* .canonicalUrl */ .W3)(this.indexOf(name) ?? '') === (0,_cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_3__/* .canonicalUrl */ .W3)(url));
        const names = narrow(narrow(alike, (name) => (0,_cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_3__/* .cargoIdentity */ .Nw)(this.indexOf(name) ?? '') === (0,_cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_3__/* .cargoIdentity */ .Nw)(url)), isVariable);
        return { names, inVariables: names.some(isVariable) };
    }
    nameOf(url) {
        const { names } = this.namesOf(url);
        if (names.length < 2)
            return names[0];
        throw new _common_run_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .UsageError */ .eb(`cannot tell which token is for ${url}: Cargo's configuration calls it ${names.join(' and ')}`, 'Name the registry that you mean');
    }
    /** The source that stands in for this registry when Cargo builds. */
    replacementOf(name, url) {
        const isThisRegistry = (source) => source === name || (0,_cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_3__/* .canonicalUrl */ .W3)(this.string('source', source, 'registry') ?? '') === (0,_cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_3__/* .canonicalUrl */ .W3)(url);
        return this.#tableKeys('source')
            .filter(isThisRegistry)
            .map((source) => this.string('source', source, 'replace-with'))
            .find(Boolean);
    }
}


/***/ }),

/***/ 70370:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  A: () => (/* binding */ pLimit)
});

// UNUSED EXPORTS: limitFunction

;// CONCATENATED MODULE: ./node_modules/yocto-queue/index.js
/*
How it works:
`this.#head` is an instance of `Node` which keeps track of its current value and nests another instance of `Node` that keeps the value that comes after it. When a value is provided to `.enqueue()`, the code needs to iterate through `this.#head`, going deeper and deeper to find the last value. However, iterating through every single item is slow. This problem is solved by saving a reference to the last value as `this.#tail` so that it can reference it to add a new value.
*/

class Node {
	value;
	next;

	constructor(value) {
		this.value = value;
	}
}

class Queue {
	#head;
	#tail;
	#size;

	constructor() {
		this.clear();
	}

	enqueue(value) {
		const node = new Node(value);

		if (this.#head) {
			this.#tail.next = node;
			this.#tail = node;
		} else {
			this.#head = node;
			this.#tail = node;
		}

		this.#size++;
	}

	dequeue() {
		const current = this.#head;
		if (!current) {
			return;
		}

		this.#head = this.#head.next;
		this.#size--;

		// Clean up tail reference when queue becomes empty
		if (!this.#head) {
			this.#tail = undefined;
		}

		return current.value;
	}

	peek() {
		if (!this.#head) {
			return;
		}

		return this.#head.value;

		// TODO: Node.js 18.
		// return this.#head?.value;
	}

	clear() {
		this.#head = undefined;
		this.#tail = undefined;
		this.#size = 0;
	}

	get size() {
		return this.#size;
	}

	* [Symbol.iterator]() {
		let current = this.#head;

		while (current) {
			yield current.value;
			current = current.next;
		}
	}

	* drain() {
		while (this.#head) {
			yield this.dequeue();
		}
	}
}

;// CONCATENATED MODULE: ./node_modules/p-limit/index.js


function pLimit(concurrency) {
	let rejectOnClear = false;

	if (typeof concurrency === 'object') {
		({concurrency, rejectOnClear = false} = concurrency);
	}

	validateConcurrency(concurrency);

	if (typeof rejectOnClear !== 'boolean') {
		throw new TypeError('Expected `rejectOnClear` to be a boolean');
	}

	const queue = new Queue();
	let activeCount = 0;

	const resumeNext = () => {
		// Process the next queued function if we're under the concurrency limit
		if (activeCount < concurrency && queue.size > 0) {
			activeCount++;
			queue.dequeue().run();
		}
	};

	const next = () => {
		activeCount--;
		resumeNext();
	};

	const run = async (function_, resolve, arguments_) => {
		// Execute the function and capture the result promise
		const result = (async () => function_(...arguments_))();

		// Resolve immediately with the promise (don't wait for completion)
		resolve(result);

		// Wait for the function to complete (success or failure)
		// We catch errors here to prevent unhandled rejections,
		// but the original promise rejection is preserved for the caller
		try {
			await result;
		} catch {}

		// Decrement active count and process next queued function
		next();
	};

	const enqueue = (function_, resolve, reject, arguments_) => {
		const queueItem = {reject};

		// Queue the internal resolve function instead of the run function
		// to preserve the asynchronous execution context.
		new Promise(internalResolve => { // eslint-disable-line promise/param-names
			queueItem.run = internalResolve;
			queue.enqueue(queueItem);
		}).then(run.bind(undefined, function_, resolve, arguments_)); // eslint-disable-line promise/prefer-await-to-then

		// Start processing immediately if we haven't reached the concurrency limit
		if (activeCount < concurrency) {
			resumeNext();
		}
	};

	const generator = (function_, ...arguments_) => new Promise((resolve, reject) => {
		enqueue(function_, resolve, reject, arguments_);
	});

	Object.defineProperties(generator, {
		activeCount: {
			get: () => activeCount,
		},
		pendingCount: {
			get: () => queue.size,
		},
		clearQueue: {
			value() {
				if (!rejectOnClear) {
					queue.clear();
					return;
				}

				const abortError = AbortSignal.abort().reason;

				while (queue.size > 0) {
					queue.dequeue().reject(abortError);
				}
			},
		},
		concurrency: {
			get: () => concurrency,

			set(newConcurrency) {
				validateConcurrency(newConcurrency);
				concurrency = newConcurrency;

				queueMicrotask(() => {
					// eslint-disable-next-line no-unmodified-loop-condition
					while (activeCount < concurrency && queue.size > 0) {
						resumeNext();
					}
				});
			},
		},
		map: {
			async value(iterable, function_) {
				const promises = [];

				try {
					Array.from(iterable, (value, index) => {
						const promise = generator(function_, value, index);
						promises.push(promise);
						return promise;
					});
				} catch (error) {
					// The iterable threw, so `Promise.all` never observes the already scheduled promises. Observe them here to avoid unhandled rejections.
					for (const promise of promises) {
						promise.catch(() => {}); // eslint-disable-line promise/prefer-await-to-then
					}

					throw error;
				}

				return Promise.all(promises);
			},
		},
	});

	return generator;
}

function limitFunction(function_, options) {
	const limit = pLimit(options);

	const limitedFunction = (...arguments_) => limit(() => function_(...arguments_));
	Object.defineProperty(limitedFunction, 'clearQueue', {
		value: limit.clearQueue,
	});

	return limitedFunction;
}

function validateConcurrency(concurrency) {
	if (!((Number.isInteger(concurrency) || concurrency === Number.POSITIVE_INFINITY) && concurrency > 0)) {
		throw new TypeError('Expected `concurrency` to be a number from 1 and up');
	}
}


/***/ })

};
