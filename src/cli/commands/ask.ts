import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import type { Command } from "commander";
import { Failure } from "../../core/errors.js";
import { requireRepository } from "../../git/git.js";
import { lastLine, wrap } from "../../report/formats/terminal.js";
import { emptyReport } from "../../report/report.js";
import { answer } from "../../review/answer/answer-question.js";
import { loadPrompts } from "../../review/prompts/load-prompts.js";
import { redactChange } from "../../review/redact-change.js";
import { type CommonFlags, connect, openTarget } from "../open-target.js";
import { withCommonFlags } from "../options.js";
import { withProgress } from "../progress.js";
import { findingsOf, lastReviewIn } from "../review/last-review.js";
import { EXIT, type Shell, styleFor } from "../shell.js";

export function addAsk(program: Command, shell: Shell, exit: (code: number) => void): void {
  withCommonFlags(
    program.command("ask").description("ask a question about the last review").argument("<question...>"),
  ).action(async (words: string[], flags: CommonFlags) => exit(await ask(words.join(" "), flags, shell)));
}

async function ask(question: string, flags: CommonFlags, shell: Shell): Promise<number> {
  const started = Date.now();
  if (!question.trim())
    throw new Failure('The question is empty. Try `claude-review ask "why is the first one a bug?"`.');
  const repository = await requireRepository(shell);
  const last = lastReviewIn(repository).read();
  if (!last) throw new Failure("There is no review to ask about yet. Run `claude-review` first.");

  const { text, usage } = await withProgress(shell, Boolean(flags.verbose), async (log) => {
    const folder = join(repository.root, last.folder);
    const there = { ...shell, cwd: existsSync(folder) ? folder : repository.root };
    const asBefore = { ...flags, config: flags.config && resolve(shell.cwd, flags.config), exclude: last.ignore };
    const { change, settings } = await openTarget(last.subject, asBefore, there, log);
    const model = connect(flags, settings, shell, log);
    if (!model)
      throw new Failure("There is no key, so Claude cannot be asked. Set ANTHROPIC_API_KEY or CLAUDE_REVIEW_API_KEY.");
    log.info("Asking Claude");
    const reviewer = { model, prompts: loadPrompts(), settings, log, change: await redactChange(change, settings) };
    return {
      ...(await answer({ question, findings: findingsOf(last), remarks: [] }, reviewer)),
      usage: model.budget.usage,
    };
  });
  shell.out.write(`${wrap(text, styleFor(shell.out, shell))}\n`);
  const spent = lastLine(emptyReport("answered", undefined, usage), (Date.now() - started) / 1000);
  shell.err.write(`${styleFor(shell.err, shell).colors.dim(spent)}\n`);
  return EXIT.ok;
}
