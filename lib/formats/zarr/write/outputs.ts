import type { OutputFormat } from '../../output-format.js';
import type { IOServiceProvider } from '../../provider.js';
import { Zarr2Writer, Zarr3Writer } from './zarr-writer.js';

function reading(version: string): (reader: IOServiceProvider) => boolean {
  return (reader) => reader.fileTypeId === 'Zarr' && reader.fileTypeVersion === version;
}

const VERSIONS = [
  { name: 'zarr', extensions: ['.zarr'], hasShards: true },
  { name: 'zarr2', otherExtensions: ['.zarr'], isFormatOf: reading('2') },
  { name: 'zarr3', otherExtensions: ['.zarr'], isFormatOf: reading('3'), hasShards: true },
];

/** Zarr 2 and 3. `zarr` is version 3, except in a copy of version 2. The writer's code loads when it is first named. */
export const ZARR_OUTPUTS = VERSIONS.map(
  (version): OutputFormat => ({
    ...version,
    hasChunks: true,
    isFolder: true,
    enumsAsIntegers: true,
    get writer() {
      return version.name === 'zarr2' ? Zarr2Writer : Zarr3Writer;
    },
  }),
);
