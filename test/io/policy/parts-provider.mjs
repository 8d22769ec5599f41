// A user's format, registered with the built package. Its text names the object that holds three bytes of values.
import { chunkedStore, Dimension, NetcdfFile, Variable } from '../../../dist/index.js';

NetcdfFile.registerIOProvider(
  class {
    fileTypeId = 'Parts';
    fileTypeDescription = 'Values in another object';

    *recognise({ source, storage, location }) {
      if (source && !location.endsWith('.parts')) return false;
      const text = yield* storage.read(source ? location.split('/').at(-1) : 'manifest');
      this.key = text && Buffer.from(text).toString();
      return this.key !== undefined;
    }

    *openInput(input, file) {
      const dimensions = [file.addDimension(undefined, new Dimension('x', 3))];
      const locate = (chunks) => chunks.map(() => ({ key: this.key }));
      const store = chunkedStore(input, { shape: [3], chunkShape: [3], dtype: 'int8', locate });
      file.addVariable(undefined, new Variable({ name: 'v', type: 'int8', dimensions, store }));
    }
  },
);
