import { ByteCursor, unsignedAt } from '../../../io/byte-cursor.js';
import { ECMWF } from '../tables/codes.js';
import { Draft } from './draft.js';
import { addMarsTraits } from './local-sections.js';
import { bytesLabel } from './numbers.js';
import type { Product, Warn } from './product.js';
import { PARTS } from './template-parts.js';
import { readDate } from './template-times.js';
import { partsOf } from './templates.js';
import { referenceTimeOf } from './times.js';

/** The sections that describe a field of edition 2. */
export interface Edition2Sections {
  readonly discipline: number;
  readonly identification: Uint8Array;
  /** The start of the local section is enough. */
  readonly local?: Uint8Array;
  readonly grid: Uint8Array;
  readonly product: Uint8Array;
}

const UNSTRUCTURED_GRID = 101;
const HYBRID_LEVELS = new Set([105, 119]);

/** What a field of edition 2 is. */
export function productOfEdition2(sections: Edition2Sections, warn: Warn): Product {
  const draft = draftOf(sections, warn);
  const cursor = new ByteCursor(sections.product);
  cursor.skip(5);
  const coefficientBytes = 4 * cursor.uint16();
  const template = cursor.uint16();
  draft.keys.productDefinitionTemplateNumber = template;
  const numbers = `${sections.discipline}.${cursor.uint8()}.${cursor.uint8()}`;
  // Some writers count coefficients that they do not store.
  const body = cursor.part(cursor.remaining - (coefficientBytes < cursor.remaining ? coefficientBytes : 0));
  const parts = partsOf(template, draft.centre);
  if (!parts) keepApart(body.take(body.remaining), template, draft, warn);
  for (const part of parts ?? []) PARTS[part](body, draft, warn);
  if (cursor.remaining > 0 && HYBRID_LEVELS.has(draft.keys.typeOfFirstFixedSurface)) {
    draft.verticalCoefficients = coefficientsIn(cursor.take(cursor.remaining));
  }
  return draft.finish(numbers);
}

function draftOf({ identification, local, grid }: Edition2Sections, warn: Warn): Draft {
  const cursor = new ByteCursor(identification);
  cursor.skip(5);
  const [centre, subCentre] = [cursor.uint16(), cursor.uint16()];
  cursor.skip(1);
  const localTablesVersion = cursor.part(2).uint8();
  const draft = new Draft(2, centre, referenceTimeOf(readDate(cursor), warn));
  const { keys, traits } = draft;
  if (centre === ECMWF && local && local.length >= 17) {
    addMarsTraits(draft, unsignedAt(local, 9, 2, true), unsignedAt(local, 11, 2, true), local.subarray(13, 17));
  }
  traits.subCentre = `subcentre${subCentre}`;
  traits.status = `status${cursor.uint8()}`;
  keys.localTablesVersion = localTablesVersion;
  keys.gridDefinitionTemplateNumber = unsignedAt(grid, 12, 2, true);
  if (keys.gridDefinitionTemplateNumber === UNSTRUCTURED_GRID) keys.numberOfGridInReference = grid[18];
  return draft;
}

/** Nothing is known of such a field but its parameter, so only fields whose every byte is alike share a variable. */
function keepApart(body: Uint8Array, template: number, draft: Draft, warn: Warn): void {
  warn(`the product template 4.${template} is not known, so its fields have no level, and only their reference time`);
  draft.qualifiers.push({
    label: `template${template}_${bytesLabel(body)}`,
    attributes: { GRIB_productDefinition: Buffer.from(body).toString('hex') },
  });
}

function coefficientsIn(bytes: Uint8Array): () => Float64Array {
  return () => {
    const cursor = new ByteCursor(bytes);
    return Float64Array.from({ length: bytes.length >> 2 }, () => cursor.float32());
  };
}
