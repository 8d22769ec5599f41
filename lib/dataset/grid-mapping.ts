import { isNumeric, type TypedStorage } from '../array/dtype.js';
import { shortestFloat32 } from '../array/number-text.js';
import { describeValue, inContext, NetcdfError } from '../errors.js';
import { cfProjection } from '../geo/cf-projection.js';
import type { Projection, ProjectionParameters } from '../geo/projection.js';
import type { Variable } from '../model/variable.js';
import { axisTypeOf, coordinateVariableOf, resolveReference } from './axes.js';

/** How a variable's grid lies on the earth. */
export interface GridMapping {
  readonly projection: Projection;
  /** What the grid's x and y are multiplied by to give the projection's. */
  readonly unit: number;
}

const KILOMETRES: readonly [RegExp, number][] = [
  [/^(m|met(er|re)s?|)$/, 1e-3],
  [/^(km|kilomet(er|re)s?)$/, 1],
  [/^(ft|foot|feet)$/, 0.3048e-3],
  [/^us[ _]survey[ _]f(oo|ee)t$/, 1.2 / 3937],
  [/^deg/, 1],
];

/** The mapping that a variable's `grid_mapping` names, if it names one that is there. */
export function gridMappingOf(variable: Variable): GridMapping | undefined {
  const x = variable.dimensions
    .map((dimension) => coordinateVariableOf(variable, dimension))
    .find((axis) => axis && axisTypeOf(axis) === 'x');
  const holder = resolveReference(variable, mappingName(variable.findAttribute('grid_mapping')?.text ?? '', x?.name));
  if (!holder) return undefined;
  try {
    const parameters = parametersOf(holder);
    const units = x?.findAttribute('units')?.text ?? holder.findAttribute('units')?.text ?? '';
    const isAngular = /latitude_longitude/.test(`${parameters.grid_mapping_name}`);
    const unit = isAngular ? 1 : kilometresIn(x ? units : units.replace(/^(?!km$).*/s, 'm'), parameters);
    const projection = cfProjection(parameters, unit);
    projection.setName(holder.name);
    return { projection, unit };
  } catch (error) {
    throw inContext(error, variable.errorContext);
  }
}

/** The long form, as in "osgb: x y wgs84: lat lon", names a mapping for each pair of coordinates. */
function mappingName(text: string, x: string | undefined): string {
  const words = text.trim().split(/(?<=:)\s*|\s+/);
  const names = words.slice(0, Math.max(0, words.indexOf(x ?? ''))).filter((word) => word.endsWith(':'));
  return (names.at(-1) ?? words[0]).replace(/:$/, '');
}

function parametersOf(holder: Variable): ProjectionParameters {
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

function kilometresIn(units: string, { perspective_point_height: height }: ProjectionParameters): number {
  const [, factor = '1', name] = /^(?:(\d[\d.e+-]*)\s*)?(.*)$/s.exec(units.trim().toLowerCase()) ?? [];
  // A satellite's scanning angles become lengths on a plane that is as far away as the earth.
  const angle = /^(micro)?rad(ian)?s?$/.exec(name);
  if (angle && height) return (Number(height) / 1000) * (angle[1] ? 1e-6 : 1);
  const unit = Number(factor) * (KILOMETRES.find(([pattern]) => pattern.test(name))?.[1] ?? Number.NaN);
  if (unit > 0) return unit;
  throw new NetcdfError('UNSUPPORTED', `the grid's x is in ${describeValue(units)}, which is not a known length`);
}
