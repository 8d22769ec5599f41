import type { Format } from '../../formats/provider.js';
import { toCleanUtf8 } from '../../io/text.js';
import type { DataType } from '../../model/types.js';
import { formatOfKind, KIND_NAMES, PROVENANCE_ATTRIBUTES } from '../syntax/vocabulary.js';
import { readAttributeValues } from './attributes.js';
import { readWholeNumber } from './constants.js';
import { readData } from './data.js';
import { type CdlDimension, type CdlDocument, type CdlVariable, emptyGroup } from './document.js';
import { FormatNeeds } from './format.js';
import { GRANULAR_DIGITS } from './granular-rounding.js';
import { Lexer } from './lexer.js';
import {
  findDimension,
  findType,
  findVariable,
  nameOf,
  type Reference,
  readNewName,
  readReference,
  resolveType,
} from './scope.js';
import { STORAGE_ATTRIBUTES } from './special-attributes.js';
import { declareType } from './types.js';

/** How deep groups may lie within one another. */
export const MAX_GROUP_DEPTH = 256;
/** The most dimensions of one variable, as in the C library. */
export const MAX_RANK = 1024;

/** How to read a CDL text. */
export interface ParseOptions {
  /** What messages call the text. */
  readonly location?: string;
  /** The format that the text has to fit. It overrides `_Format`. */
  readonly format?: Format;
}

/** Parses CDL in any encoding that `toCleanUtf8` knows. An error gives the line, the column and what was expected. */
export function parseCdl(text: Uint8Array, options: ParseOptions = {}): CdlDocument {
  return new Parser(new Lexer(toCleanUtf8(text), options.location ?? 'CDL')).document(options.format);
}

class Parser {
  private readonly needs = new FormatNeeds();
  private group = emptyGroup('', 0);
  private hasUnlimited = false;

  constructor(private readonly lexer: Lexer) {}

  document(asked: Format | undefined): CdlDocument {
    const { lexer, group: root } = this;
    lexer.next();
    if (!lexer.is('word') || lexer.word.toLowerCase() !== 'netcdf') throw lexer.expected('"netcdf"');
    const name = nameOf(lexer.textBeforeBrace());
    this.groupBody(0);
    lexer.expect('end', 'nothing after the last "}"');
    return { name, root, format: this.needs.choose(lexer, asked), locate: (at) => lexer.locate(at) };
  }

  private groupBody(depth: number): void {
    const { lexer } = this;
    lexer.expect('{');
    this.statements();
    if (lexer.accept('section', 'types')) this.statements((first) => this.type(first));
    if (lexer.accept('section', 'dimensions')) this.statements((first) => this.dimensions(first));
    if (lexer.accept('section', 'variables')) this.statements((first) => this.variables(first));
    if (lexer.accept('section', 'data')) while (lexer.is('word')) this.data();
    while (lexer.is('section') && lexer.word === 'group') {
      this.subgroup(depth + 1);
      this.statements();
    }
    if (lexer.is('section')) throw lexer.expected('sections in the order types, dimensions, variables, data, group');
    lexer.expect('}', 'a name, a section or "}"');
  }

  private subgroup(depth: number): void {
    const { lexer, group: parent } = this;
    const at = lexer.start;
    if (depth > MAX_GROUP_DEPTH) throw lexer.error(`groups nest more than ${MAX_GROUP_DEPTH} deep`, at, 'TOO_LARGE');
    this.needs.add('enhanced model', 'a group', at);
    lexer.next();
    this.group = emptyGroup(readNewName(lexer, 'a group', parent.groups), at, parent);
    parent.groups.set(this.group.name, this.group);
    this.groupBody(depth);
    this.group = parent;
  }

  /** Any section but the data may hold attributes between its own declarations. A colon tells them apart. */
  private statements(declare?: (first: Reference) => void): void {
    const { lexer } = this;
    while (lexer.is('word') || lexer.is(':')) {
      const { start } = lexer;
      const words: Reference[] = [];
      while (words.length < 2 && lexer.is('word')) words.push(readReference(lexer, 'a name'));
      if (lexer.is(':')) {
        this.attribute(words);
        continue;
      }
      lexer.rewind(start);
      if (!declare) throw lexer.expected('an attribute, or a section such as "dimensions:" or "variables:"');
      declare(readReference(lexer, 'a name'));
    }
  }

  private type(first: Reference): void {
    this.needs.add('enhanced model', 'a user-defined type', first.at);
    declareType(this.lexer, this.group, first);
  }

  private dimensions(first: Reference): void {
    const { lexer, group } = this;
    lexer.rewind(first.at);
    do {
      const at = lexer.start;
      const name = readNewName(lexer, 'a dimension', group.dimensions);
      lexer.expect('=');
      const length = this.dimensionLength();
      if (length === 0 && this.hasUnlimited) this.needs.add('enhanced model', 'a second unlimited dimension', at);
      this.hasUnlimited ||= length === 0;
      group.dimensions.set(name, { name, at, length, isUnlimited: length === 0 });
    } while (lexer.accept(','));
    lexer.expect(';', '"," or ";"');
  }

  /** Zero stands for unlimited, in the text as well. */
  private dimensionLength(): number {
    const { lexer } = this;
    if (!lexer.is('word') || lexer.word.toLowerCase() !== 'unlimited')
      return readWholeNumber(lexer, 'a length or UNLIMITED', 0);
    lexer.next();
    return 0;
  }

  private variables(first: Reference): void {
    const { lexer, group } = this;
    const type = resolveType(lexer, group, first);
    this.needs.addType(type, first.at);
    do {
      const at = lexer.start;
      const name = readNewName(lexer, 'a variable', group.variables);
      group.variables.set(name, { name, at, type, dimensions: this.shape(), attributes: new Map(), storage: {} });
    } while (lexer.accept(','));
    lexer.expect(';', '"," or ";"');
  }

  private shape(): CdlDimension[] {
    const { lexer } = this;
    const dimensions: CdlDimension[] = [];
    if (!lexer.accept('(')) return dimensions;
    do {
      const dimension = lexer.is('word') ? findDimension(this.group, lexer.word) : undefined;
      if (!dimension) throw lexer.expected('a dimension that has been declared');
      if (dimensions.length === MAX_RANK)
        throw lexer.error(`more than ${MAX_RANK} dimensions`, lexer.start, 'TOO_LARGE');
      if (dimension.isUnlimited && dimensions.length > 0) {
        this.needs.add('enhanced model', 'an unlimited dimension that is not the first', lexer.start);
      }
      dimensions.push(dimension);
      lexer.next();
    } while (lexer.accept(','));
    lexer.expect(')', '"," or ")"');
    return dimensions;
  }

  private data(): void {
    const { lexer } = this;
    const variable = this.variable(readReference(lexer, 'a variable'));
    lexer.expect('=');
    readData(lexer, variable);
    lexer.expect(';', '"," or ";"');
  }

  private variable({ word, at }: Reference): CdlVariable {
    const variable = findVariable(this.group, word);
    if (!variable) throw this.lexer.error(`expected a variable that has been declared, found "${word}"`, at);
    return variable;
  }

  private attribute(words: Reference[]): void {
    const { lexer } = this;
    const { type, variable } = this.attributeOwner(words);
    lexer.next();
    const at = lexer.start;
    const name = readNewName(lexer, 'an attribute');
    lexer.expect('=');
    const readStorage = STORAGE_ATTRIBUTES.get(name);
    if (variable && readStorage) {
      const storage = readStorage(lexer, variable);
      Object.assign(variable.storage, storage);
      this.needs.add(storage.layout === 'contiguous' ? 'contiguous storage' : 'storage settings', name, at);
    } else if (!variable && name === '_Format') {
      this.needs.stated = this.format();
    } else {
      const attribute = { name, at, ...readAttributeValues(lexer, name, type, variable) };
      this.needs.addType(attribute.type, at);
      if (variable && name === GRANULAR_DIGITS) this.needs.add('storage settings', name, at);
      if (variable || !PROVENANCE_ATTRIBUTES.includes(name)) (variable ?? this.group).attributes.set(name, attribute);
    }
    lexer.expect(';', '"," or ";"');
  }

  /** One word before the colon is a variable or a type. If it names both, it is the variable when no space follows. */
  private attributeOwner([first, second]: Reference[]): { type?: DataType; variable?: CdlVariable } {
    const { lexer, group } = this;
    if (!first) return {};
    if (second) return { type: resolveType(lexer, group, first), variable: this.variable(second) };
    const variable = findVariable(group, first.word);
    if (variable && first.end === lexer.start) return { variable };
    const type = findType(group, first.word);
    return type ? { type } : { variable: this.variable(first) };
  }

  private format(): Format {
    const { lexer } = this;
    const format = lexer.is('string') ? formatOfKind(lexer.source.slice(1, -1)) : undefined;
    if (!format) throw lexer.expected(`one of "${Object.values(KIND_NAMES).join('", "')}"`);
    lexer.next();
    return format;
  }
}
