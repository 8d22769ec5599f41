const LINE_FEED = 0x0a;
const SPACE = 0x20;
const CONTINUATION_INDENT = 4;
const FIRST_CAPACITY = 2 ** 14;

/** CDL on its way out, as bytes, because text in a file need not be UTF-8. It also wraps lists as ncdump does. */
export class Output {
  bytes = Buffer.allocUnsafe(FIRST_CAPACITY);
  length = 0;
  /** Spaces before each line of the current group. */
  indent = 0;
  /**
   * Where wrapping believes the line has got to. Only pieces move it, and nothing resets it between lists in the
   * header: ncdump breaks its lines by the same count.
   */
  column = 0;
  readonly lastColumn: number;

  constructor(readonly lineLength = 80) {
    this.lastColumn = Math.min(lineLength, Number.MAX_SAFE_INTEGER) - 2;
  }

  /** Makes room for `count` more bytes, which the caller may then store directly. */
  reserve(count: number): void {
    if (this.length + count <= this.bytes.length) return;
    const larger = Buffer.allocUnsafe(Math.max(this.length + count, 2 * this.bytes.length));
    this.bytes.copy(larger, 0, 0, this.length);
    this.bytes = larger;
  }

  /** Adds one byte. */
  byte(byte: number): void {
    this.reserve(1);
    this.bytes[this.length++] = byte;
  }

  /** Adds a string as UTF-8. */
  text(text: string): void {
    this.reserve(3 * text.length);
    const { bytes } = this;
    let at = this.length;
    // Most texts are a few ASCII characters, for which a call into the runtime costs more than the copy.
    for (let index = 0; index < text.length; index++) {
      const unit = text.charCodeAt(index);
      if (unit >= 0x80) {
        at += bytes.write(text.slice(index), at);
        break;
      }
      bytes[at++] = unit;
    }
    this.length = at;
  }

  /** Starts a line of the current group with the text. */
  indented(text: string): void {
    this.text(' '.repeat(this.indent));
    this.text(text);
  }

  /** Adds text that moves to a new line as a whole if it does not fit. */
  piece(text: string): void {
    const start = this.length;
    this.text(text);
    this.endPiece(start);
  }

  /** Treats all that was added since `start` as one piece. Pieces of one or two bytes never wrap. */
  endPiece(start: number): void {
    const size = this.length - start;
    if (this.column + size > this.lastColumn && size > 2) this.breakBefore(start);
    this.column = size > 0 && this.bytes[this.length - 1] === LINE_FEED ? this.indent : this.column + size;
  }

  /** Hands over what has been added so far. The bytes are valid until more is added. */
  take(): Buffer {
    const taken = this.bytes.subarray(0, this.length);
    this.length = 0;
    return taken;
  }

  private breakBefore(start: number): void {
    this.column = this.indent + CONTINUATION_INDENT;
    const gap = 1 + this.column;
    this.reserve(gap);
    const { bytes } = this;
    for (let at = this.length - 1; at >= start; at--) bytes[at + gap] = bytes[at];
    bytes[start] = LINE_FEED;
    for (let at = start + 1; at < start + gap; at++) bytes[at] = SPACE;
    this.length += gap;
  }
}
