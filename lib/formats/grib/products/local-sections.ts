// What ECMWF and NCEP add to the product section of edition 1, from its byte 41 on.
import type { ByteCursor } from '../../../io/byte-cursor.js';
import type { Draft } from './draft.js';
import { CLUSTER, countingAxis, DIRECTION, derivedOf, FREQUENCY, MEMBER } from './ensembles.js';
import { bytesLabel, decimal, ibmFloat, signed } from './numbers.js';

const CHANNEL = countingAxis('channel', 'channel of the instrument');

/** ECMWF's types of data. Control and perturbed forecasts belong together. */
const MARS_TYPES: Readonly<Record<number, string>> = { 1: 'fg', 2: 'an', 6: '4v', 9: 'fc', 10: 'fc', 11: 'fc' };
const CONTROL_FORECAST = 10;
/** The types that are derived from an ensemble, with their codes in table 4.7 of edition 2. */
const MARS_DERIVED: Readonly<Record<number, number>> = { 14: 6, 15: 2, 17: 0, 18: 2 };

/** ECMWF's local definitions that start with a member's number in one byte, in two, or with a cluster's. */
const WITH_MEMBER = new Set([1, 13, 14, 17, 18, 19, 26, 27, 28, 30, 31, 36, 37, 40, 49, 50, 218, 244, 245]);
const SEASONAL = new Set([12, 15, 16, 23]);
const WITH_CLUSTER = new Set([2, 29, 32]);
const PROBABILITY = 5;
const WAVE_SPECTRA = 13;
const WITH_CHANNEL = new Set([14, 37]);

/** Notes the labels by which ECMWF's archive tells fields apart. */
export function addMarsTraits({ traits }: Draft, type: number, stream: number, experiment: Uint8Array): void {
  traits.type = MARS_TYPES[type] ?? `type${type}`;
  traits.experiment = `expver${String.fromCharCode(...experiment).replace(/\W/g, '')}`;
  traits.stream = `stream${stream}`;
}

/** Reads a local section of ECMWF's. */
export function readEcmwfSection(cursor: ByteCursor, draft: Draft): void {
  if (cursor.remaining < 11) return;
  const definition = cursor.part(2).uint8();
  const type = cursor.uint8();
  addMarsTraits(draft, type, cursor.uint16(), cursor.take(4));
  const { positions, qualifiers, traits } = draft;
  const addMember = (value: number, mayBeDefault = false) => {
    if (!(type in MARS_DERIVED)) positions.push({ axis: MEMBER, value, mayBeDefault });
  };
  if (type in MARS_DERIVED) qualifiers.push(derivedOf(MARS_DERIVED[type]));
  if (WITH_MEMBER.has(definition)) {
    const [number, total] = cursor.take(2);
    // A forecast that is no ensemble has these bytes too.
    addMember(number, number === 0 && total === 0 && type !== CONTROL_FORECAST);
    if (WITH_CHANNEL.has(definition)) positions.push({ axis: CHANNEL, value: cursor.uint8() });
    if (definition !== WAVE_SPECTRA) return;
    positions.push({ axis: DIRECTION, value: cursor.uint8() }, { axis: FREQUENCY, value: cursor.uint8() });
  } else if (SEASONAL.has(definition)) {
    addMember(cursor.uint16());
    traits.system = `system${cursor.uint16()}`;
    traits.method = `method${cursor.uint16()}`;
  } else if (WITH_CLUSTER.has(definition)) positions.push({ axis: CLUSTER, value: cursor.uint8() });
  else if (definition === PROBABILITY) readEcmwfEvent(cursor, draft);
  else traits.details = bytesLabel(cursor.take(cursor.remaining));
}

function readEcmwfEvent(cursor: ByteCursor, draft: Draft): void {
  cursor.skip(2);
  const [factor, given] = [signed(cursor, 1), cursor.uint8()];
  const [lower, upper] = [decimal(signed(cursor, 2), factor), decimal(signed(cursor, 2), factor)];
  // With only a lower threshold, the event is a value above it.
  draft.event = { type: given === 1 ? 3 : given === 2 ? 4 : 2, lower, upper };
}

/** NCEP's products of a whole ensemble, with their codes in table 4.7 of edition 2. */
const NCEP_DERIVED: Readonly<Record<number, number>> = { 1: 0, 2: 1, 11: 2, 12: 3 };
const NCEP_PROBABILITY = 191;

/**
 * Reads NCEP's extension for ensembles.
 * @returns the number of the parameter, which for a probability is given only here
 */
export function readNcepSection(cursor: ByteCursor, draft: Draft, parameter: number): number {
  if (cursor.remaining < 5 || cursor.uint8() !== 1) return parameter;
  const [type, number, product] = cursor.take(4);
  if (parameter === NCEP_PROBABILITY && cursor.remaining >= 10) {
    const [subject, relation] = cursor.take(2);
    draft.event = { type: relation - 1, lower: ibmFloat(cursor), upper: ibmFloat(cursor) };
    return subject;
  }
  if (type === 4) draft.positions.push({ axis: CLUSTER, value: number });
  if (type >= 4) draft.qualifiers.push(derivedOf(NCEP_DERIVED[product] ?? 192 + product));
  // A control comes first, and then each negative perturbation before its positive one.
  else draft.positions.push({ axis: MEMBER, value: type <= 1 ? 0 : 2 * number + type - 3 });
  if (type === 1) draft.traits.perturbation = `control${number}`;
  return parameter;
}
