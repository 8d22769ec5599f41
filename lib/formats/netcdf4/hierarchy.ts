import { NetcdfError } from '../../errors.js';
import { mapTogether } from '../../io/interruptions.js';
import { corrupt } from '../hdf5/cursor.js';
import { followLink, type Link } from '../hdf5/links.js';
import type { Hdf5Object } from '../hdf5/object.js';

/** How deeply groups may be nested. */
const MAX_GROUP_DEPTH = 256;
/** How many names there may be in all under groups that have been met before, through other links. */
const MAX_REPEATED_LINKS = 20_000;
const LASTING_CODES = ['UNSUPPORTED', 'NOT_FOUND', 'CORRUPT', 'TRUNCATED', 'TOO_LARGE'];

/** A dataset or a named datatype under one of its names. HDF5 is a graph, which netCDF shows as a tree. */
export interface Leaf {
  readonly kind: 'dataset' | 'datatype';
  readonly name: string;
  readonly group: GroupNode;
  readonly object: Hdf5Object;
}

/** A name that leads nowhere, or to something that cannot be read. */
export interface Unreadable {
  readonly kind: 'unreadable';
  readonly name: string;
  readonly error: NetcdfError;
}

/** What a name in a group stands for. */
export type Member = GroupNode | Leaf | Unreadable;

/** All that a group holds, each list in the order of the links. */
export interface Contents {
  readonly groups: readonly GroupNode[];
  readonly datasets: readonly Leaf[];
  readonly datatypes: readonly Leaf[];
  readonly unreadable: readonly Unreadable[];
}

/** A group at one place in the tree. */
export class GroupNode {
  readonly kind = 'group';
  readonly root: GroupNode;
  /** The groups that enclose this one, innermost first, after itself. */
  readonly scope: readonly GroupNode[];
  private readonly members = new Map<string, Member>();
  private readonly tally: { readonly groups: Set<Hdf5Object>; repeatedLinks: number };
  private listed?: Contents;

  constructor(
    readonly object: Hdf5Object,
    readonly name = '',
    readonly parent?: GroupNode,
  ) {
    this.root = parent?.root ?? this;
    this.scope = [this, ...(parent?.scope ?? [])];
    this.tally = parent?.tally ?? { groups: new Set(), repeatedLinks: 0 };
  }

  /** The path of one of this group's names, for messages. */
  pathOf(name: string): string {
    return `${this.parent ? this.parent.pathOf(this.name) : ''}/${name}`;
  }

  /** One member, without looking at the others. */
  member(name: string): Member | undefined {
    const link = this.object.links.get(name);
    return link && this.memberAt(link);
  }

  get contents(): Contents {
    if (this.listed) return this.listed;
    const members = mapTogether(this.object.links.values(), (link) => this.memberAt(link));
    this.listed = {
      groups: members.filter((member) => member.kind === 'group'),
      datasets: members.filter((member): member is Leaf => member.kind === 'dataset'),
      datatypes: members.filter((member): member is Leaf => member.kind === 'datatype'),
      unreadable: members.filter((member) => member.kind === 'unreadable'),
    };
    return this.listed;
  }

  /** This group and then those below it, in the order in which the C library reads them. */
  *descendants(): Generator<GroupNode> {
    const pending: GroupNode[] = [this];
    for (let group = pending.pop(); group; group = pending.pop()) {
      yield group;
      for (const child of group.contents.groups.toReversed()) pending.push(child);
    }
  }

  private memberAt(link: Link): Member {
    let member = this.members.get(link.name);
    if (!member) {
      member = this.resolve(link);
      this.members.set(link.name, member);
    }
    return member;
  }

  private resolve(link: Link): Member {
    const { name } = link;
    try {
      const object = followLink(this.object, link);
      if (object.kind === 'group') return this.child(name, object);
      if (object.kind === 'other') throw corrupt('object header', object.address, 'is of no known kind of object');
      return { kind: object.kind, name, group: this, object };
    } catch (error) {
      if (!isLasting(error)) throw error;
      const reason = `"${this.pathOf(name)}" cannot be read: ${error.reason}`;
      return { kind: 'unreadable', name, error: new NetcdfError(error.code, reason, { location: error.location }) };
    }
  }

  private child(name: string, object: Hdf5Object): GroupNode {
    const { tally, scope } = this;
    if (scope.some((group) => group.object === object)) {
      throw corrupt('group', object.address, 'holds itself through a cycle of links');
    }
    const linkCount = object.links.size;
    const isRepeated = tally.groups.has(object);
    if (isRepeated) tally.repeatedLinks += linkCount;
    tally.groups.add(object);
    if (scope.length > MAX_GROUP_DEPTH) {
      throw new NetcdfError('TOO_LARGE', `groups are nested more than ${MAX_GROUP_DEPTH} deep`);
    }
    if (isRepeated && tally.repeatedLinks > MAX_REPEATED_LINKS) {
      throw new NetcdfError('TOO_LARGE', `links to groups repeat more than ${MAX_REPEATED_LINKS} names`);
    }
    return new GroupNode(object, name, this);
  }
}

/** Whether an error says that the file has something which cannot be shown, rather than that the file is broken. */
export function isRefusal(error: unknown): error is NetcdfError {
  return error instanceof NetcdfError && (error.code === 'UNSUPPORTED' || error.code === 'NOT_FOUND');
}

/** Whether an error comes from the file's contents, so that trying again would not help. */
export function isLasting(error: unknown): error is NetcdfError {
  return error instanceof NetcdfError && LASTING_CODES.includes(error.code);
}
