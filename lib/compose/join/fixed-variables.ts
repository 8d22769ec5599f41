import { followsFromMapping, valueDimensions } from '../../cf/axes.js';
import { inContext, NetcdfError } from '../../errors.js';
import type { Dimension } from '../../model/dimension.js';
import type { Variable } from '../../model/variable.js';
import { pause, type Steps } from '../../steps.js';
import { type JoinRules, type MemberView, mismatch } from './form.js';
import { gridOf, holdsLabels, isTemporal, roleOf } from './grid.js';
import { differenceOf, isComparable, type Sample, sampleOf } from './samples.js';
import type { Scope } from './scope.js';

/**
 * What a difference in a variable means. `grid` is an error, and so is a file that lacks the variable. `constant` is an
 * error. `label` is an error if its values tell the places of their dimension apart. `other` is a warning.
 */
type Kind = 'grid' | 'constant' | 'label' | 'other';

/** A field with more values than this is not compared, unless it is part of the grid. */
const MAX_OTHER_VALUES = 2 ** 14;
/** What keeps one variable from being read, and the file usable. */
const UNREADABLE = new Set(['UNSUPPORTED', 'CORRUPT', 'TRUNCATED']);

/** The variables of a join that do not run along it. It shows one file's values, so the others' must be the same. */
export class FixedVariables {
  /** `undefined` for one that is not compared. */
  readonly #kinds = new Map<string, Kind | undefined>();
  readonly #first = new Map<string, Sample>();
  readonly #reported = new Set<string>();
  /** What is to be said of single values that differ, unless another member turns out to have one for each step. */
  readonly #postponed = new Map<string, () => void>();

  constructor(
    private readonly scope: Pick<Scope, 'options' | 'warn'>,
    private readonly rules: JoinRules,
  ) {}

  /**
   * Reads what is compared of a member.
   * @param axes - coordinates that the file does not list
   */
  *sample(view: MemberView, axes: readonly Variable[] = []): Steps<Map<string, Sample>> {
    const fixed = [...view.file.variables, ...axes].filter((variable) => !view.formOf(variable));
    if (fixed.some(({ fullName }) => !this.#kinds.has(fullName))) this.#classify(view, fixed);
    const samples = new Map<string, Sample>();
    for (const variable of fixed) {
      const { fullName } = variable;
      const kind = this.#kinds.get(fullName);
      if (!kind || this.#reported.has(fullName)) continue;
      yield* pause();
      try {
        samples.set(fullName, yield* sampleOf(variable, view.file.location));
      } catch (error) {
        if (kind !== 'other' || !(error instanceof NetcdfError && UNREADABLE.has(error.code))) throw error;
      }
    }
    return samples;
  }

  /** Throws or warns where a member's samples differ from the first that were given. */
  compare(samples: ReadonlyMap<string, Sample>, location: string): void {
    for (const [name, first] of this.#first) {
      const sample = samples.get(name);
      if (sample) this.#compareOne(name, first, sample);
      else if (this.#kinds.get(name) === 'grid')
        throw mismatch('the grids differ', [first.location, `there is "${name}"`], [location, 'none']);
    }
    for (const [name, sample] of samples) if (!this.#first.has(name)) this.#first.set(name, sample);
  }

  /** Throws or warns for single values that differ, and are not joined after all. */
  settle(isJoined: (name: string) => boolean): void {
    const due = [...this.#postponed].filter(([name]) => !isJoined(name));
    this.#postponed.clear();
    for (const [, report] of due) report();
  }

  #compareOne(name: string, first: Sample, sample: Sample): void {
    const tolerance = this.scope.options.gridTolerance;
    const kind = this.#kinds.get(name);
    const what = first.isExact && !first.isAxis && first.values.length > 0 ? 'the labels differ' : 'the grids differ';
    const error = differenceOf(name, first, sample, { what, tolerance });
    if (!error || this.#reported.has(name)) return;
    const report = () => {
      if (kind === 'grid' || kind === 'constant' || (kind === 'label' && areDistinct(first))) throw error;
      this.#reported.add(name);
      const how = { what: "it is not joined, and shows one file's values", tolerance };
      this.scope.warn(inContext(differenceOf(name, first, sample, how), { variable: name }).message);
    };
    if (first.shape.length > 0) report();
    else if (!this.#postponed.has(name)) this.#postponed.set(name, report);
  }

  #classify(view: MemberView, fixed: readonly Variable[]): void {
    const grid = gridOf(view.file);
    if (this.rules.hasFixedTimes) for (const time of fixed.filter(isTemporal)) grid.add(time);
    const unnamed = unnamedDimensions(view, grid);
    for (const variable of fixed.filter(({ fullName }) => !this.#kinds.has(fullName))) {
      const isUsed = !this.rules.replaced?.has(variable.fullName);
      this.#kinds.set(variable.fullName, isUsed ? kindOf(variable, grid, unnamed) : undefined);
    }
  }
}

function kindOf(variable: Variable, grid: ReadonlySet<Variable>, unnamed: ReadonlySet<Dimension>): Kind | undefined {
  const dimensions = valueDimensions(variable);
  // Its axes and its mapping are compared instead.
  if (followsFromMapping(variable)) return undefined;
  if (grid.has(variable) || (variable.isCoordinateVariable && !isTemporal(variable)))
    return dimensions.length > 0 ? 'grid' : 'constant';
  if (!isComparable(variable)) return undefined;
  if (roleOf(variable) === 'timeseries_id') return 'constant';
  if (dimensions.length === 1 && unnamed.has(dimensions[0]) && holdsLabels(variable)) return 'label';
  return dimensions.length <= 1 || variable.size <= MAX_OTHER_VALUES || isTemporal(variable) ? 'other' : undefined;
}

/** The dimensions of joined variables whose places neither a coordinate variable nor a `cf_role` names. */
function unnamedDimensions(view: MemberView, grid: ReadonlySet<Variable>): Set<Dimension> {
  const used = new Set(view.file.variables.flatMap((variable) => (view.formOf(variable) ? variable.dimensions : [])));
  for (const variable of grid) if (roleOf(variable) !== '') used.delete(variable.dimensions[0]);
  // A coordinate of 0, 1, 2 and so on is alike in all files, whatever their stations are, so it does not count.
  for (const variable of grid)
    if (variable.isCoordinateVariable && !holdsLabels(variable)) used.delete(variable.dimensions[0]);
  return used;
}

function areDistinct({ values }: Sample): boolean {
  return values.length > 1 && new Set<unknown>(values).size === values.length;
}
