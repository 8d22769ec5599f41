// The files ~/.aws/config and ~/.aws/credentials. No message quotes a line of them, since it may hold a secret.
import { readFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join, resolve } from 'node:path';
import { describeValue, inContext, NetcdfError } from '../../errors.js';
import { stampSync } from '../local/stamp.js';
import { decodeTextFile } from '../text.js';

/** The settings under one heading. Their names are in lower case, and a nested one is named `s3.endpoint_url`. */
export interface Section {
  readonly settings: Map<string, string>;
  /** The number of the first line that is no setting. */
  badLine?: number;
}

/** The profile that is in use. */
export interface Profile {
  readonly name: string;
  /** Of the credentials file. */
  readonly secrets: ReadonlyMap<string, string>;
  /** Of the config file, with those of the `[services]` section that it names. */
  readonly config: ReadonlyMap<string, string>;
}

/** A join opens thousands of objects, and each looks at the settings. */
const parsedFiles = new Map<string, { stamp: string; sections: Map<string, Section> }>();

/** The profile that `AWS_PROFILE` names, which must exist, or else the default one, which need not. */
export function currentProfile(): Profile {
  const { env } = process;
  const name = (env.AWS_PROFILE || env.AWS_DEFAULT_PROFILE)?.trim() || 'default';
  const secretsPath = pathOf(env.AWS_SHARED_CREDENTIALS_FILE, 'credentials');
  const configPath = pathOf(env.AWS_CONFIG_FILE, 'config');
  const secrets = settingsIn(secretsPath, name);
  const config = settingsIn(configPath, `profile ${name}`) ?? (name === 'default' && settingsIn(configPath, name));
  if (!secrets && !config && name !== 'default') {
    const places = `neither [${name}] in ${secretsPath} nor [profile ${name}] in ${configPath}`;
    throw new NetcdfError('INVALID_ARGUMENT', `AWS_PROFILE is ${describeValue(name)}, and there is ${places}`);
  }
  const servicesName = config ? config.get('services') : undefined;
  const services = servicesName ? settingsIn(configPath, `services ${servicesName}`) : [];
  if (!services) throw new NetcdfError('INVALID_ARGUMENT', `${configPath} has no section [services ${servicesName}]`);
  return { name, secrets: secrets ?? new Map(), config: new Map([...(config || []), ...services]) };
}

/** The sections of such a file, by their headings. Lines before the first heading are in a section without a name. */
export function parseSections(text: string): Map<string, Section> {
  let section: Section = { settings: new Map() };
  const sections = new Map([['', section]]);
  let parent: { name: string; indent: number } | undefined;
  for (const [index, written] of text.split('\n').entries()) {
    const line = written.replace(/(^|\s)[#;].*/s, '').trim();
    if (line === '') continue;
    const heading = /^\[([^\]]*)\](?:[#;].*)?$/s.exec(line)?.[1];
    const [, name, value] = /^([\w.-]+)\s*[=:](.*)$/s.exec(line) ?? [];
    const indent = written.length - written.trimStart().length;
    if (heading !== undefined) {
      const title = heading.trim().split(/\s+/).join(' ').replaceAll('"', '').replaceAll("'", '');
      section = sections.get(title) ?? { settings: new Map() };
      sections.set(title, section);
      parent = undefined;
    } else if (name === undefined || section === sections.get('')) section.badLine ??= index + 1;
    else if (parent && indent > parent.indent)
      section.settings.set(`${parent.name}.${name.toLowerCase()}`, bare(value));
    else {
      section.settings.set(name.toLowerCase(), bare(value));
      parent = bare(value) === '' ? { name: name.toLowerCase(), indent } : undefined;
    }
  }
  return sections;
}

/** No value of ours has quotes of its own, and people add them. */
function bare(value: string): string {
  return value.trim().replace(/^(["'])(.*)\1$/s, '$2');
}

/** The absolute path for one in a setting, which may start with `~/`. */
export function resolvePath(path: string): string {
  return resolve(path.replace(/^~(?=\/)/, homedir));
}

function pathOf(moved: string | undefined, name: string): string {
  return moved ? resolvePath(moved) : join(homedir(), '.aws', name);
}

/** A mistake in another profile does no harm. */
function settingsIn(path: string, heading: string): ReadonlyMap<string, string> | undefined {
  const sections = sectionsOf(path);
  const section = sections.get(heading);
  const badLine = section ? section.badLine : sections.get('')?.badLine;
  if (badLine === undefined) return section?.settings;
  throw new NetcdfError('SYNTAX', `line ${badLine} of ${path} is neither a [heading] nor "name = value" under one`);
}

function sectionsOf(path: string): Map<string, Section> {
  const stamp = stampSync(path);
  const known = parsedFiles.get(path);
  if (known?.stamp === stamp) return known.sections;
  const sections = parseSections(textOf(path));
  parsedFiles.set(path, { stamp, sections });
  return sections;
}

function textOf(path: string): string {
  try {
    return decodeTextFile(readFileSync(path));
  } catch (error) {
    if (['ENOENT', 'ENOTDIR'].includes((error as NodeJS.ErrnoException).code ?? '')) return '';
    throw new NetcdfError('IO', `${path} cannot be read: ${inContext(error, {}).reason}`, { cause: error });
  }
}
