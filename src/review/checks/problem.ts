/** What a built-in check reports. It becomes a finding only if the change adds one of its lines. */
export interface Problem {
  /** The line to comment on, counted from 1 in the text that was checked. */
  readonly line: number;
  /** Other lines that take part, such as the trigger that makes a checkout dangerous. */
  readonly causes?: readonly number[];
  readonly severity: "critical" | "high";
  readonly title: string;
  /** How it fails and how to fix it, in a few sentences. */
  readonly body: string;
  readonly cwe?: string;
}
