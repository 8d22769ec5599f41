import { pause, type Steps } from '../../steps.js';
import { decodeName, encodeName, Scanner } from './scanner.js';
import { type AtomicKind, isAtomic, kindNamed } from './types.js';

/** An attribute as it is written: each value is the bytes of a string, or of a number's digits. */
export interface DasAttribute {
  readonly name: string;
  readonly kind: AtomicKind;
  readonly values: readonly Uint8Array[];
}

/** The attributes of a variable or of the dataset, and further containers. */
export interface Container {
  readonly name: string;
  readonly entries: readonly (DasAttribute | Container)[];
}

/** Another name for the attribute or the container at a dotted path. */
interface Alias {
  readonly name: string;
  readonly target: string;
}

const WORD = /[^\0- {};,"]*/y;
/** A container's name may hold blanks, and shows as one only by the brace after it. */
const CONTAINER_NAME = /[^{};"\r\n]{1,1024}(?=[\0- ]{0,256}\{)/y;
const BARE_VALUE = /[^,;\r\n]*/y;

/** The entries of a Dataset Attribute Structure. */
export function parseDas(bytes: Uint8Array): Steps<Container> {
  const scanner = new Scanner(bytes, 'DAS');
  scanner.keyword('Attributes');
  return parseContainer(scanner, '', { depth: 0, path: '', known: new Map() });
}

interface Place {
  readonly depth: number;
  /** The names of the containers around, each followed by a dot. */
  readonly path: string;
  /** Every attribute so far, by its path. */
  readonly known: Map<string, DasAttribute>;
}

function* parseContainer(scanner: Scanner, name: string, { depth, path, known }: Place): Steps<Container> {
  scanner.checkDepth(depth);
  scanner.expect('{');
  const entries: (DasAttribute | Container)[] = [];
  while (!scanner.accept('}')) {
    if (scanner.accept(';')) continue;
    const inner = decodeName(scanner.match(CONTAINER_NAME).trimEnd());
    if (inner) {
      entries.push(yield* parseContainer(scanner, inner, { depth: depth + 1, path: `${path}${inner}.`, known }));
      continue;
    }
    const entry = parseAttribute(scanner);
    const source = 'target' in entry ? (known.get(path + entry.target) ?? known.get(entry.target)) : entry;
    if (!source) continue;
    entries.push({ ...source, name: entry.name });
    known.set(path + entry.name, source);
  }
  yield* pause();
  return { name, entries };
}

function parseAttribute(scanner: Scanner): DasAttribute | Alias {
  const word = scanner.match(WORD).toLowerCase();
  const kind = word === 'alias' || word === 'otherxml' ? 'String' : kindNamed(word);
  if (!kind || !isAtomic(kind)) throw scanner.error('an attribute that starts with its type');
  const name = decodeName(scanner.match(WORD));
  if (!name) throw scanner.error("an attribute's name");
  const values: Uint8Array[] = [];
  while (!scanner.accept(';')) {
    if (values.length > 0) scanner.expect(',');
    values.push(scanner.peek() === '"' ? scanner.quoted() : Buffer.from(scanner.match(BARE_VALUE).trimEnd(), 'latin1'));
  }
  if (word !== 'alias') return { name, kind, values };
  return { name, target: decodeName(Buffer.from(values[0] ?? []).toString('latin1')).replace(/^\./, '') };
}

/** The text of a DAS. */
export function* printDas(entries: Container['entries']): Steps<Uint8Array> {
  const parts: string[] = [];
  for (const entry of entries) {
    parts.push(printEntry(entry, '    '));
    yield* pause();
  }
  return Buffer.from(`Attributes {\n${parts.join('')}}\n`, 'latin1');
}

function printEntry(entry: DasAttribute | Container, indent: string): string {
  if ('entries' in entry) {
    const inner = entry.entries.map((item) => printEntry(item, `${indent}    `));
    return `${indent}${encodeName(entry.name)} {\n${inner.join('')}${indent}}\n`;
  }
  const values = entry.values.map((bytes) => (entry.kind === 'String' ? quote(bytes) : Buffer.from(bytes).toString()));
  return `${indent}${entry.kind} ${entry.name.split('.').map(encodeName).join('.')} ${values.join(', ')};\n`;
}

/** Bytes as a DAP2 string, with a character for each. A NUL would end the whole response for a client in C. */
export function quote(bytes: Uint8Array): string {
  const text = Buffer.from(bytes).toString('latin1');
  return `"${text.replace(/["\\]/g, '\\$&').replaceAll('\0', '\\000')}"`;
}
