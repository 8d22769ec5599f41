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
