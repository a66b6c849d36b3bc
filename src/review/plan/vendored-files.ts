import { uniq } from "es-toolkit";
import type { Change } from "../../core/change.js";
import { groupBy } from "../../core/collections.js";
import type { ChangedFile } from "../../core/diff/changed-file.js";
import { folderOf } from "../../core/paths/file-kinds.js";
import { signsFor } from "../../core/paths/vendored-folders.js";

/**
 * Tells why a path of a changed file holds vendored or built code, by what lies around it on the trusted branch. What
 * the change itself adds speaks only for new files, so that adding a licence hides no edit.
 */
export async function vendoredRule({
  files,
  trusted,
}: Pick<Change, "files" | "trusted">): Promise<(path: string, file: ChangedFile) => string | undefined> {
  const paths = uniq(files.flatMap(({ path, previousPath = path }) => [path, previousPath]));
  const folders = uniq(paths.flatMap(signsFor).map(({ folder }) => folder));
  const listings = new Map(await Promise.all(folders.map(async (one) => [one, await trusted.list(one)] as const)));
  const changedIn = groupBy(paths, folderOf);
  return (path, { status, pointer }) => {
    // Moving a submodule to another commit is the team's own decision.
    if (pointer === "submodule") return undefined;
    return signsFor(path).find(({ folder, name }) => {
      const brought = status === "added" ? (changedIn.get(folder) ?? []) : [];
      return [...(listings.get(folder) ?? []), ...brought].some((one) =>
        name.test(one.slice(one.lastIndexOf("/") + 1)),
      );
    })?.reason;
  };
}
