export const id = 622;
export const ids = [622,578];
export const modules = {

/***/ 42996:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z: () => (/* binding */ answer)
/* harmony export */ });
/* harmony import */ var _context_briefing_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(19510);
/* harmony import */ var _context_fence_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(24763);
/* harmony import */ var _diff_ignore_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(85876);
/* harmony import */ var _diff_pieces_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(32449);
/* harmony import */ var _review_answers_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(20312);
/* harmony import */ var _review_batches_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(13587);
/* harmony import */ var _review_reviewer_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(60099);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(2837);
/* harmony import */ var _threads_exhibit_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(23845);









/** How much of the diff is shown. The model looks up the rest. */
const DIFF_CHARACTERS = 50_000;
const QUESTION_CHARACTERS = 8000;
const ANSWER_CHARACTERS = 8000;
const MOST_FINDINGS = 15;
async function answer({ question, findings, place, remarks }, reviewer) {
    const { change, prompts, settings } = reviewer;
    const isIgnored = (0,_diff_ignore_js__WEBPACK_IMPORTED_MODULE_2__/* .ignoreRule */ .Z2)(settings.ignore);
    const files = change.files.filter(({ path }) => !isIgnored(path) && (!place || path === place.path));
    const [slices = []] = (0,_review_batches_js__WEBPACK_IMPORTED_MODULE_5__/* .pack */ .qq)(files.map(_diff_pieces_js__WEBPACK_IMPORTED_MODULE_3__/* .wholeSlice */ .AG), DIFF_CHARACTERS);
    const diff = (await (0,_context_briefing_js__WEBPACK_IMPORTED_MODULE_0__/* .showSlices */ .JV)(slices, change.head)).map(({ text }) => text);
    const shown = new Set(slices.map(({ file }) => file.path));
    const about = findings.filter(({ path }) => !isIgnored(path)).slice(0, MOST_FINDINGS);
    const code = await (0,_threads_exhibit_js__WEBPACK_IMPORTED_MODULE_7__/* .showCode */ .zR)(about.filter(({ path }) => !shown.has(path)), change);
    const prefix = await (0,_review_reviewer_js__WEBPACK_IMPORTED_MODULE_6__/* .prefixFor */ .aU)(reviewer, {
        model: settings.models.standard,
        effort: "medium",
        context: [(0,_context_briefing_js__WEBPACK_IMPORTED_MODULE_0__/* .describeChange */ .uQ)(change), (0,_context_briefing_js__WEBPACK_IMPORTED_MODULE_0__/* .otherFiles */ .YT)(change, shown), ...diff, ...code].filter(Boolean).join("\n\n"),
        answers: [_review_answers_js__WEBPACK_IMPORTED_MODULE_4__/* .SUBMIT_ANSWER */ .wZ],
        shared: false,
    });
    const items = [
        ...about.map((finding, i) => (0,_threads_exhibit_js__WEBPACK_IMPORTED_MODULE_7__/* .showThread */ .At)(`t${i + 1}`, { finding, remarks: [] })),
        ...(0,_threads_exhibit_js__WEBPACK_IMPORTED_MODULE_7__/* .showRemarks */ .VM)(remarks),
        (0,_context_fence_js__WEBPACK_IMPORTED_MODULE_1__/* .fence */ .EU)("asked", { path: place?.path, line: place?.line }, (0,_text_words_js__WEBPACK_IMPORTED_MODULE_8__/* .clip */ .$Q)(question, QUESTION_CHARACTERS)),
    ];
    const task = prompts.text("tasks/answer", { items: items.join("\n") });
    const given = await (0,_review_reviewer_js__WEBPACK_IMPORTED_MODULE_6__/* .ask */ .kA)(reviewer, { prefix, task, answer: _review_answers_js__WEBPACK_IMPORTED_MODULE_4__/* .SUBMIT_ANSWER */ .wZ, share: 1 });
    return { text: (0,_text_words_js__WEBPACK_IMPORTED_MODULE_8__/* .clip */ .$Q)(given.answer, ANSWER_CHARACTERS), settles: given.settles };
}


/***/ }),

/***/ 33676:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   c: () => (/* binding */ applyEdits)
/* harmony export */ });
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4573);

const BYTE_ORDER_MARK = "\xef\xbb\xbf";
/** Applies each edit whose quoted lines still stand, and keeps every other byte. */
function applyEdits(original, edits) {
    // As Latin-1, one character is one byte, so a file in any encoding comes back unchanged.
    const content = Buffer.from(original).toString("latin1");
    const mark = content.startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK : "";
    const rows = content.slice(mark.length).split(/(?<=\n)/);
    const bare = rows.map((row) => row.replace(/\r?\n$/, ""));
    const taken = new Set();
    const placesOf = (lines) => bare.flatMap((_, at) => (lines.every((row, i) => bare[at + i] === row) ? [at] : []));
    const apply = ({ line, quote, suggestion }) => {
        if (suggestion === undefined)
            return "it has no suggestion";
        const [wanted, given] = [asBytes(quote).split("\n"), asBytes(suggestion).split("\n")];
        const places = placesOf(wanted);
        const start = places.length === 1 ? places[0] : places.find((at) => at === line - 1);
        if (start === undefined)
            return places.length ? "its lines stand more than once" : "its lines have changed";
        // A suggestion that adds lines around its quote leaves the quote standing.
        const holdsQuote = (at) => at <= start && start + wanted.length <= at + given.length;
        if (given.length > wanted.length && placesOf(given).some(holdsQuote))
            return "it has been applied already";
        const span = wanted.map((_, i) => start + i);
        if (span.some((at) => taken.has(at)))
            return "it overlaps another suggestion";
        if (asBytes(suggestion) !== suggestion && !(0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(original))
            return "the file is not UTF-8";
        const lineBreak = endOf(rows[start]) || endOf(rows[start - 1]) || "\n";
        const replacement = given.join(lineBreak) + endOf(rows[start + wanted.length - 1]);
        for (const at of span) {
            taken.add(at);
            rows[at] = at === start ? replacement : "";
        }
        return undefined;
    };
    const results = edits.map((edit) => ({ edit, reason: apply(edit) }));
    return {
        bytes: Buffer.from(mark + rows.join(""), "latin1"),
        applied: results.filter(({ reason }) => !reason).map(({ edit }) => edit),
        left: results.flatMap(({ edit, reason }) => (reason ? [{ edit, reason }] : [])),
    };
}
function asBytes(text) {
    return Buffer.from(text).toString("latin1");
}
function endOf(row = "") {
    return /\r?\n$/.exec(row)?.[0] ?? "";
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

/***/ 41622:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  converse: () => (/* binding */ converse)
});

// EXTERNAL MODULE: ./.build/conversation/answer.js
var answer = __webpack_require__(42996);
// EXTERNAL MODULE: ./.build/report/markdown.js
var markdown = __webpack_require__(54348);
;// CONCATENATED MODULE: ./.build/conversation/help.js

function helpText({ mention, allow_fix, skip }) {
    const commands = [
        ["review", "reviews the whole pull request"],
        ["security", "looks for security problems, in depth"],
        ["performance", "looks for performance problems, in depth"],
        ["quick", "makes one fast pass"],
        ["<question>", "answers it from the code, here or in a thread"],
        [
            "fix",
            `commits the open suggestions; in a thread, that one${allow_fix ? "" : " (off here: it needs `allow_fix: true`)"}`,
        ],
        ["help", "shows this list"],
    ];
    return [
        commands.map(([command, effect]) => `- ${(0,markdown/* code */.aY)(`${mention} ${command}`)} ${effect}`).join("\n"),
        `Words after a review command tell it where to look: ${(0,markdown/* code */.aY)(`${mention} security the upload handler`)}.`,
        `To decline a finding, say so in its thread, or in a mention if it has none.${skip.label ? ` The label ${(0,markdown/* code */.aY)(skip.label)} stops automatic reviews.` : ""}`,
    ].join("\n\n");
}

// EXTERNAL MODULE: ./.build/failure.js
var failure = __webpack_require__(48428);
// EXTERNAL MODULE: ./.build/publish/respond.js
var respond = __webpack_require__(26871);
// EXTERNAL MODULE: ./.build/threads/audit.js
var audit = __webpack_require__(96907);
// EXTERNAL MODULE: ./.build/threads/history.js
var threads_history = __webpack_require__(93920);
// EXTERNAL MODULE: ./.build/threads/markers.js
var markers = __webpack_require__(22359);
// EXTERNAL MODULE: ./.build/trigger/mention.js
var mention = __webpack_require__(23179);
// EXTERNAL MODULE: ./.build/collections.js
var collections = __webpack_require__(53675);
// EXTERNAL MODULE: ./.build/context/repository.js
var repository = __webpack_require__(71660);
// EXTERNAL MODULE: ./.build/diff/apply.js
var apply = __webpack_require__(33676);
// EXTERNAL MODULE: ./.build/publish/host.js
var publish_host = __webpack_require__(11502);
// EXTERNAL MODULE: ./.build/publish/once.js
var once = __webpack_require__(81673);
// EXTERNAL MODULE: ./.build/report/comment.js
var comment = __webpack_require__(20068);
// EXTERNAL MODULE: ./.build/text/words.js
var words = __webpack_require__(2837);
;// CONCATENATED MODULE: ./.build/conversation/fix.js









const CI_NOTE = "A commit made with `GITHUB_TOKEN` starts no CI by itself. Push once more, or start the checks by hand.";
const BY_HAND = "each comment's **Commit suggestion** button";
const LIST_CHARACTERS = 25_000;
/** Why nothing may be committed to this pull request, in Markdown. */
function whyNoFix({ fork, head, defaultBranch }, { allow_fix }) {
    if (!allow_fix) {
        return `Committing suggestions is switched off. Set \`allow_fix: true\` in \`.github/claude-review.yml\` on the base branch, or use ${BY_HAND}.`;
    }
    if (fork)
        return `Nothing is ever committed to a fork. Use ${BY_HAND}.`;
    return head.branch === defaultBranch ? `Nothing is ever committed to the default branch. Use ${BY_HAND}.` : undefined;
}
/** Commits the suggestions of these findings as one commit, and says in Markdown what it did. */
async function commitSuggestions(wanted, pull, host) {
    if (wanted.length === 0)
        return "There is no open finding to fix.";
    const files = new Map();
    const results = wanted.filter(({ left }) => left);
    const free = wanted.filter(({ left }) => !left).map(({ finding }) => finding);
    for (const [path, findings] of (0,collections/* groupBy */.$z)(free, (finding) => finding.path)) {
        const allowed = (0,repository/* insideRepository */.rz)(path) === path && !/^\.github\/(workflows|actions)\//i.test(path);
        const original = allowed ? await host.bytes(pull.head.commit, path) : undefined;
        if (!original) {
            const left = allowed ? "its file is gone" : "workflows are never changed this way";
            results.push(...findings.map((finding) => ({ finding, left })));
            continue;
        }
        const { bytes, applied, left } = (0,apply/* applyEdits */.c)(original, findings);
        if (applied.length > 0)
            files.set(path, bytes);
        results.push(...applied.map((finding) => ({ finding })));
        results.push(...left.map(({ edit, reason }) => ({ finding: edit, left: reason })));
    }
    const [applied, left] = [results.filter((one) => !one.left), results.filter((one) => one.left)];
    const leftList = left.length > 0 && `Left as it is:\n${list(left)}`;
    if (applied.length === 0)
        return (0,comment/* paragraphs */.qN)("Nothing was committed.", leftList);
    // The model's titles stay out of the message, where "fixes #1" or a name would take effect.
    const commit = await commitOnce(`Apply ${(0,words/* count */.U9)(applied.length, "review suggestion")}`, files, pull, host);
    return (0,comment/* paragraphs */.qN)(`Applied in ${(0,words/* shortCommit */.Ax)(commit)}:\n${list(applied)}`, leftList, CI_NOTE);
}
async function commitOnce(message, files, pull, host) {
    const hasMoved = ({ head }) => head.commit !== pull.head.commit;
    try {
        return await (0,once/* once */.O)(host, () => host.commit(pull, message, files), (live) => (hasMoved(live) && live.commits.at(-1) === message ? live.head.commit : undefined));
    }
    catch (error) {
        if (!(0,publish_host/* failedAs */.C)(error, "invalid") || !hasMoved(await host.load()))
            throw error;
        throw new failure/* Failure */.HR("Nothing was committed, because someone pushed in the meantime. Ask again.");
    }
}
function list(results) {
    const rows = results.map(({ finding: { title, path, line }, left }) => {
        return `- ${(0,markdown/* inline */.mG)(title)} (${(0,markdown/* code */.aY)(`${path}:${line}`)})${left ? `: ${left}` : ""}`;
    });
    const shown = (0,words/* fitting */._Q)(rows, LIST_CHARACTERS);
    return [...shown, ...(shown.length < rows.length ? [`- and ${rows.length - shown.length} more`] : [])].join("\n");
}

// EXTERNAL MODULE: ./.build/diff/pieces.js
var pieces = __webpack_require__(32449);
// EXTERNAL MODULE: ./.build/threads/follow.js
var follow = __webpack_require__(46355);
// EXTERNAL MODULE: ./.build/context/prompts.js
var context_prompts = __webpack_require__(23641);
// EXTERNAL MODULE: ./.build/review/screen.js + 7 modules
var screen = __webpack_require__(45198);
// EXTERNAL MODULE: ./.build/threads/reconcile.js
var reconcile = __webpack_require__(24152);
// EXTERNAL MODULE: ./.build/pull/load.js
var load = __webpack_require__(99498);
;// CONCATENATED MODULE: ./.build/pull/topic.js






async function loadTopic(comment, run) {
    const { model, settings, log, prompts = (0,context_prompts/* loadPrompts */.y)() } = run;
    const { pull, history, change: raw } = await (0,load/* loadPull */.O)(run);
    const change = await (0,screen/* redactChange */.Q)(raw, settings);
    const thread = (0,respond/* threadOf */.uu)(comment, pull);
    const defects = (0,follow/* follow */.e6)(history.threads, change.files).filter(({ kind }) => kind === "defect");
    const about = defects.filter((one) => (thread ? one.id === thread.id : (0,reconcile/* standingNow */.Zd)(one) === "open"));
    return { pull, change, thread, about, reviewer: model && { model, prompts, settings, log, change } };
}

;// CONCATENATED MODULE: ./.build/pull/fix.js





/** Carries out a request for a fix, and says in Markdown what came of it. */
async function fix(comment, run) {
    const refusal = run.dryRun ? "A dry run commits nothing." : whyNoFix(run.pull, run.settings);
    if (refusal)
        return refusal;
    const topic = await loadTopic(comment, run);
    const wanted = topic.thread ? topic.about : await withoutDeclined(topic);
    // Lines that have left the diff were mended, and the same text elsewhere in the file is other code.
    const hasLeft = ({ finding }) => finding.commentable && (0,follow/* isAdrift */.FP)(finding, topic.change.files);
    const checked = wanted.map((one) => (!one.left && hasLeft(one) ? { ...one, left: "its lines have changed" } : one));
    return commitSuggestions(checked, topic.pull, run.host);
}
/** A reply since the last review may have been a "no", and must not be committed over. */
async function withoutDeclined({ about, change, reviewer }) {
    const discussed = about.filter(({ finding, remarks }) => finding.suggestion !== undefined && remarks.length > 0);
    const evidence = { patch: (0,pieces/* patchMark */.iA)(change.files.map(pieces/* wholeSlice */.AG)), files: change.files, firing: new Set() };
    const { audits } = await (0,audit/* auditThreads */.l)(discussed, evidence, reviewer);
    return about.map((thread) => {
        const { finding } = thread;
        const state = audits.get(thread.id)?.state;
        if (state === "declined" || state === "fixed")
            return { finding, left: `it has been ${state}` };
        return { finding, left: !state && discussed.includes(thread) ? "its replies could not be read" : undefined };
    });
}

// EXTERNAL MODULE: ./.build/pull/review.js
var review = __webpack_require__(89578);
;// CONCATENATED MODULE: ./.build/pull/converse.js












/** Handles a question or a command other than a review. */
async function converse(kind, comment, run) {
    if ((0,respond/* hasResponse */.m_)(comment, run.pull, "answered"))
        return { reason: "This comment has been answered already." };
    if (kind === "help") {
        await (0,respond/* respond */.uf)(comment, helpText(run.settings), run);
        return { reason: "Listed the commands." };
    }
    if (kind === "fix") {
        await (0,respond/* respond */.uf)(comment, await fix(comment, run), run);
        return { reason: "Handled the request for a fix." };
    }
    const { pull, thread, about, reviewer } = await loadTopic(comment, run);
    if (!reviewer)
        throw new failure/* Failure */.HR("There is no key, so Claude cannot be asked.");
    const findings = about.map(({ finding }) => finding);
    const remarks = await earlierWords(comment, thread?.posts ?? pull.comments, thread !== undefined, run);
    const { text, settles } = await (0,answer/* answer */.Z)({ question: comment.body, findings, place: thread, remarks }, reviewer);
    const decline = thread && about.length > 0 && settles ? await declineOf(settles, comment) : undefined;
    await (0,respond/* respond */.uf)(comment, (0,markdown/* prose */.CS)(text), run, { kind: "answered", to: comment.id, decline });
    const reason = "Answered the question.";
    return settles && !run.dryRun ? { reason, ...(await showSettled(thread, run)) } : { reason };
}
/** Brings the summary up to date after an answer. That also audits the findings that have no thread to be settled in. */
async function showSettled(thread, run) {
    const pull = await run.host.load();
    const byAnswer = pull.threads.filter(({ id, resolved }) => id === thread?.id && resolved && !thread.resolved).length;
    if (!(0,threads_history/* summaryIn */.g$)(pull.comments))
        return { resolved: byAnswer };
    const { report } = await (0,review.reviewPull)({ type: "auto", reads: "nothing" }, { ...run, pull });
    return { resolved: byAnswer + report.resolved, reopened: report.reopened };
}
/** The talk so far, without strangers. In the conversation, that is the earlier mentions and their answers. */
async function earlierWords(comment, posts, inThread, run) {
    const { host, pull, settings } = run;
    const words = posts
        .filter(({ id }) => Number(id) < Number(comment.id))
        .map(async ({ own, author, body }) => {
        const kind = own ? (0,markers/* markerKind */.xW)(body) : undefined;
        if (kind)
            return kind === "reply" ? [{ author: "you", body: (0,markers/* withoutMarker */.rR)(body) }] : [];
        if (!inThread && (author.isBot || !(0,mention/* hasMention */.p)(body, settings.mention)))
            return [];
        const counts = author.isBot || author.login === pull.author.login || (await host.mayWrite(author.login));
        return counts ? [{ author: author.login, body }] : [];
    });
    return (await Promise.all(words)).flat();
}
function declineOf(settles, { author, body }) {
    // Only someone with write access gets to ask.
    return settles === "declined" ? (0,audit/* declineBy */.k)({ author, maintainer: true, body }) : { maintainer: false, reason: "" };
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
