"""Prints the faults that outputs have and their sources lack. Standard input is a JSON list of [source, output]."""
import json, re, sys, warnings
import netCDF4, numpy as np, xarray

warnings.simplefilter('ignore')
LISTS = r'bounds|climatology|coordinates|ancillary_variables|grid_mapping|mesh|geometry|nodes|\w+_coordinates|\w+_connectivity|(part_)?node_count|interior_ring'
STANDARD_NAMES = {'area', 'time', 'latitude', 'longitude', 'depth', 'height'}


def variables_of(group):
    yield from group.variables.values()
    for inner in group.groups.values():
        yield from variables_of(inner)


def resolve(user, name):
    group = user.group()
    while group is not None:
        try:
            if group.parent is None or not name.startswith('/'):
                return group[name]
        except (IndexError, KeyError):
            pass
        group = group.parent


def named_by(variable):
    for attribute, text in variable.__dict__.items():
        if isinstance(text, str) and re.fullmatch(LISTS, attribute):
            yield from ((attribute, word) for word in re.findall(r'[^\s:,]+', text))
        elif attribute in ('formula_terms', 'cell_measures'):
            yield from ((attribute, word) for word in re.findall(r':\s*(\S+)', text))


def reference_faults(file, variable):
    for attribute, name in named_by(variable):
        target = resolve(variable, name)
        if target is None:
            if name not in getattr(file, 'external_variables', '').split():
                yield f'dangling {attribute}'
        elif attribute in ('bounds', 'climatology') and target.dimensions[:-1] != variable.dimensions:
            yield 'bounds of another shape'
        elif attribute in ('coordinates', 'cell_measures') and not hasattr(file, 'featureType'):
            if not set(target.dimensions[: -1 if target.dtype == 'S1' else None]) <= set(variable.dimensions):
                yield f'{attribute} on other dimensions'
    for attribute in 'sample_dimension', 'instance_dimension', 'compress':
        if not set(getattr(variable, attribute, '').split()) <= set(file.dimensions):
            yield f'dangling {attribute}'


def method_faults(variable):
    names = re.findall(r'(\S+):', re.sub(r'\(.*?\)', '', getattr(variable, 'cell_methods', '')))
    scalars = [name for name in getattr(variable, 'coordinates', '').split() if getattr(resolve(variable, name), 'ndim', 1) == 0]
    if not set(names) <= {*variable.dimensions, *scalars, *STANDARD_NAMES}:
        yield 'cell_methods names no dimension'
    if variable.name in names and variable.name not in variable.dimensions:
        yield 'cell_methods names its own variable'
    if len(set(names)) < len(names) - len(re.findall(r'within (years|days)', getattr(variable, 'cell_methods', ''))):
        yield 'cell_methods repeats a name'


def value_faults(file, variable):
    attributes = variable.__dict__
    for name in '_FillValue', 'missing_value', 'flag_values', 'flag_masks':
        if name in attributes and np.asarray(attributes[name]).dtype.name != variable.dtype.name:
            yield f'{name} of another type'
    if np.isnan(attributes.get('_FillValue', 0)):
        yield 'NaN as fill'
    is_coordinate = variable.dimensions == (variable.name,)
    if not (is_coordinate or 'actual_range' in attributes or 'sample_dimension' in attributes):
        return
    values = np.ma.masked_invalid(np.atleast_1d(variable[...]))
    if is_coordinate:
        steps = np.diff(values.astype(float).filled(np.nan))
        if not ((steps > 0).all() or (steps < 0).all()):
            yield 'not monotonic'
        bounds = resolve(variable, attributes.get('bounds', '?'))
        if bounds is not None and bounds.ndim == 2 and ((values < bounds[:].min(1)) | (values > bounds[:].max(1))).any():
            yield 'outside its bounds'
    stated = attributes.get('actual_range')
    if isinstance(stated, np.ndarray) and not (values.count() and np.allclose(stated, [values.min(), values.max()])):
        yield 'stale actual_range'
    samples = file.dimensions.get(attributes.get('sample_dimension'))
    if samples is not None and values.sum() != len(samples):
        yield 'wrong counts'


def faults_of(path):
    faults = set()
    with netCDF4.Dataset(path) as file:
        for variable in variables_of(file):
            found = [*reference_faults(file, variable), *method_faults(variable)]
            if variable.dtype is str and variable.dimensions == (variable.name,):
                found.append('strings as a coordinate variable')
            if isinstance(variable.datatype, np.dtype) and variable.dtype.kind in 'iuf':
                found += value_faults(file, variable)
            faults |= {f'{variable.name}: {fault}' for fault in found}
    try:
        xarray.open_dataset(path, decode_coords='all', use_cftime=True).close()
    except Exception:
        faults.add('xarray cannot open it')
    return faults


sources = {}
for source, output, *label in json.load(sys.stdin):
    if source not in sources:
        sources[source] = faults_of(source)
    # A name that leads nowhere is dropped even if the source has it.
    for fault in sorted(fault for fault in faults_of(output) if fault not in sources[source] or 'dangling' in fault):
        print(source, *label, fault)
