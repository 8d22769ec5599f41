/** Bytes that hold stored elements, with the views that decode them. */
export class Block {
  readonly bytes: Buffer;
  readonly view: DataView;

  constructor({ buffer, byteOffset, length }: Uint8Array) {
    this.bytes = Buffer.from(buffer, byteOffset, length);
    this.view = new DataView(buffer, byteOffset, length);
  }
}
