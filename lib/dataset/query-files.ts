import { parseRegions, type RegionsOption, regionFilesOf } from '../analysis/regions/options.js';
import { isGridText } from '../analysis/regrid/options.js';
import { type AnalysisQuery, reductionsIn, withReductions } from './query.js';

/** The location of the grid that a query regrids onto, if it is that of a file. */
export function gridFileOf({ regrid }: AnalysisQuery): string | undefined {
  return typeof regrid === 'string' && !isGridText(regrid) ? regrid : undefined;
}

/** Every file that a query may read beside its input. Those beside a shapefile need not exist. */
export function filesNamedBy(query: AnalysisQuery): string[] {
  const ofRegions = reductionsIn(query).flatMap(({ regions }) => (regions === undefined ? [] : regionFilesOf(regions)));
  return [gridFileOf(query) ?? [], ofRegions].flat();
}

/** The query with other locations for the files that it names. One that names none stays as it is. */
export function withFilesMoved(query: AnalysisQuery, move: (location: string) => string): AnalysisQuery {
  if (filesNamedBy(query).length === 0) return query;
  const grid = gridFileOf(query);
  const moved = (regions: RegionsOption) => {
    const { source, label } = parseRegions(regions);
    return typeof source === 'string' ? { source: move(source), label } : regions;
  };
  const reduce = reductionsIn(query).map((each) => (each.regions ? { ...each, regions: moved(each.regions) } : each));
  return { ...withReductions(query, reduce), regrid: grid === undefined ? query.regrid : move(grid) };
}
