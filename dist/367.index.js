export const id=367,ids=[367],modules={4367:((ke,N,u)=>{u.r(N),u.d(N,{htmlPage:()=>ve});var U=u(7598),f=u(2837),$=u(7064),b=u(3675);const v={lines:5e3,files:300,lineLength:1e3},O=3;function Y(e,n){const t=Q(e),r=(0,b.$z)(t,({finding:s})=>s.path),o=new Set(e.left_out.map(({path:s})=>s)),l=new Map(n.map(s=>[s.path,s])),c=(0,b.Am)([...r.keys(),...l.keys()]).filter(s=>!o.has(s)).flatMap(s=>l.get(s)??[]),i=[],d=[];let m=v.lines;for(const s of c){const we=r.get(s.path)??[],C=(0,b.cz)(s.hunks,w=>w.length),
B=C<=m&&i.length<v.files,D=s.hunks.map(w=>W(w,we)),G=B?D:D.flatMap(J),z=(0,b.cz)(G,w=>w.length);m-=z,B||z>0?i.push({file:s,runs:G,cut:C-z}):d.push(s.path)}const g=new Set(i.flatMap(({runs:s})=>s.flat()).flatMap(s=>s.cards));return{cards:t,sheets:i,outside:t.filter(s=>!g.has(s)),unshown:d}}function Q({findings:e,notes:n,questions:t,preexisting:r}){const o=(l,c,i)=>i.map((d,m)=>({kind:l,finding:d,anchor:`${c}-${m+1}`}));return[...o("defect","finding",e),...o("note","note",n),...o("question","quest\
ion",t),...o("preexisting","earlier",r)]}function W(e,n){return e.map(t=>{const r=n.filter(({finding:o})=>{const l=T(t,o);return l!==void 0&&l>=o.line&&l<=o.end_line});return{line:t,marks:r,cards:r.filter(({finding:o})=>T(t,o)===o.end_line)}})}function T({kind:e,oldLine:n,newLine:t},{side:r}){return r==="LEFT"?e==="added"?void 0:n:e==="removed"?void 0:t}function J(e){const n=[];let t=Number.NEGATIVE_INFINITY;for(const[r,o]of e.entries())e.slice(Math.max(r-O,0),r+O+1).some(({marks:l})=>l.length>0)&&
(r===t+1?n.at(-1)?.push(o):n.push([o]),t=r);return n}var E=u(8979),K=u(8953);class k{#e;constructor(n){this.#e=n}toString(){return this.#e}}function a(e,...n){return new k(e.map((t,r)=>t+M(n[r])).join(""))}function X(e){return new k(`<style>${e}</style>`)}function I(e){return(0,E.SH)(e).map(n=>n.kind==="fenced"?a`<pre><code>${n.lines.join(`
`)}</code></pre>`:n.text.trim()&&a`<p>${h(n.text)}</p>`)}function h(e){return(0,E.Ly)(e).map(n=>n.code?a`<code>${n.text}</code>`:n.text)}function L(e,n){return n!==void 0&&/^https?:\/\//.test(n)&&a`<a href="${n}" rel="noreferrer">${e}</a>`}function M(e){return e===!1||e===void 0?"":e instanceof k?e.toString():typeof e=="object"?e.map(M).join(""):(0,K.p)(String(e)).replace(/[&<>"']/g,n=>`&#${n.charCodeAt(0)};`)}function y({kind:e,finding:n}){return e==="defect"?n.severity:"aside"}function A(e,n){
const{title:t,body:r,quote:o,suggestion:l,category:c,cwe:i,rule:d,url:m}=e.finding,g=[j(e),c,i,d&&`Rule: ${d}`,L("On GitHub",m)].filter(Boolean);return a`<article class="card ${y(e)}" id="${e.anchor}" tabindex="-1">
<h4>${R(e)} <span>${h(t)}</span></h4>
${n==="quote"&&F(o)}${I(r)}
${n!=="none"&&l!==void 0&&q(l)}
<p class="facts">${g.map(s=>a`<span>${s}</span> `)}</p>
</article>`}function Z(e){return a`<li class="${y(e)}"><a href="#${e.anchor}">${R(e)}
<span>${h(e.finding.title)}</span> <span class="place">${j(e)}</span></a></li>`}function R({kind:e,finding:n}){const t={defect:(0,f.Iu)(n.severity),note:"Note",question:"Question",preexisting:"Existing"}[e];return a`<span class="badge">${t}</span>`}function j({finding:{path:e,line:n,end_line:t,side:r}}){return`${e}:${n}${t>n?`\u2013${t}`:""}${r==="LEFT"?" (removed)":""}`}function q(e){return e===""?a`<p>Suggestion: remove these lines.</p>`:a`<figure><figcaption>Suggestion</figcaption>${F(e)}</figure>`}
function F(e){const n=e.split(`
`).map(t=>(0,f.$Q)(t,v.lineLength));return a`<pre><code>${n.join(`
`)}</code></pre>`}var H=u(5668),_=u(255);const ee=200;function p(e,n){return n.some(Boolean)&&a`<section><h2>${e}</h2>\n${n}</section>\n`}function S(e){return a`<span class="paths">${(0,f.KE)(e,ee)}</span>`}function ne(e){const{outcome:n,reason:t,overview:r,commit:o,model:l,url:c}=e,{risk:i,advice:d}=(0,$.nG)(e),g=[o&&(0,f.Iu)((0,$.vk)(e,s=>s)),l,(0,$.XD)(e),L("Pull request",c)].filter(Boolean);return a`<h1 class="outcome-${n}">${(0,$.Pl)(e)}</h1>
<p class="advice">${(0,_.zN)(e)?[d,i!=="unknown"&&` Risk: ${i}.`]:h(t??"")}</p>
${r&&I(r.summary)}${r?.latest&&a`<p>Last push: ${h(r.latest)}</p>`}
<p class="facts">${g.map(s=>a`<span>${s}</span> `)}</p>`}function te(e){const n=t=>{const r=e.filter(({kind:o})=>o===t).map(Z);return r.length>0&&a`<ol class="index">${r}</ol>`};return[p("Findings",[ie(e),n("defect")]),p("Notes",[n("note")]),p("Questions",[n("question")]),p("From before this change",[n("preexisting")])]}function re({not_read:e}){const n=e.map(({paths:t,reason:r})=>[t.length>0&&[S(t),": "],h(r)]);return p("Not read",[x(n,"gaps")])}function ae({overview:e}){const n=(e?.callouts??[]).
map(({kind:t,text:r})=>a`<b>${$.gN[t]}:</b> ${h(r)}`);return p("For the human reviewer",[x(n)])}function oe({settled:e,left_out:n,overview:t}){const r=e.map(({standing:i,by:d,title:m})=>a`<b>${(0,f.Iu)(i)}${d&&` by ${d}`}:</b> ${h(m)}`),o=(0,$.Hz)(n).map(({reason:i,paths:d})=>a`<b>${(0,f.Iu)(i)}:</b> ${S(d)}`),l=(t?.scores??[]).map(({aspect:i,score:d})=>`${i} ${d}/10`).join(", "),c=(t?.checked??[]).map(({lenses:i,text:d})=>a`<b>${(0,f.Iu)(i.join(", "))}${d&&":"}</b> ${h(d)}`);return[p("Settled",
[x(r)]),p("Left out",[x(o)]),p("What was checked",[x(l?[...c,a`<b>Scores:</b> ${l}`]:c)])]}function ie(e){const n=e.filter(({kind:o})=>o==="defect"),t=(0,b.$z)(n,({finding:o})=>o.severity),r=H.oC.filter(o=>t.has(o)).map(o=>a`<label class="for-${o}"><input type="checkbox" id="show-${o}" checked>
${(0,f.Iu)(o)} <span>${t.get(o)?.length}</span></label>`);return r.length>0&&a`<fieldset class="filter"><legend>Severities to show</legend>${r}</fieldset>`}function x(e,n="notes"){return e.length>0&&a`<ul class="${n}">${e.map(t=>a`<li>${t}</li>`)}</ul>`}var P=u(5748);const se={binary:"The file is binary.","too large":"The patch is too large to show.",unavailable:"The patch is not available."};function le({file:e,runs:n,cut:t},r){const{path:o,previousPath:l,status:c,hunks:i,unreadable:d}=e,m=l===
void 0?c!=="modified"&&c:`renamed from ${l}`,g=d?se[d]:i.length===0&&"No lines have changed.";return a`<details class="file" open>
<summary><h3>${o}</h3> ${m&&a`<span>${m}</span>`} ${!r&&a`<strong>not read</strong>`}
<span class="size"><ins>+${(0,P.hl)(e,"added").length}</ins> <del>−${(0,P.hl)(e,"removed").length}</del></span></summary>
${n.map(s=>a`<div class="run">${s.map(de)}</div>`)}
${g&&a`<p class="note">${g}</p>`}
${t>0&&a`<p class="note">Only the lines around findings fit. Not shown: ${(0,f.U9)(t,"line")}.</p>`}
</details>`}function de({line:e,marks:n,cards:t}){const{kind:r,oldLine:o,newLine:l}=e,c=["line",r,...(0,b.Am)(n.map(m=>`on-${y(m)}`))].join(" "),[i,d]=[r!=="added"&&o,r!=="removed"&&l];return a`<div class="${c}" data-old="${i}" data-new="${d}">${ce(e)}</div>
${t.map(m=>A(m,"suggestion"))}`}function ce({kind:e,text:n}){const t=a`<code>${(0,f.$Q)(n,v.lineLength)}</code>`;return e==="context"?a`<span>${t}</span>`:e==="added"?a`<ins>${t}</ins>`:a`<del>${t}</del>`}const me=`
:root {
  color-scheme: light dark;
  --page: light-dark(#f8f7f4, #16171a);
  --panel: light-dark(#ffffff, #1e2024);
  --well: light-dark(#f2f1ed, #282a30);
  --rule: light-dark(#e1dfd8, #34373e);
  --ink: light-dark(#22242a, #e5e4e0);
  --faint: light-dark(#63666e, #a0a3ab);
  --link: light-dark(#2a5db0, #8db4f5);
  --good: light-dark(#23703f, #7ccb98);
  --added: light-dark(#ecf7ee, #1b2b23);
  --removed: light-dark(#fcefed, #332123);
  --critical: light-dark(#b0203f, #ff8fa3);
  --high: light-dark(#ab4708, #f7a56b);
  --medium: light-dark(#7d6200, #dfc566);
  --low: light-dark(#33649b, #8fb8e6);
  --aside: var(--faint);
  --mono: ui-monospace, "SF Mono", "JetBrains Mono", Menlo, Consolas, monospace;
}
:root:has(#theme-light:checked) { color-scheme: light; }
:root:has(#theme-dark:checked) { color-scheme: dark; }
`,fe=`
* { box-sizing: border-box; }
body {
  max-width: 68rem; margin: 0 auto; padding: 1.25rem 2rem 4rem; overflow-wrap: anywhere;
  background: var(--page); color: var(--ink); font: 0.9375rem/1.55 Inter, system-ui, sans-serif;
}
header { display: flex; justify-content: space-between; align-items: center; color: var(--faint); font-weight: 500; }
h1 { margin: 1.25rem 0 0; font-size: 1.875rem; line-height: 1.25; font-weight: 600; letter-spacing: -0.02em; }
h2 { margin: 2rem 0 0.625rem; font-size: 1rem; font-weight: 600; }
p { max-width: 50rem; margin: 0.5rem 0; }
a { color: var(--link); }
b { font-weight: 600; }
ins, del { text-decoration: none; }
code, .paths, .place { font-family: var(--mono); font-size: 0.8125rem; font-variant-ligatures: none; }
:is(p, li, h4) code { padding: 0.1em 0.3em; border-radius: 4px; background: var(--well); }
pre, .line code { white-space: pre-wrap; tab-size: 4; }
pre { margin: 0.625rem 0; padding: 0.5rem 0.75rem; border-radius: 6px; background: var(--well); }
:focus-visible, .card:target, .themes label:has(:focus-visible) { outline: 2px solid var(--link); outline-offset: 1px; }
.outcome-clean { color: var(--good); }
.outcome-partial { color: var(--medium); }
.advice { margin: 0.25rem 0 0.75rem; font-size: 1.0625rem; font-weight: 500; }
.facts { max-width: none; color: var(--faint); font-size: 0.8125rem; }
.facts span { display: inline-block; }
.facts span + span::before { content: "\xB7"; margin: 0 0.6em 0 0.35em; }
.notes, .gaps, .index { margin: 0; padding: 0; list-style: none; }
.notes li + li, .gaps li + li { margin-top: 0.375rem; }
.bounds { margin-bottom: 1rem; }
.gaps, .bounds {
  max-width: none; padding: 0.75rem 1rem; border-radius: 8px;
  background: color-mix(in srgb, var(--medium) 10%, var(--panel));
}
`,ue=`
fieldset { display: flex; flex-wrap: wrap; margin: 0; padding: 0; border: 0; font-size: 0.8125rem; }
legend, .themes input { position: absolute; width: 1px; height: 1px; overflow: hidden; clip-path: inset(50%); }
label, summary { cursor: pointer; }
.themes { padding: 2px; border-radius: 8px; background: var(--well); }
.themes label { padding: 0.2rem 0.7rem; border-radius: 6px; }
.themes label:has(:checked) { background: var(--panel); color: var(--ink); box-shadow: 0 0 0 1px var(--rule); }
.filter { gap: 0.5rem; margin-bottom: 0.75rem; }
.filter label {
  display: flex; gap: 0.45rem; align-items: center; padding: 0.25rem 0.75rem;
  border: 1px solid var(--rule); border-radius: 8px; color: var(--faint); font-weight: 500;
}
.filter label:has(:checked) { background: var(--panel); color: var(--ink); }
.filter input { margin: 0; accent-color: var(--tone); }
.filter span { color: var(--faint); }
`,pe=`
.badge {
  flex: none; min-width: 4.75rem; padding: 0.1rem 0.5rem; border-radius: 5px; text-align: center;
  background: color-mix(in srgb, var(--tone) 11%, var(--panel)); color: var(--tone); font-size: 0.75rem; font-weight: 600;
}
.index { display: grid; gap: 0.25rem; }
.index a {
  display: flex; gap: 0.25rem 0.75rem; align-items: baseline; padding: 0.45rem 0.75rem; text-decoration: none;
  border: 1px solid var(--rule); border-radius: 8px; background: var(--panel); color: inherit;
}
.index a:hover { border-color: var(--tone); }
.place { flex: none; max-width: 45%; margin-left: auto; color: var(--faint); font-size: 0.75rem; }
.card {
  margin: 0.75rem 0; padding: 0.875rem 1rem 0.375rem; scroll-margin-top: 30vh; background: var(--panel);
  border: 1px solid var(--rule); border-left: 3px solid var(--tone); border-radius: 8px;
}
.card h4 { display: flex; gap: 0.25rem 0.75rem; align-items: baseline; margin: 0; font-size: inherit; font-weight: 600; }
.card figure { margin: 0.75rem 0 0; }
.card figcaption { color: var(--faint); font-size: 0.75rem; font-weight: 600; }
.card figure pre { margin-top: 0.25rem; background: var(--added); }
`,he=`
.file { margin: 0 0 1rem; border: 1px solid var(--rule); border-radius: 8px; background: var(--panel); overflow: clip; }
.file summary { padding: 0.55rem 1rem; color: var(--faint); font-size: 0.8125rem; outline-offset: -2px; }
.file h3 { display: inline; margin: 0 0.5rem 0 0.25rem; color: var(--ink); font: 600 0.8125rem var(--mono); }
.file strong { margin-left: 0.5rem; color: var(--medium); }
.size { float: right; }
.size ins { color: var(--good); }
.size del { color: var(--critical); }
.run, .note { border-top: 1px solid var(--rule); }
.run + .run::before { content: "\u22EF"; display: block; padding-left: 2.75rem; background: var(--well); color: var(--faint); }
.run .card { margin: 0.75rem 1rem 0.75rem 6.5rem; }
.note { max-width: none; margin: 0; padding: 0.55rem 1rem; color: var(--faint); }
.line {
  display: grid; grid-template-columns: 3.25rem 3.25rem minmax(0, 1fr); font: 0.8125rem/1.35rem var(--mono);
  box-shadow: inset 3px 0 var(--mark, transparent);
}
.line::before, .line::after { grid-row: 1; padding-right: 0.5rem; color: var(--faint); font-size: 0.75rem; text-align: right; }
.line::before { content: attr(data-old); grid-column: 1; }
.line::after { content: attr(data-new); grid-column: 2; }
.line > * { position: relative; grid-area: 1 / 3; padding: 0 1rem 0 1.5rem; }
.line > *::before { position: absolute; left: 0.35rem; color: var(--faint); }
.line ins::before { content: "+"; }
.line del::before { content: "\u2212"; }
.added { background: var(--added); }
.removed { background: var(--removed); }
.aside { --tone: var(--aside); }
.on-aside { --mark: var(--aside); }
`,ge=H.oC.toReversed().map(e=>`
.${e}, .for-${e} { --tone: var(--${e}); }
main:has(#show-${e}:checked) .on-${e} { --mark: var(--${e}); }
main:has(#show-${e}:not(:checked)) .${e} { display: none; }`).join(""),V=[me,fe,ue,pe,he,ge,`
@media (max-width: 44rem) {
  body { padding: 1rem 0.75rem 3rem; }
  .index a, .card h4 { flex-direction: column; }
  .place { max-width: none; margin: 0; }
  .run .card { margin: 0.5rem; }
  .line { grid-template-columns: 2.25rem 2.25rem minmax(0, 1fr); }
  .line::before, .line::after { padding-right: 0.125rem; font-size: 0.6875rem; white-space: nowrap; }
}
@media print { fieldset { display: none; } }
`].join(""),$e=`default-src 'none'; style-src 'sha256-${(0,U.createHash)("sha256").update(V).digest("base64")}'; base-uri 'none'; form-action 'none'`,be=["auto","light","dark"].map(e=>a`<label><input type="radio" name="theme" id="theme-${e}"${e==="auto"&&" checked"}>
${(0,f.Iu)(e)}</label>`);function ve(e,n){const t=Y(e,n),r=new Set(e.left_out.map(({path:i})=>i)),o=new Set(e.not_read.flatMap(({paths:i})=>i)),l=t.sheets.map(i=>le(i,!o.has(i.file.path))),c=t.outside.map(i=>A(i,r.has(i.finding.path)?"none":"quote"));return a`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${$e}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Claude review: ${(0,$.Pl)(e)}</title>
${X(V)}
</head>
<body>
<header><span>Claude review</span><fieldset class="themes"><legend>Theme</legend>${be}</fieldset></header>
<main>
${ne(e)}
${re(e)}${te(t.cards)}${ae(e)}
${p("The change",[xe(t),...l])}
${p("Outside the diff",c)}
${oe(e)}
</main>
</body>
</html>`.toString()}function xe({sheets:e,unshown:n}){if(n.length===0&&e.every(({cut:r})=>r===0))return!1;const t=`${(0,f.U9)(v.lines,"line")} of diff in ${(0,f.U9)(v.files,"file")}`;return a`<p class="bounds">The page has room for ${t}, and for every finding. That does not limit the review.
${n.length>0&&a`Not shown: ${S(n)}`}</p>`}})};
