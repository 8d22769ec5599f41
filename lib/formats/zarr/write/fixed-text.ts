// Strings in NumPy's types of a fixed length, which xarray gives to labels.

import { selectionSize } from '../../../array/indexing/selection.js';
import type { ReadRequest, WriteRequest } from '../../../array/transfer.js';
import { describeValue, NetcdfError } from '../../../errors.js';
import { pause, type Steps } from '../../../steps.js';
import type { FixedType } from '../data-type.js';
import { elementReader, viewsOf } from '../elements.js';

const STRINGS_AT_ONCE = 2 ** 13;

/** Reads and writes the elements of an array. */
export interface Elements {
  reading(request: ReadRequest): Steps;
  writing(request: WriteRequest): Steps;
}

/** The strings of an array whose elements move as raw bytes. */
export function fixedText(raw: Elements, type: FixedType): Elements {
  return {
    *reading({ selection, into }) {
      const [bytes, view] = viewsOf(new Uint8Array(selectionSize(selection) * type.size));
      yield* raw.reading({ selection, into: bytes });
      const read = elementReader(type);
      for (let place = 0; place * type.size < bytes.length; place++) {
        (into as string[])[place] = read(bytes, view, place * type.size) as string;
        if (place % STRINGS_AT_ONCE === 0) yield* pause();
      }
    },
    *writing({ selection, from }) {
      const bytes = new Uint8Array(selectionSize(selection) * type.size);
      for (let place = 0; place * type.size < bytes.length; place++) {
        bytes.set(encoded((from[place] as string | null) ?? '', type), place * type.size);
        if (place % STRINGS_AT_ONCE === 0) yield* pause();
      }
      yield* raw.writing({ selection, from: bytes });
    },
  };
}

function encoded(text: string, { kind, size, bigEndian }: FixedType): Uint8Array {
  const codes = () => Buffer.from(Uint32Array.from(text, (character) => character.codePointAt(0) ?? 0).buffer);
  const bytes = kind === 'text' ? Buffer.from(text) : bigEndian ? codes().swap32() : codes();
  if (bytes.length <= size) return bytes;
  const room = kind === 'text' ? `${size} bytes` : `${size / 4} characters`;
  throw new NetcdfError('VALUE_OUT_OF_RANGE', `${describeValue(text)} is longer than its ${room}`);
}
