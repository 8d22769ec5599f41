import type { Attribute } from './attribute.js';

/** What groups and variables have in common. */
export interface AttributeOwner {
  /** In the order of their definition. */
  readonly attributes: readonly Attribute[];
  /** An attribute by its plain name. */
  findAttribute(name: string): Attribute | undefined;
  /** The same, whatever the case of the name. */
  findAttributeIgnoreCase(name: string): Attribute | undefined;
  /** Adds an attribute, in the place of one with the same name. */
  addAttribute(attribute: Attribute): Attribute;
  /** Removes an attribute, and tells whether it was there. */
  removeAttribute(name: string): boolean;
}
