import { type Stats, statSync } from 'node:fs';
import { lstat, readdir, stat } from 'node:fs/promises';
import { basename, join, relative, sep } from 'node:path';
import { NetcdfError } from '../errors.js';
import { AllowedFolders } from '../io/policy/rules.js';
import { Refusal } from './requests/refusal.js';

/** A file or a folder that may be served. */
export interface Entry {
  /** As the client knows it. */
  readonly name: string;
  /** With no link left in it. */
  readonly path: string;
  readonly stats: Stats;
}

/** The files in which Zarr 2 keeps its metadata, with those of the first NCZarr. They are not meant to be hidden. */
const ZARR_DOCUMENT = /^\.(z(array|group|attrs|metadata)|ncz(arr|array|var|group|attr))$/;
const ZARR_NODES = ['zarr.json', '.zarray', '.zgroup', '.zmetadata'];
const NO_SUCH_PATH = ['ENOENT', 'ENOTDIR', 'ENAMETOOLONG'];

/** What a server may show of a folder: plain files and folders that lie inside it and are not hidden. */
export class Folder {
  readonly #allowedFolders: AllowedFolders;
  readonly #root: string;

  constructor(path: string) {
    this.#allowedFolders = new AllowedFolders([path]);
    [this.#root] = this.#allowedFolders.folders;
    if (!statSync(this.#root).isDirectory()) {
      throw new NetcdfError('INVALID_ARGUMENT', 'only a folder can be served', { location: path });
    }
  }

  /** What the names of a URL lead to. What is forbidden looks absent, so that a client learns nothing of it. */
  async find(names: readonly string[]): Promise<Entry | undefined> {
    if (isHidden(names) || names.some(isMalformed)) return undefined;
    try {
      const path = this.#allowed(join(this.#root, ...names));
      const stats = await stat(path);
      return mayServe(path, stats) ? { name: names.at(-1) ?? '', path, stats } : undefined;
    } catch {
      return undefined;
    }
  }

  /**
   * The same for a file that is asked for as it is. Zarr takes an absent chunk for fill values, so inside a store
   * whatever is there and cannot be served is refused instead. The answer does not depend on what lies behind it.
   */
  async findObject(names: readonly string[]): Promise<Entry | undefined> {
    const entry = await this.find(names);
    if (entry || isHidden(names.slice(-1)) || names.some(isMalformed)) return entry;
    const above = [this.#root];
    for (const [depth, name] of names.entries()) {
      const next = await this.find(names.slice(0, depth + 1));
      if (next) {
        if (depth === names.length - 1) return next;
        above.push(next.path);
        continue;
      }
      // An array may have a hidden name. Whether there is one is not told.
      const isHiddenFolder = depth < names.length - 1 && name.startsWith('.');
      if (!(isHiddenFolder || (await mayExist(join(above[depth], name)))) || !(await hasZarrNode(above))) break;
      throw new Refusal(403, 'this part of the Zarr store cannot be read, or may not be served');
    }
    return undefined;
  }

  /** The entries of a folder, by name. */
  async *list(names: readonly string[], { path }: Entry): AsyncGenerator<Entry> {
    for (const name of (await readdir(path)).sort()) {
      const entry = await this.find([...names, name]);
      if (entry) yield entry;
    }
  }

  /** Whether a served dataset may reach a location. Opening a pipe or a device could block for ever. */
  allows(location: string): boolean {
    try {
      const path = this.#allowed(location);
      const stats = statSync(path, { throwIfNoEntry: false });
      return !stats || mayServe(path, stats);
    } catch {
      return false;
    }
  }

  /** A message without the place of the folder on this machine. */
  redact(message: string): string {
    return this.#root === sep ? message : message.replaceAll(this.#root + sep, '').replaceAll(this.#root, '.');
  }

  #allowed(location: string): string {
    const path = this.#allowedFolders.check(location);
    if (isHidden(relative(this.#root, path).split(sep))) throw new NetcdfError('NOT_FOUND', 'it is hidden');
    return path;
  }
}

function isMalformed(name: string): boolean {
  return name.includes(sep) || name.includes('/') || name.includes('\0');
}

async function mayExist(path: string): Promise<boolean> {
  return lstat(path).then(
    () => true,
    ({ code }) => !NO_SUCH_PATH.includes(code),
  );
}

async function hasZarrNode(folders: readonly string[]): Promise<boolean> {
  const paths = folders.flatMap((folder) => ZARR_NODES.map((name) => join(folder, name)));
  const found = await Promise.allSettled(paths.map((path) => stat(path)));
  return found.some((each) => each.status === 'fulfilled' && each.value.isFile());
}

function isHidden(names: readonly string[]): boolean {
  return names.some((name, n) => name.startsWith('.') && !(n === names.length - 1 && ZARR_DOCUMENT.test(name)));
}

function mayServe(path: string, stats: Stats): boolean {
  return stats.isFile() || (stats.isDirectory() && !ZARR_DOCUMENT.test(basename(path)));
}
