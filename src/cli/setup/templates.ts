import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { Failure, messageOf } from "../../core/errors.js";
import { PACKAGE_ROOT } from "../../core/package-root.js";
import { locate } from "../../core/settings/trusted-files.js";
import { workingFiles } from "../../git/working-files.js";
import type { RemoteRepository } from "../github-access.js";

export const PLACEHOLDER = "your-org";

const USES = /(?<=^ +uses: )\S+/m;

/** An example as it reads once it is saved in this repository. */
export function template(name: "caller" | "settings" | "organisation", origin: RemoteRepository | undefined): string {
  const text = readFileSync(join(PACKAGE_ROOT, "examples", `${name}.yml`), "utf8")
    .replace(/ Save (it|them) as \S+$/m, "")
    .replace(/Save it as \S+ in/, "Keep it in");
  if (!origin) return text;
  return text
    .replaceAll(`${PLACEHOLDER}/workflows`, `${origin.owner}/${origin.repo}`)
    .replaceAll(PLACEHOLDER, origin.owner);
}

/** The reusable workflow in an owner's copy of claude-review. */
export function defaultUses(owner: string): string {
  return USES.exec(template("caller", undefined))?.[0].replace(PLACEHOLDER, owner) ?? "";
}

/** The caller of the reusable workflow that `uses` names. */
export function callerOf(uses: string): string {
  return template("caller", undefined).replace(USES, () => uses);
}

/** The file that holds the place of a `.yml` file, under either ending and in any letter case. */
export async function existingFile(root: string, path: string): Promise<string | undefined> {
  const files = workingFiles(root);
  return (await locate(files, path)) ?? locate(files, path.replace(/\.yml$/, ".yaml"));
}

/** `wx` fails where the file exists. */
export function save(root: string, path: string, text: string, flag: "w" | "wx"): void {
  try {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), text, { flag });
  } catch (error) {
    throw new Failure(`${path} cannot be written (${messageOf(error)}). Check that you may write there.`);
  }
}
