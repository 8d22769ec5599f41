import type { NativeProgram } from '../../addon.js';
import type { MultiArray } from '../../array/index.js';
import type { Spanning } from '../../labelled/masked-array.js';
import type { Operation, Term } from './formula.js';

/** A term as the addon runs it, and the arrays that it reads, each once. */
export interface Compiled {
  readonly inputs: readonly Spanning[];
  readonly program: NativeProgram;
}

/** A distinct value of a program. */
type Slot = { input: Spanning } | { constant: number } | { operation: Operation; from: readonly Slot[] };

/**
 * Orders the operations of a term, doing none twice.
 * @param apart - gives an array for a part of the term that is better worked out by itself
 */
export function compile(root: Term, apart: (term: Term) => Spanning | undefined): Compiled {
  const slots = distinctSlots(root, apart);
  const inputs = slots.filter((slot) => 'input' in slot);
  const constants = slots.filter((slot) => 'constant' in slot);
  const steps = slots.filter((slot) => 'operation' in slot);
  const registers = new Map<Slot, number>([...inputs, ...constants].map((slot, n) => [slot, n]));
  const lastReaders = new Map(steps.flatMap((step) => step.from.map((slot) => [slot, step] as const)));
  const free: number[] = [];
  let next = registers.size;
  const instructions = steps.map((step) => {
    const to = free.pop() ?? next++;
    registers.set(step, to);
    const from = step.from.map((slot) => registers.get(slot) as number);
    for (const slot of new Set(step.from))
      if ('operation' in slot && lastReaders.get(slot) === step) free.push(registers.get(slot) as number);
    return { operation: step.operation, to, from };
  });
  return {
    inputs: inputs.map(({ input }) => input),
    program: { constants: constants.map(({ constant }) => constant), instructions },
  };
}

/** Each comes after those that it reads. */
function distinctSlots(root: Term, apart: (term: Term) => Spanning | undefined): Slot[] {
  const slots: Slot[] = [];
  const byKey = new Map<string, number>();
  const byTerm = new Map<Term, number>();
  const arrays: MultiArray[] = [];
  const numberFor = (key: string, slot: Slot) => {
    if (!byKey.has(key)) byKey.set(key, slots.push(slot) - 1);
    return byKey.get(key) as number;
  };
  const numberOfInput = (input: Spanning) => {
    if (!arrays.includes(input.values)) arrays.push(input.values);
    return numberFor(JSON.stringify([arrays.indexOf(input.values), input.dimensions]), { input });
  };
  const describe = (term: Term): number => {
    if ('value' in term) return numberFor(Object.is(term.value, -0) ? '-0' : `${term.value}`, { constant: term.value });
    if ('values' in term) return numberOfInput(term);
    const own = term === root ? undefined : apart(term);
    if (own) return numberOfInput(own);
    const from = term.operands.map(visit);
    return numberFor(`${term.operation} ${from}`, { operation: term.operation, from: from.map((n) => slots[n]) });
  };
  const visit = (term: Term): number => {
    if (!byTerm.has(term)) byTerm.set(term, describe(term));
    return byTerm.get(term) as number;
  };
  visit(root);
  return slots;
}
