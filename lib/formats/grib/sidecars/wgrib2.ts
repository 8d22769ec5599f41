// The inventories that wgrib2 writes, and that NOAA publishes as ".idx".
import { pause, type Steps } from '../../../steps.js';
import { Draft } from '../products/draft.js';
import { isSameProduct } from '../products/identity.js';
import type { Product } from '../products/product.js';
import { secondsOf } from '../products/times.js';
import { boundedMemo } from '../tables/bounded-memo.js';
import { ABBREVIATIONS } from '../tables/generated/abbreviations.js';
import { isDecidedBy } from '../tables/parameters.js';
import { rowsOf } from '../tables/rows.js';
import { dateFieldsOf, type Listing } from './listing.js';
import { readDetail, readTime, surfacesOf } from './wgrib2-words.js';

/** As in `12.2:4500:d=2024010100:TMP:2 m above ground:6 hour fcst:`, the second field of the twelfth message. */
const LINE = /^(\d+)(?:\.(\d+))?:(\d+):[dD]=(\d{10,14}):([^:]+):(.*)$/;
/** The two ways in which a parameter without an abbreviation is listed. */
const BY_NUMBERS = /^var(?: discipline=(\d+) .*parmcat=(\d+) parm=(\d+)|(\d+)_(\d+)_(\d+))$/;

/** The fields that an inventory lists; `undefined` if the text is none, or leaves messages out. */
export function* listingsOfWgrib2(lines: readonly string[]): Steps<Listing[] | undefined> {
  const listings: Listing[] = [];
  let messages = 0;
  for (const line of lines) {
    const [, number, part = '1', position, date, name, rest] = LINE.exec(line) ?? [];
    const ordinal = Number(part) - 1;
    if (ordinal === 0) messages++;
    if (Number(number) !== messages) return undefined;
    const describe: Listing['describe'] = (first, relative) => {
      const candidates = relative ? [relative.parameter.numbers] : numbersOf(name);
      const products = candidates.map((numbers) => productOf(numbers, date, rest.split(':'), first));
      return products.every((each) => each && products[0] && isSameProduct(each, products[0]))
        ? products[0]
        : undefined;
    };
    // One abbreviation may stand for WMO's number in a file's instants, and for NCEP's own in its averages.
    listings.push({
      position: Number(position),
      ordinal,
      family: `${name} ${/\d-\d+ \w+ \w+ fcst/.test(rest)}`,
      describe,
    });
    if (listings.length % 256 === 0) yield* pause();
  }
  return listings;
}

const numbersOf = boundedMemo((name: string): string[] => {
  const numbers = BY_NUMBERS.exec(name)?.slice(1).filter(Boolean).join('.');
  return numbers ? [numbers] : rowsOf(ABBREVIATIONS, name).map(([each]) => each);
});

function productOf(numbers: string, date: string, words: readonly string[], first: Product): Product | undefined {
  const [level, time = '', ...details] = words;
  const [hour, surfaces] = [secondsOf(dateFieldsOf(date)), surfacesOf(level)];
  if (first.edition !== 2 || hour === undefined || !surfaces) return undefined;
  // The usual inventory leaves the minutes out.
  const isSameHour = date.length === 10 && first.referenceTime >= hour && first.referenceTime < hour + 3600;
  const draft = new Draft(2, first.centre, isSameHour ? first.referenceTime : hour);
  draft.setSurfaces(...surfaces);
  if (!readTime(time, draft) || !details.every((detail) => readDetail(detail, draft))) return undefined;
  return isDecidedBy(numbers, first.centre, draft.keys, unlistedKeysOf(draft)) ? draft.finish(numbers) : undefined;
}

/** What a concept may ask for, and the inventory does not say. A field of a chemical or a satellite has more words. */
function unlistedKeysOf({ event, timing }: Draft): RegExp {
  const always = 'localTablesVersion|typeOfGeneratingProcess|Grid|grid|scaledValueOf.*Surface';
  return new RegExp(
    [always, event && 'robability|Limit|productDefinition', timing.statistic && 'TimeRange'].filter(Boolean).join('|'),
  );
}
