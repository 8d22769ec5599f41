import { ClassicProvider } from '../../formats/classic/classic-provider.js';
import { DapProvider } from '../../formats/dap/dap-provider.js';
import { findSuperblock } from '../../formats/hdf5/superblock.js';
import { Netcdf4Provider } from '../../formats/netcdf4/netcdf4-provider.js';
import type { IOServiceProviderClass } from '../../formats/provider.js';
import type { ByteSource } from '../../io/byte-source.js';

/** A format whose code is loaded only for a file that may be in it. */
export interface BuiltInProvider {
  /** A test that needs little of the format's code. The provider's `isValidFile` then decides. */
  readonly mayRecognise: (source: ByteSource) => boolean;
  /** The bundle loads a format's code when its class is first named. */
  readonly load: () => IOServiceProviderClass;
}

/** The formats that every `open` knows, in the order in which they are tried. */
export const BUILT_IN_PROVIDERS: readonly BuiltInProvider[] = [
  { mayRecognise: (source) => startsWith(source, 'CDF'), load: () => ClassicProvider },
  { mayRecognise: (source) => findSuperblock(source) !== undefined, load: () => Netcdf4Provider },
  { mayRecognise: (source) => 'isDap' in source, load: () => DapProvider },
];

function startsWith(source: ByteSource, signature: string): boolean {
  return source.size >= signature.length && String.fromCharCode(...source.bytes(0, signature.length)) === signature;
}
