import { strict as assert } from 'node:assert';
import { NetcdfError } from '../../../lib/errors.js';
import { entryFor, parseNetrc } from '../../../lib/io/http/login/netrc.js';
import { decodeTextFile } from '../../../lib/io/text.js';
import { textMutator } from '../mutate-text.js';

const SAMPLES = [
  'machine localhost login me password secret\ndefault login anonymous password none',
  '# mine\nmachine 127.0.0.1:8080\n  login "a b"\n  password "q\\"\\\\" account x\nmacdef init\ncd pub\n\nmachine ::1 password #x',
];

/** The text of a `.netrc` file. */
export function netrc() {
  return {
    mutate: textMutator(SAMPLES, ['user', 'port', 'https://localhost/']),
    async run(input) {
      const parsed = parseNetrc(decodeTextFile(input));
      assert.match(parsed.problem ?? 'line 1 ', /^line \d+ /);
      assert.equal(entryFor(parsed, new URL('http://unnamed.localhost/')), undefined);
      if (parsed.problem) throw new NetcdfError('SYNTAX', parsed.problem);
    },
  };
}
