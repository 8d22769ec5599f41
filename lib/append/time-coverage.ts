// Keeps ACDD's time_coverage_start, _end and _duration true, and their like in other conventions.
import { boundsVariableOf } from '../cf/axes.js';
import { groupsAround } from '../cf/feature-type.js';
import { NetcdfError } from '../errors.js';
import { Attribute } from '../model/attribute.js';
import type { Group } from '../model/group.js';
import type { Variable } from '../model/variable.js';
import { parseDate, periodOf } from '../time/date-text.js';
import { compareInstants, type Instant, type TimeUnits } from '../time/index.js';
import { fieldsOf, isoText, MICROS_PER_SECOND } from '../time/instant.js';
import type { Range } from './checked-records.js';
import type { Addition } from './order.js';
import { microsBetween } from './recode-times.js';
import type { Records } from './record-axis.js';
import type { Change } from './summaries.js';
import type { Timeline } from './timeline.js';

const NAMES = [
  /^(time_coverage_start|start_(time|date|datetime))$/,
  /^(time_coverage_end|(stop|end)_(time|date|datetime))$/,
];

/** Some new records, and the input that they come from. */
type Added = Pick<Addition, 'count' | 'span' | 'before'> & Partial<Pick<Addition, 'input'>>;

const DURATION = 'time_coverage_duration';

/** The forms of a date that are kept: what stands between its fields, and after them. */
const FORM =
  /^\d{4}([-/]?)\d\d\1\d\d(?:([T _])\d\d(?:(:?)(\d\d)(?:\3(\d\d)(\.\d+)?)?)?)?( ?(?:Z|UTC|GMT|[-+]00:?00))?$/;

/** The variable with the edges of the records' times, if an attribute may depend on them. */
export function coverageBoundsOf({ timeline }: Records): Variable | undefined {
  const isStated = timeline && groupsAround(timeline.variable).some((group) => statedIn(group, 1).length > 0);
  return isStated ? boundsVariableOf(timeline.variable) : undefined;
}

/** The changes that take the new records into the stated times. Each keeps its form, and so its length. */
export async function coverageChanges(
  archive: Records,
  additions: readonly Added[],
  ranges: ReadonlyMap<Variable, Range>,
): Promise<Change[]> {
  const time = archive.timeline?.encoding.time;
  if (!time) return [];
  const bounds = coverageBoundsOf(archive);
  const groups = [archive.file.rootGroup, ...groupsAround((archive.timeline as Timeline).variable)];
  const changes: Change[] = [];
  for (const owner of new Set(groups)) {
    const ends = new Map<string, Attribute>();
    for (const side of [0, 1]) {
      for (const attribute of statedIn(owner, side)) {
        const reach = await reachOf({ archive, additions, time, side }, attribute, bounds && ranges.get(bounds));
        const text = reach && likeWritten(attribute.text ?? '', reach, time);
        if (text && text !== attribute.text)
          ends.set(attribute.name, new Attribute(attribute.name, text, attribute.type));
      }
    }
    const duration = ends.size > 0 && durationOf(owner, ends, time);
    if (duration) ends.set(DURATION, duration);
    for (const [name, attribute] of ends) changes.push({ owner, name, attribute });
  }
  return changes;
}

function statedIn({ attributes }: Group, side: number): Attribute[] {
  return attributes.filter(({ name, isString }) => isString && NAMES[side].test(name));
}

/** One end of the new records: the start if `side` is 0, and the end if it is 1. */
interface End {
  readonly archive: Records;
  readonly additions: readonly Added[];
  readonly time: TimeUnits;
  readonly side: number;
}

/** How far an attribute has to reach, unless it does already. */
async function reachOf(end: End, attribute: Attribute, bounds: Range | undefined): Promise<Instant | undefined> {
  const { archive, additions, time, side } = end;
  const sign = side === 0 ? -1 : 1;
  const beyond = (a: Instant, b: Instant) => sign * microsBetween(b, a);
  const pick = (range: Pick<Range, 'low' | 'high'> | undefined) =>
    range && time.instantOf(side ? range.high : range.low);
  const dated = additions.flatMap(({ input, span }) => (pick(span) ? { input, instant: pick(span) as Instant } : []));
  const outermost = dated.sort((a, b) => beyond(b.instant, a.instant))[0];
  const stated = instantOf(attribute, time);
  const isEmpty = archive.dimension.length === 0;
  if (!outermost || (!stated && !attribute.name.startsWith('time_coverage'))) return undefined;
  if (!isEmpty && (stated ? beyond(stated, outermost.instant) >= 0 : side === 0)) return undefined;

  // An input's own statement is the best, unless it was copied from a longer file.
  const before = pick(additions[0].before);
  const own = await outermost.input?.use(async ({ file }) => instantOf(file.findAttribute(attribute.name), time));
  const step = before ? beyond(outermost.instant, before) / additions.reduce((sum, { count }) => sum + count, 0) : 0;
  const edge = pick(bounds);
  const leeway = edge ? beyond(edge, outermost.instant) : step;
  if (own && beyond(own, outermost.instant) >= 0 && beyond(own, outermost.instant) <= leeway) return own;
  const followsTimes = stated && before && compareInstants(stated, before) === 0;
  return edge && !followsTimes ? edge : outermost.instant;
}

function instantOf(attribute: Attribute | undefined, { rules }: TimeUnits): Instant | undefined {
  try {
    const date = parseDate(attribute?.text ?? '');
    return date.month === undefined ? undefined : periodOf(date, rules).start;
  } catch (error) {
    if (error instanceof NetcdfError) return undefined;
    throw error;
  }
}

/** A moment in the form of another, or else in ISO 8601. */
function likeWritten(example: string, instant: Instant, { rules }: TimeUnits): string {
  const iso = isoText(fieldsOf(instant, rules));
  const form = FORM.exec(example.trim());
  const fields = /^(\d{4})-(\d\d)-(\d\d)T(\d\d):(\d\d):(\d\d)(?:\.(\d+))?Z$/.exec(iso);
  if (!form || !fields) return iso;
  const [, dash, letter, colon = '', hasMinutes, hasSeconds, fraction, zone = ''] = form;
  const clock = fields.slice(4, hasSeconds ? 7 : hasMinutes ? 6 : 5).join(colon);
  const decimals = fraction ? `.${fields[7] ?? ''}`.padEnd(fraction.length, '0').slice(0, fraction.length) : '';
  return `${fields.slice(1, 4).join(dash)}${letter ? letter + clock + decimals : ''}${zone}`;
}

/** From the start to the end, as ISO 8601 writes a duration. */
function durationOf(owner: Group, changed: ReadonlyMap<string, Attribute>, time: TimeUnits): Attribute | undefined {
  const old = owner.findAttribute(DURATION);
  const [start, end] = ['time_coverage_start', 'time_coverage_end'].map((name) =>
    instantOf(changed.get(name) ?? owner.findAttribute(name), time),
  );
  if (!old?.isString || !start || !end) return undefined;
  const seconds = Math.round(microsBetween(start, end) / MICROS_PER_SECOND);
  const parts = [Math.floor(seconds / 3600) % 24, Math.floor(seconds / 60) % 60, seconds % 60];
  const clock = parts.map((count, n) => (count > 0 ? `${count}${'HMS'[n]}` : '')).join('');
  return new Attribute(DURATION, `P${Math.floor(seconds / 86_400)}D${clock && `T${clock}`}`, old.type);
}
