import { valuesOf } from '../../array/read-steps.js';
import { interpreterOf } from '../../cf/conventions/stored-files.js';
import { NetcdfError } from '../../errors.js';
import { building } from '../../formats/building.js';
import { systemCodeOf } from '../../io/local/file-handle.js';
import { HEAD, Prefetcher, type Wanted } from '../../io/local/prefetch.js';
import type { Attribute } from '../../model/attribute.js';
import type { FileModel } from '../../model/file-model.js';
import type { Variable } from '../../model/variable.js';
import { forEachTogether, pause, type Steps } from '../../steps.js';
import { FixedVariables } from './fixed-variables.js';
import { checkJoinable, type Form, isSameForm, type JoinRules, MemberView, mismatch, needsRebasing } from './form.js';
import type { Labels } from './labels.js';
import type { Member, MemberModel } from './member.js';
import type { Sample } from './samples.js';
import type { Scope } from './scope.js';
import { Template, type Twin, type TwinFindings } from './template.js';

/** One member's place in a join. */
export interface Piece {
  readonly member: Member;
  readonly length: number;
  readonly labels?: Labels;
  /** The global attributes that the rules ask for. */
  readonly promoted?: readonly Attribute[];
  /** Present where it can be read without being opened in full. */
  readonly twin?: Twin;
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

/** A variable that is not joined, and where it was seen. */
interface Other {
  readonly name: string;
  readonly location: string;
  /** How a single value would be joined. ERA5's `expver` and `number` are scalars in only some downloads. */
  readonly repeated: Form | undefined;
}

/** All that is taken from one member before it is closed again. */
interface Findings extends Omit<Piece, 'member' | 'twin'> {
  readonly forms: readonly Form[];
  readonly others: readonly Other[];
  readonly samples: ReadonlyMap<string, Sample>;
  readonly template: Template | undefined;
}

/** Enough for monthly files whose time has a fixed length. */
const MAX_TEMPLATES = 4;
const FORMS_PER_PAUSE = 64;
/** After this many members in a row that are no twins, only one in so many is tried. */
const PATIENCE = 16;

/** Looks at each member once, checks that they fit together, and keeps only what a join needs. */
export class Survey {
  readonly agreements = new Map<string, Agreement>();
  /** The members that have a variable which no earlier one has. */
  readonly contributors: Member[] = [];
  /** One for each way in which a variable of the name is stored. */
  readonly #others = new Map<string, Other[]>();
  readonly #fixed: FixedVariables;
  readonly #seen = new Set<Member>();
  /** Those of which a read has checked the grid, and nothing else. */
  readonly #admitted = new Set<Member>();
  readonly #views = new WeakMap<FileModel, MemberView>();
  /** The latest first. */
  #templates: Template[] = [];
  #misses = 0;
  #lastLabelForm: Form | undefined;

  constructor(
    readonly scope: Scope,
    readonly rules: JoinRules,
  ) {
    this.#fixed = new FixedVariables(scope, rules);
  }

  /** How many members have been seen. */
  get size(): number {
    return this.#seen.size;
  }

  /** Opens each member in turn. The first that it is ever given is the one that the others are compared with. */
  *take(members: readonly Member[]): Steps<Piece[]> {
    const pieces: Piece[] = [];
    const prefetcher = new Prefetcher();
    const wanted = (n: number) => this.#wanted(members[n]);
    let started = 0;
    const alone = this.size === 0 ? 1 : 0;
    for (const batch of [members.slice(0, alone), members.slice(alone)]) {
      yield* forEachTogether(
        batch,
        (member) => {
          prefetcher.reach(started++, members.length, wanted);
          return this.#examine(member);
        },
        (found, member) => pieces.push('twin' in found ? this.#recordTwin(found, member) : this.#record(found, member)),
      );
    }
    this.#settle();
    return pieces;
  }

  /** Whether some member has a variable of this name that is not joined. */
  isFixedInSome(name: string): boolean {
    return this.#others.has(name);
  }

  hasSurveyed(member: Member): boolean {
    return this.#seen.has(member);
  }

  *viewOf(file: FileModel): Steps<MemberView> {
    const known = this.#views.get(file);
    if (known) return known;
    const interpret = this.scope.options.conventions === false ? undefined : yield* interpreterOf(file);
    const view = new MemberView(file, this.rules, this.scope.warn, interpret);
    this.#views.set(file, view);
    return view;
  }

  /** `viewOf`, for a caller that needs the forms of all variables. Where they are many, that is done ahead in steps. */
  *wholeViewOf(file: MemberModel): Steps<MemberView> {
    if (file.iosp?.isSlowToList !== false) yield* building(file);
    const view = yield* this.viewOf(file);
    yield* pause();
    for (const [n, variable] of file.variables.entries()) {
      view.formOf(variable);
      if (n % FORMS_PER_PAUSE === FORMS_PER_PAUSE - 1) yield* pause();
    }
    return view;
  }

  /** Checks the grid of a member that is first opened for a read. */
  *admit(member: Member, file: FileModel): Steps<void> {
    if (this.#seen.has(member) || this.#admitted.has(member)) return;
    this.#fixed.compare(yield* this.#fixed.sample(yield* this.viewOf(file)), member.location);
    this.#settle();
    this.#admitted.add(member);
  }

  #wanted({ localFile }: Member): Wanted[] {
    if (!localFile || localFile.isOpen) return [];
    const head = { path: localFile.path, ...HEAD };
    const labelsAt = this.#templates[0]?.labelsAt ?? 0;
    return labelsAt < HEAD.length ? [head] : [head, { ...head, position: labelsAt, length: 4096 }];
  }

  *#examine(member: Member): Steps<Findings | TwinFindings> {
    const templates = this.#templates;
    const isWorthTrying = member.visitBytes && (this.#misses < PATIENCE || this.#misses % PATIENCE === 0);
    if (isWorthTrying && templates.length > 0) {
      try {
        const found = yield* member.visitBytes((handle) => Template.match(templates, handle));
        if (found) return found;
      } catch (error) {
        // A member that is a folder has no bytes to compare.
        if (systemCodeOf(error) !== 'EISDIR') throw error;
      }
    }
    return yield* member.visit((file) => this.#inspect(file, Boolean(isWorthTrying)));
  }

  *#inspect(file: FileModel, wantsTemplate: boolean): Steps<Findings> {
    yield* pause();
    const { rules } = this;
    const view = yield* this.wholeViewOf(file);
    const { variables } = file;
    const forms = variables.flatMap((variable) => view.formOf(variable) ?? []);
    const derived = rules.derive && (yield* rules.derive(file));
    const samples = yield* this.#fixed.sample(view, derived?.axes);
    const labelled = derived?.time ?? view.labelled;
    const form = labelled && view.formOf(labelled);
    const mayBeTemplate = wantsTemplate && !derived && !rules.promoted?.length;
    return {
      length: view.length,
      forms,
      others: variables.filter((variable) => !view.formOf(variable)).map((variable) => otherOf(variable, view)),
      samples,
      labels: form && { values: yield* valuesOf(labelled), form },
      promoted: rules.promoted?.map((name) => globalAttribute(file, name)),
      template: mayBeTemplate ? yield* this.#templateOf(view, [...samples.keys()]) : undefined,
    };
  }

  #templateOf(view: MemberView, compared: readonly string[]): Steps<Template | undefined> {
    const { scope, rules } = this;
    return Template.of(view, compared, {
      seesConventions: scope.options.conventions !== false,
      viewOf: (twin) => new MemberView(twin, rules, scope.warn),
    });
  }

  #record({ length, forms, others, samples, labels, promoted, template }: Findings, member: Member): Piece {
    const known = this.agreements.size + this.#others.size;
    for (const form of forms) this.#agree(form);
    for (const other of others) this.#noteOther(other);
    this.#fixed.compare(samples, member.location);
    if (this.size === 0 || this.agreements.size + this.#others.size > known) this.contributors.push(member);
    this.#seen.add(member);
    this.#misses++;
    if (template) this.#templates = [template, ...this.#templates].slice(0, MAX_TEMPLATES);
    return { member, length, labels: labels && this.#shared(labels), promoted };
  }

  #recordTwin({ twin, length, labels }: TwinFindings, member: Member): Piece {
    for (const form of twin.forms.values()) this.#agree(form);
    this.#seen.add(member);
    this.#misses = 0;
    return { member, length, labels, twin };
  }

  /** A form takes more memory than all else that is kept of a member. */
  #shared({ values, form }: Labels): Labels {
    if (!this.#lastLabelForm || !isSameForm(this.#lastLabelForm, form)) this.#lastLabelForm = form;
    return { values, form: this.#lastLabelForm };
  }

  #agree(form: Form): void {
    const { name, rules } = form;
    const agreement = this.agreements.get(name) ?? { first: form, decodesTo: undefined, isWide: false, count: 0 };
    if (agreement.count++ === 0) this.agreements.set(name, agreement);
    else if (form === agreement.first) return;
    if (this.rules.replaced?.has(name)) return;
    const { first } = agreement;
    checkJoinable(first, form, this.rules);
    const isRebased = needsRebasing(first, form);
    agreement.isWide ||= isRebased || rules?.dtype !== 'float32';
    if (agreement.decodesTo || isRebased || first.packing !== form.packing) {
      agreement.decodesTo = agreement.isWide ? 'float64' : 'float32';
    }
  }

  #noteOther(other: Other): void {
    const known = this.#others.get(other.name) ?? [];
    const isAlike = ({ repeated }: Other) =>
      repeated && other.repeated ? isSameForm(repeated, other.repeated) : repeated === other.repeated;
    if (!known.some(isAlike)) this.#others.set(other.name, [...known, other]);
  }

  /** Judges what depends on all the members: a variable that some join must be joined, or a single value, in the rest. */
  #settle(): void {
    for (const [name, { first }] of this.agreements) {
      for (const { repeated, location } of this.rules.replaced?.has(name) ? [] : (this.#others.get(name) ?? [])) {
        if (repeated?.layout !== first.layout) {
          const along = `it runs along "${this.rules.dimName}"`;
          throw mismatch(`the grids of "${name}" differ`, [first.location, along], [location, 'it does not']);
        }
        this.#agree(repeated);
      }
    }
    this.#fixed.settle((name) => this.agreements.has(name));
  }
}

function otherOf(variable: Variable, view: MemberView): Other {
  return { name: variable.fullName, location: view.file.location, repeated: view.repeatedFormOf(variable) };
}

function globalAttribute(file: FileModel, name: string): Attribute {
  const attribute = file.findGlobalAttribute(name);
  if (!attribute?.values) throw new NetcdfError('NOT_FOUND', `it has no global attribute "${name}" to promote`);
  return attribute;
}
