import { writeFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { readStations } from '../../lib/select/station-list.js';
import { netcdfError } from '../support/errors.js';
import { scratchPath } from '../support/scratch.js';

function read(contents) {
  const path = scratchPath('stations.csv');
  writeFileSync(path, contents);
  return readStations(path);
}

const PLAIN = 'name,lat,lon\nZürich,47.5,8.25\n007,-33.75,-70.5\n';

it.each([
  ['plain', PLAIN],
  ['a mark and CRLF', `\ufeff${PLAIN.replaceAll('\n', '\r\n')}`],
  ['Latin-1', Buffer.from(PLAIN, 'latin1')],
  ['UTF-16 with tabs', Buffer.from(`\ufeff${PLAIN.replaceAll(',', '\t')}`, 'utf16le')],
  ['semicolons and decimal commas', `sep=;\n${PLAIN.replaceAll(',', ';').replaceAll('.', ',')}`],
  [
    'a title, comments and empty rows',
    'My "sites, lat and lon,,\n,,\nname,lat,lon,\n# first\nZürich,47.5,8.25,\n,,\n\n007,-33.75,-70.5',
  ],
  [
    'other headings and columns',
    'Longitude (°E), Height,"Station Name", LATITUDE_DD\n8.25, 4, "Zürich" ,"47,5"\n−70.5,5,007,-33.75\n',
  ],
  ['hemispheres and minutes', 'Ort,lat,long\nZürich,47°30′N,E 8.25\n007,"33° 45\' 0"" S",70.5°W\n'],
  ['columns of blanks', 'id      lat    lon\nZürich  47.5   8.25\n007     -33.75 -70.5\n'],
])('reads %s', (_, contents) => {
  expect(read(contents)).toEqual([
    { name: 'Zürich', lat: 47.5, lon: 8.25 },
    { name: '007', lat: -33.75, lon: -70.5 },
  ]);
});

it('keeps separators, quotes and line ends inside a name, and needs no name', () => {
  expect(read('name,lat,lon\n"a, ""b""\nc",1,2\n#4,3,4').map(({ name }) => name)).toEqual(['a, "b"\nc', '#4']);
  expect(read('lat,lon\n1,2')).toEqual([{ lat: 1, lon: 2 }]);
});

it.each([
  ['', 'no header'],
  ['Oslo,59.9,10.8', 'starts with "Oslo,59.9,10.8"'],
  ['name,lat,lon\n', 'no stations'],
  ['name,lat,lon\nOslo,59,9,10,8', 'line 2: there are 5 cells under 3 headings'],
  ['name,lat,lon\n\nOslo,,10.8', 'line 3: lat must be degrees from -90 to 90, got ""'],
  ['name,lat,lon\nSuva,178.4,-18.1', 'got "178.4"'],
  ['name,lat,lon\nOslo,10.8E,59.9N', 'got "10.8E"'],
  ['name,lat,latitude,lon\nOslo,1,2,3', 'mean the same'],
  ['name,lat,lon\n"Oslo,1,2\nRome,3,4', 'not closed'],
])('refuses %j', (contents, message) => {
  expect(() => read(contents)).toThrow(netcdfError('SYNTAX', message));
  expect(() => read(contents)).toThrow('stations.csv');
});
