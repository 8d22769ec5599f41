import { MultiArrayImpl } from './multi-array-impl.js';
import { MultiArrayProxy } from './multi-array-proxy.js';
import { subclasses } from './subclasses.js';

Object.assign(subclasses, { MultiArrayImpl, MultiArrayProxy });

export { ArrayMultiArray, type NestedArray } from './array-multi-array.js';
export { MultiArray, type MultiArrayInfo } from './multi-array.js';
export { ScalarMultiArray } from './scalar-multi-array.js';
export { StringCharAdapter } from './string-char-adapter.js';
export { MultiArrayImpl, MultiArrayProxy };
