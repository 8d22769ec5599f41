import { bySections } from '../array/computed/fill.js';
import type { MultiArray } from '../array/index.js';
import type { Section } from '../array/indexing/section.js';
import { step } from '../steps.js';
import { ComputedStore } from './computed-store.js';

/** Reads strided boxes, which is all that a simple provider or a server can do. */
export interface SectionReader {
  readSync(section: Section): MultiArray;
  read(section: Section, signal?: AbortSignal): Promise<MultiArray>;
}

/** Serves any selection from a `SectionReader`. */
export class SectionStore extends ComputedStore {
  constructor(reader: SectionReader) {
    super(
      bySections((section) =>
        step(
          () => reader.readSync(section),
          (signal) => reader.read(section, signal),
        ),
      ),
    );
  }
}
