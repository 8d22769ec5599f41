import type { NetcdfWriter } from '../file/netcdf-writer.js';
import { Reserved } from '../formats/netcdf4/conventions.js';
import type { Dimension } from '../model/dimension.js';
import type { FileModel } from '../model/file-model.js';
import type { Group } from '../model/group.js';
import type { Variable } from '../model/variable.js';
import { pause, type Steps } from '../steps.js';
import { type Finder, groupFinder, variableFinder } from './names.js';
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
}

/** A variable whose values are to be copied, and its copy. */
export interface VariablePair {
  readonly from: Variable;
  readonly to: Variable;
}

/**
 * Defines in a writer what a file has, and returns the variables that need their values.
 * @param storage - for a netCDF-4 writer
 */
export function* copyDefinitions(
  source: FileModel,
  writer: NetcdfWriter,
  choices: DefinitionChoices,
  storage?: CopyStorage,
): Steps<VariablePair[]> {
  const [variables, groups] = [variableFinder(source), groupFinder(source)];
  const [defined, filled] = [allNamed(variables, choices.variables), allNamed(variables, choices.dataOf)];
  const [keptGroups, filledGroups] = [allNamed(groups, choices.groups), allNamed(groups, choices.dataOfGroups)];
  const copies = yield* copyGroups(source.rootGroup, writer, keptGroups);
  const dimensions = yield* copyDimensions(copies, writer, choices);
  const pairs: VariablePair[] = [];
  for (const [group, { owner, path }] of copies) {
    for (const attribute of group.attributes) {
      // A classic file may have this from an earlier copy; netCDF-4 writes its own.
      if (!storage || attribute.name !== Reserved.properties) writer.addAttribute(attribute, { owner });
      yield* pause();
    }
    for (const from of group.variables.filter((variable) => defined?.has(variable) ?? !isRecordView(variable))) {
      const hasValues =
        (filled?.has(from) ?? true) && [keptGroups, filledGroups].every((set) => set?.has(group) ?? true);
      const own = from.dimensions.map((dimension) => dimensions.get(dimension) ?? standIn(dimension, writer));
      const options = { attributes: from.attributes, ...storage?.optionsFor(from, own, hasValues) };
      const to = writer.addVariable(path + from.name, from.type, own, options);
      if (hasValues) pairs.push({ from, to });
      yield* pause();
    }
  }
  return pairs;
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

type GroupCopies = Map<Group, { readonly owner: Group; readonly path: string }>;

/** Types come with their groups and before all else, since anything may use a type of any group. */
function* copyGroups(root: Group, writer: NetcdfWriter, kept: ReadonlySet<Group> | undefined): Steps<GroupCopies> {
  const copies: GroupCopies = new Map();
  for (const group of root.walk()) {
    const outer = group.parent && copies.get(group.parent);
    if (group.parent && kept && ![...group.walk()].some((inner) => kept.has(inner))) continue;
    const owner = outer ? writer.addGroup(outer.path + group.name) : writer.file.rootGroup;
    copies.set(group, { owner, path: outer ? `${outer.path}${group.name}/` : '' });
    for (const type of group.types) writer.addType(type, owner);
    yield* pause();
  }
  return copies;
}

function* copyDimensions(
  copies: GroupCopies,
  writer: NetcdfWriter,
  { fixUnlimited }: DefinitionChoices,
): Steps<Map<Dimension, Dimension>> {
  const dimensions = new Map<Dimension, Dimension>();
  for (const [group, { path }] of copies) {
    for (const dimension of group.dimensions) {
      const { name, length, isUnlimited } = dimension;
      const staysUnlimited = length === 0 || (isUnlimited && !fixUnlimited);
      dimensions.set(dimension, writer.addDimension(path + name, staysUnlimited ? 'unlimited' : length));
      yield* pause();
    }
  }
  return dimensions;
}
