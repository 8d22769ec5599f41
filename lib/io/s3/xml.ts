import { createRequire } from 'node:module';
import type { XmlElement } from '@rgrove/parse-xml';
import { pause, type Steps } from '../../steps.js';

/** The root element of a listing. */
export const LISTING = 'ListBucketResult';
const PIECE_LENGTH = 2 ** 14;

/** An element of an answer, as plain data. */
export interface Tag {
  readonly name: string;
  readonly text: string;
  readonly children: readonly Tag[];
}

const library = () => createRequire(import.meta.url)('@rgrove/parse-xml') as typeof import('@rgrove/parse-xml');

/** The root of an answer, unless that is not XML. */
export function parseAnswer(body: Uint8Array): Tag | undefined {
  return parsed(new TextDecoder().decode(body));
}

/** The same for a listing, which would hold the event loop too long. It is cut between objects, and parsed in pieces. */
export function* parseListing(body: Uint8Array): Steps<Tag | undefined> {
  const text = new TextDecoder().decode(body);
  const children: Tag[] = [];
  for (let start = 0; start < text.length; ) {
    const cut = text.indexOf('<Contents>', start + PIECE_LENGTH);
    const end = cut < 0 ? text.length : cut;
    const piece = parsed(
      `${start > 0 ? `<${LISTING}>` : ''}${text.slice(start, end)}${cut < 0 ? '' : `</${LISTING}>`}`,
    );
    if (piece?.name !== LISTING) return parsed(text);
    for (const child of piece.children) children.push(child);
    start = end;
    yield* pause();
  }
  return text === '' ? undefined : { name: LISTING, text: '', children };
}

/** A server that works for long sends blanks before its answer. */
function parsed(text: string): Tag | undefined {
  const { parseXml } = library();
  try {
    const { root } = parseXml(text.trimStart());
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
