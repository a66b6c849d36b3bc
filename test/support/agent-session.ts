import { expect } from "vitest";
import type { Reply } from "../../src/cli/hook/output.js";
import type { CommandOptions, Files } from "./index.js";
import { NO_KEY, type TestRepository, testRepository } from "./test-repository.js";

export interface AgentSession extends TestRepository {
  prompt(event?: object): Promise<void>;
  stop(
    event?: object,
    flags?: readonly string[],
    options?: Partial<CommandOptions>,
  ): Promise<Reply & { calls: number }>;
  /** A prompt, the agent's edits, and its stop. */
  turn(edits: Files | (() => void), event?: object): Promise<Reply>;
}

/** Calls the hook as Claude Code does. It has no key, unless a stop is given options. */
export async function agentSession(files?: Files): Promise<AgentSession> {
  const repository = await testRepository(files);
  const input = (name: string, event?: object): string =>
    JSON.stringify({ session_id: "one", hook_event_name: name, ...event });
  const prompt: AgentSession["prompt"] = async (event) => {
    const run = await repository.run(["hook"], { stdin: input("UserPromptSubmit", { prompt: "Go on", ...event }) });
    expect(run).toMatchObject({ exitCode: 0, output: "", prompts: [] });
  };
  const stop: AgentSession["stop"] = async (event, flags = [], options = NO_KEY) => {
    const run = await repository.run(["hook", ...flags], { stdin: input("Stop", event), ...options });
    expect(run.exitCode).toBe(0);
    return { ...JSON.parse(run.stdout), calls: run.prompts.length };
  };
  return {
    ...repository,
    prompt,
    stop,
    async turn(edits, event) {
      await prompt(event);
      if (typeof edits === "function") edits();
      else repository.checkout.write(edits);
      return stop();
    },
  };
}
