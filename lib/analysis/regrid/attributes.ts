import { holdsCategories, OF_FLAGS } from '../../labelled/categories.js';
import { lastingAttributes } from '../../labelled/computed.js';
import type { LabelledArray } from '../../labelled/labelled-array.js';
import { Attribute } from '../../model/attribute.js';
import type { HorizontalGrid } from '../cells/grid.js';
import type { RegridMethod } from './options.js';

/** Attributes that say where the values of the old grid lie. */
const OF_OLD_GRID =
  /^(coordinates|grid_mapping|cell_measures|mesh|location(_index_set)?|geometry|_CoordinateAxes|stagger|MemoryOrder|CDI_grid_.*|grid_type|number_of_grid_in_reference|associated_files|esri_pe_string|GRIB_(grid.*|N[xy]?|pl|numberOfPoints|.*(Degrees|Metres)|[ij].*|uvRelativeToGrid))$/;

const ALONG_GRID = /(^|_)([xy]_(wind|velocity|stress|derivative|transport|displacement)|grid_(east|north)ward)|_[xy]_/;
const ALONG_COMPASS = /(east|north|west|south)ward/;
const COMPONENT_NAME = /^([uv](a|as|o|wnd|grd|vel|si|\d+m?)?|(tau|wind_?)[uvxy]o?)$/i;
/** Those of a speed or a stress. */
const COMPONENT_UNITS = /^(c?m|meters?|metres?)[ ./*]+(per )?s|^(kt|knot|Pa$|N[ /.])/i;
const COMPONENT_WORDS = /\b[uvxy][- ](wind|component|velocity|momentum)|\b(zonal|meridional) /i;

function textOf(subset: LabelledArray, name: string): string {
  return subset.findAttribute(name)?.text ?? '';
}

/** Whether the values seem to be one horizontal component of a vector. */
export function isComponent(subset: LabelledArray): boolean {
  const standard = textOf(subset, 'standard_name');
  if (ALONG_GRID.test(standard) || ALONG_COMPASS.test(standard)) return true;
  if (COMPONENT_NAME.test(subset.name) && COMPONENT_UNITS.test(textOf(subset, 'units'))) return true;
  return COMPONENT_WORDS.test(textOf(subset, 'long_name') || textOf(subset, 'description'));
}

/** Warns of values whose meaning does not survive the way to another grid. */
export function warnOfMisreading(subset: LabelledArray, source: HorizontalGrid, method: RegridMethod): void {
  const standard = textOf(subset, 'standard_name');
  const stated = subset.findAttribute('GRIB_uvRelativeToGrid')?.number;
  const isByCompass = stated === undefined ? ALONG_COMPASS.test(standard) && !ALONG_GRID.test(standard) : stated === 0;
  if ((source.kind === 'projected' || source.kind === 'curvilinear') && isComponent(subset) && !isByCompass)
    subset.warn(
      "it seems to be a component along an axis of its grid; it keeps that direction, and is not turned to the new grid's, or to east or north",
    );
  if (method === 'nearest') return;
  if (holdsCategories(subset))
    subset.warn(
      `its values are flags or categories, which ${method} mixes into numbers of no meaning; nearest keeps them`,
    );
  if (/_(from|to)_direction$/.test(standard))
    subset.warn(
      `its values are directions, and ${method} takes 180 degrees to lie between 359 and 1; nearest keeps them`,
    );
}

/** The attributes that hold on another grid. */
export function attributesOnNewGrid(subset: LabelledArray, method: RegridMethod): Attribute[] {
  const kept = lastingAttributes(subset.attributes).filter(
    ({ name }) => !OF_OLD_GRID.test(name) && name !== 'regrid_method' && (method === 'nearest' || !OF_FLAGS.test(name)),
  );
  return [...kept, new Attribute('regrid_method', method)];
}
