import { afterEach, beforeEach, describe, expect, it, vi } from "vitest";
import { Throttle } from "../../src/claude/throttle.js";

const MINUTE = 60_000;
const { signal } = new AbortController();

/** That of a run which has just begun. */
function throttle(): Throttle {
  const endsAt = performance.now() + 14 * MINUTE;
  return new Throttle(1000, () => endsAt - performance.now());
}

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

describe("the throttle", () => {
  it("lets all calls begin together until one meets the rate limit", async () => {
    const open = throttle();
    expect(await Promise.all([open.enter(signal), open.enter(signal)])).toHaveLength(2);
  });

  it("holds every call back, also for a wait that is prolonged, and then lets them begin one at a time", async () => {
    const shared = throttle();
    const begun: (() => void)[] = [];
    shared.hold(2 * MINUTE);
    for (let i = 0; i < 3; i++) void shared.enter(signal).then((letNextBegin) => begun.push(letNextBegin));
    await vi.advanceTimersByTimeAsync(MINUTE);
    shared.hold(2 * MINUTE);
    await vi.advanceTimersByTimeAsync(2 * MINUTE - 1);
    expect(begun).toHaveLength(0);
    await vi.advanceTimersByTimeAsync(1);
    expect(begun).toHaveLength(1);
    begun[0]?.();
    begun[0]?.();
    await vi.advanceTimersByTimeAsync(0);
    expect(begun).toHaveLength(2);
  });

  it.each([
    [undefined, [2, 8, 32, ...Array(13).fill(60)]],
    [200_000, [200, 200, 200, 200]],
  ])("asked to wait %s ms again and again, waits as long as the run's time allows", (askedMs, seconds) => {
    const shared = throttle();
    const waits: number[] = [];
    for (let wait = shared.hold(askedMs); wait !== undefined; wait = shared.hold(askedMs)) {
      waits.push(wait / 1000);
      vi.advanceTimersByTime(wait);
    }
    expect(waits).toEqual(seconds);
  });

  it("counts calls that are refused together once, and starts afresh after an answer", () => {
    const shared = throttle();
    expect([shared.hold(undefined), shared.hold(undefined)]).toEqual([2000, 2000]);
    vi.advanceTimersByTime(2000);
    shared.succeeded();
    expect(shared.hold(undefined)).toBe(2000);
  });

  it("stops waiting when the run is cancelled", async () => {
    const [shared, cancelled] = [throttle(), new AbortController()];
    shared.hold(10 * MINUTE);
    const entered = shared.enter(cancelled.signal);
    await vi.advanceTimersByTimeAsync(1);
    cancelled.abort();
    expect(await entered).toBeTypeOf("function");
  });
});
