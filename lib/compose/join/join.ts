import type { Storage } from '../../array/dtype.js';
import { MultiArrayImpl } from '../../array/index.js';
import { allocate } from '../../array/storage.js';
import { NetcdfError } from '../../errors.js';
import { Attribute } from '../../model/attribute.js';
import { Dimension } from '../../model/dimension.js';
import type { FileModel } from '../../model/file-model.js';
import { dtypeOf } from '../../model/types.js';
import type { Variable, VariableInit } from '../../model/variable.js';
import { pause, type Steps } from '../../steps.js';
import { arrayStore } from '../../stores/array-store.js';
import type { StorageInfo, VariableStore } from '../../stores/store.js';
import { decodedStore } from './decode.js';
import { type Form, isSingle, type MemberView } from './form.js';
import { listedCoordinatesOf } from './grid.js';
import { JoinedStore, type Sequence } from './joined-store.js';
import { checkCalendars, decodeLabels, type Labels } from './labels.js';
import type { Piece, Survey } from './survey.js';
import { detached, Union } from './union.js';

/** The attributes that speak of stored values. */
export const PACKING_ATTRIBUTES = [
  ...['scale_factor', 'add_offset', '_Unsigned'],
  ...['_FillValue', 'missing_value', 'valid_range', 'valid_min', 'valid_max'],
];

/** Fills `target` with the join of the pieces. Its names, its attributes and the units of its times are the first piece's. */
export function* join(target: FileModel, survey: Survey, pieces: readonly Piece[]): Steps<Dimension> {
  checkCalendars(pieces);
  const starts = [0];
  for (const { length } of pieces) starts.push(starts[starts.length - 1] + length);
  const sequence = { survey, pieces, starts };
  const length = starts[pieces.length];
  const union = new Union(target);
  const added = new Set<string>();
  let joined: Dimension | undefined;

  function* add(member: Piece['member'], file: FileModel): Steps<void> {
    const view = yield* survey.wholeViewOf(file);
    const { dimension, coordinate } = view.axis;
    const outer = () => {
      const name = coordinate?.name ?? survey.rules.dimName;
      joined ??= target.findDimension(dimension?.fullName ?? name);
      joined ??= target.addDimension(undefined, new Dimension(name, length));
      return joined;
    };
    const context = { view, listed: listedCoordinatesOf(file), kept: yield* keptLabels(sequence, view) };
    const adapt = (variable: Variable, copy: VariableInit) => {
      const form = view.formOf(variable);
      if (!form) return isSingle(variable) && survey.agreements.has(variable.fullName) ? undefined : copy;
      if (added.has(form.name)) return undefined;
      added.add(form.name);
      return joinedVariable(sequence, context, variable, copy, outer());
    };
    yield* pause();
    if (!dimension) outer();
    yield* union.add(member, file, { dimension, length, joined, adapt });
    outer();
    survey.scope.file.conventionView?.inheritConventions(file);
  }
  for (const member of new Set([pieces[0].member, ...survey.contributors])) {
    yield* member.visit((file) => add(member, file));
  }
  return joined as Dimension;
}

/** The member that a joined variable is taken from. */
interface Contributor {
  readonly view: MemberView;
  /** The variables that others list as their coordinates. */
  readonly listed: ReadonlySet<Variable>;
  /** The values of its coordinate in all the pieces, if the survey read them. */
  readonly kept: Storage | undefined;
}

function joinedVariable(
  sequence: Sequence,
  { view, listed, kept }: Contributor,
  variable: Variable,
  copy: VariableInit,
  outer: Dimension,
): VariableInit {
  const form = view.formOf(variable) as Form;
  const dimensions = [...(form.isStacked ? [outer] : []), ...(copy.dimensions ?? [])];
  if (dimensions.lastIndexOf(outer) !== form.dim) {
    throw new NetcdfError('UNSUPPORTED', `"${form.name}" cannot be joined: it has the dimension "${outer.name}" twice`);
  }
  const { survey } = sequence;
  const decodesTo = survey.agreements.get(form.name)?.decodesTo;
  const mayBeAbsent = variable.dtype === 'string' && listed.has(variable);
  if (!survey.isFixedInSome(form.name)) reportGap(survey, form, mayBeAbsent);
  const type = decodesTo ?? copy.type;
  const info = joinedInfo((copy.store as VariableStore).info, form);
  const joined = {
    form,
    dtype: dtypeOf(type),
    rank: dimensions.length,
    isDecoded: decodesTo !== undefined,
    info,
    mayBeAbsent,
  };
  const isKept = kept && variable === view.axis.coordinate && dimensions.length === 1;
  const store = isKept
    ? arrayStore(new MultiArrayImpl([kept.length], kept, joined.dtype))
    : new JoinedStore(sequence, joined);

  // One file's range is not that of them all.
  const dropped = [...(sequence.pieces.length > 1 ? ['actual_range'] : []), ...(decodesTo ? PACKING_ATTRIBUTES : [])];
  const meant = decodesTo ? view.interpret(variable) : variable;
  const shown = meant === variable ? (copy.attributes as Attribute[]) : meant.attributes.map(detached);
  const attributes = shown.filter(({ name }) => !dropped.includes(name));
  if (!decodesTo) return { name: copy.name, type, dimensions, attributes, store };
  // A convention that keeps its packing elsewhere would unpack the values again, but gives way to CF's own attribute.
  if (isPackedByConvention(variable, meant)) attributes.push(new Attribute('scale_factor', 1, decodesTo));
  if (!form.time) attributes.push(new Attribute('_FillValue', Number.NaN, decodesTo));
  const how = form.time ? `in ${form.units}` : 'unpacked';
  const warning = `the files store "${form.name}" differently, so it has no raw values, and is given ${how}`;
  const guarded = decodedStore(store, () => survey.scope.warn(warning));
  return { name: copy.name, type, dimensions, attributes, store: guarded };
}

function isPackedByConvention(stored: Variable, meant: Variable): boolean {
  return meant.findAttribute('scale_factor') !== undefined && !stored.findAttribute('scale_factor');
}

function reportGap({ agreements, size, scope }: Survey, { name }: Form, mayBeAbsent: boolean): void {
  const count = agreements.get(name)?.count ?? size;
  const outcome = mayBeAbsent ? 'are empty' : 'cannot be read';
  if (count < size) scope.warn(`only ${count} of ${size} files have "${name}"; the others' steps ${outcome}`);
}

/** One file's chunks are a good guess at the others', and guide reads and copies. Its flat layout says nothing. */
function joinedInfo(info: StorageInfo | undefined, { isStacked }: Form): StorageInfo | undefined {
  if (!info?.chunks) return undefined;
  return isStacked ? { ...info, chunks: [1, ...info.chunks] } : info;
}

/** The coordinate, from the values that the survey read, so that a selection by date opens no file. */
function* keptLabels({ survey, pieces, starts }: Sequence, view: MemberView): Steps<Storage | undefined> {
  const form = view.labelled && view.formOf(view.labelled);
  if (!form || !pieces.every(({ labels }) => labels?.form.name === form.name)) return undefined;
  const decodesTo = survey.agreements.get(form.name)?.decodesTo;
  const all = allocate(decodesTo ?? dtypeOf(form.type), starts[pieces.length]);
  for (let n = 0; n < pieces.length; n++) {
    const labels = pieces[n].labels as Labels;
    const values = decodesTo ? yield* decodeLabels(labels, form) : labels.values;
    for (let step = 0; step < pieces[n].length; step++) all[starts[n] + step] = values[step];
    if (n % 64 === 0 || pieces[n].length > 1) yield* pause();
  }
  return all;
}
