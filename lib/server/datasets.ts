import type { InputOptions } from '../compose/input-options.js';
import { FileCache } from '../file/file-cache.js';
import { NetcdfFile } from '../file/netcdf-file.js';
import { openDataset } from '../file/open-dataset.js';
import { NetcdfWriter } from '../file/writer/netcdf-writer.js';
import { run } from '../steps.js';
import type { Share } from './requests/admission.js';
import { Locks } from './requests/locks.js';
import type { Reply } from './requests/reply.js';

/** Asking an aggregation whether it has changed looks at each of its files. */
const RECHECK_MS = 1000;
/** The lock that all NcML documents share, since any file may be a member of theirs. */
const DOCUMENTS = '';

/** The files of a folder that are open, with their values as they are stored. */
export class Datasets {
  readonly #files = new FileCache({ name: 'served', min: 24, softLimit: 0, hardLimit: 48 });
  readonly #members = new FileCache({ name: 'served members', min: 64, softLimit: 0, hardLimit: 96 });
  readonly #locks = new Locks();
  /** The cache key of each document that has been found out of date; the older copies are then never used again. */
  readonly #keys = new Map<string, object>();
  readonly #checked = new WeakMap<NetcdfFile, number>();

  /** @param allows - whether a dataset may reach a location */
  constructor(
    private readonly allows: (location: string) => boolean,
    private readonly inputOptions: InputOptions,
  ) {}

  /** Lends the file at a path, which no write changes meanwhile. */
  read<T>(path: string, { signal, share }: Reply, use: (file: NetcdfFile) => Promise<T>): Promise<T> {
    const lend = async () => {
      const file = await this.#acquire(path, signal);
      try {
        return await use(file);
      } finally {
        file.close();
      }
    };
    return this.#locks.run(/\.(ncml|xml)$/i.test(path) ? DOCUMENTS : path, 'read', lend, share);
  }

  /** Opens a file for one change, which is in the file when this resolves. */
  write<T>(path: string, share: Share, change: (writer: NetcdfWriter) => Promise<T>): Promise<T> {
    const alone = async () => {
      this.#files.remove(path);
      this.#members.clearCache();
      const writer = NetcdfWriter.open(path);
      try {
        const result = await change(writer);
        writer.close();
        return result;
      } catch (error) {
        writer.abort();
        throw error;
      }
    };
    return this.#locks.run(path, 'write', () => this.#locks.run(DOCUMENTS, 'write', alone, share), share);
  }

  close(): void {
    this.#files.disable();
    this.#members.disable();
  }

  async #acquire(path: string, signal: AbortSignal): Promise<NetcdfFile> {
    const options = { ...this.inputOptions, cache: this.#members, checkLocation: this.allows, onWarning() {} };
    const open = () => run(openDataset(new NetcdfFile(), path, options), signal);
    const file = await this.#files.acquire(path, { open, key: this.#keys.get(path) ?? path, signal });
    if (!this.#isOutOfDate(file)) return file;
    file.close();
    this.#keys.set(path, {});
    return this.#acquire(path, signal);
  }

  /** The cache notices a change of the file itself, but not one of the files that it names. */
  #isOutOfDate(file: NetcdfFile): boolean {
    if (file.fileTypeId !== 'NcML') return false;
    const last = this.#checked.get(file);
    if (last !== undefined && Date.now() - last < RECHECK_MS) return false;
    this.#checked.set(file, Date.now());
    try {
      return last !== undefined && file.iosp?.needsReopen?.() === true;
    } catch {
      return true;
    }
  }
}
