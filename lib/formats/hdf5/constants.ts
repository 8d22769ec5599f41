/** The eight bytes that begin a superblock. */
export const HDF5_SIGNATURE: readonly number[] = [0x89, 0x48, 0x44, 0x46, 0x0d, 0x0a, 0x1a, 0x0a];

/** How an address or a maximum length of all ones, meaning "none" or "unlimited", is held in memory. */
export const UNDEFINED = -1;

/** The most dimensions that a dataspace may have. */
export const MAX_RANK = 32;

/** The kinds of object header message. */
export const MessageType = {
  nil: 0x00,
  dataspace: 0x01,
  linkInfo: 0x02,
  datatype: 0x03,
  oldFillValue: 0x04,
  fillValue: 0x05,
  link: 0x06,
  externalFiles: 0x07,
  layout: 0x08,
  groupInfo: 0x0a,
  filterPipeline: 0x0b,
  attribute: 0x0c,
  sharedMessageTable: 0x0f,
  continuation: 0x10,
  symbolTable: 0x11,
  driverInfo: 0x14,
  attributeInfo: 0x15,
  referenceCount: 0x16,
} as const;

/** Bits in the flags of an object header message. */
export const MessageFlag = { constant: 0x01, shared: 0x02, neverShare: 0x04 } as const;

/** The class numbers in a datatype message. */
export const TypeClass = {
  integer: 0,
  float: 1,
  time: 2,
  string: 3,
  bitfield: 4,
  opaque: 5,
  compound: 6,
  reference: 7,
  enum: 8,
  variableLength: 9,
  array: 10,
} as const;

/** The class numbers in a layout message. */
export const LayoutClass = { compact: 0, contiguous: 1, chunked: 2, virtual: 3 } as const;

/** What the records of a version 2 B-tree hold. */
export const RecordType = {
  hugeObject: 1,
  filteredHugeObject: 2,
  linkName: 5,
  linkOrder: 6,
  attributeName: 8,
  attributeOrder: 9,
  chunk: 10,
  filteredChunk: 11,
} as const;
