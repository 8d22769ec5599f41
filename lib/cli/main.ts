import { allowBlocking } from '../concurrency.js';
import { runCommand } from './program.js';

const args = process.argv.slice(2);
// These wait for their one piece of work, and so lose nothing by doing small reads on this thread.
if (['dump', 'gen', 'copy', 'info', 'extract', 'plot', 'append', 'edit', 'diff'].includes(args[0])) allowBlocking();
runCommand(args).then((code) => {
  process.exitCode = code;
});
