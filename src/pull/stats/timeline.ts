// Cuts a span of time into days, weeks or months, in UTC.

export type Interval = "day" | "week" | "month";

export interface Timeline {
  readonly interval: Interval;
  /** The first day of each period, as YYYY-MM-DD. */
  readonly starts: readonly string[];
}

const DAY_MS = 86_400_000;
const MOST_DAYS = { day: 31, week: 366 } as const;
const LEAST_DAYS = 7;

/** Leaves out the time before the first of `times`, which may be years, but not the last week. */
export function timelineOf(since: Date, until: Date, times: readonly Date[]): Timeline {
  const last = times.reduce((latest, time) => Math.max(latest, time.getTime()), until.getTime());
  const earliest = times.reduce((least, time) => Math.min(least, time.getTime()), last - (LEAST_DAYS - 1) * DAY_MS);
  const first = Math.max(since.getTime(), earliest);
  const days = (last - first) / DAY_MS;
  const interval = days <= MOST_DAYS.day ? "day" : days <= MOST_DAYS.week ? "week" : "month";
  const starts = new Set<string>();
  for (let time = first - (first % DAY_MS); time <= last; time += DAY_MS) starts.add(startOf(interval, new Date(time)));
  return { interval, starts: [...starts] };
}

/** A week starts on Monday. */
export function startOf(interval: Interval, time: Date): string {
  const daysIn = { day: 0, week: (time.getUTCDay() + 6) % 7, month: time.getUTCDate() - 1 }[interval];
  return new Date(time.getTime() - daysIn * DAY_MS).toISOString().slice(0, 10);
}
