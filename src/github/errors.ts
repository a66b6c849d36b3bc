import { GraphqlResponseError } from "@octokit/graphql";
import * as z from "zod";
import { messageOf } from "../core/errors.js";
import { oneLine, truncate } from "../core/text/format.js";
import { HostFailure } from "../pull/host.js";

/** What a request is for, and the permissions that it needs, for the words of an error. */
export interface Purpose {
  readonly to: string;
  readonly needs: readonly string[];
}

/** GitHub did not do it, and will if asked again later. */
export class RateLimited extends HostFailure {
  constructor(
    purpose: Purpose,
    readonly waitMs: number,
  ) {
    const wait = `${Math.ceil(waitMs / 60_000)} min`;
    super(
      `GitHub's rate limit did not let the run ${purpose.to}. Run it again in ${wait}, or use an App's token, which has a limit of its own.`,
      "refused",
    );
  }
}

const headers = z.record(z.string(), z.unknown());
const httpError = z.object({ response: z.object({ status: z.number(), headers, data: z.unknown() }) });

export function asHostFailure(error: unknown, purpose: Purpose): HostFailure {
  if (error instanceof HostFailure) return error;
  const message = truncate(
    oneLine(messageOf(error).replace(/^Request failed due to[^:]*:\s*-|- https?:\/\/docs\.\S+$/g, "")),
    300,
  );
  if (error instanceof GraphqlResponseError) {
    const types: unknown[] = (error.errors ?? []).map(({ type }) => type);
    if (types.includes("RATE_LIMITED") || /rate limit|too quickly/i.test(message))
      return new RateLimited(purpose, waitIn(error.headers));
    if (types.includes("FORBIDDEN") || types.includes("INSUFFICIENT_SCOPES")) return forbidden(purpose, message);
    if (types.includes("NOT_FOUND")) return missing(purpose);
    const isRefusal =
      types.includes("UNPROCESSABLE") || types.includes("STALE_DATA") || /^Expected branch/.test(message);
    return isRefusal ? invalid(purpose, message) : unsure(purpose, message);
  }

  const response = httpError.safeParse(error).data?.response;
  if (!response) return unsure(purpose, message);
  const { status } = response;
  const isLimit =
    /rate limit|abuse/i.test(message) ||
    "retry-after" in response.headers ||
    response.headers["x-ratelimit-remaining"] === "0";
  if (status === 429 || (status === 403 && isLimit) || /too quickly/i.test(message))
    return new RateLimited(purpose, waitIn(response.headers));
  if (status === 401)
    return new HostFailure(
      "GitHub does not accept the token. It may have expired: check `github_token`, or GITHUB_TOKEN locally.",
      "forbidden",
    );
  if (status === 403) return forbidden(purpose, message);
  if (status === 404) return missing(purpose);
  if (status >= 500 || status === 408) return unsure(purpose, `HTTP ${status}`);
  return invalid(purpose, message);
}

function waitIn(given: Readonly<Record<string, unknown>>): number {
  if (Number(given["retry-after"]) >= 0) return Number(given["retry-after"]) * 1000;
  const reset = given["x-ratelimit-remaining"] === "0" ? Number(given["x-ratelimit-reset"]) : Number.NaN;
  return reset > 0 ? Math.max(reset * 1000 - Date.now(), 0) + 1000 : 60_000;
}

/** What else a refusal can mean, by GitHub's words for it. */
const OTHER_CAUSES: readonly (readonly [RegExp, string])[] = [
  [/allow ?list/i, "Use a runner or a network whose address is on the organisation's IP allow list."],
  [/SAML|single sign-on/i, "Authorize the token for the organisation's single sign-on."],
  [/archived|read-only/i, "Unarchive the repository."],
  [/\blocked\b/i, "Unlock the conversation."],
];
const LACKS_PERMISSION = /not accessible by|permission|scope|must have \w+ (access|rights)|^forbidden\.?$|^$/i;

function forbidden({ to, needs }: Purpose, message: string): HostFailure {
  const permissions = needs.map((permission) => `\`${permission}\``).join(" and ");
  const advice =
    OTHER_CAUSES.find(([words]) => words.test(message))?.[1] ??
    (LACKS_PERMISSION.test(message.trim())
      ? `Add ${permissions} to the job's \`permissions\`, or give it to the token.`
      : "Ask an owner of the organisation which policy forbids it.");
  const cause = message.trim() ? ` (${message.trim().replace(/\.$/, "")})` : "";
  return new HostFailure(`GitHub refused to ${to}${cause}. ${advice}`, "forbidden");
}

function missing({ to }: Purpose): HostFailure {
  return new HostFailure(
    `GitHub found nothing when asked to ${to}. Check that it exists, and that the token may see it.`,
    "missing",
  );
}

function invalid({ to }: Purpose, message: string): HostFailure {
  return new HostFailure(`GitHub would not ${to}: ${message.replace(/\.$/, "")}.`, "invalid");
}

function unsure({ to }: Purpose, message: string): HostFailure {
  return new HostFailure(`GitHub failed to ${to} (${message}). Try again; see githubstatus.com if it stays.`, "unsure");
}
