export const id = 173;
export const ids = [173];
export const modules = {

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

/***/ 58173:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   fetchRecent: () => (/* binding */ fetchRecent)
/* harmony export */ });
/* harmony import */ var _client_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(35481);
/* harmony import */ var _documents_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(96394);
/* harmony import */ var _nodes_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(78961);



const PURPOSE = { to: "list the repository's pull requests", needs: ["pull-requests: read"] };
async function fetchRecent(access, since) {
    const client = new _client_js__WEBPACK_IMPORTED_MODULE_0__/* .Client */ .K(access);
    const repository = `${access.owner}/${access.repo}`;
    // By number, since a pull request that is updated in mid-listing shifts the pages.
    const conversations = new Map();
    for await (const pull of updatedSince(client, since)) {
        const comments = await commentsOf(client, pull);
        conversations.set(pull.number, { repository, comments: comments.map(_nodes_js__WEBPACK_IMPORTED_MODULE_2__/* .toPost */ .iR) });
        client.log.info(`Reading ${repository}#${pull.number}`);
    }
    return [...conversations.values()];
}
async function* updatedSince(client, since) {
    let after = null;
    do {
        const { pullRequests } = (await client.query(PURPOSE, _documents_js__WEBPACK_IMPORTED_MODULE_1__/* .RECENT */ .Ot, { after })).repository;
        for (const pull of (0,_nodes_js__WEBPACK_IMPORTED_MODULE_2__/* .nodesOf */ .Nh)(pullRequests)) {
            if (new Date(pull.updatedAt) < since)
                return;
            yield pull;
        }
        after = pullRequests.pageInfo.hasNextPage ? pullRequests.pageInfo.endCursor : null;
    } while (after);
}
function commentsOf(client, { number, comments }) {
    return (0,_nodes_js__WEBPACK_IMPORTED_MODULE_2__/* .allPages */ .S4)(comments, async (after) => {
        const { repository } = await client.query(PURPOSE, _documents_js__WEBPACK_IMPORTED_MODULE_1__/* .MORE_COMMENTS */ .rc, { number, after });
        return repository.pullRequest.comments;
    });
}


/***/ })

};
