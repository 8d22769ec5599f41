import { NetcdfError } from '../../errors.js';
import type { ProviderContext } from '../../formats/provider.js';
import { type IndexFile, readList } from '../../formats/references/index-file.js';
import { fileOfJson, IndexedFiles } from '../../formats/references/indexed-files.js';
import { asList, asObject, asText } from '../../formats/references/json-checks.js';
import type { Input } from '../../io/input/input.js';
import type { FileModel } from '../../model/file-model.js';
import { Variable } from '../../model/variable.js';
import { pause, type Steps } from '../../steps.js';
import { decodedStore } from '../join/decode.js';
import { INDEX_VERSION, infoOfJson } from './contents.js';
import { IndexedStore } from './indexed-store.js';
import { ModelReader } from './model-json.js';
import { OpenMembers } from './open-members.js';
import { readSegments } from './segments.js';

/** The description of an index that this package wrote. */
export function descriptionOf(index: IndexFile): Readonly<Record<string, unknown>> {
  const description = asObject(index.description, 'the description of the index');
  if (description.version === INDEX_VERSION) return description;
  throw new NetcdfError('UNSUPPORTED', 'a later version of netcdf-native has written this index; make it again');
}

/** Adds the dataset that an index describes to `file`. Nothing but the description is read. */
export function* openIndex(index: IndexFile, input: Input, file: FileModel, context: ProviderContext): Steps {
  const description = descriptionOf(index);
  const files = new IndexedFiles(input, {
    folder: asText(description.folder, 'the folder of the index'),
    list: () => readList(index, 'files', description.files, fileOfJson),
    warn: (message) => file.warn(message),
  });
  let isClosed = false;
  input.onClose(() => {
    isClosed = true;
  });
  const shared = { location: input.location, members: new OpenMembers(files, context), isClosed: () => isClosed };
  const model = new ModelReader();
  yield* model.readRest(description, file);
  for (const item of asList(description.variables, 'the variables')) {
    const json = asObject(item, 'a variable');
    const { group, ...definition } = model.variable(json);
    const warn = () => file.warn(`the files store "${variable.fullName}" differently, so it has no raw values`);
    const store = () => {
      const info = infoOfJson(json.info, variable.rank);
      const read = () => readSegments({ input, file: index, files }, json, variable);
      const indexed = new IndexedStore({ ...shared, info, readSegments: read });
      return json.isDecoded === true ? decodedStore(indexed, warn) : indexed;
    };
    const variable: Variable = group.addVariable(new Variable({ ...definition, store }));
    yield* pause();
  }
}
