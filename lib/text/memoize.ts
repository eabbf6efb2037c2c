/** Keeps the results of a pure function, up to a number that bounds the memory of a long `--serve`. */
export function memoize<Key, Value>(compute: (key: Key) => Value, limit = 1000): (key: Key) => Value {
  const results = new Map<Key, Value>();
  return (key) => {
    let result = results.get(key);
    if (result === undefined) {
      if (results.size >= limit) results.clear();
      result = compute(key);
      results.set(key, result);
    }
    return result;
  };
}
