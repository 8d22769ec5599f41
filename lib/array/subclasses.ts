import type { MultiArrayImpl } from './multi-array-impl.js';
import type { MultiArrayProxy } from './multi-array-proxy.js';

/**
 * `MultiArray` returns instances of two of its own subclasses, which it cannot import before it exists itself.
 * `index.ts` puts them here.
 */
export const subclasses = {} as { MultiArrayImpl: typeof MultiArrayImpl; MultiArrayProxy: typeof MultiArrayProxy };
