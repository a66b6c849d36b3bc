import { TokenCache } from "@anthropic-ai/sdk/lib/credentials/token-cache";
import { type AccessToken, requireSecureTokenEndpoint } from "@anthropic-ai/sdk/lib/credentials/types";
import * as z from "zod/mini";
import { messageOf } from "../core/errors.js";
import type { Connection, Entra } from "./connection.js";
import { askForToken, SignInError } from "./token-endpoint.js";

const granted = z.object({ access_token: z.string(), expires_in: z.coerce.number() });
const refused = z.object({ error_description: z.string() });

const CHECK_THE_APP =
  "Check AZURE_TENANT_ID and AZURE_CLIENT_ID, and that the app has a federated credential for this repository and event.";

/** `@azure/identity` can do this too, but it is large, and its usual credential probes the machine's metadata address. */
export function entraToken(entra: Entra, mask: Connection["mask"]): () => Promise<string> {
  const cache = new TokenCache(() => exchange(entra, mask));
  return () => cache.getToken();
}

async function exchange(
  { identityToken, tenantId, clientId, authorityHost }: Entra,
  mask: Connection["mask"],
): Promise<AccessToken> {
  try {
    requireSecureTokenEndpoint(authorityHost);
  } catch (error) {
    throw new SignInError(messageOf(error), "Set AZURE_AUTHORITY_HOST to an https URL, or leave it out.");
  }
  const assertion = await identityToken();
  mask?.(assertion);
  const url = `${authorityHost.replace(/\/+$/, "")}/${encodeURIComponent(tenantId)}/oauth2/v2.0/token`;
  const body = new URLSearchParams({
    grant_type: "client_credentials",
    client_id: clientId,
    scope: "https://ai.azure.com/.default",
    client_assertion_type: "urn:ietf:params:oauth:client-assertion-type:jwt-bearer",
    client_assertion: assertion,
  });
  const response = await askForToken("Entra", url, { method: "POST", body });
  const answer: unknown = await response.json().catch(() => undefined);
  const { data } = granted.safeParse(answer);
  if (!data) {
    const said = refused.safeParse(answer).data?.error_description ?? "no token";
    throw new SignInError(`Entra answered ${response.status}: ${said}`, CHECK_THE_APP);
  }
  mask?.(data.access_token);
  return { token: data.access_token, expiresAt: Date.now() / 1000 + data.expires_in };
}
