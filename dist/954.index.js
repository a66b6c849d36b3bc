export const id = 954;
export const ids = [954];
export const modules = {

/***/ 26871:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   m_: () => (/* binding */ hasResponse),
/* harmony export */   uf: () => (/* binding */ respond),
/* harmony export */   uu: () => (/* binding */ threadOf)
/* harmony export */ });
/* harmony import */ var _report_markdown_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(54348);
/* harmony import */ var _threads_history_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(93920);
/* harmony import */ var _threads_markers_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(22359);
/* harmony import */ var _once_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(81673);




/** Replies to a comment where it was made, once. A reply that settles a finding resolves its thread too. */
async function respond(comment, markdown, { host, pull, dryRun, log }, response = { kind: "answered", to: comment.id }) {
    if (dryRun)
        return log.info(`Would answer:\n${markdown}`);
    if (hasResponse(comment, pull, response.kind))
        return;
    const marker = (0,_threads_markers_js__WEBPACK_IMPORTED_MODULE_2__/* .writeMarker */ .en)("reply", response);
    const thread = threadOf(comment, pull);
    const asked = (0,_report_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .link */ .nf)(`In answer to ${(0,_report_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(comment.author)}`, pull.comments.find(({ id }) => id === comment.id)?.url);
    const write = () => thread
        ? host.reply(thread.id, `${marker}\n${markdown}`, response.decline && !thread.resolved ? true : undefined)
        : host.postComment(`${marker}\n${markdown}\n\n<sub>${asked}</sub>`);
    await (0,_once_js__WEBPACK_IMPORTED_MODULE_3__/* .ensure */ .D)(host, write, (live) => hasResponse(comment, live, response.kind));
}
function threadOf({ id, inThread }, { threads }) {
    return inThread ? threads.find(({ posts }) => posts.some((post) => post.id === id)) : undefined;
}
function hasResponse(comment, pull, kind) {
    const posts = threadOf(comment, pull)?.posts ?? pull.comments;
    return (0,_threads_history_js__WEBPACK_IMPORTED_MODULE_1__/* .actsIn */ .n8)(posts).some((act) => act.kind === kind && act.to === comment.id);
}


/***/ }),

/***/ 77954:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   postFailure: () => (/* binding */ postFailure)
/* harmony export */ });
/* harmony import */ var _failure_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(48428);
/* harmony import */ var _publish_publish_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(55562);
/* harmony import */ var _publish_respond_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(26871);
/* harmony import */ var _report_conclude_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(30852);
/* harmony import */ var _report_links_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(90008);
/* harmony import */ var _report_markdown_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(54348);
/* harmony import */ var _report_report_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(90255);
/* harmony import */ var _text_secrets_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(17593);
/* harmony import */ var _threads_history_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(93920);
/* harmony import */ var _threads_reconcile_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(24152);










/** Tells the pull request why a run failed. What earlier runs found and read stays as it is. */
async function postFailure(failed, task, run) {
    const { host, dryRun, log } = run;
    const reason = await (0,_text_secrets_js__WEBPACK_IMPORTED_MODULE_6__/* .redact */ .E$)(failed.reason ?? "");
    let report = { ...failed, reason, url: run.pull.url, commit: run.pull.head.commit };
    if (dryRun)
        return report;
    try {
        if (task.kind !== "review" && task.kind !== "skip") {
            await (0,_publish_respond_js__WEBPACK_IMPORTED_MODULE_1__/* .respond */ .uf)(task.comment, (0,_report_markdown_js__WEBPACK_IMPORTED_MODULE_4__/* .prose */ .CS)(reason), run, { kind: "failed", to: task.comment.id });
            return report;
        }
        const pull = await host.load().catch(() => run.pull);
        const { threads, state } = (0,_threads_history_js__WEBPACK_IMPORTED_MODULE_7__/* .readHistory */ .Lu)(pull, new Set(), () => false);
        const rulings = threads.map((thread) => ({
            thread,
            audit: undefined,
            standing: (0,_threads_reconcile_js__WEBPACK_IMPORTED_MODULE_8__/* .standingNow */ .Z)(thread),
            decline: thread.before?.decline,
        }));
        const costUsd = (0,_report_report_js__WEBPACK_IMPORTED_MODULE_5__/* .rounded */ .Wf)(state.costUsd + report.cost_usd);
        const earlier = (0,_report_conclude_js__WEBPACK_IMPORTED_MODULE_2__/* .findingsIn */ ._0)({ comments: [], notes: [], rulings }, (0,_report_links_js__WEBPACK_IMPORTED_MODULE_3__/* .linksInto */ .S_)(pull, pull.head.commit));
        report = { ...report, ...earlier, total_cost_usd: costUsd };
        await (0,_publish_publish_js__WEBPACK_IMPORTED_MODULE_0__/* .postSummary */ .l0)(report, { ...state, costUsd }, pull, host);
    }
    catch (error) {
        log.detail(`The failure could not be posted either. ${(0,_failure_js__WEBPACK_IMPORTED_MODULE_9__/* .explain */ .WE)(error)}`);
    }
    return report;
}


/***/ })

};
