import { NetcdfError } from '../../errors.js';
import { readList } from '../../formats/references/index-file.js';
import { asCount, asText, itemOf, malformed } from '../../formats/references/json-checks.js';
import { Attribute } from '../../model/attribute.js';
import type { Variable } from '../../model/variable.js';
import type { Steps } from '../../steps.js';
import { timeUnitsOf } from '../../time/index.js';
import type { Meaning } from '../join/form.js';
import {
  blockOfJson,
  type ChunkLayout,
  layoutOfJson,
  maskOfJson,
  type Packing,
  packingOfJson,
  type Segment,
  segmentOfJson,
} from './contents.js';
import { type OpenIndex, VariableChunks } from './variable-chunks.js';

/** What an index says of a variable's values. It is read from the index when the variable first is. */
export interface Segments {
  /** The dimension along which they lie. */
  readonly dim: number;
  readonly all: readonly Segment[];
  /** The first index of each, and then the total length. */
  readonly starts: readonly number[];
  readonly chunks: VariableChunks;
  /** What the variable's own values mean. */
  readonly meaning: Meaning;
  layoutOf(segment: Segment & { kind: 'chunks' }): ChunkLayout;
  /** What a segment's stored values mean, if they are not the variable's. */
  meaningOf(segment: Segment): Meaning | undefined;
}

type Json = Readonly<Record<string, unknown>>;

/** @param json - the variable's entry in the description */
export function* readSegments(index: OpenIndex, json: Json, variable: Variable): Steps<Segments> {
  const { shape, rank } = variable;
  const path = asText(json.path, 'the path of a variable');
  const dim = asCount(json.dim, 'the joined dimension');
  const list = <T>(name: string, read: (item: unknown) => T) =>
    readList(index.file, `${name}/${path}`, json[name], read);
  const layouts = yield* list('layouts', (item) => layoutOfJson(item, rank));
  const masks = yield* list('masks', maskOfJson);
  const packings = yield* list('packings', (item) => packingOfJson(item, (n) => itemOf(masks, n, 'a mask')));
  const blocks = yield* list('blocks', (item) => blockOfJson(item, rank));
  const all = yield* list('segments', segmentOfJson);
  const starts = [0];
  for (const { length } of all) starts.push(starts[starts.length - 1] + length);
  const length = rank === 0 && dim === 0 ? 1 : shape[dim];
  if (starts[all.length] !== length) throw malformed('the length of its segments', `${length}`, starts[all.length]);
  const rows = asCount(json.rows, 'the rows of chunks');
  const isRemote = json.isRemote === true || (index.input.source?.isRemote ?? false);
  const directory = { path, shape, dim, rows, blocks, isRemote, hasSeveralFiles: json.hasSeveralFiles === true };
  return {
    dim,
    all,
    starts,
    chunks: new VariableChunks(index, directory),
    meaning: meaningIn(variable, undefined),
    layoutOf: (segment) => checkedLayout(itemOf(layouts, segment.layout, 'a layout'), segment, directory, variable),
    meaningOf: ({ packing }) =>
      packing === undefined ? undefined : meaningIn(variable, itemOf(packings, packing, 'a packing')),
  };
}

function checkedLayout(
  layout: ChunkLayout,
  { row, length, packing }: Segment & { kind: 'chunks' },
  { dim, rows }: { readonly dim: number; readonly rows: number },
  { dtype }: Variable,
): ChunkLayout {
  const fits = row + length / (layout.chunkShape[dim] ?? 1) <= rows;
  if (fits && (packing !== undefined || layout.dtype === dtype)) return layout;
  throw new NetcdfError('CORRUPT', 'its chunks in the index do not suit its shape or type');
}

/** A file's times have units of their own, and perhaps the other Gregorian calendar. */
function meaningIn(variable: Variable, packing: Packing | undefined): Meaning {
  const own = new Map([
    ['units', packing?.units],
    ['calendar', packing?.calendar],
  ]);
  const findAttribute = (name: string) => {
    const text = own.get(name);
    return text === undefined ? variable.findAttribute(name) : new Attribute(name, text);
  };
  const isTime = !packing || packing.units !== undefined;
  const time = isTime ? timeUnitsOf({ dtype: packing?.rules.dtype ?? variable.dtype, findAttribute }) : undefined;
  return { rules: packing?.rules, time, units: time?.units ?? '', calendar: time?.calendar ?? '', days: '' };
}
