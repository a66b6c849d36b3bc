// Works out a fix in memory. The model writes edits where a finding has no suggestion, or an instruction asks for more.

import { partition, uniq } from "es-toolkit";
import { groupBy } from "../../core/collections.js";
import { APPLIED_ALREADY, applyEdits } from "../../core/diff/apply-suggestions.js";
import { Failure } from "../../core/errors.js";
import type { Finding } from "../../core/finding.js";
import { REDACTED } from "../../core/secrets/redact.js";
import { decodeText } from "../../core/text/decode.js";
import { oneLine, truncate } from "../../core/text/format.js";
import { fence } from "../context/fence.js";
import { showSuggestion, showThread } from "../context/thread-prompt.js";
import { discussionContext } from "../discussion-context.js";
import type { OwnThread } from "../history/thread.js";
import { ModelFailure } from "../model/model.js";
import { type EditsAnswer, SUBMIT_EDITS } from "../model/submit-tools.js";
import { ask, prefixFor, type Reviewer } from "../reviewer.js";
import { applyModelEdits, type Edited, type Workspace } from "./apply-edits.js";

export interface FixRequest {
  readonly findings: readonly Pick<OwnThread, "finding" | "remarks">[];
  /** What the person asked for beyond the findings. */
  readonly instruction?: string;
}

export interface LeftFinding {
  readonly finding: Finding;
  readonly reason: string;
}

export interface Fix {
  /** The new content of each file that changes. */
  readonly files: ReadonlyMap<string, Uint8Array>;
  readonly fixed: readonly Finding[];
  readonly left: readonly LeftFinding[];
  /** The model's account of its edits, if it wrote any. */
  readonly summary?: string;
}

/** The model's edits did not pass the checks, so none of the fix is kept. */
export class EditsRefused extends Failure {}

const MAX_FINDINGS = 30;
const INSTRUCTION_CHARACTERS = 8000;
const SUMMARY_CHARACTERS = 2000;
const REASON_CHARACTERS = 300;

export async function prepareFix(
  request: FixRequest,
  workspace: Workspace,
  reviewer: Reviewer | undefined,
): Promise<Fix> {
  const left: LeftFinding[] = [];
  const forModel: FixRequest["findings"][number][] = [];
  for (const one of request.findings) {
    const reason = await whyNotForModel(one.finding, forModel.length, workspace);
    if (reason && one.finding.suggestion === undefined) left.push({ finding: one.finding, reason });
    else if (!reason) forModel.push(one);
  }
  const needsModel = request.instruction || forModel.some(({ finding }) => finding.suggestion === undefined);
  if (request.instruction && !reviewer) throw new Failure("There is no key, so Claude cannot write this fix.");
  const written =
    needsModel && reviewer ? await writeEdits({ ...request, findings: forModel }, workspace, reviewer) : undefined;
  left.push(...(written?.left ?? []));

  const files = new Map(written?.files);
  const rest = request.findings
    .map(({ finding }) => finding)
    .filter((finding) => !left.some((one) => one.finding === finding));
  const fixed: Finding[] = [];
  for (const [path, findings] of groupBy(rest, (finding) => finding.path)) {
    const [original, edited] = [await workspace.read(path), files.get(path)];
    // The model's edits come first. A suggestion for lines that it has replaced would land on their twin.
    const [byModel, others] = partition(findings, ({ suggestion, quote }) =>
      Boolean(edited && (suggestion === undefined || timesIn(edited, quote) < timesIn(original, quote))),
    );
    const current = edited ?? original;
    const result = current && applyEdits(current, others);
    if (result?.applied.length) files.set(path, result.bytes);
    fixed.push(...byModel, ...(result?.applied ?? []));
    for (const { edit: finding, reason } of result?.left ??
      others.map((edit) => ({ edit, reason: "its file is gone" }))) {
      if (edited && reason === APPLIED_ALREADY) fixed.push(finding);
      else left.push({ finding, reason: written && finding.suggestion === undefined ? whyNotEdited(written) : reason });
    }
  }
  return { files, fixed, left, summary: written?.summary };
}

function timesIn(file: Uint8Array | undefined, text: string): number {
  return ((file && decodeText(file)) ?? "").split(text).length - 1;
}

function whyNotEdited({ files }: Pick<Fix, "files">): string {
  return files.size > 0 ? "Claude edited only other files, which may or may not fix it" : "Claude wrote no edit for it";
}

async function whyNotForModel(finding: Finding, taken: number, workspace: Workspace): Promise<string | undefined> {
  if (finding.quote.includes(REDACTED)) return "its lines hold a secret, which only a person can replace";
  return (
    (await workspace.refusal(finding.path)) ??
    (taken < MAX_FINDINGS ? undefined : `one fix takes ${MAX_FINDINGS} findings at most`)
  );
}

async function writeEdits(
  { findings, instruction }: FixRequest,
  workspace: Workspace,
  reviewer: Reviewer,
): Promise<Omit<Fix, "fixed">> {
  const { change, prompts, settings, log } = reviewer;
  log.info("Writing the fix");
  const context = await discussionContext(
    change,
    settings,
    findings.map(({ finding }) => finding),
  );
  const prefix = await prefixFor(reviewer, {
    model: settings.models.standard,
    context,
    answers: [SUBMIT_EDITS],
    shared: false,
  });
  const items = [
    ...findings.map((one, i) => showThread(`t${i + 1}`, one, showSuggestion(one.finding))),
    ...(instruction ? [fence("asked", {}, truncate(instruction, INSTRUCTION_CHARACTERS))] : []),
  ];

  let refused: string | undefined;
  const apply = async ({ edits }: EditsAnswer): Promise<Edited["files"]> => {
    const { files, problems } = await applyModelEdits(edits, workspace, change.head);
    refused = problems.length > 0 ? truncate(uniq(problems).join(" "), SUMMARY_CHARACTERS) : undefined;
    return files;
  };
  const { answer } = await ask(reviewer, {
    prefix,
    task: prompts.text("tasks/fix", { items: items.join("\n") }),
    answer: SUBMIT_EDITS,
    check: (given) => apply(given).then(() => refused),
    explores: true,
    share: 1,
  }).catch((error: unknown) =>
    Promise.reject(refused && error instanceof ModelFailure ? new EditsRefused(refused) : error),
  );
  // Again, because a delegated answer was checked by another process, and the files may have changed since.
  const files = await apply(answer);
  if (refused) throw new EditsRefused(refused);

  const left = findings.flatMap(({ finding }, i) => {
    const reason = answer.left?.find(({ id }) => id === `t${i + 1}`)?.reason;
    return reason === undefined ? [] : [{ finding, reason: truncate(oneLine(reason), REASON_CHARACTERS) }];
  });
  return { files, left, summary: truncate(answer.summary.trim(), SUMMARY_CHARACTERS) };
}
