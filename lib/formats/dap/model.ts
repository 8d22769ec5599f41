import { decodeText } from '../../array/text.js';
import type { FileModel } from '../../model/file-model.js';
import type { Group } from '../../model/group.js';
import type { AtomicType } from '../../model/types.js';
import { Variable } from '../../model/variable.js';
import { pause, run, type Steps } from '../../steps.js';
import { type SectionReader, SectionStore } from '../../stores/section-store.js';
import { flatten, textOf, toAttribute } from './attributes.js';
import { projectionByIndex } from './by-value.js';
import { constrain } from './constraint.js';
import { type DasAttribute, parseDas } from './das.js';
import { parseDds } from './dds.js';
import { Dimensions, placeOf } from './dimensions.js';
import { assignAttributes, dotted, type Leaf, leavesOf, type Ownership } from './leaves.js';
import { arrayOf, LeafReader } from './reader.js';
import { type FetchedLeaf, recordReader, withRecords } from './sequences.js';
import type { DapServer } from './server.js';
import { type AtomicKind, type Declaration, DTYPES, type Extent } from './types.js';

type Attributes = Map<string, DasAttribute>;

const UNLIMITED = 'DODS_EXTRA.Unlimited_Dimension';

/** Fills a file with what a server describes. */
export async function loadModel(server: DapServer, file: FileModel, signal?: AbortSignal): Promise<void> {
  const whole = await run(parseDds(server.dds), signal);
  const das = await run(parseDas(await server.request('das', '', signal)), signal);
  const ownership = await run(assignAttributes(das, whole), signal);
  const wanted = constrain(whole, await projectionByIndex(server, whole, signal));
  const leaves = await withRecords(server, whole, await run(leavesOf(wanted), signal), file, signal);
  await run(build(server, file, leaves, ownership), signal);
  addGroupAttributes(file, ownership, whole);
}

function* build(server: DapServer, file: FileModel, leaves: readonly FetchedLeaf[], ownership: Ownership): Steps {
  const unlimited = flatten(ownership.others).get(UNLIMITED)?.values.map(decodeText) ?? [];
  const builder = new Builder(server, file, new Dimensions(file, unlimited), ownership.owned);
  // A map repeats a variable that most servers also list alone.
  const alone = new Set(leaves.filter(({ isMap }) => !isMap).map(({ name }) => name));
  for (const leaf of leaves) {
    if (!leaf.isMap || !alone.has(leaf.name)) yield* builder.add(leaf);
    yield* pause();
  }
}

class Builder {
  constructor(
    private readonly server: DapServer,
    private readonly file: FileModel,
    private readonly dimensions: Dimensions,
    private readonly owned: Ownership['owned'],
  ) {}

  *add(leaf: FetchedLeaf): Steps {
    const { group, name: own } = placeOf(this.file, leaf.name);
    const attributes = this.#attributesOf(leaf);
    const chars = takeStringLength(leaf, attributes);
    const type = chars ? 'char' : takeType(leaf, attributes);
    const saysUnsigned = textOf(attributes.get('_Unsigned'))?.toLowerCase() === 'true';
    const extents = [leaf.records?.extent ?? [], ...leaf.path.map(({ extents }) => extents), chars ?? []].flat();
    const dimensions = extents.map((extent, dim) =>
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
        attributes: () => [...attributes.values()].map((attribute) => toAttribute(attribute, type, saysUnsigned)),
        store: new SectionStore(yield* this.#readerOf(leaf, type, shape)),
      }),
    );
  }

  *#readerOf(leaf: FetchedLeaf, type: AtomicType, shape: readonly number[]): Steps<SectionReader> {
    if (!leaf.records) return new LeafReader(this.server, leaf, type, shape);
    return recordReader(this.server, yield* arrayOf(leaf.records.column, type, shape));
  }

  /** Servers describe a grid's array as the grid or as its member, and a map in any grid or alone. */
  #attributesOf({ name, path, records }: FetchedLeaf): Attributes {
    if (records?.isCount) return new Map();
    const attributes = new Map([...(this.owned.get(dotted(path)) ?? []), ...(this.owned.get(name) ?? [])]);
    // THREDDS adds this attribute to an unsigned byte that has it already.
    const sign = attributes.get('_Unsigned');
    return sign ? attributes.set('_Unsigned', { ...sign, values: sign.values.slice(0, 1) }) : attributes;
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
