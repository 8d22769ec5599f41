import type { Crs } from './crs.js';
import { meridianNamed } from './earth.js';

const WEB_MERCATOR =
  /(pseudo|web).?merc|google.{0,15}mercator|popular.visuali[sz]ation|epsg\D{0,5}(3857|3785|900913)(?!\d)|^(3857|900913|102100)$/i;

/** Whether a name or a code is that of the web's Mercator, which projects WGS 84 as if it were a sphere. */
export function namesWebMercator(text: unknown): boolean {
  return WEB_MERCATOR.test(`${text}`);
}

/** Whether longitudes count from a named meridian. pyproj writes that of Paris in grads. */
export function countsFrom(name: string, primeMeridian: number): boolean {
  return [1, 0.9].some((unit) => Math.abs(primeMeridian * unit - (meridianNamed(name) ?? 0)) < 1e-3);
}

/** The doubts of a definition that has no axes. ESRI's WKT and PROJ strings omit those of Austria's old cadastres. */
export function doubtsWithoutAxes({ terms, primeMeridian }: Pick<Crs, 'terms' | 'primeMeridian'>): string[] {
  if (terms.proj !== 'cass' || !countsFrom('ferro', primeMeridian)) return [];
  return [
    'its definition has no axes; x is taken to point east and y north, though Cassini grids from Ferro point south and west',
  ];
}
