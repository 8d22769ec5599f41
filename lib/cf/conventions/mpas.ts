import type { Group } from '../../model/group.js';
import type { Variable } from '../../model/variable.js';
import { calendarNamed } from '../../time/calendar.js';
import { wordOf } from '../axis-type.js';
import type { Convention } from './convention.js';
import { convertCoordinates } from './conversion.js';
import { toDegrees } from './radians.js';
import { merged, spans, withCoordinates } from './references.js';
import { timeFromStamps, timeStamps } from './times.js';

const LOCATIONS = ['Cell', 'Edge', 'Vertex'];

const isRadians = (units: string) => units === '' || units.startsWith('rad');

/** The Model for Prediction Across Scales: radians for its cells, edges and vertices, and times as text. */
export const mpas: Convention = {
  name: 'MPAS',
  reads: ({ rootGroup }) => [timeStamps(rootGroup.findVariable('xtime'))],
  match({ rootGroup: root }, context) {
    const stamps = timeStamps(root.findVariable('xtime'));
    const pairs = LOCATIONS.flatMap((location) => degreesIn(root, location));
    if (!stamps && pairs.length === 0) return undefined;
    const degrees = convertCoordinates(isRadians, (variable) => {
      const pair = isRadians(wordOf(variable, 'units'))
        ? pairs.find((each) => each.some(({ fullName }) => fullName === variable.fullName))
        : undefined;
      return pair && toDegrees(variable.name.startsWith('lat') ? 'degrees_north' : 'degrees_east');
    });
    return {
      variables: stamps && timeFromStamps(stamps, calendarOf(root), context),
      adjust(variable) {
        const pair = pairs.find(([lat]) => spans(variable, lat));
        const names = pair?.map(({ name }) => name);
        return merged(degrees.adjust?.(variable), names && withCoordinates(variable, names));
      },
    };
  },
};

/** A mesh on a plane has these variables too, with nothing in them. */
function degreesIn(root: Group, location: string): Variable[][] {
  const lat = root.findVariable(`lat${location}`);
  const lon = lat && root.findVariable(`lon${location}`);
  return lon && wordOf(root, 'on_a_sphere') !== 'no' ? [[lat, lon]] : [];
}

function calendarOf(root: Group) {
  const name = wordOf(root, 'config_calendar_type') || 'gregorian';
  return calendarNamed(name === 'gregorian' ? 'proleptic_gregorian' : name.replace(/^gregorian_/, ''));
}
