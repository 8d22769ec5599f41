import type { Subset } from '../analysis/subset.js';
import type { AppliedConventions } from '../cf/conventions/applied.js';
import type { Convention } from '../cf/conventions/convention.js';
import { registerConvention, unregisterConvention } from '../cf/conventions/registry.js';
import { DatasetVariable } from '../cf/dataset-variable.js';
import { invalidArgument } from '../errors.js';
import { AdjustedFile } from '../file/adjusted-file.js';
import { FileCache } from '../file/file-cache.js';
import { type InMemory, isOptions } from '../file/in-memory.js';
import { OPEN_OPTIONS } from '../file/netcdf-file.js';
import { type DatasetOpenOptions, openDataset } from '../file/open-dataset.js';
import { memoryInput } from '../io/input/memory-input.js';
import type { Location } from '../io/location.js';
import type { Variable } from '../model/variable.js';
import { checkOptions } from '../options.js';
import type { SelectOptions } from '../select/select.js';
import type { Selectors } from '../select/selector.js';
import { run, runSync } from '../steps.js';
import { findForSelection, variableToSelect } from './find-variable.js';
import { selectVariable } from './select-variable.js';

/** How a dataset is opened. */
export interface DatasetOptions extends DatasetOpenOptions {}

/** A file with its producer's conventions applied, and then CF's: `_Unsigned`, packing and missing values. */
export class NetcdfDataset extends AdjustedFile {
  readonly #defaultFill: boolean;
  readonly #presented = new WeakMap<Variable, DatasetVariable>();

  /** An empty dataset, to be built by hand. */
  constructor(options: DatasetOptions = {}) {
    super();
    checkOptions(options, [...OPEN_OPTIONS, 'defaultFill', 'cache', 'conventions', 'gridTolerance', 'join', 'merge']);
    const { cache } = options;
    if (cache !== undefined && !(cache instanceof FileCache)) throw invalidArgument('cache', 'a FileCache', cache);
    this.#defaultFill = options.defaultFill ?? true;
  }

  /** Opens a file or an NcML document; or the files of a list or a glob, joined along time unless told otherwise. */
  static override openSync(location: Location | readonly Location[], options: DatasetOptions = {}): NetcdfDataset {
    return runSync(openDataset(new NetcdfDataset(options), location, options, { joins: true }));
  }

  /** The same, leaving the event loop free. */
  static override async open(
    location: Location | readonly Location[],
    options: DatasetOptions = {},
  ): Promise<NetcdfDataset> {
    return run(openDataset(new NetcdfDataset(options), location, options, { joins: true }), options.signal);
  }

  /** Opens bytes that are in memory, without copying them. An NcML document's locations are relative to `name`. */
  static override openInMemory(name: string, data: InMemory, options?: DatasetOptions): NetcdfDataset;
  /** Reads all of a file or a URL into memory, and opens that. The files that an NcML document names stay where they are. */
  static override openInMemory(location: Location, options?: DatasetOptions): Promise<NetcdfDataset>;
  static override openInMemory(location: Location, second?: InMemory | DatasetOptions, options: DatasetOptions = {}) {
    if (isOptions(second)) return NetcdfDataset.#load(location, second ?? {});
    return runSync(openDataset(new NetcdfDataset(options), memoryInput(location as string, second, options), options));
  }

  /** Reads all of a local file into memory, and opens that. */
  static override openInMemorySync(location: Location, options: DatasetOptions = {}): NetcdfDataset {
    return runSync(openDataset(new NetcdfDataset(options), location, options, { loads: true }));
  }

  static async #load(location: Location, options: DatasetOptions): Promise<NetcdfDataset> {
    return run(openDataset(new NetcdfDataset(options), location, options, { loads: true }), options.signal);
  }

  /** Adds a convention for the files that are opened from now on. It takes the place of any that has its name. */
  static registerConvention(convention: Convention): void {
    registerConvention(convention);
  }

  /** Takes a registered convention away, and tells whether it was there. */
  static unregisterConvention(convention: Convention): boolean {
    return unregisterConvention(convention);
  }

  override get variables(): DatasetVariable[] {
    return super.variables as DatasetVariable[];
  }

  override variable(fullName: string): DatasetVariable {
    return super.variable(fullName) as DatasetVariable;
  }

  override findVariable(fullName: string): DatasetVariable | undefined {
    const variable = super.findVariable(fullName);
    return variable && this.present(variable);
  }

  /** A lazy view of a variable, chosen by the values of its coordinates, which it carries. Only those are read. */
  select(name: string, selectors: Selectors = {}, options: SelectOptions = {}): Subset {
    return runSync(selectVariable(variableToSelect(this, name), selectors, options));
  }

  /** `select`, leaving the event loop free; a source that can only be awaited needs it. */
  async selectAsync(
    name: string,
    selectors: Selectors = {},
    options: SelectOptions & { signal?: AbortSignal } = {},
  ): Promise<Subset> {
    const { signal, ...others } = options;
    const variable = await run(findForSelection(this, name), signal);
    return run(selectVariable(variable, selectors, others), signal);
  }

  /** @internal */
  override present(variable: Variable): DatasetVariable {
    return super.present(variable) as DatasetVariable;
  }

  /** @internal */
  override storedForm(variable: Variable): Variable | undefined {
    if (!(variable instanceof DatasetVariable)) return variable;
    return variable.isAdded ? undefined : variable.raw;
  }

  /** @internal */
  protected override presentAdjusted(variable: Variable, applied: AppliedConventions | undefined): DatasetVariable {
    if (variable instanceof DatasetVariable) return variable;
    let presented = this.#presented.get(variable);
    if (!presented) {
      const warn = (message: string) => this.warn(`variable "${variable.fullName}": ${message}`);
      presented = new DatasetVariable(variable, { defaultFill: this.#defaultFill, warn }, applied?.adjust(variable));
      this.#presented.set(variable, presented);
    }
    return presented;
  }
}
