// Grids as the keys of ecCodes. Each has 5 columns and 4 rows that run east and then north, unless it says otherwise.
const corner = (end, lat, lon) => ({
  [`latitudeOf${end}GridPointInDegrees`]: lat,
  [`longitudeOf${end}GridPointInDegrees`]: lon,
});
export const corners = (lat1, lon1, lat2, lon2) => ({ ...corner('First', lat1, lon1), ...corner('Last', lat2, lon2) });
const steps = (i, j) => ({ iDirectionIncrementInDegrees: i, jDirectionIncrementInDegrees: j });
const metres = (dx, dy) => ({ DxInMetres: dx, DyInMetres: dy });
const along = (first, step, length) => Array.from({ length }, (_, n) => first + n * step);
const pole = (lat, lon) => ({ latitudeOfSouthernPoleInDegrees: lat, longitudeOfSouthernPoleInDegrees: lon });

export function rectangle(edition, gridType, keys, more = {}) {
  const kind = typeof gridType === 'string' ? { gridType } : { gridDefinitionTemplateNumber: gridType };
  const all = { ...kind, ...(edition === 2 && { shapeOfTheEarth: 6 }), Ni: 5, Nj: 4, scanningMode: 64, ...keys };
  return {
    sample: `regular_ll_sfc_grib${edition}`,
    edition,
    keys: all,
    columns: all.Ni,
    count: all.Ni * all.Nj,
    ...more,
  };
}

export const regular = (edition, keys = {}) =>
  rectangle(edition, 'regular_ll', { ...corners(-1.5, 359, 3, 1), ...steps(0.5, 1.5), ...keys });

export const lambert = (edition, keys = {}, more = {}) =>
  rectangle(
    edition,
    'lambert',
    {
      ...corner('First', 30, 250),
      ...metres(300_000, 200_000),
      LoVInDegrees: 265,
      Latin1InDegrees: 33,
      Latin2InDegrees: 45,
      ...(edition === 2 && { LaDInDegrees: 33 }),
      ...keys,
    },
    more,
  );

const polar = (edition, keys = {}, more = {}) =>
  rectangle(
    edition,
    'polar_stereographic',
    {
      ...corner('First', 80, 210),
      ...metres(400_000, 500_000),
      orientationOfTheGridInDegrees: 255,
      ...(edition === 2 && { LaDInDegrees: 70 }),
      ...keys,
    },
    more,
  );

const mercator = (edition, keys = {}) =>
  rectangle(edition, 'mercator', {
    ...corners(-10, 170, 16, 208),
    LaDInDegrees: 20,
    DiInMetres: 1_000_000,
    DjInMetres: 1_000_000,
    ...keys,
  });

const gaussian = (edition, gridType, keys) =>
  rectangle(edition, gridType, {
    N: 32,
    scanningMode: 0,
    ...corners(59.997, 0, 51.626, 11.25),
    iDirectionIncrementInDegrees: 2.8125,
    ...keys,
  });

export const rotated = (edition, keys = {}, more = {}) =>
  rectangle(edition, 'rotated_ll', { ...corners(-5, 355, 4, 3), ...steps(2, 3), ...pole(-40, 10), ...keys }, more);

export const spaceView = (keys = {}) => ({
  ...rectangle(2, 'space_view', { scanningMode: 0, shapeOfTheEarth: 4, longitudeOfSubSatellitePoint: 41_500_000 }),
  keys: {
    gridType: 'space_view',
    shapeOfTheEarth: 4,
    Nx: 5,
    Ny: 4,
    scanningMode: 0,
    longitudeOfSubSatellitePoint: 41_500_000,
    dx: 40,
    dy: 39,
    Xp: 20_500,
    Yp: 19_000,
    Xo: 12,
    Yo: 7,
    Nr: 6_610_674,
    ...keys,
  },
});

function reduced(edition, kind, pl, count, keys) {
  const sample = kind === 'll' ? `reduced_ll_sfc_grib${edition}` : `reduced_${kind}_pl_32_grib${edition}`;
  return { sample, edition, count, keys: { Nj: pl.length, pl, ...keys } };
}

const inBothEditions = (name, make) => [1, 2].map((edition) => [`${name}, edition ${edition}`, make(edition)]);
const SPHERE = '+R=6371229';
const ON_WGS84 = { shapeOfTheEarth: 5 };

/** Grids that can be scanned in any order. */
export const SCANNED = [
  ...inBothEditions('regular', regular),
  ...inBothEditions('Lambert', lambert),
  ...inBothEditions('polar stereographic', polar),
  ...inBothEditions('Mercator across the date line', mercator),
];

export const PLACED = [
  ...inBothEditions('rotated', rotated),
  ...inBothEditions('one point', (edition) => ({ ...regular(edition, { Ni: 1, Nj: 1, ...corners(5, 7, 5, 7) }) })),
  ...inBothEditions('a whole turn', (edition) =>
    regular(edition, { Ni: 7, ...corners(0, 0, 4.5, 360), ...steps(60, 1.5) }),
  ),
  ...inBothEditions('a part of a Gaussian grid', (edition) => gaussian(edition, 'regular_gg')),
  ['southern polar', polar(2, { ...corner('First', -60, 20), LaDInDegrees: -71, projectionCentreFlag: 128 })],
  [
    'southern polar, edition 1',
    polar(
      1,
      { ...corner('First', -90, 0), projectionCentreFlag: 128 },
      { proj: ['+proj=stere +lat_0=-90 +lat_ts=-60 +lon_0=255 +R=6367470', along(0, 4e5, 5), along(0, 5e5, 4)] },
    ),
  ],
  [
    'polar on an ellipsoid',
    polar(
      2,
      { ...corner('First', 90, 0), ...ON_WGS84 },
      { proj: ['+proj=stere +lat_0=90 +lat_ts=70 +lon_0=255 +ellps=WGS84', along(0, 4e5, 5), along(0, 5e5, 4)] },
    ),
  ],
  ...[0, 2, 4, 5, 8, 9].map((shape) => [`Lambert on earth ${shape}`, lambert(2, { shapeOfTheEarth: shape })]),
  [
    'Lambert on a stated sphere',
    lambert(2, {
      shapeOfTheEarth: 1,
      scaleFactorOfRadiusOfSphericalEarth: 1,
      scaledValueOfRadiusOfSphericalEarth: 63_000_005,
    }),
  ],
  ...[
    [3, 4],
    [7, 1],
  ].map(([shape, factor]) => [
    `Lambert on stated axes, earth ${shape}`,
    lambert(2, {
      shapeOfTheEarth: shape,
      scaleFactorOfEarthMajorAxis: factor,
      scaledValueOfEarthMajorAxis: 63_781_688,
      scaleFactorOfEarthMinorAxis: factor,
      scaledValueOfEarthMinorAxis: 63_000_000,
    }),
  ]),
  ['Lambert on the oblate earth of edition 1', lambert(1, { earthIsOblate: 1 })],
  ['Mercator on an ellipsoid', mercator(2, ON_WGS84)],
  [
    'azimuthal',
    rectangle(2, 'lambert_azimuthal_equal_area', {
      ...corner('First', 40, 350),
      standardParallelInMicrodegrees: 52e6,
      centralLongitudeInMicrodegrees: 10e6,
      xDirectionGridLengthInMillimetres: 5e8,
      yDirectionGridLengthInMillimetres: 4e8,
    }),
  ],
  [
    'Albers',
    rectangle(
      2,
      31,
      { La1: 33e6, Lo1: 265e6, Dx: 3e8, Dy: 2e8, LoV: 265e6, LaD: 33e6, Latin1: 33e6, Latin2: 45e6 },
      { proj: [`+proj=aea +lat_0=33 +lat_1=33 +lat_2=45 +lon_0=265 ${SPHERE}`, along(0, 3e5, 5), along(0, 2e5, 4)] },
    ),
  ],
  [
    'transverse Mercator',
    rectangle(
      2,
      12,
      {
        shapeOfTheEarth: 9,
        latitudeOfReferencePoint: 49e6,
        longitudeOfReferencePoint: -2e6,
        scaleFactorAtReferencePoint: 0.9996012717,
        XR: 4e7,
        YR: -1e7,
        Di: 2e7,
        Dj: 3e7,
        X1: -238e5,
        Y1: -184e5,
      },
      {
        proj: [
          '+proj=tmerc +lat_0=49 +lon_0=-2 +k=0.9996012717 +x_0=400000 +y_0=-100000 +ellps=airy',
          along(-238e3, 2e5, 5),
          along(-184e3, 3e5, 4),
        ],
      },
    ),
  ],
  ['space view', spaceView()],
  [
    'angles in sixths of a degree',
    rectangle(2, 'regular_ll', {
      basicAngleOfTheInitialProductionDomain: 1,
      subdivisionsOfBasicAngle: 6,
      latitudeOfFirstGridPoint: 1,
      latitudeOfLastGridPoint: 4,
      longitudeOfFirstGridPoint: 2,
      longitudeOfLastGridPoint: 6,
      iDirectionIncrement: 1,
      jDirectionIncrement: 1,
    }),
  ],
  ...inBothEditions('thinned', (edition) =>
    reduced(edition, 'll', [7, 5, 2], 14, { ...corners(60, 240, 50, 330), jDirectionIncrementInDegrees: 5 }),
  ),
  ...inBothEditions('thinned round the earth', (edition) =>
    reduced(edition, 'll', [0, 5, 12, 7], 24, { ...corners(30, 0, 0, 330), jDirectionIncrementInDegrees: 10 }),
  ),
  ...inBothEditions('reduced Gaussian', (edition) => ({
    sample: `reduced_gg_pl_32_grib${edition}`,
    edition,
    count: 6114,
    keys: {},
  })),
  ...inBothEditions('a part of a reduced Gaussian grid', (edition) =>
    reduced(edition, 'gg', [20, 27, 36], 14, corners(87.864, 345, 82.313, 40)),
  ),
];

/** Those that ecCodes 2.28 misplaces. */
export const PLACED_BY_RECENT = [
  ...inBothEditions('southern Lambert', (edition) =>
    lambert(edition, {
      ...corner('First', -40, 110),
      LoVInDegrees: 135,
      Latin1InDegrees: -10,
      Latin2InDegrees: -40,
      projectionCentreFlag: 128,
      ...(edition === 2 && { LaDInDegrees: -10 }),
    }),
  ),
  [
    'a Gaussian grid that lacks only the last point of its longest rows',
    reduced(1, 'gg', [20, 27, 36], 82, corners(87.864, 0, 82.313, 349)),
  ],
  ['rotated and reduced', { sample: 'reduced_rotated_gg_pl_32_grib2', edition: 2, count: 6114, keys: pole(-30, 15) }],
  ...inBothEditions('Mercator with oblong cells', (edition) => mercator(edition, { DjInMetres: 900_000 })),
];

export const THINNED_ACROSS_ZERO = reduced(2, 'll', [4, 2], 6, {
  ...corners(60, 330, 55, 60),
  jDirectionIncrementInDegrees: 5,
});

/** Grids with a doubt: the case, and what the warning says. */
export const DOUBTED = [
  [
    rotated(
      2,
      { angleOfRotation: 25 },
      {
        proj: [
          `+proj=ob_tran +o_proj=longlat +o_lon_p=-25 +o_lat_p=40 +lon_0=10 ${SPHERE}`,
          along(-5, 2, 5),
          along(-5, 3, 4),
        ],
      },
    ),
    'turned by 25 degrees',
  ],
  [regular(2, { scanningMode: 0, ...corners(6, 0, 0, 2) }), 'the step is used'],
  [lambert(2, { LaDInDegrees: 39 }), 'given for latitude 39'],
  [mercator(2, { orientationOfTheGridInDegrees: 30 }), 'turned by 30 degrees'],
];
