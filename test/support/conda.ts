import { describe, it } from 'vitest';
import { condaProgram, hasCondaOracles } from '../../scripts/setup/conda-oracles.mjs';
import { runTool } from './oracles.js';

export { condaProgram };

export const hasConda = hasCondaOracles();

/** Runs a script with conda-forge's Python, which has zarr 3, tensorstore, kerchunk and a recent ecCodes. */
export const condaPython = (script, ...args) => runTool(condaProgram('python'), ['-c', script, ...args]).toString();

/** Tests that need conda-forge's oracles, or one skipped test that says why there are none. */
export function describeWithConda(title, define) {
  describe(title, () => (hasConda ? define() : it.skip('needs the oracles that micromamba installs')));
}
