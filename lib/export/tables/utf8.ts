import { pause, type Steps } from '../../steps.js';

/** Strings as UTF-8, end to end. String `i` is the bytes from `offsets[i]` up to `offsets[i + 1]`. */
export interface PackedText {
  readonly bytes: Uint8Array;
  readonly offsets: Uint32Array;
}

/** How many characters are joined and encoded at a time. */
const CHARACTERS_AT_ONCE = 2 ** 16;

/** Encodes strings, each after `change` has had it. */
export function* packText(strings: readonly string[], change?: (text: string) => string): Steps<PackedText> {
  const offsets = new Uint32Array(strings.length + 1);
  const pieces: Buffer[] = [];
  for (let n = 0; n < strings.length; ) {
    const texts: string[] = [];
    for (let characters = 0; characters < CHARACTERS_AT_ONCE && n + texts.length < strings.length; ) {
      const text = strings[n + texts.length];
      texts.push(change ? change(text) : text);
      characters += text.length + 8;
    }
    const joined = texts.join('');
    const bytes = Buffer.from(joined);
    const isAscii = bytes.length === joined.length;
    for (const text of texts) {
      offsets[n + 1] = offsets[n] + (isAscii ? text.length : Buffer.byteLength(text));
      n++;
    }
    pieces.push(bytes);
    yield* pause();
  }
  // A buffer of its own, unlike a small Buffer, since a caller may transfer it.
  const bytes = new Uint8Array(offsets[strings.length]);
  let filled = 0;
  for (const piece of pieces) filled += piece.copy(bytes, filled);
  return { bytes, offsets };
}
