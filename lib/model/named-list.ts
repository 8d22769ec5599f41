import { NetcdfError } from '../errors.js';

interface Named {
  readonly name: string;
}

/** Supplies a list's items when they are first wanted. Both routes must give the same objects. */
export interface LazyItems<T> {
  all(): readonly T[];
  /** One item by its exact name, without building the others. */
  find?(name: string): T | undefined;
}

/** Items in order, found by name in either Unicode normal form, and built only when asked for. */
export class NamedList<T extends Named> {
  readonly #kind: string;
  readonly #adopt: ((item: T) => void) | undefined;
  #lazy: LazyItems<T> | undefined;
  #items: T[] = [];
  #byName: Map<string, T> | undefined;
  #byNormalName: Map<string, T> | undefined;
  #snapshot: readonly T[] | undefined;

  /**
   * @param kind - what the items are called in messages
   * @param adopt - is told of each item that enters, perhaps more than once
   */
  constructor(kind: string, lazy?: LazyItems<T>, adopt?: (item: T) => void) {
    this.#kind = kind;
    this.#lazy = lazy;
    this.#adopt = adopt;
  }

  get all(): readonly T[] {
    this.#snapshot ??= Object.freeze([...this.#loaded]);
    return this.#snapshot;
  }

  find(name: string): T | undefined {
    const exact = this.#findExact(name);
    if (exact || !/[^\0-\x7f]/.test(name)) return exact;
    this.#byNormalName ??= new Map(this.#loaded.map((item) => [item.name.normalize(), item] as const).reverse());
    return this.#byNormalName.get(name.normalize());
  }

  /** Prefers the exact name. */
  findIgnoreCase(name: string): T | undefined {
    const folded = name.normalize().toLowerCase();
    return this.find(name) ?? this.all.find((item) => item.name.normalize().toLowerCase() === folded);
  }

  /** Adds an item whose name must be new. */
  add(item: T): void {
    const items = this.#loaded;
    if (this.find(item.name)) throw this.#taken(item.name);
    this.#adopt?.(item);
    items.push(item);
    this.#byName?.set(item.name, item);
    this.#byNormalName?.set(item.name.normalize(), item);
    this.#snapshot = undefined;
  }

  /** Adds an item, in the place of the one called `oldName` if there is one. */
  put(item: T, oldName = item.name): void {
    const items = this.#loaded;
    const old = this.find(oldName);
    if (!old) {
      this.add(item);
      return;
    }
    if ((this.find(item.name) ?? old) !== old) throw this.#taken(item.name);
    this.#adopt?.(item);
    items[items.indexOf(old)] = item;
    this.#changed(old.name, item);
  }

  /** Renames an item in place, through `apply`. */
  rename(item: T, name: string, apply: () => void): void {
    if ((this.find(name) ?? item) !== item) throw this.#taken(name);
    this.#items = this.#loaded;
    const oldName = item.name;
    apply();
    this.#changed(oldName, item);
  }

  remove(name: string): boolean {
    const items = this.#loaded;
    const item = this.find(name);
    if (!item) return false;
    items.splice(items.indexOf(item), 1);
    this.#changed(item.name);
    return true;
  }

  get #loaded(): T[] {
    if (this.#lazy) {
      this.#items = [...this.#lazy.all()];
      this.#lazy = undefined;
      for (const item of this.#items) this.#adopt?.(item);
    }
    return this.#items;
  }

  #findExact(name: string): T | undefined {
    if (this.#lazy?.find) {
      const item = this.#lazy.find(name);
      if (item) this.#adopt?.(item);
      return item;
    }
    // In reverse, so that the first of two with one name wins.
    this.#byName ??= new Map(this.#loaded.map((item) => [item.name, item] as const).reverse());
    return this.#byName.get(name);
  }

  /** Follows the loss of a name, and the coming of the item that takes its place. */
  #changed(oldName: string, item?: T): void {
    const update = (index: Map<string, T> | undefined, keyOf: (name: string) => string) => {
      index?.delete(keyOf(oldName));
      if (item) index?.set(keyOf(item.name), item);
      // Where two items share a key, only a new index tells which comes first.
      return index?.size === this.#items.length ? index : undefined;
    };
    this.#byName = update(this.#byName, (name) => name);
    this.#byNormalName = update(this.#byNormalName, (name) => name.normalize());
    this.#snapshot = undefined;
  }

  #taken(name: string): NetcdfError {
    return new NetcdfError('ALREADY_EXISTS', `there is already ${this.#kind} named ${JSON.stringify(name)}`);
  }
}
