import type { DataType } from '../../model/types.js';
import { type FileFormat, KIND_NAMES, TYPE_NAMES } from '../vocabulary.js';
import type { Lexer } from './lexer.js';

/** What a declaration asks of the format, beyond the classic one. */
export type Need = 'enhanced model' | 'wide integers' | 'storage settings';

const FORMATS_WITH: Readonly<Record<Need, readonly FileFormat[]>> = {
  'enhanced model': ['netcdf4'],
  'storage settings': ['netcdf4', 'netcdf4-classic'],
  'wide integers': ['cdf5', 'netcdf4'],
};

/** Gathers what a text asks of its format, to choose one or to say which line does not fit. */
export class FormatNeeds {
  /** What `_Format` says. */
  stated: FileFormat | undefined;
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
  choose(lexer: Lexer, asked: FileFormat | undefined): FileFormat {
    const uses = [...this.firstUses];
    const misfit = (format: FileFormat) => uses.find(([need]) => !FORMATS_WITH[need].includes(format));
    const format =
      asked ?? this.stated ?? (['classic', 'cdf5'] as const).find((simple) => !misfit(simple)) ?? 'netcdf4';
    const use = misfit(format);
    if (!use) return format;
    const [need, { what, at }] = use;
    const fitting = FORMATS_WITH[need].map((other) => KIND_NAMES[other]).join(' or ');
    throw lexer.error(`${what} does not fit the format ${KIND_NAMES[format]}; it needs ${fitting}`, at, 'UNSUPPORTED');
  }
}
