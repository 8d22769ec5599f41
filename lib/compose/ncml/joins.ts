import { basename } from 'node:path';
import { describeValue, NetcdfError } from '../../errors.js';
import type { FileModel } from '../../model/file-model.js';
import { suggestNames } from '../../model/names.js';
import type { Variable } from '../../model/variable.js';
import { atOnce, type Steps } from '../../steps.js';
import type { JoinAxis, JoinRules } from '../join/form.js';
import { join } from '../join/join.js';
import { wrongLength } from '../join/joined-store.js';
import type { Member } from '../join/member.js';
import type { Scope } from '../join/scope.js';
import { type Piece, Survey } from '../join/survey.js';
import type { Element } from './element.js';
import { addPromoted, setCoordinate } from './join-coordinate.js';

/** A member, and what the document says of its steps. */
export interface Listed {
  readonly member: Member;
  /** The `<netcdf>` or the `<scan>` that names it. */
  readonly element: Element;
  /** Its coordinate values, as text. */
  readonly labels?: readonly string[];
}

/** A `joinNew` or a `joinExisting`, and the `<netcdf>` around it. */
export interface JoinRequest {
  readonly aggregation: Element;
  readonly owner: Element;
  readonly isNew: boolean;
  readonly listed: readonly Listed[];
}

/** Fills `target` with the members, joined in the order in which they are listed. */
export function* joinListed(target: FileModel, given: JoinRequest, scope: Scope): Steps<void> {
  const dimName = given.aggregation.required('dimName');
  const request = yield* withoutIdleDates(given, dimName);
  const { aggregation, owner, listed, isNew } = request;
  const unlabelled = listed.find(({ labels }) => !labels);
  const hasLabels = listed.some(({ labels }) => labels);
  if (unlabelled && hasLabels) throw unlabelled.element.error('SYNTAX', 'it has no coordValue, but other members have');

  const survey = new Survey(scope, rulesOf(request, dimName, hasLabels, scope));
  const pieces = yield* piecesOf(survey, request);
  const dimension = yield* join(target, survey, pieces);
  const declared = owner.all('variable').findLast((element) => originalName(element) === dimName);
  const isBare = isNew && dimension.group?.findVariable(dimName)?.dimensions[0] !== dimension;
  if (hasLabels || isBare) {
    const labels = listed.flatMap(({ member, labels }) => labels ?? [basename(member.location)]);
    const wanted = declared?.one('values') ? undefined : declared;
    (wanted ?? aggregation).blame(() => setCoordinate(dimension, labels, wanted));
  }
  for (const [n, element] of aggregation.all('promoteGlobalAttribute').entries()) {
    element.blame(() => addPromoted(dimension, element.required('name'), pieces, n));
  }
}

/** The date in a name can label only a single step. Where files have more, it has served to sort them, and no more. */
function* withoutIdleDates(request: JoinRequest, dimName: string): Steps<JoinRequest> {
  const isDated = ({ element, labels }: Listed) => element.tag === 'scan' && labels !== undefined;
  const dated = request.isNew ? [] : request.listed.filter(isDated);
  // The first file of a series may be a short one.
  for (const { member } of dated.slice(0, 2)) {
    const length = yield* member.visit((file) => atOnce(() => existingAxis(file, dimName).dimension?.length));
    if (length === 1) continue;
    return {
      ...request,
      listed: request.listed.map((each) => (isDated(each) ? { ...each, labels: undefined } : each)),
    };
  }
  return request;
}

function originalName(element: Element): string {
  return element.token('orgName') ?? element.required('name');
}

function rulesOf(
  { aggregation, owner, isNew }: JoinRequest,
  dimName: string,
  hasLabels: boolean,
  scope: Scope,
): JoinRules {
  const edited = (test: (element: Element) => boolean) => owner.all('variable').filter(test).map(originalName);
  const removed = owner.all('remove').filter((element) => element.token('type') === 'variable');
  const setsUnits = (element: Element) => /^(units|calendar)$/.test(element.required('name'));
  const listed = aggregation.all('variableAgg', 'cacheVariable');
  return {
    dimName,
    defaultFill: scope.options.defaultFill ?? true,
    replaced: new Set([
      ...edited((element) => element.all('values').length > 0),
      ...removed.map(originalName),
      ...(hasLabels ? [dimName] : []),
    ]),
    relabelled: new Set(edited((element) => element.all('attribute').some(setsUnits))),
    promoted: aggregation.all('promoteGlobalAttribute').map(originalName),
    locate(file) {
      const named = listed.map((element) => file.variable(element.required('name')));
      const stacked = new Set(named.filter((_, n) => listed[n].tag === 'variableAgg'));
      return isNew ? newAxis(file, dimName, stacked) : existingAxis(file, dimName);
    },
  };
}

/** A scalar that is named like the new dimension is its coordinate. */
function newAxis(file: FileModel, dimName: string, stacked: ReadonlySet<Variable>): JoinAxis {
  if (file.rootGroup.findDimension(dimName)) {
    throw new NetcdfError('ALREADY_EXISTS', `it already has the dimension "${dimName}"; joinExisting joins along that`);
  }
  const named = file.rootGroup.findVariable(dimName);
  const coordinate = named?.isScalar ? named : undefined;
  return { coordinate, stacks: (variable) => variable === coordinate || stacked.has(variable) };
}

function existingAxis(file: FileModel, dimName: string): JoinAxis {
  const dimension = file.findDimension(dimName) ?? file.dimensions.find(({ name }) => name === dimName);
  if (!dimension) {
    const hint = suggestNames(
      dimName,
      file.dimensions.map(({ name }) => name),
    );
    throw new NetcdfError('NOT_FOUND', `it has no dimension ${describeValue(dimName)} to join along; ${hint}`);
  }
  const named = dimension.group?.findVariable(dimension.name);
  return { dimension, coordinate: named?.rank === 1 && named.isCoordinateVariable ? named : undefined };
}

/** Stated lengths save opening all members but the first, unless each may need decoding in a way of its own. */
function* piecesOf(survey: Survey, { aggregation, listed, isNew }: JoinRequest): Steps<Piece[]> {
  const stated = listed.map(({ element, labels }) => {
    const count = element.count('ncoords');
    if (labels && count !== undefined && count !== labels.length) {
      throw element.error('SYNTAX', `ncoords is ${count}, but coordValue has ${labels.length} values`);
    }
    return count ?? labels?.length;
  });
  const [first, ...rest] = listed.map(({ member }) => member);
  const pieces = yield* survey.take([first]);
  const isPacked = [...survey.agreements.values()].some(({ first: form }) => form.rules?.isScaled);
  const mustOpen = isNew || isPacked || aggregation.flag('timeUnitsChange') || survey.rules.promoted?.length;
  const hasCounts = listed.slice(1).every(({ element }) => element.count('ncoords') !== undefined);
  const others =
    hasCounts && !mustOpen
      ? rest.map((member, n) => ({ member, length: stated[n + 1] ?? 0 }))
      : yield* survey.take(rest);
  const all = pieces.concat(others);
  for (const [n, { member, length }] of all.entries()) {
    if (length !== (stated[n] ?? length))
      throw wrongLength(survey.rules.dimName, length, stated[n] ?? 0, member.location);
  }
  return all;
}
