import type { Storage } from '../../array/dtype.js';
import { DEGREE_ATTRIBUTES, DEGREE_AXES } from '../../geo/degree-attributes.js';
import type { Variable } from '../../model/variable.js';
import { axisTypeOf, referencedBy } from '../axes.js';
import { wordOf } from '../axis-type.js';
import { variablesWithin } from '../variable-index.js';
import type { Convention, NewVariable } from './convention.js';
import { spans, withCoordinates } from './references.js';
import { MeanPlace } from './sphere.js';

/** Unstructured meshes, as LFRic, Delft3D and SCHISM write them: a field lies at the faces, edges or nodes of its mesh. */
export const ugrid: Convention = {
  name: 'UGRID',
  match({ rootGroup: root }) {
    const isStated = wordOf(root, 'Conventions').includes('ugrid');
    const meshes = isStated
      ? [...variablesWithin(root)].filter((each) => wordOf(each, 'cf_role') === 'mesh_topology')
      : [];
    const made = new Map(
      meshes.map((mesh) => [mesh, { face: centresOf(mesh, 'face'), edge: centresOf(mesh, 'edge') }]),
    );
    return {
      variables: [...made.values()].flatMap(({ face, edge }) => [...face, ...edge]),
      adjust(variable) {
        const [mesh] = variable.findAttribute('mesh') ? referencedBy(variable, 'mesh') : [];
        if (!mesh) return undefined;
        const location = wordOf(variable, 'location');
        const centres = location === 'face' || location === 'edge' ? (made.get(mesh)?.[location] ?? []) : [];
        const coordinates = [...referencedBy(mesh, `${location}_coordinates`), ...centres];
        const own = coordinates.filter(({ dimensions = [] }) => spans(variable, { dimensions }));
        return withCoordinates(
          variable,
          own.map(({ name }) => name),
        );
      },
    };
  },
};

/** The mean of each face's or edge's nodes, for a mesh that gives the degrees of its nodes alone. */
function centresOf(mesh: Variable, location: string): NewVariable[] {
  const [links] = referencedBy(mesh, `${location}_node_connectivity`);
  const nodes = referencedBy(mesh, 'node_coordinates');
  const [lat, lon] = DEGREE_AXES.map((axis) => nodes.find((node) => axisTypeOf(node) === axis));
  if (links?.rank !== 2 || !lat || !lon || referencedBy(mesh, `${location}_coordinates`).length > 0) return [];
  if (![lat, lon].every((node) => /^(deg|$)/.test(wordOf(node, 'units')))) return [];
  const isTransposed = mesh.findAttribute(`${location}_dimension`)?.text?.trim() === links.dimensions[1].name;
  const dimension = links.dimensions[Number(isTransposed)];
  const start = links.findAttribute('start_index')?.number ?? 0;
  const compute = (inputs: readonly Storage[], axis: 'latitude' | 'longitude') => {
    const [indexes, lats, lons] = inputs as Float64Array[];
    const [count, width] = [dimension.length, indexes.length / dimension.length];
    return Float64Array.from({ length: count }, (_, n) => {
      let mean: MeanPlace | undefined;
      for (let corner = 0; corner < width; corner++) {
        const node = indexes[isTransposed ? corner * count + n : n * width + corner] - start;
        if (node >= 0 && node < lats.length) mean = (mean ?? new MeanPlace()).add(lats[node], lons[node]);
      }
      return mean?.[axis] ?? Number.NaN;
    });
  };
  return DEGREE_AXES.map((axis) => ({
    name: `${mesh.name}_${location}_${axis.slice(0, 3)}`,
    group: mesh.group,
    dimensions: [dimension],
    attributes: DEGREE_ATTRIBUTES[axis],
    values: { from: [links, lat, lon], compute: (inputs) => compute(inputs, axis) },
  }));
}
