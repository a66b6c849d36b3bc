import type { Reply } from "../http.js";

export type GitHubFault =
  /** With `stored`, the request takes effect first, as it can behind a 502. */
  | { readonly kind: "status"; readonly status: number; readonly message?: string; readonly stored?: boolean }
  /** Times are in seconds. With neither, the answer does not say how long to wait. */
  | {
      readonly kind: "rate-limit";
      readonly status?: 403 | 429;
      readonly retryAfter?: number;
      readonly resetIn?: number;
    }
  /** Errors under HTTP 200. */
  | { readonly kind: "graphql-error"; readonly type?: string; readonly message?: string; readonly stored?: boolean }
  | { readonly kind: "hang" | "disconnect"; readonly stored?: boolean };

/** What is answered in place of the real reply, if anything is. */
export function faultReply(fault: GitHubFault): Reply | undefined {
  switch (fault.kind) {
    case "status":
      return { status: fault.status, body: { message: fault.message ?? "Server Error" } };
    case "graphql-error": {
      const { type, message = "Something went wrong while executing your query." } = fault;
      return { status: 200, body: { data: null, errors: [{ type, message }] } };
    }
    case "rate-limit": {
      const { status = 403, retryAfter, resetIn } = fault;
      const headers: Record<string, string> = retryAfter === undefined ? {} : { "retry-after": String(retryAfter) };
      if (resetIn === undefined) {
        return { status, headers, body: { message: "You have exceeded a secondary rate limit." } };
      }
      headers["x-ratelimit-remaining"] = "0";
      headers["x-ratelimit-reset"] = String(Math.ceil(Date.now() / 1_000 + resetIn));
      return { status, headers, body: { message: "API rate limit exceeded for installation." } };
    }
    case "hang":
    case "disconnect":
      return undefined;
  }
}
