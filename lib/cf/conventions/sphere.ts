import { RADIANS } from '../../geo/longitude.js';

/** A weighted mean of places, taken in three dimensions so that it holds across the date line and at the poles. */
export class MeanPlace {
  #x = 0;
  #y = 0;
  #z = 0;

  /** A negative weight extrapolates. */
  add(lat: number, lon: number, weight = 1): this {
    const radius = weight * Math.cos(lat * RADIANS);
    this.#x += radius * Math.cos(lon * RADIANS);
    this.#y += radius * Math.sin(lon * RADIANS);
    this.#z += weight * Math.sin(lat * RADIANS);
    return this;
  }

  get latitude(): number {
    return Math.atan2(this.#z, Math.hypot(this.#x, this.#y)) / RADIANS;
  }

  get longitude(): number {
    return Math.atan2(this.#y, this.#x) / RADIANS;
  }
}
