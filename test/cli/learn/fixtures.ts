import { onTestFinished } from "vitest";
import type { Finding } from "../../../src/core/finding.js";
import type { Proposal } from "../../../src/pull/learn/check-rules.js";
import { writeMarker } from "../../../src/review/history/markers.js";
import { FIRST_STATE } from "../../../src/review/history/state.js";
import {
  IDENTITIES,
  type PullRequest,
  REPOSITORY,
  type Thread,
  World,
  type WorldOptions,
} from "../../support/index.js";

export const LEARN = ["learn", REPOSITORY];
export const PATH = "src/api/orders.ts";
export const BOB = { by: "bob" };
export const STRANGER = { by: "mallory" };
export const BOT = { by: IDENTITIES.actions };

export const CLOCK: Proposal = {
  text: "Take the time from `clock.now()`.",
  paths: ["src/api/**"],
  reason: "It was asked for twice.",
  evidence: ["e1", "e2"],
};

/** A world whose Claude proposes the rule about the clock. */
export async function start(options: WorldOptions = {}): Promise<World> {
  const world = await World.start(options);
  onTestFinished(() => world.close());
  propose(world, CLOCK);
  return world;
}

export function propose(world: World, ...rules: Proposal[]): void {
  world.claude.on("submit_rules", () => ({ rules }));
}

export function open(world: World, author = "alice"): PullRequest {
  return world.open({ [PATH]: "export const at = Date.now();\n" }, { author });
}

/** Opens two pull requests, in each of which a maintainer asks for the clock. Gives the links, the newest first. */
export function askTwice(world: World): string[] {
  return [1, 2].map(() => open(world).commentOn(PATH, 1, "Use clock.now() here.", BOB).url).reverse();
}

export function raise(pull: PullRequest, title: string, speaker: { by: string } = BOT): Thread {
  const place = { path: PATH, line: 1, endLine: 1, side: "RIGHT", commentable: true, quote: "Date.now()" } as const;
  const kind = { severity: "medium", confidence: 90, category: "correctness", lens: "correctness" } as const;
  const finding: Finding = { id: title, title, body: "It can go wrong.", ...place, ...kind };
  pull.commentOn(PATH, 1, `${writeMarker("finding", { finding, patch: "" })}\n${title}`, speaker);
  return pull.thread(`\n${title}`);
}

export function summaryDeclining(title: string, by: string, reason: string): string {
  const entry = { id: title, path: PATH, title, severity: "high", lens: "security", reopened: false } as const;
  const decline = { by, maintainer: true, reason };
  return writeMarker("summary", { ...FIRST_STATE, ledger: [{ ...entry, standing: "declined", decline }] });
}
