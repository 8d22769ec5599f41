// Sets up what is missing, lints, and runs the tests. Arguments go to vitest.
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { attempt, tool } from './setup/run.mjs';
import { installDependencies, setUp } from './setup/steps.mjs';

await setUp({ oracles: true });
await installDependencies('scripts/api');
const isClean = attempt(process.execPath, ['scripts/lint.mjs']);

process.env.NETCDF_TEST_COMPILED = '1';
const folder = mkdtempSync(join(tmpdir(), 'netcdf-report-'));
const report = join(folder, 'report.json');
const args = ['run', '--reporter=default', '--reporter=json', `--outputFile.json=${report}`, ...process.argv.slice(2)];
const hasPassed = attempt(tool('vitest'), args, { stdio: ['ignore', 1, 2] });
const counts = existsSync(report) ? JSON.parse(readFileSync(report, 'utf8')) : {};
rmSync(folder, { recursive: true });

const { numPassedTests = 0, numFailedTests = 0, numPendingTests = 0 } = counts;
// A lint failure, and a run that broke outside any test, each count as one.
const failed = Math.max(numFailedTests, hasPassed ? 0 : 1) + (isClean ? 0 : 1);
console.log(`${numPassedTests} passed, ${failed} failed${numPendingTests > 0 ? `, ${numPendingTests} skipped` : ''}`);
process.exitCode = failed === 0 ? 0 : 1;
