import { inSlices } from '../../../array/indexing/number-lists.js';
import { RADIANS } from '../../../geo/longitude.js';
import type { Coordinate, LabelledArray } from '../../../labelled/labelled-array.js';
import type { Spanning } from '../../../labelled/masked-array.js';
import type { Steps } from '../../../steps.js';
import { namesAlong, textsOf } from '../data/labels.js';
import { forEachCoordinatePiece, type Reader } from '../data/values.js';
import type { Field, Mark, Point } from '../fields/field.js';
import type { Raster } from '../page/raster.js';
import { type Box, Extent, isPlace } from './extent.js';
import { boxView, isPolar, type MapOptions, mapField, pixelPlacer, polarView } from './views.js';

/** More values than this are painted into pixels, so that neither the memory nor the file grows with them. */
const MAX_MARKS = 5000;
/** As few stations as this have their names beside them. */
const MAX_NAMED = 40;
/** A track of as few places as this has a dot at each. */
const MAX_DOTTED = 100;
/** The room around the places, as a part of their extent. */
const MARGIN = 0.08;
/** In degrees: the least that a map shows around one place. */
const MIN_SPAN = 0.01;
/** Height over width, between which a map is kept by showing more of the earth. */
const RATIOS = [0.45, 0.9];

/** Values at places of their own. */
export interface Places {
  readonly subset: LabelledArray;
  readonly lat: Coordinate;
  readonly lon: Coordinate;
  /** Set if the places are joined into tracks; with `owners`, the number of each one's track. */
  readonly track?: { readonly owners?: Spanning };
}

/** Stations or observations as dots, or trajectories as lines, coloured by value; nothing if none has a place. */
export function* pointMap(places: Places, reader: Reader, options: MapOptions): Steps<Field | undefined> {
  const { subset, lat, lon, track } = places;
  const extent = yield* extentOfPlaces(places);
  const { box } = extent;
  if (!box) return undefined;
  const isFromAbove = options.projection ? options.projection === 'polar' : isPolar(box);
  const view = isFromAbove ? polarView(extent, box, MARGIN) : boxView(withRoom(box));
  const names =
    !track && subset.rank === 1 && subset.size <= MAX_NAMED && namesAlong(subset, subset.dimensions[0].name);
  const labels = names ? yield* textsOf(names, subset.size) : [];
  return mapField(view, options, function* (raster) {
    const marks: Mark[] = [];
    const draw = subset.size > MAX_MARKS ? (mark: Mark) => stamp(raster, mark) : (mark: Mark) => marks.push(mark);
    const place = pixelPlacer(view, raster);
    const lastOf = new Map<number, Point>();
    const companions = [lat, lon, ...(track?.owners ? [track.owners] : [])];
    const isLineOnly = subset.size > MAX_DOTTED;
    yield* reader.forEachPiece(
      subset,
      { companions, rowMajor: true },
      ({ origin, values, companions: [lats, lons, owners], inside }) =>
        inSlices(values.length, (start, end) => {
          for (let n = start; n < end; n++) {
            const owner = owners?.[n] ?? 0;
            if (inside?.[n] === 0) lastOf.delete(owner);
            if (inside?.[n] === 0 || !isPlace(lats[n], lons[n])) continue;
            const point = { x: 0, y: 0 };
            place(lats[n], lons[n], point);
            if (Number.isNaN(point.x)) continue;
            const last = lastOf.get(owner);
            // A step across the seam of a global map is left out.
            const from =
              last && (view.pole || view.x.end - view.x.start < 300 || Math.abs(last.x - point.x) < raster.width / 2)
                ? last
                : undefined;
            draw({ ...point, value: values[n], label: labels[origin[0] + n], from, isLineOnly: from && isLineOnly });
            if (track) lastOf.set(owner, point);
          }
        }),
    );
    return marks;
  });
}

/** Where some places lie. */
export function* extentOfPlaces({ subset, lat, lon }: Places): Steps<Extent> {
  const extent = new Extent();
  yield* forEachCoordinatePiece(subset, [lat, lon], ({ values, companions: [lons], inside }) =>
    inSlices(values.length, (start, end) => {
      for (let n = start; n < end; n++) if (inside?.[n] !== 0) extent.add(values[n], lons[n]);
    }),
  );
  return extent;
}

function stamp(raster: Raster, { x, y, value, from }: Mark): void {
  const steps = from ? Math.min(raster.width + raster.height, Math.ceil(Math.hypot(x - from.x, y - from.y))) : 0;
  raster.addDisc(x, y, from ? 1 : 1.8, value);
  for (let n = 1; from && n < steps; n++)
    raster.addDisc(x + ((from.x - x) * n) / steps, y + ((from.y - y) * n) / steps, 1, value);
}

/** A box with a margin, and neither too flat nor too tall. */
function withRoom({ west, east, south, north }: Box): Box {
  const squeeze = Math.max(0.1, Math.cos(((south + north) / 2) * RADIANS));
  const [wide, tall] = [(east - west) * squeeze, north - south];
  const room = 2 * MARGIN * Math.max(wide, tall) || 10;
  const width = Math.min(360, Math.max(MIN_SPAN, wide + room, (tall + room) / RATIOS[1]) / squeeze);
  const height = Math.min(180, Math.max(MIN_SPAN, tall + room, (wide + room) * RATIOS[0]));
  const left = width === 360 ? -180 : (west + east - width) / 2;
  const bottom = Math.max(-90, Math.min(90 - height, (south + north - height) / 2));
  return { west: left, east: left + width, south: bottom, north: bottom + height };
}
