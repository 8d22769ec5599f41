import { MultiArrayImpl } from '../../array/index.js';
import { wholeSelection } from '../../array/selection.js';
import { allocate, partOf, restorePart } from '../../array/storage.js';
import { NetcdfError } from '../../errors.js';
import { arrayStore } from '../../model/array-store.js';
import { Attribute } from '../../model/attribute.js';
import { Dimension } from '../../model/dimension.js';
import type { FileModel } from '../../model/file-model.js';
import type { StorageInfo, VariableStore } from '../../model/store.js';
import { dtypeOf } from '../../model/types.js';
import type { Variable, VariableInit } from '../../model/variable.js';
import { atOnce, runSync, type Steps } from '../../steps.js';
import { decodedStore, gatherDecoded, gatherFrom } from './decode.js';
import type { Form, MemberView } from './form.js';
import { type Joined, JoinedStore, type Sequence } from './joined-store.js';
import type { Piece, Survey } from './survey.js';
import { Union } from './union.js';

/** The attributes that speak of stored values. */
export const PACKING_ATTRIBUTES = [
  ...['scale_factor', 'add_offset', '_Unsigned'],
  ...['_FillValue', 'missing_value', 'valid_range', 'valid_min', 'valid_max'],
];

/** Fills `target` with the join of the pieces. Its attributes, and the units of its times, are the first piece's. */
export function* join(target: FileModel, survey: Survey, pieces: readonly Piece[]): Steps<Dimension> {
  const starts = [0];
  for (const { length } of pieces) starts.push(starts[starts.length - 1] + length);
  const length = starts[pieces.length];
  const union = new Union(target);
  let joined: Dimension | undefined;

  function add(member: Piece['member'], file: FileModel): void {
    const view = survey.viewOf(file);
    const { dimension } = view.axis;
    const outer = () => {
      joined ??= target.findDimension(dimension?.fullName ?? survey.rules.dimName);
      joined ??= target.addDimension(undefined, new Dimension(survey.rules.dimName, length));
      return joined;
    };
    if (!dimension) outer();
    const adapt = (variable: Variable, copy: VariableInit) =>
      joinedVariable({ survey, pieces, starts }, view, variable, copy, outer());
    union.add(member, file, {
      dimension,
      length,
      adapt: (variable, copy) => (view.formOf(variable) ? adapt(variable, copy) : copy),
    });
    outer();
  }
  for (const member of new Set([pieces[0].member, ...survey.contributors])) {
    yield* member.visit((file) => atOnce(() => add(member, file)));
  }
  survey.reportGaps();
  return joined as Dimension;
}

function joinedVariable(
  sequence: Sequence,
  view: MemberView,
  variable: Variable,
  copy: VariableInit,
  outer: Dimension,
): VariableInit {
  const form = view.formOf(variable) as Form;
  const dimensions = [...(form.isStacked ? [outer] : []), ...(copy.dimensions ?? [])];
  if (dimensions.lastIndexOf(outer) !== form.dim) {
    throw new NetcdfError('UNSUPPORTED', `"${form.name}" cannot be joined: it has the dimension "${outer.name}" twice`);
  }
  const decodesTo = sequence.survey.agreements.get(form.name)?.decodesTo;
  const type = decodesTo ?? copy.type;
  const info = joinedInfo((copy.store as VariableStore).info, form);
  const joined = { form, dtype: dtypeOf(type), isDecoded: decodesTo !== undefined, info };
  const isKept = variable === view.axis.coordinate && dimensions.length === 1;
  const store = (isKept && keptStore(sequence, joined)) || new JoinedStore(sequence, joined);

  // One file's range is not that of them all.
  const dropped = [...(sequence.pieces.length > 1 ? ['actual_range'] : []), ...(decodesTo ? PACKING_ATTRIBUTES : [])];
  const attributes = (copy.attributes as Attribute[]).filter(({ name }) => !dropped.includes(name));
  if (!decodesTo) return { name: copy.name, type, dimensions, attributes, store };
  if (!form.time) attributes.push(new Attribute('_FillValue', Number.NaN, decodesTo));
  const how = form.time ? `in ${form.units}` : 'unpacked';
  const warning = `the files store "${form.name}" differently, so it has no raw values, and is given ${how}`;
  const guarded = decodedStore(store, () => sequence.survey.scope.warn(warning));
  return { name: copy.name, type, dimensions, attributes, store: guarded };
}

/** One file's chunks are a good guess at the others', and guide reads and copies. Its flat layout says nothing. */
function joinedInfo(info: StorageInfo | undefined, { isStacked }: Form): StorageInfo | undefined {
  if (!info?.chunks) return undefined;
  return isStacked ? { ...info, chunks: [1, ...info.chunks] } : info;
}

/** The coordinate, from the values that the survey read, so that a selection by date opens no file. */
function keptStore({ pieces, starts }: Sequence, { form, dtype, isDecoded }: Joined): VariableStore | undefined {
  if (!pieces.every(({ labels }) => labels?.form.name === form.name)) return undefined;
  const all = allocate(dtype, starts[pieces.length]);
  for (const [n, { labels, length }] of pieces.entries()) {
    if (!labels || length === 0) continue;
    const stored = new MultiArrayImpl([length], labels.values, dtypeOf(labels.form.type));
    const request = { selection: wholeSelection([length]), into: partOf(all, starts[n], length) };
    runSync(isDecoded ? gatherDecoded(stored, labels.form, form, request) : gatherFrom(stored, request));
    restorePart(all, starts[n], request.into);
  }
  return arrayStore(new MultiArrayImpl([all.length], all, dtype));
}
