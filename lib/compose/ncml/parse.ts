import { createRequire } from 'node:module';
import type { XmlDocument, XmlElement, XmlError } from '@rgrove/parse-xml';
import { placeAmong } from '../../array/indexing/number-lists.js';
import { describeValue, NetcdfError } from '../../errors.js';
import type { ByteSource } from '../../io/byte-source.js';
import { parseStep } from '../../io/parse-step.js';
import { decodeTextFile } from '../../io/text.js';
import { suggestNames } from '../../model/names.js';
import { pause, type Steps } from '../../steps.js';
import { type DocumentText, Element } from './element.js';
import { RULES } from './schema.js';

const MAX_BYTES = 64 * 2 ** 20;
const MAX_DEPTH = 100;
/** How far into a file its root element is looked for. */
const SNIFFED_BYTES = 2 ** 16;

const NAMESPACES = /^(https?:\/\/www\.unidata\.ucar\.edu\/namespaces\/netcdf\/ncml-2\.2)?$/;
/** Attributes that speak to XML tools and change nothing in the dataset. */
const XML_ATTRIBUTE = /^(xmlns(:.*)?|xml:(lang|space)|\w+:(noNamespaceS|s)chemaLocation)$/;

const library = () => createRequire(import.meta.url)('@rgrove/parse-xml') as typeof import('@rgrove/parse-xml');

/** Whether the first element of a file is `<netcdf>`. */
export function isNcml(source: ByteSource): boolean {
  if (source.size < 8) return false;
  const head = decodeTextFile(source.bytes(0, Math.min(source.size, SNIFFED_BYTES)));
  const markup = head.replace(/<!--.*?(-->|$)/gs, '').trimStart();
  const doctype = /^(<\?[^>]*>\s*)*<!DOCTYPE\s+([\w.-]+:)?netcdf\b/;
  return doctype.test(markup) || /^(<\?[^>]*>\s*)*<([\w.-]+:)?netcdf[\s/>]/.test(markup);
}

/** The root of a document, with every element and attribute checked against what is supported. */
export function* parseNcml(source: ByteSource): Steps<Element> {
  const { location, size } = source;
  if (size > MAX_BYTES) throw new NetcdfError('TOO_LARGE', `an NcML document may have ${MAX_BYTES} bytes, not ${size}`);
  const whole = yield* parseStep(source, () => decodeTextFile(source.bytes(0, size)));
  // XML allows nothing before its declaration, but pasted text often has a blank line there.
  const text = whole.trimStart();
  const document = { location, lineAt: lineFinder(whole, whole.length - text.length) };
  const root = parseXml(text, document).root as XmlElement;
  const element = yield* convert(root, document, new Map([['', '']]), 0);
  if (element.tag !== 'netcdf') throw element.error('SYNTAX', 'the root of an NcML document is <netcdf>');
  return element;
}

function lineFinder(text: string, skipped: number): DocumentText['lineAt'] {
  let starts: number[] | undefined;
  return (offset) => {
    starts ??= [0, ...Array.from(text.matchAll(/\n/g), ({ index }) => index + 1)];
    return placeAmong(starts, offset + skipped, true);
  };
}

/** The parser reads no DTD and knows only XML's five entities, so nothing is ever fetched or expanded. */
function parseXml(text: string, { lineAt }: DocumentText): XmlDocument {
  const prolog = text.slice(0, SNIFFED_BYTES).replace(/<!--.*?(-->|$)/gs, '');
  if (/^(<\?[^>]*>|\s)*<!DOCTYPE[^>]*\[/.test(prolog)) {
    throw new NetcdfError('UNSUPPORTED', 'its <!DOCTYPE> declares entities or defaults, which are never expanded');
  }
  try {
    return library().parseXml(text, { includeOffsets: true });
  } catch (error) {
    if (error instanceof RangeError) throw tooDeep();
    if (!(error instanceof library().XmlError)) throw error;
    const reason = error.message.replace(/ \(line \d+, column \d+\)\n.*/s, '').slice(0, 200);
    throw new NetcdfError('SYNTAX', `line ${lineAt((error as XmlError).pos)}: this is not well-formed XML: ${reason}`);
  }
}

function tooDeep(): NetcdfError {
  return new NetcdfError('TOO_LARGE', `its elements are nested more than ${MAX_DEPTH} deep`);
}

function* convert(
  xml: XmlElement,
  document: DocumentText,
  outer: ReadonlyMap<string, string>,
  depth: number,
): Steps<Element> {
  if (depth >= MAX_DEPTH) throw tooDeep();
  yield* pause();
  const pairs = Object.entries(xml.attributes);
  const declared = pairs.filter(([name]) => /^xmlns(:|$)/.test(name));
  const namespaces =
    declared.length === 0
      ? outer
      : new Map([...outer, ...declared.map(([name, uri]) => [name.slice(6), uri] as const)]);
  const colon = xml.name.indexOf(':');
  const namespace = namespaces.get(xml.name.slice(0, Math.max(0, colon)));
  const attributes = new Map(pairs.filter(([name]) => !XML_ATTRIBUTE.test(name)));
  const element = new Element(xml.name.slice(colon + 1), attributes, document, xml.start);
  if (namespace === undefined || !NAMESPACES.test(namespace.trim())) {
    throw element.error('UNSUPPORTED', `its namespace, ${describeValue(namespace)}, is not that of NcML 2.2`);
  }
  const rule = RULES.get(element.tag);
  if (!rule) throw element.error('UNSUPPORTED', 'this element is not supported');
  for (const name of attributes.keys()) {
    if (rule.attributes.includes(name)) continue;
    const hint = suggestNames(name, rule.attributes);
    throw element.error('UNSUPPORTED', `the attribute ${describeValue(name)} is not supported; ${hint}`);
  }
  for (const node of xml.children) {
    if ('attributes' in node) {
      const child = yield* convert(node, document, namespaces, depth + 1);
      if (!rule.children?.includes(child.tag)) throw child.error('SYNTAX', `it cannot stand inside <${element.tag}>`);
      element.children.push(child);
    } else if ('text' in node) element.text += node.text;
  }
  if (!rule.hasText && element.text.trim() !== '') {
    throw element.error('SYNTAX', `it cannot hold the text ${describeValue(element.text.trim())}`);
  }
  return element;
}
