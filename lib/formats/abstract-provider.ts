import type { Writable } from 'node:stream';
import type { CompoundValue } from '../array/dtype.js';
import type { MultiArray } from '../array/index.js';
import type { Section } from '../array/indexing/section.js';
import { NetcdfError } from '../errors.js';
import type { ByteSource } from '../io/byte-source.js';
import type { Input } from '../io/input/input.js';
import { streamBigEndian } from '../model/big-endian.js';
import type { FileModel } from '../model/file-model.js';
import type { ParsedSectionSpec } from '../model/section-spec.js';
import type { Variable } from '../model/variable.js';
import { type IOServiceProvider, IospMessage, type ProviderOptions, SET_INPUT } from './provider.js';

/** A base for providers. A subclass names its format, recognises it, and extends `open`. */
export abstract class AbstractIOServiceProvider implements IOServiceProvider {
  abstract readonly fileTypeId: string;
  abstract readonly fileTypeDescription: string;
  #opened: { readonly source: ByteSource; readonly file: FileModel } | undefined;
  #input: Input | undefined;

  abstract isValidFile(source: ByteSource): boolean;

  /** Remembers the source and the file; a subclass calls this first. */
  open(source: ByteSource, file: FileModel, _options?: ProviderOptions): void {
    this.#opened = { source, file };
  }

  get fileTypeVersion(): string {
    return 'N/A';
  }

  get detailInfo(): string {
    return this.#opened ? `${this.source.location}: ${this.source.size} bytes` : '';
  }

  /** Milliseconds since 1970, where the source knows. */
  get lastModified(): number | undefined {
    return this.#opened?.source.lastModified;
  }

  readSection(spec: ParsedSectionSpec, signal?: AbortSignal): Promise<MultiArray> {
    return spec.variable.read(spec.section, { signal });
  }

  readToOutputStream(variable: Variable, section: Section, out: Writable, signal?: AbortSignal): Promise<number> {
    return streamBigEndian(variable, section, out, signal);
  }

  getStructureIterator(structure: Variable, bufferSize?: number): IterableIterator<CompoundValue> {
    return structure.getStructureIterator(bufferSize);
  }

  syncExtend(): boolean {
    return false;
  }

  sendIospMessage(message: unknown): unknown {
    return message === IospMessage.randomAccessFile ? this.#opened?.source : undefined;
  }

  toStringDebug(_object: unknown): string {
    return '';
  }

  /** @internal Comes before opening, so that `release` reaches the objects that are opened by key too. */
  [SET_INPUT](input: Input): void {
    this.#input = input;
  }

  release(): void {
    (this.#input ?? this.#opened?.source)?.release();
  }

  reacquire(): void {
    this.#opened?.source.reacquire();
  }

  close(): void {
    this.#opened?.source.close();
  }

  /** The bytes of the open file. */
  protected get source(): ByteSource {
    return this.#open.source;
  }

  /** The model of the open file. */
  protected get file(): FileModel {
    return this.#open.file;
  }

  get #open() {
    if (!this.#opened) throw new NetcdfError('INVALID_ARGUMENT', "a provider's open must call super.open first");
    return this.#opened;
  }
}
