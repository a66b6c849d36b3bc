export const id = 695;
export const ids = [695];
export const modules = {

/***/ 85156:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Tl: () => (/* binding */ filesAt),
/* harmony export */   ci: () => (/* binding */ fetchBytes),
/* harmony export */   fk: () => (/* binding */ READING_FILES)
/* harmony export */ });
/* harmony import */ var node_stream_consumers__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(38321);
/* harmony import */ var dataloader__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(52139);
/* harmony import */ var _config_documents_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(78263);
/* harmony import */ var _publish_host_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(11502);
/* harmony import */ var _report_links_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(90008);
/* harmony import */ var _documents_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(96394);






const READING_FILES = { to: "read the repository's files", needs: ["contents: read"] };
const OBJECTS_A_QUERY = 200;
/** A file's exact bytes, or undefined where there is no such file. */
async function fetchBytes(client, commit, path) {
    const { owner, repo } = client.repository;
    try {
        return await client.repeat(READING_FILES, async (request) => {
            // Octokit would read the body as text, and expand what looks like a placeholder in a path.
            const url = `/repos/${owner}/${repo}/contents/${(0,_report_links_js__WEBPACK_IMPORTED_MODULE_4__/* .encodePath */ .O0)(path)}`;
            const { data, headers } = await client.request(`GET ${url}`, {
                ref: commit,
                headers: { accept: "application/vnd.github.raw" },
                request: { ...request, parseSuccessResponseBody: false },
            });
            const bytes = data ? await (0,node_stream_consumers__WEBPACK_IMPORTED_MODULE_0__.buffer)(data) : Buffer.alloc(0);
            // A folder or a submodule is described in JSON, whatever was asked for.
            return /^application\/json/.test(headers["content-type"] ?? "") && describesEntry(bytes) ? undefined : bytes;
        });
    }
    catch (error) {
        if ((0,_publish_host_js__WEBPACK_IMPORTED_MODULE_3__/* .failedAs */ .C)(error, "missing"))
            return undefined;
        throw error;
    }
}
function describesEntry(bytes) {
    return (/^\s*(\[\s*)?\{/.test(bytes.toString("utf8", 0, 20)) &&
        bytes.includes('"sha"') &&
        bytes.includes('"path"') &&
        bytes.includes('"type"'));
}
/** The files at one commit. All that are asked for together go out as one query. */
function filesAt(client, commit) {
    const loader = new dataloader__WEBPACK_IMPORTED_MODULE_1__(async (paths) => {
        const variables = Object.fromEntries(paths.map((path, i) => [`e${i}`, `${commit}:${path}`]));
        const answer = await client.query(READING_FILES, (0,_documents_js__WEBPACK_IMPORTED_MODULE_5__/* .objects */ .JD)(paths.length), variables);
        return paths.map((_, i) => answer.repository[`e${i}`] ?? null);
    }, { maxBatchSize: OBJECTS_A_QUERY });
    return {
        async read(path) {
            const { text, byteSize, isTruncated } = (await loader.load(path)) ?? {};
            if (byteSize === undefined)
                return undefined;
            if (byteSize > _config_documents_js__WEBPACK_IMPORTED_MODULE_2__/* .MAX_DOCUMENT_BYTES */ .bi)
                return "too large";
            // GraphQL gives UTF-16 as binary, and mangles what is not UTF-8.
            const isFaithful = typeof text === "string" && !isTruncated && !text.includes("\ufffd");
            return isFaithful ? Buffer.from(text) : fetchBytes(client, commit, path);
        },
        async list(folder) {
            const entries = (await loader.load(folder))?.entries ?? [];
            return entries.map(({ name, type }) => (type === "tree" ? `${name}/` : name));
        },
    };
}


/***/ }),

/***/ 35481:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  K: () => (/* binding */ Client)
});

// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(58500);
// EXTERNAL MODULE: ./node_modules/@octokit/graphql/dist-bundle/index.js
var dist_bundle = __webpack_require__(19964);
// EXTERNAL MODULE: ./node_modules/@octokit/rest/dist-src/index.js + 3 modules
var dist_src = __webpack_require__(11267);
// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js + 3 modules
var schemas = __webpack_require__(81469);
// EXTERNAL MODULE: ./.build/failure.js
var failure = __webpack_require__(48428);
// EXTERNAL MODULE: ./.build/publish/host.js
var host = __webpack_require__(11502);
// EXTERNAL MODULE: ./.build/text/words.js
var words = __webpack_require__(2837);
;// CONCATENATED MODULE: ./.build/github/errors.js





/** GitHub did not do it, and will if asked again later. */
class RateLimited extends host/* HostFailure */.h {
    waitMs;
    constructor(purpose, waitMs) {
        const wait = `${Math.ceil(waitMs / 60_000)} min`;
        super(`GitHub's rate limit did not let the run ${purpose.to}. Run it again in ${wait}, or use an App's token, which has a limit of its own.`, "refused");
        this.waitMs = waitMs;
    }
}
const headers = schemas/* record */.g1P(schemas/* string */.YjP(), schemas/* unknown */.L5J());
const httpError = schemas/* object */.Ikc({ response: schemas/* object */.Ikc({ status: schemas/* number */.aig(), headers, data: schemas/* unknown */.L5J() }) });
function asHostFailure(error, purpose) {
    if (error instanceof host/* HostFailure */.h)
        return error;
    const said = (0,words/* clip */.$Q)((0,words/* oneLine */.TN)((0,failure/* messageOf */.bD)(error).replace(/^Request failed due to[^:]*:\s*-|- https?:\/\/docs\.\S+$/g, "")), 300);
    if (error instanceof dist_bundle/* GraphqlResponseError */.rp) {
        const types = (error.errors ?? []).map(({ type }) => type);
        if (types.includes("RATE_LIMITED") || /rate limit|too quickly/i.test(said))
            return new RateLimited(purpose, waitIn(error.headers));
        if (types.includes("FORBIDDEN") || types.includes("INSUFFICIENT_SCOPES"))
            return forbidden(purpose);
        if (types.includes("NOT_FOUND"))
            return missing(purpose);
        const isRefusal = types.includes("UNPROCESSABLE") || types.includes("STALE_DATA") || /^Expected branch/.test(said);
        return isRefusal ? invalid(purpose, said) : unsure(purpose, said);
    }
    const response = httpError.safeParse(error).data?.response;
    if (!response)
        return unsure(purpose, said);
    const { status } = response;
    const isLimit = /rate limit|abuse/i.test(said) ||
        "retry-after" in response.headers ||
        response.headers["x-ratelimit-remaining"] === "0";
    if (status === 429 || (status === 403 && isLimit) || /too quickly/i.test(said))
        return new RateLimited(purpose, waitIn(response.headers));
    if (status === 401)
        return new host/* HostFailure */.h("GitHub does not accept the token. It may have expired: check `github_token`, or GITHUB_TOKEN at the keyboard.", "forbidden");
    if (status === 403)
        return forbidden(purpose);
    if (status === 404)
        return missing(purpose);
    if (status >= 500 || status === 408)
        return unsure(purpose, `HTTP ${status}`);
    return invalid(purpose, said);
}
function waitIn(given) {
    if (Number(given["retry-after"]) >= 0)
        return Number(given["retry-after"]) * 1000;
    const reset = given["x-ratelimit-remaining"] === "0" ? Number(given["x-ratelimit-reset"]) : Number.NaN;
    return reset > 0 ? Math.max(reset * 1000 - Date.now(), 0) + 1000 : 60_000;
}
function forbidden({ to, needs }) {
    const permissions = needs.map((permission) => `\`${permission}\``).join(" and ");
    return new host/* HostFailure */.h(`GitHub refused to ${to}. Add ${permissions} to the job's \`permissions\`, or give it to the token.`, "forbidden");
}
function missing({ to }) {
    return new host/* HostFailure */.h(`GitHub found nothing when asked to ${to}. Check that it exists, and that the token may see it.`, "missing");
}
function invalid({ to }, said) {
    return new host/* HostFailure */.h(`GitHub would not ${to}: ${said.replace(/\.$/, "")}.`, "invalid");
}
function unsure({ to }, said) {
    return new host/* HostFailure */.h(`GitHub failed to ${to} (${said}). Try again; see githubstatus.com if it stays.`, "unsure");
}

;// CONCATENATED MODULE: ./.build/github/client.js




const PATIENCE = { requestMs: 20_000, pauseMs: 1000 };
const MOST_TRIES = 4;
const LONGEST_WAIT_MS = 120_000;
/** GitHub asks for a second between writes when there are many. So many go out at once. */
const UNPACED_WRITES = 10;
/** Requests to one repository, with GitHub's failures turned into HostFailures. */
class Client {
    rest;
    request;
    repository;
    log;
    #graphql;
    #patience;
    #writes = 0;
    constructor({ token, apiUrl, graphqlUrl, owner, repo, log, patience = PATIENCE }) {
        const silent = () => { };
        const options = { baseUrl: apiUrl.replace(/\/$/, ""), userAgent: "claude-review" };
        const octokit = new dist_src/* Octokit */.E({
            ...options,
            auth: token,
            log: { debug: silent, info: silent, warn: silent, error: silent },
        });
        this.rest = octokit.rest;
        this.request = octokit.request;
        this.repository = { owner, repo };
        this.log = log;
        this.#graphql = dist_bundle/* graphql */.UG.defaults({
            url: graphqlUrl,
            headers: { authorization: `token ${token}`, "user-agent": options.userAgent },
        });
        this.#patience = patience;
    }
    /** Sends a GraphQL document, once. Use it inside `repeat` or `write`. */
    async graphql(document, variables, request) {
        const data = await this.#graphql(document, { ...variables, request });
        // Octokit gives no data, and no error, when the body is cut off.
        if (!data)
            throw new Error("the answer was cut off");
        return data;
    }
    query(purpose, document, variables = {}) {
        return this.repeat(purpose, (request) => this.graphql(document, { ...this.repository, ...variables }, request));
    }
    /** Tries until it works, a few times. For reads, and for edits, which do no harm when sent twice. */
    repeat(purpose, send) {
        return this.#persist(purpose, send, true);
    }
    /** Sends again only after a rate limit, which means that nothing was stored. */
    async write(purpose, send) {
        if (++this.#writes > UNPACED_WRITES)
            await (0,promises_.setTimeout)(this.#patience.pauseMs);
        return this.#persist(purpose, send, false);
    }
    /** One short try, for what a review can do without. */
    attempt(send) {
        return send({ signal: AbortSignal.timeout(this.#patience.requestMs / 2) });
    }
    async #persist(purpose, send, repeatable) {
        const timeoutMs = this.#patience.requestMs * (repeatable ? 1 : 2);
        for (let tries = 1;; tries++) {
            try {
                return await send({ signal: AbortSignal.timeout(timeoutMs) });
            }
            catch (error) {
                const failure = asHostFailure(error, purpose);
                if (failure instanceof RateLimited && failure.waitMs <= LONGEST_WAIT_MS && tries < MOST_TRIES) {
                    this.log.info(`GitHub asks for a pause of ${Math.ceil(failure.waitMs / 1000)} s`);
                    await (0,promises_.setTimeout)(failure.waitMs);
                    continue;
                }
                if (failure.kind !== "unsure" || tries === MOST_TRIES)
                    throw failure;
                // After a write too: what GitHub did store takes a moment to show.
                await (0,promises_.setTimeout)(this.#patience.pauseMs * tries);
                if (!repeatable)
                    throw failure;
            }
        }
    }
}


/***/ }),

/***/ 96394:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   JD: () => (/* binding */ objects),
/* harmony export */   OR: () => (/* binding */ MORE_THREADS),
/* harmony export */   Ot: () => (/* binding */ RECENT),
/* harmony export */   S9: () => (/* binding */ PULL),
/* harmony export */   Tm: () => (/* binding */ reply),
/* harmony export */   Vx: () => (/* binding */ HEAD),
/* harmony export */   Ww: () => (/* binding */ DRAFT),
/* harmony export */   _C: () => (/* binding */ toggleAlone),
/* harmony export */   _x: () => (/* binding */ SURROUNDINGS),
/* harmony export */   a2: () => (/* binding */ REACT),
/* harmony export */   cJ: () => (/* binding */ COMMIT),
/* harmony export */   rc: () => (/* binding */ MORE_COMMENTS),
/* harmony export */   vy: () => (/* binding */ MORE_REPLIES)
/* harmony export */ });
// Every GraphQL document that is sent. A test checks them against GitHub's schema.
const PAGE = "pageInfo { hasNextPage endCursor }";
const POST = "fullDatabaseId url body viewerDidAuthor author { __typename login } editor { login }";
const COMMENTS = (after) => `comments(first: 100${after}) { ${PAGE} nodes { ${POST} } }`;
const REPLIES = (after) => `comments(first: 100${after}) { ${PAGE} nodes { ${POST} state } }`;
const THREADS = (after) => `reviewThreads(first: 100${after}) {
  ${PAGE}
  nodes { id path line isResolved resolvedBy { login } viewerCanResolve viewerCanUnresolve ${REPLIES("")} }
}`;
const AFTER = ", after: $after";
const inRepository = (name, variables, body) => `query ${name}($owner: String!, $repo: String!${variables}) { repository(owner: $owner, name: $repo) { ${body} } }`;
const inPull = (name, variables, body) => inRepository(name, `, $number: Int!${variables}`, `pullRequest(number: $number) { ${body} }`);
const PULL = inRepository("Pull", ", $number: Int!", `url
  defaultBranchRef { name }
  pullRequest(number: $number) {
    url title body state isDraft isCrossRepository changedFiles
    author { __typename login }
    labels(first: 100) { nodes { name } }
    commits(last: 30) { nodes { commit { messageHeadline } } }
    headRefName headRefOid baseRefName baseRefOid
    baseRef { target { oid } }
    ${COMMENTS("")}
    ${THREADS("")}
  }`);
const MORE_COMMENTS = inPull("MoreComments", ", $after: String!", COMMENTS(AFTER));
const MORE_THREADS = inPull("MoreThreads", ", $after: String!", THREADS(AFTER));
const MORE_REPLIES = `query MoreReplies($id: ID!, $after: String!) {
  node(id: $id) { ... on PullRequestReviewThread { ${REPLIES(AFTER)} } }
}`;
const HEAD = inPull("Head", "", "headRefOid");
const DRAFT = inPull("Draft", "", "reviews(first: 10, states: [PENDING]) { nodes { fullDatabaseId body viewerDidAuthor comments { totalCount } } }");
const SURROUNDINGS = inRepository("Surroundings", ", $number: Int!", `pullRequest(number: $number) { closingIssuesReferences(first: 3) { nodes { number title body url } } }
  open: pullRequests(first: 40, states: [OPEN], orderBy: { field: UPDATED_AT, direction: DESC }) {
    nodes { number title url files(first: 100) { nodes { path } } }
  }
  recent: pullRequests(first: 30, orderBy: { field: UPDATED_AT, direction: DESC }) {
    nodes { number comments(first: 10) { nodes { ${POST} } } }
  }`);
// Small pages, since GitHub gives a query ten seconds and a comment can be 64 KB long.
const RECENT = inRepository("Recent", ", $after: String", `pullRequests(first: 25, after: $after, orderBy: { field: UPDATED_AT, direction: DESC }) {
    ${PAGE}
    nodes { number updatedAt comments(first: 30) { ${PAGE} nodes { ${POST} } } }
  }`);
/** Looks up `count` files or folders at once, as `$e0`, `$e1` and so on. */
function objects(count) {
    const names = Array.from({ length: count }, (_, i) => `e${i}`);
    const fields = "... on Blob { text byteSize isTruncated } ... on Tree { entries { name type } }";
    return inRepository("Objects", names.map((name) => `, $${name}: String!`).join(""), names.map((name) => `${name}: object(expression: $${name}) { ${fields} }`).join("\n"));
}
const REACT = `mutation React($id: ID!) {
  addReaction(input: { subjectId: $id, content: EYES }) { clientMutationId }
}`;
const toggle = (resolved) => `toggle: ${resolved ? "resolveReviewThread" : "unresolveReviewThread"}(input: { threadId: $id }) { thread { id } }`;
/** A reply, with a change of state in the same request, so that a run that is killed leaves no half. */
function reply(resolved) {
    return `mutation Reply($id: ID!, $body: String!) {
    ${resolved === undefined ? "" : toggle(resolved)}
    reply: addPullRequestReviewThreadReply(input: { pullRequestReviewThreadId: $id, body: $body }) {
      comment { fullDatabaseId }
    }
  }`;
}
function toggleAlone(resolved) {
    return `mutation Toggle($id: ID!) { ${toggle(resolved)} }`;
}
const COMMIT = `mutation Commit($input: CreateCommitOnBranchInput!) {
  createCommitOnBranch(input: $input) { commit { oid } }
}`;


/***/ }),

/***/ 695:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  githubHost: () => (/* binding */ githubHost)
});

// EXTERNAL MODULE: ./.build/collections.js
var collections = __webpack_require__(53675);
// EXTERNAL MODULE: ./.build/publish/host.js
var host = __webpack_require__(11502);
// EXTERNAL MODULE: ./.build/github/blobs.js
var blobs = __webpack_require__(85156);
// EXTERNAL MODULE: ./.build/github/client.js + 1 modules
var github_client = __webpack_require__(35481);
// EXTERNAL MODULE: ./.build/github/documents.js
var documents = __webpack_require__(96394);
// EXTERNAL MODULE: ./.build/github/nodes.js
var nodes = __webpack_require__(78961);
// EXTERNAL MODULE: ./.build/github/pull.js
var pull = __webpack_require__(43885);
// EXTERNAL MODULE: ./node_modules/@octokit/graphql/dist-bundle/index.js
var dist_bundle = __webpack_require__(19964);
// EXTERNAL MODULE: ./.build/failure.js
var failure = __webpack_require__(48428);
;// CONCATENATED MODULE: ./.build/github/surroundings.js




/** Never fails: whatever part of the answer arrives is used. */
async function fetchSurroundings(client, number) {
    const answer = await client
        .attempt((request) => client.graphql(documents/* SURROUNDINGS */._x, { ...client.repository, number }, request))
        .catch((error) => {
        client.log.detail(`Linked issues or other pull requests could not be read: ${(0,failure/* messageOf */.bD)(error)}`);
        return error instanceof dist_bundle/* GraphqlResponseError */.rp ? error.data : undefined;
    });
    const { pullRequest, open, recent } = answer?.repository ?? {};
    const isOther = (pull) => pull.number !== number;
    const { owner, repo } = client.repository;
    return {
        // The token may see issues of other repositories that the readers of this one may not.
        issues: (0,nodes/* nodesOf */.Nh)(pullRequest?.closingIssuesReferences).filter(({ url }) => url.toLowerCase().includes(`/${owner}/${repo}/issues/`.toLowerCase())),
        open: (0,nodes/* nodesOf */.Nh)(open)
            .filter(isOther)
            .map(({ files, ...pull }) => ({ ...pull, paths: (0,nodes/* nodesOf */.Nh)(files).map(({ path }) => path) })),
        recent: (0,nodes/* nodesOf */.Nh)(recent)
            .filter(isOther)
            .map(({ comments }) => (0,nodes/* nodesOf */.Nh)(comments).map(nodes/* toPost */.iR)),
    };
}

;// CONCATENATED MODULE: ./.build/github/writes.js



function writesTo(client, number) {
    const { rest, repository } = client;
    const posting = (what) => ({ to: what, needs: ["pull-requests: write"] });
    return {
        async react(id) {
            await client.attempt((request) => client.graphql(documents/* REACT */.a2, { id }, request));
        },
        async postReview(commit_id, body, inline) {
            const comments = inline.map(({ path, line, endLine, side, body: text }) => ({
                path,
                side,
                line: endLine,
                body: text,
                // GitHub refuses a range of one line.
                ...(endLine > line && { start_line: line, start_side: side }),
            }));
            const review = { ...repository, pull_number: number, commit_id, event: "COMMENT", body, comments };
            await client.write(posting("post the review"), (request) => rest.pulls.createReview({ ...review, request }));
        },
        async deleteDraft(id) {
            const draft = { ...repository, pull_number: number, review_id: Number(id) };
            await client.write(posting("delete a leftover draft review"), (request) => rest.pulls.deletePendingReview({ ...draft, request }));
        },
        async reply(id, body, resolved) {
            const { toggle, reply: posted } = await client.write(posting("reply in a thread"), (request) => client.graphql((0,documents/* reply */.Tm)(resolved), { id, body }, request).catch((error) => {
                // One mutation of a request can fail while the other takes effect.
                if (error instanceof dist_bundle/* GraphqlResponseError */.rp && error.data?.reply?.comment)
                    return error.data;
                throw error;
            }));
            const toggled = resolved !== undefined && (Boolean(toggle) || (await toggleAgain(client, id, resolved)));
            return { id: String(posted?.comment?.fullDatabaseId), toggled };
        },
        async editReply(id, body) {
            const edit = { ...repository, comment_id: Number(id), body };
            await client.repeat(posting("edit a reply"), (request) => rest.pulls.updateReviewComment({ ...edit, request }));
        },
        async postComment(body) {
            const comment = { ...repository, issue_number: number, body };
            await client.write(posting("post a comment"), (request) => rest.issues.createComment({ ...comment, request }));
        },
        async editComment(id, body) {
            const edit = { ...repository, comment_id: Number(id), body };
            await client.repeat(posting("update the summary"), (request) => rest.issues.updateComment({ ...edit, request }));
        },
        async commit({ head }, headline, files) {
            const input = {
                branch: { repositoryNameWithOwner: `${repository.owner}/${repository.repo}`, branchName: head.branch },
                expectedHeadOid: head.commit,
                message: { headline },
                fileChanges: {
                    additions: [...files].map(([path, bytes]) => ({ path, contents: Buffer.from(bytes).toString("base64") })),
                },
            };
            const answer = await client.write({ to: "commit the suggestions", needs: ["contents: write"] }, (request) => client.graphql(documents/* COMMIT */.cJ, { input }, request));
            return answer.createCommitOnBranch.commit.oid;
        },
    };
}
/** Tells a passing fault from a missing permission. */
async function toggleAgain(client, id, resolved) {
    try {
        const purpose = { to: "resolve or reopen a thread", needs: ["contents: write"] };
        await client.repeat(purpose, (request) => client.graphql((0,documents/* toggleAlone */._C)(resolved), { id }, request));
        return true;
    }
    catch (error) {
        if (!(0,host/* failedAs */.C)(error, "forbidden"))
            client.log.detail(String(error));
        return false;
    }
}

;// CONCATENATED MODULE: ./.build/github/host.js









/** One pull request on GitHub. */
function githubHost(access, number) {
    const client = new github_client/* Client */.K(access);
    const trustedAt = (0,collections/* memoised */.QC)((commit) => (0,blobs/* filesAt */.Tl)(client, commit));
    return {
        ...writesTo(client, number),
        load: () => (0,pull/* fetchPull */.e)(client, number),
        mayWrite: (0,collections/* memoised */.QC)((login) => mayWrite(client, login)),
        trusted: (pull) => trustedAt(pull.base.commit),
        contents: async (pull, wanted) => (await Promise.all(/* import() */[__webpack_require__.e(731), __webpack_require__.e(351), __webpack_require__.e(396)]).then(__webpack_require__.bind(__webpack_require__, 27396))).fetchContents(client, pull, wanted),
        surroundings: () => fetchSurroundings(client, number),
        bytes: (commit, path) => (0,blobs/* fetchBytes */.ci)(client, commit, path),
        async draft() {
            const { repository } = await client.query((0,pull/* reading */.h)(client, number), documents/* DRAFT */.Ww, { number });
            const draft = (0,nodes/* nodesOf */.Nh)(repository.pullRequest.reviews).find(({ viewerDidAuthor }) => viewerDidAuthor);
            return draft && { id: String(draft.fullDatabaseId), body: draft.body, comments: draft.comments.totalCount };
        },
    };
}
/** A comment's `author_association` shows private members as outsiders, so it will not do. */
async function mayWrite(client, username) {
    const purpose = { to: `look up the access of ${username}`, needs: ["contents: read"] };
    try {
        const { data } = await client.repeat(purpose, (request) => client.rest.repos.getCollaboratorPermissionLevel({ ...client.repository, username, request }));
        return ["admin", "maintain", "write"].includes(data.permission);
    }
    catch (error) {
        // The account is gone.
        if ((0,host/* failedAs */.C)(error, "missing"))
            return false;
        throw error;
    }
}


/***/ }),

/***/ 78961:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Nh: () => (/* binding */ nodesOf),
/* harmony export */   S4: () => (/* binding */ allPages),
/* harmony export */   iR: () => (/* binding */ toPost),
/* harmony export */   tf: () => (/* binding */ toAccount)
/* harmony export */ });
function nodesOf(connection) {
    return (connection?.nodes ?? []).filter((node) => node !== null);
}
async function allPages(first, next) {
    const nodes = nodesOf(first);
    for (let { pageInfo } = first; pageInfo.hasNextPage && pageInfo.endCursor;) {
        const page = await next(pageInfo.endCursor);
        nodes.push(...nodesOf(page));
        pageInfo = page.pageInfo;
    }
    return nodes;
}
function toAccount(actor) {
    return { login: actor?.login ?? "ghost", isBot: actor?.__typename === "Bot" };
}
function toPost({ fullDatabaseId, url, body, viewerDidAuthor, author, editor }) {
    return {
        id: String(fullDatabaseId),
        url,
        body,
        author: toAccount(author),
        own: viewerDidAuthor,
        editedByOther: editor !== null && editor.login !== author?.login,
    };
}


/***/ }),

/***/ 43885:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   e: () => (/* binding */ fetchPull),
/* harmony export */   h: () => (/* binding */ reading)
/* harmony export */ });
/* harmony import */ var _documents_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(96394);
/* harmony import */ var _nodes_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(78961);


function reading(client, number) {
    const { owner, repo } = client.repository;
    return { to: `read pull request ${number} of ${owner}/${repo}`, needs: ["pull-requests: write", "contents: read"] };
}
async function fetchPull(client, number) {
    const purpose = reading(client, number);
    const { repository } = await client.query(purpose, _documents_js__WEBPACK_IMPORTED_MODULE_0__/* .PULL */ .S9, { number });
    const pull = repository.pullRequest;
    const more = async (document, after) => (await client.query(purpose, document, { number, after })).repository.pullRequest;
    const [comments, threads] = await Promise.all([
        (0,_nodes_js__WEBPACK_IMPORTED_MODULE_1__/* .allPages */ .S4)(pull.comments, async (after) => (await more(_documents_js__WEBPACK_IMPORTED_MODULE_0__/* .MORE_COMMENTS */ .rc, after)).comments),
        (0,_nodes_js__WEBPACK_IMPORTED_MODULE_1__/* .allPages */ .S4)(pull.reviewThreads, async (after) => (await more(_documents_js__WEBPACK_IMPORTED_MODULE_0__/* .MORE_THREADS */ .OR, after)).reviewThreads),
    ]);
    return {
        number,
        url: pull.url,
        repositoryUrl: repository.url,
        title: pull.title,
        body: pull.body,
        author: (0,_nodes_js__WEBPACK_IMPORTED_MODULE_1__/* .toAccount */ .tf)(pull.author),
        open: pull.state === "OPEN",
        draft: pull.isDraft,
        fork: pull.isCrossRepository,
        labels: (0,_nodes_js__WEBPACK_IMPORTED_MODULE_1__/* .nodesOf */ .Nh)(pull.labels).map(({ name }) => name),
        commits: (0,_nodes_js__WEBPACK_IMPORTED_MODULE_1__/* .nodesOf */ .Nh)(pull.commits).map(({ commit }) => commit.messageHeadline),
        changedFiles: pull.changedFiles,
        head: { branch: pull.headRefName, commit: pull.headRefOid },
        // `baseRefOid` lags behind the branch, and serves only once the branch is deleted.
        base: { branch: pull.baseRefName, commit: pull.baseRef?.target?.oid ?? pull.baseRefOid },
        defaultBranch: repository.defaultBranchRef?.name,
        threads: await Promise.all(threads.map((thread) => toThread(thread, client, purpose))),
        comments: comments.map(_nodes_js__WEBPACK_IMPORTED_MODULE_1__/* .toPost */ .iR),
    };
}
async function toThread(node, client, purpose) {
    const { id, path, line, isResolved, resolvedBy } = node;
    const posts = await (0,_nodes_js__WEBPACK_IMPORTED_MODULE_1__/* .allPages */ .S4)(node.comments, async (after) => {
        const answer = await client.repeat(purpose, (request) => client.graphql(_documents_js__WEBPACK_IMPORTED_MODULE_0__/* .MORE_REPLIES */ .vy, { id, after }, request));
        return answer.node.comments;
    });
    return {
        id,
        path,
        line: line ?? undefined,
        resolved: isResolved,
        resolvedBy: resolvedBy?.login,
        mayToggle: isResolved ? node.viewerCanUnresolve : node.viewerCanResolve,
        // No one else can see what is in a draft.
        posts: posts.filter(({ state }) => state !== "PENDING").map(_nodes_js__WEBPACK_IMPORTED_MODULE_1__/* .toPost */ .iR),
    };
}


/***/ })

};
