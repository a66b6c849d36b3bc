import pLimit from "p-limit";
import { chunks } from "../../core/collections.js";
import { describeError } from "../../core/errors.js";
import { BUILT_IN } from "../../core/finding.js";
import { redact } from "../../core/secrets/redact.js";
import { digest } from "../../core/text/digest.js";
import { count, oneLine, truncate } from "../../core/text/format.js";
import { otherFiles } from "../context/batch-context.js";
import { showCode, showThread } from "../context/thread-prompt.js";
import type { Gap } from "../coverage.js";
import type { EarlierFindings } from "../history/earlier-findings.js";
import { standingNow } from "../history/finding-status.js";
import { type Audit, type Decline, declinedInAnswer, type OwnThread, type Remark } from "../history/thread.js";
import { SUBMIT_THREAD_STATES, type ThreadState } from "../model/submit-tools.js";
import { ask, missingEntries, prefixFor, type Reviewer } from "../reviewer.js";

export interface Audited {
  /** By thread. One whose audit failed is missing, and so is left alone. */
  readonly audits: ReadonlyMap<string, Audit>;
  readonly gaps: readonly Gap[];
}

type Auditable = Pick<EarlierFindings, "threads" | "files" | "firing">;

const THREADS_PER_CALL = 10;
const CALLS_AT_ONCE = 3;
const REASON_CHARACTERS = 300;

/** Finds out where each thread stands. The model is asked only where something has changed since it last judged. */
export async function auditThreads(
  earlier: Auditable,
  patch: string,
  reviewer: Reviewer | undefined,
): Promise<Audited> {
  const { threads } = earlier;
  const audits = new Map<string, Audit>();
  const gaps: Gap[] = [];
  const due = threads.filter((thread) => {
    const audit = stillValid(thread, patch);
    if (audit) audits.set(thread.id, audit);
    return !audit;
  });

  if (reviewer && due.length > 0) {
    reviewer.log.info(`Auditing ${count(due.length, "earlier finding")}`);
    await pLimit(CALLS_AT_ONCE).map(chunks(due, THREADS_PER_CALL), async (some) => {
      try {
        for (const [id, audit] of await judge(some, patch, reviewer)) audits.set(id, audit);
      } catch (error) {
        gaps.push({ paths: [], reason: `The earlier findings were not audited. ${describeError(error)}` });
      }
    });
  }

  for (const thread of threads) {
    const audit = audits.get(thread.id);
    if (audit && thread.finding.lens === BUILT_IN) audits.set(thread.id, byCheck(thread, audit, earlier));
  }
  return { audits, gaps };
}

/** The audit that holds without asking the model, if there is one. */
function stillValid(thread: OwnThread, patch: string): Audit | undefined {
  const { before, finding, remarks, resolved } = thread;
  const now = { key: keyOf(patch, remarks), resolved, claimed: false, reason: "" };
  const decline = declinedInAnswer(thread);
  if (decline) return { ...now, state: "declined", decline };
  if (before?.audit?.state === "declined") return before.audit;

  // When it was raised, it was open, unanswered and unfixed.
  const last = before?.audit ?? { ...now, key: keyOf(thread.patch, []), resolved: false, state: "unfixed" };
  if (last.key === now.key && last.resolved === resolved) return last;
  // Nothing that the model could say would change anything for these.
  if (finding.lens === BUILT_IN && remarks.length === 0) return { ...now, state: "unsure" };
  const rests = finding.severity === "low" && standingNow(thread) === "closed";
  return rests && remarks.length === 0 ? { ...now, state: "unsure" } : undefined;
}

/** Whether a built-in check still fires is known for certain, so the model's word counts only on what people said. */
function byCheck({ id, finding }: OwnThread, audit: Audit, { firing, files }: Auditable): Audit {
  if (audit.state === "declined") return audit;
  const unseen = files.some(({ path, unreadable }) => path === finding.path && unreadable);
  return { ...audit, state: firing.has(id) ? "unfixed" : unseen ? "unsure" : "fixed", reason: "" };
}

async function judge(threads: readonly OwnThread[], patch: string, reviewer: Reviewer): Promise<[string, Audit][]> {
  const { change, prompts, settings } = reviewer;
  const ids = threads.map((_, i) => `t${i + 1}`);
  const code = await showCode(
    threads.map(({ finding }) => finding),
    change,
  );
  const prefix = await prefixFor(reviewer, {
    model: settings.models.standard,
    context: [...code, otherFiles(change, new Set(threads.map(({ finding }) => finding.path)))].join("\n\n"),
    answers: [SUBMIT_THREAD_STATES],
    shared: false,
  });
  const { answer } = await ask(reviewer, {
    prefix,
    task: prompts.text("tasks/audit", {
      items: threads.map((thread, i) => showThread(ids[i] ?? "", thread)).join("\n"),
    }),
    answer: SUBMIT_THREAD_STATES,
    check: (given) => missingEntries(prompts, ids, given.threads),
    share: 1,
  });
  const audits = threads.map(async (thread, i): Promise<[string, Audit][]> => {
    const state = answer.threads.find(({ id }) => id === ids[i]);
    return state ? [[thread.id, await asAudit(thread, state, patch)]] : [];
  });
  return (await Promise.all(audits)).flat();
}

async function asAudit({ remarks, resolved }: OwnThread, answer: ThreadState, patch: string): Promise<Audit> {
  const speaker = remarks.findLast(({ author }) => author === answer.declined_by) ?? remarks.at(-1);
  const audit = {
    key: keyOf(patch, remarks),
    resolved,
    state: answer.state,
    claimed: answer.claimed_fixed && speaker !== undefined,
    reason: truncate(oneLine(answer.reason), REASON_CHARACTERS),
  };
  if (answer.state !== "declined") return audit;
  // Only a person can decline. A comment in the code that says "intentional" is not one.
  return speaker ? { ...audit, reason: "", decline: await declineBy(speaker) } : { ...audit, state: "unsure" };
}

export async function declineBy({ author, maintainer, body }: Remark): Promise<Decline> {
  return { by: author, maintainer, reason: truncate(oneLine(await redact(body)), REASON_CHARACTERS) };
}

function keyOf(patch: string, remarks: readonly Remark[]): string {
  return digest(
    patch,
    remarks.map(({ author, body }) => [author, body]),
  );
}
