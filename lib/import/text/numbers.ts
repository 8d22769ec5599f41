/** The character between a number's whole part and its fraction. */
export type DecimalMark = '.' | ',';

const MISSING = /^(|na|n\/a|#n\/a|#nv|<na>|[-+]?nan|nat|null|none|-{1,2}|—|–|\\n)$/i;
const PLAIN = /^-?\d+(?:\.\d+)?(?:[eE][-+]?\d+)?$/;
/** A double holds these exactly, and any whole number of as many digits, so one division rounds rightly. */
const POWERS = Array.from({ length: 16 }, (_, n) => Number(`1e${n}`));
const INTEGER = /^[-+]?\d+$/;
const WORDS = new Map([
  ...['inf', 'infinity', '+inf', '+infinity'].map((word) => [word, Number.POSITIVE_INFINITY] as const),
  ...['-inf', '-infinity'].map((word) => [word, Number.NEGATIVE_INFINITY] as const),
  ['true', 1],
  ['false', 0],
]);
/** Thousands are set apart by the other mark, by a blank of any width, or by an apostrophe. */
const FORMS = {
  '.': /^([-+]?)([1-9]\d{0,2}(?:[,\s'’]\d{3})+|\d*)(?:\.(\d*))?(?:[ed]([-+]?\d+))?$/i,
  ',': /^([-+]?)([1-9]\d{0,2}(?:[.\s'’]\d{3})+|\d*)(?:,(\d*))?(?:[ed]([-+]?\d+))?$/i,
};

/** Whether a text is one of those that programs write for a number or a time that they lack. */
export function isMissingText(text: string): boolean {
  return text.length <= 4 && !isDigit(text.charCodeAt(text.length - 1)) && MISSING.test(text);
}

/** Whether a text is only digits, which mean the same under either mark. */
export function isIntegerText(text: string): boolean {
  return INTEGER.test(text);
}

/** The number that a text spells, if it spells one with this mark. */
export function numberOf(text: string, mark: DecimalMark): number | undefined {
  const short = shortNumberOf(text, mark.charCodeAt(0));
  if (!Number.isNaN(short)) return short;
  if ((mark === '.' ? PLAIN : INTEGER).test(text)) return Number(text);
  const match = text.length < 400 ? FORMS[mark].exec(text.replace(/^[−–]/, '-')) : null;
  if (!match) return WORDS.get(text.toLowerCase());
  const [, sign, whole, fraction = '', exponent = '0'] = match;
  return whole || fraction ? Number(`${sign}0${whole.replace(/\D/g, '')}.${fraction}e${exponent}`) : undefined;
}

function isDigit(code: number): boolean {
  return code >= 0x30 && code <= 0x39;
}

/** Most cells are a few digits, with perhaps a sign and a mark. Any other gives NaN. */
function shortNumberOf(text: string, mark: number): number {
  const start = text[0] === '-' ? 1 : 0;
  if (text.length === start || text.length - start >= POWERS.length) return Number.NaN;
  let digits = 0;
  let decimals = 0;
  for (let n = start; n < text.length; n++) {
    const code = text.charCodeAt(n);
    if (isDigit(code)) digits = 10 * digits + (code - 0x30);
    else if (code === mark && decimals === 0 && n < text.length - 1) decimals = text.length - 1 - n;
    else return Number.NaN;
  }
  return (start ? -digits : digits) / POWERS[decimals];
}

/** The mark of the first text that is a number with one mark only. 1,234 and 1.234 are numbers with either. */
export function markShownBy(texts: ArrayLike<unknown>): DecimalMark | undefined {
  for (let n = 0; n < texts.length; n++) {
    const text = `${texts[n]}`;
    if (!/[.,]/.test(text)) continue;
    const [withPoint, withComma] = [numberOf(text, '.'), numberOf(text, ',')];
    if ((withPoint === undefined) !== (withComma === undefined)) return withPoint === undefined ? ',' : '.';
  }
  return undefined;
}
