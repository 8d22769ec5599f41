import { addon } from '../../addon.js';
import { isFloat, type NumericDType, storageClass, type TypedStorage, type Value } from '../../array/dtype.js';
import type { Precision } from './options.js';
import type { Output } from './output.js';

/** What the addon wants for each number, besides the indent. */
const ROOM_PER_NUMBER = 40;

/** Prints the numbers of one variable in bulk, natively and on every core. */
export class NumberList {
  private readonly digits: number;
  private readonly fill: TypedStorage;

  constructor(
    private readonly type: NumericDType,
    private readonly rowLength: number,
    precision: Precision,
    fill: readonly Value[],
  ) {
    this.digits = isFloat(type) ? precision[type] : 1;
    this.fill = new (storageClass(type))(fill.length);
    (this.fill as Float64Array).set(fill as number[]);
  }

  /** Prints values that start `done` places into a row, each with what follows it. None may be the variable's last. */
  print(out: Output, values: TypedStorage, done: number): void {
    const { type, digits, rowLength, fill } = this;
    const { indent, column, lastColumn } = out;
    out.reserve(values.length * (ROOM_PER_NUMBER + indent));
    const layout = { type, digits, rowLength, done, indent, column, lastColumn };
    const printed = addon().printNumbers(layout, values, fill, out.bytes.subarray(out.length));
    out.length += printed.length;
    out.column = printed.column;
  }
}
