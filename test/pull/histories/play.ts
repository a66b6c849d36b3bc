// Plays a pull request's life through the real `handlePull`.

import { messageOf } from "../../../src/core/errors.js";
import { handlePull } from "../../../src/pull/handle-pull.js";
import type { Trigger } from "../../../src/pull/trigger/read-event.js";
import { loadPrompts } from "../../../src/review/prompts/load-prompts.js";
import { bugsAt } from "./branch.js";
import { type Luck, MemoryHost, type Mishap } from "./host.js";
import { ScriptedModel } from "./model.js";
import { anyMove } from "./moves.js";
import { checkConduct, checkHealthy, checkRepeat, checkStatus, checkVerdict, type Played } from "./oracle.js";
import { Random } from "./random.js";
import { Site } from "./site.js";

interface Trouble extends Luck {
  /** The calls of the model that fail, counted from 0. */
  readonly calls: readonly number[];
  readonly push: boolean;
}

const MOVES = 12;
const MISHAPS = ["lost", "stored but failed", "stored, then silence", "killed before", "killed after"] as const;
const NONE: Trouble = { writes: [], unanchored: new Set(), calls: [], push: false };
const PUSH: Trigger = { kind: "push" };

// Matching the language packs to paths takes time, and decides nothing here.
const prompts = { ...loadPrompts(), packs: [] };
const log = { detail() {}, info() {}, warn() {} };

export async function run(site: Site, dice: Random, trigger: Trigger = PUSH, trouble = NONE): Promise<Played> {
  const host = new MemoryHost(site, trouble);
  let calls = 0;
  const model = new ScriptedModel({
    dice,
    commit: () => host.read,
    fails() {
      if (trouble.push && calls === 0) site.branch[dice.pick(["addBugs", "fix", "revert", "rename"] as const)]();
      return trouble.calls.includes(calls++);
    },
  });
  const { reopen, maxComments } = site.setup;
  const config = `{ min_severity: low, fail_on: medium, reopen: ${reopen}, max_comments: ${maxComments} }`;
  const options = { trigger, host, config, log, prompts, dryRun: false, connect: () => model };
  const played = { ...(await handlePull({ ...options, type: "auto" })), host, calls };
  checkConduct(site, played);
  checkVerdict(site, played);
  checkStatus(site, played);
  return played;
}

/** Gives the number of runs that it made. Where a promise is broken, it throws the whole story. */
export async function playHistory(seed: number): Promise<number> {
  const dice = new Random(seed);
  const setup = {
    reopen: dice.pick(["unfixed", "unfixed", "unfixed", "claimed", "never"] as const),
    maxComments: dice.pick([25, 25, 2, 1]),
    token: dice.pick(["full", "full", "full", "read", "misleading"] as const),
  };
  const site = new Site(setup, dice);
  const story = [JSON.stringify(setup)];
  let runs = 0;
  const play = async (trigger?: Trigger, trouble?: Trouble): Promise<Played> => {
    runs++;
    story.push(`  run ${trouble ? JSON.stringify({ ...trouble, unanchored: [...trouble.unanchored] }) : ""}`);
    const played = await run(site, dice, trigger, trouble);
    const writes = played.host.writes.map(({ kind, thread }) => `${kind} ${thread?.bug ?? ""}`.trim());
    story.push(`    ${played.report.outcome}: ${writes.join(", ")}`);
    return played;
  };
  const settle = async (): Promise<void> => {
    const first = await play();
    checkHealthy(site, first);
    checkRepeat(first, await play());
  };

  try {
    await play(PUSH, dice.oneIn(2) ? anyTrouble(site, dice) : undefined);
    for (let left = MOVES; left > 0; left--) {
      const { name, move } = anyMove(dice);
      const comment = move(site, dice);
      story.push(`${name} (bugs: ${[...bugsAt(site.branch.head).keys()].join(" ")})`);
      if (comment) {
        // The second is the same event, delivered again.
        for (let times = 1 + dice.below(2); times > 0; times--) {
          await play({ kind: "comment", comment }, dice.oneIn(2) ? anyTrouble(site, dice) : undefined);
        }
        continue;
      }
      const isTroubled = dice.oneIn(3);
      if (isTroubled) await play(PUSH, anyTrouble(site, dice));
      else if (dice.oneIn(3)) await settle();
    }
    await settle();
    return runs;
  } catch (error) {
    throw new Error(`${messageOf(error)}\nSEED=${seed} HISTORIES=1\n${story.join("\n")}`, { cause: error });
  }
}

function anyTrouble(site: Site, dice: Random): Trouble {
  const mishap = (): Mishap | undefined => (dice.oneIn(2) ? dice.pick(MISHAPS) : undefined);
  const outage = Array.from({ length: 3 + dice.below(4) }, (): Mishap => "lost");
  return {
    writes: dice.oneIn(6) ? outage : dice.oneIn(4) ? [] : Array.from({ length: 5 }, mishap),
    unanchored: new Set([...bugsAt(site.branch.head).keys()].filter(() => dice.oneIn(6))),
    calls: dice.oneIn(2) ? [] : [0, 1, 2, 3, 4, 5, 6].filter(() => dice.oneIn(3)),
    push: dice.oneIn(5),
  };
}
