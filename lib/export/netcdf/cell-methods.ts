/** One entry of `cell_methods`, such as "lat: lon: mean where land (interval: 1 degree)". */
interface Entry {
  readonly names: readonly string[];
  readonly method: string;
  readonly comment: string;
}

/** Methods that give the same when they are applied to their own results. */
const REPEATABLE = /^(mean|sum|minimum|maximum)$/;
const OF_CLIMATOLOGY = / (within|over) (years|days)$/;

/** The entries; text before the first name is one without names. */
function entriesOf(text: string): Entry[] {
  const entries = [{ names: [] as string[], method: '', comment: '' }];
  for (const [word] of text.matchAll(/\([^)]*\)?|[^\s:(]+:?/g)) {
    const isName = word.endsWith(':');
    if (isName && (entries.at(-1)?.method || entries.at(-1)?.comment))
      entries.push({ names: [], method: '', comment: '' });
    const entry = entries[entries.length - 1];
    if (isName) entry.names.push(word.slice(0, -1));
    else if (word.startsWith('(')) entry.comment = word.replace(/^\(|\)$/g, '');
    else entry.method = `${entry.method} ${word}`.trim();
  }
  return entries;
}

function textOf(entries: readonly Entry[]): string {
  return entries
    .map(({ names, method, comment }) => [...names.map((name) => `${name}:`), method, comment && `(${comment})`])
    .flatMap((words) => words.filter(Boolean))
    .join(' ');
}

/** The dimensions, coordinates and standard names that the text names. */
export function namesInMethods(text: string): string[] {
  return entriesOf(text).flatMap(({ names }) => names);
}

/** The text with each name replaced; it is untouched if none changes. */
export function renamedMethods(text: string, rename: (name: string, beside: readonly string[]) => string): string {
  const entries = entriesOf(text);
  const renamed = entries.map((entry) => ({
    ...entry,
    names: [...new Set(entry.names.map((name) => rename(name, entry.names)))],
  }));
  return renamed.every(({ names }, n) => `${names}` === `${entries[n].names}`) ? text : textOf(renamed);
}

/** CF lets a name come only once, so what an entry says of a later one's names goes into that one's comment. */
export function withoutRepeats(text: string): string {
  const entries = entriesOf(text);
  const fitted = entries.reduce<Entry[]>(followedBy, []);
  return fitted.every((entry, n) => entry === entries[n]) ? text : textOf(fitted);
}

/** A climatology has several entries for its time, which say "within years" and "over years". */
function followedBy(entries: readonly Entry[], last: Entry): Entry[] {
  const repeatedIn = ({ names }: Entry) => names.filter((name) => last.names.includes(name));
  const isPartner = ({ method }: Entry) => OF_CLIMATOLOGY.test(method) && / over (years|days)$/.test(last.method);
  const earlier = entries.filter((entry) => repeatedIn(entry).length > 0 && !isPartner(entry));
  if (earlier.length === 0) return [...entries, last];
  const notes = earlier
    .filter(
      ({ method, comment }) =>
        method !== 'point' &&
        (comment.includes('of the') ||
          !(method === last.method.replace(OF_CLIMATOLOGY, '') && REPEATABLE.test(method))),
    )
    .map((entry) =>
      [
        `of the ${entry.method} along ${repeatedIn(entry).join(' and ')}`,
        ...(entry.comment.match(/of the .*/) ?? []),
      ].join(' '),
    )
    .reverse();
  const rest = entries.flatMap((entry) => {
    if (!earlier.includes(entry)) return entry;
    const names = entry.names.filter((name) => !last.names.includes(name));
    return names.length > 0 ? { names, method: entry.method, comment: '' } : [];
  });
  return [...rest, { ...last, comment: [last.comment, ...notes].filter(Boolean).join(' ') }];
}
