import { isNumeric, type TypedStorage } from '../../array/dtype.js';
import type { FileModel } from '../../model/file-model.js';
import type { Variable } from '../../model/variable.js';
import { wordOf } from '../axis-type.js';
import { fromAbsoluteTime } from './cdo.js';
import type { Convention } from './convention.js';
import { convertCoordinates } from './conversion.js';
import { secondsToDate } from './times.js';

/** The monthly means of the Copernicus Climate Data Store, whose `date` holds numbers such as 20240101. */
export const era5: Convention = {
  name: 'ERA5',
  reads: (file) => [dateIn(file)],
  match(file, context) {
    const date = dateIn(file);
    if (!date || !Array.from(context.valuesOf(date) as TypedStorage, Number).every(spellsDate)) return undefined;
    const conversion = fromAbsoluteTime(date, 'day as %Y%m%d', context);
    const dated = conversion && { ...conversion, attributes: { ...conversion.attributes, standard_name: 'time' } };
    return convertCoordinates(isUnitless, (variable) => (variable.fullName === date.fullName ? dated : undefined));
  },
};

function dateIn(file: FileModel): Variable | undefined {
  const date = file.rootGroup.findVariable('date');
  return date?.isCoordinateVariable && isNumeric(date.dtype) && isUnitless(wordOf(date, 'units')) ? date : undefined;
}

function isUnitless(units: string): boolean {
  return units === '' || units === '1' || units === 'yyyymmdd';
}

function spellsDate(value: number): boolean {
  const year = Math.floor(value / 10_000);
  return year >= 1000 && year <= 9999 && !Number.isNaN(secondsToDate(year, Math.floor(value / 100) % 100, value % 100));
}
