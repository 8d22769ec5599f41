import { unsignedAt } from '../../../io/byte-cursor.js';
import type { ByteRange } from '../../../io/byte-source.js';
import type { Steps } from '../../../steps.js';
import { gridOfEdition2 } from '../grids/edition2.js';
import { productOfEdition2 } from '../products/edition2.js';
import { withGridMessage } from './grid-message.js';
import { damaged, END_MARK, type Field, type Message, type Reading } from './message.js';

/** For each section, those that may follow it. After the data, a message may go on with another field. */
const FOLLOWERS = [[1], [2, 3], [3], [4], [5], [6], [7], [2, 3, 4]];
/** The least and the most bytes of each section. */
const SHORTEST = [16, 21, 5, 14, 11, 11, 6, 5];
const LONGEST = [16, 2 ** 16, 2 ** 32, 2 ** 26, 2 ** 20, 2 ** 32, 2 ** 32, 2 ** 32];
/** How much of a local section says anything that is used. */
const LOCAL_BYTES = 17;

/** Reads the sections of a message of edition 2, but for its bitmaps and its data. */
export function* readEdition2(message: Message, reading: Reading): Steps {
  const { scan } = reading;
  const indicator = scan.peek(message.position, 16) ?? (yield* scan.view(message.position, 16));
  scan.position = message.position + 16;
  message.length = unsignedAt(indicator, 8, 8, true);
  const sections: Uint8Array[] = [indicator];
  let [previous, previousStart, packingStart] = [0, message.next, 0];
  let bitmap: ByteRange | undefined;
  let earlierBitmap: ByteRange | undefined;
  for (;;) {
    const position = scan.position;
    const head = scan.peek(position, 6) ?? (yield* scan.view(position, Math.max(4, Math.min(6, scan.remaining))));
    const length = unsignedAt(head, 0, 4, true);
    if (length === END_MARK && previous === 7) return end(message, position + 4, reading);
    // A head that is cut short is read again, for the error that says so.
    if (head.length < 6) yield* scan.view(position, 6);
    const number = head[4];
    checkSection(previous, number, length);
    // A field counts only once the section after its description has been found where it should be.
    if (number === 5) message.fields.push(fieldOf(sections, message, reading));
    if (message.fields.length >= reading.enough) return;
    // If the section before was cut short, the next message starts inside it, and may look like a section here.
    [message.next, previousStart] = [previousStart, position];
    if (number <= 4) {
      const wanted = number === 2 ? Math.min(length, LOCAL_BYTES) : length;
      sections[number] = scan.peek(position, wanted) ?? (yield* scan.view(position, wanted));
    } else if (number === 5) {
      [packingStart, earlierBitmap] = [position, bitmap];
    } else if (number === 6) {
      if (head[5] === 0) bitmap = { position, length };
    } else {
      const field = message.fields[message.fields.length - 1];
      field.packed = {
        position: packingStart,
        length: position + length - packingStart,
        grid: field.grid,
        earlierBitmap,
      };
    }
    scan.position = position + length;
    previous = number;
  }
}

function end(message: Message, position: number, { warn }: Reading): void {
  const length = position - message.position;
  if (length !== message.length) warn('a message does not have the length that it states, but its sections are whole');
  message.length = length;
  message.next = position;
}

function checkSection(previous: number, number: number, length: number): void {
  if (!FOLLOWERS[previous].includes(number)) {
    throw damaged(previous === 7 ? 'it does not end in "7777"' : `no section follows its section ${previous}`);
  }
  if (length < SHORTEST[number] || length > LONGEST[number]) {
    throw damaged(`its section ${number} has the length ${length}`);
  }
}

function fieldOf(sections: readonly Uint8Array[], message: Message, reading: Reading): Field {
  const [indicator, identification, local, grid, product] = sections;
  return {
    product: productOfEdition2({ discipline: indicator[6], identification, local, grid, product }, reading.warn),
    grid: reading.gridOf(grid, () => withGridMessage(gridOfEdition2(grid), 2, grid)),
    message,
    isFirst: message.fields.length === 0,
    packed: undefined,
  };
}
