// Fills the gaps of one workflow file, and leaves every other byte as it is.
import { isUtf8 } from "node:buffer";
import { attempt, isEqual } from "es-toolkit";
import { get, set } from "es-toolkit/compat";
import { encodingOf } from "../../core/text/decode.js";
import { readYaml } from "../../core/text/yaml.js";
import { DEFAULT_TYPES, type Gap } from "../setup/outdated-caller.js";
import { addEntry, addItem, listToMap, type Path } from "./yaml-insert.js";

/** A text, and the data that it is meant to hold. */
interface Draft {
  readonly text: string;
  readonly data: object;
}

/** Undefined where the result would not mean what was intended, as when an alias repeats what is edited. */
export function updateCaller(bytes: Uint8Array, gaps: readonly Gap[]): Buffer | undefined {
  const encoding = encodingOf(bytes) ?? "utf-8";
  // Only ASCII is added, so Latin-1 carries any code page through unchanged.
  const codec = encoding.startsWith("utf-16") ? "utf16le" : isUtf8(bytes) ? "utf8" : "latin1";
  const inOrder = (buffer: Buffer): Buffer => (encoding === "utf-16be" ? buffer.swap16() : buffer);
  const [, updated] = attempt(() => {
    const before = inOrder(Buffer.from(bytes)).toString(codec);
    // Through JSON, so that an alias no longer shares its anchor's object.
    const { text, data } = gaps.reduce(fill, { text: before, data: JSON.parse(JSON.stringify(readYaml(before))) });
    return isEqual(readYaml(text), data) ? inOrder(Buffer.from(text, codec)) : undefined;
  });
  return updated ?? undefined;
}

function fill(draft: Draft, gap: Gap): Draft {
  switch (gap.kind) {
    case "event": {
      const { event, types } = gap;
      const source = types ? `{ types: [${types.join(", ")}] }` : "";
      return withEntry(withEventMap(draft), ["on"], event, source);
    }
    case "type": {
      const { text, data } = withEventMap(draft);
      const path = ["on", gap.event, "types"];
      const types: unknown = get(data, path);
      if (types) return { text: addItem(text, path, gap.type), data: set(data, path, [types, gap.type].flat()) };
      return withEntry({ text, data }, ["on", gap.event], "types", `[${[...DEFAULT_TYPES, gap.type].join(", ")}]`);
    }
    case "permission": {
      const holder = gap.caller.inheritsPermissions ? [] : ["jobs", gap.caller.job];
      const path = [...holder, "permissions"];
      if (get(draft.data, path) !== undefined) return withEntry(draft, path, gap.scope, gap.level);
      return withEntry(draft, holder, "permissions", `{ ${gap.scope}: ${gap.level} }`);
    }
  }
}

function withEntry({ text, data }: Draft, path: Path, key: string, source: string): Draft {
  return { text: addEntry(text, path, key, source), data: set(data, [...path, key], readYaml(source)) };
}

/** Only a map of events can hold `types`. */
function withEventMap({ text, data }: Draft): Draft {
  const on: unknown = get(data, "on");
  if (typeof on !== "string" && !Array.isArray(on)) return { text, data };
  const events = Object.fromEntries([on].flat().map((event) => [event, null]));
  return { text: listToMap(text, "on"), data: { ...data, on: events } };
}
