import { isNumeric, type Storage } from '../../array/dtype.js';
import { inContext, NetcdfError } from '../../errors.js';
import type { Attribute } from '../../model/attribute.js';
import type { FileModel } from '../../model/file-model.js';
import type { Variable } from '../../model/variable.js';
import { forEachTogether, type Steps } from '../../steps.js';
import { checkJoinable, type Form, type JoinRules, MemberView, mismatch, needsRebasing } from './form.js';
import { differenceOf, gridOf, isTemporal, readWhole, type Sample, sampleOf } from './grid.js';
import type { Member } from './member.js';
import type { Scope } from './scope.js';

/** One member's place in a join. */
export interface Piece {
  readonly member: Member;
  readonly length: number;
  /** The stored values of its coordinate. */
  readonly labels?: { readonly values: Storage; readonly form: Form };
  /** The global attributes that the rules ask for. */
  readonly promoted?: readonly Attribute[];
}

/** What the members that have been seen agree on about a joined variable. */
export interface Agreement {
  readonly first: Form;
  /** The type of the physical values, if the members' stored values do not mean the same. */
  decodesTo: 'float32' | 'float64' | undefined;
  /** Whether any member's physical values need a double. */
  isWide: boolean;
  /** How many members have it. */
  count: number;
}

/** All that is taken from one member before it is closed again. */
interface Findings {
  readonly length: number;
  readonly forms: readonly Form[];
  readonly others: readonly string[];
  readonly samples: ReadonlyMap<string, Sample>;
  readonly labels: Piece['labels'];
  readonly promoted: Piece['promoted'];
}

/** Looks at each member once, checks that they fit together, and keeps only what a join needs. */
export class Survey {
  readonly agreements = new Map<string, Agreement>();
  /** The members that have a variable which no earlier one has. */
  readonly contributors: Member[] = [];
  /** Where each variable that is not joined was first seen. */
  readonly #others = new Map<string, string>();
  readonly #samples = new Map<string, Sample>();
  /** The variables that are compared, and for each whether a difference is an error. */
  #compared: Map<string, boolean> | undefined;
  readonly #seen = new Set<Member>();
  readonly #views = new WeakMap<FileModel, MemberView>();
  readonly #reported = new Set<string>();

  constructor(
    readonly scope: Scope,
    readonly rules: JoinRules,
  ) {}

  /** Opens each member in turn. The first that it is ever given is the one that the others are compared with. */
  *take(members: readonly Member[]): Steps<Piece[]> {
    const pieces: Piece[] = [];
    const alone = this.#compared ? 0 : 1;
    for (const batch of [members.slice(0, alone), members.slice(alone)]) {
      yield* forEachTogether(
        batch,
        (member) => member.visit((file) => this.#inspect(file)),
        (findings, member) => pieces.push(this.#record(findings, member)),
      );
    }
    return pieces;
  }

  /** Warns of the variables that only some of the members have. */
  reportGaps(): void {
    for (const [name, { count }] of this.agreements) {
      if (count === this.#seen.size) continue;
      this.scope.warn(`only ${count} of ${this.#seen.size} files have "${name}"; the others' steps cannot be read`);
    }
  }

  viewOf(file: FileModel): MemberView {
    const view = this.#views.get(file) ?? new MemberView(file, this.rules, this.scope.warn);
    this.#views.set(file, view);
    return view;
  }

  /** Checks the grid of a member that is first opened for a read. */
  *admit(member: Member, file: FileModel): Steps<void> {
    if (this.#seen.has(member)) return;
    this.#compareSamples(yield* this.#sample(this.viewOf(file)), member.location);
    this.#seen.add(member);
  }

  *#inspect(file: FileModel): Steps<Findings> {
    const view = this.viewOf(file);
    const { coordinate } = view.axis;
    const variables = file.variables;
    this.#compared ??= this.#chooseCompared(view);
    const form = coordinate && !this.rules.replaced?.has(coordinate.fullName) && view.formOf(coordinate);
    return {
      length: view.length,
      forms: variables.flatMap((variable) => view.formOf(variable) ?? []),
      others: variables.filter((variable) => !view.formOf(variable)).map((variable) => variable.fullName),
      samples: yield* this.#sample(view),
      labels: form ? { values: yield* readWhole(coordinate), form } : undefined,
      promoted: this.rules.promoted?.map((name) => globalAttribute(file, name)),
    };
  }

  /** The grid must agree. Other times, and single numbers, are cheap enough to compare for a warning. */
  #chooseCompared(view: MemberView): Map<string, boolean> {
    const grid = gridOf(view.file);
    const isCompared = (variable: Variable) =>
      grid.has(variable) || (isNumeric(variable.dtype) && (variable.rank === 0 || isTemporal(variable)));
    const fixed = view.file.variables.filter((variable) => !view.formOf(variable) && isCompared(variable));
    const used = fixed.filter(({ fullName }) => !this.rules.replaced?.has(fullName));
    return new Map(used.map((variable) => [variable.fullName, grid.has(variable)]));
  }

  *#sample(view: MemberView): Steps<Map<string, Sample>> {
    const samples = new Map<string, Sample>();
    for (const name of this.#compared?.keys() ?? []) {
      const variable = view.file.findVariable(name);
      if (variable && !view.formOf(variable)) samples.set(name, yield* sampleOf(variable, view.file.location));
    }
    return samples;
  }

  #record({ length, forms, others, samples, labels, promoted }: Findings, member: Member): Piece {
    const known = this.agreements.size + this.#others.size;
    for (const form of forms) this.#agree(form);
    for (const name of others) this.#noteOther(name, member.location);
    this.#compareSamples(samples, member.location);
    if (this.#seen.size === 0 || this.agreements.size + this.#others.size > known) this.contributors.push(member);
    this.#seen.add(member);
    return { member, length, labels, promoted };
  }

  #agree(form: Form): void {
    const { name, rules } = form;
    const agreement = this.agreements.get(name) ?? { first: form, decodesTo: undefined, isWide: false, count: 0 };
    this.agreements.set(name, agreement);
    agreement.count++;
    if (this.rules.replaced?.has(name)) return;
    const { first } = agreement;
    if (this.#others.has(name)) throw this.#joinedInOne(first, this.#others.get(name) as string);
    checkJoinable(first, form, this.rules);
    const isRebased = needsRebasing(first, form);
    agreement.isWide ||= isRebased || rules?.dtype !== 'float32';
    if (agreement.decodesTo || isRebased || first.packing !== form.packing) {
      agreement.decodesTo = agreement.isWide ? 'float64' : 'float32';
    }
  }

  #noteOther(name: string, location: string): void {
    const joined = this.agreements.get(name);
    if (joined && !this.rules.replaced?.has(name)) throw this.#joinedInOne(joined.first, location);
    if (!this.#others.has(name)) this.#others.set(name, location);
  }

  #joinedInOne({ name, location }: Form, other: string): NetcdfError {
    const along = `runs along "${this.rules.dimName}"`;
    return mismatch(`the grids of "${name}" differ`, [location, `it ${along}`], [other, 'it does not']);
  }

  #compareSamples(samples: ReadonlyMap<string, Sample>, location: string): void {
    for (const [name, isGrid] of this.#compared ?? []) {
      const sample = samples.get(name);
      const first = this.#samples.get(name);
      if (!first) {
        if (sample) this.#samples.set(name, sample);
      } else if (isGrid) {
        if (!sample) throw mismatch('the grids differ', [first.location, `there is "${name}"`], [location, 'none']);
        const difference = differenceOf(name, first, sample);
        if (difference) throw difference;
      } else if (sample && !this.#reported.has(name)) {
        const difference = differenceOf(name, first, sample, "it is not joined, and shows one file's values");
        if (!difference) continue;
        this.#reported.add(name);
        this.scope.warn(inContext(difference, { variable: name }).message);
      }
    }
  }
}

function globalAttribute(file: FileModel, name: string): Attribute {
  const attribute = file.findGlobalAttribute(name);
  if (!attribute?.values) throw new NetcdfError('NOT_FOUND', `it has no global attribute "${name}" to promote`);
  return attribute;
}
