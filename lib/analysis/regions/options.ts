import { invalidArgument } from '../../errors.js';
import { checkOptions } from '../../options.js';

/** A GeoJSON object: a FeatureCollection, a Feature or a bare geometry. */
export interface GeoJson {
  readonly type: string;
}

/** Regions, with the property that names each of them. */
export interface LabelledRegions {
  /** The path of a GeoJSON file, a shapefile or a zipped shapefile; or GeoJSON itself. */
  readonly source: string | GeoJson;
  /** The property that names a region. By default one such as `name`, if it tells all the regions apart. */
  readonly label?: string;
}

/** The polygons that a reduction runs over. A path may be followed by a colon and the property that names them. */
export type RegionsOption = string | GeoJson | LabelledRegions;

const PATH_AND_LABEL = /^(.+\.(?:geojson|json|shp|zip)):([^/]+)$/is;

/** The extensions of the files beside a shapefile that are read with it. */
export const SHAPEFILE_PARTS = ['dbf', 'prj', 'cpg'] as const;

/** Checks any form of the option, and gives its full one. Nothing is read. */
export function parseRegions(regions: RegionsOption): LabelledRegions {
  if (typeof regions === 'string' && regions.trim() !== '') {
    const [, source = regions, label] = PATH_AND_LABEL.exec(regions) ?? [];
    return label === undefined ? { source } : { source, label };
  }
  if (isGeoJson(regions)) return { source: regions };
  const { source, label } = Object(regions) as Partial<LabelledRegions>;
  if (!(isGeoJson(source) || (typeof source === 'string' && source !== '')))
    throw invalidArgument('regions', 'the path of GeoJSON or a shapefile, or a GeoJSON object', regions);
  checkOptions(regions, ['source', 'label']);
  if (label !== undefined && typeof label !== 'string') throw invalidArgument('label', 'the name of a property', label);
  return label === undefined ? { source } : { source, label };
}

/** Every file that may be read for some regions, the named one first. The others need not exist. */
export function regionFilesOf(regions: RegionsOption): string[] {
  const { source } = parseRegions(regions);
  if (typeof source !== 'string') return [];
  return [source, ...(/\.shp$/i.test(source) ? SHAPEFILE_PARTS.flatMap((part) => namesOfPart(source, part)) : [])];
}

/** What a file beside a shapefile may be called. */
export function namesOfPart(shapefile: string, extension: string): string[] {
  return [extension, extension.toUpperCase()].map((each) => shapefile.replace(/\.[^./]*$/, `.${each}`));
}

function isGeoJson(value: unknown): value is GeoJson {
  return typeof (value as GeoJson | undefined)?.type === 'string';
}
