import { type Command, InvalidArgumentError, Option } from 'commander';
import { CYCLES, PERIODS } from '../analysis/periods/options.js';
import { parseReduction, parseWeights, type QueryReduction, STATISTICS } from '../analysis/reduce/options.js';
import { REGRID_METHODS } from '../analysis/regrid/options.js';
import { anomalyOf, rollingOf } from '../analysis/time/options.js';
import { type AnalysisQuery, OF_REDUCTION } from '../dataset/query.js';
import { NetcdfError } from '../errors.js';
import { parseNumber } from '../model/attribute.js';

type OfReduction = (typeof OF_REDUCTION)[number];

/** A flag's value, and how many `--reduce` flags came before it. */
interface Placed {
  readonly after: number;
  readonly value: string | number;
}

/** What `addStepFlags` leaves among a command's options. */
export interface StepFlags
  extends Pick<
      AnalysisQuery,
      'expr' | 'where' | 'units' | 'regrid' | 'method' | 'anomaly' | 'rolling' | 'join' | 'merge'
    >,
    Readonly<Partial<Record<OfReduction, readonly Placed[]>>> {
  readonly reduce?: readonly QueryReduction[];
}

/** Adds the flags of the steps of analysis, in the order in which those run. */
export function addStepFlags(command: Command): Command {
  command
    .option('--expr <name=expression>', "a new variable, as in 'ws=hypot(u10,v10)'; may be repeated", repeated(String))
    .option('--where <condition>', "missing wherever it is false, as in 'qc==1'; may be repeated", repeated(String))
    .option('--units <name=units>', 'convert, as in t2m=degC or pr=mm/day; may be repeated', repeated(String))
    .option(
      '--regrid <LONxLAT|file>',
      'onto cells of so many degrees, as in 1x1, 0.25 or r360x180, or onto the grid of a file',
      once(String),
    )
    .addOption(
      new Option('--method <name>', 'for --regrid (default: bilinear) or --points (default: nearest)').choices(
        REGRID_METHODS,
      ),
    )
    .option(
      '--anomaly <cycle[:years]>',
      `subtract the mean of each ${CYCLES.join(', ')}, as in month or month:1991..2020`,
      once(anomalyOf),
    )
    .option(
      '--rolling <statistic:dim=n>',
      'a centred window, as in mean:time=31, missing where it is not full; may be repeated',
      repeated(rollingOf),
    );
  return addReductionFlags(command)
    .option('--join <name>', 'put the inputs along a new dimension of this name, and not along time')
    .option('--merge', 'put the variables of the inputs side by side');
}

function addReductionFlags(command: Command): Command {
  const placed = (option: Option, parse: (text: string) => Placed['value'] = String) => {
    const { parseArg } = option;
    return option.argParser((text, earlier: readonly Placed[] = []) => [
      ...earlier,
      {
        after: command.opts<StepFlags>().reduce?.length ?? 0,
        value: parse((parseArg?.call(option, text, '') as string) ?? text),
      },
    ]);
  };
  const options = [
    new Option('--by <period>', 'reduce time to a step for each period').choices(PERIODS),
    new Option('--climatology <cycle>', 'reduce all Januaries together, and so on').choices(CYCLES),
    new Option(
      '--weights <area|time|name>',
      'by the areas of cells, the lengths of steps, or a variable; may be repeated',
    ),
    new Option(
      '--regions <file[:property]>',
      'reduce over each polygon of GeoJSON or a shapefile, counting a cell by the share of it that is covered',
    ),
  ];
  command.option(
    '--reduce <statistic[:dims]>',
    `${STATISTICS.join(', ')} or a percentile such as p90: over the dimensions, as in mean:time, or over all. ` +
      'A reduction is unweighted without --weights. May be repeated; the next five flags belong to the --reduce before them',
    repeated(parseReduction),
  );
  for (const option of options) command.addOption(placed(option));
  const coverage = 'drop the periods of which less is covered, from 0 to 1, and show the share as "coverage"';
  return command.addOption(placed(new Option('--min-coverage <share>', coverage), parseShare));
}

/**
 * The steps that the flags spell. A single reduction has `by` beside it and not inside, since the state of a batch
 * remembers it in that form.
 */
export function stepsOf(flags: StepFlags): Omit<AnalysisQuery, 'variables'> {
  const { expr, where, units, regrid, method, anomaly, rolling, join, merge } = flags;
  const reductions = reductionsOf(flags);
  const [{ statistic, over, by, ...others } = {} as QueryReduction] = reductions;
  const reducing =
    reductions.length === 1 ? { reduce: { statistic, over }, by, ...others } : { reduce: flags.reduce && reductions };
  return { expr, where, units, regrid, method, anomaly, rolling, ...reducing, join, merge };
}

function reductionsOf(flags: StepFlags): QueryReduction[] {
  const reductions = [...(flags.reduce ?? [])];
  for (const key of OF_REDUCTION) {
    for (const { after, value } of flags[key] ?? []) {
      const flag = `--${key.replace('C', '-c')} ${value}`;
      if (reductions.length === 0)
        throw new NetcdfError('INVALID_ARGUMENT', `${flag} needs --reduce, as in --reduce mean`);
      if (after === 0 && reductions.length > 1)
        throw new NetcdfError('INVALID_ARGUMENT', `${flag} must come after the --reduce that it belongs to`);
      const n = Math.max(0, after - 1);
      const given = key === 'weights' ? [...parseWeights(reductions[n].weights), ...parseWeights(`${value}`)] : value;
      reductions[n] = { ...reductions[n], [key]: given };
    }
  }
  return reductions;
}

/** For a step that runs once, so that a second is never dropped in silence. */
function once<T>(parse: (text: string) => T) {
  return (text: string, earlier: T | undefined): T => {
    if (earlier !== undefined) throw new InvalidArgumentError('Give it once.');
    return asUsage(parse, text);
  };
}

function repeated<T>(parse: (text: string) => T) {
  return (text: string, earlier: readonly T[] = []): T[] => [...earlier, asUsage(parse, text)];
}

/** Commander names the flag and its text, and then wants a sentence. */
function asUsage<T>(parse: (text: string) => T, text: string): T {
  try {
    return parse(text);
  } catch (error) {
    if (!(error instanceof NetcdfError)) throw error;
    throw new InvalidArgumentError(`${error.reason.replace(/^./, (letter) => letter.toUpperCase())}.`);
  }
}

function parseShare(text: string): number {
  const share = parseNumber(text);
  if (share !== undefined && share >= 0 && share <= 1) return share;
  throw new InvalidArgumentError('Give a number from 0 to 1, as in 0.9.');
}
