/** A part of a text. `end` is the first offset after it. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

export interface Secret extends Span {
  /** In plain words, such as "GitHub token". */
  readonly kind: string;
}
