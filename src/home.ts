import { join } from "node:path";

/** The folder that holds prompts/ and examples/. Both src/ and dist/ lie directly below it. */
export const HOME: string = join(import.meta.dirname, "..");
