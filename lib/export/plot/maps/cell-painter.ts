import type { Corners } from '../../../analysis/cells/grid.js';
import { longitudeNear, normalLongitude, RADIANS } from '../../../geo/longitude.js';
import type { Raster } from '../page/raster.js';
import { isPlace } from './extent.js';
import { pixelPlacer, type View } from './views.js';

/** In degrees of longitude: a longer edge is drawn in parts, since it is no straight line on the page. */
const STRAIGHT = 4;
const AT_POLE = 90 - 1e-6;

/** Paints cells by their corners. A cell on the seam shows on both sides of the map, and one around a pole caps it. */
export class CellPainter {
  readonly #place;
  readonly #point = { x: 0, y: 0 };
  /** The outline of the cell in hand. Its longitudes go on past the seam. */
  readonly #lats: number[] = [];
  readonly #lons: number[] = [];
  #length = 0;
  readonly #xs: number[] = [];
  readonly #ys: number[] = [];

  /** @param hasGreatCircles - whether those join the corners; otherwise parallels and meridians do */
  constructor(
    private readonly view: View,
    private readonly raster: Raster,
    private readonly hasGreatCircles: boolean,
  ) {
    this.#place = pixelPlacer(view, raster);
  }

  /** Paints one of some cells, and says whether all its corners are known. */
  paint({ lats, lons, perCell }: Corners, cell: number, value: number): boolean {
    const first = cell * perCell;
    for (let n = first; n < first + perCell; n++) if (!isPlace(lats[n], lons[n])) return false;
    this.#length = 0;
    for (let n = 0; n < perCell; n++) {
      const from = first + n;
      const to = first + ((n + 1) % perCell);
      this.#addEdge(lats[from], lons[from], lats[to], lons[to]);
    }
    if (this.view.pole) this.#paintFromAbovePole(value);
    else this.#paintOnDegrees(value);
    return true;
  }

  #add(lat: number, lon: number): void {
    const before = this.#length > 0 ? this.#lons[this.#length - 1] : lon;
    this.#lats[this.#length] = lat;
    this.#lons[this.#length++] = longitudeNear(lon, before);
  }

  /** Adds all of an edge but its end. */
  #addEdge(lat: number, lon: number, toLat: number, toLon: number): void {
    // A pole has every longitude, and an edge that ends there is a meridian.
    if (this.hasGreatCircles && (Math.abs(lat) > AT_POLE || Math.abs(toLat) > AT_POLE)) {
      if (Math.abs(lat) <= AT_POLE) this.#add(lat, lon);
      if (Math.abs(lat) <= AT_POLE) this.#add(toLat, lon);
      else if (Math.abs(toLat) <= AT_POLE) this.#add(lat, toLon);
      return;
    }
    this.#add(lat, lon);
    const turn = normalLongitude(toLon - lon);
    const parts = Math.ceil(Math.abs(turn) / STRAIGHT);
    for (let part = 1; part < parts; part++) {
      const fraction = part / parts;
      const between = this.hasGreatCircles
        ? latitudeBetween(lat, toLat, turn, fraction)
        : lat + (toLat - lat) * fraction;
      this.#add(between, lon + turn * fraction);
    }
  }

  #paintFromAbovePole(value: number): void {
    for (let n = 0; n < this.#length; n++) {
      this.#place(this.#lats[n], this.#lons[n], this.#point);
      if (Number.isNaN(this.#point.x)) return;
      this.#xs[n] = this.#point.x;
      this.#ys[n] = this.#point.y;
    }
    this.#fill(value);
  }

  #paintOnDegrees(value: number): void {
    const lats = this.#lats;
    const lons = this.#lons;
    this.#add(lats[0], lons[0]);
    const end = lons[--this.#length];
    if (Math.abs(end - lons[0]) > 180) {
      // The outline has gone once around the earth, and is closed by way of the pole.
      const pole = Math.sign(lats[0]) * 90;
      lats.splice(this.#length + 1, 2, pole, pole);
      lons.splice(this.#length + 1, 2, end, lons[0]);
      this.#length += 3;
    }
    let west = Infinity;
    let east = -Infinity;
    for (let n = 0; n < this.#length; n++) {
      west = Math.min(west, lons[n]);
      east = Math.max(east, lons[n]);
    }
    const { x, y } = this.view;
    const across = this.raster.width / (x.end - x.start);
    const down = this.raster.height / (y.end - y.start);
    for (let shift = Math.ceil((x.start - east) / 360) * 360; west + shift <= x.end; shift += 360) {
      for (let n = 0; n < this.#length; n++) {
        this.#xs[n] = (lons[n] + shift - x.start) * across;
        this.#ys[n] = (y.end - lats[n]) * down;
      }
      this.#fill(value);
    }
  }

  /** A cell that holds the middle of no pixel still counts, in the pixel that holds its own middle, if it is smaller. */
  #fill(value: number): void {
    const xs = this.#xs;
    const ys = this.#ys;
    if (this.raster.addPolygon(xs, ys, this.#length, value)) return;
    let x = 0;
    let y = 0;
    for (let n = 0; n < this.#length; n++) {
      x += xs[n];
      y += ys[n];
    }
    const { width, height } = this.raster;
    x /= this.#length;
    y /= this.#length;
    if (x > 0 && x < width && y > 0 && y < height) this.raster.addAt(x, y, value);
  }
}

/** The latitude of a great circle at some fraction of the longitudes that it turns through between two places. */
function latitudeBetween(lat: number, toLat: number, turn: number, fraction: number): number {
  const angle = turn * RADIANS;
  const sum =
    Math.tan(lat * RADIANS) * Math.sin(angle * (1 - fraction)) + Math.tan(toLat * RADIANS) * Math.sin(angle * fraction);
  return Math.atan(sum / Math.sin(angle)) / RADIANS;
}
