import { join } from 'node:path';
import { afterAll } from 'vitest';
import { NetcdfDataset } from '../../lib/dataset/netcdf-dataset.js';
import { python } from './oracles.js';
import { scratchFolder } from './scratch.js';

/** The smooth field that the variable `v` of every grid holds. */
export function fieldAt(lat, lon) {
  const [north, east] = [(lat * Math.PI) / 180, (lon * Math.PI) / 180];
  return 10 + 3 * Math.sin(north) + Math.cos(north) * (2 * Math.cos(east) + Math.sin(east));
}

// Each file has `v`, and `holes`, which is `v` with a third missing. NAME-cdo.nc is a twin with explicit corners.
const GRIDS = `
import json, os, subprocess, sys, netCDF4, numpy as np, pyproj, scipy.spatial
os.chdir(sys.argv[1])
rad, R = np.radians, 6371000
field = lambda lat, lon: 10 + 3 * np.sin(rad(lat)) + np.cos(rad(lat)) * (2 * np.cos(rad(lon)) + np.sin(rad(lon)))
NORTH, EAST = dict(units='degrees_north'), dict(units='degrees_east')
def cdo(*args): subprocess.run(['cdo', '-s', '-w', '-f', 'nc', '-b', 'F64', *args], check=True)
def write(name, dims, lat, lon, variables, attributes={}, about={}):
    values = field(lat, lon)
    holes = np.where(np.sin(rad(3 * lon)) * np.cos(rad(5 * lat)) > 0.25, -999, values)
    fields = dict(v=(dims, values, attributes), holes=(dims, holes, attributes))
    with netCDF4.Dataset(name + '.nc', 'w', format='NETCDF3_64BIT_OFFSET') as f:
        f.setncatts(about)
        for key, (along, data, attrs) in {**fields, **variables}.items():
            data = np.asarray(data)
            for dim, length in zip(along, data.shape):
                if dim not in f.dimensions: f.createDimension(dim, length)
            v = f.createVariable(key, data.dtype, along, fill_value=-999 if key == 'holes' else None)
            v[...] = data
            v.setncatts(attrs)
def regular(name, lat, lon, dims=('lat', 'lon'), more={}, attributes={}):
    lats, lons = np.meshgrid(lat, lon, indexing='ij' if dims[0] == 'lat' else 'xy')
    write(name, dims, lats, lons, dict(lat=(['lat'], lat, NORTH), lon=(['lon'], lon, EAST), **more), attributes)
def placed(name, dims, lat, lon, corners=None):
    variables = dict(lat=(dims, lat, dict(NORTH)), lon=(dims, lon, dict(EAST)))
    for key, values in zip(['lat', 'lon'], corners or []):
        variables[key][2]['bounds'] = key + '_b'
        variables[key + '_b'] = ([*dims, 'nv'], values, {})
    write(name, dims, lat, lon, variables, dict(coordinates='lat lon'))
def mapped(place, y, x):
    at = lambda dy, dx: place(*np.meshgrid(y + dy * (y[1] - y[0]), x + dx * (x[1] - x[0]), indexing='ij'))
    corners = [at(dy, dx) for dy, dx in [(-.5, -.5), (-.5, .5), (.5, .5), (.5, -.5)]]
    return (*at(0, 0), [np.stack([each[k] for each in corners], -1) for k in (0, 1)])
CORNERS = {}
def projected(name, mapping, y, x, names=('projection_y_coordinate', 'projection_x_coordinate'), units='m'):
    crs = pyproj.CRS.from_cf(mapping)
    inverse = pyproj.Transformer.from_crs(crs, crs.source_crs, always_xy=True)
    lat, lon, CORNERS[name] = mapped(lambda y, x: inverse.transform(x, y)[::-1], y, x)
    axes = {key: ([key], values, dict(standard_name=n, units=units)) for key, values, n in zip('yx', (y, x), names)}
    write(name, ['y', 'x'], lat, lon, dict(crs=([], np.int32(0), mapping), **axes), dict(grid_mapping='crs'))
    placed(name + '-cdo', ['y', 'x'], lat, lon, CORNERS[name])

regular('regular', np.arange(90., -91, -5), np.arange(0., 360, 5))
regular('seam', np.arange(90., -91, -5), np.arange(0., 361, 5))
regular('turned', np.arange(-90., 91, 5), np.arange(175., -181, -5), ('lon', 'lat'))
regular('europe', np.arange(30., 70, 2), np.arange(-20., 41, 2))
regular('gaussian', np.degrees(np.arcsin(np.polynomial.legendre.leggauss(32)[0]))[::-1], np.arange(64) * 5.625)
projected('lambert', dict(grid_mapping_name='lambert_conformal_conic', standard_parallel=[30., 60.], earth_radius=R,
    longitude_of_central_meridian=170., latitude_of_projection_origin=45.), np.arange(-14.5, 15) * 1e5, np.arange(-19.5, 20) * 1e5)
projected('polar', dict(grid_mapping_name='polar_stereographic', straight_vertical_longitude_from_pole=-45.,
    latitude_of_projection_origin=90., standard_parallel=70., semi_major_axis=6378137., inverse_flattening=298.257223563),
    np.arange(15., -16, -1) * 1.5e5, np.arange(-15., 16) * 1.5e5)
projected('rotated', dict(grid_mapping_name='rotated_latitude_longitude', grid_north_pole_latitude=39.25,
    grid_north_pole_longitude=-162., earth_radius=R), np.arange(-15., 16), np.arange(-20., 21), ('grid_latitude', 'grid_longitude'), 'degrees')

# Ellipses around two poles, whose last row folds onto itself as that of an ocean model does.
def bipolar(row, column):
    z = 0.25 * np.cosh((40 - row) * 0.07 + 1j * rad(column * 4))
    return 90 - 2 * np.degrees(np.arctan(abs(z))), np.degrees(np.angle(z)) + 73
lat, lon, corners = mapped(bipolar, np.arange(40) + .5, np.arange(90) + .5)
placed('tripolar-cdo', ['y', 'x'], lat, lon, corners)
placed('tripolar', ['y', 'x'], lat, lon)
placed('tripolar-turned', ['x', 'y'], lat.T, lon.T)
placed('halo', ['y', 'x'], *mapped(bipolar, np.arange(41) + .5, np.arange(-1, 91) + .5))

n = np.arange(1500)
nodes = np.degrees(np.arcsin(1 - (2 * n + 1) / 1500)), (n * 137.50776405) % 360
vectors = np.stack([np.cos(rad(nodes[0])) * f(rad(nodes[1])) for f in (np.cos, np.sin)] + [np.sin(rad(nodes[0]))], -1)
faces = scipy.spatial.ConvexHull(vectors).simplices
faces = np.where(np.linalg.det(vectors[faces])[:, None] > 0, faces, faces[:, ::-1])
x, y, z = vectors[faces].sum(1).T
centres = np.degrees(np.arctan2(z, np.hypot(x, y))), np.degrees(np.arctan2(y, x))
placed('mesh-cdo', ['cell'], *centres, [nodes[0][faces], nodes[1][faces]])
placed('points', ['cell'], *nodes)
topology = dict(cf_role='mesh_topology', node_coordinates='node_lon node_lat', face_node_connectivity='links')
write('mesh', ['cell'], *centres, dict(mesh=([], np.int32(0), topology), node_lat=(['node'], nodes[0], NORTH),
    node_lon=(['node'], nodes[1], EAST), links=(['cell', 'three'], np.int32(faces + 1), dict(start_index=1)),
    at_nodes=(['node'], field(*nodes), dict(mesh='mesh', location='node'))), dict(mesh='mesh', location='face'), dict(Conventions='UGRID-1.0'))

rows = np.degrees(np.arcsin(np.polynomial.legendre.leggauss(32)[0]))[::-1]
counts = [20 + 4 * min(k, 31 - k) for k in range(32)]
placed('reduced', ['values'], np.repeat(rows, counts), np.concatenate([np.arange(k) * 360 / k for k in counts]))
`;

/**
 * Writes a file for each kind of grid, and runs more Python among them.
 * @returns what that prints as JSON, and ways to the files, which are closed when the test file ends
 */
export function makeGrids(script = 'print(0)') {
  const folder = scratchFolder();
  const answers = JSON.parse(python(`${GRIDS}\n${script}`, folder));
  const opened = [];
  afterAll(() => {
    for (const dataset of opened) dataset.close();
  });
  const pathOf = (name) => join(folder, `${name}.nc`);
  const open = (name) => opened[opened.push(NetcdfDataset.openSync(pathOf(name))) - 1];
  return { answers, pathOf, open };
}

/** All the values of an array as doubles. */
export const doublesOf = (array) => array.readSync(undefined, { dtype: 'float64' }).storage;

/** The largest difference between two lists where both have a value, and how many only one of them has. */
export function differences(ours, theirs) {
  const found = { largest: 0, both: 0, onlyOurs: 0, onlyTheirs: 0 };
  if (ours.length !== theirs.length) throw new Error(`${ours.length} values against ${theirs.length}`);
  for (let n = 0; n < ours.length; n++) {
    const [hasOurs, hasTheirs] = [!Number.isNaN(ours[n]), !Number.isNaN(theirs[n])];
    if (hasOurs && hasTheirs) found.largest = Math.max(found.largest, Math.abs(ours[n] - theirs[n]));
    if (hasOurs || hasTheirs) found[hasOurs && hasTheirs ? 'both' : hasOurs ? 'onlyOurs' : 'onlyTheirs']++;
  }
  return found;
}
