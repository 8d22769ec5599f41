import { escapeXml } from '../io/xml-text.js';
import type { Entry } from './folder.js';

const DATASET_NAME =
  /\.(nc[34]?|netcdf|cdf|ncml|xml|h5|he5|hdf5?|exo?|ex2|exii|mnc|ncrst|zarr)(\.(gz|gzip|bz2|Z|zip))?$/i;

/** The page that lists a folder. Its links are relative, so it works behind a proxy too. */
export async function* indexPage(names: readonly string[], entries: AsyncIterable<Entry> | Iterable<Entry>) {
  const title = escapeXml(`/${names.map((name) => `${name}/`).join('')}`);
  yield Buffer.from(`<!doctype html>
<html lang="en">
<meta charset="utf-8">
<title>${title}</title>
<h1>${title}</h1>
<p>The address of a dataset is also its OPeNDAP URL: a client adds .dds, .das or .dods to it.</p>
<table>
<tr><th>Name<th>Bytes<th>Modified<th>OPeNDAP
${names.length > 0 ? '<tr><td><a href="../">../</a>\n' : ''}`);
  for await (const entry of entries) yield Buffer.from(rowOf(entry));
  yield Buffer.from('</table>\n</html>\n');
}

function rowOf({ name, stats }: Entry): string {
  const link = (ending: string, text: string) =>
    `<a href="./${encodeURIComponent(name)}${ending}">${escapeXml(text)}</a>`;
  const responses = DATASET_NAME.test(name) ? `${link('.dds', 'DDS')} ${link('.das', 'DAS')}` : '';
  if (stats.isDirectory())
    return `<tr><td>${link('/', `${name}/`)}${/\.zarr$/i.test(name) ? `<td><td><td>${responses}` : ''}\n`;
  return `<tr><td>${link('', name)}<td>${stats.size}<td>${stats.mtime.toUTCString()}<td>${responses}\n`;
}
