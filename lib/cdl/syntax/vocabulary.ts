import type { Format } from '../../formats/provider.js';
import type { AtomicType } from '../../model/types.js';

/** How CDL spells each atomic type. */
export const TYPE_NAMES: Readonly<Record<AtomicType, string>> = {
  int8: 'byte',
  uint8: 'ubyte',
  int16: 'short',
  uint16: 'ushort',
  int32: 'int',
  uint32: 'uint',
  int64: 'int64',
  uint64: 'uint64',
  float32: 'float',
  float64: 'double',
  char: 'char',
  string: 'string',
};

/** The words that open a section when a colon follows at once. */
export const SECTION_WORDS: readonly string[] = ['types', 'dimensions', 'variables', 'data', 'group'];

/** What `ncdump -s` says about the library that wrote a netCDF-4 file. A new file gets its own. */
export const PROVENANCE_ATTRIBUTES: readonly string[] = ['_NCProperties', '_SuperblockVersion', '_IsNetcdf4'];

/** The characters that strings spell with a backslash and one letter or sign. */
export const STRING_ESCAPES: Readonly<Record<string, string>> = {
  b: '\b',
  f: '\f',
  n: '\n',
  r: '\r',
  t: '\t',
  v: '\v',
  '\\': '\\',
  "'": "'",
  '"': '"',
};

/** What `ncdump -k` and `_Format` call each format. */
export const KIND_NAMES: Readonly<Record<Format, string>> = {
  classic: 'classic',
  '64bit-offset': '64-bit offset',
  cdf5: 'cdf5',
  netcdf4: 'netCDF-4',
  'netcdf4-classic': 'netCDF-4 classic model',
};

const KIND_ALIASES: Readonly<Record<Format, readonly string[]>> = {
  classic: ['nc3', '1'],
  '64bit-offset': ['nc6', '2', '6', '64-bit-offset'],
  cdf5: ['nc5', '5', '64-bit data', '64-bit-data'],
  netcdf4: ['nc4', '3', 'hdf5', 'enhanced'],
  'netcdf4-classic': ['nc7', '4', '7', 'netcdf-4-classic', 'netcdf-4_classic', 'hdf5-nc3', 'enhanced-nc3'],
};

/** The format that the C tools' `-k` flag, or `_Format`, means by a name. Our own names are taken too. */
export function formatOfKind(kind: string): Format | undefined {
  const wanted = kind.toLowerCase();
  return (Object.keys(KIND_NAMES) as Format[]).find((format) =>
    [format, KIND_NAMES[format].toLowerCase(), ...KIND_ALIASES[format]].includes(wanted),
  );
}
