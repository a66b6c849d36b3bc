/** Files that should have been read and were not. Any gap makes a run partial. */
export interface Gap {
  readonly paths: readonly string[];
  /** The cause and its fix. */
  readonly reason: string;
}

/** A file that is not read on purpose. */
export interface LeftOut {
  readonly path: string;
  readonly reason: string;
}
