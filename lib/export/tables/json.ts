import { jsonForm } from '../../array/json-form.js';

/** JSON for any value of a file. */
export function toJson(value: unknown, indent?: number): string {
  return JSON.stringify(value, (_key, item) => jsonForm(item), indent);
}
