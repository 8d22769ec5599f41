import { elementSize } from '../../array/dtype.js';
import { rowMajorBoxes } from '../../array/indexing/boxes.js';
import { sizeOf } from '../../array/indexing/shape.js';
import { partOf } from '../../array/storage.js';
import type { WriteRequest } from '../../array/transfer.js';
import { inContext, NetcdfError, throwIfAborted } from '../../errors.js';
import { formatNamed } from '../../file/output-formats.js';
import { pathIn } from '../../file/writer/lookup.js';
import { NetcdfWriter } from '../../file/writer/netcdf-writer.js';
import type { FormatName, OutputFormat } from '../../formats/output-format.js';
import { SIGNIFICANT_BITS } from '../../formats/provider-writer.js';
import type { UploadOptions } from '../../io/s3/options.js';
import { Attribute } from '../../model/attribute.js';
import type { Dimension } from '../../model/dimension.js';
import type { Group } from '../../model/group.js';
import { type DataType, dtypeOf, type UserType } from '../../model/types.js';
import type { Variable } from '../../model/variable.js';
import {
  braceLevels,
  type CdlAttribute,
  type CdlDimension,
  type CdlDocument,
  type CdlGroup,
  type CdlVariable,
  type Declaration,
  groupsFrom,
} from '../parse/document.js';
import { GRANULAR_DIGITS, roundGranularly } from '../parse/granular-rounding.js';
import { padded } from '../parse/value-list.js';
import { indexAt } from '../syntax/row-major.js';
import { withNcgenChunks } from './ncgen-chunks.js';

/** The most that is written in one call, which bounds the memory that padding takes. */
const BOX_BYTES = 2 ** 23;

/** Writes the file that a CDL text describes. It replaces an existing one, and only once it is whole. */
export async function generate(
  document: CdlDocument,
  path: string,
  options: UploadOptions & { format?: OutputFormat; fill: boolean; signal?: AbortSignal },
): Promise<void> {
  const { format = formatNamed(document.format), fill, signal, ...upload } = options;
  const writer = NetcdfWriter.create(path, { ...upload, format: format.name as FormatName, fill, overwrite: true });
  // The parser has checked the members' names, and the padding of a compound may be no member.
  writer.acceptAnyEnumValue();
  try {
    for (const [source, variable] of new Definer(document, writer, format).defineAll()) {
      quantize(source);
      // The values have their type already, and `write` would refuse a null string.
      for (const request of writesOf(source, source.storage.fill ?? fill)) {
        throwIfAborted(signal);
        await variable.scatter(request, signal);
      }
    }
    await writer.closeAwaited({ signal });
  } catch (error) {
    await writer.abortAwaited();
    throw inContext(error, { location: path });
  }
}

/** Repeats a document's declarations to a writer, and blames what the writer refuses on its line. */
class Definer {
  readonly #document: CdlDocument;
  readonly #writer: NetcdfWriter;
  readonly #format: OutputFormat;
  readonly #groups = new Map<CdlGroup | undefined, Group>();
  readonly #dimensions = new Map<CdlDimension, Dimension>();
  readonly #variables = new Map<CdlVariable, Variable>();

  constructor(document: CdlDocument, writer: NetcdfWriter, format: OutputFormat) {
    this.#document = document;
    this.#writer = writer;
    this.#format = format;
  }

  defineAll(): Map<CdlVariable, Variable> {
    const all = [...groupsFrom(this.#document.root)];
    for (const source of all) this.#defineScope(source);
    for (const source of all) {
      const group = this.#groups.get(source) as Group;
      for (const variable of source.variables.values()) this.#defineVariable(variable, group);
      this.#defineAttributes(source.attributes, group);
    }
    return this.#variables;
  }

  /** The group itself, and what variables of any group may refer to. */
  #defineScope(source: CdlGroup): void {
    const writer = this.#writer;
    const parent = this.#groups.get(source.parent);
    const group = parent ? this.#define(source, parent, (path) => writer.addGroup(path)) : writer.file.rootGroup;
    this.#groups.set(source, group);
    // ncgen defines the types that use no other first, and ncdump shows that order.
    const types = [...source.types.values()].sort((a, b) => Number(usesUserType(a)) - Number(usesUserType(b)));
    for (const type of types) this.#define(source, group, () => writer.addType(type, group));
    for (const dimension of source.dimensions.values()) {
      const isUnlimited = dimension.isUnlimited && (this.#format.unlimited !== 'none' || dimension.length === 0);
      const length = isUnlimited ? 'unlimited' : dimension.length;
      this.#dimensions.set(
        dimension,
        this.#define(dimension, group, (path) => writer.addDimension(path, length)),
      );
    }
  }

  #defineVariable(source: CdlVariable, group: Group): void {
    const dimensions = source.dimensions.map((dimension) => this.#dimensions.get(dimension) as Dimension);
    const hasStorage = this.#format.hasChunks;
    const significantBits = source.attributes.get(SIGNIFICANT_BITS)?.values[0] as number | undefined;
    const variable = this.#define(source, group, (path) =>
      this.#writer.addVariable(
        path,
        source.type,
        dimensions,
        hasStorage ? { ...withNcgenChunks(source, this.#writer.provider), significantBits } : {},
      ),
    );
    // The writer has recorded the rounding first, and the text has its own place for it.
    if (hasStorage && significantBits) this.#writer.removeAttribute(SIGNIFICANT_BITS, { owner: variable });
    this.#defineAttributes(source.attributes, variable);
    this.#variables.set(source, variable);
  }

  #defineAttributes(attributes: Map<string, CdlAttribute>, owner: Variable | Group): void {
    // The C library adds this one itself, after the others.
    const isLate = ({ name }: CdlAttribute) => Number(name === GRANULAR_DIGITS);
    for (const source of [...attributes.values()].sort((a, b) => isLate(a) - isLate(b))) {
      const attribute = new Attribute(source.name, () => source.values, source.type);
      this.#define(source, undefined, () => this.#writer.addAttribute(attribute, { owner }));
    }
  }

  #define<T>({ name, at }: Declaration, group: Group | undefined, add: (path: string) => T): T {
    try {
      return add(pathIn(group, name));
    } catch (caught) {
      const { code, reason, variable } = inContext(caught, {});
      throw new NetcdfError(code, reason, { location: this.#document.locate(at), variable, cause: caught });
    }
  }
}

function usesUserType(type: UserType): boolean {
  const isUserType = (inner: DataType) => typeof inner !== 'string';
  if (type.kind === 'vlen') return isUserType(type.base);
  return type.kind === 'compound' && type.members.some((member) => isUserType(member.type));
}

/** The writer rounds to a number of bits by itself. */
function quantize({ attributes, data }: CdlVariable): void {
  const digits = attributes.get(GRANULAR_DIGITS)?.values[0];
  if (!digits || !data) return;
  for (const { values } of data.runs) roundGranularly(values as Float64Array, digits as number, data.fill as number);
}

/** Cuts a variable's data, which CDL lists in row-major order, into boxes. */
function* writesOf(source: CdlVariable, isFilled: boolean): Generator<WriteRequest> {
  if (!source.data) return;
  const { runs, fill } = source.data;
  const dtype = dtypeOf(source.type);
  const levels = braceLevels(source.dimensions).map((level) => level.map(({ length }) => length));
  // CDL pads a short list. The writer's own fill does that, unless it is off, differs, or leaves a dimension short.
  const mustPad = !isFilled || typeof source.type !== 'string' || levels.length > 1;
  for (const { path, values } of runs) {
    const corner = path.flatMap((place, level) => indexAt(levels[level], place));
    let position = 0;
    for (const box of rowMajorBoxes(levels[path.length], BOX_BYTES / elementSize(dtype))) {
      if (position >= values.length && !mustPad) break;
      const size = sizeOf(box.shape);
      const given = partOf(values, Math.min(position, values.length), size);
      const axes = box.shape.map((length, axis) => ({ length, dim: corner.length + axis, step: 1 }));
      const selection = { origin: [...corner, ...box.origin], axes };
      yield { selection, from: given.length === size ? given : padded(dtype, given, size, fill) };
      position += size;
    }
  }
}
