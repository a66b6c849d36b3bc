// How a caller signs in to Claude.
import { type Check, checksOn } from "./check.js";
import { type Caller, isShared, levelOf } from "./workflows.js";

const KEYS = ["anthropic_api_key", "anthropic_auth_token", "anthropic_foundry_api_key", "anthropic_foundry_auth_token"];
const ENTRA_IDS = ["azure_tenant_id", "azure_client_id"];
const RULE = "anthropic_federation_rule_id";
const ORGANISATION = "anthropic_organization_id";
const ADD_ID_TOKEN = "Add `id-token: write` to the job's `permissions`";

type Method = "key" | "federation" | "entra" | "cloud" | "inherited" | "none";

export function checkSignIn(caller: Caller): Check {
  const check = checksOn("Secret");
  const { kind, given } = caller;
  const hasIdToken = levelOf(caller, "id-token") === "write";
  switch (methodOf(caller)) {
    case "key":
      return check("ok", "The job passes a key.");
    case "inherited":
      return check("ok", "The job passes on all secrets, which works within one organisation.");
    case "cloud":
      return check("ok", `The job signs in to ${given.get("provider")} by itself.`);
    case "federation":
      if (!given.has(ORGANISATION)) return check("fail", `\`${RULE}\` needs \`${ORGANISATION}\`. Add it to \`with\`.`);
      return hasIdToken
        ? check("ok", "The job signs in to Anthropic with GitHub's OIDC token, and needs no key.")
        : check("fail", `The job cannot get the OIDC token that \`${RULE}\` needs. ${ADD_ID_TOKEN}.`);
    case "entra":
      // An earlier step may set the variables, where this cannot see them.
      if (!ENTRA_IDS.every((name) => given.has(name))) {
        return check(
          "warn",
          "The job shows no way to sign in to Foundry. Give it AZURE_TENANT_ID and AZURE_CLIENT_ID for Entra, or ANTHROPIC_FOUNDRY_API_KEY.",
        );
      }
      return hasIdToken
        ? check("ok", "The job signs in to Foundry by Entra, and needs no key.")
        : check("fail", `The job cannot get the OIDC token that Entra needs. ${ADD_ID_TOKEN}.`);
    case "none": {
      const place = kind === "job" ? "the job's `secrets`" : "the step's `with`";
      return check(
        "fail",
        `The job passes no key. Add \`anthropic_api_key: \${{ secrets.ANTHROPIC_API_KEY }}\` to ${place}.`,
      );
    }
  }
}

/** Whether the repository's reviews run without a stored key, so that nobody need have one. */
export function isKeyless(callers: readonly Caller[]): boolean {
  const methods = callers.filter((caller) => !isShared(caller)).map(methodOf);
  return methods.length > 0 && methods.every((method) => method === "federation" || method === "entra");
}

function methodOf({ kind, given, inheritsSecrets }: Caller): Method {
  const provider = String(given.get("provider") ?? "anthropic").toLowerCase();
  if (kind === "step" && provider !== "anthropic" && provider !== "foundry") return "cloud";
  // A key takes precedence over federation.
  if (KEYS.some((name) => given.has(name))) return "key";
  if (provider === "anthropic" && given.has(RULE)) return "federation";
  if (inheritsSecrets) return "inherited";
  return kind === "step" && provider === "foundry" ? "entra" : "none";
}
