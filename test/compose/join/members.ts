import { readdirSync, writeFileSync } from 'node:fs';
import { python } from '../../support/oracles.js';
import { scratchPath } from '../../support/scratch.js';

const WRITER = `
import json, os, sys, netCDF4, numpy as np
for spec in json.load(open(sys.argv[1])):
    os.makedirs(os.path.dirname(spec['path']), exist_ok=True)
    with netCDF4.Dataset(spec['path'], 'w', format=spec.get('format', 'NETCDF3_CLASSIC')) as out:
        out.setncatts(spec.get('attributes', {}))
        for name, length in spec['dimensions'].items(): out.createDimension(name, length)
        for name, v in spec['variables'].items():
            attributes = dict(v.get('attributes', {}))
            fill = attributes.pop('_FillValue', None)
            kind = str if v['type'] == 'str' else v['type']
            variable = out.createVariable(name, kind, v['dims'], fill_value=fill, chunksizes=v.get('chunks'), zlib='chunks' in v)
            variable.setncatts(attributes)
            variable.set_auto_maskandscale(False)
            values = np.array(v['values'], dtype=object if kind is str else kind)
            if values.size: variable[...] = values.reshape([spec['dimensions'][d] or -1 for d in v['dims']])
`;

/** Has netCDF4-python write files from `{path, format?, dimensions, variables: {name: {type, dims, values}}}`. */
export function writeFiles(specs) {
  const list = scratchPath('files.json');
  writeFileSync(list, JSON.stringify(specs));
  python(WRITER, list);
}

export const variable = (type, dims, values, attributes = {}, more = {}) => ({
  type,
  dims,
  values,
  attributes,
  ...more,
});

export const range = (length, start = 0) => Array.from({ length }, (_, i) => start + i);

export const openDescriptors = () => readdirSync('/proc/self/fd').length;
