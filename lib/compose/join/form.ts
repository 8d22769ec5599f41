import { isDeepStrictEqual } from 'node:util';
import type { Unpacking } from '../../array/transfer.js';
import { boundsVariableOf, valueDimensions } from '../../cf/axes.js';
import type { Interpreter } from '../../cf/conventions/stored-files.js';
import { NetcdfError } from '../../errors.js';
import type { Dimension } from '../../model/dimension.js';
import type { FileModel } from '../../model/file-model.js';
import { type PackingRules, packingRulesOf } from '../../model/packing-rules.js';
import { type DataType, dtypeOf } from '../../model/types.js';
import type { Variable } from '../../model/variable.js';
import type { Steps } from '../../steps.js';
import { hasTimeUnits, type TimeUnits, timeUnitsOf } from '../../time/index.js';

/** Where the join runs in one member. */
export interface JoinAxis {
  /** Absent where the member is a single step without a dimension for it. */
  readonly dimension?: Dimension;
  /** Whether a variable of such a member gains the dimension. */
  readonly stacks?: (variable: Variable) => boolean;
  /** The variable that labels the steps. Its values are kept in memory. */
  readonly coordinate?: Variable;
  /** By the name that the first member gives it, a variable that this member may call otherwise. */
  readonly aliases?: ReadonlyMap<string, Variable>;
}

/** How files are joined. */
export interface JoinRules {
  /** The name of the joined dimension. */
  readonly dimName: string;
  /** Finds the join in a member, or throws. */
  locate(file: FileModel): JoinAxis;
  /** For members that are joined as stored: the time and the other axes that only a convention gives them. */
  derive?(file: FileModel): Steps<{ readonly time: Variable; readonly axes: readonly Variable[] }>;
  readonly defaultFill: boolean;
  /** Whether the members must have the same times, as they must have the same grid. */
  readonly hasFixedTimes?: boolean;
  /** Variables whose values will not be used, so that they need not agree. */
  readonly replaced?: ReadonlySet<string>;
  /** Variables that will be given other units, so that theirs need not agree. */
  readonly relabelled?: ReadonlySet<string>;
  /** Global attributes to collect from each member. */
  readonly promoted?: readonly string[];
}

/** How one member stores a joined variable. It holds nothing of the file. */
export interface Form {
  readonly location: string;
  /** The full name that it has in the first member that was seen. */
  readonly name: string;
  /** What this member calls it, and the joined dimension. */
  readonly ownName: string;
  readonly ownDimName: string | undefined;
  readonly type: DataType;
  /** Its dimensions, with the lengths of all but the joined one. */
  readonly layout: string;
  /** Which dimension of the joined variable is joined. */
  readonly dim: number;
  /** Whether the member's variable lacks that dimension. */
  readonly isStacked: boolean;
  readonly rules: PackingRules | undefined;
  /** Equal where equal stored values mean the same. */
  readonly packing: string;
  readonly units: string;
  readonly calendar: string;
  /** Equal for calendars that can be joined. It is `gregorian` for the two that agree since 1582. */
  readonly days: string;
  readonly time: TimeUnits | undefined;
}

/** The part of a form that says what its stored values mean. */
export type Meaning = Pick<Form, 'units' | 'calendar' | 'days' | 'time'> & {
  readonly rules: (Unpacking & Pick<PackingRules, 'dtype'>) | undefined;
};

const GREGORIAN = ['standard', 'proleptic_gregorian'];

/** A member that is open, as the join sees it. */
export class MemberView {
  readonly axis: JoinAxis;
  readonly #forms = new Map<Variable, Form | undefined>();
  #timesByBounds: Map<Variable | undefined, Variable> | undefined;

  /**
   * @param warn - is told of packing attributes that have to be ignored
   * @param interpret - for a member that is seen as stored, and whose conventions may know a packing or an epoch
   */
  constructor(
    readonly file: FileModel,
    private readonly rules: JoinRules,
    private readonly warn: (message: string) => void,
    readonly interpret: Interpreter = (stored) => stored,
  ) {
    this.axis = rules.locate(file);
  }

  /** How many steps it has. */
  get length(): number {
    return this.axis.dimension?.length ?? 1;
  }

  /** Its coordinate, unless those values will not be used. */
  get labelled(): Variable | undefined {
    const { coordinate } = this.axis;
    return coordinate && !this.rules.replaced?.has(coordinate.fullName) ? coordinate : undefined;
  }

  /** The variable of a form's `name`. */
  find(name: string): Variable | undefined {
    return this.axis.aliases?.get(name) ?? this.file.findVariable(name);
  }

  /** `undefined` for a variable that is not joined. */
  formOf(variable: Variable): Form | undefined {
    if (!this.#forms.has(variable)) this.#forms.set(variable, this.#describe(variable));
    return this.#forms.get(variable);
  }

  /** The form of a single value or text that is not joined, were it repeated for each step. */
  repeatedFormOf(variable: Variable): Form | undefined {
    return isSingle(variable) ? this.#describe(variable, true) : undefined;
  }

  #describe(stored: Variable, isStacked = this.axis.stacks?.(stored) ?? false): Form | undefined {
    const { dimension, aliases = [] } = this.axis;
    const { dimensions, type, fullName } = stored;
    const dim = isStacked ? 0 : dimensions.indexOf(dimension as Dimension);
    if (dim < 0) return undefined;
    const variable = this.interpret(stored);
    const { dimName, defaultFill } = this.rules;
    const layout = dimensions.map((each, n) => (n === dim && !isStacked ? dimName : `${each.name}=${each.length}`));
    const warn = (message: string) => this.warn(`variable "${fullName}": ${message}`);
    const rules = packingRulesOf(variable, { defaultFill, warn });
    const described = variable.findAttribute('units') ? variable : (this.#timeBoundedBy(stored) ?? variable);
    // Bounds may repeat their time's units and leave its calendar out.
    const isDated = hasTimeUnits(described);
    const dated = isDated && !variable.findAttribute('calendar') ? (this.#timeBoundedBy(stored) ?? variable) : variable;
    const findAttribute = (name: string) => (name === 'units' ? described : dated).findAttribute(name);
    const time = isDated ? sharedTimeUnits({ dtype: variable.dtype, findAttribute }) : undefined;
    const calendar = time?.calendar ?? findAttribute('calendar')?.text?.toLowerCase() ?? '';
    const name = [...aliases].find(([, aliased]) => aliased === stored)?.[0] ?? fullName;
    const fullCalendar = [calendar, ...(findAttribute('month_lengths')?.values ?? [])].join(' ');
    const isGregorian = time && GREGORIAN.includes(fullCalendar);
    return {
      location: this.file.location,
      name,
      ownName: fullName,
      ownDimName: dimension?.name,
      type,
      layout: (isStacked ? [dimName, ...layout] : layout).join(', '),
      dim,
      isStacked,
      rules,
      packing: rules ? packingText(variable, rules) : '',
      units: findAttribute('units')?.text?.trim() ?? '',
      calendar: fullCalendar,
      days: isGregorian ? 'gregorian' : `the calendar ${fullCalendar}`,
      time,
    };
  }

  #timeBoundedBy(bounds: Variable): Variable | undefined {
    this.#timesByBounds ??= new Map(
      this.file.variables
        .filter((time) => boundsVariableOf(time) && hasTimeUnits(this.interpret(time)))
        .map((time) => [boundsVariableOf(time), this.interpret(time)]),
    );
    return this.#timesByBounds.get(bounds);
  }
}

let latestTime: { readonly key: string; readonly time: TimeUnits | undefined } | undefined;

/** Most series have one epoch, which then is parsed once. */
function sharedTimeUnits(variable: Pick<Variable, 'dtype' | 'findAttribute'>): TimeUnits | undefined {
  if (variable.findAttribute('month_lengths')) return timeUnitsOf(variable);
  const key = [variable.dtype, variable.findAttribute('units')?.text, variable.findAttribute('calendar')?.text].join(
    '\0',
  );
  if (latestTime?.key !== key) latestTime = { key, time: timeUnitsOf(variable) };
  return latestTime.time;
}

function packingText({ dtype }: Variable, { stored, scale, offset, missing, validRange }: PackingRules): string {
  return [dtype, stored, scale, offset, missing.join(), validRange.join()].join(' ');
}

/** The error for two members that disagree. It names both. */
export function mismatch(what: string, first: readonly [string, string], second: readonly [string, string]) {
  return new NetcdfError('TYPE_MISMATCH', `${what}: ${first[1]} in ${first[0]}, but ${second[1]} in ${second[0]}`);
}

/** Throws unless two members' forms of a variable can be joined. */
export function checkJoinable(a: Form, b: Form, { relabelled }: JoinRules): void {
  const differ = (what: string, text: (form: Form) => string) =>
    mismatch(`${what} of "${a.name}" differ`, [a.location, text(a)], [b.location, text(b)]);
  if (a.layout !== b.layout) throw differ('the grids', ({ layout }) => `(${layout})`);
  if (!(a.rules && b.rules) && !isDeepStrictEqual(a.type, b.type)) throw differ('the types', typeText);
  if (relabelled?.has(a.name)) return;
  if (a.units !== b.units && !(a.time && b.time)) throw differ('the units', ({ units }) => JSON.stringify(units));
  if (a.days !== b.days) throw differ('the calendars', ({ calendar }) => JSON.stringify(calendar));
}

/** Whether a variable is a single value or text. */
export function isSingle(variable: Variable): boolean {
  return valueDimensions(variable).length === 0;
}

/** Whether two members store a variable in just the same way. */
export function isSameForm(a: Form, b: Form): boolean {
  const keys = ['ownName', 'ownDimName', 'type', 'layout', 'isStacked', 'packing', 'units', 'calendar'] as const;
  return keys.every((key) => a[key] === b[key]) && a.rules?.dtype === b.rules?.dtype;
}

/** Whether one form's times must be counted anew to be the other's. */
export function needsRebasing(a: Meaning, b: Meaning): boolean {
  if (!a.time || !b.time || a.days !== b.days || (a.units === b.units && a.calendar === b.calendar)) return false;
  const epoch = b.time.instantOf(0);
  const next = b.time.instantOf(1000);
  return !epoch || !next || a.time.valueAt(epoch) !== 0 || a.time.valueAt(next) !== 1000;
}

function typeText({ type }: Form): string {
  return typeof type === 'string' ? type : `${type.kind} ${type.name || dtypeOf(type)}`;
}
