// From a hierarchy to groups, dimensions and variables.
import { NetcdfError } from '../../errors.js';
import type { FileModel } from '../../model/file-model.js';
import { Group } from '../../model/group.js';
import type { DataType, UserType } from '../../model/types.js';
import { Variable } from '../../model/variable.js';
import { pause, type Steps } from '../../steps.js';
import type { VariableStore } from '../../stores/store.js';
import { typeOf } from './array-format.js';
import { ArrayStores, type ChunkOptions, failingStore } from './array-stores.js';
import { arrayAttributes, attributesOf } from './attributes.js';
import type { ZarrType } from './data-type.js';
import { Dimensions } from './dimensions.js';
import { netcdfType } from './elements.js';
import { checkExtensions, impliedGroup, type ZarrArray, type ZarrGroup, type ZarrNode } from './metadata.js';
import { declaredMembers, isNczarrArray, isNetcdfGroup, withNotedTypes } from './netcdf-keys.js';

/** How a hierarchy becomes a model. */
export interface ModelOptions extends ChunkOptions {
  /** The name of the variable if the root is an array; `array` by default. */
  readonly rootName?: string;
  /** Gives an array's store. It is called when that is first needed. */
  readonly storeOf?: (array: ZarrArray, makeDefault: () => VariableStore) => VariableStore;
}

/** Stands for a type that is not known, so that its variable can be listed. */
const UNKNOWN_TYPE: ZarrType = { kind: 'raw', size: 1, bigEndian: false };

/** Fills a file from a hierarchy, and gives the array behind each variable. */
export function* fillModel(file: FileModel, root: ZarrNode, options: ModelOptions): Steps<Map<Variable, ZarrArray>> {
  const builder = new ModelBuilder(file, options);
  const children = [{ ...root, name: options.rootName ?? 'array' }];
  yield* builder.fill(
    file.rootGroup,
    root.kind === 'group' ? root : { ...impliedGroup(root.path, root.version), children },
  );
  return builder.arrays;
}

/** What a group passes on to those inside it. */
interface Scope {
  readonly dimensions: Dimensions;
  /** Why nothing in it can be read. */
  readonly refusal: NetcdfError | undefined;
  /** Whether it was written from the netCDF model, whose default fill values then mean "missing". */
  readonly isNetcdf: boolean;
}

class ModelBuilder {
  readonly arrays = new Map<Variable, ZarrArray>();
  readonly #file: FileModel;
  readonly #options: ModelOptions;
  readonly #stores: ArrayStores;

  constructor(file: FileModel, options: ModelOptions) {
    this.#file = file;
    this.#options = options;
    this.#stores = new ArrayStores(options);
  }

  *fill(group: Group, node: ZarrGroup, outer?: Scope): Steps {
    const dimensions = new Dimensions(node, group, outer?.dimensions, (message) => this.#file.warn(message));
    yield* dimensions.define();
    const refusal = outer?.refusal ?? failureOf(() => checkExtensions(node));
    const isNetcdf = outer?.isNetcdf || isNetcdfGroup(node);
    const scope = { dimensions, isNetcdf, refusal: refusal instanceof NetcdfError ? refusal : undefined };
    for (const attribute of attributesOf(node)) group.addAttribute(attribute);
    const members = inDeclaredOrder(node);
    for (const member of members) {
      if (member.kind === 'array') this.#addVariable(group, withNotedTypes(member, node), scope);
      yield* pause();
    }
    for (const member of members) {
      if (member.kind === 'group') yield* this.fill(group.addGroup(new Group(member.name)), member, scope);
    }
  }

  #addVariable(group: Group, array: ZarrArray, { dimensions, refusal, isNetcdf }: Scope): void {
    const found = failureOf(() => typeOf(array));
    const zarrType = found instanceof NetcdfError ? UNKNOWN_TYPE : found;
    const type = netcdfType(zarrType, found instanceof NetcdfError ? 'unknown' : array.name, (each) =>
      defineType(group, each),
    );
    const makeStore = () => (refusal ? failingStore(refusal) : this.#stores.storeOf(array));
    const variable = new Variable({
      name: array.name,
      type,
      dimensions: dimensions.of(array),
      attributes: () => arrayAttributes(array, zarrType, type),
      store: () => this.#options.storeOf?.(array, makeStore) ?? makeStore(),
      hasDefaultFill: isNetcdf || isNczarrArray(array),
    });
    this.arrays.set(group.addVariable(variable), array);
  }
}

function failureOf<T>(work: () => T): T | NetcdfError {
  try {
    return work();
  } catch (error) {
    if (error instanceof NetcdfError) return error;
    throw error;
  }
}

/** Members that the group does not list come last. */
function inDeclaredOrder(group: ZarrGroup): ZarrNode[] {
  const places = new Map(declaredMembers(group)?.map((name, place) => [name, place]));
  const placeOf = ({ name }: ZarrNode) => places.get(name) ?? Number.MAX_SAFE_INTEGER;
  return group.children.toSorted((a, b) => placeOf(a) - placeOf(b));
}

/** Arrays of one group share a type of the same name and structure. */
function defineType(group: Group, wanted: UserType): UserType {
  const stem = wanted.name.replace(/[^\p{L}\p{N}_]/gu, '_');
  const signature = (type: DataType) => JSON.stringify({ ...(type as UserType), name: '' });
  for (let name = stem; ; name += '_') {
    const known = group.ownType(name);
    if (!known) return group.addType({ ...wanted, name });
    if (signature(known) === signature(wanted)) return known;
  }
}
