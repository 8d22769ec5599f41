import { mutateBlindly } from './mutate-bytes.js';

const NUMBERS = `0 1 2 -1 -0 0.5 7 127 128 255 256 32768 65536 1000000 100000000 2147483647 2147483648 4294967295
  4294967296 9007199254740993 9223372036854775808 18446744073709551616 1e9 1e18 1e308 1e999 1e-999 -1e300 NaN Infinity
  0x 0x7fffffff 010 1e 1.`.split(/\s+/);
const WORDS = ['__proto__', 'constructor', 'toString', 'length', 'é', 'e\u0301', '😀', '\ufeff', '\0', '\\', '%', '..'];

const tokensOf = (text) => text.match(/[\p{L}_][\p{L}\w]*|\d+(?:\.\d*)?|\s+|./gsu) ?? [];
const kindOf = (token) => (/^\d/.test(token) ? 'number' : /^[\p{L}_]/u.test(token) ? 'word' : 'mark');

/**
 * A mutator for a language. Most changes put a token in the place of one of its own kind, or move whole lines, so that
 * the text often still parses and the stages behind the parser are reached.
 */
export function textMutator(samples: readonly string[], vocabulary: readonly string[] = []) {
  const known = [...new Set([...samples.flatMap(tokensOf), ...vocabulary, ...WORDS])];
  const lines = samples.flatMap((sample) => sample.split('\n'));

  function replace(tokens, kind, replacement, random) {
    const at = random.pick([...tokens.keys()].filter((place) => kindOf(tokens[place]) === kind));
    return at === undefined ? tokens : tokens.with(at, replacement);
  }

  function change(text, random) {
    const tokens = tokensOf(text);
    const rows = text.split('\n');
    const [at, row, span] = [random.below(tokens.length), random.below(rows.length), random.few()];
    const ownWord = () => random.pick(tokens.filter((token) => kindOf(token) === 'word')) ?? '';
    const repeats = random.oneIn(4) ? random.pick([300, 2000, 20_000]) : 2;
    return random.pick([
      () => replace(tokens, 'number', random.pick(NUMBERS), random).join(''),
      () => replace(tokens, 'number', random.pick(NUMBERS), random).join(''),
      () => replace(tokens, 'word', ownWord(), random).join(''),
      () => replace(tokens, 'word', random.pick(known), random).join(''),
      () => tokens.toSpliced(at, random.below(2), random.pick(known)).join(''),
      () => tokens.toSpliced(at, span).join(''),
      () =>
        tokens
          .toSpliced(
            at,
            0,
            tokens
              .slice(at, at + span)
              .join('')
              .repeat(repeats),
          )
          .join(''),
      () => rows.toSpliced(row, span).join('\n'),
      () => rows.toSpliced(row, random.below(2), random.pick(lines)).join('\n'),
    ])();
  }

  return (random) => {
    let text = random.pick(samples);
    for (let left = random.few(); left > 0 && text.length < 20_000; left--) text = change(text, random);
    const bytes = Buffer.from(text.slice(0, 2 ** 18), random.oneIn(60) ? random.pick(['utf16le', 'latin1']) : 'utf8');
    return random.oneIn(12) ? mutateBlindly(bytes, random) : bytes;
  };
}
