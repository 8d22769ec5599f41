import { memorySource, NetcdfFile, OPEN_OPTIONS, type OpenOptions } from '../file/netcdf-file.js';
import type { Variable } from '../model/variable.js';
import { checkOptions } from '../options.js';
import { type Location, openSource, openSourceSync } from '../source/open-source.js';
import { DatasetVariable } from './dataset-variable.js';
import { finish, finishSync } from './reading.js';
import { type SelectOptions, selecting } from './select/select.js';
import type { Selectors } from './select/selector.js';
import type { Subset } from './subset.js';

/** How a dataset is opened. */
export interface DatasetOptions extends OpenOptions {
  /** Whether a type's default fill counts as missing where there is no `_FillValue`. True by default. */
  readonly defaultFill?: boolean;
}

/** A file with the CF conventions applied: `_Unsigned`, `scale_factor`, `add_offset` and missing values. */
export class NetcdfDataset extends NetcdfFile {
  readonly #defaultFill: boolean;
  readonly #presented = new WeakMap<Variable, DatasetVariable>();

  /** An empty dataset, to be built by hand. */
  constructor(options: DatasetOptions = {}) {
    super();
    checkOptions(options, [...OPEN_OPTIONS, 'defaultFill']);
    this.#defaultFill = options.defaultFill ?? true;
  }

  static override openSync(location: Location, options: DatasetOptions = {}): NetcdfDataset {
    return new NetcdfDataset(options).attachSync(openSourceSync(location, options), options);
  }

  static override async open(location: Location, options: DatasetOptions = {}): Promise<NetcdfDataset> {
    return new NetcdfDataset(options).attach(await openSource(location, options), options);
  }

  static override openInMemory(
    name: string,
    data: ArrayBufferView | ArrayBufferLike,
    options: DatasetOptions = {},
  ): NetcdfDataset {
    return new NetcdfDataset(options).attachSync(memorySource(name, data), options);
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
    return finishSync(selecting(this.variable(name), selectors, options));
  }

  /** `select`, leaving the event loop free; a source that can only be awaited needs it. */
  async selectAsync(
    name: string,
    selectors: Selectors = {},
    options: SelectOptions & { signal?: AbortSignal } = {},
  ): Promise<Subset> {
    const { signal, ...others } = options;
    return finish(selecting(this.variable(name), selectors, others), signal);
  }

  /** @internal */
  override present(variable: Variable): DatasetVariable {
    if (variable instanceof DatasetVariable) return variable;
    let presented = this.#presented.get(variable);
    if (!presented) {
      const warn = (message: string) => this.warn(`variable "${variable.fullName}": ${message}`);
      presented = new DatasetVariable(variable, { defaultFill: this.#defaultFill, warn });
      this.#presented.set(variable, presented);
    }
    return presented;
  }
}
