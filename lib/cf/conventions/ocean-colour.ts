import type { Storage } from '../../array/dtype.js';
import type { Group } from '../../model/group.js';
import type { Variable } from '../../model/variable.js';
import type { Convention, ConventionContext, NewVariable } from './convention.js';
import { spans, withCoordinates } from './references.js';
import { secondsToDayOfYear, timeVariable } from './times.js';

/** The Level 2 swaths of NASA's Ocean Biology Processing Group: SeaWiFS, MODIS, VIIRS and PACE. */
export const oceanColour: Convention = {
  name: 'ocean colour',
  match({ rootGroup: root }, context) {
    const navigation = root.findGroup('navigation_data');
    const degrees = ['longitude', 'latitude'].flatMap((name) => navigation?.findVariable(name) ?? []);
    if (degrees.length < 2 || degrees.some(({ rank }) => rank !== 2)) return undefined;
    // Places are given at control points, which in all but the oldest files are the pixels themselves.
    const [lines, points] = degrees[0].dimensions;
    const pixels = root.findDimension('pixels_per_line') ?? points;
    if (pixels.length !== points.length) {
      context.warn(`its pixels have no places: it gives those of ${points.length} of the ${pixels.length} in a line`);
    }
    const dimensions = [lines, pixels.length === points.length ? pixels : points];
    const paths = degrees.map(({ fullName }) => `/${fullName}`);
    return {
      variables: timeOf(root.findGroup('scan_line_attributes'), context),
      adjust(variable) {
        if (paths.includes(`/${variable.fullName}`)) return dimensions[1] === points ? undefined : { dimensions };
        const isUnplaced = spans(variable, { dimensions }) && !variable.findAttribute('coordinates');
        return isUnplaced ? withCoordinates(variable, paths) : undefined;
      },
    };
  },
};

function timeOf(group: Group | undefined, context: ConventionContext): NewVariable[] {
  const from = ['year', 'day', 'msec'].flatMap((name) => group?.findVariable(name) ?? []);
  const isAlike = ({ rank, dimensions }: Variable) => rank === 1 && dimensions[0] === from[0].dimensions[0];
  if (from.length < 3 || !from.every(isAlike)) return [];
  const secondsAt = (inputs: readonly Storage[], line: number) => {
    const [year, day, milliseconds] = inputs.map((values) => values[line] as number);
    return secondsToDayOfYear(year, day) + milliseconds / 1000;
  };
  return [{ ...timeVariable({ name: 'time', dimension: from[0].dimensions[0], from, secondsAt }, context), group }];
}
