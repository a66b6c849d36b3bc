import { readdir, readFile, realpath, stat } from "node:fs/promises";
import { isAbsolute, join, relative, sep } from "node:path";
import { insideRepository } from "../core/repository.js";
import { MAX_DOCUMENT_BYTES, type TrustedFiles } from "../core/settings/trusted-files.js";

/** Where a path of the repository really is, unless it is missing or a symbolic link leads it outside. */
export async function realInside(root: string, path: string): Promise<string | undefined> {
  const real = await realpath(join(root, path)).catch(() => undefined);
  if (real === undefined) return undefined;
  const way = relative(await realpath(root), real);
  const isInside = way === "" || (!isAbsolute(way) && insideRepository(way.split(sep).join("/")) !== undefined);
  return isInside ? real : undefined;
}

/** Locally, settings and rules are read from the working tree, so that one can be tried before it is committed. */
export function workingFiles(root: string): TrustedFiles {
  return {
    async read(path) {
      const real = await realInside(root, path);
      const file = real === undefined ? undefined : await stat(real);
      if (!real || !file?.isFile()) return undefined;
      return file.size > MAX_DOCUMENT_BYTES ? "too large" : readFile(real);
    },
    async list(folder) {
      const real = await realInside(root, folder);
      if (!real || !(await stat(real)).isDirectory()) return [];
      const entries = await readdir(real, { withFileTypes: true });
      return entries.map((entry) => (entry.isDirectory() ? `${entry.name}/` : entry.name));
    },
  };
}
