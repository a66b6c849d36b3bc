import { basename, join } from "node:path";

/** The folder that holds prompts/ and examples/. This file runs from src/core/, or bundled from dist/. */
export const PACKAGE_ROOT: string = join(
  import.meta.dirname,
  basename(import.meta.dirname) === "core" ? "../.." : "..",
);
