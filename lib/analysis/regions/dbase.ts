// The dBASE table that holds the properties of a shapefile's shapes.
import { isUtf8 } from 'node:buffer';
import { describeValue, NetcdfError } from '../../errors.js';
import { inCodePage } from '../../io/archive/zip-directory.js';
import { decodeTextFile } from '../../io/text.js';
import { pause, type Steps } from '../../steps.js';

const HEADER_BYTES = 32;
const FIELD_BYTES = 32;
const END_OF_FIELDS = 0x0d;
const DELETED = 0x2a;

/** The code pages that byte 29 of the header stands for. That of Western Europe is also written for want of another. */
const LANGUAGE_DRIVERS: Readonly<Record<number, string>> = {
  1: '437',
  19: '932',
  38: '866',
  77: '936',
  78: '949',
  79: '950',
  80: '874',
  101: '866',
  120: '950',
  121: '949',
  122: '936',
  123: '932',
  124: '874',
  125: '1255',
  126: '1256',
  200: '1250',
  201: '1251',
  202: '1254',
  203: '1253',
  204: '1257',
};

/** The names of the code pages that `TextDecoder` does not know by their numbers. */
const ENCODINGS: Readonly<Record<string, string>> = {
  866: 'ibm866',
  932: 'shift_jis',
  936: 'gbk',
  949: 'euc-kr',
  950: 'big5',
  65001: 'utf-8',
};

type Decode = (bytes: Buffer) => string;

interface Field {
  readonly name: string;
  readonly isNumber: boolean;
  readonly start: number;
  readonly end: number;
}

/**
 * The rows of a table, with nothing for one that is deleted.
 * @param codePage - the text of the .cpg file
 */
export function* parseDbase(bytes: Buffer, codePage?: string): Steps<(Record<string, unknown> | undefined)[]> {
  if (bytes.length < HEADER_BYTES) throw cutShort();
  const [count, firstRow, rowBytes] = [bytes.readUInt32LE(4), bytes.readUInt16LE(8), bytes.readUInt16LE(10)];
  if (firstRow + count * rowBytes > bytes.length) throw cutShort();
  const decode = decoderOf(codePage?.trim() || LANGUAGE_DRIVERS[bytes[29]]);
  const fields = fieldsIn(bytes.subarray(0, firstRow), decode);
  if ((fields.at(-1)?.end ?? 1) > rowBytes)
    throw new NetcdfError('CORRUPT', 'the columns of its .dbf file are wider than its rows');
  const rows: (Record<string, unknown> | undefined)[] = [];
  for (let n = 0; n < count; n++) {
    const row = bytes.subarray(firstRow + n * rowBytes);
    const cells = fields.map((field) => [field.name, cellOf(row, field, decode)]);
    rows.push(row[0] === DELETED ? undefined : Object.fromEntries(cells));
    yield* pause();
  }
  return rows;
}

function cutShort(): NetcdfError {
  return new NetcdfError('TRUNCATED', 'its .dbf file is cut short');
}

function fieldsIn(header: Buffer, decode: Decode): Field[] {
  const fields: Field[] = [];
  for (let at = HEADER_BYTES; at + FIELD_BYTES <= header.length && header[at] !== END_OF_FIELDS; at += FIELD_BYTES) {
    const name = decode(untilNul(header.subarray(at, at + 11))).trim();
    const start = fields.at(-1)?.end ?? 1;
    fields.push({
      name,
      isNumber: 'NF'.includes(String.fromCharCode(header[at + 11])),
      start,
      end: start + header[at + 16],
    });
  }
  return fields;
}

/** A number stays text, since a code may have more digits than a double. */
function cellOf(row: Buffer, { isNumber, start, end }: Field, decode: Decode): string {
  let last = end;
  while (last > start && row[last - 1] <= 0x20) last--;
  const text = decode(untilNul(row.subarray(start, last))).trim();
  return isNumber ? text.replace(/^\*+$|\.0*$|(?<=\.\d*[1-9])0+$/, '') : text;
}

function untilNul(bytes: Buffer): Buffer {
  const end = bytes.indexOf(0);
  return end < 0 ? bytes : bytes.subarray(0, end);
}

/** Without a code page, text is UTF-8 where it can be, and otherwise Western European. */
function decoderOf(codePage: string | undefined): Decode {
  if (!codePage) return (bytes) => (isUtf8(bytes) ? bytes.toString() : decodeTextFile(bytes));
  const number = /^(?:ansi|oem|cp|ibm|windows|iso)?[-_ ]*([-_\d]+)$/i.exec(codePage)?.[1].replace(/\D/g, '');
  if (number === '437') return inCodePage;
  const numbered = number?.startsWith('8859') ? `iso-8859-${number.slice(4)}` : `windows-${number}`;
  try {
    const decoder = new TextDecoder(number ? (ENCODINGS[number] ?? numbered) : codePage);
    return (bytes) => decoder.decode(bytes);
  } catch {
    return (bytes) => {
      if (bytes.every((byte) => byte < 0x80)) return bytes.toString('latin1');
      throw new NetcdfError('UNSUPPORTED', `its .dbf file is in the code page ${describeValue(codePage)}`);
    };
  }
}
