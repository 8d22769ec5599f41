/** Short names for some files: as few of the last parts of their paths as tell them apart. */
export function labelsOfLocations(locations: readonly string[]): string[] {
  const paths = locations.map((location) => location.split('/').filter(Boolean));
  const distinct = new Set(locations).size;
  for (let parts = 1; ; parts++) {
    const labels = paths.map((path) => path.slice(-parts).join('/'));
    if (new Set(labels).size === distinct || paths.every(({ length }) => length <= parts)) return labels;
  }
}
