import type { Storage } from '../../array/dtype.js';
import { valuesOf } from '../../array/read-steps.js';
import { inContext, invalidArgument, NetcdfError } from '../../errors.js';
import type { Dimension } from '../../model/dimension.js';
import type { FileModel } from '../../model/file-model.js';
import type { Variable } from '../../model/variable.js';
import type { Steps } from '../../steps.js';
import { changedVariable, newVariable } from './changes.js';
import type { Adjustments, Convention } from './convention.js';
import { knownConventions } from './registry.js';

/** What says that a file is not as its convention expects, as opposed to a failure of the disk or of the caller. */
const FLAWS = new Set(['CORRUPT', 'UNSUPPORTED', 'SYNTAX', 'TRUNCATED', 'TOO_LARGE']);

/** The most values of one variable that are read while a file opens. */
const MAX_READ = 2 ** 26;

/** Who is told of what the conventions do. */
interface Listeners {
  /** Is told of each dimension that a convention gives a variable, which may be a new one. */
  readonly onDimension?: (dimension: Dimension, user: Variable) => void;
  /** By default the file is warned. */
  readonly warn?: (message: string) => void;
}

/** What the conventions make of one file. Nothing in the file's model is changed. */
export class AppliedConventions {
  /** The variables that they add. */
  readonly added: Variable[] = [];
  readonly #file: FileModel;
  readonly #matches: { readonly convention: Convention; readonly adjustments: Adjustments }[] = [];
  readonly #effective = new Set<Convention>();
  readonly #adjusted = new WeakMap<Variable, Variable>();
  readonly #onDimension: Listeners['onDimension'];
  readonly #warn: (message: string) => void;
  /** The changed variables whose values are not the stored ones. */
  readonly #computed = new WeakSet<Variable>();
  #isAsking = false;

  constructor(file: FileModel, { onDimension, warn = (message) => file.warn(message) }: Listeners = {}) {
    this.#file = file;
    this.#onDimension = onDimension;
    this.#warn = warn;
  }

  /** Whether a convention is looking at the file just now, and must see it as it is stored. */
  get isAsking(): boolean {
    return this.#isAsking;
  }

  /** The names of those that have added or changed something so far. */
  get names(): string[] {
    return this.#matches.flatMap(({ convention }) => (this.#effective.has(convention) ? convention.name : []));
  }

  /** Shows the file to each convention. */
  *match(): Steps<void> {
    for (const convention of knownConventions()) {
      const wanted = convention.reads && this.#ask(convention, () => convention.reads?.(this.#file));
      const values = wanted?.some(Boolean) ? yield* this.#read(convention, wanted) : NO_VALUES;
      if (values) this.#ask(convention, () => this.#match(convention, values));
    }
  }

  /** A stored variable with the changes of every convention; the same object if there are none. */
  adjust(stored: Variable): Variable {
    let adjusted = this.#adjusted.get(stored);
    if (adjusted) return adjusted;
    adjusted = stored;
    for (const { convention, adjustments } of this.#matches) {
      const variable: Variable = adjusted;
      adjusted = this.#ask(convention, () => this.#change(convention, adjustments, variable)) ?? variable;
    }
    this.#adjusted.set(stored, adjusted);
    return adjusted;
  }

  /** Whether the conventions leave a stored variable's values as they are, whatever they say of them. */
  keepsValuesOf(stored: Variable): boolean {
    return !this.#computed.has(this.adjust(stored));
  }

  *#read(convention: Convention, wanted: readonly (Variable | undefined)[]): Steps<Values | undefined> {
    const values = new Map<Variable, Storage>();
    try {
      for (const variable of wanted.filter((each) => each !== undefined)) {
        if (variable.size > MAX_READ)
          throw new NetcdfError('TOO_LARGE', `"${variable.fullName}" has over ${MAX_READ} values`);
        values.set(variable, yield* valuesOf(variable));
      }
      return values;
    } catch (error) {
      return this.#giveUp(convention, error);
    }
  }

  #match(convention: Convention, values: Values): void {
    const file = this.#file;
    const adjustments = convention.match(file, {
      valuesOf: (variable) => values.get(variable) ?? notRead(variable),
      warn: this.#warn,
    });
    if (!adjustments) return;
    const variables = (adjustments.variables ?? []).map((description) => newVariable(description, file));
    this.#matches.push({ convention, adjustments });
    for (const variable of variables) {
      const isTaken = this.added.some(({ name, group }) => name === variable.name && group === variable.group);
      if (isTaken || variable.group?.findVariable(variable.name)) continue;
      this.added.push(variable);
      for (const dimension of variable.dimensions) this.#onDimension?.(dimension, variable);
      this.#adjusted.set(variable, variable);
      this.#effective.add(convention);
    }
  }

  #change(convention: Convention, adjustments: Adjustments, variable: Variable): Variable | undefined {
    const changes = adjustments.adjust?.(variable);
    if (!changes) return undefined;
    const changed = changedVariable(variable, changes, this.#file);
    if (changes.values || this.#computed.has(variable)) this.#computed.add(changed);
    for (const dimension of changes.dimensions ?? []) this.#onDimension?.(dimension, changed);
    this.#effective.add(convention);
    return changed;
  }

  #ask<T>(convention: Convention, question: () => T): T | undefined {
    const wasAsking = this.#isAsking;
    this.#isAsking = true;
    try {
      return question();
    } catch (error) {
      return this.#giveUp(convention, error);
    } finally {
      this.#isAsking = wasAsking;
    }
  }

  /** A flaw in what a convention looks at must not keep the rest of the file from being read. */
  #giveUp({ name }: Convention, error: unknown): undefined {
    const { location } = this.#file;
    if (!(error instanceof NetcdfError)) {
      const reason = `the convention "${name}" failed: ${error instanceof Error ? error.message : error}`;
      throw new NetcdfError('INVALID_ARGUMENT', reason, { location, cause: error });
    }
    if (!FLAWS.has(error.code)) throw inContext(error, { location });
    this.#warn(`the convention "${name}" could not be applied: ${error.reason}`);
    return undefined;
  }
}

type Values = ReadonlyMap<Variable, Storage>;
const NO_VALUES: Values = new Map();

function notRead(variable: Variable): never {
  throw invalidArgument('the argument of valuesOf', 'a variable that reads() gave', variable?.fullName ?? variable);
}
