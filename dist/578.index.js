export const id = 578;
export const ids = [578];
export const modules = {

/***/ 81673:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ ensure),
/* harmony export */   O: () => (/* binding */ once)
/* harmony export */ });
/* harmony import */ var _host_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(11502);

const MOST_TRIES = 3;
/**
 * Makes a write happen exactly once. GitHub can store a write and still answer 502, so before each further try,
 * `stored` looks for it in the live pull request, and gives the write's result if it is there.
 */
async function once(host, write, stored) {
    for (let tries = 1;; tries++) {
        try {
            return await write();
        }
        catch (error) {
            if (!(0,_host_js__WEBPACK_IMPORTED_MODULE_0__/* .failedAs */ .C)(error, "unsure"))
                throw error;
            // Where looking fails too, the caller must still know that the write may have happened.
            const result = stored(await host.load().catch(() => Promise.reject(error)));
            if (result !== undefined)
                return result;
            if (tries === MOST_TRIES)
                throw error;
        }
    }
}
/** `once`, for a write without a result. */
async function ensure(host, write, isStored) {
    await once(host, write, (pull) => isStored(pull) || undefined);
}


/***/ }),

/***/ 23043:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  AO: () => (/* binding */ Undelivered),
  l0: () => (/* binding */ postSummary),
  mk: () => (/* binding */ publish),
  Km: () => (/* binding */ rehearse)
});

// EXTERNAL MODULE: ./.build/failure.js
var failure = __webpack_require__(48428);
// EXTERNAL MODULE: ./.build/report/conclude.js
var conclude = __webpack_require__(30852);
// EXTERNAL MODULE: ./.build/report/links.js
var links = __webpack_require__(90008);
// EXTERNAL MODULE: ./.build/report/report.js
var report_report = __webpack_require__(90255);
// EXTERNAL MODULE: ./.build/report/summary.js
var summary = __webpack_require__(54681);
// EXTERNAL MODULE: ./.build/threads/history.js
var threads_history = __webpack_require__(93920);
// EXTERNAL MODULE: ./.build/collections.js
var collections = __webpack_require__(53675);
// EXTERNAL MODULE: ./.build/report/comment.js
var comment = __webpack_require__(20068);
// EXTERNAL MODULE: ./.build/text/words.js
var words = __webpack_require__(2837);
// EXTERNAL MODULE: ./.build/threads/markers.js
var markers = __webpack_require__(22359);
// EXTERNAL MODULE: ./.build/publish/host.js
var publish_host = __webpack_require__(11502);
// EXTERNAL MODULE: ./.build/publish/once.js
var once = __webpack_require__(81673);
;// CONCATENATED MODULE: ./.build/publish/comments.js







/** GitHub times out on larger reviews. */
const COMMENTS_A_REVIEW = 30;
const PENDING_DRAFT = /pending review/i;
/** Refusals that no choice of comments will get past. */
const NOT_THE_ANCHORS = /pending review|commit|locked/i;
/** Posts findings inline, and gives back those that GitHub would not take. */
async function postComments(findings, posting) {
    const refused = [];
    for (const some of (0,collections/* chunks */.VN)(findings, COMMENTS_A_REVIEW))
        refused.push(...(await post(some, posting, true)));
    return refused;
}
async function post(findings, posting, mayClearDraft) {
    const { host, commit, patch, links, log } = posting;
    const comments = findings.map((finding) => {
        const { path, line, endLine, side, rule } = finding;
        return { path, line, endLine, side, body: (0,comment/* findingComment */.rO)(finding, patch, rule && links.rule(rule)) };
    });
    try {
        await (0,once/* ensure */.D)(host, () => host.postReview(commit, (0,comment/* reviewBody */.ff)(findings.length, commit), comments), 
        // A review is stored whole or not at all.
        ({ threads }) => threads.some((thread) => (0,threads_history/* findingIn */.jl)(thread)?.finding.id === findings[0]?.id));
        return [];
    }
    catch (error) {
        if (!(error instanceof publish_host/* HostFailure */.h) || error.kind === "forbidden")
            throw error;
        if (mayClearDraft && PENDING_DRAFT.test(error.message) && (await clearDraft(host)))
            return post(findings, posting, false);
        // One bad anchor fails the whole review, and GitHub does not say which.
        if ((0,publish_host/* failedAs */.C)(error, "invalid") && findings.length > 1 && !NOT_THE_ANCHORS.test(error.message)) {
            const [first, second] = (0,collections/* halves */.AP)(findings);
            return [...(await post(first, posting, false)), ...(await post(second, posting, false))];
        }
        log.warn(`${error.message} The summary lists ${(0,words/* count */.U9)(findings.length, "finding")} in place of comments.`);
        return [...findings];
    }
}
/** Other workflows, or a person, may share the identity, so only a draft that is empty or ours is deleted. */
async function clearDraft(host) {
    const draft = await host.draft();
    if (!draft || ((0,markers/* markerKind */.xW)(draft.body) !== "review" && (draft.body.trim() !== "" || draft.comments > 0)))
        return false;
    await host.deleteDraft(draft.id);
    return true;
}

// EXTERNAL MODULE: ./.build/publish/remember.js
var remember = __webpack_require__(16008);
;// CONCATENATED MODULE: ./.build/publish/toggles.js





/** Resolves and reopens threads, each with its reply. Gives the ids of those whose state really changed. */
async function toggleThreads(rulings, commit, host, log) {
    const toggled = new Set();
    let stuck = 0;
    for (const ruling of rulings.filter(({ action }) => action)) {
        try {
            if (await toggle(ruling, commit, host))
                toggled.add(ruling.thread.id);
            else
                stuck++;
        }
        catch (error) {
            if (!(error instanceof publish_host/* HostFailure */.h) || error.kind === "forbidden")
                throw error;
            log.warn(`${error.message} The next run tries that thread again.`);
        }
    }
    if (stuck > 0) {
        log.warn(`GitHub refused to resolve or reopen ${(0,words/* count */.U9)(stuck, "thread")}, so only the reply was posted. Add \`contents: write\` to the job's \`permissions\`.`);
    }
    return toggled;
}
async function toggle(ruling, commit, host) {
    const { thread } = ruling;
    const resolved = ruling.action === "resolve";
    const { id, toggled } = await (0,once/* once */.O)(host, () => host.reply(thread.id, (0,comment/* toggleReply */.tt)(ruling, commit, !thread.mayToggle), resolved), ({ threads }) => {
        const live = threads.find((other) => other.id === thread.id);
        const reply = live?.posts.filter((post) => (0,threads_history/* actsIn */.n8)([post]).length > 0)[thread.acts.length];
        return live && reply && { id: reply.id, toggled: live.resolved === resolved };
    });
    // Later runs go by what the reply's marker says happened.
    if (toggled !== thread.mayToggle)
        await host.editReply(id, (0,comment/* toggleReply */.tt)(ruling, commit, !toggled));
    return toggled;
}

;// CONCATENATED MODULE: ./.build/publish/publish.js











const MOST_CHARACTERS = 65_536;
/** Publishing broke off. The report says what was found, and how much of it was delivered. */
class Undelivered extends failure/* Failure */.HR {
    report;
    constructor(report, cause) {
        super((0,failure/* explain */.WE)(cause), { cause });
        this.report = report;
    }
}
/**
 * Carries out a review's decision. The summary goes last, because it marks the change as read: a run that is killed
 * before it is simply done again, and finds its own threads.
 */
async function publish(review, publication) {
    const { host, pull, log } = publication;
    const { commit } = review.change;
    const { comments, rulings } = review.decision;
    const posting = { host, commit, patch: review.plan.patch, links: (0,links/* linksInto */.S_)(pull, commit), log };
    let sent = { refused: comments, toggled: new Set() };
    try {
        sent = { ...sent, refused: await postComments(comments, posting) };
        sent = { ...sent, toggled: await toggleThreads(rulings, commit, host, log) };
        const live = await host.load();
        const { report, next } = account(review, sent, live, publication);
        await postSummary(report, next, live, host);
        return report;
    }
    catch (error) {
        throw new Undelivered(account(review, sent, pull, publication).report, error);
    }
}
/** The report and the next state, by what really happened. */
function account(decided, { refused, toggled }, live, { pull, state, overlaps, usage }) {
    const { commit } = decided.change;
    const { comments, notes, rulings } = decided.decision;
    const decision = {
        comments: comments.filter((finding) => !refused.includes(finding)),
        notes: [...refused.map((finding) => ({ kind: "defect", finding })), ...notes],
        rulings,
    };
    const review = { ...decided, decision };
    const done = (action) => rulings.filter((one) => one.action === action && toggled.has(one.thread.id)).length;
    const next = (0,remember/* nextState */.V)(state, review, { toggled, since: pull.comments.at(-1)?.id ?? "0", usage });
    const report = {
        ...(0,conclude/* reportOn */.Sb)(review, usage, (0,links/* linksInto */.S_)(live, commit)),
        url: pull.url,
        newer_commit: live.head.commit === commit ? undefined : live.head.commit,
        overlaps,
        posted: decision.comments.length,
        reopened: done("reopen"),
        resolved: done("resolve"),
        total_cost_usd: next.costUsd,
    };
    return { report, next };
}
/** The same decision, printed. */
function rehearse(review, { pull, state, overlaps, usage, log }) {
    const { comments, rulings } = review.decision;
    for (const { path, line, title } of comments)
        log.info(`Would comment on ${path}:${line}: ${title}`);
    for (const { action, thread } of rulings)
        if (action)
            log.info(`Would ${action} the thread: ${thread.finding.title}`);
    const report = (0,conclude/* reportOn */.Sb)(review, usage, (0,links/* linksInto */.S_)(pull, review.change.commit));
    // There is no comment to read, so the summary gives the details.
    const findings = report.findings.map((finding) => ({ ...finding, inline: finding.inline && !finding.new }));
    return { ...report, findings, url: pull.url, overlaps, total_cost_usd: (0,report_report/* rounded */.Wf)(state.costUsd + usage.usd) };
}
async function postSummary(report, state, pull, host) {
    const marker = (0,remember/* stateMarker */.A)(state);
    const body = `${marker}\n${(0,summary/* summaryOf */.Y)(report, MOST_CHARACTERS - marker.length - 1)}`;
    const existing = (0,threads_history/* summaryIn */.g$)(pull.comments);
    if (existing?.body === body && !existing.editedByOther)
        return;
    try {
        if (existing)
            return await host.editComment(existing.id, body);
    }
    catch (error) {
        // Someone has just deleted it.
        if (!(0,publish_host/* failedAs */.C)(error, "missing"))
            throw error;
    }
    await (0,once/* ensure */.D)(host, () => host.postComment(body), ({ comments }) => (0,threads_history/* summaryIn */.g$)(comments) !== undefined);
}


/***/ }),

/***/ 89578:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   reviewPull: () => (/* binding */ reviewPull)
/* harmony export */ });
/* harmony import */ var _cost_budget_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(16841);
/* harmony import */ var _pipeline_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(29942);
/* harmony import */ var _publish_publish_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(23043);
/* harmony import */ var _report_conclude_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(30852);
/* harmony import */ var _threads_history_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(93920);
/* harmony import */ var _load_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(99498);






async function reviewPull(order, run) {
    const { host, settings, model, log, prompts, dryRun, cause } = run;
    const { pull, change, history, overlaps } = await (0,_load_js__WEBPACK_IMPORTED_MODULE_5__/* .loadPull */ .O)(run);
    const result = await (0,_pipeline_js__WEBPACK_IMPORTED_MODULE_1__/* .review */ .N)({ change, history, order, settings, model, log, prompts });
    const { state } = history;
    if ((0,_report_conclude_js__WEBPACK_IMPORTED_MODULE_3__/* .nothingWasDue */ .t$)(result) && !state.overview) {
        const report = { ...(0,_report_conclude_js__WEBPACK_IMPORTED_MODULE_3__/* .reportOn */ .Sb)(result), outcome: "skipped", reason: (0,_report_conclude_js__WEBPACK_IMPORTED_MODULE_3__/* .whyNothingWasDue */ .Jb)(result), url: pull.url };
        // Someone who asked is told. A push of documentation passes in silence, unless a summary would go stale.
        const isAwaited = cause.kind === "comment" || (0,_threads_history_js__WEBPACK_IMPORTED_MODULE_4__/* .summaryIn */ .g$)(pull.comments) !== undefined;
        if (isAwaited && !dryRun)
            await (0,_publish_publish_js__WEBPACK_IMPORTED_MODULE_2__/* .postSummary */ .l0)(report, state, pull, host);
        return { report, review: result };
    }
    const publication = { host, pull, state, overlaps, usage: model?.budget.usage ?? _cost_budget_js__WEBPACK_IMPORTED_MODULE_0__/* .NO_USAGE */ .yJ, log };
    return { report: dryRun ? (0,_publish_publish_js__WEBPACK_IMPORTED_MODULE_2__/* .rehearse */ .Km)(result, publication) : await (0,_publish_publish_js__WEBPACK_IMPORTED_MODULE_2__/* .publish */ .mk)(result, publication), review: result };
}


/***/ })

};
