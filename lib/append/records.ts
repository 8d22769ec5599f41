// The records of an input, as the archive is to store them.
import { bySections } from '../array/computed/fill.js';
import type { Storage, TypedStorage } from '../array/dtype.js';
import { type MultiArray, MultiArrayImpl } from '../array/index.js';
import type { Section } from '../array/indexing/section.js';
import type { Selection } from '../array/indexing/selection.js';
import { sizeOf } from '../array/indexing/shape.js';
import { sectionOf, valuesOf } from '../array/read-steps.js';
import { rowsAsText } from '../compose/join/samples.js';
import type { IOServiceProvider } from '../formats/provider.js';
import { Dimension } from '../model/dimension.js';
import { inContextOf } from '../model/in-context.js';
import { Variable } from '../model/variable.js';
import type { Steps } from '../steps.js';
import { ComputedStore } from '../stores/computed-store.js';
import type { StorageInfo, VariableStore } from '../stores/store.js';
import type { NumberEncoding } from './encoding.js';
import type { Match } from './match.js';
import type { Addition } from './order.js';
import { recodedTexts, recodingNumbers } from './recode.js';

/** A lazy variable with the target's type, and its shape but for the number of records. */
export function recordsOf(match: Match, { first, count }: Pick<Addition, 'first' | 'count'>): Variable {
  const { source, dim, isStacked, route } = match;
  const isPlain = route === 'stored' && !isStacked;
  const compute = (section: Section) => inContextOf(source, converting(match, first, section));
  const store = isPlain ? shiftedStore(source, dim, first) : new ComputedStore(bySections(compute), infoOf(match));
  return shapedLike(match, count, store);
}

/** A variable like `recordsOf` gives, whose values come from any store. Its errors name the input. */
export function shapedLike({ target, source, dim }: Match, count: number, store: VariableStore): Variable {
  const dimensions = target.shape.with(dim, count).map((length) => new Dimension('', length));
  const records = new Variable({ name: source.name, type: target.type, dimensions, store });
  records.setGroup(source.group);
  return records;
}

/** The work of passing an input's chunks to the archive undecoded, if they can be. */
export function takingStored(
  { source, target, dim, route, isStacked }: Match,
  { first, count, at }: Addition,
  reader: IOServiceProvider | undefined,
  to: Variable,
): Steps | undefined {
  const [a, b] = [source, target].map((variable) => String(variable.findAttribute('_FillValue')?.values));
  if (route !== 'stored' || isStacked || a !== b) return undefined;
  const values = reader?.storedValues?.(source);
  const taking = values && to.store.takeStored?.(values, () => {}, { dim, first, count, at });
  return taking && inContextOf(to, taking);
}

/** Serves a variable as the one record of another, which has a dimension more. */
export function stackedStore(source: Variable): VariableStore {
  const { dtype, storageInfo: info } = source;
  function* compute({ origin, shape, stride }: Section): Steps<MultiArray> {
    const inner = { origin: origin.slice(1), shape: shape.slice(1), stride: stride.slice(1) };
    return new MultiArrayImpl(shape, (yield* sectionOf(source, inner)).storage, dtype);
  }
  return new ComputedStore(bySections(compute), info?.chunks && { ...info, chunks: [1, ...info.chunks] });
}

function shiftedStore(source: Variable, dim: number, first: number): VariableStore {
  const shifted = ({ origin, axes }: Selection) => ({ origin: origin.with(dim, origin[dim] + first), axes });
  return {
    info: source.storageInfo,
    unpacks: true,
    readSync: (request) => source.gatherSync({ ...request, selection: shifted(request.selection) }),
    read: (request, signal) => source.gather({ ...request, selection: shifted(request.selection) }, signal),
    locate: (selection) => source.store.locate?.(shifted(selection)),
  };
}

/** The input's chunks, so that blocks follow them. */
function infoOf({ source, dim, isStacked, route }: Match): StorageInfo | undefined {
  const info = source.storageInfo;
  if (route === 'text' || !info?.chunks) return undefined;
  return isStacked ? { ...info, chunks: info.chunks.toSpliced(dim, 0, 1) } : info;
}

function* converting(match: Match, first: number, section: Section): Steps<MultiArray> {
  const { target, dim, isStacked, route } = match;
  // Text is converted in whole rows, and any stride is taken afterwards.
  const width = route === 'text' && target.dtype === 'char' ? target.shape.at(-1) : undefined;
  const rank = target.rank - (width === undefined ? 0 : 1);
  const shape = section.shape.slice(0, rank);
  const wanted = { origin: section.origin.slice(0, rank), shape, stride: section.stride.slice(0, rank) };
  const values = yield* recoding(match, sourceSection(match, wanted, first), width);
  const lengths = [...(isStacked ? shape.with(dim, 1) : shape), ...(width === undefined ? [] : [width])];
  const whole = new MultiArrayImpl(lengths, values, target.dtype);
  const repeated = isStacked ? yield* repeating(whole, dim, shape[dim]) : whole;
  if (width === undefined) return repeated;
  const last = (list: readonly number[], others: number) => list.map((each, n) => (n === rank ? each : others));
  return yield* sectionOf(repeated, {
    origin: last(section.origin, 0),
    shape: section.shape,
    stride: last(section.stride, 1),
  });
}

type Lists = Pick<Section, 'origin' | 'shape' | 'stride'>;

function sourceSection(
  { source, dim, isStacked, route }: Match,
  { origin, shape, stride }: Lists,
  first: number,
): Lists {
  const hasRows = route === 'text' && source.dtype === 'char';
  const adapted = (list: readonly number[], ofRow: number) => [
    ...(isStacked ? list.toSpliced(dim, 1) : list),
    ...(hasRows ? [ofRow] : []),
  ];
  return {
    origin: adapted(origin.with(dim, origin[dim] + first), 0),
    shape: adapted(shape, source.shape.at(-1) ?? 1),
    stride: adapted(stride, 1),
  };
}

function* recoding({ source, route, from, to }: Match, section: Lists, width: number | undefined): Steps<Storage> {
  const { storage } = yield* sectionOf(source, section);
  if (route === 'stored') return storage;
  if (route === 'numbers')
    return yield* recodingNumbers(storage as TypedStorage, from as NumberEncoding, to as NumberEncoding);
  const rows = sizeOf(section.shape.slice(0, -1));
  return recodedTexts(source.dtype === 'char' ? rowsAsText(storage as Uint8Array, rows) : (storage as string[]), width);
}

/** One value that holds for all of an input's records is given to each. */
function* repeating(record: MultiArrayImpl, dim: number, count: number): Steps<MultiArray> {
  if (count === 1) return record;
  const one = yield* valuesOf(record);
  const all = new MultiArrayImpl(record.dtype, record.shape.with(dim, count));
  for (let i = 0; i < all.size; i++) all.storage[i] = one[i % one.length];
  return all;
}
