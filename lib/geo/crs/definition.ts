import { NetcdfError } from '../../errors.js';
import type { ProjectionParameters } from '../projection.js';
import { type Crs, loadProj4 } from './crs.js';
import { crsOfProj } from './from-proj.js';
import { crsOfWkt } from './from-wkt.js';

/** The attributes that hold a whole definition, the most exact first. */
const DEFINITIONS = [
  'crs_wkt',
  'spatial_ref',
  'esri_pe_string',
  'proj4',
  'proj4text',
  'proj4_params',
  'proj4string',
  'proj4_string',
  'proj_params',
  'epsg_code',
  'EPSG_code',
  'epsg',
];

/** The WKT, PROJ string or EPSG code among a mapping's attributes. */
export interface Definition {
  readonly attribute: string;
  readonly text: string;
  /** What it says, unless it cannot be read. */
  readonly crs?: Crs;
  readonly error?: NetcdfError;
}

/** The first definition that can be read, or else the first. */
export function definitionIn(parameters: ProjectionParameters): Definition | undefined {
  let failed: Definition | undefined;
  for (const attribute of DEFINITIONS) {
    const text = `${parameters[attribute] ?? ''}`.trim();
    if (text === '') continue;
    try {
      return { attribute, text, crs: /^\w+\s*[[(]/.test(text) ? crsOfWkt(text) : crsOfProj(text) };
    } catch (error) {
      if (!(error instanceof NetcdfError)) throw error;
      failed ??= { attribute, text, error };
    }
  }
  return failed;
}

/** The shift to WGS 84 that a definition states, or that proj4 holds for its datum. */
export function datumShiftOf({ text }: Definition): string | undefined {
  try {
    const { datum_params: shift } = new (loadProj4().Proj)(text) as { datum_params?: unknown[] };
    const stated = shift?.map(Number);
    return stated?.some(Boolean) ? stated.join(',') : undefined;
  } catch {
    return undefined;
  }
}
