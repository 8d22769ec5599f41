import { elementSize, isNumeric, type Storage } from '../../array/dtype.js';
import { shortestFloat32 } from '../../array/number-text.js';
import { decodeText } from '../../array/text.js';
import { prepareSearches } from '../../cf/variable-index.js';
import type { JoinedFiles } from '../../formats/provider.js';
import { escapeXml } from '../../io/xml-text.js';
import type { Attribute } from '../../model/attribute.js';
import type { FileModel } from '../../model/file-model.js';
import type { Group } from '../../model/group.js';
import type { AtomicType, CompoundMember, DataType, EnumType } from '../../model/types.js';
import type { Variable } from '../../model/variable.js';
import { pause, type Steps } from '../../steps.js';

/** The XML namespace of NcML. */
const NCML_NAMESPACE = 'http://www.unidata.ucar.edu/namespaces/netcdf/ncml-2.2';

/** What NcML calls each type. */
export const NCML_TYPES: Readonly<Record<AtomicType, string>> = {
  int8: 'byte',
  uint8: 'ubyte',
  int16: 'short',
  uint16: 'ushort',
  int32: 'int',
  uint32: 'uint',
  int64: 'long',
  uint64: 'ulong',
  float32: 'float',
  float64: 'double',
  char: 'char',
  string: 'String',
};

/** How NcML is written. */
export interface NcmlOptions {
  /** What the document gives as its `location`; the file's own by default. */
  readonly uri?: string;
}

/** An element to be written. Attributes that are `undefined` are left out. */
interface XmlNode {
  readonly tag: string;
  readonly attributes: Readonly<Record<string, string | number | undefined>>;
  readonly children?: Iterable<XmlNode>;
  readonly text?: string;
}

/** The NcML that describes a file as it is stored. One that is joined from many has an `<aggregation>` for a location. */
export function* ncmlOf(file: FileModel, joined: JoinedFiles | undefined, { uri }: NcmlOptions): Steps<string> {
  // Listing a dataset's dimensions would else present all its variables in one go.
  if (file.conventionView) for (const group of file.rootGroup.walk()) yield* prepareSearches(group);
  const joins = joined && uri === undefined ? [aggregationNode(joined)] : [];
  const location = joins.length > 0 ? undefined : (uri ?? file.location) || undefined;
  const attributes = { xmlns: NCML_NAMESPACE, location, id: file.id, title: file.title };
  const root = { tag: 'netcdf', attributes, children: contentsOf(file, file.rootGroup, joins) };
  return `<?xml version="1.0" encoding="UTF-8"?>\n${yield* render(root, '')}`;
}

/** What the `type` of a variable says. A variable-length list has its base's, and a `*` in its shape. */
export function ncmlTypeOf(type: DataType): string {
  if (typeof type === 'string') return NCML_TYPES[type];
  if (type.kind === 'vlen') return ncmlTypeOf(type.base);
  if (type.kind === 'enum') return `enum${elementSize(type.base)}`;
  return type.kind === 'compound' ? 'Structure' : 'opaque';
}

function aggregationNode({ dimension, stacked, members }: JoinedFiles): XmlNode {
  const memberNodes = members.map(({ location, renames }) => ({
    tag: 'netcdf',
    attributes: { location },
    children: renames.map(({ kind, from, to }) => ({ tag: kind, attributes: { name: to, orgName: from } })),
  }));
  return {
    tag: 'aggregation',
    attributes: { type: stacked.length > 0 ? 'joinNew' : 'joinExisting', dimName: dimension },
    children: [...stacked.map((name) => ({ tag: 'variableAgg', attributes: { name } })), ...memberNodes],
  };
}

/** Each node is made only when it is written, since that may parse a variable's attributes. */
function* contentsOf(file: FileModel, group: Group, last: readonly XmlNode[] = []): Generator<XmlNode> {
  for (const type of group.types) if (type.kind === 'enum') yield enumNode(type);
  for (const { name, length, isUnlimited } of group.dimensions)
    yield { tag: 'dimension', attributes: { name, length, isUnlimited: isUnlimited ? 'true' : undefined } };
  for (const variable of group.variables) {
    // A dataset's variable is described as it is stored, so that whoever reads the document unpacks it once.
    // One that a convention adds is left out, since that adds it again.
    const stored = file.storedForm(variable);
    if (stored) yield variableNode(stored);
  }
  for (const inner of group.groups)
    yield { tag: 'group', attributes: { name: inner.name }, children: contentsOf(file, inner) };
  for (const attribute of group.attributes) yield attributeNode(attribute);
  yield* last;
}

function enumNode(type: EnumType): XmlNode {
  return {
    tag: 'enumTypedef',
    attributes: { name: type.name, type: ncmlTypeOf(type) },
    children: type.members.map(({ name, value }) => ({ tag: 'enum', attributes: { key: `${value}` }, text: name })),
  };
}

function variableNode(variable: Variable): XmlNode {
  const shape = variable.dimensions.map(({ name, length }) => name.replace(/[\s\\*]/g, '\\$&') || length);
  const children = variable.attributes.map(attributeNode);
  if (variable.hasCachedData) children.push(...valuesNode(variable));
  return declaration({ name: variable.name, type: variable.type }, shape, children);
}

function declaration(
  { name, type }: Pick<CompoundMember, 'name' | 'type'>,
  lengths: readonly (string | number)[],
  children: readonly XmlNode[],
): XmlNode {
  const shape = [...lengths];
  let inner = type;
  for (; typeof inner === 'object' && inner.kind === 'vlen'; inner = inner.base) shape.push('*');
  const typedef = typeof inner === 'object' && inner.kind === 'enum' ? inner.name : undefined;
  const members = typeof inner === 'object' && inner.kind === 'compound' ? inner.members : [];
  return {
    tag: 'variable',
    attributes: { name, shape: shape.join(' '), type: ncmlTypeOf(inner), typedef },
    children: [...children, ...members.map((member) => declaration(member, member.shape, []))],
  };
}

function valuesNode(variable: Variable): XmlNode[] {
  const { dtype, shape } = variable;
  if (isNumeric(dtype)) return [{ tag: 'values', attributes: {}, text: numbersText(variable.toArray()) }];
  if (dtype !== 'string' && dtype !== 'char') return [];
  const values = variable.toArray();
  const strings = dtype === 'char' ? rowsOf(values as Uint8Array, shape.at(-1) ?? 1) : (values as string[]);
  const separator = separatorFor(strings);
  return [{ tag: 'values', attributes: { separator }, text: strings.join(separator) }];
}

function rowsOf(bytes: Uint8Array, width: number): string[] {
  return Array.from({ length: bytes.length / width || 0 }, (_, row) =>
    decodeText(bytes.subarray(row * width, (row + 1) * width)).replace(/\0.*/s, ''),
  );
}

/** NcML has no form for the values of a compound, opaque or list type; without `value`, a reader keeps the file's. */
function attributeNode({ name, dtype, values, text }: Attribute): XmlNode {
  const node = (rest: XmlNode['attributes']) => ({ tag: 'attribute', attributes: { name, ...rest } });
  if (isNumeric(dtype)) return node({ type: NCML_TYPES[dtype], value: numbersText(values) });
  if (dtype === 'char' || (dtype === 'string' && values.length === 1)) return node({ value: text });
  if (dtype !== 'string' || values.length === 0) return node({});
  const separator = separatorFor(values as string[]);
  return node({ value: values.join(separator), separator });
}

function numbersText(values: Storage): string {
  const numbers = values instanceof Float32Array ? Array.from(values, shortestFloat32) : [...values];
  return numbers.map((value) => (Object.is(value, -0) ? '-0.0' : `${value}`)).join(' ');
}

/** `|`, or where a string holds that, the first character from the private-use area that none does. */
function separatorFor(strings: readonly string[]): string {
  const used = new Set(strings.join(''));
  let separator = [...'|;,~^'].find((char) => !used.has(char));
  for (let code = 0xf0000; separator === undefined; code++) {
    if (!used.has(String.fromCodePoint(code))) separator = String.fromCodePoint(code);
  }
  return separator;
}

function* render({ tag, attributes, children = [], text }: XmlNode, indent: string): Steps<string> {
  const pairs = Object.entries(attributes).filter(([, value]) => value !== undefined);
  const start = `${indent}<${tag}${pairs.map(([key, value]) => ` ${key}="${escapeXml(`${value}`)}"`).join('')}`;
  if (text !== undefined) return `${start}>${escapeXml(text)}</${tag}>\n`;
  const inner: string[] = [];
  for (const child of children) {
    inner.push(yield* render(child, `${indent}  `));
    yield* pause();
  }
  return inner.length === 0 ? `${start} />\n` : `${start}>\n${inner.join('')}${indent}</${tag}>\n`;
}
