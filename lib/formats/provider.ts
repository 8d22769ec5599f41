import type { Writable } from 'node:stream';
import type { CompoundValue } from '../array/dtype.js';
import type { MultiArray } from '../array/index.js';
import type { Section } from '../array/indexing/section.js';
import type { ByteSource } from '../io/byte-source.js';
import type { Input } from '../io/input/input.js';
import type { SourceOptions } from '../io/input/source-options.js';
import type { SeenObjects } from '../io/local/seen-objects.js';
import type { AccessOptions, Reach } from '../io/policy/access-policy.js';
import type { Attribute } from '../model/attribute.js';
import type { FileModel } from '../model/file-model.js';
import type { ParsedSectionSpec } from '../model/section-spec.js';
import type { Variable } from '../model/variable.js';
import type { Steps } from '../steps.js';
import type { StoredValues } from '../stores/store.js';

/** The five formats of netCDF. */
export const FORMATS = ['classic', '64bit-offset', 'cdf5', 'netcdf4', 'netcdf4-classic'] as const;
/** One of the five formats of netCDF. */
export type Format = (typeof FORMATS)[number];

/** The messages that the built-in providers and `NetcdfFile` understand. */
export const IospMessage = {
  addRecordStructure: 'AddRecordStructure',
  convertRecordStructure: 'ConvertRecordStructure',
  removeRecordStructure: 'RemoveRecordStructure',
  randomAccessFile: 'RandomAccessFile',
  /** From now on a null string is to read as `undefined` and not as `''`, as dumps and copies need. */
  keepNullStrings: 'KeepNullStrings',
} as const;

/** @internal A symbol, since a user's provider may have a method of any name. */
export const SET_INPUT = Symbol('set input');

/** What a provider is told about the `open` call. */
export interface ProviderOptions extends SourceOptions, AccessOptions {
  /** The provider to use, by class or by `fileTypeId`, whether or not it recognises the file. */
  readonly provider?: IOServiceProviderClass | string;
  /** Sent to the provider before it opens the file, and again afterwards. */
  readonly iospMessage?: unknown;
  /** Is told of each warning, in place of `process.emitWarning`. */
  readonly onWarning?: (message: string) => void;
}

/** How a provider opens another dataset. Apart from these, it gets the options that the caller of `open` gave. */
export interface MemberOpenOptions extends Pick<ProviderOptions, 'provider' | 'zipEntry' | 'bufferSize' | 'onWarning'> {
  /** How far the name may lead where the caller has not set `allowExternalFiles`; `folder` by default. */
  readonly reach?: Reach;
  /** Applies its producer's conventions, if this dataset has them applied. Its values stay packed. */
  readonly withConventions?: boolean;
}

/** A dataset that a provider has opened, with its values as they are stored. */
export interface OpenedDataset extends FileModel {
  readonly iosp: IOServiceProvider | undefined;
  readonly format: Format | undefined;
  /** @internal What it has reached through its storage, and so have the datasets that are open through it. */
  seenObjects(): SeenObjects[];
  sendIospMessage(message: unknown): unknown;
  close(): void;
}

/** What `openInput` can use besides its input. It stays valid until the file is closed. */
export interface ProviderContext {
  /** The options of the `open` call. Its signal is left out, since each step is given that. */
  readonly options: ProviderOptions;
  /**
   * Opens a dataset that this one names, under the caller's policy. A relative name counts from the input's folder.
   * The dataset is closed with this one at the latest. One that includes itself is an error.
   */
  openDataset(name: string, options?: MemberOpenOptions): Steps<OpenedDataset>;
  /** @internal Whether a provider recognises a local folder. */
  isFolderDataset(path: string): Steps<boolean>;
}

/** How a dataset is joined from files, each of which can be named by its location. */
export interface JoinedFiles {
  readonly dimension: string;
  /** The variables that get the dimension only by the join. */
  readonly stacked: readonly string[];
  readonly members: readonly { readonly location: string; readonly renames: readonly Rename[] }[];
}

/** A name in a member that differs in the join. */
export interface Rename {
  readonly kind: 'dimension' | 'variable';
  readonly from: string;
  readonly to: string;
}

/**
 * Reads one file format. A class that implements it has a constructor without arguments, and each file gets an
 * instance of its own. `isValidFile` and `open` are parsers in the sense of `ByteSource`: either may be interrupted and
 * run again, `open` on a new instance and an emptied file. `recognise` and `openInput` can take their places. Those are
 * generators, which run once and go on where they have waited, and they reach folders and other files too.
 */
export interface IOServiceProvider {
  /** A short name for the format, by which `open` can also ask for this provider. */
  readonly fileTypeId: string;
  /** The format in a few words, for a person. */
  readonly fileTypeDescription: string;
  /** The version of the format that the open file has. */
  readonly fileTypeVersion?: string;
  /** Which format of netCDF the open file has, if any. */
  readonly format?: Format;
  /** Among registered providers, a lower number is tried first; the default is 0. */
  readonly sortGroup?: number;
  /** Details of the open file, for a person who is debugging. */
  readonly detailInfo?: string;
  /** Whether a `FileCache` must open the file anew, although the file itself has not changed. */
  readonly isOutOfDate?: boolean;

  /** Whether the source is in this format. It must keep no state. */
  isValidFile(source: ByteSource): boolean;
  /** Adds the dimensions, variables and attributes to `file`. */
  open(source: ByteSource, file: FileModel, options: ProviderOptions): void;
  /**
   * With `openInput`, in place of `isValidFile`: whether the input is in this format. It is also offered folders, zip archives and URLs
   * that are no file. The instance that answers `true` goes on to open the input, so it may keep what it has read.
   */
  recognise?(input: Input, options: ProviderOptions): Steps<boolean> | boolean;
  /** In place of `open` and `load`: adds the dimensions, variables and attributes to `file`. */
  openInput?(input: Input, file: FileModel, context: ProviderContext): Steps;
  /**
   * Whether a URL alone points to this format, so that `recognise` is asked before any file is requested. If that
   * fails for a `likely` URL, it is tried as a file. It must keep no state.
   */
  claimUrl?(url: URL, options: ProviderOptions): 'certain' | 'likely' | undefined;
  /** Awaited after `open` by the asynchronous `NetcdfFile.open`, for what cannot be had through the source. */
  load?(signal?: AbortSignal): Promise<void>;
  /** @internal Builds in steps all that is otherwise built on first use, for a caller that is about to list everything. */
  building?(): Steps;
  /** @internal Whether the file has so many variables that awaited work should call `building` first. */
  readonly isSlowToList?: boolean;
  /** @internal */
  [SET_INPUT]?(input: Input): void;
  /** Called once the file is complete. */
  buildFinish?(file: FileModel): void;

  /** Reads a section of a variable that was added without a `store`. The result has the section's shape. */
  readDataSync?(variable: Variable, section: Section): MultiArray;
  /** The same without blocking. */
  readData?(variable: Variable, section: Section, signal?: AbortSignal): Promise<MultiArray>;
  /** Takes over `NetcdfFile.readSection`. */
  readSection?(spec: ParsedSectionSpec, signal?: AbortSignal): Promise<MultiArray>;
  /** Takes over `NetcdfFile.readToOutputStream`. */
  readToOutputStream?(variable: Variable, section: Section, out: Writable, signal?: AbortSignal): Promise<number>;
  /** Takes over `NetcdfFile.getStructureIterator`. */
  getStructureIterator?(structure: Variable, bufferSize?: number): IterableIterator<CompoundValue>;

  /** Attributes that the format keeps for itself, of a variable or of the file; `dump -s` shows them. */
  hiddenAttributes?(variable?: Variable): readonly Attribute[];
  /** @internal The files that the dataset is joined from. */
  joinedFiles?(): JoinedFiles | undefined;
  /** @internal A variable's values as the file holds them, for a writer that can take them without decoding. */
  storedValues?(variable: Variable): StoredValues | undefined;
  /** @internal The file's bytes, if a copy in the same format would be those very bytes. */
  bytesOfCopy?(): FileBytes | undefined;
  /** Follows a file that has grown, keeping every object valid. Tells whether it had. */
  syncExtend?(): boolean;
  /**
   * After the source has changed: whether `syncExtend` would not be enough. Taken as true if absent.
   * For an input that is no file, it is asked at every `sync`. If it is absent, a change of any local object that has
   * been read through the storage counts too.
   */
  needsReopen?(): boolean;
  /** Anything that a caller wants to tell this provider; `open`'s message arrives before and after opening. */
  sendIospMessage?(message: unknown): unknown;
  /** Details of one variable, dimension, attribute or group. */
  toStringDebug?(object: unknown): string;
  /** Gives up system resources while the file is idle in a cache. */
  release?(): void;
  /** Takes back what `release` gave up. */
  reacquire?(): void;
  /** Frees what the provider holds. `NetcdfFile` closes the source afterwards. */
  close?(): void;
}

/** @internal A file that can be copied byte for byte. */
export interface FileBytes {
  readonly source: ByteSource;
  readonly length: number;
  /** Its first bytes as they were when it was opened. An appender may since have changed those in the file. */
  readonly start: Uint8Array;
  /** How many of all its bytes are values. */
  readonly valueBytes: number;
}

/** A provider's class. */
export type IOServiceProviderClass = new () => IOServiceProvider;
