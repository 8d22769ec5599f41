import { Section } from '../array/indexing/section.js';
import { describeValue, inContext, invalidArgument, NetcdfError } from '../errors.js';
import type { FileModel } from './file-model.js';
import { memberOf } from './member-columns.js';
import { splitEscaped, unescapeName } from './names.js';
import type { Variable } from './variable.js';

/** A variable, or a member deep inside one, and the part of it that a spec names. */
export interface ParsedSectionSpec {
  readonly variable: Variable;
  readonly section: Section;
}

/** Parses selectors joined by dots, each an escaped name with optional ranges: `g/record(0:4).t(1,:)`. */
export function parseSectionSpec(file: FileModel, spec: string): ParsedSectionSpec {
  if (typeof spec !== 'string') throw invalidArgument('spec', 'a string', spec);
  let variable: Variable | undefined;
  const sections: Section[] = [];
  for (const selector of splitEscaped(spec.trim(), '.')) {
    const { name, ranges } = splitSelector(selector, spec);
    const outerRank = variable?.rank ?? 0;
    variable = variable ? memberOf(variable, unescapeName(name)) : file.variable(name);
    try {
      sections.push(Section.resolve(ranges, variable.shape.slice(outerRank)));
    } catch (error) {
      throw inContext(error, variable.errorContext);
    }
  }
  const joined = (part: 'origin' | 'shape' | 'stride') => sections.flatMap((section) => section[part]);
  return { variable: variable as Variable, section: new Section(joined('origin'), joined('shape'), joined('stride')) };
}

function splitSelector(selector: string, spec: string): { name: string; ranges?: string } {
  const [name, ...rest] = splitEscaped(selector.trim(), '(');
  if (name === '' || rest.length > 1 || (rest.length === 1 && !rest[0].endsWith(')'))) {
    throw new NetcdfError('SYNTAX', `${describeValue(spec)} is not a section spec: expected name or name(range,...)`);
  }
  return { name: name.trimEnd(), ranges: rest[0]?.slice(0, -1) };
}
