import { giveTurn } from '../../concurrency.js';
import { advice, describeValue, NetcdfError } from '../../errors.js';
import type { SourceBatch, TableSource } from '../sources/table-source.js';
import { type DateOrder, orderShownBy } from '../text/dates.js';
import { type DecimalMark, markShownBy } from '../text/numbers.js';

/** What a user has said of how the numbers and dates of a text table are written. */
interface TextOptions {
  readonly decimal?: DecimalMark;
  readonly dateOrder?: DateOrder;
}

/** A cell whose meaning hangs on a convention. */
export interface Doubt {
  readonly batch: SourceBatch;
  readonly column: number;
  readonly text: string;
}

/** Learns how a table is written from the cells that can be read only one way: in the same column, or else in any. */
export class Conventions {
  readonly #source: TableSource;
  readonly #options: TextOptions;
  readonly #warn: (message: string) => void;
  /** The first column that has each mark. */
  readonly #marked = new Map<DecimalMark, string>();
  #mark: Promise<DecimalMark | undefined> | undefined;
  #order: Promise<DateOrder | undefined> | undefined;

  constructor(source: TableSource, options: TextOptions, warn: (message: string) => void) {
    this.#source = source;
    this.#options = options;
    this.#warn = warn;
  }

  /** Columns that differ in their mark may hold something else: NOAA writes a value and its flag as +0072,5. */
  async markFor(doubt: Doubt): Promise<DecimalMark> {
    const mark = await this.#findMark(doubt);
    if (!this.#marked.has(mark)) this.#marked.set(mark, this.#source.columns[doubt.column].name);
    if (this.#marked.size > 1) {
      const [comma, point] = [this.#marked.get(','), this.#marked.get('.')];
      const reason = `column "${comma}" is read with a decimal comma, though "${point}" has a point`;
      this.#warn(reason + advice('if it holds no numbers, make it text with {types}'));
    }
    return mark;
  }

  async #findMark({ batch, column, text }: Doubt): Promise<DecimalMark> {
    const own = this.#options.decimal ?? markShownBy(batch.cells[column]);
    if (own) return own;
    const hasPoint = text.includes('.');
    if (hasPoint && this.#source.delimiter === ',') return '.';
    this.#mark ??= this.#search(markShownBy);
    // Programs that write 1.234 for a thousand and more separate their cells with semicolons.
    const mark = (await this.#mark) ?? (hasPoint && this.#source.delimiter !== ';' ? '.' : undefined);
    if (mark) return mark;
    const reason = `${describeValue(text)} may have a decimal mark or one of thousands, and no other cell tells which`;
    throw new NetcdfError('SYNTAX', reason + advice('give the decimal mark with {decimal}'));
  }

  async orderFor({ batch, column, text }: Doubt): Promise<DateOrder> {
    const own = this.#options.dateOrder ?? orderShownBy(batch.cells[column]);
    if (own) return own;
    this.#order ??= this.#search(orderShownBy);
    const order = await this.#order;
    if (order) return order;
    const reason = `${describeValue(text)} may have its day or its month first, and no other cell tells which`;
    throw new NetcdfError('SYNTAX', reason + advice('give dmy or mdy with {dateOrder}'));
  }

  async #search<T>(shownBy: (texts: ArrayLike<unknown>) => T | undefined): Promise<T | undefined> {
    for await (const { cells } of this.#source.batches()) {
      for (const texts of cells) {
        const shown = shownBy(texts);
        if (shown) return shown;
      }
      await giveTurn();
    }
    return undefined;
  }
}
