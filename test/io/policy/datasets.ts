import { copyFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { folderOf, zipOf } from '../stores.js';

/** The flags with which Node registers the format of these datasets before it runs a command. */
export const PROVIDER_FLAGS = ['--import', join(import.meta.dirname, 'parts-provider.mjs')];

/** Each of these has the values 7, 8, 9 inside the folder. */
export const ALLOWED = ['beside.parts', 'folder', 'packed.zip', 'wrapped.ncml'];
/** Each of these leads to 4, 5, 6 in the folder above. */
export const REFUSED = ['up.parts', 'absolute.parts', 'link.parts', 'door.parts', 'above', 'linked', 'nested.ncml'];

/** Writes those datasets into a folder. */
export function writeDatasets(folder) {
  const values = Uint8Array.of(7, 8, 9);
  const secret = join(folderOf({ 'secret.bin': Uint8Array.of(4, 5, 6) }, join(folder, '..')), 'secret.bin');
  const ncml = (name) => `<netcdf xmlns="http://www.unidata.ucar.edu/namespaces/netcdf/ncml-2.2" location="${name}"/>`;
  const objects = {
    'values.bin': values,
    'beside.parts': 'values.bin',
    'folder/manifest': 'c/0',
    'folder/c/0': values,
    'wrapped.ncml': ncml('folder'),
    'up.parts': '../secret.bin',
    'absolute.parts': secret,
    'link.parts': 'link.bin',
    'door.parts': 'door/secret.bin',
    'above/manifest': '../../secret.bin',
    'linked/manifest': '0',
    'nested.ncml': ncml('linked'),
  };
  folderOf(objects, folder);
  copyFileSync(zipOf(join(folder, 'folder')), join(folder, 'packed.zip'));
  symlinkSync(secret, join(folder, 'link.bin'));
  symlinkSync(secret, join(folder, 'linked/0'));
  symlinkSync('..', join(folder, 'door'));
}
