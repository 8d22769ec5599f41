// npm's `prepare` step, which runs before a pack, in an install from git, and after `npm install` in a checkout.
// It builds what is out of date, and installs no system package.
import { existsSync } from 'node:fs';
import { tool } from './setup/run.mjs';
import { buildAddon, buildJavaScript, installDependencies } from './setup/steps.mjs';

if (!existsSync(tool('esbuild'))) await installDependencies();
await buildAddon();
await buildJavaScript();
