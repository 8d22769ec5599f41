import { inContext, NetcdfError } from '../errors.js';
import type { IOServiceProviderWriter } from '../formats/provider-writer.js';
import type { VariableStore } from '../model/store.js';
import type { Variable } from '../model/variable.js';
import { closed } from '../source/bounds.js';

/** The life of one writer: it keeps a file from being completed while a write is under way, or after one has failed. */
export class WriterSession {
  #isClosed = false;
  #failure: NetcdfError | undefined;
  #asyncCalls = 0;

  /** @param release - lets go of whatever else was open for the writer */
  constructor(
    private readonly location: string,
    readonly provider: IOServiceProviderWriter,
    private readonly release: () => void,
  ) {}

  get isClosed(): boolean {
    return this.#isClosed;
  }

  /** Runs a step on an open writer, and names the file in its errors. */
  run<T>(step: () => T): T {
    if (this.#isClosed) throw closed(this.location);
    try {
      return step();
    } catch (error) {
      throw inContext(error, { location: this.location });
    }
  }

  /** The provider's store, for as long as the writer is open and has the variable. */
  guard(variable: Variable, store: VariableStore): VariableStore {
    const use = <T>(step: () => T): T =>
      this.run(() => {
        if (variable.group?.findVariable(variable.name) !== variable)
          throw new NetcdfError('NOT_FOUND', 'it has been removed');
        return step();
      });
    const writeSync: VariableStore['writeSync'] = (request) =>
      use(() => this.#noting(() => store.writeSync?.(request)));
    return {
      get info() {
        return store.info;
      },
      readSync: (request) => use(() => store.readSync(request)),
      read: (request, signal) => use(() => this.#counted(store.read(request, signal), false)),
      writeSync: store.writeSync && writeSync,
      write: store.write && ((request, signal) => use(() => this.#counted(store.write?.(request, signal), true))),
      writeLocated:
        store.writeLocated &&
        ((selection, source) => use(() => this.#counted(store.writeLocated?.(selection, source), true))),
    };
  }

  flush(): void {
    this.#checkIdle();
    this.#finish(() => this.provider.flush());
  }

  close(): void {
    if (this.#isClosed) return;
    this.#checkIdle();
    this.#finish(() => this.provider.close());
    this.#isClosed = true;
    this.release();
  }

  abort(): void {
    if (this.#isClosed) return;
    this.#isClosed = true;
    this.provider.abort();
    this.release();
  }

  #checkIdle(): void {
    this.run(() => {
      if (this.#asyncCalls > 0)
        throw new NetcdfError('INVALID_ARGUMENT', 'a read or a write is still under way; await it first');
    });
  }

  #finish(step: () => void): void {
    try {
      if (this.#failure)
        throw new NetcdfError('IO', `it was not completed, since a write failed: ${this.#failure.reason}`);
      step();
    } catch (error) {
      this.abort();
      throw inContext(error, { location: this.location });
    }
  }

  #noting(write: () => void): void {
    try {
      write();
    } catch (error) {
      throw this.#note(error);
    }
  }

  async #counted(call: Promise<void> | undefined, isWrite: boolean): Promise<void> {
    this.#asyncCalls++;
    try {
      await call;
    } catch (error) {
      throw isWrite ? this.#note(error) : error;
    } finally {
      this.#asyncCalls--;
    }
  }

  /** A write that the system refused may have been done in part. One that we refused has changed nothing. */
  #note(error: unknown): NetcdfError {
    const known = inContext(error, {});
    if (known.code === 'IO') this.#failure ??= known;
    return known;
  }
}
