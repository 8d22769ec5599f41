// Makes docs/api/ from the TSDoc.
import { ROOT } from '../setup/run.mjs';
import { buildJavaScript, installDependencies } from '../setup/steps.mjs';

await installDependencies();
await installDependencies('scripts/api');
await buildJavaScript();
const { writePages } = await import('./pages.mjs');
await writePages(`${ROOT}docs/api`);
