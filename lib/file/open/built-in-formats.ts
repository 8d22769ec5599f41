import { NcmlProvider } from '../../compose/ncml/provider.js';
import { ReferencesProvider } from '../../compose/references/provider.js';
import { ClassicProvider } from '../../formats/classic/classic-provider.js';
import { CLASSIC_OUTPUTS } from '../../formats/classic/write/outputs.js';
import { DapProvider } from '../../formats/dap/dap-provider.js';
import { GribProvider } from '../../formats/grib/grib-provider.js';
import { startsAsGrib } from '../../formats/grib/signature.js';
import { findSuperblock } from '../../formats/hdf5/superblock.js';
import { Netcdf4Provider } from '../../formats/netcdf4/netcdf4-provider.js';
import { NETCDF4_OUTPUTS } from '../../formats/netcdf4/write/outputs.js';
import type { OutputFormat } from '../../formats/output-format.js';
import type { IOServiceProviderClass } from '../../formats/provider.js';
import { looksLikeReferences } from '../../formats/references/signature.js';
import { ZARR_OUTPUTS } from '../../formats/zarr/write/outputs.js';
import { ZarrProvider } from '../../formats/zarr/zarr-provider.js';
import type { ByteSource } from '../../io/byte-source.js';
import type { Input } from '../../io/input/input.js';
import { isUrl } from '../../io/location.js';

/**
 * One format. The bundle loads a class's code when the class is first named, so each is named inside a function. The
 * tests here need little of the format's code, and its provider then decides.
 */
export interface BuiltInFormat {
  readonly fileTypeId: string;
  readonly reader: () => IOServiceProviderClass;
  /** The variants of it that can be written. */
  readonly outputs?: () => readonly OutputFormat[];
  /** Whether a file may be in this format. */
  readonly matchesFile?: (source: ByteSource) => boolean;
  /** Whether a folder, a zip archive or a URL that is no file may be. */
  readonly matchesFolder?: (input: Pick<Input, 'kind' | 'address'>) => boolean;
  /** Whether its provider may claim a URL. */
  readonly claimsUrls?: boolean;
  /** Whether it is made of other datasets, and so is opened by `NetcdfDataset` and never by `NetcdfFile`. */
  readonly isComposed?: boolean;
}

/** The formats that need no registering, in the order in which they are tried. */
export const BUILT_IN_FORMATS: readonly BuiltInFormat[] = [
  {
    fileTypeId: 'NetCDF',
    reader: () => ClassicProvider,
    outputs: () => CLASSIC_OUTPUTS,
    matchesFile: (source) => textAtStart(source, 3) === 'CDF',
  },
  {
    fileTypeId: 'NetCDF-4',
    reader: () => Netcdf4Provider,
    outputs: () => NETCDF4_OUTPUTS,
    // The search for a superblock behind a user block costs a request each time that it doubles.
    matchesFile: (source) => textAtStart(source, 4) !== 'GRIB' && findSuperblock(source) !== undefined,
  },
  {
    fileTypeId: 'OPeNDAP',
    reader: () => DapProvider,
    matchesFolder: ({ kind, address }) => kind === 'folder' && isUrl(address),
    claimsUrls: true,
  },
  {
    fileTypeId: 'Zarr',
    reader: () => ZarrProvider,
    outputs: () => ZARR_OUTPUTS,
    matchesFolder: () => true,
    claimsUrls: true,
  },
  {
    fileTypeId: 'NcML',
    reader: () => NcmlProvider,
    // A tag, a blank, or a byte-order mark.
    matchesFile: (source) => /[<\s\0\xef\xfe\xff]/.test(textAtStart(source, 1)),
    isComposed: true,
  },
  { fileTypeId: 'Kerchunk', reader: () => ReferencesProvider, matchesFile: (source) => looksLikeReferences(source) },
  // Its first message may follow other bytes, so it is tried last.
  { fileTypeId: 'GRIB', reader: () => GribProvider, matchesFile: (source) => startsAsGrib(source) },
];

function textAtStart(source: ByteSource, length: number): string {
  return String.fromCharCode(...source.bytes(0, Math.min(length, source.size)));
}
