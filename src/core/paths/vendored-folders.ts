// Folders whose usual names say "vendored" or "built", and which teams also use for code of their own.
import { folderOf, foldersAbove } from "./file-kinds.js";

/** A name that, found in a folder, shows that a file is not the team's own work. */
export interface Sign {
  readonly folder: string;
  readonly name: RegExp;
  readonly reason: "vendored" | "generated";
}

const LICENCE = /^(licen[cs]e|copying)([.-](md|txt|mit|apache|bsd))*$/i;
/** What a team writes itself to build a library that it has copied. */
const BUILD_RULES = /\/(BUILD(\.bazel|\.gn)?|BUCK)$|\.(bzl|patch)$/;
const BUILD_OUTPUT = /\.([cm]?js|d\.[cm]?ts|css|map|json|txt)$/;

export function mayBeVendored(path: string): boolean {
  return signsFor(path).length > 0;
}

/** Any one of these is enough. */
export function signsFor(path: string): Sign[] {
  if (!/(^|\/)(vendor|third_party|Pods|dist)\//.test(path)) return [];
  return foldersAbove(path).flatMap((folder, depth, folders): Sign[] => {
    const beside = (name: RegExp, reason: Sign["reason"] = "vendored"): Sign[] => [
      { folder: folderOf(folder), name, reason },
    ];
    // A copied library brings its licence, at `name/` or `owner/name/`.
    const licences = folders
      .slice(depth + 1, depth + 3)
      .map((inner): Sign => ({ folder: inner, name: LICENCE, reason: "vendored" }));
    switch (folder.slice(folder.lastIndexOf("/") + 1)) {
      case "vendor": {
        // A package manager gives each package a folder.
        if (depth === folders.length - 1 && !/\/(autoload\.php|modules\.txt)$/.test(path)) return [];
        const isBundlers = /^\/(bundle|cache|gems|assets|javascript)\//.test(path.slice(folder.length));
        return [...beside(isBundlers ? /^Gemfile$/ : /^(go\.mod|composer\.json|Cargo\.toml)$/), ...licences];
      }
      case "third_party":
        return BUILD_RULES.test(path) ? [] : licences;
      case "Pods":
        return beside(/^Podfile$/);
      case "dist":
        return BUILD_OUTPUT.test(path) ? beside(/^package\.json$/, "generated") : [];
      default:
        return [];
    }
  });
}
