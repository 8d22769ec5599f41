import { pathToFileURL } from 'node:url';
import type { ChunkReference } from '../../chunks/references.js';
import { NetcdfError } from '../../errors.js';
import { parsePart } from '../../io/json-reader.js';
import { asCount, asText, malformed } from './json-checks.js';

/** All of an object, or a range of it. */
export interface TargetRange {
  readonly target: string;
  readonly position?: number;
  readonly length?: number;
}

/** What a key of a reference set holds: its data as text or as `base64:…`, or where that lies. */
export type Reference = string | TargetRange;

/** Reads the JSON of one key. An object is a document, and stays text: it may have NaN, or integers of 64 bits. */
export function parseReference(key: string, text: string): Reference {
  if (text.startsWith('{')) return text;
  const what = `the reference of "${key}"`;
  const value = parsePart(text, what);
  if (typeof value === 'string') return value;
  if (!Array.isArray(value) || (value.length !== 1 && value.length !== 3)) {
    throw malformed(what, 'a string, [url] or [url, offset, length]', value);
  }
  const target = asText(value[0], `the URL in ${what}`);
  if (value.length === 1) return { target };
  return { target, position: asCount(value[1], `the offset in ${what}`), length: asCount(value[2], `its length`) };
}

/** The bytes of inline data. */
export function inlineBytes(data: string): Uint8Array {
  if (!data.startsWith('base64:')) return Buffer.from(data);
  const digits = data.slice('base64:'.length);
  if (/[^A-Za-z0-9+/=\s]/.test(digits)) throw new NetcdfError('CORRUPT', 'its inline data is not valid base64');
  return Buffer.from(digits, 'base64');
}

/** A reference as the chunk pipeline takes it. The set says that the chunk was written, so its target must exist. */
export function chunkReferenceOf(reference: Reference | undefined): ChunkReference | undefined {
  if (reference === undefined) return undefined;
  if (typeof reference === 'string') return { bytes: inlineBytes(reference) };
  return { key: reference.target, position: reference.position, length: reference.length, required: true };
}

/** A target as this package spells it, where fsspec has other spellings. */
export function locationOfTarget(target: string): string {
  const path = /^file:\/\/(?:localhost(?=\/))?(.*)$/s.exec(target)?.[1];
  if (path === undefined) return target.replace(/^gcs:\/\//, 'gs://').replace(/^s3a:\/\//, 's3://');
  if (!path.startsWith('/')) return path;
  // It stays a URL, by which the policy knows that a set on a server names a local file.
  return /%[\da-f]{2}/i.test(path) ? target : pathToFileURL(path).href;
}
