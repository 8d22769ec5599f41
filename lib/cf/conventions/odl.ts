/** A `GROUP` or an `OBJECT` of the Object Description Language, in which HDF-EOS describes its structures. */
export interface OdlNode {
  readonly name: string;
  /** Each value as a list, without brackets or quotes. */
  readonly values: Map<string, string[]>;
  readonly children: OdlNode[];
}

const STATEMENT = /^[ \t]*(\w+)[ \t]*=[ \t]*(\([^()]*\)|.*)/gm;

/** Parses the statements of a text, and passes over anything else. */
export function parseOdl(text: string): OdlNode {
  const open: OdlNode[] = [{ name: '', values: new Map(), children: [] }];
  for (const [, key, value] of text.matchAll(STATEMENT)) {
    const node = open[open.length - 1];
    if (key === 'GROUP' || key === 'OBJECT') {
      open.push({ name: value.trim(), values: new Map(), children: [] });
      node.children.push(open[open.length - 1]);
    } else if (key !== 'END_GROUP' && key !== 'END_OBJECT') {
      const items = Array.from(value.matchAll(/"([^"]*)"|[^\s,()"]+/g), ([item, quoted]) => quoted ?? item);
      node.values.set(key, items);
    } else if (open.length > 1) open.pop();
  }
  return open[0];
}

/** The nodes inside the child of a name. */
export function childrenOf(node: OdlNode, name: string): OdlNode[] {
  return node.children.find((child) => child.name === name)?.children ?? [];
}
