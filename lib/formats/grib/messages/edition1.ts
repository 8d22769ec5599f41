import { ByteCursor } from '../../../io/byte-cursor.js';
import type { Scan } from '../../../io/scan.js';
import type { Steps } from '../../../steps.js';
import { gridOfEdition1 } from '../grids/edition1.js';
import { productOfEdition1 } from '../products/edition1.js';
import { signed } from '../products/numbers.js';
import { withGridMessage } from './grid-message.js';
import { damaged, END_MARK, type Field, type Message, type Reading } from './message.js';

const HAS_GRID = 0x80;
const HAS_BITMAP = 0x40;
/** ECMWF's way past 8 MB: this bit is set in the length, which then counts units of so many bytes. */
const LARGE = 0x800000;
const LARGE_UNIT = 120;
const LONGEST_DESCRIPTION = 2 ** 18;

/** The start of a bitmap section or a data section. */
interface Head {
  readonly length: number;
  readonly unusedBits: number;
  /** In a data section, the bits of each value. */
  readonly width: number;
}

/** Reads the sections of a message of edition 1, but for its bitmap and its data. */
export function* readEdition1(message: Message, reading: Reading): Steps {
  const { scan } = reading;
  scan.position += 4;
  const statedLength = (yield* scan.read(4)).unsigned(3);
  message.length = statedLength;
  const description = yield* readSection(scan, 'product', 28);
  const gridSection = description[7] & HAS_GRID ? yield* readSection(scan, 'grid', 10) : undefined;
  const product = productOfEdition1(description, gridSection, reading.warn);
  const position = scan.position;
  const bitmap = description[7] & HAS_BITMAP ? yield* readHead(scan, 6) : undefined;
  const dataStart = position + (bitmap?.length ?? 0);
  const add = (points: number) => {
    const key = gridSection ?? Buffer.from(`${description[4]} ${description[6]} ${points}`);
    const define = () => gridOfEdition1(gridSection, description, () => points);
    const grid = reading.gridOf(key, () => withGridMessage(define(), 1, gridSection));
    message.fields.push({ product, grid, message, isFirst: true, packed: undefined });
  };
  const bitmapPoints = bitmap && (bitmap.length - 6) * 8 - bitmap.unusedBits;
  if (bitmapPoints !== undefined) add(bitmapPoints);
  scan.position = dataStart;
  const data = yield* readHead(scan, 11);
  if (!bitmap) add(data.width && Math.max(0, Math.floor(((data.length - 11) * 8 - data.unusedBits) / data.width)));

  const isLarge = statedLength >= LARGE && data.length < LARGE_UNIT;
  if (isLarge) message.length = (statedLength - LARGE) * LARGE_UNIT - data.length + 4;
  const dataEnd = isLarge ? message.position + message.length - 4 : dataStart + data.length;
  if (dataEnd < dataStart + 11) throw damaged(`its data section has the length ${dataEnd - dataStart}`);
  yield* findEnd(message, dataEnd, reading);
  const [field]: Field[] = message.fields;
  const edition1 = {
    decimalScale: signed(new ByteCursor(description.subarray(26)), 2),
    hasBitmap: bitmap !== undefined,
  };
  field.packed = { position, length: dataEnd - position, grid: field.grid, edition1 };
}

function* readSection(scan: Scan, name: string, shortest: number): Steps<Uint8Array> {
  const length = (yield* scan.read(3)).unsigned(3);
  if (length < shortest || length > LONGEST_DESCRIPTION) throw damaged(`its ${name} section has the length ${length}`);
  scan.position -= 3;
  return (yield* scan.read(length)).take(length);
}

function* readHead(scan: Scan, size: number): Steps<Head> {
  const cursor = yield* scan.read(size);
  const length = cursor.unsigned(3);
  const rest = cursor.take(size - 3);
  if (size === 6 && length < size) throw damaged(`its bitmap section has the length ${length}`);
  return { length, unusedBits: rest[0] & 15, width: rest[7] ?? 0 };
}

/** The mark follows the data, though some writers put padding between them. */
function* findEnd(message: Message, dataEnd: number, { scan }: Reading): Steps {
  for (const position of new Set([dataEnd, Math.max(dataEnd, message.position + message.length - 4)])) {
    scan.position = position;
    if ((yield* scan.read(4)).uint32() !== END_MARK) continue;
    message.next = scan.position;
    message.length = message.next - message.position;
    return;
  }
  throw damaged('it does not end in "7777"');
}
