/** Tells a name or a path from base64 or hex: two fifths of those are small letters at most, and most of a name. */
export function readsAsWords(run: string): boolean {
  return run !== "" && !/[+=]/.test(run) && run.replace(/[^a-z_-]/g, "").length >= run.length * 0.7;
}
