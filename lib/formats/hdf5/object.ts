import type { Steps } from '../../steps.js';
import { type Hdf5Attribute, StoredAttributes } from './attributes.js';
import { MessageFlag, MessageType } from './constants.js';
import { type Cursor, corrupt } from './cursor.js';
import { type Dataspace, parseDataspace } from './dataspace.js';
import type { Datatype } from './datatype.js';
import { parseDatatype } from './datatype-message.js';
import type { Hdf5File } from './file.js';
import { type Link, readingLinks, readLinks } from './links.js';
import { type Message, readObjectHeader } from './object-header.js';

/** A group, a dataset or a named datatype. Its messages are parsed when they are first needed. */
export class Hdf5Object {
  readonly messages: readonly Message[];
  readonly kind: 'group' | 'dataset' | 'datatype' | 'other';
  private parsedLinks?: ReadonlyMap<string, Link>;
  private parsedDataspace?: Dataspace;
  private parsedDatatype?: Datatype;
  private storedAttributes?: StoredAttributes;

  constructor(
    readonly file: Hdf5File,
    readonly address: number,
  ) {
    this.messages = readObjectHeader(file.space, address);
    if (this.has(MessageType.datatype)) this.kind = this.has(MessageType.dataspace) ? 'dataset' : 'datatype';
    else this.kind = this.has(MessageType.linkInfo) || this.has(MessageType.symbolTable) ? 'group' : 'other';
  }

  /** A group's links by name: in order of creation where the file tracks that, and otherwise of name. */
  get links(): ReadonlyMap<string, Link> {
    this.parsedLinks ??= new Map(readLinks(this).map((link) => [link.name, link]));
    return this.parsedLinks;
  }

  /** Parses `links` ahead, in steps, in a local file. */
  *parsingLinks(): Steps {
    if (this.parsedLinks || this.file.source.isRemote) return;
    const links = yield* readingLinks(this);
    this.parsedLinks ??= new Map(links.map((link) => [link.name, link]));
  }

  get dataspace(): Dataspace {
    this.parsedDataspace ??= parseDataspace(this.requiredMessage(MessageType.dataspace, 'dataspace'));
    return this.parsedDataspace;
  }

  get datatype(): Datatype {
    this.parsedDatatype ??= parseDatatype(this.requiredMessage(MessageType.datatype, 'datatype'));
    return this.parsedDatatype;
  }

  /** In order of creation where the file tracks that, and otherwise as they are stored. */
  get attributes(): readonly Hdf5Attribute[] {
    this.storedAttributes ??= new StoredAttributes(this);
    return this.storedAttributes.all();
  }

  /** One attribute, without reading the others where the file has an index. */
  attribute(name: string): Hdf5Attribute | undefined {
    this.storedAttributes ??= new StoredAttributes(this);
    return this.storedAttributes.find(name);
  }

  has(type: number): boolean {
    return this.messages.some((message) => message.type === type);
  }

  /** The first message of a type, from wherever it is kept. */
  message(type: number, structure: string): Cursor | undefined {
    const message = this.messages.find((candidate) => candidate.type === type);
    return message && this.bodyOf(message, structure);
  }

  requiredMessage(type: number, structure: string): Cursor {
    const message = this.message(type, structure);
    if (!message) throw corrupt('object header', this.address, `has no ${structure}`);
    return message;
  }

  /** The first message of a type that this header holds itself, so that sharing cannot go round in a cycle. */
  ownMessage(type: number): Cursor | undefined {
    return this.messages.find((message) => message.type === type && !(message.flags & MessageFlag.shared))?.body;
  }

  /** A cursor at the start of one of this object's messages. */
  bodyOf({ type, flags, body }: Message, structure: string): Cursor {
    const cursor = body.restart(structure);
    return flags & MessageFlag.shared ? this.file.sharedMessage(type, cursor) : cursor;
  }
}
