import { elementSize, type TypedDType } from '../../../array/dtype.js';
import { sizeOf } from '../../../array/indexing/shape.js';
import type { Filter } from '../../../codecs/codec.js';
import { builtInNameOf } from '../../../codecs/filter-ids.js';
import { BLOSC_COMPRESSORS } from '../../../codecs/zarr-codecs.js';
import { GRIB_FIELD } from '../../../formats/references/grib-names.js';
import type { ChunkLayout } from '../contents.js';

/** A codec as Zarr 2 describes it. */
export type Numcodec = { readonly id: string } & Readonly<Record<string, unknown>>;

const CHECKSUM_BYTES = 4;

type Translation = (parameters: readonly number[], dtype: TypedDType) => Numcodec;

/** The filters whose bytes a codec of numcodecs, or kerchunk's for GRIB, decodes. */
const TRANSLATIONS = new Map<string, Translation>([
  ['deflate', ([level = 6]) => ({ id: 'zlib', level })],
  ['shuffle', ([size], dtype) => ({ id: 'shuffle', elementsize: size ?? elementSize(dtype) })],
  ['fletcher32', () => ({ id: 'fletcher32' })],
  ['bzip2', ([level = 9]) => ({ id: 'bz2', level })],
  ['zstd', ([level = 3]) => ({ id: 'zstd', level: level | 0 })],
  [
    'blosc',
    ([, , , , clevel = 5, shuffle = 1, code = 0]) => ({
      id: 'blosc',
      cname: BLOSC_COMPRESSORS[code] ?? 'lz4',
      clevel,
      shuffle,
      blocksize: 0,
    }),
  ],
  ['grib', (_, dtype) => ({ id: 'grib', var: 'values', dtype })],
]);

/** NumPy's name for a type. */
export function numpyTypeOf(dtype: TypedDType, bigEndian: boolean): string {
  if (dtype === 'char') return '|S1';
  const size = elementSize(dtype);
  return `${size === 1 ? '|' : bigEndian ? '>' : '<'}${dtype[0]}${size}`;
}

/** The codecs of a layout; or, as text, why numcodecs cannot decode it. */
export function numcodecsOf({ filters, dtype, chunkShape }: ChunkLayout): Numcodec[] | string {
  const codecs: Numcodec[] = [];
  // This is known until the first compressor.
  let length: number | undefined = sizeOf(chunkShape) * elementSize(dtype);
  for (const filter of filters) {
    const codec = TRANSLATIONS.get(nameOf(filter))?.(filter.parameters, dtype);
    if (filter.name === GRIB_FIELD) return "kerchunk's codec reads only a message's first field, in its stored order";
    if (!codec) return `numcodecs has no codec for its filter ${nameOf(filter)}`;
    if (codec.id === 'shuffle') {
      const size = codec.elementsize as number;
      if (size > 1 && (length ?? 1) % size !== 0) return 'it is shuffled after a filter that leaves no whole elements';
    } else length = codec.id === 'fletcher32' && length !== undefined ? length + CHECKSUM_BYTES : undefined;
    codecs.push(codec);
  }
  return codecs;
}

/** Equal for layouts that one array of Zarr can describe. Levels of compression play no part in decoding. */
export function decodingOf({ dtype, bigEndian, chunkShape }: ChunkLayout, codecs: readonly Numcodec[]): string {
  const steps = codecs.map((codec) => [codec.id, codec.elementsize]);
  return JSON.stringify([numpyTypeOf(dtype, bigEndian), chunkShape, steps]);
}

function nameOf({ id, name }: Filter): string {
  return id === undefined ? name : (builtInNameOf(id) ?? `${id}`);
}
