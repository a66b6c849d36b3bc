// From what a user typed to a GitHub and a token for it.
import { execFile } from "node:child_process";
import { promisify } from "node:util";
import { Failure } from "../core/errors.js";
import type { Log } from "../core/log.js";
import type { Git } from "../git/git.js";
import type { Access } from "../github/client.js";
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
const LOOPBACK = /^(localhost|127\.0\.0\.1|\[::1\])$/;
const TOKEN_VARIABLE = /^(GH|GITHUB)_(ENTERPRISE_)?TOKEN$/;

/** `owner/repo#1`, or a pull request's URL. */
export function parsePull(text: string): RemotePull | undefined {
  const [, server, owner, repo, number] =
    /^(?:(https?:\/\/[^/@]+)\/)?([\w.-]+)\/([\w.-]+)(?:#|\/pull\/)(\d{1,9})(?:[/?#].*)?$/.exec(text) ?? [];
  const isPull = server ? URL.canParse(server) : text.includes("#");
  return owner && repo && isPull ? { server, owner, repo, number: Number(number) } : undefined;
}

/** Gives undefined where `origin` is missing or a folder. */
export async function originOf(git: Git): Promise<RemoteRepository | undefined> {
  const url = (await git.ask("remote", "get-url", "origin")) ?? "";
  const [, owner, repo] =
    /^(?:(?:https?|ssh|git):\/\/[^/]+\/|[^/:]{2,}:\/?)([\w.-]+)\/([\w.-]+?)(?:\.git)?\/?$/.exec(url) ?? [];
  return owner && repo ? { owner, repo } : undefined;
}

export async function accessTo(
  { server: named, owner, repo }: RemoteRepository,
  { env }: Shell,
  log: Log,
): Promise<Access> {
  // A token in the environment is for one server, and must not go to whichever a pasted URL names.
  const home = new URL(env.GITHUB_SERVER_URL || (env.GITHUB_API_URL && named) || PUBLIC);
  const usual = env.GH_HOST && !env.GITHUB_SERVER_URL && !env.GITHUB_API_URL ? `https://${env.GH_HOST}` : home;
  const server = new URL(named ?? usual);
  if (server.origin !== home.origin && !LOOPBACK.test(server.hostname)) server.protocol = "https:";
  const isHome = server.origin === home.origin;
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
  // Given a token in the environment, gh would hand it out for other hosts than its own.
  const stored = Object.fromEntries(Object.entries(env).filter(([name]) => !TOKEN_VARIABLE.test(name)));
  const options = { env: host === env.GH_HOST ? env : stored };
  const answer = await promisify(execFile)("gh", ["auth", "token", "--hostname", host], options).catch(() => undefined);
  return answer?.stdout.trim();
}
