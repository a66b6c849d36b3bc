import { once } from "node:events";
import { createServer, type IncomingHttpHeaders, type Server, type ServerResponse } from "node:http";
import type { AddressInfo, Socket } from "node:net";
import { buffer } from "node:stream/consumers";

export const LOOPBACK = "127.0.0.1";

export interface Incoming {
  readonly method: string;
  readonly url: URL;
  readonly headers: IncomingHttpHeaders;
  readonly text: string;
}

export interface Reply {
  readonly status: number;
  readonly headers?: Readonly<Record<string, string>>;
  /** A buffer is sent as it is, and anything else as JSON. */
  readonly body?: unknown;
}

export interface Listener {
  readonly url: string;
  close(): Promise<void>;
}

export async function listen(server: Server): Promise<Listener> {
  // `closeAllConnections` misses tunnels, and a single one would keep the process alive.
  const sockets = new Set<Socket>();
  server.on("connection", (socket) => {
    sockets.add(socket);
    socket.on("close", () => sockets.delete(socket));
  });
  // Git blocks the event loop, so an idle timer could close a connection whose next request is already waiting.
  server.keepAliveTimeout = 0;
  await once(server.listen(0, LOOPBACK), "listening");
  return {
    url: `http://${LOOPBACK}:${(server.address() as AddressInfo).port}`,
    async close() {
      for (const socket of sockets) socket.destroy();
      await new Promise((resolve) => server.close(resolve));
    },
  };
}

/** Serves on loopback. Whatever `handle` throws is a gap in the harness: it answers 501 and is added to `gaps`. */
export function serve(
  gaps: string[],
  handle: (incoming: Incoming, response: ServerResponse) => Promise<void>,
): Promise<Listener> {
  return listen(
    createServer(async (request, response) => {
      const { method = "GET", headers } = request;
      const url = new URL(`http://${LOOPBACK}:${request.socket.localPort}${request.url}`);
      try {
        await handle({ method, url, headers, text: (await buffer(request)).toString() }, response);
      } catch (error) {
        if (!request.complete) return;
        const message = `${method} ${url.pathname}: ${error instanceof Error ? error.message : String(error)}`;
        gaps.push(message);
        if (response.headersSent) response.destroy();
        else send(response, { status: 501, headers: { "x-should-retry": "false" }, body: { message } });
      }
    }),
  );
}

export function send(response: ServerResponse, { status, headers, body }: Reply): void {
  response.writeHead(status, { "content-type": "application/json; charset=utf-8", ...headers });
  response.end(Buffer.isBuffer(body) ? body : JSON.stringify(body));
}

export function credentialOf({ authorization }: IncomingHttpHeaders): string | undefined {
  return authorization?.replace(/^(bearer|token) /i, "");
}
