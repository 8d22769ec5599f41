// The values of --header, --timeout and --retries.
import { readFileSync } from 'node:fs';
import { type Command, InvalidArgumentError } from 'commander';
import { inContext } from '../errors.js';
import { httpOptionsOf } from '../io/http/options.js';
import { decodeTextFile } from '../io/text.js';

type Headers = Readonly<Record<string, string>>;

const MILLISECONDS: Readonly<Record<string, number>> = { ms: 1, s: 1000, m: 60_000, min: 60_000 };

/**
 * Adds `Name: value`, or each line of `@file`, to the headers so far. A mistake is reported through the command, since
 * Commander would repeat the argument, and with it the secret.
 */
export function addHeaders(command: Command, argument: string, earlier: Headers = {}): Headers {
  const path = argument.startsWith('@') ? argument.slice(1) : undefined;
  const lines = path === undefined ? [argument] : readLines(path);
  const headers = new Map(Object.entries(earlier));
  for (const [n, line] of lines.entries()) {
    if (path !== undefined && /^\s*(#|$)/.test(line)) continue;
    const where = path === undefined ? '--header' : `line ${n + 1} of ${path}`;
    const [name, value] = parseHeader(line, (reason) => command.error(`${where}: ${reason}`));
    const before = headers.get(name);
    headers.set(name, before === undefined ? value : `${before}${name === 'cookie' ? ';' : ','} ${value}`);
  }
  return Object.fromEntries(headers);
}

function parseHeader(line: string, refuse: (reason: string) => never): [name: string, value: string] {
  const [, name, value] = /^([^:]*?)\s*:\s*(.*)$/s.exec(line.trim()) ?? refuse('write a header as "Name: value"');
  // This is what a shell leaves of a variable that is not set.
  if (value === '' || /^(bearer|basic)$/i.test(value)) refuse('the header has no value');
  try {
    httpOptionsOf({ headers: { [name]: value } });
  } catch (error) {
    refuse(inContext(error, {}).reason);
  }
  return [name.toLowerCase(), value];
}

function readLines(path: string): string[] {
  try {
    return decodeTextFile(readFileSync(path === '-' ? 0 : path)).split('\n');
  } catch (error) {
    throw inContext(error, { location: path });
  }
}

/** Seconds, or a number with a unit, as milliseconds. */
export function parseTimeout(text: string): number {
  const [, number, unit = 's'] = /^(\d+\.?\d*|\.\d+) ?(ms|s|m|min)?$/.exec(text.trim()) ?? [];
  const milliseconds = Math.ceil(Number(number) * MILLISECONDS[unit]);
  if (milliseconds > 0 && milliseconds < 2 ** 31) return milliseconds;
  throw new InvalidArgumentError('Give a number of seconds above 0, or a time such as 500ms or 2min.');
}

/** A whole number of 0 or more. */
export function parseRetries(text: string): number {
  if (/^\d{1,9}$/.test(text)) return Number(text);
  throw new InvalidArgumentError('Give a whole number of 0 or more.');
}
