import { writeFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { readStations } from '../../lib/select/station-list.js';
import { netcdfError } from '../support/errors.js';
import { scratchPath } from '../support/scratch.js';

const path = scratchPath('stations.csv');

function read(...lines: string[]) {
  writeFileSync(path, lines.join('\n'));
  return readStations(path);
}

it.each([
  ['name,lat,NS,lon,EW', 'x,33.5,S,70.25,W'],
  ['name,N/S,Latitude,E/W,Longitude', 'x,south,33.5,West,70.25'],
  ['name,lat,lon,lat_hem,lon_hem', 'x,-33.5,70.25,S,w'],
  ['name,GPSLatitude,GPSLatitudeRef,GPSLongitude,GPSLongitudeRef', 'x,33.5,S,70.25,W'],
  ['name,lat,dir,lon,dir', 'x,33.5,S,70.25,W'],
  ['name,lat,,lon,', 'x,33.5,S,70.25,W'],
  ['name,lat,lon,Hemisphere', 'x,33.5,-70.25,Southern'],
  ['name,Latitude (°S),Longitude (deg W)', 'x,33.5,70.25'],
  ['name,lat deg,lat min,lon deg,lon min', 'x,-33,30,-70,15'],
  ['name;lat_deg;lat_min;lat_sec;lon_deg;lon_min;lon_sec', 'x;-33;-30;0;-70;15,0;'],
  ['"LatD", "LatM", "LatS", "NS", "LonD", "LonM", "LonS", "EW", "City"', '33, 30, 0, "S", 70, 15, 0, "W", x'],
  ['name,lat,min,sec,hem,lon,min,sec,hem', 'x,33,30,0,S,70,15,0,W'],
  ["name,lat (°),lat ('),lon (°),lon (')", "x,-33,30',-70,15'"],
  ['name,degrees latitude,minutes latitude,degrees longitude,minutes longitude', 'x,33S,30,70W,15'],
  ['name,lat,lon', 'x,33 30 00 S,070-15-00W'],
  ['name,lat,lon', 'x,-33:30,W 70°15'],
  ['name,lat,lat_min,lat_max,lon,min,max', 'x,-33.5,-34,-33,-70.25,5,20'],
  ['name,lat,lon,wind', 'x,-33.5,-70.25,W'],
])('reads %s with %s', (header, row) => {
  expect(read(header, row)).toEqual([{ name: 'x', lat: -33.5, lon: -70.25 }]);
});

it('keeps the sign between 0 and -1 degrees', () => {
  const stations = read('lat deg,lat min,lon deg,lon min', '-0,30,0,-15', '0,30,0,0');
  expect(stations).toEqual([
    { lat: -0.5, lon: -0.25 },
    { lat: 0.5, lon: 0 },
  ]);
});

it('gives back any place that is written in parts', () => {
  const seconds = (limit: number) => fc.integer({ min: -limit * 3600, max: limit * 3600 });
  const parts = (total: number, sides: string) => {
    const size = Math.abs(total);
    return [Math.floor(size / 3600), Math.floor(size / 60) % 60, size % 60, sides[total < 0 ? 1 : 0]];
  };
  const headers = { ',': 'lat d,lat m,lat s,NS,lon d,lon m,lon s,EW', ' ': 'lat,lon', ':': 'lat,lon' };
  const property = fc.property(
    seconds(90),
    seconds(180),
    fc.constantFrom(...Object.entries(headers)),
    (lat, lon, [gap, header]) => {
      const row = [parts(lat, 'NS'), parts(lon, 'EW')].map((cells) => cells.join(gap).replace(/:(?=\D)/, ''));
      const [station] = read(header, row.join(','));
      expect(Math.hypot(station.lat * 3600 - lat, station.lon * 3600 - lon)).toBeLessThan(1e-6);
    },
  );
  fc.assert(property);
});

it.each([
  ['name,lat,NS,lon,EW', 'x,-33.5,N,70,W', 'line 2: lat must be degrees from -90 to 90, got "-33.5", "N"'],
  ['name,lat,NS,lon,EW', 'x,33.5,W,70,S', 'got "33.5", "W"'],
  ['name,lat,NS,lon,EW', 'x,33.5,,70,W', 'got "33.5", ""'],
  ['name,lat,lat min,lon,lon min', 'x,33.5,30,70,15', 'got "33.5", "30"'],
  ['name,lat,lat min,lon,lon min', 'x,33,75,70,15', 'got "33", "75"'],
  ['name,lat,lat min,lon,lon min', 'x,33,-30,70,15', 'got "33", "-30"'],
  ['name,lat,a,lon,b', 'x,33.5,S,70,W', 'column 3, "a", may hold the hemispheres of lat'],
  ['name,lat,,lon,', 'x,33,30,70,15', 'column 3, "", may hold minutes'],
  ['name,lat,lat minuten,lon,lon minuten', 'x,33,30,70,15', 'may hold minutes'],
  ['name,lat,lat min,lon,lon min', 'x,33,,70,15', 'got "33", ""'],
  ['name,lat,lon (W)', 'x,33,-70', 'either hemisphere'],
])('refuses %s with %s', (header, row, message) => {
  expect(() => read(header, row)).toThrow(netcdfError('SYNTAX', message));
});
