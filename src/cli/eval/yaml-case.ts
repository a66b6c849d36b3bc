// A case that holds its own files, as the shipped ones do.

import { uniq } from "es-toolkit";
import * as z from "zod";
import { findAnchor } from "../../core/diff/anchor.js";
import type { ChangedFile } from "../../core/diff/changed-file.js";
import { compareVersions } from "../../core/diff/patch.js";
import { Failure } from "../../core/errors.js";
import { insideRepository, type Repository, searchContents } from "../../core/repository.js";
import { SEVERITIES } from "../../core/severity.js";
import { digest } from "../../core/text/digest.js";
import { oneLine, truncate } from "../../core/text/format.js";
import { type Case, COMMON_FIELDS, caseId, type Label, type Place, trustedFilesIn, words } from "./case.js";
import { parseAs } from "./read-data.js";

type Files = ReadonlyMap<string, string>;

const filePath = z.string().refine((path) => insideRepository(path) === path);
const quoted = z.strictObject({ path: words, quote: words });
const label = quoted.extend({
  text: words,
  severity: z.enum(SEVERITIES).optional(),
  also: z.array(quoted).default([]),
});
const schema = z.strictObject({
  ...COMMON_FIELDS,
  base: z.record(filePath, z.string()).default({}),
  head: z.record(filePath, z.string().nullable()),
  labels: z.array(label),
});

export function yamlCase(id: string, data: unknown): Case {
  if (!caseId.safeParse(id).success) throw new Failure("Its name may hold only letters, digits, `.`, `-` and `_`.");
  const { note: _, ...written } = parseAs(schema, data);
  const { language, review, title = "", description = "" } = written;
  const base: Files = new Map(Object.entries(written.base));
  const head: Files = new Map(
    Object.entries({ ...written.base, ...written.head }).flatMap(([path, text]) =>
      text === null ? [] : [[path, text]],
    ),
  );
  const files = changesBetween(base, head);
  if (files.length === 0) throw new Failure("Its `head` changes nothing.");

  const placeOf = ({ path, quote }: z.output<typeof quoted>): Place => {
    const file = files.find((one) => one.path === path);
    const anchor = findAnchor(quote, 1, file, head.get(path));
    if (!anchor?.whole)
      throw new Failure(`A label quotes "${truncate(oneLine(quote), 100)}", which is not in ${path}.`);
    return { path, side: anchor.side, line: anchor.line, endLine: anchor.line + anchor.lines.length - 1 };
  };
  const labels = written.labels.map(
    (one): Label => ({ places: [placeOf(one), ...one.also.map(placeOf)], text: one.text, severity: one.severity }),
  );
  const change = { title, description, commits: [], issues: [], commit: "the change", files, head: repositoryOf(head) };
  const bytes = async (path: string): Promise<Buffer | undefined> => (base.has(path) ? bytesOf(base, path) : undefined);
  return {
    id,
    digest: digest(written),
    language,
    review,
    labels,
    trusted: async () => trustedFilesIn({ ...repositoryOf(base), bytes }),
    change: async (trusted) => ({ ...change, trusted }),
  };
}

function changesBetween(base: Files, head: Files): ChangedFile[] {
  return uniq([...base.keys(), ...head.keys()])
    .filter((path) => base.get(path) !== head.get(path))
    .sort()
    .map((path) => ({
      path,
      status: !base.has(path) ? "added" : head.has(path) ? "modified" : "removed",
      ...compareVersions(bytesOf(base, path), bytesOf(head, path)),
    }));
}

function bytesOf(files: Files, path: string): Buffer {
  return Buffer.from(files.get(path) ?? "");
}

function repositoryOf(files: Files): Repository {
  const paths = [...files.keys()].sort();
  return {
    read: async (path) => files.get(path),
    filesWith: async (wanted) => searchContents(files, wanted).sort(),
    paths: async () => paths,
  };
}
