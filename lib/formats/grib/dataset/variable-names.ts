import type { Steps } from '../../../steps.js';
import { grouped } from '../lists/in-steps.js';
import { durationLabel } from '../products/times.js';
import { centreOf } from '../tables/codes.js';
import { lengthOf, type Series } from './series.js';

/** One way in which the series of a name may differ. */
interface Facet {
  /** The suffix for a series. One whose suffix is empty keeps the name as it is. */
  labelOf(series: Series): string;
  /** Of the labels that occur, the first that is listed here needs no suffix either. */
  readonly plain?: readonly string[];
}

const first = ({ entries }: Series) => entries[0].product;

const FACETS: readonly Facet[] = [
  {
    labelOf: (series) =>
      first(series)
        .qualifiers.map(({ label }) => label)
        .join('_'),
  },
  {
    labelOf: (series) => first(series).levelType ?? '',
    plain: ['isobaricInhPa', 'hybrid', 'generalVerticalLayer', 'generalVertical', 'surface', 'atmosphere'],
  },
  { labelOf: (series) => first(series).statistic ?? '' },
  { labelOf: (series) => (first(series).positions.some(({ axis }) => axis.name === 'number') ? 'members' : '') },
  { labelOf: (series) => series.period },
  { labelOf: (series) => centreOf(first(series).centre).abbreviation },
  { labelOf: ({ entries }) => (entries[0].grid.id === 0 ? '' : `grid${entries[0].grid.id + 1}`) },
  { labelOf: (series) => series.traits.filter(Boolean).join('_') },
  { labelOf: (series) => (series.isDuplicate ? 'duplicate' : '') },
];

/**
 * A name for each series: that of its parameter, with a suffix for each way in which it differs from others of that
 * name. A suffix depends on which series there are, and not on their order. In rare cases two names are still alike.
 */
export function* namesOf(all: readonly Series[]): Steps<Map<Series, string>> {
  const names = new Map<Series, string>();
  function* assign(rivals: readonly Series[], name: string, facet: number): Steps {
    if (rivals.length === 1 || facet === FACETS.length) {
      for (const series of rivals) names.set(series, name);
      return;
    }
    const { labelOf, plain = [] } = FACETS[facet];
    const groups = yield* grouped(rivals, labelOf);
    const unmarked = groups.has('') ? '' : plain.find((label) => groups.has(label));
    for (const [label, group] of groups) {
      yield* assign(group, groups.size === 1 || label === unmarked ? name : `${name}_${label}`, facet + 1);
    }
  }
  for (const [name, rivals] of yield* grouped(all, (series) => first(series).parameter.name)) {
    yield* assign(rivals, name, 0);
  }
  return names;
}

/**
 * The name that a series would have beside others with other periods, if all its own are of one length. The six hours
 * of rain that are `tp_6h` in one file of a forecast are the only `tp` in another.
 */
export function nameWithPeriod(name: string, { entries, period, isDuplicate }: Series): string | undefined {
  const length = lengthOf(entries[0]);
  const hasOne = length > 0 && period === '' && !isDuplicate && entries.every((entry) => lengthOf(entry) === length);
  return hasOne ? `${name}_${durationLabel(length)}` : undefined;
}
