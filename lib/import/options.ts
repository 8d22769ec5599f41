import type { NumericDType } from '../array/dtype.js';
import type { InputOptions } from '../compose/input-options.js';
import type { CopyOptions } from '../copy/copy.js';
import type { ArrayStorage } from '../copy/storage-choices.js';
import type { UploadOptions } from '../io/s3/options.js';

/** Which columns of a table become what, and how its text is written. */
export interface ColumnChoices {
  /** The columns that become dimensions, the slowest first. Parquet and Arrow that `extract` wrote know their own. */
  readonly dims?: readonly string[];
  /** The columns that become variables. By default all the others do. */
  readonly variables?: readonly string[];
  /** Types in place of those that the cells tell, by column. */
  readonly types?: Readonly<Record<string, NumericDType | 'time' | 'string'>>;
  /** Further texts and numbers that mean a missing value, such as `-999`. */
  readonly missing?: readonly (string | number)[];
  /** The calendar of dates that are text, by one of CF's names. */
  readonly calendar?: string;
  /** The decimal mark. By default the table's own numbers tell it. */
  readonly decimal?: '.' | ',';
  /** Whether 01/02/2024 has its day or its month first. By default the table's own dates tell it. */
  readonly dateOrder?: 'dmy' | 'mdy';
}

/** How `importTable` reads a table, and stores the arrays. */
export interface ImportOptions
  extends ColumnChoices,
    ArrayStorage,
    UploadOptions,
    Omit<InputOptions, 'gridTolerance' | 'allowExternalFiles'>,
    Pick<CopyOptions, 'overwrite' | 'unlimited' | 'maxBytes' | 'onProgress' | 'onWarning' | 'signal'> {
  /** By default that of the output's extension, or else netCDF-4. */
  readonly format?: CopyOptions['format'];
}
