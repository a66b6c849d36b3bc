export const id = 750;
export const ids = [750];
export const modules = {

/***/ 91762:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   h: () => (/* binding */ diagnose),
/* harmony export */   y: () => (/* binding */ cannotConnect)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(81469);
/* harmony import */ var _failure_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(48428);
/* harmony import */ var _review_model_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(10566);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2837);




// Read by shape, so that the SDK is not loaded for its error classes.
const apiError = zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({
    status: zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig().optional(),
    type: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP().nullish(),
    apiMessage: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP().nullish(),
    headers: zod__WEBPACK_IMPORTED_MODULE_1__/* .custom */ .IeY((value) => typeof value === "object" && value !== null && "get" in value).optional(),
});
const CREDENTIALS = {
    anthropic: "Check `anthropic_api_key`, or ANTHROPIC_API_KEY at the keyboard.",
    bedrock: "Check the AWS credentials, AWS_REGION, and that the role may invoke the model.",
    vertex: "Check the Google credentials, CLOUD_ML_REGION and ANTHROPIC_VERTEX_PROJECT_ID.",
    foundry: "Check ANTHROPIC_FOUNDRY_API_KEY and ANTHROPIC_FOUNDRY_RESOURCE.",
};
const NETWORK = /\bE(CONN|TIMEDOUT|AI_AGAIN|NOTFOUND|PIPE)|fetch failed|socket hang up/i;
function diagnose(error, model, connection) {
    const { status, type, apiMessage, headers } = apiError.safeParse(error).data ?? {};
    const said = wordsOf(apiMessage ?? withCause(error), connection);
    const says = (retry, message, kind) => ({
        failure: new _review_model_js__WEBPACK_IMPORTED_MODULE_0__/* .ModelFailure */ .c(message, kind),
        retry,
        askedMs: waitIn(headers),
    });
    if (status === 402 || type === "billing_error" || /credit balance/i.test(said)) {
        return says("never", "The account has no credit left for Claude. Add credit in the provider's console.");
    }
    if (/(spend(ing)?|usage) (limit|cap)/i.test(said)) {
        return says("never", `The account has reached its spending limit (${said}). Raise it in the provider's console.`);
    }
    // A cloud's SDK speaks of credentials also where it only failed to reach the service that hands them out.
    if (status === 401 || status === 403 || (status === undefined && /credential/i.test(said) && !NETWORK.test(said))) {
        const cure = CREDENTIALS[connection.provider];
        return says("never", `Claude's API did not accept the key or credentials (${said}). ${cure}`);
    }
    if (status === 404) {
        const cure = "Check `models` in the settings, and the base URL.";
        return says(undefined, `The model ${model} was not found (${said}). ${cure}`);
    }
    if (status === 413 || /(prompt|input) is too long|context (window|length)/i.test(said)) {
        const cure = "Choose a model with a larger context under `models`, or `ignore` the file.";
        return says(undefined, `The prompt is too long for ${model}. ${cure}`, "size");
    }
    if (status === 429)
        return says("busy", "Claude's rate limit was reached. Try again later, or have it raised.");
    if (status === 529 || type === "overloaded_error")
        return says("busy", "Claude is overloaded. Try again soon.");
    if (status === undefined || status >= 500 || status === 408 || status === 409) {
        const cure = "Check the network and the base URL, and try again.";
        return says("soon", `Claude could not be reached, or its stream broke off (${said}). ${cure}`);
    }
    return says(undefined, `Claude's API refused the request (${said}). Check that ${model} is a current model.`);
}
/** "Connection error" alone does not tell a wrong address from a wrong certificate. */
function withCause(error) {
    let root = error;
    for (let depth = 0; depth < 5 && root instanceof Error && root.cause; depth++)
        root = root.cause;
    return root === error ? (0,_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(error) : `${(0,_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(error).replace(/\.$/, "")}: ${(0,_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(root)}`;
}
function cannotConnect(error, connection) {
    const said = wordsOf((0,_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(error), connection);
    return new _review_model_js__WEBPACK_IMPORTED_MODULE_0__/* .ModelFailure */ .c(`The ${connection.provider} provider is not set up (${said}). ${CREDENTIALS[connection.provider]}`);
}
/** These words are posted. A gateway may repeat the key in them, and AWS names the account and the role. */
function wordsOf(message, { apiKey, authToken }) {
    const secret = apiKey ?? authToken;
    const masked = (secret ? message.replaceAll(secret, "***") : message).replace(/\barn:aws\S+/g, "arn:***");
    return (0,_text_words_js__WEBPACK_IMPORTED_MODULE_3__/* .clip */ .$Q)((0,_text_words_js__WEBPACK_IMPORTED_MODULE_3__/* .oneLine */ .TN)(masked), 240).replace(/\.$/, "");
}
function waitIn(headers) {
    const waits = [
        Number(headers?.get("retry-after-ms") ?? Number.NaN),
        Number(headers?.get("retry-after") ?? Number.NaN) * 1000,
    ];
    return waits.find((wait) => wait >= 0);
}


/***/ }),

/***/ 21971:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  W: () => (/* binding */ claudeModel)
});

// EXTERNAL MODULE: external "node:events"
var external_node_events_ = __webpack_require__(78474);
// EXTERNAL MODULE: ./.build/review/model.js
var model = __webpack_require__(10566);
// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(58500);
// EXTERNAL MODULE: ./.build/cost/budget.js
var budget = __webpack_require__(16841);
// EXTERNAL MODULE: ./.build/cost/prices.js
var prices = __webpack_require__(19790);
// EXTERNAL MODULE: ./.build/failure.js
var _build_failure = __webpack_require__(48428);
// EXTERNAL MODULE: ./.build/claude/errors.js
var errors = __webpack_require__(91762);
;// CONCATENATED MODULE: ./.build/claude/meter.js

/** Thinking is billed and may not be streamed, so time stands in for it. This is a guess. */
const TOKENS_PER_SECOND = 60;
/** Follows one stream, and tells what it used. */
class Meter {
    #usage;
    #startedAt = 0;
    #streamed = 0;
    #isFinal = false;
    see(event, { usage }) {
        this.#usage = usage;
        if (event.type === "message_start")
            this.#startedAt = performance.now();
        if (event.type === "message_delta")
            this.#isFinal = true;
        if (event.type === "content_block_delta")
            this.#streamed += Object.values(event.delta).join("").length;
    }
    /** The API counts the output only at the stream's end, so that of a stream that broke is estimated. */
    used(maxTokens) {
        const usage = this.#usage;
        if (!usage)
            return undefined;
        const seconds = Math.floor((performance.now() - this.#startedAt) / 1000);
        const estimate = Math.min(maxTokens, Math.max(this.#streamed / prices/* CHARACTERS_PER_TOKEN */.vS, seconds * TOKENS_PER_SECOND));
        return {
            input: usage.input_tokens ?? 0,
            output: Math.max(usage.output_tokens ?? 0, this.#isFinal ? 0 : Math.ceil(estimate)),
            cacheRead: usage.cache_read_input_tokens ?? 0,
            cacheWrite: usage.cache_creation_input_tokens ?? 0,
        };
    }
}

// EXTERNAL MODULE: ./.build/claude/providers.js
var providers = __webpack_require__(2823);
;// CONCATENATED MODULE: ./.build/claude/calls.js








const PATIENCE = { silenceMs: 90_000, pauseMs: 1000 };
/** Anthropic's own API sends pings while the model thinks. A cloud may send nothing. */
const CLOUD_PATIENCE = { ...PATIENCE, silenceMs: 240_000 };
const MOST_TRIES = 4;
const LONGEST_WAIT_MS = 90_000;
/** Fewer than most text has, so that a prompt is rarely dearer than what was set aside for it. */
const BYTES_PER_TOKEN = 2.2;
/** Single calls to the model: within the cost cap, tried again where that can help, and ended in time. */
class Calls {
    budget;
    #options;
    #messages;
    #hopeless;
    constructor(options) {
        this.#options = options;
        this.budget = new budget/* Budget */.__(options.settings.max_cost_usd);
    }
    /** `onStart` is called at the response's first event, from which its prefix can be read from the cache. */
    async send(request, share, onStart) {
        const { connection, log, signal } = this.#options;
        const patience = this.#options.patience ?? (connection.provider === "anthropic" ? PATIENCE : CLOUD_PATIENCE);
        for (let tries = 1;; tries++) {
            try {
                return await this.#sendOnce(request, share, onStart, patience.silenceMs * tries);
            }
            catch (error) {
                if (signal.aborted)
                    throw new model/* ModelFailure */.c((0,_build_failure/* messageOf */.bD)(signal.reason), "limit");
                if (error instanceof model/* ModelFailure */.c)
                    throw error;
                const { failure, retry, askedMs } = (0,errors/* diagnose */.h)(error, request.model, connection);
                // A quota is counted by the minute, and lenses that fail together should not all come back together.
                const pauses = retry === "busy" ? 2 * 4 ** (tries - 1) : 2 ** (tries - 1);
                const waitMs = askedMs ?? patience.pauseMs * pauses * (1 + Math.random() / 4);
                if (retry === "never")
                    this.#hopeless = failure;
                if (!retry || retry === "never" || tries === MOST_TRIES || waitMs > LONGEST_WAIT_MS)
                    throw failure;
                log.detail(`Trying again in ${Math.ceil(waitMs / 1000)} s after this: ${failure.message}`);
                // A stop in mid-wait is noticed by the next try.
                await (0,promises_.setTimeout)(waitMs, undefined, { signal }).catch(() => { });
            }
        }
    }
    async #sendOnce(request, share, onStart, silenceMs) {
        const { connection, settings, signal } = this.#options;
        this.#messages ??= (0,providers/* openMessages */.dK)(connection).catch((error) => Promise.reject((0,errors/* cannotConnect */.y)(error, connection)));
        const messages = await this.#messages;
        const promptTokens = Buffer.byteLength(JSON.stringify(request)) / BYTES_PER_TOKEN;
        const call = { price: (0,prices/* priceOf */.xx)(request.model, settings), promptTokens, maxTokens: request.max_tokens, share };
        const grant = await this.budget.grant(call);
        if (!grant)
            throw (0,model/* capReached */.F)(this.budget);
        const meter = new Meter();
        let message;
        try {
            signal.throwIfAborted();
            if (this.#hopeless)
                throw this.#hopeless;
            const body = { ...request, model: (0,providers/* modelIdFor */.gy)(connection.provider, request.model), max_tokens: grant.maxTokens };
            const stream = messages.stream(body, { signal, timeout: silenceMs, streamIdleTimeout: silenceMs });
            stream.on("streamEvent", (event, soFar) => {
                meter.see(event, soFar);
                onStart();
            });
            message = await stream.finalMessage();
        }
        finally {
            grant.settle(meter.used(grant.maxTokens));
        }
        return { message, cramped: this.budget.isTight(call) || this.#options.isLate() };
    }
}

// EXTERNAL MODULE: ./node_modules/zod/v4/core/errors.js
var core_errors = __webpack_require__(37428);
// EXTERNAL MODULE: ./node_modules/zod/v4/classic/errors.js
var classic_errors = __webpack_require__(961);
// EXTERNAL MODULE: ./.build/text/words.js
var words = __webpack_require__(2837);
// EXTERNAL MODULE: ./node_modules/zod/v4/core/json-schema-processors.js
var json_schema_processors = __webpack_require__(98439);
;// CONCATENATED MODULE: ./.build/claude/request.js

const BREAKPOINT = { cache_control: { type: "ephemeral" } };
/** Tools, system prompt and context come first and are the same for every question on a batch. The task comes last. */
function requestFor({ prefix, task, prompts }, exchanges, maxTokens) {
    const cached = prefix.shared ? BREAKPOINT : {};
    const describe = ({ name, schema }) => {
        const { $schema: _, ...input } = json_schema_processors/* toJSONSchema */.bl(schema, { io: "input" });
        return { name, description: prompts.tool(name), input_schema: { ...input, type: "object" } };
    };
    const turns = exchanges.flatMap(({ said, told }, turn) => {
        const isLast = (i) => turn === exchanges.length - 1 && i === told.length - 1;
        return [
            // Thinking blocks must go back untouched. A blank text block is refused.
            { role: "assistant", content: said.filter(isWorthRepeating) },
            { role: "user", content: told.map((block, i) => (isLast(i) ? { ...block, ...BREAKPOINT } : block)) },
        ];
    });
    return {
        model: prefix.model,
        max_tokens: maxTokens,
        output_config: { effort: prefix.effort },
        tools: [...prefix.lookups, ...prefix.answers].map(describe),
        // Other batches, and the next push, share the prompt up to here.
        system: [{ ...request_text(prefix.system), ...cached }],
        messages: [{ role: "user", content: [{ ...request_text(prefix.context), ...cached }, request_text(task)] }, ...turns],
    };
}
function isWorthRepeating(block) {
    return block.type !== "text" || block.text.trim() !== "";
}
function request_text(words) {
    return { type: "text", text: words.toWellFormed() };
}

;// CONCATENATED MODULE: ./.build/claude/dialogue.js





/** Thinking counts towards this too. */
const MAX_TOKENS = 32_000;
const MOST_LOOKUP_TURNS = 8;
const MOST_LOOKUPS_A_TURN = 12;
const MOST_LOOKUP_CHARACTERS = 150_000;
const LISTS = ["findings", "verdicts", "threads", "callouts", "scores"];
const REFUSED = "Claude refused to look at this change, which can happen with harmless security code. Try again, choose another model under `models`, or `ignore` the file.";
const CUT_OFF = "Claude's answer was cut off at its token limit, twice. Split the pull request, or raise `max_cost_usd` if the cap was near.";
const NO_ANSWER = "Claude gave no usable answer, even when asked again. Try again, or choose another model under `models`.";
/** Lets the model look things up until it answers. An answer that is cut off, missing or wrong is asked for again, once. */
async function dialogue(question, calls, onStart) {
    const { prompts, answer } = question;
    const exchanges = [];
    const room = { turns: MOST_LOOKUP_TURNS, characters: MOST_LOOKUP_CHARACTERS };
    let maxTokens = MAX_TOKENS;
    let askedAgain = false;
    for (;;) {
        const { message, cramped } = await calls.send(requestFor(question, exchanges, maxTokens), question.share, onStart);
        if (message.stop_reason === "refusal")
            throw new model/* ModelFailure */.c(REFUSED);
        if (message.stop_reason === "model_context_window_exceeded")
            throw new model/* ModelFailure */.c(CUT_OFF, "size");
        // What was cut off can still look like a whole answer, with findings missing.
        if (message.stop_reason === "max_tokens") {
            if (maxTokens > MAX_TOKENS)
                throw new model/* ModelFailure */.c(CUT_OFF);
            maxTokens *= 2;
            continue;
        }
        const uses = message.content.filter((block) => block.type === "tool_use");
        const submitted = uses.filter(({ name }) => name === answer.name);
        const checked = submitted.length === 1 ? checkAnswer(question, submitted[0]?.input) : undefined;
        if (checked?.ok)
            return checked.value;
        const isLookup = (use) => question.prefix.lookups.some(({ name }) => name === use.name);
        const onlyLooks = uses.length > 0 && uses.every(isLookup) && room.turns > 0;
        if (!onlyLooks && askedAgain)
            throw new model/* ModelFailure */.c(NO_ANSWER);
        askedAgain ||= !onlyLooks;
        const answerNow = prompts.phrase("answer now", { tool: answer.name });
        const resultOf = async (use, i) => {
            if (use === submitted[0] && checked)
                return { content: checked.problem, is_error: true };
            if (!isLookup(use) || room.turns <= 0 || room.characters <= 0)
                return { content: answerNow, is_error: true };
            return i < MOST_LOOKUPS_A_TURN ? lookUp(question, use) : { content: prompts.phrase("too many"), is_error: true };
        };
        const told = [];
        for (const [i, use] of uses.entries()) {
            const result = await resultOf(use, i);
            room.characters -= result.content.length;
            told.push({ type: "tool_result", tool_use_id: use.id, ...result, content: result.content.toWellFormed() });
        }
        room.turns = cramped || room.characters <= 0 ? 0 : room.turns - 1;
        if (uses.length === 0 || (onlyLooks && room.turns <= 0))
            told.push(request_text(answerNow));
        // A turn that is empty or ends in thinking cannot be sent back, so the same request is made again.
        const ending = message.content.findLast(isWorthRepeating)?.type;
        if (ending === "text" || ending === "tool_use")
            exchanges.push({ said: message.content, told });
    }
}
function checkAnswer({ answer, check, prompts }, input) {
    const parsed = answer.schema.safeParse(asMeant(input));
    const problem = parsed.success ? check?.(parsed.data) : (0,words/* clip */.$Q)(core_errors/* prettifyError */.S1(parsed.error), 1500);
    if (parsed.success && !problem)
        return { ok: true, value: parsed.data };
    return { ok: false, problem: prompts.phrase("answer again", { tool: answer.name, problem: problem ?? "" }) };
}
async function lookUp({ prefix, prompts }, use) {
    try {
        const lookup = prefix.lookups.find(({ name }) => name === use.name);
        return { content: (await lookup?.run(asMeant(use.input))) ?? "" };
    }
    catch (error) {
        if (error instanceof classic_errors/* ZodError */.G)
            return { content: core_errors/* prettifyError */.S1(error), is_error: true };
        // One file that cannot be fetched is not worth the turns that have been paid for.
        if (error instanceof _build_failure/* Failure */.HR)
            return { content: prompts.phrase("lookup failed"), is_error: true };
        throw error;
    }
}
/** Models write null for a field that they mean to leave out, and now and then a list as the text of its JSON. */
function asMeant(input) {
    return JSON.parse(JSON.stringify(input ?? {}), (key, value) => {
        if (!LISTS.includes(key) || typeof value !== "string")
            return value ?? undefined;
        try {
            return asMeant(JSON.parse(value));
        }
        catch {
            return value;
        }
    });
}

;// CONCATENATED MODULE: ./.build/claude/model.js




/** A run has 15 minutes, of which the last is kept for publishing what was read. */
const READING_MS = 14 * 60_000;
/** After this part of it, no batch is begun and nothing more is looked up, so that what was found is still verified. */
const UNHURRIED = 0.75;
const OUT_OF_TIME = "The run's limit of 15 minutes was reached. The next run goes on from here.";
/** Claude, for one run. Nothing is loaded or sent before the first question. */
function claudeModel(options, readingMs = READING_MS) {
    const clock = new AbortController();
    setTimeout(() => clock.abort(new Error(OUT_OF_TIME)), readingMs).unref();
    const signal = AbortSignal.any([clock.signal, options.signal ?? clock.signal]);
    (0,external_node_events_.setMaxListeners)(0, signal);
    const lateAt = performance.now() + readingMs * UNHURRIED;
    const isLate = () => performance.now() > lateAt;
    const calls = new Calls({ ...options, signal, isLate });
    const warming = new WeakMap();
    return {
        budget: calls.budget,
        // A prefix can be read from the cache only once a response to it has begun, so the first question goes ahead alone.
        async ask(question) {
            const first = warming.get(question.prefix);
            if (!first && isLate())
                throw new model/* ModelFailure */.c(OUT_OF_TIME, "limit");
            let started = () => { };
            if (first)
                await first;
            else
                warming.set(question.prefix, new Promise((resolve) => (started = resolve)));
            return dialogue(question, calls, started).finally(started);
        },
    };
}


/***/ }),

/***/ 2823:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   dK: () => (/* binding */ openMessages),
/* harmony export */   gy: () => (/* binding */ modelIdFor),
/* harmony export */   pw: () => (/* binding */ connectionFrom),
/* harmony export */   xq: () => (/* binding */ PROVIDERS)
/* harmony export */ });
const PROVIDERS = ["anthropic", "bedrock", "vertex", "foundry"];
/** The connection that the SDKs' own variables describe, or undefined where the provider needs a key and has none. */
function connectionFrom(provider, env, givenKey = "") {
    const read = (name) => env[name]?.trim() || undefined;
    if (provider === "bedrock" || provider === "vertex")
        return { provider };
    if (provider === "foundry") {
        const apiKey = read("ANTHROPIC_FOUNDRY_API_KEY") ?? givenKey;
        return apiKey ? { provider, apiKey } : undefined;
    }
    const apiKey = givenKey || read("ANTHROPIC_API_KEY");
    const authToken = apiKey ? undefined : read("ANTHROPIC_AUTH_TOKEN");
    return apiKey || authToken ? { provider, apiKey, authToken, baseUrl: read("ANTHROPIC_BASE_URL") } : undefined;
}
/** Loads the chosen provider's SDK, and no other. */
async function openMessages({ provider, apiKey, authToken, baseUrl }) {
    // The SDKs would wait out any Retry-After, and never try a broken stream again, so retries are made by the caller.
    const common = { maxRetries: 0, logLevel: "off", openTelemetry: false };
    switch (provider) {
        case "anthropic": {
            const { default: Client } = await Promise.all(/* import() */[__webpack_require__.e(40), __webpack_require__.e(742)]).then(__webpack_require__.bind(__webpack_require__, 18742));
            return new Client({ ...common, ...(apiKey ? { apiKey } : { authToken }), baseURL: baseUrl ?? null }).messages;
        }
        case "bedrock":
            return new (await Promise.all(/* import() */[__webpack_require__.e(40), __webpack_require__.e(958)]).then(__webpack_require__.bind(__webpack_require__, 45958))).AnthropicBedrock(common).messages;
        case "vertex":
            return new (await Promise.all(/* import() */[__webpack_require__.e(40), __webpack_require__.e(33)]).then(__webpack_require__.bind(__webpack_require__, 82033))).AnthropicVertex(common).messages;
        case "foundry":
            return new (await Promise.all(/* import() */[__webpack_require__.e(40), __webpack_require__.e(651)]).then(__webpack_require__.bind(__webpack_require__, 69651))).AnthropicFoundry({ ...common, apiKey }).messages;
    }
}
/** Bedrock wants an inference profile. A plain id gets the global one, so that one setting serves every provider. */
function modelIdFor(provider, model) {
    return provider === "bedrock" && model.startsWith("claude-") ? `global.anthropic.${model}` : model;
}


/***/ }),

/***/ 53675:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $z: () => (/* binding */ groupBy),
/* harmony export */   AP: () => (/* binding */ halves),
/* harmony export */   Am: () => (/* binding */ unique),
/* harmony export */   QC: () => (/* binding */ memoised),
/* harmony export */   RZ: () => (/* binding */ lazy),
/* harmony export */   VN: () => (/* binding */ chunks),
/* harmony export */   cz: () => (/* binding */ sum)
/* harmony export */ });
function unique(items) {
    return [...new Set(items)];
}
function sum(items, measure) {
    return items.reduce((total, item) => total + measure(item), 0);
}
/** `Map.groupBy`, which Node 20 lacks. */
function groupBy(items, keyOf) {
    const groups = new Map();
    for (const item of items) {
        const key = keyOf(item);
        const group = groups.get(key);
        if (group)
            group.push(item);
        else
            groups.set(key, [item]);
    }
    return groups;
}
/** Splits items, in order, into runs that weigh `limit` at most. An item that is heavier gets a run of its own. */
function chunks(items, limit, weigh = () => 1) {
    const runs = [];
    let weight = 0;
    for (const item of items) {
        const run = runs.at(-1);
        const added = weigh(item);
        if (run && weight + added <= limit) {
            run.push(item);
            weight += added;
        }
        else {
            runs.push([item]);
            weight = added;
        }
    }
    return runs;
}
function halves(items) {
    const middle = Math.ceil(items.length / 2);
    return [items.slice(0, middle), items.slice(middle)];
}
/** Computes each key's value once. */
function memoised(compute) {
    const known = new Map();
    return (key) => {
        if (!known.has(key))
            known.set(key, compute(key));
        return known.get(key);
    };
}
/** Computes a value when it is first needed. */
function lazy(compute) {
    const known = memoised(compute);
    return () => known(undefined);
}


/***/ }),

/***/ 78263:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   IO: () => (/* binding */ Unreadable),
/* harmony export */   bi: () => (/* binding */ MAX_DOCUMENT_BYTES),
/* harmony export */   u0: () => (/* binding */ readDocument),
/* harmony export */   x5: () => (/* binding */ locate)
/* harmony export */ });
/* harmony import */ var _failure_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(48428);
/* harmony import */ var _text_decode_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(36460);


const MAX_DOCUMENT_BYTES = 256 * 1024;
/** A fault of the file itself, which trying again will not mend. */
class Unreadable extends _failure_js__WEBPACK_IMPORTED_MODULE_1__/* .Failure */ .HR {
}
/** Reads a settings or rules file, however it was saved. */
async function readDocument(files, path) {
    const bytes = await files.read(path);
    if (bytes === undefined)
        return undefined;
    if (bytes === "too large") {
        throw new Unreadable(`${path} is larger than 256 KB, the limit for settings and rules. Shorten it.`);
    }
    const text = (0,_text_decode_js__WEBPACK_IMPORTED_MODULE_0__/* .decodeText */ .g)(bytes);
    if (text === undefined)
        throw new Unreadable(`${path} is not a text file. Save it as UTF-8.`);
    return text.replaceAll("\r", "\n");
}
/** Finds a file whatever the letter case of its name. */
async function locate(files, path) {
    const cut = path.lastIndexOf("/") + 1;
    const names = await files.list(path.slice(0, Math.max(cut - 1, 0)));
    const wanted = path.slice(cut);
    const name = names.includes(wanted) ? wanted : names.find((other) => other.toLowerCase() === wanted.toLowerCase());
    return name && path.slice(0, cut) + name;
}


/***/ }),

/***/ 25271:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  TR: () => (/* binding */ describeSettings),
  qd: () => (/* binding */ layers_layer),
  RO: () => (/* binding */ parseLayer)
});

// EXTERNAL MODULE: ./.build/failure.js
var failure = __webpack_require__(48428);
// EXTERNAL MODULE: ./.build/text/words.js
var words = __webpack_require__(2837);
// EXTERNAL MODULE: ./.build/text/yaml.js
var text_yaml = __webpack_require__(94017);
// EXTERNAL MODULE: ./node_modules/fastest-levenshtein/mod.js
var mod = __webpack_require__(21916);
// EXTERNAL MODULE: ./node_modules/zod/v4/classic/parse.js
var parse = __webpack_require__(69171);
// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js + 3 modules
var schemas = __webpack_require__(81469);
;// CONCATENATED MODULE: ./.build/config/salvage.js



const BOOLEANS = new Map([
    ...["true", "yes", "on"].map((word) => [word, true]),
    ...["false", "no", "off"].map((word) => [word, false]),
]);
const KINDS = {
    boolean: "true or false",
    number: "a number",
    int: "a whole number",
    string: "text",
    object: "a map of keys",
    record: "a map of keys",
};
function isMap(value) {
    return typeof value === "object" && value !== null && !Array.isArray(value);
}
/**
 * Keeps every part of a value that its schema accepts, and warns of each part that it does not, so that one bad value
 * falls back alone. Defaults are not filled in: a later layer must be able to tell what was set.
 */
function salvage(wrapped, value, key, warn) {
    if (value === null || value === undefined)
        return undefined;
    const schema = unwrap(wrapped);
    const kept = keptParts(schema, value, key, warn);
    if (kept === undefined)
        return undefined;
    const issue = parse/* safeParse */.xL(schema, kept).error?.issues[0];
    if (!issue)
        return kept;
    const problem = expectation(issue);
    const where = issue.path.length ? ` for \`${issue.path.join(".")}\`` : "";
    warn(`\`${key}\` cannot be ${(0,words/* clip */.$Q)(JSON.stringify(value), 60)}: ${problem}${where}. This value is not used.`);
    return undefined;
}
function expectation(issue) {
    if (issue.code === "invalid_value")
        return `expected one of ${issue.values.join(", ")}`;
    const kind = issue.code === "invalid_type" ? KINDS[issue.expected] : undefined;
    return kind ? `expected ${kind}` : issue.message.replace(/^Invalid input: |, received \w+$/g, "").toLowerCase();
}
function unwrap(schema) {
    const wraps = schema instanceof schemas/* ZodDefault */.XiL || schema instanceof schemas/* ZodPrefault */.xgV || schema instanceof schemas/* ZodOptional */.IiU;
    return wraps ? unwrap(schema.unwrap()) : schema;
}
function keptParts(schema, value, key, warn) {
    if (schema instanceof schemas/* ZodArray */.naA) {
        const items = Array.isArray(value) ? value : [value];
        const kept = items.flatMap((item, i) => salvage(schema.element, item, `${key}[${i}]`, warn) ?? []);
        // A list of nothing but bad values falls back. It was not meant to be empty.
        return kept.length === 0 && items.length > 0 ? undefined : kept;
    }
    if (schema instanceof schemas/* ZodRecord */.b8S && isMap(value)) {
        return definedOnly(Object.entries(value).map(([name, item]) => [name, salvage(schema.valueType, item, `${key}.${name}`, warn)]));
    }
    if (schema instanceof schemas/* ZodObject */.bvH) {
        // A rule may be written as its text alone.
        const fields = typeof value === "string" && "text" in schema.shape ? { text: value } : value;
        return isMap(fields) ? keptFields(schema, fields, key, warn) : fields;
    }
    return asMeant(schema, value);
}
function keptFields(schema, fields, parent, warn) {
    const known = new Map(Object.entries(schema.shape));
    const within = (name) => (parent ? `${parent}.${name}` : name);
    return definedOnly(Object.entries(fields).map(([written, value]) => {
        const name = keyAsMeant(written);
        const field = known.get(name);
        if (field)
            return [name, salvage(field, value, within(name), warn)];
        warn(unknownKey(within(written), [...known.keys()].map(within)));
        return [name, undefined];
    }));
}
function keyAsMeant(written) {
    return written.trim().toLowerCase().replaceAll("-", "_");
}
function unknownKey(key, known) {
    const shown = (0,words/* clip */.$Q)(key, 60);
    return `\`${shown}\` is not a setting, and is not used. Did you mean \`${(0,mod/* closest */.kp)(shown, known)}\`?`;
}
/** Reads `High`, `yes` and `"25"` as their writer meant them. */
function asMeant(schema, value) {
    if (schema instanceof schemas/* ZodString */.NDH && typeof value === "number")
        return String(value);
    if (typeof value !== "string")
        return value;
    const word = value.trim().toLowerCase();
    if (schema instanceof schemas/* ZodEnum */.Vb4)
        return word;
    if (schema instanceof schemas/* ZodBoolean */.WFD)
        return BOOLEANS.get(word) ?? value;
    if (schema instanceof schemas/* ZodNumber */.rSt && /^\d+(\.\d+)?$/.test(word))
        return Number(word);
    return value;
}
function definedOnly(entries) {
    return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}

// EXTERNAL MODULE: ./.build/config/schema.js
var schema = __webpack_require__(27226);
;// CONCATENATED MODULE: ./.build/config/layers.js





const KEYS = Object.keys(schema/* settingsSchema */.d.shape);
const ADDING_UP = new Set(["ignore", "rules", "lenses"]);
const MOST_WARNINGS = 50;
function parseLayer(source, yaml) {
    const values = parseYaml(source, yaml) ?? {};
    if (isMap(values))
        return { source, values };
    throw new failure/* Failure */.HR(`${source} must be a map of settings, such as \`min_severity: high\`. Mend it or remove it.`);
}
function parseYaml(source, yaml) {
    try {
        return (0,text_yaml/* readYaml */.g)(yaml);
    }
    catch (error) {
        throw new failure/* Failure */.HR(`${source} is not valid YAML: ${(0,words/* clip */.$Q)((0,failure/* messageOf */.bD)(error), 200)}. Mend it there; indent with spaces, and put quotes around a value that starts with \`@\`, \`*\` or \`!\`.`);
    }
}
/** Lays each layer over the defaults and the layers before it. */
function layers_layer(layers) {
    const merged = {};
    const sources = new Map();
    const warnings = [];
    let locked = [];
    for (const { source, values, mayLock } of layers) {
        const warn = (text) => void warnings.push(`${source}: ${text}`);
        for (const [key, value] of Object.entries(salvage(schema/* settingsSchema */.d, values, "", warn) ?? {})) {
            if (key === "locked" && !mayLock)
                warn("`locked` counts only in the organisation's `config`. Remove it here.");
            else if (locked.includes(key))
                warn(`\`${key}\` is locked by the organisation, so this value is not used.`);
            else {
                merged[key] = combine(key, merged[key], value);
                sources.set(key, [...(sources.get(key) ?? []), source]);
            }
        }
        if (!mayLock)
            continue;
        locked = schema/* settingsSchema */.d.shape.locked.parse(merged.locked).map(keyAsMeant);
        // The cap is counted in prices, so a repository that could lower them could raise it.
        if (locked.includes("max_cost_usd"))
            locked.push("prices");
        for (const key of locked)
            if (!KEYS.includes(key))
                warn(`in \`locked\`, ${unknownKey(key, KEYS)}`);
    }
    const more = warnings.splice(MOST_WARNINGS).length;
    if (more)
        warnings.push(`The settings have ${(0,words/* count */.U9)(more, "more problem")}.`);
    return { settings: schema/* settingsSchema */.d.parse(merged), sources, warnings };
}
function combine(key, under, over) {
    if (ADDING_UP.has(key) && Array.isArray(under) && Array.isArray(over))
        return [...under, ...over];
    return isMap(under) && isMap(over) ? { ...under, ...over } : over;
}
/** One line for each setting in force, with where it came from. */
function describeSettings({ settings, sources }) {
    return Object.entries(settings).map(([key, value]) => {
        const from = sources.get(key)?.join(", then ") ?? "default";
        return `${key}: ${(0,words/* clip */.$Q)(JSON.stringify(value), 300)} (${from})`;
    });
}


/***/ }),

/***/ 24777:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ loadSettings),
/* harmony export */   t: () => (/* binding */ SETTINGS_FILE)
/* harmony export */ });
/* harmony import */ var _failure_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(48428);
/* harmony import */ var _documents_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(78263);
/* harmony import */ var _layers_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(25271);



const SETTINGS_FILE = ".github/claude-review.yml";
async function loadSettings(files, { config = "", flags }) {
    const layers = [];
    try {
        layers.push(organisationLayer(config));
        layers.push(...(await repositoryLayer(files)));
    }
    catch (error) {
        if (!(error instanceof _failure_js__WEBPACK_IMPORTED_MODULE_2__/* .Failure */ .HR))
            throw error;
        return { ...(0,_layers_js__WEBPACK_IMPORTED_MODULE_1__/* .layer */ .qd)(layers), failure: error };
    }
    return (0,_layers_js__WEBPACK_IMPORTED_MODULE_1__/* .layer */ .qd)(flags ? [...layers, { source: "the command line", values: flags }] : layers);
}
function organisationLayer(config) {
    const source = "the `config` input";
    if (Buffer.byteLength(config) > _documents_js__WEBPACK_IMPORTED_MODULE_0__/* .MAX_DOCUMENT_BYTES */ .bi)
        throw new _failure_js__WEBPACK_IMPORTED_MODULE_2__/* .Failure */ .HR(`${source} is larger than 256 KB. Shorten it.`);
    return { ...(0,_layers_js__WEBPACK_IMPORTED_MODULE_1__/* .parseLayer */ .RO)(source, config), mayLock: true };
}
async function repositoryLayer(files) {
    const paths = await Promise.all([SETTINGS_FILE, ".github/claude-review.yaml"].map((path) => (0,_documents_js__WEBPACK_IMPORTED_MODULE_0__/* .locate */ .x5)(files, path)));
    const [path, twin] = paths.filter((found) => found !== undefined);
    if (!path)
        return [];
    // Picking one could send code that the other keeps back.
    if (twin)
        throw new _failure_js__WEBPACK_IMPORTED_MODULE_2__/* .Failure */ .HR(`Both ${path} and ${twin} exist. Merge them into one.`);
    return [(0,_layers_js__WEBPACK_IMPORTED_MODULE_1__/* .parseLayer */ .RO)(path, (await (0,_documents_js__WEBPACK_IMPORTED_MODULE_0__/* .readDocument */ .u0)(files, path)) ?? "")];
}


/***/ }),

/***/ 27226:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   a: () => (/* binding */ DEFAULT_SETTINGS),
/* harmony export */   d: () => (/* binding */ settingsSchema)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(81469);
/* harmony import */ var _diff_ignore_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(85876);
/* harmony import */ var _vocabulary_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(75668);



const text = zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP().trim().min(1);
const globs = zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(text.max(1000));
const usdPerMillion = zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig().nonnegative();
const rule = zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({
    text: text.describe("The rule, in plain words."),
    paths: globs.optional().describe("Globs of the files that it applies to. Without them it applies everywhere."),
});
const lens = zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({
    name: text.max(40).describe("A name of your own, or a built-in lens's to change it."),
    prompt: text.optional().describe("What to look for. A lens of your own needs one."),
    paths: globs.optional().describe("Globs of the files that call for it. Without them it always runs."),
    enabled: zod__WEBPACK_IMPORTED_MODULE_1__/* .boolean */ .zMY().optional().describe("`false` switches it off."),
});
const price = zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({
    input: usdPerMillion.describe("US dollars per million input tokens."),
    output: usdPerMillion.describe("US dollars per million output tokens."),
    cache_read: usdPerMillion.optional().describe("Per million tokens read from the cache; a tenth of `input` if unset."),
    cache_write: usdPerMillion.optional().describe("Per million tokens written to it; 1.25 times `input` if unset."),
});
const skip = zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({
    label: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP()
        .trim()
        .default("skip-claude-review")
        .describe("A pull request with this label is not reviewed unasked."),
    drafts: zod__WEBPACK_IMPORTED_MODULE_1__/* .boolean */ .zMY().default(true).describe("Skip drafts."),
    bots: zod__WEBPACK_IMPORTED_MODULE_1__/* .boolean */ .zMY().default(true).describe("Skip pull requests that a bot opened."),
    titles: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(text).default(["WIP"]).describe("Skip titles that start with one of these, or hold it in brackets."),
});
const models = zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({
    quick: text.default("claude-sonnet-5-5").describe("For quick reviews."),
    standard: text.default("claude-sonnet-5-5").describe("For most reviews, for audits and for answers."),
    deep: text.default("claude-opus-5-5").describe("For security reviews, and changes of more than 1,000 lines."),
});
/** The one source of the settings' types, checks, defaults, JSON Schema and reference. */
const settingsSchema = zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({
    mention: text
        .max(100)
        .regex(/^\S+$/, "expected one word")
        .default("@claude")
        .describe("The word that calls the reviewer in a comment."),
    skip: skip.prefault({}).describe("When a push is not reviewed. A mention overrides these."),
    ignore: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(text.refine(_diff_ignore_js__WEBPACK_IMPORTED_MODULE_0__/* .isQuickToMatch */ .mz, "expected `**` three times at most"))
        .default([])
        .describe("Files that Claude is not shown, in gitignore syntax. `!…` brings back one that is ignored by default."),
    min_severity: zod__WEBPACK_IMPORTED_MODULE_1__/* ["enum"] */ .k5n(_vocabulary_js__WEBPACK_IMPORTED_MODULE_2__/* .SEVERITIES */ .oC).default("medium").describe("Lesser findings are dropped."),
    max_comments: zod__WEBPACK_IMPORTED_MODULE_1__/* .int */ .Whr().nonnegative().default(25).describe("Inline comments per run. The summary lists the rest."),
    reopen: zod__WEBPACK_IMPORTED_MODULE_1__/* ["enum"] */ .k5n(["unfixed", "claimed", "never"])
        .default("unfixed")
        .describe("Which threads that were resolved without a fix are reopened: all, those said to be fixed, or none."),
    fail_on: zod__WEBPACK_IMPORTED_MODULE_1__/* ["enum"] */ .k5n(["never", ..._vocabulary_js__WEBPACK_IMPORTED_MODULE_2__/* .SEVERITIES */ .oC])
        .default("never")
        .describe("Fail the job while a finding this grave stands open, or while a part of the change is unread."),
    max_cost_usd: zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig().positive().default(5).describe("The most that one run may spend."),
    language: text.max(100).default("English").describe("The language of Claude's findings and answers."),
    models: models.prefault({}).describe("Model ids."),
    prices: zod__WEBPACK_IMPORTED_MODULE_1__/* .record */ .g1P(text, price).default({}).describe("Prices by model id, for models that are not known or cost less."),
    rules: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(rule).default([]).describe("The team's rules, on top of CLAUDE.md and the like."),
    lenses: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(lens).default([]).describe("Lenses of your own, and changes to the built-in ones."),
    allow_fix: zod__WEBPACK_IMPORTED_MODULE_1__/* .boolean */ .zMY().default(false).describe("Let the `fix` command commit suggestions."),
    locked: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(text).default([]).describe("Organisation only: top-level keys that a repository cannot change."),
});
const DEFAULT_SETTINGS = settingsSchema.parse({});


/***/ }),

/***/ 16841:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   O9: () => (/* binding */ FINDING_SHARE),
/* harmony export */   __: () => (/* binding */ Budget),
/* harmony export */   yJ: () => (/* binding */ NO_USAGE)
/* harmony export */ });
/* harmony import */ var _prices_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(19790);

const NO_USAGE = { calls: 0, usd: 0, input: 0, output: 0, cacheRead: 0, cacheWrite: 0 };
/** The part of the cap that the search for candidates may use. The rest is kept for judging what it found. */
const FINDING_SHARE = 0.8;
/** With less room for its answer than this, a call waits for others to finish, if there are any. */
const COMFORTABLE_TOKENS = 16_000;
const FEWEST_TOKENS = 2000;
/** What a call that is under way is expected to write yet: its present turn, and then its answer. */
const CLOSING_TOKENS = 10_000;
/** Until a batch has shown what it really costs, its estimate counts this many times: lookups can multiply it. */
const FIRST_DOUBT = 5;
/** Holds the cost cap as a ceiling: no call starts unless its worst case fits beside those of the calls in flight. */
class Budget {
    capUsd;
    #usage = NO_USAGE;
    #calls = new Claims();
    #batches = new Claims();
    #waiting = 0;
    #finished = { estimated: 0, spent: 0 };
    constructor(capUsd) {
        this.capUsd = capUsd;
    }
    get usage() {
        return this.#usage;
    }
    /** Gives undefined where not even a short answer fits. */
    async grant({ price, promptTokens, maxTokens: wanted, share }) {
        const worst = (output) => Math.max((0,_prices_js__WEBPACK_IMPORTED_MODULE_0__/* .costOf */ .ho)(price, { cacheWrite: promptTokens, output }), (0,_prices_js__WEBPACK_IMPORTED_MODULE_0__/* .costOf */ .ho)(price, { input: promptTokens, output }));
        for (;;) {
            const room = this.capUsd * share - this.#usage.usd - this.#calls.total;
            const maxTokens = worst(wanted) <= room ? wanted : Math.floor((room - worst(0)) / (worst(1) - worst(0)));
            if (maxTokens >= (this.#calls.idle ? FEWEST_TOKENS : Math.min(wanted, COMFORTABLE_TOKENS))) {
                const release = this.#calls.claim(worst(maxTokens));
                const settle = (used) => {
                    if (used)
                        this.#record(price, used);
                    release();
                };
                return { maxTokens, settle };
            }
            if (this.#calls.idle)
                return undefined;
            this.#waiting++;
            await this.#calls.released();
            this.#waiting--;
        }
    }
    /** Whether the calls under way, and this one, must stop looking things up if all are to afford their answers. */
    isTight({ price, promptTokens, share }) {
        const closing = (0,_prices_js__WEBPACK_IMPORTED_MODULE_0__/* .costOf */ .ho)(price, { cacheRead: 2 * promptTokens, output: CLOSING_TOKENS });
        const lastPrompt = (0,_prices_js__WEBPACK_IMPORTED_MODULE_0__/* .costOf */ .ho)(price, { cacheWrite: promptTokens });
        return this.#usage.usd + lastPrompt + (this.#calls.count + this.#waiting + 1) * closing > this.capUsd * share;
    }
    /**
     * Lets a batch begin only if it is likely to be finished, since half a batch is paid for and still unread. The first
     * always begins: short answers may carry it. Gives the function that ends the batch, or undefined if there is no room.
     */
    async admit(estimateUsd) {
        for (;;) {
            const { estimated, spent } = this.#finished;
            const likely = estimateUsd * (estimated > 0 ? Math.max(1, spent / estimated) : FIRST_DOUBT);
            const isFirst = estimated === 0 && this.#batches.idle;
            if (isFirst || this.#usage.usd + this.#batches.total + likely <= this.capUsd * FINDING_SHARE) {
                const release = this.#batches.claim(likely);
                return () => {
                    this.#finished = { estimated: this.#finished.estimated + estimateUsd, spent: this.#usage.usd };
                    release();
                };
            }
            if (this.#batches.idle)
                return undefined;
            await this.#batches.released();
        }
    }
    #record(price, used) {
        const { calls, usd, input, output, cacheRead, cacheWrite } = this.#usage;
        this.#usage = {
            calls: calls + 1,
            usd: usd + (0,_prices_js__WEBPACK_IMPORTED_MODULE_0__/* .costOf */ .ho)(price, used),
            input: input + used.input,
            output: output + used.output,
            cacheRead: cacheRead + used.cacheRead,
            cacheWrite: cacheWrite + used.cacheWrite,
        };
    }
}
/** Money that is set aside for work in flight. */
class Claims {
    #open = new Set();
    #waiting = [];
    get idle() {
        return this.#open.size === 0;
    }
    get count() {
        return this.#open.size;
    }
    get total() {
        return [...this.#open].reduce((total, { usd }) => total + usd, 0);
    }
    claim(usd) {
        const claim = { usd };
        this.#open.add(claim);
        return () => {
            this.#open.delete(claim);
            for (const wake of this.#waiting.splice(0))
                wake();
        };
    }
    released() {
        return new Promise((wake) => this.#waiting.push(wake));
    }
}


/***/ }),

/***/ 19790:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   XN: () => (/* binding */ knownPrice),
/* harmony export */   ho: () => (/* binding */ costOf),
/* harmony export */   vS: () => (/* binding */ CHARACTERS_PER_TOKEN),
/* harmony export */   xx: () => (/* binding */ priceOf)
/* harmony export */ });
/** Code runs at about this. */
const CHARACTERS_PER_TOKEN = 2.5;
const DEAREST = { input: 8, output: 40, cacheRead: 0.2, cacheWrite: 10 };
const KNOWN = {
    "claude-fable-5-2": DEAREST,
    "claude-opus-5-5": { input: 4, output: 20, cacheRead: 0.2, cacheWrite: 5 },
    "claude-sonnet-5-5": { input: 2, output: 10, cacheRead: 0.1, cacheWrite: 2.5 },
    "claude-haiku-5-5": {
        input: 0.1,
        output: 0.5,
        cacheRead: 0.01,
        cacheWrite: 0.125,
        longPrompt: { above: 100_000, factor: 5 },
    },
};
function knownPrice(model, { prices }) {
    const own = Object.hasOwn(prices, model) ? prices[model] : undefined;
    // Providers put a region or a vendor around the id.
    if (!own)
        return Object.entries(KNOWN).find(([id]) => model.includes(id))?.[1];
    const { input, output, cache_read = input / 10, cache_write = input * 1.25 } = own;
    return { input, output, cacheRead: cache_read, cacheWrite: cache_write };
}
/** An unknown model counts as the dearest known one, so that the cost cap errs on the safe side. */
function priceOf(model, settings) {
    return knownPrice(model, settings) ?? DEAREST;
}
function costOf(price, { input = 0, output = 0, cacheRead = 0, cacheWrite = 0 }) {
    const long = price.longPrompt && input + cacheRead + cacheWrite > price.longPrompt.above;
    const perMillion = input * price.input + output * price.output + cacheRead * price.cacheRead + cacheWrite * price.cacheWrite;
    return (perMillion * (long ? price.longPrompt.factor : 1)) / 1e6;
}


/***/ }),

/***/ 85876:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z2: () => (/* binding */ ignoreRule),
/* harmony export */   ZO: () => (/* binding */ gitignore),
/* harmony export */   mz: () => (/* binding */ isQuickToMatch)
/* harmony export */ });
/* unused harmony export IGNORED_BY_DEFAULT */
/* harmony import */ var ignore__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(70298);
/* harmony import */ var _text_secrets_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(17593);


const BINARY = `png jpg jpeg gif webp avif ico icns bmp tiff psd svg pdf zip gz tgz bz2 xz zst 7z rar tar jar war whl woff
  woff2 ttf otf eot mp3 mp4 mov webm wav ogg flac wasm exe dll so dylib a o class pyc bin sqlite parquet onnx doc docx xls
  xlsx ppt pptx`;
/** By the reason that the summary gives. A name that ends in a slash is a folder's, at any depth. */
const DEFAULTS = {
    "lock file": `*.lock *.lockb *.lockfile package-lock.json npm-shrinkwrap.json pnpm-lock.yaml packages.lock.json go.sum
    go.work.sum Package.resolved .terraform.lock.hcl`,
    vendored: "node_modules/ bower_components/ vendor/ third_party/ Pods/ .yarn/",
    minified: "*.min.js *.min.mjs *.min.css *.js.map *.mjs.map *.cjs.map *.css.map *.ts.map",
    generated: `dist/ .next/ __generated__/ *.generated.* *.pb.go *_pb2.py *_pb2_grpc.py *.pb.cc *.pb.h *.g.dart
    *.designer.cs *.snap *.tsbuildinfo`,
    binary: BINARY.replace(/\w+/g, "*.$&"),
};
const IGNORED_BY_DEFAULT = Object.entries(DEFAULTS).map(([reason, text]) => ({
    reason,
    names: text.split(/\s+/),
}));
const defaults = IGNORED_BY_DEFAULT.map(({ reason, names }) => {
    const files = gitignore(names.filter((name) => !name.endsWith("/")));
    // Letter case tells CocoaPods' `Pods/` from a team's own `pods/`, and a folder named `chart.svg` is no image.
    const covers = (parts) => parts.slice(0, -1).some((folder) => names.includes(`${folder}/`)) || files.ignores(parts.at(-1) || ".");
    return { reason, covers };
});
function ignoreRule(patterns) {
    const own = gitignore(patterns);
    const broughtBack = gitignore(linesIn(patterns).flatMap((pattern) => /^!(.+)/.exec(pattern)?.[1] ?? []));
    return (path) => {
        if ((0,_text_secrets_js__WEBPACK_IMPORTED_MODULE_1__/* .holdsSecrets */ .YU)(path))
            return "may hold secrets";
        if (own.ignores(path))
            return "ignored in the settings";
        return broughtBack.ignores(path) ? undefined : defaults.find(({ covers }) => covers(path.split("/")))?.reason;
    };
}
/** Each `**` multiplies the time that a match can take. */
function isQuickToMatch(patterns) {
    return patterns.split("\n").every((pattern) => pattern.split("**").length <= 4);
}
function gitignore(patterns) {
    const rooted = linesIn(patterns).map((pattern) => pattern.replace(/^(!?)\.\//, "$1/"));
    // Without this option a path such as "..." throws.
    return ignore__WEBPACK_IMPORTED_MODULE_0__({ allowRelativePaths: true }).add(rooted);
}
/** One value may hold a whole pasted `.gitignore`. */
function linesIn(patterns) {
    return patterns.flatMap((text) => text.split("\n").map((line) => line.trim()));
}


/***/ }),

/***/ 48428:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   HR: () => (/* binding */ Failure),
/* harmony export */   WE: () => (/* binding */ explain),
/* harmony export */   bD: () => (/* binding */ messageOf)
/* harmony export */ });
/** An error that a user can act on: its message names the cause and the cure. Any other error is a bug. */
class Failure extends Error {
}
function messageOf(error) {
    return error instanceof Error ? error.message : String(error);
}
/** What to tell the user about any error. */
function explain(error) {
    if (error instanceof Failure)
        return error.message;
    return `claude-review hit an unexpected error: ${messageOf(error)}. Run it again, and report it as a bug if it stays.`;
}


/***/ }),

/***/ 83122:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ useProxy)
/* harmony export */ });
/** Sends every `fetch` of this process through the proxy that the environment names, as Node itself does not. */
async function useProxy(env) {
    const read = (name) => env[name.toLowerCase()] || env[name] || undefined;
    const withScheme = (url) => url && !url.includes("://") ? `http://${url}` : url;
    const [httpProxy, httpsProxy] = [withScheme(read("HTTP_PROXY")), withScheme(read("HTTPS_PROXY"))];
    if (!httpProxy && !httpsProxy)
        return;
    const { EnvHttpProxyAgent, setGlobalDispatcher } = await __webpack_require__.e(/* import() */ 752).then(__webpack_require__.t.bind(__webpack_require__, 46752, 19));
    setGlobalDispatcher(new EnvHttpProxyAgent({ httpProxy, httpsProxy, noProxy: read("NO_PROXY") }));
}


/***/ }),

/***/ 11502:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ failedAs),
/* harmony export */   h: () => (/* binding */ HostFailure)
/* harmony export */ });
/* harmony import */ var _failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(48428);

class HostFailure extends _failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR {
    kind;
    constructor(message, 
    /** `unsure`: it may have happened all the same. `invalid`: this request will not do, and another may. */
    kind) {
        super(message);
        this.kind = kind;
    }
}
function failedAs(error, kind) {
    return error instanceof HostFailure && error.kind === kind;
}


/***/ }),

/***/ 23613:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  g: () => (/* binding */ handlePull)
});

// EXTERNAL MODULE: ./.build/config/layers.js + 1 modules
var config_layers = __webpack_require__(25271);
// EXTERNAL MODULE: ./.build/config/load.js
var load = __webpack_require__(24777);
// EXTERNAL MODULE: ./.build/config/schema.js
var schema = __webpack_require__(27226);
// EXTERNAL MODULE: ./.build/failure.js
var _build_failure = __webpack_require__(48428);
// EXTERNAL MODULE: ./.build/report/report.js
var report_report = __webpack_require__(90255);
// EXTERNAL MODULE: ./.build/threads/markers.js
var markers = __webpack_require__(22359);
// EXTERNAL MODULE: ./.build/trigger/mention.js
var trigger_mention = __webpack_require__(23179);
;// CONCATENATED MODULE: ./.build/trigger/decide.js


function decide(cause, pull, settings, type) {
    if (cause.kind === "keyboard")
        return { kind: "review", order: { type, reads: "everything", focus: cause.focus } };
    if (!pull.open)
        return skip("The pull request is closed.");
    if (cause.kind === "comment")
        return forComment(cause.comment, settings);
    const reason = skipRule(pull, settings);
    if (reason)
        return skip(`${reason} Comment \`${settings.mention} review\` to have it reviewed anyway.`);
    // A general review on every push goes in rounds. A focused one marks nothing as read, so it reads everything.
    const inRounds = type === "auto" || (cause.kind === "push" && (type === "quick" || type === "comprehensive"));
    return { kind: "review", order: { type, reads: inRounds ? "unread" : "everything" } };
}
function forComment(comment, { mention }) {
    // Under an App's token or a personal one, the action's own posts start workflows too.
    if (comment.byBot || (0,markers/* markerKind */.xW)(comment.body))
        return skip("The comment is a bot's.");
    const wish = (0,trigger_mention/* readMention */.Z)(comment.body, mention, comment.inThread);
    if (!wish)
        return skip(`The comment does not call \`${mention}\`.`);
    if (wish.kind !== "review")
        return { kind: wish.kind, comment };
    return { kind: "review", order: { type: wish.type, reads: "everything", focus: wish.focus }, comment };
}
function skipRule({ labels, draft, author, title }, { skip: rules }) {
    if (labels.some((label) => label.toLowerCase() === rules.label.toLowerCase())) {
        return `The pull request has the label \`${rules.label}\`.`;
    }
    if (rules.drafts && draft)
        return "The pull request is a draft.";
    if (rules.bots && author.isBot)
        return "A bot opened the pull request.";
    const word = rules.titles.find((one) => titleSays(title, one));
    return word && `The title says \`${word}\`.`;
}
/** "WIP: totals" and "Totals [wip]" say WIP. "Wipe the cache" and "Remove the WIP badge" do not. */
function titleSays(title, word) {
    const [text, wanted] = [title.toLowerCase().trim(), word.toLowerCase()];
    const startsWithIt = (start) => start.startsWith(wanted) && !/^[\p{L}\p{N}]{2}/u.test(start.slice(wanted.length - 1));
    const bracketed = text.includes(`[${wanted}]`) || text.includes(`(${wanted})`) || (/^[[(]/.test(wanted) && text.includes(wanted));
    return bracketed || startsWithIt(text) || startsWithIt(text.replace(/^[^\p{L}\p{N}]+/u, ""));
}
/** GitHub gives no secrets to a fork's or Dependabot's run, so a missing key is no one's mistake there. */
function getsNoSecrets(cause, pull) {
    if (cause.kind === "comment")
        return pull.fork && cause.comment.inThread;
    return (cause.kind === "push" && (pull.fork || pull.author.login === "dependabot" || cause.actor === "dependabot[bot]"));
}
function skip(reason) {
    return { kind: "skip", reason };
}

;// CONCATENATED MODULE: ./.build/pull/handle.js
// One run on one pull request:  load ─▶ decide ─▶ review or converse ─▶ report






const NO_KEY = "There is no key for Claude. Store one as the secret `ANTHROPIC_API_KEY`, give this repository access to it, and pass it as `anthropic_api_key`. Foundry also takes `ANTHROPIC_FOUNDRY_API_KEY`.";
/** Never throws: whatever goes wrong ends as a `failed` report, which is posted where it can be. */
async function handlePull(wiring) {
    const { host, cause, log } = wiring;
    let settings = schema/* DEFAULT_SETTINGS */.a;
    let run;
    let task;
    try {
        const pull = await host.load();
        const loaded = await (0,load/* loadSettings */.M)(host.trusted(pull), wiring);
        settings = loaded.settings;
        const model = wiring.connect(settings);
        const decided = await permitted(decide(cause, pull, settings, wiring.type), wiring);
        const needsKey = (decided.kind === "review" || decided.kind === "answer") && !model && cause.kind !== "keyboard";
        const skip = (reason) => ({
            report: { ...(0,report_report/* bareReport */.VN)("skipped", reason), url: pull.url },
            settings,
        });
        if (decided.kind === "skip")
            return skip(decided.reason);
        if (needsKey && getsNoSecrets(cause, pull)) {
            return skip(`GitHub gives this run no secrets. A maintainer can comment \`${settings.mention} review\` on the pull request.`);
        }
        [run, task] = [{ ...wiring, pull, settings, model }, decided];
        await acknowledge(task, run);
        for (const warning of loaded.warnings)
            log.warn(warning);
        const failure = wiring.failure ?? loaded.failure ?? (needsKey ? new _build_failure/* Failure */.HR(NO_KEY) : undefined);
        if (failure)
            throw failure;
        log.detail(["Settings:", ...(0,config_layers/* describeSettings */.TR)(loaded)].join("\n  "));
        return { ...(await carryOut(task, run)), settings };
    }
    catch (error) {
        if (!(error instanceof _build_failure/* Failure */.HR) && error instanceof Error)
            log.detail(error.stack ?? "");
        const report = (0,report_report/* bareReport */.VN)("failed", (0,_build_failure/* explain */.WE)(error), run?.model?.budget.usage);
        if (!run || !task)
            return { report, settings };
        const { postFailure } = await __webpack_require__.e(/* import() */ 954).then(__webpack_require__.bind(__webpack_require__, 77954));
        return { report: await postFailure(report, error, task, run), settings };
    }
}
async function permitted(task, { host }) {
    if (task.kind === "skip" || !task.comment || (await host.mayWrite(task.comment.author)))
        return task;
    return { kind: "skip", reason: `Only someone with write access may ask, and ${task.comment.author} has none.` };
}
async function acknowledge(task, { host, dryRun, log }) {
    if (task.kind === "skip" || !task.comment || dryRun)
        return;
    await host
        .react(task.comment.nodeId)
        .catch((error) => log.detail(`No reaction was added. ${(0,_build_failure/* messageOf */.bD)(error)}`));
}
/** Most runs are skipped, and load none of this. */
async function carryOut(task, run) {
    if (task.kind === "review")
        return (await Promise.all(/* import() */[__webpack_require__.e(845), __webpack_require__.e(8), __webpack_require__.e(578)]).then(__webpack_require__.bind(__webpack_require__, 89578))).reviewPull(task.order, run);
    const { reason, ...counts } = await (await Promise.all(/* import() */[__webpack_require__.e(845), __webpack_require__.e(8), __webpack_require__.e(622)]).then(__webpack_require__.bind(__webpack_require__, 41622))).converse(task.kind, task.comment, run);
    return { report: { ...(0,report_report/* bareReport */.VN)("answered", reason, run.model?.budget.usage), ...counts, url: run.pull.url } };
}


/***/ }),

/***/ 20068:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Tj: () => (/* binding */ sources),
/* harmony export */   ff: () => (/* binding */ reviewBody),
/* harmony export */   qN: () => (/* binding */ paragraphs),
/* harmony export */   rO: () => (/* binding */ findingComment),
/* harmony export */   tt: () => (/* binding */ toggleReply),
/* harmony export */   yi: () => (/* binding */ severityLabel)
/* harmony export */ });
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2837);
/* harmony import */ var _threads_markers_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(22359);
/* harmony import */ var _threads_thread_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(16366);
/* harmony import */ var _markdown_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(54348);




const DOTS = { critical: "🔴", high: "🟠", medium: "🟡", low: "⚪" };
function severityLabel(severity) {
    return `${DOTS[severity]} ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_2__/* .capitalised */ .Iu)(severity)}`;
}
function findingComment(finding, patch, ruleUrl) {
    const { severity, title, body, suggestion } = finding;
    const basis = sources(finding, ruleUrl);
    return paragraphs(`${(0,_threads_markers_js__WEBPACK_IMPORTED_MODULE_0__/* .writeMarker */ .en)("finding", { finding, patch })}\n**${severityLabel(severity)}: ${(0,_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .inline */ .mG)(title)}**`, (0,_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .prose */ .CS)(body), suggestion !== undefined && (0,_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .fenced */ .OF)(suggestion, "suggestion"), basis && `<sub>${basis}</sub>`);
}
/** The weakness and the team rule that a finding rests on. */
function sources({ cwe, rule }, ruleUrl) {
    return [
        cwe && (0,_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .link */ .nf)((0,_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .inline */ .mG)(cwe), `https://cwe.mitre.org/data/definitions/${cwe.replace(/\D/g, "")}.html`),
        rule && `Rule: ${(0,_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .link */ .nf)((0,_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY)(rule), ruleUrl)}`,
    ]
        .filter(Boolean)
        .join(" · ");
}
function reviewBody(findings, commit) {
    const advice = "If one is wrong or intended, say so in its thread, and it will not come back.";
    return `${(0,_threads_markers_js__WEBPACK_IMPORTED_MODULE_0__/* .writeMarker */ .en)("review", { commit })}\n${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_2__/* .count */ .U9)(findings, "new finding")} in ${(0,_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY)((0,_text_words_js__WEBPACK_IMPORTED_MODULE_2__/* .shortCommit */ .Ax)(commit))}. ${advice}`;
}
/** The reply that goes with resolving or reopening. It claims neither, since the token may turn out unable to. */
function toggleReply({ action, thread, audit }, commit, stuck) {
    const at = (0,_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY)((0,_text_words_js__WEBPACK_IMPORTED_MODULE_2__/* .shortCommit */ .Ax)(commit));
    const marker = (0,_threads_markers_js__WEBPACK_IMPORTED_MODULE_0__/* .writeMarker */ .en)("reply", { kind: action === "resolve" ? "fixed" : "reopened", stuck: stuck || undefined });
    if (action === "resolve")
        return `${marker}\nFixed as of ${at}.`;
    const place = (0,_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY)(`${thread.finding.path}:${thread.finding.line}`);
    const news = (0,_threads_thread_js__WEBPACK_IMPORTED_MODULE_3__/* .lastToggle */ .z)(thread)?.kind === "fixed" ? "This is back" : "This is still there";
    return paragraphs(`${marker}\n${news} at ${place} in ${at}. ${(0,_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .inline */ .mG)(audit?.reason ?? "")}`.trimEnd(), stuck
        ? "If it should stay as it is, say so here."
        : "If it should stay as it is, say so or resolve the thread again, and it will rest.");
}
function paragraphs(...parts) {
    return parts.filter(Boolean).join("\n\n");
}


/***/ }),

/***/ 90008:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   EB: () => (/* binding */ NO_LINKS),
/* harmony export */   O0: () => (/* binding */ encodePath),
/* harmony export */   S_: () => (/* binding */ linksInto)
/* harmony export */ });
/* harmony import */ var _threads_history_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(93920);

const NO_LINKS = { finding: () => undefined, rule: () => undefined };
/** Links into a pull request, and into its code at the commit that was read. */
function linksInto(pull, commit) {
    const threads = new Map(pull.threads.map((thread) => [(0,_threads_history_js__WEBPACK_IMPORTED_MODULE_0__/* .findingIn */ .jl)(thread)?.finding.id, thread.posts[0]?.url]));
    const file = (at, path) => `${pull.repositoryUrl}/blob/${at}/${encodePath(path)}`;
    return {
        finding: ({ id, path, line, side }) => threads.get(id) ?? (side === "LEFT" ? `${pull.url}/files` : `${file(commit, path)}#L${line}`),
        rule: (path) => file(pull.base.commit, path),
    };
}
function encodePath(path) {
    return path.toWellFormed().split("/").map(encodeURIComponent).join("/");
}


/***/ }),

/***/ 54348:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CS: () => (/* binding */ prose),
/* harmony export */   OF: () => (/* binding */ fenced),
/* harmony export */   TM: () => (/* binding */ folded),
/* harmony export */   aY: () => (/* binding */ code),
/* harmony export */   mG: () => (/* binding */ inline),
/* harmony export */   nf: () => (/* binding */ link)
/* harmony export */ });
/* harmony import */ var _text_prose_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(28979);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2837);
/* harmony import */ var _plain_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(78953);
// Makes any text safe to post: it cannot ping anyone, link or load anything, open a tag, or forge a marker.



const WEB_ADDRESS = /(?:(?:https?|ftp):\/\/|(?<![A-Za-z0-9])www\.)(?:[^\s`]*[^\s`.,;:!?)'"])?/;
const HANDLE_OR_ADDRESS = /(?:(?<![\w.+-])[\w.+-]+)?@[\w.-]*[\w-](?:\/[\w-]+)?/;
const ISSUE = /(?:#|(?<![A-Za-z0-9])GH-)\d\w*/;
/** GitHub finds these after rendering, so no escape disarms them. A code span does. */
const LIVE = new RegExp(`(${WEB_ADDRESS.source}|${HANDLE_OR_ADDRESS.source}|${ISSUE.source})`, "i");
const LIST_MARKER = /^(?:[-+*]|\d{1,9}[.)]) (?=\S)/;
const ENTITIES = { "&": "&amp;", "<": "&lt;", ">": "&gt;", "`": "&#96;" };
/** GitHub runs these kinds of fenced block, and does not just colour them. */
const ACTIVE_BLOCKS = /^(suggestion|mermaid|math|geojson|topojson|stl)/i;
/** Paragraphs of text. Code spans, fenced code and list items keep their meaning, and nothing else has any. */
function prose(text) {
    const blocks = (0,_text_prose_js__WEBPACK_IMPORTED_MODULE_0__/* .blocksOf */ .SH)(visible(text).trim()).map((block) => {
        if (block.kind === "line")
            return proseLine(block.text.trim());
        const language = /^[\w+#-]{1,20}$/.test(block.info) && !ACTIVE_BLOCKS.test(block.info) ? block.info : "";
        return fenced(block.lines.join("\n"), language);
    });
    return blocks.join("\n");
}
/** Text for the middle of a line. */
function inline(text) {
    return escapeLine((0,_text_words_js__WEBPACK_IMPORTED_MODULE_1__/* .oneLine */ .TN)(visible(text)));
}
function code(text) {
    const shown = text.replace(/[\n\r]/g, " ").replace(_plain_js__WEBPACK_IMPORTED_MODULE_2__/* .UNSEEN */ .PR, "");
    const ticks = "`".repeat(longestRun(shown) + 1);
    const pad = /^`|`$/.test(shown) || shown === "" ? " " : "";
    return `${ticks}${pad}${shown}${pad}${ticks}`;
}
function fenced(text, info) {
    const ticks = "`".repeat(Math.max(3, longestRun(text) + 1));
    return `${ticks}${info}\n${text}\n${ticks}`;
}
function link(label, url) {
    const target = url?.replace(/[\s<>\\]/g, encodeURIComponent).replace(/[()]/g, (c) => (c === "(" ? "%28" : "%29"));
    return target ? `[${label}](${target})` : label;
}
function folded(title, body) {
    return body ? `<details><summary>${title}</summary>\n\n${body}\n\n</details>` : "";
}
function visible(text) {
    return text.replace(/\r\n?/g, "\n").replace(_plain_js__WEBPACK_IMPORTED_MODULE_2__/* .UNSEEN */ .PR, "");
}
/** After its list marker, nothing at the start of a line may open a list, a rule, a heading or a table. */
function proseLine(line) {
    const marker = LIST_MARKER.exec(line)?.[0] ?? "";
    const rest = escapeLine(line.slice(marker.length));
    return marker + rest.replace(/^[-+=:]/, "\\$&").replace(/^(\d+)([.)])(?!\S)/, "$1\\$2");
}
function escapeLine(line) {
    const parts = (0,_text_prose_js__WEBPACK_IMPORTED_MODULE_0__/* .spansOf */ .Ly)(line).flatMap((span) => span.code
        ? [code(span.text.trim() || " ")]
        : span.text.split(LIVE).map((part, i) => (i % 2 ? code(part) : escapeText(part))));
    // Two code spans that touch would be read as one, with other ends.
    return parts
        .filter(Boolean)
        .map((part, i, all) => (part.startsWith("`") && all[i - 1]?.endsWith("`") ? ` ${part}` : part))
        .join("");
}
function escapeText(text) {
    return text
        .replace(/[\\*~[\]|#$]|(?<![A-Za-z0-9])_|_(?![A-Za-z0-9])/g, "\\$&")
        .replace(/[&<>`]/g, (character) => ENTITIES[character] ?? character);
}
function longestRun(text) {
    return (text.match(/`+/g) ?? []).reduce((longest, run) => Math.max(longest, run.length), 0);
}


/***/ }),

/***/ 78953:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Df: () => (/* binding */ withoutCommands),
/* harmony export */   PR: () => (/* binding */ UNSEEN),
/* harmony export */   pj: () => (/* binding */ plain)
/* harmony export */ });
/** Control characters other than tabs and line breaks, and the characters that reorder text. */
const UNSEEN = /(?![\t\n])\p{Cc}|[\u202a-\u202e\u2066-\u2069]/gu;
/** Text without what could drive a terminal or reorder a line. */
function plain(text) {
    return text.replace(/\r\n?|[\u0085\u2028\u2029]/g, "\n").replace(UNSEEN, "\ufffd");
}
/** The Actions runner obeys `::command::` at the start of a line, and `##[command]` anywhere in one. */
function withoutCommands(text) {
    return plain(text)
        .replaceAll("##[", "## [")
        .replace(/^([^\S\n]*):(?=:)/gm, "$1: ");
}


/***/ }),

/***/ 90255:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   VN: () => (/* binding */ bareReport),
/* harmony export */   Wf: () => (/* binding */ rounded),
/* harmony export */   _U: () => (/* binding */ trippedGate),
/* harmony export */   zN: () => (/* binding */ isReview)
/* harmony export */ });
/* harmony import */ var _cost_budget_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(16841);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2837);
/* harmony import */ var _vocabulary_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(75668);



/** The report of a run that reviewed nothing. */
function bareReport(outcome, reason, usage = _cost_budget_js__WEBPACK_IMPORTED_MODULE_0__/* .NO_USAGE */ .yJ) {
    return {
        version: 1,
        outcome,
        reason,
        review_type: "none",
        findings: [],
        questions: [],
        preexisting: [],
        settled: [],
        files: { changed: 0, read: 0, sensitive: 0 },
        not_read: [],
        left_out: [],
        overlaps: [],
        posted: 0,
        reopened: 0,
        resolved: 0,
        cost_usd: rounded(usage.usd),
        total_cost_usd: rounded(usage.usd),
        usage: {
            calls: usage.calls,
            input_tokens: usage.input,
            output_tokens: usage.output,
            cache_read_tokens: usage.cacheRead,
            cache_write_tokens: usage.cacheWrite,
        },
    };
}
function rounded(usd) {
    return Number(usd.toFixed(6));
}
function isReview({ outcome }) {
    return outcome === "clean" || outcome === "findings" || outcome === "partial";
}
/** Why the gate fails this run, if it does. What was not read might hold anything, so `partial` fails it too. */
function trippedGate(report, failOn) {
    if (failOn === "never" || !isReview(report))
        return undefined;
    const grave = report.findings.filter(({ severity }) => (0,_vocabulary_js__WEBPACK_IMPORTED_MODULE_1__/* .atLeast */ .jZ)(severity, failOn)).length;
    if (grave > 0) {
        const cure = report.url ? "A finding counts until it is fixed or declined." : "A finding counts until it is fixed.";
        return `The gate is shut by ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_2__/* .count */ .U9)(grave, "open finding")} at or above \`fail_on: ${failOn}\`. ${cure}`;
    }
    return report.outcome === "partial"
        ? `The review is incomplete, and \`fail_on: ${failOn}\` does not pass what was not read.`
        : undefined;
}


/***/ }),

/***/ 96512:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ sarifOf)
/* harmony export */ });
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(53675);
/* harmony import */ var _links_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(90008);


const LEVELS = { critical: "error", high: "error", medium: "warning", low: "note" };
/** The open findings as SARIF 2.1.0. */
function sarifOf({ findings, outcome, not_read }) {
    const rules = (0,_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .unique */ .Am)(findings.map(ruleOf));
    return {
        $schema: "https://json.schemastore.org/sarif-2.1.0.json",
        version: "2.1.0",
        runs: [
            {
                tool: { driver: { name: "claude-review", rules: rules.map(describeRule) } },
                invocations: [
                    {
                        executionSuccessful: outcome !== "partial" && outcome !== "failed",
                        toolExecutionNotifications: not_read.map(({ reason }) => ({ level: "warning", message: message(reason) })),
                    },
                ],
                results: findings.map((finding) => ({
                    ruleId: ruleOf(finding),
                    ruleIndex: rules.indexOf(ruleOf(finding)),
                    level: LEVELS[finding.severity],
                    message: message(`${finding.title}\n\n${finding.body}`),
                    locations: [{ physicalLocation: locationOf(finding) }],
                    partialFingerprints: { "claudeReview/v1": finding.id },
                    properties: { severity: finding.severity, confidence: finding.confidence, lens: finding.lens },
                })),
            },
        ],
    };
}
function ruleOf({ cwe, category }) {
    return cwe ?? category;
}
function describeRule(id) {
    const tags = id.startsWith("CWE-") ? ["security", `external/cwe/${id.toLowerCase()}`] : [id];
    return { id, shortDescription: { text: `Claude review: ${id}` }, properties: { tags } };
}
function locationOf({ path, line, end_line, side }) {
    // Removed lines have no numbers at head, so only the place where they began is given.
    const region = { startLine: line, endLine: side === "LEFT" ? line : end_line };
    return { artifactLocation: { uri: (0,_links_js__WEBPACK_IMPORTED_MODULE_0__/* .encodePath */ .O0)(path), uriBaseId: "%SRCROOT%" }, region };
}
/** In a SARIF message, `[…](…)` is a link and `{0}` a placeholder. */
function message(text) {
    return { text: text.replace(/\[(?=[^[\]]*\]\()|\](?=\()/g, "\\$&").replace(/\{\d+\}/g, "{$&}") };
}


/***/ }),

/***/ 54681:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Y: () => (/* binding */ summaryOf)
/* harmony export */ });
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(53675);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2837);
/* harmony import */ var _threads_history_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(93920);
/* harmony import */ var _comment_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(20068);
/* harmony import */ var _markdown_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(54348);
/* harmony import */ var _verdict_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7064);






/** More findings than this are folded away. */
const SHOWN_FINDINGS = 12;
/** The sections other than the open findings have a twentieth of the room each. */
const SMALL_SHARE = 0.05;
/** The summary in Markdown, in at most `room` characters. Every list says how much of it was cut. */
function summaryOf(report, room = 1_000_000) {
    const { outcome, overview, reason, findings, questions, preexisting, settled } = report;
    const small = (rows) => list(rows, room * SMALL_SHARE);
    const reviewed = outcome !== "failed" && outcome !== "skipped";
    const { risk, advice } = (0,_verdict_js__WEBPACK_IMPORTED_MODULE_3__/* .assessment */ .nG)(report);
    return (0,_comment_js__WEBPACK_IMPORTED_MODULE_1__/* .paragraphs */ .qN)(`${_threads_history_js__WEBPACK_IMPORTED_MODULE_0__/* .SUMMARY_HEADING */ ._$}${(0,_verdict_js__WEBPACK_IMPORTED_MODULE_3__/* .headline */ .Pl)(report)}`, reviewed ? `**${advice}**${risk === "unknown" ? "" : ` Risk: ${risk}.`}` : (0,_markdown_js__WEBPACK_IMPORTED_MODULE_2__/* .prose */ .CS)((0,_text_words_js__WEBPACK_IMPORTED_MODULE_4__/* .clip */ .$Q)(reason ?? "", 1500)), reviewed && overview && (0,_markdown_js__WEBPACK_IMPORTED_MODULE_2__/* .prose */ .CS)(overview.summary), reviewed && overview?.latest && `Last push: ${(0,_markdown_js__WEBPACK_IMPORTED_MODULE_2__/* .inline */ .mG)(overview.latest)}`, report.newer_commit && `A newer commit, ${(0,_markdown_js__WEBPACK_IMPORTED_MODULE_2__/* .code */ .aY)((0,_text_words_js__WEBPACK_IMPORTED_MODULE_4__/* .shortCommit */ .Ax)(report.newer_commit))}, has not been read yet.`, section(reviewed ? "" : "Open findings", findingList(findings.slice(0, SHOWN_FINDINGS), room * 0.15)), (0,_markdown_js__WEBPACK_IMPORTED_MODULE_2__/* .folded */ .TM)(`${findings.length - SHOWN_FINDINGS} more`, findingList(findings.slice(SHOWN_FINDINGS), room * 0.4)), outcome !== "failed" && section("Not read", small(report.not_read.map(gapRow))), section("Questions", findingList(questions, room * SMALL_SHARE)), reviewed && section("For the human reviewer", small(calloutRows(report))), (0,_markdown_js__WEBPACK_IMPORTED_MODULE_2__/* .folded */ .TM)(settledTitle(settled), small(settled.map(settledRow))), (0,_markdown_js__WEBPACK_IMPORTED_MODULE_2__/* .folded */ .TM)(`${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_4__/* .count */ .U9)(preexisting.length, "problem")} from before this change`, findingList(preexisting, room * SMALL_SHARE)), outcome !== "failed" && (0,_markdown_js__WEBPACK_IMPORTED_MODULE_2__/* .folded */ .TM)("What was checked", small(checkedRows(report))), report.commit && `<sub>${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_4__/* .capitalised */ .Iu)((0,_verdict_js__WEBPACK_IMPORTED_MODULE_3__/* .coverage */ .vk)(report, _markdown_js__WEBPACK_IMPORTED_MODULE_2__/* .code */ .aY))} · ${(0,_verdict_js__WEBPACK_IMPORTED_MODULE_3__/* .spending */ .XD)(report)}</sub>`);
}
function section(title, body) {
    return body && (0,_comment_js__WEBPACK_IMPORTED_MODULE_1__/* .paragraphs */ .qN)(title && `**${title}**`, body);
}
function list(rows, room) {
    const shown = (0,_text_words_js__WEBPACK_IMPORTED_MODULE_4__/* .fitting */ ._Q)(rows.map((row) => `- ${row}`), room);
    const cut = rows.length - shown.length;
    return [...shown, ...(cut > 0 ? [`- … and ${cut} more, in the job's summary and the JSON report`] : [])].join("\n");
}
/** A finding without a comment is told in full here. Where room is short, details go first, then links, then rows. */
function findingList(findings, room) {
    const full = findings.map((finding) => (finding.inline ? findingRow(finding) : detailedRow(finding)));
    const fits = (rows) => (0,_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .sum */ .cz)(rows, (row) => row.length + 3) <= room;
    const bare = findings.map((finding) => findingRow({ ...finding, url: undefined }));
    return list([full, findings.map(findingRow)].find(fits) ?? bare, room);
}
function findingRow({ severity, title, url, path, line }) {
    return `**${(0,_comment_js__WEBPACK_IMPORTED_MODULE_1__/* .severityLabel */ .yi)(severity)}** ${(0,_markdown_js__WEBPACK_IMPORTED_MODULE_2__/* .link */ .nf)((0,_markdown_js__WEBPACK_IMPORTED_MODULE_2__/* .inline */ .mG)(title), url)} · ${(0,_markdown_js__WEBPACK_IMPORTED_MODULE_2__/* .code */ .aY)(`${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_4__/* .clip */ .$Q)(path, 200)}:${line}`)}`;
}
function detailedRow(finding) {
    const { body, suggestion, rule_url } = finding;
    const fix = suggestion !== undefined && (0,_markdown_js__WEBPACK_IMPORTED_MODULE_2__/* .fenced */ .OF)(suggestion, "");
    const details = (0,_comment_js__WEBPACK_IMPORTED_MODULE_1__/* .paragraphs */ .qN)((0,_markdown_js__WEBPACK_IMPORTED_MODULE_2__/* .prose */ .CS)(body), fix, (0,_comment_js__WEBPACK_IMPORTED_MODULE_1__/* .sources */ .Tj)(finding, rule_url));
    // Indented, so that it stays inside its list item.
    return (0,_comment_js__WEBPACK_IMPORTED_MODULE_1__/* .paragraphs */ .qN)(findingRow(finding), details.replace(/^(?=.)/gm, "  "));
}
function gapRow({ paths, reason }) {
    return `${paths.length ? `${pathList(paths, 5)}: ` : ""}${(0,_markdown_js__WEBPACK_IMPORTED_MODULE_2__/* .inline */ .mG)((0,_text_words_js__WEBPACK_IMPORTED_MODULE_4__/* .clip */ .$Q)(reason, 500))}`;
}
function calloutRows({ overview, overlaps }) {
    return [
        ...(overview?.callouts ?? []).map(({ kind, text }) => `${_verdict_js__WEBPACK_IMPORTED_MODULE_3__/* .CALLOUTS */ .gN[kind]}: ${(0,_markdown_js__WEBPACK_IMPORTED_MODULE_2__/* .inline */ .mG)(text)}`),
        ...overlaps.map(({ number, title, url, paths }) => `Also open: ${(0,_markdown_js__WEBPACK_IMPORTED_MODULE_2__/* .link */ .nf)(`#${number} ${(0,_markdown_js__WEBPACK_IMPORTED_MODULE_2__/* .inline */ .mG)((0,_text_words_js__WEBPACK_IMPORTED_MODULE_4__/* .clip */ .$Q)(title, 80))}`, url)} touches ${pathList(paths, 2)}`),
    ];
}
function settledTitle(settled) {
    const counts = [...(0,_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .groupBy */ .$z)(settled, ({ standing }) => standing)].map(([standing, some]) => `${some.length} ${standing}`);
    return `Settled: ${counts.join(", ")}`;
}
function settledRow({ standing, by, title, url }) {
    const who = by ? ` by ${(0,_markdown_js__WEBPACK_IMPORTED_MODULE_2__/* .code */ .aY)(by)}` : "";
    const what = { fixed: "Fixed", closed: `Resolved${who}`, declined: by ? `Declined${who}` : "Withdrawn" }[standing];
    return `${what}: ${(0,_markdown_js__WEBPACK_IMPORTED_MODULE_2__/* .link */ .nf)((0,_markdown_js__WEBPACK_IMPORTED_MODULE_2__/* .inline */ .mG)(title), url)}`;
}
function checkedRows({ overview, left_out }) {
    const scores = (overview?.scores ?? []).map(({ aspect, score }) => `${aspect} ${score}/10`);
    return [
        ...(scores.length ? [`Scores: ${scores.join(", ")}`] : []),
        ...(overview?.checked ?? []).map(({ lenses, text }) => `${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_4__/* .capitalised */ .Iu)((0,_markdown_js__WEBPACK_IMPORTED_MODULE_2__/* .inline */ .mG)(lenses.join(", ")))}${text && `: ${(0,_markdown_js__WEBPACK_IMPORTED_MODULE_2__/* .inline */ .mG)(text)}`}`),
        "Built-in checks: committed secrets, conflict markers, unsafe workflows",
        ...[...(0,_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .groupBy */ .$z)(left_out, ({ reason }) => reason)].map(([reason, files]) => `Left out (${reason}): ${pathList(files.map(({ path }) => path), 5)}`),
    ];
}
function pathList(paths, limit) {
    return (0,_text_words_js__WEBPACK_IMPORTED_MODULE_4__/* .listed */ .KE)(paths.map((path) => (0,_markdown_js__WEBPACK_IMPORTED_MODULE_2__/* .code */ .aY)((0,_text_words_js__WEBPACK_IMPORTED_MODULE_4__/* .clip */ .$Q)(path, 120))), limit);
}


/***/ }),

/***/ 7064:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Pl: () => (/* binding */ headline),
/* harmony export */   XD: () => (/* binding */ spending),
/* harmony export */   gN: () => (/* binding */ CALLOUTS),
/* harmony export */   nG: () => (/* binding */ assessment),
/* harmony export */   vk: () => (/* binding */ coverage)
/* harmony export */ });
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2837);
/* harmony import */ var _vocabulary_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(75668);


const CALLOUTS = {
    migration: "Migration",
    dependency: "New dependency",
    permissions: "Permissions",
    breaking: "Breaking change",
    destructive: "Destructive operation",
    unrelated: "Outside the stated purpose",
};
function headline({ outcome, findings, settled, review_type }) {
    const open = (0,_text_words_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(findings.length, "open finding");
    switch (outcome) {
        case "clean":
            if (settled.length > 0)
                return "No issues left open";
            return isFocused(review_type) ? `No issues found in the ${review_type} review` : "No issues found";
        case "findings":
            return open;
        case "partial":
            return findings.length ? `Incomplete, ${open}` : "Incomplete";
        case "failed":
            return "Failed";
        case "skipped":
            return "Nothing to review";
        case "answered":
            return "Answered";
    }
}
/** Follows from what stands open and from what the change touches. It is never the model's own word. */
function assessment(report) {
    const { findings, outcome, overview, files, questions, review_type } = report;
    const grave = findings.some(({ severity }) => (0,_vocabulary_js__WEBPACK_IMPORTED_MODULE_1__/* .atLeast */ .jZ)(severity, "high"));
    if (grave)
        return { risk: "high", advice: "Fix before merging." };
    if (outcome !== "clean" && outcome !== "findings")
        return { risk: "unknown", advice: "Have a person read what was not read." };
    if (findings.length > 0)
        return { risk: "medium", advice: "Look at the findings before merging." };
    if (isFocused(review_type))
        return { risk: "unknown", advice: `Only ${review_type} was looked at this time.` };
    const wantsCare = files.sensitive + questions.length + (overview?.callouts.length ?? 0) > 0;
    return wantsCare
        ? { risk: "medium", advice: "Nothing to fix, but worth a careful human review." }
        : { risk: "low", advice: "Ready for human review." };
}
/** What this run read. It never names a commit as read that was not. */
function coverage(report, quote) {
    const { outcome, review_type, commit = "", files, left_out } = report;
    const at = quote((0,_text_words_js__WEBPACK_IMPORTED_MODULE_0__/* .shortCommit */ .Ax)(commit));
    if (outcome === "failed")
        return `${at} was not reviewed`;
    if (review_type === "none") {
        if (outcome !== "partial")
            return `Nothing new to read in ${at}`;
        return report.overview ? `This run read no more of ${at}` : `Only the built-in checks read ${at}`;
    }
    const due = files.changed - left_out.length;
    const left = left_out.length > 0 ? `, ${left_out.length} left out` : "";
    if (outcome === "partial")
        return `${review_type} review of ${at}, ${files.read} of ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(due, "file")}${left}`;
    return `${review_type} review of ${files.read < due ? "what is new in " : ""}${at}, ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(files.read, "file")}${left}`;
}
function spending({ cost_usd, total_cost_usd }) {
    return total_cost_usd > cost_usd
        ? `${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_0__/* .dollars */ .E9)(cost_usd)} this run, ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_0__/* .dollars */ .E9)(total_cost_usd)} in all`
        : (0,_text_words_js__WEBPACK_IMPORTED_MODULE_0__/* .dollars */ .E9)(cost_usd);
}
function isFocused(type) {
    return type === "security" || type === "performance";
}


/***/ }),

/***/ 20312:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BR: () => (/* binding */ CALLOUT_KINDS),
/* harmony export */   VA: () => (/* binding */ SUBMIT_THREAD_STATES),
/* harmony export */   ad: () => (/* binding */ ASPECTS),
/* harmony export */   eS: () => (/* binding */ SUBMIT_VERDICTS),
/* harmony export */   mS: () => (/* binding */ SUBMIT_FINDINGS),
/* harmony export */   wZ: () => (/* binding */ SUBMIT_ANSWER)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(81469);
/* harmony import */ var _vocabulary_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(75668);
// What the model hands back. prompts/tools.md describes the fields.


const CALLOUT_KINDS = [
    "migration",
    "dependency",
    "permissions",
    "breaking",
    "destructive",
    "unrelated",
];
const ASPECTS = ["architecture", "tests", "security", "maintainability"];
const CATEGORIES = ["correctness", "security", "contracts", "tests", "performance", "rules"];
const candidate = zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
    path: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    line: zod__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig(),
    end_line: zod__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig().optional(),
    quote: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    severity: zod__WEBPACK_IMPORTED_MODULE_0__/* ["enum"] */ .k5n(_vocabulary_js__WEBPACK_IMPORTED_MODULE_1__/* .SEVERITIES */ .oC),
    confidence: zod__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig().min(0).max(100),
    category: zod__WEBPACK_IMPORTED_MODULE_0__/* ["enum"] */ .k5n(CATEGORIES).catch("correctness"),
    title: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().trim().min(1),
    body: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    suggestion: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().optional(),
    cwe: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().optional(),
    rule: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().optional(),
    lens: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().optional(),
});
const findings = zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
    findings: zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(candidate),
    summary: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    checked: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().optional(),
    // A slip in these is not worth the findings beside them.
    callouts: zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ kind: zod__WEBPACK_IMPORTED_MODULE_0__/* ["enum"] */ .k5n(CALLOUT_KINDS), text: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP() }))
        .optional()
        .catch(undefined),
    scores: zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ aspect: zod__WEBPACK_IMPORTED_MODULE_0__/* ["enum"] */ .k5n(ASPECTS), score: zod__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig().min(1).max(10) }))
        .optional()
        .catch(undefined),
});
// The reason comes before the verdict, so that the verdict follows from the evidence.
const verdict = zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
    id: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    reason: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    verdict: zod__WEBPACK_IMPORTED_MODULE_0__/* ["enum"] */ .k5n(["confirmed", "rejected", "duplicate", "unsure"]),
    duplicate_of: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().optional(),
    preexisting: zod__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zMY().optional(),
    severity: zod__WEBPACK_IMPORTED_MODULE_0__/* ["enum"] */ .k5n(_vocabulary_js__WEBPACK_IMPORTED_MODULE_1__/* .SEVERITIES */ .oC).optional(),
    bad_suggestion: zod__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zMY().optional(),
});
const threadState = zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
    id: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    reason: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    state: zod__WEBPACK_IMPORTED_MODULE_0__/* ["enum"] */ .k5n(["fixed", "unfixed", "declined", "unsure"]),
    claimed_fixed: zod__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zMY(),
    declined_by: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().optional(),
});
const SUBMIT_FINDINGS = { name: "submit_findings", schema: findings };
const SUBMIT_VERDICTS = {
    name: "submit_verdicts",
    schema: zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ verdicts: zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(verdict) }),
};
const SUBMIT_THREAD_STATES = {
    name: "submit_thread_states",
    schema: zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ threads: zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(threadState) }),
};
const SUBMIT_ANSWER = {
    name: "submit_answer",
    schema: zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ answer: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().trim().min(1), settles: zod__WEBPACK_IMPORTED_MODULE_0__/* ["enum"] */ .k5n(["withdrawn", "declined"]).optional() }),
};


/***/ }),

/***/ 10566:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ capReached),
/* harmony export */   c: () => (/* binding */ ModelFailure)
/* harmony export */ });
/* harmony import */ var _failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(48428);

class ModelFailure extends _failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR {
    kind;
    constructor(message, 
    /** `limit`: the cost cap or the time ran out. `size`: a smaller prompt may do. `error`: all else. */
    kind = "error") {
        super(message);
        this.kind = kind;
    }
}
function capReached({ capUsd, usage }) {
    const message = usage.calls > 0
        ? `The cost cap of $${capUsd} was reached. The next run goes on from here; raise \`max_cost_usd\` to read more at once.`
        : `The cost cap of $${capUsd} is too low for a single call. Raise \`max_cost_usd\`.`;
    return new ModelFailure(message, "limit");
}


/***/ }),

/***/ 36460:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ linesOf),
/* harmony export */   g: () => (/* binding */ decodeText)
/* harmony export */ });
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4573);

/** Git looks this far for a zero byte to tell binary from text. */
const SNIFFED_BYTES = 8000;
/** Reads a file however it was saved, with LF line ends and no byte-order mark. A binary file gives undefined. */
function decodeText(bytes) {
    const encoding = encodingOf(bytes);
    if (!encoding)
        return undefined;
    // Unless it streams, Node 20 reads Windows-1252 as Latin-1, and loses curly quotes, dashes and the euro sign.
    return new TextDecoder(encoding).decode(bytes, { stream: encoding === "windows-1252" }).replaceAll("\r\n", "\n");
}
function encodingOf(bytes) {
    if (bytes[0] === 0xfe && bytes[1] === 0xff)
        return "utf-16be";
    // UTF-32 begins as UTF-16 does, and goes on with two zeros.
    if (bytes[0] === 0xff && bytes[1] === 0xfe)
        return bytes[2] === 0 && bytes[3] === 0 ? undefined : "utf-16le";
    const start = bytes.subarray(0, SNIFFED_BYTES);
    if (start.includes(0))
        return unmarkedUtf16(start);
    return (0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(bytes) || isMostlyUtf8(bytes) ? "utf-8" : "windows-1252";
}
/** One stray byte must not garble every other accent in a file. */
function isMostlyUtf8(bytes) {
    const beyondAscii = new TextDecoder().decode(bytes).replace(/\p{ASCII}+/gu, "");
    return beyondAscii.replaceAll("\ufffd", "").length * 2 > beyondAscii.length;
}
/** Code and settings are mostly ASCII, which UTF-16 stores with a zero in every other byte. */
function unmarkedUtf16(bytes) {
    const isAscii = (byte = 0) => (byte >= 9 && byte <= 13) || (byte >= 32 && byte < 127);
    const share = (offset) => bytes.filter((byte, i) => i % 2 === offset && isAscii(byte) && bytes[i ^ 1] === 0).length / (bytes.length / 2);
    if (share(0) > 0.8)
        return "utf-16le";
    return share(1) > 0.8 ? "utf-16be" : undefined;
}
/** A file's lines. A final line break ends the last line, and starts no other. */
function linesOf(text) {
    return text === "" ? [] : text.replace(/\n$/, "").split("\n");
}


/***/ }),

/***/ 28979:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ly: () => (/* binding */ spansOf),
/* harmony export */   MK: () => (/* binding */ withoutCode),
/* harmony export */   SH: () => (/* binding */ blocksOf)
/* harmony export */ });
// Just enough of Markdown to tell prose from code, in time that is linear in the text.
function blocksOf(markdown) {
    const blocks = [];
    let open;
    for (const line of markdown.split(/\r\n?|\n/)) {
        const start = line.trimStart();
        const indent = line.length - start.length;
        const fence = /^(?:`{3,}|~{3,})/.exec(start)?.[0] ?? "";
        const info = start.slice(fence.length).trim();
        if (open) {
            if (fence.startsWith(open.fence) && !info)
                open = undefined;
            else
                open.lines.push(line.slice(Math.min(indent, open.indent)));
        }
        else if (fence && !(fence.startsWith("`") && info.includes("`"))) {
            open = { fence, indent, lines: [] };
            blocks.push({ kind: "fenced", info, lines: open.lines });
        }
        else
            blocks.push({ kind: "line", text: line });
    }
    return blocks;
}
/** Splits one line at its code spans. A run of backticks that no equal run closes is prose. */
function spansOf(line) {
    const parts = line.split(/(`+)/);
    const closers = new Map();
    const nextOfLength = new Map();
    for (let i = parts.length - 2; i > 0; i -= 2) {
        const length = parts[i]?.length ?? 0;
        const next = nextOfLength.get(length);
        if (next)
            closers.set(i, next);
        nextOfLength.set(length, i);
    }
    const spans = [];
    for (let i = 0; i < parts.length; i++) {
        const closer = closers.get(i);
        spans.push({ code: closer !== undefined, text: closer ? parts.slice(i + 1, closer).join("") : (parts[i] ?? "") });
        i = closer ?? i;
    }
    return spans.filter((span) => span.text !== "");
}
/** The prose of a text. A zero character stands where a code span was, so that its neighbours do not meet. */
function withoutCode(markdown) {
    const prose = (line) => spansOf(line)
        .map((span) => (span.code ? "\0" : span.text))
        .join("");
    return blocksOf(markdown)
        .map((block) => (block.kind === "line" ? prose(block.text) : ""))
        .join("\n");
}


/***/ }),

/***/ 17593:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  es: () => (/* binding */ PRIVATE_KEY),
  XF: () => (/* binding */ REDACTED),
  dL: () => (/* binding */ findSecrets),
  YU: () => (/* reexport */ holdsSecrets),
  E$: () => (/* binding */ redact)
});

;// CONCATENATED MODULE: ./.build/text/private-keys.js
// An escaped line break is matched so that its letter does not count as base64. A leading "+" may be a diff's.
const PIECE = /\\[rn]|-----(BEGIN|END) ?([A-Z0-9 ]{1,40})-----|[A-Za-z0-9/][A-Za-z0-9+/]{3,4096}={0,2}/g;
/** What separates a key's short last line from its marker: punctuation, and at most the call that appends the marker. */
const BEFORE_END = /(?![(.])(?:\\[rn]|[^A-Za-z]){0,80}(?:[A-Za-z][\w.]{0,40}\(["'])?-----END/y;
const FULL_LINE = 32;
const SHORT_LINE = 12;
/** Room for the headers of an encrypted key, or for the code that joins the lines of a key in a program. */
const MAX_GAP = 200;
/** Finds PEM, OpenSSH and PGP private keys, also where a hunk cuts off one of the two markers. */
function findPrivateKeys(text) {
    if (!text.includes("PRIVATE KEY"))
        return [];
    return chains(piecesOf(text))
        .filter((chain) => chain.some(({ role }) => role === "begin" || role === "end"))
        .filter((chain) => chain.some(({ role }) => role === "line"))
        .map((pieces) => ({ start: pieces[0]?.start ?? 0, end: pieces.at(-1)?.end ?? 0, pieces }));
}
function* piecesOf(text) {
    for (const match of text.matchAll(PIECE)) {
        const end = match.index + match[0].length;
        const role = roleOf(match, text, end);
        if (role)
            yield { start: match.index, end, role };
    }
}
function roleOf([run, edge, label], text, end) {
    if (label) {
        if (!label.includes("PRIVATE KEY"))
            return "other marker";
        return edge === "BEGIN" ? "begin" : "end";
    }
    if (run.startsWith("\\") || !/[A-Za-z]/.test(run))
        return undefined;
    if (run.length >= FULL_LINE)
        return "line";
    BEFORE_END.lastIndex = end;
    if (!BEFORE_END.test(text))
        return undefined;
    return run.length >= SHORT_LINE && /[\r\n]/.test(text.charAt(end)) ? "line" : "remainder";
}
/** Groups the pieces that stand close together, and never across a marker. */
function chains(pieces) {
    const result = [];
    let chain = [];
    for (const piece of pieces) {
        const last = chain.at(-1);
        const joins = last && piece.start - last.end <= MAX_GAP && last.role !== "end";
        if (!joins || piece.role === "begin" || piece.role === "other marker") {
            chain = [];
            result.push(chain);
        }
        if (piece.role !== "other marker")
            chain.push(piece);
    }
    return result;
}

// EXTERNAL MODULE: ./.build/text/tokens.js
var text_tokens = __webpack_require__(99040);
;// CONCATENATED MODULE: ./.build/text/secret-files.js
const TEMPLATE = /(?:^|[._-])(?:example|sample|template|tmpl|tpl|dist)(?:\.|$)/;
const SOURCE_OR_DOC = /\.(?:[cm]?[jt]sx?|py|rb|go|rs|java|kt|cs|php|md|mdx|rst)$/;
const NAMES = [
    /^\.env(?:[._-]|$)|\.env$|^\.(?:envrc|flaskenv|dev\.vars|secrets)$/,
    /\.(?:pem|key|p8|p12|pfx|pkcs8|pkcs12|ppk|jks|jceks|bks|keystore|keytab|kdbx?|ovpn)$/,
    /^(?:id_(?:rsa|dsa|ecdsa|ed25519)(?:[_-][\w-]+)?|ssh_host_\w+_key|secring\.gpg)$/,
    /^\.(?:npmrc|pypirc|git-credentials|pgpass|my\.cnf|htpasswd|dockercfg|s3cfg|boto|vault-token|terraformrc)$/,
    /^[._]netrc$/,
    /\.tfstate(?:\.\d+)?(?:\.backup)?$|^secrets?(?:\.auto)?\.tfvars$/,
    /^\.?credentials(?:\.(?:json|csv|toml|ini|ya?ml|tfrc\.json))?$|^application_default_credentials\.json$/,
    /^(?:client_secrets?|service[_-]?account[_-]?key)(?:[_-].*)?\.json$|^service[_-]account\.json$/,
    /-firebase-adminsdk-.*\.json$|accesskeys\.csv$/,
    /(?:^|\.)kubeconfig$|\.publishsettings$/,
];
const PATHS = /(?:^|\/)(?:\.kube\/config|\.docker\/config\.json|\.config\/gh\/hosts\.yml|\.streamlit\/secrets\.toml)$/;
/** Whether a file exists to hold credentials. Such a file is never shown to the model. */
function holdsSecrets(path) {
    const normal = path.toLowerCase().replaceAll("\\", "/");
    const name = normal.slice(normal.lastIndexOf("/") + 1);
    if (SOURCE_OR_DOC.test(name) || (name.includes("env") && TEMPLATE.test(name)))
        return false;
    return PATHS.test(normal) || NAMES.some((pattern) => pattern.test(name));
}

;// CONCATENATED MODULE: ./.build/text/secrets.js



const REDACTED = "[redacted secret]";
const PRIVATE_KEY = "private key";
/** Each search is one more pass over the text. */
const MAX_COPY_SEARCHES = 200;
/** The secrets in a text, in order and without overlap. */
async function findSecrets(text, path) {
    const keys = findPrivateKeys(text).map(({ start, end }) => ({ start, end, kind: PRIVATE_KEY }));
    return merge([...keys, ...(await (0,text_tokens/* findTokens */.GY)(text, path))]);
}
/** Replaces each secret, and each copy of it. Every line keeps its number. */
async function redact(text, path) {
    const tokens = await (0,text_tokens/* findTokens */.GY)(text, path);
    // A key goes piece by piece, so that code between two markers cannot be hidden from the review.
    const pieces = findPrivateKeys(text).flatMap((key) => key.pieces);
    let result = "";
    let position = 0;
    for (const { start, end } of merge([...tokens, ...findCopies(text, tokens), ...pieces])) {
        result += text.slice(position, start) + REDACTED;
        position = end;
    }
    return result + text.slice(position);
}
function findCopies(text, secrets) {
    const values = new Set(secrets.map(({ start, end }) => text.slice(start, end)).filter(isDistinctive));
    const copies = [];
    for (const value of [...values].slice(0, MAX_COPY_SEARCHES)) {
        for (let start = text.indexOf(value); start >= 0; start = text.indexOf(value, start + value.length)) {
            copies.push({ start, end: start + value.length });
        }
    }
    return copies;
}
/** The password "postgres" must not take every mention of the database with it. */
function isDistinctive(value) {
    return value.length >= (/^[a-z_-]+$/i.test(value) ? 12 : 6);
}
function merge(spans) {
    const merged = [];
    for (const span of spans.toSorted((a, b) => a.start - b.start || b.end - a.end)) {
        const last = merged.at(-1);
        if (last && span.start < last.end)
            merged[merged.length - 1] = { ...last, end: Math.max(last.end, span.end) };
        else
            merged.push(span);
    }
    return merged;
}


/***/ }),

/***/ 99040:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   GY: () => (/* binding */ findTokens),
/* harmony export */   mV: () => (/* binding */ URL_PASSWORD),
/* harmony export */   uJ: () => (/* binding */ GOOGLE_KEY),
/* harmony export */   w8: () => (/* binding */ AWS_KEY_ID)
/* harmony export */ });
/* harmony import */ var _secretlint_core__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(86707);
/* harmony import */ var _secretlint_profiler__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(806);
/* harmony import */ var _secretlint_secretlint_rule_preset_recommend__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(31577);



// The profiler keeps every mark and searches them all, which makes repeated scans quadratic.
_secretlint_profiler__WEBPACK_IMPORTED_MODULE_1__/* .secretLintProfiler */ .z.mark = () => { };
const URL_PASSWORD = "password in a URL";
const GOOGLE_KEY = "Google API key";
const AWS_KEY_ID = "AWS access key ID";
/**
 * The preset's rules that run, by the end of their ID. The others are left out on purpose: `filter-comments` lets the
 * text silence the scan, `gcp` reads from disk and reports whole files, `privatekey` needs both ends of a key, and
 * PATTERNS covers more than `aws`, `anthropic`, `basicauth` and `database-connection-string` do.
 */
const KINDS = {
    "1password": "1Password token",
    databricks: "Databricks token",
    docker: "Docker token",
    figma: "Figma token",
    github: "GitHub token",
    gitlab: "GitLab token",
    grafana: "Grafana token",
    groq: "Groq API key",
    "hashicorp-vault": "Vault token",
    huggingface: "Hugging Face token",
    linear: "Linear API key",
    notion: "Notion token",
    npm: "npm token",
    openai: "OpenAI API key",
    sendgrid: "SendGrid API key",
    shopify: "Shopify token",
    slack: "Slack token",
    vercel: "Vercel token",
};
const RULES = _secretlint_secretlint_rule_preset_recommend__WEBPACK_IMPORTED_MODULE_2__/* .rules */ .a.flatMap((rule) => {
    const kind = KINDS[rule.meta.id.replace("@secretlint/secretlint-rule-", "")];
    return kind ? [{ id: kind, rule }] : [];
});
/** The secret is the first group. Every repetition is bounded, which keeps the time linear. */
const PATTERNS = [
    ["Anthropic key", /(sk-ant-[a-z]{2,10}\d{2}-[\w-]{32,400})/dg],
    [AWS_KEY_ID, /\b((?:AKIA|ASIA)[A-Z0-9]{16})\b/dg],
    [
        "AWS secret access key",
        /(?:secret_?access|aws_?secret)_?key["']?[ \t]{0,40}(?:=>|:=|[:=,])?\s{0,40}["']?([a-z0-9/+]{40})(?![\w/+])/dgi,
    ],
    [GOOGLE_KEY, /\b(AIza[\w-]{35})(?![\w-])/dg],
    ["Stripe key", /\b([rs]k_live_[A-Za-z0-9]{24,200})/dg],
    [URL_PASSWORD, /:\/\/[\w.%+@${}-]{0,100}:(?!\$[A-Za-z_]+@|%[a-z]@)([\w.~%!$&*+=^#-]{4,200})@[\w$[{]/dg],
];
// secretlint compares each of its messages with every other, so a long text goes to it in windows.
const WINDOW = 16_384;
/** More than the longest token that a rule accepts. */
const OVERLAP = 2_048;
/** Finds API keys, tokens and passwords. They may overlap, come in no order, and never span two lines. */
async function findTokens(text, path = "text") {
    const found = PATTERNS.flatMap(([kind, pattern]) => Array.from(text.matchAll(pattern), (match) => {
        const [start, end] = match.indices?.[1] ?? [match.index, match.index + match[0].length];
        return { start, end, kind };
    }));
    for (let from = 0; from < text.length; from += WINDOW) {
        const offset = Math.max(0, from - OVERLAP);
        for (const { start, end, kind } of await lint(text.slice(offset, from + WINDOW + OVERLAP), path)) {
            const inWindow = offset + start >= from && offset + start < from + WINDOW;
            if (inWindow)
                found.push({ start: offset + start, end: offset + end, kind });
        }
    }
    return found;
}
async function lint(text, path) {
    // secretlint drops a byte order mark, which would shift every range.
    const content = text.replace(/^\uFEFF/, " ");
    const { messages } = await (0,_secretlint_core__WEBPACK_IMPORTED_MODULE_0__/* .lintSource */ .n)({
        source: { content, filePath: path || "text", contentType: "text" },
        // The messages never leave this function, and the unmasked value is needed below.
        options: { config: { rules: RULES }, noPhysicFilePath: true, maskSecrets: false },
    });
    return messages.flatMap(({ range, data, ruleId, messageId }) => {
        // Some ranges have the length of the secret but start at the name in front of it.
        const value = data && "TOKEN" in data ? String(data.TOKEN) : content.slice(range[0], range[1]);
        const start = content.indexOf(value, range[0]);
        const kind = messageId === "PackageJSON_xOauthToken" ? "GitHub token" : ruleId;
        // Two rules accept any characters, and could be used to hide a command from the review.
        return /\s/.test(value.trimEnd()) ? [] : [{ start, end: start + value.trimEnd().length, kind }];
    });
}


/***/ }),

/***/ 2837:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $Q: () => (/* binding */ clip),
/* harmony export */   Ax: () => (/* binding */ shortCommit),
/* harmony export */   E9: () => (/* binding */ dollars),
/* harmony export */   Iu: () => (/* binding */ capitalised),
/* harmony export */   KE: () => (/* binding */ listed),
/* harmony export */   TN: () => (/* binding */ oneLine),
/* harmony export */   U9: () => (/* binding */ count),
/* harmony export */   _Q: () => (/* binding */ fitting)
/* harmony export */ });
/** No token or URL that redaction knows is longer. */
const LONGEST_WORD = 400;
/**
 * Cuts text to `limit` characters, and marks the cut. It splits no character in two, nor a word that follows another:
 * half a credential would be past recognising.
 */
function clip(text, limit) {
    if (text.length <= limit)
        return text.toWellFormed();
    const isInWord = (at) => /[!-~]/.test(text[at] ?? "");
    let end = limit - 1;
    while (end > 0 && limit - end <= LONGEST_WORD && isInWord(end) && isInWord(end - 1))
        end--;
    const cut = end > 0 && limit - end <= LONGEST_WORD ? end : limit - 1;
    return `${text.slice(0, cut).replace(/[\ud800-\udbff]$/, "")}…`.toWellFormed();
}
function oneLine(text) {
    return text.replace(/\s+/g, " ").trim();
}
function count(n, noun) {
    return `${n.toLocaleString("en-US")} ${noun}${n === 1 ? "" : "s"}`;
}
/** "a, b, c and 4 more" */
function listed(items, limit) {
    const shown = items.slice(0, limit).join(", ");
    return items.length > limit ? `${shown} and ${(items.length - limit).toLocaleString("en-US")} more` : shown;
}
function capitalised(text) {
    return text.charAt(0).toUpperCase() + text.slice(1);
}
function dollars(usd) {
    return usd > 0 && usd < 0.005 ? "under $0.01" : `$${usd.toFixed(2)}`;
}
function shortCommit(commit) {
    return /^[0-9a-f]{40,}$/.test(commit) ? commit.slice(0, 7) : commit;
}
/** The leading texts that fit in `limit` characters together. */
function fitting(texts, limit) {
    let used = 0;
    return texts.filter((text) => {
        used += text.length + 1;
        return used <= limit;
    });
}


/***/ }),

/***/ 94017:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   g: () => (/* binding */ readYaml)
/* harmony export */ });
/* harmony import */ var yaml__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(38815);
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(53675);
// The YAML library takes quadratic time over keys and aliases, and deep nesting kills the process. This bounds all three.


const MOST_DEPTH = 50;
const MOST_ALIASES = 100;
/** Values and their characters, with every alias written out. A file of 256 KB without aliases stays below it. */
const MOST_SIZE = 1_000_000;
/** The data of a YAML text. Throws an error whose message says what is wrong, and where. */
function readYaml(written) {
    // Text that is copied from a web page brings no-break spaces, which YAML takes for letters.
    const text = written.replaceAll("\u00a0", " ");
    refuseDeepNesting(text);
    const lineCounter = new yaml__WEBPACK_IMPORTED_MODULE_0__/* .LineCounter */ .HN();
    const fault = (problem, offset = 0) => new Error(`${problem} at line ${lineCounter.linePos(offset).line}`);
    const options = { lineCounter, logLevel: "error", merge: true, prettyErrors: false, uniqueKeys: false };
    const document = (0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .parseDocument */ .Tp)(text, options);
    const [error] = document.errors;
    if (error)
        throw fault(error.code === "MULTIPLE_DOCS" ? "A second document starts" : error.message, error.pos[0]);
    refuseRepetition(document.contents, fault);
    return document.toJS({ maxAliasCount: -1 });
}
function refuseDeepNesting(text) {
    const parser = new yaml__WEBPACK_IMPORTED_MODULE_0__/* .Parser */ .iX();
    for (const token of new yaml__WEBPACK_IMPORTED_MODULE_0__/* .Lexer */ .JG().lex(text)) {
        Array.from(parser.next(token));
        if (parser.stack.length > MOST_DEPTH)
            throw new Error(`It nests more than ${MOST_DEPTH} levels deep`);
    }
}
function refuseRepetition(root, fault) {
    const anchored = new Map();
    let aliases = 0;
    const sizeOf = (node) => {
        if ((0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isPair */ .tO)(node))
            return sizeOf(node.key) + sizeOf(node.value);
        if (!(0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isNode */ .Ll)(node))
            return 0;
        if ((0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isAlias */ .Vj)(node)) {
            if (++aliases > MOST_ALIASES)
                throw fault(`More than ${MOST_ALIASES} aliases are used`, node.range?.[0]);
            const size = anchored.get(node.source);
            if (size === undefined)
                throw fault(`\`*${node.source}\` needs quotes`, node.range?.[0]);
            return size;
        }
        const keys = new Set();
        for (const key of (0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isMap */ .jh)(node) ? node.items.map((pair) => pair.key).filter(yaml__WEBPACK_IMPORTED_MODULE_0__/* .isScalar */ .jn) : []) {
            if (keys.has(key.value))
                throw fault(`The key \`${key.source}\` is repeated`, key.range?.[0]);
            keys.add(key.value);
        }
        // An alias inside its own anchor has no end.
        if (node.anchor)
            anchored.set(node.anchor, Number.POSITIVE_INFINITY);
        const size = (0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isCollection */ .P3)(node) ? 1 + (0,_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .sum */ .cz)(node.items, sizeOf) : 1 + String(node.value).length;
        if (size > MOST_SIZE)
            throw fault("Aliases repeat too much", node.range?.[0]);
        if (node.anchor)
            anchored.set(node.anchor, size);
        return size;
    };
    sizeOf(root);
}


/***/ }),

/***/ 93920:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B3: () => (/* binding */ precedentsIn),
/* harmony export */   K6: () => (/* binding */ speakersIn),
/* harmony export */   Lu: () => (/* binding */ readHistory),
/* harmony export */   Vo: () => (/* binding */ NO_HISTORY),
/* harmony export */   _$: () => (/* binding */ SUMMARY_HEADING),
/* harmony export */   g$: () => (/* binding */ summaryIn),
/* harmony export */   jl: () => (/* binding */ findingIn),
/* harmony export */   n8: () => (/* binding */ actsIn),
/* harmony export */   p2: () => (/* binding */ noteAsThread)
/* harmony export */ });
/* unused harmony export stateIn */
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(53675);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2837);
/* harmony import */ var _markers_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(22359);
/* harmony import */ var _state_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(18373);




const SUMMARY_HEADING = "### Claude review: ";
const NO_HISTORY = { state: _state_js__WEBPACK_IMPORTED_MODULE_1__/* .FIRST_STATE */ .L, threads: [], others: [], precedents: [] };
const OTHER_THREAD_CHARACTERS = 700;
/** The accounts whose access decides how `readHistory` takes their words. */
function speakersIn(pull, isMention) {
    const posts = [
        ...pull.threads.flatMap((thread) => thread.posts),
        ...pull.comments.filter(({ body }) => isMention(body)),
    ];
    return (0,_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .unique */ .Am)(posts.filter((post) => !post.author.isBot && !isOurs(post)).map(({ author }) => author.login));
}
function readHistory(pull, maintainers, isMention) {
    const state = stateIn(pull.comments);
    const ledger = new Map(state.ledger.map((entry) => [entry.id, entry]));
    const isPerson = ({ author }) => !author.isBot && (author.login === pull.author.login || maintainers.has(author.login));
    const remarksIn = (posts) => posts
        .filter((post) => isPerson(post) && !isOurs(post))
        .map(({ author: { login }, body }) => ({ author: login, maintainer: maintainers.has(login), body }));
    const threads = pull.threads.flatMap((thread) => {
        const marker = findingIn(thread);
        if (!marker)
            return [];
        const { posts, path: _, line, ...status } = thread;
        const { finding, patch } = marker;
        const endLine = line ?? finding.endLine;
        const moved = { ...finding, line: endLine - (finding.endLine - finding.line), endLine };
        const said = { url: posts[0]?.url, remarks: remarksIn(posts), acts: actsIn(posts), before: ledger.get(finding.id) };
        return [{ ...status, home: "thread", kind: "defect", finding: moved, patch, ...said }];
    });
    const notes = state.notes
        // A review that GitHub seemed to have lost can turn up later.
        .filter(({ finding }) => !threads.some((thread) => thread.finding.id === finding.id))
        .map((note) => {
        const mentions = pull.comments.filter(({ id, body }) => Number(id) > Number(note.since) && isMention(body));
        return noteAsThread(note, ledger.get(note.finding.id), remarksIn(mentions));
    });
    const others = pull.threads.flatMap((thread) => {
        const counts = (post) => post.author.isBot || isPerson(post);
        if (findingIn(thread) || !thread.posts.slice(0, 1).some(counts))
            return [];
        const text = thread.posts
            .filter(counts)
            .map(({ body }) => (0,_markers_js__WEBPACK_IMPORTED_MODULE_0__/* .withoutMarker */ .rR)(body))
            .join("\n");
        return [{ path: thread.path, line: thread.line, text: (0,_text_words_js__WEBPACK_IMPORTED_MODULE_3__/* .clip */ .$Q)(text, OTHER_THREAD_CHARACTERS) }];
    });
    const own = [...threads, ...notes];
    const present = new Set(own.map(({ finding }) => finding.id));
    // Deleting a comment settles nothing, so the change is read again to see whether its finding still holds.
    const lostOne = state.ledger.some(({ id, standing }) => standing === "open" && !present.has(id));
    return { state: lostOne ? { ...state, read: _state_js__WEBPACK_IMPORTED_MODULE_1__/* .NOTHING_READ */ .p } : state, threads: own, others, precedents: [] };
}
function noteAsThread({ kind, finding, patch }, before, remarks) {
    const status = { id: finding.id, resolved: false, mayToggle: false };
    return { ...status, home: "summary", kind, finding, patch, remarks, acts: [], before };
}
/** The heading still tells the summary once someone has edited its marker away, or written above it. */
function summaryIn(comments) {
    const own = comments.filter((post) => post.own);
    return (own.find(({ body }) => (0,_markers_js__WEBPACK_IMPORTED_MODULE_0__/* .markerKind */ .xW)(body) === "summary") ??
        own.find(({ body }) => body.trimStart().startsWith(SUMMARY_HEADING)) ??
        own.find(({ body, editedByOther }) => editedByOther && !(0,_markers_js__WEBPACK_IMPORTED_MODULE_0__/* .markerKind */ .xW)(body) && body.includes(`\n${SUMMARY_HEADING}`)));
}
function stateIn(comments) {
    const summary = summaryIn(comments);
    const state = (summary && (0,_markers_js__WEBPACK_IMPORTED_MODULE_0__/* .readMarker */ .t7)("summary", summary.body)) ?? _state_js__WEBPACK_IMPORTED_MODULE_1__/* .FIRST_STATE */ .L;
    if (!summary?.editedByOther)
        return state;
    // Whoever edited it could have marked code as read, or a finding as settled.
    return { ...state, read: _state_js__WEBPACK_IMPORTED_MODULE_1__/* .NOTHING_READ */ .p, ledger: [] };
}
function findingIn({ posts: [first] }) {
    return first?.own ? (0,_markers_js__WEBPACK_IMPORTED_MODULE_0__/* .readMarker */ .t7)("finding", first.body) : undefined;
}
function actsIn(posts) {
    return posts.flatMap((post) => (post.own && (0,_markers_js__WEBPACK_IMPORTED_MODULE_0__/* .readMarker */ .t7)("reply", post.body)) || []);
}
/** What the maintainers declined, as the summaries of other pull requests have it. */
function precedentsIn(conversations) {
    return conversations
        .flatMap((comments) => stateIn(comments).ledger)
        .flatMap(({ path, title, decline }) => (decline?.maintainer ? [{ path, title, reason: decline.reason }] : []));
}
/** Under a personal token, the token's owner writes under the same name, and without a marker. */
function isOurs(post) {
    return post.own && (0,_markers_js__WEBPACK_IMPORTED_MODULE_0__/* .markerKind */ .xW)(post.body) !== undefined;
}


/***/ }),

/***/ 22359:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   en: () => (/* binding */ writeMarker),
/* harmony export */   rR: () => (/* binding */ withoutMarker),
/* harmony export */   t7: () => (/* binding */ readMarker),
/* harmony export */   xW: () => (/* binding */ markerKind)
/* harmony export */ });
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(38522);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(81469);
/* harmony import */ var _review_answers_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(20312);
/* harmony import */ var _vocabulary_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(75668);
// The pull request is the database. Every post of the action begins with one hidden marker that says what it is:
//   <!-- claude-review:KIND:VERSION:PAYLOAD -->   where PAYLOAD is JSON, deflated, in base64url.
// Markers outlive releases. A change to a payload needs a new version and a reader for the old one.




const VERSION = 1;
const MARKER = /^<!-- claude-review:([a-z]+):(\d+):([\w-]*) -->/;
const MOST_INFLATED_BYTES = 4 * 1024 * 1024;
const finding = zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({
    id: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(),
    path: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(),
    line: zod__WEBPACK_IMPORTED_MODULE_2__/* .number */ .aig(),
    endLine: zod__WEBPACK_IMPORTED_MODULE_2__/* .number */ .aig(),
    side: zod__WEBPACK_IMPORTED_MODULE_2__/* ["enum"] */ .k5n(["LEFT", "RIGHT"]),
    commentable: zod__WEBPACK_IMPORTED_MODULE_2__/* .boolean */ .zMY(),
    quote: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(),
    severity: zod__WEBPACK_IMPORTED_MODULE_2__/* ["enum"] */ .k5n(_vocabulary_js__WEBPACK_IMPORTED_MODULE_3__/* .SEVERITIES */ .oC),
    confidence: zod__WEBPACK_IMPORTED_MODULE_2__/* .number */ .aig(),
    category: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(),
    lens: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(),
    title: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(),
    body: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(),
    suggestion: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP().optional(),
    cwe: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP().optional(),
    rule: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP().optional(),
});
const decline = zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({ by: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP().optional(), maintainer: zod__WEBPACK_IMPORTED_MODULE_2__/* .boolean */ .zMY(), reason: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP() });
const act = zod__WEBPACK_IMPORTED_MODULE_2__/* .discriminatedUnion */ .gMt("kind", [
    zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({ kind: zod__WEBPACK_IMPORTED_MODULE_2__/* ["enum"] */ .k5n(["fixed", "reopened"]), stuck: zod__WEBPACK_IMPORTED_MODULE_2__/* .boolean */ .zMY().optional() }),
    zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({ kind: zod__WEBPACK_IMPORTED_MODULE_2__/* ["enum"] */ .k5n(["answered", "failed"]), to: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(), decline: decline.optional() }),
]);
const state = zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({
    patch: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP().optional(),
    rounds: zod__WEBPACK_IMPORTED_MODULE_2__/* .number */ .aig(),
    costUsd: zod__WEBPACK_IMPORTED_MODULE_2__/* .number */ .aig(),
    read: zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({ files: zod__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP()), pieces: zod__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP()) }),
    overview: zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({
        summary: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(),
        latest: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP().optional(),
        callouts: zod__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({ kind: zod__WEBPACK_IMPORTED_MODULE_2__/* ["enum"] */ .k5n(_review_answers_js__WEBPACK_IMPORTED_MODULE_1__/* .CALLOUT_KINDS */ .BR), text: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP() })),
        scores: zod__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({ aspect: zod__WEBPACK_IMPORTED_MODULE_2__/* ["enum"] */ .k5n(_review_answers_js__WEBPACK_IMPORTED_MODULE_1__/* .ASPECTS */ .ad), score: zod__WEBPACK_IMPORTED_MODULE_2__/* .number */ .aig() })),
        checked: zod__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({ lenses: zod__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP()), text: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP() })),
    })
        .optional(),
    notes: zod__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({ kind: zod__WEBPACK_IMPORTED_MODULE_2__/* ["enum"] */ .k5n(["defect", "question", "preexisting"]), finding, patch: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(), since: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP() })),
    ledger: zod__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({
        id: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(),
        path: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(),
        title: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(),
        severity: zod__WEBPACK_IMPORTED_MODULE_2__/* ["enum"] */ .k5n(_vocabulary_js__WEBPACK_IMPORTED_MODULE_3__/* .SEVERITIES */ .oC),
        lens: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(),
        standing: zod__WEBPACK_IMPORTED_MODULE_2__/* ["enum"] */ .k5n(["open", "fixed", "declined", "closed"]),
        reopened: zod__WEBPACK_IMPORTED_MODULE_2__/* .boolean */ .zMY(),
        resolvedFixed: zod__WEBPACK_IMPORTED_MODULE_2__/* .boolean */ .zMY().optional(),
        decline: decline.optional(),
        audit: zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({
            key: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(),
            resolved: zod__WEBPACK_IMPORTED_MODULE_2__/* .boolean */ .zMY(),
            state: zod__WEBPACK_IMPORTED_MODULE_2__/* ["enum"] */ .k5n(["fixed", "unfixed", "declined", "unsure"]),
            claimed: zod__WEBPACK_IMPORTED_MODULE_2__/* .boolean */ .zMY(),
            reason: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(),
            decline: decline.optional(),
        })
            .optional(),
    })),
});
const SCHEMAS = {
    finding: zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({ finding, patch: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP() }),
    reply: act,
    review: zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({ commit: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP() }),
    summary: state,
};
function writeMarker(kind, payload) {
    return `<!-- claude-review:${kind}:${VERSION}:${(0,node_zlib__WEBPACK_IMPORTED_MODULE_0__.deflateRawSync)(JSON.stringify(payload)).toString("base64url")} -->`;
}
/** Only the very start of a post counts: further down, a marker may be part of quoted code. */
function readMarker(kind, body) {
    const [, written, version, payload = ""] = MARKER.exec(body) ?? [];
    if (written !== kind || Number(version) !== VERSION)
        return undefined;
    try {
        const json = (0,node_zlib__WEBPACK_IMPORTED_MODULE_0__.inflateRawSync)(Buffer.from(payload, "base64url"), { maxOutputLength: MOST_INFLATED_BYTES });
        return SCHEMAS[kind].parse(JSON.parse(json.toString()));
    }
    catch {
        return undefined;
    }
}
/** What a post says that it is, even if the rest of its marker is damaged or from a later release. */
function markerKind(body) {
    return /^<!-- claude-review:([a-z]+):/.exec(body)?.[1];
}
function withoutMarker(body) {
    return body.replace(MARKER, "").trimStart();
}


/***/ }),

/***/ 18373:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ FIRST_STATE),
/* harmony export */   p: () => (/* binding */ NOTHING_READ)
/* harmony export */ });
const NOTHING_READ = { files: [], pieces: [] };
const FIRST_STATE = { rounds: 0, costUsd: 0, read: NOTHING_READ, notes: [], ledger: [] };


/***/ }),

/***/ 16366:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ declinedInAnswer),
/* harmony export */   z: () => (/* binding */ lastToggle)
/* harmony export */ });
function lastToggle({ acts }) {
    return acts.findLast((act) => act.kind === "fixed" || act.kind === "reopened");
}
/** The "no" that an answer in the thread has recorded, if any. */
function declinedInAnswer({ acts }) {
    return acts.flatMap((act) => (act.kind === "answered" && act.decline) || []).at(0);
}


/***/ }),

/***/ 23179:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z: () => (/* binding */ readMention),
/* harmony export */   p: () => (/* binding */ hasMention)
/* harmony export */ });
/* harmony import */ var _text_prose_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(28979);

/** `fix` makes a commit, so it counts only as an order: not in "fix is pushed" or "fix will come later". */
const FIX = String.raw `fix(?=[ \t]*(?:$|[\n.,:;!?)\]*_\0])| (?:this|that|it|these|those|them|all|everything|the|please|pls)\b)`;
/** "quick question" and "help me see why" begin with a command's word, and are none. */
const COMMAND = new RegExp(String.raw `^(security|performance|quick(?! (?:q|question)\b)|review|${FIX}|help(?! (?:me|us) \w))(?![\p{L}\p{N}_'’])`, "iu");
const FOCUSED = ["security", "performance", "quick"];
/** The question mark in a URL or in `a?.b` asks nothing, and many a question is typed without one. */
const QUESTION = /\?(?!\.?\w)|？|^(?:please )?(?:why|what|how|when|where|which|who|is|are|does|should|explain|tell me|help (?:me|us)|quick q\w*|(?:can|could|would) you (?:please )?(?:explain|tell)|do you)\b/i;
/** "this review" and "the null check" are things that are spoken of. */
const LOOK = "(?<!\\b(?:why|what|which|this|that|the) )(?:re-?)?(?:review|look|audit|scan|once-over|(?<!\\b(?:this|that|the) (?!a |and |then |security |performance )\\w{1,20} )check)";
/** "check the locking", "could you take a look", "another review?"; but not "why is this check here?" */
const ASKS_FOR_REVIEW = new RegExp(`(?:^|[.!?]\\s)(?:\\w+ )?${LOOK}\\b|\\b(?:another|ready for(?: a)?) ${LOOK}\\b|\\bptal\\b|\\b(?:(?:can|could|would|will) (?:you|i|we)|please|pls|mind|help (?:me|us))\\b(?:(?!\\b(?:why|what|how|explain|tell)\\b)[^.?!]){0,40}\\b${LOOK}`, "i");
/** What a comment wants of the reviewer, or undefined if it does not call it. */
function readMention(body, mention, inThread) {
    // A command may be written as code, so long as the mention is not.
    const prose = spokenPart(body.replace(/`(security|performance|quick|review|help)`/gi, "$1"));
    const found = mentionPattern(mention).exec(prose);
    if (!found)
        return undefined;
    const after = prose.slice(found.index + found[0].length).replace(/^[\s:,)\]}*_/–—-]+/, "");
    const command = COMMAND.exec(after)?.[1]?.toLowerCase();
    if (command === "fix" || command === "help")
        return { kind: command };
    // What stands before the mention counts from the start of its sentence, or all of it if nothing follows.
    const before = prose.slice(0, found.index);
    const lead = /[\p{L}\p{N}]/u.test(after) ? before.split(/[.?!]\s|\n/).at(-1) : before;
    const said = command ? after : `${lead} ${after}`.trim();
    const says = (pattern) => pattern.test(said) || pattern.test(after);
    const isQuestion = says(QUESTION) && !says(ASKS_FOR_REVIEW);
    if (!command && (inThread || isQuestion))
        return { kind: "answer" };
    const named = FOCUSED.find((type) => new RegExp(`\\b${type}\\b`, "i").test(said));
    const type = command === "security" || command === "performance" ? command : (named ?? "comprehensive");
    // The focus keeps its code and its quotations.
    const focus = body
        .replace(new RegExp(`${mentionPattern(mention).source}[\\s:,]*(?:${command ?? "$"})?`, "giu"), "")
        .trim();
    return { kind: "review", type, focus: /[\p{L}\p{N}]/u.test(focus) ? focus : "" };
}
function hasMention(body, mention) {
    return mentionPattern(mention).test(spokenPart(body));
}
/** Not inside a longer handle, an address or a path. */
function mentionPattern(mention) {
    const word = mention.replace(/[\\^$.*+?()[\]{}|/]/g, "\\$&");
    return new RegExp(`(?<![A-Za-z0-9@/.\\\\-])${word}(?![A-Za-z0-9]|[-_/.@][A-Za-z0-9]|\\[bot\\])`, "iu");
}
/** A comment without what it only quotes: block quotes, code, and hidden text. */
function spokenPart(body) {
    let inIndentedCode = false;
    let afterBlank = true;
    const lines = (0,_text_prose_js__WEBPACK_IMPORTED_MODULE_0__/* .blocksOf */ .SH)(body).map((block) => {
        const text = block.kind === "line" ? block.text : "";
        const inQuote = /^\s*(?:(?:[-*+]|\d+[.)]) +)?>/.test(text);
        inIndentedCode = /^( {4}|\t)/.test(text) && (afterBlank || inIndentedCode);
        afterBlank = text.trim() === "";
        return inQuote || inIndentedCode ? "" : text;
    });
    return withoutElements((0,_text_prose_js__WEBPACK_IMPORTED_MODULE_0__/* .withoutCode */ .MK)(lines.join("\n")));
}
function withoutElements(text) {
    let closer;
    const parts = text.split(/(<!--|-->|<\/?(?:code|pre|blockquote)(?: [^<>]*)?>)/i).map((part, i) => {
        const tag = i % 2 ? part.toLowerCase().replace(/ [^>]*/, "") : undefined;
        if (closer) {
            if (tag === closer)
                closer = undefined;
            return " ";
        }
        if (tag && !/^(<\/|-->)/.test(tag))
            closer = tag === "<!--" ? "-->" : tag.replace("<", "</");
        return closer ? " " : part;
    });
    return parts.join("");
}


/***/ }),

/***/ 75668:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ln: () => (/* binding */ gravestFirst),
/* harmony export */   VR: () => (/* binding */ REVIEW_TYPES),
/* harmony export */   jZ: () => (/* binding */ atLeast),
/* harmony export */   oC: () => (/* binding */ SEVERITIES)
/* harmony export */ });
/** Gravest first. */
const SEVERITIES = ["critical", "high", "medium", "low"];
const REVIEW_TYPES = ["quick", "comprehensive", "security", "performance"];
function atLeast(severity, threshold) {
    return SEVERITIES.indexOf(severity) <= SEVERITIES.indexOf(threshold);
}
function gravestFirst(a, b) {
    return SEVERITIES.indexOf(a.severity) - SEVERITIES.indexOf(b.severity);
}


/***/ })

};
