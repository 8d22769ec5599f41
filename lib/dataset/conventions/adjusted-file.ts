import { NetcdfFile, type OpenOptions } from '../../file/netcdf-file.js';
import type { FileModel } from '../../model/file-model.js';
import type { Variable } from '../../model/variable.js';
import type { ByteSource } from '../../source/byte-source.js';
import { run, runSync, type Steps } from '../../steps.js';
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

  /** The names of the conventions that apply: CF, and each one that adds or changes a variable. */
  get conventions(): string[] {
    // A variable is adjusted when it is first used.
    void this.variables;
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
    if (this.#isOpening || this.#applied?.isAsking) return variable;
    return this.presentAdjusted(variable, this.#applied);
  }

  /** @internal The form in which a stored variable is shown, once providers and conventions have done with it. */
  protected presentAdjusted(variable: Variable, applied: AppliedConventions | undefined): Variable {
    return applied?.adjust(variable) ?? variable;
  }

  #startOpening(): void {
    this.#applied = undefined;
    this.#isOpening = true;
    membersConventions.delete(this);
  }

  *#apply({ conventions = true }: ConventionOptions): Steps<this> {
    try {
      const applied = conventions ? new AppliedConventions(this) : undefined;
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

const membersConventions = new WeakMap<FileModel, readonly string[]>();

/** Counts the conventions of a member among those of the dataset that it is part of. */
export function inheritConventions(dataset: FileModel, member: FileModel): void {
  if (!(member instanceof AdjustedFile)) return;
  membersConventions.set(dataset, [...new Set([...(membersConventions.get(dataset) ?? []), ...member.conventions])]);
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
