import type { Attribute } from './attribute.js';

/** What groups and variables have in common. */
export interface AttributeOwner {
  readonly attributes: readonly Attribute[];
  findAttribute(name: string): Attribute | undefined;
  findAttributeIgnoreCase(name: string): Attribute | undefined;
  /** Adds an attribute, in the place of one with the same name. */
  addAttribute(attribute: Attribute): Attribute;
  removeAttribute(name: string): boolean;
}
