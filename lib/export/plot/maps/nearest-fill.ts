import { inSlices } from '../../../array/indexing/number-lists.js';
import { RADIANS } from '../../../geo/longitude.js';
import type { Steps } from '../../../steps.js';
import { valueOfPixel } from '../page/axis.js';
import { inLines, Raster } from '../page/raster.js';
import type { View } from './views.js';

/** The most pixels that are filled, which bounds the memory. A larger picture gets them enlarged. */
const MAX_PIXELS = 2 ** 21;
/**
 * In mean distances to its nearest neighbours: a centre whose pixels all lie within the first is inside the mesh, and
 * keeps them. Any other is at an edge, and reaches as far as the second.
 */
const [INNER_REACH, EDGE_REACH] = [2.8, 1];
const NEIGHBOURS = 3;
const NONE = -1;

/**
 * Paints a mesh of which only the centres are known. Each pixel takes the value of the nearest centre on the sphere,
 * unless that is further off than its own neighbours, so that land stays empty in a mesh of the sea.
 * @param addCentres - adds each centre to its pixel
 */
export function* paintNearest(view: View, raster: Raster, addCentres: (centres: Raster) => Steps): Steps<undefined> {
  const shrink = Math.min(1, Math.sqrt(MAX_PIXELS / (raster.width * raster.height)));
  const [width, height] = [raster.width, raster.height].map((length) => Math.ceil(length * shrink));
  const centres = new Raster({ width, height }, raster.isAveraged);
  yield* addCentres(centres);
  const search = new NearestCentres(
    centres,
    yield* directionsOf(view, centres),
    !view.pole && view.x.end - view.x.start >= 360,
  );
  yield* search.spread();
  const reaches = yield* search.reaches();
  yield* inLines(raster.height, raster.width, (first, end) => {
    for (let row = first; row < end; row++) {
      for (let column = 0; column < raster.width; column++) {
        const pixel = Math.floor((row * height) / raster.height) * width + Math.floor((column * width) / raster.width);
        const centre = search.nearest[pixel];
        if (centre !== NONE && search.distance(pixel, centre) <= reaches[centre])
          raster.copy(row * raster.width + column, centres, centre);
      }
    }
  });
}

/** For each pixel, the three components of its direction from the middle of the earth. */
function* directionsOf(view: View, { width, height }: Raster): Steps<Float64Array> {
  const directions = new Float64Array(3 * width * height);
  const place = { lat: 0, lon: 0 };
  yield* inSlices(width * height, (start, end) => {
    for (let pixel = start; pixel < end; pixel++) {
      const row = Math.floor(pixel / width);
      view.locate(valueOfPixel(view.x, pixel % width, width), valueOfPixel(view.y, height - 1 - row, height), place);
      const radius = Math.cos(place.lat * RADIANS);
      directions[3 * pixel] = radius * Math.cos(place.lon * RADIANS);
      directions[3 * pixel + 1] = radius * Math.sin(place.lon * RADIANS);
      directions[3 * pixel + 2] = Math.sin(place.lat * RADIANS);
    }
  });
  return directions;
}

/** A distance transform: each pixel learns of the nearest centre from its neighbours, in a pass down and one up. */
class NearestCentres {
  /** For each pixel, the pixel of the nearest centre. */
  readonly nearest: Int32Array;

  /** @param isRound - whether the left edge meets the right */
  constructor(
    private readonly centres: Raster,
    private readonly directions: Float64Array,
    private readonly isRound: boolean,
  ) {
    this.nearest = new Int32Array(centres.width * centres.height).fill(NONE);
  }

  /** The chord between two pixels. */
  distance(a: number, b: number): number {
    const { directions } = this;
    const x = directions[3 * a] - directions[3 * b];
    const y = directions[3 * a + 1] - directions[3 * b + 1];
    const z = directions[3 * a + 2] - directions[3 * b + 2];
    return Math.sqrt(x * x + y * y + z * z);
  }

  *spread(): Steps {
    const { width, height } = this.centres;
    for (const isDown of [true, false]) {
      yield* inLines(height, width, (first, end) => {
        for (let n = first; n < end; n++)
          this.#sweepRow(isDown ? n : height - 1 - n, n === 0 ? 0 : isDown ? -width : width);
      });
    }
  }

  /** @param toLast - from a pixel to the one beside it in the row that was swept last */
  #sweepRow(row: number, toLast: number): void {
    const { width } = this.centres;
    const start = row * width;
    for (let pixel = start; pixel < start + width; pixel++) {
      if (this.centres.isCovered(pixel)) this.nearest[pixel] = pixel;
      else this.#learn(pixel, pixel + toLast);
    }
    const steps = this.isRound ? Math.ceil(width * 1.25) : width;
    for (let n = 1; n < steps; n++) this.#learn(start + (n % width), start + ((n - 1) % width));
    for (let n = 1; n < steps; n++) this.#learn(start + width - 1 - (n % width), start + width - 1 - ((n - 1) % width));
  }

  #learn(pixel: number, neighbour: number): void {
    const own = this.nearest[pixel];
    const other = this.nearest[neighbour];
    if (other === NONE || other === own) return;
    if (own === NONE || this.distance(pixel, other) < this.distance(pixel, own)) this.nearest[pixel] = other;
  }

  /** For the pixel of each centre, how far it reaches. Its neighbours are the centres whose pixels touch its own. */
  *reaches(): Steps<Float32Array> {
    const { nearest } = this;
    const { width } = this.centres;
    const neighbours = new Int32Array(nearest.length * NEIGHBOURS).fill(NONE);
    const meet = (a: number, b: number | undefined) => {
      if (b === undefined || a === b) return;
      this.#keepIfNear(neighbours, a, b);
      this.#keepIfNear(neighbours, b, a);
    };
    yield* inSlices(nearest.length, (start, end) => {
      for (let pixel = start; pixel < end; pixel++) {
        if ((pixel + 1) % width > 0) meet(nearest[pixel], nearest[pixel + 1]);
        if (pixel + width < nearest.length) meet(nearest[pixel], nearest[pixel + width]);
      }
    });
    const reaches = new Float32Array(nearest.length);
    yield* inSlices(nearest.length, (start, end) => {
      for (let pixel = start; pixel < end; pixel++) {
        const centre = nearest[pixel];
        if (centre !== NONE) reaches[centre] = Math.max(reaches[centre], this.distance(pixel, centre));
      }
    });
    yield* inSlices(nearest.length, (start, end) => {
      for (let centre = start; centre < end; centre++) {
        if (nearest[centre] !== centre) continue;
        const own = this.#spacingAt(neighbours, centre);
        // Where points lie unevenly, a tight cluster is no sign of an edge.
        let widest = own;
        for (const other of neighbours.subarray(centre * NEIGHBOURS, (centre + 1) * NEIGHBOURS))
          if (other !== NONE) widest = Math.max(widest, this.#spacingAt(neighbours, other));
        reaches[centre] = reaches[centre] <= INNER_REACH * widest ? Infinity : EDGE_REACH * own;
      }
    });
    return reaches;
  }

  #spacingAt(neighbours: Int32Array, centre: number): number {
    let sum = 0;
    let count = 0;
    for (; count < NEIGHBOURS && neighbours[centre * NEIGHBOURS + count] !== NONE; count++)
      sum += this.distance(centre, neighbours[centre * NEIGHBOURS + count]);
    return sum / Math.max(1, count);
  }

  /** Keeps the nearest few neighbours of a centre, in order. */
  #keepIfNear(neighbours: Int32Array, centre: number, neighbour: number): void {
    let other = neighbour;
    for (let at = centre * NEIGHBOURS; at < (centre + 1) * NEIGHBOURS && other !== NONE; at++) {
      const kept = neighbours[at];
      if (kept === other) return;
      if (kept !== NONE && this.distance(centre, kept) <= this.distance(centre, other)) continue;
      neighbours[at] = other;
      other = kept;
    }
  }
}
