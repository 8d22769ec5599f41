const ENTITIES: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

/** Text with U+FFFD for each character that XML cannot hold in any form. */
export function representable(text: string): string {
  return text.replace(/[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu, '\ufffd');
}

/** Tabs and line ends are escaped too, since a parser would turn them into blanks. */
export function escapeXml(text: string): string {
  return representable(text).replace(
    /[&<>"\t\n\r\x7f-\x9f\u2028]/g,
    (char) => ENTITIES[char] ?? `&#${char.charCodeAt(0)};`,
  );
}
