// Reads the JSON of a kerchunk reference set: version 0, version 1, or a list of sets.
import { NetcdfError } from '../../errors.js';
import type { ByteSource } from '../../io/byte-source.js';
import { JsonReader, parsePart } from '../../io/json-reader.js';
import { isUrl } from '../../io/location.js';
import { pause, type Steps } from '../../steps.js';
import { generate } from './generated.js';
import { asList, asText } from './json-checks.js';
import { locationOfTarget, parseReference, type Reference, type TargetRange } from './reference.js';
import { ReferenceSet } from './reference-set.js';
import { parseTemplate, type Template } from './template.js';

/** The key beside `refs` under which this package keeps what kerchunk's format cannot say. */
export const EXTENSION = 'netcdf-native';

/** All that a file of references holds. */
export interface ParsedSets {
  /** The sets of a list are the groups `set_0`, `set_1` and so on. */
  readonly set: ReferenceSet;
  /** The JSON of each key of `EXTENSION`. */
  readonly extension: ReadonlyMap<string, string>;
}

/** Reads a whole file of references. */
export function* parseSets(source: ByteSource): Steps<ParsedSets> {
  const json = new JsonReader(source);
  const set = new ReferenceSet();
  let extension: ParsedSets['extension'] = new Map();
  if ((yield* json.peek()) === '[') {
    let count = 0;
    set.add('.zgroup', '{"zarr_format":2}');
    yield* json.items(() => new SetParser(json, set, `set_${count++}/`).parse());
  } else {
    const parser = new SetParser(json, set, '');
    yield* parser.parse();
    extension = parser.extension;
  }
  yield* json.end();
  return { set, extension };
}

type Mutable<T> = { -readonly [Key in keyof T]: T[Key] };

class SetParser {
  readonly extension = new Map<string, string>();
  readonly #json: JsonReader;
  readonly #set: ReferenceSet;
  readonly #prefix: string;
  readonly #templates = new Map<string, string | Template>();
  /** Their targets are worked out last, since the templates may follow them in the file. */
  readonly #ranges: Mutable<TargetRange>[] = [];
  /** Keys beside `refs`, which are references only in version 0. */
  readonly #outer: (readonly [key: string, text: string])[] = [];
  #gen: readonly unknown[] = [];
  #hasVersion = false;

  constructor(json: JsonReader, set: ReferenceSet, prefix: string) {
    this.#json = json;
    this.#set = set;
    this.#prefix = prefix;
  }

  *parse(): Steps {
    yield* this.#json.members((key) => this.#readMember(key));
    for (const [n, [key, text]] of this.#hasVersion ? [] : this.#outer.entries()) {
      this.#add(key, parseReference(key, text));
      if (n % 256 === 0) yield* pause();
    }
    yield* this.#resolveTargets();
    for (const item of this.#gen) {
      yield* generate(item, this.#templates, {
        reserve: (count) => this.#set.reserve(count),
        add: (key, range) => this.#set.add(this.#prefix + key, { ...range, target: this.#locationOf(range.target) }),
      });
    }
  }

  *#readMember(key: string): Steps {
    const json = this.#json;
    const take = (yield* json.peek()) === '{' ? this.#takerOf(key) : undefined;
    if (take) return yield* json.entries(take);
    const text = yield* json.value();
    if (key === 'version') this.#takeVersion(text);
    else if (key === 'gen') this.#gen = asList(parsePart(text, '"gen"'), '"gen"');
    else this.#set.reserve(this.#outer.push([key, text]));
  }

  #takerOf(key: string): ((name: string, text: string) => void) | undefined {
    if (key === EXTENSION) return (name, text) => this.extension.set(name, text);
    if (key === 'templates') return (name, text) => this.#addTemplate(name, text);
    if (key !== 'refs') return undefined;
    this.#hasVersion = true;
    return (name, text) => this.#add(name, parseReference(name, text));
  }

  #takeVersion(text: string): void {
    this.#hasVersion = Number(text) === 1;
    if (this.#hasVersion) return;
    throw new NetcdfError('UNSUPPORTED', `a reference set of version ${text.slice(0, 20)} cannot be read`);
  }

  #addTemplate(name: string, json: string): void {
    const what = `the template "${name}"`;
    const text = asText(parsePart(json, what), what);
    this.#templates.set(name, text.includes('{{') ? parseTemplate(text) : text);
  }

  #add(key: string, reference: Reference): void {
    this.#set.add(this.#prefix + key, reference);
    if (typeof reference !== 'string') this.#ranges.push(reference);
  }

  /** Each target is worked out once, and its references then share one string. */
  *#resolveTargets(): Steps {
    const locations = new Map<string, string>();
    for (const [n, range] of this.#ranges.entries()) {
      const { target } = range;
      range.target = locations.get(target) ?? this.#locationOf(this.#expand(target));
      locations.set(target, range.target);
      if (n % 256 === 0) yield* pause();
    }
  }

  #locationOf(target: string): string {
    const location = locationOfTarget(target);
    this.#set.hasUrls ||= isUrl(location);
    return location;
  }

  /** Without templates, braces are part of a name. */
  #expand(target: string): string {
    return this.#templates.size > 0 && target.includes('{{') ? parseTemplate(target)(this.#templates) : target;
  }
}
