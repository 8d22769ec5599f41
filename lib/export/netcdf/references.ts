import { MultiArrayImpl } from '../../array/index.js';
import { coordinateVariableOf, resolveReference, valueDimensions } from '../../cf/axes.js';
import type { DatasetVariable } from '../../cf/dataset-variable.js';
import { describeValue, NetcdfError } from '../../errors.js';
import type { Attribute } from '../../model/attribute.js';
import type { Variable } from '../../model/variable.js';
import { pause, type Steps } from '../../steps.js';
import type { Output } from './arrays.js';
import { OutputArray } from './output-array.js';
import { type Clause, DIMENSION_ATTRIBUTES, type Rule, rulesFor } from './reference-rules.js';
import { cutGeometries, isStillConnected, meshFits } from './topology.js';

/** What a name in an attribute stands for: an array, a variable to bring along, a name to leave, or a loss. */
type Target = { array: OutputArray } | { variable: DatasetVariable } | { external: string } | { loss: string };

const ABSENT = 'is not in the input';
const UNFIT = 'does not fit the result';

/** The words of an attribute; a colon stays with the word before it. */
export function wordsIn(attribute: Attribute | undefined): string[] {
  const text = attribute?.type === 'string' ? attribute.values.join(' ') : attribute?.text;
  return text?.replace(/\s+:/g, ':').match(/[^\s:,]+:?/g) ?? [];
}

/** The arrays of an output. Each variable that their attributes name comes along, or the name goes with a warning. */
export class ArrayList {
  /** In the order in which they are written. */
  readonly arrays: OutputArray[] = [];
  readonly #byPath = new Map<string, OutputArray>();
  readonly #bySource = new Map<string, OutputArray>();
  readonly #followed = new Set<OutputArray>();

  constructor(private readonly output: Output) {}

  /** Reserves an array's name, and returns the array that has it. */
  register(array: OutputArray): OutputArray {
    const [path, source] = [array.path, array.source?.fullName];
    const earlier = this.#byPath.get(path);
    if (earlier?.source && array.source && earlier.source.fullName !== source) {
      const reason = `it would take the place of "${earlier.source.fullName}"; extract the variables that use them apart`;
      throw new NetcdfError('INVALID_RANGE', reason, array.source.errorContext);
    }
    if (earlier) return earlier;
    this.#byPath.set(path, array);
    // An expression has the source of its first operand, and does not stand for it.
    const isAnother = array.isComputed && array.name !== array.source?.name && array.dimensions.length > 0;
    if (source !== undefined && !isAnother && !this.#bySource.has(source)) this.#bySource.set(source, array);
    return array;
  }

  /** The array of that name in the root group. */
  find(name: string): OutputArray | undefined {
    return this.#byPath.get(`/${name}`);
  }

  /** Adds a registered array to the output, with all that it names: after those if `isLast`, or else before. */
  async follow(array: OutputArray, isLast = false): Promise<void> {
    if (this.#followed.has(array)) return;
    this.#followed.add(array);
    if (!isLast) this.arrays.push(array);
    for (const [name, rule] of rulesFor(array.attributes)) await this.#followAttribute(array, name, rule);
    await this.#bringCoordinateVariables(array);
    if (isLast) this.arrays.push(array);
  }

  /** Drops the attributes that name a dimension which the output lacks. */
  *checkingDimensionNames(): Steps {
    const names = new Set(this.arrays.flatMap(({ dimensions }) => dimensions.map(({ name }) => name)));
    for (const array of this.arrays) {
      for (const attribute of array.attributes.filter(({ name }) => DIMENSION_ATTRIBUTES.test(name))) {
        const lost = wordsIn(attribute).find((name) => !names.has(name));
        if (lost === undefined) continue;
        array.remove([attribute.name]);
        this.output.warn(
          array,
          `${attribute.name} is dropped, since the output has no dimension ${describeValue(lost)}`,
        );
      }
      yield* pause();
    }
  }

  async #followAttribute(array: OutputArray, name: string, rule: Rule): Promise<void> {
    const words = wordsIn(array.find(name));
    if (words.length === 0 || !namesVariables(array, name, words[0])) return;
    const kept: [Clause, Target[]][] = [];
    for (const clause of rule.clausesOf(words)) {
      const names = clause.names.map((place) => clause.words[place].replace(/:$/, ''));
      const targets: Target[] = [];
      for (const word of names) targets.push(await this.#targetOf(array, name, word));
      const lost = targets.findIndex((target) => 'loss' in target);
      if (lost < 0) kept.push([clause, targets]);
      else {
        const reason = `${describeValue(names[lost])} ${(targets[lost] as { loss: string }).loss}`;
        this.output.warn(
          array,
          rule.needsAll ? `${name} is dropped, since ${reason}` : `${reason}, and is dropped from ${name}`,
        );
        if (rule.needsAll) return array.remove([name, ...(rule.dependents ?? [])]);
      }
    }
    const texts = new Set<string>();
    for (const [clause, targets] of kept) texts.add(await this.#bring(array, clause, targets));
    const text = [...texts].join(' ');
    if (text === '') array.remove([name]);
    else if (text !== words.join(' ')) array.set(name, text);
  }

  /** Brings a clause's variables along, and gives its text with the names that they have in the output. */
  async #bring(user: OutputArray, { words, names }: Clause, targets: readonly Target[]): Promise<string> {
    const written = [...words];
    for (const [n, target] of targets.entries()) {
      const array = 'array' in target ? target.array : 'variable' in target && this.#companion(target.variable);
      if (!array) continue;
      await this.follow(array);
      written[names[n]] = array.nameFrom(user) + (words[names[n]].endsWith(':') ? ':' : '');
    }
    return written.join(' ');
  }

  /** It goes into the root group, where every variable finds it, unless its name is taken there. */
  #companion(variable: DatasetVariable): OutputArray {
    const known = this.#bySource.get(variable.fullName);
    if (known) return known;
    const array = this.output.cuts.apply(variable);
    if (this.find(array.name) && variable.group?.parent) array.group = variable.group;
    return this.register(array);
  }

  async #targetOf(user: OutputArray, attribute: string, word: string): Promise<Target> {
    const { cuts, dataset } = this.output;
    const found = user.source && resolveReference(user.source, word);
    const named = this.find(word);
    const isMade = named?.isComputed && (!named.source || !found);
    if (named && (isMade || !found)) return { array: named };
    if (!user.source || !found) return this.#absentTarget(user, attribute, word);
    const variable = dataset.present(found);
    const array = this.#bySource.get(variable.fullName);
    if (attribute === 'coordinates' && user.isComputed && !this.output.isRagged && !isInside(array ?? variable, user))
      return { loss: UNFIT };
    // The World Ocean Database gives depths a ragged dimension of their own, which means nothing without its counts.
    if (attribute === 'coordinates' && this.output.isRagged && !array?.isComputed && !this.#hasDimensionsOf(variable))
      return { loss: UNFIT };
    // A statistic of a coordinate or of a term can stand in for it, but one of flags or of areas cannot.
    if (array && /^(coordinates|formula_terms)$/.test(attribute)) return { array };
    if (attribute === 'grid_mapping' && !cuts.fits(variable) && isMapping(variable))
      return { array: array ?? this.register(scalarMapping(variable)) };
    if (!cuts.fits(variable) || !(await this.#holds(user.source, attribute, variable))) return { loss: UNFIT };
    return array ? { array } : { variable };
  }

  #hasDimensionsOf(variable: Variable): boolean {
    const present = [...this.#byPath.values()].flatMap(({ dimensions }) => dimensions.map(({ origin }) => origin));
    return valueDimensions(variable).every((dimension) => present.includes(dimension));
  }

  /** A cell measure may be in another file, which fits as long as the grid is whole. */
  #absentTarget({ source }: OutputArray, attribute: string, word: string): Target {
    const { cuts, dataset } = this.output;
    const external = wordsIn(dataset.rootGroup.findAttribute('external_variables'));
    if (!source || attribute !== 'cell_measures' || !external.includes(word)) return { loss: ABSENT };
    const isTime = (dimension: Variable['dimensions'][number]) => {
      const coordinate = coordinateVariableOf(source, dimension);
      return coordinate && dataset.present(coordinate).axis === 'time';
    };
    const isWhole = source.dimensions.every((dimension) => cuts.isWhole(dimension) || isTime(dimension));
    return isWhole ? { external: word } : { loss: 'is in another file and no longer fits' };
  }

  /** Whether a variable that can be cut still means what the attribute says. */
  async #holds(user: DatasetVariable, attribute: string, target: DatasetVariable): Promise<boolean> {
    const { output } = this;
    const isWhole = user.dimensions.every((dimension) => output.cuts.isWhole(dimension));
    switch (attribute) {
      case 'mesh':
        return meshFits(output, target) && !user.dimensions.some((each) => output.cuts.isAtStations(each));
      case 'geometry':
        return cutGeometries(output, target);
      case 'grid':
      case 'coordinate_interpolation':
        return user.dimensions.slice(-2).every((dimension) => output.cuts.isWhole(dimension));
      case 'bounds':
      case 'climatology':
      case 'edges':
        return isWhole || user.dimensions.every((dimension) => target.dimensions.includes(dimension));
      default:
        return isStillConnected(output, user, attribute);
    }
  }

  /** Brings the coordinates of a companion's own dimensions, and of those that a list of gathered cells names. */
  async #bringCoordinateVariables(array: OutputArray): Promise<void> {
    const { source, dimensions } = array;
    if (!source) return;
    const found = [
      ...dimensions.map(({ origin, name }) => !this.find(name) && origin && coordinateVariableOf(source, origin)),
      ...wordsIn(array.find('compress')).map((name) => resolveReference(source, name)),
    ];
    for (const each of found) {
      const variable = each && this.output.dataset.present(each);
      if (variable && this.output.cuts.fits(variable)) await this.follow(this.#companion(variable));
    }
  }
}

/** A coordinate may have no dimension that its user lacks, but for the length of its texts. */
function isInside({ dimensions, type }: OutputArray | Variable, user: OutputArray): boolean {
  const names = user.dimensions.map(({ name }) => name);
  return dimensions.slice(0, type === 'char' ? -1 : undefined).every(({ name }) => names.includes(name));
}

function isMapping(variable: Variable): boolean {
  return ['grid_mapping_name', 'crs_wkt', 'spatial_ref'].some((name) => variable.findAttribute(name));
}

/** Joining files often repeats a grid mapping along time, but only its attributes mean anything. */
function scalarMapping(source: DatasetVariable): OutputArray {
  const attributes = source.attributes.filter(({ name }) => name !== '_FillValue' && name !== 'coordinates');
  const values = new MultiArrayImpl([], Int32Array.of(0));
  return new OutputArray({ name: source.name, source, attributes, values, dimensions: [] });
}

/** Outside their conventions, some of the attributes' names are used for plain text. */
function namesVariables({ source }: OutputArray, attribute: string, word: string): boolean {
  if (!/^(grid|mesh|geometry|edges|nodes|quantization)$/.test(attribute)) return true;
  const target = source && resolveReference(source, word);
  return attribute === 'grid'
    ? target?.findAttribute('cf_role') !== undefined
    : target !== undefined || (attribute === 'mesh' && source?.findAttribute('location') !== undefined);
}
