// The text of a .netrc file, read as curl reads it.

/** A `machine` of the file. */
export interface NetrcEntry {
  /** As it is written: a host, which may have a port, or a URL. */
  readonly machine: string;
  login?: string;
  password?: string;
}

/** What a `.netrc` file says. */
export interface Netrc {
  readonly entries: readonly NetrcEntry[];
  /** Whether it has a `default`, whose password is never used. */
  readonly hasDefault: boolean;
  /** The first thing that is wrong with it. It quotes nothing, since any word may be part of a password. */
  readonly problem?: string;
}

const ESCAPES: Readonly<Record<string, string>> = { n: '\n', r: '\r', t: '\t' };
const FIELDS = new Map<string, 'login' | 'password'>([
  ['login', 'login'],
  ['user', 'login'],
  ['password', 'password'],
]);
/** Keywords of ftp and git, whose values say nothing to us. */
const IGNORED = ['account', 'protocol', 'port'];

/** Takes all that it can. Other programs share the file, so a mistake in it must not stop a read that needs no login. */
export function parseNetrc(text: string): Netrc {
  const words = new Words(text);
  const entries: NetrcEntry[] = [];
  let entry: NetrcEntry | undefined;
  let hasDefault = false;
  for (let word = words.keyword(); word !== undefined; word = words.keyword()) {
    const field = FIELDS.get(word);
    if (field) {
      const value = words.value();
      if (entry) entry[field] ??= value;
    } else if (word === 'machine') {
      entry = { machine: words.value() ?? '' };
      entries.push(entry);
    } else if (word === 'macdef') words.skipMacro();
    else if (IGNORED.includes(word)) words.value();
    else {
      // The word may be a mistyped "machine", whose password is not for the host before it.
      entry = undefined;
      if (word === 'default') hasDefault = true;
      else words.complain('has a word that is not known; put a password with blanks in double quotes');
    }
  }
  return { entries, hasDefault, problem: words.problem };
}

/** The first entry with a password for a URL's host. If the URL has a user's name, the entry must not have another. */
export function entryFor({ entries }: Netrc, url: URL, user = ''): NetrcEntry | undefined {
  const fits = ({ machine, login = user, password }: NetrcEntry) =>
    password !== undefined && (user === '' || login === user) && names(machine, url);
  return entries.find(fits);
}

function names(machine: string, { protocol, hostname, port }: URL): boolean {
  const host = /^[\da-f]*:[\da-f]*:[\da-f:.]*$/i.test(machine) ? `[${machine}]` : machine;
  const text = host.includes('://') ? host : `${protocol}//${host}`;
  if (!URL.canParse(text)) return false;
  const named = new URL(text);
  const isAnyPort = !host.includes('://') && !/:\d+\/?$/.test(host);
  return named.protocol === protocol && named.hostname === hostname && (isAnyPort || named.port === port);
}

class Words {
  problem: string | undefined;
  readonly #text: string;
  #at = 0;

  constructor(text: string) {
    this.#text = text;
  }

  /** A comment can start only here: a password may well begin with `#`. */
  keyword(): string | undefined {
    while (this.#take(/\s*#[^\n]*/y) !== undefined);
    return this.#take(/\s*(\S+)/y)?.toLowerCase();
  }

  value(): string | undefined {
    this.#take(/\s*/y);
    if (this.#text[this.#at] !== '"') return this.#take(/[^ \t\r\n]+/y) ?? this.complain('lacks a value');
    const quoted = this.#take(/"((?:[^"\\\n]|\\.)*)"/y);
    if (quoted !== undefined) return quoted.replace(/\\(.)/g, (_, char: string) => ESCAPES[char] ?? char);
    this.#take(/[^\n]*/y);
    return this.complain('has a quote that is not closed');
  }

  /** A macro lasts until an empty line. */
  skipMacro(): void {
    this.#take(/[^\n]*\n?/y);
    while (this.#take(/[ \t\r]*[^ \t\r\n][^\n]*\n?/y) !== undefined);
  }

  complain(what: string): undefined {
    this.problem ??= `line ${this.#text.slice(0, this.#at).trimEnd().split('\n').length} ${what}`;
  }

  /** Passes what a pattern matches here, and gives its group, or all of it. */
  #take(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.#at;
    const match = pattern.exec(this.#text);
    if (!match) return undefined;
    this.#at = pattern.lastIndex;
    return match[1] ?? match[0];
  }
}
