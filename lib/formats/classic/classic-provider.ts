import { advice, NetcdfError } from '../../errors.js';
import type { ByteSource } from '../../io/byte-source.js';
import { Dimension } from '../../model/dimension.js';
import type { FileModel } from '../../model/file-model.js';
import { Variable } from '../../model/variable.js';
import { pause, type Steps } from '../../steps.js';
import { RawStore } from '../../stores/raw-store.js';
import type { VariableStore } from '../../stores/store.js';
import { AbstractIOServiceProvider } from '../abstract-provider.js';
import { type FileBytes, IospMessage } from '../provider.js';
import { DataLayout } from './data-layout.js';
import { type ClassicFormat, dialectOf } from './dialect.js';
import { Header, statedRecordCount } from './header.js';
import { bytesIfLikeNew } from './own-copy.js';
import { RECORD_STRUCTURE, recordStructure } from './record-structure.js';

/** Reads CDF-1, CDF-2 and CDF-5. */
export class ClassicProvider extends AbstractIOServiceProvider {
  readonly fileTypeId = 'NetCDF';
  readonly fileTypeDescription = 'NetCDF-3/CDM';
  #header!: Header;
  #layout!: DataLayout;
  #dimensions: Dimension[] = [];
  #recordDimension: Dimension | undefined;
  /** Those that have been built, each at its place in the header. */
  readonly #variables: (Variable | undefined)[] = [];
  #lookups = 0;
  #ids: Map<string, number> | undefined;
  #hasRecordStructure = false;

  isValidFile(source: ByteSource): boolean {
    return source.size >= 4 && dialectOf(source.bytes(0, 4)) !== undefined;
  }

  override open(source: ByteSource, file: FileModel): void {
    super.open(source, file);
    const header = readHeader(source);
    this.#header = header;
    this.#layout = DataLayout.of(header);
    const recordId = header.dimensions.findIndex(({ length }) => length === 0);
    const group = file.rootGroup;
    this.#dimensions = header.dimensions.map(
      ({ name, length }, id) => new Dimension(name, length, { isUnlimited: id === recordId, group }),
    );
    this.#recordDimension = this.#dimensions[recordId];
    const stated = statedRecordCount(source, header.dialect);
    // A writer may have appended between the look at the size and that at the count.
    if (stated && this.#layout.endOf(stated) > source.size) source.followGrowth?.();
    this.#takeRecordCount(stated);
    group.setContents({
      dimensions: () => this.#dimensions,
      attributes: () => header.attributesAt(header.globalAttributesAt),
      variables: () => header.variables.map((_, id) => this.#variable(id)),
      variable: (name) => {
        const id = this.#idOf(name);
        return id === undefined ? undefined : this.#variable(id);
      },
    });
  }

  /** @internal */
  *building(): Steps {
    for (let id = 0; id < this.#header.variables.length; id++) {
      this.#variable(id);
      yield* pause();
    }
  }

  get format(): ClassicFormat | undefined {
    return this.#header?.dialect.format;
  }

  /** Where the data lies, for the writer that updates the file. */
  get layout(): DataLayout {
    return this.#layout;
  }

  /** @internal */
  bytesOfCopy(): FileBytes | undefined {
    // The header of a remote file may have left the cache, and could not be had again without waiting.
    if (!this.source.native) return undefined;
    return bytesIfLikeNew(this.source, readHeader(this.source), this.#layout, this.#recordDimension?.length ?? 0);
  }

  /** Whether the file at the location still has the definition that was read. */
  isCurrent(): boolean {
    this.source.refresh();
    return !this.source.isReplaced?.() && !this.needsReopen();
  }

  override get fileTypeVersion(): string {
    return String(this.#header.dialect.version);
  }

  override get detailInfo(): string {
    const lines = this.#layout.slabs.map((_, id) => this.toStringDebug(this.#variable(id)));
    return [
      super.detailInfo,
      `header: ${this.#header.length} bytes`,
      `record: ${this.#layout.recordSize} bytes`,
      ...lines,
    ].join('\n');
  }

  override toStringDebug(object: unknown): string {
    const slab = this.#layout.slabs[object instanceof Variable ? (this.#idOf(object.name) ?? -1) : -1];
    return slab ? `${slab.name}: ${slab.bytes} bytes${slab.isRecord ? ' a record' : ''} from byte ${slab.begin}` : '';
  }

  override syncExtend(): boolean {
    const before = [this.#recordDimension?.length, this.file.isIncomplete];
    this.source.refresh();
    const header = readHeader(this.source);
    if (!this.#hasSameData(header)) {
      const remedy = advice({ library: 'call sync() to read it anew', command: 'run the command again' });
      throw new NetcdfError('IO', `its variables have changed or moved${remedy}`);
    }
    const stated = statedRecordCount(this.source, header.dialect);
    // A writer adds the data first, so a size taken after the count covers it.
    this.source.refresh();
    this.#takeRecordCount(stated);
    return before[0] !== this.#recordDimension?.length || before[1] !== this.file.isIncomplete;
  }

  needsReopen(): boolean {
    return (
      !this.isValidFile(this.source) ||
      Buffer.compare(readHeader(this.source).definition, this.#header.definition) !== 0
    );
  }

  override sendIospMessage(message: unknown): unknown {
    if (message === IospMessage.removeRecordStructure) return this.#removeRecordStructure();
    const adds = message === IospMessage.addRecordStructure || message === IospMessage.convertRecordStructure;
    return adds ? this.#addRecordStructure() : super.sendIospMessage(message);
  }

  #takeRecordCount(stated: number | undefined): void {
    const records = stated ?? this.#layout.recordsIn(this.source.size);
    this.file.expectSize(this.#layout.endOf(records), this.source.size);
    this.#recordDimension?.setLength(records);
  }

  #hasSameData(header: Header): boolean {
    const describe = ({ variables, dimensions }: Header) =>
      variables
        .map(({ begin, dtype, dimensionIds }) => [begin, dtype, dimensionIds.map((id) => dimensions[id].length)])
        .join(';');
    return describe(header) === describe(this.#header);
  }

  /** Most programs want a few variables, for which a scan beats building an index. */
  #idOf(name: string): number | undefined {
    const { variables } = this.#header;
    if (++this.#lookups > 16) this.#ids ??= new Map(variables.map((entry, id) => [entry.name, id] as const).reverse());
    const id = this.#ids ? this.#ids.get(name) : variables.findIndex((entry) => entry.name === name);
    return id === -1 ? undefined : id;
  }

  #variable(id: number): Variable {
    const { name, dtype, dimensionIds, attributesAt } = this.#header.variables[id];
    const dimensions = dimensionIds.map((dimensionId) => this.#dimensions[dimensionId]);
    this.#variables[id] ??= new Variable({
      name,
      type: dtype,
      dimensions,
      attributes: () => this.#header.attributesAt(attributesAt),
      store: () =>
        this.#store(
          id,
          dimensions.map(({ length }) => length),
        ),
    });
    return this.#variables[id];
  }

  #store(id: number, shape: readonly number[]): VariableStore {
    const slab = this.#layout.slabs[id];
    const place = this.#layout.place(slab, this.#header.variables[id].dtype, shape);
    return new RawStore(this.source, place, { layout: slab.isRecord ? 'records' : 'contiguous', byteOrder: 'big' });
  }

  #addRecordStructure(): boolean {
    const dimension = this.#recordDimension;
    if (!dimension || this.#hasRecordStructure) return this.#hasRecordStructure;
    const root = this.file.rootGroup;
    const members = root.variables.filter((variable) => variable.dimensions[0] === dimension);
    if (members.length === 0 || root.findVariable(RECORD_STRUCTURE)) return false;
    root.addVariable(recordStructure(dimension, members));
    this.#hasRecordStructure = true;
    return true;
  }

  #removeRecordStructure(): boolean {
    const removed = this.#hasRecordStructure && this.file.rootGroup.removeVariable(RECORD_STRUCTURE);
    this.#hasRecordStructure = false;
    return removed;
  }
}

/** Parses the header of a classic file. */
export function readHeader(source: ByteSource): Header {
  const dialect = dialectOf(source.bytes(0, 4));
  if (!dialect) throw new NetcdfError('UNKNOWN_FORMAT', 'this is not a classic netCDF file');
  return new Header(source, dialect);
}
