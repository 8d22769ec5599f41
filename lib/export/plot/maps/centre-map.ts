import { inSlices } from '../../../array/indexing/number-lists.js';
import type { Steps } from '../../../steps.js';
import type { Reader } from '../data/values.js';
import type { Field } from '../fields/field.js';
import type { Raster } from '../page/raster.js';
import { type Box, isPlace } from './extent.js';
import { paintNearest } from './nearest-fill.js';
import { extentOfPlaces, type Places } from './point-map.js';
import { boxView, FARTHEST_CORNER, isPolar, type MapOptions, mapField, pixelPlacer, polarView } from './views.js';

/**
 * A grid or a mesh by its centres alone, which are read block by block: for one whose corners are not known, or whose
 * cells are too many to hold. Nothing if none has a place.
 */
export function* centreMap(places: Places, reader: Reader, options: MapOptions): Steps<Field | undefined> {
  const { subset, lat, lon } = places;
  const extent = yield* extentOfPlaces(places);
  const { box } = extent;
  if (!box) return undefined;
  // About half a cell.
  const margin = 0.5 / Math.sqrt(subset.size);
  const isFromAbove = options.projection ? options.projection === 'polar' : isPolar(box, FARTHEST_CORNER);
  const view = isFromAbove ? polarView(extent, box, margin) : boxView(widened(box, margin));
  const addCentres = (raster: Raster) => {
    const [place, point] = [pixelPlacer(view, raster), { x: 0, y: 0 }];
    return reader.forEachPiece(subset, { companions: [lat, lon] }, ({ values, companions: [lats, lons], inside }) =>
      inSlices(values.length, (start, end) => {
        for (let n = start; n < end; n++) {
          if (inside?.[n] === 0 || !isPlace(lats[n], lons[n])) continue;
          place(lats[n], lons[n], point);
          raster.addAt(point.x, point.y, values[n]);
        }
      }),
    );
  };
  return mapField(view, options, (raster) => paintNearest(view, raster, addCentres));
}

/** A box with a margin, which is a part of its mean side. Cells that go round the earth are wider towards the poles. */
function widened({ west, east, south, north }: Box, margin: number): Box {
  const room = margin * Math.sqrt((east - west) * (north - south));
  const sideways = Math.min(room, (360 - east + west) / 2);
  const reach = east - west >= 360 ? 3 * room : room;
  return {
    west: west - sideways,
    east: east + sideways,
    south: Math.max(-90, south - reach),
    north: Math.min(90, north + reach),
  };
}
