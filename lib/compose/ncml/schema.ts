/** What an element of NcML may hold. Whatever is not listed is refused by name, never passed over. */
export interface Rule {
  readonly attributes: readonly string[];
  readonly children?: readonly string[];
  readonly hasText?: boolean;
}

/** The elements that change a group. */
export const EDITS = ['attribute', 'enumTypedef', 'dimension', 'variable', 'remove', 'group'];

/** The elements that make a variable a view of another. */
export const VIEWS = ['logicalSection', 'logicalSlice', 'logicalReduce'];

export const RULES: ReadonlyMap<string, Rule> = new Map(
  Object.entries({
    netcdf: {
      attributes: ['location', 'id', 'title', 'enhance', 'addRecords', 'bufferSize', 'ncoords', 'coordValue'],
      children: [...EDITS, 'explicit', 'readMetadata', 'aggregation'],
    },
    explicit: { attributes: [] },
    readMetadata: { attributes: [] },
    group: { attributes: ['name', 'orgName'], children: EDITS },
    dimension: { attributes: ['name', 'orgName', 'length', 'isUnlimited', 'isShared', 'isVariableLength'] },
    variable: {
      attributes: ['name', 'orgName', 'type', 'typedef', 'shape'],
      children: ['attribute', 'remove', 'values', 'variable', ...VIEWS],
    },
    attribute: { attributes: ['name', 'orgName', 'type', 'value', 'separator', 'isUnsigned'], hasText: true },
    values: { attributes: ['start', 'increment', 'npts', 'separator', 'fromAttribute'], hasText: true },
    enumTypedef: { attributes: ['name', 'type'], children: ['enum'] },
    enum: { attributes: ['key'], hasText: true },
    remove: { attributes: ['name', 'type'] },
    logicalSection: { attributes: ['section'] },
    logicalSlice: { attributes: ['dimName', 'index'] },
    logicalReduce: { attributes: ['dimNames'] },
    aggregation: {
      attributes: ['type', 'dimName', 'recheckEvery', 'timeUnitsChange'],
      children: [...EDITS, 'variableAgg', 'promoteGlobalAttribute', 'cacheVariable', 'netcdf', 'scan'],
    },
    variableAgg: { attributes: ['name'] },
    promoteGlobalAttribute: { attributes: ['name', 'orgName'] },
    cacheVariable: { attributes: ['name'] },
    scan: { attributes: ['location', 'suffix', 'regExp', 'subdirs', 'olderThan', 'dateFormatMark', 'enhance'] },
  }),
);
