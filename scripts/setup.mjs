// Installs and builds what is missing. With --oracles, also what the tests and the benchmark compare against.
import { setUp } from './setup/steps.mjs';

await setUp({ oracles: process.argv.includes('--oracles') });
