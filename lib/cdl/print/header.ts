import type { Format, IOServiceProvider } from '../../formats/provider.js';
import type { Attribute } from '../../model/attribute.js';
import type { Dimension } from '../../model/dimension.js';
import type { Group } from '../../model/group.js';
import type { DataType, EnumType, UserType } from '../../model/types.js';
import type { Variable } from '../../model/variable.js';
import { KIND_NAMES, PROVENANCE_ATTRIBUTES, SECTION_WORDS, TYPE_NAMES } from '../syntax/vocabulary.js';
import { printAttributeComment, printAttributeValues } from './attributes.js';
import { pathOf } from './choice.js';
import { type PrintOptions, precisionOf } from './options.js';
import type { Output } from './output.js';
import { type SpecialAttribute, storageAttributes } from './special.js';
import { cdlName, SPELLINGS } from './strings.js';

/** What the printer needs of an open file. */
export interface Printable {
  readonly rootGroup: Group;
  readonly location: string;
  readonly format?: Format;
  readonly iosp?: Pick<IOServiceProvider, 'hiddenAttributes' | 'building'>;
}

/** The first group that defines each type of a file. */
export function homesOfTypes(root: Group): Map<UserType, Group> {
  return new Map([...root.walk()].reverse().flatMap((group) => group.types.map((type) => [type, group] as const)));
}

/** Prints the declarations of one group: all that comes before its data. */
export class HeaderPrinter {
  constructor(
    private readonly out: Output,
    private readonly file: Printable,
    private readonly group: Group,
    private readonly options: PrintOptions,
    private readonly homes: ReadonlyMap<UserType, Group>,
  ) {}

  /** Stops after each declaration, so that the caller can hand the text on. */
  *print(): Generator<undefined> {
    const { types, dimensions, variables } = this.group;
    yield* this.section('types', types, (type) => this.type(type));
    yield* this.section('dimensions', dimensions, (dimension) => this.dimension(dimension));
    yield* this.section('variables', variables, (variable) => this.variable(variable));
    this.groupAttributes();
  }

  private *section<T>(keyword: string, items: readonly T[], print: (item: T) => void): Generator<undefined> {
    if (items.length > 0) this.out.indented(`${keyword}:\n`);
    for (const item of items) {
      print(item);
      yield;
    }
  }

  private type(type: UserType): void {
    const { out } = this;
    const name = cdlName(type.name);
    out.indent += 2;
    if (type.kind === 'enum') this.enumeration(type);
    else if (type.kind === 'opaque') out.indented(`opaque(${type.size}) ${name} ;\n`);
    else if (type.kind === 'vlen') out.indented(`${this.typeName(type.base)}(*) ${name} ;\n`);
    else {
      out.indented(`compound ${name} {\n`);
      for (const member of type.members) {
        out.indented(`  ${this.typeName(member.type)} ${cdlName(member.name)}${inParentheses(member.shape)} ;\n`);
      }
      out.indented(`}; // ${name}\n`);
    }
    out.indent -= 2;
  }

  private enumeration({ name, base, members }: EnumType): void {
    const { out } = this;
    out.indented('');
    out.piece(`${TYPE_NAMES[base]} enum ${cdlName(name)} {`);
    members.forEach((member, at) => {
      // ncdump prints even a uint64 as signed.
      const value = BigInt.asIntN(64, BigInt(member.value));
      out.piece(`${cdlName(member.name)} = ${value}${at < members.length - 1 ? ', ' : '} ;\n'}`);
    });
  }

  private dimension({ name, length, isUnlimited }: Dimension): void {
    this.out.indented(`\t${cdlName(name)} = ${isUnlimited ? `UNLIMITED ; // (${length} currently)` : `${length} ;`}\n`);
  }

  private variable(variable: Variable): void {
    const name = cdlName(variable.name);
    const dimensions = variable.dimensions.map((dimension) => this.dimensionName(dimension));
    this.out.indented(`\t${this.typeName(variable.type)} ${name}${inParentheses(dimensions)} ;\n`);
    // Without the space, the name and the colon would open a section.
    const owner = SECTION_WORDS.includes(name) ? `${name} ` : name;
    for (const attribute of variable.attributes) this.attribute(owner, attribute, variable);
    if (this.options.special) this.special(name, storageAttributes(variable, this.file.format));
  }

  private groupAttributes(): void {
    const { out, file, group } = this;
    const { special } = this.options;
    if (group.attributes.length === 0 && !special) return;
    out.text('\n');
    out.indented(`// ${group.parent ? 'group' : 'global'} attributes:\n`);
    for (const attribute of group.attributes) this.attribute('', attribute);
    if (!special || group.parent) return;
    const hidden = file.iosp?.hiddenAttributes?.() ?? [];
    const provenance = PROVENANCE_ATTRIBUTES.flatMap((name) => hidden.filter((attribute) => attribute.name === name));
    for (const attribute of provenance) this.attribute('', attribute);
    if (file.format) this.special('', [['_Format', `"${KIND_NAMES[file.format]}"`]]);
  }

  private attribute(owner: string, attribute: Attribute, variable?: Variable): void {
    const { out, options } = this;
    const { name, type } = attribute;
    const stated = typeof type !== 'string' || type === 'string' ? `${this.typeName(type)} ` : '';
    out.indented(`\t\t${stated}${owner}:${cdlName(name)} = `);
    const spelling = this.file.format === 'netcdf4' ? SPELLINGS.string : SPELLINGS.classicAttribute;
    printAttributeValues(out, attribute, precisionOf(options), spelling);
    out.text(' ;');
    const comment = variable && options.interpreter?.attributeComment(variable, attribute);
    if (comment?.length) printAttributeComment(out, comment);
    out.text('\n');
  }

  private special(owner: string, attributes: readonly SpecialAttribute[]): void {
    for (const [name, text] of attributes) this.out.indented(`\t\t${owner}:${name} = ${text} ;\n`);
  }

  /** A bare name where that finds the type from this group, and otherwise its path. */
  private typeName(type: DataType): string {
    if (typeof type === 'string') return TYPE_NAMES[type];
    const home = this.homes.get(type);
    for (let group: Group | undefined = this.group; group; group = group.parent) {
      if (group === home || group.findType(type.name) === type) return cdlName(type.name);
    }
    return home ? pathText(home, type.name) : cdlName(type.name);
  }

  /** A bare name unless a nearer dimension has that name too. One without a name shows its length. */
  private dimensionName(dimension: Dimension): string {
    const { name, length, group } = dimension;
    if (name === '') return `${length}`;
    return !group || this.group.findDimension(name) === dimension ? cdlName(name) : pathText(group, name);
  }
}

function inParentheses(items: readonly (string | number)[]): string {
  return items.length > 0 ? `(${items.join(', ')})` : '';
}

function pathText(group: Group, name: string): string {
  return `/${[...pathOf(group), name].map(cdlName).join('/')}`;
}
