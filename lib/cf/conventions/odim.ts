import { isNumeric } from '../../array/dtype.js';
import type { Group } from '../../model/group.js';
import { wordOf } from '../axis-type.js';
import type { Convention } from './convention.js';

/** The OPERA radar files of Europe's weather services, which keep the packing of `data` in a group named `what`. */
export const odim: Convention = {
  name: 'ODIM',
  match({ rootGroup: root }) {
    if (!wordOf(root, 'Conventions').startsWith('odim_h5')) return undefined;
    return {
      adjust(variable) {
        if (variable.name !== 'data' || !isNumeric(variable.dtype) || variable.findAttribute('scale_factor')) {
          return undefined;
        }
        const [gain, offset, ...flags] = ['gain', 'offset', 'nodata', 'undetect'].map(
          (name) => stated(variable.group, name)?.number,
        );
        if (gain === undefined) return undefined;
        const missing = Float64Array.from(new Set(flags.filter((flag) => flag !== undefined)));
        return {
          attributes: {
            scale_factor: gain,
            add_offset: offset,
            missing_value: missing.length > 0 ? missing : undefined,
            long_name: stated(variable.group, 'quantity'),
          },
        };
      },
    };
  },
};

/** What holds for all the quantities of a sweep may be stated once, for the sweep. Its quality fields have their own. */
function stated(group: Group | undefined, name: string) {
  const own = group?.findGroup('what')?.findAttribute(name);
  return own ?? (group?.name.startsWith('data') ? group.parent?.findGroup('what')?.findAttribute(name) : undefined);
}
