import { setFlagsFromString } from "node:v8";

/**
 * The HTTP parser of `fetch` is WebAssembly. V8 starts to optimise it after the first response, and Node waits for that
 * at its exit: a tenth of a second, for code that will not run again. Call this before the first request.
 */
export function skipParserOptimisation(): void {
  // Node's own modules lose their code cache once a flag changes, so those of `fetch` are loaded first.
  new Headers();
  setFlagsFromString("--wasm-tiering-budget=2000000000");
}
