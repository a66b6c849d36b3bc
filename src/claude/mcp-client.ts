// Built apart from the rest, so that only a run with `mcp_servers` loads the SDK.
import { Client } from "@modelcontextprotocol/sdk/client/index.js";
import { StreamableHTTPClientTransport } from "@modelcontextprotocol/sdk/client/streamableHttp.js";

export interface Endpoint {
  readonly url: string;
  readonly token: string | undefined;
  readonly timeoutMs: number;
}

export interface ListedTool {
  readonly name: string;
  readonly description?: string;
  readonly inputSchema: Readonly<Record<string, unknown>>;
}

const MAX_RESPONSE_BYTES = 4 * 1024 * 1024;
const MAX_PAGES = 10;

export function listTools(endpoint: Endpoint): Promise<ListedTool[]> {
  return inSession(endpoint, async (client, signal) => {
    const tools: ListedTool[] = [];
    let cursor: string | undefined;
    for (let page = 0; page === 0 || (cursor && page < MAX_PAGES); page++) {
      const listed = await client.listTools({ cursor }, { signal });
      tools.push(...listed.tools);
      cursor = listed.nextCursor;
    }
    return tools;
  });
}

/** Gives the text of the result. Pictures and other media are left out. */
export function callTool(endpoint: Endpoint, name: string, input: Readonly<Record<string, unknown>>): Promise<string> {
  return inSession(endpoint, async (client, signal) => {
    const result = await client.callTool({ name, arguments: input }, undefined, { signal });
    const blocks: { text?: string; resource?: { text?: string } }[] = Array.isArray(result.content)
      ? result.content
      : [];
    const texts = blocks.flatMap((block) => block.text ?? block.resource?.text ?? []);
    return texts.join("\n") || JSON.stringify(result.structuredContent ?? "");
  });
}

/** Each use has a session of its own, so that no open stream keeps the process alive. */
async function inSession<T>(
  { url, token, timeoutMs }: Endpoint,
  use: (client: Client, signal: AbortSignal) => Promise<T>,
): Promise<T> {
  const signal = AbortSignal.timeout(timeoutMs);
  const headers: Record<string, string> = token ? { authorization: `Bearer ${token}` } : {};
  const transport = new StreamableHTTPClientTransport(new URL(url), {
    requestInit: { headers },
    fetch: (input, init) => boundedFetch(input, { ...init, signal: AbortSignal.any([signal, init?.signal ?? signal]) }),
  });
  const client = new Client({ name: "claude-review", version: "1" });
  try {
    await client.connect(transport, { signal });
    return await use(client, signal);
  } finally {
    // A server that keeps no sessions refuses this.
    await transport.terminateSession().catch(() => {});
    await client.close();
  }
}

/** A redirect would take the arguments to a host that the organisation did not name. */
async function boundedFetch(input: string | URL, init: RequestInit): Promise<Response> {
  const response = await fetch(input, { ...init, redirect: "error" });
  let bytes = 0;
  const bounded = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, controller) {
      bytes += chunk.length;
      if (bytes > MAX_RESPONSE_BYTES) throw new Error("its answer is larger than 4 MB");
      controller.enqueue(chunk);
    },
  });
  return response.body ? new Response(response.body.pipeThrough(bounded), response) : response;
}
