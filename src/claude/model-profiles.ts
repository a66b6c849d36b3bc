// What differs from model to model in a request.
import type Anthropic from "@anthropic-ai/sdk";
import type { Settings } from "../core/settings/schema.js";
import type { Provider } from "./connection.js";

interface Profile {
  /** The effort that Anthropic recommends. `none`: the model refuses the field. Unset: the API's own default. */
  readonly effort?: "medium" | "high" | "none";
  /** Set for a model that does not think unless the request says so. */
  readonly needsThinking?: true;
  /** The longest answer that it gives, thinking included. */
  readonly maxTokens: number;
}

/** Providers put a region or a vendor around the id. */
const PROFILES: readonly (readonly [RegExp, Profile])[] = [
  [/claude-(opus|haiku)-5-5/, { effort: "medium", maxTokens: 128_000 }],
  [/claude-(sonnet-5-5|fable-5-2)/, { effort: "high", maxTokens: 128_000 }],
  [/claude-opus-4-[678]/, { effort: "high", needsThinking: true, maxTokens: 128_000 }],
  [/claude-sonnet-4-6/, { effort: "high", needsThinking: true, maxTokens: 64_000 }],
  [/claude-haiku-4-5/, { effort: "none", maxTokens: 64_000 }],
];
const UNKNOWN: Profile = { maxTokens: 64_000 };

export function profileOf(model: string): Profile {
  return PROFILES.find(([id]) => id.test(model))?.[1] ?? UNKNOWN;
}

/** The fields of a request that say how hard the model is to think. */
export function thinkingFor(
  model: string,
  wanted: Settings["effort"],
  provider: Provider,
): Pick<Anthropic.MessageStreamParams, "output_config" | "thinking"> {
  const profile = profileOf(model);
  const effort = wanted === "auto" || profile.effort === "none" ? profile.effort : wanted;
  const thinks = profile.effort !== undefined && profile.effort !== "none";
  // Anthropic's own API sends pings while the model thinks. On a cloud only a summary tells thinking from a stall.
  const summarized = thinks && provider !== "anthropic";
  return {
    ...(effort && effort !== "none" && { output_config: { effort } }),
    ...(profile.needsThinking && { thinking: { type: "adaptive" } }),
    ...(summarized && { thinking: { type: "adaptive", display: "summarized" } }),
  };
}
