// An edit copies only what it changes, so an untouched part of a project keeps its identity.
// These caches rely on that: never change a project in place once it has been measured.

/** Remembers a result for as long as its argument lives. */
export function perObject<Key extends object, Result>(compute: (key: Key) => Result): (key: Key) => Result {
  const results = new WeakMap<Key, Result>();
  return (key) => {
    if (!results.has(key)) results.set(key, compute(key));
    return results.get(key) as Result;
  };
}

/** Remembers the results for the last few lists of arguments, compared by identity. */
export function recent<Args extends unknown[], Result>(
  compute: (...args: Args) => Result,
  size = 4,
): (...args: Args) => Result {
  let entries: { args: Args; result: Result }[] = [];
  return (...args) => {
    const same = (other: Args): boolean =>
      other.length === args.length && other.every((arg, i) => arg === args[i]);
    const entry = entries.find((known) => same(known.args)) ?? { args, result: compute(...args) };
    if (entries[0] !== entry) entries = [entry, ...entries.filter((known) => known !== entry)].slice(0, size);
    return entry.result;
  };
}
