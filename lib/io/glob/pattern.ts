import { posix } from 'node:path';
import picomatch from 'picomatch';

/** What is left of a pattern: a test of the next name, and what must follow that. */
export interface Segment {
  /** Absent for `**`. */
  readonly test?: string | RegExp;
  /** What every name that passes starts with. */
  readonly start: string;
  readonly next?: Segment;
}

const WILDCARD = /(?<!\\)[*?[{]/;
const INNERMOST_BRACES = /(?<!\\)\{([^{}]*,[^{}]*)\}/;
const BRACES_WITH_SLASH = /(?<!\\)\{.*\/.*\}/;
const ANY_NAME = /^[^.]/;

/** The first segments of a pattern's alternatives: of those that start with a slash, and of the others. */
export function parsePattern(pattern: string): { absolute: Segment[]; relative: Segment[] } {
  const patterns = splitAlternatives(pattern).map((each) => posix.normalize(each));
  return {
    absolute: patterns.filter((each) => each.startsWith('/')).flatMap(segmentsOf),
    relative: patterns.filter((each) => !each.startsWith('/')).flatMap(segmentsOf),
  };
}

/** Braces that reach across folders become patterns of their own. Those within one name are left to picomatch. */
export function splitAlternatives(pattern: string): string[] {
  const braces = BRACES_WITH_SLASH.test(pattern) && INNERMOST_BRACES.exec(pattern);
  if (!braces) return [pattern];
  const [before, after] = [pattern.slice(0, braces.index), pattern.slice(braces.index + braces[0].length)];
  return braces[1].split(',').flatMap((choice) => splitAlternatives(before + choice + after));
}

function segmentsOf(pattern: string): Segment[] {
  const names = pattern.split('/').filter(Boolean);
  if (names.at(-1) === '**') names.push('*');
  const first = names.reduceRight<Segment | undefined>(
    (next, name) => ({ test: testOf(name), start: name.split(/[*?[{\\"]/)[0], next }),
    undefined,
  );
  return first ? [first] : [];
}

/** Parentheses and `!` are common in the names of folders, so they stay plain characters, as in a shell. */
function testOf(name: string): Segment['test'] {
  if (name === '**') return undefined;
  if (!WILDCARD.test(name)) return name.replace(/\\(?=[()[\]{}!*+?@|])/g, '');
  const plain = name.replace(/(?<!\\)[()|]|^!/g, '\\$&').replace(/(?<!\\)\[!/g, '[^');
  return picomatch.makeRe(plain, { posix: true });
}

/** Whether a name passes a segment's test. */
export function accepts({ test = ANY_NAME }: Segment, name: string): boolean {
  return typeof test === 'string' ? test === name : test.test(name);
}

/** A `**` may stand for no folder at all. */
export function withSkips(segment: Segment): Segment[] {
  return segment.test === undefined && segment.next ? [segment, ...withSkips(segment.next)] : [segment];
}
