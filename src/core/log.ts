/** Takes any text. Whoever writes it out makes it harmless to the runner or the terminal. */
export interface Log {
  /** For the record: the action logs it, and the command keeps it back. */
  detail(text: string): void;
  /** What the run is doing now. */
  info(text: string): void;
  warn(text: string): void;
}
