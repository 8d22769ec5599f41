import { elementSize } from '../../../array/dtype.js';
import type { Group } from '../../../model/group.js';
import type { Variable } from '../../../model/variable.js';
import { PendingFile } from '../../../source/pending-file.js';
import type { WriterSettings } from '../../provider-writer.js';
import type { Dialect } from '../dialect.js';
import { encodeHeader } from './encode-header.js';
import { Placement } from './placement.js';
import { checkLayoutFits, planLayout, unplacedSlab } from './plan.js';
import { Segment } from './segment.js';

/** Up to this much data is simply moved when a variable is added. */
const CHEAP_TO_MOVE_BYTES = 2 ** 20;
/** Each segment holds a descriptor. */
const MAX_SEGMENTS = 64;

/**
 * Where each variable's data is. The format wants one layout for all, so adding a variable moves every other. To move
 * each only once, variables that are added after much data wait in segments of their own until the file is completed.
 */
export class Arrangement {
  /** The one with room for the header comes first. */
  #segments: Segment[] = [];
  #placements = new Map<Variable, Placement>();
  readonly #fills = new WeakMap<Variable, boolean>();
  /** Made ahead, so that a path that cannot be written fails at once. */
  #spare: PendingFile | undefined;
  /** Whether the file that is at `path` is ours to replace. */
  mayReplace: boolean;

  constructor(
    private readonly path: string,
    private readonly dialect: Dialect,
    private readonly root: Group,
    private readonly settings: WriterSettings,
  ) {
    this.mayReplace = settings.overwrite;
  }

  get main(): Segment {
    return this.#segments[0];
  }

  get placements(): Iterable<Placement> {
    return this.#placements.values();
  }

  /** Whether every variable is in the main segment, and nothing else is. */
  get isWhole(): boolean {
    const { variables } = this.root;
    const isThere = (variable: Variable) => this.#placements.has(variable);
    return this.#segments.length === 1 && variables.length === this.#placements.size && variables.every(isThere);
  }

  startNew(): void {
    this.#spare = this.#newFile();
  }

  /** Starts from a file that holds every variable, with `records` records. */
  startFrom(segment: Segment, records: number): void {
    this.#segments = [segment];
    this.#placements = this.#placeIn(segment, this.root.variables);
    for (const placement of this.placements) placement.adopt(records);
  }

  setFill(variable: Variable, fills: boolean): void {
    this.#fills.set(variable, fills);
  }

  find(variable: Variable): Placement | undefined {
    return this.#placements.get(variable);
  }

  /** The header for a whole arrangement. */
  header(): Uint8Array {
    return encodeHeader(this.dialect, this.root, (variable) => (this.find(variable) as Placement).slab);
  }

  /** Makes room for this many records everywhere. */
  reserve(records: number): void {
    for (const segment of this.#segments) segment.reserve(segment.endOf(records));
  }

  /** Gives a place to the variables that have none. */
  placeNew(records: number, mayMove: boolean): void {
    const written = [...this.#placements].reduce(
      (bytes, [{ dtype }, { fill }]) => bytes + fill.defined.size * elementSize(dtype),
      0,
    );
    if (mayMove && (written <= CHEAP_TO_MOVE_BYTES || this.#segments.length >= MAX_SEGMENTS)) {
      this.assemble(records);
      return;
    }
    const added = this.root.variables.filter((variable) => !this.#placements.has(variable));
    const segment = this.#newSegment(added, 0, records);
    for (const [variable, placement] of this.#placeIn(segment, added)) this.#placements.set(variable, placement);
  }

  /** Moves everything into one new file. The one that has the name, if any, is left open for its locks. */
  assemble(records: number): void {
    const { variables } = this.root;
    const start = encodeHeader(this.dialect, this.root, unplacedSlab).length + (this.settings.headerPadding ?? 0);
    checkLayoutFits(this.dialect, planLayout(variables, start));
    const segment = this.#newSegment(variables, start, records);
    const placements = this.#placeIn(segment, variables);
    for (const [variable, placement] of placements) {
      const old = this.find(variable);
      if (old) placement.copyFrom(old);
    }
    for (const old of this.#segments) if (old !== segment && old.pending) old.close();
    this.#segments = [segment];
    this.#placements = placements;
  }

  close(): void {
    this.#spare?.discard();
    for (const segment of this.#segments) segment.close();
  }

  #newFile(): PendingFile {
    return new PendingFile(this.path, this.mayReplace);
  }

  #newSegment(variables: readonly Variable[], start: number, records: number): Segment {
    const file = this.#spare ?? this.#newFile();
    this.#spare = undefined;
    const segment = new Segment(file.handle, planLayout(variables, start), file);
    this.#segments.push(segment);
    segment.reserve(segment.endOf(records));
    return segment;
  }

  #placeIn(segment: Segment, variables: readonly Variable[]): Map<Variable, Placement> {
    const place = (variable: Variable, id: number) =>
      new Placement(variable, segment, segment.layout.slabs[id], this.#fills.get(variable) ?? this.settings.fill);
    return new Map(variables.map((variable, id) => [variable, place(variable, id)]));
  }
}
