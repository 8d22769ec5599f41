/** A number in a binary file. */
export interface Field {
  readonly at: number;
  readonly width: number;
}

const POWERS = [4, 7, 8, 12, 15, 16, 20, 24, 28, 30, 31, 32, 40, 48, 53, 62, 63, 64];

function numberAt(bytes, { at, width }, isBigEndian) {
  const digits = Buffer.from(bytes.subarray(at, at + width));
  return BigInt(`0x0${(isBigEndian ? digits : digits.reverse()).toString('hex')}`);
}

function setNumber(bytes, { at, width }, isBigEndian, value) {
  for (let byte = 0; byte < width; byte++) {
    bytes[at + (isBigEndian ? width - 1 - byte : byte)] = Number((value >> BigInt(8 * byte)) & 0xffn);
  }
}

/** Sets a field to a value at some edge, near its old one, or from another field, which is how cycles come about. */
export function mutateField(bytes, field: Field, others: readonly Field[], isBigEndian, random) {
  const old = numberAt(bytes, field, isBigEndian);
  const choices = [
    () => BigInt(random.below(3) - 1),
    () => BigInt(random.below(40)),
    () => old + BigInt(random.pick([-8, -4, -2, -1, 1, 2, 4, 8])),
    () => old ^ (1n << BigInt(random.below(8 * field.width))),
    () => old * BigInt(2 + random.below(1000)),
    () => (1n << BigInt(random.pick(POWERS.filter((power) => power <= 8 * field.width)))) - BigInt(random.below(2)),
    () => numberAt(bytes, random.pick(others.filter(({ width }) => width === field.width)) ?? field, isBigEndian),
  ];
  setNumber(bytes, field, isBigEndian, random.pick(choices)());
}

/** One change that knows nothing of the format. It may work in place. */
export function mutateBlindly(bytes, random) {
  const at = random.below(bytes.length);
  const length = 1 + random.below(2 ** random.below(8));
  const piece = () => {
    const from = random.below(bytes.length);
    return Buffer.from(bytes.subarray(from, from + length));
  };
  const overwritten = (values) => {
    bytes.set(values.slice(0, bytes.length - at), at);
    return bytes;
  };
  return random.pick([
    () => overwritten([bytes[at] ^ (1 << random.below(8))]),
    () => overwritten([random.below(256)]),
    () => overwritten(Buffer.alloc(length, random.pick([0, 0xff]))),
    () => overwritten(piece()),
    () => Buffer.concat([bytes.subarray(0, at), piece(), bytes.subarray(at)]),
    () => Buffer.concat([bytes.subarray(0, at), bytes.subarray(at + length)]),
    () => bytes.subarray(0, at),
  ])();
}

/** A copy with a few blind changes. */
export function mutateBytes(original, random) {
  let bytes = Buffer.from(original);
  for (let left = random.few(); left > 0; left--) bytes = mutateBlindly(bytes, random);
  return bytes;
}
