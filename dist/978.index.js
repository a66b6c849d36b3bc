export const id = 978;
export const ids = [978];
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

/***/ 88978:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  converse: () => (/* binding */ converse)
});

// EXTERNAL MODULE: ./.build/context/prompts.js + 1 modules
var context_prompts = __webpack_require__(68396);
// EXTERNAL MODULE: ./.build/context/briefing.js + 1 modules
var briefing = __webpack_require__(19510);
// EXTERNAL MODULE: ./.build/context/fence.js
var fence = __webpack_require__(24763);
// EXTERNAL MODULE: ./.build/diff/ignore.js
var ignore = __webpack_require__(85876);
// EXTERNAL MODULE: ./.build/diff/pieces.js
var pieces = __webpack_require__(32449);
// EXTERNAL MODULE: ./.build/review/answers.js
var answers = __webpack_require__(20312);
// EXTERNAL MODULE: ./.build/review/batches.js
var batches = __webpack_require__(35968);
// EXTERNAL MODULE: ./.build/review/reviewer.js + 1 modules
var review_reviewer = __webpack_require__(60099);
// EXTERNAL MODULE: ./.build/text/words.js
var words = __webpack_require__(2837);
// EXTERNAL MODULE: ./.build/threads/exhibit.js
var exhibit = __webpack_require__(23845);
;// CONCATENATED MODULE: ./.build/conversation/answer.js









/** How much of the diff is shown. The model looks up the rest. */
const DIFF_CHARACTERS = 50_000;
const QUESTION_CHARACTERS = 8000;
const ANSWER_CHARACTERS = 8000;
const MOST_FINDINGS = 15;
async function answer({ question, findings, place, remarks }, reviewer) {
    const { change, prompts, settings } = reviewer;
    const isIgnored = (0,ignore/* ignoreRule */.q)(settings.ignore);
    const files = change.files.filter(({ path }) => !isIgnored(path) && (!place || path === place.path));
    const [slices = []] = (0,batches/* pack */.qq)(files.map(pieces/* wholeSlice */.AG), DIFF_CHARACTERS);
    const diff = (await (0,briefing/* showSlices */.JV)(slices, change.head)).map(({ text }) => text);
    const shown = new Set(slices.map(({ file }) => file.path));
    const about = findings.filter(({ path }) => !isIgnored(path)).slice(0, MOST_FINDINGS);
    const code = await (0,exhibit/* showCode */.zR)(about.filter(({ path }) => !shown.has(path)), change);
    const prefix = await (0,review_reviewer/* prefixFor */.aU)(reviewer, {
        model: settings.models.standard,
        effort: "medium",
        context: [(0,briefing/* describeChange */.uQ)(change), (0,briefing/* otherFiles */.YT)(change, shown), ...diff, ...code].filter(Boolean).join("\n\n"),
        answers: [answers/* SUBMIT_ANSWER */.wZ],
        shared: false,
    });
    const items = [
        ...about.map((finding, i) => (0,exhibit/* showThread */.At)(`t${i + 1}`, { finding, remarks: [] })),
        ...(0,exhibit/* showRemarks */.VM)(remarks),
        (0,fence/* fence */.EU)("asked", { path: place?.path, line: place?.line }, (0,words/* clip */.$Q)(question, QUESTION_CHARACTERS)),
    ];
    const task = prompts.text("tasks/answer", { items: items.join("\n") });
    const given = await (0,review_reviewer/* ask */.kA)(reviewer, { prefix, task, answer: answers/* SUBMIT_ANSWER */.wZ, share: 1 });
    return { text: (0,words/* clip */.$Q)(given.answer, ANSWER_CHARACTERS), settles: given.settles };
}

// EXTERNAL MODULE: ./.build/collections.js
var collections = __webpack_require__(53675);
// EXTERNAL MODULE: ./.build/context/repository.js
var repository = __webpack_require__(71660);
// EXTERNAL MODULE: external "node:buffer"
var external_node_buffer_ = __webpack_require__(4573);
;// CONCATENATED MODULE: ./.build/diff/apply.js

const BYTE_ORDER_MARK = "\xef\xbb\xbf";
/** Applies each edit whose quoted lines still stand, and keeps every other byte. */
function applyEdits(original, edits) {
    // As Latin-1, one character is one byte, so a file in any encoding comes back unchanged.
    const content = Buffer.from(original).toString("latin1");
    const mark = content.startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK : "";
    const rows = content.slice(mark.length).split(/(?<=\n)/);
    const bare = rows.map((row) => row.replace(/\r?\n$/, ""));
    const taken = new Set();
    const apply = ({ line, quote, suggestion }) => {
        const wanted = asBytes(quote).split("\n");
        const places = bare.flatMap((_, at) => (wanted.every((row, i) => bare[at + i] === row) ? [at] : []));
        const start = places.length === 1 ? places[0] : places.find((at) => at === line - 1);
        if (start === undefined)
            return places.length ? "its lines stand more than once" : "its lines have changed";
        const span = wanted.map((_, i) => start + i);
        if (span.some((at) => taken.has(at)))
            return "it overlaps another suggestion";
        if (asBytes(suggestion) !== suggestion && !(0,external_node_buffer_.isUtf8)(original))
            return "the file is not UTF-8";
        const lineBreak = endOf(rows[start]) || endOf(rows[start - 1]) || "\n";
        const replacement = asBytes(suggestion).replaceAll("\n", lineBreak) + endOf(rows[start + wanted.length - 1]);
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

// EXTERNAL MODULE: ./.build/publish/once.js
var once = __webpack_require__(81673);
// EXTERNAL MODULE: ./.build/report/comment.js
var comment = __webpack_require__(20068);
// EXTERNAL MODULE: ./.build/report/markdown.js
var markdown = __webpack_require__(54348);
;// CONCATENATED MODULE: ./.build/conversation/fix.js







const CI_NOTE = "A commit made with `GITHUB_TOKEN` starts no CI by itself. Push once more, or start the checks by hand.";
const LIST_CHARACTERS = 25_000;
/** Commits the suggestions of these findings as one commit, and says in Markdown what it did. */
async function commitSuggestions(findings, pull, settings, host) {
    const refusal = whyNot(pull, settings);
    if (refusal)
        return refusal;
    if (findings.length === 0)
        return "There is no open finding to fix.";
    const files = new Map();
    const applied = [];
    const left = [];
    for (const [path, inFile] of (0,collections/* groupBy */.$z)(findings, (finding) => finding.path)) {
        const edits = inFile.flatMap(({ suggestion, ...finding }) => suggestion === undefined ? [] : [{ ...finding, suggestion }]);
        left.push(...inFile
            .filter((one) => one.suggestion === undefined)
            .map((finding) => ({ finding, reason: "it has no suggestion" })));
        const allowed = (0,repository/* insideRepository */.rz)(path) === path && !/^\.github\/(workflows|actions)\//i.test(path);
        const bytes = allowed && edits.length > 0 ? await host.bytes(pull.head.commit, path) : undefined;
        if (!bytes) {
            left.push(...edits.map((finding) => ({
                finding,
                reason: allowed ? "its file is gone" : "workflows are never changed this way",
            })));
            continue;
        }
        const result = applyEdits(bytes, edits);
        if (result.applied.length > 0)
            files.set(path, result.bytes);
        applied.push(...result.applied);
        left.push(...result.left.map(({ edit, reason }) => ({ finding: edit, reason })));
    }
    const leftList = left.length > 0 && `Left as it is:\n${list(left.map(({ finding, reason }) => `${row(finding)}: ${reason}`))}`;
    if (applied.length === 0)
        return (0,comment/* paragraphs */.qN)("Nothing was committed.", leftList);
    // The model's titles stay out of the message, where "fixes #1" or a name would take effect.
    const message = `Apply ${(0,words/* count */.U9)(applied.length, "review suggestion")}`;
    const commit = await (0,once/* once */.O)(host, () => host.commit(pull, message, files), ({ head, commits }) => (head.commit !== pull.head.commit && commits.at(-1) === message ? head.commit : undefined));
    return (0,comment/* paragraphs */.qN)(`Applied in ${(0,words/* shortCommit */.Ax)(commit)}:\n${list(applied.map(row))}`, leftList, CI_NOTE);
}
function whyNot({ fork, head, defaultBranch }, { allow_fix }) {
    if (!allow_fix)
        return "Committing suggestions is switched off. Set `allow_fix: true` in `.github/claude-review.yml` on the base branch, or use each comment's **Commit suggestion** button.";
    if (fork)
        return "Nothing is ever committed to a fork. Use each comment's **Commit suggestion** button.";
    return head.branch === defaultBranch
        ? "Nothing is ever committed to the default branch, which is this pull request's head."
        : undefined;
}
function row({ title, path, line }) {
    return `${(0,markdown/* inline */.mG)(title)} (${(0,markdown/* code */.aY)(`${path}:${line}`)})`;
}
function list(rows) {
    const shown = (0,words/* fitting */._Q)(rows, LIST_CHARACTERS);
    return [...shown, ...(shown.length < rows.length ? [`and ${rows.length - shown.length} more`] : [])]
        .map((one) => `- ${one}`)
        .join("\n");
}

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
// EXTERNAL MODULE: ./.build/review/screen.js + 7 modules
var screen = __webpack_require__(45198);
// EXTERNAL MODULE: ./.build/threads/audit.js
var audit = __webpack_require__(96907);
// EXTERNAL MODULE: ./.build/threads/follow.js
var follow = __webpack_require__(46355);
// EXTERNAL MODULE: ./.build/threads/history.js
var threads_history = __webpack_require__(93920);
// EXTERNAL MODULE: ./.build/threads/markers.js
var markers = __webpack_require__(22359);
// EXTERNAL MODULE: ./.build/threads/reconcile.js
var reconcile = __webpack_require__(24152);
// EXTERNAL MODULE: ./.build/trigger/mention.js
var mention = __webpack_require__(23179);
// EXTERNAL MODULE: ./.build/pull/load.js
var load = __webpack_require__(99498);
// EXTERNAL MODULE: ./.build/pull/review.js + 13 modules
var review = __webpack_require__(97296);
;// CONCATENATED MODULE: ./.build/pull/converse.js
















/** Handles a question or a command other than a review, and says in a few words what was done. */
async function converse(kind, comment, run) {
    if ((0,respond/* hasResponse */.m_)(comment, run.pull, "answered"))
        return "This comment has been answered already.";
    if (kind === "help") {
        await (0,respond/* respond */.uf)(comment, helpText(run.settings), run);
        return "Listed the commands.";
    }
    const { pull, change, history } = await (0,load/* loadPull */.O)(run);
    const thread = (0,respond/* threadOf */.uu)(comment, pull);
    const threads = (0,follow/* follow */.e)(history.threads, change.files).filter((one) => one.kind === "defect");
    const about = threads.filter((one) => (thread ? one.id === thread.id : (0,reconcile/* standingNow */.Z)(one) === "open"));
    const findings = about.map(({ finding }) => finding);
    if (kind === "fix") {
        const said = run.dryRun
            ? "A dry run commits nothing."
            : await commitSuggestions(findings, pull, run.settings, run.host);
        await (0,respond/* respond */.uf)(comment, said, run);
        return "Handled the request for a fix.";
    }
    const { model, settings, log, prompts = (0,context_prompts/* loadPrompts */.y)() } = run;
    if (!model)
        throw new failure/* Failure */.HR("There is no key, so Claude cannot be asked.");
    const reviewer = { model, prompts, settings, log, change: await (0,screen/* redactChange */.Q)(change, settings) };
    const remarks = await earlierWords(comment, thread?.posts ?? pull.comments, thread !== undefined, run);
    const { text, settles } = await answer({ question: comment.body, findings, place: thread, remarks }, reviewer);
    const decline = thread && about.length > 0 && settles ? await declineOf(settles, comment) : undefined;
    await (0,respond/* respond */.uf)(comment, (0,markdown/* prose */.CS)(text), run, { kind: "answered", to: comment.id, decline });
    // The summary must show what was settled, and a finding without a thread is settled by its audit.
    if (settles && !run.dryRun && (0,threads_history/* summaryIn */.g$)(pull.comments)) {
        await (0,review.reviewPull)({ type: "auto", reads: "nothing" }, { ...run, pull: await run.host.load() });
    }
    return "Answered the question.";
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


/***/ })

};
