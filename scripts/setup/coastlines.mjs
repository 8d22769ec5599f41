// Writes the coastlines that maps are drawn with, from Natural Earth's land in the package world-atlas.
// Each file is gzipped little-endian int16: for each line the number of its points, and then each point's longitude and
// latitude in hundredths of a degree, less those of the point before.
import { readFileSync, writeFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { ROOT } from './run.mjs';

/** A reader pauses between lines, so none is longer than this. */
const MAX_POINTS = 2000;

/** The arcs of a TopoJSON file, as lists of whole hundredths of a degree. */
function arcsOf({ arcs, transform: { scale, translate } }) {
  return arcs.map((arc) => {
    const sums = [0, 0];
    return arc.map((step) =>
      step.map((change, n) => {
        sums[n] += change;
        return Math.round((sums[n] * scale[n] + translate[n]) * 100);
      }),
    );
  });
}

/** Land is cut along the antimeridian, and Antarctica is closed along a parallel. Those edges are no coasts. */
function isCoast([lon, lat], [nextLon, nextLat]) {
  const isAlongCut = Math.min(Math.abs(lon), Math.abs(nextLon)) >= 17999;
  return !isAlongCut && Math.abs(nextLon - lon) < 18000 && Math.min(lat, nextLat) > -8600;
}

function linesOf(arc) {
  const lines = [[arc[0]]];
  for (const point of arc.slice(1)) {
    const line = lines.at(-1);
    const last = line.at(-1);
    if (!isCoast(last, point)) lines.push([point]);
    else if (line.length === MAX_POINTS) lines.push([last, point]);
    else if (point[0] !== last[0] || point[1] !== last[1]) line.push(point);
  }
  return lines.filter((line) => line.length > 1);
}

/** Writes dist/coastlines-*.gz. */
export function writeCoastlines() {
  for (const scale of ['110m', '50m', '10m']) {
    const land = JSON.parse(readFileSync(`${ROOT}node_modules/world-atlas/land-${scale}.json`, 'utf8'));
    const numbers = [];
    for (const line of arcsOf(land).flatMap(linesOf)) {
      numbers.push(line.length);
      for (const [n, [lon, lat]] of line.entries())
        numbers.push(lon - (line[n - 1]?.[0] ?? 0), lat - (line[n - 1]?.[1] ?? 0));
    }
    const bytes = Buffer.alloc(2 * numbers.length);
    for (let n = 0; n < numbers.length; n++) bytes.writeInt16LE(numbers[n], 2 * n);
    writeFileSync(`${ROOT}dist/coastlines-${scale}.gz`, gzipSync(bytes, { level: 4 }));
  }
}
