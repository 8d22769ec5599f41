import { describeValue, type ErrorCode, inContext, NetcdfError } from '../../errors.js';

/** The text that elements were parsed from. */
export interface DocumentText {
  readonly location: string;
  lineAt(offset: number): number;
}

/** An element of an NcML document, which knows its place for messages. */
export class Element {
  readonly children: Element[] = [];
  text = '';

  constructor(
    readonly tag: string,
    private readonly attributes: ReadonlyMap<string, string>,
    private readonly document: DocumentText,
    private readonly offset: number,
  ) {}

  /** An attribute, exactly as it is written. */
  get(name: string): string | undefined {
    return this.attributes.get(name);
  }

  /** An attribute without the blanks around it; `undefined` also if nothing else is there. */
  token(name: string): string | undefined {
    return this.get(name)?.trim() || undefined;
  }

  required(name: string): string {
    const value = this.token(name);
    if (value === undefined) throw this.error('SYNTAX', `it needs the attribute ${name}`);
    return value;
  }

  flag(name: string): boolean | undefined {
    const value = this.token(name)?.toLowerCase();
    if (value === undefined) return undefined;
    if (!/^(true|false|0|1)$/.test(value)) throw this.invalid(name, 'true or false');
    return value === 'true' || value === '1';
  }

  count(name: string): number | undefined {
    const value = this.token(name);
    if (value === undefined) return undefined;
    if (!/^\+?\d{1,15}$/.test(value)) throw this.invalid(name, 'a whole number of 0 or more');
    return Number(value);
  }

  all(...tags: string[]): Element[] {
    return this.children.filter((child) => tags.includes(child.tag));
  }

  /** The child with one of the tags, of which there may be only one. */
  one(...tags: string[]): Element | undefined {
    const [first, second] = this.all(...tags);
    if (second) throw second.error('SYNTAX', `<${this.tag}> already has <${first.tag}>`);
    return first;
  }

  /** A copy that has only some kinds of children. */
  keeping(tags: readonly string[]): Element {
    const copy = new Element(this.tag, this.attributes, this.document, this.offset);
    for (const child of this.all(...tags)) copy.children.push(child);
    return copy;
  }

  get line(): number {
    return this.document.lineAt(this.offset);
  }

  /** A message that starts with this element's line and name. */
  say(reason: string): string {
    const name = this.get('name');
    const named = name === undefined ? '' : ` name=${describeValue(name)}`;
    return `line ${this.line}, <${this.tag.slice(0, 60)}${named}>: ${reason}`;
  }

  error(code: ErrorCode, reason: string): NetcdfError {
    return new NetcdfError(code, this.say(reason), { location: this.document.location });
  }

  invalid(name: string, wanted: string): NetcdfError {
    return this.error('SYNTAX', `${name} must be ${wanted}, got ${describeValue(this.get(name))}`);
  }

  /** Runs work on this element's behalf: an error that has no place yet gets this one. */
  blame<T>(work: () => T): T {
    try {
      return work();
    } catch (caught) {
      const error = inContext(caught, {});
      throw error.location === undefined ? this.error(error.code, error.reason) : error;
    }
  }
}
