import type { NetcdfFile } from '../file/netcdf-file.js';
import { pathIn } from '../file/writer/lookup.js';
import type { NetcdfWriter } from '../file/writer/netcdf-writer.js';
import type { OutputFormat } from '../formats/output-format.js';
import { cloneDefinitions } from '../model/clone.js';
import type { Dimension } from '../model/dimension.js';
import type { FileModel } from '../model/file-model.js';
import type { Group } from '../model/group.js';
import type { Variable } from '../model/variable.js';
import type { Steps } from '../steps.js';
import { attributeWithoutEnum, isEnum, variableWithoutEnums } from './enums.js';
import { dimensionFinder, type Finder, groupFinder, variableFinder } from './names.js';
import type { CopyStorage } from './storage.js';

/** Which definitions a copy has. */
export interface DefinitionChoices {
  /** Define only these variables: nccopy's `-V`. */
  readonly variables?: readonly string[];
  /** Copy the values of only these, and leave fill in the others: nccopy's `-v`. */
  readonly dataOf?: readonly string[];
  /** Copy only these groups, and the definitions of those around them: nccopy's `-G`. */
  readonly groups?: readonly string[];
  /** Copy the values of only these groups: nccopy's `-g`. */
  readonly dataOfGroups?: readonly string[];
  /** Make unlimited dimensions fixed, unless they are empty: nccopy's `-u`. */
  readonly fixUnlimited?: boolean;
  /** Make these dimensions unlimited, so that records can be appended. They stay so with `fixUnlimited`. */
  readonly unlimited?: readonly string[];
}

/** A variable whose values are to be copied, and its copy. */
export interface VariablePair {
  readonly from: Variable;
  readonly to: Variable;
  /** Where in the copy the first value goes, if not at its start. */
  readonly offset?: readonly number[];
}

/**
 * @internal Defines in a writer what a file has, and returns the variables that need their values.
 * @param storage - for a format that has chunks
 */
export function* copyDefinitions(
  source: NetcdfFile,
  writer: NetcdfWriter,
  choices: DefinitionChoices & Pick<OutputFormat, 'enumsAsIntegers'>,
  storage?: CopyStorage,
): Steps<VariablePair[]> {
  const { keepsGroup, keepsVariable, keepsValues } = selectionOf(source, choices);
  const madeUnlimited = allNamed(dimensionFinder(source), choices.unlimited);
  const lengths = new Map<Dimension, number>();
  const pairs: VariablePair[] = [];
  yield* cloneDefinitions(source.rootGroup, writer.file.rootGroup, {
    keepsGroup,
    group: ({ name }, parent) => writer.addGroup(pathIn(parent, name)),
    type: (type, owner) => writer.addType(type, owner),
    dimension(original, owner) {
      const { name, length, isUnlimited } = original;
      const canGrow = length === 0 || madeUnlimited?.has(original) || (isUnlimited && !choices.fixUnlimited);
      const dimension = writer.addDimension(pathIn(owner, name), canGrow ? 'unlimited' : length);
      if (madeUnlimited?.has(original)) lengths.set(dimension, length);
      return dimension;
    },
    attribute(attribute, owner) {
      // The input may have such an attribute from an earlier copy.
      if (writer.provider.ownAttributes?.includes(attribute.name)) return;
      writer.addAttribute(choices.enumsAsIntegers ? attributeWithoutEnum(attribute) : attribute, { owner });
    },
    variable(from, owner, clones) {
      if (!keepsVariable(from)) return;
      const hasValues = keepsValues(from);
      const dimensions = from.dimensions.map((dimension) => clones.get(dimension) ?? standIn(dimension, writer));
      const { type, attributes } = choices.enumsAsIntegers ? variableWithoutEnums(from) : from;
      if (isEnum(from.type) && type !== from.type)
        source.warn(
          `variable "${from.fullName}": the output has no enums, so it holds the integers of "${from.type.name}"`,
        );
      const options = { attributes, ...storage?.optionsFor(from, dimensions, hasValues) };
      const to = writer.addVariable(pathIn(owner, from.name), type, dimensions, options);
      if (hasValues) pairs.push({ from, to });
    },
  });
  // Without values along it, such a dimension would lose its length.
  const filled = new Set(lengths.size > 0 ? pairs.flatMap(({ to }) => to.dimensions) : []);
  for (const [dimension, length] of lengths) if (!filled.has(dimension)) writer.extendDimension(dimension, length);
  return pairs;
}

/** Looks up the names in the choices, and tells what they keep. */
function selectionOf(source: FileModel, choices: DefinitionChoices) {
  const [variables, groups] = [variableFinder(source), groupFinder(source)];
  const [defined, filled] = [allNamed(variables, choices.variables), allNamed(variables, choices.dataOf)];
  const [keptGroups, filledGroups] = [allNamed(groups, choices.groups), allNamed(groups, choices.dataOfGroups)];
  const isIn = <T>(chosen: ReadonlySet<T> | undefined, item: T) => chosen?.has(item) ?? true;
  return {
    keepsGroup: (group: Group) => !keptGroups || [...group.walk()].some((inner) => keptGroups.has(inner)),
    keepsVariable: (variable: Variable) => defined?.has(variable) ?? !isRecordView(variable),
    keepsValues: (variable: Variable) =>
      isIn(filled, variable) && isIn(keptGroups, variable.group) && isIn(filledGroups, variable.group),
  };
}

function allNamed<T>(find: Finder<T>, names: readonly string[] | undefined): Set<T> | undefined {
  return names && new Set(names.flatMap((name) => find(name)));
}

/** The `record` structure only shows a classic file's other variables again, and has a type that no group defines. */
function isRecordView({ name, type, group }: Variable): boolean {
  return name === 'record' && typeof type === 'object' && !group?.parent && !group?.types.includes(type);
}

/** Files have no anonymous dimensions, so all of one length share one that is named for it. */
function standIn({ length }: Dimension, writer: NetcdfWriter): Dimension {
  for (let name = `anonymous_${length}`; ; name += '_') {
    const found = writer.file.rootGroup.findDimension(name);
    if (!found) return writer.addDimension(name, length || 'unlimited');
    if (found.length === length && found.isUnlimited === (length === 0)) return found;
  }
}
