import { elementsOf } from '../hdf5/dataset.js';
import { mapTogether } from '../hdf5/interruptions.js';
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
    let longest = isVariable(scale.object) ? scale.object.dataspace.shape[0] : 0;
    for (const group of scale.group.descendants()) {
      for (const dataset of group.contents.datasets) {
        const { shape, maxShape } = dataset.object.dataspace;
        for (let axis = 0; axis < shape.length; axis++) {
          if (shape[axis] <= longest || maxShape[axis] !== Infinity) continue;
          if (this.scalesOf(dataset)[axis] === scale && isVariable(dataset.object)) longest = shape[axis];
        }
      }
    }
    return longest;
  }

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

  private scaleAt(user: Leaf, address: number): Leaf | undefined {
    for (const group of nearestFirst(user.group)) {
      const name = group.object.file === user.object.file ? this.namesByAddress(group).get(address) : undefined;
      const member = name === undefined ? undefined : group.member(name);
      if (member?.kind === 'dataset' && isScale(member.object)) return member;
    }
    return undefined;
  }

  private scaleNumbered(from: GroupNode, id: number): Leaf | undefined {
    for (const group of nearestFirst(from)) {
      const scale = this.scalesIn(group).find((candidate) => this.idOf(candidate) === id);
      if (scale) return scale;
    }
    return undefined;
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
    const numbers = { next: this.numberScales().next };
    for (const variable of [...shown, ...lacking.filter((variable) => !shown.has(variable))]) {
      const made = phony.byGroup.get(variable.group) ?? [];
      phony.byGroup.set(variable.group, made);
      phony.byVariable.set(variable, this.completed(variable, made, numbers));
    }
    this.phony = phony;
    return phony;
  }

  /** An axis without a scale takes the group's first dimension of its length that the variable does not use yet. */
  private completed(variable: Leaf, made: DimensionNode[], numbers: { next: number }): DimensionNode[] {
    const { group } = variable;
    const { shape, maxShape } = elementsOf(variable.object);
    const dimensions = [...this.declared(variable)];
    const real = this.scalesIn(group).map(this.ofScale);
    shape.forEach((length, axis) => {
      const grows = maxShape[axis] === Infinity;
      const fits = (other: DimensionNode) =>
        other.length === length && other.isUnlimited === grows && !dimensions.includes(other);
      dimensions[axis] ??= real.find(fits) ?? made.find(fits);
      if (dimensions[axis]) return;
      let name = `phony_dim_${numbers.next++}`;
      while (real.some((other) => other.name === name)) name = `phony_dim_${numbers.next++}`;
      dimensions[axis] = { name, group, length, isUnlimited: grows || length === 0 };
      made.push(dimensions[axis]);
    });
    return dimensions as DimensionNode[];
  }
}

/** The groups in which a variable's scale may lie: nearly always one around it, but any other is allowed. */
function* nearestFirst(group: GroupNode): Generator<GroupNode> {
  yield* group.scope;
  yield* group.root.descendants();
}

/** `filter` for a test that may be interrupted. */
function keep(leaves: readonly Leaf[], test: (leaf: Leaf) => boolean): Leaf[] {
  const passed = mapTogether(leaves, test);
  return leaves.filter((_, i) => passed[i]);
}
