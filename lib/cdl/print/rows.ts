import { isNumeric, type Storage, type TypedStorage } from '../../array/dtype.js';
import { sizeOf } from '../../array/indexing/shape.js';
import type { Variable } from '../../model/variable.js';
import { indexAt } from '../syntax/row-major.js';
import { fillOf, fillTest } from './fill.js';
import { NumberList } from './number-list.js';
import { type PrintOptions, precisionOf } from './options.js';
import type { Output } from './output.js';
import { compileFormat } from './printf.js';
import { cdlName, endOfText, printSpelled, SPELLINGS } from './strings.js';
import { type ValuePrinter, valuePrinter } from './values.js';

/** Shorter runs of numbers are not worth a call into the addon. */
const SHORTEST_BULK = 8;

/** Lays out one variable's values in the data section. They may arrive in parts that begin and end anywhere. */
export class RowPrinter {
  private readonly name: string;
  private readonly shape: readonly number[];
  private readonly rowLength: number;
  /** Whether each dimension's values stand in braces, as those of inner unlimited dimensions do. */
  private readonly braced: readonly boolean[];
  /** Absent where rows print as strings. */
  private readonly printValue: ValuePrinter | undefined;
  private readonly isFill: ReturnType<typeof fillTest>;
  /** Present where values are plain numbers. */
  private readonly numbers: NumberList | undefined;
  /** How many values are still to come. */
  private remaining: number;
  /** The index of the current row, and how much of it is done. */
  private row: number[];
  private done = 0;
  /** NULs of a text row that print only if something follows them. */
  private heldNuls = 0;

  /** Prints the start of the variable's statement. */
  constructor(
    private readonly out: Output,
    variable: Variable,
    private readonly options: PrintOptions,
  ) {
    this.name = cdlName(variable.name);
    this.shape = [...variable.shape];
    this.rowLength = this.shape.at(-1) ?? 1;
    this.row = this.shape.slice(1).fill(0);
    this.braced = variable.dimensions.map(({ isUnlimited }, dim) => isUnlimited && dim > 0);
    this.remaining = sizeOf(this.shape);
    const { type } = variable;
    const precision = precisionOf(options);
    const usual = valuePrinter(type, precision);
    const printValue = printerFor(variable, options, usual);
    const isPlain = printValue === usual && options.annotate !== 'values';
    if (isPlain && typeof type === 'string' && isNumeric(type)) {
      this.numbers = new NumberList(type, this.rowLength, precision, fillOf(variable));
    }
    this.printValue = printValue;
    this.isFill = fillTest(variable);
    out.text('\n');
    out.indented(this.row.length > 0 ? ` ${this.name} =\n  ` : ` ${this.name} = `);
    out.column = out.indent + (this.row.length > 0 ? 2 : Buffer.byteLength(variable.name) + 4);
  }

  /** Prints the next values of the variable, which stand in `values` from `start` up to `end`. */
  print(values: Storage, start: number, end: number): void {
    const first = start + this.printAcrossRows(values, start, end);
    this.remaining -= end - start;
    for (let at = first; at < end; ) {
      if (this.done === 0) this.openRow();
      const stop = Math.min(end, at + this.rowLength - this.done);
      const endsRow = this.done + stop - at === this.rowLength;
      if (this.printValue) this.printList(values, at, endsRow ? stop - 1 : stop);
      else this.printText(values as Uint8Array, at, stop);
      if (endsRow) this.closeRow(values, stop - 1);
      at = stop;
    }
  }

  /** Where only a comma stands between rows, prints all but the variable's last value in bulk, and tells how many. */
  private printAcrossRows(values: Storage, start: number, end: number): number {
    const { numbers, shape, remaining } = this;
    if (!numbers || this.options.annotate || this.braced.includes(true)) return 0;
    const count = Math.min(end - start, remaining - 1);
    if (count < SHORTEST_BULK) return 0;
    numbers.print(this.out, (values as TypedStorage).subarray(start, start + count), this.done);
    this.row = indexAt(shape, sizeOf(shape) - remaining + count);
    this.done = this.row.pop() ?? 0;
    return count;
  }

  private printOne(values: Storage, at: number): void {
    const value = values[at];
    if (this.isFill(value)) this.out.text('_');
    else this.printValue?.(this.out, value);
  }

  private printList(values: Storage, start: number, end: number): void {
    const { out } = this;
    if (this.numbers && end - start >= SHORTEST_BULK) {
      this.numbers.print(out, (values as TypedStorage).subarray(start, end), this.done);
      this.done += end - start;
      return;
    }
    const isAnnotated = this.options.annotate === 'values';
    for (let at = start; at < end; at++, this.done++) {
      const pieceStart = out.length;
      this.printOne(values, at);
      out.text(', ');
      if (isAnnotated) this.annotateValue(this.done);
      else out.endPiece(pieceStart);
    }
  }

  private printText(bytes: Uint8Array, start: number, end: number): void {
    const stop = endOfText(bytes, start, end);
    for (; stop > start && this.heldNuls > 0; this.heldNuls--) this.out.text('\\000');
    printSpelled(this.out, bytes, start, stop, SPELLINGS.row);
    this.heldNuls += end - stop;
    this.done += end - start;
  }

  private openRow(): void {
    for (let count = this.bracesAround(() => 0); count > 0; count--) this.out.piece('{');
    if (this.options.annotate === 'rows' && this.row.length > 0) this.annotateRow();
    if (!this.printValue) this.out.text('"');
  }

  private closeRow(values: Storage, last: number): void {
    const { out, row, shape } = this;
    if (!this.printValue) out.text('"');
    const pieceStart = out.length;
    if (this.printValue) this.printOne(values, last);
    for (let count = this.bracesAround((dim) => shape[dim] - 1); count > 0; count--) out.text('}');
    const isLast = row.every((at, dim) => at === shape[dim] - 1);
    if (this.options.annotate === 'values') {
      out.text(isLast ? ';' : ',');
      this.annotateValue(this.rowLength - 1);
    } else {
      out.endPiece(pieceStart);
      out.text(isLast ? ' ;\n' : ',\n  ');
      out.column = out.indent + (isLast ? 0 : 2);
    }
    this.done = 0;
    this.heldNuls = 0;
    for (let dim = row.length - 1; dim >= 0 && ++row[dim] === shape[dim]; dim--) row[dim] = 0;
  }

  /** How many braced dimensions have this row at one of their ends. */
  private bracesAround(endOf: (dim: number) => number): number {
    const { row, braced } = this;
    let count = Number(braced[row.length] ?? false);
    for (let dim = row.length - 1; dim > 0 && row[dim] === endOf(dim); dim--) count += Number(braced[dim]);
    return count;
  }

  private annotateValue(column: number): void {
    this.out.text(`  // ${this.indexText(this.options.indexing === 'fortran' ? column + 1 : column)}\n    `);
  }

  private annotateRow(): void {
    const { out, rowLength } = this;
    const [single, range] =
      this.options.indexing === 'fortran' ? ['1', `1-${rowLength} `] : ['0', ` 0-${rowLength - 1}`];
    out.text(`// ${this.indexText(rowLength === 1 ? single : range)}\n`);
    out.indented('    ');
    out.column = out.indent + 4;
  }

  private indexText(within: number | string): string {
    const isFortran = this.options.indexing === 'fortran';
    const index = isFortran ? [within, ...this.row.map((at) => at + 1).reverse()] : [...this.row, within];
    return `${this.name}(${index.join(',')})`;
  }
}

function printerFor(variable: Variable, options: PrintOptions, usual: ValuePrinter): ValuePrinter | undefined {
  const print = formatPrinter(variable, options, usual) ?? (variable.type === 'char' ? undefined : usual);
  const interpret = options.interpreter?.valueText(variable);
  if (!print || !interpret) return print;
  return (out, value) => {
    const text = interpret(value);
    if (text === undefined) print(out, value);
    else out.text(text);
  };
}

/** Prints by the variable's `C_format`, if it has one that applies. */
function formatPrinter(variable: Variable, options: PrintOptions, usual: ValuePrinter): ValuePrinter | undefined {
  const { type } = variable;
  const attribute = variable.findAttribute('C_format');
  if (attribute?.type !== 'char' || attribute.values.length === 0) return undefined;
  if (typeof type !== 'string' || type === 'string') return undefined;
  if ((type === 'float32' && options.floatDigits) || (type === 'float64' && options.doubleDigits)) return undefined;
  const [text] = Buffer.from(attribute.values as Uint8Array)
    .toString('latin1')
    .split('\0');
  const format = type === 'char' && text === '' ? undefined : compileFormat(text, type.startsWith('float'));
  if (!format) return undefined;
  return (out, value) => {
    if (typeof value === 'number' && !Number.isFinite(value)) return usual(out, value);
    // C's char is signed.
    const formatted = format(type === 'char' ? (Number(value) << 24) >> 24 : (value as number | bigint));
    for (let at = 0; at < formatted.length; at++) out.byte(formatted.charCodeAt(at));
  };
}
