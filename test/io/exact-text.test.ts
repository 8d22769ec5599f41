import fc from 'fast-check';
import { expect, it } from 'vitest';
import { exactBytes, exactText } from '../../lib/io/exact-text.js';

it('gives any bytes back', () => {
  fc.assert(fc.property(fc.uint8Array(), (bytes) => exactBytes(exactText(bytes)).equals(bytes)));
});

it('leaves UTF-8 as it is, surrogate pairs included', () => {
  const text = '°C \u{10080}';
  expect([exactText(Buffer.from(text)), exactBytes(text)]).toEqual([text, Buffer.from(text)]);
});
