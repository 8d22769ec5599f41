"""Writes grids and observations into a folder, and prints where their values lie: by pyproj, or by plain geometry."""
import json
import sys

import netCDF4
import numpy as np
import pyproj
from scipy.spatial import SphericalVoronoi

rng = np.random.default_rng(7)
NORTH, EAST = {'units': 'degrees_north'}, {'units': 'degrees_east'}
PLACED = {'coordinates': 'lat lon'}
probes = {}


def write(name, variables, group=None, **attributes):
    with netCDF4.Dataset(f'{sys.argv[1]}/{name}.nc', 'w') as root:
        root.setncatts(attributes)
        target = root.createGroup(group) if group else root
        for key, (dimensions, values, own) in variables.items():
            values = np.asarray(values)
            for dimension, length in zip(dimensions.split(), values.shape):
                if dimension not in target.dimensions:
                    target.createDimension(dimension, length)
            variable = target.createVariable(key, values.dtype, dimensions.split())
            variable.setncatts(own)
            variable[...] = values


def probe(name, across, up, values):
    rows = np.stack([np.ravel(across), np.ravel(up), np.ravel(values)], 1)
    rows = rows[np.isfinite(rows).all(1)]
    probes[name] = rng.permutation(rows)[:300].tolist()


def noise(*shape):
    """Every cell differs from its neighbours, so that a shift of one cell shows."""
    return rng.uniform(0, 100, shape)


def degrees(x, y, z):
    return np.degrees(np.arctan2(z, np.hypot(x, y))), np.degrees(np.arctan2(y, x))


def projected(name, crs, xs, ys, units='m', names=('projection_x_coordinate', 'projection_y_coordinate')):
    crs = pyproj.CRS(crs)
    base = crs.source_crs if crs.is_derived else crs.geodetic_crs
    lon, lat = pyproj.Transformer.from_crs(crs, base, always_xy=True).transform(*np.meshgrid(xs, ys))
    values = noise(*lat.shape)
    mapping = {key: value for key, value in crs.to_cf().items() if key != 'crs_wkt'}
    axes = {axis: (axis, along, {'units': units, 'standard_name': standard}) for axis, along, standard in zip('xy', (xs, ys), names)}
    write(name, {**axes, 'crs': ('', 0, mapping), 'v': ('y x', values, {'grid_mapping': 'crs'})})
    write(f'{name}-curvilinear', {'lat': ('y x', lat, NORTH), 'lon': ('y x', lon, EAST), 'v': ('x y', values.T, PLACED)})
    for each in name, f'{name}-curvilinear':
        probe(each, lon, lat, values)
    probes[f'{name}-rows'] = values.tolist()


projected('lambert', '+proj=lcc +lat_0=50 +lon_0=175 +lat_1=40 +lat_2=60 +R=6371229', np.arange(-12, 12) * 2e5, np.arange(8, -8, -1) * 2e5)
rotated = pyproj.CRS.from_cf({'grid_mapping_name': 'rotated_latitude_longitude', 'grid_north_pole_latitude': 39.25, 'grid_north_pole_longitude': -162})
projected('rotated', rotated, np.arange(-20., 20, 2), np.arange(-16., 16, 2), 'degrees', ('grid_longitude', 'grid_latitude'))
projected('arctic', 3413, (np.arange(-10, 10) + .5) * 3e5, (np.arange(14, -14, -1) - .5) * 3e5)
projected('antarctic', 3031, (np.arange(-10, 10) + .5) * 3e5, (np.arange(10, -10, -1) - .5) * 3e5)

# An orbit over both poles and the antimeridian, of which some scans have no place.
along, across = np.meshgrid(np.radians(np.arange(0, 340, 4)), np.radians(np.arange(-12, 13, 4)), indexing='ij')
x, y, z = np.cos(along) * np.cos(across), np.sin(along) * np.cos(across), np.sin(across)
tilt = np.radians(97)
lat, lon = degrees(x, y * np.cos(tilt) - z * np.sin(tilt), y * np.sin(tilt) + z * np.cos(tilt))
lon, values = lon % 360 - 180, noise(*lat.shape)
probes['swath-gap'] = [lon[8, 3], lat[8, 3]]
lat[7:10] = lon[7:10] = np.nan
probe('swath', lon, lat, values)
lat[50] = lon[50] = -999
probes['swath'] = [row for row in probes['swath'] if row[2] not in values[50]]
write('swath', {'lat': ('scan pixel', lat, NORTH), 'lon': ('scan pixel', lon, EAST), 'v': ('scan pixel', values, PLACED)})

counts = [8, 16, 24, 32, 32, 24, 16, 8]
parallels = np.degrees(np.arcsin(np.polynomial.legendre.leggauss(8)[0]))[::-1]
lat, lon = np.repeat(parallels, counts), np.concatenate([np.arange(count) * 360 / count for count in counts])
values = noise(lat.size)
write('reduced', {'lat': ('values', lat, NORTH), 'lon': ('values', lon, EAST), 'v': ('values', values, PLACED)})
probe('reduced', lon + 3, lat, values)

# Voronoi cells of a spiral, so that the cell of any place is that of the nearest centre.
turns = np.arange(300) + .5
lat, lon = np.degrees(np.arcsin(1 - 2 * turns / 300)), turns * 137.50776 % 360
vectors = lambda lat, lon: np.stack([np.cos(np.radians(lat)) * np.cos(np.radians(lon)), np.cos(np.radians(lat)) * np.sin(np.radians(lon)), np.sin(np.radians(lat))], -1)
cells = SphericalVoronoi(vectors(lat, lon))
cells.sort_vertices_of_regions()
node_lat, node_lon = degrees(*cells.vertices.T)
width = max(map(len, cells.regions))
corners = np.array([region + region[-1:] * (width - len(region)) for region in cells.regions])
values = noise(300)
write('centres', {'lat': ('ncol', lat, NORTH), 'lon': ('ncol', lon, EAST), 'v': ('ncol', values, PLACED)})
radians = lambda name: {'units': 'radian', 'standard_name': name, 'bounds': f'{name[:3]}_bnds'}
write('bounds', {
    'lat': ('cell', np.radians(lat), radians('latitude')), 'lat_bnds': ('cell nv', np.radians(node_lat[corners]), {}),
    'lon': ('cell', np.radians(lon), radians('longitude')), 'lon_bnds': ('cell nv', np.radians(node_lon[corners]), {}),
    'v': ('cell', values, PLACED)})
write('ugrid', {
    'mesh': ('', 0, {'cf_role': 'mesh_topology', 'topology_dimension': 2, 'node_coordinates': 'lon lat', 'face_node_connectivity': 'faces'}),
    'lat': ('node', node_lat, NORTH), 'lon': ('node', node_lon, EAST), 'faces': ('face nv', corners + 1, {'start_index': 1}),
    'v': ('face', values, {'mesh': 'mesh', 'location': 'face'})}, Conventions='UGRID-1.0')
# Places all over the map, with many at its edges, that are well inside their cells.
at_lat = np.r_[rng.uniform(-89, 89, 400), np.tile([89., -89], 40)]
at_lon = np.r_[np.tile([179.5, -179.5], 50), rng.uniform(-179, 179, 380)]
angles = np.degrees(np.arccos(vectors(at_lat, at_lon) @ vectors(lat, lon).T))
clear = np.diff(np.sort(angles)[:, :2])[:, 0] > 1.5
for name in 'centres', 'bounds', 'ugrid':
    probe(name, at_lon[clear], at_lat[clear], values[angles.argmin(1)][clear])
sea = vectors(lat, lon) @ vectors(20, 60) < np.cos(np.radians(50))
write('sea', {'lat': ('node', lat[sea], NORTH), 'lon': ('node', lon[sea], EAST), 'v': ('node', values[sea], PLACED)})

# A volume of a full turn that starts in the south-east, a sector across north, and a scan in elevation.
azimuths = np.r_[(np.arange(36) * 10 + 135) % 360, np.arange(300, 400, 5) % 360, np.full(16, 70)].astype(float)
elevations = np.r_[np.full(36, 20), np.full(20, .5), np.arange(16) * 5 + 2.5]
ranges = (np.arange(10) + .5) * 10000
values = noise(72, 10)
rays = {'time': ('time', np.arange(72.), {'units': 'seconds since 2020-01-01'}), 'range': ('range', ranges, {'units': 'meters'}),
        'azimuth': ('time', azimuths, {}), 'elevation': ('time', elevations, {}),
        'sweep_start_ray_index': ('sweep', [0, 36, 56], {}), 'sweep_end_ray_index': ('sweep', [35, 55, 71], {})}
write('cfradial1', {**rays, 'v': ('time range', values, {})})
gates = np.r_[np.full(36, 4), np.full(36, 10)]
write('n-points', {**rays, 'ray_n_gates': ('time', gates, {}), 'ray_start_index': ('time', gates.cumsum() - gates, {}),
                   'v': ('n_points', np.concatenate([row[:count] for row, count in zip(values, gates)]), {})})
write('cfradial2', {'azimuth': ('azimuth', azimuths[:36], {}), 'elevation': ('azimuth', elevations[:36], {}),
                    'range': ('range', ranges / 1000, {'units': 'km'}), 'v': ('azimuth range', values[:36], {})}, group='sweep_0')
# Doviak and Zrnic's equations for a beam over an earth of 4/3 the size.
earth, slant, angle = 6371 * 4 / 3, ranges[None, 1:] / 1000, np.radians(elevations)[:, None]
height = np.sqrt(slant ** 2 + earth ** 2 + 2 * slant * earth * np.sin(angle)) - earth
ground = earth * np.arcsin(slant * np.cos(angle) / (earth + height))
east, north = ground * np.sin(np.radians(azimuths))[:, None], ground * np.cos(np.radians(azimuths))[:, None]
probe('disc', east[:36], north[:36], values[:36, 1:])
probe('sector', east[36:56], north[36:56], values[36:56, 1:])
probe('fan', ground[56:], height[56:], values[56:, 1:])

print(json.dumps(probes))
