export const OWNER = "acme";
export const NAME = "shop";
export const REPOSITORY = `${OWNER}/${NAME}`;

/** Who a token acts as, by the login that REST shows. */
export const IDENTITIES = {
  actions: "github-actions[bot]",
  app: "acme-review[bot]",
  personal: "review-account",
} as const;

export type Identity = keyof typeof IDENTITIES;
export type Role = "admin" | "maintain" | "write" | "triage" | "read" | "none";

export interface Permissions {
  readonly contents: "none" | "read" | "write";
  readonly pullRequests: "none" | "read" | "write";
  readonly statuses?: "write";
  readonly checks?: "read";
}

export interface Viewer {
  readonly login: string;
  readonly permissions: Permissions;
}

/** A request that GitHub turns down. It becomes a status in REST, and an error's `type` in GraphQL. */
export class Refusal extends Error {
  constructor(
    readonly status: 403 | 404 | 422,
    message: string,
  ) {
    super(message);
  }
}

export function isBot(login: string): boolean {
  return login.endsWith("[bot]");
}

export function may({ permissions }: Viewer, level: "read" | "write", ...scopes: (keyof Permissions)[]): boolean {
  return scopes.every((scope) => permissions[scope] === "write" || permissions[scope] === level);
}

export function demand(viewer: Viewer, level: "read" | "write", ...scopes: (keyof Permissions)[]): void {
  if (may(viewer, level, ...scopes)) return;
  throw new Refusal(403, `Resource not accessible by ${isBot(viewer.login) ? "integration" : "personal access token"}`);
}

export function found<Value>(value: Value | undefined, message = "Not Found"): Value {
  if (value === undefined) throw new Refusal(404, message);
  return value;
}

export function validBody(body: unknown): string {
  if (typeof body !== "string" || body.trim() === "") throw new Refusal(422, "Body can't be blank");
  if ([...body].length > 65_536) throw new Refusal(422, "Body is too long (maximum is 65536 characters)");
  return body;
}
