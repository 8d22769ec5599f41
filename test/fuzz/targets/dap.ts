import { join } from 'node:path';
import { loadModel } from '../../../lib/formats/dap/model.js';
import { NetcdfFile } from '../../../lib/index.js';
import { sendDap } from '../../../lib/server/dap/responses.js';
import { checkCall, perform } from '../../../lib/server/remote/calls.js';
import { decode, encode } from '../../../lib/server/remote/wire.js';
import { DAS, respond } from '../../formats/dap/responses.js';
import { generated, NETCDF4_CDL, SAMPLE_CDL } from '../fixtures.js';
import { mutateBytes } from '../mutate-bytes.js';
import { textMutator } from '../mutate-text.js';
import { attempt } from '../outcome.js';

const SOUND = { ...respond(''), das: DAS };
const SUFFIXES = ['dds', 'das', 'dods'];

/** What a server sends to our client. The first byte says which of the three responses the rest is. */
export function dap() {
  const words = ['Alias', 'Url', 'Grid', 'Sequence', 'DODS.strlen', 'DODS.dimName', '_Unsigned', '%2F', '%'];
  const mutators = [SOUND.dds, DAS].map((text) => textMutator([text], words));
  return {
    mutate(random) {
      const which = random.below(SUFFIXES.length);
      return Buffer.concat([Buffer.of(which), mutators[which]?.(random) ?? mutateBytes(SOUND.dods, random)]);
    },
    async run(input) {
      const body = (suffix) => (suffix === SUFFIXES[input[0]] ? input.subarray(1) : Buffer.from(SOUND[suffix]));
      const file = new NetcdfFile();
      file.warn = () => {};
      await loadModel({ dds: body('dds'), request: async (suffix) => body(suffix), projection: '', clauses: '' }, file);
      for (const variable of file.variables) {
        await attempt(() => variable.attributes.map(({ value }) => value));
        if (variable.size <= 20_000) await attempt(() => variable.read());
      }
    },
  };
}

/** What a client sends to our server: after a first byte of 0 or 1 a constraint for that file, else a remote call. */
export function requests(folder) {
  const files = [SAMPLE_CDL, NETCDF4_CDL].map((cdl, n) =>
    NetcdfFile.openInMemory('served', generated(cdl, 'nc4', join(folder, `${n}.nc`))),
  );
  const projection = ({ fullName, shape }) => fullName + shape.map((length) => `[0:2:${length - 1}]`).join('');
  const mutators = files.map(({ variables }) => textMutator(variables.map(projection), [',', '.', '*', '%5B', '&']));
  const variable = files[0].variable('pressure').readSync();
  const calls = [
    { method: 'read', args: [{ origin: [0, 1, 2], shape: [2, 1, 2], stride: [1, 1, 3] }] },
    { method: 'setLong', args: [[1, 2, 3], 5n] },
    { method: 'write', args: [[0, 0, 0], { dtype: 'int16', shape: [1, 1, 2], storage: Int16Array.of(1, 2) }] },
  ].map((call) => Buffer.concat(encode(call)));
  const drain = async (_headers, pieces) => {
    for await (const _piece of pieces);
  };
  return {
    mutate(random) {
      const which = random.below(3);
      return Buffer.concat([Buffer.of(which), mutators[which]?.(random) ?? mutateBytes(random.pick(calls), random)]);
    },
    run(input) {
      const [file, rest] = [files[input[0]], input.subarray(1)];
      if (file)
        return sendDap(
          file,
          { name: 'a', suffix: 'dods', query: rest.toString('latin1') },
          { stream: drain, share: { reserve() {}, reserveSpare: () => true } },
        );
      return perform(variable, checkCall(decode(rest)), { writable: true, maxBytes: 64 });
    },
  };
}
