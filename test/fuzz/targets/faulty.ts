import { connect } from 'node:net';
import { join } from 'node:path';
import { inContext } from '../../../lib/errors.js';

/** Goes wrong in the second case that a process runs. */
const faulty = (fault) => (folder) => {
  let count = 0;
  return { mutate: () => Buffer.from('input'), run: () => ++count === 2 && fault(folder) };
};

/** Each kind of fault that the fuzzer must notice, for the test of the fuzzer itself. */
export const FAULTY = {
  slip: faulty(() => {
    throw inContext(new TypeError('a slip'), { location: 'input' });
  }),
  crash: faulty(() => process.kill(process.pid, 'SIGTERM')),
  spin: faulty(() => {
    for (;;);
  }),
  hoard: faulty(() => {
    for (const kept = []; kept.length < 400; ) kept.push(Buffer.alloc(2 ** 20, 1));
    for (;;);
  }),
  stall: faulty(() => new Promise(() => {})),
  connection: faulty((folder) => connect(join(folder, 'socket'))),
};
