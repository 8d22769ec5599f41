import { isNumeric, type TypedStorage } from '../array/dtype.js';
import { shortestFloat32 } from '../array/number-text.js';
import { describeValue, inContext, NetcdfError } from '../errors.js';
import { definitionIn } from '../geo/crs/definition.js';
import { namesWebMercator } from '../geo/crs/omissions.js';
import { planeUnit } from '../geo/crs/plane-unit.js';
import type { Projection, ProjectionParameters } from '../geo/projection.js';
import { cfProjection } from '../geo/projections/cf-projection.js';
import { Proj4Projection } from '../geo/projections/proj4-projection.js';
import type { Variable } from '../model/variable.js';
import { axisTypeOf, coordinateVariableOf, resolveReference } from './axes.js';
import { groupsAround } from './feature-type.js';

/** The width of the web's world in metres, which each level of its tiles halves. */
const WEB_EQUATOR = 2 * Math.PI * 6378137;

/** How a variable's grid lies on the earth. */
export interface GridMapping {
  readonly projection: Projection;
  /** What the grid's x and y are multiplied by to give the projection's. */
  readonly unit: number;
}

/** The mapping that a variable's `grid_mapping` names, if it names one that is there. It warns of what it assumes. */
export function gridMappingOf(variable: Variable): GridMapping | undefined {
  const holder = mappingVariableOf(variable);
  if (!holder) return undefined;
  const [x, y] = [axisOf(variable, 'x'), axisOf(variable, 'y')];
  const doubts: string[] = [];
  const warn = (doubt: string) => void doubts.push(doubt);
  try {
    const parameters = parametersOf(holder);
    const [ofX, ofY] = [x, y].map((axis) => axis?.findAttribute('units')?.text?.trim());
    const unit = planeUnit(ofX || ofY || (parameters.units === 'km' ? 'km' : ''), parameters, x ? warn : () => {});
    if (ofX && ofY && ofX !== ofY && planeUnit(ofY, parameters, warn) !== unit)
      throw new NetcdfError(
        'UNSUPPORTED',
        `the grid's x is in ${describeValue(ofX)} and its y in ${describeValue(ofY)}`,
      );
    const projection = cfProjection(parameters, unit, warn);
    const sign = isEllipsoidalMercator(projection) && signOfWebMercator([holder, variable, x, y]);
    if (sign)
      warn(`it is taken as a Mercator on its ellipsoid, but ${sign} suggests the web's, which is up to 21 km off`);
    projection.setName(holder.name);
    for (const doubt of doubts) variable.group?.file?.warn(`grid mapping "${holder.fullName}": ${doubt}`);
    return { projection, unit };
  } catch (error) {
    throw inContext(error, variable.errorContext);
  }
}

/** The variable that a variable's `grid_mapping` names for its x and y. */
export function mappingVariableOf(variable: Variable): Variable | undefined {
  const text = variable.findAttribute('grid_mapping')?.text ?? '';
  return resolveReference(variable, mappingName(text, axisOf(variable, 'x')?.name));
}

function axisOf(variable: Variable, type: 'x' | 'y'): Variable | undefined {
  const axes = variable.dimensions.map((dimension) => coordinateVariableOf(variable, dimension));
  return axes.find((axis) => axis && axisTypeOf(axis) === type);
}

/** The long form, as in "osgb: x y wgs84: lat lon", names a mapping for each pair of coordinates. */
function mappingName(text: string, x: string | undefined): string {
  const words = text.trim().split(/(?<=:)\s*|\s+/);
  const names = words.slice(0, Math.max(0, words.indexOf(x ?? ''))).filter((word) => word.endsWith(':'));
  return (names.at(-1) ?? words[0]).replace(/:$/, '');
}

/** Whether attributes alone make it a Mercator on an ellipsoid. Those are all that GDAL's web Mercator has without its WKT. */
function isEllipsoidalMercator(projection: Projection): boolean {
  if (!(projection instanceof Proj4Projection) || definitionIn(projection.projectionParameters)?.crs) return false;
  const { terms, earth } = projection.crs;
  return terms.proj === 'merc' && earth.b !== earth.a;
}

/** What speaks of the web's Mercator, among some variables and the groups around the first. */
function signOfWebMercator([holder, ...others]: readonly [Variable, ...(Variable | undefined)[]]): string | undefined {
  if (namesWebMercator(holder.name)) return 'its name';
  const attributes = [...others, ...groupsAround(holder)].flatMap((owner) => owner?.attributes ?? []);
  const telling = attributes.find((attribute) => namesWebMercator(attribute.text ?? attribute.number));
  if (telling) return `the attribute "${telling.name}"`;
  const width = Number(holder.findAttribute('GeoTransform')?.text?.trim().split(/\s+/)[1]);
  const zoom = Math.log2(WEB_EQUATOR / width);
  return Math.abs(zoom - Math.round(zoom)) < 1e-6 ? 'the size of its cells' : undefined;
}

/** The attributes of a mapping's variable, as plain values. */
export function parametersOf(holder: Variable): ProjectionParameters {
  return Object.fromEntries(
    holder.attributes.flatMap(({ name, dtype, text, values }): [string, ProjectionParameters[string]][] => {
      if (!isNumeric(dtype)) return text === undefined ? [] : [[name, text]];
      const numbers = [...(values as TypedStorage)]
        .map(Number)
        .map((n) => (dtype === 'float32' ? shortestFloat32(n) : n));
      return [[name, numbers.length === 1 ? numbers[0] : numbers]];
    }),
  );
}
