// The setting `repositories`: other repositories that the model may search and read.
import { once } from "es-toolkit";
import type { OutsideSources } from "../core/change.js";
import { memoised } from "../core/collections.js";
import { describeError, Failure } from "../core/errors.js";
import { type Repository, restrictRepository } from "../core/repository.js";
import { loadSettings } from "../core/settings/load.js";
import { failedAs } from "../pull/host.js";
import { type Access, Client } from "./client.js";
import { filesAt, READING_FILES } from "./file-contents.js";
import { type SnapshotLimits, snapshotAt } from "./tarball.js";

/** Least visible first. */
const VISIBILITIES = ["private", "internal", "public"];
const LIMITS: SnapshotLimits = { heldBytes: 100 * 1024 * 1024, downloadMs: 60_000 };

/**
 * Opens each when it is first asked for. `access` is that of the repository under review, and `config` the
 * organisation's settings, whose `ignore` counts everywhere.
 */
export function otherRepositories(
  access: Access,
  allowed: readonly string[],
  config: string | undefined,
): OutsideSources["repository"] {
  const fullName = (name: string): string => (name.includes("/") ? name : `${access.owner}/${name}`).toLowerCase();
  const own = once(() => describe(new Client(access)));
  const open = memoised(async (name: string): Promise<Repository | undefined> => {
    const [owner = "", repo = ""] = name.split("/");
    const client = new Client({ ...access, owner, repo });
    try {
      const [ours, theirs] = await Promise.all([own(), describe(client)]);
      if (VISIBILITIES.indexOf(theirs.visibility) < VISIBILITIES.indexOf(ours.visibility)) {
        throw new Failure(
          `It is ${theirs.visibility} and this one is ${ours.visibility}, so a finding could quote it to people who may not read it. Remove it from \`repositories\`.`,
        );
      }
      const { settings, failure } = await loadSettings(filesAt(client, theirs.branch), { config });
      if (failure) throw failure;
      return restrictRepository(snapshotAt(client, theirs.branch, [], LIMITS), settings.ignore);
    } catch (error) {
      const isDenied = failedAs(error, "missing") || failedAs(error, "forbidden");
      const advice =
        "The token cannot read it. Check its name, and give `github_token` an App's token with `contents: read` on it: a workflow's own token reads no other private repository.";
      access.log.warn(`Claude could not look into ${name}. ${isDenied ? advice : describeError(error)}`);
      return undefined;
    }
  });
  return async (asked) => {
    const name = allowed.map(fullName).find((one) => one === fullName(asked.trim()));
    return name === undefined ? undefined : open(name);
  };
}

async function describe(client: Client): Promise<{ visibility: string; branch: string }> {
  const { data } = await client.repeat(READING_FILES, (request) =>
    client.request("GET /repos/{owner}/{repo}", { ...client.repository, request }),
  );
  return { visibility: data.visibility ?? (data.private ? "private" : "public"), branch: data.default_branch };
}
