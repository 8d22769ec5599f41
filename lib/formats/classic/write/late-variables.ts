import type { PendingFile } from '../../../io/output/pending-file.js';
import type { Variable } from '../../../model/variable.js';
import { DataLayout } from '../data-layout.js';
import { padded } from '../dialect.js';
import { unplacedSlab } from './plan.js';
import { Segment } from './segment.js';

/**
 * The temporary file in which variables that were added after much data wait for the file to be completed. Each lies
 * in one piece. One that outgrows its room gets twice as much at the end, so moving it costs no more than writing it.
 */
export class LateVariables {
  /** Where the room of each segment ends. */
  readonly #ends = new Map<Segment, number>();
  #end = 0;

  constructor(private readonly file: PendingFile) {}

  /** A new segment for a variable, with room for at least this many records. */
  segmentFor(variable: Variable, records: number): Segment {
    const layout = new DataLayout([{ ...unplacedSlab(variable), begin: this.#end }]);
    const segment = new Segment(this.file.handle, layout, undefined);
    this.#grow(segment, 2 * records);
    return segment;
  }

  /** Makes room in a segment for this many records, and tells whether it could. Other files' segments always have it. */
  makeRoom(segment: Segment, records: number): boolean {
    const end = this.#ends.get(segment);
    if (end === undefined || segment.endOf(records) <= end) return true;
    if (end < this.#end) return false;
    this.#grow(segment, records);
    return true;
  }

  close(): void {
    for (const segment of this.#ends.keys()) segment.stop();
    this.file.discard();
  }

  #grow(segment: Segment, records: number): void {
    const end = padded(segment.endOf(Math.max(1, records)));
    segment.reserve(end);
    this.#end = end;
    this.#ends.set(segment, end);
  }
}
