import { uniqBy } from "es-toolkit";
import type { Finding } from "../../core/finding.js";
import { standingNow } from "../../review/history/finding-status.js";
import { readHistory } from "../../review/history/history.js";
import type { Pull } from "../../review/history/pull-request.js";

/** What is open where no audit runs. Resolving or deleting a thread since the last run settles nothing. */
export function lastKnownOpen(pull: Pull): Pick<Finding, "severity">[] {
  const { threads, state } = readHistory(pull, new Set(), () => false);
  const isDefect = (id: string): boolean =>
    !threads.some(({ finding, kind }) => finding.id === id && kind !== "defect");
  const open = [
    ...threads.filter((thread) => standingNow(thread) === "open").map(({ finding }) => finding),
    ...state.ledger.filter(({ standing }) => standing === "open"),
  ];
  return uniqBy(open, ({ id }) => id).filter(({ id }) => isDefect(id));
}
