"""Makes up queries for each file named, and answers them with netCDF4-python, cftime and NumPy alone."""
import json, re, sys, warnings
import cftime, netCDF4, numpy as np

warnings.simplefilter('ignore')
VARIABLES_A_FILE = 2
STATISTICS = dict(mean=np.nanmean, std=np.nanstd, min=np.nanmin, max=np.nanmax, sum=np.nansum,
                  count=lambda values, axis: np.isfinite(values).sum(axis))


def text(variable, name):
    return str(variable.getncattr(name)).strip() if name in variable.ncattrs() else ''


def is_numeric(variable):
    return isinstance(variable.datatype, np.dtype) and variable.dtype.kind in 'iuf'


def read(variable):
    return np.ma.filled(np.ma.asarray(variable[...]).astype('f8'), np.nan)


def degrees_of(variable):
    units, standard = text(variable, 'units').lower(), text(variable, 'standard_name')
    name = variable.name.lower() if units in ('degrees', 'degrees latitude', 'degrees longitude') else ''
    if standard == 'latitude' or re.fullmatch(r'degrees?[_ ]?n(orth)?', units) or re.match('x?lat', name): return 'lat'
    if standard == 'longitude' or re.fullmatch(r'degrees?[_ ]?e(ast)?', units) or re.match('x?lon', name): return 'lon'


def coordinates_of(file, variable):
    """Those of its dimensions, those that it lists, and any latitude or longitude that fits."""
    fits = lambda other: is_numeric(other) and other.ndim > 0 and set(other.dimensions) <= set(variable.dimensions)
    own = [file[name] for name in variable.dimensions if name in file.variables and file[name].dimensions == (name,)]
    listed = [file[name] for name in text(variable, 'coordinates').split() if name in file.variables]
    found = {each.name: each for each in own + listed if fits(each)}
    for other in [] if text(variable, 'grid_mapping') else file.variables.values():
        if fits(other) and degrees_of(other) and degrees_of(other) not in map(degrees_of, found.values()):
            found[other.name] = other
    return [each for each in found.values() if each.name != variable.name]


def summary(values):
    """Numbers that change if any value changes or moves."""
    flat = np.asarray(values, 'f8').ravel()
    present = np.isfinite(flat)
    weights = 1 + np.arange(flat.size) % 97
    return dict(shape=list(np.shape(values)), count=int(present.sum()), scale=float(np.abs(flat[present]).sum()),
                sum=float(flat[present].sum()), weighted=float((flat * weights)[present].sum()))


def number_cases(values, axis, coordinate):
    numbers = read(coordinate)
    distinct = np.unique(numbers[np.isfinite(numbers)])
    if distinct.size < 3: return
    between = lambda n: float(distinct[n] + distinct[n + 1]) / 2
    low, high = between(distinct.size // 4), between(distinct.size * 3 // 4 - 1)
    inside = np.flatnonzero((numbers >= low) & (numbers <= high))
    if degrees_of(coordinate) == 'lon' and np.abs(np.diff(numbers)).max() > 180: inside = inside[np.argsort(numbers[inside])]
    if inside.size: yield 'range', dict(sel={coordinate.name: [low, high]}), values.take(inside, axis)
    middle = distinct.size // 2
    step = np.diff(distinct)[middle - 1:middle + 1].min()
    expected = values.take(np.flatnonzero(numbers == distinct[middle]), axis)
    yield 'nearest', dict(sel={coordinate.name: float(distinct[middle] + step / 5)}), expected
    if 'scale_factor' in coordinate.ncattrs(): return  # Its last digits depend on the type that it is unpacked in.
    yield 'exact', dict(sel={coordinate.name: float(distinct[middle])}, tolerance=0), expected


def time_cases(file, values, axis, coordinate):
    stamps = read(coordinate)
    bounds = text(coordinate, 'bounds')
    places = read(file[bounds]).mean(1) if bounds in file.variables and file[bounds].shape == (stamps.size, 2) else stamps
    if not np.isfinite(places).all() or not np.abs(places - stamps).max() <= np.ptp(places) + 62: places = stamps
    steps = np.flatnonzero(np.isfinite(places))
    if steps.size == 0: return
    decode = lambda numbers: cftime.num2date(numbers, text(coordinate, 'units'), text(coordinate, 'calendar') or 'standard')
    dates = np.array([date.isoformat() for date in decode(places[steps])])
    for period, length in dict(year=4, month=7, day=10).items():
        labels = np.array([date[:length] for date in dates])
        chosen = labels[labels.size // 2]
        yield period, dict(sel={coordinate.name: chosen}), values.take(steps[labels == chosen], axis)
        if np.unique(labels).size > 400: continue
        means = [np.nanmean(values.take(steps[labels == label], axis), axis) for label in np.unique(labels)]
        yield 'by', dict(reduce=dict(statistic='mean'), by=period), np.stack(means, axis)
    middle = stamps[steps[steps.size // 2]]
    expected = values.take(np.flatnonzero(stamps == middle), axis)
    yield 'instant', dict(sel={coordinate.name: decode(middle).isoformat()}), expected


def place_cases(variable, values, lat, lon):
    if lat.dimensions != lon.dimensions: return
    order = [lat.dimensions.index(name) for name in variable.dimensions if name in lat.dimensions]
    shape = [length if name in lat.dimensions else 1 for name, length in zip(variable.dimensions, values.shape)]
    lats, lons = (read(each).transpose(order).reshape(shape) for each in (lat, lon))
    known = np.isfinite(lats + lons)
    if not known.any(): return
    south, north = np.quantile(lats[known], [0.2, 0.7]) + [-0.00123, 0.00123]
    west, east = np.quantile(lons[known], [0.1, 0.8]) + [-0.00123, 0.00123]
    inside = np.broadcast_to((lats >= south) & (lats <= north) & ((lons - west) % 360 <= east - west), values.shape)
    for statistic in ('count', 'mean', 'max') if inside.any() else ():
        query = dict(sel=dict(lat=[south, north], lon=[west, east]), reduce=dict(statistic=statistic))
        yield 'box', query, STATISTICS[statistic](values[inside], None)
    if lat.ndim > 2 and np.ptp(read(lat), 0).any(): return  # A grid that moves has no one nearest cell.
    north, east = (float(each[known][known.sum() // 3]) + 1e-4 for each in (lats, lons))
    a, b, turn = np.radians(lats), np.radians(north), np.radians(lons - east)
    away = np.sin((a - b) / 2) ** 2 + np.cos(a) * np.cos(b) * np.sin(turn / 2) ** 2
    nearest = np.broadcast_to(away == np.nanmin(away), values.shape)
    yield 'place', dict(sel=dict(lat=north, lon=east), reduce=dict(statistic='sum')), np.nansum(values[nearest])


def cases_of(file, variable, coordinates):
    values = read(variable)
    yield 'whole', {}, values
    for axis, (name, statistic) in enumerate(zip(variable.dimensions, ['mean', 'std', 'min', 'sum'])):
        yield 'reduce', dict(reduce=dict(statistic=statistic, over=[name])), STATISTICS[statistic](values, axis)
    lat, lon = ([each for each in coordinates if degrees_of(each) == axis][:1] for axis in ('lat', 'lon'))
    are_joint = lat and lon and set(lat[0].dimensions) & set(lon[0].dimensions)
    if are_joint: yield from place_cases(variable, values, *lat, *lon)
    has_time = False
    for coordinate in coordinates:
        if coordinate.ndim > 1 or (are_joint and degrees_of(coordinate)): continue
        axis = variable.dimensions.index(coordinate.dimensions[0])
        if not re.search(r' since \d{4}| since 1-1-1 ', text(coordinate, 'units')):
            if coordinate.name in variable.dimensions: yield from number_cases(values, axis, coordinate)
        elif not has_time:
            has_time = True
            yield from time_cases(file, values, axis, coordinate)


def answers_for(path):
    with netCDF4.Dataset(path) as file:
        is_data = lambda each: is_numeric(each) and 0 < each.size <= 4e6 and len(set(each.dimensions)) == each.ndim > 0
        described = {text(each, 'bounds') for each in file.variables.values()}
        data = [each for each in file.variables.values() if is_data(each) and each.name not in described]
        data = [each for each in data if not degrees_of(each) and 'degrees l' not in text(each, 'units') and ' since ' not in text(each, 'units')]
        placed = [(each, coordinates_of(file, each)) for each in data]
        placed = sorted((pair for pair in placed if pair[1]), key=lambda pair: (-len(pair[1]), -pair[0].ndim))
        chosen = {id(pair): pair for pair in placed[:1] + placed[len(placed) // 3:][:VARIABLES_A_FILE - 1]}
        return [dict(kind=kind, query=dict(query, variables=[variable.name]), expected=summary(expected))
                for variable, coordinates in chosen.values()
                for kind, query, expected in cases_of(file, variable, coordinates)]


print(json.dumps({path: answers_for(path) for path in sys.argv[1:]}))
