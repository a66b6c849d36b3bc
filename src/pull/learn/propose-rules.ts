// The one question that `learn` asks the model.
import { sortBy } from "es-toolkit";
import * as z from "zod";
import { groupBy } from "../../core/collections.js";
import { redact } from "../../core/secrets/redact.js";
import { takeFitting, truncate } from "../../core/text/format.js";
import { fence } from "../../review/context/fence.js";
import type { Rule } from "../../review/context/team-rules.js";
import type { Prefix, Tool } from "../../review/model/model.js";
import { ask, type Reviewer } from "../../review/reviewer.js";
import { MAX_RULES, type Proposal, RULE_CHARACTERS } from "./check-rules.js";
import { EVIDENCE_KINDS, type Evidence } from "./evidence.js";

export type StatedRule = Pick<Rule, "source" | "scope" | "text">;

const EVIDENCE_CHARACTERS = 150_000;
const STATED_CHARACTERS = 60_000;
const ITEMS_PER_PULL = 15;
const REMARKS_PER_ITEM = 4;
const TEXT_CHARACTERS = 800;
const PATH_CHARACTERS = 200;

const answer = z.object({
  rules: z.array(
    z.object({
      evidence: z.array(z.string()),
      reason: z.string(),
      text: z.string(),
      paths: z.array(z.string()).default([]),
    }),
  ),
});

const SUBMIT_RULES: Tool<z.output<typeof answer>> = { name: "submit_rules", schema: answer };

/** The evidence that fits in a prompt, by id, from the newest pull request down. One long review crowds out no others. */
export function selectEvidence(all: readonly Evidence[]): Map<string, Evidence> {
  const newestFirst = all.toSorted((a, b) => b.createdAt.localeCompare(a.createdAt));
  const entries = [...groupBy(newestFirst, ({ pull }) => pull).values()]
    .flatMap((items) => sortBy(items, [({ kind }) => EVIDENCE_KINDS.indexOf(kind)]).slice(0, ITEMS_PER_PULL))
    .map((item, i): [string, Evidence] => [`e${i + 1}`, item]);
  return new Map(entries.slice(0, takeFitting(entries.map(showEvidence), EVIDENCE_CHARACTERS).length));
}

export async function proposeRules(
  evidence: ReadonlyMap<string, Evidence>,
  stated: readonly StatedRule[],
  learner: Pick<Reviewer, "model" | "prompts" | "settings">,
): Promise<Proposal[]> {
  const { prompts, settings } = learner;
  const prefix: Prefix = {
    model: settings.models.standard,
    system: prompts.phrase("learning", { language: settings.language }),
    context: await redact([...showRules(stated), ...[...evidence].map(showEvidence)].join("\n\n")),
    lookups: [],
    answers: [SUBMIT_RULES],
    shared: false,
  };
  const task = prompts.text("tasks/learn", { rules: MAX_RULES, characters: RULE_CHARACTERS });
  return (await ask(learner, { prefix, task, answer: SUBMIT_RULES, share: 1 })).answer.rules;
}

function showRules(rules: readonly StatedRule[]): string[] {
  let room = STATED_CHARACTERS;
  return rules.flatMap(({ source = "settings", scope, text }) => {
    if (room <= 0) return [];
    const shown = truncate(text, room);
    room -= text.length;
    return fence("team_rule", { source, applies_to: scope }, shown);
  });
}

function showEvidence([id, { kind, pull, path, finding = "", remarks }]: readonly [string, Evidence]): string {
  // The last word is kept, since it may take the first one back.
  const kept = remarks.filter((_, i) => i < REMARKS_PER_ITEM - 1 || i === remarks.length - 1);
  return fence(
    "evidence",
    { id, kind, pull_request: pull, path: path && truncate(path, PATH_CHARACTERS) },
    truncate(finding, TEXT_CHARACTERS),
    ...kept.map(({ author, body }) => fence("remark", { by: author }, truncate(body, TEXT_CHARACTERS))),
  );
}
