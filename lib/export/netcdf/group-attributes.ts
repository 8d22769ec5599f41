import type { Subset } from '../../analysis/subset.js';
import { featureTypeOf } from '../../cf/feature-type.js';
import type { NetcdfDataset } from '../../dataset/netcdf-dataset.js';
import { Attribute } from '../../model/attribute.js';
import type { Group } from '../../model/group.js';
import { withHistory } from '../output/history.js';
import type { Coverage } from './coverage.js';
import type { OutputArray } from './output-array.js';
import { wordsIn } from './references.js';
import { unlistedPlaces } from './samples.js';
import { hasStations, stationFeatureType } from './stations.js';
import { storedFeatureType } from './stored-features.js';

const KIND = /^(featureType|cdm_data_type)$/;

/** The attributes of the root group, and of each group that holds an array, as the output is to have them. */
export async function groupAttributes(
  { rootGroup }: NetcdfDataset,
  subsets: readonly Subset[],
  arrays: readonly OutputArray[],
  coverage: Coverage,
): Promise<Map<Group, readonly Attribute[]>> {
  const groups = new Set([rootGroup]);
  for (const array of arrays) for (let group = array.group; group; group = group.parent) groups.add(group);
  const fitted = new Map<Group, readonly Attribute[]>();
  for (const group of groups) {
    const attributes = (await coverage.fit(group.attributes)).flatMap((attribute) =>
      withoutDangling(attribute, arrays),
    );
    fitted.set(
      group,
      group === rootGroup
        ? withHistory(
            withCoordinates(withKind(attributes, subsets), unlistedPlaces(arrays, coverage.coordinates)),
            subsets,
          )
        : attributes,
    );
  }
  return fitted;
}

/** xarray lists coordinates here that no variable does, and CF the cell measures that are in other files. */
function withoutDangling(attribute: Attribute, arrays: readonly OutputArray[]): Attribute[] {
  const { name } = attribute;
  if (name !== 'coordinates' && name !== 'external_variables') return [attribute];
  const known = arrays.flatMap((array) => (name === 'coordinates' ? array.name : wordsIn(array.find('cell_measures'))));
  const words = wordsIn(attribute);
  const kept = words.filter((word) => known.includes(word));
  if (kept.length === words.length) return [attribute];
  return kept.length > 0 ? [new Attribute(name, kept.join(' '))] : [];
}

function withCoordinates(attributes: Attribute[], names: readonly string[]): Attribute[] {
  if (names.length === 0) return attributes;
  const own = attributes.find(({ name }) => name === 'coordinates');
  const listed = new Set([...wordsIn(own), ...names]);
  return [...attributes.filter((each) => each !== own), new Attribute('coordinates', [...listed].join(' '))];
}

/** Stations make a grid a set of features, and a reduction leaves features only if it keeps their structure. */
function withKind(attributes: Attribute[], subsets: readonly Subset[]): Attribute[] {
  const stated = featureTypeOf(subsets[0].parts.variable);
  if (!stated && !subsets.some(hasStations)) return attributes;
  const kind = stated ? storedFeatureType(subsets) : stationFeatureType(subsets);
  if (stated && kind === stated) return attributes;
  const others = attributes.filter(({ name }) => !KIND.test(name));
  return kind ? [...others, new Attribute('featureType', kind)] : others;
}
