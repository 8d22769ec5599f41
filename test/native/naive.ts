// The addon's gather, written as a plain loop over DataViews: the oracle for every instruction set.

export const TYPES = {
  int8: Int8Array,
  uint8: Uint8Array,
  int16: Int16Array,
  uint16: Uint16Array,
  int32: Int32Array,
  uint32: Uint32Array,
  int64: BigInt64Array,
  uint64: BigUint64Array,
  float32: Float32Array,
  float64: Float64Array,
};

export const widthOf = (type) => TYPES[type].BYTES_PER_ELEMENT;
export const isFloat = (type) => type.startsWith('float');
const accessor = (type) => TYPES[type].name.replace('Array', '');

/** The lowest and highest values of a type. */
export function limitsOf(type) {
  if (isFloat(type)) return [-Infinity, Infinity];
  const count = 1n << BigInt(8 * widthOf(type));
  return type.startsWith('u') ? [0n, count - 1n] : [-count / 2n, count / 2n - 1n];
}

/** Numbers or bigints as an array of the type. */
export const arrayOf = (type, values) =>
  TYPES[type].from(values, (value) => (/int64/.test(type) ? BigInt : Number)(value));

/** A dense operand over a typed array, in the host's byte order. */
export function dense(data, shape = [data.length]) {
  const type = Object.keys(TYPES).find((name) => data instanceof TYPES[name]);
  const strides = shape.map((_, axis) => shape.slice(axis + 1).reduce((a, b) => a * b, widthOf(type)));
  return { data, type, bigEndian: false, offset: 0, strides };
}

/** The byte offset of each element, in row-major order. */
export function offsetsOf(shape, { offset, strides }) {
  let offsets = [offset];
  shape.forEach((length, axis) => {
    const stride = strides[axis];
    const outer = offsets;
    offsets = [];
    for (const at of outer) {
      for (let i = 0; i < length; i++) offsets.push(at + (typeof stride === 'number' ? i * stride : stride[i]));
    }
  });
  return offsets;
}

// Going through a double would round twice, so the bits that it drops are kept as one sticky bit.
function bigintToFloat32(value) {
  const size = value < 0n ? -value : value;
  const kept = size < 2n ** 53n ? size : (size & ~0x7ffn) | (size & 0x7ffn ? 0x800n : 0n);
  return Math.fround(Number(value < 0n ? -kept : kept));
}

/** The value as the type holds it, or `undefined` if it cannot. */
export function converted(value, type) {
  if (type === 'float64') return Number(value);
  if (type === 'float32') {
    const rounded = typeof value === 'bigint' ? bigintToFloat32(value) : Math.fround(value);
    return Number.isFinite(rounded) === Number.isFinite(Number(value)) ? rounded : undefined;
  }
  if (!Number.isFinite(Number(value))) return undefined;
  const whole = typeof value === 'bigint' ? value : BigInt(Math.trunc(value));
  const [low, high] = limitsOf(type);
  if (whole < low || whole > high) return undefined;
  return widthOf(type) === 8 ? whole : Number(whole);
}

function unpacked(value, type, { scale, offset, missing, validRange }) {
  const scales = scale !== 1 || offset !== 0;
  if (!scales && !isFloat(type)) return converted(value, type);
  const masked = missing.some((each) => each === value) || value < validRange[0] || value > validRange[1];
  if (masked) return converted(Number.NaN, type);
  return converted(scales ? Number(value) * scale + offset : value, type);
}

function packed(value, type, { scale, offset, fill }) {
  if (Number.isNaN(value) && fill.length) return fill[0];
  const scaled = scale === 1 && offset === 0 ? value : (Number(value) - offset) / scale;
  if (Number.isFinite(Number(value)) && !Number.isFinite(Number(scaled))) return undefined;
  const toEven = (x) => (Math.abs(x % 1) === 0.5 ? 2 * Math.round(x / 2) : Math.round(x));
  const result = converted(isFloat(type) || typeof scaled === 'bigint' ? scaled : toEven(scaled), type);
  return result === fill[0] ? undefined : result;
}

/** What a job makes of one value, or `undefined` if it must fail. */
export function resultOf(value, { to, unpack, pack }) {
  if (unpack) return unpacked(value, to.type, unpack);
  return pack ? packed(value, to.type, pack) : converted(value, to.type);
}

const viewOf = ({ data }) => new DataView(data.buffer, data.byteOffset, data.byteLength);

/** Runs a job between two `Uint8Array`s. Returns false if a value does not fit. */
export function naiveGather(job) {
  const { shape, from, to } = job;
  const [source, target] = [viewOf(from), viewOf(to)];
  const [get, set] = [`get${accessor(from.type)}`, `set${accessor(to.type)}`];
  const width = widthOf(from.type);
  const targets = offsetsOf(shape, to);
  return offsetsOf(shape, from).every((at, i) => {
    if (from.type === to.type && !job.unpack && !job.pack) {
      const mirror = from.bigEndian === to.bigEndian ? 0 : width - 1;
      for (let byte = 0; byte < width; byte++) to.data[targets[i] + byte] = from.data[at + (byte ^ mirror)];
      return true;
    }
    const result = resultOf(source[get](at, !from.bigEndian), job);
    if (result !== undefined) target[set](targets[i], result, !to.bigEndian);
    return result !== undefined;
  });
}
