import { addon, awaitTask, type NativeFormula, type NativeInput, type NativeProgram } from '../../addon.js';
import { ComputedArray } from '../../array/computed/computed-array.js';
import { elementSize, type TypedStorage } from '../../array/dtype.js';
import type { MultiArray } from '../../array/index.js';
import type { Tile } from '../../array/indexing/boxes.js';
import { type Selection, selectionShape } from '../../array/indexing/selection.js';
import { sizeOf } from '../../array/indexing/shape.js';
import { allocate, typedDType } from '../../array/storage.js';
import type { ReadRequest } from '../../array/transfer.js';
import type { ErrorContext } from '../../errors.js';
import type { Spanning } from '../../labelled/masked-array.js';
import { forEachTogether, type Steps, step } from '../../steps.js';
import { fillByBoxes, type Take, withScratch } from './boxes.js';
import { apply, formulas, type Term } from './formula.js';
import { compile } from './program.js';
import { Source } from './source.js';

/** The most elements that are worked out in one job, and the most that its inputs take in memory. */
const BLOCK = { length: 2 ** 21, bytes: 48 * 2 ** 20 };
/** A part of a term that has this many times fewer elements, as cos(lat) has, is worked out by itself. */
const LEAST_SAVING = 4;
/** Another pass takes a whole tile of each source, which with more would not stay in the cache. */
const MAX_TILED_SOURCES = 8;
/** A task of the addon can be tied to no more. */
const MAX_PLACED_FILES = 2;

/**
 * The values of a term, worked out as they are read.
 * @param dimensions - a name for each length of the shape; the term's own are among them
 */
export function formulaArray(
  term: Term,
  dimensions: readonly string[],
  shape: readonly number[],
  dtype: 'float32' | 'float64',
): MultiArray {
  return new FormulaArray(dtype === 'float32' ? apply('single', term) : term, dimensions, shape, dtype);
}

/** What `formulaArray` gives. */
export class FormulaArray extends ComputedArray {
  declare readonly dtype: 'float32' | 'float64';
  readonly #term: Term;
  readonly #names: readonly string[];
  #compiled?: { readonly sources: readonly Source[]; readonly program: NativeProgram };

  constructor(term: Term, names: readonly string[], shape: readonly number[], dtype: 'float32' | 'float64') {
    super({ dtype, shape, fill: (request) => this.#fill(request) });
    this.#term = term;
    this.#names = names;
    formulas.set(this, { term, dimensions: names });
  }

  override get errorContext(): ErrorContext {
    return { location: this.#plan.sources.map(({ array }) => array.errorContext.location).find(Boolean) };
  }

  override tilesOf(selection: Selection): Tile[] | undefined {
    for (const { array, isFull } of this.#plan.sources) {
      const tiles = isFull ? array.tilesOf(selection) : undefined;
      if (tiles) return tiles;
    }
    return undefined;
  }

  /** A selection as one job, if all that is large lies in files that the addon can read. */
  *inNativeForm(selection: Selection): Steps<NativeFormula | undefined> {
    const placed = this.#placed(selection);
    const others = this.#plan.sources.filter((_, n) => !placed[n]);
    const bytes = others.reduce((sum, source) => sum + source.sizeIn(selection) * elementSize(source.type), 0);
    const isWorthwhile = others.length < placed.length && placed.length <= MAX_TILED_SOURCES && bytes <= BLOCK.bytes;
    return isWorthwhile ? yield* this.#job(selection, placed, allocate) : undefined;
  }

  /** Closing a file aborts its jobs, and asking it again gives that as the reason. */
  checkOpen(selection: Selection): void {
    for (const { array } of this.#plan.sources) array.placedValues(selection);
  }

  /** Most arrays of a chain are merged into the next, and never need one. */
  get #plan() {
    if (this.#compiled) return this.#compiled;
    const { inputs, program } = compile(this.#term, (part) => this.#apart(part));
    this.#compiled = { sources: inputs.map((input) => new Source(input, this.#names, this.shape)), program };
    return this.#compiled;
  }

  #apart(part: Term): Spanning | undefined {
    const dimensions = this.#names.filter((name) => part.dimensions.includes(name));
    const shape = dimensions.map((name) => this.shape[this.#names.indexOf(name)]);
    if (this.size === 0 || sizeOf(shape) * LEAST_SAVING > this.size) return undefined;
    return { dimensions, values: new FormulaArray(part, dimensions, shape, 'float64') };
  }

  #fill(request: ReadRequest): Steps {
    const bytes = this.#plan.sources.reduce((sum, { type, isFull }) => sum + (isFull ? elementSize(type) : 1), 0);
    return fillByBoxes(request, {
      dtype: this.dtype,
      limit: Math.min(BLOCK.length, Math.ceil(BLOCK.bytes / bytes)),
      tiles: this.tilesOf(request.selection),
      fill: (selection, into) => withScratch((take) => this.#evaluate(selection, into, take)),
    });
  }

  /** For each source its place in a file, if the addon is to read it from there. */
  #placed(selection: Selection): (NativeInput | undefined)[] {
    const files = new Set<unknown>();
    return this.#plan.sources.map((source) => {
      const input = source.placedIn(selection);
      if (!input || ArrayBuffer.isView(input.from.data)) return input;
      if (files.size < MAX_PLACED_FILES) files.add(input.from.data);
      return files.has(input.from.data) ? input : undefined;
    });
  }

  /** Reads the sources that are not placed. */
  *#job(selection: Selection, placed: (NativeInput | undefined)[], take: Take): Steps<NativeFormula> {
    const { sources, program } = this.#plan;
    const inputs = [...placed] as NativeInput[];
    yield* forEachTogether(
      [...sources.keys()].filter((n) => !placed[n]),
      (n) => sources[n].read(selection, take(sources[n].type, sources[n].sizeIn(selection))),
      (input, n) => (inputs[n] = input),
    );
    return { shape: selectionShape(selection), inputs, program };
  }

  *#evaluate(selection: Selection, into: TypedStorage, take: Take): Steps {
    const formula = yield* this.#job(selection, this.#placed(selection), take);
    try {
      yield* step(
        () => addon().evaluateSync(formula, typedDType(into), into),
        (signal) => awaitTask(addon().evaluate(formula, typedDType(into), into), signal),
      );
    } catch (error) {
      this.checkOpen(selection);
      throw error;
    }
  }
}
