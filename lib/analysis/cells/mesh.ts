import { inSlices, numbersFrom } from '../../array/indexing/number-lists.js';
import { numbersOf } from '../../array/read-steps.js';
import { axisTypeOf, referencedBy, resolveReference } from '../../cf/axes.js';
import { wordOf } from '../../cf/axis-type.js';
import { MeanPlace } from '../../cf/conventions/sphere.js';
import { DEGREE_AXES } from '../../geo/degree-attributes.js';
import { RADIANS } from '../../geo/longitude.js';
import type { Dimension } from '../../model/dimension.js';
import type { Variable } from '../../model/variable.js';
import type { Steps } from '../../steps.js';
import { emptyCorners } from './geometry.js';
import type { CellNumbers, Corners, Places } from './grid.js';
import type { CornerReader } from './stored-corners.js';

/** The faces of a mesh by their nodes. */
interface Faces {
  readonly nodes: Places;
  /** `perFace` nodes for each face, and -1 for those that it does not have. */
  readonly links: Float64Array;
  readonly perFace: number;
}

/** Where a file has the faces of a mesh. */
interface Topology {
  readonly links: Variable;
  readonly faces: Dimension;
  readonly degrees: readonly (Variable | undefined)[];
  readonly firstNode: number;
  /** How many nodes each face has, where the others are not marked as missing. */
  readonly counts?: Variable;
}

/** The cells of a variable at the faces or the nodes of a UGRID or an MPAS mesh; nothing if the file has no such mesh. */
export function* meshCorners(variable: Variable, along: Dimension): Steps<CornerReader | undefined> {
  const topology = ugridTopology(variable) ?? mpasTopology(variable, along);
  const [lat, lon] = topology?.degrees ?? [];
  if (!topology || !lat || !lon || ![topology.faces, lat.dimensions[0]].includes(along)) return undefined;
  const faces = yield* facesOf(topology, { lats: yield* numbersOf(lat), lons: yield* numbersOf(lon) });
  return along === topology.faces ? (cells) => faceCorners(faces, cells) : yield* nodeCorners(faces);
}

function ugridTopology(variable: Variable): Topology | undefined {
  const [mesh] = referencedBy(variable, 'mesh');
  const [links] = mesh ? referencedBy(mesh, 'face_node_connectivity') : [];
  if (links?.rank !== 2) return undefined;
  const nodes = referencedBy(mesh, 'node_coordinates');
  const isTransposed = wordOf(mesh, 'face_dimension') === links.dimensions[1].name.toLowerCase();
  return {
    links,
    faces: links.dimensions[Number(isTransposed)],
    degrees: DEGREE_AXES.map((axis) => nodes.find((node) => axisTypeOf(node) === axis)),
    firstNode: links.findAttribute('start_index')?.number ?? 0,
  };
}

function mpasTopology(variable: Variable, along: Dimension): Topology | undefined {
  const named = (name: string) => resolveReference(variable, name);
  const isCells = along.name === 'nCells';
  const links = isCells ? named('verticesOnCell') : along.name === 'nVertices' ? named('cellsOnVertex') : undefined;
  if (links?.rank !== 2 || links.dimensions[0] !== along) return undefined;
  const degrees = ['lat', 'lon'].map((name) => named(`${name}${isCells ? 'Vertex' : 'Cell'}`));
  return { links, faces: along, degrees, firstNode: 1, counts: isCells ? named('nEdgesOnCell') : undefined };
}

function* facesOf({ links, faces, firstNode, counts }: Topology, nodes: Places): Steps<Faces> {
  const byFace = links.dimensions[0] === faces ? links : links.transpose(0, 1);
  const perFace = byFace.shape[1];
  const [stored, lengths] = [yield* numbersOf(byFace), counts && (yield* numbersOf(counts))];
  const nodeAt = (n: number) => {
    const node = stored[n] - firstNode;
    return node >= 0 && node < nodes.lats.length && !(lengths && n % perFace >= lengths[Math.floor(n / perFace)])
      ? node
      : -1;
  };
  return { nodes, perFace, links: yield* numbersFrom(stored.length, nodeAt) };
}

function nodesOf({ links, perFace }: Faces, face: number): number[] {
  return [...new Set(links.subarray(face * perFace, (face + 1) * perFace))].filter((node) => node >= 0);
}

function* faceCorners(faces: Faces, cells: CellNumbers): Steps<Corners> {
  const { lats, lons } = faces.nodes;
  return yield* cornersFrom(cells, faces.perFace, (face) =>
    nodesOf(faces, face).map((node) => [lats[node], lons[node]]),
  );
}

function* cornersFrom(cells: CellNumbers, perCell: number, ringOf: (cell: number) => number[][]): Steps<Corners> {
  const corners = emptyCorners(cells.length, perCell);
  yield* inSlices(cells.length, (start, end) => {
    for (let n = start; n < end; n++) {
      const ring = ringOf(cells[n]);
      for (let k = 0; k < perCell; k++) {
        const [lat, lon] = ring.length > 2 ? ring[Math.min(k, ring.length - 1)] : [Number.NaN, Number.NaN];
        corners.lats[n * perCell + k] = lat;
        corners.lons[n * perCell + k] = lon;
      }
    }
  });
  return corners;
}

/** The cell of a node runs through the middles of the faces and of the edges that meet there. */
function* nodeCorners(faces: Faces): Steps<CornerReader> {
  const { links, perFace, nodes } = faces;
  // For each node, a chain through the places in `links` that name it.
  const [heads, earlier] = [new Int32Array(nodes.lats.length).fill(-1), new Int32Array(links.length)];
  const counts = new Uint8Array(nodes.lats.length);
  let most = 1;
  yield* inSlices(links.length, (start, end) => {
    for (let n = start; n < end; n++) {
      if (links[n] < 0) continue;
      [earlier[n], heads[links[n]]] = [heads[links[n]], n];
      most = Math.max(most, ++counts[links[n]]);
    }
  });
  const facesAt = (node: number) => {
    const found = new Set<number>();
    for (let n = heads[node]; n >= 0; n = earlier[n]) found.add(Math.floor(n / perFace));
    return [...found].map((face) => nodesOf(faces, face));
  };
  return (cells) => cornersFrom(cells, 2 * most + 2, (node) => ringAround(nodes, node, facesAt(node)));
}

function ringAround({ lats, lons }: Places, node: number, faces: readonly number[][]): number[][] {
  const beside = (face: number[], step: number) => face.at((face.indexOf(node) + step) % face.length) as number;
  const neighbours = new Set(faces.flatMap((face) => [beside(face, -1), beside(face, 1)]));
  const middleOf = (members: readonly number[], isEdge: boolean) => {
    const { latitude, longitude } = members.reduce((mean, n) => mean.add(lats[n], lons[n]), new MeanPlace());
    return { place: [latitude, longitude], isEdge, bearing: bearingOf(lats[node], lons[node], latitude, longitude) };
  };
  const ring = [
    ...faces.map((face) => middleOf(face, false)),
    ...[...neighbours].map((n) => middleOf([node, n], true)),
  ];
  ring.sort((a, b) => a.bearing - b.bearing);
  // Two edges with no face between them are on the boundary, where the cell goes through the node itself.
  return ring.flatMap(({ place, isEdge }, n) =>
    isEdge && ring[(n + 1) % ring.length].isEdge ? [place, [lats[node], lons[node]]] : [place],
  );
}

function bearingOf(lat: number, lon: number, toLat: number, toLon: number): number {
  const [from, to, turn] = [lat * RADIANS, toLat * RADIANS, (toLon - lon) * RADIANS];
  const north = Math.cos(from) * Math.sin(to) - Math.sin(from) * Math.cos(to) * Math.cos(turn);
  return Math.atan2(north, Math.sin(turn) * Math.cos(to));
}
