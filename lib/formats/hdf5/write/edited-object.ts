import type { Hdf5Attribute } from '../attributes.js';
import { MessageType, UNDEFINED } from '../constants.js';
import { contentsOf } from '../cursor.js';
import type { Hdf5Object } from '../object.js';
import { knownMessage, type Message } from './messages.js';
import {
  type AttributeEntry,
  attributeMessages,
  groupInfoMessage,
  type LinkTarget,
  linkMessages,
  type NewLink,
  type Relocation,
} from './named-messages.js';
import { type HeaderTraits, ObjectHeader, traitsOf } from './object-header.js';
import { KeptAttribute, storedLinks } from './stored-names.js';

const LINK_MESSAGES: readonly number[] = [MessageType.link, MessageType.linkInfo, MessageType.symbolTable];
const ATTRIBUTE_MESSAGES: readonly number[] = [MessageType.attribute, MessageType.attributeInfo];
/** Marks a message that the file's table of shared ones finds by its header's address. */
const IN_SHARED_TABLE = 0x40;
const TRACKS_ORDER = 0x01;
/** In a header that is written again, a list costs far less than a heap and two trees. */
const MAX_REWRITTEN_LINKS = 128;
const MAX_REWRITTEN_ATTRIBUTES = 256;

/** Where the objects of the last commit are found. */
export interface StoredObjects {
  parse(address: number): Hdf5Object;
  objectAt(address: number): EditedObject;
}

/** A group, a dataset or a named datatype, as the next commit is to have it. What is not changed keeps its bytes. */
export class EditedObject implements LinkTarget {
  /** That of the last commit, until it is given a new one. */
  address: number;
  isChanged: boolean;
  readonly #objects: StoredObjects;
  readonly #storedAt: number | undefined;
  /** Each takes the place of any stored one of its type. */
  #messages: readonly Message[] = [];
  #attributes: readonly AttributeEntry[] | undefined;
  #links: readonly NewLink[] | undefined;
  #hasNewAttributes = false;

  constructor(objects: StoredObjects, storedAt?: number) {
    this.#objects = objects;
    this.#storedAt = storedAt;
    this.address = storedAt ?? UNDEFINED;
    this.isChanged = storedAt === undefined;
  }

  /** What the last commit has of it. */
  get stored(): Hdf5Object | undefined {
    return this.#storedAt === undefined ? undefined : this.#objects.parse(this.#storedAt);
  }

  get attributes(): readonly AttributeEntry[] {
    this.#attributes ??= this.stored?.attributes.map((stored) => this.keep(stored)) ?? [];
    return this.#attributes;
  }

  /** In order of creation. */
  get links(): readonly NewLink[] {
    const { stored } = this;
    return this.#links ?? (stored ? storedLinks(stored, (address) => this.#objects.objectAt(address)) : []);
  }

  /** The objects that its hard links lead to. */
  get children(): EditedObject[] {
    if (this.#links) return this.#links.flatMap(({ target }) => (target instanceof EditedObject ? target : []));
    const links = [...(this.stored?.links.values() ?? [])];
    return links.flatMap((link) => (link.kind === 'hard' ? this.#objects.objectAt(link.address) : []));
  }

  /** One of its stored attributes as an entry, under any name. */
  keep(stored: Hdf5Attribute, name?: string): KeptAttribute {
    return new KeptAttribute(stored, (address) => this.#objects.objectAt(address), name);
  }

  setMessages(messages: readonly Message[]): void {
    const others = this.#messages.filter((old) => !messages.some(({ type }) => type === old.type));
    this.#messages = [...others, ...messages];
    this.isChanged ||= messages.length > 0;
  }

  setLinks(links: readonly NewLink[]): void {
    this.#links = links;
    this.isChanged = true;
  }

  setAttributes(attributes: readonly AttributeEntry[]): void {
    this.#attributes = attributes;
    this.isChanged = this.#hasNewAttributes = true;
  }

  /** Adds an attribute, in the place of any of its name. */
  setAttribute(attribute: AttributeEntry): void {
    const at = this.attributes.findIndex(({ name }) => name === attribute.name);
    this.setAttributes(at < 0 ? [...this.attributes, attribute] : this.attributes.with(at, attribute));
  }

  removeAttributes(names: readonly string[]): void {
    const others = this.attributes.filter(({ name }) => !names.includes(name));
    if (others.length < this.attributes.length) this.setAttributes(others);
  }

  /** Its next header. Every object that moves must have been marked as changed. */
  header(to: Relocation): ObjectHeader {
    const { stored } = this;
    if (!stored) {
      const links = this.#links ? [groupInfoMessage(), ...linkMessages(to.space, this.#links)] : [];
      return new ObjectHeader({ tracksOrder: true }, [
        ...this.#messages,
        ...links,
        ...attributeMessages(to, this.attributes),
      ]);
    }
    const traits = traitsOf(stored);
    const replaced = [
      MessageType.continuation,
      ...LINK_MESSAGES,
      ...ATTRIBUTE_MESSAGES,
      ...this.#messages.map(({ type }) => type),
    ];
    const header = new ObjectHeader(
      traits,
      [
        ...keptMessages(stored, (type) => !replaced.includes(type)),
        ...this.#messages,
        ...this.#linkMessages(stored, to),
        ...this.#attributeMessages(stored, traits, to),
      ].sort((a, b) => a.type - b.type),
    );
    header.shareWith(stored, to.space);
    return header;
  }

  /** A symbol table whose entries change becomes a list of links, as HDF5 itself makes it when it must. */
  #linkMessages(stored: Hdf5Object, { space }: Relocation): Message[] {
    if (!this.#links && !this.children.some((child) => child.isChanged))
      return keptMessages(stored, (type) => LINK_MESSAGES.includes(type));
    const info = stored.message(MessageType.linkInfo, 'link information');
    const tracksOrder = info !== undefined && (info.take(2)[1] & TRACKS_ORDER) !== 0;
    const messages = linkMessages(space, this.links, { tracksOrder, maxCompact: MAX_REWRITTEN_LINKS });
    return stored.has(MessageType.groupInfo) ? messages : [groupInfoMessage(), ...messages];
  }

  #attributeMessages(stored: Hdf5Object, { tracksOrder }: HeaderTraits, to: Relocation): Message[] {
    const { attributes } = this;
    if (attributes.length === 0) return [];
    const isStale = attributes.some(({ targets }) => targets.some((target) => target.isChanged));
    if (!isStale && !this.#hasNewAttributes && !stored.has(MessageType.attribute))
      return keptMessages(stored, (type) => type === MessageType.attributeInfo);
    return attributeMessages(to, attributes, { tracksOrder, maxCompact: MAX_REWRITTEN_ATTRIBUTES });
  }
}

function keptMessages({ messages }: Hdf5Object, isWanted: (type: number) => boolean): Message[] {
  return messages
    .filter(({ type }) => isWanted(type))
    .map(({ type, flags, body }) => knownMessage(type, contentsOf(body), flags & ~IN_SHARED_TABLE));
}
