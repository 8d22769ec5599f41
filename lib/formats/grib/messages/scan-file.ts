import { NetcdfError } from '../../../errors.js';
import type { ByteSource } from '../../../io/byte-source.js';
import { Scan } from '../../../io/scan.js';
import type { Steps } from '../../../steps.js';
import type { Warn } from '../products/product.js';
import type { Field } from './message.js';
import { MessageReader } from './message-reader.js';

/** All that a file holds. */
export interface Inventory {
  readonly fields: readonly Field[];
  /** How long the file should be, which is more than its size if its last message is cut short. */
  readonly expectedSize: number;
}

/** No message is shorter, so a shorter gap between two has lost none. */
const SHORTEST_MESSAGE = 52;

/** Finds every field of a file. It passes over bulletin headers, padding, and whatever is left of a damaged message. */
export function* scanFile(source: ByteSource, warn: Warn): Steps<Inventory> {
  const scan = new Scan(source);
  const reader = new MessageReader(warn);
  const fields: Field[] = [];
  let expectedSize = source.size;
  let firstDamage: NetcdfError | undefined;
  /** Where the last message ended, unless it was damaged. */
  let soundEnd: number | undefined = 0;
  while (yield* scan.find('GRIB')) {
    const { position } = scan;
    const message = yield* reader.read(scan);
    if (message) {
      if (soundEnd !== undefined) yield* checkGap(scan, soundEnd, position, warn);
      for (const field of message.fields) fields.push(field);
      const { damage } = message;
      const outcome = message.fields.length > 0 ? 'its last field cannot be read' : 'its fields are left out';
      if (damage) warn(`${damage.reason}; ${outcome}`);
      firstDamage ??= damage;
      soundEnd = damage ? undefined : message.next;
      expectedSize = damage?.code === 'TRUNCATED' ? Math.max(position + message.length, source.size + 1) : source.size;
    }
    scan.position = message?.next ?? position + 4;
  }
  if (fields.length === 0) throw firstDamage ?? new NetcdfError('UNKNOWN_FORMAT', 'it holds no GRIB message');
  if (soundEnd !== undefined) yield* checkGap(scan, soundEnd, source.size, warn);
  return { fields, expectedSize };
}

/** A message whose start is damaged looks like padding, but for the mark at its end. */
function* checkGap(scan: Scan, start: number, end: number, warn: Warn): Steps {
  if (end - start < SHORTEST_MESSAGE) return;
  scan.position = start;
  if (!(yield* scan.find('7777', { within: end - start - 4 })) || scan.position - start < SHORTEST_MESSAGE - 4) return;
  warn(
    `the bytes from ${start} to ${end} are passed over: they end as a message does, but none of edition 1 or 2 starts there`,
  );
}
