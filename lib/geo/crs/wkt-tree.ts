import { describeValue, NetcdfError } from '../../errors.js';

const TOKENS = /"((?:[^"]|"")*)"|([^\s"[\](),]+)(\s*[[(])?|([\])])|"/g;
const DEEPEST = 32;

/** A node of well-known text, such as `UNIT["metre",1]`. */
export class WktNode {
  /** Its texts, words and numbers, in order. */
  readonly values: string[] = [];
  readonly children: WktNode[] = [];

  constructor(readonly keyword: string) {}

  get name(): string {
    return this.values[0] ?? '';
  }

  /** The number at a place among the values; the first follows the name. */
  number(place = 1): number {
    const value = Number(this.values[place]);
    if (Number.isFinite(value)) return value;
    throw new NetcdfError('CORRUPT', `the WKT's ${this.keyword} ${describeValue(this.name)} lacks a number`);
  }

  all(keyword: RegExp): WktNode[] {
    return this.children.filter((child) => keyword.test(child.keyword));
  }

  child(keyword: RegExp): WktNode | undefined {
    return this.all(keyword)[0];
  }

  /** The first node with a keyword, this one included, at any depth. */
  find(keyword: RegExp): WktNode | undefined {
    if (keyword.test(this.keyword)) return this;
    return this.children.map((child) => child.find(keyword)).find(Boolean);
  }
}

/** Parses WKT of either version. */
export function parseWkt(text: string): WktNode {
  const open = [new WktNode('')];
  for (const [, quoted, word, opens, closes] of text.matchAll(TOKENS)) {
    const node = open[open.length - 1];
    if (closes && open.length === 2) return node;
    if (open.length > DEEPEST || (open.length === 1 && !opens) || (quoted ?? word ?? closes) === undefined) break;
    if (closes) open.pop();
    else if (!opens) node.values.push(quoted ?? word);
    else {
      const child = new WktNode(word.toUpperCase());
      node.children.push(child);
      open.push(child);
    }
  }
  throw new NetcdfError('UNSUPPORTED', `${describeValue(text)} is not complete WKT`);
}
