/** Each table grows by itself, so that no insertion takes long. */
const TABLES = 64;
/** A slot has the two halves of a digest and a value. */
const SLOT = 3;
const FIRST_SLOTS = 8;

/** 64 bits that stand for a text, in two halves. The first is never 0. They are no defence against forgery. */
export function digestOf(text: string): [number, number] {
  let [high, low] = [0x9e3779b9, text.length];
  for (let at = 0; at < text.length; at++) {
    const unit = text.charCodeAt(at);
    high = Math.imul(high ^ unit, 0x85ebca6b);
    high ^= high >>> 15;
    low = Math.imul(low + unit, 0xc2b2ae35) ^ high;
    low ^= low >>> 13;
  }
  return [high >>> 0 || 1, low >>> 0];
}

/**
 * Maps texts to 32-bit numbers in about 25 bytes each, by keeping only their digests. Among a million texts, two have
 * one digest in one map out of thirty million; where that would matter, the caller checks what it is given.
 */
export class DigestMap {
  readonly #tables = Array.from({ length: TABLES }, () => ({ slots: new Uint32Array(SLOT * FIRST_SLOTS), count: 0 }));

  get(text: string): number | undefined {
    const [high, low] = digestOf(text);
    const { slots } = this.#tables[high % TABLES];
    const at = placeOf(slots, high, low);
    return slots[at] === 0 ? undefined : slots[at + 2];
  }

  set(text: string, value: number): void {
    const [high, low] = digestOf(text);
    const table = this.#tables[high % TABLES];
    if (store(table.slots, high, low, value) && SLOT * ++table.count > 0.75 * table.slots.length)
      table.slots = doubled(table.slots);
  }
}

/** Where a digest is, or else the empty slot where it belongs. */
function placeOf(slots: Uint32Array, high: number, low: number): number {
  let at = SLOT * (low % (slots.length / SLOT));
  while (slots[at] !== 0 && (slots[at] !== high || slots[at + 1] !== low)) at = (at + SLOT) % slots.length;
  return at;
}

/** Tells whether the digest was new. */
function store(slots: Uint32Array, high: number, low: number, value: number): boolean {
  const at = placeOf(slots, high, low);
  const isNew = slots[at] === 0;
  slots[at] = high;
  slots[at + 1] = low;
  slots[at + 2] = value;
  return isNew;
}

function doubled(slots: Uint32Array): Uint32Array<ArrayBuffer> {
  const larger = new Uint32Array(2 * slots.length);
  for (let at = 0; at < slots.length; at += SLOT)
    if (slots[at] !== 0) store(larger, slots[at], slots[at + 1], slots[at + 2]);
  return larger;
}
