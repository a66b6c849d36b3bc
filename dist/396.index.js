export const id = 396;
export const ids = [396];
export const modules = {

/***/ 8990:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Hx: () => (/* binding */ readPatch),
/* harmony export */   Zy: () => (/* binding */ compareVersions)
/* harmony export */ });
/* unused harmony export MAX_PATCH_BYTES */
/* harmony import */ var diff__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(37291);
/* harmony import */ var parse_diff__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(82673);
/* harmony import */ var _text_decode_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(36460);



const MAX_PATCH_BYTES = 1024 * 1024;
/** Two versions that take longer than this to compare count as too large. */
const COMPARE_MS = 10_000;
const KINDS = { "+": "added", "-": "removed", " ": "context" };
const TOO_LARGE = { hunks: [], unreadable: "too large" };
/** Reads the patch of one file. */
function readPatch(patch) {
    if (Buffer.byteLength(patch) > MAX_PATCH_BYTES)
        return TOO_LARGE;
    // parse-diff can throw on "\ No newline at end of file", and takes quadratic time over a long header.
    const rows = patch.split("\n").filter((row) => !/^(\\|diff\s)/.test(row));
    const hunks = parse_diff__WEBPACK_IMPORTED_MODULE_0__(rows.join("\n"))
        .flatMap((file) => file.chunks)
        .map(({ changes, ...header }) => toHunk(header, changes.map(({ content }) => content)));
    return { hunks };
}
/** Makes the patch from a file's two versions. One that does not exist is empty. */
function compareVersions(before, after) {
    const [oldText, newText] = [(0,_text_decode_js__WEBPACK_IMPORTED_MODULE_1__/* .decodeText */ .g)(before), (0,_text_decode_js__WEBPACK_IMPORTED_MODULE_1__/* .decodeText */ .g)(after)];
    if (oldText === undefined || newText === undefined)
        return { hunks: [], unreadable: "binary" };
    if (Math.abs(oldText.length - newText.length) > MAX_PATCH_BYTES)
        return TOO_LARGE;
    const patch = (0,diff__WEBPACK_IMPORTED_MODULE_2__/* .structuredPatch */ .YB)("", "", oldText, newText, "", "", { context: 3, timeout: COMPARE_MS });
    if (!patch || patch.hunks.flatMap(({ lines }) => lines).join("\n").length > MAX_PATCH_BYTES)
        return TOO_LARGE;
    return { hunks: patch.hunks.map(({ oldStart, newStart, lines }) => toHunk({ oldStart, newStart }, lines)) };
}
function toHunk(header, rows) {
    // Git numbers a side that has no lines by the line before the hunk.
    let oldLine = header.oldStart + Number(header.oldLines === 0);
    let newLine = header.newStart + Number(header.newLines === 0);
    return rows.flatMap((row) => {
        // The other kind of row is "\ No newline at end of file".
        const kind = KINDS[row[0] ?? " "];
        if (!kind)
            return [];
        const line = { kind, text: row.slice(1).replace(/^\ufeff|\r$/g, ""), oldLine, newLine };
        if (kind !== "added")
            oldLine++;
        if (kind !== "removed")
            newLine++;
        return [line];
    });
}


/***/ }),

/***/ 27396:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  fetchContents: () => (/* binding */ fetchContents)
});

// EXTERNAL MODULE: ./.build/collections.js
var collections = __webpack_require__(53675);
// EXTERNAL MODULE: ./.build/diff/patch.js
var diff_patch = __webpack_require__(8990);
// EXTERNAL MODULE: ./.build/github/blobs.js
var blobs = __webpack_require__(85156);
// EXTERNAL MODULE: ./.build/github/documents.js
var documents = __webpack_require__(96394);
// EXTERNAL MODULE: ./.build/github/pull.js
var github_pull = __webpack_require__(43885);
// EXTERNAL MODULE: external "node:stream"
var external_node_stream_ = __webpack_require__(57075);
// EXTERNAL MODULE: external "node:stream/consumers"
var consumers_ = __webpack_require__(38321);
// EXTERNAL MODULE: external "node:stream/promises"
var promises_ = __webpack_require__(46466);
// EXTERNAL MODULE: external "node:zlib"
var external_node_zlib_ = __webpack_require__(38522);
// EXTERNAL MODULE: ./node_modules/p-limit/index.js + 1 modules
var p_limit = __webpack_require__(70370);
// EXTERNAL MODULE: ./node_modules/tar-stream/index.js
var tar_stream = __webpack_require__(56118);
// EXTERNAL MODULE: ./.build/failure.js
var failure = __webpack_require__(48428);
// EXTERNAL MODULE: ./.build/text/decode.js
var decode = __webpack_require__(36460);
;// CONCATENATED MODULE: ./.build/github/snapshot.js










const LIMITS = { heldBytes: 400 * 1024 * 1024, downloadMs: 60_000 };
/** A larger file is not searched, and is fetched by itself when it is read. */
const MOST_FILE_BYTES = 1024 * 1024;
const MOST_READ_BYTES = 8 * 1024 * 1024;
/** A workflow has 1,000 requests an hour, and shares them with the repository's others. */
const MOST_SINGLE_READS = 300;
const READS_AT_ONCE = 6;
/**
 * The repository at one commit, from its tarball, which is downloaded when it is first needed. A pull request can keep
 * files out of the tarball with `export-ignore`, so what is missing there is fetched by itself.
 */
function snapshotAt(client, commit, changed, limits = LIMITS) {
    const archive = (0,collections/* lazy */.RZ)(() => download(client, commit, changed, limits));
    const single = singleReads(client);
    const bytes = (0,collections/* memoised */.QC)(async (path) => (await archive()).held.get(path) ?? single(commit, path));
    const searchable = (0,collections/* lazy */.RZ)(async () => {
        const { held, paths } = await archive();
        const listed = new Set(paths);
        const absent = await Promise.all(changed.filter((path) => !listed.has(path)).map(async (path) => [path, await bytes(path)]));
        return [
            ...held,
            ...absent.flatMap(([path, found]) => (found ? [[path, Buffer.from(found)]] : [])),
        ];
    });
    return {
        bytes,
        async read(path) {
            const found = await bytes(path);
            return found && found.length <= MOST_READ_BYTES ? (0,decode/* decodeText */.g)(found) : undefined;
        },
        async filesWith(text) {
            const wanted = Buffer.from(text);
            return (await searchable()).filter(([, content]) => content.includes(wanted)).map(([path]) => path);
        },
        paths: async () => (0,collections/* unique */.Am)([...(await archive()).paths, ...changed]),
        isPartial: async () => (await archive()).partial ?? false,
    };
}
/** Fetches files one by one, up to a number. Past it, a file counts as missing. */
function singleReads(client) {
    const limit = (0,p_limit/* default */.A)(READS_AT_ONCE);
    let reads = 0;
    return async (commit, path) => ++reads > MOST_SINGLE_READS ? undefined : limit(() => (0,blobs/* fetchBytes */.ci)(client, commit, path));
}
async function download(client, ref, changed, limits) {
    const archive = { held: new Map(), paths: [] };
    try {
        await unpack(await client.repeat(blobs/* READING_FILES */.fk, ({ signal }) => openTarball(client, ref, signal)), archive, limits);
        return archive;
    }
    catch (error) {
        const cause = error instanceof Error && error.name === "AbortError" ? "its download took too long" : (0,failure/* messageOf */.bD)(error);
        client.log.warn(`The repository could not be held whole (${cause}), so Claude's searches cover only the changed files.`);
        const wanted = new Set(changed);
        const held = new Map([...archive.held].filter(([path]) => wanted.has(path)));
        return { held, paths: [...held.keys()], partial: true };
    }
}
/** `patience` bounds the wait for the first byte. The rest has a limit of its own. */
async function openTarball(client, ref, patience) {
    const opening = new AbortController();
    const giveUp = () => opening.abort(patience.reason);
    patience.addEventListener("abort", giveUp);
    const request = { signal: opening.signal, parseSuccessResponseBody: false };
    const { data } = await client.rest.repos.downloadTarballArchive({ ...client.repository, ref, request });
    patience.removeEventListener("abort", giveUp);
    return external_node_stream_.Readable.fromWeb(data);
}
async function unpack(download, { held, paths }, { heldBytes, downloadMs }) {
    const entries = (0,tar_stream.extract)();
    let size = 0;
    const collect = async () => {
        for await (const entry of entries) {
            const path = entry.header.name.replace(/^[^/]*\//, "");
            if (entry.header.type === "file")
                paths.push(path);
            if (entry.header.type !== "file" || (entry.header.size ?? 0) > MOST_FILE_BYTES) {
                entry.resume();
                continue;
            }
            const content = await (0,consumers_.buffer)(entry);
            // Text in UTF-16 holds zeros too, and is then fetched by itself.
            if (content.subarray(0, 8000).includes(0))
                continue;
            held.set(path, content);
            size += content.length;
            if (size > heldBytes)
                throw new Error(`it has more than ${Math.round(heldBytes / 1024 / 1024)} MB of text`);
        }
    };
    await Promise.all([
        collect(),
        (0,promises_.pipeline)(download, (0,external_node_zlib_.createGunzip)(), entries, { signal: AbortSignal.timeout(downloadMs) }),
    ]);
}

;// CONCATENATED MODULE: ./.build/github/contents.js






const FILES_A_PAGE = 100;
const MOST_PAGES = 30;
const EMPTY_BLOB = "e69de29bb2d1d6434b8b29ae775ad8c2e48c5391";
const STATUS = {
    added: "added",
    copied: "added",
    removed: "removed",
    renamed: "renamed",
    modified: "modified",
    changed: "modified",
    unchanged: "modified",
};
async function fetchContents(client, pull, wanted) {
    const entries = await listFiles(client, pull);
    // The list cannot be pinned to a commit, so it is this commit's only if the head is still there.
    const { number } = pull;
    const live = await client.query((0,github_pull/* reading */.h)(client, number), documents/* HEAD */.Vx, { number });
    if (live.repository.pullRequest.headRefOid !== pull.head.commit)
        return undefined;
    const present = entries.filter(({ status, filename }) => status !== "removed" && wanted(filename));
    const head = snapshotAt(client, pull.head.commit, present.map(({ filename }) => filename));
    const rebuild = rebuilder(client, pull, head);
    const files = entries.map(async (entry) => {
        const { filename: path, previous_filename, patch, changes, sha } = entry;
        const status = STATUS[entry.status];
        const file = { path, status, previousPath: status === "renamed" ? previous_filename : undefined };
        if (patch)
            return { ...file, ...(0,diff_patch/* readPatch */.Hx)(patch) };
        const hasNoLines = changes === 0 && (status === "renamed" || sha === EMPTY_BLOB);
        return { ...file, ...(hasNoLines || !wanted(path) ? { hunks: [] } : await rebuild(file)) };
    });
    return { files: await Promise.all(files), unlisted: Math.max(0, pull.changedFiles - entries.length), head };
}
async function listFiles(client, { number }) {
    const entries = [];
    for (let page = 1; page <= MOST_PAGES; page++) {
        const options = { ...client.repository, pull_number: number, per_page: FILES_A_PAGE, page };
        const { data, headers } = await client.repeat((0,github_pull/* reading */.h)(client, number), async (request) => {
            const response = await client.rest.pulls.listFiles({ ...options, request });
            if (!Array.isArray(response.data))
                throw new Error("the list of files was cut off");
            return response;
        });
        entries.push(...data);
        if (!headers.link?.includes('rel="next"'))
            break;
    }
    return entries;
}
/** GitHub leaves out the patch of a big diff and of what it takes for binary, which includes text in UTF-16. */
function rebuilder(client, pull, head) {
    const single = singleReads(client);
    const mergeBase = (0,collections/* memoised */.QC)(async (basehead) => {
        const options = { ...client.repository, basehead, per_page: 1 };
        const { data } = await client.repeat(blobs/* READING_FILES */.fk, (request) => client.rest.repos.compareCommitsWithBasehead({ ...options, request }));
        return data.merge_base_commit.sha;
    });
    return async ({ path, previousPath = path, status }) => {
        const nothing = new Uint8Array();
        const after = status === "removed" ? nothing : await head.bytes(path);
        const before = status === "added"
            ? nothing
            : await single(await mergeBase(`${pull.base.commit}...${pull.head.commit}`), previousPath);
        return before && after
            ? { ...(0,diff_patch/* compareVersions */.Zy)(before, after), rebuilt: true }
            : { hunks: [], unreadable: "unavailable" };
    };
}


/***/ })

};
