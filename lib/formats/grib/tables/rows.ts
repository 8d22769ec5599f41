/**
 * The rows of a generated table that start with a key, as lists of their other cells. A table is a text with a row on
 * each line, and is searched as it is: parsing all of it would take longer than opening a file does.
 */
export function rowsOf(table: string, key: string | number): string[][] {
  const start = `\n${key}|`;
  const rows: string[][] = [];
  for (let at = table.indexOf(start); at >= 0 && table.startsWith(start, at); ) {
    const end = table.indexOf('\n', at + 1);
    rows.push(table.slice(at + start.length, end).split('|'));
    at = end;
  }
  return rows;
}

/**
 * Makes a function remember its answers, which its first argument must decide. Damaged files can ask for ever new keys,
 * so the memory is limited.
 */
export function remembering<Key, T, Rest extends unknown[] = []>(
  find: (key: Key, ...rest: Rest) => T,
): (key: Key, ...rest: Rest) => T {
  const known = new Map<Key, T>();
  return (key, ...rest) => {
    if (known.has(key)) return known.get(key) as T;
    if (known.size >= 4096) known.clear();
    const found = find(key, ...rest);
    known.set(key, found);
    return found;
  };
}
