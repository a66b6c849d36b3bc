export const id = 954;
export const ids = [954];
export const modules = {

/***/ 94267:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Nu: () => (/* binding */ isTest),
/* harmony export */   Vc: () => (/* binding */ stemOf),
/* harmony export */   Zv: () => (/* binding */ foldersAbove),
/* harmony export */   tV: () => (/* binding */ isSensitive),
/* harmony export */   ux: () => (/* binding */ within),
/* harmony export */   xA: () => (/* binding */ isDocumentation),
/* harmony export */   yS: () => (/* binding */ folderOf)
/* harmony export */ });
// What a file is, as far as its path tells.
const SENSITIVE_WORDS = new Set(`auth authn authz oauth oauth2 oidc saml sso jwt login logout signin signup password passwords credential credentials
   authenticate authentication authenticator authorize authorise authorization authorisation permission permissions
   acl rbac iam csrf crypto security session sessions payment payments billing checkout refund refunds payout payouts
   migration migrations migrate alembic terraform infra infrastructure helm k8s kubernetes dockerfile containerfile
   jenkinsfile codeowners`.split(/\s+/));
const SENSITIVE_PATHS = /^\.github\/(workflows|actions)\/|(^|\/)(action|\.gitlab-ci|(docker-)?compose)\.ya?ml$|\.(tf|tfvars|bicep)$/i;
const DOCUMENTATION = /\.(md|markdown|mdx|rst|adoc|asciidoc)$|(^|\/)docs?\/.*\.txt$|(^|\/)(readme|licen[cs]e|copying|notice|authors|changelog|changes|history)(\.txt)?$/i;
const TEST = /(^|\/)(tests?|specs?|__tests__|e2e)\/|(^|\/)test_[^/]*$|[._-](test|spec)\.\w+$|[a-z]Tests?\.\w+$/;
/** Authentication, payments, migrations, workflows and infrastructure: where a small change can do great harm. */
function isSensitive(path) {
    if (isDocumentation(path))
        return false;
    const words = path.split(/[^A-Za-z0-9]+|(?<=[a-z])(?=[A-Z])|(?<=[A-Z]{2})(?=[A-Z][a-z])/);
    return SENSITIVE_PATHS.test(path) || words.some((word) => SENSITIVE_WORDS.has(word.toLowerCase()));
}
function isDocumentation(path) {
    return DOCUMENTATION.test(path);
}
function isTest(path) {
    return TEST.test(path);
}
/** The name that a module and its tests share: `cart` for src/cart.ts, cart.test.ts, test_cart.py and CartTest.java. */
function stemOf(path) {
    const [name = "", folder] = path.split("/").reverse();
    const [bare = ""] = name.replace(/^\./, "").split(".");
    const stem = bare.replace(/^test_|[_-](test|spec)$|(?<=[a-z])Tests?$/, "");
    return /^(index|__init__|mod)$/.test(stem) && folder ? folder : stem;
}
function folderOf(path) {
    return path.slice(0, Math.max(path.lastIndexOf("/"), 0));
}
/** The folders above a path, from the root ("") down. */
function foldersAbove(path) {
    return path.split("/").map((_, depth, parts) => parts.slice(0, depth).join("/"));
}
function within(folder, name) {
    return folder ? `${folder}/${name}` : name;
}


/***/ }),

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

/***/ 16008:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ stateMarker),
/* harmony export */   V: () => (/* binding */ nextState)
/* harmony export */ });
/* harmony import */ var _report_report_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(90255);
/* harmony import */ var _review_candidates_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(35693);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2837);
/* harmony import */ var _threads_markers_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(22359);
/* harmony import */ var _threads_state_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(18373);





/** Of the 65,536 characters of a comment. The rest is for the summary's text. */
const MOST_MARKER_CHARACTERS = 44_000;
/** The state that the next run starts from. */
function nextState(before, { decision, progress, plan }, { toggled, since, usage }) {
    const { comments, notes, rulings } = decision;
    const kept = rulings.filter(({ thread, standing }) => thread.kind === "defect" || standing !== "fixed");
    const carried = kept.flatMap(({ thread: { home, finding } }) => {
        const note = home === "summary" && before.notes.find((one) => one.finding.id === finding.id);
        return note ? [{ ...note, finding }] : [];
    });
    const raised = [...comments, ...notes.map(({ finding }) => finding)];
    return {
        ...progress,
        costUsd: (0,_report_report_js__WEBPACK_IMPORTED_MODULE_0__/* .rounded */ .Wf)(before.costUsd + usage.usd),
        notes: [...carried, ...notes.map((note) => ({ ...note, patch: plan.patch, since }))],
        ledger: [
            ...kept.map((ruling) => entryFor(ruling, toggled.has(ruling.thread.id))),
            ...raised.map((finding) => ({ ...brief(finding), standing: "open", reopened: false })),
        ],
    };
}
function entryFor({ thread, audit, standing, action, decline }, toggled) {
    return {
        ...brief(thread.finding),
        standing,
        reopened: (toggled && action === "reopen") || thread.acts.some((act) => act.kind === "reopened" && !act.stuck),
        resolvedFixed: (thread.resolved && !toggled && (standing === "fixed" || thread.before?.resolvedFixed)) || undefined,
        decline,
        // The action's own resolving or reopening is no news to the next audit.
        audit: audit && toggled ? { ...audit, resolved: !thread.resolved } : (audit ?? thread.before?.audit),
    };
}
function brief({ id, path, title, severity, lens, }) {
    return { id, path, title, severity, lens };
}
/** The summary's marker. A state that does not fit gives up first what costs least to lose. */
function stateMarker(state) {
    let smaller = state;
    for (let step = 0;; step++) {
        const marker = (0,_threads_markers_js__WEBPACK_IMPORTED_MODULE_2__/* .writeMarker */ .en)("summary", smaller);
        if (marker.length <= MOST_MARKER_CHARACTERS)
            return marker;
        smaller = (ECONOMIES[step] ?? halved)(smaller);
    }
}
const ECONOMIES = [
    // A file that changes again is then read whole.
    (state) => ({ ...state, read: { ...state.read, pieces: [] } }),
    (state) => ({
        ...state,
        notes: state.notes.map((note) => ({
            ...note,
            finding: {
                ...note.finding,
                body: (0,_text_words_js__WEBPACK_IMPORTED_MODULE_4__/* .clip */ .$Q)(note.finding.body, 200),
                quote: note.finding.quote.slice(0, 200),
                suggestion: undefined,
            },
        })),
    }),
    // Threads that stand open or are fixed are then audited again.
    (state) => ({ ...state, ledger: state.ledger.filter(({ standing }) => standing === "declined") }),
];
/** Nothing counts as read any more, so the next round finds again what is dropped here. */
function halved(state) {
    const notes = state.notes.toSorted((a, b) => (0,_review_candidates_js__WEBPACK_IMPORTED_MODULE_1__/* .strongestFirst */ .EJ)(a.finding, b.finding));
    const half = (items) => items.slice(0, items.length >> 1);
    return { ...state, read: _threads_state_js__WEBPACK_IMPORTED_MODULE_3__/* .NOTHING_READ */ .p, overview: undefined, notes: half(notes), ledger: half(state.ledger) };
}


/***/ }),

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
/* harmony import */ var _failure_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(48428);
/* harmony import */ var _publish_host_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(11502);
/* harmony import */ var _publish_publish_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(23043);
/* harmony import */ var _publish_respond_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(26871);
/* harmony import */ var _report_conclude_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(30852);
/* harmony import */ var _report_links_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(90008);
/* harmony import */ var _report_markdown_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(54348);
/* harmony import */ var _report_report_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(90255);
/* harmony import */ var _text_secrets_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(17593);
/* harmony import */ var _threads_history_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(93920);
/* harmony import */ var _threads_reconcile_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(24152);











/** Tells the pull request why a run failed, and gives the run's report. */
async function postFailure(failed, error, task, run) {
    const { dryRun, log, pull } = run;
    const reason = await (0,_text_secrets_js__WEBPACK_IMPORTED_MODULE_7__/* .redact */ .E$)(failed.reason ?? "");
    let report = { ...failed, reason, url: pull.url, commit: pull.head.commit };
    if (dryRun)
        return report;
    try {
        if (task.kind === "review" || task.kind === "skip") {
            report = await summarise(report, error instanceof _publish_publish_js__WEBPACK_IMPORTED_MODULE_1__/* .Undelivered */ .AO ? error.cause : error, run);
        }
        else
            await (0,_publish_respond_js__WEBPACK_IMPORTED_MODULE_2__/* .respond */ .uf)(task.comment, (0,_report_markdown_js__WEBPACK_IMPORTED_MODULE_5__/* .prose */ .CS)(reason), run, { kind: "failed", to: task.comment.id });
    }
    catch (another) {
        log.detail(`The failure could not be posted either. ${(0,_failure_js__WEBPACK_IMPORTED_MODULE_10__/* .explain */ .WE)(another)}`);
    }
    // What was found has been paid for, and still shows in the outputs and on the job's page.
    return error instanceof _publish_publish_js__WEBPACK_IMPORTED_MODULE_1__/* .Undelivered */ .AO ? { ...error.report, outcome: "failed", reason } : report;
}
/** What earlier runs found and read stays as it is. */
async function summarise(failed, cause, { host, pull: known }) {
    const pull = await host.load().catch((error) => {
        // The write that failed may have been the first summary, and have been stored.
        if ((0,_publish_host_js__WEBPACK_IMPORTED_MODULE_0__/* .failedAs */ .C)(cause, "unsure") && !(0,_threads_history_js__WEBPACK_IMPORTED_MODULE_8__/* .summaryIn */ .g$)(known.comments))
            throw error;
        return known;
    });
    const { threads, state } = (0,_threads_history_js__WEBPACK_IMPORTED_MODULE_8__/* .readHistory */ .Lu)(pull, new Set(), () => false);
    const rulings = threads.map((thread) => ({
        thread,
        audit: undefined,
        standing: (0,_threads_reconcile_js__WEBPACK_IMPORTED_MODULE_9__/* .standingNow */ .Zd)(thread),
        decline: thread.before?.decline,
    }));
    const costUsd = (0,_report_report_js__WEBPACK_IMPORTED_MODULE_6__/* .rounded */ .Wf)(state.costUsd + failed.cost_usd);
    const earlier = (0,_report_conclude_js__WEBPACK_IMPORTED_MODULE_3__/* .findingsIn */ ._0)({ comments: [], notes: [], rulings }, (0,_report_links_js__WEBPACK_IMPORTED_MODULE_4__/* .linksInto */ .S_)(pull, pull.head.commit));
    const report = { ...failed, ...earlier, total_cost_usd: costUsd };
    await (0,_publish_publish_js__WEBPACK_IMPORTED_MODULE_1__/* .postSummary */ .l0)(report, { ...state, costUsd }, pull, host);
    return report;
}


/***/ }),

/***/ 30852:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Jb: () => (/* binding */ whyNothingWasDue),
/* harmony export */   Sb: () => (/* binding */ reportOn),
/* harmony export */   _0: () => (/* binding */ findingsIn),
/* harmony export */   t$: () => (/* binding */ nothingWasDue)
/* harmony export */ });
/* harmony import */ var _cost_budget_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(16841);
/* harmony import */ var _diff_kinds_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(94267);
/* harmony import */ var _vocabulary_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(75668);
/* harmony import */ var _links_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(90008);
/* harmony import */ var _report_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(90255);





/** Whether a review had nothing to say: Claude had nothing to read, and no check fired. */
function nothingWasDue({ plan, decision, gaps }) {
    return !plan.type && decision.comments.length + decision.notes.length + decision.rulings.length + gaps.length === 0;
}
function whyNothingWasDue({ plan }) {
    return plan.all.length === 0
        ? "No files have changed."
        : "Only documentation or ignored files have changed, and the built-in checks found nothing in them.";
}
function reportOn(review, usage = _cost_budget_js__WEBPACK_IMPORTED_MODULE_0__/* .NO_USAGE */ .yJ, links = _links_js__WEBPACK_IMPORTED_MODULE_2__/* .NO_LINKS */ .EB) {
    const { plan, change, decision, gaps, failure, progress } = review;
    const findings = findingsIn(decision, links);
    const outcome = failure
        ? "failed"
        : gaps.length
            ? "partial"
            : findings.findings.length
                ? "findings"
                : "clean";
    const asked = plan.type !== undefined && (usage.calls > 0 || failure !== undefined);
    const left = new Set(plan.leftOut.map(({ path }) => path));
    return {
        ...(0,_report_js__WEBPACK_IMPORTED_MODULE_3__/* .bareReport */ .VN)(outcome, failure, usage),
        ...findings,
        review_type: (asked && plan.type) || "none",
        model: asked ? plan.model : undefined,
        commit: change.commit,
        overview: progress.overview,
        files: {
            changed: change.files.length + (change.unlisted ?? 0),
            read: review.read.length,
            sensitive: change.files.filter(({ path }) => !left.has(path) && (0,_diff_kinds_js__WEBPACK_IMPORTED_MODULE_1__/* .isSensitive */ .tV)(path)).length,
        },
        not_read: gaps,
        left_out: plan.leftOut,
    };
}
function findingsIn({ comments, notes, rulings }, links) {
    const all = [
        ...rulings.map(({ thread, standing, decline }) => ({
            kind: thread.kind,
            standing,
            by: standing === "closed" ? thread.resolvedBy : decline?.by,
            reported: reported(thread.finding, thread.home === "thread", false, links),
        })),
        ...comments.map((finding) => ({
            kind: "defect",
            standing: "open",
            reported: reported(finding, true, true, links),
        })),
        ...notes.map(({ kind, finding }) => ({
            kind,
            standing: "open",
            reported: reported(finding, false, true, links),
        })),
    ].sort((a, b) => (0,_vocabulary_js__WEBPACK_IMPORTED_MODULE_4__/* .gravestFirst */ .Ln)(a.reported, b.reported));
    const open = (wanted) => all.filter(({ kind, standing }) => kind === wanted && standing === "open").map((one) => one.reported);
    return {
        findings: open("defect"),
        questions: open("question"),
        preexisting: open("preexisting"),
        settled: all.flatMap(({ kind, standing, by, reported }) => kind === "defect" && standing !== "open" ? [{ ...reported, standing, by }] : []),
    };
}
function reported(finding, inline, isNew, links) {
    const { endLine, commentable: _, ...rest } = finding;
    return {
        ...rest,
        end_line: endLine,
        rule_url: finding.rule && links.rule(finding.rule),
        url: links.finding(finding),
        inline,
        new: isNew,
    };
}


/***/ }),

/***/ 35693:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   EJ: () => (/* binding */ strongestFirst),
/* harmony export */   VJ: () => (/* binding */ CONFIDENCE_NEEDED),
/* harmony export */   h1: () => (/* binding */ merge),
/* harmony export */   yB: () => (/* binding */ worthVerifying)
/* harmony export */ });
/* harmony import */ var _vocabulary_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(75668);
/* harmony import */ var _finding_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(53206);


/** The less a problem matters, the surer the model must be before anyone is bothered with it. */
const CONFIDENCE_NEEDED = { critical: 50, high: 65, medium: 75, low: 85 };
function worthVerifying({ severity, confidence }, settings) {
    return (0,_vocabulary_js__WEBPACK_IMPORTED_MODULE_1__/* .atLeast */ .jZ)(severity, settings.min_severity) && confidence >= CONFIDENCE_NEEDED[severity];
}
function strongestFirst(a, b) {
    return (0,_vocabulary_js__WEBPACK_IMPORTED_MODULE_1__/* .gravestFirst */ .Ln)(a, b) || b.confidence - a.confidence;
}
/** Keeps the strongest of each set of findings that are surely the same. */
function merge(findings) {
    const kept = [];
    for (const finding of findings.toSorted(strongestFirst)) {
        if (!kept.some((other) => (0,_finding_js__WEBPACK_IMPORTED_MODULE_0__/* .sameFinding */ .In)(finding, other)))
            kept.push(finding);
    }
    return kept;
}


/***/ }),

/***/ 53206:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $A: () => (/* binding */ BUILT_IN),
/* harmony export */   In: () => (/* binding */ sameFinding),
/* harmony export */   Z9: () => (/* binding */ wordsOf)
/* harmony export */ });
/* harmony import */ var _threads_match_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2613);

/** The lens that the built-in checks go by. */
const BUILT_IN = "built-in";
function wordsOf({ title, body }) {
    return `${title}\n${body}`;
}
/** True only where it is sure: a wrong merge hides a bug, and the verifier decides what this leaves open. */
function sameFinding(a, b) {
    const samePlace = a.path === b.path && a.side === b.side && a.line <= b.endLine && b.line <= a.endLine;
    return samePlace && (a.title.toLowerCase() === b.title.toLowerCase() || (0,_threads_match_js__WEBPACK_IMPORTED_MODULE_0__/* .surelySame */ .hk)(wordsOf(a), wordsOf(b)));
}


/***/ }),

/***/ 2613:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  k8: () => (/* binding */ similarity),
  hk: () => (/* binding */ surelySame)
});

// UNUSED EXPORTS: THRESHOLD

;// CONCATENATED MODULE: ./.build/threads/terms.js
/** English articles, pronouns, auxiliaries, prepositions and conjunctions. */
const FUNCTION_WORDS = new Set(`a an the this that these those it its they their there which is are was were be been being has have had do does did
  will would can could may might should of in on at to for from by with as into and or but if then than when while so
  not no also`.split(/\s+/));
const STEM_LENGTH = 6;
// Japanese writes its grammar in hiragana, so hiragana separates words as a space does.
const WORD = /`[\w$.]+`|\p{sc=Han}+|[\p{sc=Katakana}ー]+|(?:(?![\p{sc=Han}\p{sc=Katakana}\p{sc=Hiragana}])[\p{L}\p{M}\p{N}_])+/gu;
const UNSPACED = /^[\p{sc=Han}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}]/u;
const IDENTIFIER = /[`_\d]|\p{Ll}\p{Lu}/u;
const IDENTIFIER_BREAK = /[`_$.]|(?<=\p{Ll})(?=\p{Lu})/u;
/** A finding stays the same when its code moves. */
const LINE_NUMBER = /\blines? \d+(?:-\d+)?/gi;
function termsOf(text) {
    const words = text.normalize("NFKC").replace(LINE_NUMBER, " ").match(WORD) ?? [];
    return {
        stems: new Set(words.flatMap(stemsOf)),
        names: new Set(words.filter((word) => IDENTIFIER.test(word)).map((word) => word.replaceAll("`", ""))),
        prose: new Set(words.filter((word) => !IDENTIFIER.test(word)).flatMap(stemsOf)),
    };
}
function stemsOf(word) {
    if (UNSPACED.test(word))
        return characterPairs(word);
    return word
        .split(IDENTIFIER_BREAK)
        .map((part) => part.toLowerCase())
        .filter((part) => part !== "" && !FUNCTION_WORDS.has(part))
        .map(stem);
}
function stem(word) {
    return /\d/.test(word) ? word : word.replace(/(?<=..)(?:ing|ed|es|ly|s|e)$/, "").slice(0, STEM_LENGTH);
}
function characterPairs(word) {
    const characters = [...word];
    return characters.length < 2 ? characters : characters.slice(1).map((next, index) => characters[index] + next);
}

;// CONCATENATED MODULE: ./.build/threads/match.js

/** The similarity from which two findings are one. `test/bench/matcher.ts` measures it. */
const THRESHOLD = 0.31;
/** Other languages keep their function words, which makes any two texts more alike. */
const THRESHOLD_OUTSIDE_ENGLISH = 0.45;
/** Counted into the length of each text, because a few shared words say little about two short ones. */
const PADDING = 5;
/** Long texts about the same code share many words by chance, so their padding grows with them. */
const PADDING_SHARE = 0.2;
/** Fewer stems than this can be a stock phrase, such as "missing null check". */
const MIN_SHARED = 4;
const SHORT_TEXT = 10;
const SAME_WORDING = 0.8;
/** How alike the texts of two findings are, from 0 to 1: the cosine of their sets of stems, damped by the padding. */
function similarity(a, b) {
    return a === b ? 1 : score(termsOf(a), termsOf(b));
}
/** Whether two findings describe one problem. A wrong yes hides a finding, so doubt means no. */
function surelySame(a, b, threshold = thresholdFor(a, b)) {
    if (a === b)
        return true;
    const [left, right] = [termsOf(a), termsOf(b)];
    if (differInSubject(left, right))
        return false;
    const shared = countShared(left.stems, right.stems);
    if (shared > 0 && shared === left.stems.size && shared === right.stems.size)
        return true;
    return shared >= MIN_SHARED && score(left, right) >= threshold;
}
function thresholdFor(a, b) {
    return [a, b].every((text) => /(?![A-Za-z])\p{L}/u.test(text)) ? THRESHOLD_OUTSIDE_ENGLISH : THRESHOLD;
}
function score({ stems: a }, { stems: b }) {
    return countShared(a, b) / Math.sqrt(padded(a.size) * padded(b.size));
}
function padded(size) {
    return size + Math.max(PADDING, size * PADDING_SHARE);
}
/** The same sentence about two things, such as one mistake made in two functions. */
function differInSubject(a, b) {
    const shared = countShared(a.prose, b.prose);
    const longer = Math.max(a.prose.size, b.prose.size);
    const sharedNames = countShared(a.names, b.names);
    if (sharedNames < Math.min(a.names.size, b.names.size))
        return shared >= SAME_WORDING * longer;
    // A name need not look like an identifier, so in a short text any one word that is swapped may be the subject.
    return longer <= SHORT_TEXT && a.prose.size === b.prose.size && shared === longer - 1;
}
function countShared(a, b) {
    return [...a].filter((item) => b.has(item)).length;
}


/***/ }),

/***/ 24152:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Lq: () => (/* binding */ reconcile),
/* harmony export */   M6: () => (/* binding */ passesAsFixed),
/* harmony export */   Zd: () => (/* binding */ standingNow)
/* harmony export */ });
/* harmony import */ var _review_candidates_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(35693);
/* harmony import */ var _review_finding_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(53206);
/* harmony import */ var _vocabulary_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(75668);
/* harmony import */ var _thread_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(16366);




/** From this automatic round on only grave findings are posted inline, so that a pull request comes to an end. */
const LATE_ROUND = 4;
const MOST_ASIDES = 10;
function reconcile({ found, threads, audits, settings, round }) {
    const isDefect = ({ kind }) => kind === "defect";
    const twins = (a, b) => a.finding.lens !== _review_finding_js__WEBPACK_IMPORTED_MODULE_1__/* .BUILT_IN */ .$A && (0,_review_finding_js__WEBPACK_IMPORTED_MODULE_1__/* .sameFinding */ .In)(a.finding, b.finding);
    // A question or an old problem that has now been confirmed gives way to the finding.
    const kept = threads.filter((thread) => isDefect(thread) || !found.some((one) => isDefect(one) && twins(one, thread)));
    const rulings = kept.map((thread) => {
        const audit = audits.get(thread.id);
        // Two readings that found it again outweigh one audit that called it fixed.
        const foundAgain = audit && passesAsFixed(thread, audit) && found.some((one) => isDefect(one) && twins(one, thread));
        return rule(thread, foundAgain ? { ...audit, state: "unfixed", reason: "" } : audit, settings.reopen);
    });
    const news = [];
    const strongest = found.toSorted((a, b) => Number(isDefect(b)) - Number(isDefect(a)) || (0,_review_candidates_js__WEBPACK_IMPORTED_MODULE_0__/* .strongestFirst */ .EJ)(a.finding, b.finding));
    for (const one of strongest)
        if (![...kept, ...news].some((other) => twins(one, other)))
            news.push(one);
    const isLate = round !== undefined && round >= LATE_ROUND;
    const inline = news
        .filter((one) => isDefect(one) && one.finding.commentable && (!isLate || (0,_vocabulary_js__WEBPACK_IMPORTED_MODULE_2__/* .atLeast */ .jZ)(one.finding.severity, "high")))
        .slice(0, settings.max_comments);
    const room = MOST_ASIDES - rulings.filter(({ thread, standing }) => !isDefect(thread) && standing === "open").length;
    return {
        comments: inline.map(({ finding }) => finding),
        notes: [
            ...news.filter((one) => isDefect(one) && !inline.includes(one)),
            ...news.filter((one) => !isDefect(one)).slice(0, Math.max(room, 0)),
        ],
        rulings,
    };
}
function rule(thread, audit, reopen) {
    const stands = (standing, more) => ({
        thread,
        audit,
        standing,
        ...more,
    });
    const last = (0,_thread_js__WEBPACK_IMPORTED_MODULE_3__/* .lastToggle */ .z)(thread);
    const saidFixed = last?.kind === "fixed";
    switch (audit?.state) {
        case "declined":
            return stands("declined", { decline: audit.decline });
        case "fixed":
            // Having said so once is enough, also where the token could not resolve or a person has unresolved it since.
            return stands("fixed", thread.home === "thread" && !thread.resolved && !saidFixed ? { action: "resolve" } : {});
        case "unfixed":
            break;
        default:
            return stands(unchangedStanding(thread));
    }
    if (!thread.resolved)
        return stands("open");
    const wasReopened = thread.acts.some(({ kind }) => kind === "reopened");
    const byAction = saidFixed && !last.stuck;
    const isWanted = reopen === "unfixed" || (reopen === "claimed" && (byAction || audit.claimed));
    if (isWanted && !wasReopened && thread.finding.severity !== "low")
        return stands("open", { action: "reopen" });
    // No one has chosen to live with a fix that is gone. Where it may not be reopened, the summary raises it again.
    if (byAction || thread.before?.resolvedFixed)
        return stands("open");
    if (last?.kind === "reopened" && last.stuck)
        return stands("open");
    return wasReopened
        ? stands("declined", { decline: { by: thread.resolvedBy, maintainer: false, reason: "" } })
        : stands("closed");
}
/** Without a clear audit nothing is done, and a finding keeps its standing as far as its thread's state allows. */
function unchangedStanding(thread) {
    const [last, before] = [(0,_thread_js__WEBPACK_IMPORTED_MODULE_3__/* .lastToggle */ .z)(thread), thread.before?.standing];
    if (thread.home === "summary")
        return before ?? "open";
    if (last?.kind === "fixed")
        return before ?? "fixed";
    if (!thread.resolved || last?.stuck)
        return "open";
    return before === undefined || (before === "open" && !thread.before?.resolvedFixed) ? "closed" : before;
}
/** An audit that cannot tell leaves a fix standing, and so must not hide the finding if it is made again. */
function passesAsFixed(thread, audit) {
    return audit?.state === "fixed" || (audit?.state === "unsure" && unchangedStanding(thread) === "fixed");
}
/** Where a thread stands by what is known without an audit. */
function standingNow(thread) {
    const declined = thread.before?.audit?.state === "declined" || (0,_thread_js__WEBPACK_IMPORTED_MODULE_3__/* .declinedInAnswer */ .S)(thread);
    return declined ? "declined" : unchangedStanding(thread);
}


/***/ })

};
