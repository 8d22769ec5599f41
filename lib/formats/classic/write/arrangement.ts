import { elementSize } from '../../../array/dtype.js';
import { PendingFile } from '../../../io/output/pending-file.js';
import type { Group } from '../../../model/group.js';
import { SharedWork } from '../../../model/shared-work.js';
import type { Variable } from '../../../model/variable.js';
import type { Steps } from '../../../steps.js';
import type { WriterSettings } from '../../provider-writer.js';
import type { Dialect } from '../dialect.js';
import { encodingHeader, lengthBeforeVariables, lengthOfVariables, variableRuns } from './encode-header.js';
import { LateVariables } from './late-variables.js';
import { Placement } from './placement.js';
import { checkLayoutFits, planLayout, unplacedSlab } from './plan.js';
import { Segment } from './segment.js';

/** Up to this much data is simply moved when a variable is added. */
const CHEAP_TO_MOVE_BYTES = 2 ** 20;
/** How many variables may be moved in all to make room for small ones. */
const FREE_MOVES = 256;
/** Moving a variable takes as long as writing this much, however small it is. */
const MOVE_COST_BYTES = 2 ** 15;

/**
 * Where each variable's data is. The format wants one layout for all, so adding a variable moves every other. To move
 * each only once, variables that are added late wait in a temporary file until the file is completed.
 */
export class Arrangement {
  /** The segment with room for the header. */
  #main: Segment | undefined;
  #late: LateVariables | undefined;
  #placements = new Map<Variable, Placement>();
  readonly #moving = new SharedWork();
  #freeMoves = FREE_MOVES;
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
    return this.#main as Segment;
  }

  get placements(): Iterable<Placement> {
    return this.#placements.values();
  }

  /** Whether every variable is in the main segment, and nothing else is. */
  get isWhole(): boolean {
    const { variables } = this.root;
    const isThere = (variable: Variable) => this.#placements.has(variable);
    return !!this.#main && !this.#late && variables.length === this.#placements.size && variables.every(isThere);
  }

  startNew(): void {
    this.#spare = this.#newFile();
  }

  /** Starts from a file that holds every variable, with `records` records. */
  startFrom(segment: Segment, records: number): void {
    this.#main = segment;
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
  encodingHeader(): Steps<Uint8Array> {
    return encodingHeader(this.dialect, this.root, (variable) => (this.find(variable) as Placement).slab);
  }

  /** Whether a place is still its variable's, and is not being moved. */
  isCurrent(placement: Placement): boolean {
    return !this.#moving.isUnderWay && this.find(placement.variable) === placement;
  }

  /** Makes room for this many records in the main segment. */
  reserve(records: number): void {
    this.#main?.reserve(this.#main.endOf(records));
  }

  /** Whether to move everything for a new variable, whose values then need writing only once. */
  isWorthAssembling(added: Variable): boolean {
    if (!this.#main) return true;
    const moves = this.#placements.size;
    const bytes = unplacedSlab(added).bytes * Math.max(1, added.isUnlimited ? added.shape[0] : 1);
    if (moves > this.#freeMoves && moves * MOVE_COST_BYTES > bytes) return false;
    this.#freeMoves -= moves;
    let written = 0;
    for (const [{ dtype }, { fill }] of this.#placements) written += fill.defined.size * elementSize(dtype);
    return written <= CHEAP_TO_MOVE_BYTES;
  }

  /** A variable's place, with room for this many records if it is a late one. One that has no place becomes late. */
  *placing(variable: Variable, records: number): Steps<Placement> {
    for (;;) {
      if (this.#moving.isUnderWay) yield* this.#moving.finishing();
      const placement = this.find(variable);
      if (placement && (this.#late?.makeRoom(placement.segment, records) ?? true)) return placement;
      this.#moving.start(this.#moveToLate(variable, records));
    }
  }

  /** Moves everything into one new file. The one that has the name, if any, is left open for its locks. */
  *assembling(records: number): Steps {
    yield* this.#moving.finishing();
    this.#moving.start(this.#moveAll(records));
    yield* this.#moving.finishing();
  }

  close(): void {
    this.#spare?.discard();
    this.#late?.close();
    this.#main?.close();
  }

  *#moveToLate(variable: Variable, records: number): Generator<void> {
    this.#late ??= new LateVariables(this.#newFile());
    const placement = this.#placement(variable, this.#late.segmentFor(variable, records), 0);
    const old = this.find(variable);
    old?.segment.finishWrites();
    if (old) yield* placement.copyFrom(old);
    this.#placements.set(variable, placement);
  }

  *#moveAll(records: number): Generator<void> {
    const { variables } = this.root;
    let start = lengthBeforeVariables(this.dialect, this.root) + (this.settings.headerPadding ?? 0);
    for (const some of variableRuns(variables)) {
      start += lengthOfVariables(this.dialect, some);
      yield;
    }
    const layout = planLayout(variables, start);
    checkLayoutFits(this.dialect, layout);
    const file = this.#spare ?? this.#newFile();
    // Until it is whole it stays the spare one, which `close` removes.
    this.#spare = file;
    const segment = new Segment(file.handle, layout, file);
    segment.reserve(segment.endOf(records));
    const placements = new Map<Variable, Placement>();
    for (const [id, variable] of variables.entries()) {
      const placement = this.#placement(variable, segment, id);
      placements.set(variable, placement);
      const old = this.find(variable);
      if (old) yield* placement.copyFrom(old);
      else yield;
    }
    this.#late?.close();
    if (this.#main?.pending) this.#main.close();
    this.#spare = this.#late = undefined;
    this.#main = segment;
    this.#placements = placements;
  }

  #newFile(): PendingFile {
    return new PendingFile(this.path, this.mayReplace);
  }

  #placeIn(segment: Segment, variables: readonly Variable[]): Map<Variable, Placement> {
    return new Map(variables.map((variable, id) => [variable, this.#placement(variable, segment, id)]));
  }

  #placement(variable: Variable, segment: Segment, id: number): Placement {
    return new Placement(variable, segment, segment.layout.slabs[id], this.#fills.get(variable) ?? this.settings.fill);
  }
}
