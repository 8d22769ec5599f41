/** The characters that a backslash must precede in a full name. */
export const RESERVED = '.\\';
/** The same in a section spec. */
export const RESERVED_SECTION_SPEC = '();,.\\';
/** The same in CDL. */
export const RESERVED_CDL = ' !"#$%&\'()*,:;<=>?[]^`{|}~\\';

/** Puts a backslash before each reserved character. */
export function escapeName(name: string, reserved = RESERVED): string {
  let escaped = '';
  for (const char of name) escaped += reserved.includes(char) ? `\\${char}` : char;
  return escaped;
}

/** Removes the backslash from each escaped character. */
export function unescapeName(name: string): string {
  return name.replace(/\\(.)/gs, '$1');
}

/** Trims a name, drops its control characters and turns `/` into `_`. */
export function makeValidCdmObjectName(name: string): string {
  return [...name]
    .filter((char) => char >= ' ')
    .join('')
    .trim()
    .replaceAll('/', '_');
}

/** Splits at each separator that is not escaped. The parts keep their escapes. */
export function splitEscaped(text: string, separator: string): string[] {
  const parts: string[] = [];
  let start = 0;
  for (let at = 0; at < text.length; at++) {
    if (text[at] === '\\') at++;
    else if (text[at] === separator) {
      parts.push(text.slice(start, at));
      start = at + 1;
    }
  }
  return [...parts, text.slice(start)];
}

/** The end of a "not found" message: the names that were probably meant, or else some that exist. */
export function suggestNames(wanted: string, names: readonly string[]): string {
  if (names.length === 0) return 'there are none';
  const target = wanted.toLowerCase().slice(0, 256);
  const near = names
    .map((name) => ({ name, distance: nameDistance(target, name.toLowerCase().slice(0, 256)) }))
    .filter(({ distance }) => distance <= Math.max(1, Math.round(target.length / 3)))
    .sort((a, b) => a.distance - b.distance)
    .map(({ name }) => name);
  const quote = (list: readonly string[]) => list.map((name) => JSON.stringify(name)).join(', ');
  if (near.length > 0) return `did you mean ${quote(near.slice(0, 5))}?`;
  return `there ${names.length > 1 ? 'are' : 'is'} ${quote(names.slice(0, 10))}${names.length > 10 ? `, and ${names.length - 10} more` : ''}`;
}

/** Edits between two names; one that contains the other is a single edit away. */
function nameDistance(a: string, b: string): number {
  if (a !== b && Math.min(a.length, b.length) >= 3 && (a.includes(b) || b.includes(a))) return 1;
  let row = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (let i = 0; i < a.length; i++) {
    const next = [i + 1];
    for (let j = 0; j < b.length; j++)
      next.push(Math.min(row[j] + (a[i] === b[j] ? 0 : 1), row[j + 1] + 1, next[j] + 1));
    row = next;
  }
  return row[b.length];
}
