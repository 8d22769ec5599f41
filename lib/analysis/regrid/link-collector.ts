import { inSlices, positionsWhere } from '../../array/indexing/number-lists.js';
import type { Steps } from '../../steps.js';
import { checkLinkCount, type Links } from './links.js';

/** Links in any order. */
export interface LinkList {
  readonly targets: Int32Array;
  readonly sources: Int32Array;
  readonly weights: Float64Array;
}

/** Memory that can be given back without waiting for the garbage collector. Node 20 has it, but its types lack it. */
interface ResizableBuffer extends ArrayBuffer {
  resize(bytes: number): void;
}
const ResizableBuffer = ArrayBuffer as unknown as new (
  bytes: number,
  options: { maxByteLength: number },
) => ResizableBuffer;

/** Some links in the order of their targets. All four lists lie in the buffer. */
interface Part {
  readonly buffer: ResizableBuffer;
  readonly weights: Float64Array;
  readonly sources: Int32Array;
  /** Each target that has links here, and where those end. */
  readonly targets: Int32Array;
  readonly ends: Int32Array;
}

/** Sorts links that come in lists by their target, in little more memory than the result takes. */
export class LinkCollector {
  /** How many links each target has, two places after its own. */
  readonly #counts: Int32Array;
  readonly #parts: Part[] = [];
  #total = 0;

  constructor(targets: number) {
    this.#counts = new Int32Array(targets + 2);
  }

  /** Takes a copy of a list, without the links whose source is -1. */
  *add({ targets, sources, weights }: LinkList): Steps {
    const forEachLink = (visit: (n: number) => void) =>
      inSlices(targets.length, (start, end) => {
        for (let n = start; n < end; n++) if (sources[n] >= 0) visit(n);
      });
    let [low, high, length] = [Number.POSITIVE_INFINITY, 0, 0];
    yield* forEachLink((n) => {
      low = Math.min(low, targets[n]);
      high = Math.max(high, targets[n]);
      length++;
    });
    if (length === 0) return;
    this.#total += length;
    checkLinkCount(this.#total);
    const counts = new Int32Array(high - low + 1);
    yield* forEachLink((n) => counts[targets[n] - low]++);
    const used = yield* positionsWhere(counts.length, (n) => counts[n] > 0);
    const part = emptyPart(length, used.length);
    // Each count becomes the place of its target's next link.
    const places = counts;
    yield* inSlices(used.length, (start, end) => {
      for (let n = start; n < end; n++) {
        const first = n > 0 ? part.ends[n - 1] : 0;
        part.targets[n] = low + used[n];
        part.ends[n] = first + counts[used[n]];
        this.#counts[low + used[n] + 2] += counts[used[n]];
        places[used[n]] = first;
      }
    });
    yield* forEachLink((n) => {
      const at = places[targets[n] - low]++;
      part.sources[at] = sources[n];
      part.weights[at] = weights[n];
    });
    this.#parts.push(part);
  }

  /** All links. Their lists take memory only as they are written, while the parts give theirs back. */
  *finish(): Steps<Links> {
    const starts = this.#counts;
    yield* inSlices(starts.length - 2, (start, end) => {
      for (let n = start; n < end; n++) starts[n + 2] += starts[n + 1];
    });
    const [sources, weights] = [new Int32Array(this.#total), new Float64Array(this.#total)];
    for (const part of this.#parts) {
      let run = 0;
      yield* inSlices(part.sources.length, (start, end) => {
        for (let n = start; n < end; n++) {
          if (n === part.ends[run]) run++;
          const at = starts[part.targets[run] + 1]++;
          sources[at] = part.sources[n];
          weights[at] = part.weights[n];
        }
      });
      part.buffer.resize(0);
    }
    return { starts: starts.subarray(0, -1), sources, weights };
  }
}

function emptyPart(links: number, targets: number): Part {
  const bytes = 12 * links + 8 * targets;
  const buffer = new ResizableBuffer(bytes, { maxByteLength: bytes });
  return {
    buffer,
    weights: new Float64Array(buffer, 0, links),
    sources: new Int32Array(buffer, 8 * links, links),
    targets: new Int32Array(buffer, 12 * links, targets),
    ends: new Int32Array(buffer, 12 * links + 4 * targets, targets),
  };
}
