/** Rows of cells as a Markdown table. The first row is the header, and all columns but the first hold figures. */
export function markdownTable([header, ...rows]) {
  const line = (cells) => `| ${cells.join(' | ')} |`;
  return [line(header), line(header.map((_, column) => (column ? '--:' : '---'))), ...rows.map(line)].join('\n');
}

const figure = (value) => (value >= 100 ? value.toFixed(0) : value.toPrecision(value >= 1 ? 3 : 2));

export function median(values) {
  const sorted = [...values].sort((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** Work that takes this long already spans the machine's changes of pace. */
const LONGEST_REPEATED_MS = 2000;

/**
 * Measures each contender. A shared machine changes pace from one minute to the next, so in a row that has a target,
 * ours and the rivals take several turns each, and the median turn counts.
 */
async function measureInTurns({ target, prepare, ours, variants = {}, rivals = {}, beside = {} }, budget) {
  const compared = { 'netcdf-native': ours, ...rivals };
  const again = Array.from({ length: target ? budget.turns - 1 : 0 }, () => compared);
  const measured = {};
  for (const [label, contender] of [{ ...compared, ...variants, ...beside }, ...again].flatMap(Object.entries)) {
    if (!contender || measured[label]?.ms > LONGEST_REPEATED_MS) continue;
    prepare?.();
    const { samples, result, note } = await contender(budget);
    measured[label] = { turns: [...(measured[label]?.turns ?? []), median(samples)], result, note };
    measured[label].ms = median(measured[label].turns);
  }
  return measured;
}

/** Runs a row's contenders one after another, and throws unless every result that they give is the same. */
export async function measureRow(row, budget) {
  const { name, target, variants = {}, rivals = {} } = row;
  const measured = await measureInTurns(row, budget);
  const expected = measured['netcdf-native'].result;
  for (const [label, { result }] of Object.entries(measured)) {
    const mustAgree = label in rivals || result !== undefined;
    if (mustAgree && (result === undefined || result !== expected)) {
      throw new Error(`${name}: netcdf-native's result is ${expected}, and that of ${label} is ${result}`);
    }
  }
  const compared = Object.keys(rivals).filter((label) => measured[label]);
  const fastest = Math.min(...compared.map((label) => measured[label].ms));
  const ratio = compared.length ? fastest / measured['netcdf-native'].ms : undefined;
  const varied = Object.keys(variants).filter((label) => measured[label]);
  const ratios = Object.fromEntries(varied.map((label) => [label, fastest / measured[label].ms]));
  return { name, target, ratio, ratios, missed: ratio < target, compared, measured };
}

/** The measured rows as a Markdown table. */
export function ratioTable(rows) {
  const distinct = (labels) => [...new Set(labels)];
  const main = ['netcdf-native', ...distinct(rows.flatMap((row) => row.compared))];
  const variants = distinct(rows.flatMap((row) => Object.keys(row.ratios)));
  const shown = [...main, ...variants];
  const others = distinct(rows.flatMap((row) => Object.keys(row.measured))).filter((label) => !shown.includes(label));
  const time = (label) => [
    `${label}, ms`,
    ({ measured: { [label]: own } }) => own && `${figure(own.ms)}${own.note ? ` (${own.note})` : ''}`,
  ];
  const columns = [
    ['Work', (row) => row.name],
    ...main.map(time),
    ['Times faster', (row) => row.ratio && `**${figure(row.ratio)}**`],
    ...variants.map((label) => [`… ${label}`, ({ ratios }) => ratios[label] && figure(ratios[label])]),
    ['Target', (row) => row.target && `${row.target}${row.missed ? ' (missed)' : ''}`],
    ...others.map(time),
  ].filter(([, cell]) => rows.some(cell));
  return markdownTable([
    columns.map(([heading]) => heading),
    ...rows.map((row) => columns.map(([, cell]) => cell(row) ?? '')),
  ]);
}
