export const CALLOUT_KINDS = [
  "migration",
  "dependency",
  "permissions",
  "breaking",
  "destructive",
  "unrelated",
  "ticket",
] as const;
export const ASPECTS = ["architecture", "tests", "security", "maintainability"] as const;

export interface Callout {
  readonly kind: (typeof CALLOUT_KINDS)[number];
  readonly text: string;
}

/** What the summary says of a change besides its findings. It is kept from round to round. */
export interface Overview {
  readonly summary: string;
  /** What the last round added, if it read only a part. */
  readonly latest?: string;
  readonly callouts: readonly Callout[];
  readonly scores: readonly { readonly aspect: (typeof ASPECTS)[number]; readonly score: number }[];
  readonly checked: readonly { readonly lenses: readonly string[]; readonly text: string }[];
}
