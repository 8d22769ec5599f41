// Stores by the netCDF C library and by GDAL, held to the files that they were made from.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { NetcdfDataset, NetcdfFile } from '../../../lib/index.js';
import { condaProgram, hasConda } from '../../support/conda.js';
import { ncdump, ncgen, runTool } from '../../support/oracles.js';
import { netcdf } from '../../support/processes.js';
import { scratchPath } from '../../support/scratch.js';

const CDL = `netcdf test {
dimensions: x = 3 ; letter = 4 ; unused = 7 ;
variables:
  char word(x, letter) ; word:note = "hi" ;
  float f(x) ; f:k = 1.5f ; f:pair = 1s, 2s ; f:odd = NaN ; f:digits = "12" ; f:wide = 9007199254740993LL ; f:whole = 2. ;
  short packed(x) ; packed:_FillValue = -1s ; packed:scale_factor = 0.5f ;
  double scalar ;
  :title = "say \\"so\\"" ;
data: word = "ab", "cd", "efgh" ; f = 1, _, 3 ; packed = 1, _, 3 ; scalar = 4 ;
group: g { dimensions: y = 2 ; variables: int v(x, y) ; data: v = 1, 2, 3, 4, 5, 6 ; }
}`;

function nczarr(nccopy, source, mode = 'nczarr', flags = []) {
  const path = scratchPath('test.zarr');
  runTool(nccopy, [...flags, source, `file://${path}#mode=${mode},file`]);
  return path;
}

describe('NCZarr', () => {
  const source = ncgen(CDL, 'nc4');

  it('dumps as the file that it was copied from, with its keys in the documents', () => {
    expect(netcdf(['dump', nczarr('nccopy', source)]).stdout).toBe(ncdump(source));
  });

  it.skipIf(!hasConda)('does so with its keys among the attributes, and with unlimited dimensions and strings', () => {
    const cdl = CDL.replace('x = 3', 'x = UNLIMITED').replace(
      'double scalar ;',
      'double scalar ; string s(x) ; string s:list = "a", "b" ;',
    );
    const richer = ncgen(cdl.replace('scalar = 4 ;', 'scalar = 4 ; s = "one", "two", "three" ;'), 'nc4');
    expect(netcdf(['dump', nczarr(condaProgram('nccopy'), richer)]).stdout).toBe(ncdump(richer));
  });

  it.skipIf(!hasConda).each(['nczarr', 'zarr'])('undoes a shuffle whose element size is 0, in the mode %s', (mode) => {
    const file = NetcdfFile.openSync(nczarr(condaProgram('nccopy'), source, mode, ['-d', '3', '-s']));
    expect([...file.variable('g/v').toArray()]).toEqual([1, 2, 3, 4, 5, 6]);
    file.close();
  });

  it('dumps alike with its keys in documents of their own', () => {
    const path = nczarr('nccopy', source);
    const moves = {
      '.zgroup': ['_NCZARR_GROUP', '.nczgroup'],
      '.zarray': ['_NCZARR_ARRAY', '.nczvar'],
      '.zattrs': ['_NCZARR_ATTR', '.nczattr'],
    };
    for (const folder of ['', 'word', 'f', 'packed', 'scalar', 'g', 'g/v']) {
      for (const [name, [key, side]] of Object.entries(moves)) {
        if (!existsSync(join(path, folder, name))) continue;
        const [, rest, moved] = new RegExp(`^(.*), "${key}": (.*)}$`, 's').exec(
          readFileSync(join(path, folder, name), 'utf8'),
        );
        writeFileSync(join(path, folder, name), `${rest}}`);
        writeFileSync(join(path, folder, side), moved);
      }
    }
    writeFileSync(join(path, '.nczarr'), '{"zarr_format": 2, "nczarr_version": "1.0.0"}');
    expect(netcdf(['dump', path]).stdout).toBe(ncdump(source));
  });

  it("opens by the C library's URL, and at a subgroup", () => {
    const path = nczarr('nccopy', source);
    const file = NetcdfFile.openSync(`file://${path}/g#mode=nczarr,file`);
    expect(file.variable('v').dimensions.map(({ name, length }) => [name, length])).toEqual([
      ['x', 3],
      ['y', 2],
    ]);
    file.close();
  });
});

describe("GDAL's Zarr", () => {
  function raster(system, corners) {
    const [grid, path] = [scratchPath('grid.asc'), scratchPath('grid.zarr')];
    writeFileSync(grid, 'ncols 3\nnrows 2\nxllcorner 0\nyllcorner 0\ncellsize 1\nNODATA_value -9\n1.5 2 3\n4 -9 6\n');
    runTool('gdal_translate', ['-q', '-of', 'Zarr', '-a_srs', system, '-a_ullr', ...corners, grid, path]);
    return path;
  }

  it('is placed by its projected _CRS', () => {
    const path = raster('EPSG:32611', ['440000', '3752000', '443000', '3750000']);
    const [lon, lat] =
      `${runTool('gdaltransform', ['-s_srs', 'EPSG:32611', '-t_srs', 'EPSG:4326'], { input: '442500 3750500' })}`
        .split(' ')
        .map(Number);
    const dataset = NetcdfDataset.openSync(path);
    expect([...dataset.variable('grid').toArray()]).toEqual([1.5, 2, 3, 4, Number.NaN, 6]);
    expect([...dataset.select('grid', { lat, lon }).toArray()]).toEqual([6]);
    expect([dataset.conventions, dataset.warnings]).toEqual([expect.arrayContaining(['GDAL Zarr']), []]);
    dataset.close();
  });

  it('is placed by its geographic _CRS', () => {
    const dataset = NetcdfDataset.openSync(raster('EPSG:4326', ['10', '52', '13', '50']));
    expect(['X', 'Y'].map((name) => dataset.variable(name).axis)).toEqual(['longitude', 'latitude']);
    expect([...dataset.select('grid', { lat: 51.5, lon: 11.5 }).toArray()]).toEqual([2]);
    dataset.close();
  });
});
