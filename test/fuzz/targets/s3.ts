import { strict as assert } from 'node:assert';
import { NetcdfError } from '../../../lib/errors.js';
import { pageOf } from '../../../lib/io/s3/listing.js';
import { errorFor } from '../../../lib/io/s3/refusals.js';
import { parseSections } from '../../../lib/io/s3/shared-files.js';
import { parseAnswer, parseListing } from '../../../lib/io/s3/xml.js';
import { decodeTextFile } from '../../../lib/io/text.js';
import { runSync } from '../../../lib/steps.js';
import { textMutator } from '../mutate-text.js';

const SAMPLES = [
  '[default] ; mine\nregion = eu-west-1\ns3 =\n  addressing_style = path\n[profile "a b"]\naws_access_key_id: A # old',
  `<?xml version="1.0"?><ListBucketResult><EncodingType>url</EncodingType><IsTruncated>true</IsTruncated>
  <Contents><Key>in/a+b%2B.nc</Key><Size>7</Size><ETag>&quot;1&quot;</ETag><LastModified>2020-01-01T00:00:00Z</LastModified></Contents>
  <CommonPrefixes><Prefix>in/%C3%A9/</Prefix></CommonPrefixes></ListBucketResult>`,
  '<Error><Code>RequestTimeTooSkewed</Code><Message>It is\nlate</Message><ServerTime>2020-01-01T00:00:00Z</ServerTime></Error>',
];

/** The text of a shared file of AWS, of a listing, or of an error. */
export function s3() {
  return {
    mutate: textMutator(SAMPLES, ['%', '%E0', '<![CDATA[', '&#0;', '[services x]', 'NoSuchKey', 'SlowDown']),
    async run(input) {
      for (const { settings } of parseSections(decodeTextFile(input)).values())
        for (const value of settings.values()) assert.doesNotMatch(value, /\n/);
      const document = parseAnswer(input);
      assert.deepEqual(runSync(parseListing(input))?.children, document?.children);
      const refusal = errorFor({ status: 403, headers: {}, document });
      assert.doesNotMatch(refusal.message, /\n/);
      // Its cause is the HTTP status, which the fuzzer would take for a slip.
      if (document?.name === 'Error') throw new NetcdfError('IO', refusal.message);
      for (const { key } of document ? pageOf(document, 'in/', 's3://data/in/').objects : [])
        assert.match(key, /^in\//);
    },
  };
}
