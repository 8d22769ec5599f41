import { Limiter } from '../../concurrency.js';
import { inContext, NetcdfError } from '../../errors.js';
import { stamp, stampSync } from '../../file/file-cache-stamp.js';
import type { NetcdfFile } from '../../file/netcdf-file.js';
import type { FileModel } from '../../model/file-model.js';
import { vet } from '../../source/check-location.js';
import { withoutSecrets } from '../../source/location.js';
import { run, runSync, type Steps, step, within } from '../../steps.js';
import type { Scope } from './scope.js';

/** Work on a member's metadata and stored values, which are valid only until it ends. */
export type Use<T> = (file: FileModel) => Steps<T>;

/** One of the datasets that an aggregation is made of. */
export interface Member {
  /** As messages show it. */
  readonly location: string;
  /** Opens it for one use, and closes it. */
  visit<T>(use: Use<T>): Steps<T>;
  /** Takes it from the cache for one use, and leaves it there. */
  lease<T>(use: Use<T>): Steps<T>;
}

/** A member that holds no file of its own, and so can stay in memory. */
export function residentMember(model: FileModel): Member {
  return { location: model.location, visit: (use) => use(model), lease: (use) => use(model) };
}

/** The cache never closes a file that is being read, so the reads that one dataset has under way are limited. */
const READS_AT_ONCE = 32;
const gates = new WeakMap<Scope, Limiter>();

/** A member that is a file, open only while it is used or cached. It must stay as it was when it was first seen. */
export class FileMember implements Member {
  readonly location: string;
  readonly #path: string;
  #stamp: string | undefined;

  /** @param location - a URL or an absolute path */
  constructor(
    private readonly scope: Scope,
    location: string,
    private readonly open: (location: string) => Steps<NetcdfFile>,
  ) {
    vet(location, scope.options);
    this.#path = location;
    this.location = withoutSecrets(location);
    scope.watch(this);
  }

  *visit<T>(use: Use<T>): Steps<T> {
    return yield* this.#using(yield* this.openUnchanged(), use);
  }

  lease<T>(use: Use<T>): Steps<T> {
    const gate = gates.get(this.scope) ?? new Limiter(READS_AT_ONCE);
    gates.set(this.scope, gate);
    return within(gate, this.#lease(use));
  }

  hasChanged(): boolean {
    return this.#stamp !== undefined && stampSync(this.#path) !== this.#stamp;
  }

  close(): void {
    this.scope.cache.remove(this);
  }

  *#lease<T>(use: Use<T>): Steps<T> {
    const { scope } = this;
    const location = this.#path;
    scope.checkOpen();
    const file = yield* step(
      () => scope.cache.acquireSync(location, { key: this, open: () => runSync(this.openUnchanged()) }),
      (signal) => scope.cache.acquire(location, { key: this, open: () => run(this.openUnchanged(), signal) }),
    );
    return yield* this.#using(file, (opened) => {
      scope.hold(this);
      return use(opened);
    });
  }

  *#using<T>(file: NetcdfFile, use: Use<T>): Steps<T> {
    try {
      return yield* use(file);
    } catch (error) {
      throw inContext(error, { location: this.location });
    } finally {
      file.close();
    }
  }

  /** Opens it for a caller that will close it. */
  *openUnchanged(): Steps<NetcdfFile> {
    const { scope } = this;
    const location = this.#path;
    vet(location, scope.options);
    const now = yield* step(
      () => stampSync(location),
      () => stamp(location),
    );
    if (now !== (this.#stamp ?? now)) {
      scope.expires = 0;
      const reason = 'it has been changed or removed since the dataset was opened; call sync(), or open that again';
      throw new NetcdfError('IO', reason, { location });
    }
    const file = yield* this.open(location);
    this.#stamp = now;
    return file;
  }
}
