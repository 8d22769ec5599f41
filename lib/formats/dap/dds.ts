import { describeValue, NetcdfError } from '../../errors.js';
import { pause, type Steps } from '../../steps.js';
import { decodeName, encodeName, Scanner } from './scanner.js';
import { type Declaration, type Extent, isAtomic, kindNamed, shapeOf } from './types.js';

const MAX_RANK = 1024;
const WORD = /[a-z\d]+/iy;
/** Names should have their blanks escaped, but not every server does that. */
const NAME = /[^[\]{};=\r\n]*/y;

/** The variables of a Dataset Descriptor Structure. */
export function* parseDds(bytes: Uint8Array): Steps<Declaration[]> {
  const scanner = new Scanner(bytes, 'DDS');
  scanner.keyword('Dataset');
  scanner.expect('{');
  const variables: Declaration[] = [];
  while (!scanner.accept('}')) {
    variables.push(parseDeclaration(scanner, 0));
    yield* pause();
  }
  // The dataset's own name follows, which is often a file's and then keeps to no rule.
  return variables;
}

function parseMembers(scanner: Scanner, depth: number): Declaration[] {
  scanner.checkDepth(depth);
  scanner.expect('{');
  const members: Declaration[] = [];
  while (!scanner.accept('}')) members.push(parseDeclaration(scanner, depth));
  return members;
}

function parseDeclaration(scanner: Scanner, depth: number): Declaration {
  const word = scanner.match(WORD);
  const kind = kindNamed(word);
  if (!kind) throw scanner.error(word ? `a type in place of ${describeValue(word)}` : 'a type');
  const members = isAtomic(kind) ? [] : (kind === 'Grid' ? parseGrid : parseMembers)(scanner, depth + 1);
  const spelling = scanner.match(NAME).trimEnd();
  if (!spelling) throw scanner.error('a name');
  const extents: Extent[] = [];
  while (kind !== 'Grid' && extents.length < MAX_RANK && scanner.accept('[')) extents.push(parseExtent(scanner));
  scanner.expect(';');
  return { kind, name: decodeName(spelling), spelling, extents, members };
}

function parseExtent(scanner: Scanner): Extent {
  const first = scanner.match(NAME).trimEnd();
  const isNamed = scanner.accept('=');
  const digits = isNamed ? scanner.match(WORD) : first;
  if (!/^\d{1,15}$/.test(digits)) throw scanner.error("a dimension's length");
  scanner.expect(']');
  return { name: isNamed && first ? decodeName(first) : undefined, first: 0, stride: 1, length: Number(digits) };
}

function parseGrid(scanner: Scanner, depth: number): Declaration[] {
  scanner.checkDepth(depth);
  scanner.expect('{');
  scanner.keyword('Array');
  scanner.expect(':');
  const array = parseDeclaration(scanner, depth);
  scanner.keyword('Maps');
  scanner.expect(':');
  const maps: Declaration[] = [];
  while (!scanner.accept('}')) maps.push(parseDeclaration(scanner, depth));
  const misfit = maps.find((map, dim) => String(shapeOf(map)) !== String(array.extents[dim]?.length));
  if (misfit) throw new NetcdfError('CORRUPT', `in the DDS, map "${misfit.name}" does not fit array "${array.name}"`);
  return [array, ...maps];
}

/** The DDS of arrays and structures. */
export function* printDds(name: string, variables: readonly Declaration[]): Steps<string> {
  const title = name.split('.').map(encodeName).join('.');
  const lines: string[] = [];
  for (const variable of variables) {
    lines.push(printDeclaration(variable, '    '));
    yield* pause();
  }
  return `Dataset {\n${lines.join('')}} ${title};\n`;
}

function printDeclaration({ kind, spelling, extents, members }: Declaration, indent: string): string {
  const inner = members.map((member) => printDeclaration(member, `${indent}    `)).join('');
  const type = isAtomic(kind) ? kind : `${kind} {\n${inner}${indent}}`;
  const shape = extents.map(({ name, length }) => `[${name ? `${encodeName(name)} = ` : ''}${length}]`);
  return `${indent}${type} ${spelling}${shape.join('')};\n`;
}
