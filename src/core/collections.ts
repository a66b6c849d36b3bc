/** `Map.groupBy`, which Node 20 lacks. */
export function groupBy<T, K>(items: Iterable<T>, keyOf: (item: T) => K): Map<K, T[]> {
  const groups = new Map<K, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}

/** Splits items, in order, into runs that weigh `limit` at most. An item that is heavier gets a run of its own. */
export function chunks<T>(items: readonly T[], limit: number, weigh: (item: T) => number = () => 1): T[][] {
  const runs: T[][] = [];
  let weight = 0;
  for (const item of items) {
    const run = runs.at(-1);
    const added = weigh(item);
    if (run && weight + added <= limit) {
      run.push(item);
      weight += added;
    } else {
      runs.push([item]);
      weight = added;
    }
  }
  return runs;
}

export function halves<T>(items: readonly T[]): [T[], T[]] {
  const middle = Math.ceil(items.length / 2);
  return [items.slice(0, middle), items.slice(middle)];
}

type Cache<K, V> = Pick<Map<K, V>, "has" | "get"> & { set(key: K, value: V): unknown };

/** Computes each key's value once. Give it a WeakMap where the keys must not be kept alive. */
export function memoised<K, V>(compute: (key: K) => V, known: Cache<K, V> = new Map()): (key: K) => V {
  return (key) => {
    if (!known.has(key)) known.set(key, compute(key));
    return known.get(key) as V;
  };
}
