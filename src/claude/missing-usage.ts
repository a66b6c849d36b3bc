import type { Middleware } from "@anthropic-ai/sdk/core/middleware";
import { attempt } from "es-toolkit";
import * as z from "zod";

const usage = z
  .looseObject({})
  .nullish()
  .transform((given) => given ?? {});
const counted = z.discriminatedUnion("type", [
  z.looseObject({ type: z.literal("message_start"), message: z.looseObject({ usage }) }),
  z.looseObject({ type: z.literal("message_delta"), usage }),
]);

/** Some gateways leave `usage` out of a stream's events, on which the SDK throws. This puts an empty one in. */
export const allowMissingUsage: Middleware = async (request, next) => {
  const response = await next(request);
  if (!response.ok || !response.body) return response;
  const decoder = new TextDecoder();
  let rest = "";
  const repair = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, stream) {
      const lines = (rest + decoder.decode(chunk, { stream: true })).split("\n");
      rest = lines.pop() ?? "";
      stream.enqueue(Buffer.from(lines.map((line) => `${withUsage(line)}\n`).join("")));
    },
    flush: (stream) => stream.enqueue(Buffer.from(withUsage(rest))),
  });
  return new Response(response.body.pipeThrough(repair), response);
};

function withUsage(line: string): string {
  const [, json] = /^data:(.*"message_(?:start|delta)".*)/s.exec(line) ?? [];
  if (!json) return line;
  const [, event] = attempt(() => counted.parse(JSON.parse(json)));
  return event ? `data: ${JSON.stringify(event)}` : line;
}
