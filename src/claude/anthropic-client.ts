import { BaseAnthropic, type ClientOptions } from "@anthropic-ai/sdk/client";
import { APIConnectionError } from "@anthropic-ai/sdk/core/error";
import { oidcFederationProvider } from "@anthropic-ai/sdk/lib/credentials/oidc-federation";
import { type AccessTokenProvider, WorkloadIdentityError } from "@anthropic-ai/sdk/lib/credentials/types";
import { Messages } from "@anthropic-ai/sdk/resources/messages/messages";
import type { Connection, Federation } from "./connection.js";
import { askForToken, SignInError } from "./token-endpoint.js";

const CHECK_THE_RULE =
  "Check `anthropic_federation_rule_id`, `anthropic_organization_id` and `anthropic_service_account_id`, and that the rule matches this repository and event. A rule for several workspaces also needs `anthropic_workspace_id`. The Claude Console lists each attempt under Workload identity.";

/** The SDK's client with the Messages API alone. The whole of it is several times the code to load. */
export function openDirect(options: ClientOptions, connection: Connection): Messages {
  const { apiKey, authToken, federation, workspaceId, baseUrl = "https://api.anthropic.com" } = connection;
  const baseURL = baseUrl.replace(/\/+$/, "");
  // A federated token belongs to the workspace that its exchange named.
  const credentials: ClientOptions = federation
    ? { credentials: federatedToken(federation, connection, baseURL) }
    : {
        ...(apiKey ? { apiKey } : { authToken }),
        ...(workspaceId && { defaultHeaders: { "anthropic-workspace-id": workspaceId } }),
      };
  return new Messages(new BaseAnthropic({ ...options, ...credentials, baseURL }));
}

/** The client keeps the token, and asks for another shortly before it expires. */
function federatedToken(
  { identityToken, ...ids }: Federation,
  { workspaceId, mask }: Connection,
  baseURL: string,
): AccessTokenProvider {
  return async () => {
    const assertion = await identityToken();
    mask?.(assertion);
    const exchange = oidcFederationProvider({
      ...ids,
      workspaceId,
      baseURL,
      identityTokenProvider: () => assertion,
      // The SDK passes on no other kind of error whole.
      fetch: (url, init) =>
        askForToken("Anthropic", url, init).catch((cause: Error) => Promise.reject(new APIConnectionError({ cause }))),
    });
    const access = await exchange().catch((error: unknown) => Promise.reject(refusal(error)));
    mask?.(access.token);
    return access;
  };
}

function refusal(error: unknown): unknown {
  if (!(error instanceof WorkloadIdentityError)) return error;
  const { statusCode, body, message } = error;
  if (statusCode === null) return new SignInError(message, "Check ANTHROPIC_BASE_URL and the identity token.");
  const said = typeof body === "string" && body ? `: ${body}` : "";
  return new SignInError(`Anthropic answered ${statusCode}${said}`, CHECK_THE_RULE);
}
