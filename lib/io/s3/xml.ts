import { createRequire } from 'node:module';
import type { XmlElement } from '@rgrove/parse-xml';

/** An element of an answer, as plain data. */
export interface Tag {
  readonly name: string;
  readonly text: string;
  readonly children: readonly Tag[];
}

const library = () => createRequire(import.meta.url)('@rgrove/parse-xml') as typeof import('@rgrove/parse-xml');

/** The root of an answer, unless that is not XML. A server that works for long sends blanks before it. */
export function parseAnswer(body: Uint8Array): Tag | undefined {
  const { parseXml } = library();
  try {
    const { root } = parseXml(new TextDecoder().decode(body).trimStart());
    return root ? tagOf(root) : undefined;
  } catch {
    return undefined;
  }
}

/** The children of an element that have a name. */
export function childrenNamed(parent: Tag | undefined, name: string): Tag[] {
  return parent?.children.filter((child) => child.name === name) ?? [];
}

/** The text of the first child that has a name. */
export function textIn(parent: Tag | undefined, name: string): string | undefined {
  return parent?.children.find((child) => child.name === name)?.text;
}

function tagOf(element: XmlElement): Tag {
  const children = element.children
    .filter((child) => child.type === 'element')
    .map((each) => tagOf(each as XmlElement));
  return { name: element.name, text: children.length > 0 ? '' : element.text, children };
}
