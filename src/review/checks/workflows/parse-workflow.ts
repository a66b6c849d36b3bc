import { isAlias, isMap, isScalar, isSeq, LineCounter, type Node, parseDocument, visit } from "yaml";
import { contextsInResult, type Expression, expressionsIn } from "./expressions.js";

export interface PlacedExpression extends Expression {
  readonly line: number;
  readonly contexts: readonly string[];
}

export interface Value {
  readonly text: string;
  readonly line: number;
  /** Whether it is written after `|`, so that its lines are the lines below `line`. */
  readonly isLiteralBlock: boolean;
  readonly expressions: readonly PlacedExpression[];
}

export type Values = ReadonlyMap<string, Value>;

export interface Step {
  /** Its scalar keys, such as `run`, `uses` and `if`. */
  readonly keys: Values;
  readonly inputs: Values;
  /** The variables of the step, then of its job, then of the workflow. */
  readonly env: readonly Values[];
}

export interface Job {
  readonly id: string;
  readonly condition: string;
  readonly needs: readonly string[];
  readonly hasEnvironment: boolean;
  readonly steps: readonly Step[];
}

export interface Trigger {
  readonly name: string;
  readonly line: number;
  readonly filtersBranches: boolean;
}

export interface Workflow {
  readonly triggers: readonly Trigger[];
  readonly jobs: readonly Job[];
}

type Entry = readonly [key: Value, node: unknown];

/** Reads a workflow, or a composite action as a workflow of one job. Invalid YAML gives nothing. */
export function parseWorkflow(text: string): Workflow | undefined {
  const lineCounter = new LineCounter();
  // The check for repeated keys is quadratic.
  const document = parseDocument(text, { lineCounter, uniqueKeys: false, prettyErrors: false });
  if (document.errors.length > 0) return undefined;

  const anchors = new Map<string, Node>();
  const targets = new Map<unknown, Node | undefined>();
  visit(document, {
    Node(_, node) {
      if (isAlias(node)) targets.set(node, anchors.get(node.source));
      else if (node.anchor) anchors.set(node.anchor, node);
    },
  });

  const resolve = (node: unknown): unknown => targets.get(node) ?? node;
  const get = (node: unknown, key: string): unknown => (isMap(node) ? resolve(node.get(key, true)) : undefined);
  const items = (node: unknown): unknown[] => (isSeq(node) ? node.items.map(resolve) : [node]);
  const entries = (node: unknown): Entry[] =>
    isMap(node) ? node.items.flatMap((pair) => toValue(pair.key).map((key): Entry => [key, resolve(pair.value)])) : [];
  const values = (node: unknown): Values =>
    new Map(entries(node).flatMap(([key, child]) => toValue(child).map((value) => [key.text.toLowerCase(), value])));

  function toValue(node: unknown): Value[] {
    if (!isScalar(node) || !node.range) return [];
    const [start, end] = node.range;
    const value = String(node.value ?? "");
    // Folding and escapes move the offsets in a value, but the expressions keep their order.
    const written = expressionsIn(text.slice(start, end));
    const expressions = expressionsIn(value).map((expression, index) => ({
      ...expression,
      line: lineCounter.linePos(start + (written[index]?.offset ?? 0)).line,
      contexts: contextsInResult(expression.source),
    }));
    return [
      {
        text: value,
        line: lineCounter.linePos(start).line,
        isLiteralBlock: node.type === "BLOCK_LITERAL",
        expressions,
      },
    ];
  }

  const root = document.contents;
  const workflowEnv = values(get(root, "env"));
  // An alias repeats steps that were read already, and many aliases would multiply the work.
  const seen = new Set<unknown>();
  const isNew = (node: unknown): boolean => !seen.has(node) && Boolean(seen.add(node));

  function toJob(id: string, job: unknown): Job {
    const jobEnv = values(get(job, "env"));
    return {
      id,
      condition: toValue(get(job, "if"))[0]?.text ?? "",
      needs: items(get(job, "needs")).flatMap((node) => toValue(node).map((value) => value.text)),
      hasEnvironment: get(job, "environment") !== undefined,
      steps: items(get(job, "steps"))
        .filter(isNew)
        .map((step) => ({
          keys: values(step),
          inputs: values(get(step, "with")),
          env: [values(get(step, "env")), jobEnv, workflowEnv],
        })),
    };
  }

  const toTrigger = ({ text: name, line }: Value, filters?: unknown): Trigger => ({
    name,
    line,
    filtersBranches: get(filters, "branches") !== undefined,
  });
  const on = get(root, "on");
  const action = get(root, "runs");
  return {
    triggers: isMap(on)
      ? entries(on).map(([name, filters]) => toTrigger(name, filters))
      : items(on).flatMap((node) => toValue(node).map((name) => toTrigger(name))),
    jobs: action ? [toJob("runs", action)] : entries(get(root, "jobs")).map(([id, job]) => toJob(id.text, job)),
  };
}

export function uses(step: Step, action: string): boolean {
  return step.keys.get("uses")?.text.toLowerCase().startsWith(`${action}@`) ?? false;
}

/** The value that a step sees for a context such as `env.title`. */
export function variable(step: Step, context: string): Value | undefined {
  if (!context.startsWith("env.")) return undefined;
  return step.env.map((scope) => scope.get(context.slice("env.".length))).find(Boolean);
}
