// Puts inputs in the order of their times, and finds which of their records are new.
import { mismatch } from '../compose/join/form.js';
import { advice, NetcdfError, optionName } from '../errors.js';
import { run } from '../steps.js';
import { PROLEPTIC_GREGORIAN } from '../time/calendar.js';
import type { Input } from './input.js';
import { compare, KnownTimes } from './known-times.js';
import type { AppendFilesOptions } from './options.js';
import type { Records } from './record-axis.js';
import { type Span, spanOf, TIMES_AT_ONCE } from './spans.js';
import { type Timeline, timeText } from './timeline.js';

/** The records that one input adds. */
export interface Addition {
  readonly input: Input;
  readonly first: number;
  readonly count: number;
  /** The index that the first of them gets in the archive. */
  readonly at: number;
  /** The times of the input, and those of the last records before it. */
  readonly span?: Span;
  readonly before?: Span;
}

/** A file, and the times that it covers. */
interface Dated extends Span {
  readonly location: string;
}

type DatedInput = Dated & { readonly input: Input };

/** What the inputs add, in order. Throws for a record that would overlap others, or come before them. */
export async function additionsOf(
  archive: Records,
  inputs: readonly Input[],
  options: AppendFilesOptions,
): Promise<Addition[]> {
  const filled = inputs.filter(({ length }) => length > 0);
  if (archive.timeline) return new Ordering(archive, archive.timeline, options).additionsOf(filled);
  if (options.skipExisting) {
    const reason = `nothing tells the records along "${archive.dimension.name}" apart`;
    throw new NetcdfError('UNSUPPORTED', `${optionName('skipExisting')} needs a time or a coordinate, and ${reason}`);
  }
  let end = archive.dimension.length;
  return filled.map((input) => {
    end += input.length;
    return { input, first: 0, count: input.length, at: end - input.length };
  });
}

class Ordering {
  readonly #archive: Records;
  readonly #timeline: Timeline;
  readonly #options: AppendFilesOptions;
  readonly #known: KnownTimes;

  constructor(archive: Records, timeline: Timeline, options: AppendFilesOptions) {
    this.#archive = archive;
    this.#timeline = timeline;
    this.#options = options;
    this.#known = new KnownTimes(timeline, archive.dimension.length, options.signal);
  }

  async additionsOf(inputs: readonly Input[]): Promise<Addition[]> {
    let last = await this.#tail();
    const spans: DatedInput[] = [];
    for (const input of inputs) spans.push(await this.#spanOf(input));
    const direction = directionOf(last ? [last, ...spans] : spans);
    spans.sort((a, b) => direction * compare(startOf(a, direction), startOf(b, direction)));

    const additions: Addition[] = [];
    for (const span of spans) {
      const { input } = span;
      const first = last ? await this.#firstNewRecord(span, last, direction) : 0;
      if (first === input.length) continue;
      const addition = { input, first, count: input.length - first, at: this.#known.length, span, before: last };
      additions.push(addition);
      this.#known.add(addition);
      last = span;
    }
    return additions;
  }

  /** Only the end of the archive is looked at, so that its size does not matter. */
  async #tail(): Promise<Dated | undefined> {
    const { dimension, file } = this.#archive;
    const first = Math.max(0, dimension.length - (this.#timeline.isUnordered ? TIMES_AT_ONCE : 2));
    if (dimension.length === 0) return undefined;
    const span = await run(spanOf(this.#timeline, first, dimension.length), this.#options.signal);
    return { ...span, location: file.location };
  }

  #spanOf(input: Input): Promise<DatedInput> {
    return input.use(async ({ timeline }) => {
      if (!timeline) throw new NetcdfError('TYPE_MISMATCH', `its "${this.#timeline.variable.name}" holds no numbers`);
      const span = await run(spanOf(timeline, 0, input.length), this.#options.signal);
      checkCalendars(timeline, span, [this.#archive.file.location, input.location]);
      return { ...span, location: input.location, input };
    });
  }

  /** How many of an input's records are to be skipped. */
  #firstNewRecord(span: DatedInput, last: Dated, direction: number): Promise<number> {
    const [start, end] = [startOf(span, direction), startOf(last, -direction)];
    return span.input.use(async (matched) => {
      const timeline = matched.timeline as Timeline;
      const slack = timeline.slackAt(start);
      if (direction * compare(start, end, slack) > 0) return 0;
      const reach = `and those of ${last.location} reach ${timeText(timeline, end)}`;
      if (!this.#options.skipExisting) {
        const reason = `the times overlap or go back: its own start at ${timeText(timeline, start)}, ${reach}`;
        throw new NetcdfError(
          'INVALID_RANGE',
          `${reason}${advice('leave out what is there already with {skipExisting}')}`,
        );
      }
      const { length } = span.input;
      const { count, absent } = timeline.isUnordered
        ? { count: length, absent: (await this.#known.hasRun(timeline, length)) ? undefined : start }
        : await this.#known.countKnown(timeline, length, { end, direction });
      if (absent === undefined) return count;
      const reason = `the records from ${timeText(timeline, absent)} on are not there already, ${reach}`;
      throw new NetcdfError('INVALID_RANGE', `${reason}; records can only be added at the end`);
    });
  }
}

function startOf({ low, high }: Span, direction: number): number | bigint {
  return direction > 0 ? low : high;
}

/** Rising, unless some file's times fall. */
function directionOf(spans: readonly Dated[]): number {
  const [rising, falling] = [1, -1].map((wanted) => spans.find(({ direction }) => direction === wanted));
  if (rising && falling)
    throw mismatch('the times run in both directions', [rising.location, 'they rise'], [falling.location, 'they fall']);
  return falling ? -1 : 1;
}

function checkCalendars({ encoding, own }: Timeline, { low }: Span, [archive, input]: readonly string[]): void {
  const day = own.calendar === encoding.calendar ? undefined : encoding.time?.instantOf(low)?.day;
  if (day === undefined || day >= PROLEPTIC_GREGORIAN.dayNumber(1582, 10, 15)) return;
  const what = 'the calendars give different dates before 1582-10-15';
  throw mismatch(what, [archive, `"${encoding.calendar}"`], [input, `"${own.calendar}"`]);
}
