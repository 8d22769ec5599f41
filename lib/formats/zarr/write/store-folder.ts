/** How a store is told from other folders, which are never replaced. */
export const STORE_FOLDER = { kind: 'a Zarr store', markers: ['zarr.json', '.zgroup', '.zarray', '.zmetadata'] };
