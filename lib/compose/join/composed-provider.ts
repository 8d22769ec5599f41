import type { IOServiceProvider } from '../../formats/provider.js';
import type { ByteSource } from '../../io/byte-source.js';
import type { FileModel } from '../../model/file-model.js';
import { run, runSync, type Steps } from '../../steps.js';
import { type CollectionOptions, Scope } from './scope.js';

/** A provider whose variables come from other files. Those are opened in `load`, or by a synchronous open just after. */
export abstract class ComposedProvider implements IOServiceProvider {
  abstract readonly fileTypeId: string;
  abstract readonly fileTypeDescription: string;
  #scope: Scope | undefined;
  #work: Steps<void> | undefined;

  abstract isValidFile(source: ByteSource): boolean;

  /** Takes what it needs from the source now, and returns the work that fills `scope.file`. */
  protected abstract compose(source: ByteSource, scope: Scope): Steps<void>;

  open(source: ByteSource, file: FileModel, options: CollectionOptions): void {
    this.#scope = new Scope(file, options);
    this.#work = this.compose(source, this.#scope);
  }

  async load(signal?: AbortSignal): Promise<void> {
    if (this.#work) await run(this.#work, signal);
    this.#work = undefined;
  }

  buildFinish(): void {
    if (this.#work) runSync(this.#work);
    this.#work = undefined;
  }

  get isOutOfDate(): boolean {
    return this.#scope !== undefined && Date.now() >= this.#scope.expires;
  }

  needsReopen(): boolean {
    return this.#scope?.hasChanged() ?? false;
  }

  close(): void {
    this.#scope?.close();
  }
}
