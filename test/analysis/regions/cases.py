"""Writes grids and regions into a folder, and prints how much of each cell Shapely finds covered."""
import json, os, sys, zipfile
import netCDF4, numpy as np, pyproj
from osgeo import ogr, osr
from shapely.affinity import translate
from shapely.geometry import MultiPolygon, Point, Polygon, box, mapping
from shapely.ops import transform, unary_union

os.chdir(sys.argv[1])
random = np.random.default_rng(1)

def star(x, y, radius):
    angles = np.linspace(0, 2 * np.pi, 23)[:-1]
    radii = radius * random.uniform(0.4, 1, len(angles))
    return Polygon(zip(x + radii * np.cos(angles), y + radii * np.sin(angles)))

def polygon(*rings): return dict(type='Polygon', coordinates=[[list(corner) for corner in ring] for ring in rings])
def backwards(shape): return polygon(*(ring[::-1] for ring in mapping(shape)['coordinates']))

holed = star(20, 45, 25).difference(star(20, 45, 8))
pacific = Polygon([(163, -22), (197, -17), (191, 14), (168, 9)])
wave = [(lon, 68 + 6 * np.sin(np.radians(2 * lon))) for lon in range(-180, 181, 20)]
cap = Polygon(wave + [(180, 90), (-180, 90)])
south = [(lon, -lat) for lon, lat in wave]
level = lambda lat: [(lon, lat) for lon in range(-180, 180, 60)]

# For each region, what is written and what is meant.
REGIONS = dict(
    holed=(mapping(holed), holed),
    backwards=(backwards(holed), holed),
    islands=(mapping(islands := MultiPolygon([star(-5, 50, 9), star(40, 20, 12)])), islands),
    tiny=(mapping(tiny := box(12.001, 47.001, 12.0011, 47.0011)), tiny),
    aligned=(mapping(aligned := box(-20, 30, 40, 60)), aligned),
    beyond=(mapping(pacific), pacific),
    jumping=(polygon([(163, -22), (-163, -17), (-169, 14), (168, 9), (163, -22)]), pacific),
    jumping_back=(polygon([(168, 9), (-169, 14), (-163, -17), (163, -22)]), pacific),
    split=(mapping(MultiPolygon([pacific & box(0, -90, 180, 90), translate(pacific & box(180, -90, 360, 90), -360)])), pacific),
    stitched=(polygon([(170, 0), (180, 0), (-180, 0), (-170, 0), (-170, 9), (-180, 9), (180, 9), (170, 9)]), box(170, 0, 190, 9)),
    island=(polygon([(-180, -17), (180, -17), (175, -16), (176, -12), (180, -13), (180, -12), (-180, -17)]), Polygon([(180, -17), (175, -16), (176, -12), (180, -13)])),
    greenwich=(polygon([(350, 42), (13, 42), (13, 55), (350, 55)]), box(-10, 42, 13, 55)),
    wide=(mapping(box(-100, -23, 110, 23)), box(-100, -23, 110, 23)),
    wide_jumping=(mapping(box(120, -23, -80, 23)), box(120, -23, 280, 23)),
    world=(mapping(box(-180, -90, 180, 90)), box(-180, -90, 180, 90)),
    band=(backwards(box(0, -23, 360, 23)), box(0, -23, 360, 23)),
    cap=(polygon(wave), cap),
    open_cap=(polygon(wave[:-1][::-1]), cap),
    closed_cap=(mapping(cap), cap),
    antarctic=(polygon(south), Polygon(south + [(180, -90), (-180, -90)])),
    belt=(polygon(level(-12), level(63)), box(-180, -12, 180, 63)),
)
features = [dict(type='Feature', properties=dict(kind='x', NAME=name), geometry=written) for name, (written, _) in REGIONS.items()]
json.dump(dict(type='FeatureCollection', features=features), open('regions.geojson', 'w'))
MEANT = [unary_union([translate(meant, turn) for turn in (-720, -360, 0, 360, 720)]) for _, meant in REGIONS.values()]

def write(name, sizes, variables, **attributes):
    """The variable has a step for each cell, with 1 in that cell, so a sum over a region is the fraction covered."""
    with netCDF4.Dataset(f'{name}.nc', 'w') as file:
        count = int(np.prod(list(sizes.values())))
        for dimension, length in dict(sizes, step=count, corner=4).items(): file.createDimension(dimension, length)
        for key, (dimensions, values, own) in variables.items():
            variable = file.createVariable(key, 'f8', dimensions)
            variable.setncatts(own)
            variable[...] = values
        v = file.createVariable('v', 'f4', ('step', *sizes), zlib=True)
        v.setncatts(attributes)
        v[:] = np.eye(count).reshape(count, *sizes.values())

NORTH, EAST = dict(units='degrees_north'), dict(units='degrees_east')
def shares(cells, regions=MEANT): return [(cell & region).area / cell.area for cell in cells for region in regions]
answers = {}

def regular(name, lats, lons):
    write(name, dict(lat=len(lats), lon=len(lons)), dict(lat=('lat', lats, NORTH), lon=('lon', lons, EAST)))
    cells = [box(lon - 10, max(lat - 15, -90), lon + 10, min(lat + 15, 90)) for lat in lats for lon in lons]
    answers[name] = shares(cells)
    return cells
coarse = regular('rising', np.arange(-75, 90, 30), np.arange(-170, 180, 20))
regular('falling', np.arange(90, -91, -30), np.arange(0, 360, 20))

def skewed(i, j): return (170 + 17 * i + 2 * j + 180) % 360 - 180, -30 + 11 * j + 3 * np.sin(i)
i, j = np.meshgrid(np.arange(15), np.arange(8))
lons, lats = (np.stack(each, -1) for each in zip(*(skewed(i + a, j + b) for a, b in [(-.5, -.5), (.5, -.5), (.5, .5), (-.5, .5)])))
write('curvilinear', dict(y=8, x=15), dict(
    lon=(('y', 'x'), skewed(i, j)[0], dict(EAST, bounds='lons')), lons=(('y', 'x', 'corner'), lons, {}),
    lat=(('y', 'x'), skewed(i, j)[1], dict(NORTH, bounds='lats')), lats=(('y', 'x', 'corner'), lats, {})), coordinates='lat lon')
answers['curvilinear'] = shares([Polygon(zip(np.unwrap(x, period=360), y)) for x, y in zip(lons.reshape(-1, 4), lats.reshape(-1, 4))])

lons, lats = random.uniform(-180, 360, 150), random.uniform(-90, 90, 150)
write('stations', dict(station=150), dict(lon=('station', lons, EAST), lat=('station', lats, NORTH)), coordinates='lat lon')
answers['stations'] = [float(region.contains(Point(*place))) for place in zip(lons, lats) for region in MEANT]

# Near a pole the answer is worked out on the map, where cells are squares and the edges of regions are curves.
POLAR = pyproj.Proj(proj='laea', lat_0=90, R=6371000)
polar = [Polygon([(lon, 88.2) for lon in np.arange(-180, 180, .5)]), box(-30, 87, 100, 89.5)]
written = [polygon(level(88.2)), mapping(polar[1])]
json.dump(dict(type='FeatureCollection', features=[dict(type='Feature', geometry=each) for each in written]), open('polar.geojson', 'w'))
outline = polar[1].exterior
polar[1] = Polygon([outline.interpolate(at).coords[0] for at in np.arange(0, outline.length, .25)])
for count in 12, 13:
    centres = (np.arange(count) - (count - 1) / 2) * 6e4
    write(f'polar{count}', dict(y=count, x=count), dict(
        x=('x', centres, dict(units='m', standard_name='projection_x_coordinate')),
        y=('y', centres, dict(units='m', standard_name='projection_y_coordinate')),
        crs=((), 0, dict(grid_mapping_name='lambert_azimuthal_equal_area', latitude_of_projection_origin=90., longitude_of_projection_origin=0., earth_radius=6371000.))),
        grid_mapping='crs')
    cells = [box(x - 3e4, y - 3e4, x + 3e4, y + 3e4) for y in centres for x in centres]
    answers[f'polar{count}'] = shares(cells, [transform(POLAR, each) for each in polar])

def shapefile(name, shapes, epsg, encoding, kind=ogr.wkbPolygon):
    system = osr.SpatialReference()
    system.ImportFromEPSG(epsg)
    source = ogr.GetDriverByName('ESRI Shapefile').CreateDataSource(f'{name}.shp')
    layer = source.CreateLayer(name, system, kind, [f'ENCODING={encoding}'])
    for field, type in ('CODE', ogr.OFTReal), ('NAME', ogr.OFTString), ('GROUP', ogr.OFTString): layer.CreateField(ogr.FieldDefn(field, type))
    for n, (label, shape) in enumerate(shapes.items()):
        feature = ogr.Feature(layer.GetLayerDefn())
        feature['CODE'], feature['NAME'], feature['GROUP'] = 10 * n + 10, label, 'all'
        feature.SetGeometry(ogr.CreateGeometryFromWkb(shape.wkb))
        layer.CreateFeature(feature)

shapes = {'Österreich': holed, 'Großbritannien': translate(islands, -70), 'Pacific': pacific}
shapefile('degrees', shapes, 4326, 'CP1252', ogr.wkbPolygon25D)
answers['degrees'] = shares(coarse, [unary_union([each, translate(each, -360)]) for each in shapes.values()])
with zipfile.ZipFile('degrees.zip', 'w', zipfile.ZIP_DEFLATED) as archive:
    for part in 'shp', 'shx', 'dbf', 'prj', 'cpg': archive.write(f'degrees.{part}', f'folder/DEGREES.{part.upper()}')
square = box(3e6, 2e6, 6e6, 4e6)
shapefile('projected', {'Европа': square}, 3035, 'CP1251')
dense = Polygon([square.exterior.interpolate(at).coords[0] for at in np.arange(0, square.length, 5e3)])
answers['projected'] = shares(coarse, [transform(pyproj.Transformer.from_crs(3035, 4326, always_xy=True).transform, dense)])
shapefile('points', {'a': Point(0, 0)}, 4326, 'UTF-8', ogr.wkbPoint)
print(json.dumps(dict(answers, names=list(REGIONS))))
