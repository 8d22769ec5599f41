import { decodeText } from '../../array/text.js';
import type { FileModel } from '../../model/file-model.js';
import type { Group } from '../../model/group.js';
import { SectionStore } from '../../model/section-store.js';
import type { AtomicType } from '../../model/types.js';
import { Variable } from '../../model/variable.js';
import type { DapSource } from '../../source/http/dap-source.js';
import { flatten, textOf, toAttribute } from './attributes.js';
import { constrain } from './constraint.js';
import { type DasAttribute, parseDas } from './das.js';
import { parseDds } from './dds.js';
import { Dimensions, placeOf } from './dimensions.js';
import { assignAttributes, dotted, type Leaf, leavesOf, type Ownership } from './leaves.js';
import { fetchColumn, LeafReader } from './reader.js';
import { type AtomicKind, type Declaration, DTYPES, type Extent } from './types.js';

type Attributes = Map<string, DasAttribute>;

const UNLIMITED = 'DODS_EXTRA.Unlimited_Dimension';

/** Fills a file with what a server describes. */
export async function loadModel(source: DapSource, file: FileModel, signal?: AbortSignal): Promise<void> {
  const whole = parseDds(source.bytes(0, source.size));
  const ownership = assignAttributes(parseDas(await source.request('das', '', signal)), whole);
  const leaves = leavesOf(constrain(whole, source.projection)).filter((leaf) => isRectangular(leaf, file));
  const records = await countRecords(source, leaves, signal);
  const unlimited = flatten(ownership.others).get(UNLIMITED)?.values.map(decodeText) ?? [];
  const builder = new Builder(source, file, new Dimensions(file, unlimited), ownership.owned, records);
  // A map repeats a variable that most servers also list alone.
  const alone = new Set(leaves.filter(({ isMap }) => !isMap).map(({ name }) => name));
  for (const leaf of leaves) if (!leaf.isMap || !alone.has(leaf.name)) builder.add(leaf);
  addGroupAttributes(file, ownership, whole);
}

function isRectangular({ name, path }: Leaf, file: FileModel): boolean {
  const last = path.findLastIndex(({ kind }) => kind === 'Sequence');
  const isRagged = path.some(
    ({ kind, extents }, n) => n <= last && (extents.length > 0 || (n < last && kind === 'Sequence')),
  );
  if (isRagged) file.warn(`variable "${name}" is left out: it lies in a sequence inside a sequence or an array`);
  return !isRagged;
}

function sequenceOf({ path }: Leaf): string | undefined {
  const at = path.findIndex(({ kind }) => kind === 'Sequence');
  return at < 0 ? undefined : dotted(path.slice(0, at + 1));
}

/** Nothing but its values tells how long a sequence is, so one field of each is fetched. */
async function countRecords(source: DapSource, leaves: readonly Leaf[], signal?: AbortSignal) {
  const counts = new Map<string, number>();
  for (const leaf of leaves) {
    const sequence = sequenceOf(leaf);
    const width = leaf.path.flatMap(({ extents }) => extents).reduce((size, { length }) => size * length, 1);
    if (sequence === undefined || counts.has(sequence) || width === 0) continue;
    counts.set(sequence, Math.floor((await fetchColumn(source, leaf.path, signal)).size / width));
  }
  return counts;
}

class Builder {
  constructor(
    private readonly source: DapSource,
    private readonly file: FileModel,
    private readonly dimensions: Dimensions,
    private readonly owned: Ownership['owned'],
    private readonly records: ReadonlyMap<string, number>,
  ) {}

  add(leaf: Leaf): void {
    const { group, name: own } = placeOf(this.file, leaf.name);
    const attributes = this.#attributesOf(leaf);
    const chars = takeStringLength(leaf, attributes);
    const type = chars ? 'char' : takeType(leaf, attributes);
    const dimensions = [...this.#extentsOf(leaf), ...(chars ? [chars] : [])].map((extent, dim) =>
      this.dimensions.for(group, { ...extent, name: extent.name ?? `${leaf.name}_${dim}` }),
    );
    // Grids whose maps of one name differ have dimensions of different names.
    const name = leaf.isMap && group.findVariable(own) ? (dimensions.at(-1)?.name ?? own) : own;
    if (group.findVariable(name)) {
      if (!leaf.isMap) this.file.warn(`a second variable "${leaf.name}" is left out`);
      return;
    }
    const shape = dimensions.map(({ length }) => length);
    group.addVariable(
      new Variable({
        name,
        type,
        dimensions,
        attributes: () => [...attributes.values()].map((attribute) => toAttribute(attribute, type)),
        store: new SectionStore(new LeafReader(this.source, leaf, type, shape)),
      }),
    );
  }

  #extentsOf(leaf: Leaf): Extent[] {
    const name = sequenceOf(leaf);
    const records = name === undefined ? [] : [{ name, first: 0, stride: 1, length: this.records.get(name) ?? 0 }];
    return [...records, ...leaf.path.flatMap(({ extents }) => extents)];
  }

  /** Servers describe a grid's array as the grid or as its member, and a map in any grid or alone. */
  #attributesOf({ name, path }: Leaf): Attributes {
    return new Map([...(this.owned.get(dotted(path)) ?? []), ...(this.owned.get(name) ?? [])]);
  }
}

/** A `char` variable travels as strings, with its last dimension in two attributes. */
function takeStringLength({ path }: Leaf, attributes: Attributes): Extent | undefined {
  const length = Number(textOf(attributes.get('DODS.strlen')));
  const name = textOf(attributes.get('DODS.dimName'));
  attributes.delete('DODS.strlen');
  attributes.delete('DODS.dimName');
  const isChar = path.at(-1)?.kind === 'String' && name && Number.isSafeInteger(length) && length > 0;
  return isChar ? { name, first: 0, stride: 1, length } : undefined;
}

/** A `Byte` is unsigned unless the server says that it is not. */
function takeType({ path }: Leaf, attributes: Attributes): AtomicType {
  const kind = path[path.length - 1].kind as AtomicKind;
  if (kind !== 'Byte' || textOf(attributes.get('_Unsigned'))?.toLowerCase() !== 'false') return DTYPES[kind];
  attributes.delete('_Unsigned');
  return 'int8';
}

/** What describes no variable belongs to a group; as in the C library, it keeps the name of its container. */
function addGroupAttributes(file: FileModel, { owned, others }: Ownership, whole: readonly Declaration[]): void {
  const add = (group: Group, attributes: Attributes) => {
    attributes.delete(UNLIMITED);
    for (const attribute of attributes.values()) group.addAttribute(toAttribute(attribute));
  };
  for (const entry of others) {
    const group = 'entries' in entry && (/global$/i.test(entry.name) ? file.rootGroup : file.findGroup(entry.name));
    if (group) add(group, flatten(entry.entries));
    else add(file.rootGroup, flatten([entry]));
  }
  for (const { name, kind } of whole) {
    const attributes = kind === 'Structure' || kind === 'Sequence' ? owned.get(name) : undefined;
    if (attributes) add(file.rootGroup, flatten([...attributes.values()], `${name}.`));
  }
}
