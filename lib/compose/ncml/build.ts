import { NetcdfError } from '../../errors.js';
import { isInBucket } from '../../io/location.js';
import { FileModel } from '../../model/file-model.js';
import { atOnce, pause, runSync, type Steps } from '../../steps.js';
import { joinGribFiles } from '../join/grib-files.js';
import { FileMember, type Member, residentMember } from '../join/member.js';
import type { Scope } from '../join/scope.js';
import { unite } from '../join/union.js';
import { type Context, locationOf, openNamed } from './context.js';
import { editing } from './edits.js';
import type { Element } from './element.js';
import { type JoinRequest, joinListed, type Listed } from './joins.js';
import { parseDuration } from './literals.js';
import { type Found, scan } from './scan.js';
import { EDITS } from './schema.js';

/** Fills `target` with the dataset that a `<netcdf>` element defines. */
export function* build(target: FileModel, element: Element, context: Context): Steps<void> {
  const aggregation = element.one('aggregation');
  let base: FileModel | undefined;
  if (aggregation) {
    if (element.token('location')) throw element.error('SYNTAX', 'it has both a location and an <aggregation>');
    base = modelAt(target.location);
    yield* aggregate(base, aggregation, element, context);
  } else if (element.token('location')) {
    const member = new FileMember(context.scope, locationOf(element, context), (path) =>
      openNamed(path, element, context),
    );
    base = context.scope.hold(yield* member.openUnchanged());
  }
  yield* edit(target, base, element, context);
  target.setId(element.get('id') ?? base?.id);
  target.setTitle(element.get('title') ?? base?.title);
}

function modelAt(location: string): FileModel {
  const model = new FileModel();
  model.setLocation(location);
  return model;
}

function* edit(target: FileModel, base: FileModel | undefined, owner: Element, { scope }: Context): Steps<FileModel> {
  const defaultFill = scope.options.defaultFill ?? true;
  yield* editing(target, owner, { base, defaultFill, enhance: enhances(owner), warn: scope.warn });
  return target;
}

/** Coordinate systems are always found, so of the modes of enhancement only unpacking makes a difference. */
function enhances(element: Element): boolean {
  const modes =
    element
      .token('enhance')
      ?.toLowerCase()
      .split(/[\s,]+/) ?? [];
  const unpacking = /^(true|all|scalemissing|applyscaleoffset|convertunsigned|convertmissing)$/;
  const others = /^(false|none|coordsystems|alldefer|scalemissingdefer)$/;
  if (!modes.every((mode) => unpacking.test(mode) || others.test(mode))) {
    throw element.invalid('enhance', 'All, ScaleMissing, CoordSystems or None');
  }
  return modes.some((mode) => unpacking.test(mode));
}

function* aggregate(target: FileModel, aggregation: Element, owner: Element, context: Context): Steps<void> {
  const { scope } = context;
  const type = aggregation.required('type');
  const kind = type.toLowerCase();
  if (!['union', 'joinnew', 'joinexisting'].includes(kind)) {
    throw aggregation.error('UNSUPPORTED', `the type "${type}" is not supported; union, joinNew and joinExisting are`);
  }
  const isNew = kind === 'joinnew';
  if (isNew && aggregation.all('variableAgg').length === 0) {
    throw aggregation.error('SYNTAX', 'a joinNew needs a <variableAgg> for each variable to join');
  }
  const period = aggregation.token('recheckEvery');
  if (period) scope.expires = Math.min(scope.expires, Date.now() + aggregation.blame(() => parseDuration(period)));

  const listed: Listed[] = [];
  for (const element of aggregation.all('netcdf')) {
    listed.push({ element, member: yield* memberOf(element, aggregation, context), labels: labelsOf(element, isNew) });
    yield* pause();
  }
  const all = listed.concat(yield* scanned(aggregation, context));
  if (all.length === 0)
    throw aggregation.error('NOT_FOUND', 'it has no members: it lists none, and no <scan> finds any');
  if (kind !== 'union') return yield* joinAny(target, { aggregation, owner, isNew, listed: all }, scope);
  const misplaced = aggregation.all('variableAgg', 'promoteGlobalAttribute')[0];
  if (misplaced) throw misplaced.error('SYNTAX', 'it has no meaning in a union');
  yield* unite(
    target,
    all.map(({ member }) => member),
    scope,
  );
}

/** A GRIB file of one step has no dimension of time to join along. Such files are joined field by field, as a list is. */
function* joinAny(target: FileModel, request: JoinRequest, scope: Scope): Steps<void> {
  const { aggregation, isNew, listed } = request;
  try {
    yield* joinListed(target, request, scope);
  } catch (error) {
    const isPlain =
      aggregation.all('promoteGlobalAttribute').length === 0 &&
      listed.every(({ element }) => !element.token('coordValue'));
    const lacksTime = error instanceof NetcdfError && error.reason.startsWith('it has no dimension "time"');
    const members = listed.map(({ member }) => member);
    const isGrib =
      lacksTime &&
      isPlain &&
      !isNew &&
      (yield* members[0].lease((file) => atOnce(() => file.iosp?.fileTypeId === 'GRIB')));
    if (!(isGrib && (yield* joinGribFiles(target, members)))) throw error;
  }
}

function labelsOf(element: Element, isNew: boolean): string[] | undefined {
  const text = element.token('coordValue');
  return text === undefined ? undefined : isNew ? [text] : text.split(/[\s,]+/).filter(Boolean);
}

/** The files of all scans, sorted by date and then by path. */
function* scanned(aggregation: Element, context: Context): Steps<Listed[]> {
  const { scope } = context;
  // A bucket cannot be listed again without awaiting.
  const inBuckets = new Map<Element, Found[]>();
  function* find(): Steps<(Found & { element: Element })[]> {
    const found = [];
    for (const element of aggregation.all('scan')) {
      const folder = locationOf(element, context);
      const files = inBuckets.get(element) ?? (yield* scan(element, folder, context));
      if (isInBucket(folder)) inBuckets.set(element, files);
      found.push(files.map((file) => ({ ...file, element })));
    }
    return found.flat().sort((a, b) => (a.date ?? 0) - (b.date ?? 0) || (a.location < b.location ? -1 : 1));
  }
  const files = yield* find();
  const paths = (list: readonly Found[]) => list.map(({ location }) => location).join('\0');
  const before = paths(files);
  scope.watch({ hasChanged: () => paths(runSync(find())) !== before });
  return files.map(({ element, location, date }) => ({
    element,
    member: fileMember(location, element, aggregation, context),
    labels: date === undefined ? undefined : [new Date(date).toISOString().replace('.000Z', 'Z')],
  }));
}

function* memberOf(element: Element, aggregation: Element, context: Context): Steps<Member> {
  if (element.token('location') && !element.one('aggregation')) {
    return fileMember(locationOf(element, context), element, aggregation, context);
  }
  const name = `${context.scope.file.location}, line ${element.line}`;
  const model = modelAt(name);
  yield* build(model, element, context);
  return residentMember(changesAnything(aggregation) ? yield* edit(modelAt(name), model, aggregation, context) : model);
}

function changesAnything(owner: Element): boolean {
  return owner.children.some(({ tag }) => tag === 'explicit' || EDITS.includes(tag)) || enhances(owner);
}

const sharedEdits = new WeakMap<Element, Element[]>();

/** A file, with its own element's edits applied and then those that the aggregation has for every member. */
function fileMember(location: string, element: Element, aggregation: Element, context: Context): Member {
  // An aggregation has as many children as members, so it is looked through only once.
  const shared = sharedEdits.get(aggregation) ?? (changesAnything(aggregation) ? [aggregation.keeping(EDITS)] : []);
  sharedEdits.set(aggregation, shared);
  const owners = [...(changesAnything(element) ? [element] : []), ...shared];
  const isEdited = owners.length > 0 || element.flag('addRecords');
  const open = (path: string) => openNamed(path, element, context);
  return new FileMember(context.scope, location, open, { isEdited, edit: owners.length > 0 ? applyAll : undefined });

  function applyAll(file: FileModel): FileModel {
    try {
      return owners.reduce((base, owner) => runSync(edit(modelAt(file.location), base, owner, context)), file);
    } catch (error) {
      throw error instanceof NetcdfError ? withMember(error, location) : error;
    }
  }
}

function withMember({ code, reason, location }: NetcdfError, member: string): NetcdfError {
  return new NetcdfError(code, location === member ? reason : `${reason} (in ${member})`, { location });
}
