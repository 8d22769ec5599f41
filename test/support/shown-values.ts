// Finds the values that an example shows in its comments, and makes the example record the real ones.
import { parseAst } from 'vitest/node';

/** A comment, without its slashes. Lines count from 1. */
export interface Comment {
  readonly line: number;
  readonly text: string;
}

const STARTS_AS_VALUE = /^(-?\d|['"`[{]|(true|false|null|undefined|NaN|-?Infinity)\b|\w+Array ?[[(])/;
const HOLDS_VALUE = /\b\d|(?<!\w)['"]|[[{]|\b(u?int|float)\d|\b(true|false|null|undefined|NaN)$/;

/** Goes on the example's first line, so that its line numbers stay. */
const recorder = (file: string) =>
  [
    `import { appendFileSync as $append } from 'node:fs';`,
    `import { inspect as $inspect } from 'node:util';`,
    `const $print = (value) => $inspect(value, { depth: null, breakLength: Infinity, compact: true });`,
    `const $record = (line, ...values) =>`,
    `($append('${file}', JSON.stringify([line, values.map($print).join(', ')]) + '\\n'), values);`,
  ].join(' ');

/**
 * The example, changed to append `[line, value as printed]` to a file for each comment in `shown`.
 * `unchecked` has the comments that look like values, but follow nothing that has one.
 */
export function recordingValues(source: string, lang: string, file: string) {
  const nodes = [...nodesOf(parseAst(source, { lang: lang as 'js' | 'ts' }))];
  const shown: Comment[] = [];
  const unchecked: Comment[] = [];
  const insertions: [at: number, text: string][] = [[0, recorder(file)]];
  for (const { start, ...comment } of commentsOf(source, nodes)) {
    const before = source.slice(0, start).trimEnd();
    const endsLine = !source.slice(before.length, start).includes('\n') && before.length > 0;
    const subject = endsLine
      ? nodes.map((node) => node.end === before.length && subjectOf(node)).find(Boolean)
      : undefined;
    if (subject && (subject.isLogged || STARTS_AS_VALUE.test(comment.text))) {
      shown.push(comment);
      const [open, close] = subject.isLogged ? ['...', ')'] : ['', ')[0]'];
      insertions.push([subject.start, `${open}$record(${comment.line}, `], [subject.end, close]);
    } else if (STARTS_AS_VALUE.test(comment.text) || (endsLine && HOLDS_VALUE.test(comment.text))) {
      unchecked.push(comment);
    }
  }
  const lastFirst = insertions.sort(([a], [b]) => a - b).reverse();
  return {
    code: lastFirst.reduce((code, [at, text]) => code.slice(0, at) + text + code.slice(at), source),
    shown,
    unchecked,
  };
}

/** Whether a comment is the printed value, perhaps with `…` for more digits and with words after a colon. */
export function isShownAs(printed: string, comment: string): boolean {
  const ends = [...comment.matchAll(/: |$/g)].map(({ index }) => index);
  return ends.some((end) => {
    const literal = tidy(comment.slice(0, end)).replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
    return new RegExp(`^${literal.replace(/(\\\.\d+)…/g, '$1\\d*')}$`).test(tidy(printed));
  });
}

/** Leaves out what Node prints and people do not write: a typed array's length, and spaces inside brackets. */
function tidy(text: string): string {
  return text.replace(/('[^']*')|(?<=Array)\(\d+\)|(?<=\[) | (?=\])/g, '$1');
}

/** The code whose value a comment after this statement shows. */
function subjectOf(statement) {
  const isDeclaration = statement.type === 'VariableDeclaration' && statement.declarations.length === 1;
  const value = isDeclaration
    ? statement.declarations[0].init
    : statement.type === 'ExpressionStatement' && statement.expression;
  if (!value) return undefined;
  const isLogged = value.callee?.object?.name === 'console' && value.arguments.length > 0;
  const parts = isLogged ? value.arguments : [value];
  return { start: parts[0].start, end: parts.at(-1).end, isLogged };
}

function* commentsOf(source: string, nodes) {
  const texts = nodes.filter(({ type }) => type === 'Literal' || type === 'TemplateElement');
  const blanked = texts.reduce(
    (code, { start, end }) => code.slice(0, start).padEnd(end, '_') + code.slice(end),
    source,
  );
  for (const { 1: toLineEnd, 2: enclosed, index } of blanked.matchAll(
    /\/\/(.*)|\/\*\*[\s\S]*?\*\/|\/\*([\s\S]*?)\*\//g,
  )) {
    yield { start: index, line: source.slice(0, index).split('\n').length, text: (toLineEnd ?? enclosed ?? '').trim() };
  }
}

function* nodesOf(value) {
  if (typeof value !== 'object' || value === null) return;
  if (typeof value.type === 'string') yield value;
  for (const child of Object.values(value)) yield* nodesOf(child);
}
