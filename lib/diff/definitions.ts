import { isNumeric, type Value } from '../array/dtype.js';
import { attributeWithoutEnum, variableWithoutEnums } from '../copy/enums.js';
import { variableFinder } from '../copy/names.js';
import { NetcdfError } from '../errors.js';
import type { NetcdfFile } from '../file/netcdf-file.js';
import { formatOfFile } from '../file/output-formats.js';
import type { Attribute } from '../model/attribute.js';
import type { Dimension } from '../model/dimension.js';
import type { Group } from '../model/group.js';
import type { Variable } from '../model/variable.js';
import { pause, type Steps } from '../steps.js';
import { AttributeComparer } from './attributes.js';
import type { DefinitionDifference } from './difference.js';
import { haveSameDays, timeOf } from './meanings.js';
import type { DiffOptions } from './options.js';
import { definitionDifference, type Pair, typeText } from './shown.js';

/** The attributes that say how physical values are stored, and those that say it of times. */
const PACKING = /^(scale_factor|add_offset|_Unsigned|_FillValue|missing_value|valid_(min|max|range)|_Quantize.*)$/;
const EPOCH = /^(units|actual_range)$/;
/** What a copy calls a dimension that had no name. */
const STAND_IN = /^anonymous_\d+_*$/;

type Subject = Pick<DefinitionDifference, 'kind' | 'name'>;

/** Compares all but the values of two files. */
export class DefinitionComparer {
  readonly #differences: DefinitionDifference[] = [];
  readonly #pairs: Pair<Variable>[] = [];
  readonly #files: Pair<NetcdfFile>;
  readonly #options: DiffOptions;
  readonly #attributes: AttributeComparer;
  /** Other formats may not know which dimensions are unlimited, or the types of attributes. */
  readonly #areNetcdf: boolean;
  /** Whether one of the formats has no types of the user's own, and the integers of enums. */
  readonly #lacksTypes: boolean;
  /** The full names of the variables that are wanted, and of their dimensions. */
  readonly #chosen: { variable: Set<string>; dimension: Set<string> } | undefined;

  constructor(files: Pair<NetcdfFile>, options: DiffOptions) {
    this.#files = files;
    this.#options = options;
    this.#areNetcdf = files.every(({ format }) => format !== undefined);
    this.#lacksTypes = files.some((file) => formatOfFile(file)?.enumsAsIntegers);
    this.#attributes = new AttributeComparer(options.ignore ?? [], this.#areNetcdf && !options.decoded);
    const chosen = options.variables?.flatMap((name) => namedInEither(files, name));
    const namesOf = (items: readonly { fullName: string }[]) => new Set(items.map(({ fullName }) => fullName));
    this.#chosen = chosen && {
      variable: namesOf(chosen),
      dimension: namesOf(chosen.flatMap((each) => each.dimensions)),
    };
  }

  /** The differences, and the variables whose values can be compared. */
  *comparing(): Steps<{ differences: DefinitionDifference[]; pairs: Pair<Variable>[] }> {
    yield* this.#comparingGroups(this.#files[0].rootGroup, this.#files[1].rootGroup);
    return { differences: this.#differences, pairs: this.#pairs };
  }

  *#comparingGroups(a: Group, b: Group): Steps {
    const chosen = this.#chosen;
    const dimensionsOf = ({ dimensions }: Group) => dimensions.filter((each) => this.#isWanted(each));
    const variablesOf = ({ variables }: Group) =>
      variables.filter(({ fullName }) => chosen?.variable.has(fullName) ?? true);
    const hasChosen = (group: Group) => variablesOf(group).length + dimensionsOf(group).length > 0;
    const groupsOf = ({ groups }: Group) => groups.filter((each) => !chosen || [...each.walk()].some(hasChosen));
    if (!chosen && !this.#lacksTypes) {
      for (const types of this.#paired('type', a, [a.types, b.types]))
        this.#note({ kind: 'type', name: a.qualify(types[0].name) }, 'type', types, typeText);
    }
    for (const pair of this.#paired('dimension', a, [dimensionsOf(a), dimensionsOf(b)])) this.#compareDimensions(pair);
    if (!chosen) {
      const [own, other] = [a, b].map(({ attributes }) =>
        this.#lacksTypes ? attributes.map(attributeWithoutEnum) : attributes,
      );
      this.#compareAttributes(a.fullName, [own, other]);
    }
    for (const pair of this.#paired('variable', a, [variablesOf(a), variablesOf(b)])) {
      this.#compareVariables(pair);
      yield* pause();
    }
    for (const [own, other] of this.#paired('group', a, [groupsOf(a), groupsOf(b)]))
      yield* this.#comparingGroups(own, other);
  }

  #isWanted({ name, fullName }: Dimension): boolean {
    return !STAND_IN.test(name) && (this.#chosen?.dimension.has(fullName) ?? true);
  }

  /** The things that both groups have. Any other is noted. */
  #paired<T extends { name: string }>(kind: Subject['kind'], group: Group, lists: Pair<readonly T[]>): Pair<T>[] {
    const [a, b] = lists.map((list) => new Map(list.map((each) => [each.name.normalize(), each])));
    const pairs: Pair<T>[] = [];
    for (const name of new Set([...a.keys(), ...b.keys()])) {
      const [own, other] = [a.get(name), b.get(name)];
      if (own && other) pairs.push([own, other]);
      else this.#note({ kind, name: group.qualify(name) }, 'presence', [own, other], Boolean);
    }
    return pairs;
  }

  #compareDimensions(pair: Pair<Dimension>): void {
    const subject = { kind: 'dimension', name: pair[0].fullName } as const;
    this.#note(subject, 'length', pair, ({ length }) => length);
    // Only an unlimited dimension can be empty in netCDF, and so a copy makes it one.
    const isKnown = this.#areNetcdf && pair.every(({ length }) => length > 0);
    if (isKnown) this.#note(subject, 'unlimited', pair, ({ isUnlimited }) => isUnlimited);
  }

  #compareVariables(pair: Pair<Variable>): void {
    const [a, b] = pair;
    const subject = { kind: 'variable', name: a.fullName } as const;
    const [own, other] = pair.map((each) => (this.#lacksTypes ? variableWithoutEnums(each) : each));
    const areNumbers = isNumeric(a.dtype) && isNumeric(b.dtype);
    const isDecoded = this.#options.decoded && areNumbers;
    if (!isDecoded) this.#note(subject, 'type', [own.type, other.type], typeText);
    this.#note(subject, 'dimensions', pair, ({ dimensions }) => dimensions.map(dimensionText));

    const counts = ({ name }: Attribute) => !isDecoded || !tellsStorage(name, pair);
    this.#compareAttributes(a.fullName, [own.attributes.filter(counts), other.attributes.filter(counts)]);
    if (String(a.shape) === String(b.shape) && (areNumbers || a.dtype === b.dtype)) this.#pairs.push(pair);
  }

  #compareAttributes(owner: string, lists: Pair<readonly Attribute[]>): void {
    for (const difference of this.#attributes.compare(owner, lists)) this.#differences.push(difference);
  }

  #note<T>(subject: Subject, aspect: DefinitionDifference['aspect'], [a, b]: Pair<T>, show: (item: T) => Value): void {
    const shown = [show(a), show(b)] as const;
    if (String(shown[0]) !== String(shown[1]))
      this.#differences.push(definitionDifference({ ...subject, aspect }, shown));
  }
}

/** Whether an attribute only says how the two variables store their values. */
function tellsStorage(name: string, pair: Pair<Variable>): boolean {
  if (name !== 'calendar' && !EPOCH.test(name)) return PACKING.test(name);
  const [a, b] = pair.map(timeOf);
  return a !== undefined && b !== undefined && (name !== 'calendar' || haveSameDays(a, b));
}

/** The length of a named dimension is compared once, and not for each variable. */
function dimensionText({ name, fullName, length }: Dimension): string {
  return name === '' || STAND_IN.test(name) ? `${length}` : fullName.normalize();
}

function namedInEither(files: Pair<NetcdfFile>, name: string): Variable[] {
  const errors: unknown[] = [];
  return files.flatMap((file) => {
    try {
      return variableFinder(file)(name);
    } catch (error) {
      if (!(error instanceof NetcdfError) || errors.push(error) === files.length) throw errors[0] ?? error;
      return [];
    }
  });
}
