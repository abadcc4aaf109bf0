export const id = 8549;
export const ids = [8549];
export const modules = {

/***/ 58549:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Dm: () => (/* binding */ isTransientStatus),
/* harmony export */   Wn: () => (/* binding */ describeStatus),
/* harmony export */   j$: () => (/* binding */ HttpError),
/* harmony export */   mu: () => (/* binding */ parseRetryAfter),
/* harmony export */   x6: () => (/* binding */ networkError)
/* harmony export */ });
/* harmony import */ var node_http__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(37067);
/* harmony import */ var node_http__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_http__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _common_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(71922);


/** A request that got no usable answer. */
class HttpError extends _common_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .Failure */ .HR {
    /** Whether trying again may help. */
    transient;
    /** Whether the server may have acted on the request. */
    maybeTaken;
    constructor(message, transient, maybeTaken = false) {
        super(message);
        this.transient = transient;
        this.maybeTaken = maybeTaken;
    }
}
function describeStatus(status) {
    return `HTTP ${status} ${node_http__WEBPACK_IMPORTED_MODULE_0__.STATUS_CODES[status] ?? ''}`.trim();
}
function isTransientStatus(status) {
    return status === 408 || status === 429 || (status >= 500 && status !== 501);
}
function networkError(error, host, started) {
    const code = (0,_common_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .codeOf */ .$N)(error) ?? '';
    const reason = (0,_common_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(error).trim();
    if (/CERT|SELF_SIGNED|UNABLE_TO_(VERIFY|GET_ISSUER)/.test(code)) {
        const advice = 'if a company CA signed it, name that CA in NODE_EXTRA_CA_CERTS or http.cainfo';
        return new HttpError(`the TLS certificate of ${host} is not trusted (${reason}); ${advice}`, false);
    }
    if (/^Proxy (response \(4|Authentication)/.test(reason)) {
        return new HttpError(`the proxy refused to connect to ${host} (${reason}); check its credentials and NO_PROXY`, false);
    }
    if (code === 'UND_ERR_INVALID_ARG' || code.startsWith('ERR_SSL_WRONG')) {
        return new HttpError(`cannot send a request to ${host} (${reason})`, false);
    }
    if (/(HEADERS|BODY)_TIMEOUT/.test(code))
        return new HttpError(`${host} timed out: it stopped sending`, true, true);
    return new HttpError(`${started ? 'lost the connection to' : 'cannot connect to'} ${host} (${reason})`, true, started);
}
/** Milliseconds to wait, from a `Retry-After` in seconds or as a date. */
function parseRetryAfter(value, now) {
    if (!value)
        return undefined;
    const wait = /^\s*\d+(\.\d+)?\s*$/.test(value) ? Number(value) * 1000 : Date.parse(value) - now;
    return Number.isNaN(wait) ? undefined : Math.max(wait, 0);
}


/***/ })

};
