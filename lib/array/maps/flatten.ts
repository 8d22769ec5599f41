import {
  type Axis,
  dimsOf,
  type Selection,
  type StridedAxis,
  selectionShape,
  subSelection,
} from '../indexing/selection.js';
import { inTableBatches, lengthOf } from './links.js';
import { axisAlong, type Link, type Pulled, renumber, tableOf } from './mapping.js';

/** Merges a dimension and the next, whose `row` elements then run fastest. */
export function flattenLink(dim: number): Link {
  return (lengths) => {
    const row = lengthOf(lengths, dim + 1, 'a flatten');
    const merged = new MergedDimension(dim, row);
    return {
      shape: lengths.toSpliced(dim, 2, lengths[dim] * row),
      index: (index) => merged.splitIndex(index),
      pull: (selection) => merged.pull(selection),
    };
  };
}

/** Takes walks along a merged dimension back to the two that it was made of, as strides wherever that can be done. */
class MergedDimension {
  constructor(
    readonly dim: number,
    readonly row: number,
  ) {}

  splitIndex(index: readonly number[]): number[] {
    const at = index[this.dim];
    return index.toSpliced(this.dim, 1, Math.floor(at / this.row), at % this.row);
  }

  *pull(whole: Selection): Pulled {
    for (const part of this.#cutAtRows(whole)) {
      const strided = this.#asStrides(part);
      if (strided) yield strided;
      else for (const batch of inTableBatches(part, this.dim)) yield* this.#asTable(batch);
    }
  }

  /** A long run that starts or ends inside a row becomes a head, whole rows and a tail, none of which needs a table. */
  #cutAtRows(selection: Selection): Selection[] {
    const [axis] = selection.axes;
    const isLongRun =
      axis && 'step' in axis && axis.dim === this.dim && Math.abs(axis.step) === 1 && axis.length > 4096;
    if (!isLongRun) return [selection];
    const column = selection.origin[this.dim] % this.row;
    const head = Math.min(axis.length, axis.step > 0 ? (this.row - column) % this.row : (column + 1) % this.row);
    const tail = (axis.length - head) % this.row;
    const shape = selectionShape(selection);
    const part = (start: number, end: number) =>
      end > start ? [subSelection(selection, [...shape].fill(0).with(0, start), shape.with(0, end - start))] : [];
    return [...part(0, head), ...part(head, axis.length - tail), ...part(axis.length - tail, axis.length)];
  }

  #asStrides(selection: Selection): Selection | undefined {
    const { axes, at } = this.#renumbered(selection);
    const origin = this.splitIndex(selection.origin);
    if (at < 0) return { origin, axes };
    const axis = axes[at];
    const parts = 'step' in axis ? this.#splitStrided(axis, origin[this.dim + 1]) : undefined;
    return parts && { origin, axes: axes.toSpliced(at, 1, ...parts) };
  }

  #splitStrided({ length, step }: StridedAxis, column: number): Axis[] | undefined {
    const { dim, row } = this;
    const staysInRow = (count: number) => column + (count - 1) * step >= 0 && column + (count - 1) * step < row;
    if (staysInRow(length)) return [{ length, dim: dim + 1, step }];
    if (step % row === 0) return [{ length, dim, step: step / row }];
    const perRow = row / Math.abs(step);
    if (!Number.isInteger(perRow) || length % perRow !== 0 || !staysInRow(perRow)) return undefined;
    return [
      { length: length / perRow, dim, step: Math.sign(step) },
      { length: perRow, dim: dim + 1, step },
    ];
  }

  *#asTable(selection: Selection): Pulled {
    const { dim, row } = this;
    const { axes, at } = this.#renumbered(selection);
    const dims = dimsOf(axes[at]);
    const column = dims.indexOf(dim);
    const first = selection.origin[dim];
    const width = dims.length + 1;
    const moves = yield* tableOf(axes[at], width, (table, start, end) => {
      for (let place = start; place < end; place += width) {
        const merged = first + table[place + column];
        const outer = Math.floor(merged / row);
        table[place + column] = outer;
        table[place + width - 1] = merged - outer * row;
      }
    });
    const axis = { length: axes[at].length, dims: [...dims, dim + 1], moves };
    yield { origin: selection.origin.toSpliced(dim, 1, 0, 0), axes: axes.with(at, axis) };
  }

  /** The axes with room made for the second dimension, and which of them walks the merged one. */
  #renumbered(selection: Selection): { axes: Axis[]; at: number } {
    const axes = renumber(selection.axes, (dim) => (dim > this.dim ? dim + 1 : dim));
    return { axes, at: axisAlong(axes, this.dim) };
  }
}
