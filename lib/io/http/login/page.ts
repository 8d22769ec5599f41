// Web pages that come with HTTP 200 in place of data.
import type { IncomingMessage } from 'node:http';

/** The form of a login page may follow a good deal of style and script. */
const PEEK_BYTES = 2 ** 16;
const HTML_START =
  /^(\xef\xbb\xbf)?\s*(<\?xml[^>]*>\s*)?(<!--.*?-->\s*)?<(!doctype html|html|head|body|title|h1|form|meta|script|div|p)\b/is;

/** A page with a field for a password, or any other. */
export type PageKind = 'login' | 'other';

/** Whether an answer says that it is a page of HTML, from its start. */
function mayBePage({ statusCode, headers }: IncomingMessage): boolean {
  const isFromStart = statusCode === 200 || (statusCode === 206 && /^\D*0-/.test(headers['content-range'] ?? ''));
  return isFromStart && /^(text\/html|application\/xhtml)/i.test(headers['content-type'] ?? '');
}

/** What an answer really is, since some servers call every file HTML. Its body can still be read. */
export async function kindOfPage(response: IncomingMessage): Promise<PageKind | undefined> {
  if (!mayBePage(response)) return undefined;
  const text = (await peek(response)).toString('latin1');
  if (!HTML_START.test(text)) return undefined;
  return /\btype\s*=\s*["']?password\b/i.test(text) ? 'login' : 'other';
}

function peek(response: IncomingMessage): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    const look = () => {
      const isEmpty = response.complete && response.readableLength === 0;
      const head: Buffer | null = isEmpty ? Buffer.alloc(0) : response.read(PEEK_BYTES);
      if (!head) return;
      response.off('readable', look).off('error', reject);
      if (!isEmpty) response.unshift(head);
      resolve(head);
    };
    if (response.errored) return reject(response.errored);
    response.on('readable', look).on('error', reject);
    look();
  });
}
