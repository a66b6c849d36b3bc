import { once } from "es-toolkit";
import pLimit from "p-limit";
import type { Change } from "../core/change.js";
import { Failure } from "../core/errors.js";
import { ignoreRule } from "../core/paths/ignore.js";
import { mayBeVendored } from "../core/paths/vendored-folders.js";
import { redact } from "../core/secrets/redact.js";
import type { Overlap } from "../report/report.js";
import { earlierDeclinesIn, type History, readHistory, speakersIn } from "../review/history/history.js";
import type { Pull } from "../review/history/pull-request.js";
import type { Run } from "./run.js";
import { hasMention } from "./trigger/parse-mention.js";

export interface Loaded {
  /** Newer than the run's, if the head moved while the files were listed. */
  readonly pull: Pull;
  readonly change: Change;
  readonly history: History;
  readonly overlaps: readonly Overlap[];
}

const MAX_TRIES = 3;
const MAX_OVERLAPS = 5;
const LOOKUPS_AT_ONCE = 5;

/** Reads a pull request's change at one commit, and all that has been said about it. */
export async function loadPull(
  run: Pick<Run, "host" | "pull" | "settings" | "config" | "externalTools">,
): Promise<Loaded> {
  const { host, settings } = run;
  const isIgnored = ignoreRule(settings.ignore);
  const relatedItems = host.relatedItems();
  const outside = {
    repository: host.otherRepositories(settings.repositories, run.config),
    tools: once(async () => (await run.externalTools?.(settings)) ?? []),
  };
  let { pull } = run;
  for (let tries = 1; tries <= MAX_TRIES; tries++) {
    const [contents, history, { issues, open, recent }] = await Promise.all([
      host.contents(pull, (path) => !isIgnored(path)),
      loadHistory({ ...run, pull }),
      relatedItems,
    ]);
    if (!contents) {
      pull = await host.load();
      continue;
    }
    const { title, body: description, commits, head } = pull;
    // Every pull request touches the lock file.
    const paths = new Set(
      contents.files.map(({ path }) => path).filter((path) => !isIgnored(path) && !mayBeVendored(path)),
    );
    const common = { outside, trusted: host.trusted(pull) };
    return {
      pull,
      change: {
        title,
        description,
        commits,
        issues,
        commit: head.commit,
        failedChecks: () => host.failedChecks(head.commit),
        ...common,
        ...contents,
        series: async () => (await contents.series())?.map((one) => ({ ...one, ...common, commits: [], issues: [] })),
      },
      history: { ...history, earlierDeclines: earlierDeclinesIn(recent) },
      overlaps: await overlapsWith(paths, open),
    };
  }
  throw new Failure(
    "The pull request kept changing while its files were listed. The run for its last push reviews it.",
  );
}

function overlapsWith(paths: ReadonlySet<string>, open: readonly Overlap[]): Promise<Overlap[]> {
  const closest = open
    .map((other) => ({ ...other, paths: other.paths.filter((path) => paths.has(path)) }))
    .filter((other) => other.paths.length > 0)
    .sort((a, b) => b.paths.length - a.paths.length)
    .slice(0, MAX_OVERLAPS);
  return Promise.all(closest.map(async (other) => ({ ...other, title: await redact(other.title) })));
}

async function loadHistory({ host, pull, settings }: Pick<Run, "host" | "pull" | "settings">): Promise<History> {
  const isMention = (body: string): boolean => hasMention(body, settings.mention);
  const speakers = speakersIn(pull, isMention);
  const access = await pLimit(LOOKUPS_AT_ONCE).map(speakers, (login) => host.mayWrite(login));
  return readHistory(pull, new Set(speakers.filter((_, i) => access[i])), isMention);
}
