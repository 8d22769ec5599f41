import type { UploadOptions } from '../io/s3/options.js';
import type { AtomicType } from '../model/types.js';

/** Text, a number, or a list of either. */
type Values = string | number | bigint | readonly string[] | readonly (number | bigint)[];

/** The value of an attribute. Its type follows from the file, unless it is given. */
export type EditValue = Values | { readonly value: Values; readonly type: AtomicType };

/**
 * What `edit` changes, as plain data. An attribute is named `variable:name`, `group:name`, or `:name` if it is global.
 * Whatever their order here, attributes are deleted first, then things are renamed, and then attributes are set.
 */
export interface FileEdits {
  /** As the flag spells them, `['t:units=K']`, or by name, `{ 't:units': 'K' }`. */
  readonly set?: readonly string[] | Readonly<Record<string, EditValue>>;
  /** Attributes. */
  readonly delete?: readonly string[];
  /** Variables, dimensions and attributes: `['old=new']`, or `{ old: 'new' }`. */
  readonly rename?: readonly string[] | Readonly<Record<string, string>>;
  /** Passes over a variable or an attribute that the file lacks, which is otherwise an error. */
  readonly ifPresent?: boolean;
}

/** The changes, and how the file is reached. */
export interface EditOptions extends FileEdits, UploadOptions {
  readonly onWarning?: (message: string) => void;
  readonly signal?: AbortSignal;
}

/** The keys of `FileEdits`. */
export const EDITS = ['set', 'delete', 'rename', 'ifPresent'];
