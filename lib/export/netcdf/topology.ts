import { referencedBy } from '../../cf/axes.js';
import type { Dimension } from '../../model/dimension.js';
import type { Variable } from '../../model/variable.js';
import type { Output } from './arrays.js';
import { indexesOf } from './cuts.js';
import { readNumbers } from './order.js';

/** The dimension of a UGRID mesh's nodes, edges, faces or volumes. */
function dimensionOf(mesh: Variable, location: string): Dimension | undefined {
  const [along] = [`${location}_coordinates`, `${location}_node_connectivity`].flatMap((name) =>
    referencedBy(mesh, name),
  );
  const named = mesh.findAttribute(`${location}_dimension`)?.text;
  return along?.dimensions.find(({ name }) => name === named) ?? along?.dimensions[0];
}

/** Whether the indexes in a mesh's connectivity still point at the right elements. */
export function isStillConnected({ cuts }: Output, mesh: Variable, attribute: string): boolean {
  const target = /^[a-z]+_([a-z]+)_connectivity$/.exec(attribute)?.[1];
  const dimension = target && dimensionOf(mesh, target);
  return !dimension || cuts.isWhole(dimension);
}

/** Whether a mesh can describe the output. Faces and edges may be left out, but nodes are what they are made of. */
export function meshFits(output: Output, mesh: Variable): boolean {
  const { cuts } = output;
  const dimensions = ['node', 'edge', 'face', 'volume'].flatMap((location) => dimensionOf(mesh, location) ?? []);
  const isNetwork = mesh.attributes.some(({ name }) => name.endsWith('_node_connectivity'));
  return (
    dimensions.every((dimension) => !cuts.isReduced(dimension) && !cuts.isAtStations(dimension)) &&
    (!isNetwork || isStillConnected(output, mesh, 'edge_node_connectivity'))
  );
}

/** Cuts the nodes and the parts of CF geometries to those of the instances that are kept; false if none can be. */
export async function cutGeometries({ cuts, dataset, signal }: Output, container: Variable): Promise<boolean> {
  const [nodes, counts, parts] = ['node_coordinates', 'node_count', 'part_node_count'].map((name) =>
    referencedBy(container, name).at(0),
  );
  const instances = (counts ?? nodes)?.dimensions[0];
  if (!nodes || !instances || nodes.rank !== 1 || cuts.isReduced(instances)) return false;
  if (!counts || cuts.isWhole(instances)) return true;
  const [kept] = cuts.apply(dataset.present(counts)).dimensions;
  const indexes = kept.cells?.[0].indexes ?? indexesOf(kept);
  const starts = startsOf(await readNumbers(counts, signal));
  if (starts.at(-1) !== nodes.size) return false;
  const keep = (origin: Dimension, firstOf: (instance: number) => number) => {
    const all: number[] = [];
    for (const instance of indexes) for (let n = firstOf(instance); n < firstOf(instance + 1); n++) all.push(n);
    cuts.add({ name: origin.name, origin, length: all.length, indexAt: (position) => all[position] });
  };
  if (parts) {
    const partAt = new Map(startsOf(await readNumbers(parts, signal)).map((start, part) => [start, part]));
    if (parts.rank !== 1 || !starts.every((start) => partAt.has(start))) return false;
    keep(parts.dimensions[0], (instance) => partAt.get(starts[instance]) as number);
  }
  keep(nodes.dimensions[0], (instance) => starts[instance]);
  return true;
}

/** Where each run starts, and where the last one ends. */
function startsOf(counts: Float64Array): number[] {
  const starts = [0];
  for (const count of counts) starts.push(starts[starts.length - 1] + (count >= 0 ? count : Number.NaN));
  return starts;
}
