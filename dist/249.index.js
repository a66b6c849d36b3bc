export const id = 249;
export const ids = [249];
export const modules = {

/***/ 87249:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  evaluate: () => (/* binding */ evaluate)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./.build/context/prompts.js
var context_prompts = __webpack_require__(23641);
// EXTERNAL MODULE: ./.build/failure.js
var _build_failure = __webpack_require__(48428);
// EXTERNAL MODULE: ./.build/local/progress.js
var progress = __webpack_require__(70763);
// EXTERNAL MODULE: ./.build/local/shell.js
var local_shell = __webpack_require__(47780);
// EXTERNAL MODULE: ./.build/local/subject.js
var subject = __webpack_require__(35834);
// EXTERNAL MODULE: ./.build/text/words.js
var words = __webpack_require__(2837);
// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(57975);
// EXTERNAL MODULE: ./.build/report/terminal.js
var terminal = __webpack_require__(26085);
// EXTERNAL MODULE: ./.build/collections.js
var collections = __webpack_require__(53675);
// EXTERNAL MODULE: ./.build/vocabulary.js
var vocabulary = __webpack_require__(75668);
;// CONCATENATED MODULE: ./.build/eval/score.js
// From a case's saved candidates to counts. Any thresholds can be applied here, with no call to a model.


const ratio = (part, whole) => (whole === 0 ? undefined : part / whole);
const MEASURES = {
    Precision: ({ matched, findings }) => ratio(matched, findings),
    Recall: ({ matched, labels }) => ratio(matched, labels),
    F1: ({ matched, findings, labels }) => ratio(2 * matched, findings + labels),
};
function tallyOf(result, thresholds) {
    const { findings } = sift(result, thresholds);
    return { findings: findings.length, labels: result.labels.length, matched: mostPairs(findings) };
}
function removalsOf(result, thresholds) {
    const { proposed, findings } = sift(result, thresholds);
    return { removed: proposed.length - findings.length, wrongly: mostPairs(proposed) - mostPairs(findings) };
}
function total(tallies) {
    return {
        findings: (0,collections/* sum */.cz)(tallies, ({ findings }) => findings),
        labels: (0,collections/* sum */.cz)(tallies, ({ labels }) => labels),
        matched: (0,collections/* sum */.cz)(tallies, ({ matched }) => matched),
    };
}
/** What a review with these thresholds would have proposed, and what it would have reported. */
function sift(result, thresholds) {
    const { severity: least = result.min_severity, confidence: needed } = thresholds;
    const proposed = result.candidates.filter(({ verdict, claims }) => verdict === "built-in" ||
        claims.some(({ severity, confidence }) => (0,vocabulary/* atLeast */.jZ)(severity, least) && confidence >= needed[severity]));
    const findings = proposed.filter(({ verdict, severity }) => verdict === "built-in" || (verdict === "defect" && (0,vocabulary/* atLeast */.jZ)(severity, least)));
    return { proposed, findings };
}
/** The most pairs of one candidate and one label, by augmenting paths, so that their order does not change the score. */
function mostPairs(candidates) {
    const holders = new Map();
    const seat = (candidate, tried) => candidate.matches.some((label) => {
        if (tried.has(label))
            return false;
        tried.add(label);
        const holder = holders.get(label);
        if (holder && !seat(holder, tried))
            return false;
        holders.set(label, candidate);
        return true;
    });
    for (const candidate of candidates)
        seat(candidate, new Set());
    return holders.size;
}

;// CONCATENATED MODULE: ./.build/eval/bootstrap.js

const RESAMPLES = 2000;
const TAIL = 0.025;
const SEED = 1;
function estimate(cases, measure) {
    return bootstrap(cases, (sample) => measure(total(sample)));
}
/** Both runs get the same draw of cases, so that how hard a case is cancels out. */
function estimateDifference(pairs, measure) {
    return bootstrap(pairs, (sample) => {
        const before = measure(total(sample.map((pair) => pair.before)));
        const after = measure(total(sample.map((pair) => pair.after)));
        return before === undefined || after === undefined ? undefined : after - before;
    });
}
/** Draws whole cases, because the findings of one review are not independent of each other. */
function bootstrap(cases, statistic) {
    const value = statistic(cases);
    if (value === undefined)
        return undefined;
    if (cases.length < 2)
        return { value };
    const random = seeded(SEED);
    const draw = () => cases.map(() => cases[Math.floor(random() * cases.length)]);
    const values = Array.from({ length: RESAMPLES }, () => statistic(draw()))
        .filter((one) => one !== undefined)
        .sort((a, b) => a - b);
    const cut = Math.floor(values.length * TAIL);
    return { value, interval: [values[cut] ?? value, values.at(-1 - cut) ?? value] };
}
/** Lehmer's generator, with the constants of C++'s `minstd_rand`. Its products fit in a double. */
function seeded(seed) {
    const modulus = 2 ** 31 - 1;
    let state = seed;
    return () => {
        state = (state * 48_271) % modulus;
        return state / modulus;
    };
}

// EXTERNAL MODULE: ./.build/report/plain.js
var plain = __webpack_require__(78953);
;// CONCATENATED MODULE: ./.build/eval/figures.js
// Numbers and tables for a terminal.


const NOTHING = "–";
const CELL_CHARACTERS = 40;
function percent(share) {
    return share === undefined ? NOTHING : String(Math.round(share * 100));
}
function signedPercent(share) {
    return `${Math.round(share * 100) > 0 ? "+" : ""}${percent(share)}`;
}
function withInterval(estimate, write = percent) {
    if (!estimate)
        return NOTHING;
    const { value, interval } = estimate;
    return interval ? `${write(value)} [${write(interval[0])}, ${write(interval[1])}]` : write(value);
}
/** A review can cost less than a cent. */
function mills(usd) {
    return `$${usd.toFixed(3)}`;
}
function secondsText(seconds) {
    return `${seconds.toFixed(1)} s`;
}
/** The first row is the heading, and the first column holds names. */
function table(rows, { colors }) {
    const cells = rows.map((row) => row.map((cell) => (0,words/* clip */.$Q)((0,plain/* plain */.pj)(cell).replace(/\s/g, " "), CELL_CHARACTERS)));
    const width = (column) => Math.max(...cells.map((row) => row[column]?.length ?? 0));
    return cells
        .map((row) => row.map((cell, i) => (i === 0 ? cell.padEnd(width(i)) : cell.padStart(width(i)))).join("  "))
        .map((line, i) => (i === 0 ? colors.bold(line) : line.trimEnd()))
        .join("\n");
}

;// CONCATENATED MODULE: ./.build/eval/report.js
// A run for a terminal. Every text from a case, a model or a saved file passes through `plain`.







const SWEPT_CONFIDENCES = [0, 50, 60, 70, 80, 90];
const MOST_NAMED = 8;
function runText(run, style) {
    const { scored, setup } = run;
    const thresholds = thresholdsOf(run);
    const figures = () => [
        scoresText(scored, thresholds, style),
        (0,terminal/* wrap */.LV)([alarmsText(scored, thresholds), verifierText(scored, thresholds), costText(scored)].join("\n"), style),
        sweepText(scored, thresholds, style),
    ];
    const headline = `${scored.length} of ${(0,words/* count */.U9)(setup.cases.length, "case")} scored, in ${run.folder}`;
    return [
        `${style.colors.bold((0,terminal/* wrap */.LV)(headline, style))}\n${(0,terminal/* wrap */.LV)(conditionsText(run), style)}`,
        ...(scored.length > 0 ? figures() : ["There is no score."]),
        ...(run.unscored.length > 0 ? [unscoredText(run, style)] : []),
    ].join("\n\n");
}
/** Those that were in force when it was made. */
function thresholdsOf({ setup }) {
    return { confidence: setup.confidence_needed };
}
function modelsText({ scored, setup }) {
    const used = (0,collections/* unique */.Am)(scored.flatMap(({ model }) => model ?? [])).sort();
    return `Base URL: ${setup.endpoint}\nModels: ${used.join(", ") || "none"}; judge: ${setup.judge.model}`;
}
function mean(results, figure) {
    return (0,collections/* sum */.cz)(results, (result) => result[figure]) / results.length;
}
function conditionsText(run) {
    return `${modelsText(run)}${run.setup.shipped ? "\nThe shipped cases are model-labelled." : ""}`;
}
function scoresText(results, thresholds, style) {
    const row = (name, some) => {
        const tallies = some.map((result) => tallyOf(result, thresholds));
        const measures = Object.values(MEASURES).map((measure) => withInterval(estimate(tallies, measure)));
        return [
            name,
            String(some.length),
            ...measures,
            mills(mean(some, "review_usd")),
            secondsText(mean(some, "seconds")),
        ];
    };
    const by = (keyOf) => [...(0,collections/* groupBy */.$z)(results, keyOf)]
        .sort(([a], [b]) => a.localeCompare(b, "en"))
        .map(([name, some]) => row(`  ${name}`, some));
    const rows = [
        ["", "Cases", ...Object.keys(MEASURES), "Cost", "Time"],
        row("All", results),
        ["By review type"],
        ...by(({ type }) => type ?? "skipped"),
        ["By language"],
        ...by(({ language }) => language),
    ];
    const { findings, labels, matched } = total(results.map((result) => tallyOf(result, thresholds)));
    const key = `${(0,words/* count */.U9)(findings, "finding")}, ${(0,words/* count */.U9)(labels, "label")}, ${matched} matched. Scores are in percent, with 95% intervals; cost and time are means a review.`;
    return `${table(rows, style)}\n${style.colors.dim((0,terminal/* wrap */.LV)(key, style))}`;
}
function alarmsText(results, thresholds) {
    const clean = results.filter(({ labels }) => labels.length === 0);
    if (clean.length === 0)
        return "False alarms: no clean case was scored.";
    const alarms = (result) => tallyOf(result, thresholds).findings;
    const alarmed = clean.filter((result) => alarms(result) > 0);
    return `False alarms: ${(0,collections/* sum */.cz)(clean, alarms)}, on ${alarmed.length} of ${(0,words/* count */.U9)(clean.length, "clean case")}${named(alarmed)}.`;
}
function verifierText(results, thresholds) {
    const removals = results.map((result) => ({ id: result.id, ...removalsOf(result, thresholds) }));
    const [removed, wrongly] = [(0,collections/* sum */.cz)(removals, (one) => one.removed), (0,collections/* sum */.cz)(removals, (one) => one.wrongly)];
    const harmed = removals.filter((one) => one.wrongly > 0);
    return `Verifier: removed ${(0,words/* count */.U9)(removed, "candidate")}, ${removed - wrongly} rightly and ${wrongly} wrongly${named(harmed)}.`;
}
function costText(results) {
    const [reviews, judge] = [(0,collections/* sum */.cz)(results, (one) => one.review_usd), (0,collections/* sum */.cz)(results, (one) => one.judge_usd)];
    return `Cost of the scored cases: ${mills(reviews)} for the reviews, and ${mills(judge)} for the judge.`;
}
function sweepText(results, shipped, style) {
    const row = (name, confidence) => [
        name,
        ...vocabulary/* SEVERITIES */.oC.map((severity) => {
            const tally = total(results.map((result) => tallyOf(result, { severity, confidence })));
            return Object.values(MEASURES)
                .map((measure) => percent(measure(tally)))
                .join("/");
        }),
    ];
    const rows = [
        ["Confidence", ...vocabulary/* SEVERITIES */.oC],
        row("as shipped", shipped.confidence),
        ...SWEPT_CONFIDENCES.map((n) => row(`from ${n}`, { critical: n, high: n, medium: n, low: n })),
    ];
    return `${(0,terminal/* wrap */.LV)("Precision/recall/F1 at other thresholds, with `min_severity` across:", style)}\n${table(rows, style)}`;
}
function unscoredText({ unscored }, style) {
    const lines = [...(0,collections/* groupBy */.$z)(unscored, ({ reason }) => reason)].map(([reason, alike]) => (0,terminal/* wrap */.LV)(`- ${namesOf(alike)}: ${(0,words/* oneLine */.TN)(reason)}`, style));
    return [style.colors.bold("Not scored, and in no figure"), ...lines].join("\n");
}
function named(cases) {
    return cases.length > 0 ? ` (${namesOf(cases)})` : "";
}
function namesOf(cases) {
    return (0,words/* listed */.KE)(cases.map(({ id }) => id), MOST_NAMED);
}

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: ./.build/home.js
var home = __webpack_require__(50787);
// EXTERNAL MODULE: ./.build/review/candidates.js
var candidates = __webpack_require__(35693);
// EXTERNAL MODULE: ./.build/text/decode.js
var decode = __webpack_require__(36460);
// EXTERNAL MODULE: ./.build/text/digest.js
var digest = __webpack_require__(56614);
// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js + 3 modules
var schemas = __webpack_require__(81469);
// EXTERNAL MODULE: ./.build/context/fence.js
var fence = __webpack_require__(24763);
// EXTERNAL MODULE: ./.build/review/finding.js
var review_finding = __webpack_require__(53206);
// EXTERNAL MODULE: ./.build/review/reviewer.js + 1 modules
var reviewer = __webpack_require__(60099);
// EXTERNAL MODULE: ./.build/text/secrets.js + 2 modules
var secrets = __webpack_require__(17593);
;// CONCATENATED MODULE: ./.build/eval/judge.js
// Which labels a finding describes: by place first, and then by a model.







const answer = schemas/* object */.Ikc({
    matches: schemas/* array */.YOg(schemas/* object */.Ikc({ id: schemas/* string */.YjP(), reason: schemas/* string */.YjP(), same_as: schemas/* array */.YOg(schemas/* string */.YjP()) })),
});
const SUBMIT_MATCHES = { name: "submit_matches", schema: answer };
const NEAR_LINES = 5;
const LABEL_CHARACTERS = 4000;
const QUOTE_CHARACTERS = 1000;
const labelId = (position) => `r${position + 1}`;
/**
 * Gives a match for each finding, in order. The judge is told nothing of verdicts, severity or confidence, and shares
 * no system prompt with the review, so that an edit to the review's prompts does not move the yardstick.
 */
async function matchLabels(findings, labels, model, judge) {
    const { prompts, change } = judge;
    const entries = findings.map((finding, i) => ({
        id: `c${i + 1}`,
        finding,
        near: labels.flatMap(({ places }, at) => (places.some((place) => isNear(finding, place, change.files)) ? at : [])),
    }));
    const asked = entries.filter(({ near }) => near.length > 0);
    if (asked.length === 0)
        return entries.map(() => ({ labels: [] }));
    const shown = (0,collections/* unique */.Am)(asked.flatMap(({ near }) => near));
    const remarks = labels.flatMap(({ places: [{ path, line }], text }, at) => shown.includes(at) ? (0,fence/* fence */.EU)("remark", { id: labelId(at), path, line }, (0,words/* clip */.$Q)(text, LABEL_CHARACTERS)) : []);
    const candidates = asked.map(({ id, finding, near }) => {
        const attributes = { id, path: finding.path, line: finding.line, near: near.map(labelId).join(" ") };
        const code = (0,fence/* fence */.EU)("quoted_code", {}, (0,words/* clip */.$Q)(finding.quote, QUOTE_CHARACTERS));
        return (0,fence/* fence */.EU)("candidate", attributes, (0,review_finding/* wordsOf */.Z9)(finding), code);
    });
    const prefix = {
        model,
        effort: "medium",
        system: prompts.text("tasks/judge"),
        context: await (0,secrets/* redact */.E$)(remarks.join("\n")),
        lookups: [],
        answers: [SUBMIT_MATCHES],
        shared: false,
    };
    const ids = asked.map(({ id }) => id);
    const { matches } = await (0,reviewer/* ask */.kA)(judge, {
        prefix,
        task: [...candidates, prompts.phrase("answer now", { tool: SUBMIT_MATCHES.name })].join("\n"),
        answer: SUBMIT_MATCHES,
        check: (given) => (0,reviewer/* lacking */.gP)(prompts, ids, given.matches),
        share: 1,
    });
    return entries.map(({ id, near }) => {
        const match = matches.find((one) => one.id === id);
        return { labels: near.filter((at) => match?.same_as.includes(labelId(at))), reason: match?.reason };
    });
}
function isNear(one, other, files) {
    const [a, b] = [atHead(one, files), atHead(other, files)];
    return a.path === b.path && a.line - b.endLine <= NEAR_LINES && b.line - a.endLine <= NEAR_LINES;
}
/** Removed code counts as standing where it would be now, next to what replaced it. */
function atHead(place, files) {
    const file = files.find(({ path, previousPath }) => path === place.path || previousPath === place.path);
    if (place.side === "RIGHT" || !file)
        return place;
    const old = file.hunks.flat().filter(({ kind }) => kind !== "added");
    const moved = (line) => {
        const before = old.findLast(({ oldLine }) => oldLine <= line);
        return before ? before.newLine + line - before.oldLine : line;
    };
    return { path: file.path, side: "RIGHT", line: moved(place.line), endLine: moved(place.endLine) };
}

// EXTERNAL MODULE: ./.build/local/formats.js
var formats = __webpack_require__(48502);
// EXTERNAL MODULE: ./.build/local/store.js
var store = __webpack_require__(49795);
// EXTERNAL MODULE: ./.build/config/documents.js
var documents = __webpack_require__(78263);
;// CONCATENATED MODULE: ./.build/eval/case.js




/** It is also the name of the case's file in a saved run. */
const caseId = schemas/* string */.YjP().regex(/^\w[\w.-]{0,99}$/, "expected up to 100 letters, digits, `.`, `-` or `_`");
const case_words = schemas/* string */.YjP().trim().min(1);
/** What both formats of a case have. */
const COMMON_FIELDS = {
    language: case_words.default("unknown"),
    review: schemas/* enum */.k5n(["auto", ...vocabulary/* REVIEW_TYPES */.VR]).default("auto"),
    title: schemas/* string */.YjP().optional(),
    description: schemas/* string */.YjP().optional(),
    note: schemas/* string */.YjP().optional(),
};
function trustedFilesIn(tree) {
    return {
        async read(path) {
            const bytes = await tree.bytes(path);
            return bytes instanceof Buffer && bytes.length > documents/* MAX_DOCUMENT_BYTES */.bi ? "too large" : bytes;
        },
        async list(folder) {
            const prefix = folder && `${folder}/`;
            const below = (await tree.paths()).filter((path) => path.startsWith(prefix));
            return (0,collections/* unique */.Am)(below.map((path) => path.slice(prefix.length).replace(/\/.*/s, "/")));
        },
    };
}

// EXTERNAL MODULE: ./node_modules/yaml/dist/index.js
var dist = __webpack_require__(38815);
;// CONCATENATED MODULE: ./.build/eval/data.js
// Reads the files of cases and of saved runs, and says what is wrong with one.





const MOST_ISSUES = 3;
function readData(file, format) {
    const text = readText(file);
    try {
        return format === "JSON" ? JSON.parse(text) : (0,dist/* parse */.qg)(text, { logLevel: "error" });
    }
    catch (error) {
        const [cause = ""] = (0,_build_failure/* messageOf */.bD)(error).split(/:?\n/);
        throw new _build_failure/* Failure */.HR(`It is not valid ${format}: ${(0,words/* clip */.$Q)(cause, 200)}.`);
    }
}
function readText(file) {
    const text = (0,decode/* decodeText */.g)((0,external_node_fs_.readFileSync)(file));
    if (text === undefined)
        throw new _build_failure/* Failure */.HR("It is not text in UTF-8 or UTF-16.");
    if (text.trim() === "")
        throw new _build_failure/* Failure */.HR("It is empty.");
    return text.replaceAll("\r", "\n");
}
function conform(schema, data) {
    const parsed = schema.safeParse(data);
    if (parsed.success)
        return parsed.data;
    const issues = parsed.error.issues.map(({ path, message }) => {
        const key = path.map((step) => (typeof step === "number" ? `[${step}]` : `.${String(step)}`)).join("");
        return `\`${key.replace(/^\./, "") || "top level"}\` (${(0,words/* clip */.$Q)((0,words/* oneLine */.TN)(message), 200)})`;
    });
    throw new _build_failure/* Failure */.HR(`It does not fit the format at ${(0,words/* listed */.KE)(issues, MOST_ISSUES)}.`);
}
/** An error's message as a sentence. The system's own end without a full stop. */
function causeOf(error) {
    return (0,_build_failure/* messageOf */.bD)(error).replace(/\.?$/, ".");
}

;// CONCATENATED MODULE: ./.build/eval/saved.js
// A run on disk: run.json says what is measured, and cases/ gains a file as each case ends.









const VERSION = 1;
const severity = schemas/* enum */.k5n(vocabulary/* SEVERITIES */.oC);
const amount = schemas/* number */.aig().nonnegative();
const setup = schemas/* object */.Ikc({
    version: schemas/* literal */.euz(VERSION),
    endpoint: schemas/* string */.YjP(),
    models: schemas/* record */.g1P(schemas/* string */.YjP(), schemas/* string */.YjP()),
    judge: schemas/* object */.Ikc({ model: schemas/* string */.YjP(), prompt: schemas/* string */.YjP() }),
    /** Digests, as are the judge's prompt and each case's content. */
    prompts: schemas/* string */.YjP(),
    settings: schemas/* string */.YjP(),
    confidence_needed: schemas/* record */.g1P(severity, amount),
    shipped: schemas/* boolean */.zMY(),
    cases: schemas/* array */.YOg(schemas/* object */.Ikc({ id: caseId, digest: schemas/* string */.YjP() })),
});
const candidate = schemas/* object */.Ikc({
    path: schemas/* string */.YjP(),
    line: schemas/* number */.aig(),
    title: schemas/* string */.YjP(),
    body: schemas/* string */.YjP(),
    /** What each lens that reported it claimed. */
    claims: schemas/* array */.YOg(schemas/* object */.Ikc({ severity, confidence: amount })),
    /** As the verifier left it. */
    severity,
    verdict: schemas/* enum */.k5n(["built-in", "defect", "question", "preexisting", "rejected", "duplicate"]),
    reason: schemas/* string */.YjP(),
    /** The positions of the labels that the judge says it describes, and why. */
    matches: schemas/* array */.YOg(schemas/* int */.Whr().nonnegative()),
    judge_reason: schemas/* string */.YjP().optional(),
});
const scored = schemas/* object */.Ikc({
    status: schemas/* literal */.euz("scored"),
    id: caseId,
    language: schemas/* string */.YjP(),
    /** Both are missing where only documentation or ignored files changed. */
    type: schemas/* enum */.k5n(vocabulary/* REVIEW_TYPES */.VR).optional(),
    model: schemas/* string */.YjP().optional(),
    min_severity: severity,
    labels: schemas/* array */.YOg(schemas/* object */.Ikc({ path: schemas/* string */.YjP(), line: schemas/* number */.aig(), severity: severity.optional(), text: schemas/* string */.YjP() })),
    candidates: schemas/* array */.YOg(candidate),
    seconds: amount,
    review_usd: amount,
    judge_usd: amount,
});
const unscored = schemas/* object */.Ikc({ status: schemas/* literal */.euz("unscored"), id: caseId, reason: schemas/* string */.YjP() });
const result = schemas/* discriminatedUnion */.gMt("status", [scored, unscored]);
const setupFile = (folder) => (0,external_node_path_.join)(folder, "run.json");
const resultFile = (folder, id) => (0,external_node_path_.join)(folder, "cases", `${id}.json`);
function holdsRun(folder) {
    return (0,external_node_fs_.existsSync)(setupFile(folder));
}
function readRun(folder) {
    if (!holdsRun(folder))
        throw new _build_failure/* Failure */.HR(`${folder} holds no saved run. Name a folder that has a run.json.`);
    const saved = readSetup(setupFile(folder));
    const results = saved.cases.map(({ id }) => readResult(folder, id));
    return {
        folder,
        setup: saved,
        scored: results.filter((one) => one.status === "scored"),
        unscored: results.filter((one) => one.status === "unscored"),
    };
}
function readSetup(file) {
    try {
        const data = readData(file, "JSON");
        if (conform(schemas/* object */.Ikc({ version: schemas/* int */.Whr() }), data).version <= VERSION)
            return conform(setup, data);
    }
    catch (error) {
        throw new _build_failure/* Failure */.HR(`${file} is damaged. ${causeOf(error)} Restore it, or start a run in another folder.`);
    }
    throw new _build_failure/* Failure */.HR(`${file} was saved by a later release. Update claude-review.`);
}
function readResult(folder, id) {
    const file = resultFile(folder, id);
    if (!(0,external_node_fs_.existsSync)(file))
        return { status: "unscored", id, reason: "Not run yet." };
    try {
        return { ...conform(result, readData(file, "JSON")), id };
    }
    catch (error) {
        return { status: "unscored", id, reason: `The saved result is damaged. ${causeOf(error)}` };
    }
}
function startRun(folder, value) {
    // What is there could be overwritten, or taken for this run's results.
    if ((0,external_node_fs_.existsSync)((0,external_node_path_.join)(folder, "cases"))) {
        throw new _build_failure/* Failure */.HR(`${folder} has a cases/ of its own, and no run.json. Give \`--run\` a new folder.`);
    }
    save(setupFile(folder), value);
}
function saveResult(folder, value) {
    save(resultFile(folder, value.id), value);
}
function save(file, value) {
    try {
        (0,store/* writeWhole */.f)(file, `${(0,formats/* json */.Pq)(value)}\n`);
    }
    catch (error) {
        throw new _build_failure/* Failure */.HR(`The run cannot be saved: ${causeOf(error)} Give \`--run\` a folder that you can write to.`);
    }
}

;// CONCATENATED MODULE: ./.build/eval/setup.js
// What a run measures. Results may be pooled only where all of it is the same.









const PARTS = {
    prompts: "the prompts",
    models: "the models",
    settings: "the settings",
    confidence_needed: "the thresholds",
    judge: "the judge",
    endpoint: "the base URL",
    cases: "the cases",
};
function setupOf({ suite, settings: { models, ...settings }, prompts, judge, endpoint }) {
    return {
        version: VERSION,
        endpoint,
        models,
        judge: { model: judge, prompt: (0,digest/* digest */.b)(prompts.text("tasks/judge"), prompts.tool(SUBMIT_MATCHES.name)) },
        prompts: digestOfPrompts(),
        settings: (0,digest/* digest */.b)(settings),
        confidence_needed: candidates/* CONFIDENCE_NEEDED */.VJ,
        shipped: suite.shipped,
        cases: suite.cases.map(({ id, digest }) => ({ id, digest })).sort((a, b) => (a.id < b.id ? -1 : 1)),
    };
}
/** What differs, in words. */
function differences(a, b) {
    const keys = Object.keys(PARTS);
    return keys.filter((key) => !(0,external_node_util_.isDeepStrictEqual)(a[key], b[key])).map((key) => PARTS[key]);
}
function digestOfPrompts() {
    const folder = (0,external_node_path_.join)(home/* HOME */.y, "prompts");
    const names = (0,external_node_fs_.readdirSync)(folder, { recursive: true, encoding: "utf8" })
        .map((name) => name.replaceAll("\\", "/"))
        // Editors keep their locks and backups in hidden files.
        .filter((name) => /(^|\/)[^./][^/]*\.md$/.test(name))
        .sort();
    return (0,digest/* digest */.b)(names.map((name) => [name, (0,decode/* decodeText */.g)((0,external_node_fs_.readFileSync)((0,external_node_path_.join)(folder, name)))]));
}

;// CONCATENATED MODULE: ./.build/eval/compare.js








const NONE_SHARED = "No case is the same, and scored, in both runs, so there is nothing to compare.";
const OTHER_JUDGE = "The judges differ, so a difference may be theirs and not the reviews'.";
const HOW_TO_READ = "An interval that holds 0 shows no difference.";
/** The difference between two runs, on the cases that both scored and that did not change in between. */
function comparisonText(before, after, style) {
    const shared = after.scored.flatMap((now) => {
        const earlier = before.scored.find(({ id }) => id === now.id);
        return earlier && digestIn(before, earlier) === digestIn(after, now) ? [{ earlier, now }] : [];
    });
    const heading = style.colors.bold((0,terminal/* wrap */.LV)(`Against ${before.folder}, on ${(0,words/* count */.U9)(shared.length, "shared case")}`, style));
    if (shared.length === 0)
        return `${heading}\n${(0,terminal/* wrap */.LV)(NONE_SHARED, style)}`;
    const pairs = shared.map(({ earlier, now }) => ({
        before: tallyOf(earlier, thresholdsOf(before)),
        after: tallyOf(now, thresholdsOf(after)),
    }));
    const totals = [total(pairs.map((pair) => pair.before)), total(pairs.map((pair) => pair.after))];
    const sides = [shared.map(({ earlier }) => earlier), shared.map(({ now }) => now)];
    const rows = [
        ["", "Before", "After", "Difference"],
        ...Object.entries(MEASURES).map(([name, measure]) => [
            name,
            ...totals.map((tally) => percent(measure(tally))),
            withInterval(estimateDifference(pairs, measure), signedPercent),
        ]),
        ["Cost", ...sides.map((results) => mills(mean(results, "review_usd")))],
        ["Time", ...sides.map((results) => secondsText(mean(results, "seconds")))],
    ];
    const changed = `What differs: ${differences(before.setup, after.setup).join(", ") || "nothing that a run records"}.`;
    const caveats = (0,external_node_util_.isDeepStrictEqual)(before.setup.judge, after.setup.judge) ? [] : [OTHER_JUDGE];
    return [
        heading,
        (0,terminal/* wrap */.LV)([modelsText(before), changed, ...caveats].join("\n"), style),
        "",
        table(rows, style),
        style.colors.dim(HOW_TO_READ),
    ].join("\n");
}
function digestIn({ setup }, { id }) {
    return setup.cases.find((one) => one.id === id)?.digest;
}

// EXTERNAL MODULE: ./.build/context/repository.js
var repository = __webpack_require__(71660);
// EXTERNAL MODULE: ./.build/diff/anchor.js
var diff_anchor = __webpack_require__(6039);
// EXTERNAL MODULE: ./.build/diff/patch.js
var patch = __webpack_require__(8990);
;// CONCATENATED MODULE: ./.build/eval/inline.js
// A case that holds its own files, as the shipped ones do.











const filePath = schemas/* string */.YjP().refine((path) => (0,repository/* insideRepository */.rz)(path) === path);
const quoted = schemas/* strictObject */.rej({ path: case_words, quote: case_words });
const label = quoted.extend({
    text: case_words,
    severity: schemas/* enum */.k5n(vocabulary/* SEVERITIES */.oC).optional(),
    also: schemas/* array */.YOg(quoted).default([]),
});
const schema = schemas/* strictObject */.rej({
    ...COMMON_FIELDS,
    base: schemas/* record */.g1P(filePath, schemas/* string */.YjP()).default({}),
    head: schemas/* record */.g1P(filePath, schemas/* string */.YjP().nullable()),
    labels: schemas/* array */.YOg(label),
});
function inlineCase(id, data) {
    if (!caseId.safeParse(id).success)
        throw new _build_failure/* Failure */.HR("Its name may hold only letters, digits, `.`, `-` and `_`.");
    const { note: _, ...written } = conform(schema, data);
    const { language, review, title = "", description = "" } = written;
    const base = new Map(Object.entries(written.base));
    const head = new Map(Object.entries({ ...written.base, ...written.head }).flatMap(([path, text]) => text === null ? [] : [[path, text]]));
    const files = changesBetween(base, head);
    if (files.length === 0)
        throw new _build_failure/* Failure */.HR("Its `head` changes nothing.");
    const placeOf = ({ path, quote }) => {
        const file = files.find((one) => one.path === path);
        const anchor = (0,diff_anchor/* findAnchor */.t)(quote, 1, file, head.get(path));
        if (!anchor?.whole)
            throw new _build_failure/* Failure */.HR(`A label quotes "${(0,words/* clip */.$Q)((0,words/* oneLine */.TN)(quote), 100)}", which is not in ${path}.`);
        return { path, side: anchor.side, line: anchor.line, endLine: anchor.line + anchor.lines.length - 1 };
    };
    const labels = written.labels.map((one) => ({ places: [placeOf(one), ...one.also.map(placeOf)], text: one.text, severity: one.severity }));
    const change = { title, description, commits: [], issues: [], commit: "the change", files, head: repositoryOf(head) };
    const bytes = async (path) => (base.has(path) ? bytesOf(base, path) : undefined);
    return {
        id,
        digest: (0,digest/* digest */.b)(written),
        language,
        review,
        labels,
        trusted: async () => trustedFilesIn({ ...repositoryOf(base), bytes }),
        change: async (trusted) => ({ ...change, trusted }),
    };
}
function changesBetween(base, head) {
    return (0,collections/* unique */.Am)([...base.keys(), ...head.keys()])
        .filter((path) => base.get(path) !== head.get(path))
        .sort()
        .map((path) => ({
        path,
        status: !base.has(path) ? "added" : head.has(path) ? "modified" : "removed",
        ...(0,patch/* compareVersions */.Zy)(bytesOf(base, path), bytesOf(head, path)),
    }));
}
function bytesOf(files, path) {
    return Buffer.from(files.get(path) ?? "");
}
function repositoryOf(files) {
    const paths = [...files.keys()].sort();
    return {
        read: async (path) => files.get(path),
        filesWith: async (text) => paths.filter((path) => files.get(path)?.includes(text)),
        paths: async () => paths,
    };
}

// EXTERNAL MODULE: ./.build/local/change.js + 2 modules
var local_change = __webpack_require__(57410);
// EXTERNAL MODULE: ./.build/local/git.js
var git = __webpack_require__(66754);
// EXTERNAL MODULE: ./.build/local/target.js + 1 modules
var target = __webpack_require__(44686);
// EXTERNAL MODULE: ./.build/local/tree.js
var tree = __webpack_require__(37140);
;// CONCATENATED MODULE: ./.build/eval/outside.js
// Cases that point at two commits of a local repository, as those of a public benchmark do.















const outside_label = schemas/* strictObject */.rej({
    path: case_words,
    line: schemas/* int */.Whr().positive(),
    end_line: schemas/* int */.Whr().positive().optional(),
    side: schemas/* enum */.k5n(["LEFT", "RIGHT"]).default("RIGHT"),
    text: case_words,
    severity: schemas/* enum */.k5n(vocabulary/* SEVERITIES */.oC).optional(),
})
    .refine(({ line, end_line = line }) => end_line >= line, "`end_line` is before `line`");
const entry = schemas/* strictObject */.rej({
    ...COMMON_FIELDS,
    id: caseId,
    repository: case_words,
    base: case_words,
    head: case_words,
    labels: schemas/* array */.YOg(outside_label),
});
/** `folder` is what the paths of repositories are relative to. */
async function outsideCases(data, folder, env) {
    const cases = [];
    for (const written of conform(schemas/* array */.YOg(entry), data)) {
        try {
            cases.push(await outsideCase(written, await gitIn((0,external_node_path_.resolve)(folder, written.repository), env)));
        }
        catch (error) {
            throw error instanceof _build_failure/* Failure */.HR ? new _build_failure/* Failure */.HR(`Case ${written.id}: ${error.message}`) : error;
        }
    }
    return cases;
}
async function gitIn(cwd, env) {
    const workplace = (0,external_node_fs_.statSync)(cwd, { throwIfNoEntry: false })?.isDirectory() && (await (0,git/* findWorkplace */.q$)({ cwd, env }));
    if (workplace)
        return new git/* Git */.TU(workplace.root, env);
    throw new _build_failure/* Failure */.HR(`${cwd} is not a git repository with a working tree. Clone it there.`);
}
async function outsideCase(written, git) {
    const { id, language, review, title, description } = written;
    const commitOf = async (revision) => {
        const commit = await git.commitOf(revision);
        if (commit)
            return commit;
        throw new _build_failure/* Failure */.HR(`${git.cwd} has no commit "${revision}". Fetch it.`);
    };
    const [base, head] = [await commitOf(written.base), await commitOf(written.head)];
    const span = await (0,target/* resolveTarget */.u)(git, { kind: "revision", revision: `${base}..${head}`, paths: [] });
    if (span.base === head)
        throw new _build_failure/* Failure */.HR("`head` has no commit that `base` lacks. They may be the wrong way round.");
    const labels = [];
    for (const one of written.labels)
        labels.push(await labelIn(span, one));
    return {
        id,
        digest: (0,digest/* digest */.b)(base, head, language, review, title, description, labels),
        language,
        review,
        labels,
        trusted: async () => trustedFilesIn(await (0,tree/* treeAt */.S)(git, base)),
        async change(trusted, settings) {
            const change = await (0,local_change/* localChange */.W)({ span, root: git.cwd, paths: [], trusted }, settings);
            return { ...change, title: title ?? change.title, description: description ?? change.description, trusted };
        },
    };
}
/** A label that points nowhere could never be found, and would pass for the reviewer's miss. */
async function labelIn({ git, base, head }, written) {
    const { path, side, line, end_line: endLine = line, text, severity } = written;
    const [commit, name] = side === "LEFT" ? [base, "base"] : [head, "head"];
    const blob = await git.ask("rev-parse", "--verify", "--quiet", `${commit}:${path}`);
    if (!blob || (0,repository/* insideRepository */.rz)(path) !== path) {
        throw new _build_failure/* Failure */.HR(`A label is in ${path}, and the ${name} has no such path. Give it from the repository's root.`);
    }
    const { length } = (0,decode/* linesOf */.D)((0,decode/* decodeText */.g)(await git.bytes("cat-file", "blob", blob)) ?? "");
    if (line > length) {
        throw new _build_failure/* Failure */.HR(`A label is on line ${line} of ${path}, which has ${(0,words/* count */.U9)(length, "line")} in the ${name}.`);
    }
    return { places: [{ path, side, line, endLine }], text, severity };
}

;// CONCATENATED MODULE: ./.build/eval/load.js








const SHIPPED = (0,external_node_path_.join)(home/* HOME */.y, "test", "eval-cases");
const CASE_FILE = /^[^.].*\.(json|ya?ml)$/i;
/** Reads and checks every case, so that a bad one fails the run before anything is spent. */
async function loadCases(paths, { cwd, env }) {
    if (paths.length === 0 && !(0,external_node_fs_.existsSync)(SHIPPED)) {
        throw new _build_failure/* Failure */.HR("The shipped cases are not in the npm package. Run `npm run eval` in a clone of claude-review's repository, or name cases of your own.");
    }
    const files = (0,collections/* unique */.Am)((paths.length > 0 ? paths : [SHIPPED]).flatMap((path) => filesAt((0,external_node_path_.resolve)(cwd, path))));
    const cases = [];
    for (const file of files)
        cases.push(...(await casesIn(file, env)));
    if (cases.length === 0)
        throw new _build_failure/* Failure */.HR("There are no cases. Name YAML or JSON files that hold some, or their folder.");
    // Some file systems take two names that differ in letter case for one.
    const [, twin] = [...(0,collections/* groupBy */.$z)(cases, ({ id }) => id.toLowerCase()).values()].find(({ length }) => length > 1) ?? [];
    if (twin)
        throw new _build_failure/* Failure */.HR(`Two cases are called ${twin.id}. Rename one.`);
    return { cases, shipped: files.some((file) => (0,external_node_path_.dirname)(file) === SHIPPED) };
}
function filesAt(path) {
    if (!(0,external_node_fs_.existsSync)(path))
        throw new _build_failure/* Failure */.HR(`${path} does not exist. Name a file of cases, or a folder of such files.`);
    if (!(0,external_node_fs_.statSync)(path).isDirectory())
        return [path];
    return (0,external_node_fs_.readdirSync)(path)
        .filter((name) => CASE_FILE.test(name))
        .sort()
        .map((name) => (0,external_node_path_.join)(path, name));
}
async function casesIn(file, env) {
    const { dir, name, ext } = (0,external_node_path_.parse)(file);
    try {
        if (/^\.ya?ml$/i.test(ext))
            return [inlineCase(name, readData(file, "YAML"))];
        return await outsideCases(readData(file, "JSON"), dir, env);
    }
    catch (error) {
        throw new _build_failure/* Failure */.HR(`${file} cannot be used. ${causeOf(error)} See docs/evaluation.md for the formats of cases.`);
    }
}

// EXTERNAL MODULE: ./.build/pipeline.js + 10 modules
var pipeline = __webpack_require__(29942);
// EXTERNAL MODULE: ./.build/threads/history.js
var threads_history = __webpack_require__(93920);
;// CONCATENATED MODULE: ./.build/eval/trial.js
// One case, through the real pipeline and then the judge.







const JUDGE_CAP_USD = 1;
async function prepareTrial(one, bench, log) {
    const unscored = (error) => ({ status: "unscored", id: one.id, reason: (0,_build_failure/* explain */.WE)(error) });
    try {
        const trusted = await one.trusted();
        const settings = await bench.settingsFor(trusted, log);
        return {
            capUsd: settings.max_cost_usd + JUDGE_CAP_USD,
            async run() {
                const models = [];
                const connect = (...given) => {
                    const model = bench.connect(...given);
                    models.push(model);
                    return model;
                };
                const result = await reviewAndJudge(one, trusted, settings, { ...bench, connect }, log).catch(unscored);
                return { result, usd: (0,collections/* sum */.cz)(models, ({ budget }) => budget.usage.usd) };
            },
        };
    }
    catch (error) {
        return { capUsd: 0, run: async () => ({ result: unscored(error), usd: 0 }) };
    }
}
async function reviewAndJudge(one, trusted, settings, bench, log) {
    const { prompts } = bench;
    // The pipeline merges candidates, and the verifier corrects severities. Thresholds apply to what came before.
    const proposed = [];
    const started = performance.now();
    const model = bench.connect(settings, log);
    const reviewed = await (0,pipeline/* review */.N)({
        change: await one.change(trusted, settings),
        history: threads_history/* NO_HISTORY */.Vo,
        order: { type: one.review, reads: one.review === "auto" ? "unread" : "everything" },
        settings,
        model,
        prompts,
        log,
        worthVerifying(candidate) {
            proposed.push(candidate);
            return true;
        },
    });
    const seconds = (performance.now() - started) / 1000;
    const { change, plan, gaps, failure } = reviewed;
    if (failure)
        throw new _build_failure/* Failure */.HR(`The review failed. ${failure}`);
    if (gaps.length > 0)
        throw new _build_failure/* Failure */.HR(`The review was partial. ${(0,collections/* unique */.Am)(gaps.map(({ reason }) => reason)).join(" ")}`);
    const outcomes = outcomesOf(reviewed);
    const findings = outcomes.map(({ finding }) => finding);
    const judge = bench.connect({ ...settings, max_cost_usd: JUDGE_CAP_USD }, log);
    const matches = await matchLabels(findings, one.labels, bench.judge, {
        model: judge,
        prompts,
        settings,
        change,
        log,
    }).catch((error) => Promise.reject(new _build_failure/* Failure */.HR(`The judge failed. ${(0,_build_failure/* explain */.WE)(error)}`)));
    const candidates = outcomes.map(({ finding, verdict, reason }, i) => {
        const { path, line, title, body, severity } = finding;
        const claims = proposed
            .filter((twin) => (0,review_finding/* sameFinding */.In)(twin, finding))
            .map((twin) => ({ severity: twin.severity, confidence: twin.confidence }));
        const match = { matches: matches[i]?.labels ?? [], judge_reason: matches[i]?.reason };
        return { path, line, title, body, claims, severity, verdict, reason, ...match };
    });
    return {
        status: "scored",
        id: one.id,
        language: one.language,
        type: plan.type,
        model: plan.type && plan.model,
        min_severity: settings.min_severity,
        labels: one.labels.map(({ places: [{ path, line }], severity, text }) => ({ path, line, severity, text })),
        candidates,
        seconds,
        review_usd: model.budget.usage.usd,
        judge_usd: judge.budget.usage.usd,
    };
}
function outcomesOf({ decision, judged }) {
    const hits = [...decision.comments, ...decision.notes.map(({ finding }) => finding)].filter(({ lens }) => lens === review_finding/* BUILT_IN */.$A);
    // Two batches can each confirm the same defect, and a review reports it once.
    const distinct = (0,candidates/* merge */.h1)(judged.flatMap(({ finding, verdict }) => (verdict === "defect" ? finding : [])));
    return [
        ...hits.map((finding) => ({ finding, verdict: "built-in", reason: "" })),
        ...judged.map((one) => one.verdict === "defect" && !distinct.includes(one.finding) ? { ...one, verdict: "duplicate" } : one),
    ];
}

;// CONCATENATED MODULE: ./.build/eval/schedule.js


const CASES_AT_ONCE = 3;
/**
 * Begins a case only while its own caps fit in what is left. Squeezing a review into less would keep under the cap too,
 * but would measure a review that had less room to think than a real one.
 */
async function runCases({ cases, capUsd, save }, bench, log) {
    const running = new Map();
    let usd = 0;
    const fits = (more) => usd + (0,collections/* sum */.cz)([...running.values()], (held) => held) + more <= capUsd;
    const faults = [];
    for (const [i, one] of cases.entries()) {
        const trial = await prepareTrial(one, bench, logOf(one, log));
        while (running.size >= CASES_AT_ONCE || (running.size > 0 && !fits(trial.capUsd)))
            await Promise.race(running.keys());
        if (faults.length > 0)
            break;
        if (!fits(trial.capUsd))
            return { usd, neededUsd: trial.capUsd };
        log.info(`Case ${i + 1} of ${cases.length}: ${one.id}`);
        const task = trial
            .run()
            .then((done) => {
            usd += done.usd;
            save(done.result);
        })
            .catch((error) => void faults.push(error))
            .finally(() => running.delete(task));
        running.set(task, trial.capUsd);
    }
    await Promise.all(running.keys());
    if (faults.length > 0)
        throw faults[0];
    return { usd };
}
/** Cases run side by side, so each line says whose it is. */
function logOf({ id }, log) {
    const detail = (text) => log.detail(`${id}: ${text}`);
    return { detail, info: detail, warn: (text) => log.warn(`${id}: ${text}`) };
}

;// CONCATENATED MODULE: ./.build/eval/evaluate.js
// The way of an evaluation:
//
//   cases ─▶ review ─▶ judge ─▶ save ─▶ score ─▶ report













const NO_KEY = "There is no key, so Claude was not asked and there is no score. Set ANTHROPIC_API_KEY, or show a saved run with `--report <folder>`.";
const NO_FILES = { read: async () => undefined, list: async () => [] };
/** Gives the exit code. */
async function evaluate(request) {
    const { paths, flags, shell } = request;
    if (flags.report !== undefined && paths.length > 0)
        throw new _build_failure/* Failure */.HR("Give cases or `--report`, not both.");
    // Read first, so that a mistyped folder costs nothing.
    const baseline = flags.compare === undefined ? undefined : readRun((0,external_node_path_.resolve)(shell.cwd, flags.compare));
    const run = flags.report === undefined ? await measure(request) : readRun((0,external_node_path_.resolve)(shell.cwd, flags.report));
    const style = (0,local_shell/* styleFor */.j9)(shell.out, shell);
    shell.out.write(`${runText(run, style)}\n`);
    if (baseline)
        shell.out.write(`\n${comparisonText(baseline, run, style)}\n`);
    if (run.unscored.length === 0)
        return local_shell/* EXIT */.dc.ok;
    (0,local_shell/* note */.N4)(shell, `To run what was not scored, give the same cases and options with \`--run ${run.folder}\`.`);
    return local_shell/* EXIT */.dc.failure;
}
async function measure({ paths, flags, endpoint, shell }) {
    const verbose = Boolean(flags.verbose);
    const { suite, settings } = await (0,progress/* withProgress */.E)(shell, verbose, async (log) => {
        log.info("Reading the cases");
        return { suite: await loadCases(paths, shell), settings: await (0,subject/* settingsFrom */.ms)(NO_FILES, flags, shell, log) };
    });
    if (endpoint === undefined)
        throw new _build_failure/* Failure */.HR(NO_KEY);
    const [prompts, judge] = [(0,context_prompts/* loadPrompts */.y)(), flags.judge];
    const folder = (0,external_node_path_.resolve)(shell.cwd, flags.run ?? (0,external_node_path_.join)(".eval", new Date().toISOString().replace(/[:.]/g, "-")));
    const { unscored } = begin(folder, setupOf({ suite, settings, prompts, judge, endpoint }));
    const cases = suite.cases.filter(({ id }) => unscored.some((one) => one.id === id));
    const bench = {
        prompts,
        judge,
        settingsFor: (trusted, log) => (0,subject/* settingsFrom */.ms)(trusted, flags, shell, log),
        connect(own, log) {
            const model = (0,subject/* connect */.Ng)(flags, own, shell, log);
            if (!model)
                throw new _build_failure/* Failure */.HR(NO_KEY);
            return model;
        },
    };
    (0,local_shell/* note */.N4)(shell, `Running ${(0,words/* count */.U9)(cases.length, "case")} for ${(0,words/* dollars */.E9)(flags.maxCost)} at most, and saving to ${folder}`);
    const spending = await (0,progress/* withProgress */.E)(shell, verbose, (log) => runCases({ cases, capUsd: flags.maxCost, save: (result) => saveResult(folder, result) }, bench, log));
    (0,local_shell/* note */.N4)(shell, spendingText(spending, flags.maxCost));
    return readRun(folder);
}
/** Starts a run, or opens the one in the folder if it measures the same. */
function begin(folder, setup) {
    if (!holdsRun(folder))
        startRun(folder, setup);
    const run = readRun(folder);
    const changed = differences(run.setup, setup);
    if (changed.length === 0)
        return run;
    throw new _build_failure/* Failure */.HR(`The run in ${folder} cannot be resumed, because it differs in ${changed.join(", ")}. Put back what changed, or give \`--run\` a new folder and \`--compare\` this one.`);
}
function spendingText({ usd, neededUsd }, capUsd) {
    const spent = `Spent ${(0,words/* dollars */.E9)(usd)}.`;
    if (neededUsd === undefined)
        return spent;
    return `${spent} The next case may cost up to ${(0,words/* dollars */.E9)(neededUsd)}, which could pass the cap of ${(0,words/* dollars */.E9)(capUsd)}. Raise \`--max-cost\`, or start a run with a lower \`max_cost_usd\` in \`--config\`.`;
}


/***/ })

};
