import { invalidArgument } from '../errors.js';
import type { Group } from './group.js';

/** A named length that variables share. One with an empty name belongs to a single variable. */
export class Dimension {
  /** Whether it grows when values are written past its end. */
  readonly isUnlimited: boolean;
  #name: string;
  #length: number;
  #group: Group | undefined;

  constructor(name: string, length: number, options: { isUnlimited?: boolean; group?: Group } = {}) {
    if (typeof name !== 'string') throw invalidArgument('name', 'a string', name);
    if (!Number.isSafeInteger(length) || length < 0)
      throw invalidArgument('length', 'a whole number of 0 or more', length);
    this.#name = name;
    // JSON can spell a length as -0.
    this.#length = Math.abs(length);
    this.#group = options.group;
    this.isUnlimited = options.isUnlimited ?? false;
  }

  /** The plain name, not escaped. */
  get name(): string {
    return this.#name;
  }

  /** The name after those of its groups, as in `g/time`. */
  get fullName(): string {
    return this.#group?.qualify(this.#name) ?? this.#name;
  }

  /** The present length. */
  get length(): number {
    return this.#length;
  }

  /** The group that defines it. */
  get group(): Group | undefined {
    return this.#group;
  }

  /** For providers: follows an unlimited dimension as its file grows. */
  setLength(length: number): void {
    this.#length = length;
  }

  /** @internal */
  setName(name: string): void {
    this.#name = name;
  }

  /** @internal */
  setGroup(group: Group): void {
    this.#group = group;
  }

  /** What `JSON.stringify` writes. */
  toJSON(): { name: string; length: number; isUnlimited: boolean } {
    return { name: this.name, length: this.length, isUnlimited: this.isUnlimited };
  }

  [Symbol.for('nodejs.util.inspect.custom')](): string {
    return `Dimension ${this.name} = ${this.length}${this.isUnlimited ? ' (unlimited)' : ''}`;
  }
}
