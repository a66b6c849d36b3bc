// Measures the built action and command against the loopback servers. On Node 24 it exits with 1 if a target is missed.
import { spawnSync } from "node:child_process";
import { cpus } from "node:os";
import { join } from "node:path";
import { type ActionRun, World } from "../support/index.js";
import { type BenchChange, bystanders, modules, withEditedFunctions } from "./changes.js";

interface Timing {
  readonly seconds: number;
  /** An empty Node start, timed just after the run, since a shared machine changes its pace. */
  readonly emptySeconds: number;
}

interface Sample extends Timing {
  readonly run: ActionRun;
  readonly megabytes: number;
}

interface Setup {
  readonly runs: number;
  readonly latency?: { firstEvent: number; end: number };
  readonly labels?: string[];
}

/** The version that runners start the action with. Others are measured and not judged. */
const JUDGED_NODE = "24";
const isJudged = process.versions.node.split(".")[0] === JUDGED_NODE;
const MAX_EMPTY_STARTS = 10;

const PEAK = `process.on("exit", () => console.log("\\npeak-kb=" + process.resourceUsage().maxRSS));`;
const env = { NODE_OPTIONS: `--import=data:text/javascript,${encodeURIComponent(PEAK)}` };

/** The action's median run. Each is on a new pull request and, as on a fresh runner, has no compile cache. */
async function measure({ base, head, bugs }: BenchChange, { runs, latency, labels }: Setup): Promise<Sample> {
  const world = await World.start({ files: base, bugs });
  if (latency) world.claude.latency = latency;
  const samples: Sample[] = [];
  try {
    for (let i = 0; i < runs; i++) {
      const pull = world.open(head, { labels });
      // The server's own git work is done before the clock starts.
      pull.files();
      world.claude.expireCache();
      const run = await world.run(pull, { env, config: { max_cost_usd: 1000 }, timeout: 600_000 });
      const expected = labels ? "skipped" : "findings";
      if (run.outcome !== expected || run.warnings.length > 0) throw new Error(`Expected ${expected}:\n${run.log}`);
      const megabytes = Number(/peak-kb=(\d+)/.exec(run.stdout)?.[1]) / 1024;
      samples.push({ run, seconds: run.milliseconds / 1000, megabytes, emptySeconds: emptyNodeSeconds() });
      pull.state = "CLOSED";
    }
  } finally {
    await world.close();
  }
  return median(samples, ({ seconds }) => seconds);
}

/** The command's median run on uncommitted work: as the first on a machine, and with Node's compile cache filled. */
async function measureCommand(
  { base, head, bugs }: BenchChange,
  runs: number,
): Promise<Record<"first" | "later", Timing>> {
  const world = await World.start({ files: base, bugs });
  const first: Timing[] = [];
  const later: Timing[] = [];
  try {
    const checkout = world.clone();
    checkout.write(head);
    for (let i = 0; i < runs; i++) {
      const options = { cwd: checkout.directory, env: { XDG_CACHE_HOME: join(world.scratch, `cache-${i}`) } };
      for (const timings of [first, later]) {
        world.claude.expireCache();
        const run = await world.command([], options);
        if (run.exitCode !== 0 || !bugs.every(({ title }) => run.stdout.includes(title)))
          throw new Error(`Expected findings:\n${run.output}`);
        timings.push({ seconds: run.milliseconds / 1000, emptySeconds: emptyNodeSeconds() });
      }
    }
  } finally {
    await world.close();
  }
  return { first: median(first, ({ seconds }) => seconds), later: median(later, ({ seconds }) => seconds) };
}

function inEmptyStarts({ seconds, emptySeconds }: Timing): number {
  return seconds / emptySeconds;
}

function median<T>(items: readonly T[], value: (item: T) => number): T {
  return items.toSorted((a, b) => value(a) - value(b))[items.length >> 1] as T;
}

function emptyNodeSeconds(): number {
  const time = () => {
    const started = performance.now();
    spawnSync(process.execPath, ["--eval", ""], { env: {} });
    return (performance.now() - started) / 1000;
  };
  return median(Array.from({ length: 5 }, time), (seconds) => seconds);
}

function row(name: string, value: number, unit: string, target?: number): void {
  const missed = target !== undefined && !(value <= target);
  if (missed && isJudged) process.exitCode = 1;
  const verdict = target === undefined ? "" : `${missed ? "MISSES" : "within"} ${target} ${unit}`;
  console.log(`${name.padEnd(52)}${`${Number(value.toPrecision(3))} ${unit}`.padEnd(12)}${verdict}`.trimEnd());
}

console.log(`Node ${process.versions.node}, ${cpus().length} cores of ${cpus()[0]?.model}. The model is scripted.`);
console.log(isJudged ? "" : `Only Node ${JUDGED_NODE} is held to the targets.\n`);

const typical = modules(10);
const instant = await measure(typical, { runs: 9 });
row("Billed input, cache counted", instant.run.bill.inputBytes / 1000, "KB", 80);
row("Model calls", instant.run.prompts.length, "");
row("GitHub requests", instant.run.requests.length, "");
row("Empty Node start", instant.emptySeconds, "s");
row("The action with an instant model", instant.seconds, "s");
row("  in empty Node starts", inEmptyStarts(instant), "×", MAX_EMPTY_STARTS);
row("  peak memory", instant.megabytes, "MB", 150);
const { first, later } = await measureCommand(typical, 9);
row("The command with an instant model", later.seconds, "s");
row("  in empty Node starts", inEmptyStarts(later), "×", MAX_EMPTY_STARTS);
row("  on its first run, with no compile cache", inEmptyStarts(first), "×");
const slow = await measure(typical, { runs: 5, latency: { firstEvent: 300, end: 1000 } });
row("Wall time at 1 s a call, first event at 0.3 s", slow.seconds, "s", 3.2);
const late = await measure(typical, { runs: 5, latency: { firstEvent: 1000, end: 1000 } });
row("Wall time at 1 s a call, first event at its end", late.seconds, "s");
row("A skipped run", (await measure(typical, { runs: 5, labels: ["skip-claude-review"] })).seconds, "s");

const hundred = await measure(modules(100), { runs: 3 });
const thousand = await measure(modules(1000), { runs: 3 });
row("100 changed files", hundred.seconds, "s");
row("1,000 changed files", thousand.seconds, "s");
row("  growth of time", thousand.seconds / hundred.seconds, "×", 10);
row("  growth of memory", thousand.megabytes / hundred.megabytes, "×", 10);

const edited = withEditedFunctions(typical);
const large = await measure({ ...edited, base: { ...edited.base, ...bystanders(50_000, 7500) } }, { runs: 1 });
row("In a repository of 50,000 files and 380 MB", large.seconds, "s");
row("  peak memory", large.megabytes, "MB", 1024);
