// The pull request is the database. Every post of the action begins with one hidden marker that says what it is:
//   <!-- claude-review:KIND:VERSION:PAYLOAD -->   where PAYLOAD is JSON, deflated, in base64url.
// Markers outlive releases. An optional field may be added; any other change needs a new version, and a reader for the
// old one.
import { deflateRawSync, inflateRawSync } from "node:zlib";
import * as z from "zod";
import type { Finding } from "../../core/finding.js";
import { SEVERITIES } from "../../core/severity.js";
import { ASPECTS, CALLOUT_KINDS } from "../overview.js";
import type { State } from "./state.js";
import type { ReplyRecord } from "./thread.js";

const VERSION = 1;
const MARKER = /^<!-- claude-review:([a-z]+):(\d+):([\w-]*) -->/;
const MAX_INFLATED_BYTES = 4 * 1024 * 1024;

const finding: z.ZodType<Finding> = z.object({
  id: z.string(),
  path: z.string(),
  line: z.number(),
  endLine: z.number(),
  side: z.enum(["LEFT", "RIGHT"]),
  commentable: z.boolean(),
  quote: z.string(),
  severity: z.enum(SEVERITIES),
  confidence: z.number(),
  category: z.string(),
  lens: z.string(),
  title: z.string(),
  body: z.string(),
  suggestion: z.string().optional(),
  cwe: z.string().optional(),
  rule: z.string().optional(),
  commit: z.string().optional(),
  fixedLater: z.string().optional(),
});

const decline = z.object({ by: z.string().optional(), maintainer: z.boolean(), reason: z.string() });

const act: z.ZodType<ReplyRecord> = z.discriminatedUnion("kind", [
  z.object({ kind: z.enum(["fixed", "reopened"]), stuck: z.boolean().optional() }),
  z.object({ kind: z.enum(["answered", "failed"]), to: z.string(), decline: decline.optional() }),
]);

const storedState = z.object({
  patch: z.string().optional(),
  rounds: z.number(),
  costUsd: z.number(),
  read: z.object({ files: z.array(z.string()), pieces: z.array(z.string()) }),
  commits: z.array(z.string()).optional(),
  focused: z.object({ type: z.string(), patch: z.string() }).optional(),
  overview: z
    .object({
      summary: z.string(),
      latest: z.string().optional(),
      callouts: z.array(z.object({ kind: z.enum(CALLOUT_KINDS), text: z.string() })),
      scores: z.array(z.object({ aspect: z.enum(ASPECTS), score: z.number() })),
      checked: z.array(z.object({ lenses: z.array(z.string()), text: z.string() })),
    })
    .optional(),
  notes: z.array(
    z.object({ kind: z.enum(["defect", "question", "preexisting"]), finding, patch: z.string(), since: z.string() }),
  ),
  minor: z.array(finding).default([]),
  raisedElsewhere: z.array(z.object({ finding, by: z.string(), url: z.string() })).optional(),
  ledger: z.array(
    z.object({
      id: z.string(),
      path: z.string(),
      title: z.string(),
      severity: z.enum(SEVERITIES),
      lens: z.string(),
      standing: z.enum(["open", "fixed", "declined", "closed"]),
      reopened: z.boolean(),
      resolvedFixed: z.boolean().optional(),
      decline: decline.optional(),
      audit: z
        .object({
          key: z.string(),
          resolved: z.boolean(),
          state: z.enum(["fixed", "unfixed", "declined", "unsure"]),
          claimed: z.boolean(),
          reason: z.string(),
          decline: decline.optional(),
        })
        .optional(),
    }),
  ),
});

/** In the marker, `notes` has always meant the findings that live only in the summary, so notes go by `minor`. */
const state: z.ZodType<State> = storedState.transform(({ notes, minor, ...rest }) => ({
  ...rest,
  summaryOnly: notes,
  notes: minor,
}));

function asStored(payload: Payloads[MarkerKind]): object {
  if (!("summaryOnly" in payload)) return payload;
  const { summaryOnly, notes, ...rest } = payload;
  return { ...rest, notes: summaryOnly, minor: notes.length > 0 ? notes : undefined };
}

interface Payloads {
  /** A thread's first comment: the finding, and the patch that it was found in. */
  readonly finding: { readonly finding: Finding; readonly patch: string };
  /** A reply in a thread or in the conversation. */
  readonly reply: ReplyRecord;
  readonly review: { readonly commit: string };
  readonly summary: State;
}

export type MarkerKind = keyof Payloads;

const SCHEMAS: { readonly [Kind in MarkerKind]: z.ZodType<Payloads[Kind]> } = {
  finding: z.object({ finding, patch: z.string() }),
  reply: act,
  review: z.object({ commit: z.string() }),
  summary: state,
};

export function writeMarker<Kind extends MarkerKind>(kind: Kind, payload: Payloads[Kind]): string {
  return `<!-- claude-review:${kind}:${VERSION}:${deflateRawSync(JSON.stringify(asStored(payload))).toString("base64url")} -->`;
}

/** Only the very start of a post counts: further down, a marker may be part of quoted code. */
export function readMarker<Kind extends MarkerKind>(kind: Kind, body: string): Payloads[Kind] | undefined {
  const [, written, version, payload = ""] = MARKER.exec(body) ?? [];
  if (written !== kind || Number(version) !== VERSION) return undefined;
  try {
    const json = inflateRawSync(Buffer.from(payload, "base64url"), { maxOutputLength: MAX_INFLATED_BYTES });
    return SCHEMAS[kind].parse(JSON.parse(json.toString()));
  } catch {
    return undefined;
  }
}

/** What a post says that it is, even if the rest of its marker is damaged or from a later release. */
export function markerKind(body: string): string | undefined {
  return /^<!-- claude-review:([a-z]+):/.exec(body)?.[1];
}

export function withoutMarker(body: string): string {
  return body.replace(MARKER, "").trimStart();
}
