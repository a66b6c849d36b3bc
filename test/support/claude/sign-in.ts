import { credentialOf, type Incoming, type Reply } from "../http.js";
import { ENTRA_TOKEN, KEYS } from "./providers.js";

export const FEDERATION = {
  anthropic_federation_rule_id: "fdrl_dummy",
  anthropic_organization_id: "dummy-organization",
  anthropic_service_account_id: "svac_dummy",
} as const;
export const ENTRA = { AZURE_TENANT_ID: "dummy-tenant", AZURE_CLIENT_ID: "dummy-client" } as const;

const REQUEST_TOKEN = "dummy-request-token";

type Service = "github" | "anthropic" | "entra";

/** GitHub's OIDC tokens, and the two services that trade one for an access token. Each token works once. */
export class SignInServices {
  /** Every identity token that was handed out. */
  readonly issued: string[] = [];
  /** What each exchange sent. */
  readonly exchanges: Readonly<Record<string, string>>[] = [];
  /** Statuses with which a service answers its next requests. */
  readonly faults: Record<Service, number[]> = { github: [], anthropic: [], entra: [] };
  /** Of an access token, in seconds. */
  lifetime = 600;
  readonly #audiences = new Map<string, string>();

  constructor(private readonly url: () => string) {}

  /** What the runner sets under `id-token: write`. */
  get jobEnv(): Record<string, string> {
    return {
      ACTIONS_ID_TOKEN_REQUEST_URL: `${this.url()}/oidc?api-version=2.0`,
      ACTIONS_ID_TOKEN_REQUEST_TOKEN: REQUEST_TOKEN,
    };
  }

  issue(audience: string): string {
    const token = `eyJdummy-identity-token-${this.issued.length}`;
    this.issued.push(token);
    this.#audiences.set(token, audience);
    return token;
  }

  /** Gives undefined for a request that is for none of them. */
  answer(incoming: Incoming): Reply | undefined {
    const { pathname } = incoming.url;
    if (pathname === "/oidc") return this.#fault("github") ?? this.#github(incoming);
    if (pathname === "/v1/oauth/token") return this.#fault("anthropic") ?? this.#anthropic(incoming);
    return /^\/entra\/.+\/oauth2\/v2\.0\/token$/.test(pathname)
      ? (this.#fault("entra") ?? this.#entra(incoming))
      : undefined;
  }

  #fault(service: Service): Reply | undefined {
    const status = this.faults[service].shift();
    return status ? { status, body: {} } : undefined;
  }

  #github({ url, headers }: Incoming): Reply {
    if (credentialOf(headers) !== REQUEST_TOKEN || !url.searchParams.has("api-version"))
      return { status: 401, body: {} };
    return { status: 200, body: { value: this.issue(url.searchParams.get("audience") ?? "") } };
  }

  #anthropic({ text }: Incoming): Reply {
    const sent: Record<string, string> = JSON.parse(text);
    this.exchanges.push(sent);
    const isKnown =
      sent.federation_rule_id === FEDERATION.anthropic_federation_rule_id &&
      sent.organization_id === FEDERATION.anthropic_organization_id;
    return this.#exchange(isKnown, sent.assertion, "https://api.anthropic.com", KEYS.anthropic);
  }

  #entra({ url, text }: Incoming): Reply {
    const sent = Object.fromEntries(new URLSearchParams(text));
    this.exchanges.push(sent);
    const isKnown = url.pathname.includes(`/${ENTRA.AZURE_TENANT_ID}/`) && sent.client_id === ENTRA.AZURE_CLIENT_ID;
    return this.#exchange(isKnown, sent.client_assertion, "api://AzureADTokenExchange", ENTRA_TOKEN);
  }

  #exchange(isKnown: boolean, assertion: string | undefined, audience: string, access_token: string): Reply {
    const isValid = this.#audiences.get(assertion ?? "") === audience;
    this.#audiences.delete(assertion ?? "");
    return isKnown && isValid
      ? { status: 200, body: { access_token, token_type: "Bearer", expires_in: this.lifetime } }
      : { status: 401, body: { error: "invalid_grant", error_description: `Nothing matches ${assertion}` } };
  }
}
