import { lstatSync } from "node:fs";
import { join } from "node:path";
import { Failure } from "../../core/errors.js";

/** A repository can bring links that lead anywhere on the machine. */
export function refuseLinks(root: string, path: string): void {
  const parts = path.split("/");
  for (const way of parts.map((_, i) => parts.slice(0, i + 1).join("/"))) {
    const entry = lstatSync(join(root, way), { throwIfNoEntry: false });
    if (entry?.isSymbolicLink()) {
      throw new Failure(
        `${way} is a symbolic link, and nothing is written through one. Replace it, or set up by hand.`,
      );
    }
    if (entry && way !== path && !entry.isDirectory()) {
      throw new Failure(`${way} is a file, where a folder is needed. Move it away.`);
    }
  }
}
