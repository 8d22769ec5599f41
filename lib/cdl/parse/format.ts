import type { Format } from '../../formats/provider.js';
import type { DataType } from '../../model/types.js';
import { KIND_NAMES, TYPE_NAMES } from '../syntax/vocabulary.js';
import type { Lexer } from './lexer.js';

/** What a declaration asks of the format, beyond the classic one. */
export type Need = 'enhanced model' | 'wide integers' | 'storage settings' | 'contiguous storage';

const FORMATS_WITH: Readonly<Record<Need, readonly Format[]>> = {
  'enhanced model': ['netcdf4'],
  'storage settings': ['netcdf4', 'netcdf4-classic'],
  // `ncdump -s` says this of every variable of a CDF-5 file.
  'contiguous storage': ['cdf5', 'netcdf4', 'netcdf4-classic'],
  'wide integers': ['cdf5', 'netcdf4'],
};

/** Gathers what a text asks of its format, to choose one or to say which line does not fit. */
export class FormatNeeds {
  /** What `_Format` says. */
  stated: Format | undefined;
  private readonly firstUses = new Map<Need, { what: string; at: number }>();

  /** Records that `what`, at a byte of the text, has a need. */
  add(need: Need, what: string, at: number): void {
    if (!this.firstUses.has(need)) this.firstUses.set(need, { what, at });
  }

  /** Records the use of a type. */
  addType(type: DataType, at: number): void {
    if (typeof type !== 'string') return;
    if (type === 'string') this.add('enhanced model', 'the type string', at);
    else if (/^uint|^int64/.test(type)) this.add('wide integers', `the type ${TYPE_NAMES[type]}`, at);
  }

  /** The format asked for by the caller or the text, which must fit, or else the simplest that does. */
  choose(lexer: Lexer, asked: Format | undefined): Format {
    const uses = [...this.firstUses];
    const misfit = (format: Format) => uses.find(([need]) => !FORMATS_WITH[need].includes(format));
    const simplest = this.firstUses.has('wide integers') ? 'cdf5' : 'classic';
    const format = asked ?? this.stated ?? (misfit(simplest) ? 'netcdf4' : simplest);
    const use = misfit(format);
    if (!use) return format;
    const [need, { what, at }] = use;
    const fitting = FORMATS_WITH[need].map((other) => KIND_NAMES[other]).join(' or ');
    throw lexer.error(`${what} does not fit the format ${KIND_NAMES[format]}; it needs ${fitting}`, at, 'UNSUPPORTED');
  }
}
