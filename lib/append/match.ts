// Pairs the record variables of an input with those of the archive, and refuses an input that does not fit.
import { isDeepStrictEqual } from 'node:util';
import { coordinateBoundedBy } from '../cf/axes.js';
import { interpreterOf } from '../cf/conventions/stored-files.js';
import { checkJoinable, type Form, type JoinAxis, MemberView, mismatch, needsRebasing } from '../compose/join/form.js';
import { checkNotRagged } from '../compose/join/time-rules.js';
import { advice, NetcdfError } from '../errors.js';
import type { NetcdfFile } from '../file/netcdf-file.js';
import { building } from '../formats/building.js';
import type { Dimension } from '../model/dimension.js';
import type { FileModel } from '../model/file-model.js';
import type { DataType } from '../model/types.js';
import type { Variable } from '../model/variable.js';
import { pause, type Steps } from '../steps.js';
import { areSameUnits } from '../units/unit.js';
import { type Encoding, encodingOf } from './encoding.js';
import { GridCheck } from './grid-check.js';
import type { AppendFilesOptions } from './options.js';
import type { Records } from './record-axis.js';
import { type Timeline, timelineOf } from './timeline.js';

/** A record variable of the archive, and its counterpart in an input. */
export interface Match {
  readonly target: Variable;
  readonly source: Variable;
  /** Which of the target's dimensions counts the records. */
  readonly dim: number;
  /** Whether the source lacks that dimension, and has one value or field for all its records. */
  readonly isStacked: boolean;
  /** `stored` where equal stored values mean the same, and else the kind of value that has to be converted. */
  readonly route: 'stored' | 'numbers' | 'text';
  readonly from: Encoding;
  readonly to: Encoding;
}

/** An input that is open, and fits the archive. */
export interface Matched {
  readonly file: NetcdfFile;
  readonly length: number;
  readonly matches: readonly Match[];
  /** Its times, counted as the archive counts them. */
  readonly timeline: Timeline | undefined;
}

/** These say what a variable's numbers stand for. */
const LEGENDS = ['flag_values', 'flag_masks', 'flag_meanings'];

/** Holds inputs against one archive. */
export class Matcher {
  readonly #archive: Records;
  readonly #targets: readonly Variable[];
  readonly #grid: GridCheck;
  readonly #dropsExtra: boolean;

  private constructor(archive: Records, grid: GridCheck, dropsExtra: boolean) {
    this.#archive = archive;
    this.#targets = archive.file.variables.filter((variable) => archive.view.formOf(variable));
    this.#grid = grid;
    this.#dropsExtra = dropsExtra;
  }

  static *of(archive: Records, options: AppendFilesOptions): Steps<Matcher> {
    return new Matcher(archive, yield* GridCheck.of(archive, options), options.dropExtra ?? false);
  }

  /** Throws unless the file has the archive's record variables, units and grid. */
  *matching(file: NetcdfFile): Steps<Matched> {
    const { rules, timeline } = this.#archive;
    yield* building(file);
    const locate = (model: FileModel) => this.#stackingLikeArchive(rules.locate(model), model);
    const view = new MemberView(file, { ...rules, locate }, (text) => file.warn(text), yield* interpreterOf(file));
    checkNotRagged(file, view.axis.dimension?.name ?? rules.dimName);
    const matches: Match[] = [];
    for (const target of this.#targets) {
      matches.push(this.#match(target, view));
      yield* pause();
    }
    if (!this.#dropsExtra) this.#checkNoExtra(view, new Set(matches.map(({ source }) => source)));
    const derived = rules.derive && (yield* rules.derive(file));
    yield* this.#grid.checking(view, derived?.axes, matches);
    return { file, length: view.length, matches, timeline: timeline && timelineOf(view, derived?.time, timeline) };
  }

  /** In a file without the dimension, the archive shows what belongs to the record, wherever it has the variable. */
  #stackingLikeArchive(axis: JoinAxis, file: FileModel): JoinAxis {
    const { stacks, aliases } = axis;
    if (!stacks) return axis;
    const counterparts = new Set(
      this.#targets.map(({ fullName }) => aliases?.get(fullName) ?? file.findVariable(fullName)),
    );
    const isUnknown = ({ fullName, rank }: Variable) => rank > 0 && !this.#archive.file.findVariable(fullName);
    return { ...axis, stacks: (variable) => counterparts.has(variable) || (isUnknown(variable) && stacks(variable)) };
  }

  #match(target: Variable, view: MemberView): Match {
    const archive = this.#archive;
    const wanted = archive.view.formOf(target) as Form;
    const source = view.find(target.fullName);
    if (!source) {
      const reason = `it lacks "${target.fullName}", which every record of ${archive.file.location} has`;
      throw new NetcdfError('NOT_FOUND', reason);
    }
    const found = view.formOf(source) ?? view.repeatedFormOf(source);
    const isText = isTextType(target.type) && isTextType(source.type);
    const own: (Dimension | undefined)[] = [...source.dimensions];
    if (found?.isStacked) own.splice(wanted.dim, 0, undefined);
    const fits = (hasWidths: boolean) => this.#fits(target, own, view.axis.dimension, hasWidths && source);
    const isAlike = fits(false) && target.dtype === source.dtype;
    if (!found || !(fits(false) || (isText && fits(true)))) throw this.#layoutsDiffer(target, source, view);

    const type = isText || areAlike(target.type, source.type) ? target.type : source.type;
    const units = areSameUnits(wanted.units, found.units) ? wanted.units : found.units;
    checkJoinable(wanted, { ...found, layout: wanted.layout, type, units }, archive.rules);
    checkLegends(target, source);
    const isPackedAlike = !wanted.rules || !found.rules || wanted.packing === found.packing;
    const isStored = isAlike && isPackedAlike && !needsRebasing(wanted, found);
    return {
      target,
      source,
      dim: wanted.dim,
      isStacked: found.isStacked,
      route: isStored ? 'stored' : isText ? 'text' : 'numbers',
      from: encodingOf(view.interpret(source), found),
      to: encodingOf(archive.view.interpret(target), wanted),
    };
  }

  /**
   * Whether dimensions are those of the target. The names of those that only count characters or corners are free.
   * @param text - a source whose characters, and the target's, may have any width
   */
  #fits(
    target: Variable,
    given: readonly (Dimension | undefined)[],
    record: Dimension | undefined,
    text: Variable | false,
  ) {
    const wanted = text && target.dtype === 'char' ? target.dimensions.slice(0, -1) : target.dimensions;
    const own = text && text.dtype === 'char' ? given.slice(0, -1) : given;
    const hasFreeEnd = !text && (target.dtype === 'char' || coordinateBoundedBy(target) !== undefined);
    const isSame = (dimension: Dimension, dim: number) => {
      if (dimension === this.#archive.dimension) return own[dim] === undefined || own[dim] === record;
      const isFree = hasFreeEnd && dim === wanted.length - 1;
      return own[dim]?.length === dimension.length && (isFree || own[dim]?.name === dimension.name);
    };
    const records = wanted.filter((dimension) => dimension === this.#archive.dimension);
    return records.length === 1 && wanted.length === own.length && wanted.every(isSame);
  }

  #layoutsDiffer(target: Variable, source: Variable, view: MemberView): NetcdfError {
    const { file, dimension } = this.#archive;
    const layoutOf = ({ dimensions }: Variable, record: Dimension | undefined) =>
      `(${dimensions.map((each) => (each === record ? each.name : `${each.name}=${each.length}`)).join(', ')})`;
    if (target.dimensions.filter((each) => each === dimension).length > 1)
      return new NetcdfError('UNSUPPORTED', `it has "${dimension.name}" twice, so it cannot grow`, target.errorContext);
    return mismatch(
      `the grids of "${target.fullName}" differ`,
      [file.location, layoutOf(target, dimension)],
      [view.file.location, layoutOf(source, view.axis.dimension)],
    );
  }

  #checkNoExtra(view: MemberView, used: ReadonlySet<Variable>): void {
    const extra = view.file.variables.find((variable) => !used.has(variable) && view.formOf(variable));
    if (!extra) return;
    const { file } = this.#archive;
    const fact = file.findVariable(extra.fullName) ? 'has it without records' : 'lacks it';
    const reason = `its records have "${extra.fullName}", but ${file.location} ${fact}`;
    throw new NetcdfError('NOT_FOUND', `${reason}${advice('leave such variables out with {dropExtra}')}`);
  }
}

function isTextType(type: DataType): boolean {
  return type === 'char' || type === 'string';
}

/** The names of types do not matter, and a format without enums has their integers. */
function areAlike(target: DataType, source: DataType): boolean {
  if (typeof source === 'string') return typeof target === 'object' && target.kind === 'enum' && target.base === source;
  if (typeof target === 'string') return source.kind === 'enum' && source.base === target;
  return isDeepStrictEqual({ ...target, name: '' }, { ...source, name: '' });
}

function checkLegends(target: Variable, source: Variable): void {
  for (const name of LEGENDS) {
    const [a, b] = [target, source].map((variable) => {
      const attribute = variable.findAttribute(name);
      return attribute?.type === 'char' ? attribute.text?.trim().replace(/\s+/g, ' ') : attribute?.values.join(' ');
    });
    if (a === undefined || b === undefined || a === b) continue;
    const side = (variable: Variable, text: string) => [`${variable.errorContext.location}`, `"${text}"`] as const;
    throw mismatch(`the ${name} of "${target.fullName}" differ`, side(target, a), side(source, b));
  }
}
