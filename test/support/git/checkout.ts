import { mkdirSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { makeScratch, removeScratch } from "../scratch.js";
import { type Files, git } from "./command.js";
import { DEFAULT_BRANCH } from "./repository.js";

/** A repository on a developer's machine, with a working tree. */
export class Checkout {
  private constructor(readonly directory: string) {}

  /** A repository without a remote, whose first commit holds `files`. Without them it has no commit. */
  static create(files?: Files): Checkout {
    const checkout = new Checkout(makeScratch());
    checkout.git("init", "--quiet", `--initial-branch=${DEFAULT_BRANCH}`);
    if (files) checkout.commit(files, "Start the project");
    return checkout;
  }

  static clone(origin: string, branch: string): Checkout {
    const checkout = new Checkout(makeScratch());
    checkout.git("clone", "--quiet", `--branch=${branch}`, origin, ".");
    checkout.git("remote", "set-head", "origin", DEFAULT_BRANCH);
    return checkout;
  }

  git(...args: string[]): string {
    return git(this.directory, args).toString().trimEnd();
  }

  read(path: string): string {
    return readFileSync(join(this.directory, path), "utf8");
  }

  write(files: Files): void {
    for (const [path, content] of Object.entries(files)) {
      const file = join(this.directory, path);
      rmSync(file, { force: true });
      if (content === null) continue;
      mkdirSync(dirname(file), { recursive: true });
      if (typeof content === "string" || Buffer.isBuffer(content)) writeFileSync(file, content);
      else if ("symlink" in content) symlinkSync(content.symlink, file);
      else writeFileSync(file, content.content, { mode: 0o755 });
    }
  }

  stage(files: Files = {}): void {
    this.write(files);
    this.git("add", "--all");
  }

  commit(files: Files = {}, message = "Change the code"): void {
    this.stage(files);
    this.git("commit", "--quiet", "--allow-empty", "--message", message);
  }

  remove(): void {
    removeScratch(this.directory);
  }
}

/** Every file of a working tree, by path. */
export function readWorkingTree(root: string): Map<string, Buffer> {
  const walk = (folder: string): [string, Buffer][] =>
    readdirSync(join(root, folder), { withFileTypes: true }).flatMap((entry) => {
      const path = folder + entry.name;
      if (entry.name === ".git" || entry.name === "node_modules") return [];
      if (entry.isDirectory()) return walk(`${path}/`);
      return entry.isFile() ? [[path, readFileSync(join(root, path))]] : [];
    });
  return new Map(walk(""));
}
