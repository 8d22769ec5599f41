import { NetcdfFile, type OpenOptions } from '../../file/netcdf-file.js';
import type { ByteSource } from '../../io/byte-source.js';
import type { Dimension } from '../../model/dimension.js';
import type { FileModel } from '../../model/file-model.js';
import type { Variable } from '../../model/variable.js';
import { run, runSync, type Steps } from '../../steps.js';
import { variablesWithin } from '../variable-index.js';
import { AppliedConventions } from './applied.js';

/** Whether the producers' conventions are applied. */
export interface ConventionOptions {
  /** `false` leaves out every convention that adds or changes variables, and so shows only CF. True by default. */
  readonly conventions?: boolean;
}

/** A file as its producer's conventions say it in CF's terms, with its values still packed. */
export class AdjustedFile extends NetcdfFile {
  #applied: AppliedConventions | undefined;
  #isOpening = false;
  #isComplete = false;

  /** The names of the conventions that apply: CF, and each one that adds or changes a variable. */
  get conventions(): string[] {
    this.completeDimensions();
    return [...new Set(['CF', ...(this.#applied?.names ?? []), ...(membersConventions.get(this) ?? [])])];
  }

  /** @internal */
  override attachSync(source: ByteSource, options: OpenOptions & ConventionOptions): this {
    this.#startOpening();
    super.attachSync(source, options);
    return runSync(this.#apply(options));
  }

  /** @internal */
  override async attach(source: ByteSource, options: OpenOptions & ConventionOptions): Promise<this> {
    this.#startOpening();
    await super.attach(source, options);
    return run(this.#apply(options), options.signal);
  }

  /** @internal */
  override present(variable: Variable): Variable {
    if (this.#showsStored) return variable;
    return this.presentAdjusted(variable, this.#applied);
  }

  /** @internal Adjusts every variable, which else happens when each is first used. */
  override completeDimensions(): void {
    if (this.#isComplete || !this.#applied || this.#applied.isAsking) return;
    this.#isComplete = true;
    for (const _ of variablesWithin(this.rootGroup));
  }

  /** @internal */
  override get revision(): number {
    // What was worked out from the stored variables does not hold for the presented ones.
    return this.#showsStored ? -1 - super.revision : super.revision;
  }

  /** @internal The form in which a stored variable is shown, once providers and conventions have done with it. */
  protected presentAdjusted(variable: Variable, applied: AppliedConventions | undefined): Variable {
    return applied?.adjust(variable) ?? variable;
  }

  get #showsStored(): boolean {
    return this.#isOpening || (this.#applied?.isAsking ?? false);
  }

  #startOpening(): void {
    this.#isComplete = false;
    this.#applied = undefined;
    this.#isOpening = true;
    membersConventions.delete(this);
  }

  *#apply({ conventions = true }: ConventionOptions): Steps<this> {
    try {
      const applied = conventions ? new AppliedConventions(this, { onDimension: listDimension }) : undefined;
      if (applied) yield* applied.match();
      for (const variable of applied?.added ?? []) variable.group?.addVariable(variable);
      this.#applied = applied;
      return this;
    } catch (error) {
      this.close();
      throw error;
    } finally {
      this.#isOpening = false;
    }
  }
}

function listDimension(dimension: Dimension, user: Variable): void {
  if (dimension.name !== '') (dimension.group ?? user.group)?.listDimension(dimension);
}

const membersConventions = new WeakMap<FileModel, readonly string[]>();

/** Counts the conventions of a member among those of the dataset that it is part of. */
export function inheritConventions(dataset: FileModel, member: FileModel): void {
  if (!(member instanceof AdjustedFile)) return;
  membersConventions.set(dataset, [...new Set([...(membersConventions.get(dataset) ?? []), ...member.conventions])]);
}

/** Gives a stored variable with the attributes by which its stored values are to be understood. */
export type Interpreter = (stored: Variable) => Variable;

/**
 * How the conventions would understand the values of a file that is seen as stored. A variable whose values they would
 * work out anew stays as it is, since its own attributes describe what is stored.
 */
export function* interpreterOf(file: FileModel): Steps<Interpreter | undefined> {
  if (file instanceof AdjustedFile) return undefined;
  // Whoever applies the conventions in earnest is warned then.
  const applied = new AppliedConventions(file, { warn() {} });
  yield* applied.match();
  return (stored) => (applied.keepsValuesOf(stored) ? applied.adjust(stored) : stored);
}

/**
 * The variables that the conventions would add to a file that is seen as stored, or change in it. They lie along the
 * file's own dimensions, and the file does not list them.
 */
export function* variablesByConvention(file: FileModel): Steps<Variable[]> {
  const applied = new AppliedConventions(file);
  yield* applied.match();
  const changed = file.variables.flatMap((stored) => (applied.adjust(stored) === stored ? [] : applied.adjust(stored)));
  return [...applied.added, ...changed];
}
