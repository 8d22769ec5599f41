import { NetcdfError } from '../../../errors.js';
import { unsignedAt } from '../../../io/byte-cursor.js';
import { MemorySource } from '../../../io/memory-source.js';
import { Scan } from '../../../io/scan.js';
import { runSync, type Steps } from '../../../steps.js';
import type { Grid } from '../grids/grid.js';
import type { Warn } from '../products/product.js';
import { readEdition1 } from './edition1.js';
import { readEdition2 } from './edition2.js';
import type { Field, Message } from './message.js';

/** "GRIB", as a number. */
const START_MARK = 0x47524942;

/** A message as far as it could be read. */
export interface ReadMessage extends Message {
  damage?: NetcdfError;
}

/** Reads the messages of one file, which mostly share their grid. */
export class MessageReader {
  readonly #warn: Warn;
  readonly #grids = new Map<string, Grid>();
  #latest: { readonly bytes: Uint8Array; readonly grid: Grid } | undefined;

  constructor(warn: Warn) {
    this.#warn = warn;
  }

  /**
   * Reads the message at the scan's position; `undefined` if none of edition 1 or 2 starts there.
   * @param enough - for a caller that wants only the descriptions of so many fields
   */
  *read(scan: Scan, enough = Number.POSITIVE_INFINITY): Steps<ReadMessage | undefined> {
    const { position } = scan;
    const message: ReadMessage = { position, length: 8, fields: [], next: position + 4 };
    try {
      const start = scan.peek(position, 8) ?? (yield* scan.view(position, 8));
      const edition = start[7];
      if (unsignedAt(start, 0, 4, true) !== START_MARK || (edition !== 1 && edition !== 2)) return undefined;
      const reading = { scan, enough, warn: this.#warn, gridOf: this.#gridOf };
      yield* edition === 1 ? readEdition1(message, reading) : readEdition2(message, reading);
    } catch (error) {
      message.damage = damageOf(error, position);
      // Each earlier field was followed by sound sections.
      const last = message.fields.at(-1);
      if (last) last.damage = message.damage;
    }
    return message;
  }

  readonly #gridOf = (bytes: Uint8Array, make: () => Grid): Grid => {
    if (this.#latest && Buffer.compare(this.#latest.bytes, bytes) === 0) return this.#latest.grid;
    const key = Buffer.from(bytes).toString('latin1');
    const grid = this.#grids.get(key) ?? make();
    this.#grids.set(key, grid);
    this.#latest = { bytes, grid };
    return grid;
  };
}

/** Any other error, such as that of a request, says nothing about the message. */
function damageOf(error: unknown, position: number): NetcdfError {
  if (!(error instanceof NetcdfError) || !['CORRUPT', 'TRUNCATED', 'UNSUPPORTED', 'TOO_LARGE'].includes(error.code)) {
    throw error;
  }
  const what = error.code === 'TRUNCATED' ? 'runs past the end of the file' : `is damaged: ${error.reason}`;
  return new NetcdfError(error.code, `the message at byte ${position} ${what}`);
}

/** The fields of the message with which some bytes start. Their positions count from the start of those bytes. */
export function fieldsOfMessage(bytes: Uint8Array, reader = new MessageReader(() => {})): Field[] {
  const source = new MemorySource('a GRIB message', bytes);
  const message = runSync(reader.read(new Scan(source)));
  if (!message) throw new NetcdfError('CORRUPT', 'no GRIB message starts there');
  if (message.damage) throw message.damage;
  return message.fields;
}
