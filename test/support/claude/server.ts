import type { ServerResponse } from "node:http";
import { type Incoming, type Listener, type Reply, send, serve } from "../http.js";
import { Schedule, type Timing } from "../schedule.js";
import { makeScratch, removeScratch } from "../scratch.js";
import { PromptCache } from "./cache.js";
import { deliver, pause } from "./delivery.js";
import { badKey, type ClaudeFault, statusError, tooLong } from "./faults.js";
import { billedBytes, type ClaudeRequest } from "./ledger.js";
import { composeTurn, messageJson, type StreamEvent, streamEvents } from "./message.js";
import { ScriptedModel, type SubmitTool } from "./mind.js";
import { dollars, MAX_INPUT_TOKENS, MODELS, modelInfo, type Prices, tokensOf } from "./models.js";
import { readPrompt } from "./prompt.js";
import * as providers from "./providers.js";
import { ApiError, invalid, parseRequest, signatureAfter } from "./request.js";
import type { Bug } from "./script.js";
import { SignInServices } from "./sign-in.js";

// The first event always takes a moment, or requests that start together would not all miss the cache.
const MINIMUM_LATENCY_MS = 10;

export interface ClaudeOptions {
  readonly bugs?: readonly Bug[];
  readonly head?: ScriptedModel["head"];
}

export interface FaultOptions extends Timing {
  /** Hits only the tasks that end with this tool, or the requests that this function picks. */
  readonly on?: SubmitTool | ((request: ClaudeRequest) => boolean);
  /** In seconds. */
  readonly retryAfter?: number;
}

export class Claude extends ScriptedModel {
  readonly requests: ClaudeRequest[] = [];
  /** The reasons for which requests were turned down as invalid, other than by an injected fault. */
  readonly rejections: string[] = [];
  /** Requests that the harness does not model, and so answered with 501. */
  readonly gaps: string[] = [];
  /** The models that exist. A test may add one. */
  readonly models: Record<string, Prices> = { ...MODELS };
  /** Milliseconds from a request to its first event, and from the request to its last. */
  latency = { firstEvent: 0, end: 0 };
  /** Where this is set, the key is scoped to no workspace, and may work in this one. */
  workspace: string | undefined;
  /** Changes each event of a stream on its way, as a gateway may. */
  gateway: (event: StreamEvent) => StreamEvent = (event) => event;
  url = "";
  readonly signIn = new SignInServices(() => this.url);
  /** Points every provider's SDK here, with dummy credentials. */
  env: Readonly<Record<string, string>> = {};
  readonly #faults = new Schedule<ClaudeRequest, { fault: ClaudeFault; retryAfter?: number }>();
  readonly #cache = new PromptCache();
  readonly #scratch = makeScratch();
  #listener?: Listener;

  static async start({ bugs = [], head = () => new Map() }: ClaudeOptions = {}): Promise<Claude> {
    const claude = new Claude(bugs, head);
    claude.#listener = await serve(claude.gaps, (incoming, response) => claude.#handle(incoming, response));
    claude.url = claude.#listener.url;
    claude.env = {
      ANTHROPIC_BASE_URL: claude.url,
      ANTHROPIC_API_KEY: providers.KEYS.anthropic,
      ...providers.cloudEnvironment(claude.url, claude.#scratch),
    };
    return claude;
  }

  fail(fault: ClaudeFault, { on, retryAfter, ...timing }: FaultOptions = {}): void {
    const matches = typeof on === "function" ? on : ({ tool }: ClaudeRequest) => on === undefined || tool === on;
    this.#faults.add(matches, { fault, retryAfter }, timing);
  }

  /** Drops the faults that are still waiting. */
  recover(): void {
    this.#faults.clear();
  }

  /** As if five minutes had passed. */
  expireCache(): void {
    this.#cache.expire();
  }

  async close(): Promise<void> {
    await this.#listener?.close();
    removeScratch(this.#scratch);
  }

  async #handle(incoming: Incoming, response: ServerResponse): Promise<void> {
    const { method, url, headers } = incoming;
    const token = this.signIn.answer(incoming);
    if (token) return send(response, token);
    if (url.pathname === providers.GOOGLE_TOKEN_PATH) {
      const body = { access_token: providers.KEYS.vertex, token_type: "Bearer", expires_in: 3_600 };
      return send(response, { status: 200, body });
    }
    const [, lookedUp] = (method === "GET" && /^\/v1\/models\/(.+)$/.exec(url.pathname)) || [];
    const provider = lookedUp ? "anthropic" : providers.providerOf(incoming);
    try {
      if (!providers.isAuthorised(provider, incoming)) throw badKey();
      this.#checkWorkspace(headers["anthropic-workspace-id"]);
      if (lookedUp) return send(response, this.#describe(decodeURIComponent(lookedUp)));
      const body = parseRequest(providers.plainBody(provider, incoming));
      await this.#respond({ ...readPrompt(body), provider, body, headers, at: performance.now() }, response);
    } catch (error) {
      if (!(error instanceof ApiError)) throw error;
      this.rejections.push(error.message);
      send(response, providers.errorReply(provider, error));
    }
  }

  #checkWorkspace(named: unknown): void {
    if (!this.workspace || named === this.workspace) return;
    if (named) throw new ApiError(404, "not_found_error", "Workspace not found.");
    throw invalid("anthropic-workspace-id is required when authenticating with an identity-linked API key.");
  }

  #describe(model: string): Reply {
    if (!this.models[model]) throw unknownModel(model);
    return { status: 200, body: modelInfo(model) };
  }

  async #respond(request: ClaudeRequest, response: ServerResponse): Promise<void> {
    const { provider, body } = request;
    this.requests.push(request);
    const model = providers.plainModel(provider, body.model) ?? "";
    const prices = this.models[model];
    if (!prices) throw unknownModel(body.model);

    const { fault, retryAfter } = this.#faults.take(request) ?? {};
    request.fault = fault;
    const error = fault && statusError(fault, retryAfter);
    if (error) return send(response, providers.errorReply(provider, error));

    const { bytes, publish } = this.#cache.consult(body);
    const tokens = { plain: tokensOf(bytes.plain), written: tokensOf(bytes.written), read: tokensOf(bytes.read) };
    const promptTokens = tokens.plain + tokens.written + tokens.read;
    if (promptTokens > MAX_INPUT_TOKENS) throw tooLong(promptTokens);

    const calls = await this.decide(request);
    const unknown = calls.find(
      (call) => call.name === request.tool && !body.tools.some(({ name }) => name === call.name),
    );
    if (unknown) throw new Error(`The task ends with ${unknown.name}, which the request does not offer.`);
    const turn = composeTurn(body.tool_choice?.type === "none" ? [] : calls, body.max_tokens, fault);
    const message = { model, turn, tokens, signature: signatureAfter(body) };
    const bill = (outputTokens: number) => {
      const cost = dollars(model, prices, tokens, outputTokens);
      request.bill = { tokens, outputTokens, dollars: cost, inputBytes: billedBytes(bytes) };
    };

    await pause(Math.max(this.latency.firstEvent, MINIMUM_LATENCY_MS));
    publish();
    bill(1);
    request.reply = turn;
    request.firstEventAt = performance.now();
    const duration = this.latency.end - this.latency.firstEvent;
    if (!body.stream) {
      await pause(duration);
      send(response, { status: 200, body: messageJson(message) });
    } else if (!(await deliver(response, provider, streamEvents(message).map(this.gateway), duration, fault))) return;
    bill(turn.outputTokens);
    request.endedAt = performance.now();
  }
}

function unknownModel(model: string): ApiError {
  return new ApiError(404, "not_found_error", `model: ${model}`);
}
