import type { Problem } from "../problem.js";
import { forkCheckoutProblems } from "./fork-checkout.js";
import { parseWorkflow } from "./parse-workflow.js";
import { injectionProblems } from "./script-injection.js";

/** Whether a path is a workflow or the definition of an action. */
export function isWorkflow(path: string): boolean {
  return /^\.github\/workflows\/[^/]+\.ya?ml$|(?:^|\/)action\.ya?ml$/.test(path);
}

/** Reports the ways in which a stranger can run code in a workflow. `text` is the whole file. */
export function workflowProblems(path: string, text: string): Problem[] {
  const workflow = isWorkflow(path) ? parseWorkflow(text) : undefined;
  if (!workflow) return [];
  return [...injectionProblems(workflow), ...forkCheckoutProblems(workflow)].sort((a, b) => a.line - b.line);
}
