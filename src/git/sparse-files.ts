import { existsSync } from "node:fs";
import { join } from "node:path";
import { once, uniq } from "es-toolkit";
import { MAX_DOCUMENT_BYTES, type TrustedFiles } from "../core/settings/trusted-files.js";
import { Git, type LocalRepository } from "./git.js";
import { workingFiles } from "./working-files.js";

/** The working tree's settings and rules, and from the index those that a sparse checkout leaves out of it. */
export function withSparseFiles({ git: { env }, root, gitDirectory }: LocalRepository): TrustedFiles {
  const working = workingFiles(root);
  if (!existsSync(join(gitDirectory, "info", "sparse-checkout"))) return working;
  const git = new Git(root, env);
  const leftOut = once(async () => {
    const rows = (await git.text("ls-files", "-t", "--stage", "-z")).matchAll(
      /(?:^|(?<=\0))S 100\d{3} (\w+) 0\t([^\0]+)/g,
    );
    return new Map(Array.from(rows, ([, id = "", path = ""]) => [path, id]));
  });
  return {
    async read(path) {
      const onDisk = await working.read(path);
      const id = onDisk ? undefined : (await leftOut()).get(path);
      if (id === undefined) return onDisk;
      const bytes = await git.bytes("cat-file", "blob", id);
      return bytes.length > MAX_DOCUMENT_BYTES ? "too large" : bytes;
    },
    async list(folder) {
      const prefix = folder && `${folder}/`;
      const names = [...(await leftOut()).keys()]
        .filter((path) => path.startsWith(prefix))
        .map((path) => path.slice(prefix.length).replace(/\/.*/s, "/"));
      return uniq([...(await working.list(folder)), ...names]);
    },
  };
}
