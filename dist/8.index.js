export const id = 8;
export const ids = [8];
export const modules = {

/***/ 19510:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  xo: () => (/* binding */ briefing),
  uQ: () => (/* binding */ describeChange),
  YT: () => (/* binding */ otherFiles),
  JV: () => (/* binding */ showSlices)
});

// EXTERNAL MODULE: ./.build/collections.js
var collections = __webpack_require__(53675);
// EXTERNAL MODULE: ./.build/text/words.js
var words = __webpack_require__(2837);
// EXTERNAL MODULE: ./.build/context/fence.js
var fence = __webpack_require__(24763);
// EXTERNAL MODULE: ./.build/context/guides.js
var guides = __webpack_require__(94833);
// EXTERNAL MODULE: ./.build/context/listing.js
var listing = __webpack_require__(35406);
// EXTERNAL MODULE: ./.build/diff/kinds.js
var kinds = __webpack_require__(94267);
// EXTERNAL MODULE: ./.build/diff/pieces.js
var diff_pieces = __webpack_require__(32449);
// EXTERNAL MODULE: ./.build/context/declarations.js
var declarations = __webpack_require__(38925);
// EXTERNAL MODULE: ./.build/context/repository.js
var repository = __webpack_require__(71660);
;// CONCATENATED MODULE: ./.build/context/related.js
// Code that a change does not touch and may still break: callers, references to files that moved, and tests.








const MOST_SUBJECTS = 30;
const MOST_FILES = 6;
const MOST_USES_A_FILE = 2;
const MOST_TEST_FILES = 8;
const MOST_TEST_NAMES = 12;
const CALLER_CHARACTERS = 16_000;
const TEST_CHARACTERS = 4000;
const TOO_COMMON = /^(.{0,3}|constructor|__\w+__|main|init|toString|render|default|setUp|tearDown|handler)$/;
const IMPORT = /^\s*(import|from|use|using)\b|\brequire\(/;
const COMMENT = /^\s*(\/\/|\/?\*|# )/;
const CLASS = /\b(class|module|namespace)\s/;
const TEST_NAME = /^\s*((it|test|describe)(\.\w+)?[( ]['"`]|(async )?def test|func Test|(async )?fn |(public )?void )/;
const HISTORY = /(^|\/)(changelog|changes|history|news|release)[^/]*$/i;
async function relatedCode(shown, head) {
    const subjects = [...(0,collections/* groupBy */.$z)(shown.flatMap(subjectsOf), ({ word }) => word).values()].flatMap(([first]) => first ?? []);
    const uses = await Promise.all(subjects.slice(0, MOST_SUBJECTS).map((subject) => usesOf(subject, shown, head)));
    // Every subject gets its first use shown before any gets its second.
    const inTurn = uses.flatMap((found) => found.map((use, turn) => ({ ...use, turn }))).sort((a, b) => a.turn - b.turn);
    const callers = [...(0,collections/* groupBy */.$z)(inTurn, (use) => use.path)].map(async ([path, found]) => {
        const ranges = found.map(({ line }) => (0,listing/* around */.mC)(line, (0,kinds/* isDocumentation */.xA)(path) ? 0 : 2));
        const attributes = { path, mentions: (0,collections/* unique */.Am)(found.map(({ word }) => word)).join(", ") };
        return (0,fence/* fence */.EU)("excerpt", attributes, (0,listing/* listLines */.i4)(await (0,repository/* linesAt */.R4)(head, path), ranges));
    });
    return [
        ...(0,words/* fitting */._Q)(await Promise.all(callers), CALLER_CHARACTERS),
        ...(0,words/* fitting */._Q)(await testOutlines(shown, head), TEST_CHARACTERS),
    ];
}
/** What was there before and is now changed or gone. A new name has no users that the change does not show. */
function subjectsOf({ slice, lines }) {
    const { file, pieces } = slice;
    if ((0,kinds/* isTest */.Nu)(file.path) || (0,kinds/* isDocumentation */.xA)(file.path))
        return [];
    const changed = (0,diff_pieces/* changedLines */.MA)(slice);
    const added = new Set(changed.filter(({ kind }) => kind === "added").map(({ newLine }) => newLine));
    const outer = pieces.flatMap((piece) => (0,listing/* declarationsAround */.h2)(piece, lines));
    // That a line of a class has changed says little about all who use the class.
    const altered = outer.filter(({ from }) => !added.has(from) && !CLASS.test(lines[from - 1] ?? ""));
    const removed = changed
        .filter(({ kind, text }) => kind === "removed" && !IMPORT.test(text))
        .flatMap(({ text }) => (0,declarations/* declaredName */.op)(text) ?? []);
    const gone = file.status === "removed" ? file.path : file.previousPath;
    return [
        ...(gone ? [{ word: (0,kinds/* stemOf */.Vc)(gone), home: gone, isFile: true }] : []),
        ...[...removed, ...altered.map(({ name }) => name)]
            .filter((word) => !TOO_COMMON.test(word))
            .map((word) => ({ word, home: file.path, isFile: false })),
    ].filter(({ word }) => word !== "");
}
async function usesOf({ word, home, isFile }, shown, head) {
    const holders = (await head.filesWith(word)).filter((path) => !HISTORY.test(path));
    // A name that many files hold means this declaration only near it, or where its module is named too.
    const naming = holders.length > MOST_FILES && !isFile ? new Set(await head.filesWith((0,kinds/* stemOf */.Vc)(home))) : undefined;
    const isNear = (path) => (0,kinds/* folderOf */.yS)(path) === (0,kinds/* folderOf */.yS)(home);
    const rank = (path) => ((0,kinds/* isDocumentation */.xA)(path) ? 4 : (0,kinds/* isTest */.Nu)(path) ? 2 : 0) + Number(!isNear(path));
    const paths = holders.filter((path) => !naming || naming.has(path) || isNear(path)).sort((a, b) => rank(a) - rank(b));
    const found = paths.slice(0, 2 * MOST_FILES).map(async (path) => {
        const ranges = shown.find(({ slice }) => slice.file.path === path)?.ranges ?? [];
        const isUse = isFile ? namesFile(word) : usesName(word, (0,kinds/* isDocumentation */.xA)(path));
        const isNews = (line) => !ranges.some(({ from, to }) => from <= line && line <= to);
        const uses = (await (0,repository/* linesAt */.R4)(head, path)).flatMap((text, i) => isUse(text) && isNews(i + 1) ? [{ path, line: i + 1, word }] : []);
        return uses.slice(0, MOST_USES_A_FILE);
    });
    return (await Promise.all(found))
        .filter((uses) => uses.length > 0)
        .slice(0, MOST_FILES)
        .flat();
}
function namesFile(stem) {
    const name = stem.replace(/\W/g, "\\$&");
    const pattern = new RegExp(`[/'".]${name}(?![\\w-])|\\b(from|import|mod) ${name}\\b`);
    return (line) => pattern.test(line);
}
/** A name that is also an ordinary word, such as `frame`, counts only where it is written as code. */
function usesName(word, inProse) {
    const name = word.replaceAll("$", "\\$");
    const anywhere = new RegExp(`(?<![\\w$])${name}(?![\\w$])`);
    const asCode = new RegExp(`(\\w\\.|::|[\`<(]|new )${name}(?![\\w$ ])|(?<![\\w$])${name}(\\(|\\.\\w|::| ?\\{)`);
    const called = new RegExp(`(?<![\\w$])${name}[(\`]`);
    const pattern = /^[A-Za-z][a-z]*$/.test(word) ? (inProse ? called : asCode) : anywhere;
    return (line) => pattern.test(line) && !IMPORT.test(line) && !COMMENT.test(line);
}
/** The names of the tests that exist for the changed files. */
async function testOutlines(shown, head) {
    const changed = new Set(shown.map(({ slice }) => slice.file.path));
    const sources = [...changed].filter((path) => !(0,kinds/* isTest */.Nu)(path) && !(0,kinds/* isDocumentation */.xA)(path));
    const stems = new Set(sources.map(kinds/* stemOf */.Vc));
    const folders = new Set(sources.map(kinds/* folderOf */.yS));
    const tests = (await head.paths())
        .filter((path) => (0,kinds/* isTest */.Nu)(path) && stems.has((0,kinds/* stemOf */.Vc)(path)) && !changed.has(path))
        .sort((a, b) => Number(folders.has((0,kinds/* folderOf */.yS)(b))) - Number(folders.has((0,kinds/* folderOf */.yS)(a))));
    const outlines = tests.slice(0, MOST_TEST_FILES).map(async (path) => {
        const names = (await (0,repository/* linesAt */.R4)(head, path))
            .filter((text) => TEST_NAME.test(text))
            .map((text) => text.trim().slice(0, 120));
        return names.length
            ? [(0,fence/* fence */.EU)("excerpt", { path, tests: names.length }, names.slice(0, MOST_TEST_NAMES).join("\n"))]
            : [];
    });
    return (await Promise.all(outlines)).flat();
}

;// CONCATENATED MODULE: ./.build/context/briefing.js







/** How many characters the functions around the changes may add. Past it, a file gets its hunks alone. */
const SURROUNDING_CHARACTERS = 40_000;
const DESCRIPTION_CHARACTERS = 5000;
const ISSUE_CHARACTERS = 1500;
const MOST_OTHER_FILES = 80;
/** All that the model is shown of one batch. Every lens, and the verifier, get this same text. */
async function briefing(change, slices, rules, prompts) {
    const shown = await showSlices(slices, change.head);
    const related = await relatedCode(shown, change.head);
    const packs = prompts.packs.filter((pack) => (0,guides/* applies */.B)(pack, slices, rules.length > 0));
    const companions = change.companions?.length ? (0,words/* listed */.KE)(change.companions, 10) : undefined;
    return [
        packs.length > 0 && prompts.phrase("packs", { packs: packs.map((pack) => pack.text).join("\n\n") }),
        ...rules.map(({ source = "settings", scope, text }) => (0,fence/* fence */.EU)("team_rule", { source, applies_to: scope }, text)),
        describeChange(change),
        otherFiles(change, new Set(slices.map(({ file }) => file.path))),
        ...shown.map(({ text }) => text),
        related.length > 0 && (0,fence/* fence */.EU)("related", {}, "", ...related),
        companions && (0,fence/* fence */.EU)("related", {}, prompts.phrase("companions", { paths: companions })),
    ]
        .filter(Boolean)
        .join("\n\n");
}
function describeChange({ title, description, commits, issues }) {
    // Templates leave their instructions behind in comments.
    const written = (0,words/* clip */.$Q)(description, 4 * DESCRIPTION_CHARACTERS)
        .replace(/<!--(?:(?!<!--).)*?-->/gs, "")
        .trim();
    const subjects = (0,words/* fitting */._Q)(commits.map((subject) => `* ${(0,words/* clip */.$Q)(subject, 120)}`), 2000).join("\n");
    const text = [(0,words/* clip */.$Q)(title, 300), (0,words/* clip */.$Q)(written, DESCRIPTION_CHARACTERS), subjects].filter(Boolean).join("\n\n");
    const linked = issues.map((issue) => (0,fence/* fence */.EU)("linked_issue", { number: issue.number }, (0,words/* clip */.$Q)(`${issue.title}\n\n${issue.body}`, ISSUE_CHARACTERS)));
    return (0,fence/* fence */.EU)("pull_request", {}, text, ...linked);
}
/** The changed files that are not in `shown`, by name. */
function otherFiles({ files }, shown) {
    const others = files.filter(({ path }) => !shown.has(path)).map(({ path, status }) => `${path} (${status})`);
    return others.length ? (0,fence/* fence */.EU)("other_files", {}, (0,words/* listed */.KE)(others, MOST_OTHER_FILES)) : "";
}
async function showSlices(slices, head) {
    const files = await Promise.all(slices.map((slice) => (showsWholeFile(slice) ? [] : (0,repository/* linesAt */.R4)(head, slice.file.path))));
    let room = SURROUNDING_CHARACTERS;
    return slices.map((slice, i) => {
        const lines = files[i] ?? [];
        const [bare, full] = [(0,listing/* listSlice */.tY)(slice, []), (0,listing/* listSlice */.tY)(slice, lines)];
        const extra = full.text.length - bare.text.length;
        if (extra > room)
            return { slice, lines, ...bare };
        room -= extra;
        return { slice, lines, ...full };
    });
}
function showsWholeFile({ file, pieces }) {
    const isAll = (0,collections/* sum */.cz)(pieces, (piece) => piece.lines.length) === (0,collections/* sum */.cz)(file.hunks, (hunk) => hunk.length);
    return file.status === "removed" || (isAll && file.status !== "modified");
}


/***/ }),

/***/ 38925:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   _j: () => (/* binding */ indentOf),
/* harmony export */   fD: () => (/* binding */ enclosing),
/* harmony export */   op: () => (/* binding */ declaredName)
/* harmony export */ });
// Finds declarations by their look and their indentation. That is wrong now and then, but needs no parser for each
// language, and a mistake only shows the model a few lines more or fewer.
const LOOKED_AT = 200;
const MOST_LINES_UP = 400;
const NAME = "([A-Za-z_$][\\w$]*)";
const MODIFIERS = "(?:(?:export|default|declare|public|private|protected|internal|static|final|abstract|override|async|unsafe|open|suspend|data|sealed|partial|inline|pub(?:\\(\\w+\\))?) )*";
const SHAPES = [
    `^ *${MODIFIERS}fun (?:<[^(]*?> )?(?:[\\w<>?]+\\.)?${NAME}`,
    `^ *${MODIFIERS}(?:const |enum (?=class ))?(?:function ?\\*?|defp?|fn|func|class|interface|struct|enum|trait|type|record|module|object) (?:\\([^)]*\\) |self\\.)?${NAME}`,
    `^${MODIFIERS}(?:const|let|var|val|static(?: mut)?) (?:val )?${NAME}(?= ?[:=;,]|$| [\\w.*\\[\\]]+(?: =|$))`,
    "^([A-Z][A-Z0-9_]+) ?[:=]",
    `^ *(?:const |let |var )?(?:[\\w$]+\\.)*${NAME} ?[:=] ?(?:async )?(?:function\\b|\\([^)]*\\)[^=]*=> ?\\{$)`,
    `^ *(?:public|private|protected|internal|static) [^=(]*?${NAME} ?\\(`,
    `^ *(?:[\\w$<>\\[\\],.*&:]+ ){0,4}\\*?${NAME}(?:<[^(]*>)?\\([^"'\`=]*\\)[^=;(]*\\{$`,
].map((shape) => new RegExp(shape));
const STATEMENT = /^\s*(?:if|else|for|foreach|while|switch|catch|return|throw|new|await|with|match|try|do|using|lock|synchronized|go|defer)\b/;
function declaredName(line) {
    const start = line.slice(0, LOOKED_AT).replaceAll("\t", " ").trimEnd();
    if (STATEMENT.test(start))
        return undefined;
    for (const shape of SHAPES) {
        const name = shape.exec(start)?.[1];
        if (name)
            return /^(function|func|extends)$/.test(name) ? undefined : name;
    }
    return undefined;
}
/** The innermost declaration around a line (counted from 1) that is indented by `indent`. */
function enclosing(lines, line, indent) {
    let depth = indent;
    for (let at = Math.min(line - 1, lines.length); at >= Math.max(1, line - MOST_LINES_UP) && depth > 0; at--) {
        const text = lines[at - 1] ?? "";
        if (continuesHeader(text) || indentOf(text) >= depth)
            continue;
        const name = declaredName(text);
        if (name)
            return { name, from: at, to: endOf(lines, at) };
        depth = indentOf(text);
    }
    return undefined;
}
function endOf(lines, header) {
    const depth = indentOf(lines[header - 1] ?? "");
    const last = Math.min(lines.length, header + 2 * MOST_LINES_UP);
    for (let at = header + 1; at <= last; at++) {
        const text = lines[at - 1] ?? "";
        if (!continuesHeader(text) && indentOf(text) <= depth)
            return /^\s*([})\]]|end\b)/.test(text) ? at : at - 1;
    }
    return last;
}
/** Blank, or the end of a signature that runs over several lines. */
function continuesHeader(text) {
    const bare = text.trim();
    return bare === "" || bare === "{" || (/^[)}\]]/.test(bare) && /[{:(]$/.test(bare));
}
function indentOf(text) {
    return text.length - text.trimStart().length;
}


/***/ }),

/***/ 24763:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   EU: () => (/* binding */ fence),
/* harmony export */   Jt: () => (/* binding */ disarm),
/* harmony export */   RP: () => (/* binding */ unfence)
/* harmony export */ });
// Text from a pull request is set in tags, and must not be able to close them or open others of ours.
const TAGS = [
    "pull_request",
    "linked_issue",
    "team_rule",
    "other_files",
    "changed_file",
    "excerpt",
    "related",
    "candidate",
    "thread",
    "quoted_code",
    "remark",
    "declined_before",
    "asked",
];
const OPENER = new RegExp(`<(?=\\s*(?:/\\s*)?(?:${TAGS.join("|")})(?![\\w.:-]))`, "gi");
const DISARMED = "‹";
const DISARMED_OPENER = new RegExp(OPENER.source.replace("<", DISARMED), "gi");
/** An element around untrusted text. `children` are elements already. */
function fence(tag, attributes, text, ...children) {
    const written = Object.entries(attributes).flatMap(([name, value]) => value === undefined ? [] : ` ${name}="${String(value).replace(/["<>\n\r]/g, encodeURIComponent)}"`);
    return [`<${tag}${written.join("")}>`, disarm(text), ...children, `</${tag}>`].filter(Boolean).join("\n");
}
function disarm(text) {
    return text.replace(OPENER, DISARMED);
}
/** Gives back the real text of code that the model copied out of a fence. */
function unfence(text) {
    return text.replace(DISARMED_OPENER, "<");
}


/***/ }),

/***/ 94833:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ applies)
/* harmony export */ });
/* harmony import */ var _diff_kinds_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(94267);
/* harmony import */ var _text_globs_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(71223);


/** A line is searched this far, which keeps a careless pattern from taking long on a huge one. */
const SEARCHED_CHARACTERS = 500;
/** Whether a lens or a rule pack is called for by these files. */
function applies(guide, slices, hasRules) {
    if (guide.needs === "rules" && !hasRules)
        return false;
    const { contains } = guide;
    const covers = (0,_text_globs_js__WEBPACK_IMPORTED_MODULE_1__/* .globMatcher */ .f)(guide.paths ?? []);
    return slices.some(({ file }) => {
        if (!covers(file.path))
            return false;
        if (guide.needs === "source" && ((0,_diff_kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .isTest */ .Nu)(file.path) || (0,_diff_kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .isDocumentation */ .xA)(file.path)))
            return false;
        if (!contains || contains.test(file.path))
            return true;
        return file.hunks.some((hunk) => hunk.some(({ text }) => contains.test(text.slice(0, SEARCHED_CHARACTERS))));
    });
}


/***/ }),

/***/ 35406:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   h2: () => (/* binding */ declarationsAround),
/* harmony export */   i4: () => (/* binding */ listLines),
/* harmony export */   mC: () => (/* binding */ around),
/* harmony export */   tY: () => (/* binding */ listSlice)
/* harmony export */ });
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(53675);
/* harmony import */ var _diff_pieces_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(32449);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2837);
/* harmony import */ var _declarations_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(38925);
/* harmony import */ var _fence_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(24763);





const MARGIN = 3;
/** Of a longer function, the signature and the lines near the change are shown. */
const LONGEST_FUNCTION = 100;
const LONGEST_OUTER = 50;
const MOST_LEVELS = 3;
const WIDE_MARGIN = 15;
const LONGEST_UNCHANGED_LINE = 300;
const SIGNS = { added: "+", removed: "-", context: " " };
/** A numbered diff of a slice. Given the file's lines at head, it takes in the functions around the change. */
function listSlice(slice, lines) {
    const { file } = slice;
    const ranges = merge(slice.pieces.flatMap((piece) => rangesFor(piece, lines)));
    const inDiff = new Map(file.hunks.flat().flatMap((line) => (line.kind === "removed" ? [] : [[line.newLine, line]])));
    const removedBefore = (0,_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .groupBy */ .$z)((0,_diff_pieces_js__WEBPACK_IMPORTED_MODULE_0__/* .changedLines */ .MA)(slice).filter(({ kind }) => kind === "removed"), (line) => line.newLine);
    const rowsAt = (at) => {
        const text = lines[at - 1];
        const line = inDiff.get(at) ?? (text === undefined ? [] : { kind: "context", text, oldLine: 0, newLine: at });
        return (removedBefore.get(at) ?? []).concat(line).map(row);
    };
    const body = ranges.map((range) => numbersIn(range).flatMap(rowsAt).join("\n")).join("\n⋮\n");
    return {
        text: (0,_fence_js__WEBPACK_IMPORTED_MODULE_2__/* .fence */ .EU)("changed_file", { path: file.path, status: file.status, was: file.previousPath }, body),
        ranges,
    };
}
/** Numbered lines of a file that the change leaves as they are. */
function listLines(lines, ranges) {
    const rowsOf = ({ from, to }) => lines.slice(from - 1, to).map((text, i) => row({ kind: "context", text, oldLine: 0, newLine: from + i }));
    return merge(ranges)
        .map((range) => rowsOf(range).join("\n"))
        .join("\n⋮\n");
}
function around(line, margin) {
    return { from: Math.max(1, line - margin), to: line + margin };
}
/** The declarations that a piece lies in, innermost first. */
function declarationsAround(piece, lines) {
    const first = piece.lines.find(({ text }) => text.trim() !== "");
    const found = [];
    let next = first && (0,_declarations_js__WEBPACK_IMPORTED_MODULE_1__/* .enclosing */ .fD)(lines, first.newLine, (0,_declarations_js__WEBPACK_IMPORTED_MODULE_1__/* .indentOf */ ._j)(first.text));
    while (next && found.length < MOST_LEVELS) {
        found.push(next);
        next = (0,_declarations_js__WEBPACK_IMPORTED_MODULE_1__/* .enclosing */ .fD)(lines, next.from, (0,_declarations_js__WEBPACK_IMPORTED_MODULE_1__/* .indentOf */ ._j)(lines[next.from - 1] ?? ""));
    }
    return found;
}
function rangesFor(piece, lines) {
    const [first, last] = [piece.lines[0], piece.lines.at(-1)];
    if (!first || !last)
        return [];
    const near = (margin) => ({ from: Math.max(1, first.newLine - margin), to: last.newLine + margin });
    const declarations = declarationsAround(piece, lines);
    // A short callback makes sense only within the function that holds it.
    const declaration = declarations.findLast(({ from, to }) => to - from < LONGEST_OUTER) ?? declarations[0];
    if (!declaration)
        return [near(MARGIN)];
    if (declaration.to - declaration.from < LONGEST_FUNCTION)
        return [near(MARGIN), declaration];
    return [near(WIDE_MARGIN), { from: declaration.from, to: declaration.from + MARGIN }];
}
function row({ kind, text, oldLine, newLine }) {
    const shown = kind === "context" ? (0,_text_words_js__WEBPACK_IMPORTED_MODULE_4__/* .clip */ .$Q)(text, LONGEST_UNCHANGED_LINE) : text;
    return `${kind === "removed" ? oldLine : newLine} ${SIGNS[kind]} ${shown}`.trimEnd();
}
function merge(ranges) {
    const merged = [];
    for (const { from, to } of ranges.toSorted((a, b) => a.from - b.from)) {
        const last = merged.at(-1);
        if (last && from <= last.to + 1)
            merged[merged.length - 1] = { from: last.from, to: Math.max(last.to, to) };
        else
            merged.push({ from, to });
    }
    return merged;
}
function numbersIn({ from, to }) {
    return Array.from({ length: to - from + 1 }, (_, i) => from + i);
}


/***/ }),

/***/ 23641:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   y: () => (/* binding */ loadPrompts)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(81469);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(961);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(37428);
/* harmony import */ var _failure_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(48428);
/* harmony import */ var _home_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(50787);
/* harmony import */ var _text_decode_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(36460);
/* harmony import */ var _text_front_matter_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(99809);
/* harmony import */ var _vocabulary_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(75668);








const TEXTS = [
    "ground-rules",
    "base",
    "tasks/find",
    "tasks/verify",
    "tasks/audit",
    "tasks/answer",
    "tasks/judge",
];
const guideFields = zod__WEBPACK_IMPORTED_MODULE_5__/* .strictObject */ .rej({
    paths: zod__WEBPACK_IMPORTED_MODULE_5__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_5__/* .string */ .YjP()).optional(),
    contains: zod__WEBPACK_IMPORTED_MODULE_5__/* .string */ .YjP()
        .transform((source) => new RegExp(source))
        .optional(),
    needs: zod__WEBPACK_IMPORTED_MODULE_5__/* ["enum"] */ .k5n(["source", "rules"]).optional(),
});
const reviewFields = zod__WEBPACK_IMPORTED_MODULE_5__/* .strictObject */ .rej({ calls: zod__WEBPACK_IMPORTED_MODULE_5__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_5__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_5__/* .string */ .YjP()).min(1)).min(1) });
/** Reads every file at once, so that a broken one fails the run before anything is spent. */
function loadPrompts(folder = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(_home_js__WEBPACK_IMPORTED_MODULE_2__/* .HOME */ .y, "prompts")) {
    const open = (name, use) => {
        try {
            const page = (0,_text_front_matter_js__WEBPACK_IMPORTED_MODULE_4__/* .readPage */ .S)((0,_text_decode_js__WEBPACK_IMPORTED_MODULE_3__/* .decodeText */ .g)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, `${name}.md`))) ?? "");
            if (!page.body)
                throw new Error("it is empty");
            return use(page);
        }
        catch (error) {
            throw error instanceof _failure_js__WEBPACK_IMPORTED_MODULE_6__/* .Failure */ .HR ? error : unusable(`${name}.md`, error);
        }
    };
    const guide = (kind, name) => open(`${kind}/${name}`, ({ fields, body }) => ({ name, text: body, ...guideFields.parse(fields) }));
    const review = (type) => open(`reviews/${type}`, ({ fields, body }) => ({
        text: body,
        calls: reviewFields.parse(fields).calls.map((names) => names.map((name) => guide("lenses", name))),
    }));
    const texts = new Map(TEXTS.map((name) => [name, open(name, ({ body }) => body)]));
    const [tool, phrase] = [open("tools", sections("tools.md")), open("phrases", sections("phrases.md"))];
    return {
        reviews: Object.fromEntries(_vocabulary_js__WEBPACK_IMPORTED_MODULE_7__/* .REVIEW_TYPES */ .VR.map((type) => [type, review(type)])),
        seams: guide("lenses", "seams"),
        packs: packNames(folder).map((name) => guide("packs", name)),
        text: (name, values) => fill(texts.get(name) ?? "", values),
        tool,
        phrase: (name, values) => fill(phrase(name), values),
    };
}
function packNames(folder) {
    try {
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, "packs"))
            .flatMap((file) => /^(.+)\.md$/.exec(file)?.[1] ?? [])
            .sort();
    }
    catch (error) {
        throw unusable("packs", error);
    }
}
function sections(file) {
    return ({ body }) => {
        const parts = body.split(/^## /m).map((part) => part.split("\n"));
        const texts = new Map(parts.map(([name = "", ...lines]) => [name.trim(), lines.join("\n").trim()]));
        return (name) => {
            const text = texts.get(name);
            if (!text)
                throw unusable(file, `it has no section "${name}"`);
            return text;
        };
    };
}
function fill(template, values = {}) {
    // A value that is empty takes its paragraph's break with it.
    return template.replace(/\{\{(\w+)\}\}(\n\n)?/g, (whole, name, gap = "") => values[name] === undefined ? whole : values[name] === "" ? "" : `${values[name]}${gap}`);
}
function unusable(file, error) {
    const missing = error instanceof Error && "code" in error && error.code === "ENOENT";
    const cause = missing ? "it is missing" : error instanceof zod__WEBPACK_IMPORTED_MODULE_8__/* .ZodError */ .G ? zod__WEBPACK_IMPORTED_MODULE_9__/* .prettifyError */ .S1(error) : (0,_failure_js__WEBPACK_IMPORTED_MODULE_6__/* .messageOf */ .bD)(error);
    return new _failure_js__WEBPACK_IMPORTED_MODULE_6__/* .Failure */ .HR(`The prompt file prompts/${file} cannot be used: ${cause}. Restore it in claude-review's own repository.`);
}


/***/ }),

/***/ 71660:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R4: () => (/* binding */ linesAt),
/* harmony export */   ah: () => (/* binding */ guard),
/* harmony export */   rz: () => (/* binding */ insideRepository)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(53675);
/* harmony import */ var _diff_ignore_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(85876);
/* harmony import */ var _text_decode_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(36460);
/* harmony import */ var _text_secrets_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(17593);





/** The part of a repository that the model may see: nothing outside it, nothing ignored, and no secrets. */
function guard(repository, ignore) {
    const [isIgnored, withheld] = [(0,_diff_ignore_js__WEBPACK_IMPORTED_MODULE_1__/* .ignoreRule */ .Z2)(ignore), (0,_diff_ignore_js__WEBPACK_IMPORTED_MODULE_1__/* .gitignore */ .ZO)(ignore)];
    const worthSearching = (0,_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .memoised */ .QC)((path) => !isIgnored(path));
    const read = (0,_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .memoised */ .QC)(async (path) => {
        const text = (0,_text_secrets_js__WEBPACK_IMPORTED_MODULE_3__/* .holdsSecrets */ .YU)(path) || withheld.ignores(path) ? undefined : await repository.read(path);
        return text === undefined ? undefined : (0,_text_secrets_js__WEBPACK_IMPORTED_MODULE_3__/* .redact */ .E$)(text, path);
    });
    return {
        read: async (given) => {
            const path = insideRepository(given);
            return path === undefined ? undefined : read(path);
        },
        filesWith: async (text) => (await repository.filesWith(text)).filter(worthSearching),
        paths: async () => (await repository.paths()).filter(worthSearching),
        isPartial: repository.isPartial,
    };
}
/** A path in its plain form, or undefined if it leads out of the repository or into git's own files. */
function insideRepository(given) {
    const path = node_path__WEBPACK_IMPORTED_MODULE_0__.posix.normalize(given).replace(/(?<=.)\/$/, "");
    const leaves = /^([/~]|[a-z]:[\\/])|\0/i.test(path) || path.split(/[\\/]/).some((part) => /^\.(\.|git)?$/i.test(part));
    return leaves ? undefined : path;
}
async function linesAt(head, path) {
    return (0,_text_decode_js__WEBPACK_IMPORTED_MODULE_2__/* .linesOf */ .D)((await head.read(path)) ?? "");
}


/***/ }),

/***/ 6039:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ quotedRows),
/* harmony export */   t: () => (/* binding */ findAnchor)
/* harmony export */ });
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(53675);
/* harmony import */ var _text_decode_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(36460);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2837);
/* harmony import */ var _file_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(25748);




/** A part of a line must be this long to count as a quote of it. */
const SHORTEST_PART = 6;
const MOST_ROWS = 100;
/**
 * Finds where a quote stands. Models miscount, so `near` only breaks ties: changed lines come first, added before
 * removed, then the rest of the diff, then the rest of the file. A quote that is nowhere gives undefined.
 */
function findAnchor(quote, near, file, textAtHead) {
    const runs = runsOf(file, textAtHead);
    const rows = quotedRows(quote);
    const anchor = anchorOf(runs, rows.slice(0, MOST_ROWS), near);
    return anchor && rows.length > MOST_ROWS ? { ...anchor, whole: false } : anchor;
}
function anchorOf(runs, rows, near) {
    const spellings = [rows.map(_text_words_js__WEBPACK_IMPORTED_MODULE_1__/* .oneLine */ .TN), rows.map((row) => (0,_text_words_js__WEBPACK_IMPORTED_MODULE_1__/* .oneLine */ .TN)(row.replace(/^ *(?:\d+ *)?[-+|] ?|^ *\d+ /, "")))];
    for (const wanted of spellings) {
        const anchor = best(matches(runs, wanted), near);
        if (anchor?.inDiff)
            return anchor;
        const scattered = wanted.length > 1 ? scatteredAnchor(runs, wanted, near) : undefined;
        if (scattered?.inDiff || anchor || scattered)
            return scattered?.inDiff ? scattered : (anchor ?? scattered);
    }
    return undefined;
}
/** A quote's lines, without blank ones around them. */
function quotedRows(quote) {
    const rows = quote.split(/\r?\n/);
    const filled = (row) => row.trim() !== "";
    return rows.some(filled) ? rows.slice(rows.findIndex(filled), rows.findLastIndex(filled) + 1) : [];
}
function runsOf(file, textAtHead) {
    const row = (number, text, changed) => ({
        number,
        text,
        plain: (0,_text_words_js__WEBPACK_IMPORTED_MODULE_1__/* .oneLine */ .TN)(text),
        changed,
    });
    const inDiff = (side, numberOf) => (file?.hunks ?? []).map((hunk) => ({
        side,
        inDiff: true,
        rows: (0,_file_js__WEBPACK_IMPORTED_MODULE_2__/* .sideOf */ .Jh)(hunk, side).map((line) => row(numberOf(line), line.text, line.kind !== "context")),
    }));
    return [
        ...inDiff("RIGHT", (line) => line.newLine),
        ...inDiff("LEFT", (line) => line.oldLine),
        { side: "RIGHT", inDiff: false, rows: (0,_text_decode_js__WEBPACK_IMPORTED_MODULE_0__/* .linesOf */ .D)(textAtHead ?? "").map((text, i) => row(i + 1, text, false)) },
    ];
}
function matches(runs, wanted) {
    if (wanted.join("") === "")
        return [];
    const fits = (row, part) => row !== undefined && (row.plain === part || (part.length >= SHORTEST_PART && row.plain.includes(part)));
    return runs.flatMap((run) => run.rows.flatMap((_, start) => {
        if (!wanted.every((part, i) => fits(run.rows[start + i], part)))
            return [];
        const rows = run.rows.slice(start, start + wanted.length);
        if (run.side === "LEFT" && !rows.some((row) => row.changed))
            return [];
        return [{ run, rows, exact: rows.every((row, i) => row.plain === wanted[i]) }];
    }));
}
function best(found, near) {
    const rank = ({ run, rows, exact }) => {
        if (!rows.some((row) => row.changed))
            return (run.inDiff ? 4 : 6) + Number(!exact);
        return (exact ? 0 : 2) + Number(run.side === "LEFT");
    };
    const distance = ({ rows }) => Math.abs((rows[0]?.number ?? 0) - near);
    const [match] = found.toSorted((a, b) => rank(a) - rank(b) || distance(a) - distance(b));
    if (!match)
        return undefined;
    const { side, inDiff } = match.run;
    // GitHub takes only removed lines on the left.
    const rows = side === "LEFT" ? firstChangedRun(match.rows) : match.rows;
    return { side, inDiff, line: rows[0]?.number ?? near, lines: rows.map((row) => row.text), whole: true };
}
function firstChangedRun(rows) {
    const rest = rows.slice(rows.findIndex((row) => row.changed));
    const end = rest.findIndex((row) => !row.changed);
    return end < 0 ? rest : rest.slice(0, end);
}
/** For a quote that skips lines, mixes both sides, or runs past the end of a hunk. */
function scatteredAnchor(runs, wanted, near) {
    const isEllipsis = (row) => !/\w/.test(row) && /\.\.\.|…/.test(row);
    const telling = (0,_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .unique */ .Am)(wanted).filter((row) => row.length >= SHORTEST_PART && !isEllipsis(row));
    const found = telling.map((row) => matches(runs, [row]));
    if (found.some((places) => places.length === 0))
        return undefined;
    const anchor = best(found.flat(), near);
    return anchor && { ...anchor, whole: false };
}


/***/ }),

/***/ 25748:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Jh: () => (/* binding */ sideOf),
/* harmony export */   b6: () => (/* binding */ textOf),
/* harmony export */   hl: () => (/* binding */ linesIn)
/* harmony export */ });
/** The lines of a hunk as they stand before (LEFT) or after (RIGHT) the change. */
function sideOf(hunk, side) {
    const hidden = side === "RIGHT" ? "removed" : "added";
    return hunk.filter((line) => line.kind !== hidden);
}
function textOf(lines) {
    return lines.map((line) => line.text).join("\n");
}
function linesIn(file, kind) {
    return file.hunks.flat().filter((line) => line.kind === kind);
}


/***/ }),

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

/***/ 32449:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AG: () => (/* binding */ wholeSlice),
/* harmony export */   Ds: () => (/* binding */ unreadOf),
/* harmony export */   Ip: () => (/* binding */ markRead),
/* harmony export */   MA: () => (/* binding */ changedLines),
/* harmony export */   UX: () => (/* binding */ idsOf),
/* harmony export */   iA: () => (/* binding */ patchMark)
/* harmony export */ });
/* harmony import */ var _text_digest_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(56614);

const USUAL_LINES = 16;
const MOST_LINES = 64;
function wholeSlice(file) {
    const seen = new Set();
    const distinct = (id, at) => (seen.has(id) ? (0,_text_digest_js__WEBPACK_IMPORTED_MODULE_0__/* .digest */ .b)(id, at) : id);
    const pieces = file.hunks.flatMap(cut).map(({ lines, around }, at) => {
        const id = distinct((0,_text_digest_js__WEBPACK_IMPORTED_MODULE_0__/* .digest */ .b)(file.path, around, lines.map(({ kind, text }) => kind[0] + text)), at);
        seen.add(id);
        return { id, lines };
    });
    // A rename, or a new empty file, is a change without lines.
    return {
        file,
        pieces: pieces.length ? pieces : [{ id: (0,_text_digest_js__WEBPACK_IMPORTED_MODULE_0__/* .digest */ .b)(file.path, file.previousPath, file.status), lines: [] }],
    };
}
/** Cuts where a line's own text says so. An edit then changes one piece, and does not shift all that follow. */
function cut(hunk) {
    const pieces = [];
    let start = 0;
    for (const [i, line] of hunk.entries()) {
        if (line.kind === "context")
            start = i + 1;
        else if ((hunk[i + 1]?.kind ?? "context") === "context" || i - start + 1 === MOST_LINES || endsPiece(line.text)) {
            pieces.push({ lines: hunk.slice(start, i + 1), around: [hunk[start - 1]?.text, hunk[i + 1]?.text] });
            start = i + 1;
        }
    }
    return pieces;
}
function endsPiece(text) {
    // Blank lines and lone brackets are too common to cut at.
    if (text.trim().length < 4)
        return false;
    let hash = 0;
    for (let i = 0; i < text.length; i++)
        hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193);
    return (hash >>> 16) % USUAL_LINES === 0;
}
/** A file of one piece goes by that piece's id, which then still counts when the file gains another. */
function fileMark({ pieces }) {
    const [first, second] = pieces;
    return first && !second ? first.id : (0,_text_digest_js__WEBPACK_IMPORTED_MODULE_0__/* .digest */ .b)(pieces.map((piece) => piece.id));
}
/** Names a whole patch by its content. */
function patchMark(slices) {
    return (0,_text_digest_js__WEBPACK_IMPORTED_MODULE_0__/* .digest */ .b)(slices.map(fileMark).sort());
}
function unreadOf(slices, marks) {
    const read = new Set([...marks.files, ...marks.pieces]);
    return slices
        .filter((slice) => !read.has(fileMark(slice)))
        .map((slice) => ({ file: slice.file, pieces: slice.pieces.filter((piece) => !read.has(piece.id)) }))
        .filter((slice) => slice.pieces.length > 0);
}
/** The marks after a run has read the pieces in `read`. Marks of what has left the patch are dropped. */
function markRead(slices, before, read) {
    const unread = new Set(idsOf(unreadOf(slices, before)).filter((id) => !read.has(id)));
    return {
        files: slices.filter((slice) => !slice.pieces.some((piece) => unread.has(piece.id))).map(fileMark),
        pieces: idsOf(slices.filter((slice) => slice.pieces.length > 1)).filter((id) => !unread.has(id)),
    };
}
function idsOf(slices) {
    return slices.flatMap((slice) => slice.pieces.map((piece) => piece.id));
}
function changedLines(slice) {
    return slice.pieces.flatMap((piece) => piece.lines);
}


/***/ }),

/***/ 50787:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   y: () => (/* binding */ HOME)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);

/** The folder that holds prompts/ and examples/. Both src/ and dist/ lie directly below it. */
const HOME = (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(import.meta.dirname, "..");


/***/ }),

/***/ 29942:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  i: () => (/* binding */ prepare),
  N: () => (/* binding */ review)
});

// EXTERNAL MODULE: ./.build/context/prompts.js
var context_prompts = __webpack_require__(23641);
// EXTERNAL MODULE: ./.build/review/candidates.js
var review_candidates = __webpack_require__(35693);
// EXTERNAL MODULE: ./.build/collections.js
var collections = __webpack_require__(53675);
// EXTERNAL MODULE: ./.build/context/guides.js
var guides = __webpack_require__(94833);
// EXTERNAL MODULE: ./.build/cost/budget.js
var budget = __webpack_require__(16841);
// EXTERNAL MODULE: ./.build/cost/prices.js
var prices = __webpack_require__(19790);
// EXTERNAL MODULE: ./.build/text/words.js
var words = __webpack_require__(2837);
// EXTERNAL MODULE: ./.build/review/batches.js
var review_batches = __webpack_require__(13587);
// EXTERNAL MODULE: ./.build/review/lenses.js
var review_lenses = __webpack_require__(89487);
// EXTERNAL MODULE: ./.build/diff/kinds.js
var kinds = __webpack_require__(94267);
;// CONCATENATED MODULE: ./.build/review/route.js



const QUICK_BELOW_LINES = 50;
const DEEP_ABOVE_LINES = 1000;
/** Chooses the review and the model for what is due. */
function route(due, asked, { models }) {
    const lines = (0,review_batches/* lineCount */.IC)(due);
    const size = `${(0,words/* count */.U9)(lines, "changed line")} in ${(0,words/* count */.U9)(due.length, "file")}`;
    const sensitive = due.find(({ file }) => (0,kinds/* isSensitive */.tV)(file.path) || (0,kinds/* isSensitive */.tV)(file.previousPath ?? ""));
    const isSmall = lines < QUICK_BELOW_LINES;
    const type = asked !== "auto" ? asked : isSmall && !sensitive ? "quick" : "comprehensive";
    const isDeep = type === "security" || lines > DEEP_ABOVE_LINES;
    const cause = asked !== "auto" ? ", as asked" : isSmall && sensitive ? `, and ${sensitive.file.path} is sensitive` : "";
    return {
        type,
        model: type === "quick" ? models.quick : isDeep ? models.deep : models.standard,
        routing: size + cause,
    };
}

;// CONCATENATED MODULE: ./.build/review/plan.js








/** The model could take far more, and would then look less closely at each line. */
const BATCH_CHARACTERS = 80_000;
const SMALLEST_BATCH_CHARACTERS = 8000;
const RULE_CHARACTERS = 60_000;
/** What estimates assume: the prompts and related code around a diff, and the thinking and answer of one call. */
const OVERHEAD_CHARACTERS = 18_000;
const OUTPUT_TOKENS = 2500;
const NOT_YET = "They have not been reviewed yet. The next push or request reads them.";
const NO_LENS = "Every lens of this review is switched off for them. Switch one on under `lenses`, or list them under `ignore`.";
const LONG_RULES = `The rules that apply are longer than ${RULE_CHARACTERS.toLocaleString("en-US")} characters, so the last are cut short. Shorten them, or give them \`paths\`.`;
function planReview(survey, order, settings, prompts) {
    const { due } = survey;
    const { type, model, routing } = route(due, order.type, settings);
    const plan = { ...survey, order, type: undefined, model, routing, batches: [], warnings: [] };
    if (due.length === 0)
        return plan;
    if (order.reads === "nothing")
        return { ...plan, gaps: [...survey.gaps, gap(due, NOT_YET)] };
    const price = (0,prices/* priceOf */.xx)(model, settings);
    const toBatch = (slices, lenses) => {
        const rules = withinLimit(survey.rules.filter((rule) => slices.some(({ file }) => rule.covers(file.path))));
        const calls = lenses
            .map((call) => call.filter((lens) => (0,guides/* applies */.B)(lens, slices, rules.length > 0)))
            .filter((call) => call.length > 0);
        return { slices, rules, calls, estimateUsd: estimate(slices, rules, calls.length, price) };
    };
    const size = batchSize(settings, price);
    const packed = (0,review_batches/* pack */.qq)(due, size);
    const lenses = (0,review_lenses/* lensesFor */.e)(type, prompts, settings);
    const batches = packed.map((slices) => toBatch(slices, lenses));
    const seams = (0,review_batches/* seamsBetween */.gF)(packed, size / 3);
    const unseen = batches.filter(({ calls }) => calls.length === 0).flatMap(({ slices }) => slices);
    return {
        ...plan,
        type,
        batches: [
            ...batches.filter(({ calls }) => calls.length > 0),
            ...(seams.length ? [toBatch(seams, [[prompts.seams]])] : []),
        ],
        gaps: unseen.length ? [...survey.gaps, gap(unseen, NO_LENS)] : survey.gaps,
        warnings: [
            ...(0,review_lenses/* lensWarnings */.o)(prompts, settings),
            ...((0,prices/* knownPrice */.XN)(model, settings)
                ? []
                : [`The price of ${model} is not known, so it counts as the dearest model. State it under \`prices\`.`]),
            ...(batches.some(({ rules }) => (0,collections/* sum */.cz)(rules, ({ text }) => text.length) >= RULE_CHARACTERS) ? [LONG_RULES] : []),
        ],
    };
}
/** Says what the run is about to do. */
function announce({ type, model, routing, warnings }, hasModel, log) {
    for (const warning of warnings)
        log.warn(warning);
    if (type && hasModel)
        log.info(`Starting a ${type} review with ${model}: ${routing}`);
}
function gap(slices, reason) {
    return { paths: (0,collections/* unique */.Am)(slices.map(({ file }) => file.path)), reason };
}
/** Under a low cap, batches shrink until one fits with room to spare, so that every run gets somewhere. */
function batchSize({ max_cost_usd }, price) {
    const tokens = (max_cost_usd * budget/* FINDING_SHARE */.O9) / 5 / (0,prices/* costOf */.ho)(price, { cacheWrite: 1 });
    return Math.max(SMALLEST_BATCH_CHARACTERS, Math.min(BATCH_CHARACTERS, tokens * prices/* CHARACTERS_PER_TOKEN */.vS));
}
function estimate(slices, rules, calls, price) {
    const characters = OVERHEAD_CHARACTERS + (0,collections/* sum */.cz)(slices, review_batches/* sizeOf */.$d) + (0,collections/* sum */.cz)(rules, ({ text }) => text.length);
    const tokens = characters / prices/* CHARACTERS_PER_TOKEN */.vS;
    // The first lens writes the prefix to the cache. The others, and the verifier, read it.
    return ((0,prices/* costOf */.ho)(price, { cacheWrite: tokens, output: OUTPUT_TOKENS }) +
        calls * (0,prices/* costOf */.ho)(price, { cacheRead: tokens, output: OUTPUT_TOKENS }));
}
/** CLAUDE.md and AGENTS.md often hold the same text. */
function withinLimit(rules) {
    let room = RULE_CHARACTERS;
    return rules.flatMap((rule, i) => {
        const repeats = rules.slice(0, i).some(({ text, scope }) => text === rule.text && (!scope || scope === rule.scope));
        if (repeats || room <= 0)
            return [];
        const text = (0,words/* clip */.$Q)(rule.text, room);
        room -= text.length;
        return [{ ...rule, text }];
    });
}

// EXTERNAL MODULE: ./.build/review/read.js + 2 modules
var read = __webpack_require__(86234);
// EXTERNAL MODULE: ./.build/diff/pieces.js
var pieces = __webpack_require__(32449);
// EXTERNAL MODULE: ./.build/vocabulary.js
var vocabulary = __webpack_require__(75668);
// EXTERNAL MODULE: ./.build/review/model.js
var model = __webpack_require__(10566);
;// CONCATENATED MODULE: ./.build/review/overview.js


const MOST_CALLOUTS = 8;
/** The first report is of the riskiest batch, through its main lens. */
function overviewOf(reports, scored) {
    const [lead] = reports;
    if (!lead)
        return undefined;
    const scores = (0,collections/* groupBy */.$z)(scored ? reports.flatMap((report) => report.scores ?? []) : [], ({ aspect }) => aspect);
    return {
        summary: (0,words/* clip */.$Q)(lead.summary.trim(), 800),
        callouts: distinct(reports.flatMap((report) => report.callouts ?? []).map(({ kind, text }) => ({ kind, text: overview_short(text) }))),
        // A change is as good as its weakest batch.
        scores: [...scores].map(([aspect, given]) => ({
            aspect,
            score: Math.round(Math.min(...given.map(({ score }) => score))),
        })),
        checked: firstOfEach(reports.map(({ lenses, checked = "" }) => ({ lenses, text: overview_short(checked) }))),
    };
}
/** Adds a round that did not read the whole change in general to what earlier rounds said. */
function extend(before, round, isNewer) {
    return {
        summary: before.summary,
        latest: isNewer && round.summary !== before.summary ? round.summary : before.latest,
        callouts: distinct([...before.callouts, ...round.callouts]),
        scores: before.scores,
        checked: firstOfEach([...round.checked, ...before.checked]),
    };
}
function distinct(callouts) {
    const texts = (0,collections/* unique */.Am)(callouts.map(({ text }) => text))
        .filter(Boolean)
        .slice(0, MOST_CALLOUTS);
    return texts.flatMap((text) => callouts.find((callout) => callout.text === text) ?? []);
}
function firstOfEach(checked) {
    return [...(0,collections/* groupBy */.$z)(checked, ({ lenses }) => lenses[0]).values()].flatMap(([first]) => first ?? []);
}
function overview_short(text) {
    return (0,words/* clip */.$Q)((0,words/* oneLine */.TN)(text), 300);
}

;// CONCATENATED MODULE: ./.build/review/result.js






/** Going on with a patch that a cap or a fault cut short is still the same round. */
function roundOf({ order, patch }, state) {
    if (order.reads !== "unread")
        return undefined;
    return state.patch === patch ? state.rounds : state.rounds + 1;
}
/** Sums up the readings: what was found, what was read, and what was not. */
function takeStock(plan, readings, hits, state, settings) {
    const judged = readings.flatMap((reading) => reading.judged);
    const verified = judged.flatMap(({ finding, verdict, reason }) => {
        if (verdict === "rejected" || verdict === "duplicate" || !(0,vocabulary/* atLeast */.jZ)(finding.severity, settings.min_severity))
            return [];
        // What the verifier could not settle is the question.
        return [
            {
                kind: verdict,
                finding: verdict === "question" ? { ...finding, body: `${finding.body}\n\n${reason}` } : finding,
            },
        ];
    });
    const faults = readings.flatMap(({ slices, faults }) => faults.map((fault) => ({ ...fault, slices })));
    const byReason = (0,collections/* groupBy */.$z)(faults, ({ step, failure }) => step ? `${step} failed. ${failure.message}` : failure.message);
    const gaps = [
        ...plan.gaps,
        ...[...byReason].map(([reason, alike]) => gap(alike.flatMap(({ slices }) => slices), reason)),
    ];
    const unread = new Set(gaps.flatMap(({ paths }) => paths));
    const error = faults.find(({ failure }) => !(failure instanceof model/* ModelFailure */.c && failure.kind === "limit"));
    return {
        found: [...hits.map((finding) => ({ kind: "defect", finding })), ...verified],
        judged,
        read: (0,collections/* unique */.Am)(readings.flatMap(({ slices }) => slices.map(({ file }) => file.path))).filter((path) => !unread.has(path)),
        gaps,
        failure: readings.some(({ reports }) => reports.length > 0) ? undefined : error?.failure.message,
        progress: progressAfter(plan, readings, state),
    };
}
function progressAfter(plan, readings, state) {
    const { order, type } = plan;
    const idsWhere = (failed) => (0,pieces/* idsOf */.UX)(readings.filter(({ faults }) => faults.length > 0 === failed).flatMap(({ slices }) => slices));
    // A piece on a seam is in two batches, and needs both.
    const failed = new Set(idsWhere(true));
    const isGeneral = order.reads === "unread" || type === "comprehensive";
    const read = new Set(isGeneral ? idsWhere(false).filter((id) => !failed.has(id)) : []);
    const round = overviewOf(readings.flatMap(({ reports }) => reports), type === "comprehensive");
    const isWhole = isGeneral && (order.reads === "everything" || state.read.files.length + state.read.pieces.length === 0);
    const counted = read.size > 0 ? roundOf(plan, state) : undefined;
    return {
        patch: counted ? plan.patch : state.patch,
        rounds: counted ?? state.rounds,
        read: (0,pieces/* markRead */.Ip)(plan.all, state.read, read),
        overview: round && state.overview && !isWhole ? extend(state.overview, round, isGeneral) : (round ?? state.overview),
    };
}

// EXTERNAL MODULE: ./.build/review/screen.js + 7 modules
var screen = __webpack_require__(45198);
// EXTERNAL MODULE: ./.build/review/finding.js
var review_finding = __webpack_require__(53206);
// EXTERNAL MODULE: ./.build/threads/follow.js
var follow = __webpack_require__(46355);
// EXTERNAL MODULE: ./.build/threads/match.js + 1 modules
var match = __webpack_require__(2613);
// EXTERNAL MODULE: ./.build/threads/reconcile.js
var reconcile = __webpack_require__(24152);
;// CONCATENATED MODULE: ./.build/threads/said.js





const CHARACTERS = 900;
function whatWasSaid({ threads, others, audits, hits, files }) {
    const standsForIt = (thread) => {
        const audit = audits.get(thread.id);
        // The same mistake made again after a fix is news, and so is a question that has become a certainty.
        return audit?.state === "declined" || (!(0,reconcile/* passesAsFixed */.M6)(thread, audit) && thread.kind === "defect");
    };
    const raised = [...threads.filter(standsForIt).map(({ finding }) => finding), ...hits];
    const own = raised.map((finding) => saidIn(finding, (0,follow/* isAdrift */.FP)(finding, files)));
    const theirs = others.map(({ path, line, text }) => ({
        path: files.find(({ previousPath }) => previousPath === path)?.path ?? path,
        line,
        text,
        own: false,
        adrift: false,
        surelyRepeatedBy: (candidate) => candidate.path === path &&
            line !== undefined &&
            candidate.line <= line &&
            line <= candidate.endLine &&
            (0,match/* surelySame */.hk)((0,review_finding/* wordsOf */.Z9)(candidate), text),
    }));
    return [...own, ...theirs];
}
function saidIn(finding, adrift) {
    const { path, line } = finding;
    const text = (0,words/* clip */.$Q)((0,review_finding/* wordsOf */.Z9)(finding), CHARACTERS);
    return { path, line, text, own: true, adrift, surelyRepeatedBy: (candidate) => (0,review_finding/* sameFinding */.In)(candidate, finding) };
}

// EXTERNAL MODULE: ./.build/context/fence.js
var fence = __webpack_require__(24763);
// EXTERNAL MODULE: ./.build/review/answers.js
var answers = __webpack_require__(20312);
// EXTERNAL MODULE: ./.build/review/reviewer.js + 1 modules
var review_reviewer = __webpack_require__(60099);
;// CONCATENATED MODULE: ./.build/review/verify.js







const CANDIDATES_A_CALL = 20;
const THREADS_A_CANDIDATE = 25;
const MOST_PRECEDENTS = 15;
const REASON_CHARACTERS = 500;
/** Has the model try to refute each candidate, and tell it apart from what has been said already. */
async function verify(candidates, known, prefix, reviewer) {
    const isRepeat = (finding) => known.said.some((said) => said.surelyRepeatedBy(finding));
    const repeats = candidates.filter(isRepeat);
    // Candidates that could repeat each other must meet in one call.
    const open = candidates
        .filter((one) => !repeats.includes(one))
        .sort((a, b) => a.path.localeCompare(b.path) || a.line - b.line);
    const judged = await Promise.all((0,collections/* chunks */.VN)(open, CANDIDATES_A_CALL).map((some) => judge(some, known, prefix, reviewer)));
    const reason = "It has been raised in the same place.";
    return [...repeats.map((finding) => ({ finding, verdict: "duplicate", reason })), ...judged.flat()];
}
async function judge(candidates, known, prefix, reviewer) {
    const { prompts } = reviewer;
    const ids = candidates.map((_, i) => `c${i + 1}`);
    const threads = [...new Set(candidates.flatMap((finding) => closest(finding, known.said)))];
    const precedents = known.precedents.filter(({ path }) => candidates.some((finding) => finding.path === path));
    const items = [
        ...threads.map(({ path, line, text }, i) => (0,fence/* fence */.EU)("thread", { id: `t${i + 1}`, path, line }, text)),
        ...precedents
            .slice(0, MOST_PRECEDENTS)
            .map(({ path, title, reason }) => (0,fence/* fence */.EU)("declined_before", { path }, `${title}\n${reason}`)),
        ...candidates.map((finding, i) => describe(finding, ids[i])),
    ];
    const { verdicts } = await (0,review_reviewer/* ask */.kA)(reviewer, {
        prefix,
        task: prompts.text("tasks/verify", { items: items.join("\n") }),
        answer: answers/* SUBMIT_VERDICTS */.eS,
        check: (answer) => (0,review_reviewer/* lacking */.gP)(prompts, ids, answer.verdicts),
        share: 1,
    });
    const byId = new Map(verdicts.map((verdict) => [verdict.id, verdict]));
    const threadIds = threads.map((_, i) => `t${i + 1}`);
    return candidates.flatMap((finding, i) => {
        const verdict = byId.get(ids[i] ?? "");
        return verdict
            ? [apply(finding, verdict, verdict.verdict !== "duplicate" || hasOriginal(verdict, byId, threadIds))]
            : [];
    });
}
function closest(finding, said) {
    return said
        .filter(({ path, adrift }) => adrift || path === finding.path)
        .map((one) => ({ one, score: (0,match/* similarity */.k8)((0,review_finding/* wordsOf */.Z9)(finding), one.text) + Number(one.own) }))
        .sort((a, b) => b.score - a.score)
        .slice(0, THREADS_A_CANDIDATE)
        .map(({ one }) => one);
}
function describe(finding, id) {
    const { path, line, severity, side, quote, suggestion } = finding;
    const code = (0,fence/* fence */.EU)("quoted_code", { removed: side === "LEFT" ? "true" : undefined }, (0,words/* clip */.$Q)(quote, 1000));
    const fix = suggestion === undefined ? [] : [(0,fence/* fence */.EU)("quoted_code", { suggested: "true" }, suggestion)];
    return (0,fence/* fence */.EU)("candidate", { id, path, line, severity }, (0,review_finding/* wordsOf */.Z9)(finding), code, ...fix);
}
/** Two candidates that each name the other as the original would otherwise both be lost. */
function hasOriginal(verdict, byId, threadIds) {
    const seen = [];
    let at = verdict;
    while (at?.verdict === "duplicate" && !seen.includes(at.id)) {
        seen.push(at.id);
        if (threadIds.includes(at.duplicate_of ?? ""))
            return true;
        at = byId.get(at.duplicate_of ?? "");
    }
    if (!at)
        return false;
    // Of a ring, the first stands for the rest.
    return at.verdict !== "duplicate" || verdict.id !== seen.slice(seen.indexOf(at.id)).sort()[0];
}
function apply(candidate, verdict, holds) {
    const finding = {
        ...candidate,
        severity: verdict.severity ?? candidate.severity,
        suggestion: verdict.bad_suggestion ? undefined : candidate.suggestion,
    };
    const reason = (0,words/* clip */.$Q)(verdict.reason, REASON_CHARACTERS);
    if (verdict.verdict === "rejected" || (verdict.verdict === "duplicate" && holds)) {
        return { finding, verdict: verdict.verdict, reason };
    }
    if (verdict.preexisting)
        return { finding, verdict: "preexisting", reason };
    // A duplicate of nothing has not been confirmed, and must not vanish either.
    return { finding, verdict: verdict.verdict === "confirmed" ? "defect" : "question", reason };
}

;// CONCATENATED MODULE: ./.build/review/sieve.js




/**
 * The sieve for all batches of a run. Two batches can show the same lines, as a seam does, so one whose candidates
 * share a file with an earlier one's waits for it, and takes what that one confirmed as said already.
 */
function sieve(known, isWorthIt, reviewer) {
    const begun = [];
    const judge = async (candidates, prefix, before) => {
        const confirmed = (await Promise.all(before)).flat().filter(({ verdict }) => verdict === "defect");
        const { said, precedents } = await known;
        const all = [...said, ...confirmed.map(({ finding }) => saidIn(finding, false))];
        if (candidates.length > 0)
            reviewer.log.info(`Verifying ${(0,words/* count */.U9)(candidates.length, "candidate")}`);
        return verify(candidates, { said: all, precedents }, prefix, reviewer);
    };
    return (reported, prefix) => {
        const candidates = (0,review_candidates/* merge */.h1)(reported.filter(isWorthIt));
        const overlapping = begun.filter(({ paths }) => candidates.some(({ path }) => paths.has(path)));
        const before = overlapping.map((earlier) => earlier.judged);
        const judged = judge(candidates, prefix, before);
        // Its own batch reports a failure.
        begun.push({ paths: new Set(candidates.map(({ path }) => path)), judged: judged.catch(() => []) });
        return judged;
    };
}

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./.build/config/documents.js
var documents = __webpack_require__(78263);
// EXTERNAL MODULE: ./.build/text/front-matter.js
var front_matter = __webpack_require__(99809);
// EXTERNAL MODULE: ./.build/text/globs.js
var text_globs = __webpack_require__(71223);
// EXTERNAL MODULE: ./.build/text/prose.js
var prose = __webpack_require__(28979);
// EXTERNAL MODULE: ./.build/text/secrets.js + 2 modules
var secrets = __webpack_require__(17593);
// EXTERNAL MODULE: ./.build/context/repository.js
var repository = __webpack_require__(71660);
;// CONCATENATED MODULE: ./.build/context/rules.js









const IN_ANY_FOLDER = ["CLAUDE.md", "AGENTS.md"];
const AT_THE_ROOT = [
    "REVIEW.md",
    "REVIEW_GUIDELINES.md",
    ".claude/code-review.md",
    ".claude/prompts/code-review-rules.md",
    ".claude/CLAUDE.md",
];
const RULES_FOLDER = ".claude/rules";
const MOST_HOPS = 5;
const MOST_IMPORTS = 100;
/** The team's rules that apply to any of these paths, those that were written for reviews first. */
async function loadRules(trusted, settings, paths) {
    const refused = [];
    const read = (path) => (0,documents/* readDocument */.u0)(trusted, path).catch((error) => {
        if (!(error instanceof documents/* Unreadable */.IO))
            throw error;
        refused.push({ path, reason: error.message });
        return undefined;
    });
    const seen = new Set();
    let imports = 0;
    const follow = async (source, inherited, hops) => {
        const key = `${inherited.scope}\0${source}`;
        if (seen.has(key) || hops > MOST_HOPS || (hops > 0 && ++imports > MOST_IMPORTS))
            return [];
        seen.add(key);
        const { fields, body } = (0,front_matter/* readPage */.S)((await read(source)) ?? "");
        const scope = fields.paths ? globScope(globsIn(fields.paths)) : inherited;
        if (!body || !paths.some(scope.covers))
            return [];
        const imported = await Promise.all(importsIn(source, body).map((path) => follow(path, scope, hops + 1)));
        return [{ source, text: body, ...scope }, ...imported.flat()];
    };
    const files = await ruleFiles(trusted, paths);
    const stated = await Promise.all(files.map(([source, scope]) => follow(source, scope, 0)));
    const set = settings.rules.map(({ text, paths: globs }) => ({ text, ...globScope(globs ?? []) }));
    return { rules: [...set.filter((rule) => paths.some(rule.covers)), ...stated.flat()], refused };
}
async function ruleFiles(trusted, paths) {
    const places = [
        ...AT_THE_ROOT.map((path) => [path, folderScope("")]),
        ...(0,collections/* unique */.Am)(paths.flatMap(kinds/* foldersAbove */.Zv)).flatMap((folder) => IN_ANY_FOLDER.map((name) => [(0,kinds/* within */.ux)(folder, name), folderScope(folder)])),
    ];
    const [found, scoped] = await Promise.all([
        Promise.all(places.map(([path]) => (0,documents/* locate */.x5)(trusted, path))),
        markdownBelow(trusted, RULES_FOLDER),
    ]);
    return [
        ...places.flatMap(([, scope], i) => (found[i] ? [[found[i], scope]] : [])),
        ...scoped.map((path) => [path, folderScope("")]),
    ];
}
async function markdownBelow(trusted, folder) {
    const below = (await trusted.list(folder)).map((name) => {
        if (name.endsWith("/"))
            return markdownBelow(trusted, (0,kinds/* within */.ux)(folder, name.slice(0, -1)));
        return /\.md$/i.test(name) ? [(0,kinds/* within */.ux)(folder, name)] : [];
    });
    return (await Promise.all(below)).flat();
}
/** The files that a rule file brings in with `@path`, outside code and inside the repository. */
function importsIn(source, body) {
    // Git stores a symbolic link as the path that it points to.
    const link = /^[\w./-]{1,200}\.md$/i.exec(body)?.[0];
    const words = (0,prose/* withoutCode */.MK)(body).matchAll(/(?<![^\s(*])@([^\s@()]{1,300})/g);
    const written = link ? [link] : [...words].map(([, path = ""]) => path.replace(/#.*|[.,;:!?*]{1,4}$/, ""));
    return (0,collections/* unique */.Am)(written)
        .filter((path) => !/^[/~]/.test(path))
        .flatMap((path) => (0,repository/* insideRepository */.rz)(external_node_path_.posix.join((0,kinds/* folderOf */.yS)(source), path)) ?? [])
        .filter((path) => !(0,secrets/* holdsSecrets */.YU)(path));
}
function globsIn(field) {
    // A comma parts two globs, except inside braces.
    const items = typeof field === "string" ? field.slice(0, 2000).split(/,(?![^{}]*\})/) : [field].flat();
    return items.flatMap((item) => (typeof item === "string" && item.trim().slice(0, 1000)) || []);
}
function globScope(globs) {
    return { scope: globs.join(", ") || undefined, covers: (0,text_globs/* globMatcher */.f)(globs) };
}
function folderScope(folder) {
    return { scope: folder ? `${folder}/` : undefined, covers: (path) => path.startsWith((0,kinds/* within */.ux)(folder, "")) };
}

// EXTERNAL MODULE: ./.build/text/decode.js
var decode = __webpack_require__(36460);
// EXTERNAL MODULE: ./.build/diff/file.js
var diff_file = __webpack_require__(25748);
// EXTERNAL MODULE: ./.build/diff/ignore.js
var ignore = __webpack_require__(85876);
;// CONCATENATED MODULE: ./.build/diff/generated.js






const HEADER_LINES = 10;
const COMMENT = /^\s*(\/\/|\/?\*|#|--|<!--|;|""")/;
/** Tells which files the trusted `.gitattributes` files call `linguist-generated`. The last line that matches wins. */
async function generatedByAttributes(trusted, paths) {
    const folders = (0,collections/* unique */.Am)(paths.flatMap(kinds/* foldersAbove */.Zv)).sort((a, b) => a.length - b.length);
    const texts = await Promise.all(folders.map((folder) => attributesIn(trusted, folder)));
    const rules = folders.flatMap((folder, i) => (0,decode/* linesOf */.D)(texts[i] ?? "").flatMap((line) => readRule(folder, line)));
    return (path) => rules.findLast((rule) => rule.covers(path))?.generated ?? false;
}
async function attributesIn(trusted, folder) {
    const present = (await trusted.list(folder)).includes(".gitattributes");
    return present ? (0,documents/* readDocument */.u0)(trusted, (0,kinds/* within */.ux)(folder, ".gitattributes")) : undefined;
}
function readRule(folder, line) {
    const [first = "", ...attributes] = line.match(/"[^"]*"|\S+/g) ?? [];
    const pattern = first.replace(/^"(.*)"$/, "$1");
    const attribute = attributes.findLast((word) => /^[-!]?linguist-generated(=|$)/.test(word));
    if (!attribute || pattern.startsWith("#") || !(0,ignore/* isQuickToMatch */.mz)(pattern))
        return [];
    const [prefix, rule] = [(0,kinds/* within */.ux)(folder, ""), (0,ignore/* gitignore */.ZO)([pattern])];
    const covers = (path) => path.startsWith(prefix) && rule.ignores(path.slice(prefix.length));
    return [{ covers, generated: /^linguist-generated(=true)?$/i.test(attribute) }];
}
/**
 * Whether a file says at its top that it is generated. A change cannot add that to a file that was there before and
 * so escape review. A new file is taken at its word, except on a sensitive path.
 */
function generatedByHeader(file, textAtHead) {
    const [added, removed] = [(0,diff_file/* linesIn */.hl)(file, "added"), (0,diff_file/* linesIn */.hl)(file, "removed")];
    if (file.status === "added")
        return !(0,kinds/* isSensitive */.tV)(file.path) && added.slice(0, HEADER_LINES).some(({ text }) => isHeader(text));
    const wasThere = removed.some(({ oldLine, text }) => oldLine <= HEADER_LINES && isHeader(text));
    if (file.status === "removed")
        return wasThere;
    const isNew = (index) => added.some(({ newLine }) => newLine === index + 1);
    const top = (textAtHead ?? "").split("\n", HEADER_LINES);
    return top.some((text, index) => isHeader(text) && (wasThere || !isNew(index)));
}
function isHeader(line) {
    const start = line.slice(0, 300);
    if (!COMMENT.test(start))
        return false;
    return (/@generated\b|<auto-generated/.test(start) || (/generated/i.test(start) && /do not (edit|modify)/i.test(start)));
}

;// CONCATENATED MODULE: ./.build/review/survey.js






const UNREADABLE = {
    "too large": "The patch is larger than 1 MB, the limit for one file. Split the file, or list it under `ignore`.",
    unavailable: "The patch was left out, and could not be rebuilt. Run the review again, or split the pull request.",
};
async function survey(change, order, marks, settings) {
    const all = change.files.map(pieces/* wholeSlice */.AG);
    const patch = (0,pieces/* patchMark */.iA)(all);
    const leftOut = [];
    const gaps = [];
    const without = (slices, why) => slices.filter((slice, i) => {
        const reason = why(slice, i);
        if (reason)
            leftOut.push({ path: slice.file.path, reason });
        return !reason;
    });
    const isIgnored = (0,ignore/* ignoreRule */.Z2)(settings.ignore);
    let due = without(all, ({ file }) => isIgnored(file.path) ?? (file.unreadable === "binary" && "binary"));
    const isGenerated = await generatedByAttributes(change.trusted, due.map(({ file }) => file.path));
    due = without(due, ({ file }) => isGenerated(file.path) && "generated");
    const readable = due.map(({ file }) => file.path);
    if (order.reads !== "everything")
        due = (0,pieces/* unreadOf */.Ds)(due, marks);
    const headers = await Promise.all(due.map((slice) => hasGeneratedHeader(slice, change)));
    due = without(due, (_, i) => headers[i] && "generated");
    if (order.reads !== "everything" && due.every(({ file }) => (0,kinds/* isDocumentation */.xA)(file.path))) {
        due = without(due, () => "documentation");
    }
    for (const { file } of due) {
        if (file.unreadable && file.unreadable !== "binary")
            gaps.push({ paths: [file.path], reason: UNREADABLE[file.unreadable] });
    }
    due = due.filter(({ file }) => !file.unreadable);
    if (change.unlisted) {
        const reason = `GitHub lists 3,000 files at most, and left out ${(0,words/* count */.U9)(change.unlisted, "file")}. Split the pull request.`;
        gaps.push({ paths: [], reason });
    }
    // Rules are looked at even where all has been read, so that one that is refused does not pass on a second run.
    if (due.length === 0 && readable.every(kinds/* isDocumentation */.xA))
        return { all, patch, due, rules: [], leftOut, gaps };
    const { rules, refused } = await loadRules(change.trusted, settings, readable);
    return { all, patch, due, rules, leftOut, gaps: [...gaps, ...refused.map(({ reason }) => ({ paths: [], reason }))] };
}
async function hasGeneratedHeader({ file }, { head }) {
    if ((0,kinds/* isDocumentation */.xA)(file.path))
        return false;
    const diffShowsTop = !file.unreadable && (file.status === "added" || file.status === "removed");
    return generatedByHeader(file, diffShowsTop ? undefined : await head.read(file.path));
}

// EXTERNAL MODULE: ./.build/threads/audit.js
var audit = __webpack_require__(96907);
;// CONCATENATED MODULE: ./.build/pipeline.js












/** All that comes before the first model call. */
async function prepare(job) {
    const { history, order, settings, prompts = (0,context_prompts/* loadPrompts */.y)() } = job;
    const { change, hits } = await (0,screen/* screen */.n)(job.change, settings);
    const plan = planReview(await survey(change, order, history.state.read, settings), order, settings, prompts);
    return { change, hits, plan, prompts };
}
async function review(job) {
    const { history, settings, model, log } = job;
    const { change, hits, plan, prompts } = await prepare(job);
    const reviewer = model && { model, prompts, settings, change, log };
    announce(plan, reviewer !== undefined, log);
    const { files } = change;
    const threads = (0,follow/* follow */.e6)(history.threads, files);
    const { firing, fresh } = (0,follow/* pairHits */.Jp)(hits, threads);
    const auditing = (0,audit/* auditThreads */.l)(threads, { patch: plan.patch, files, firing }, reviewer);
    const known = auditing.then(({ audits }) => ({
        said: whatWasSaid({ threads, others: history.others, audits, hits: fresh, files }),
        precedents: history.precedents,
    }));
    const isWorthIt = job.worthVerifying ?? ((one) => (0,review_candidates/* worthVerifying */.yB)(one, settings));
    const reading = reviewer ? (0,read/* readBatches */.Pu)(plan, sieve(known, isWorthIt, reviewer), reviewer) : (0,read/* readWithoutModel */.u6)(plan);
    const [readings, { audits, gaps }] = await Promise.all([reading, auditing]);
    const { found, ...stock } = takeStock(plan, readings, fresh, history.state, settings);
    const decision = (0,reconcile/* reconcile */.Lq)({ found, threads, audits, settings, round: roundOf(plan, history.state) });
    return { ...stock, gaps: [...stock.gaps, ...gaps], change, plan, decision };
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

/***/ 99498:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   O: () => (/* binding */ loadPull)
/* harmony export */ });
/* harmony import */ var p_limit__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(70370);
/* harmony import */ var _diff_ignore_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(85876);
/* harmony import */ var _failure_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(48428);
/* harmony import */ var _text_secrets_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(17593);
/* harmony import */ var _threads_history_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(93920);
/* harmony import */ var _trigger_mention_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(23179);






const MOST_TRIES = 3;
const MOST_OVERLAPS = 5;
const LOOKUPS_AT_ONCE = 5;
/** Reads a pull request's change at one commit, and all that has been said about it. */
async function loadPull(run) {
    const { host, settings } = run;
    const isIgnored = (0,_diff_ignore_js__WEBPACK_IMPORTED_MODULE_0__/* .ignoreRule */ .Z2)(settings.ignore);
    const surroundings = host.surroundings();
    let { pull } = run;
    for (let tries = 1; tries <= MOST_TRIES; tries++) {
        const [contents, history, { issues, open, recent }] = await Promise.all([
            host.contents(pull, (path) => !isIgnored(path)),
            loadHistory({ ...run, pull }),
            surroundings,
        ]);
        if (!contents) {
            pull = await host.load();
            continue;
        }
        const { title, body: description, commits, head } = pull;
        // Every pull request touches the lock file.
        const paths = new Set(contents.files.map(({ path }) => path).filter((path) => !isIgnored(path)));
        return {
            pull,
            change: { title, description, commits, issues, commit: head.commit, trusted: host.trusted(pull), ...contents },
            history: { ...history, precedents: (0,_threads_history_js__WEBPACK_IMPORTED_MODULE_2__/* .precedentsIn */ .B3)(recent) },
            overlaps: await overlapsWith(paths, open),
        };
    }
    throw new _failure_js__WEBPACK_IMPORTED_MODULE_4__/* .Failure */ .HR("The pull request kept changing while its files were listed. The run for its last push reviews it.");
}
function overlapsWith(paths, open) {
    const closest = open
        .map((other) => ({ ...other, paths: other.paths.filter((path) => paths.has(path)) }))
        .filter((other) => other.paths.length > 0)
        .sort((a, b) => b.paths.length - a.paths.length)
        .slice(0, MOST_OVERLAPS);
    return Promise.all(closest.map(async (other) => ({ ...other, title: await (0,_text_secrets_js__WEBPACK_IMPORTED_MODULE_1__/* .redact */ .E$)(other.title) })));
}
async function loadHistory({ host, pull, settings }) {
    const isMention = (body) => (0,_trigger_mention_js__WEBPACK_IMPORTED_MODULE_3__/* .hasMention */ .p)(body, settings.mention);
    const speakers = (0,_threads_history_js__WEBPACK_IMPORTED_MODULE_2__/* .speakersIn */ .K6)(pull, isMention);
    const access = await (0,p_limit__WEBPACK_IMPORTED_MODULE_5__/* ["default"] */ .A)(LOOKUPS_AT_ONCE).map(speakers, (login) => host.mayWrite(login));
    return (0,_threads_history_js__WEBPACK_IMPORTED_MODULE_2__/* .readHistory */ .Lu)(pull, new Set(speakers.filter((_, i) => access[i])), isMention);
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

/***/ 13587:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $d: () => (/* binding */ sizeOf),
/* harmony export */   IC: () => (/* binding */ lineCount),
/* harmony export */   gF: () => (/* binding */ seamsBetween),
/* harmony export */   qq: () => (/* binding */ pack)
/* harmony export */ });
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(53675);
/* harmony import */ var _context_declarations_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(38925);
/* harmony import */ var _diff_kinds_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(94267);
/* harmony import */ var _diff_pieces_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(32449);




/** A line's number and sign, and a piece's share of the unchanged lines around it. */
const LINE_OVERHEAD = 7;
const PIECE_OVERHEAD = 200;
const FILE_OVERHEAD = 100;
/** About how many characters a slice takes in a prompt. */
function sizeOf({ pieces }) {
    return FILE_OVERHEAD + (0,_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .sum */ .cz)(pieces, pieceSize);
}
function pieceSize({ lines }) {
    return PIECE_OVERHEAD + (0,_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .sum */ .cz)(lines, ({ text }) => text.length + LINE_OVERHEAD);
}
/** Packs slices into batches of `limit` characters: riskiest first, neighbours together, and tests with their code. */
function pack(slices, limit) {
    const sources = (0,_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .groupBy */ .$z)(slices.filter(({ file }) => !(0,_diff_kinds_js__WEBPACK_IMPORTED_MODULE_1__/* .isTest */ .Nu)(file.path)), ({ file }) => (0,_diff_kinds_js__WEBPACK_IMPORTED_MODULE_1__/* .stemOf */ .Vc)(file.path));
    const placed = slices.map((slice) => {
        const [source] = ((0,_diff_kinds_js__WEBPACK_IMPORTED_MODULE_1__/* .isTest */ .Nu)(slice.file.path) && sources.get((0,_diff_kinds_js__WEBPACK_IMPORTED_MODULE_1__/* .stemOf */ .Vc)(slice.file.path))) || [];
        const { file } = source ?? slice;
        return { slice, key: [riskRank(source ?? slice), (0,_diff_kinds_js__WEBPACK_IMPORTED_MODULE_1__/* .folderOf */ .yS)(file.path), file.path, source ? 1 : 0].join("\0") };
    });
    const ordered = placed.sort((a, b) => Number(a.key > b.key) - Number(a.key < b.key)).map(({ slice }) => slice);
    const split = ordered.flatMap(({ file, pieces }) => (0,_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .chunks */ .VN)(pieces, limit - FILE_OVERHEAD, pieceSize).map((part) => ({ file, pieces: part })));
    return (0,_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .chunks */ .VN)(split, limit, sizeOf);
}
/** Lowest is riskiest. Code that is in use can break more than code that is new. */
function riskRank({ file }) {
    if ((0,_diff_kinds_js__WEBPACK_IMPORTED_MODULE_1__/* .isDocumentation */ .xA)(file.path))
        return 5;
    if ((0,_diff_kinds_js__WEBPACK_IMPORTED_MODULE_1__/* .isTest */ .Nu)(file.path))
        return 4;
    if ((0,_diff_kinds_js__WEBPACK_IMPORTED_MODULE_1__/* .isSensitive */ .tV)(file.path))
        return 0;
    return { modified: 1, renamed: 1, added: 2, removed: 3 }[file.status];
}
/** The pieces that declare a name in one batch and those that use it in another, up to `limit` characters. */
function seamsBetween(batches, limit) {
    if (batches.length < 2)
        return [];
    const places = batches.flatMap((slices, batch) => slices.flatMap(({ file, pieces }) => (0,_diff_kinds_js__WEBPACK_IMPORTED_MODULE_1__/* .isDocumentation */ .xA)(file.path) ? [] : pieces.map((piece) => ({ batch, file, piece }))));
    const declared = (0,_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .groupBy */ .$z)(places.flatMap((place) => ((0,_diff_kinds_js__WEBPACK_IMPORTED_MODULE_1__/* .isTest */ .Nu)(place.file.path) ? [] : namesIn(place.piece).map((name) => ({ name, place })))), ({ name }) => name);
    const chosen = new Set();
    const joined = new Set();
    let size = 0;
    for (const user of places) {
        for (const name of new Set(user.piece.lines.flatMap(({ text }) => text.match(/[A-Za-z_$][\w$]{3,}/g) ?? []))) {
            const homes = declared.get(name) ?? [];
            const home = homes[0]?.place;
            // A name that several files declare is each one's own.
            if (!home || home.batch === user.batch || homes.some(({ place }) => place.file !== home.file))
                continue;
            const added = (0,_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .sum */ .cz)([home, user].filter((place) => !chosen.has(place)), ({ piece }) => pieceSize(piece));
            if (joined.has(`${name} ${user.batch}`) || size + added > limit)
                continue;
            size += added;
            joined.add(`${name} ${user.batch}`);
            chosen.add(home).add(user);
        }
    }
    const byFile = (0,_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .groupBy */ .$z)(places.filter((place) => chosen.has(place)), ({ file }) => file);
    return [...byFile].map(([file, found]) => ({ file, pieces: found.map(({ piece }) => piece) }));
}
function namesIn({ lines }) {
    return lines.flatMap(({ text }) => (0,_context_declarations_js__WEBPACK_IMPORTED_MODULE_0__/* .declaredName */ .op)(text) ?? []);
}
function lineCount(slices) {
    return (0,_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .sum */ .cz)(slices, (slice) => (0,_diff_pieces_js__WEBPACK_IMPORTED_MODULE_2__/* .changedLines */ .MA)(slice).length);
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

/***/ 89487:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   e: () => (/* binding */ lensesFor),
/* harmony export */   o: () => (/* binding */ lensWarnings)
/* harmony export */ });
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(53675);

/** The lenses of each call of a review, as the settings have them. */
function lensesFor(type, prompts, settings) {
    const own = ownLenses(settings);
    const builtIn = prompts.reviews[type].calls.map((lenses) => lenses.flatMap((lens) => adjust(lens, own.get(lens.name))));
    const known = builtInNames(prompts);
    const added = [...own].flatMap(([name, lens]) => (known.includes(name) ? [] : adjust({ name, text: "" }, lens)));
    // A team's lenses look at every general review, in the one call of a quick one.
    if (type === "quick")
        return [[...builtIn.flat(), ...added]];
    return type === "comprehensive" ? [...builtIn, added] : builtIn;
}
function lensWarnings(prompts, settings) {
    const known = builtInNames(prompts);
    return [...ownLenses(settings)]
        .filter(([name, { prompt }]) => !prompt && !known.includes(name))
        .map(([name]) => `The lens \`${name}\` has no \`prompt\`, and is not one of ${known.join(", ")}. It is not used.`);
}
/** A later entry of the same name changes the earlier one. */
function ownLenses({ lenses }) {
    const byName = (0,_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .groupBy */ .$z)(lenses, ({ name }) => name.toLowerCase());
    return new Map([...byName].map(([name, entries]) => [name, Object.assign({}, ...entries)]));
}
function adjust(lens, own) {
    const text = own?.prompt ? `## Lens: ${lens.name}\n\n${own.prompt}` : lens.text;
    if (own?.enabled === false || !text)
        return [];
    return [own?.paths ? { name: lens.name, text, paths: own.paths } : { ...lens, text }];
}
function builtInNames({ reviews }) {
    return [...new Set(Object.values(reviews).flatMap(({ calls }) => calls.flat().map(({ name }) => name)))];
}


/***/ }),

/***/ 86234:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Lf: () => (/* binding */ NOT_ASKED),
  Pu: () => (/* binding */ readBatches),
  u6: () => (/* binding */ readWithoutModel)
});

// EXTERNAL MODULE: ./node_modules/p-limit/index.js + 1 modules
var p_limit = __webpack_require__(70370);
// EXTERNAL MODULE: ./.build/collections.js
var collections = __webpack_require__(53675);
// EXTERNAL MODULE: ./.build/context/briefing.js + 1 modules
var briefing = __webpack_require__(19510);
// EXTERNAL MODULE: ./.build/failure.js
var failure = __webpack_require__(48428);
// EXTERNAL MODULE: ./.build/text/words.js
var words = __webpack_require__(2837);
// EXTERNAL MODULE: ./.build/review/answers.js
var review_answers = __webpack_require__(20312);
// EXTERNAL MODULE: ./.build/context/fence.js
var fence = __webpack_require__(24763);
// EXTERNAL MODULE: ./.build/cost/budget.js
var budget = __webpack_require__(16841);
// EXTERNAL MODULE: ./.build/diff/anchor.js
var diff_anchor = __webpack_require__(6039);
// EXTERNAL MODULE: ./.build/text/secrets.js + 2 modules
var secrets = __webpack_require__(17593);
;// CONCATENATED MODULE: ./.build/diff/suggestion.js


const MOST_CHARACTERS = 4000;
/** Control characters, and those that reorder text, would make the suggestion differ from what a reader sees. */
const INVISIBLE = /(?![\t\n])\p{Cc}|[\u202a-\u202e\u2066-\u2069]/u;
/** The exact text that replaces the anchored lines, or undefined where the suggestion would not apply cleanly. */
function fitSuggestion(suggestion, quote, anchor) {
    const [rows, quoted] = [(0,diff_anchor/* quotedRows */.A)(suggestion), (0,diff_anchor/* quotedRows */.A)(quote)];
    if (anchor.side === "LEFT" || !anchor.whole || rows.length === 0 || rows[0]?.startsWith("```"))
        return undefined;
    const quotesWholeLines = anchor.lines.every((line, i) => squeezed(line) === squeezed(quoted[i] ?? ""));
    const text = quotesWholeLines ? indented(rows, quoted, anchor.lines) : spliced(rows, quoted, anchor.lines);
    const original = anchor.lines.join("\n");
    if (text === undefined || text.trimEnd() === original.trimEnd() || text.length > MOST_CHARACTERS)
        return undefined;
    return INVISIBLE.test(text) || `${original}${text}`.includes(secrets/* REDACTED */.XF) ? undefined : text;
}
/** Gives back the indentation that the model left off its quote, and so off its suggestion. */
function indented(rows, quoted, lines) {
    const [first = "", ...rest] = rows;
    const [real, given] = [indentOf(lines[0]), indentOf(first)];
    const keptOnPurpose = given !== "" && indentOf(quoted[0]) === real;
    if (keptOnPurpose || given.length >= real.length)
        return rows.join("\n");
    const missing = real.slice(0, real.length - given.length);
    const opensBlock = /[:{([]$/.test(first.trimEnd());
    const restIsInPlace = rest.every((row) => row.trim() === "" || row.startsWith(real)) && (!opensBlock || indentOf(rest[0]) > real);
    return rows.map((row, i) => (row.trim() === "" || (i > 0 && restIsInPlace) ? row : missing + row)).join("\n");
}
/** Replaces a quoted part of one line. */
function spliced(rows, quoted, lines) {
    const [line = "", part = "", replacement = ""] = [lines[0], quoted[0]?.trim(), rows[0]?.trim()];
    const [before, after, ...more] = line.split(part);
    if (rows.length > 1 || lines.length > 1 || before === undefined || after === undefined || more.length)
        return undefined;
    // A replacement that repeats what stands around the quote was meant for the whole line, or for something between.
    const repeats = (before.trim() && replacement.startsWith(before.trim())) || (after.trim() && replacement.endsWith(after.trim()));
    return repeats ? undefined : before + replacement + after;
}
function indentOf(line = "") {
    return /^[ \t]*/.exec(line)?.[0] ?? "";
}
function squeezed(line) {
    return line.replace(/\s/g, "");
}

// EXTERNAL MODULE: ./.build/text/digest.js
var digest = __webpack_require__(56614);
// EXTERNAL MODULE: ./.build/review/reviewer.js + 1 modules
var review_reviewer = __webpack_require__(60099);
;// CONCATENATED MODULE: ./.build/review/find.js








const TITLE_CHARACTERS = 150;
const BODY_CHARACTERS = 2000;
const QUOTE_CHARACTERS = 4000;
const FOCUS_CHARACTERS = 8000;
/** Has the model look at a batch through some lenses, and anchors what it reports. */
async function find(search, lenses, reviewer) {
    const { prompts } = reviewer;
    const asked = search.focus && (0,fence/* fence */.EU)("asked", {}, (0,words/* clip */.$Q)(search.focus, FOCUS_CHARACTERS));
    const task = prompts.text("tasks/find", {
        review: prompts.reviews[search.type].text,
        lenses: lenses.map((lens) => lens.text).join("\n\n"),
        focus: asked ? prompts.phrase("focus", { asked }) : "",
    });
    const question = { prefix: search.prefix, task, answer: review_answers/* SUBMIT_FINDINGS */.mS, share: budget/* FINDING_SHARE */.O9 };
    const { findings, ...rest } = await (0,review_reviewer/* ask */.kA)(reviewer, question);
    const names = lenses.map((lens) => lens.name);
    const candidates = await Promise.all(findings.map((raw) => anchored(raw, names, search.batch, reviewer)));
    return { ...rest, lenses: names, candidates: candidates.flat() };
}
async function anchored(raw, lenses, batch, reviewer) {
    const { change, log } = reviewer;
    const spellings = [
        raw.path,
        raw.path.replace(/%(22|3C|3E|0A|0D)/g, decodeURIComponent),
        raw.path.replace(/^[ab.]?\//, ""),
    ];
    const [file] = spellings.flatMap((path) => change.files.find((one) => one.path === path) ?? change.files.find((one) => one.previousPath === path) ?? []);
    const path = file?.path ?? raw.path.replace(/^\.?\//, "");
    const quote = (0,fence/* unfence */.RP)(raw.quote);
    const inDiff = (0,diff_anchor/* findAnchor */.t)(quote, raw.line, file, undefined);
    const anchor = inDiff?.whole ? inDiff : (0,diff_anchor/* findAnchor */.t)(quote, raw.line, file, await change.head.read(path));
    if (!anchor) {
        log.detail(`Dropped "${(0,words/* clip */.$Q)(raw.title, TITLE_CHARACTERS)}": the code that it quotes is not in ${(0,words/* clip */.$Q)(path, 200)}.`);
        return [];
    }
    const lines = anchor.lines.join("\n");
    const fits = raw.suggestion && lines.length <= QUOTE_CHARACTERS;
    const title = (0,words/* clip */.$Q)((0,words/* oneLine */.TN)(raw.title), TITLE_CHARACTERS);
    const cwe = raw.cwe?.match(/\d{1,5}/)?.[0];
    return [
        {
            id: (0,digest/* digest */.b)(change.commit, path, anchor.line, title),
            path,
            line: anchor.line,
            endLine: anchor.line + anchor.lines.length - 1,
            side: anchor.side,
            commentable: anchor.inDiff && !file?.rebuilt,
            quote: (0,words/* clip */.$Q)(lines, QUOTE_CHARACTERS),
            severity: raw.severity,
            confidence: Math.round(raw.confidence),
            category: raw.category,
            lens: lenses.find((name) => name === raw.lens) ?? lenses.find((name) => name === raw.category) ?? lenses[0] ?? "",
            title,
            body: (0,words/* clip */.$Q)(raw.body.trim(), BODY_CHARACTERS),
            suggestion: fits ? fitSuggestion((0,fence/* unfence */.RP)(raw.suggestion ?? ""), quote, anchor) : undefined,
            cwe: cwe && `CWE-${cwe}`,
            rule: batch.rules.find(({ source }) => source !== undefined && source === raw.rule)?.source,
        },
    ];
}

// EXTERNAL MODULE: ./.build/review/model.js
var model = __webpack_require__(10566);
;// CONCATENATED MODULE: ./.build/review/read.js









const BATCHES_AT_ONCE = 4;
const VERDICTS = {
    defect: "Confirmed",
    question: "Left as a question",
    preexisting: "There before this change",
    rejected: "Rejected",
    duplicate: "Said already",
};
/** Reads batches side by side, and in order as far as the cost cap goes. */
async function readBatches(plan, sift, reviewer) {
    const { type } = plan;
    if (!type)
        return [];
    const { budget } = reviewer.model;
    const limit = (0,p_limit/* default */.A)(BATCHES_AT_ONCE);
    const readings = [];
    let capped = false;
    for (const batch of plan.batches) {
        const release = capped ? undefined : await budget.admit(batch.estimateUsd);
        capped = !release;
        readings.push(release
            ? limit(() => read(batch, { ...plan, type }, sift, reviewer)).finally(release)
            : unread(batch, (0,model/* capReached */.F)(budget)));
    }
    return (await Promise.all(readings)).flat();
}
const NOT_ASKED = "Claude was not asked, because there is no key: only the built-in checks ran. Set ANTHROPIC_API_KEY for a full review.";
function readWithoutModel(plan) {
    return plan.batches.map((batch) => unread(batch, new model/* ModelFailure */.c(NOT_ASKED, "limit")));
}
/** A batch that is too long for the model is read in halves. */
async function read(batch, plan, sift, reviewer) {
    const reading = await findAndVerify(batch, plan, sift, reviewer).catch((error) => unread(batch, error));
    const tooLong = reading.faults.some(({ failure }) => failure instanceof model/* ModelFailure */.c && failure.kind === "size");
    const parts = tooLong && reading.reports.length === 0 ? split(batch.slices) : [];
    if (parts.length === 0)
        return [reading];
    return (await Promise.all(parts.map((slices) => read({ ...batch, slices }, plan, sift, reviewer)))).flat();
}
async function findAndVerify(batch, plan, sift, reviewer) {
    const { change, prompts, log } = reviewer;
    const { slices, rules, calls } = batch;
    const names = calls.flat().map(({ name }) => name);
    log.info(`Reading ${(0,words/* count */.U9)(slices.length, "file")} (${names.length > 1 ? "lenses" : "lens"}: ${(0,words/* listed */.KE)(names, 8)})`);
    const prefix = await (0,review_reviewer/* prefixFor */.aU)(reviewer, {
        model: plan.model,
        effort: plan.type === "quick" ? "medium" : "high",
        system: prompts.text("base"),
        context: await (0,briefing/* briefing */.xo)(change, slices, rules, prompts),
        answers: [review_answers/* SUBMIT_FINDINGS */.mS, review_answers/* SUBMIT_VERDICTS */.eS],
        shared: true,
    });
    const faults = [];
    const noting = (step) => (error) => {
        faults.push({ step, failure: asFailure(error) });
        return [];
    };
    const search = { type: plan.type, focus: plan.order.focus, batch, prefix };
    const answers = calls.map((lenses) => find(search, lenses, reviewer).catch(noting(`The ${lenses.map(({ name }) => name).join(" and ")} lens`)));
    const reports = (await Promise.all(answers)).flat();
    if (reports.length === 0)
        return { slices, reports, judged: [], faults: faults.map(({ failure }) => ({ failure })) };
    const candidates = reports.flatMap((report) => report.candidates);
    const judged = await sift(candidates, prefix).catch(noting("Verification"));
    for (const { finding, verdict, reason } of judged)
        log.detail(`${VERDICTS[verdict]}: ${finding.title} (${reason})`);
    return { slices, reports, judged, faults };
}
function split(slices) {
    const [only] = slices;
    if (!only || slices.length > 1)
        return (0,collections/* halves */.AP)(slices);
    return only.pieces.length > 1 ? (0,collections/* halves */.AP)(only.pieces).map((pieces) => [{ file: only.file, pieces }]) : [];
}
function unread({ slices }, error) {
    return { slices, reports: [], judged: [], faults: [{ failure: asFailure(error) }] };
}
function asFailure(error) {
    return error instanceof failure/* Failure */.HR ? error : new failure/* Failure */.HR((0,failure/* explain */.WE)(error));
}


/***/ }),

/***/ 60099:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  kA: () => (/* binding */ ask),
  gP: () => (/* binding */ lacking),
  aU: () => (/* binding */ prefixFor)
});

// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js + 3 modules
var schemas = __webpack_require__(81469);
// EXTERNAL MODULE: ./.build/text/globs.js
var globs = __webpack_require__(71223);
// EXTERNAL MODULE: ./.build/text/words.js
var words = __webpack_require__(2837);
// EXTERNAL MODULE: ./.build/context/fence.js
var fence = __webpack_require__(24763);
// EXTERNAL MODULE: ./.build/context/listing.js
var listing = __webpack_require__(35406);
// EXTERNAL MODULE: ./.build/context/repository.js
var repository = __webpack_require__(71660);
;// CONCATENATED MODULE: ./.build/context/lookups.js
// The model's read-only tools. Give them a guarded repository: they show whatever it does.






const MOST_CHARACTERS = 16_000;
const MOST_LINES = 300;
const MOST_SEARCHED_FILES = 40;
const MOST_MATCHES_A_FILE = 5;
const glob = schemas/* string */.YjP().max(300).optional();
function lookups(head, prompts) {
    const bounded = (rows, total, unit) => {
        if (rows.length === 0)
            return prompts.phrase("nothing found");
        const shown = (0,words/* fitting */._Q)(rows, MOST_CHARACTERS);
        const more = total - shown.length;
        return [(0,fence/* disarm */.Jt)(shown.join("\n")), ...(more > 0 ? [prompts.phrase("more", { count: more, unit })] : [])].join("\n");
    };
    /** The model takes an empty search as proof that something does not exist. */
    const qualified = async (result) => (await head.isPartial?.()) ? `${result}\n${prompts.phrase("partial search")}` : result;
    const readFile = lookup("read_file", schemas/* object */.Ikc({ path: schemas/* string */.YjP(), start_line: schemas/* number */.aig().optional(), end_line: schemas/* number */.aig().optional() }), async ({ path, start_line = 1, end_line = Number.POSITIVE_INFINITY }) => {
        if ((await head.read(path)) === undefined)
            return prompts.phrase("no such file");
        const lines = await (0,repository/* linesAt */.R4)(head, path);
        const from = Math.max(1, Math.floor(start_line));
        const to = Math.min(Math.floor(end_line), lines.length);
        const rows = from > to ? [] : (0,listing/* listLines */.i4)(lines, [{ from, to: Math.min(to, from + MOST_LINES - 1) }]).split("\n");
        return bounded(rows, to - from + 1, "lines");
    });
    const searchCode = lookup("search_code", schemas/* object */.Ikc({ query: schemas/* string */.YjP().trim().min(1), glob }), async (input) => {
        const query = (0,fence/* unfence */.RP)(input.query);
        const paths = (await head.filesWith(query)).filter(matching(input.glob));
        // Lines come from the redacted text, so a search cannot spell out a secret.
        const found = paths.slice(0, MOST_SEARCHED_FILES).map(async (path) => {
            const lines = await (0,repository/* linesAt */.R4)(head, path);
            const rows = lines.flatMap((text, i) => text.includes(query) ? `${path}:${i + 1}: ${(0,words/* clip */.$Q)(text.trim(), 200)}` : []);
            const more = rows.length - MOST_MATCHES_A_FILE;
            const note = more > 0 ? [prompts.phrase("more", { count: more, unit: "lines" })] : [];
            return [...rows.slice(0, MOST_MATCHES_A_FILE), ...note].join("\n");
        });
        const files = (await Promise.all(found)).filter(Boolean);
        return qualified(bounded(files, files.length + Math.max(0, paths.length - MOST_SEARCHED_FILES), "files"));
    });
    const listFiles = lookup("list_files", schemas/* object */.Ikc({ glob }), async (input) => {
        const paths = (await head.paths()).filter(matching(input.glob));
        return qualified(bounded(paths.slice(0, MOST_LINES), paths.length, "files"));
    });
    return [readFile, searchCode, listFiles];
}
function lookup(name, schema, run) {
    return { name, schema, run: async (input) => run(schema.parse(input)) };
}
function matching(pattern) {
    return (0,globs/* globMatcher */.f)(pattern?.trim() ? [pattern] : []);
}

// EXTERNAL MODULE: ./.build/text/secrets.js + 2 modules
var secrets = __webpack_require__(17593);
;// CONCATENATED MODULE: ./.build/review/reviewer.js


async function prefixFor({ prompts, settings, change }, { context, system, ...rest }) {
    return {
        ...rest,
        system: [prompts.text("ground-rules", { language: settings.language }), system].filter(Boolean).join("\n\n"),
        context: await (0,secrets/* redact */.E$)(context),
        lookups: lookups(change.head, prompts),
    };
}
/** The one way to the model. Secrets are redacted in both directions. */
async function ask({ model, prompts }, question) {
    const answer = await model.ask({ ...question, prompts, task: await (0,secrets/* redact */.E$)(question.task) });
    return (await redactAll(answer));
}
/** A check that an answer has an entry for each id. */
function lacking(prompts, ids, entries) {
    const missing = ids.filter((id) => !entries.some((entry) => entry.id === id));
    return missing.length ? prompts.phrase("entries missing", { ids: missing.join(", ") }) : undefined;
}
async function redactAll(value) {
    if (typeof value === "string")
        return (0,secrets/* redact */.E$)(value);
    if (Array.isArray(value))
        return Promise.all(value.map(redactAll));
    if (typeof value !== "object" || value === null)
        return value;
    const entries = Object.entries(value).map(async ([key, inner]) => [key, await redactAll(inner)]);
    return Object.fromEntries(await Promise.all(entries));
}


/***/ }),

/***/ 45198:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Q: () => (/* binding */ redactChange),
  n: () => (/* binding */ screen)
});

// EXTERNAL MODULE: ./.build/context/repository.js
var repository = __webpack_require__(71660);
// EXTERNAL MODULE: ./.build/diff/file.js
var diff_file = __webpack_require__(25748);
// EXTERNAL MODULE: ./.build/text/digest.js
var digest = __webpack_require__(56614);
// EXTERNAL MODULE: ./.build/text/secrets.js + 2 modules
var secrets = __webpack_require__(17593);
// EXTERNAL MODULE: ./.build/text/words.js
var words = __webpack_require__(2837);
;// CONCATENATED MODULE: ./.build/review/checks/conflicts.js
const QUOTES_CONFLICTS = /\.(?:patch|diff|rej|snap)$|(?:^|\/)(?:testdata|_*fixtures_*)\//i;
const DOC = /\.(?:mdx?|markdown|rst|adoc|txt)$/i;
const FENCE = /^\s*(`{3,}|~{3,})([^`]*)$/;
const OPENING = /^<{7}(?: \S|$)/;
const DIVIDER = /^(?:={7}$|\|{7}(?: |$))/;
const CLOSING = /^>{7}(?: \S|$)/;
/** Reports each merge conflict once, also when only one of its outer markers is left. `text` is a hunk's new side. */
function conflictProblems(path, text) {
    if (QUOTES_CONFLICTS.test(path))
        return [];
    const lines = text.split("\n").map((line) => line.trimEnd());
    return markerGroups(DOC.test(path) ? withoutExamples(lines) : lines)
        .filter((markers) => markers.length > 1 || markers.some((line) => lines[line - 1]?.includes(" ")))
        .map(([line = 1, ...causes]) => ({
        line,
        causes,
        severity: "high",
        title: "Unresolved merge conflict",
        body: "Git's conflict markers are still in this file, and whatever reads it will take them for content. " +
            "Keep the right lines from each side and delete the markers.",
    }));
}
/** The line numbers of each conflict's markers. A divider alone may be the underline of a heading. */
function markerGroups(lines) {
    const groups = [];
    let open;
    for (const [index, line] of lines.entries()) {
        if (OPENING.test(line)) {
            open = [index + 1];
            groups.push(open);
        }
        else if (DIVIDER.test(line)) {
            open?.push(index + 1);
        }
        else if (CLOSING.test(line)) {
            if (open)
                open.push(index + 1);
            else
                groups.push([index + 1]);
            open = undefined;
        }
    }
    return groups;
}
/** Blanks the lines in fenced blocks. */
function withoutExamples(lines) {
    let fence = fenceOpenAtStart(lines);
    return lines.map((line) => {
        const [, mark, language] = FENCE.exec(line) ?? [];
        if (!fence)
            fence = mark;
        else if (mark?.startsWith(fence) && !language)
            fence = undefined;
        return fence ? "" : line;
    });
}
/** A hunk can start inside a block. Its first fence then names no language, ends a paragraph and starts none. */
function fenceOpenAtStart(lines) {
    const index = lines.findIndex((line) => FENCE.test(line));
    const [, mark, language] = FENCE.exec(lines[index] ?? "") ?? [];
    return !language && lines[index - 1] && !lines[index + 1] ? mark : undefined;
}

// EXTERNAL MODULE: ./.build/text/tokens.js
var tokens = __webpack_require__(99040);
;// CONCATENATED MODULE: ./.build/review/checks/secrets.js


const PLACEHOLDER = /example|sample|placeholder|dummy|redacted|changeme|your[_-]|[_-](?:fake|test|mock)|x{5}|\*{3}/i;
const TYPED_BY_HAND = /(.)\1{7}|1234567|abcdefg/i;
const GIVEN_AS_EXAMPLE = /\b(?:e\.g\.|for example|such as)[ ,:)`"']*$/i;
const WEAK_PASSWORD = /pass|pwd|secret|token|test|p(?:@|%40)ss|^\$|^%\w+%$|^[a-z_.-]+\d{0,4}$|^\d+$/i;
const UNREACHABLE_HOST = /^(?:[^.]*|127\..*|0\.0\.0\.0|(?:.*\.)?(?:example(?:\.\w+)?|localhost|local|test|invalid|docker\.internal))$/i;
const TEST_OR_DOC = /(?:^|[/._-])(?:tests?|testing|testdata|specs?|fixtures?|mocks?|examples?|samples?|docs?)[/._-]|\.(?:mdx?|rst)$/i;
/** The shortest real key, an Ed25519 one, has 64 characters of base64. */
const KEY_MATERIAL = /[A-Za-z0-9+/]{60}/;
/** Reports the secrets that look real. `text` is the new side of a hunk. */
async function secretProblems(path, text) {
    const problems = [];
    let line = 1;
    let position = 0;
    for (const secret of await (0,secrets/* findSecrets */.dL)(text, path)) {
        if (!looksReal(secret, path, text))
            continue;
        line += countBreaks(text.slice(position, secret.start));
        position = secret.start;
        if (problems.at(-1)?.line === line)
            continue;
        // Replacing a key changes its lines but not its first marker.
        const length = countBreaks(text.slice(secret.start, secret.end));
        const causes = Array.from({ length }, (_, index) => line + index + 1);
        problems.push({
            line,
            ...(causes.length > 0 && { causes }),
            severity: "critical",
            title: `Committed ${secret.kind}`,
            body: `Anyone who can read the repository can use this ${secret.kind}. Revoke it and issue a new one: it stays in ` +
                "the Git history even after the line is removed. Read the new one from the environment or a secret store.",
            cwe: "CWE-798",
        });
    }
    return problems;
}
function looksReal({ start, end, kind }, path, text) {
    const value = text.slice(start, end);
    if (kind === secrets/* PRIVATE_KEY */.es)
        return KEY_MATERIAL.test(value) && !TEST_OR_DOC.test(path);
    // Maps and Firebase keys are meant to be sent to browsers.
    if (kind === tokens/* GOOGLE_KEY */.uJ)
        return false;
    const before = text.slice(Math.max(0, start - 20), start);
    if (PLACEHOLDER.test(value) || TYPED_BY_HAND.test(value) || GIVEN_AS_EXAMPLE.test(before))
        return false;
    if (kind === tokens/* URL_PASSWORD */.mV) {
        const host = /^@([\w.-]*)/.exec(text.slice(end, end + 256))?.[1] ?? "";
        return !WEAK_PASSWORD.test(value) && !UNREACHABLE_HOST.test(host) && !TEST_OR_DOC.test(path);
    }
    // A signed URL names its key ID in public by design.
    if (kind === tokens/* AWS_KEY_ID */.w8)
        return !/(?:Credential|AccessKeyId)=$/.test(before);
    return looksRandom(value);
}
/** Tells a generated token from words, such as "xoxb-bot-token". */
function looksRandom(value) {
    return value.length >= 20 && /\d|[a-z][A-Z]/.test(value);
}
function countBreaks(text) {
    return text.split("\n").length - 1;
}

// EXTERNAL MODULE: ./node_modules/yaml/dist/index.js
var dist = __webpack_require__(38815);
;// CONCATENATED MODULE: ./.build/review/checks/expressions.js
const OPEN = "${{";
const TOKEN = /'(?:[^']|'')*'|[\w*-]+|&&|\|\||[<>=!]=|\S/g;
const COMPARISONS = new Set(["==", "!=", "<", "<=", ">", ">="]);
const TEXT_FUNCTIONS = new Set(["format", "join", "tojson", "fromjson", "case"]);
/** GitHub refuses an expression that is nested deeper. */
const MAX_DEPTH = 50;
/** The expressions in a value of a workflow. */
function expressionsIn(text) {
    const expressions = [];
    let offset = text.indexOf(OPEN);
    while (offset >= 0) {
        let end = offset + OPEN.length;
        for (let quoted = false; end < text.length && (quoted || !text.startsWith("}}", end)); end++) {
            if (text[end] === "'")
                quoted = !quoted;
        }
        if (end < text.length)
            expressions.push({ source: text.slice(offset + OPEN.length, end).trim(), offset });
        offset = text.indexOf(OPEN, end);
    }
    return expressions;
}
/**
 * The contexts whose text can reach an expression's result, in lower case and with `*` for an index, such as
 * `github.event.commits.*.message`. One that is only compared or tested is not among them.
 */
function contextsInResult(source) {
    const tokens = source.toLowerCase().match(TOKEN) ?? [];
    let position = 0;
    function take(token) {
        const found = tokens[position] === token;
        if (found)
            position++;
        return found;
    }
    function alternatives(depth) {
        if (depth > MAX_DEPTH)
            return [];
        const results = [];
        do {
            let last = comparison(depth);
            // The left side of && is the result only when it is empty or false.
            while (take("&&"))
                last = comparison(depth);
            results.push(last);
        } while (take("||"));
        return results.flat();
    }
    function comparison(depth) {
        let contexts = operand(depth);
        while (COMPARISONS.has(tokens[position] ?? "")) {
            position++;
            operand(depth);
            contexts = [];
        }
        return contexts;
    }
    function operand(depth) {
        let negated = false;
        while (take("!"))
            negated = true;
        const contexts = primary(depth);
        const path = properties(depth);
        return negated ? [] : contexts.map((context) => context + path);
    }
    function primary(depth) {
        if (take("("))
            return list(depth).flat();
        const name = tokens[position++] ?? "";
        if (!take("("))
            return /^[a-z_]/.test(name) ? [name] : [];
        const values = list(depth);
        if (!TEXT_FUNCTIONS.has(name))
            return [];
        const isCondition = (index) => name === "case" && index % 2 === 0 && index < values.length - 1;
        return values.filter((_, index) => !isCondition(index)).flat();
    }
    function list(depth) {
        const values = [];
        while (position < tokens.length && !take(")")) {
            values.push(alternatives(depth + 1));
            if (!take(",") && tokens[position] !== ")")
                position = tokens.length;
        }
        return values;
    }
    function properties(depth) {
        let path = "";
        while (tokens[position] === "." || tokens[position] === "[") {
            if (take(".")) {
                path += `.${tokens[position++]}`;
            }
            else if (take("[")) {
                path += `.${/^'(.*)'$/.exec(tokens[position] ?? "")?.[1] ?? "*"}`;
                alternatives(depth + 1);
                take("]");
            }
        }
        return path;
    }
    return alternatives(0);
}

;// CONCATENATED MODULE: ./.build/review/checks/workflow-file.js


/** Reads a workflow, or a composite action as a workflow of one job. Invalid YAML gives nothing. */
function parseWorkflow(text) {
    const lineCounter = new dist/* LineCounter */.HN();
    // The check for repeated keys is quadratic.
    const document = (0,dist/* parseDocument */.Tp)(text, { lineCounter, uniqueKeys: false, prettyErrors: false });
    if (document.errors.length > 0)
        return undefined;
    const anchors = new Map();
    const targets = new Map();
    (0,dist/* visit */.YR)(document, {
        Node(_, node) {
            if ((0,dist/* isAlias */.Vj)(node))
                targets.set(node, anchors.get(node.source));
            else if (node.anchor)
                anchors.set(node.anchor, node);
        },
    });
    const resolve = (node) => targets.get(node) ?? node;
    const get = (node, key) => ((0,dist/* isMap */.jh)(node) ? resolve(node.get(key, true)) : undefined);
    const items = (node) => ((0,dist/* isSeq */.oP)(node) ? node.items.map(resolve) : [node]);
    const entries = (node) => (0,dist/* isMap */.jh)(node) ? node.items.flatMap((pair) => toValue(pair.key).map((key) => [key, resolve(pair.value)])) : [];
    const values = (node) => new Map(entries(node).flatMap(([key, child]) => toValue(child).map((value) => [key.text.toLowerCase(), value])));
    function toValue(node) {
        if (!(0,dist/* isScalar */.jn)(node) || !node.range)
            return [];
        const [start, end] = node.range;
        const value = String(node.value ?? "");
        // Folding and escapes move the offsets in a value, but the expressions keep their order.
        const written = expressionsIn(text.slice(start, end));
        const expressions = expressionsIn(value).map((expression, index) => ({
            ...expression,
            line: lineCounter.linePos(start + (written[index]?.offset ?? 0)).line,
            contexts: contextsInResult(expression.source),
        }));
        return [
            {
                text: value,
                line: lineCounter.linePos(start).line,
                isLiteralBlock: node.type === "BLOCK_LITERAL",
                expressions,
            },
        ];
    }
    const root = document.contents;
    const workflowEnv = values(get(root, "env"));
    // An alias repeats steps that were read already, and many aliases would multiply the work.
    const seen = new Set();
    const isNew = (node) => !seen.has(node) && Boolean(seen.add(node));
    function toJob(id, job) {
        const jobEnv = values(get(job, "env"));
        return {
            id,
            condition: toValue(get(job, "if"))[0]?.text ?? "",
            needs: items(get(job, "needs")).flatMap((node) => toValue(node).map((value) => value.text)),
            hasEnvironment: get(job, "environment") !== undefined,
            steps: items(get(job, "steps"))
                .filter(isNew)
                .map((step) => ({
                keys: values(step),
                inputs: values(get(step, "with")),
                env: [values(get(step, "env")), jobEnv, workflowEnv],
            })),
        };
    }
    const toTrigger = ({ text: name, line }, filters) => ({
        name,
        line,
        filtersBranches: get(filters, "branches") !== undefined,
    });
    const on = get(root, "on");
    const action = get(root, "runs");
    return {
        triggers: (0,dist/* isMap */.jh)(on)
            ? entries(on).map(([name, filters]) => toTrigger(name, filters))
            : items(on).flatMap((node) => toValue(node).map((name) => toTrigger(name))),
        jobs: action ? [toJob("runs", action)] : entries(get(root, "jobs")).map(([id, job]) => toJob(id.text, job)),
    };
}
function uses(step, action) {
    return step.keys.get("uses")?.text.toLowerCase().startsWith(`${action}@`) ?? false;
}
/** The value that a step sees for a context such as `env.title`. */
function variable(step, context) {
    if (!context.startsWith("env."))
        return undefined;
    return step.env.map((scope) => scope.get(context.slice("env.".length))).find(Boolean);
}

;// CONCATENATED MODULE: ./.build/review/checks/fork-checkout.js

const FORK_COMMIT = /^github\.event\.(?:pull_request\.(?:head\.sha|merge_commit_sha)|workflow_run\.head_(?:sha|commit\.id))$/;
const FORK_REPOSITORY = /^github\.event\.(?:pull_request\.head\.repo|workflow_run\.head_repository)\./;
const PULL_REF = /\bpull\/.{1,100}\/(?:head|merge)\b/;
/** Conditions that keep strangers out: on the repository, the person, a maintainer's label or the event. */
const GUARDS = [
    /(?:head\.repo|head_repository)\.(?:full_name|id)\s*==|==\s*github\.event\.\w+\.(?:head\.repo|head_repository)\./,
    /!\s*github\.event\.\w+\.(?:head\.repo|head_repository)\.fork|\.fork\s*(?:!=\s*true|==\s*false)/,
    /(?:actor|\.login)\s*==|author_association|\.labels?\b|\.merged\b/,
    /(?:workflow_run\.event|event_name)\s*(?:==\s*'(?:push|release|schedule)'|!=\s*'pull_request)/,
    /outputs\.[\w-]{0,40}(?:allow|approv|authori|member|permi|trust)/i,
];
/** Reports a fork's code that is checked out in a run that has the repository's secrets. */
function forkCheckoutProblems({ triggers, jobs }) {
    const trigger = triggers.find(isPrivileged);
    if (!trigger)
        return [];
    return unguarded(jobs).flatMap(({ steps }) => steps.flatMap((step, index) => {
        const line = isGuard(step.keys.get("if")?.text ?? "") ? undefined : forkCheckoutLine(step);
        if (line === undefined || isOnlyData(step, steps.slice(index + 1)))
            return [];
        return [
            {
                line,
                causes: [trigger.line],
                severity: "critical",
                title: `A fork's code is checked out in a \`${trigger.name}\` run`,
                body: `A \`${trigger.name}\` run has the repository's secrets and token, and this step checks out code that ` +
                    "anyone can supply from a fork. A later step that installs, builds or tests it hands them over. Run that " +
                    "code under `pull_request`, or check out the base branch here.",
                cwe: "CWE-829",
            },
        ];
    }));
}
function isPrivileged({ name, filtersBranches }) {
    // With a branch filter, `workflow_run` is the usual way to deploy after a push.
    return name === "pull_request_target" || (name === "workflow_run" && !filtersBranches);
}
function isGuard(condition) {
    return GUARDS.some((guard) => guard.test(condition));
}
/** An environment can require approval, and a job waits for the guards of the jobs that it needs. */
function unguarded(jobs) {
    const guarded = new Set(jobs.filter((job) => job.hasEnvironment || isGuard(job.condition)).map((job) => job.id));
    for (const id of guarded) {
        for (const job of jobs)
            if (job.needs.includes(id))
                guarded.add(job.id);
    }
    return jobs.filter((job) => !guarded.has(job.id));
}
function forkCheckoutLine(step) {
    const names = (contexts, pattern) => contexts
        .flatMap((context) => variable(step, context)?.expressions.flatMap((inner) => inner.contexts) ?? context)
        .some((context) => pattern.test(context));
    const holds = (value, pattern) => value?.expressions.some(({ contexts }) => names(contexts, pattern)) ?? false;
    if (uses(step, "actions/checkout")) {
        const ref = step.inputs.get("ref");
        const repository = step.inputs.get("repository");
        // A branch name without the fork's repository is looked up in the base repository.
        if (holds(repository, FORK_REPOSITORY))
            return (ref ?? repository)?.line;
        return holds(ref, FORK_COMMIT) || PULL_REF.test(ref?.text ?? "") ? ref?.line : undefined;
    }
    const run = step.keys.get("run");
    if (!run)
        return undefined;
    const fetchesPull = PULL_REF.test(run.text);
    const index = run.text.split("\n").findIndex((command) => {
        if (/^\s*#/.test(command))
            return false;
        if (/\bgh pr checkout\b/.test(command))
            return true;
        const target = /\bgit (?:checkout|switch|reset --hard) (.*)/.exec(command)?.[1] ?? "";
        return /pull_request\.head\.sha|workflow_run\.head_sha/.test(target) || (fetchesPull && /FETCH_HEAD/.test(target));
    });
    return index < 0 ? undefined : run.line + (run.isLiteralBlock ? index + 1 : 0);
}
/** A checkout into a folder of its own, which no later step enters or runs from. */
function isOnlyData(checkout, later) {
    const folder = checkout.inputs.get("path")?.text.replace(/^\.\/?/, "");
    if (!folder)
        return false;
    return !later.some((step) => ["run", "uses", "working-directory"].some((key) => step.keys.get(key)?.text.includes(folder)));
}

;// CONCATENATED MODULE: ./.build/review/checks/injection.js

const COMMIT_FIELDS = ["message", "author.name", "author.email", "committer.name", "committer.email"];
/** Free text that the author of an issue, comment, branch or commit chooses. */
const AUTHOR_TEXT = [
    "github.head_ref",
    ...[
        ...["issue", "pull_request", "discussion"].flatMap((item) => [`${item}.title`, `${item}.body`]),
        ...["comment", "review", "review_comment", "answer"].map((item) => `${item}.body`),
        ...["ref", "label", "repo.default_branch", "repo.description", "repo.homepage"].map((field) => `pull_request.head.${field}`),
        ...["head_commit", "commits.*", "workflow_run.head_commit"].flatMap((commit) => COMMIT_FIELDS.map((field) => `${commit}.${field}`)),
        "changes.title.from",
        "changes.body.from",
        "pages.*.page_name",
        "pages.*.title",
        "workflow_run.display_title",
        "workflow_run.head_branch",
        "workflow_run.head_repository.description",
        "workflow_run.pull_requests.*.head.ref",
    ].map((field) => `github.event.${field}`),
];
/** Events that a stranger can cause, and whose runs have the repository's secrets. */
const OPEN_TO_STRANGERS = /^(?:pull_request_target|workflow_run|issues|issue_comment|discussion(?:_comment)?)$/;
/** Reports text that an author controls where GitHub pastes it into a script. */
function injectionProblems({ triggers, jobs }) {
    const exposed = triggers.some(({ name }) => OPEN_TO_STRANGERS.test(name));
    const problems = new Map();
    for (const step of jobs.flatMap((job) => job.steps)) {
        const isJavaScript = uses(step, "actions/github-script");
        const script = isJavaScript ? step.inputs.get("script") : step.keys.get("run");
        if (!script)
            continue;
        for (const expression of script.expressions) {
            const source = authorText(expression, step);
            if (!source || isInertJson(expression, script, isJavaScript))
                continue;
            problems.set(expression.line, {
                line: expression.line,
                ...(source.line !== expression.line && { causes: [source.line] }),
                severity: exposed ? "critical" : "high",
                title: `Script injection through \`${source.context}\``,
                body: `GitHub pastes \`${source.context}\` into the script before it runs, so whoever writes that text can run ` +
                    "code with this job's token and secrets. Quotes do not prevent it. Set a variable under `env:` and read it " +
                    `as \`${isJavaScript ? "process.env.NAME" : '"$NAME"'}\`.`,
                cwe: isJavaScript ? "CWE-94" : "CWE-78",
            });
        }
    }
    return [...problems.values()];
}
function authorText(expression, step) {
    // A variable is safe when the script reads it, but not when an expression pastes it in.
    const variables = expression.contexts.flatMap((context) => variable(step, context)?.expressions ?? []);
    for (const { contexts, source, line } of [expression, ...variables]) {
        const serializes = /tojson/i.test(source);
        const context = contexts.find((name) => AUTHOR_TEXT.some((text) => text === name || (serializes && text.startsWith(`${name}.`))));
        if (context)
            return { context, line };
    }
    return undefined;
}
/** JSON is a harmless literal in JavaScript, and it cannot end a quoted here-document. */
function isInertJson({ source, offset }, script, isJavaScript) {
    if (!/^tojson\([^()]*\)$/i.test(source))
        return false;
    const before = script.text.slice(Math.max(0, offset - 500), offset);
    if (isJavaScript)
        return /(?:^|[=(,:[])\s*$/.test(before) && before.split("`").length % 2 === 1;
    const [, delimiter, content] = /^<<-? ?['"](\w+)['"](.*)/s.exec(before.slice(before.lastIndexOf("<<"))) ?? [];
    return content !== undefined && !content.split("\n").some((line) => line.trim() === delimiter);
}

;// CONCATENATED MODULE: ./.build/review/checks/workflows.js



/** Whether a path is a workflow or the definition of an action. */
function isWorkflow(path) {
    return /^\.github\/workflows\/[^/]+\.ya?ml$|(?:^|\/)action\.ya?ml$/.test(path);
}
/** Reports the ways in which a stranger can run code in a workflow. `text` is the whole file. */
function workflowProblems(path, text) {
    const workflow = isWorkflow(path) ? parseWorkflow(text) : undefined;
    if (!workflow)
        return [];
    return [...injectionProblems(workflow), ...forkCheckoutProblems(workflow)].sort((a, b) => a.line - b.line);
}

// EXTERNAL MODULE: ./.build/review/finding.js
var finding = __webpack_require__(53206);
;// CONCATENATED MODULE: ./.build/review/screen.js









/** Runs the built-in checks on a change as it came, and gives it back safe to show: no later step sees a secret. */
async function screen(raw, settings) {
    const change = await redactChange(raw, settings);
    const problems = await Promise.all(raw.files.map((file) => problemsIn(file, raw.head)));
    const hits = change.files.flatMap((file, i) => problems[i]?.flatMap((one) => asFinding(one, file, raw.commit)) ?? []);
    return { change, hits };
}
async function redactChange(raw, settings) {
    const files = await Promise.all(raw.files.map(redactFile));
    return { ...raw, files, title: await (0,secrets/* redact */.E$)(raw.title), head: (0,repository/* guard */.ah)(raw.head, settings.ignore) };
}
async function problemsIn(file, head) {
    const problems = [];
    for (const hunk of file.hunks.filter((lines) => lines.some(({ kind }) => kind === "added"))) {
        const lines = (0,diff_file/* sideOf */.Jh)(hunk, "RIGHT");
        const text = (0,diff_file/* textOf */.b6)(lines);
        const inFile = (line) => (lines[0]?.newLine ?? 1) + line - 1;
        for (const problem of [...(await secretProblems(file.path, text)), ...conflictProblems(file.path, text)]) {
            problems.push({ ...problem, line: inFile(problem.line), causes: problem.causes?.map(inFile) });
        }
    }
    if (!isWorkflow(file.path) || file.status === "removed")
        return problems;
    return [...problems, ...workflowProblems(file.path, (await head.read(file.path)) ?? "")];
}
function asFinding({ line, causes = [], ...problem }, file, commit) {
    const added = file.hunks.flat().filter(({ kind }) => kind === "added");
    const [at] = [line, ...causes].flatMap((number) => added.find(({ newLine }) => newLine === number) ?? []);
    if (!at)
        return [];
    return [
        {
            ...problem,
            id: (0,digest/* digest */.b)(commit, file.path, line, problem.title),
            path: file.path,
            line: at.newLine,
            endLine: at.newLine,
            side: "RIGHT",
            commentable: !file.rebuilt,
            quote: (0,words/* clip */.$Q)(at.text, 500),
            confidence: 100,
            category: problem.cwe ? "security" : "correctness",
            lens: finding/* BUILT_IN */.$A,
        },
    ];
}
async function redactFile(file) {
    return { ...file, hunks: await Promise.all(file.hunks.map((hunk) => redactHunk(hunk, file.path))) };
}
/** Each side is redacted as running text, because a key that spans lines is not known with the other side among them. */
async function redactHunk(hunk, path) {
    // A file of credentials holds more of them than a scanner knows.
    if ((0,secrets/* holdsSecrets */.YU)(path))
        return hunk.map((line) => ({ ...line, text: secrets/* REDACTED */.XF }));
    const replaced = new Map();
    for (const side of hunk.some(({ kind }) => kind === "removed")
        ? ["LEFT", "RIGHT"]
        : ["RIGHT"]) {
        const lines = (0,diff_file/* sideOf */.Jh)(hunk, side);
        const texts = (await (0,secrets/* redact */.E$)((0,diff_file/* textOf */.b6)(lines), path)).split("\n");
        for (const [i, line] of lines.entries())
            if (texts[i] !== line.text)
                replaced.set(line, texts[i] ?? "");
    }
    return replaced.size ? hunk.map((line) => ({ ...line, text: replaced.get(line) ?? line.text })) : hunk;
}


/***/ }),

/***/ 56614:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   b: () => (/* binding */ digest)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);

/** Markers hold thousands of these, so they are short: 60 bits, which is still too many to search for a collision with a given one. */
const LENGTH = 10;
/** A short name for content. Markers store these, so the recipe must never change. */
function digest(...parts) {
    return (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)("sha256").update(JSON.stringify(parts)).digest("base64url").slice(0, LENGTH);
}


/***/ }),

/***/ 99809:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ readPage)
/* harmony export */ });
/* harmony import */ var _yaml_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(94017);

/** Splits Markdown from its front matter. What is no YAML map may be prose between two rules, and stays in the body. */
function readPage(text) {
    const lines = text.trimStart().split("\n");
    const end = lines[0]?.trimEnd() === "---" ? lines.findIndex((line, i) => i > 0 && line.trimEnd() === "---") : -1;
    const fields = end < 0 ? undefined : parseMap(lines.slice(1, end));
    const body = fields ? lines.slice(end + 1).join("\n") : text;
    return { fields: fields ?? {}, body: body.trim() };
}
function parseMap(lines) {
    try {
        const value = (0,_yaml_js__WEBPACK_IMPORTED_MODULE_0__/* .readYaml */ .g)(lines.map(asMeant).join("\n")) ?? {};
        if (typeof value !== "object" || Array.isArray(value))
            return undefined;
        return Object.fromEntries(Object.entries(value).map(([key, field]) => [key.toLowerCase(), field]));
    }
    catch {
        return undefined;
    }
}
/** People indent with tabs, and write `paths: *.ts` without quotes, which YAML reads as an alias. */
function asMeant(written) {
    const line = written.replace(/^[\t ]+/, (indent) => " ".repeat(indent.length));
    const [, lead, value = ""] = /^( *(?:\w+:|-) +)([*{![].*)$/.exec(line) ?? [];
    if (!lead)
        return line;
    const globs = value.replace(/\s#.*/, "").trim();
    if (!globs.startsWith("["))
        return `${lead}${JSON.stringify(globs)}`;
    return /^[^"']*\]$/.test(globs) && globs.includes("*") ? `${lead}${JSON.stringify(globs.slice(1, -1))}` : line;
}


/***/ }),

/***/ 71223:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   f: () => (/* binding */ globMatcher)
/* harmony export */ });
/* harmony import */ var minimatch__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(90100);

/**
 * Tests paths against globs as people mean them: `*.ts` in any folder, `api` and `api/` for all below that folder,
 * and `!…` to take paths out again.
 */
function globMatcher(globs) {
    const wanted = globs.filter((glob) => !glob.startsWith("!")).flatMap(compile);
    const unwanted = globs.filter((glob) => glob.startsWith("!")).flatMap((glob) => compile(glob.slice(1)));
    const hits = (patterns, path) => patterns.some((one) => one.match(path));
    return (path) => (wanted.length === 0 || hits(wanted, path)) && !hits(unwanted, path);
}
function compile(glob) {
    const bare = glob.trim().replace(/^\.?\/|\/$/g, "");
    const pattern = glob.includes("/") ? bare : `**/${bare}`;
    const options = { dot: true, nonegate: true, nocomment: true, noext: true, braceExpandMax: 100 };
    return [new minimatch__WEBPACK_IMPORTED_MODULE_0__/* .Minimatch */ .VR(pattern, options), new minimatch__WEBPACK_IMPORTED_MODULE_0__/* .Minimatch */ .VR(`${pattern}/**`, options)];
}


/***/ }),

/***/ 96907:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   k: () => (/* binding */ declineBy),
/* harmony export */   l: () => (/* binding */ auditThreads)
/* harmony export */ });
/* harmony import */ var p_limit__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(70370);
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(53675);
/* harmony import */ var _context_briefing_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(19510);
/* harmony import */ var _failure_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(48428);
/* harmony import */ var _review_answers_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(20312);
/* harmony import */ var _review_finding_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(53206);
/* harmony import */ var _review_reviewer_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(60099);
/* harmony import */ var _text_digest_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(56614);
/* harmony import */ var _text_secrets_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(17593);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(2837);
/* harmony import */ var _exhibit_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(23845);
/* harmony import */ var _reconcile_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(24152);
/* harmony import */ var _thread_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(16366);













const THREADS_A_CALL = 10;
const CALLS_AT_ONCE = 3;
const REASON_CHARACTERS = 300;
/** Finds out where each thread stands. The model is asked only where something has changed since it last judged. */
async function auditThreads(threads, evidence, reviewer) {
    const audits = new Map();
    const gaps = [];
    const due = threads.filter((thread) => {
        const audit = stillValid(thread, evidence.patch);
        if (audit)
            audits.set(thread.id, audit);
        return !audit;
    });
    if (reviewer && due.length > 0) {
        reviewer.log.info(`Auditing ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_8__/* .count */ .U9)(due.length, "earlier finding")}`);
        await (0,p_limit__WEBPACK_IMPORTED_MODULE_9__/* ["default"] */ .A)(CALLS_AT_ONCE).map((0,_collections_js__WEBPACK_IMPORTED_MODULE_10__/* .chunks */ .VN)(due, THREADS_A_CALL), async (some) => {
            try {
                for (const [id, audit] of await judge(some, evidence.patch, reviewer))
                    audits.set(id, audit);
            }
            catch (error) {
                gaps.push({ paths: [], reason: `The earlier findings were not audited. ${(0,_failure_js__WEBPACK_IMPORTED_MODULE_11__/* .explain */ .WE)(error)}` });
            }
        });
    }
    for (const thread of threads) {
        const audit = audits.get(thread.id);
        if (audit && thread.finding.lens === _review_finding_js__WEBPACK_IMPORTED_MODULE_2__/* .BUILT_IN */ .$A)
            audits.set(thread.id, byCheck(thread, audit, evidence));
    }
    return { audits, gaps };
}
/** The audit that holds without asking the model, if there is one. */
function stillValid(thread, patch) {
    const { before, finding, remarks, resolved } = thread;
    const now = { key: keyOf(patch, remarks), resolved, claimed: false, reason: "" };
    const decline = (0,_thread_js__WEBPACK_IMPORTED_MODULE_12__/* .declinedInAnswer */ .S)(thread);
    if (decline)
        return { ...now, state: "declined", decline };
    if (before?.audit?.state === "declined")
        return before.audit;
    // When it was raised, it was open, unanswered and unfixed.
    const last = before?.audit ?? { ...now, key: keyOf(thread.patch, []), resolved: false, state: "unfixed" };
    if (last.key === now.key && last.resolved === resolved)
        return last;
    // Nothing that the model could say would change anything for these.
    if (finding.lens === _review_finding_js__WEBPACK_IMPORTED_MODULE_2__/* .BUILT_IN */ .$A && remarks.length === 0)
        return { ...now, state: "unsure" };
    const rests = finding.severity === "low" && (0,_reconcile_js__WEBPACK_IMPORTED_MODULE_7__/* .standingNow */ .Zd)(thread) === "closed";
    return rests && remarks.length === 0 ? { ...now, state: "unsure" } : undefined;
}
/** Whether a built-in check still fires is known for certain, so the model's word counts only on what people said. */
function byCheck({ id, finding }, audit, { firing, files }) {
    if (audit.state === "declined")
        return audit;
    const unseen = files.some(({ path, unreadable }) => path === finding.path && unreadable);
    return { ...audit, state: firing.has(id) ? "unfixed" : unseen ? "unsure" : "fixed", reason: "" };
}
async function judge(threads, patch, reviewer) {
    const { change, prompts, settings } = reviewer;
    const ids = threads.map((_, i) => `t${i + 1}`);
    const code = await (0,_exhibit_js__WEBPACK_IMPORTED_MODULE_6__/* .showCode */ .zR)(threads.map(({ finding }) => finding), change);
    const prefix = await (0,_review_reviewer_js__WEBPACK_IMPORTED_MODULE_3__/* .prefixFor */ .aU)(reviewer, {
        model: settings.models.standard,
        effort: "medium",
        context: [...code, (0,_context_briefing_js__WEBPACK_IMPORTED_MODULE_0__/* .otherFiles */ .YT)(change, new Set(threads.map(({ finding }) => finding.path)))].join("\n\n"),
        answers: [_review_answers_js__WEBPACK_IMPORTED_MODULE_1__/* .SUBMIT_THREAD_STATES */ .VA],
        shared: false,
    });
    const answer = await (0,_review_reviewer_js__WEBPACK_IMPORTED_MODULE_3__/* .ask */ .kA)(reviewer, {
        prefix,
        task: prompts.text("tasks/audit", {
            items: threads.map((thread, i) => (0,_exhibit_js__WEBPACK_IMPORTED_MODULE_6__/* .showThread */ .At)(ids[i] ?? "", thread)).join("\n"),
        }),
        answer: _review_answers_js__WEBPACK_IMPORTED_MODULE_1__/* .SUBMIT_THREAD_STATES */ .VA,
        check: (given) => (0,_review_reviewer_js__WEBPACK_IMPORTED_MODULE_3__/* .lacking */ .gP)(prompts, ids, given.threads),
        share: 1,
    });
    const audits = threads.map(async (thread, i) => {
        const state = answer.threads.find(({ id }) => id === ids[i]);
        return state ? [[thread.id, await asAudit(thread, state, patch)]] : [];
    });
    return (await Promise.all(audits)).flat();
}
async function asAudit({ remarks, resolved }, answer, patch) {
    const speaker = remarks.findLast(({ author }) => author === answer.declined_by) ?? remarks.at(-1);
    const audit = {
        key: keyOf(patch, remarks),
        resolved,
        state: answer.state,
        claimed: answer.claimed_fixed && speaker !== undefined,
        reason: (0,_text_words_js__WEBPACK_IMPORTED_MODULE_8__/* .clip */ .$Q)((0,_text_words_js__WEBPACK_IMPORTED_MODULE_8__/* .oneLine */ .TN)(answer.reason), REASON_CHARACTERS),
    };
    if (answer.state !== "declined")
        return audit;
    // Only a person can decline. A comment in the code that says "intentional" is not one.
    return speaker ? { ...audit, reason: "", decline: await declineBy(speaker) } : { ...audit, state: "unsure" };
}
async function declineBy({ author, maintainer, body }) {
    return { by: author, maintainer, reason: (0,_text_words_js__WEBPACK_IMPORTED_MODULE_8__/* .clip */ .$Q)((0,_text_words_js__WEBPACK_IMPORTED_MODULE_8__/* .oneLine */ .TN)(await (0,_text_secrets_js__WEBPACK_IMPORTED_MODULE_5__/* .redact */ .E$)(body)), REASON_CHARACTERS) };
}
function keyOf(patch, remarks) {
    return (0,_text_digest_js__WEBPACK_IMPORTED_MODULE_4__/* .digest */ .b)(patch, remarks.map(({ author, body }) => [author, body]));
}


/***/ }),

/***/ 23845:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   At: () => (/* binding */ showThread),
/* harmony export */   VM: () => (/* binding */ showRemarks),
/* harmony export */   zR: () => (/* binding */ showCode)
/* harmony export */ });
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(53675);
/* harmony import */ var _context_fence_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(24763);
/* harmony import */ var _context_listing_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(35406);
/* harmony import */ var _context_repository_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(71660);
/* harmony import */ var _diff_anchor_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6039);
/* harmony import */ var _diff_pieces_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(32449);
/* harmony import */ var _review_finding_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(53206);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(2837);
// How a thread is shown to the model, for an audit or an answer.








const MARGIN = 20;
/** A thread's remarks share this room. Each gets a fair part, within these bounds. */
const REMARKS_CHARACTERS = 16_000;
const REMARK_CHARACTERS = { least: 200, most: 3000 };
const MOST_REMARKS = 200;
const QUOTATION_CHARACTERS = 200;
const FILE_CHARACTERS = 12_000;
function showThread(id, { finding, remarks }) {
    const { path, line, side, quote } = finding;
    const code = (0,_context_fence_js__WEBPACK_IMPORTED_MODULE_0__/* .fence */ .EU)("quoted_code", { removed: side === "LEFT" ? "true" : undefined }, (0,_text_words_js__WEBPACK_IMPORTED_MODULE_6__/* .clip */ .$Q)(quote, 1000));
    return (0,_context_fence_js__WEBPACK_IMPORTED_MODULE_0__/* .fence */ .EU)("thread", { id, path, line }, (0,_review_finding_js__WEBPACK_IMPORTED_MODULE_5__/* .wordsOf */ .Z9)(finding), code, ...showRemarks(remarks));
}
/** A "no" can stand in any remark, below a long quotation or at the end of a long text, so none is cut to its start. */
function showRemarks(all) {
    const remarks = all.slice(-MOST_REMARKS);
    const { least, most } = REMARK_CHARACTERS;
    const room = Math.max(least, Math.min(most, Math.floor(REMARKS_CHARACTERS / remarks.length)));
    return remarks.map(({ author, body }) => {
        const own = body.replace(/(?:^>.*\n?)+/gm, (quotation) => `${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_6__/* .clip */ .$Q)(quotation.trimEnd(), QUOTATION_CHARACTERS)}\n`);
        const ending = own.slice(-room / 2).replace(/^[!-~]*/, "");
        return (0,_context_fence_js__WEBPACK_IMPORTED_MODULE_0__/* .fence */ .EU)("remark", { by: author }, own.length > room ? (0,_text_words_js__WEBPACK_IMPORTED_MODULE_6__/* .clip */ .$Q)(own, Math.ceil(room / 2)) + ending : own);
    });
}
/** The code at head around each finding, wherever its quoted lines are now. */
async function showCode(findings, change) {
    const places = await Promise.all(findings.map((finding) => placeOf(finding, change)));
    const shown = [...(0,_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .groupBy */ .$z)(places, ({ path }) => path)].map(async ([path, spots]) => {
        const lines = await (0,_context_repository_js__WEBPACK_IMPORTED_MODULE_2__/* .linesAt */ .R4)(change.head, path);
        const file = change.files.find((one) => one.path === path);
        // What was removed, or is gone with its file, shows only in the diff.
        if (file && (lines.length === 0 || spots.some(({ side }) => side === "LEFT"))) {
            const slice = (0,_diff_pieces_js__WEBPACK_IMPORTED_MODULE_4__/* .wholeSlice */ .AG)(file);
            const near = slice.pieces.filter((piece) => piece.lines.some(({ oldLine, newLine }) => spots.some(({ line, side }) => Math.abs((side === "LEFT" ? oldLine : newLine) - line) <= MARGIN)));
            if (near.length > 0)
                return (0,_context_listing_js__WEBPACK_IMPORTED_MODULE_1__/* .listSlice */ .tY)({ file, pieces: near }, lines).text;
        }
        const ranges = spots.map(({ line }) => (0,_context_listing_js__WEBPACK_IMPORTED_MODULE_1__/* .around */ .mC)(Math.min(line, lines.length), MARGIN));
        return (0,_context_fence_js__WEBPACK_IMPORTED_MODULE_0__/* .fence */ .EU)("excerpt", { path, missing: lines.length ? undefined : "true" }, (0,_text_words_js__WEBPACK_IMPORTED_MODULE_6__/* .clip */ .$Q)((0,_context_listing_js__WEBPACK_IMPORTED_MODULE_1__/* .listLines */ .i4)(lines, ranges), FILE_CHARACTERS));
    });
    return Promise.all(shown);
}
async function placeOf(finding, { head }) {
    if (finding.side === "LEFT")
        return finding;
    const lineIn = async (path) => (0,_diff_anchor_js__WEBPACK_IMPORTED_MODULE_3__/* .findAnchor */ .t)(finding.quote, finding.line, undefined, await head.read(path))?.line;
    const line = await lineIn(finding.path);
    if (line !== undefined || (await head.read(finding.path)) !== undefined)
        return { ...finding, line: line ?? finding.line };
    const [longest = ""] = finding.quote
        .split("\n")
        .map((row) => row.trim())
        .sort((a, b) => b.length - a.length);
    const [path] = longest ? await head.filesWith(longest) : [];
    return path ? { path, line: (await lineIn(path)) ?? finding.line, side: "RIGHT" } : finding;
}


/***/ }),

/***/ 46355:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FP: () => (/* binding */ isAdrift),
/* harmony export */   Jp: () => (/* binding */ pairHits),
/* harmony export */   e6: () => (/* binding */ follow)
/* harmony export */ });
/* harmony import */ var _diff_anchor_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6039);
/* harmony import */ var _review_finding_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(53206);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2837);



/** A shorter quote could stand in any file by chance. */
const TELLING_CHARACTERS = 20;
/** Moves each thread's finding to where its code stands in the diff now, through edits and renames. */
function follow(threads, files) {
    return threads.map((thread) => ({ ...thread, finding: moved(thread.finding, files) }));
}
function moved(finding, files) {
    const standing = files.filter(({ status }) => status !== "removed" || finding.side === "LEFT");
    const home = standing.find(({ path }) => path === finding.path) ??
        standing.find(({ previousPath }) => previousPath === finding.path);
    // A file that the pull request added and then renamed shows no trace of its first name.
    const mayHaveMoved = !home && finding.commentable && finding.quote.trim().length >= TELLING_CHARACTERS;
    const searched = home ? [home] : files.filter(({ status }) => mayHaveMoved && status !== "modified");
    const [place, another] = placesOf(finding, searched);
    if (!place || another)
        return { ...finding, path: home?.path ?? finding.path };
    return { ...finding, ...place, endLine: place.line + finding.endLine - finding.line };
}
/** Whether the diff no longer shows a finding's lines in its file. */
function isAdrift(finding, files) {
    const home = files.filter(({ path }) => path === finding.path);
    return placesOf(finding, home).length === 0;
}
function placesOf({ quote, line, side }, files) {
    return files.flatMap((file) => {
        const anchor = (0,_diff_anchor_js__WEBPACK_IMPORTED_MODULE_0__/* .findAnchor */ .t)(quote, line, file, undefined);
        return anchor?.whole && anchor.side === side ? [{ path: file.path, line: anchor.line }] : [];
    });
}
/** Gives each hit of a built-in check the thread that it has already, if any. Each thread takes one hit. */
function pairHits(hits, threads) {
    const free = new Set(threads.filter(({ finding }) => finding.lens === _review_finding_js__WEBPACK_IMPORTED_MODULE_1__/* .BUILT_IN */ .$A));
    const firing = new Set();
    const sameText = (a, b) => (0,_text_words_js__WEBPACK_IMPORTED_MODULE_2__/* .oneLine */ .TN)(a.quote) === (0,_text_words_js__WEBPACK_IMPORTED_MODULE_2__/* .oneLine */ .TN)(b.quote);
    const closeness = [
        (hit, { finding }) => sameText(hit, finding) && hit.line === finding.line,
        (hit, { finding }) => sameText(hit, finding),
        // The line was edited and the problem stayed. A thread that is settled speaks only for the line that it saw.
        (_, { before }) => (before?.standing ?? "open") === "open",
    ];
    let fresh = hits;
    for (const isClose of closeness) {
        fresh = fresh.filter((hit) => {
            const thread = [...free].find((one) => one.finding.path === hit.path && one.finding.title === hit.title && isClose(hit, one));
            if (thread && free.delete(thread))
                firing.add(thread.id);
            return !thread;
        });
    }
    return { firing, fresh };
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
