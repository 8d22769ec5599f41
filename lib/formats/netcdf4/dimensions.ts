import { mapTogether } from '../../io/interruptions.js';
import { elementsOf } from '../hdf5/dataset.js';
import type { GroupNode, Leaf } from './hierarchy.js';
import { memoize } from './memoize.js';
import { attachedScales, isScale, isVariable, recordedDimensionIds, recordedId } from './scales.js';

/** A dimension: a scale's, or a phony one made up for axes that have no scale. */
export interface DimensionNode {
  readonly name: string;
  readonly group: GroupNode;
  readonly length: number;
  readonly isUnlimited: boolean;
}

interface PhonyDimensions {
  readonly byGroup: Map<GroupNode, DimensionNode[]>;
  /** All the dimensions of each variable that has a phony one. */
  readonly byVariable: Map<Leaf, DimensionNode[]>;
}

/** The dimensions that the axes of a group's variables can take, and the names of its scales. */
interface KnownDimensions {
  readonly byLength: Map<number, DimensionNode[]>;
  readonly names: ReadonlySet<string>;
}

/** HDF5's limit, and so the most dimensions of one length that a variable can need. */
const MAX_RANK = 32;

/**
 * Works out dimensions as the C library does, but only as far as each question needs: a variable with scales costs
 * those scales, an unlimited dimension the headers in its scope, and only phony dimensions the whole file.
 */
export class Dimensions {
  private phony?: PhonyDimensions;
  private numbering?: { readonly ids: Map<Leaf, number>; readonly next: number };

  /** `isShownByC` tells the variables that the C library has from those that it passes over. */
  constructor(
    private readonly root: GroupNode,
    private readonly isShownByC: (dataset: Leaf) => boolean,
  ) {}

  /** A group's dimensions in the order of their numbers. */
  ofGroup(group: GroupNode): DimensionNode[] {
    const scales = this.scalesIn(group).toSorted((a, b) => this.idOf(a) - this.idOf(b));
    const needsPhony = this.variablesIn(group).some((variable) => this.declared(variable).includes(undefined));
    const phony = needsPhony ? this.phonyDimensions().byGroup.get(group) : undefined;
    return [...scales.map(this.ofScale), ...(phony ?? [])];
  }

  /** A variable's dimensions. */
  ofVariable(variable: Leaf): DimensionNode[] {
    const declared = this.declared(variable);
    return (
      declared.includes(undefined) ? this.phonyDimensions().byVariable.get(variable) : declared
    ) as DimensionNode[];
  }

  /** The datasets of a group that are variables. */
  readonly variablesIn = memoize((group: GroupNode) =>
    keep(group.contents.datasets, ({ object }) => isVariable(object)),
  );

  private readonly scalesIn = memoize((group: GroupNode) =>
    keep(group.contents.datasets, ({ object }) => isScale(object)),
  );

  private readonly ofScale = memoize((scale: Leaf): DimensionNode => {
    const { shape, maxShape } = scale.object.dataspace;
    const grows = maxShape[0] === Infinity;
    const length = grows ? this.longestUse(scale) : shape[0];
    return { name: scale.name, group: scale.group, length, isUnlimited: grows || length === 0 };
  });

  /** An unlimited dimension has no length of its own in the file: it is as long as the longest variable. */
  private longestUse(scale: Leaf): number {
    const own = isVariable(scale.object) ? scale.object.dataspace.shape[0] : 0;
    const { unseen, longest } = this.growingAxes(scale.group);
    // Longest first, so that the first use of a scale is its longest, and the scales of short axes are never read.
    for (let next = unseen.at(-1); next && next.extent > own && !longest.has(scale); next = unseen.at(-1)) {
      const used = isVariable(next.dataset.object) ? this.scalesOf(next.dataset)[next.axis] : undefined;
      if (used && !longest.has(used)) longest.set(used, next.extent);
      unseen.pop();
    }
    return Math.max(own, longest.get(scale) ?? 0);
  }

  /** The axes that can grow in a group and those inside it, from short to long, and what has been learnt of them. */
  private readonly growingAxes = memoize((top: GroupNode) => {
    const datasets = [...top.descendants()].flatMap((group) => group.contents.datasets);
    const unseen = datasets.flatMap((dataset) => {
      const { shape, maxShape } = dataset.object.dataspace;
      return shape.flatMap((extent, axis) => (maxShape[axis] === Infinity ? { dataset, axis, extent } : []));
    });
    return { unseen: unseen.sort((a, b) => a.extent - b.extent), longest: new Map<Leaf, number>() };
  });

  /** The dimension that the file gives each axis, if it gives one and the data fit it. */
  private readonly declared = memoize((variable: Leaf) => {
    const { shape, maxShape } = elementsOf(variable.object);
    const scales = this.scalesOf(variable);
    return shape.map((extent, axis) => {
      const dimension = scales[axis] && this.ofScale(scales[axis]);
      const canBeShort = dimension?.isUnlimited && maxShape[axis] === Infinity;
      return extent === dimension?.length || (canBeShort && extent < dimension.length) ? dimension : undefined;
    });
  });

  /** The scale of each axis. Recorded numbers win over attachments, which are quicker to follow and nearly always agree. */
  private readonly scalesOf = memoize((dataset: Leaf) => {
    const { object } = dataset;
    const [ids, addresses] = [recordedDimensionIds(object), attachedScales(object)];
    return object.dataspace.shape.map((_, axis) => {
      if (axis === 0 && isScale(object)) return dataset;
      const [id, address] = [ids[axis], addresses[axis]];
      const attached = address === undefined ? undefined : this.scaleAt(dataset, address);
      if (id === undefined || (attached && (recordedId(attached.object) ?? id) === id)) return attached;
      return this.scaleNumbered(dataset.group, id) ?? attached;
    });
  });

  private readonly namesByAddress = memoize((group: GroupNode) => {
    const names = new Map<number, string>();
    for (const link of group.object.links.values()) {
      if (link.kind === 'hard' && !names.has(link.address)) names.set(link.address, link.name);
    }
    return names;
  });

  /** A scale nearly always lies in a group around its user, but any other is allowed. */
  private scaleAt(user: Leaf, address: number): Leaf | undefined {
    const isIt = (scale: Leaf) => scale.object.file === user.object.file;
    for (const group of user.group.scope) {
      const name = group.object.file === user.object.file ? this.namesByAddress(group).get(address) : undefined;
      const member = name === undefined ? undefined : group.member(name);
      if (member?.kind === 'dataset' && isScale(member.object)) return member;
    }
    return this.scalesByAddress(this.root).get(address)?.find(isIt);
  }

  private scaleNumbered(from: GroupNode, id: number): Leaf | undefined {
    for (const group of from.scope) {
      const scale = this.scalesByNumber(group).get(id);
      if (scale) return scale[0];
    }
    return this.allScalesByNumber(this.root).get(id)?.[0];
  }

  private readonly scalesByNumber = memoize((group: GroupNode) => listsBy(this.scalesIn(group), this.idOf));

  private readonly allScalesByNumber = memoize((root: GroupNode) => listsBy(this.allScales(root), this.idOf));

  private readonly scalesByAddress = memoize((root: GroupNode) =>
    listsBy(this.allScales(root), ({ object }) => object.address),
  );

  private allScales(root: GroupNode): Leaf[] {
    return [...root.descendants()].flatMap(this.scalesIn);
  }

  private readonly idOf = memoize(
    (scale: Leaf): number => recordedId(scale.object) ?? (this.numberScales().ids.get(scale) as number),
  );

  /** A scale without a recorded number takes the next free one, in the order of reading. */
  private numberScales() {
    if (this.numbering) return this.numbering;
    const ids = new Map<Leaf, number>();
    let next = 0;
    for (const group of this.root.descendants()) {
      for (const scale of this.scalesIn(group)) {
        const id = recordedId(scale.object) ?? next;
        ids.set(scale, id);
        next = Math.max(next, id + 1);
      }
    }
    this.numbering = { ids, next };
    return this.numbering;
  }

  /** Numbers run through inner groups first. Variables that C lacks come last, so that the others have C's names. */
  private phonyDimensions(): PhonyDimensions {
    if (this.phony) return this.phony;
    const innerFirst = (group: GroupNode): Leaf[] => [
      ...group.contents.groups.flatMap(innerFirst),
      ...this.variablesIn(group),
    ];
    const lacking = keep(innerFirst(this.root), (variable) => this.declared(variable).includes(undefined));
    const shown = new Set(lacking.filter(this.isShownByC));
    const phony: PhonyDimensions = { byGroup: new Map(), byVariable: new Map() };
    const knownByGroup = new Map<GroupNode, KnownDimensions>();
    const numbers = { next: this.numberScales().next };
    for (const variable of [...shown, ...lacking.filter((variable) => !shown.has(variable))]) {
      const made = phony.byGroup.get(variable.group) ?? [];
      phony.byGroup.set(variable.group, made);
      const known = knownByGroup.get(variable.group) ?? this.scaleDimensions(variable.group);
      knownByGroup.set(variable.group, known);
      phony.byVariable.set(variable, this.completed(variable, known, made, numbers));
    }
    this.phony = phony;
    return phony;
  }

  private scaleDimensions(group: GroupNode): KnownDimensions {
    const real = this.scalesIn(group).map(this.ofScale);
    return { byLength: listsBy(real, ({ length }) => length), names: new Set(real.map(({ name }) => name)) };
  }

  /** An axis without a scale takes the group's first dimension of its length that the variable does not use yet. */
  private completed(variable: Leaf, known: KnownDimensions, made: DimensionNode[], numbers: { next: number }) {
    const { shape, maxShape } = elementsOf(variable.object);
    const dimensions = [...this.declared(variable)];
    shape.forEach((length, axis) => {
      const grows = maxShape[axis] === Infinity;
      const alike = known.byLength.get(length) ?? [];
      dimensions[axis] ??= alike.find((other) => other.isUnlimited === grows && !dimensions.includes(other));
      if (dimensions[axis]) return;
      let name = `phony_dim_${numbers.next++}`;
      while (known.names.has(name)) name = `phony_dim_${numbers.next++}`;
      dimensions[axis] = { name, group: variable.group, length, isUnlimited: grows || length === 0 };
      made.push(dimensions[axis]);
      // One of length 0 that cannot grow counts as unlimited, and so is shared only by axes that can.
      if (grows || length > 0 || alike.length < MAX_RANK) alike.push(dimensions[axis]);
      known.byLength.set(length, alike);
    });
    return dimensions as DimensionNode[];
  }
}

function listsBy<T>(items: readonly T[], keyOf: (item: T) => number): Map<number, T[]> {
  const lists = new Map<number, T[]>();
  for (const item of items) if (!lists.get(keyOf(item))?.push(item)) lists.set(keyOf(item), [item]);
  return lists;
}

/** `filter` for a test that may be interrupted. */
function keep(leaves: readonly Leaf[], test: (leaf: Leaf) => boolean): Leaf[] {
  const passed = mapTogether(leaves, test);
  return leaves.filter((_, i) => passed[i]);
}
