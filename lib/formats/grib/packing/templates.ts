// The data representation templates of edition 2. Octets are numbered as in the WMO's Manual on Codes.
import { Octets } from '../grids/octets.js';
import { checkOrder, endOfTable, type Groups, groupPacking, readDifferences, secondOrderGroups } from './groups.js';
import {
  constantPacking,
  ieeePacking,
  type Packing,
  type Scaling,
  scalingOf,
  simplePacking,
  unsupportedPacking,
} from './packing.js';

/** As much of the data as a template may look at: four numbers of eight bytes for spatial differencing. */
export const DATA_HEAD_BYTES = 32;

/** Templates that are known, but not decoded. */
const REFUSED: Readonly<Record<number, string>> = {
  50: 'spherical harmonics',
  51: 'spherical harmonics',
  53: 'bi-Fourier coefficients',
  50000: 'spherical harmonics',
};

/** The packing that a section 5 describes. `dataHead` is the start of the data in section 7. */
export function packingOfTemplate(section: Octets, dataHead: Uint8Array): Packing {
  const template = section.unsigned(10, 2);
  switch (template) {
    case 0:
      return simplePacking(section.unsigned(20), scalingIn(section));
    case 1:
      // Without bitmaps for its matrices, as in ECMWF's wave spectra, a message has one element of each.
      // The flag for those is in octet 22, but ecCodes puts it in 21.
      if (section.unsigned(21, 2) !== 0) throw unsupportedPacking('matrices of values (template 5.1)');
      return simplePacking(section.unsigned(20), scalingIn(section));
    case 2:
      return complexPacking(section, 0, dataHead);
    case 3:
      return complexPacking(section, checkOrder(section.unsigned(48)), dataHead);
    case 4:
      return ieeePacking(section.unsigned(12));
    // The higher numbers are NCEP's, from before the WMO gave these templates theirs.
    case 40:
    case 40000:
      return compressed(section, 'grib_jpeg2000', []);
    case 41:
    case 40010:
      return compressed(section, 'grib_png', []);
    case 42:
      return compressed(section, 'grib_ccsds', ccsdsParameters(section));
    case 61:
      return { ...simplePacking(section.unsigned(20), scalingIn(section)), logarithmBias: section.float32(21) };
    case 200:
      return runLengthPacking(section);
    case 50001:
    case 50002:
      return secondOrderPacking(section, template === 50002);
    default:
      throw unsupportedPacking(`${REFUSED[template] ?? 'an unknown kind'} (template 5.${template})`);
  }
}

function scalingIn(section: Octets): Scaling {
  return scalingOf(section.float32(12), section.signed(16, 2), section.signed(18, 2));
}

/** Simple packing whose numbers have gone through a compressor, unless the field is constant. */
function compressed(section: Octets, codec: Packing['codec'], parameters: readonly number[]): Packing {
  const scaling = scalingIn(section);
  return section.unsigned(20) === 0 ? constantPacking(scaling.reference) : { codec, parameters, scaling };
}

/** The bits of a sample, the flags, the block size and the reference sample interval. */
function ccsdsParameters(section: Octets): number[] {
  return [section.unsigned(20), section.unsigned(22), section.unsigned(23), section.unsigned(24, 2)];
}

function complexPacking(section: Octets, order: number, dataHead: Uint8Array): Packing {
  const count = section.unsigned(32, 4);
  // NCEP's library writes a constant field with no groups and no data.
  if (count === 0) return constantPacking(section.float32(12));
  const missingKinds = section.unsigned(23);
  if (missingKinds > 2) throw unsupportedPacking(`missing value management ${missingKinds}`);
  const size = order > 0 ? section.unsigned(49) : 0;
  const differences = { ...readDifferences(new Octets(dataHead), 1, 8 * size, order), hasPlaceholders: true };
  const references = { offset: (order + 1) * size, width: section.unsigned(20) };
  const widths = { offset: endOfTable(references, count), width: section.unsigned(37), base: section.unsigned(36) };
  const table = {
    offset: endOfTable(widths, count),
    width: section.unsigned(47),
    base: section.unsigned(38, 4),
    step: section.unsigned(42),
    last: section.unsigned(43, 4),
  };
  const isByRows = section.unsigned(22) === 0 && table.width === 0 && table.base === 0 && count > 1;
  const lengths: Groups['lengths'] = isByRows ? 'rows' : table;
  const valuesOffset = endOfTable(table, count);
  const groups = { count, references, widths, lengths, valuesOffset, missingKinds, differences };
  return groupPacking(groups, scalingIn(section));
}

function runLengthPacking(section: Octets): Packing {
  const levels = section.list(18, section.unsigned(15, 2), 2);
  const parameters = [section.unsigned(12), section.unsigned(13, 2), levels.length, ...levels];
  return { codec: 'grib_run_lengths', parameters, scaling: scalingOf(0, 0, section.signed(17, 1)) };
}

/** ECMWF's local templates, of which the later has an octet of flags. */
function secondOrderPacking(section: Octets, hasFlags: boolean): Packing {
  if (!hasFlags && section.unsigned(20) === 0) return constantPacking(section.float32(12));
  const orderOctet = hasFlags ? 33 : 32;
  const order = checkOrder(section.unsigned(orderOctet));
  const header = {
    count: section.unsigned(22, 4),
    bitsOfReferences: section.unsigned(21),
    bitsOfWidths: section.unsigned(30),
    bitsOfLengths: section.unsigned(31),
    differences:
      order > 0 ? readDifferences(section, orderOctet + 2, section.unsigned(orderOctet + 1), order) : undefined,
  };
  const isBoustrophedonic = hasFlags && section.unsigned(32) >= 128;
  return { ...groupPacking(secondOrderGroups(header, 0), scalingIn(section)), isBoustrophedonic };
}
