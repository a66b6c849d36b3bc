import { createServer, request } from "node:http";
import { connect } from "node:net";
import { type Listener, LOOPBACK, listen } from "./http.js";

export interface LoopbackProxy extends Listener {
  /** The `host:port` of every tunnel and plain request that was asked for, refused ones included. */
  readonly targets: readonly string[];
  readonly env: Readonly<Record<string, string>>;
}

/** An HTTP proxy that forwards to 127.0.0.1 and answers 403 for every other host. */
export async function startProxy(): Promise<LoopbackProxy> {
  const targets: string[] = [];
  const admit = (address: string): URL | undefined => {
    const target = URL.canParse(address) ? new URL(address) : undefined;
    targets.push(target?.host ?? address);
    return target?.hostname === LOOPBACK ? target : undefined;
  };

  const server = createServer((incoming, response) => {
    const target = admit(incoming.url ?? "");
    if (target?.protocol !== "http:") return void response.writeHead(403).end();
    const upstream = request(target, { method: incoming.method, headers: incoming.headers, agent: false }, (answer) =>
      answer.pipe(response.writeHead(answer.statusCode ?? 502, answer.headers)),
    );
    upstream.on("error", () => response.destroy());
    response.on("close", () => upstream.destroy());
    incoming.pipe(upstream);
  });

  server.on("connect", (incoming, client, head) => {
    client.on("error", () => client.destroy());
    const target = admit(`http://${incoming.url}`);
    if (!target) return void client.end("HTTP/1.1 403 Forbidden\r\n\r\n");
    const upstream = connect(Number(target.port), LOOPBACK, () => {
      client.write("HTTP/1.1 200 Connection Established\r\n\r\n");
      upstream.write(head);
      client.pipe(upstream).pipe(client);
    });
    upstream.on("error", () => client.destroy());
    client.on("close", () => upstream.destroy());
  });

  const listener = await listen(server);
  return { ...listener, targets, env: { HTTP_PROXY: listener.url, HTTPS_PROXY: listener.url } };
}
