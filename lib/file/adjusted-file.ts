import { AppliedConventions } from '../cf/conventions/applied.js';
import type { ConventionOptions } from '../cf/conventions/convention.js';
import { variablesWithin } from '../cf/variable-index.js';
import type { Dimension } from '../model/dimension.js';
import type { ConventionView, FileModel } from '../model/file-model.js';
import type { Variable } from '../model/variable.js';
import type { Steps } from '../steps.js';
import { NetcdfFile, type OpenOptions } from './netcdf-file.js';

/** A file as its producer's conventions say it in CF's terms, with its values still packed. */
export class AdjustedFile extends NetcdfFile {
  #applied: AppliedConventions | undefined;
  readonly #inherited = new Set<string>();
  #isOpening = false;
  #isComplete = false;

  /** The names of the conventions that apply: CF, and each one that adds or changes a variable. */
  get conventions(): string[] {
    this.completeDimensions();
    return [...new Set(['CF', ...(this.#applied?.names ?? []), ...this.#inherited])];
  }

  /** @internal */
  override get conventionView(): ConventionView {
    return this;
  }

  /** @internal */
  inheritConventions(member: FileModel): void {
    for (const name of member.conventionView?.conventions ?? []) this.#inherited.add(name);
  }

  /** @internal */
  override *fillBy(work: Steps, options: OpenOptions & ConventionOptions): Steps {
    this.#isComplete = false;
    this.#applied = undefined;
    this.#isOpening = true;
    this.#inherited.clear();
    yield* super.fillBy(work, options);
    yield* this.#apply(options);
  }

  /** @internal */
  override newMember(withConventions: boolean): NetcdfFile {
    return withConventions ? new AdjustedFile() : new NetcdfFile();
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

  *#apply({ conventions = true }: ConventionOptions): Steps {
    try {
      const applied = conventions ? new AppliedConventions(this, { onDimension: listDimension }) : undefined;
      if (applied) yield* applied.match();
      for (const variable of applied?.added ?? []) variable.group?.addVariable(variable);
      this.#applied = applied;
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
