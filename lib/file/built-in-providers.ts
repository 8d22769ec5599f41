import { ClassicProvider } from '../formats/classic/classic-provider.js';
import { DapProvider } from '../formats/dap/dap-provider.js';
import { Netcdf4Provider } from '../formats/netcdf4/netcdf4-provider.js';
import type { IOServiceProviderClass } from '../formats/provider.js';

/** The formats that every `open` knows, in the order in which they are tried. */
export const BUILT_IN_PROVIDERS: readonly IOServiceProviderClass[] = [ClassicProvider, Netcdf4Provider, DapProvider];
