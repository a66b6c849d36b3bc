import { uniq } from "es-toolkit";
import type { Git } from "./git.js";

const NAMES = ["HEAD", "main", "master", "trunk"];
const USUAL_REMOTES = ["origin", "upstream"];

interface Tip {
  readonly commit: string;
  /** The remote that a local branch follows. */
  readonly remote?: string;
}

/**
 * The default branch's commit on each remote that may hold it, since in a fork `origin` lags. The local branch counts
 * only where there is no such remote: what it has not pushed is still to be reviewed.
 */
export async function defaultBranchTips(git: Git): Promise<string[]> {
  const patterns = NAMES.flatMap((name) => [`refs/remotes/*/${name}`, `refs/heads/${name}`]);
  const rows = await git.text("for-each-ref", "--format=%(refname) %(objectname) %(upstream:remotename)", ...patterns);
  const refs = new Map(
    rows.split("\n").map((row) => {
      const [name, commit = "", remote] = row.split(" ");
      return [name, { commit, remote }];
    }),
  );
  const firstUnder = (prefix: string): Tip[] =>
    NAMES.flatMap((name) => refs.get(`${prefix}/${name}`) ?? []).slice(0, 1);
  const local = firstUnder("refs/heads");
  const remotes = [...USUAL_REMOTES, ...local.flatMap(({ remote }) => remote || [])];
  const remote = remotes.flatMap((name) => firstUnder(`refs/remotes/${name}`));
  return uniq((remote.length > 0 ? remote : local).map(({ commit }) => commit));
}
