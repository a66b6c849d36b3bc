export const id = 238;
export const ids = [238];
export const modules = {

/***/ 88238:
/***/ ((__webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(__webpack_module__, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
__webpack_require__.r(__webpack_exports__);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(48161);
/* harmony import */ var _actions_core__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(96421);
/* harmony import */ var _actions_github__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(60722);
/* harmony import */ var _claude_model_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(21971);
/* harmony import */ var _claude_providers_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(2823);
/* harmony import */ var _config_schema_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(27226);
/* harmony import */ var _failure_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(48428);
/* harmony import */ var _github_host_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(695);
/* harmony import */ var _proxy_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(83122);
/* harmony import */ var _pull_handle_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(23613);
/* harmony import */ var _report_report_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(90255);
/* harmony import */ var _runner_inputs_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(72976);
/* harmony import */ var _runner_outputs_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(53955);
/* harmony import */ var _trigger_event_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(56713);
// The action's entry point: reads the environment, wires the parts, and hands the result to the runner.














async function run() {
    const { apiKey, token, prNumber, provider, ...inputs } = (0,_runner_inputs_js__WEBPACK_IMPORTED_MODULE_8__/* .readInputs */ .K)();
    const connection = (0,_claude_providers_js__WEBPACK_IMPORTED_MODULE_11__/* .connectionFrom */ .pw)(provider, process.env, apiKey);
    for (const secret of [token, connection?.apiKey, connection?.authToken])
        if (secret)
            (0,_actions_core__WEBPACK_IMPORTED_MODULE_1__/* .setSecret */ .Pq)(secret);
    const event = (0,_trigger_event_js__WEBPACK_IMPORTED_MODULE_10__/* .readEvent */ .j)(_actions_github__WEBPACK_IMPORTED_MODULE_2__/* .context */ ._.eventName, _actions_github__WEBPACK_IMPORTED_MODULE_2__/* .context */ ._.payload, prNumber);
    if ("skip" in event)
        return { report: (0,_report_report_js__WEBPACK_IMPORTED_MODULE_7__/* .bareReport */ .VN)("skipped", event.skip), settings: _config_schema_js__WEBPACK_IMPORTED_MODULE_4__/* .DEFAULT_SETTINGS */ .a };
    // A job that is cancelled has a few seconds left, which go to publishing what has been read.
    const cancelled = new AbortController();
    process.once("SIGINT", () => cancelled.abort(new Error("The job was cancelled. The next run goes on from here.")));
    await (0,_proxy_js__WEBPACK_IMPORTED_MODULE_12__/* .useProxy */ .C)(process.env);
    const { apiUrl, graphqlUrl, repo } = _actions_github__WEBPACK_IMPORTED_MODULE_2__/* .context */ ._;
    return (0,_pull_handle_js__WEBPACK_IMPORTED_MODULE_6__/* .handlePull */ .g)({
        cause: event.cause,
        host: (0,_github_host_js__WEBPACK_IMPORTED_MODULE_5__.githubHost)({ token, apiUrl, graphqlUrl, ...repo, log: _runner_outputs_js__WEBPACK_IMPORTED_MODULE_9__/* .runnerLog */ .t }, event.number),
        connect: (settings) => connection && (0,_claude_model_js__WEBPACK_IMPORTED_MODULE_3__/* .claudeModel */ .W)({ connection, settings, log: _runner_outputs_js__WEBPACK_IMPORTED_MODULE_9__/* .runnerLog */ .t, signal: cancelled.signal }),
        ...inputs,
        log: _runner_outputs_js__WEBPACK_IMPORTED_MODULE_9__/* .runnerLog */ .t,
    });
}
const { report, settings } = await run().catch((error) => ({
    report: (0,_report_report_js__WEBPACK_IMPORTED_MODULE_7__/* .bareReport */ .VN)("failed", (0,_failure_js__WEBPACK_IMPORTED_MODULE_13__/* .explain */ .WE)(error)),
    settings: _config_schema_js__WEBPACK_IMPORTED_MODULE_4__/* .DEFAULT_SETTINGS */ .a,
}));
await (0,_runner_outputs_js__WEBPACK_IMPORTED_MODULE_9__/* .handOver */ .C)(report, settings, process.env.RUNNER_TEMP || (0,node_os__WEBPACK_IMPORTED_MODULE_0__.tmpdir)());

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } }, 1);

/***/ }),

/***/ 72976:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ readInputs)
/* harmony export */ });
/* harmony import */ var _actions_core__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(96421);
/* harmony import */ var _claude_providers_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2823);
/* harmony import */ var _failure_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(48428);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2837);
/* harmony import */ var _vocabulary_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(75668);





function readInputs() {
    const token = (0,_actions_core__WEBPACK_IMPORTED_MODULE_0__/* .getInput */ .V4)("github_token");
    if (!token)
        throw new _failure_js__WEBPACK_IMPORTED_MODULE_1__/* .Failure */ .HR("The `github_token` input is empty. Leave it out to use the workflow's own token.");
    const mistakes = [];
    /** The first choice is the default. */
    const choice = (name, choices, safe = choices[0]) => {
        const given = (0,_actions_core__WEBPACK_IMPORTED_MODULE_0__/* .getInput */ .V4)(name);
        const chosen = given ? choices.find((one) => one === given.toLowerCase()) : choices[0];
        if (!chosen)
            mistakes.push(`The \`${name}\` input cannot be "${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_2__/* .clip */ .$Q)(given, 60)}". Use one of ${choices.join(", ")}.`);
        return chosen ?? safe;
    };
    return {
        apiKey: (0,_actions_core__WEBPACK_IMPORTED_MODULE_0__/* .getInput */ .V4)("anthropic_api_key"),
        token,
        // Trimming would take the indentation off the first line alone.
        config: (0,_actions_core__WEBPACK_IMPORTED_MODULE_0__/* .getInput */ .V4)("config", { trimWhitespace: false }),
        type: choice("review_type", ["auto", ..._vocabulary_js__WEBPACK_IMPORTED_MODULE_3__/* .REVIEW_TYPES */ .VR]),
        prNumber: (0,_actions_core__WEBPACK_IMPORTED_MODULE_0__/* .getInput */ .V4)("pr_number"),
        provider: choice("provider", _claude_providers_js__WEBPACK_IMPORTED_MODULE_4__/* .PROVIDERS */ .xq),
        dryRun: choice("dry_run", ["false", "true"], "true") === "true",
        failure: mistakes.length > 0 ? new _failure_js__WEBPACK_IMPORTED_MODULE_1__/* .Failure */ .HR(mistakes.join(" ")) : undefined,
    };
}


/***/ }),

/***/ 53955:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ handOver),
/* harmony export */   t: () => (/* binding */ runnerLog)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _actions_core__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(96421);
/* harmony import */ var _failure_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(48428);
/* harmony import */ var _report_plain_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(78953);
/* harmony import */ var _report_report_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(90255);
/* harmony import */ var _report_sarif_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(96512);
/* harmony import */ var _report_summary_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(54681);
/* harmony import */ var _report_verdict_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(7064);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(2837);
// What a run hands to the Actions runner: log lines, outputs, files, the job's page and its verdict.










/** The runner takes 1 MiB, and a character is three bytes at most. */
const PAGE_CHARACTERS = 340_000;
const runnerLog = {
    detail: (text) => _actions_core__WEBPACK_IMPORTED_MODULE_2__/* .info */ .pq((0,_report_plain_js__WEBPACK_IMPORTED_MODULE_7__/* .withoutCommands */ .Df)(text)),
    info: (text) => _actions_core__WEBPACK_IMPORTED_MODULE_2__/* .info */ .pq((0,_report_plain_js__WEBPACK_IMPORTED_MODULE_7__/* .withoutCommands */ .Df)(text)),
    warn: (text) => _actions_core__WEBPACK_IMPORTED_MODULE_2__/* .warning */ .$e((0,_report_plain_js__WEBPACK_IMPORTED_MODULE_7__/* .withoutCommands */ .Df)(text)),
};
async function handOver(report, settings, temporary) {
    const folder = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdtempSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(temporary, "claude-review-"));
    const file = (name, content) => {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, name), `${JSON.stringify(content, undefined, 2)}\n`);
        return (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, name);
    };
    const { outcome, review_type, posted, reopened, resolved, cost_usd, reason = "" } = report;
    // Uploading SARIF of a run that did not look would close every alert.
    const sarif = (0,_report_report_js__WEBPACK_IMPORTED_MODULE_3__/* .isReview */ .zN)(report) ? file("findings.sarif", (0,_report_sarif_js__WEBPACK_IMPORTED_MODULE_4__/* .sarifOf */ .$)(report)) : "";
    const outputs = {
        outcome,
        review_type,
        posted,
        reopened,
        resolved,
        cost_usd,
        report: file("report.json", report),
        sarif,
    };
    for (const [name, value] of Object.entries(outputs))
        _actions_core__WEBPACK_IMPORTED_MODULE_2__/* .setOutput */ .uH(name, value);
    if (outcome === "skipped" || outcome === "answered")
        return runnerLog.info(outcome === "skipped" ? `Skipped. ${reason}` : reason);
    await _actions_core__WEBPACK_IMPORTED_MODULE_2__/* .summary */ .z
        .addRaw((0,_report_summary_js__WEBPACK_IMPORTED_MODULE_5__/* .summaryOf */ .Y)(report, PAGE_CHARACTERS), true)
        .write()
        .catch((error) => runnerLog.detail(`The job's summary was not written: ${(0,_failure_js__WEBPACK_IMPORTED_MODULE_8__/* .messageOf */ .bD)(error)}`));
    if (outcome === "failed")
        return _actions_core__WEBPACK_IMPORTED_MODULE_2__/* .setFailed */ .C1((0,_report_plain_js__WEBPACK_IMPORTED_MODULE_7__/* .withoutCommands */ .Df)(reason));
    for (const { paths, reason: why } of report.not_read)
        runnerLog.warn(paths.length ? `Not read: ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_9__/* .listed */ .KE)(paths, 5)}. ${why}` : why);
    runnerLog.info(`${(0,_report_verdict_js__WEBPACK_IMPORTED_MODULE_6__/* .headline */ .Pl)(report)}. Posted ${posted}, resolved ${resolved}, reopened ${reopened}. Cost: ${(0,_report_verdict_js__WEBPACK_IMPORTED_MODULE_6__/* .spending */ .XD)(report)}.`);
    const gate = (0,_report_report_js__WEBPACK_IMPORTED_MODULE_3__/* .trippedGate */ ._U)(report, settings.fail_on);
    if (gate)
        _actions_core__WEBPACK_IMPORTED_MODULE_2__/* .setFailed */ .C1(gate);
}


/***/ }),

/***/ 56713:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   j: () => (/* binding */ readEvent)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(81469);
/* harmony import */ var _failure_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(48428);


const post = zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
    id: zod__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig(),
    node_id: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    body: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().nullish(),
    user: zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ login: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), type: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().optional() }).nullish(),
});
const payloadSchema = zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
    action: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().optional(),
    sender: zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ login: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP() }).nullish(),
    pull_request: zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ number: zod__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig() }).optional(),
    issue: zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ number: zod__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig(), pull_request: zod__WEBPACK_IMPORTED_MODULE_0__/* .unknown */ .L5J().optional() }).optional(),
    comment: post.optional(),
    review: post.optional(),
});
/** The action by which each event that carries words says that they are new. */
const NEW_WORDS = {
    issue_comment: "created",
    pull_request_review_comment: "created",
    pull_request_review: "submitted",
};
/** Takes from an event only which pull request it is about, and who said what. The rest is read live. */
function readEvent(name, rawPayload, prNumber) {
    const { action, sender, pull_request, issue, comment, review } = payloadSchema.parse(rawPayload);
    const number = pull_request?.number ?? (issue?.pull_request ? issue.number : undefined);
    const said = comment ?? review;
    if (name in NEW_WORDS) {
        if (number === undefined)
            return { skip: "The comment is on an issue, not on a pull request." };
        if (action !== NEW_WORDS[name] || !said?.user)
            return { skip: "Only a new comment can ask for something." };
        const { login, type } = said.user;
        const [id, inThread] = [String(said.id), name === "pull_request_review_comment"];
        const byBot = type === "Bot" || login.endsWith("[bot]");
        return {
            number,
            cause: {
                kind: "comment",
                comment: { id, nodeId: said.node_id, body: said.body ?? "", author: login, byBot, inThread },
            },
        };
    }
    if (number !== undefined)
        return { number, cause: { kind: "push", actor: sender?.login } };
    if (prNumber === "")
        return { skip: `A \`${name}\` event carries no pull request. Give \`pr_number\` to review one.` };
    if (!/^#?[1-9]\d{0,8}$/.test(prNumber)) {
        throw new _failure_js__WEBPACK_IMPORTED_MODULE_1__/* .Failure */ .HR(`The \`pr_number\` input cannot be "${prNumber}". Give the number of a pull request, such as 42.`);
    }
    return { number: Number(prNumber.replace("#", "")), cause: { kind: "dispatch", actor: sender?.login } };
}


/***/ })

};
