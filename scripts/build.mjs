// Builds everything afresh. With --js, only the library and its types.
import { buildJavaScript, setUp } from './setup/steps.mjs';

if (process.argv.includes('--js')) await buildJavaScript(true);
else await setUp({ rebuild: true });
