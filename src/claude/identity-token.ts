import { readFile } from "node:fs/promises";
import * as z from "zod";
import { messageOf } from "../core/errors.js";
import { decodeText } from "../core/text/decode.js";
import { askForToken, SignInError } from "./token-endpoint.js";

/** Gives an OIDC token that says who is running. One may work only once, so it is called for each exchange. */
export type IdentityToken = () => Promise<string>;

const answer = z.object({ value: z.string().min(1) });

/** `getIDToken` of `@actions/core` does the same, and loads a second HTTP client to do so. */
export function githubIdentity(requestUrl: string, bearer: string, audience: string): IdentityToken {
  return async () => {
    const url = new URL(requestUrl);
    url.searchParams.set("audience", audience);
    const response = await askForToken("GitHub", url, { headers: { authorization: `Bearer ${bearer}` } });
    const { data } = answer.safeParse(await response.json().catch(() => undefined));
    if (data) return data.value;
    throw new SignInError(
      `GitHub answered ${response.status} and gave no OIDC token`,
      "Check that the job's `permissions` have `id-token: write`.",
    );
  };
}

/** Whoever writes the file may replace the token at any time. */
export function fileIdentity(path: string): IdentityToken {
  const advice = "Check ANTHROPIC_IDENTITY_TOKEN_FILE.";
  return async () => {
    const bytes = await readFile(path).catch((error: unknown) =>
      Promise.reject(new SignInError(messageOf(error), advice)),
    );
    const token = decodeText(bytes)?.trim();
    if (!token) throw new SignInError(`${path} holds no token`, advice);
    return token;
  };
}
