/** The attributes of a latitude and of a longitude that we make. */
export const DEGREE_ATTRIBUTES = {
  latitude: { standard_name: 'latitude', units: 'degrees_north' },
  longitude: { standard_name: 'longitude', units: 'degrees_east' },
} as const;

export const DEGREE_AXES = ['latitude', 'longitude'] as const;

/** The attribute by which a latitude or a longitude says that it was worked out from x, y and the grid mapping. */
export const FROM_MAPPING = { computed_from: 'grid_mapping' } as const;
