const MAX_ANSWERS = 4096;

/**
 * Makes a function remember its answers, which its first argument must decide. Damaged files can ask for ever new keys,
 * so the memory is limited.
 */
export function boundedMemo<Key, T, Rest extends unknown[] = []>(
  find: (key: Key, ...rest: Rest) => T,
): (key: Key, ...rest: Rest) => T {
  const known = new Map<Key, T>();
  return (key, ...rest) => {
    if (known.has(key)) return known.get(key) as T;
    if (known.size >= MAX_ANSWERS) known.clear();
    const found = find(key, ...rest);
    known.set(key, found);
    return found;
  };
}
