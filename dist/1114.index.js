export const id = 1114;
export const ids = [1114];
export const modules = {

/***/ 91114:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   runFailover: () => (/* binding */ runFailover)
/* harmony export */ });
/* harmony import */ var node_events__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(78474);
/* harmony import */ var node_events__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_events__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(48161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _commands_failover_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(71875);
/* harmony import */ var _common_run_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(60716);
/* harmony import */ var _common_run_process_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(57174);
/* harmony import */ var _common_run_stop_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(34387);
/* harmony import */ var _common_text_format_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(71766);
/* harmony import */ var _options_declaration_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(28716);
/* harmony import */ var _report_failover_views_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(96085);
// `failover` with a command on the command line: runs that command, whose output and exit code are the run's.









const codeFor = (signal) => 128 + node_os__WEBPACK_IMPORTED_MODULE_1__.constants.signals[signal];
/** The command is the user's own, so it keeps every variable but those through which this tool takes a secret. */
function commandEnvironment() {
    const secret = _options_declaration_js__WEBPACK_IMPORTED_MODULE_7__/* .OPTION_KEYS */ .XJ.filter((key) => (0,_options_declaration_js__WEBPACK_IMPORTED_MODULE_7__/* .declarationOf */ .MI)(key).kind.secret);
    const hidden = secret.flatMap((key) => [(0,_options_declaration_js__WEBPACK_IMPORTED_MODULE_7__/* .variableOf */ .Qn)(key), (0,_options_declaration_js__WEBPACK_IMPORTED_MODULE_7__/* .variableOfInput */ .O6)(key)]);
    return Object.fromEntries(Object.entries(process.env).filter(([name]) => !hidden.includes(name)));
}
async function runFailover(options, terminal) {
    const [program, ...args] = options.program;
    if (!program)
        throw new _common_run_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UsageError */ .eb('no command follows the --', 'Write one, as in: failover BACKUP -- cargo build --locked; or leave the -- out');
    if (options.json)
        throw new _common_run_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UsageError */ .eb('--json cannot be given with a command, whose output is its own', 'Run failover with no command first');
    let child;
    for (const signal of (0,_common_run_stop_js__WEBPACK_IMPORTED_MODULE_5__/* .stopSignals */ .Sv)()) {
        process.removeAllListeners(signal);
        process.on(signal, () => (child ? child.kill(signal) : process.exit(codeFor(signal))));
    }
    const { report, env, stop } = await (0,_commands_failover_js__WEBPACK_IMPORTED_MODULE_2__.failover)(options, 'command', terminal);
    for (const problem of report.problems)
        terminal.alarm(problem);
    if (report.failedOver)
        terminal.info(`${(0,_report_failover_views_js__WEBPACK_IMPORTED_MODULE_8__/* .describePins */ .SK)(report.pins)}.`);
    const run = async () => {
        child = (0,_common_run_process_js__WEBPACK_IMPORTED_MODULE_4__/* .startProgram */ .X)(program, args, { stdio: 'inherit', env: { ...commandEnvironment(), ...env } });
        const [code, signal] = await (0,node_events__WEBPACK_IMPORTED_MODULE_0__.once)(child, 'exit').catch((error) => {
            throw new _common_run_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .Failure */ .HR(`cannot start ${program}: ${(0,_common_run_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(error)}`, 'Check its name, and PATH');
        });
        return signal ? codeFor(signal) : code;
    };
    const running = run();
    await running.catch(() => { });
    const { usage, fault } = await stop();
    if (usage)
        terminal.info(`${(0,_report_failover_views_js__WEBPACK_IMPORTED_MODULE_8__/* .usageView */ .x2)(usage).verdict}${usage.missing.length > 0 ? ` (${(0,_common_text_format_js__WEBPACK_IMPORTED_MODULE_6__/* .some */ .zN)(usage.missing)})` : ''}.`);
    const exitCode = await running;
    if (exitCode === _common_run_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .EXIT */ .dc.complete && fault)
        terminal.error(fault);
    return exitCode || (fault || report.problems.length > 0 ? _common_run_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .EXIT */ .dc.incomplete : _common_run_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .EXIT */ .dc.complete);
}


/***/ })

};
