import { runTool } from '../support/oracles.js';

/** What PROJ makes of points given as [lat, lon]: [x, y] in its own units, or Infinity where there is no image. */
export function proj(definition, points) {
  const input = points.map(([lat, lon]) => `${lon} ${lat}\n`).join('');
  const lines = `${runTool('proj', ['-f', '%.10f', ...definition.split(' ')], { input })}`.trim().split('\n');
  return lines.map((line) => line.split(/\s+/).map((text) => (text === '*' ? Number.POSITIVE_INFINITY : Number(text))));
}
