import type { FailedCheck } from "../core/change.js";
import { messageOf } from "../core/errors.js";
import type { Client } from "./client.js";

const MAX_CHECKS = 5;
const PER_PAGE = 100;
/** The review's own job fails on its gate, which is no news. */
const OWN_JOB = /claude.review|^review \/ review$/i;

/** The checks that have failed so far. Without `checks: read`, or on any fault, there are none. */
export async function fetchFailedChecks(client: Client, ref: string): Promise<FailedCheck[]> {
  const { repository } = client;
  const annotationsOf = async (check_run_id: number): Promise<FailedCheck["annotations"]> => {
    const { data } = await client.attempt((request) =>
      client.request("GET /repos/{owner}/{repo}/check-runs/{check_run_id}/annotations", {
        ...repository,
        check_run_id,
        per_page: PER_PAGE,
        request,
      }),
    );
    return data.map(({ path, start_line, message }) => ({ path, line: start_line, message: message ?? "" }));
  };
  try {
    const { data } = await client.attempt((request) =>
      client.request("GET /repos/{owner}/{repo}/commits/{ref}/check-runs", {
        ...repository,
        ref,
        per_page: PER_PAGE,
        request,
      }),
    );
    const failed = data.check_runs.filter(
      ({ name, conclusion }) => (conclusion === "failure" || conclusion === "timed_out") && !OWN_JOB.test(name),
    );
    return await Promise.all(
      failed.slice(0, MAX_CHECKS).map(async ({ id, name, output }) => ({
        name,
        summary: [output?.title, output?.summary].filter(Boolean).join("\n"),
        annotations: output?.annotations_count === 0 ? [] : await annotationsOf(Number(id)).catch(() => []),
      })),
    );
  } catch (error) {
    client.log.detail(`The results of CI are not shown to Claude (${messageOf(error)}). That needs \`checks: read\`.`);
    return [];
  }
}
