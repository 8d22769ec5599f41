// The runs of fields of which edition 2's product definition templates are made.
import type { ByteCursor } from '../../../io/byte-cursor.js';
import { boundedMemo } from '../tables/bounded-memo.js';
import { constituentOf } from '../tables/codes.js';
import type { Draft } from './draft.js';
import { CLUSTER, countingAxis, DIRECTION, derivedOf, FREQUENCY, MEMBER, PERCENTILE } from './ensembles.js';
import { bytesLabel, numberLabel, scaled } from './numbers.js';
import type { Warn } from './product.js';
import { cellMethodOf, statisticOf } from './statistics.js';
import { readForecastTime, readPeriod } from './template-times.js';

type Part = (cursor: ByteCursor, draft: Draft, warn: Warn) => void;

const TILE = countingAxis('tile', 'index of the tile');
const PARTITION = countingAxis('partition', 'code of the partition');
const MODE = countingAxis('mode', 'mode of the distribution');

/** By code table 4.3. */
const PROCESSES: Readonly<Record<number, string>> = { 0: 'an', 1: 'init', 2: 'fc', 3: 'corrected', 4: 'fc', 8: 'obs' };
/** Kinds of process whose values are not the parameter itself. */
const OTHER_QUANTITIES: Readonly<Record<number, readonly [string, string]>> = {
  6: ['forecast_error', 'error of the forecast'],
  7: ['analysis_error', 'error of the analysis'],
  20: ['increment', 'increment of the analysis'],
};

const keyNamesOf = boundedMemo((name: string) => [`valueOf${name}`, `scaledValueOf${name}`]);

/** Reads a scaled value, and keeps it under both names by which a concept may ask for it. */
function scaledKey(cursor: ByteCursor, { keys }: Draft, name: string): number {
  const { value, integer } = scaled(cursor);
  const names = keyNamesOf(name);
  keys[names[0]] = value || 0;
  keys[names[1]] = integer || 0;
  return value;
}

function readProcess(cursor: ByteCursor, draft: Draft, hasBackground: boolean): void {
  const type = cursor.uint8();
  draft.keys.typeOfGeneratingProcess = type;
  draft.traits.process = PROCESSES[type] ?? `process${type}`;
  if (hasBackground) draft.traits.background = `background${cursor.uint8()}`;
  draft.traits.model = `model${cursor.uint8()}`;
  const [label, description] = OTHER_QUANTITIES[type] ?? [];
  if (label) draft.qualifiers.push({ label, description });
}

function readLevel(cursor: ByteCursor, draft: Draft): void {
  const first = { type: cursor.uint8(), value: scaledKey(cursor, draft, 'FirstFixedSurface') };
  draft.setSurfaces(first, { type: cursor.uint8(), value: scaledKey(cursor, draft, 'SecondFixedSurface') });
  if (!draft.level?.position) draft.traits.level = `level${numberLabel(first.value || 0)}`;
}

function readMember(cursor: ByteCursor, draft: Draft, size: number): void {
  // NCEP once gave the same number to a negative and a positive perturbation.
  draft.traits.perturbation = `perturbation${cursor.uint8()}`;
  draft.positions.push({ axis: MEMBER, value: cursor.unsigned(size) });
  cursor.skip(size);
}

function readDerived(cursor: ByteCursor, draft: Draft, size: number): void {
  draft.qualifiers.push(derivedOf(cursor.uint8()));
  cursor.skip(size);
}

function readCluster(cursor: ByteCursor, draft: Draft, length: number): void {
  draft.positions.push({ axis: CLUSTER, value: cursor.part(length).uint8() });
}

function readProbability(cursor: ByteCursor, draft: Draft): void {
  draft.traits.probability = `probability${cursor.part(2).uint8()}`;
  const type = cursor.uint8();
  draft.keys.probabilityType = type;
  draft.event = { type, lower: scaledKey(cursor, draft, 'LowerLimit'), upper: scaled(cursor).value };
}

/** Makes a field a percentile of some distribution. */
export function setPercentile(draft: Draft, value: number): void {
  draft.positions.push({ axis: PERCENTILE, value });
  draft.qualifiers.push({ label: 'percentiles', description: 'percentile' });
}

function readConstituent(cursor: ByteCursor, draft: Draft, key: string, kind: string): void {
  const code = cursor.uint16();
  draft.keys[key] = code;
  const description = constituentOf(code) ?? `${kind} ${code}`;
  const formula = / ((?:[A-Z][a-z]?\d*){2,}|[A-Z]\d+)$/.exec(description)?.[1].toLowerCase();
  const attributes = { [`GRIB_${key}`]: Int32Array.of(code) };
  draft.qualifiers.push({ label: formula ?? `${kind}${code}`, description, attributes });
}

/** An interval of sizes, wavelengths or periods: its type by code table 4.91, and two limits. */
function readInterval(cursor: ByteCursor, draft: Draft, key: string, word: string, units: string): void {
  const type = cursor.uint8();
  draft.keys[`typeOf${key}Interval`] = type;
  const limits = [scaledKey(cursor, draft, `First${key}`), scaledKey(cursor, draft, `Second${key}`)];
  const given = limits.filter((limit) => limit > 0);
  if (type === 255 || given.length === 0) return;
  const relation = [0, 4, 5, 9].includes(type) ? 'below' : [1, 3, 6, 8].includes(type) ? 'above' : '';
  draft.qualifiers.push({
    label: [word, relation, ...given.map(numberLabel)].filter(Boolean).join('_'),
    description: [word, relation, given.join(' to '), units].filter(Boolean).join(' '),
    attributes: { [`GRIB_${word}Limits`]: Float64Array.from(given) },
  });
}

function readBands(cursor: ByteCursor, draft: Draft, instrumentSize: number): void {
  const { keys } = draft;
  for (let count = cursor.uint8(); count > 0; count--) {
    keys.satelliteSeries = cursor.uint16();
    keys.satelliteNumber = cursor.uint16();
    keys.instrumentType = cursor.unsigned(instrumentSize);
    const waveNumber = scaledKey(cursor, draft, 'CentralWaveNumber') || 0;
    draft.qualifiers.push({
      label: `sat${keys.satelliteNumber}_${keys.instrumentType}_band${numberLabel(waveNumber)}`,
      description: `satellite ${keys.satelliteNumber}, wave number ${waveNumber} m-1`,
      attributes: { GRIB_centralWaveNumber: waveNumber },
    });
  }
}

function readDistribution(cursor: ByteCursor, draft: Draft): void {
  cursor.skip(2);
  draft.keys.modeNumber = cursor.uint16();
  draft.keys.typeOfDistributionFunction = cursor.uint16();
  draft.positions.push({ axis: MODE, value: draft.keys.modeNumber });
  draft.qualifiers.push({ label: `distribution${draft.keys.typeOfDistributionFunction}` });
  cursor.skip(5 * cursor.uint8());
}

function readArea(cursor: ByteCursor, draft: Draft): void {
  const statistic = statisticOf(cursor.uint8());
  draft.traits.area = `area${cursor.uint8()}_${cursor.uint8()}`;
  const method = cellMethodOf(statistic);
  if (statistic !== 'range')
    draft.qualifiers.push({ label: `area_${statistic}`, cellMethod: method && `area: ${method}` });
}

/** How each part is read. */
export const PARTS = {
  process: (cursor, draft) => readProcess(cursor, draft, true),
  observation: (cursor, draft) => readProcess(cursor, draft, false),
  forecastTime: (cursor, draft) => readForecastTime(cursor, draft, 4),
  // Template 44 was published with two bytes for the time, and is written both ways.
  shortForecastTime: (cursor, draft) => readForecastTime(cursor, draft, cursor.remaining < 20 ? 2 : 4),
  level: readLevel,
  period: readPeriod,
  member: (cursor, draft) => readMember(cursor, draft, 1),
  largeMember: (cursor, draft) => readMember(cursor, draft, 4),
  derived: (cursor, draft) => readDerived(cursor, draft, 1),
  largeDerived: (cursor, draft) => readDerived(cursor, draft, 4),
  rectangularCluster: (cursor, draft) => readCluster(cursor, draft, 32),
  circularCluster: (cursor, draft) => readCluster(cursor, draft, 28),
  probability: readProbability,
  largeProbability(cursor, draft) {
    cursor.skip(5);
    readProbability(cursor, draft);
  },
  percentile: (cursor, draft) => setPercentile(draft, cursor.uint8()),
  quantile(cursor, draft) {
    const total = cursor.uint16() || 100;
    setPercentile(draft, (100 * cursor.uint16()) / total);
  },
  area: readArea,
  categories(cursor, draft) {
    draft.qualifiers.push({ label: `categories_${bytesLabel(cursor.take(12 * cursor.uint8()))}` });
  },
  modelVersion(cursor, draft) {
    const date = cursor.part(7);
    draft.traits.version = `version${date.uint16() * 10000 + date.uint8() * 100 + date.uint8()}`;
  },
  quality(cursor, draft) {
    draft.qualifiers.push({ label: `quality${cursor.uint8()}` });
  },
  bands: (cursor, draft) => readBands(cursor, draft, 2),
  oldBands: (cursor, draft) => readBands(cursor, draft, 1),
  chemical(cursor, draft) {
    readConstituent(cursor, draft, 'constituentType', 'constituent');
    draft.keys.is_chemical = 1;
  },
  aerosol(cursor, draft) {
    readConstituent(cursor, draft, 'aerosolType', 'aerosol');
    draft.keys.is_aerosol = 1;
  },
  source(cursor, { keys, qualifiers }) {
    keys.sourceSinkChemicalPhysicalProcess = cursor.uint8();
    keys.is_chemical_srcsink = keys.is_chemical;
    keys.is_chemical = 0;
    qualifiers.push({ label: `source${keys.sourceSinkChemicalPhysicalProcess}` });
  },
  distribution: readDistribution,
  size: (cursor, draft) => readInterval(cursor, draft, 'Size', 'size', 'm'),
  wavelength(cursor, draft) {
    readInterval(cursor, draft, 'Wavelength', 'wavelength', 'm');
    draft.keys.is_aerosol_optical = draft.keys.is_aerosol;
  },
  wavePeriods: (cursor, draft) => readInterval(cursor, draft, 'WavePeriod', 'period', 's'),
  waveBin(cursor, { positions }) {
    positions.push({ axis: DIRECTION, value: cursor.part(4).uint16() });
    positions.push({ axis: FREQUENCY, value: cursor.part(4).uint16() });
  },
  partition(cursor, draft) {
    draft.qualifiers.push({ label: `partitions${cursor.uint8()}` });
    cursor.skip(2 * cursor.uint8());
    draft.positions.push({ axis: PARTITION, value: cursor.uint16() });
  },
  tile(cursor, draft) {
    const [classification, , , index, , attribute] = cursor.take(6);
    draft.positions.push({ axis: TILE, value: index });
    draft.qualifiers.push({ label: `tiles${classification}_${attribute}` });
  },
  postProcessing(cursor, draft) {
    draft.traits.input = `input${cursor.uint16()}_${cursor.uint16()}`;
    draft.qualifiers.push({ label: `postprocessed${cursor.uint8()}` });
  },
  /** Details that no coordinate is made of, such as the period that an anomaly refers to. */
  rest(cursor, draft) {
    draft.qualifiers.push({ label: `template${draft.keys.productDefinitionTemplateNumber}` });
    draft.traits.details = bytesLabel(cursor.take(cursor.remaining));
  },
} satisfies Record<string, Part>;

/** The name of a run of fields. */
export type PartName = keyof typeof PARTS;
