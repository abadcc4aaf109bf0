export const id = 3199;
export const ids = [3199];
export const modules = {

/***/ 70298:
/***/ ((module) => {

// A simple implementation of make-array
function makeArray (subject) {
  return Array.isArray(subject)
    ? subject
    : [subject]
}

const EMPTY = ''
const SPACE = ' '
const ESCAPE = '\\'
const REGEX_TEST_BLANK_LINE = /^\s+$/
const REGEX_INVALID_TRAILING_BACKSLASH = /(?:[^\\]|^)\\$/
const REGEX_REPLACE_LEADING_EXCAPED_EXCLAMATION = /^\\!/
const REGEX_REPLACE_LEADING_EXCAPED_HASH = /^\\#/
const REGEX_SPLITALL_CRLF = /\r?\n/g
// /foo,
// ./foo,
// ../foo,
// .
// ..
const REGEX_TEST_INVALID_PATH = /^\.*\/|^\.+$/

const SLASH = '/'

// Do not use ternary expression here, since "istanbul ignore next" is buggy
let TMP_KEY_IGNORE = 'node-ignore'
/* istanbul ignore else */
if (typeof Symbol !== 'undefined') {
  TMP_KEY_IGNORE = Symbol.for('node-ignore')
}
const KEY_IGNORE = TMP_KEY_IGNORE

const define = (object, key, value) =>
  Object.defineProperty(object, key, {value})

const REGEX_REGEXP_RANGE = /([0-z])-([0-z])/g

const RETURN_FALSE = () => false

// Sanitize the range of a regular expression
// The cases are complicated, see test cases for details
const sanitizeRange = range => range.replace(
  REGEX_REGEXP_RANGE,
  (match, from, to) => from.charCodeAt(0) <= to.charCodeAt(0)
    ? match
    // Invalid range (out of order) which is ok for gitignore rules but
    //   fatal for JavaScript regular expression, so eliminate it.
    : EMPTY
)

// See fixtures #59
const cleanRangeBackSlash = slashes => {
  const {length} = slashes
  return slashes.slice(0, length - length % 2)
}

// > If the pattern ends with a slash,
// > it is removed for the purpose of the following description,
// > but it would only find a match with a directory.
// > In other words, foo/ will match a directory foo and paths underneath it,
// > but will not match a regular file or a symbolic link foo
// >  (this is consistent with the way how pathspec works in general in Git).
// '`foo/`' will not match regular file '`foo`' or symbolic link '`foo`'
// -> ignore-rules will not deal with it, because it costs extra `fs.stat` call
//      you could use option `mark: true` with `glob`

// '`foo/`' should not continue with the '`..`'
const REPLACERS = [

  [
    // remove BOM
    // TODO:
    // Other similar zero-width characters?
    /^\uFEFF/,
    () => EMPTY
  ],

  // > Trailing spaces are ignored unless they are quoted with backslash ("\")
  [
    // (a\ ) -> (a )
    // (a  ) -> (a)
    // (a ) -> (a)
    // (a \ ) -> (a  )
    /((?:\\\\)*?)(\\?\s+)$/,
    (_, m1, m2) => m1 + (
      m2.indexOf('\\') === 0
        ? SPACE
        : EMPTY
    )
  ],

  // replace (\ ) with ' '
  // (\ ) -> ' '
  // (\\ ) -> '\\ '
  // (\\\ ) -> '\\ '
  [
    /(\\+?)\s/g,
    (_, m1) => {
      const {length} = m1
      return m1.slice(0, length - length % 2) + SPACE
    }
  ],

  // Escape metacharacters
  // which is written down by users but means special for regular expressions.

  // > There are 12 characters with special meanings:
  // > - the backslash \,
  // > - the caret ^,
  // > - the dollar sign $,
  // > - the period or dot .,
  // > - the vertical bar or pipe symbol |,
  // > - the question mark ?,
  // > - the asterisk or star *,
  // > - the plus sign +,
  // > - the opening parenthesis (,
  // > - the closing parenthesis ),
  // > - and the opening square bracket [,
  // > - the opening curly brace {,
  // > These special characters are often called "metacharacters".
  [
    /[\\$.|*+(){^]/g,
    match => `\\${match}`
  ],

  [
    // > a question mark (?) matches a single character
    /(?!\\)\?/g,
    () => '[^/]'
  ],

  // leading slash
  [

    // > A leading slash matches the beginning of the pathname.
    // > For example, "/*.c" matches "cat-file.c" but not "mozilla-sha1/sha1.c".
    // A leading slash matches the beginning of the pathname
    /^\//,
    () => '^'
  ],

  // replace special metacharacter slash after the leading slash
  [
    /\//g,
    () => '\\/'
  ],

  [
    // > A leading "**" followed by a slash means match in all directories.
    // > For example, "**/foo" matches file or directory "foo" anywhere,
    // > the same as pattern "foo".
    // > "**/foo/bar" matches file or directory "bar" anywhere that is directly
    // >   under directory "foo".
    // Notice that the '*'s have been replaced as '\\*'
    /^\^*\\\*\\\*\\\//,

    // '**/foo' <-> 'foo'
    () => '^(?:.*\\/)?'
  ],

  // starting
  [
    // there will be no leading '/'
    //   (which has been replaced by section "leading slash")
    // If starts with '**', adding a '^' to the regular expression also works
    /^(?=[^^])/,
    function startingReplacer () {
      // If has a slash `/` at the beginning or middle
      return !/\/(?!$)/.test(this)
        // > Prior to 2.22.1
        // > If the pattern does not contain a slash /,
        // >   Git treats it as a shell glob pattern
        // Actually, if there is only a trailing slash,
        //   git also treats it as a shell glob pattern

        // After 2.22.1 (compatible but clearer)
        // > If there is a separator at the beginning or middle (or both)
        // > of the pattern, then the pattern is relative to the directory
        // > level of the particular .gitignore file itself.
        // > Otherwise the pattern may also match at any level below
        // > the .gitignore level.
        ? '(?:^|\\/)'

        // > Otherwise, Git treats the pattern as a shell glob suitable for
        // >   consumption by fnmatch(3)
        : '^'
    }
  ],

  // two globstars
  [
    // Use lookahead assertions so that we could match more than one `'/**'`
    /\\\/\\\*\\\*(?=\\\/|$)/g,

    // Zero, one or several directories
    // should not use '*', or it will be replaced by the next replacer

    // Check if it is not the last `'/**'`
    (_, index, str) => index + 6 < str.length

      // case: /**/
      // > A slash followed by two consecutive asterisks then a slash matches
      // >   zero or more directories.
      // > For example, "a/**/b" matches "a/b", "a/x/b", "a/x/y/b" and so on.
      // '/**/'
      ? '(?:\\/[^\\/]+)*'

      // case: /**
      // > A trailing `"/**"` matches everything inside.

      // #21: everything inside but it should not include the current folder
      : '\\/.+'
  ],

  // normal intermediate wildcards
  [
    // Never replace escaped '*'
    // ignore rule '\*' will match the path '*'

    // 'abc.*/' -> go
    // 'abc.*'  -> skip this rule,
    //    coz trailing single wildcard will be handed by [trailing wildcard]
    /(^|[^\\]+)(\\\*)+(?=.+)/g,

    // '*.js' matches '.js'
    // '*.js' doesn't match 'abc'
    (_, p1, p2) => {
      // 1.
      // > An asterisk "*" matches anything except a slash.
      // 2.
      // > Other consecutive asterisks are considered regular asterisks
      // > and will match according to the previous rules.
      const unescaped = p2.replace(/\\\*/g, '[^\\/]*')
      return p1 + unescaped
    }
  ],

  [
    // unescape, revert step 3 except for back slash
    // For example, if a user escape a '\\*',
    // after step 3, the result will be '\\\\\\*'
    /\\\\\\(?=[$.|*+(){^])/g,
    () => ESCAPE
  ],

  [
    // '\\\\' -> '\\'
    /\\\\/g,
    () => ESCAPE
  ],

  [
    // > The range notation, e.g. [a-zA-Z],
    // > can be used to match one of the characters in a range.

    // `\` is escaped by step 3
    /(\\)?\[([^\]/]*?)(\\*)($|\])/g,
    (match, leadEscape, range, endEscape, close) => leadEscape === ESCAPE
      // '\\[bar]' -> '\\\\[bar\\]'
      ? `\\[${range}${cleanRangeBackSlash(endEscape)}${close}`
      : close === ']'
        ? endEscape.length % 2 === 0
          // A normal case, and it is a range notation
          // '[bar]'
          // '[bar\\\\]'
          ? `[${sanitizeRange(range)}${endEscape}]`
          // Invalid range notaton
          // '[bar\\]' -> '[bar\\\\]'
          : '[]'
        : '[]'
  ],

  // ending
  [
    // 'js' will not match 'js.'
    // 'ab' will not match 'abc'
    /(?:[^*])$/,

    // WTF!
    // https://git-scm.com/docs/gitignore
    // changes in [2.22.1](https://git-scm.com/docs/gitignore/2.22.1)
    // which re-fixes #24, #38

    // > If there is a separator at the end of the pattern then the pattern
    // > will only match directories, otherwise the pattern can match both
    // > files and directories.

    // 'js*' will not match 'a.js'
    // 'js/' will not match 'a.js'
    // 'js' will match 'a.js' and 'a.js/'
    match => /\/$/.test(match)
      // foo/ will not match 'foo'
      ? `${match}$`
      // foo matches 'foo' and 'foo/'
      : `${match}(?=$|\\/$)`
  ],

  // trailing wildcard
  [
    /(\^|\\\/)?\\\*$/,
    (_, p1) => {
      const prefix = p1
        // '\^':
        // '/*' does not match EMPTY
        // '/*' does not match everything

        // '\\\/':
        // 'abc/*' does not match 'abc/'
        ? `${p1}[^/]+`

        // 'a*' matches 'a'
        // 'a*' matches 'aa'
        : '[^/]*'

      return `${prefix}(?=$|\\/$)`
    }
  ],
]

// A simple cache, because an ignore rule only has only one certain meaning
const regexCache = Object.create(null)

// @param {pattern}
const makeRegex = (pattern, ignoreCase) => {
  let source = regexCache[pattern]

  if (!source) {
    source = REPLACERS.reduce(
      (prev, [matcher, replacer]) =>
        prev.replace(matcher, replacer.bind(pattern)),
      pattern
    )
    regexCache[pattern] = source
  }

  return ignoreCase
    ? new RegExp(source, 'i')
    : new RegExp(source)
}

const isString = subject => typeof subject === 'string'

// > A blank line matches no files, so it can serve as a separator for readability.
const checkPattern = pattern => pattern
  && isString(pattern)
  && !REGEX_TEST_BLANK_LINE.test(pattern)
  && !REGEX_INVALID_TRAILING_BACKSLASH.test(pattern)

  // > A line starting with # serves as a comment.
  && pattern.indexOf('#') !== 0

const splitPattern = pattern => pattern.split(REGEX_SPLITALL_CRLF)

class IgnoreRule {
  constructor (
    origin,
    pattern,
    negative,
    regex
  ) {
    this.origin = origin
    this.pattern = pattern
    this.negative = negative
    this.regex = regex
  }
}

const createRule = (pattern, ignoreCase) => {
  const origin = pattern
  let negative = false

  // > An optional prefix "!" which negates the pattern;
  if (pattern.indexOf('!') === 0) {
    negative = true
    pattern = pattern.substr(1)
  }

  pattern = pattern
  // > Put a backslash ("\") in front of the first "!" for patterns that
  // >   begin with a literal "!", for example, `"\!important!.txt"`.
  .replace(REGEX_REPLACE_LEADING_EXCAPED_EXCLAMATION, '!')
  // > Put a backslash ("\") in front of the first hash for patterns that
  // >   begin with a hash.
  .replace(REGEX_REPLACE_LEADING_EXCAPED_HASH, '#')

  const regex = makeRegex(pattern, ignoreCase)

  return new IgnoreRule(
    origin,
    pattern,
    negative,
    regex
  )
}

const throwError = (message, Ctor) => {
  throw new Ctor(message)
}

const checkPath = (path, originalPath, doThrow) => {
  if (!isString(path)) {
    return doThrow(
      `path must be a string, but got \`${originalPath}\``,
      TypeError
    )
  }

  // We don't know if we should ignore EMPTY, so throw
  if (!path) {
    return doThrow(`path must not be empty`, TypeError)
  }

  // Check if it is a relative path
  if (checkPath.isNotRelative(path)) {
    const r = '`path.relative()`d'
    return doThrow(
      `path should be a ${r} string, but got "${originalPath}"`,
      RangeError
    )
  }

  return true
}

const isNotRelative = path => REGEX_TEST_INVALID_PATH.test(path)

checkPath.isNotRelative = isNotRelative
checkPath.convert = p => p

class Ignore {
  constructor ({
    ignorecase = true,
    ignoreCase = ignorecase,
    allowRelativePaths = false
  } = {}) {
    define(this, KEY_IGNORE, true)

    this._rules = []
    this._ignoreCase = ignoreCase
    this._allowRelativePaths = allowRelativePaths
    this._initCache()
  }

  _initCache () {
    this._ignoreCache = Object.create(null)
    this._testCache = Object.create(null)
  }

  _addPattern (pattern) {
    // #32
    if (pattern && pattern[KEY_IGNORE]) {
      this._rules = this._rules.concat(pattern._rules)
      this._added = true
      return
    }

    if (checkPattern(pattern)) {
      const rule = createRule(pattern, this._ignoreCase)
      this._added = true
      this._rules.push(rule)
    }
  }

  // @param {Array<string> | string | Ignore} pattern
  add (pattern) {
    this._added = false

    makeArray(
      isString(pattern)
        ? splitPattern(pattern)
        : pattern
    ).forEach(this._addPattern, this)

    // Some rules have just added to the ignore,
    // making the behavior changed.
    if (this._added) {
      this._initCache()
    }

    return this
  }

  // legacy
  addPattern (pattern) {
    return this.add(pattern)
  }

  //          |           ignored : unignored
  // negative |   0:0   |   0:1   |   1:0   |   1:1
  // -------- | ------- | ------- | ------- | --------
  //     0    |  TEST   |  TEST   |  SKIP   |    X
  //     1    |  TESTIF |  SKIP   |  TEST   |    X

  // - SKIP: always skip
  // - TEST: always test
  // - TESTIF: only test if checkUnignored
  // - X: that never happen

  // @param {boolean} whether should check if the path is unignored,
  //   setting `checkUnignored` to `false` could reduce additional
  //   path matching.

  // @returns {TestResult} true if a file is ignored
  _testOne (path, checkUnignored) {
    let ignored = false
    let unignored = false

    this._rules.forEach(rule => {
      const {negative} = rule
      if (
        unignored === negative && ignored !== unignored
        || negative && !ignored && !unignored && !checkUnignored
      ) {
        return
      }

      const matched = rule.regex.test(path)

      if (matched) {
        ignored = !negative
        unignored = negative
      }
    })

    return {
      ignored,
      unignored
    }
  }

  // @returns {TestResult}
  _test (originalPath, cache, checkUnignored, slices) {
    const path = originalPath
      // Supports nullable path
      && checkPath.convert(originalPath)

    checkPath(
      path,
      originalPath,
      this._allowRelativePaths
        ? RETURN_FALSE
        : throwError
    )

    return this._t(path, cache, checkUnignored, slices)
  }

  _t (path, cache, checkUnignored, slices) {
    if (path in cache) {
      return cache[path]
    }

    if (!slices) {
      // path/to/a.js
      // ['path', 'to', 'a.js']
      slices = path.split(SLASH)
    }

    slices.pop()

    // If the path has no parent directory, just test it
    if (!slices.length) {
      return cache[path] = this._testOne(path, checkUnignored)
    }

    const parent = this._t(
      slices.join(SLASH) + SLASH,
      cache,
      checkUnignored,
      slices
    )

    // If the path contains a parent directory, check the parent first
    return cache[path] = parent.ignored
      // > It is not possible to re-include a file if a parent directory of
      // >   that file is excluded.
      ? parent
      : this._testOne(path, checkUnignored)
  }

  ignores (path) {
    return this._test(path, this._ignoreCache, false).ignored
  }

  createFilter () {
    return path => !this.ignores(path)
  }

  filter (paths) {
    return makeArray(paths).filter(this.createFilter())
  }

  // @returns {TestResult}
  test (path) {
    return this._test(path, this._testCache, true)
  }
}

const factory = options => new Ignore(options)

const isPathValid = path =>
  checkPath(path && checkPath.convert(path), path, RETURN_FALSE)

factory.isPathValid = isPathValid

// Fixes typescript
factory.default = factory

module.exports = factory

// Windows
// --------------------------------------------------------------
/* istanbul ignore if */
if (
  // Detect `process` so that it can run in browsers.
  typeof process !== 'undefined'
  && (
    process.env && process.env.IGNORE_TEST_WIN32
    || process.platform === 'win32'
  )
) {
  /* eslint no-control-regex: "off" */
  const makePosix = str => /^\\\\\?\\/.test(str)
  || /["<>|\u0000-\u001F]+/u.test(str)
    ? str
    : str.replace(/\\/g, '/')

  checkPath.convert = makePosix

  // 'C:\\foo'     <- 'C:\\foo' has been converted to 'C:/'
  // 'd:\\foo'
  const REGIX_IS_WINDOWS_PATH_ABSOLUTE = /^[a-z]:\//i
  checkPath.isNotRelative = path =>
    REGIX_IS_WINDOWS_PATH_ABSOLUTE.test(path)
    || isNotRelative(path)
}


/***/ }),

/***/ 95719:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   If: () => (/* binding */ lockedRegistries),
/* harmony export */   MV: () => (/* binding */ lockfilePins),
/* harmony export */   _j: () => (/* binding */ rewriteLockfile),
/* harmony export */   aJ: () => (/* binding */ lockedPackages)
/* harmony export */ });
/* harmony import */ var _common_data_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(31589);
/* harmony import */ var _common_text_toml_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3837);
/* harmony import */ var _names_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1748);
/* harmony import */ var _registry_url_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(14377);
// Cargo.lock, versions 1 to 4.




function pinOf(entry, metadata) {
    const [name, version, source] = [(0,_common_data_js__WEBPACK_IMPORTED_MODULE_2__/* .asString */ .oJ)(entry.name), (0,_common_data_js__WEBPACK_IMPORTED_MODULE_2__/* .asString */ .oJ)(entry.version), (0,_common_data_js__WEBPACK_IMPORTED_MODULE_2__/* .asString */ .oJ)(entry.source)];
    const registry = source && (0,_registry_url_js__WEBPACK_IMPORTED_MODULE_1__/* .registryOfSource */ .mZ)(source);
    if (!name || !version || !registry)
        return undefined;
    const checksum = (0,_common_data_js__WEBPACK_IMPORTED_MODULE_2__/* .asString */ .oJ)(entry.checksum ?? metadata[`checksum ${name} ${version} (${source})`]);
    return { name, version, registry, checksum: checksum && (0,_names_js__WEBPACK_IMPORTED_MODULE_3__/* .isChecksum */ .QY)(checksum) ? checksum : undefined };
}
function lockfilePins(text) {
    const lock = (0,_common_text_toml_js__WEBPACK_IMPORTED_MODULE_0__/* .parseToml */ .M)(text);
    if (!Array.isArray(lock.package) && !lock.root && lock.version === undefined)
        throw new Error('it has no [[package]] entries');
    const pinsIn = (entries) => (0,_common_data_js__WEBPACK_IMPORTED_MODULE_2__/* .asArray */ ._j)(entries)
        .filter(_common_data_js__WEBPACK_IMPORTED_MODULE_2__/* .isTable */ .bI)
        .flatMap((entry) => pinOf(entry, (0,_common_data_js__WEBPACK_IMPORTED_MODULE_2__/* .asTable */ .fO)(lock.metadata)) ?? []);
    return [...pinsIn(lock.package), ...pinsIn((0,_common_data_js__WEBPACK_IMPORTED_MODULE_2__/* .asTable */ .fO)(lock.patch).unused).map((pin) => ({ ...pin, unused: true }))];
}
/** The registries that a lockfile names, found without parsing it. */
function lockedRegistries(lockfile) {
    return (0,_common_data_js__WEBPACK_IMPORTED_MODULE_2__/* .unique */ .Am)(lockfile.match(/(?:registry|sparse)\+[a-z]+[^\s"')]*/g) ?? []).flatMap((source) => (0,_registry_url_js__WEBPACK_IMPORTED_MODULE_1__/* .registryOfSource */ .mZ)(source) ?? []);
}
/** The lockfile's graph. */
function lockedPackages(text) {
    const entries = (0,_common_data_js__WEBPACK_IMPORTED_MODULE_2__/* .asArray */ ._j)((0,_common_text_toml_js__WEBPACK_IMPORTED_MODULE_0__/* .parseToml */ .M)(text).package).map(_common_data_js__WEBPACK_IMPORTED_MODULE_2__/* .asTable */ .fO);
    const packages = entries.map(({ name, version, source }) => {
        const registry = (0,_registry_url_js__WEBPACK_IMPORTED_MODULE_1__/* .registryOfSource */ .mZ)((0,_common_data_js__WEBPACK_IMPORTED_MODULE_2__/* .asString */ .oJ)(source) ?? '');
        return { name: String(name), version: String(version), source: (0,_common_data_js__WEBPACK_IMPORTED_MODULE_2__/* .asString */ .oJ)(source), registry, dependencies: [] };
    });
    const byName = (0,_common_data_js__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$z)(packages, ({ name }) => name);
    // A reference has the version and the source only where the name alone could mean two packages.
    const find = (reference) => {
        const [name = '', version, source] = reference.split(' ');
        const matches = byName.get(name)?.filter((one) => (version ?? one.version) === one.version) ?? [];
        return matches.length === 1 ? matches[0] : matches.find((one) => one.source === source?.slice(1, -1));
    };
    for (const [at, one] of packages.entries())
        one.dependencies = (0,_common_data_js__WEBPACK_IMPORTED_MODULE_2__/* .asStrings */ .P7)(entries[at]?.dependencies).flatMap((reference) => find(reference) ?? []);
    return packages;
}
const CHECKSUM_LINE = /^([ \t]*checksum[ \t]*=[ \t]*)["'].*?["'](.*(?:\r?\n)?)/m;
const SOURCE_LINE = /^([ \t]*source[ \t]*=[ \t]*)["'].*?["'](.*)(\r?\n)?/m;
const V1_CHECKSUM_LINE = /^([ \t]*"checksum (\S+) (\S+) \((.*)\)"[ \t]*=[ \t]*)".*?"(.*(?:\r?\n)?)/gm;
const REFERENCE = /("(?:checksum )?[^\s"]+ [^\s"]+ \()([^\s"]+)(\)")/g;
/** Moves pins to the new registry. Every other byte stays, line ends included. */
function rewriteLockfile(text, move) {
    const newSource = (0,_registry_url_js__WEBPACK_IMPORTED_MODULE_1__/* .lockfileSource */ .vv)(move.newUrl);
    const isOld = (source) => move.isOldUrl((0,_registry_url_js__WEBPACK_IMPORTED_MODULE_1__/* .registryOfSource */ .mZ)(source) ?? '');
    const inlineChecksums = !/^\[(metadata|root)\]/m.test(text) && /^(checksum|version = \d)/m.test(text);
    // One version locked under two URLs of a registry becomes one entry: Cargo refuses a duplicate.
    const seen = new Set();
    const isRepeat = (key) => seen.size === seen.add(key).size;
    const rewritePackage = (block) => {
        const [, table] = /^\uFEFF?[ \t]*\[\[\s*(package|patch\.unused)\s*\]\]/.exec(block) ?? [];
        if (!table)
            return block;
        const field = (key) => new RegExp(`^[ \\t]*${key}[ \\t]*=[ \\t]*["'](.*?)["']`, 'm').exec(block)?.[1] ?? '';
        const source = field('source');
        if (!isOld(source) && source !== newSource)
            return block;
        const pin = { name: field('name'), version: field('version') };
        if (isRepeat(`${table} ${pin.name} ${pin.version}`))
            return '';
        if (!isOld(source))
            return block;
        const checksum = move.checksumOf(pin);
        const addChecksum = checksum && inlineChecksums && table === 'package' && !CHECKSUM_LINE.test(block);
        return block
            .replace(CHECKSUM_LINE, (_, head, tail) => (checksum ? `${head}"${checksum}"${tail}` : ''))
            .replace(SOURCE_LINE, (_, head, tail, end = '') => {
            const added = addChecksum ? `${end || '\n'}checksum = "${checksum}"` : '';
            return `${head}"${newSource}"${tail}${added}${end}`;
        });
    };
    const rewritten = text
        .split(/^(?=[ \t]*\[)/m)
        .map(rewritePackage)
        .join('')
        .replace(V1_CHECKSUM_LINE, (line, head, name, version, source, tail) => {
        if (!isOld(source) && source !== newSource)
            return line;
        if (isRepeat(`checksum ${name} ${version}`))
            return '';
        if (!isOld(source))
            return line;
        const checksum = move.checksumOf({ name, version });
        return checksum ? `${head}"${checksum}"${tail}` : '';
    })
        .replace(REFERENCE, (reference, head, source, tail) => (isOld(source) ? head + newSource + tail : reference));
    const left = lockfilePins(rewritten).find((pin) => pin.registry !== move.newUrl && move.isOldUrl(pin.registry));
    if (left)
        throw new Error(`the entry for ${left.name} is not laid out as Cargo writes it`);
    return rewritten;
}


/***/ }),

/***/ 62899:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Dl: () => (/* binding */ registryNamesIn),
/* harmony export */   Dr: () => (/* binding */ manifestDependencies),
/* harmony export */   Jo: () => (/* binding */ writtenDependencies),
/* harmony export */   Q2: () => (/* binding */ rewriteManifest),
/* harmony export */   RD: () => (/* binding */ isDependencyKey),
/* harmony export */   R_: () => (/* binding */ normalizeTarget),
/* harmony export */   Zt: () => (/* binding */ isPublishItem),
/* harmony export */   wg: () => (/* binding */ packageOf)
/* harmony export */ });
/* harmony import */ var _common_data_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(31589);
/* harmony import */ var _registry_url_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(14377);
/* harmony import */ var _requirement_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(59875);
/* harmony import */ var _toml_edit_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(33959);
// The Cargo.toml inside a .crate.




const TABLES = {
    normal: 'dependencies',
    dev: 'dev-dependencies',
    build: 'build-dependencies',
};
const DEPENDENCY_TABLE = /^((dev|build)[-_])?dependencies$/;
function packageOf(manifest) {
    return (0,_common_data_js__WEBPACK_IMPORTED_MODULE_3__/* .asTable */ .fO)(manifest.package ?? manifest.project);
}
function sortedEntries(table) {
    return Object.entries((0,_common_data_js__WEBPACK_IMPORTED_MODULE_3__/* .asTable */ .fO)(table)).sort(([a], [b]) => (0,_common_data_js__WEBPACK_IMPORTED_MODULE_3__/* .compareText */ .n6)(a, b));
}
/** Spells `cfg(any(a,b="c"))` as Cargo prints it. */
function normalizeTarget(target) {
    const tokens = target.match(/"[^"]*"|[^\s"]/g) ?? [];
    return tokens
        .filter((token, position) => token !== ',' || tokens[position + 1] !== ')')
        .map((token) => (token === ',' ? ', ' : token === '=' ? ' = ' : token))
        .join('');
}
function readTable(parent, kind, target) {
    return sortedEntries(parent[TABLES[kind]] ?? parent[TABLES[kind].replace('-', '_')]).map(([alias, value]) => {
        const dep = typeof value === 'string' ? { version: value } : (0,_common_data_js__WEBPACK_IMPORTED_MODULE_3__/* .asTable */ .fO)(value);
        return {
            alias,
            crate: (0,_common_data_js__WEBPACK_IMPORTED_MODULE_3__/* .asString */ .oJ)(dep.package) ?? alias,
            requirement: (0,_requirement_js__WEBPACK_IMPORTED_MODULE_1__/* .normalizeRequirement */ .lp)((0,_common_data_js__WEBPACK_IMPORTED_MODULE_3__/* .asString */ .oJ)(dep.version) ?? '*'),
            kind,
            target,
            features: (0,_common_data_js__WEBPACK_IMPORTED_MODULE_3__/* .asStrings */ .P7)(dep.features),
            optional: dep.optional === true,
            defaultFeatures: (dep['default-features'] ?? dep.default_features) !== false,
            // A registry's bare name can only be resolved by its author; it most likely means their own.
            registry: (0,_common_data_js__WEBPACK_IMPORTED_MODULE_3__/* .asString */ .oJ)(dep['registry-index']) ?? (dep.registry && dep.registry !== 'crates-io' ? undefined : _registry_url_js__WEBPACK_IMPORTED_MODULE_0__/* .CRATES_IO */ .UO),
            extra: dep.artifact
                ? { artifact: [dep.artifact].flat(), bindep_target: dep.target, lib: dep.lib || undefined }
                : {},
        };
    });
}
/** Every dependency, in the order in which Cargo sends them. */
function manifestDependencies(manifest) {
    return [
        ...['normal', 'dev', 'build'].flatMap((kind) => readTable(manifest, kind, undefined)),
        ...sortedEntries(manifest.target).flatMap(([target, tables]) => ['normal', 'build', 'dev'].flatMap((kind) => readTable((0,_common_data_js__WEBPACK_IMPORTED_MODULE_3__/* .asTable */ .fO)(tables), kind, normalizeTarget(target)))),
    ];
}
/** Each dependency as its author wrote it, under its key. */
function writtenDependencies(manifest) {
    return [manifest, ...Object.values((0,_common_data_js__WEBPACK_IMPORTED_MODULE_3__/* .asTable */ .fO)(manifest.target))]
        .flatMap((parent) => Object.entries((0,_common_data_js__WEBPACK_IMPORTED_MODULE_3__/* .asTable */ .fO)(parent)).filter(([key]) => DEPENDENCY_TABLE.test(key)))
        .flatMap(([, table]) => Object.entries((0,_common_data_js__WEBPACK_IMPORTED_MODULE_3__/* .asTable */ .fO)(table)))
        .map(([key, value]) => [key, typeof value === 'string' ? { version: value } : (0,_common_data_js__WEBPACK_IMPORTED_MODULE_3__/* .asTable */ .fO)(value)]);
}
/** The registries that dependencies name by name. Cargo turns these into URLs when it packages a crate. */
function registryNamesIn(manifest) {
    const names = writtenDependencies(manifest).flatMap(([, dep]) => (0,_common_data_js__WEBPACK_IMPORTED_MODULE_3__/* .asString */ .oJ)(dep.registry) ?? []);
    return (0,_common_data_js__WEBPACK_IMPORTED_MODULE_3__/* .unique */ .Am)(names).filter((name) => name !== 'crates-io');
}
function isPublishItem(path) {
    return /^(package|project|workspace\.package)\.publish\.\d+$/.test(path.join('.'));
}
function isDependencyKey(path, key) {
    const start = path[0] === 'target' ? 2 : path[0] === 'workspace' ? 1 : 0;
    return path.length === start + 3 && DEPENDENCY_TABLE.test(String(path[start])) && path.at(-1) === key;
}
/** Points dependencies and `publish` at the new registry. Every other byte stays. */
function rewriteManifest(text, { isOldUrl, newUrl, names }) {
    return (0,_toml_edit_js__WEBPACK_IMPORTED_MODULE_2__/* .replaceStrings */ .b)(text, (value) => value === names?.from || (value.includes('://') && isOldUrl(value)), (path, value) => {
        if (value !== names?.from)
            return isDependencyKey(path, 'registry-index') ? newUrl : undefined;
        return isPublishItem(path) || isDependencyKey(path, 'registry') ? names.to : undefined;
    });
}


/***/ }),

/***/ 33959:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ tomlString),
/* harmony export */   b: () => (/* binding */ replaceStrings)
/* harmony export */ });
/* harmony import */ var _common_data_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(31589);
/* harmony import */ var _common_text_toml_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3837);
// Edits string values in TOML text and leaves comments, order and spacing alone. It is quick enough for every manifest
// of a migration; toml-document.ts can also edit keys.


/** Comments and the four kinds of string: all that can hold a quote. */
const TOKENS = /#[^\n]*|"""(?:[^\\]|\\[\s\S])*?"{3,5}|'''[\s\S]*?'{3,5}|"(?:[^"\\\n]|\\.)*"|'[^'\n]*'/g;
function stringValue(literal) {
    return /\\|^"""|^'''/.test(literal) ? String((0,_common_text_toml_js__WEBPACK_IMPORTED_MODULE_0__/* .parseToml */ .M)(`v = ${literal}`).v) : literal.slice(1, -1);
}
function tomlString(value, preferLiteral) {
    return preferLiteral && !value.includes("'") ? `'${value}'` : JSON.stringify(value);
}
/**
 * The parser gives no positions, so each candidate string is swapped for a numbered marker, and parsing that text
 * shows the key under which each one stands. `replace` returns the new value, or undefined to keep the old one.
 */
function replaceStrings(text, isCandidate, replace) {
    const markers = new Map();
    const marked = text.replace(TOKENS, (token, offset) => {
        if (token.startsWith('#') || !isCandidate(stringValue(token)))
            return token;
        markers.set(`\0${offset}`, { offset, value: stringValue(token) });
        return `"\\u0000${offset}"`;
    });
    if (markers.size === 0)
        return text;
    const edits = new Map();
    const visit = (node, path) => {
        const marker = typeof node === 'string' && markers.get(node);
        if (marker)
            edits.set(marker.offset, replace(path, marker.value));
        else if (Array.isArray(node))
            for (const [position, item] of node.entries())
                visit(item, [...path, position]);
        else if ((0,_common_data_js__WEBPACK_IMPORTED_MODULE_1__/* .isTable */ .bI)(node))
            for (const [key, item] of Object.entries(node))
                visit(item, [...path, key]);
    };
    visit((0,_common_text_toml_js__WEBPACK_IMPORTED_MODULE_0__/* .parseToml */ .M)(marked), []);
    return text.replace(TOKENS, (token, offset) => {
        const value = edits.get(offset);
        return value === undefined ? token : tomlString(value, token.startsWith("'"));
    });
}


/***/ }),

/***/ 71875:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  failover: () => (/* binding */ failover)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/cargo/names.ts
var names = __webpack_require__(1748);
;// CONCATENATED MODULE: ./src/failover/command.ts
// What the user's command says of the projects and registries that its cargo will use.


/** The flags of cargo, and of `cargo install`, whose value could pass for a command or a crate's name. */
const TAKES_VALUE = /^(--(registry|root|path|bin|example|features|target(-dir)?|profile|color|config|jobs|vers(ion)?)|-[CFZj])$/;
const BUILDS = /^(b|build|c|check|clippy|t|test|bench|r|run|d|doc|rustc|rustdoc|fix|fetch|metadata|tree|vendor)$/;
function valuesOf(words, flag) {
    return words.flatMap((word, at) => word === flag ? (words[at + 1] ?? []) : word.startsWith(`${flag}=`) ? word.slice(flag.length + 1) : []);
}
function readProgram(program) {
    // What follows a further `--` is for the program that cargo runs.
    const words = program.includes('--') ? program.slice(0, program.indexOf('--')) : program;
    const cargoAt = words.findIndex((word) => /^cargo(\.exe)?$/i.test((0,external_node_path_.basename)(word)));
    const ofCargo = cargoAt < 0 ? [] : words.slice(cargoAt + 1);
    const verb = ofCargo.find((word, at) => !/^[+-]/.test(word) && !TAKES_VALUE.test(ofCargo[at - 1] ?? ''));
    const installed = words.includes('install') ? words.slice(words.indexOf('install') + 1) : [];
    const isFrozen = words.includes('--frozen');
    // Another program, such as make, may hand what follows its own `--` to cargo.
    const named = cargoAt < 0 ? program : words;
    return {
        folders: valuesOf(named, '--manifest-path').map(external_node_path_.dirname),
        installedFrom: valuesOf(installed, '--path'),
        overrides: valuesOf(ofCargo, '--config'),
        registries: valuesOf(named, '--registry'),
        urls: valuesOf(named, '--index').filter((url) => url.includes('://')),
        crates: installed.flatMap((word, at) => {
            const [name = '', version = valuesOf(installed, '--version')[0]] = word.split('@');
            const requirement = version?.replace(/^\d/, '=$&') ?? '*';
            return (0,names/* isCrateName */.tP)(name) && !TAKES_VALUE.test(installed[at - 1] ?? '') ? { name, requirement } : [];
        }),
        cargo: [words[cargoAt] ?? 'cargo', ...ofCargo.slice(0, 1).filter((word) => word.startsWith('+'))],
        isLocked: cargoAt === 0 && BUILDS.test(verb ?? '') && (isFrozen || words.includes('--locked')),
        isOffline: words.includes('--offline'),
        isFrozen,
    };
}

// EXTERNAL MODULE: ./src/common/data.ts
var data = __webpack_require__(31589);
// EXTERNAL MODULE: ./src/common/run/errors.ts
var errors = __webpack_require__(60716);
// EXTERNAL MODULE: ./src/registry/cargo-config.ts
var cargo_config = __webpack_require__(65614);
// EXTERNAL MODULE: ./src/store/state/state.ts
var state_state = __webpack_require__(12830);
// EXTERNAL MODULE: ./src/failover/cache/staging.ts
var cache_staging = __webpack_require__(47634);
// EXTERNAL MODULE: ./src/cargo/registry-url.ts
var registry_url = __webpack_require__(14377);
// EXTERNAL MODULE: ./src/common/text/format.ts
var format = __webpack_require__(71766);
// EXTERNAL MODULE: ./src/store/state/runs.ts
var runs = __webpack_require__(5009);
;// CONCATENATED MODULE: ./src/failover/outcome.ts
// What a failover has come to: each registry's state, where the pins came from, and what the user has to hear of it.





/** The backup or the live source that gave a pin, if one did. */
const sourceOf = (origin) => 'from' in origin && typeof origin.from === 'object' ? origin.from : undefined;
const sourcesIn = ({ origins }) => (0,data/* unique */.Am)([...origins.values()].flatMap((origin) => sourceOf(origin) ?? []));
/** Whether a pin that the project itself needs is not in the cache, for this reason. */
const lacksNeeded = ({ origins }, lack) => [...origins].some(([{ isNeeded }, origin]) => isNeeded && 'lack' in origin && origin.lack === lack);
const tookFromSource = (filled) => sourcesIn(filled).length > 0;
function kindOf(origin) {
    if ('lack' in origin)
        return origin.lack === 'keychain' ? 'keychain' : 'none';
    return typeof origin.from === 'string' ? origin.from : 'source';
}
function countPins(all) {
    const kinds = (0,data/* groupBy */.$z)(all.flatMap(({ origins }) => [...origins]), ([, origin]) => kindOf(origin));
    const ids = (kind) => (kinds.get(kind) ?? []).map(([pin]) => (0,names/* idOf */.TH)(pin)).sort();
    return {
        cached: ids('cache').length,
        fetched: ids('registry').length,
        fromBackup: ids('source'),
        missing: ids('none'),
        leftToCargo: ids('keychain').length,
        unpinned: all.reduce((sum, { use }) => sum + (0,data/* unique */.Am)(use.unpinned.map(({ name }) => name)).length, 0),
    };
}
function replacedBy(url, cause, source) {
    const { backup } = source;
    return {
        url,
        state: 'replaced',
        cause,
        backup: backup?.where ?? source.name,
        snapshot: backup?.snapshot,
        time: backup && (0,runs/* overallRun */.bO)(backup.state)?.time,
    };
}
function stateOf(filled, standsIn) {
    const { use, trouble, failure, wasAsked } = filled;
    const source = standsIn ? { name: standsIn.where, backup: standsIn } : sourcesIn(filled)[0];
    if (source)
        return replacedBy(use.url, (trouble ?? failure)?.cause, source);
    if (!trouble || trouble.verdict === 'keychain')
        return { url: use.url, state: wasAsked ? 'up' : 'cached', cause: undefined };
    return { url: use.url, state: trouble.verdict === 'down' ? 'down' : 'unknown', cause: trouble.cause };
}
function warnOfReplaced({ url, cause, backup, snapshot, time }, taken, events) {
    const age = time ? `, which is ${(0,format/* formatAge */.nV)(time)} old` : '';
    const pins = taken.length > 0 ? ` Taken into the cache: ${(0,format/* some */.zN)(taken)}.` : '';
    events.warn(`failing over from ${url}, because ${cause}. Its crates come from ${snapshot ? `the snapshot ${snapshot} of ` : ''}${backup}${age}.${pins}`);
}
/** The error for a needed pin whose registry is down and whose backup does not open. A build that could only fail is not started. */
function bothCauses(filled) {
    const { use, trouble, unopened } = filled;
    if (!lacksNeeded(filled, 'down') || unopened.length === 0)
        return undefined;
    return new errors/* Failure */.HR(`${use.url} is down: ${trouble?.cause}. And its backup cannot be opened: ${unopened.join(' ')}`);
}
const isBlocked = (filled) => lacksNeeded(filled, 'blocked');
function whyLacking({ use, unopened, trouble, failure, isCovered }, id, { lack, cause }) {
    if (lack === 'refused')
        return `${use.url} did not give it: ${cause}. Log in with cargo, or take it from the backup with --when always`;
    if (lack === 'blocked')
        return cause;
    if (unopened.length > 0)
        return `${use.url} is down: ${(trouble ?? failure)?.cause}. And its backup cannot be opened: ${unopened.join(' ').replace(/\.$/, '')}`;
    const advice = isCovered
        ? `If it is newer than the backup, save the .crate file from a colleague's cache with the command add; or under failover, run cargo update -p ${id} --precise OLDER`
        : `Name a backup of ${use.url}`;
    return `${cause}, so cargo will fail with that lockfile unless the registry gives it${failure ? `. ${advice}` : ''}`;
}
/** Each pin that is not in the cache. One that only a lockfile aside pins is a warning, and is not returned unless `isAll`. */
function lackingPins(filled, { isAll, isServed }, events) {
    const problems = [];
    for (const [pin, origin] of filled.origins) {
        if ('from' in origin || origin.lack === 'keychain' || (origin.lack === 'blocked' && isServed))
            continue;
        const problem = {
            kind: 'missing',
            subject: (0,names/* idOf */.TH)(pin),
            cause: `Cargo.lock pins it, and ${whyLacking(filled, (0,names/* idOf */.TH)(pin), origin)}`,
        };
        if (pin.isNeeded || isAll)
            problems.push(problem);
        else if (origin.lack !== 'refused')
            events.warn(`${problem.subject}: another ${problem.cause}.`);
    }
    return problems;
}
function unpinnedProblem({ url, unpinned }) {
    const cause = `no lockfile pins ${(0,format/* some */.zN)((0,data/* unique */.Am)(unpinned.map(({ name }) => name)))}, so a locked failover cannot provide for that. Commit a Cargo.lock that does, or let failover start its stand-in: give it the command, and leave out locked`;
    return unpinned.length > 0 ? [{ kind: 'project', subject: url, cause }] : [];
}

// EXTERNAL MODULE: ./src/failover/sources/sources.ts
var sources_sources = __webpack_require__(89029);
;// CONCATENATED MODULE: ./src/failover/drill.ts
// What a drill has to show. It must not pass on what came from a registry itself, unless the user has listed that
// registry as a source.





const DRILL = { verdict: 'down', cause: 'this is a drill' };
const UNPROVEN = 'the drill proved nothing: no project was found that uses the registry of this backup, and cargo took no crate from it. Check the backup, and name the project with --project.';
/** Throws if a backup does not open, or a registry has none. */
async function checkDrill(all, needs, sources, urls) {
    const { pairs, causes } = await (0,sources_sources/* pairUp */.OM)(sources, needs.uses, urls);
    if (causes.length > 0)
        throw new errors/* Failure */.HR(`the drill fails: ${causes.join(' ')}`);
    const listed = new registry_url/* RegistrySet */.uD(sources.flatMap(({ url }) => url ?? []));
    const isBacked = (filled) => [...pairs.values()].flat().includes(filled.use) || listed.has(filled.use.url) || tookFromSource(filled);
    const isMeant = ({ use }) => {
        if (use.pins.length > 0)
            return use.isNeeded || !needs.hasProject;
        // With no project, every registry in Cargo's configuration may be meant, and one with a backup is enough.
        return use.isNeeded && (use.unpinned.length > 0 || !all.some(isBacked));
    };
    const bare = all.filter((filled) => isMeant(filled) && !isBacked(filled)).map(({ use }) => use.url);
    if (bare.length === 0)
        return pairs;
    throw new errors/* Failure */.HR(`the drill fails: no backup is of ${(0,format/* some */.zN)(bare)}, which the project builds from`, 'Name its backup too. To let the drill use that registry itself, list its URL among the backups');
}

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: ./src/common/io/files.ts
var files = __webpack_require__(60329);
// EXTERNAL MODULE: ./src/project/files.ts
var project_files = __webpack_require__(83930);
// EXTERNAL MODULE: ./src/project/uses.ts
var project_uses = __webpack_require__(55253);
;// CONCATENATED MODULE: ./src/failover/needs.ts
// What a failover has to provide: the private registries of the projects at hand, each with its pins.







/** A vendored crate, or one in a Cargo home inside the checkout, has a lockfile that no build reads. */
const isBuilt = (folder) => !(0,external_node_fs_.existsSync)((0,external_node_path_.join)(folder, '.cargo-checksum.json')) &&
    !(0,files/* isWithin */.UO)(folder, (0,external_node_path_.join)((0,cargo_config/* cargoHome */.ic)(), 'registry')) &&
    !(0,files/* isWithin */.UO)(folder, (0,external_node_path_.join)((0,cargo_config/* cargoHome */.ic)(), 'git'));
async function findNeeds(given, program, events) {
    const warn = (message) => events.warn(`passing over a file: ${message}`);
    // Cargo looks for a workspace above the real folder, not above a link to it.
    const folders = (0,data/* unique */.Am)([...given, ...program.installedFrom.filter(external_node_fs_.existsSync)].map((folder) => (0,external_node_fs_.realpathSync)(folder)));
    const below = Promise.all(folders.map(project_files/* lockedFolders */.m8));
    const read = await Promise.all([
        ...folders.map((folder) => (0,project_uses/* readProject */.Wh)(folder, program, warn)),
        // With --manifest-path, cargo still takes its configuration from where it is started.
        ...program.folders.map((folder) => (0,project_uses/* readProject */.Wh)(folder, { ...program, cwd: process.cwd() }, warn)),
        // `cargo install` takes it from Cargo's home, wherever it is started.
        ...(program.crates.length > 0 ? [(0,project_uses/* readProject */.Wh)((0,cargo_config/* cargoHome */.ic)(), program, warn)] : []),
    ]);
    const projects = read.filter((project) => project !== undefined);
    const others = (0,data/* unique */.Am)((await below).flat()).filter((folder) => !projects.some(({ root }) => root === folder) && isBuilt(folder));
    const aside = others.flatMap((folder) => (0,project_uses/* readAside */.zQ)(folder, program, warn) ?? []);
    const uses = (0,project_uses/* usesOf */.MZ)([...projects, ...aside], (message) => events.warn(message));
    const roots = (0,data/* unique */.Am)(projects.flatMap(({ root }) => root ?? []));
    const hasProject = roots.length > 0;
    return {
        uses,
        roots,
        hasProject,
        isUnread: read.some((project) => !project || project.isUnread) || (!hasProject && aside.length < others.length),
        folders: (0,data/* unique */.Am)([...folders, ...program.folders.map((folder) => (0,external_node_path_.resolve)(folder))]),
        configs: projects.map(({ config }) => config),
    };
}

// EXTERNAL MODULE: ./src/failover/cache/cache.ts
var cache = __webpack_require__(64261);
// EXTERNAL MODULE: ./src/failover/cache/config.ts
var config = __webpack_require__(62017);
// EXTERNAL MODULE: ./src/failover/sources/trouble.ts
var trouble = __webpack_require__(86688);
;// CONCATENATED MODULE: ./src/failover/pins.ts
// Puts one registry's pins into Cargo's cache: those that are not there come from the registry, and failing that from the
// sources. A locked build whose crates are in the cache asks no registry, so from then on nothing can hurt it.
//
// On a good day with a warm cache this makes no request, and loads neither the HTTP client nor the code for backups.






/** A first round gives up soon, since the backup is at hand. A second, for what the backup lacks, tries as long as cargo would. */
const FIRST_ROUND = { retries: 2 };
const SECOND_RETRIES = 5;
const BLOCKED = { lack: 'blocked', cause: "Cargo's cache has that version with other bytes" };
const UNWRITABLE = { lack: 'unknown', cause: "Cargo's cache cannot be written" };
/** One pin is enough to find out whether a registry works. */
const sampleOf = (pins) => pins.slice(0, 1).map(({ name, version }) => ({ name, requirement: `=${version}` }));
class Filling {
    filled;
    #settings;
    #cache;
    #checksums;
    #rows = new Map();
    /** The registry's config.json as it was just fetched, and the best of the others. */
    #configs = {};
    /** Pins for which cargo will use a cached file, whatever we find. */
    #occupied = new Set();
    /**
     * Pins whose version the cache already has with other bytes. They are never taken from a backup: given the backup's
     * line, cargo would build the cached bytes unchecked, or the project that pins those would stop building.
     */
    #blocked = new Set();
    /** The ids of those for which the cache also has the other bytes' line. Only that line makes cargo refuse them, so it stays. */
    #guarded = new Set();
    constructor(use, settings) {
        this.filled = {
            use,
            origins: new Map(),
            trouble: undefined,
            failure: undefined,
            wasAsked: false,
            unwritable: undefined,
            unopened: [],
            isCovered: false,
        };
        this.#settings = settings;
        this.#checksums = new Map(use.pins.flatMap((pin) => (pin.checksum ? [[(0,names/* idOf */.TH)(pin), pin.checksum]] : [])));
        this.#cache = new cache/* RegistryCache */.C(settings.staging.home, use.url);
    }
    #write(work) {
        try {
            work();
        }
        catch (error) {
            this.filled.unwritable ??= (0,errors/* messageOf */.bD)(error);
        }
    }
    #keep(pin, line, payload, from, file) {
        this.filled.origins.set(pin, { from });
        this.#write(() => this.#cache.putArchive(pin, payload, this.#settings.staging));
        this.#keepLine(pin, line, file);
    }
    #keepLine(pin, line, file) {
        const { respell } = this.#settings;
        const crate = pin.name.toLowerCase();
        const entry = this.#rows.get(crate) ?? { rows: new Map() };
        const before = entry.rows.size;
        const isAgainstPin = (other) => this.#guarded.has((0,names/* idOf */.TH)(other)) || (this.#checksums.get((0,names/* idOf */.TH)(other)) ?? other.cksum) !== other.cksum;
        const lines = file && !respell ? file.lines.filter((other) => !isAgainstPin(other)) : [];
        for (const { version, text } of lines)
            entry.rows.set(version, text);
        entry.rows.set(pin.version, respell?.(line, pin) ?? line.text);
        // A validator tells cargo that the file is the registry's, so it goes only with just that file.
        const isWhole = lines.length === file?.lines.length && entry.rows.size === lines.length && (before === 0 || entry.validators);
        this.#rows.set(crate, { rows: entry.rows, validators: isWhole ? file?.validators : undefined });
    }
    /** Returns the pins that no cache has whole. */
    async #lookInCaches() {
        const [{ use, origins }, { staging, homes, isDrill, events }] = [this.filled, this.#settings];
        const caches = homes.map((home) => (home === staging.home ? this.#cache : new cache/* RegistryCache */.C(home, use.url)));
        const wants = [];
        for (const pin of use.pins) {
            const want = { pin };
            for (const cache of caches) {
                const { line, payload, impostor, hasOtherLine, isComplete } = await cache.look(pin);
                if (!isDrill)
                    Object.assign(want, { line: want.line ?? line, payload: want.payload ?? payload });
                if (impostor && (pin.isNeeded || !hasOtherLine))
                    events.warn(`${impostor} in Cargo's cache has other bytes than Cargo.lock pins for ${(0,names/* idOf */.TH)(pin)}, and cargo does not check it. Delete that version from registry/cache and registry/src.`);
                if (cache !== this.#cache)
                    continue;
                if (impostor && line && !hasOtherLine && !isDrill)
                    this.#occupied.add(pin);
                else if (impostor || (hasOtherLine && !pin.isNeeded))
                    this.#blocked.add(pin);
                if (impostor && hasOtherLine)
                    this.#guarded.add((0,names/* idOf */.TH)(pin));
                if (isComplete && !isDrill)
                    origins.set(pin, { from: 'cache' });
            }
            if (origins.has(pin))
                continue;
            if (this.#blocked.has(pin))
                wants.push({ pin });
            else if (want.line && want.payload)
                this.#keep(pin, want.line, want.payload, 'cache');
            else
                wants.push(want);
        }
        return wants;
    }
    async #ask(patience, work) {
        const { use } = this.filled;
        const live = new (await Promise.all(/* import() */[__webpack_require__.e(50), __webpack_require__.e(4744), __webpack_require__.e(2394), __webpack_require__.e(8724)]).then(__webpack_require__.bind(__webpack_require__, 55289))).LiveRegistry(use, patience, this.#settings.events);
        this.filled.wasAsked = true;
        const result = await work(live).finally(() => live.close());
        this.#configs.fresh ??= live.config?.text;
        return { result, live };
    }
    #fetch(live, wants) {
        return live.fetch(wants, (pin, line, payload, file) => {
            if (this.#guarded.has((0,names/* idOf */.TH)(pin)))
                this.filled.origins.set(pin, BLOCKED);
            else
                this.#keep(pin, line, payload, 'registry', file);
        });
    }
    /** Fetches the pins, and finds out how the registry is. Returns those that it did not give. */
    async #askRegistry(wants, needsConfig) {
        const [{ filled }, { unasked, probes, hasProject }] = [this, this.#settings];
        const { pins, unpinned } = filled.use;
        if (unasked || !(wants.length > 0 || needsConfig || probes)) {
            filled.trouble = unasked;
            return { troubles: new Map(unasked ? wants.map((want) => [want, unasked]) : []), isSilent: false };
        }
        const hasFetched = wants.some(({ pin }) => pin.isNeeded || !hasProject);
        const probed = [
            ...(hasFetched ? [] : sampleOf(pins.filter(({ isNeeded }) => isNeeded || !hasProject))),
            ...unpinned,
        ];
        let probesAnew = false;
        const { result: troubles, live } = await this.#ask(FIRST_ROUND, async (registry) => {
            // A few failures in a row end the conversation. So the project's own pins go first, or failures in the other
            // lockfiles below it could cut them off, and a registry that works would count as down.
            const [own, aside] = [wants.filter(({ pin }) => pin.isNeeded), wants.filter(({ pin }) => !pin.isNeeded)];
            const failed = new Map([...(await this.#fetch(registry, own)), ...(await this.#fetch(registry, aside))]);
            // What only a lockfile aside pins is no outage for the project, unless the registry gives nothing at all.
            const counts = ({ isNeeded }, { isAbsence }) => isNeeded || !(isAbsence || (hasProject && registry.config));
            filled.trouble = (0,trouble/* worstOf */.hm)([...failed].flatMap(([{ pin }, trouble]) => (counts(pin, trouble) ? trouble : [])));
            probesAnew = probes && !filled.trouble && failed.size > 0;
            if (probes && !probesAnew)
                filled.trouble ??= await registry.probe(probed);
            return failed;
        });
        if (probesAnew)
            filled.trouble = (await this.#ask(FIRST_ROUND, (registry) => registry.probe(probed))).result;
        return { troubles, isSilent: live.isSilent && !live.config };
    }
    async #askSources(troubles, isSilent) {
        const [{ filled }, settings] = [this, this.#settings];
        const left = () => [...troubles.keys()].filter(({ pin }) => !filled.origins.has(pin));
        // A container's build has no keychain, so there such a pin cannot be left to cargo.
        for (const [{ pin }, { verdict, cause }] of troubles)
            if (verdict === 'refused' || (verdict === 'keychain' && !settings.respell))
                filled.origins.set(pin, { lack: verdict, cause });
            else if (this.#blocked.has(pin))
                filled.origins.set(pin, BLOCKED);
        if (left().length === 0)
            return;
        const [{ takeFromSources }, { soundLine }] = await Promise.all([
            Promise.all(/* import() */[__webpack_require__.e(750), __webpack_require__.e(50), __webpack_require__.e(4744), __webpack_require__.e(2065), __webpack_require__.e(2394), __webpack_require__.e(3825)]).then(__webpack_require__.bind(__webpack_require__, 53825)),
            Promise.all(/* import() */[__webpack_require__.e(750), __webpack_require__.e(2065)]).then(__webpack_require__.bind(__webpack_require__, 22065)),
        ]);
        const pins = left().map(({ pin }) => pin);
        const taken = await takeFromSources(filled.use, pins, settings, (pin, line, payload, source) => this.#keep(pin, line, payload, source));
        Object.assign(filled, {
            unopened: taken.unopened,
            isCovered: taken.isCovered,
            failure: (0,trouble/* worstOf */.hm)(troubles.values()),
        });
        this.#configs.other = taken.config;
        // A pin that is newer than the backup may be in the cache without its line, or under another registry's name.
        for (const want of left())
            for (const home of settings.isDrill ? [] : settings.homes) {
                const payload = filled.origins.has(want.pin)
                    ? undefined
                    : await (0,cache/* findAnywhere */.l)(home, want.pin).catch(() => undefined);
                const line = payload && soundLine(want.pin, want.line, payload, filled.use.urls, settings.events);
                if (line)
                    this.#keep(want.pin, line, payload, 'cache');
            }
        const again = left().filter((want) => troubles.get(want)?.verdict === 'down' && !troubles.get(want)?.isAbsence);
        const waits = again.some(({ pin }) => pin.isNeeded || !settings.hasProject);
        const patience = { retries: SECOND_RETRIES, ...(waits && { silence: settings.timeout }) };
        if (again.length > 0 && !settings.unasked && (waits || !isSilent))
            await this.#ask(patience, (live) => this.#fetch(live, again));
        for (const want of left()) {
            const { verdict, line } = troubles.get(want);
            // Cargo resolves every pin, but downloads only those of this platform. So the line alone may be all that it needs.
            if (line && !want.line && !settings.respell)
                this.#keepLine(want.pin, line);
            const lacks = taken.lacks.get(want.pin) ?? [];
            const cause = lacks.length > 0 ? `it ${lacks.join(', and ')}` : `no source has it`;
            filled.origins.set(want.pin, this.#occupied.has(want.pin) ? { from: 'cache' } : { lack: verdict, cause });
        }
    }
    async #writeLines() {
        const [{ fresh, other }, { staging, respell }] = [this.#configs, this.#settings];
        const held = await this.#cache.configs();
        const configFor = (own) => respell ? config/* NO_CONFIG */.H5 : (fresh ?? [own, ...held, other].find(config/* isRegistrysOwn */.Ng) ?? other ?? own ?? config/* NO_CONFIG */.H5);
        const hasPins = [...this.filled.origins.values()].some((origin) => 'from' in origin);
        if (this.#rows.size === 0 && (!hasPins || held.every((own) => configFor(own) === own)))
            return;
        const inOrder = ({ rows }) => ({
            rows: new Map([...rows].sort(([a], [b]) => (0,data/* compareText */.n6)(a, b))),
        });
        const crates = respell ? new Map([...this.#rows].map(([crate, entry]) => [crate, inOrder(entry)])) : this.#rows;
        await this.#cache.putLines(crates, configFor, staging).catch((error) => {
            this.filled.unwritable ??= (0,errors/* messageOf */.bD)(error);
        });
    }
    async run() {
        const [{ filled }, { staging, respell }] = [this, this.#settings];
        const wants = await this.#lookInCaches();
        if (wants.length > 0)
            this.#write(() => staging.open());
        if (wants.length > 0 && filled.unwritable) {
            // Nothing that is fetched could be kept, so all that matters is whether the stand-in has to step in.
            const sample = sampleOf(wants.map(({ pin }) => pin));
            filled.trouble = this.#settings.unasked ?? (await this.#ask(FIRST_ROUND, (live) => live.probe(sample))).result;
            for (const { pin } of wants)
                filled.origins.set(pin, UNWRITABLE);
            return filled;
        }
        const needsConfig = filled.use.pins.length > 0 && !respell && !(await this.#cache.configs()).some(config/* isRegistrysOwn */.Ng);
        const { troubles, isSilent } = await this.#askRegistry(wants, needsConfig);
        await this.#askSources(troubles, isSilent);
        await this.#writeLines();
        // Every pin was in the cache already, so a failed write was only for the folder of another release of cargo.
        if (wants.length === 0 && !respell)
            filled.unwritable = undefined;
        for (const { pin } of filled.unwritable ? wants : [])
            filled.origins.set(pin, UNWRITABLE);
        return filled;
    }
}
const fillPins = (use, settings) => new Filling(use, settings).run();

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(51455);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
// EXTERNAL MODULE: ./node_modules/smol-toml/dist/index.js + 8 modules
var dist = __webpack_require__(3292);
// EXTERNAL MODULE: ./src/common/text/toml.ts
var toml = __webpack_require__(3837);
// EXTERNAL MODULE: ./src/store/folder/lock.ts
var lock = __webpack_require__(90515);
;// CONCATENATED MODULE: ./src/failover/stand-in/settings.ts
// The settings in Cargo's real home, as they must be written to mean the same in another folder.





// Cargo reads these from the folder above the one that the file is in.
const PATH_KEY = /^(source\..*\.(directory|local-registry)|http\.(proxy-)?cainfo|build\.(target-dir|build-dir|artifact-dir|dep-info-basedir)|paths\.\d+|patch\..*\.path|path-bases\..*|install\.root|resolver\.lockfile-path)$/;
/** The same, but only if the value has a slash. Otherwise it is looked for on PATH. */
const PROGRAM_KEY = /^(build\.rust(c|doc|c-(workspace-)?wrapper)|(target|host)\.(.*\.)?(linker|runner)|doc\.browser|(registries\..*|registry)\.credential-provider|credential-alias\.[^.]*)(\.0)?$|^registry\.global-credential-providers\./;
const URL_KEY = /^(registries\..*\.index|source\..*\.registry)$/;
const TARGET_KEY = /^build\.target(\.\d+)?$/;
/** These are read from the file's own folder. */
const INCLUDE_KEY = /^include(\.\d+(\.path)?)?$/;
/** Cargo may join a list with its copy. This list can be copied all the same, since asking a provider twice does no harm. */
const MAY_REPEAT = 'registry.global-credential-providers';
/** Whether cargo, started in this folder, finds the home's file on its way up, as it does `~/.cargo` from below `~`. */
function findsOnTheWayUp(folder, home) {
    const candidates = (0,files/* upFrom */.c9)((0,files/* realPath */.Ye)(folder)).map((here) => (0,external_node_path_.join)(here, '.cargo'));
    return candidates.some((path) => (0,external_node_fs_.existsSync)(path) && (0,files/* realPath */.Ye)(path) === (0,files/* realPath */.Ye)(home));
}
function movedText(value, key, home) {
    // Joined as cargo joins it: `..` after a link is for the system to follow.
    const from = (folder, path = value) => ((0,external_node_path_.isAbsolute)(path) ? path : `${folder}${external_node_path_.sep}${path}`);
    const base = (0,external_node_path_.dirname)(home);
    if (INCLUDE_KEY.test(key))
        return from(home);
    if (URL_KEY.test(key))
        return (0,cargo_config/* absoluteIndexUrl */.jl)(value, base);
    if (PATH_KEY.test(key))
        return value.startsWith('{workspace-root}') ? value : from(base, value.replace('{cargo-cache-home}', home));
    if (TARGET_KEY.test(key))
        return value.endsWith('.json') ? from(base) : value;
    return PROGRAM_KEY.test(key) && /^[^\s:]*[/\\]/.test(value) ? from(base) : value;
}
/**
 * With `isReadAnyway`, cargo also finds the real file above the project, and would join each list with its copy. So the
 * lists are left out, and `lists` names them.
 */
function movedSettings(settings, home, isReadAnyway) {
    const lists = [];
    const move = (value, key) => {
        const below = (item, part) => move(item, key ? `${key}.${part}` : String(part));
        if (isReadAnyway && key !== MAY_REPEAT && (Array.isArray(value) || key === 'include'))
            return void lists.push(key);
        if (Array.isArray(value))
            return value.map(below);
        if (!(0,data/* isTable */.bI)(value) || value instanceof Date)
            return typeof value === 'string' ? movedText(value, key, home) : value;
        const table = value.relative === true
            ? { ...value, relative: false, value: (0,external_node_path_.resolve)((0,external_node_path_.dirname)(home), String(value.value)) }
            : value;
        return Object.fromEntries(Object.entries(table).map(([part, item]) => [part, below(item, part)]));
    };
    return { moved: move(settings, ''), lists };
}

;// CONCATENATED MODULE: ./src/failover/stand-in/home.ts
// A stand-in for Cargo's home: links to the real one's files, and a configuration of its own. CARGO_HOME reaches every
// cargo, however it is started, and the real home's settings are never edited. So a kill leaves nothing to undo, and jobs
// that share the real home do not meet.















const PREFIX = 'registry-backup-home-';
/** Cargo's record of what it has cached would list the backup's crates. */
const NOT_LINKED = /^(config(\.toml)?|registry|\.global-cache.*|\.owner|\.real-home)$/;
/** A later step may make these in the real home. */
const LINKED_AHEAD = ['credentials.toml', 'env'];
const OWNER = '.owner';
const REAL_HOME = '.real-home';
const besideHome = () => (0,external_node_path_.join)((0,external_node_path_.dirname)((0,cargo_config/* cargoHome */.ic)()), '.cache');
const places = () => (0,data/* unique */.Am)([(0,files/* tempRoot */.fQ)(), besideHome(), (0,external_node_path_.join)((0,external_node_os_.homedir)(), '.cache'), ...(process.platform === 'win32' ? [] : ['/tmp'])]);
/** The home leads to the user's tokens. `cargo publish --allow-dirty` would pack it along with a package, and `git add` commit it. */
function isPublishable(place, folders) {
    const real = (0,files/* realPath */.Ye)(place);
    const isInPackage = (0,files/* upFrom */.c9)(real).some((folder) => (0,external_node_fs_.existsSync)((0,external_node_path_.join)(folder, 'Cargo.toml')));
    // The working directory of `cargo install` may well be `/` or the user's home, and is no project.
    const isProject = (folder) => !(0,files/* isWithin */.UO)((0,external_node_os_.homedir)(), folder) && !(0,files/* isWithin */.UO)('/tmp', folder);
    return isInPackage || (0,project_files/* isInWorkTree */.P2)(real) || folders.some((folder) => isProject(folder) && (0,files/* isWithin */.UO)(real, folder));
}
/** Returns whether cargo will find it. A file is copied where no link can be made, as on Windows and exFAT. */
function home_link(target, path) {
    const stats = (0,external_node_fs_.statSync)(target, { throwIfNoEntry: false });
    try {
        (0,external_node_fs_.symlinkSync)(target, path, stats?.isDirectory() ? 'junction' : 'file');
    }
    catch {
        if (stats?.isDirectory())
            return false;
        if (stats)
            (0,external_node_fs_.copyFileSync)(target, path);
    }
    return true;
}
/** Tables join key by key, and `top` wins. */
function merged(bottom, top) {
    if (!(0,data/* isTable */.bI)(bottom) || !(0,data/* isTable */.bI)(top))
        return top ?? bottom;
    return Object.fromEntries((0,data/* unique */.Am)([...Object.keys(bottom), ...Object.keys(top)]).map((key) => [key, merged(bottom[key], top[key])]));
}
/** Cargo's home, or if that is a temporary one, the home that it stands in for. */
const realHome = () => (0,files/* readIfThere */.qC)((0,external_node_path_.join)((0,cargo_config/* cargoHome */.ic)(), REAL_HOME))?.toString() ?? (0,cargo_config/* cargoHome */.ic)();
/** If this process was started under a stand-in, points its CARGO_HOME at the real home. Returns the function that undoes that. */
function leaveStandIn() {
    const [given, real] = [(0,cargo_config/* cargoHome */.ic)(), realHome()];
    if (real === given)
        return undefined;
    process.env.CARGO_HOME = real;
    return () => {
        process.env.CARGO_HOME = given;
    };
}
/** Removes the stand-ins of runs that were killed. Each run holds a lock on its own, which ends with its process. */
async function removeAbandonedHomes() {
    for (const parent of places()) {
        const names = await (0,promises_.readdir)(parent).catch(() => []);
        for (const path of names.flatMap((name) => (name.startsWith(PREFIX) ? (0,external_node_path_.join)(parent, name) : []))) {
            try {
                // The mark shows that the lock was taken, and that it is one which this process can see.
                if ((0,external_node_fs_.readFileSync)((0,external_node_path_.join)(path, OWNER), 'utf8') !== (0,lock/* lockScope */.I)())
                    continue;
                const unlock = await (0,lock/* lockFolder */.M)(path);
                (0,files/* remove */.TF)(path);
                unlock();
            }
            catch {
                // It is in use, or another user's.
            }
        }
    }
}
function makeFolder(parent, hasFixedName) {
    (0,external_node_fs_.mkdirSync)(parent, { recursive: true });
    // Runners that share a machine each have a temporary folder of their own, and a job may fail over more than once.
    for (let number = 1;; number++) {
        const path = (0,external_node_path_.join)(parent, PREFIX + (hasFixedName ? `${(0,files/* sha256 */.sc)((0,files/* tempRoot */.fQ)()).slice(0, 8)}-${number}` : (0,external_node_crypto_.randomBytes)(6).toString('hex')));
        try {
            (0,external_node_fs_.mkdirSync)(path, { mode: 0o700 });
            return path;
        }
        catch (error) {
            if ((0,errors/* codeOf */.$N)(error) !== 'EEXIST')
                throw error;
        }
    }
}
function choosePlace(preferred, { folders, hasFixedName }) {
    let cause = 'every temporary folder lies inside a project or a git work tree, from where its tokens could be published';
    for (const place of (0,data/* unique */.Am)([...preferred, ...places()]).filter((one) => !isPublishable(one, folders))) {
        try {
            return makeFolder(place, hasFixedName);
        }
        catch (error) {
            cause = (0,errors/* messageOf */.bD)(error);
        }
    }
    throw new errors/* Failure */.HR(`cannot make a temporary Cargo home: ${cause}`, 'Set TMPDIR to a folder outside the project');
}
/** Returns the names that could not be linked. */
function linkRealHome(real, path, isDrill) {
    const names = (0,data/* unique */.Am)([...(0,files/* namesIn */.wX)(real), ...LINKED_AHEAD]).filter((name) => !NOT_LINKED.test(name));
    // Each registry's cache is shared, and one that is new stays here.
    for (const kind of ['index', 'cache', 'src']) {
        (0,external_node_fs_.mkdirSync)((0,external_node_path_.join)(path, 'registry', kind), { recursive: true });
        const shared = (0,external_node_fs_.statSync)((0,external_node_path_.join)(real, 'registry'), { throwIfNoEntry: false })?.isDirectory()
            ? (0,files/* namesIn */.wX)((0,external_node_path_.join)(real, 'registry', kind))
            : [];
        for (const name of shared)
            if (!isDrill || name.startsWith('index.crates.io-'))
                names.push((0,external_node_path_.join)('registry', kind, name));
    }
    return names.filter((name) => !home_link((0,external_node_path_.join)(real, name), (0,external_node_path_.join)(path, name)));
}
async function makeCargoHome(settings, events) {
    const real = (0,cargo_config/* cargoHome */.ic)();
    const isReadAnyway = ['.', ...settings.folders].every((folder) => findsOnTheWayUp(folder, real));
    // `cargo install` looks for configuration above the home, so the real file should then be above this one too.
    const path = choosePlace(isReadAnyway && !findsOnTheWayUp((0,files/* tempRoot */.fQ)(), real) ? [besideHome()] : [], settings);
    let unlock;
    let madeBin;
    const home = {
        path,
        configure(lines) {
            const file = (0,cargo_config/* findCargoFile */.YN)(real, 'config');
            const { moved, lists } = movedSettings(file ? (0,toml/* readTomlFile */.v)(file, "Cargo's configuration file") : {}, real, isReadAnyway);
            if (lists.length > 0 && !findsOnTheWayUp(path, real))
                events.warn(`while the stand-in runs, cargo install goes without ${(0,format/* some */.zN)(lists)} from ${file}. Cargo's other commands still read them.`);
            const root = new cargo_config/* CargoConfig */.hC(real).path('install', 'root') ?? real;
            const ours = [...lines.map(toml/* parseToml */.M), { install: { root }, cache: { 'auto-clean-frequency': 'never' } }];
            (0,external_node_fs_.writeFileSync)((0,external_node_path_.join)(path, 'config.toml'), (0,dist/* stringify */.As)([...ours, moved].reduce(merged, {})), {
                mode: 0o600,
            });
        },
        remove() {
            (0,files/* remove */.TF)(path);
            unlock?.();
            // rustup writes the home's path into this script.
            const script = (0,files/* readIfThere */.qC)((0,external_node_path_.join)(real, 'env'))?.toString();
            if (script?.includes(path))
                (0,external_node_fs_.writeFileSync)((0,external_node_path_.join)(real, 'env'), script.replaceAll(path, real));
            if (madeBin && (0,files/* namesIn */.wX)((0,external_node_path_.join)(real, 'bin')).length === 0)
                (0,files/* remove */.TF)((0,external_node_path_.join)(real, 'bin'));
        },
    };
    try {
        unlock = await (0,lock/* lockFolder */.M)(path);
        (0,external_node_fs_.writeFileSync)((0,external_node_path_.join)(path, OWNER), (0,lock/* lockScope */.I)());
        (0,external_node_fs_.writeFileSync)((0,external_node_path_.join)(path, REAL_HOME), realHome());
        // A toolchain that is installed later belongs in the real home.
        const hasCargo = (process.env.PATH ?? '')
            .split(external_node_path_.delimiter)
            .some((folder) => ['cargo', 'cargo.exe'].some((name) => (0,external_node_fs_.existsSync)((0,external_node_path_.join)(folder, name))));
        madeBin = hasCargo ? undefined : await (0,promises_.mkdir)((0,external_node_path_.join)(real, 'bin'), { recursive: true }).catch(() => undefined);
        const unlinked = linkRealHome(real, path, settings.isDrill);
        if (unlinked.length > 0)
            events.warn(`no link can be made in ${path}, so cargo does without ${(0,format/* some */.zN)(unlinked, 3)} of its real home, and fetches again what it needs.`);
        return home;
    }
    catch (error) {
        home.remove();
        throw error;
    }
}

;// CONCATENATED MODULE: ./src/failover/failover.ts
// A failover from start to end. First every private pin goes into Cargo's cache, which is all that a locked build needs.
// Then, if a registry is down and the command may want more than its pins, the stand-in starts.











const OFFLINE = { verdict: 'unknown', cause: 'cargo is told to stay offline' };
/** The first cargo that reads a sparse registry, which the stand-in is. */
const SPARSE_SINCE = 68;
class Run {
    #settings;
    #needs;
    #events;
    #sources;
    #home;
    #standIn;
    constructor(settings, needs, events) {
        this.#settings = settings;
        this.#needs = needs;
        this.#events = events;
        this.#sources = (0,sources_sources/* sourcesOf */.u0)(settings.from, needs.uses, settings.open);
    }
    #cargo = (0,data/* lazy */.RZ)(async () => {
        const { findCargo } = await Promise.all(/* import() */[__webpack_require__.e(750), __webpack_require__.e(5825)]).then(__webpack_require__.bind(__webpack_require__, 25825));
        return findCargo(this.#settings.program.cargo, this.#needs.folders[0]);
    });
    async #makeHome() {
        const { isDrill, next } = this.#settings;
        this.#home ??= await makeCargoHome({ folders: this.#needs.folders, isDrill, hasFixedName: next === 'steps' }, this.#events);
        return this.#home;
    }
    #isOffline({ config }) {
        return this.#settings.program.isOffline || config.isOffline;
    }
    /** Whether a stand-in could serve anyone: something runs after this, here, and may reach it. */
    #canStandIn(use) {
        const { next, to, program, isDrill } = this.#settings;
        return next !== 'nothing' && !to && (isDrill || !(program.isFrozen || this.#isOffline(use)));
    }
    async #fill(home, context) {
        const [{ isDrill, isLocked, urls, timeout }, { uses, hasProject }] = [this.#settings, this.#needs];
        const staging = new cache_staging/* Staging */.C(home);
        const shared = {
            ...{ sources: this.#sources, uses, urls, timeout, hasProject, isDrill, events: this.#events, staging },
            homes: isDrill ? [home] : [(0,cargo_config/* cargoHome */.ic)(), ...(context ? [context.path] : [])],
            respell: context && (await __webpack_require__.e(/* import() */ 9621).then(__webpack_require__.bind(__webpack_require__, 59621))).respell,
        };
        const probes = (use) => !isLocked && this.#canStandIn(use);
        const fill = (use) => fillPins(use, {
            ...shared,
            unasked: isDrill ? DRILL : this.#isOffline(use) ? OFFLINE : undefined,
            probes: probes(use),
        });
        const all = new Map();
        try {
            for (let wave = [...uses]; wave.length > 0;) {
                const filled = await Promise.all(wave.map(fill));
                for (const one of filled)
                    all.set(one.use, one);
                const down = filled.flatMap(({ use, trouble }) => trouble?.verdict === 'down' && use.unpinned.length > 0 && probes(use) ? use : []);
                if (down.length === 0)
                    break;
                wave = await (await Promise.all(/* import() */[__webpack_require__.e(750), __webpack_require__.e(663)]).then(__webpack_require__.bind(__webpack_require__, 70663))).furtherUses(down, uses, this.#sources, urls);
            }
            return [...all.values()];
        }
        finally {
            staging.close();
        }
    }
    /** A missing pin may be another platform's, which cargo resolves and never downloads. */
    async #buildsAnyway() {
        const [cargo, { buildsOffline }] = await Promise.all([this.#cargo(), Promise.all(/* import() */[__webpack_require__.e(750), __webpack_require__.e(5825)]).then(__webpack_require__.bind(__webpack_require__, 25825))]);
        for (const root of this.#needs.roots)
            if (!cargo || !(await buildsOffline(cargo, root)))
                return false;
        return true;
    }
    /** Why cargo would not find pins that were put into its cache. */
    async #doubtOf(filled) {
        if (filled.unwritable)
            return `Cargo's cache cannot be written (${filled.unwritable})`;
        if (isBlocked(filled))
            return "Cargo's cache has a pinned version with other bytes";
        const cargo = tookFromSource(filled) && !this.#settings.to ? await this.#cargo() : undefined;
        const complaint = cargo && (await (await Promise.all(/* import() */[__webpack_require__.e(750), __webpack_require__.e(5825)]).then(__webpack_require__.bind(__webpack_require__, 25825))).complaintOf(cargo, filled.use.url).catch(() => undefined));
        return complaint && `cargo ${cargo?.version} does not find what is put into its cache (${complaint})`;
    }
    /** Returns the backups that stand in, with their registries. No failure here fails a build, which may need no more than it has. */
    async #standInFor(wanted, drilled, filled) {
        const [events, { uses, configs }] = [this.#events, this.#needs];
        const { pairs, causes } = drilled
            ? { pairs: drilled, causes: [] }
            : await (0,sources_sources/* pairUp */.OM)(this.#sources, wanted.map(({ use }) => use), this.#settings.urls);
        const replaced = [...pairs.values()].flat();
        for (const { use, trouble, unopened } of drilled ? [] : wanted) {
            if (replaced.includes(use) || unopened.length > 0)
                continue;
            const why = causes.length > 0
                ? `its backup cannot be opened: ${causes.join(' ')}`
                : 'no backup is of it. Name its backup, to change that.';
            events.warn(`no stand-in starts for ${use.url}, so for what has no pin cargo still asks there, although ${trouble?.cause}. That is because ${why}`);
        }
        const serving = new Map([...pairs].filter(([, its]) => drilled || its.length > 0));
        if (serving.size === 0)
            return serving;
        try {
            const cargo = await this.#cargo();
            if (cargo && cargo.minor < SPARSE_SINCE)
                throw new errors/* Failure */.HR(`it is a sparse registry, which cargo ${cargo.version} cannot read`, `A locked build needs none; for any other, use cargo 1.${SPARSE_SINCE} or later`);
            const settings = {
                home: await this.#makeHome(),
                filled,
                configs,
                working: uses.filter((use) => !replaced.includes(use)),
                urls: this.#settings.urls,
            };
            this.#standIn = await (await Promise.all(/* import() */[__webpack_require__.e(750), __webpack_require__.e(5203), __webpack_require__.e(4336), __webpack_require__.e(6476)]).then(__webpack_require__.bind(__webpack_require__, 90685))).startStandIn(serving, settings, events);
            return serving;
        }
        catch (error) {
            if (drilled)
                throw error;
            this.#home?.remove();
            this.#home = undefined;
            events.warn(`the stand-in does not start: ${(0,errors/* explain */.WE)(error).message}`);
            return new Map();
        }
    }
    /**
     * The registries for which the stand-in has to start. Where cargo would not find the pins that a source gave, and no
     * stand-in will serve them, this also marks them as lacking.
     */
    async #inNeed(all) {
        const doubts = await Promise.all(all.map((filled) => this.#doubtOf(filled)));
        return all.filter((filled, at) => {
            const isDown = filled.trouble?.verdict === 'down' && this.#canStandIn(filled.use);
            const doubt = doubts[at];
            if (doubt)
                this.#events.warn(`${doubt}${isDown ? `, so the stand-in has to serve the pins of ${filled.use.url}` : ''}.`);
            if (doubt && !isDown && !isBlocked(filled))
                for (const [pin, origin] of filled.origins)
                    if (sourceOf(origin))
                        filled.origins.set(pin, { lack: 'unknown', cause: doubt });
            return isDown && (doubt !== undefined || !this.#settings.isLocked);
        });
    }
    /** What has to fail the run. Before a build, a missing pin is only a warning: the build may do without it, or cargo may get it. */
    #problemsOf(all, served) {
        const [{ next, to, isDrill, isLocked }, events] = [this.#settings, this.#events];
        const isFinal = next === 'nothing' || to !== undefined || isDrill;
        return all.flatMap((filled) => {
            const { use, trouble, unwritable } = filled;
            const isRefused = trouble?.verdict === 'refused' ||
                (trouble?.verdict === 'unknown' && trouble !== OFFLINE && !tookFromSource(filled));
            if (isRefused && (use.isNeeded || use.pins.length > 0))
                events.warn(`${use.url} does not count as down, although ${trouble?.cause}. To build from the backup all the same, use --when always.`);
            const unpinned = isLocked && use.isNeeded ? unpinnedProblem(use) : [];
            const isSaid = !isFinal && (isRefused || unwritable !== undefined);
            // Outside a workspace there are only the lockfiles below this folder, and a pin that one of them lacks is a warning.
            // But in a drill, or if a backup did not open or no pin at all could be had, the run has not done its job.
            const isAll = !this.#needs.hasProject &&
                (isDrill || filled.unopened.length > 0 || countPins([filled]).missing.length === use.pins.length);
            const isServed = served.includes(use);
            const lacking = isSaid || (unwritable && isServed) ? [] : lackingPins(filled, { isAll, isServed }, events);
            for (const { subject, cause } of [...(isDrill ? [] : unpinned), ...(isFinal ? [] : lacking)])
                events.warn(`${subject}: ${cause}.`);
            return [...(isDrill ? unpinned : []), ...(isFinal ? lacking : [])];
        });
    }
    async start(context) {
        const [{ isDrill, next, program }, events] = [this.#settings, this.#events];
        // A drill's build must not see what cargo had cached, so it gets a home of its own from the start.
        const drillHome = isDrill && next !== 'nothing' && !context ? await this.#makeHome() : undefined;
        drillHome?.configure([]);
        const home = context?.home ?? drillHome?.path ?? (0,cargo_config/* cargoHome */.ic)();
        const all = await this.#fill(home, context);
        const drilled = isDrill ? await checkDrill(all, this.#needs, this.#sources, this.#settings.urls) : undefined;
        context?.commit();
        const failure = next === 'nothing' || context || program.isFrozen ? undefined : all.map(bothCauses).find(Boolean);
        if (failure && (isDrill || !(await this.#buildsAnyway())))
            throw failure;
        const wanted = await this.#inNeed(all);
        // In a locked drill, cargo would fetch a pin that is missing from the registry. The stand-in keeps it from that.
        const isDrillServed = drillHome && (!this.#settings.isLocked || countPins(all).missing.length > 0);
        const pairs = wanted.length > 0 || isDrillServed ? await this.#standInFor(wanted, drilled, home) : new Map();
        const registries = all.map((filled) => stateOf(filled, [...pairs].find(([, uses]) => uses.includes(filled.use))?.[0]));
        for (const [backup, uses] of pairs)
            if (uses.length === 0)
                registries.push(replacedBy(backup.state.sources.at(-1) ?? backup.where, DRILL.cause, { name: backup.where, backup }));
        for (const [at, state] of registries.entries())
            if (state.state === 'replaced')
                warnOfReplaced(state, countPins(all.slice(at, at + 1)).fromBackup, events);
        const problems = this.#problemsOf(all, [...pairs.values()].flat());
        const used = (0,data/* unique */.Am)(this.#sources.flatMap(({ backup }) => backup && registries.some((one) => one.backup === backup.where) ? backup : []));
        const isProven = !drilled || [...drilled.values()].flat().length > 0 || all.some(tookFromSource);
        if (!isProven && !this.#standIn)
            problems.push({ kind: 'project', subject: 'the drill', cause: UNPROVEN.slice(0, -1) });
        if (!this.#standIn)
            await (0,sources_sources/* closeSources */.jU)(this.#sources.splice(0));
        return {
            registries: registries.toSorted((a, b) => Number(b.state === 'replaced') - Number(a.state === 'replaced')),
            pins: countPins(all),
            total: used.reduce((sum, { state }) => sum + (0,state_state/* countSaved */.fC)(state), 0),
            hasStandIn: this.#standIn !== undefined,
            path: context?.path,
            problems,
            env: this.#home ? { CARGO_HOME: this.#home.path, ...this.#standIn?.env } : {},
            stop: async () => ({
                usage: await this.stop(),
                fault: isProven || this.#standIn?.wasUsed() !== false ? undefined : UNPROVEN,
            }),
        };
    }
    async stop() {
        this.#home?.remove();
        const usage = await this.#standIn?.stop();
        await (0,sources_sources/* closeSources */.jU)(this.#sources.splice(0));
        return usage;
    }
}
async function failOver(settings, events) {
    const context = settings.to ? await (await __webpack_require__.e(/* import() */ 9621).then(__webpack_require__.bind(__webpack_require__, 59621))).openContext(settings.to) : undefined;
    // An earlier step may have started a stand-in. A container's cargo knows nothing of that, and asks for the real registry.
    const rejoin = context && leaveStandIn();
    try {
        const [needs] = await Promise.all([findNeeds(settings.folders, settings.program, events), removeAbandonedHomes()]);
        if (context && needs.isUnread)
            throw new errors/* Failure */.HR(`cannot fill ${settings.to}: the project's pins are not known, since one of its files cannot be read`, 'The folder is as it was. Mend the file that the warning names');
        if (needs.uses.length === 0 && !settings.isDrill)
            events.warn(`no private registry was found in ${needs.folders.join(', ')}, so nothing can fail over. Check out the project first, or name it with --project.`);
        const run = new Run(settings, needs, events);
        return await run.start(context).catch(async (error) => {
            await run.stop();
            throw error;
        });
    }
    finally {
        rejoin?.();
        context?.close();
    }
}

;// CONCATENATED MODULE: ./src/commands/failover.ts
// `failover`: provides for a build whatever the registry does. It may leave a stand-in running, which the front ends
// stop in their own ways: the CLI after its command, and the Action in its post step.



/** `fetch` gets the backup that a name stands for, and passes its path to `open`. */
async function failover(options, next, events, fetch = (from, open) => open(from)) {
    const { from, to, srcIndexUrl: urls, timeout } = options;
    if (to)
        (await Promise.all(/* import() */[__webpack_require__.e(9717), __webpack_require__.e(850)]).then(__webpack_require__.bind(__webpack_require__, 10850))).refusePlainOutput(to, from);
    const program = readProgram(options.program);
    const settings = {
        ...{ from, to, urls, timeout, program, next },
        folders: (0,project_uses/* projectFolders */.LO)(options.project),
        isLocked: options.locked || to !== undefined || next === 'nothing' || program.isLocked,
        isDrill: options.when === 'always',
        open: (name) => fetch(name, async (path) => (await Promise.all(/* import() */[__webpack_require__.e(6789), __webpack_require__.e(9717), __webpack_require__.e(3997)]).then(__webpack_require__.bind(__webpack_require__, 23997))).openBackup({ ...options, from: path }, events)),
    };
    const { env, stop, hasStandIn, ...rest } = await failOver(settings, events);
    const failedOver = hasStandIn || rest.pins.fromBackup.length > 0;
    return { env, stop, report: { command: 'failover', failedOver, standIn: hasStandIn, ...rest } };
}


/***/ }),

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

/***/ 64261:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ RegistryCache),
/* harmony export */   l: () => (/* binding */ findAnywhere)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(58500);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_timers_promises__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _cargo_index_file_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(61735);
/* harmony import */ var _cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(14377);
/* harmony import */ var _common_data_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(31589);
/* harmony import */ var _common_io_files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(60329);
/* harmony import */ var _common_io_hashing_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(69454);
/* harmony import */ var _common_io_limits_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(3748);
/* harmony import */ var _common_run_errors_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(60716);
/* harmony import */ var _store_folder_lock_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(90515);
/* harmony import */ var _index_store_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(67415);
/* harmony import */ var _layout_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(35291);
// One registry's part of Cargo's cache. It stays cargo's: what is there is kept, and only added to.













const LOCK_WAIT_MS = 20_000;
async function archiveAt(path, size) {
    const digest = size <= _common_io_limits_js__WEBPACK_IMPORTED_MODULE_6__/* .MIB */ .D6 ? { sha256: (0,_common_io_files_js__WEBPACK_IMPORTED_MODULE_4__/* .sha256 */ .sc)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(path)), size } : await (0,_common_io_hashing_js__WEBPACK_IMPORTED_MODULE_5__/* .digestFile */ .TM)(path);
    return digest && { ...digest, content: path, borrowed: true };
}
/** The pin's archive in the cache of any registry. It may have come from a mirror, or under another URL. */
async function findAnywhere(home, pin) {
    for (const path of (0,_common_io_files_js__WEBPACK_IMPORTED_MODULE_4__/* .namesIn */ .wX)((0,_layout_js__WEBPACK_IMPORTED_MODULE_10__/* .archivesIn */ .hq)(home)).map((folder) => (0,_layout_js__WEBPACK_IMPORTED_MODULE_10__/* .archivePath */ .oM)(home, folder, pin))) {
        const size = (0,_common_io_files_js__WEBPACK_IMPORTED_MODULE_4__/* .sizeOf */ .$d)(path);
        const payload = size ? await archiveAt(path, size) : undefined;
        if (payload && payload.sha256 === pin.checksum)
            return payload;
    }
    return undefined;
}
/** Two runs that add lines to one file at once would lose those of one. The wait is bounded, since a stuck run must not stop a build. */
async function takeTurn(folder) {
    for (const began = performance.now(); performance.now() - began < LOCK_WAIT_MS; await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_2__.setTimeout)(10 + 20 * Math.random())) {
        const unlock = await (0,_store_folder_lock_js__WEBPACK_IMPORTED_MODULE_8__/* .lockFolder */ .M)(folder).catch((error) => (error instanceof _common_run_errors_js__WEBPACK_IMPORTED_MODULE_7__/* .Failure */ .HR ? 'taken' : undefined));
        if (unlock !== 'taken')
            return unlock;
    }
    return undefined;
}
class RegistryCache {
    #home;
    #url;
    #folders;
    constructor(home, url) {
        this.#home = home;
        this.#url = url;
        this.#folders = (0,_layout_js__WEBPACK_IMPORTED_MODULE_10__/* .folderNames */ .Hw)(url);
    }
    async #openStores() {
        const folders = this.#folders.map((folder) => (0,_layout_js__WEBPACK_IMPORTED_MODULE_10__/* .indexFolder */ .fC)(this.#home, folder));
        if ((0,_cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_3__/* .isSparse */ .zP)(this.#url))
            return folders.map(_index_store_js__WEBPACK_IMPORTED_MODULE_9__/* .sparseStore */ .y);
        const { GitStore } = await Promise.all(/* import() */[__webpack_require__.e(3667), __webpack_require__.e(6587)]).then(__webpack_require__.bind(__webpack_require__, 46587));
        return folders.map((folder) => new GitStore(folder));
    }
    #stores = (0,_common_data_js__WEBPACK_IMPORTED_MODULE_11__/* .lazy */ .RZ)(() => this.#openStores());
    /** The config.json that each folder has. What cannot be read counts as not there. */
    async configs() {
        return Promise.all((await this.#stores()).map((store) => store.config().catch(() => undefined)));
    }
    async look(pin) {
        const lines = [];
        const doubted = [];
        for (const [at, store] of (await this.#stores()).entries()) {
            const text = (await store.rows(pin.name.toLowerCase()).catch(() => undefined))?.get(pin.version);
            const line = text === undefined ? undefined : (lines.find((other) => other?.text === text) ?? (0,_cargo_index_file_js__WEBPACK_IMPORTED_MODULE_12__/* .parseIndexLine */ .OT)(text));
            if (line && line.cksum !== (pin.checksum ?? line.cksum))
                doubted.push((0,_layout_js__WEBPACK_IMPORTED_MODULE_10__/* .unpackedPath */ .Pp)(this.#home, this.#folders[at], pin));
            lines.push(line?.name === pin.name && (pin.checksum ?? line.cksum) === line.cksum ? line : undefined);
        }
        const held = {
            line: lines.find(Boolean),
            payload: undefined,
            impostor: undefined,
            hasOtherLine: doubted.length > 0,
            isComplete: lines.every(Boolean),
        };
        const seen = new Set();
        for (const path of this.#folders.map((folder) => (0,_layout_js__WEBPACK_IMPORTED_MODULE_10__/* .archivePath */ .oM)(this.#home, folder, pin))) {
            try {
                const { size, dev, ino } = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path, { bigint: true, throwIfNoEntry: false }) ?? {};
                // To cargo, an empty file is one that it has not downloaded yet.
                if (!size)
                    held.isComplete = false;
                // The folders' files are links to one, unless cargo itself made them.
                else if (!ino || seen.size < seen.add(`${dev} ${ino}`).size) {
                    const payload = await archiveAt(path, Number(size));
                    if (payload?.sha256 === (pin.checksum ?? held.line?.cksum))
                        held.payload ??= payload;
                    else if (pin.checksum)
                        held.impostor = path;
                }
            }
            catch {
                held.isComplete = false;
            }
        }
        if (!held.payload)
            held.impostor ??= doubted.find((path) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path));
        return held;
    }
    /** The payload's hash must be the pin's. */
    putArchive(pin, payload, staging) {
        const paths = this.#folders.map((folder) => (0,_layout_js__WEBPACK_IMPORTED_MODULE_10__/* .archivePath */ .oM)(this.#home, folder, pin));
        let twin = paths.find((path) => path === payload.content);
        for (const path of paths.filter((one) => !(0,_common_io_files_js__WEBPACK_IMPORTED_MODULE_4__/* .sizeOf */ .$d)(one))) {
            staging.copy(path, payload, twin);
            twin = path;
        }
    }
    /** `configFor` gets each folder's config.json, and returns the one to have there. */
    async putLines(crates, configFor, staging) {
        staging.open();
        const unlock = await takeTurn((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(this.#home, 'registry'));
        try {
            for (const store of await this.#openStores()) {
                const changed = new Map();
                for (const [crate, { rows, validators }] of crates) {
                    const held = await store.rows(crate);
                    if ([...rows].every(([version, text]) => held.get(version) === text))
                        continue;
                    const joined = new Map([...held, ...rows]);
                    changed.set(crate, { rows: joined, validators: joined.size === rows.size ? validators : undefined });
                }
                const held = await store.config();
                const config = configFor(held);
                if (changed.size > 0 || config !== held)
                    await store.write(config === held ? undefined : config, changed, staging);
            }
        }
        finally {
            unlock?.();
        }
    }
}


/***/ }),

/***/ 62017:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H5: () => (/* binding */ NO_CONFIG),
/* harmony export */   Ng: () => (/* binding */ isRegistrysOwn),
/* harmony export */   RR: () => (/* binding */ provisionalConfig)
/* harmony export */ });
/* harmony import */ var _cargo_index_file_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(61735);
/* harmony import */ var _common_data_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(31589);
// The config.json in the cache. Cargo goes on using it after an outage, and downloads from its `dl` without asking the
// registry again. So it is the registry's own wherever that is known, and any other is marked for the next good day.


const provisionalConfig = (dl) => `${JSON.stringify({ dl, provisional: true })}\n`;
/** For when no place to download from is known. The host can never exist. */
const NO_CONFIG = provisionalConfig('https://not-in-the-cache.invalid/crates');
function isRegistrysOwn(text) {
    return text !== undefined && (0,_cargo_index_file_js__WEBPACK_IMPORTED_MODULE_0__/* .parseIndexConfig */ .gA)(text) !== undefined && (0,_common_data_js__WEBPACK_IMPORTED_MODULE_1__/* .asTable */ .fO)((0,_common_data_js__WEBPACK_IMPORTED_MODULE_1__/* .tryJson */ .MR)(text)).provisional !== true;
}


/***/ }),

/***/ 67415:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   y: () => (/* binding */ sparseStore)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _common_io_files_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(60329);
/* harmony import */ var _layout_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(35291);
// Where cargo keeps what it knows of one registry's index. A sparse index is kept here, and a git one in git-store.ts.



function sparseStore(folder) {
    return {
        config: async () => (0,_common_io_files_js__WEBPACK_IMPORTED_MODULE_1__/* .readIfThere */ .qC)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(folder, 'config.json'))?.toString(),
        rows: async (crate) => (0,_layout_js__WEBPACK_IMPORTED_MODULE_2__/* .decodeRows */ .UW)((0,_common_io_files_js__WEBPACK_IMPORTED_MODULE_1__/* .readIfThere */ .qC)((0,_layout_js__WEBPACK_IMPORTED_MODULE_2__/* .rowsPath */ .Hc)(folder, crate))),
        async write(config, crates, staging) {
            if (config !== undefined)
                staging.write((0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(folder, 'config.json'), config);
            for (const [crate, { rows, validators }] of crates)
                staging.write((0,_layout_js__WEBPACK_IMPORTED_MODULE_2__/* .rowsPath */ .Hc)(folder, crate), (0,_layout_js__WEBPACK_IMPORTED_MODULE_2__/* .encodeRows */ .QA)(rows, validators));
        },
    };
}


/***/ }),

/***/ 35291:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  n1: () => (/* binding */ GIT_TIP),
  _D: () => (/* binding */ OWN_FILE),
  oM: () => (/* binding */ archivePath),
  hq: () => (/* binding */ archivesIn),
  UW: () => (/* binding */ decodeRows),
  QA: () => (/* binding */ encodeRows),
  Hw: () => (/* binding */ folderNames),
  fC: () => (/* binding */ indexFolder),
  Hc: () => (/* binding */ rowsPath),
  Pp: () => (/* binding */ unpackedPath)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/cargo/names.ts
var names = __webpack_require__(1748);
// EXTERNAL MODULE: ./src/cargo/registry-url.ts
var registry_url = __webpack_require__(14377);
// EXTERNAL MODULE: ./src/common/data.ts
var data = __webpack_require__(31589);
;// CONCATENATED MODULE: ./src/failover/cache/siphash.ts
// SipHash with a key of zero, in the two forms by which cargo names a registry's folders. The inputs are single URLs, so
// this is written for clarity and not for speed.
const wrap = (value) => BigInt.asUintN(64, value);
const rotate = (value, by) => wrap(value << by) | (value >> (64n - by));
class Sip {
    v0 = 0x736f6d6570736575n;
    v1 = 0x646f72616e646f6dn;
    v2 = 0x6c7967656e657261n;
    v3 = 0x7465646279746573n;
    mix(rounds) {
        for (let round = 0; round < rounds; round++) {
            this.v0 = wrap(this.v0 + this.v1);
            this.v2 = wrap(this.v2 + this.v3);
            this.v1 = rotate(this.v1, 13n) ^ this.v0;
            this.v3 = rotate(this.v3, 16n) ^ this.v2;
            this.v0 = wrap(rotate(this.v0, 32n) + this.v3);
            this.v2 = wrap(this.v2 + this.v1);
            this.v1 = rotate(this.v1, 17n) ^ this.v2;
            this.v3 = rotate(this.v3, 21n) ^ this.v0;
            this.v2 = rotate(this.v2, 32n);
        }
    }
    absorb(bytes, rounds) {
        // The last word is filled up with zeros, and ends in the length.
        const padded = Buffer.concat([bytes, Buffer.alloc(7 - (bytes.length % 8)), Buffer.of(bytes.length % 256)]);
        for (let at = 0; at < padded.length; at += 8) {
            const word = padded.readBigUInt64LE(at);
            this.v3 ^= word;
            this.mix(rounds);
            this.v0 ^= word;
        }
    }
    squeeze(rounds) {
        this.mix(rounds);
        return this.v0 ^ this.v1 ^ this.v2 ^ this.v3;
    }
}
function sipHash24(bytes) {
    const sip = new Sip();
    sip.absorb(bytes, 2);
    sip.v2 ^= 0xffn;
    return sip.squeeze(4);
}
/** SipHash-1-3 with 128 bits of output, folded into 64 as Rust's stable hasher does. */
function stableHash(bytes) {
    const sip = new Sip();
    sip.v1 ^= 0xeen;
    sip.absorb(bytes, 1);
    sip.v2 ^= 0xeen;
    const first = sip.squeeze(3);
    sip.v1 ^= 0xddn;
    return wrap(3n * first + sip.squeeze(3));
}

;// CONCATENATED MODULE: ./src/failover/cache/layout.ts
// The layout of Cargo's cache, below `$CARGO_HOME/registry`. Cargo does not promise it, so all that is known of it is here,
// and test/failover/contract.test.ts holds it against real releases of cargo.
//
//   cache/FOLDER/NAME-VERSION.crate    an archive, which cargo does not hash again
//   src/FOLDER/NAME-VERSION            what cargo has unpacked, which it does not check again either
//   index/FOLDER/config.json           sparse: the registry's, without which cargo asks for it
//   index/FOLDER/.cache/INDEX-PATH     sparse: one crate's lines
//   index/FOLDER/.git                  git: a repository whose origin/HEAD has config.json and the index files





const GIT_TIP = 'refs/remotes/origin/HEAD';
/** Every file that this module's callers write, as a path below a Cargo home. The capture is the registry's folder. */
const OWN_FILE = /^registry\/(?:cache|index)\/([^/]*-[0-9a-f]{16})\/(?:[^/]+\.crate|config\.json|\.cache\/(?:[^/]{1,2}\/){1,2}[^/.]+|\.git\/(?:HEAD|config|refs\/remotes\/origin\/HEAD|objects\/[0-9a-f]{2}\/[0-9a-f]{38}))$/;
const KIND = { git: 2, sparse: 3 };
/** The version of the file's own format, and then that of the lines in it, as four bytes. */
const HEAD = '\x03\x02\0\0\0';
/** Cargo's own word for a file that came with no validator. The next `cargo update` fetches such a file whole. */
const NO_VALIDATOR = 'Unknown';
function withoutLastSlash(given) {
    const url = new URL(given);
    if (url.pathname !== '/')
        url.pathname = url.pathname.replace(/\/$/, '');
    return url;
}
/** Cargo takes these spellings of a git URL for one. Up to 1.95 it does so for sparse URLs too. */
function folded(url) {
    const text = url.hostname === 'github.com'
        ? `https:${url.href.slice(url.protocol.length, -url.pathname.length)}${url.pathname.toLowerCase()}`
        : url.href;
    return text.replace(/\.git$/, '');
}
/** The folder that each release of cargo has for a registry, the newest first. Which cargo will run is not always known. */
function folderNames(address) {
    const url = new URL(address);
    const kind = (0,registry_url/* isSparse */.zP)(address) ? KIND.sparse : KIND.git;
    const input = (width, text) => Buffer.concat([Buffer.of(kind), Buffer.alloc(width - 1), Buffer.from(text), Buffer.of(0xff)]);
    const canonical = [...((0,registry_url/* isSparse */.zP)(address) ? [withoutLastSlash(url).href] : []), folded(withoutLastSlash(url))];
    // The hash changed in 1.85.
    const hashes = [...canonical.map((text) => stableHash(input(1, text))), sipHash24(input(8, url.href))];
    const littleEndian = (hash) => Buffer.from(hash.toString(16).padStart(16, '0'), 'hex').reverse().toString('hex');
    return (0,data/* unique */.Am)(hashes.map((hash) => `${url.hostname}-${littleEndian(hash)}`));
}
const archivesIn = (home) => (0,external_node_path_.join)(home, 'registry', 'cache');
const archivePath = (home, folder, { name, version }) => (0,external_node_path_.join)(archivesIn(home), folder, `${name}-${version}.crate`);
const unpackedPath = (home, folder, { name, version }) => (0,external_node_path_.join)(home, 'registry', 'src', folder, `${name}-${version}`);
const indexFolder = (home, folder) => (0,external_node_path_.join)(home, 'registry', 'index', folder);
const rowsPath = (index, crate) => (0,external_node_path_.join)(index, '.cache', (0,names/* indexPath */.AV)(crate));
/** A file that is cut short, or of another format, has no rows. Cargo would fetch it anew too. */
function decodeRows(bytes) {
    const text = bytes?.toString() ?? '';
    const fields = text.startsWith(HEAD) && text.endsWith('\0') ? text.slice(HEAD.length).split('\0').slice(1, -1) : [];
    const rows = new Map();
    for (let at = 0; at + 1 < fields.length; at += 2)
        rows.set(fields[at], fields[at + 1]);
    return rows;
}
/** Give `validators` only if the rows are just what the registry sent with them. */
function encodeRows(rows, { etag, lastModified } = {}) {
    const validator = etag ? `etag: ${etag}` : lastModified ? `last-modified: ${lastModified}` : NO_VALIDATOR;
    return Buffer.from(`${HEAD}${[validator, ...[...rows].flat()].join('\0')}\0`);
}


/***/ }),

/***/ 47634:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ Staging)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _common_io_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(60329);
/* harmony import */ var _common_io_payload_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(64004);
// Puts files into a Cargo home whole or not at all, since a cargo may be reading it, and this run may be killed.





/** Cargo looks at nothing in `registry/` but its own three folders. */
const PREFIX = '.registry-backup-';
/** A folder that has not been written to for this long was left by a kill. */
const ABANDONED_MS = 600_000;
/** Cargo marks the folder so when it makes it, which keeps it out of backups. */
const CACHE_TAG = 'Signature: 8a477f597d28d172789f06886806bc55\n';
class Staging {
    home;
    /** Each run has its own, since it removes the folder when it ends. */
    #folder;
    #isUsed = false;
    constructor(home) {
        this.home = home;
        this.#folder = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(home, 'registry', PREFIX + (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomBytes)(8).toString('hex'));
    }
    /** Throws if the home cannot be written. */
    open() {
        const registry = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(this.home, 'registry');
        if (!(0,node_fs__WEBPACK_IMPORTED_MODULE_1__.existsSync)(registry) && (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.mkdirSync)(registry, { recursive: true }))
            (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.writeFileSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(registry, 'CACHEDIR.TAG'), CACHE_TAG);
        (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.mkdirSync)(this.#folder, { recursive: true });
        this.#isUsed = true;
    }
    #place(path, write) {
        const temp = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(this.#folder, (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomBytes)(8).toString('hex'));
        if (!this.#isUsed)
            this.open();
        try {
            write(temp);
        }
        catch (error) {
            // This run has slept for so long that another took its folder for abandoned.
            if ((0,node_fs__WEBPACK_IMPORTED_MODULE_1__.existsSync)(this.#folder))
                throw error;
            this.open();
            write(temp);
        }
        try {
            (0,_common_io_files_js__WEBPACK_IMPORTED_MODULE_3__/* .moveIntoPlace */ .hU)(temp, path);
        }
        catch (error) {
            (0,_common_io_files_js__WEBPACK_IMPORTED_MODULE_3__/* .remove */ .TF)(temp);
            throw error;
        }
    }
    write(path, bytes) {
        this.#place(path, (temp) => (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.writeFileSync)(temp, bytes));
    }
    /** `twin` is a file in this home with the same bytes, whose room on the disk the new one can share. */
    copy(path, payload, twin) {
        this.#place(path, (temp) => {
            try {
                if (twin)
                    return (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.linkSync)(twin, temp);
            }
            catch {
                // This file system has no links.
            }
            (0,_common_io_payload_js__WEBPACK_IMPORTED_MODULE_4__/* .writePayload */ .kw)({ ...payload, borrowed: true }, temp);
            if (typeof payload.content === 'string')
                (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.chmodSync)(temp, 0o666 & ~process.umask());
        });
    }
    close() {
        if (!this.#isUsed)
            return;
        const registry = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(this.home, 'registry');
        try {
            (0,_common_io_files_js__WEBPACK_IMPORTED_MODULE_3__/* .remove */ .TF)(this.#folder);
            for (const name of (0,_common_io_files_js__WEBPACK_IMPORTED_MODULE_3__/* .namesIn */ .wX)(registry).filter((one) => one.startsWith(PREFIX)))
                if (Date.now() - (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.statSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(registry, name)).ctimeMs > ABANDONED_MS)
                    (0,_common_io_files_js__WEBPACK_IMPORTED_MODULE_3__/* .remove */ .TF)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(registry, name));
        }
        catch {
            // Another run has just removed it, or it is another user's.
        }
    }
}


/***/ }),

/***/ 89029:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Nh: () => (/* binding */ mayAsk),
/* harmony export */   OM: () => (/* binding */ pairUp),
/* harmony export */   hU: () => (/* binding */ covers),
/* harmony export */   jU: () => (/* binding */ closeSources),
/* harmony export */   u0: () => (/* binding */ sourcesOf)
/* harmony export */ });
/* harmony import */ var _cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(14377);
/* harmony import */ var _common_data_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(31589);
/* harmony import */ var _common_run_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(60716);
/* harmony import */ var _store_state_state_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(12830);
// The places that pins come from when the registry fails: backups, and live registries that have the same bytes.
// None is opened before a pin has to come from it.




/**
 * A `sparse+` URL is a live source. So is the URL of a registry that the project uses or can name, even with a git index:
 * that is how a user lets a drill take from a registry that has no backup.
 */
function sourcesOf(names, uses, open) {
    const used = new _cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_0__/* .RegistrySet */ .uD(uses.flatMap(({ urls }) => urls));
    const isKnown = (url) => used.has(url) || uses.some(({ config }) => config.namesOf(url).names[0]);
    return names.map((name) => {
        const isLive = (0,_cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_0__/* .isSparse */ .zP)(name) || (name.includes('://') && isKnown(name));
        const source = {
            name,
            url: isLive ? (0,_cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_0__/* .plainUrl */ .kP)(name) : undefined,
            open: (0,_common_data_js__WEBPACK_IMPORTED_MODULE_3__/* .lazy */ .RZ)(() => open(name).then((backup) => Object.assign(source, { backup }).backup, (error) => (0,_common_run_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .explain */ .WE)(error).message)),
        };
        return source;
    });
}
/** Whether a live source may hear this pin's name. crates.io, and each registry of the project, hears only of its own. */
function mayAsk(url, pin, use, uses) {
    if (!pin.checksum)
        return false;
    if ((0,_cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_0__/* .isCratesIo */ .DV)(url))
        return (0,_cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_0__/* .isCratesIo */ .DV)(pin.registry);
    const source = new _cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_0__/* .RegistrySet */ .uD([url]);
    // A mirror may have private crates beside those of its upstream.
    return (source.has(pin.registry) || source.has(use.url) || !uses.some(({ urls }) => urls.some((one) => source.has(one))));
}
/** The ways in which a backup can be a registry's, the surest first. */
const COVERS = ['by URL', 'by pins', 'by flag'];
/** By a URL; or, since a registry may have had others, by holding most of what is pinned from it, or by one of `more`. */
function covers({ state }, { urls, pins }, more) {
    const [own, given] = [new _cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_0__/* .RegistrySet */ .uD(state.sources), new _cargo_registry_url_js__WEBPACK_IMPORTED_MODULE_0__/* .RegistrySet */ .uD(more)];
    if (urls.some((url) => own.has(url)))
        return 'by URL';
    const held = pins.filter(({ name, version, checksum = '' }) => (0,_store_state_state_js__WEBPACK_IMPORTED_MODULE_2__/* .findArchive */ .YT)(state, { name, version, cksum: checksum }));
    if (2 * held.length > pins.length)
        return 'by pins';
    return urls.some((url) => given.has(url)) ? 'by flag' : undefined;
}
/** Opens every backup. `causes` says why some did not open. */
async function pairUp(sources, uses, more) {
    const opened = await Promise.all(sources.filter(({ url }) => !url).map((source) => source.open()));
    const pairs = new Map(opened.flatMap((backup) => (typeof backup === 'string' ? [] : [[backup, []]])));
    for (const use of uses) {
        const [backup] = COVERS.flatMap((how) => [...pairs.keys()].filter((one) => covers(one, use, more) === how));
        if (backup)
            pairs.get(backup)?.push(use);
    }
    return { pairs, causes: opened.filter((cause) => typeof cause === 'string') };
}
async function closeSources(sources) {
    for (const { backup } of sources)
        await backup?.close();
}


/***/ }),

/***/ 86688:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S4: () => (/* binding */ judge),
/* harmony export */   Ve: () => (/* binding */ NotOffered),
/* harmony export */   hm: () => (/* binding */ worstOf),
/* harmony export */   nw: () => (/* binding */ isAboutToken)
/* harmony export */ });
/* harmony import */ var _common_run_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(60716);
/* harmony import */ var _http_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(58549);
// What a failed request to a registry means for a failover.


/** The registry's index lacks a pinned version, or has it with other bytes. */
class NotOffered extends _common_run_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR {
    hasOtherBytes;
    constructor(id, hasOtherBytes) {
        super(hasOtherBytes ? `its index no longer has ${id} with the pinned checksum` : `its index no longer has ${id}`);
        this.hasOtherBytes = hasOtherBytes;
    }
}
const WORST_FIRST = ['down', 'refused', 'unknown', 'keychain'];
function worstOf(troubles) {
    const rank = ({ verdict, isAbsence }) => WORST_FIRST.indexOf(verdict) + (isAbsence ? 0.5 : 0);
    return [...troubles].filter((one) => one !== undefined).sort((a, b) => rank(a) - rank(b))[0];
}
/** A 401 or 403 may also come from a CDN, a firewall or a bucket behind a redirect. Those send a page, or come from another host. */
function isAboutToken(reply, urls) {
    const origins = urls
        .map((url) => url.replace(/^sparse\+/, ''))
        .flatMap((url) => (URL.canParse(url) ? new URL(url).origin : []));
    const isPage = /^\s*</.test(reply.body?.toString('utf8', 0, 64) ?? '');
    return origins.includes(reply.url.origin) && (reply.status !== 403 || !(isPage || (0,_http_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .saysLimit */ .M7)(reply)));
}
/** `urls` are those of the index and of the downloads. `step` says what was being asked for. */
function judge(error, { urls, tokens, step }) {
    const why = error instanceof _common_run_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR ? error.why : (0,_common_run_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .messageOf */ .bD)(error);
    const cause = step ? `${step}: ${why}` : why;
    if (error instanceof NotOffered)
        return { verdict: 'down', cause, isAbsence: true, hasOtherBytes: error.hasOtherBytes };
    const isTurnedAway = error instanceof _http_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .LoginRefused */ .QU || (error instanceof _http_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .StatusError */ .Xs && [401, 403].includes(error.head.status));
    if (isTurnedAway && error.head && !isAboutToken(error.head, urls))
        return {
            verdict: 'down',
            cause: `${step ? `${step}: ` : ''}${new _http_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .StatusError */ .Xs(error.head).message}, which is not its answer to a token`,
        };
    if (isTurnedAway && tokens?.isWithheld)
        return {
            verdict: 'unknown',
            cause: "it wants a token, and no credential provider is asked for a URL that Cargo's configuration does not name",
        };
    if (isTurnedAway)
        return { verdict: error.head && tokens?.isOnlyInKeychain ? 'keychain' : 'refused', cause };
    const isDown = error instanceof _http_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .HttpError */ .j$ || error instanceof _http_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .IndexUnavailable */ .ZV;
    return { verdict: isDown ? 'down' : 'unknown', cause };
}


/***/ }),

/***/ 83930:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P2: () => (/* binding */ isInWorkTree),
/* harmony export */   j3: () => (/* binding */ listRepository),
/* harmony export */   m8: () => (/* binding */ lockedFolders)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var ignore__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(70298);
/* harmony import */ var ignore__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(ignore__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _common_io_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(60329);
/* harmony import */ var _common_run_process_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(57174);
// The files of a repository that git does not ignore.





/** Failover may be started in a home folder or at a disk's root. A build can do without the lockfiles below it, so the search stops here. */
const MOST_FOLDERS_SEARCHED = 5000;
/** For a folder that is no git repository, or a machine with no git. Nearer folders go first. */
function walk(root, only) {
    const paths = [];
    const queue = [['', []]];
    for (const [at, [below, outer]] of queue.entries()) {
        if (only && at >= MOST_FOLDERS_SEARCHED)
            break;
        const here = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, below);
        // Cargo marks its target folder so.
        if ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(here, 'CACHEDIR.TAG')))
            continue;
        try {
            const file = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(here, '.gitignore');
            const layers = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(file)
                ? [...outer, { base: below, rules: ignore__WEBPACK_IMPORTED_MODULE_2___default()().add((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(file, 'utf8')) }]
                : outer;
            for (const entry of (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(here, { withFileTypes: true })) {
                if (entry.name === '.git' || (only && !entry.isDirectory() && entry.name !== only))
                    continue;
                const path = `${below}${entry.name}${entry.isDirectory() ? '/' : ''}`;
                const verdicts = layers.map(({ base, rules }) => rules.test(path.slice(base.length)));
                if (verdicts.findLast(({ ignored, unignored }) => ignored || unignored)?.ignored)
                    continue;
                if (entry.isDirectory())
                    queue.push([path, layers]);
                else
                    paths.push(path);
            }
        }
        catch (error) {
            if (!only)
                throw error;
        }
    }
    return paths;
}
function isInWorkTree(folder) {
    return (0,_common_io_files_js__WEBPACK_IMPORTED_MODULE_3__/* .upFrom */ .c9)(folder).some((here) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(here, '.git')));
}
async function listed(root, only) {
    const args = ['-c', 'core.fsmonitor=false', 'ls-files', '-z', '--cached', '--others', '--exclude-standard'];
    const asksGit = !only || isInWorkTree(root);
    const listing = asksGit
        ? await (0,_common_run_process_js__WEBPACK_IMPORTED_MODULE_4__/* .runProgram */ .m)('git', [...args, ...(only ? [`*${only}`] : [])], { cwd: root }).catch(() => undefined)
        : undefined;
    // A folder that an outer repository ignores lists as empty.
    const paths = listing?.code === 0 && listing.stdout !== '' ? listing.stdout.split('\0') : walk(root, only);
    return [...new Set(paths)]
        .filter((path) => path !== '' && (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, path), { throwIfNoEntry: false }))
        .sort();
}
/** Every path that git does not ignore, and that `excluded` does not match. A nested repository is one path. */
async function listRepository(root, excluded) {
    const rules = ignore__WEBPACK_IMPORTED_MODULE_2___default()().add([...excluded]);
    return (await listed(root)).filter((path) => !rules.ignores(path));
}
/** The submodules below `root` that are checked out. git lists no file inside them. */
function submodulesBelow(root) {
    const top = (0,_common_io_files_js__WEBPACK_IMPORTED_MODULE_3__/* .upFrom */ .c9)(root).find((here) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(here, '.git')));
    if (!top || !(0,_common_io_files_js__WEBPACK_IMPORTED_MODULE_3__/* .sizeOf */ .$d)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(top, '.gitmodules')))
        return [];
    return [...(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(top, '.gitmodules'), 'utf8').matchAll(/^\s*path\s*=\s*"?(.+?)"?\s*$/gm)]
        .map(([, path = '']) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(top, path))
        .filter((folder) => !(0,_common_io_files_js__WEBPACK_IMPORTED_MODULE_3__/* .isWithin */ .UO)(root, folder) && (0,_common_io_files_js__WEBPACK_IMPORTED_MODULE_3__/* .isWithin */ .UO)(folder, root) && (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, '.git')));
}
/** The folders at or below `root` that have a Cargo.lock which git does not ignore. */
async function lockedFolders(root) {
    const paths = await listed(root, 'Cargo.lock');
    const own = paths.flatMap((path) => ((0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(path) === 'Cargo.lock' ? (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(path)) : []));
    return [...own, ...(await Promise.all(submodulesBelow(root).map(lockedFolders))).flat()];
}


/***/ })

};
