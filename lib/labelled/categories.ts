import type { LabelledArray } from './labelled-array.js';

/** The names of the attributes that say what flags mean. */
export const OF_FLAGS = /^flag_(values|masks|meanings)$/;

/** Whether the values are flags or the numbers of classes. */
export function holdsCategories(subset: LabelledArray): boolean {
  const { type } = subset.parts;
  const textOf = (name: string) => subset.findAttribute(name)?.text ?? '';
  return (
    (typeof type === 'object' && type.kind === 'enum') ||
    subset.attributes.some(({ name }) => OF_FLAGS.test(name)) ||
    /(_flag|_type|^region)$/.test(textOf('standard_name')) ||
    /^(category|code table)/i.test(textOf('units'))
  );
}
