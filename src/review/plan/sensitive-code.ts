// Where a small change can do great harm, so that it gets a comprehensive review and a security finder.

import { changedLines, type Slice } from "../../core/diff/slices.js";
import { isDocumentation, isSensitive, isTest } from "../../core/paths/file-kinds.js";

const SEARCHED_CHARACTERS = 500;

const SIGNS: readonly RegExp[] = [
  // Who the caller is.
  /\b(?:ctx|context|req|request|session|locals|event|g)\??\.(?:user|session|auth|principal|tenant|cookies)\b/i,
  /\b(?:get_?)?current_?(?:user|account|tenant)|\bget\w*Session\(|SecurityContext|\bUser\.Identity\b/i,
  // What the caller may do.
  /authori[sz]|authenticat|\bpermission|(?:is|has|require|check|ensure|assert)_?(?:admin|owner|role|perm|access|member|auth)/i,
  /\b(?:owner|tenant)_?id\b|login_required|\b(?:authed|protected|public)Procedure\b|\bAllowAnonymous\b/i,
  // A way in.
  /\b(?:app|router|routes?|api|mux|server|bp|blueprint)\.(?:get|post|put|patch|delete|route|handle(?:func)?)\(\s*["'`]/i,
  /@(?:Get|Post|Put|Patch|Delete|Request)(?:Mapping)?\(|\[Http(?:Get|Post|Put|Patch|Delete)|function (?:POST|PUT|PATCH|DELETE)\(/,
  // Credentials and cryptography.
  /password|\b(?:jwt|csrf|hmac|bcrypt|oauth)|(?:access|refresh|bearer|session)_?token|\b(?:en|de)crypt|InsecureSkipVerify/i,
  // Text that is run or rendered.
  /(?<![.\w])(?:eval|exec|execSync|popen)\(|\b(?:child_process|subprocess\.|os\.system|exec\.Command|pickle\.load)/,
  /innerHTML|\bunserialize\(|\bhtml_safe\b|RawUnsafe/i,
];

/** By its path, or by what its changed lines handle: a file with an innocent name can still decide who may do what. */
export function isSensitiveSlice(slice: Slice): boolean {
  const { path, previousPath = "" } = slice.file;
  if (isSensitive(path) || isSensitive(previousPath)) return true;
  if (isTest(path) || isDocumentation(path) || /\.(json|po|properties|txt|csv)$/i.test(path)) return false;
  return changedLines(slice).some(({ text }) => {
    const start = text.slice(0, SEARCHED_CHARACTERS);
    return !/^\s*(\/\/|\/?\*|# )/.test(start) && SIGNS.some((sign) => sign.test(start));
  });
}
