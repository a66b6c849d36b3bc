// What `learn` says beside its patch.
import type { Usage } from "../../core/cost/budget.js";
import { count, dollars, withCommas } from "../../core/text/format.js";
import { type CheckedRules, MIN_PULLS, onePerPull } from "../../pull/learn/check-rules.js";
import { EVIDENCE_KINDS, type Evidence } from "../../pull/learn/evidence.js";
import type { RulesFile } from "./rules-file.js";

export interface Learned extends CheckedRules {
  readonly file: RulesFile;
  readonly since: Date;
  /** How many pull requests were read. */
  readonly pulls: number;
  readonly found: readonly Evidence[];
  /** How much of that fitted in the prompt. */
  readonly shown: number;
  readonly usage: Usage;
}

const NOUNS: Readonly<Record<Evidence["kind"], string>> = {
  declined: "declined finding",
  thumbs_down: "downvoted finding",
  request: "review comment",
  reply: "answered finding",
};

export function describeLearned(learned: Learned): string {
  const { since, pulls, found, shown, usage } = learned;
  const kinds = EVIDENCE_KINDS.flatMap((kind) => {
    const total = found.filter((item) => item.kind === kind).length;
    return total > 0 ? count(total, NOUNS[kind]) : [];
  });
  const sources = onePerPull(found).length;
  const evidence = sources > 0 ? `${kinds.join(", ")}, in ${withCommas(sources)} of them` : "none";
  const read = `Read ${count(pulls, "pull request")} updated since ${since.toISOString().slice(0, 10)}. Evidence from people with write access: ${evidence}.`;
  if (sources < MIN_PULLS) {
    return `${read}\nThat is too little: a rule needs evidence from ${MIN_PULLS} pull requests, so Claude was not asked. Try an earlier \`--since\`, or name more repositories.`;
  }
  return [
    read,
    ...(shown < found.length
      ? [`${withCommas(shown)} of these ${withCommas(found.length)} fitted in the prompt.`]
      : []),
    ...(usage.usd > 0 ? [`Asking Claude cost ${dollars(usage.usd)}.`] : []),
    "",
    ...ruleLines(learned),
  ].join("\n");
}

function ruleLines({ rules, dropped }: CheckedRules): string[] {
  return [
    ...rules.flatMap(({ text, reason, evidence }, i) => [
      `${i + 1}. ${text}`,
      `   From ${count(onePerPull(evidence).length, "pull request")}. ${reason}`,
    ]),
    ...dropped.map(({ text, reason }) => `Dropped, because ${reason}: ${text}`),
    ...(rules.length > 0 ? [] : ["The evidence supports no new rule."]),
  ];
}

export function nextStep({ file, rules }: Learned, repository: string, isWritten: boolean): string {
  const { path, encoding, isScoped } = file;
  const added = count(rules.length, "rule");
  const how =
    encoding === "utf-8"
      ? `give the patch to \`git apply\` at the root of ${repository}, or run again with \`--write\``
      : `run again with \`--write\`, since \`git apply\` cannot patch a file in ${encoding}`;
  return [
    "",
    isWritten
      ? `Added ${added} to ${path}. Check the evidence, and commit what the team agrees with.`
      : `Nothing was written. To add ${added} to ${path}, ${how}.`,
    ...(isScoped ? [`The \`paths\` in the front matter of ${path} limit the new rules too.`] : []),
  ].join("\n");
}

export function asJson({ file, since, pulls, found, shown, rules, dropped, usage }: Learned, patch: string): object {
  return {
    version: 1,
    since: since.toISOString(),
    pull_requests: pulls,
    evidence: { found: found.length, shown: usage.calls > 0 ? shown : 0 },
    rules: rules.map(({ evidence, ...rule }) => ({
      ...rule,
      evidence: evidence.map(({ kind, pull, path, url }) => ({ kind, pull_request: pull, path, url })),
    })),
    dropped,
    file: file.path,
    patch,
    cost_usd: usage.usd,
  };
}
