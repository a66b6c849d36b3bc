// What a run hands to the Actions runner: log lines, outputs, files, the job's page and its verdict.
import { mkdtempSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import * as core from "@actions/core";
import { messageOf } from "../core/errors.js";
import type { Log } from "../core/log.js";
import type { Settings } from "../core/settings/schema.js";
import { listed } from "../core/text/format.js";
import { summaryOf } from "../report/formats/markdown.js";
import { sarifOf } from "../report/formats/sarif.js";
import { headline, spending } from "../report/headline.js";
import { withoutCommands } from "../report/plain-text.js";
import { gateFailure, isReview, type Report } from "../report/report.js";

/** The runner takes 1 MiB, and a character is three bytes at most. */
const PAGE_CHARACTERS = 340_000;

export const runnerLog: Log = {
  detail: (text) => core.info(withoutCommands(text)),
  info: (text) => core.info(withoutCommands(text)),
  warn: (text) => core.warning(withoutCommands(text)),
};

export async function writeOutputs(report: Report, settings: Settings, temporary: string): Promise<void> {
  const folder = mkdtempSync(join(temporary, "claude-review-"));
  const file = (name: string, content: object): string => {
    writeFileSync(join(folder, name), `${JSON.stringify(content, undefined, 2)}\n`);
    return join(folder, name);
  };
  const { outcome, review_type, posted, reopened, resolved, cost_usd, reason = "" } = report;
  // Uploading SARIF of a run that did not look would close every alert.
  const sarif = isReview(report) ? file("findings.sarif", sarifOf(report)) : "";
  const outputs = {
    outcome,
    review_type,
    posted,
    reopened,
    resolved,
    cost_usd,
    report: file("report.json", report),
    sarif,
  };
  for (const [name, value] of Object.entries(outputs)) core.setOutput(name, value);

  if (outcome === "skipped" || outcome === "answered")
    return runnerLog.info(outcome === "skipped" ? `Skipped. ${reason}` : reason);
  await core.summary
    .addRaw(summaryOf(report, PAGE_CHARACTERS), true)
    .write()
    .catch((error: unknown) => runnerLog.detail(`The job's summary was not written: ${messageOf(error)}`));
  if (outcome === "failed") return core.setFailed(withoutCommands(reason));

  for (const { paths, reason: why } of report.not_read)
    runnerLog.warn(paths.length ? `Not read: ${listed(paths, 5)}. ${why}` : why);
  runnerLog.info(
    `${headline(report)}. Posted ${posted}, resolved ${resolved}, reopened ${reopened}. Cost: ${spending(report)}.`,
  );
  const gate = gateFailure(report, settings.fail_on);
  if (gate) core.setFailed(gate);
}
