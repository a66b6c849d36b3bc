import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import type { Command } from "commander";
import { loadPrompts } from "../../context/prompts.js";
import { answer } from "../../conversation/answer.js";
import { Failure } from "../../failure.js";
import { bareReport } from "../../report/report.js";
import { lastLine, wrap } from "../../report/terminal.js";
import { redactChange } from "../../review/redact-change.js";
import { requireWorkplace } from "../git.js";
import { findingsOf, lastReviewIn } from "../last-review.js";
import { withCommonFlags } from "../options.js";
import { withProgress } from "../progress.js";
import { EXIT, type Shell, styleFor } from "../shell.js";
import { type CommonFlags, connect, openSubject } from "../subject.js";

export function addAsk(program: Command, shell: Shell, exit: (code: number) => void): void {
  withCommonFlags(
    program.command("ask").description("ask a question about the last review").argument("<question...>"),
  ).action(async (words: string[], flags: CommonFlags) => exit(await ask(words.join(" "), flags, shell)));
}

async function ask(question: string, flags: CommonFlags, shell: Shell): Promise<number> {
  const started = Date.now();
  if (!question.trim())
    throw new Failure('The question is empty. Try `claude-review ask "why is the first one a bug?"`.');
  const workplace = await requireWorkplace(shell);
  const last = lastReviewIn(workplace).read();
  if (!last) throw new Failure("There is no review to ask about yet. Run `claude-review` first.");

  const { text, usage } = await withProgress(shell, Boolean(flags.verbose), async (log) => {
    const folder = join(workplace.root, last.folder);
    const there = { ...shell, cwd: existsSync(folder) ? folder : workplace.root };
    const asBefore = { ...flags, config: flags.config && resolve(shell.cwd, flags.config), exclude: last.ignore };
    const { change, settings } = await openSubject(last.subject, asBefore, there, log);
    const model = connect(flags, settings, shell, log);
    if (!model) throw new Failure("There is no key, so Claude cannot be asked. Set ANTHROPIC_API_KEY.");
    log.info("Asking Claude");
    const reviewer = { model, prompts: loadPrompts(), settings, log, change: await redactChange(change, settings) };
    return {
      ...(await answer({ question, findings: findingsOf(last), remarks: [] }, reviewer)),
      usage: model.budget.usage,
    };
  });
  shell.out.write(`${wrap(text, styleFor(shell.out, shell))}\n`);
  const spent = lastLine(bareReport("answered", undefined, usage), (Date.now() - started) / 1000);
  shell.err.write(`${styleFor(shell.err, shell).colors.dim(spent)}\n`);
  return EXIT.ok;
}
