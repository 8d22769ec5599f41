import { NetcdfError } from '../../errors.js';
import type { ByteSource } from '../../io/byte-source.js';
import { mapTogether } from '../../io/interruptions.js';
import type { AddressSpace } from './address-space.js';
import { MessageType, UNDEFINED } from './constants.js';
import { type Cursor, corrupt } from './cursor.js';
import { FractalHeap } from './fractal-heap.js';
import { GlobalHeap } from './global-heap.js';
import { Hdf5Object } from './object.js';
import { readSuperblock, type Superblock } from './superblock.js';

/** The caller's choices, which hold for every file that links lead to. */
export interface Hdf5Settings {
  /** Opens a file that `from` names, or throws if the caller has not allowed that. */
  readonly openExternal: (name: string, from: ByteSource) => ByteSource;
  /** Takes something to do when the file is closed. */
  readonly onClose: (cleanUp: () => void) => void;
  /** What a string that is a null pointer reads as. */
  readonly nullString: () => '' | undefined;
}

const SHARED_IN_HEAP = 1;

/** An HDF5 file. Opening it reads the superblock alone; each object is parsed once, when it is first asked for. */
export class Hdf5File {
  readonly superblock: Superblock;
  readonly space: AddressSpace;
  readonly globalHeap: GlobalHeap;
  private readonly objects = new Map<number, Hdf5Object>();
  private readonly sharedHeaps = new Map<number, FractalHeap>();
  private paths?: ReadonlyMap<number, string>;

  /** `linked` holds the files that external links have reached so far, this one included. */
  constructor(
    readonly source: ByteSource,
    readonly settings: Hdf5Settings,
    private readonly linked = new Map<ByteSource, Hdf5File>(),
  ) {
    this.superblock = readSuperblock(source);
    this.space = this.superblock.space;
    this.globalHeap = new GlobalHeap(this.space);
    linked.set(source, this);
  }

  get root(): Hdf5Object {
    return this.object(this.superblock.rootAddress);
  }

  /** The object whose header is at an address. */
  object(address: number): Hdf5Object {
    let object = this.objects.get(address);
    if (!object) {
      object = new Hdf5Object(this, address);
      this.objects.set(address, object);
    }
    return object;
  }

  /** The file that an external link names. */
  linkedFile(name: string): Hdf5File {
    const source = this.settings.openExternal(name, this.source);
    return this.linked.get(source) ?? new Hdf5File(source, this.settings, this.linked);
  }

  /** The message that a shared one stands for: in another object's header, or in the file's heap of such messages. */
  sharedMessage(type: number, reference: Cursor): Cursor {
    const version = reference.version(1, 3);
    const place = reference.uint8();
    if (version === 3 && place === SHARED_IN_HEAP) return this.sharedHeap(type).get(reference, reference.structure);
    if (version === 1) reference.skip(6 + this.space.lengthSize);
    const message = this.object(reference.address()).ownMessage(type);
    if (!message) throw reference.corrupt('is shared with an object that does not have it');
    return message.restart(reference.structure);
  }

  /** The heap that holds the shared messages of a type. */
  sharedHeap(type: number): FractalHeap {
    let heap = this.sharedHeaps.get(type);
    if (!heap) {
      heap = new FractalHeap(this.space, this.sharedHeapAddress(type));
      this.sharedHeaps.set(type, heap);
    }
    return heap;
  }

  /** The shortest path to the object at an address, which is how a reference to it is shown. */
  pathOf(address: number): string {
    this.paths ??= this.findPaths();
    const path = this.paths.get(address);
    if (path !== undefined) return path;
    throw new NetcdfError('NOT_FOUND', `a reference points to address ${address}, where no group has an object`);
  }

  private sharedHeapAddress(type: number): number {
    const { extensionAddress } = this.superblock;
    const extension = extensionAddress === UNDEFINED ? undefined : this.object(extensionAddress);
    const message = extension?.ownMessage(MessageType.sharedMessageTable)?.restart();
    if (!message) throw corrupt('superblock', 0, 'has no table for the messages that objects share');
    message.version(0);
    const [address, count] = [message.address(), message.uint8()];
    const table = this.space.read('shared message table', address, 8 + count * (14 + 2 * this.space.addressSize));
    table.signature('SMTB').verified();
    const bit = 1 << (type === MessageType.oldFillValue ? MessageType.fillValue : type);
    for (let i = 0; i < count; i++) {
      table.skip(2);
      const types = table.uint16();
      table.skip(10 + this.space.addressSize);
      const heapAddress = table.address();
      if (types & bit) return heapAddress;
    }
    throw table.corrupt(`has no heap for messages of type ${type}`);
  }

  private findPaths(): Map<number, string> {
    const paths = new Map([[this.superblock.rootAddress, '/']]);
    for (let level = [...paths]; level.length > 0; ) {
      const lists = mapTogether(level, ([address, path]) => ({ path, links: this.object(address).links }));
      level = [];
      for (const { path, links } of lists) {
        for (const link of links.values()) {
          if (link.kind !== 'hard' || paths.has(link.address)) continue;
          const entry: [number, string] = [link.address, `${path === '/' ? '' : path}/${link.name}`];
          paths.set(...entry);
          level.push(entry);
        }
      }
    }
    return paths;
  }
}
