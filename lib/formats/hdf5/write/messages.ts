import { sizeOf } from '../../../array/indexing/shape.js';
import { FilterId } from '../../../codecs/filter-ids.js';
import type { FilterInfo } from '../../../stores/store.js';
import { LayoutClass, MessageFlag, MessageType, UNDEFINED } from '../constants.js';
import type { FieldSizes } from '../cursor.js';
import type { Datatype } from '../datatype.js';
import { ByteWriter } from './byte-writer.js';
import { encodeDatatype } from './datatype-message.js';

/** The most that an object header holds in one message. */
export const MAX_MESSAGE_BYTES = 65_535;

/** A message of an object header. Its size is known at once, and its bytes when every object has an address. */
export interface Message {
  readonly type: number;
  readonly flags?: number;
  /** An attribute's place in the order of creation. */
  readonly order?: number;
  readonly size: number;
  /** Whether an append is likely to change it. Any that must wait for an address is. */
  readonly isVolatile?: boolean;
  encode(): Uint8Array;
}

/** A shape and how far it may grow. Without a shape there are no elements at all. */
export interface Extents {
  readonly shape?: readonly number[];
  readonly maxShape?: readonly number[];
}

/** Where a dataset's elements are. */
export type StoredLayout =
  | { readonly kind: 'compact'; readonly bytes: Uint8Array }
  | { readonly kind: 'contiguous'; readonly address: number; readonly length: number }
  | { readonly kind: 'chunked'; readonly address: number; readonly lengths: readonly number[] };

const SpaceKind = { scalar: 0, simple: 1, null: 2 } as const;
/** When a library that goes on writing allocates space: early, late or bit by bit. */
const ALLOCATION_TIME = { compact: 1, contiguous: 2, chunked: 3 } as const;
const FILL_IF_SET = 0x08;
const HAS_FILL_VALUE = 0x20;
/** From this number up, filters are not HDF5's own, and a pipeline names them. */
const FIRST_NAMED_FILTER = 256;
const OPTIONAL_FILTER = 1;
/** A longer layout holds the values themselves. */
const MAX_VOLATILE_BYTES = 256;

/** A message whose bytes are known. */
export function knownMessage(type: number, bytes: Uint8Array, flags = 0): Message {
  const isVolatile =
    (type === MessageType.dataspace || type === MessageType.layout) && bytes.length <= MAX_VOLATILE_BYTES;
  return { type, flags, size: bytes.length, isVolatile, encode: () => bytes };
}

/** Adds the body of a dataspace message. */
export function putDataspace(out: ByteWriter, { shape, maxShape = shape }: Extents, sizes: FieldSizes): ByteWriter {
  if (!shape?.length) return out.u8(2, 0, 0, shape ? SpaceKind.scalar : SpaceKind.null);
  out.u8(2, shape.length, 1, SpaceKind.simple);
  for (const length of shape.concat(maxShape ?? []))
    out.field(length === Infinity ? UNDEFINED : length, sizes.lengthSize);
  return out;
}

/** How many bytes that body takes. */
export function dataspaceLength(shape: Extents['shape'], { lengthSize }: FieldSizes): number {
  return 4 + 2 * lengthSize * (shape?.length ?? 0);
}

/** The message that makes an object a named datatype, or gives a dataset its type. */
export function datatypeMessage(type: Datatype): Message {
  return knownMessage(MessageType.datatype, encodeDatatype(type), MessageFlag.constant);
}

/** All that describes a dataset. */
export interface DatasetDescription extends Extents {
  readonly type: Datatype;
  /** Without one, HDF5 gives zeros. */
  readonly fill?: Uint8Array;
  readonly filters: readonly FilterInfo[];
  readonly layout: StoredLayout;
}

/** The messages that make an object a dataset. */
export function datasetMessages(dataset: DatasetDescription, sizes: FieldSizes): Message[] {
  const { type, fill, filters, layout } = dataset;
  const { constant } = MessageFlag;
  return [
    dataspaceMessage(dataset, sizes),
    datatypeMessage(type),
    knownMessage(MessageType.fillValue, encodeFill(fill, layout), constant),
    ...(filters.length > 0 ? [knownMessage(MessageType.filterPipeline, encodeFilters(filters), constant)] : []),
    layoutMessage(layout, sizes),
  ];
}

/** The message that gives a dataset its shape. */
export function dataspaceMessage(extents: Extents, sizes: FieldSizes): Message {
  return knownMessage(MessageType.dataspace, putDataspace(new ByteWriter(), extents, sizes).bytes);
}

/** The message that says where a dataset's elements are. */
export function layoutMessage(layout: StoredLayout, sizes: FieldSizes): Message {
  return knownMessage(MessageType.layout, encodeLayout(layout, sizes));
}

/** How many bytes that message takes. */
export function layoutLength(
  kind: StoredLayout['kind'],
  shape: readonly number[],
  elementSize: number,
  sizes: FieldSizes,
): number {
  const { addressSize, lengthSize } = sizes;
  return {
    compact: 4 + sizeOf(shape) * elementSize,
    contiguous: 2 + addressSize + lengthSize,
    chunked: 7 + addressSize + 4 * shape.length,
  }[kind];
}

function encodeFill(fill: Uint8Array | undefined, { kind }: StoredLayout): Uint8Array {
  const out = new ByteWriter().u8(3, ALLOCATION_TIME[kind] | FILL_IF_SET | (fill ? HAS_FILL_VALUE : 0));
  return (fill ? out.u32(fill.length).put(fill) : out).bytes;
}

function encodeFilters(filters: readonly FilterInfo[]): Uint8Array {
  const out = new ByteWriter().u8(2, filters.length);
  for (const { id, name, parameters } of filters) {
    const storedName = id >= FIRST_NAMED_FILTER ? `${name}\0` : '';
    out.u16(id);
    if (storedName) out.u16(Buffer.byteLength(storedName));
    out
      .u16(id === FilterId.fletcher32 ? 0 : OPTIONAL_FILTER)
      .u16(parameters.length)
      .text(storedName);
    for (const parameter of parameters) out.u32(parameter >>> 0);
  }
  return out.bytes;
}

function encodeLayout(layout: StoredLayout, { addressSize, lengthSize }: FieldSizes): Uint8Array {
  const out = new ByteWriter().u8(3, LayoutClass[layout.kind]);
  if (layout.kind === 'compact') return out.u16(layout.bytes.length).put(layout.bytes).bytes;
  if (layout.kind === 'contiguous')
    return out.field(layout.address, addressSize).field(layout.length, lengthSize).bytes;
  out.u8(layout.lengths.length).field(layout.address, addressSize);
  for (const length of layout.lengths) out.u32(length);
  return out.bytes;
}
