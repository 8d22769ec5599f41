import { describe, expect, it } from 'vitest';
import { decodeTextFile, toCleanUtf8 } from '../../lib/io/text.js';

const CLEAN = 'température = "12 °C" ;\nnext line\n';
const utf16 = (text) => Buffer.from(text, 'utf16le');

describe('decodeTextFile', () => {
  it.each([
    ['UTF-8 with a mark', Buffer.from(`\ufeff${CLEAN}`)],
    ['CRLF', Buffer.from(CLEAN.replaceAll('\n', '\r\n'))],
    ['CR alone', Buffer.from(CLEAN.replaceAll('\n', '\r'))],
    ['Latin-1', Buffer.from(CLEAN, 'latin1')],
    ['UTF-16LE with a mark and CRLF', utf16(`\ufeff${CLEAN.replaceAll('\n', '\r\n')}`)],
    ['UTF-16BE with a mark', utf16(`\ufeff${CLEAN}`).swap16()],
    ['UTF-16LE without a mark', utf16(CLEAN)],
    ['UTF-16BE without a mark', utf16(CLEAN).swap16()],
  ])('reads %s as the clean text', (_, bytes) => expect(decodeTextFile(bytes)).toBe(CLEAN));

  it('reads the signs that Windows adds to Latin-1', () => {
    expect(decodeTextFile(Uint8Array.of(0x80, 0x93, 0x61, 0x94, 0x9f))).toBe('€“a”Ÿ');
  });

  it('keeps the UTF-8 lines of a text that has a Latin-1 one', () => {
    const mixed = Buffer.concat([Buffer.from('é\n'), Buffer.from('°C\n', 'latin1'), Buffer.from('λ')]);
    expect(decodeTextFile(mixed)).toBe('é\n°C\nλ');
  });

  it('keeps a CR inside a line', () => expect(decodeTextFile(Buffer.from('a\rb\r\nc'))).toBe('a\rb\nc'));

  it('takes empty input', () => expect(decodeTextFile(new Uint8Array(0))).toBe(''));

  it('does not copy clean input', () => {
    const bytes = new TextEncoder().encode(CLEAN);
    expect(toCleanUtf8(bytes).buffer).toBe(bytes.buffer);
  });
});
