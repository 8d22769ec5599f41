import { isNumeric } from '../../array/dtype.js';
import { decodeText } from '../../array/text.js';
import type { FileModel } from '../../model/file-model.js';
import type { Group } from '../../model/group.js';
import type { Variable } from '../../model/variable.js';
import { wordOf } from '../axis-type.js';
import type { Convention, ConventionContext, VariableChanges } from './convention.js';
import { type EosGrid, eosGrid } from './hdf-eos-grid.js';
import { NamedDimensions } from './named-dimensions.js';
import { childrenOf, type OdlNode, parseOdl } from './odl.js';
import { merged, spans, withAliases, withCoordinates } from './references.js';

/** A swath, a grid or a zonal average. */
interface Structure {
  /** The names of each field's dimensions. */
  readonly fields: Map<string, string[]>;
  readonly grid?: EosGrid;
}

const KINDS = [
  { folder: 'SWATHS', section: 'SwathStructure', key: 'SwathName' },
  { folder: 'GRIDS', section: 'GridStructure', key: 'GridName' },
  { folder: 'ZAS', section: 'ZaStructure', key: 'ZaName' },
];

const GEOLOCATION = ['Time', 'Latitude', 'Longitude', 'Pressure', 'Altitude'];

/** HDF-EOS5, in which NASA's Aura, AMSR and VIIRS products come. */
export const hdfEos: Convention = {
  name: 'HDF-EOS',
  reads: metadataIn,
  match(file, context) {
    const top = file.rootGroup.findGroup('HDFEOS');
    const named = new NamedDimensions();
    const structures = top && structuresIn(top, parseOdl(textOf(metadataIn(file), context)), named, context);
    const dimensionsOf = (variable: Variable, group = variable.group?.parent) =>
      group && named.of(variable, group, structures?.get(group)?.fields.get(variable.name) ?? []);
    return {
      variables: [...(structures?.values() ?? [])].flatMap(({ grid }) => grid?.variables ?? []),
      adjust(variable) {
        if (!isField(variable)) return strayPacking(variable, context);
        const dimensions = dimensionsOf(variable);
        const seen = { dimensions: dimensions ?? variable.dimensions };
        const places = geolocationOf(variable).filter((each) =>
          spans(seen, { dimensions: dimensionsOf(each) ?? each.dimensions }),
        );
        const grid = structures?.get(variable.group?.parent as Group)?.grid;
        return merged(
          dimensions && { dimensions },
          withAliases(variable, { Units: 'units', Title: 'long_name' }),
          packingOf(variable),
          timeOf(variable),
          withCoordinates(
            variable,
            places.map(({ name }) => name),
          ),
          grid?.mapping && spans(seen, grid) ? { attributes: { grid_mapping: grid.mapping } } : undefined,
        );
      },
    };
  },
};

/** The description of the structures is cut into pieces of 32,000 characters. */
function metadataIn(file: FileModel): Variable[] {
  const group = file.rootGroup.findGroup('HDFEOS INFORMATION');
  const pieces: Variable[] = [];
  for (
    let piece = group?.findVariable('StructMetadata.0');
    piece;
    piece = group?.findVariable(`StructMetadata.${pieces.length}`)
  ) {
    pieces.push(piece);
  }
  return pieces;
}

function textOf(pieces: readonly Variable[], { valuesOf }: ConventionContext): string {
  const texts = pieces
    .map(valuesOf)
    .map((values) => (values instanceof Uint8Array ? decodeText(values) : values.join('')));
  return texts.map((text) => text.replace(/\0.*/s, '')).join('');
}

function structuresIn(top: Group, metadata: OdlNode, named: NamedDimensions, context: ConventionContext) {
  const structures = new Map<Group, Structure>();
  for (const { folder, section, key } of KINDS) {
    for (const node of childrenOf(metadata, section)) {
      const group = top.findGroup(folder)?.findGroup(node.values.get(key)?.[0] ?? '');
      if (!group) continue;
      const grid = folder === 'GRIDS' ? eosGrid(node, group, named, context) : undefined;
      structures.set(group, { fields: fieldsOf(node), grid });
    }
  }
  return structures;
}

function fieldsOf(structure: OdlNode): Map<string, string[]> {
  const entries = ['GeoField', 'DataField', 'ProfileField'].flatMap((kind) =>
    childrenOf(structure, kind).map(
      ({ values }) => [values.get(`${kind}Name`)?.[0] ?? '', values.get('DimList') ?? []] as const,
    ),
  );
  return new Map(entries);
}

function isField({ group }: Variable): boolean {
  return /^(Data|Geolocation|Profile)[ _]Fields$/.test(group?.name ?? '');
}

function geolocationOf({ group }: Variable): Variable[] {
  const fields = group?.parent?.findGroup('Geolocation Fields');
  return GEOLOCATION.flatMap((name) => fields?.findVariable(name) ?? []).filter(({ rank }) => rank > 0);
}

/** A value is `ScaleFactor` times the stored one, plus `Offset`. Most fields have 1 and 0, and keep their type. */
function packingOf(variable: Variable): VariableChanges | undefined {
  if (!isNumeric(variable.dtype)) return undefined;
  const [scale = 1, offset = 0] = ['ScaleFactor', 'Offset'].map((name) => variable.findAttribute(name)?.number);
  const hasOwn = variable.findAttribute('scale_factor') ?? variable.findAttribute('add_offset');
  const missing = withAliases(variable, { MissingValue: 'missing_value' });
  if (hasOwn || (scale === 1 && offset === 0)) return missing;
  // Left in, they would be applied again to a file that is written from the unpacked values.
  const replaced = { attributes: { ScaleFactor: undefined, Offset: undefined, MissingValue: undefined } };
  return merged(missing, withAliases(variable, { ScaleFactor: 'scale_factor', Offset: 'add_offset' }), replaced);
}

/** Fields keep their attributes when they are copied out of their groups. Others divide by a `ScaleFactor`. */
function strayPacking(variable: Variable, { warn }: ConventionContext): VariableChanges | undefined {
  const scale = variable.findAttribute('ScaleFactor');
  if (!scale || variable.findAttribute('scale_factor')) return undefined;
  if (variable.findAttribute('Offset') || variable.fullName.startsWith('HDFEOS/')) {
    return merged(withAliases(variable, { Units: 'units' }), packingOf(variable));
  }
  if (scale.number !== 1) {
    warn(
      `variable "${variable.fullName}": ScaleFactor is not applied, since some writers multiply by it and some divide`,
    );
  }
  return undefined;
}

/** `Time` is TAI93: the seconds that have passed since 1993 began in UTC, leap seconds among them. */
function timeOf(variable: Variable): VariableChanges | undefined {
  const units = wordOf(variable, 'units') || wordOf(variable, 'Units');
  if (variable.name !== 'Time' || variable.dtype !== 'float64' || !/^(s|sec(ond)?s?)$/.test(units)) return undefined;
  return { attributes: { units: 'seconds since 1993-01-01 00:00:00', calendar: 'utc' } };
}
