export const id=173,ids=[173],modules={5481:((M,E,a)=>{a.d(E,{K:()=>C});var l=a(8500),h=a(9964),g=a(1267),c=a(1469),u=a(8428),o=a(1502),f=a(2837);class i extends o.h{waitMs;constructor(e,t){const s=`${Math.ceil(t/6e4)} min`;super(`GitHub's rate limit did not let the run ${e.to}. Run it again in ${s}, or use an App's token, which has a limit of its own.`,"refused"),this.waitMs=t}}const m=c.g1P(c.YjP(),c.L5J()),d=c.Ikc({response:c.Ikc({status:c.aig(),headers:m,data:c.L5J()})});function $(n,e){if(n instanceof
o.h)return n;const t=(0,f.$Q)((0,f.TN)((0,u.bD)(n).replace(/^Request failed due to[^:]*:\s*-|- https?:\/\/docs\.\S+$/g,"")),300);if(n instanceof h.rp){const w=(n.errors??[]).map(({type:_})=>_);return w.includes("RATE_LIMITED")||/rate limit|too quickly/i.test(t)?new i(e,p(n.headers)):w.includes("FORBIDDEN")||w.includes("INSUFFICIENT_SCOPES")?y(e):w.includes("NOT_FOUND")?T(e):w.includes("UNPROCESSABLE")||w.includes("STALE_DATA")||/^Expected branch/.test(t)?S(e,t):I(e,t)}const s=d.safeParse(n).data?.
response;if(!s)return I(e,t);const{status:r}=s,R=/rate limit|abuse/i.test(t)||"retry-after"in s.headers||s.headers["x-ratelimit-remaining"]==="0";return r===429||r===403&&R||/too quickly/i.test(t)?new i(e,p(s.headers)):r===401?new o.h("GitHub does not accept the token. It may have expired: check `github_token`, or GITHUB_TOKEN at the keyboard.","forbidden"):r===403?y(e):r===404?T(e):r>=500||r===408?I(e,`HTTP ${r}`):S(e,t)}function p(n){if(Number(n["retry-after"])>=0)return Number(n["retry-after"])*
1e3;const e=n["x-ratelimit-remaining"]==="0"?Number(n["x-ratelimit-reset"]):Number.NaN;return e>0?Math.max(e*1e3-Date.now(),0)+1e3:6e4}function y({to:n,needs:e}){const t=e.map(s=>`\`${s}\``).join(" and ");return new o.h(`GitHub refused to ${n}. Add ${t} to the job's \`permissions\`, or give it to the token.`,"forbidden")}function T({to:n}){return new o.h(`GitHub found nothing when asked to ${n}. Check that it exists, and that the token may see it.`,"missing")}function S({to:n},e){return new o.h(
`GitHub would not ${n}: ${e.replace(/\.$/,"")}.`,"invalid")}function I({to:n},e){return new o.h(`GitHub failed to ${n} (${e}). Try again; see githubstatus.com if it stays.`,"unsure")}const O={requestMs:2e4,pauseMs:1e3},D=4,A=12e4,P=10;class C{rest;request;repository;log;#t;#e;#s=0;constructor({token:e,apiUrl:t,graphqlUrl:s,owner:r,repo:R,log:w,patience:b=O}){const _=()=>{},N={baseUrl:t.replace(/\/$/,""),userAgent:"claude-review"},v=new g.E({...N,auth:e,log:{debug:_,info:_,warn:_,error:_}});this.
rest=v.rest,this.request=v.request,this.repository={owner:r,repo:R},this.log=w,this.#t=h.UG.defaults({url:s,headers:{authorization:`token ${e}`,"user-agent":N.userAgent}}),this.#e=b}async graphql(e,t,s){const r=await this.#t(e,{...t,request:s});if(!r)throw new Error("the answer was cut off");return r}query(e,t,s={}){return this.repeat(e,r=>this.graphql(t,{...this.repository,...s},r))}repeat(e,t){return this.#n(e,t,!0)}async write(e,t){return++this.#s>P&&await(0,l.setTimeout)(this.#e.pauseMs),this.#n(
e,t,!1)}attempt(e){return e({signal:AbortSignal.timeout(this.#e.requestMs/2)})}async#n(e,t,s){const r=this.#e.requestMs*(s?1:2);for(let R=1;;R++)try{return await t({signal:AbortSignal.timeout(r)})}catch(w){const b=$(w,e);if(b instanceof i&&b.waitMs<=A&&R<D){this.log.info(`GitHub asks for a pause of ${Math.ceil(b.waitMs/1e3)} s`),await(0,l.setTimeout)(b.waitMs);continue}if(b.kind!=="unsure"||R===D||(await(0,l.setTimeout)(this.#e.pauseMs*R),!s))throw b}}}}),6394:((M,E,a)=>{a.d(E,{JD:()=>O,OR:()=>$,
Ot:()=>I,S9:()=>m,Tm:()=>P,Vx:()=>y,Ww:()=>T,_C:()=>C,_x:()=>S,a2:()=>D,cJ:()=>n,rc:()=>d,vy:()=>p});const l="pageInfo { hasNextPage endCursor }",h="fullDatabaseId url body viewerDidAuthor author { __typename login } editor { login }",g=e=>`comments(first: 100${e}) { ${l} nodes { ${h} } }`,c=e=>`comments(first: 100${e}) { ${l} nodes { ${h} state } }`,u=e=>`reviewThreads(first: 100${e}) {
  ${l}
  nodes { id path line isResolved resolvedBy { login } viewerCanResolve viewerCanUnresolve ${c("")} }
}`,o=", after: $after",f=(e,t,s)=>`query ${e}($owner: String!, $repo: String!${t}) { repository(owner: $owner, name: $repo) { ${s} } }`,i=(e,t,s)=>f(e,`, $number: Int!${t}`,`pullRequest(number: $number) { ${s} }`),m=f("Pull",", $number: Int!",`url
  defaultBranchRef { name }
  pullRequest(number: $number) {
    url title body state isDraft isCrossRepository changedFiles
    author { __typename login }
    labels(first: 100) { nodes { name } }
    commits(last: 30) { nodes { commit { messageHeadline } } }
    headRefName headRefOid baseRefName baseRefOid
    baseRef { target { oid } }
    ${g("")}
    ${u("")}
  }`),d=i("MoreComments",", $after: String!",g(o)),$=i("MoreThreads",", $after: String!",u(o)),p=`query MoreReplies($id: ID!, $after: String!) {
  node(id: $id) { ... on PullRequestReviewThread { ${c(o)} } }
}`,y=i("Head","","headRefOid"),T=i("Draft","","reviews(first: 10, states: [PENDING]) { nodes { fullDatabaseId body viewerDidAuthor comments { totalCount } } }"),S=f("Surroundings",", $number: Int!",`pullRequest(number: $number) { closingIssuesReferences(first: 3) { nodes { number title body url } } }
  open: pullRequests(first: 40, states: [OPEN], orderBy: { field: UPDATED_AT, direction: DESC }) {
    nodes { number title url files(first: 100) { nodes { path } } }
  }
  recent: pullRequests(first: 30, orderBy: { field: UPDATED_AT, direction: DESC }) {
    nodes { number comments(first: 10) { nodes { ${h} } } }
  }`),I=f("Recent",", $after: String",`pullRequests(first: 25, after: $after, orderBy: { field: UPDATED_AT, direction: DESC }) {
    ${l}
    nodes { number updatedAt comments(first: 30) { ${l} nodes { ${h} } } }
  }`);function O(e){const t=Array.from({length:e},(r,R)=>`e${R}`),s="... on Blob { text byteSize isTruncated } ... on Tree { entries { name type } }";return f("Objects",t.map(r=>`, $${r}: String!`).join(""),t.map(r=>`${r}: object(expression: $${r}) { ${s} }`).join(`
`))}const D=`mutation React($id: ID!) {
  addReaction(input: { subjectId: $id, content: EYES }) { clientMutationId }
}`,A=e=>`toggle: ${e?"resolveReviewThread":"unresolveReviewThread"}(input: { threadId: $id }) { thread { id } }`;function P(e){return`mutation Reply($id: ID!, $body: String!) {
    ${e===void 0?"":A(e)}
    reply: addPullRequestReviewThreadReply(input: { pullRequestReviewThreadId: $id, body: $body }) {
      comment { fullDatabaseId }
    }
  }`}function C(e){return`mutation Toggle($id: ID!) { ${A(e)} }`}const n=`mutation Commit($input: CreateCommitOnBranchInput!) {
  createCommitOnBranch(input: $input) { commit { oid } }
}`}),8961:((M,E,a)=>{a.d(E,{Nh:()=>l,S4:()=>h,iR:()=>c,tf:()=>g});function l(u){return(u?.nodes??[]).filter(o=>o!==null)}async function h(u,o){const f=l(u);for(let{pageInfo:i}=u;i.hasNextPage&&i.endCursor;){const m=await o(i.endCursor);f.push(...l(m)),i=m.pageInfo}return f}function g(u){return{login:u?.login??"ghost",isBot:u?.__typename==="Bot"}}function c({fullDatabaseId:u,url:o,body:f,viewerDidAuthor:i,author:m,editor:d}){return{id:String(u),url:o,body:f,author:g(m),own:i,editedByOther:d!==null&&
d.login!==m?.login}}}),8173:((M,E,a)=>{a.d(E,{fetchRecent:()=>u});var l=a(5481),h=a(6394),g=a(8961);const c={to:"list the repository's pull requests",needs:["pull-requests: read"]};async function u(i,m){const d=new l.K(i),$=`${i.owner}/${i.repo}`,p=new Map;for await(const y of o(d,m)){const T=await f(d,y);p.set(y.number,{repository:$,comments:T.map(g.iR)}),d.log.info(`Reading ${$}#${y.number}`)}return[...p.values()]}async function*o(i,m){let d=null;do{const{pullRequests:$}=(await i.query(c,h.Ot,
{after:d})).repository;for(const p of(0,g.Nh)($)){if(new Date(p.updatedAt)<m)return;yield p}d=$.pageInfo.hasNextPage?$.pageInfo.endCursor:null}while(d)}function f(i,{number:m,comments:d}){return(0,g.S4)(d,async $=>{const{repository:p}=await i.query(c,h.rc,{number:m,after:$});return p.pullRequest.comments})}})};
