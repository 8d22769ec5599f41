import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';

const LOOP = `import json, sys, traceback
scope = {}
for line in sys.stdin:
    try:
        scope['result'] = None
        exec(json.loads(line), scope)
        print(json.dumps({'result': scope['result']}), flush=True)
    except Exception: print(json.dumps({'error': traceback.format_exc()}), flush=True)`;

/** One Python process, which keeps its variables and its open files from one piece of code to the next. */
export class PythonSession {
  readonly #child = spawn('/usr/bin/python3', ['-c', LOOP], { stdio: ['pipe', 'pipe', 'inherit'] });
  readonly #lines = createInterface(this.#child.stdout)[Symbol.asyncIterator]();

  /** Runs code, and gives what it has put in `result`. */
  async run(code: string) {
    this.#child.stdin.write(`${JSON.stringify(code)}\n`);
    const { value, done } = await this.#lines.next();
    const { result, error } = done ? { result: undefined, error: 'Python has ended' } : JSON.parse(value);
    if (error) throw new Error(`${error}\nin:\n${code}`);
    return result;
  }

  async close(): Promise<void> {
    this.#child.stdin.end();
    if (this.#child.exitCode === null && this.#child.signalCode === null) await once(this.#child, 'exit');
  }
}
