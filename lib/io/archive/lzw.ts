import { NetcdfError } from '../../errors.js';

const HEADER_BYTES = 3;
const FIRST_WIDTH = 9;
const CLEAR = 256;
const OUTPUT_BYTES = 2 ** 20;
/** Eight codes, of at most 2^16 bytes each. */
const MOST_PER_GROUP = 8 * 2 ** 16;

/** Decodes what Unix `compress` writes. The format has no checksum and no length, so a file cut short gives fewer bytes. */
export async function* uncompress(input: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  let decoder: LzwDecoder | undefined;
  let rest: Uint8Array = new Uint8Array(0);
  for await (const piece of input) {
    rest = Buffer.concat([rest, piece]);
    if (!decoder && rest.length < HEADER_BYTES) continue;
    if (!decoder) [decoder, rest] = [new LzwDecoder(rest[2]), rest.subarray(HEADER_BYTES)];
    let at = 0;
    while (at + decoder.width <= rest.length) {
      at += decoder.decodeGroup(rest, at, decoder.width);
      if (decoder.isFull) yield decoder.take();
    }
    rest = rest.subarray(at);
  }
  if (!decoder) throw damaged('it ends in its header');
  decoder.decodeGroup(rest, 0, rest.length);
  yield decoder.take();
}

/** Codes come in groups of eight, and a change of width skips the rest of its group. */
class LzwDecoder {
  width = FIRST_WIDTH;
  readonly #maxWidth: number;
  readonly #canClear: boolean;
  /** Each code's string is that of its prefix, then its suffix. */
  readonly #prefixes = new Uint16Array(2 ** 16);
  readonly #suffixes = Uint8Array.from({ length: 2 ** 16 }, (_, code) => code);
  readonly #lengths = new Uint32Array(2 ** 16).fill(1);
  #nextCode: number;
  #previous = -1;
  #output = new Uint8Array(OUTPUT_BYTES + MOST_PER_GROUP);
  #length = 0;

  constructor(flags: number) {
    this.#maxWidth = flags & 0x1f;
    this.#canClear = (flags & 0x80) !== 0;
    this.#nextCode = this.#canClear ? CLEAR + 1 : CLEAR;
    if (this.#maxWidth < FIRST_WIDTH || this.#maxWidth > 16) throw damaged(`its codes are ${this.#maxWidth} bits wide`);
  }

  get isFull(): boolean {
    return this.#length >= OUTPUT_BYTES;
  }

  take(): Uint8Array {
    const output = this.#output.slice(0, this.#length);
    this.#length = 0;
    return output;
  }

  /** Decodes the `length` bytes of a group, and returns that length. */
  decodeGroup(bytes: Uint8Array, start: number, length: number): number {
    const { width } = this;
    for (let bit = 0; bit + width <= length * 8 && this.width === width; bit += width) {
      const at = start + (bit >> 3);
      const code = ((bytes[at] | (bytes[at + 1] << 8) | (bytes[at + 2] << 16)) >> (bit & 7)) & ((1 << width) - 1);
      if (code === CLEAR && this.#canClear) {
        this.#clear();
        break;
      }
      this.#decode(code);
    }
    return length;
  }

  #clear(): void {
    this.width = FIRST_WIDTH;
    this.#nextCode = CLEAR + 1;
    this.#previous = -1;
  }

  #decode(code: number): void {
    const previous = this.#previous;
    const next = this.#nextCode;
    const hasRoom = previous >= 0 && next < 1 << this.#maxWidth;
    if (code > next || (code === next && !hasRoom)) throw damaged(`code ${code} is not defined`);
    const start = this.#length;
    // The code that is about to be defined stands for the previous string and its own first byte.
    this.#write(code === next ? previous : code);
    if (code === next) this.#output[this.#length++] = this.#output[start];
    this.#previous = code;
    if (!hasRoom) return;
    this.#prefixes[next] = previous;
    this.#suffixes[next] = this.#output[start];
    this.#lengths[next] = this.#lengths[previous] + 1;
    // With a limit of nine bits, `compress` still widens its codes once.
    if (++this.#nextCode >= 1 << this.width && this.width < Math.max(10, this.#maxWidth)) this.width++;
  }

  #write(code: number): void {
    const start = this.#length;
    this.#length += this.#lengths[code];
    for (let at = this.#length - 1, rest = code; at >= start; at--, rest = this.#prefixes[rest])
      this.#output[at] = this.#suffixes[rest];
  }
}

function damaged(reason: string): NetcdfError {
  return new NetcdfError('CORRUPT', `the .Z data is damaged: ${reason}`);
}
