import { fitsInteger } from '../../array/convert.js';
import { isFloat, type NumericDType } from '../../array/dtype.js';
import { advice, describeValue, inContext, NetcdfError } from '../../errors.js';
import type { Calendar } from '../../time/calendar.js';
import type { Cell, ColumnType, SourceBatch, SourceColumn } from '../sources/table-source.js';
import { type DateOrder, FIRST_SHORT_YEAR, hasShortYear, needsOrder } from '../text/dates.js';
import { type DecimalMark, isIntegerText, isMissingText, numberOf } from '../text/numbers.js';
import { holdsIsoDates, SAMPLE_CELLS, typeSpeltBy } from './column-type.js';
import type { Conventions } from './conventions.js';
import { DateReader } from './date-reader.js';

/** A value that is not missing. A time is in microseconds from the start of its calendar's day 0. */
export type Datum = number | bigint | string;

/** One column of a batch. */
export interface Values {
  readonly values: Float64Array | BigInt64Array | BigUint64Array | string[];
  /** 0 for each that is missing. */
  readonly valid: Uint8Array;
}

/** What a reader is told beside its column. */
export interface ReaderSettings {
  /** The type that the user has asked for. */
  readonly type: ColumnType | undefined;
  readonly calendar: Calendar;
  /** Texts and numbers that stand for a missing value, beside the usual ones. */
  readonly missing: ReadonlySet<Datum>;
  readonly conventions: Conventions;
  warn(message: string): void;
}

/** Turns the cells of one column into values, batch by batch, and learns what type holds them all. */
export class ColumnReader {
  readonly column: SourceColumn;
  readonly calendar: Calendar;
  /** Unknown while every cell of a text table has been missing. */
  type: ColumnType | undefined;
  /** The least and the greatest number so far. */
  readonly range: [number | bigint, number | bigint] = [Number.POSITIVE_INFINITY, Number.NEGATIVE_INFINITY];
  readonly #place: number;
  readonly #settings: ReaderSettings;
  readonly #dates: DateReader;
  #hasLooked: boolean;
  #mark: DecimalMark | undefined;
  #order: DateOrder | undefined;

  /** @param place - among the columns of a batch */
  constructor(column: SourceColumn, place: number, settings: ReaderSettings) {
    this.column = column;
    this.calendar = settings.calendar;
    this.type = settings.type ?? column.type;
    this.#place = place;
    this.#settings = settings;
    this.#dates = new DateReader(settings.calendar);
    this.#hasLooked = settings.type !== undefined || (column.type ?? 'string') !== 'string';
  }

  /** Gives nothing for a batch that comes before the type is known. */
  async read(batch: SourceBatch): Promise<Values | undefined> {
    const cells = batch.cells[this.#place];
    if (!this.#hasLooked) this.#lookAt(cells);
    if (!this.#hasLooked) return undefined;
    if ((this.column.type ?? 'string') === 'string' && this.type !== 'string') await this.#settleDoubts(batch);
    return this.#valuesOf(cells, batch.rows);
  }

  #valuesOf(cells: ArrayLike<Cell>, rows: Float64Array): Values {
    const result = { values: storageFor(this.type, cells.length), valid: new Uint8Array(cells.length) };
    let [n, value]: [number, Datum | undefined] = [0, undefined];
    try {
      for (; n < cells.length; n++) {
        if (n === 0 || !Object.is(cells[n], cells[n - 1])) value = this.#valueOf(cells[n]);
        if (value === undefined) continue;
        result.values[n] = value;
        result.valid[n] = 1;
      }
    } catch (error) {
      throw this.#atRow(error, rows[n]);
    }
    return result;
  }

  #atRow(error: unknown, row: number): NetcdfError {
    const { code, reason } = inContext(error, {});
    return new NetcdfError(code, `row ${row}, column "${this.column.name}": ${reason}`);
  }

  #isMissing(text: string): boolean {
    const { missing } = this.#settings;
    return isMissingText(text) || (missing.size > 0 && missing.has(text));
  }

  #lookAt(cells: ArrayLike<Cell>): void {
    const sample: string[] = [];
    for (let n = 0; n < cells.length && sample.length < SAMPLE_CELLS; n++)
      if (typeof cells[n] === 'string' && !this.#isMissing(cells[n] as string)) sample.push(cells[n] as string);
    // In a format that has types, text that looks missing is text.
    if (sample.length === 0 && (this.type === undefined || cells.length === 0)) return;
    this.#hasLooked = true;
    if (this.type === undefined) this.type = typeSpeltBy(sample, this.column.name);
    else if (sample.length > 0 && holdsIsoDates(sample)) this.type = 'time';
    if (this.type === 'time' && sample.some(hasShortYear))
      this.#settings.warn(
        `column "${this.column.name}" has years of two digits, taken as ${FIRST_SHORT_YEAR} to ${FIRST_SHORT_YEAR + 99}`,
      );
  }

  /** Learns the decimal mark or the order of dates, at the first cell that needs it. */
  async #settleDoubts(batch: SourceBatch): Promise<void> {
    if (this.#mark ?? this.#order) return;
    const cells = batch.cells[this.#place] as (string | null)[];
    const isTime = this.type === 'time';
    const needsIt = isTime
      ? (text: string) => /^\d\d?\D/.test(text) && needsOrder(text)
      : (text: string) => /\d[.,]|[.,]\d/.test(text);
    const n = cells.findIndex((text) => text && needsIt(text) && !this.#isMissing(text));
    if (n < 0) return;
    const doubt = { batch, column: this.#place, text: cells[n] as string };
    try {
      if (isTime) this.#order = await this.#settings.conventions.orderFor(doubt);
      else this.#mark = await this.#settings.conventions.markFor(doubt);
    } catch (error) {
      const isOwn = error instanceof NetcdfError && error.code === 'SYNTAX' && !error.reason.startsWith('row ');
      throw isOwn ? this.#atRow(error, batch.rows[n]) : error;
    }
  }

  #valueOf(cell: Cell): Datum | undefined {
    if (cell === null || cell === undefined) return undefined;
    const { missing } = this.#settings;
    if (this.type === 'string')
      return (cell === '' && !this.column.type) || missing.has(`${cell}`) ? undefined : `${cell}`;
    if (typeof cell === 'string' && this.#isMissing(cell)) return undefined;
    if (this.type === 'time')
      return this.column.type === 'time' ? (cell as number) : this.#dates.read(`${cell}`, this.#order ?? 'dmy');
    const number = typeof cell === 'string' ? this.#numberIn(cell) : typeof cell === 'boolean' ? Number(cell) : cell;
    if (Number.isNaN(number) || (missing.size > 0 && missing.has(Number(number)))) return undefined;
    const value = this.#fitted(number);
    if (value < this.range[0]) this.range[0] = value;
    if (value > this.range[1]) this.range[1] = value;
    return value;
  }

  #numberIn(text: string): number | bigint {
    const number = numberOf(text, this.#mark ?? '.');
    if (number === undefined) {
      const remedies = advice('say that it is missing with {missing}', 'make the column text with {types}');
      throw new NetcdfError('SYNTAX', `${describeValue(text)} is not a number like the others${remedies}`);
    }
    const mayWiden = this.type === 'int32' && !this.#settings.type;
    if (mayWiden && (!fitsInteger(number, 'int32') || text.includes(this.#mark ?? '.'))) this.type = 'float64';
    return Math.abs(number) > Number.MAX_SAFE_INTEGER && isIntegerText(text) ? this.#longIntegerIn(text) : number;
  }

  #longIntegerIn(text: string): bigint {
    const integer = BigInt(text);
    const isRounded =
      this.type === 'float64' &&
      (fitsInteger(integer, 'int64') || fitsInteger(integer, 'uint64')) &&
      BigInt(Number(text)) !== integer;
    if (isRounded && !this.#settings.type) {
      const remedy = advice('choose int64, uint64 or string with {types}');
      this.#settings.warn(`column "${this.column.name}" has whole numbers whose last digits float64 loses${remedy}`);
    }
    return integer;
  }

  #fitted(number: number | bigint): number | bigint {
    const type = this.type as NumericDType;
    if (isFloat(type)) return type === 'float32' ? Math.fround(Number(number)) : Number(number);
    if (type === this.column.type || fitsInteger(number, type))
      return type.endsWith('64') ? BigInt(number) : Number(number);
    throw new NetcdfError(
      'INVALID_RANGE',
      `${number} does not fit ${type}${advice('choose another type with {types}')}`,
    );
  }
}

/** Memory for the values of a type. Numbers of up to 53 bits are all kept as doubles. */
function storageFor(type: ColumnType | undefined, length: number): Values['values'] {
  if (type === 'string') return new Array<string>(length).fill('');
  return new (type === 'int64' ? BigInt64Array : type === 'uint64' ? BigUint64Array : Float64Array)(length);
}
