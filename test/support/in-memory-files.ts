import type { ChangedFile } from "../../src/core/diff/changed-file.js";
import { compareVersions } from "../../src/core/diff/patch.js";
import { MAX_DOCUMENT_BYTES, type TrustedFiles } from "../../src/core/settings/trusted-files.js";

/** Every property is tried on the same cases in every run. */
export const SEEDED = { seed: 1, numRuns: 300 };

export function baseBranch(files: Readonly<Record<string, string | Buffer>>): TrustedFiles {
  const contents = new Map(Object.entries(files).map(([path, content]) => [path, Buffer.from(content)]));
  return {
    read: async (path) => {
      const bytes = contents.get(path);
      return bytes && bytes.length > MAX_DOCUMENT_BYTES ? "too large" : bytes;
    },
    list: async (folder) => {
      const prefix = folder && `${folder}/`;
      const below = [...contents.keys()].filter((path) => path.startsWith(prefix));
      return [...new Set(below.map((path) => path.slice(prefix.length).replace(/\/.*/, "/")))];
    },
  };
}

export function textFrom(lines: readonly string[]): string {
  return lines.map((line) => `${line}\n`).join("");
}

export function changed(before: readonly string[], after: readonly string[], path = "src/cart.ts"): ChangedFile {
  const status = before.length === 0 ? "added" : after.length === 0 ? "removed" : "modified";
  return { path, status, ...compareVersions(Buffer.from(textFrom(before)), Buffer.from(textFrom(after))) };
}

export function numbered(length: number, word = "step"): string[] {
  return Array.from({ length }, (_, i) => `${word}(${i + 1});`);
}
