// Where a thread stands when no audit says otherwise.
import { type Audit, declinedInAnswer, lastToggle, type OwnThread, type Standing } from "./thread.js";

/** Without a clear audit nothing is done, and a finding keeps its standing as far as its thread's state allows. */
export function unchangedStanding(thread: OwnThread): Standing {
  const [last, before] = [lastToggle(thread), thread.before?.standing];
  if (thread.home === "summary") return before ?? "open";
  if (last?.kind === "fixed") return before ?? "fixed";
  if (!thread.resolved || last?.stuck) return "open";
  return before === undefined || (before === "open" && !thread.before?.resolvedFixed) ? "closed" : before;
}

/** An audit that cannot tell leaves a fix standing, and so must not hide the finding if it is made again. */
export function passesAsFixed(thread: OwnThread, audit: Audit | undefined): boolean {
  return audit?.state === "fixed" || (audit?.state === "unsure" && unchangedStanding(thread) === "fixed");
}

/** Where a thread stands by what is known without an audit. */
export function standingNow(thread: OwnThread): Standing {
  const declined = thread.before?.audit?.state === "declined" || declinedInAnswer(thread);
  return declined ? "declined" : unchangedStanding(thread);
}
