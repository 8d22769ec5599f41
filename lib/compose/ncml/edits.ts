import { Dimension } from '../../model/dimension.js';
import type { FileModel } from '../../model/file-model.js';
import { Group } from '../../model/group.js';
import { pause, type Steps } from '../../steps.js';
import { editedAttributes } from './attributes.js';
import type { Element } from './element.js';
import { checkRemovals, type Planned, plan, stating } from './plan.js';
import { enumOf } from './types.js';
import { editedVariable, type VariableSettings } from './variables.js';

type Settings = Omit<VariableSettings, 'dimensions' | 'isExplicit'>;

/** Fills `target` with `settings.base` as the children of a `<netcdf>` or an `<aggregation>` change it. */
export function* editing(target: FileModel, owner: Element, settings: Settings): Steps {
  const isExplicit = owner.one('explicit', 'readMetadata')?.tag === 'explicit';
  const all: VariableSettings = { ...settings, isExplicit, dimensions: new Map() };
  // A variable may use a dimension of any group, so all of those come first.
  const groups = [...layOut(target.rootGroup, settings.base?.rootGroup, [owner], all)];
  for (const { group, original, owners } of groups) {
    for (const planned of plan('variable', original?.variables ?? [], owners, all)) {
      group.addVariable(editedVariable(planned, group, owner, all));
      yield* pause();
    }
  }
}

interface GroupEdit {
  readonly group: Group;
  readonly original: Group | undefined;
  readonly owners: readonly Element[];
}

/** Gives a group, and those inside it, everything but their variables. */
function* layOut(
  group: Group,
  original: Group | undefined,
  owners: readonly Element[],
  settings: VariableSettings,
): Generator<GroupEdit> {
  for (const owner of owners) checkRemovals(owner, ['attribute', 'dimension', 'variable', 'group']);
  for (const attribute of editedAttributes(original?.attributes ?? [], owners, settings)) group.addAttribute(attribute);
  // Only enums can be declared, so the other types are kept even in an explicit document.
  const types = plan('enumTypedef', original?.types ?? [], owners, { ...settings, isExplicit: false });
  for (const { original: type, elements } of types) {
    const element = elements.at(-1);
    if (element || type) group.addType(element ? enumOf(element, type) : (type as NonNullable<typeof type>));
  }
  for (const planned of plan('dimension', original?.dimensions ?? [], owners, settings)) {
    const dimension = group.addDimension(editedDimension(planned));
    if (planned.original && !settings.dimensions.has(planned.original)) {
      settings.dimensions.set(planned.original, dimension);
    }
  }
  yield { group, original, owners };
  for (const inner of plan('group', original?.groups ?? [], owners, settings)) {
    yield* layOut(group.addGroup(new Group(inner.name)), inner.original, inner.elements, settings);
  }
}

function editedDimension({ name, original, elements }: Planned<Dimension>): Dimension {
  for (const element of elements) {
    if (element.flag('isVariableLength') || element.token('length') === '*') {
      throw element.error('UNSUPPORTED', 'a dimension of variable length (isVariableLength) cannot be declared');
    }
    if (element.flag('isShared') === false) {
      throw element.error('UNSUPPORTED', 'isShared="false" is not supported; write the length in the shape');
    }
  }
  const length = stating(elements, 'length')?.count('length') ?? original?.length;
  if (length === undefined)
    throw elements[0].error('SYNTAX', 'there is no such dimension, and a new one needs a length');
  const isUnlimited = stating(elements, 'isUnlimited')?.flag('isUnlimited') ?? original?.isUnlimited;
  return new Dimension(name, length, { isUnlimited });
}
