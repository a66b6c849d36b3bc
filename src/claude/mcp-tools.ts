import { uniqBy } from "es-toolkit";
import type { ExternalTool } from "../core/change.js";
import { messageOf } from "../core/errors.js";
import type { Log } from "../core/log.js";
import type { Settings } from "../core/settings/schema.js";
import { oneLine, truncate } from "../core/text/format.js";
import type { Endpoint } from "./mcp-client.js";

type Server = Settings["mcp_servers"][number];
type Environment = Readonly<Record<string, string | undefined>>;

const LIST_MS = 10_000;
const CALL_MS = 20_000;
const MAX_CALLS = 40;
/** After so many failures a server is not asked again, so that a slow one cannot use up the run's time. */
const MAX_FAILURES = 2;
const MAX_SCHEMA_CHARACTERS = 8000;

/** The listed tools of the organisation's servers. A server that fails is a warning, and the review goes on without it. */
export async function mcpTools({ mcp_servers }: Settings, env: Environment, log: Log): Promise<ExternalTool[]> {
  const tools = await Promise.all(mcp_servers.map((server) => toolsOf(server, env, log)));
  return uniqBy(tools.flat(), ({ name }) => name);
}

async function toolsOf(
  { name: server, url, token_env, tools: wanted }: Server,
  env: Environment,
  log: Log,
): Promise<ExternalTool[]> {
  const warn = (problem: string): void => log.warn(`The MCP server \`${server}\` ${problem}`);
  const token = token_env ? env[token_env]?.trim() : undefined;
  if (token_env && !token) {
    warn(`is not used, because ${token_env} is empty. Set that variable, or remove \`token_env\`.`);
    return [];
  }
  const masked = (text: string): string => (token ? text.replaceAll(token, "***") : text);
  let [calls, failures] = [0, 0];
  const attempt = <T>(timeoutMs: number, use: (endpoint: Endpoint) => Promise<T>): Promise<T | undefined> =>
    use({ url, token, timeoutMs }).catch((error: unknown) => {
      failures++;
      warn(
        `failed (${truncate(oneLine(masked(messageOf(error))), 200)}), so the review goes on without it. Check its \`url\` and its token.`,
      );
      return undefined;
    });

  const { listTools, callTool } = await import("./mcp-client.js");
  const offered = await attempt(LIST_MS, listTools);
  return wanted.flatMap((name): ExternalTool[] => {
    const tool = offered?.find((one) => one.name === name);
    const isUsable = tool && isPlainSchema(tool.inputSchema);
    if (offered && !isUsable)
      warn(`has no tool \`${name}\` that Claude can take. Remove it from \`tools\`, or check its name.`);
    if (!isUsable) return [];
    const call: ExternalTool["call"] = async (input) => {
      if (++calls > MAX_CALLS || failures >= MAX_FAILURES) return undefined;
      const text = await attempt(CALL_MS, (endpoint) => callTool(endpoint, name, input));
      return text && masked(text);
    };
    const { description = "", inputSchema } = tool;
    return [{ name: `${server}__${name}`.replace(/[^\w-]/g, "_").slice(0, 64), description, inputSchema, call }];
  });
}

/** The API refuses a whole request over one tool whose schema is a union. */
function isPlainSchema(schema: ExternalTool["inputSchema"]): boolean {
  return (
    !["anyOf", "oneOf", "allOf"].some((key) => key in schema) && JSON.stringify(schema).length <= MAX_SCHEMA_CHARACTERS
  );
}
