import { elementSize } from '../../../array/dtype.js';
import { NetcdfError } from '../../../errors.js';
import type { Variable } from '../../../model/variable.js';
import { DataLayout, MAX_FILE_BYTES, type Slab } from '../data-layout.js';
import { DIALECTS, type Dialect, padded } from '../dialect.js';

/** A variable's slab, not yet given a place. */
export function unplacedSlab({ name, dtype, dimensions }: Variable): Slab {
  let bytes = elementSize(dtype);
  for (let dim = 0; dim < dimensions.length; dim++)
    if (!dimensions[dim].isUnlimited) bytes *= dimensions[dim].length || 1;
  const isRecord = dimensions.length > 0 && (dimensions[0].isUnlimited || dimensions[0].length === 0);
  return { name, isRecord, begin: 0, bytes };
}

/** Lays variables out from `start` as the C library does: the fixed ones in order, then the records. */
export function planLayout(variables: readonly Variable[], start: number): DataLayout {
  const slabs = variables.map(unplacedSlab);
  let begin = padded(start);
  for (const isRecord of [false, true]) {
    slabs.forEach((slab, id) => {
      if (slab.isRecord !== isRecord) return;
      slabs[id] = { name: slab.name, isRecord, begin, bytes: slab.bytes };
      begin += padded(slab.bytes);
    });
  }
  return new DataLayout(slabs);
}

/** Throws if the format cannot describe a layout, naming the limit and the formats that can. */
export function checkLayoutFits(dialect: Dialect, layout: DataLayout): void {
  const problem = layoutProblem(dialect, layout);
  if (problem) throw tooLarge(dialect, problem, (other) => !layoutProblem(other, layout));
}

/** Adds up the sizes of variables, to tell cheaply when their layout cannot be near a limit of the format. */
export class SizeTally {
  #total = 0;
  #largest = 0;

  constructor(private readonly dialect: Dialect) {}

  add(variable: Variable): void {
    const { bytes } = unplacedSlab(variable);
    this.#total += padded(bytes);
    this.#largest = Math.max(this.#largest, bytes);
  }

  /** Whether everything fits when it starts at this byte. */
  fitsFrom(start: number): boolean {
    const { version } = this.dialect;
    return this.#largest <= sizeLimit(version) && start + this.#total < (version === 1 ? 2 ** 31 : MAX_FILE_BYTES);
  }
}

/** Throws if the format cannot have a dimension of this length. */
export function checkLengthFits(dialect: Dialect, name: string, length: number, isUnlimited: boolean): void {
  // All ones would mean a file that was streamed.
  const limit = ({ version }: Dialect) =>
    version === 5 ? MAX_FILE_BYTES : isUnlimited ? 2 ** 32 - 2 : sizeLimit(version);
  if (length <= limit(dialect)) return;
  const problem = `dimension "${name}" would be ${length} long, and the limit is ${limit(dialect)}`;
  throw tooLarge(dialect, problem, (other) => length <= limit(other));
}

function sizeLimit(version: Dialect['version']): number {
  return version === 1 ? 2 ** 31 - 4 : version === 2 ? 2 ** 32 - 4 : MAX_FILE_BYTES;
}

/** Only the variable that lies last may be past the size limit, since no position follows from its size. */
function layoutProblem({ version }: Dialect, { slabs }: DataLayout): string | undefined {
  const last = slabs.findLast((slab) => slab.isRecord) ?? slabs.at(-1);
  const limit = sizeLimit(version);
  const large = slabs.find((slab) => (slab !== last && slab.bytes > limit) || slab.begin + slab.bytes > MAX_FILE_BYTES);
  if (large) {
    const size = `variable "${large.name}" takes ${large.bytes} bytes${large.isRecord ? ' a record' : ''}`;
    return large.bytes > MAX_FILE_BYTES / 2
      ? `${size}, and the limit is 1 PiB`
      : `${size}, and all but the last must stay within ${limit}`;
  }
  const far = version === 1 ? slabs.find((slab) => slab.begin >= 2 ** 31) : undefined;
  return far && `variable "${far.name}" would start at byte ${far.begin}, and the limit is 2 GiB`;
}

function tooLarge(dialect: Dialect, problem: string, fits: (other: Dialect) => boolean): NetcdfError {
  const formats = [...DIALECTS.filter(fits).map(({ format }) => format), 'netcdf4'];
  return new NetcdfError(
    'TOO_LARGE',
    `too large for the ${dialect.format} format: ${problem}; use ${formats.join(' or ')}`,
  );
}
