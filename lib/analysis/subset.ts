import type { DatasetVariable } from '../cf/dataset-variable.js';
import { invalidArgument, NetcdfError } from '../errors.js';
import { type Location, withoutSecrets } from '../io/location.js';
import { labelledArrayOf } from '../labelled/from-variable.js';
import { type IndexSelector, LabelledArray, type Statistic, type SubsetParts } from '../labelled/labelled-array.js';
import { checkOptions } from '../options.js';
import { atOnce, run, runSync, type Steps } from '../steps.js';
import { type JoinSubsetsOptions, joinParts } from './combine/join.js';
import { sideBySide } from './combine/side-by-side.js';
import { variableCutLike } from './expr/cut-alike.js';
import { exprParts, whereParts } from './expr/expr.js';
import { heldThroughTime } from './expr/invariant.js';
import { mapParts } from './expr/map.js';
import type { ExprOperands, ExprOption, MapFunction, MapOptions, WhereOption } from './expr/options.js';
import {
  parseReduction,
  parseStatistic,
  parseWeights,
  REDUCE_OPTIONS,
  type ReduceOptions,
  type WeightOption,
} from './reduce/options.js';
import { reduceParts } from './reduce/reduce.js';
import { isGridText, type RegridMethod, type RegularGridOption } from './regrid/options.js';
import { regridParts } from './regrid/regrid.js';
import { anomalyParts } from './time/anomaly.js';
import { selectionOfAllYears } from './time/base-selection.js';
import { type AnomalyOptions, anomalyOf, type RollingOptions } from './time/options.js';
import { rollingParts } from './time/rolling.js';
import { unitsParts } from './units/convert.js';

/** What the awaited form of a step takes beside the options of the blocking one. */
export interface AwaitedOptions {
  readonly signal?: AbortSignal;
}

/** How a subset is regridded. */
export interface RegridOptions {
  /** `'bilinear'` by default. */
  readonly method?: RegridMethod;
}

/** @internal What a subset can ask of the selection that it began with. */
export interface Lineage {
  /** The same selection and steps on all the years of the dataset; nothing if no years were cut off. */
  ofAllYears(): Steps<Subset | undefined>;
  /** Has a dataset open while some work uses its grid. */
  withGrid?<T>(location: Location, use: (grid: LabelledArray) => Steps<T>): Steps<T>;
}

/** Describes a step on a subset, and on any others that it reads. */
type Step = (subset: Subset, others: readonly unknown[]) => Steps<SubsetParts>;

/**
 * A lazy view of a variable, or of part of one, that knows its dimensions and carries its coordinates. Each step of
 * analysis gives another. It reads only coordinates, and the values are worked out block by block as they are read.
 * Where a step may read coordinates, it has an `Async` form, which a source that can only be awaited needs.
 */
export class Subset extends LabelledArray {
  #lineage: Lineage | undefined;

  /** @internal */
  constructor(parts: SubsetParts, lineage?: Lineage) {
    super(parts);
    this.#lineage = lineage;
  }

  /** Selects by index, for each named dimension. No dimension is dropped. */
  override isel(selectors: Readonly<Record<string, IndexSelector>>): this {
    const result = super.isel(selectors);
    const before = this;
    return this.#followedBy(result, function* () {
      const earlier = yield* Subset.#ofAllYears(before);
      const { isel = selectors } = selectionOfAllYears({ isel: selectors }, [before]) ?? {};
      return earlier === before && isel === selectors ? undefined : earlier.isel(isel);
    });
  }

  /** Drops the dimensions of length 1; their coordinates become scalars. */
  override squeeze(): this {
    const lineage = this.#lineage;
    return this.#followedBy(super.squeeze(), function* () {
      return lineage && (yield* lineage.ofAllYears())?.squeeze();
    });
  }

  /**
   * A new variable, as in `'ws=hypot(u10,v10)'`. The expression may name this subset, its coordinates, the operands,
   * and any other variable of its dataset, which is then selected as this one was.
   */
  expr(expression: ExprOption, operands?: ExprOperands): Subset {
    return runSync(this.#afterNaming(operands, (subset, named) => exprParts(subset, expression, named)));
  }

  /** `expr`, leaving the event loop free. */
  async exprAsync(expression: ExprOption, operands?: ExprOperands, options?: AwaitedOptions): Promise<Subset> {
    return awaited(
      this.#afterNaming(operands, (subset, named) => exprParts(subset, expression, named)),
      options,
    );
  }

  /** Missing wherever a condition, such as `'qc==1'`, is false. It names what `expr` does. */
  where(condition: WhereOption, operands?: ExprOperands): Subset {
    return runSync(this.#afterNaming(operands, (subset, named) => whereParts(subset, condition, named)));
  }

  /** `where`, leaving the event loop free. */
  async whereAsync(condition: WhereOption, operands?: ExprOperands, options?: AwaitedOptions): Promise<Subset> {
    return awaited(
      this.#afterNaming(operands, (subset, named) => whereParts(subset, condition, named)),
      options,
    );
  }

  /** What a function makes of each block of the values. */
  map(work: MapFunction, options?: MapOptions): Subset {
    return runSync(this.#after((subset) => atOnce(() => mapParts(subset, work, options))));
  }

  /** The values in other units, spelt as UDUNITS spells them: `'degC'`, `'hPa'`, `'mm/day'`. */
  units(units: string): Subset {
    return runSync(this.#after((subset) => atOnce(() => unitsParts(subset, units))));
  }

  /**
   * The values on another grid.
   * @param grid - a regular one, as in `'1x1'`; the location of a file that has one; or a subset that lies on it
   */
  regrid(grid: RegularGridOption | Location | Subset, options: RegridOptions = {}): Subset {
    return runSync(this.#regrid(grid, options));
  }

  /** `regrid`, leaving the event loop free. */
  async regridAsync(
    grid: RegularGridOption | Location | Subset,
    { signal, ...options }: RegridOptions & AwaitedOptions = {},
  ): Promise<Subset> {
    return run(this.#regrid(grid, options), signal);
  }

  /**
   * Each value less the mean of its month, day, season or hour, as in `'month:1991..2020'`. The base years need not be
   * among those that are selected.
   */
  anomaly(anomaly: string | AnomalyOptions): Subset {
    return runSync(this.#anomaly(anomaly));
  }

  /** `anomaly`, leaving the event loop free. */
  async anomalyAsync(anomaly: string | AnomalyOptions, options?: AwaitedOptions): Promise<Subset> {
    return awaited(this.#anomaly(anomaly), options);
  }

  /** A statistic of a centred window, as in `'mean:time=31'`. It is missing where the window is not full. */
  rolling(rolling: string | RollingOptions): Subset {
    return runSync(this.#after((subset) => rollingParts(subset, rolling)));
  }

  /** `rolling`, leaving the event loop free. */
  async rollingAsync(rolling: string | RollingOptions, options?: AwaitedOptions): Promise<Subset> {
    return awaited(
      this.#after((subset) => rollingParts(subset, rolling)),
      options,
    );
  }

  /** A statistic of the values that are not missing, such as `'mean'`, or with its dimensions `'p90:time'`. */
  reduce(statistic: Statistic | `${Statistic}:${string}`, options: ReduceOptions = {}): Subset {
    return runSync(this.#reduce(statistic, options));
  }

  /** `reduce`, leaving the event loop free. */
  async reduceAsync(
    statistic: Statistic | `${Statistic}:${string}`,
    { signal, ...options }: ReduceOptions & AwaitedOptions = {},
  ): Promise<Subset> {
    return run(this.#reduce(statistic, options), signal);
  }

  /** This subset and others, in their order along a new first dimension. Their coordinates and units must agree. */
  join(dimension: string, others: Subset | readonly Subset[], options: JoinSubsetsOptions = {}): Subset {
    return runSync(this.#join(dimension, others, options));
  }

  /** `join`, leaving the event loop free. */
  async joinAsync(
    dimension: string,
    others: Subset | readonly Subset[],
    { signal, ...options }: JoinSubsetsOptions & AwaitedOptions = {},
  ): Promise<Subset> {
    return run(this.#join(dimension, others, options), signal);
  }

  /** This subset and others side by side, for `extract`, `plot` or `recordBatches`. Their coordinates must agree. */
  merge(others: Subset | readonly Subset[]): Subset[] {
    return runSync(Subset.#merged([this, others].flat()));
  }

  /** `merge`, leaving the event loop free. */
  async mergeAsync(others: Subset | readonly Subset[], options?: AwaitedOptions): Promise<Subset[]> {
    return awaited(Subset.#merged([this, others].flat()), options);
  }

  #regrid(given: RegularGridOption | Location | Subset, options: RegridOptions): Steps<Subset> {
    checkOptions(options, ['method']);
    const isFile = given instanceof URL || (typeof given === 'string' && !isGridText(given));
    const { withGrid } = this.#lineage ?? {};
    return this.#after((subset) =>
      isFile && withGrid
        ? withGrid(given, (grid) => regridParts(subset, { ...options, grid, words: withoutSecrets(given) }))
        : regridParts(subset, { ...options, grid: given as RegularGridOption | Subset }),
    );
  }

  #anomaly(anomaly: string | AnomalyOptions): Steps<Subset> {
    const { years } = anomalyOf(anomaly);
    return this.#after(function* (subset) {
      return yield* anomalyParts(subset, anomaly, years ? yield* Subset.#ofAllYears(subset) : subset);
    });
  }

  #reduce(text: string, given: ReduceOptions): Steps<Subset> {
    const { statistic, options, weights } = reductionOf(text, given);
    return this.#after(function* (subset, others) {
      const found = yield* weightsFor(subset, others as WeightOption[]);
      return yield* reduceParts(subset, statistic, found.length > 0 ? { ...options, weights: found } : options);
    }, weights);
  }

  #join(dimension: string, others: Subset | readonly Subset[], options: JoinSubsetsOptions): Steps<Subset> {
    return this.#after((first, rest) => joinParts([first, ...(rest as Subset[])], dimension, options), [others].flat());
  }

  #afterNaming(
    operands: ExprOperands | undefined,
    step: (subset: Subset, operands?: ExprOperands) => Steps<SubsetParts>,
  ) {
    const names = Object.keys(operands ?? {});
    return this.#after(
      (subset, others) => {
        const named = Object.fromEntries(names.map((name, n) => [name, others[n] as ExprOperands[string]]));
        return step(subset, subset === this ? operands : named);
      },
      Object.values(operands ?? {}),
    );
  }

  /** Takes a step, and remembers it, so that a later anomaly can have it taken on its base years too. */
  *#after(step: Step, others: readonly unknown[] = []): Steps<Subset> {
    const before = this;
    return this.#followedBy(new Subset(yield* step(this, others)), function* () {
      const earlier = yield* Subset.#ofAllYears(before);
      if (earlier === before) return undefined;
      const remade: unknown[] = [];
      for (const other of others) remade.push(other instanceof Subset ? yield* Subset.#ofAllYears(other) : other);
      return new Subset(yield* step(earlier, remade));
    });
  }

  #followedBy<T extends Subset>(result: T, ofAllYears: Lineage['ofAllYears']): T {
    if (result !== (this as Subset)) result.#lineage = { ...this.#lineage, ofAllYears };
    return result;
  }

  static *#merged(subsets: readonly Subset[]): Steps<Subset[]> {
    if (!subsets.every((subset) => subset instanceof Subset))
      throw invalidArgument('what is merged', 'a subset or a list of them', subsets.slice(1));
    const merged = yield* sideBySide(subsets);
    for (const [n, subset] of merged.entries()) subset.#lineage = subsets[n].#lineage;
    return merged;
  }

  static *#ofAllYears(subset: Subset): Steps<Subset> {
    return (subset.#lineage && (yield* subset.#lineage.ofAllYears())) ?? subset;
  }
}

/** All of a variable. Nothing is read. */
export function subsetOf(variable: DatasetVariable): Subset {
  return new Subset(labelledArrayOf(variable).parts);
}

function awaited<T>(work: Steps<T>, options: AwaitedOptions = {}): Promise<T> {
  checkOptions(options, ['signal']);
  return run(work, options.signal);
}

/** The dimensions may follow the statistic, as they do in the flag. */
function reductionOf(text: string, given: ReduceOptions) {
  checkOptions(given, REDUCE_OPTIONS);
  const { statistic, over } =
    typeof text === 'string' ? parseReduction(text) : { statistic: parseStatistic(text), over: undefined };
  if (over && given.over !== undefined)
    throw invalidArgument('over', 'left out if the statistic names dimensions', given.over);
  const { weights, ...options } = over ? { ...given, over } : given;
  return { statistic, options, weights: parseWeights(weights) };
}

/** Puts a variable of the subset's dataset, selected as that was, in the place of its name. */
function* weightsFor(subset: Subset, weights: readonly WeightOption[]): Steps<WeightOption[]> {
  const found: WeightOption[] = [];
  for (const weight of weights) {
    const isName = typeof weight === 'string' && weight !== 'area' && weight !== 'time';
    const variable = isName ? yield* variableCutLike(subset, weight) : weight;
    if (!variable)
      throw new NetcdfError('NOT_FOUND', `there is no variable "${weight}" to weigh by`, subset.errorContext);
    found.push(typeof variable === 'string' ? variable : heldThroughTime(variable, 'mask', [subset]));
  }
  return found;
}
