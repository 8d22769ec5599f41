import { python } from '../../support/oracles.js';

const READ = `
import json, sys, numpy as np
from osgeo import gdal, osr
from osgeo_utils.samples.validate_cloud_optimized_geotiff import validate
gdal.UseExceptions()
def plain(array): return [None if v != v else v for v in array.ravel().tolist()]
def described(path):
    tif = gdal.Open(path)
    left, width, _, top, _, height = transform = tif.GetGeoTransform()
    crs, places = tif.GetSpatialRef(), None
    isSmall = tif.RasterXSize * tif.RasterYSize < 5000
    if crs and isSmall:
        import pyproj
        own = pyproj.CRS(crs.ExportToWkt(['FORMAT=WKT2']))
        base = pyproj.CRS(dict(proj='longlat', a=crs.GetSemiMajor(), b=crs.GetSemiMinor()))
        x, y = np.meshgrid(left + width * (np.arange(tif.RasterXSize) + .5), top + height * (np.arange(tif.RasterYSize) + .5))
        target = own.geodetic_crs if crs.GetAuthorityCode(None) else base
        places = np.array(pyproj.Transformer.from_crs(own, target, always_xy=True).transform(x.ravel(), y.ravel())).T.tolist()
    bands = [tif.GetRasterBand(n + 1) for n in range(tif.RasterCount)]
    warnings, errors, _ = validate(tif, full_check=True)
    return dict(
        faults=warnings + errors, layout=tif.GetMetadataItem('LAYOUT', 'IMAGE_STRUCTURE'),
        compression=tif.GetMetadataItem('COMPRESSION', 'IMAGE_STRUCTURE'),
        size=[tif.RasterXSize, tif.RasterYSize], transform=transform, code=crs and crs.GetAuthorityCode(None), places=places,
        bands=[dict(
            type=gdal.GetDataTypeName(band.DataType), noData=str(band.GetNoDataValue()), name=band.GetDescription(),
            units=band.GetUnitType(), scale=band.GetScale(), offset=band.GetOffset(), metadata=band.GetMetadata(),
            values=plain(band.ReadAsArray()),
            overviews=[plain(band.GetOverview(n).ReadAsArray()) for n in range(band.GetOverviewCount())],
        ) for band in bands])
print(json.dumps([described(path) for path in sys.argv[1:]]))
`;

/** What GDAL finds in some GeoTIFFs. `places` has the longitude and latitude of each pixel of a small one. */
export const readWithGdal = (...paths) => JSON.parse(python(READ, ...paths));
