import { sectionOf } from '../array/read-steps.js';
import { axisTypeOf } from '../cf/axes.js';
import { FixedVariables } from '../compose/join/fixed-variables.js';
import type { MemberView } from '../compose/join/form.js';
import { isTemporal } from '../compose/join/grid.js';
import { differenceOf, type Sample, sampleOf } from '../compose/join/samples.js';
import { Variable } from '../model/variable.js';
import type { Steps } from '../steps.js';
import { arrayStore } from '../stores/array-store.js';
import type { Match } from './match.js';
import type { AppendFilesOptions } from './options.js';
import type { Records } from './record-axis.js';

/** Compares the coordinates, stations and other fixed variables of inputs with the archive's, as a join does. */
export class GridCheck {
  readonly #archive: Records;
  readonly #fixed: FixedVariables;
  readonly #tolerance: number | undefined;

  private constructor(archive: Records, options: AppendFilesOptions) {
    const { gridTolerance } = options;
    this.#archive = archive;
    this.#tolerance = gridTolerance;
    this.#fixed = new FixedVariables(
      { options: { gridTolerance }, warn: (text) => archive.file.warn(text) },
      archive.rules,
    );
  }

  static *of(archive: Records, options: AppendFilesOptions): Steps<GridCheck> {
    const check = new GridCheck(archive, options);
    check.#fixed.compare(yield* check.#fixed.sample(archive.view, archive.axes), archive.file.location);
    return check;
  }

  /** Throws for a grid that differs, and warns of other variables that do. */
  *checking(view: MemberView, axes: readonly Variable[] | undefined, matches: readonly Match[]): Steps {
    yield* this.#checkingInnerTimes(view, matches);
    this.#fixed.compare(yield* this.#fixed.sample(view, axes), view.file.location);
    this.#fixed.settle((name) => matches.some(({ target }) => target.fullName === name));
    for (const match of matches) yield* this.#checkingRepeatedGrid(match, view);
  }

  /** A join only warns of times that differ. Here they are a part of the grid, as the steps of a forecast are. */
  *#checkingInnerTimes(view: MemberView, matches: readonly Match[]): Steps {
    const { file, dimension } = this.#archive;
    const inner = new Set(matches.flatMap(({ target }) => target.dimensions));
    inner.delete(dimension);
    for (const own of file.variables) {
      const isInnerTime = own.isCoordinateVariable && inner.has(own.dimensions[0]) && isTemporal(own);
      const other = isInnerTime && view.find(own.fullName);
      if (other) this.#compare(own, yield* sampleOf(own, file.location), yield* sampleOf(other, view.file.location));
    }
  }

  /** WRF repeats a fixed grid in each record. One that moves, as a swath's does, is let pass. */
  *#checkingRepeatedGrid({ target, source, dim, isStacked }: Match, view: MemberView): Steps {
    const lengths = [this.#archive.view.length, view.length];
    const isPlace = target.rank > 2 && /^(lat|long)itude$/.test(axisTypeOf(target) ?? '');
    if (!isPlace || isStacked || lengths.includes(0) || Math.max(...lengths) < 2) return;
    const fixed: Sample[] = [];
    for (const variable of [target, source]) {
      const [first, last] = [
        yield* recordOf(variable, dim, 0),
        yield* recordOf(variable, dim, variable.shape[dim] - 1),
      ];
      if (differenceOf('', first, last, { what: '', tolerance: 0 })) return;
      fixed.push(first);
    }
    this.#compare(target, fixed[0], fixed[1]);
  }

  #compare({ fullName }: Variable, a: Sample, b: Sample): void {
    const error = differenceOf(fullName, a, b, { what: 'the grids differ', tolerance: this.#tolerance });
    if (error) throw error;
  }
}

function* recordOf(variable: Variable, dim: number, index: number): Steps<Sample> {
  const { name, type, attributes } = variable;
  const store = arrayStore(yield* sectionOf(variable.slice(dim, index), undefined));
  const record = new Variable({ name, type, attributes, dimensions: variable.dimensions.toSpliced(dim, 1), store });
  return yield* sampleOf(record, `${variable.errorContext.location}`);
}
