import { type Command, InvalidArgumentError } from "commander";
import { uniqBy } from "es-toolkit";
import { groupBy } from "../../core/collections.js";
import { Failure } from "../../core/errors.js";
import { statsOf } from "../../pull/stats/stats.js";
import { statsText } from "../../pull/stats/table.js";
import { json } from "../../report/formats/format-report.js";
import { plainText } from "../../report/plain-text.js";
import { accessTo, type RemoteRepository } from "../github-access.js";
import { choice } from "../options.js";
import { withProgress } from "../progress.js";
import { parseOwner } from "../remote-owner.js";
import { EXIT, type Shell, styleFor } from "../shell.js";

interface StatsFlags {
  readonly since: string;
  readonly as?: readonly string[];
  readonly format: "table" | "json" | "html";
}

const HOURS: Readonly<Record<string, number>> = { h: 1, d: 24, w: 7 * 24 };
const HOUR_MS = 3_600_000;

const EPILOGUE = `
Examples:
  claude-review stats owner/api owner/web --since 2w
  claude-review stats owner/api --as review-account --format json
  claude-review stats owner --since 26w --format html > stats.html

The token comes from GH_TOKEN, GITHUB_TOKEN or \`gh auth login\`.
Exit codes: 0, or 2 if a repository could not be read or the call was wrong.`;

export function addStats(program: Command, shell: Shell, exit: (code: number) => void): void {
  program
    .command("stats")
    .description("count what became of the action's findings, and their cost")
    .argument("<repository...>", "owner/repo, an organisation or user for all of theirs, or a URL")
    .option("--since <time>", "count pull requests updated since: 12h, 30d, 8w or a date, YYYY-MM-DD", "30d")
    .option("--as <login>", "an account that the action posts as, if it is no bot; repeatable", addLogin)
    .addOption(choice("--format <format>", "what to print", ["table", "json", "html"]).default("table"))
    .addHelpText("after", EPILOGUE)
    .action(async (names: string[], flags: StatsFlags) => exit(await runStats(names, flags, shell)));
}

async function runStats(names: readonly string[], flags: StatsFlags, shell: Shell): Promise<number> {
  const since = parseSince(flags.since, Date.now());
  const subjects = uniqBy(names.map(parseSubject), (subject) => nameOf(subject).toLowerCase());
  const sample = await withProgress(shell, false, async (log) => {
    log.info("Reading pull requests");
    const { fetchSample } = await import("../../github/recent-sample.js");
    const sources = subjects.map((subject) => ({ name: nameOf(subject), access: () => accessTo(subject, shell, log) }));
    return fetchSample(sources, since);
  });
  const stats = statsOf(sample, flags.as ?? []);
  if (flags.format === "json") shell.out.write(`${json(stats)}\n`);
  else if (flags.format === "html") {
    const { statsPage } = await import("../../pull/stats/page.js");
    shell.out.write(`${statsPage(stats, subjects.map(nameOf))}\n`);
  } else if (stats.repositories.length > 0) shell.out.write(`${statsText(stats, styleFor(shell.out, shell))}\n`);
  for (const [reason, some] of groupBy(stats.not_read, (unread) => unread.reason)) {
    const unread = some.map(({ repository }) => repository).join(", ");
    shell.err.write(`${unread} ${some.length > 1 ? "were" : "was"} not read. ${plainText(reason)}\n`);
  }
  return stats.not_read.length > 0 ? EXIT.failure : EXIT.ok;
}

function nameOf({ owner, repo }: RemoteRepository): string {
  return repo ? `${owner}/${repo}` : owner;
}

/** An empty `repo` stands for all of the owner's. */
function parseSubject(text: string): RemoteRepository {
  const whole = parseOwner(text);
  return whole ? { ...whole, repo: "" } : parseRepository(text);
}

export function parseRepository(text: string): RemoteRepository {
  const [, server, owner, repo] = /^(?:(https?:\/\/[^/@]+)\/)?([\w.-]+)\/([\w.-]+?)(?:\.git)?\/?$/.exec(text) ?? [];
  if (owner && repo && (server === undefined || URL.canParse(server))) return { server, owner, repo };
  throw new Failure(`"${text}" is no repository. Give it as owner/repo, or as its URL.`);
}

export function parseSince(text: string, now: number): Date {
  const [, amount, unit = ""] = /^(\d{1,4})([hdw])$/.exec(text.toLowerCase()) ?? [];
  const hours = HOURS[unit];
  if (hours) return new Date(now - Number(amount) * hours * HOUR_MS);
  const date = new Date(text);
  // `Date` takes much that is no date, and rolls 30 February over into March.
  if (date.getTime() <= now && date.toISOString().slice(0, 10) === text) return date;
  throw new Failure(`\`--since ${text}\` is no time in the past. Use 12h, 30d, 8w or a date, YYYY-MM-DD.`);
}

function addLogin(login: string, logins: readonly string[] = []): string[] {
  const [, name] = /^@?([\w-]+)$/.exec(login) ?? [];
  if (name) return [...logins, name];
  throw new InvalidArgumentError("Give one login, and repeat `--as` for another. A bot needs no `--as`.");
}
