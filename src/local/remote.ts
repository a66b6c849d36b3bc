// From what a user typed to a GitHub and a token for it.
import { execFile } from "node:child_process";
import { promisify } from "node:util";
import { Failure } from "../failure.js";
import type { Access } from "../github/client.js";
import type { Log } from "../log.js";
import type { Shell } from "./shell.js";

export interface RemoteRepository {
  /** Set where a URL named it. */
  readonly server?: string;
  readonly owner: string;
  readonly repo: string;
}

export interface RemotePull extends RemoteRepository {
  readonly number: number;
}

const PUBLIC = "https://github.com";

/** `owner/repo#1`, or a pull request's URL. */
export function parsePull(text: string): RemotePull | undefined {
  const [, server, owner, repo, number] =
    /^(?:(https?:\/\/[^/@]+)\/)?([\w.-]+)\/([\w.-]+)(?:#|\/pull\/)(\d{1,9})(?:[/?#].*)?$/.exec(text) ?? [];
  return owner && repo && (server || text.includes("#")) ? { server, owner, repo, number: Number(number) } : undefined;
}

export async function accessTo(
  { server: named, owner, repo }: RemoteRepository,
  { env }: Shell,
  log: Log,
): Promise<Access> {
  const fallback = env.GH_HOST ? `https://${env.GH_HOST}` : PUBLIC;
  const home = env.GITHUB_SERVER_URL || (env.GITHUB_API_URL && named) || fallback;
  const server = new URL(named ?? home);
  // A token in the environment is for one server, and must not go to whichever a pasted URL names.
  const isHome = server.origin === new URL(home).origin;
  const token = (isHome && (env.GH_TOKEN || env.GITHUB_TOKEN)) || (await tokenFromGh(server.host, env));
  if (!token) {
    const variables = isHome ? "GITHUB_TOKEN" : `GITHUB_TOKEN and GITHUB_SERVER_URL=${server.origin}`;
    throw new Failure(`There is no token for ${server.host}. Set ${variables}, or sign in with \`gh auth login\`.`);
  }
  const apiUrl = ((isHome && env.GITHUB_API_URL) || apiOf(server)).replace(/\/$/, "");
  const graphqlUrl = (isHome && env.GITHUB_GRAPHQL_URL) || `${apiUrl.replace(/\/v3$/, "")}/graphql`;
  return { token, apiUrl, graphqlUrl, owner, repo, log };
}

function apiOf({ origin, host }: URL): string {
  return origin === PUBLIC || host.endsWith(".ghe.com") ? `https://api.${host}` : `${origin}/api/v3`;
}

async function tokenFromGh(host: string, env: Shell["env"]): Promise<string | undefined> {
  // Given these, gh would hand them out for any host.
  const { GH_ENTERPRISE_TOKEN: _, GITHUB_ENTERPRISE_TOKEN: __, ...stored } = env;
  const options = { env: host === env.GH_HOST ? env : stored };
  const answer = await promisify(execFile)("gh", ["auth", "token", "--hostname", host], options).catch(() => undefined);
  return answer?.stdout.trim();
}
