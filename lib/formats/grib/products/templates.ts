import { JMA } from '../tables/codes.js';
import type { PartName } from './template-parts.js';

/**
 * WMO's product definition templates come in families. Each starts with the parameter and what more it says of that,
 * goes on with the process, the forecast time and the level, and ends in one of these ways.
 */
const ENDINGS = {
  plain: [],
  member: ['member'],
  period: ['period'],
  memberPeriod: ['member', 'period'],
  largeMember: ['largeMember'],
  largeMemberPeriod: ['largeMember', 'period'],
  derived: ['largeDerived'],
  derivedPeriod: ['largeDerived', 'period'],
  quantile: ['quantile'],
  quantilePeriod: ['quantile', 'period'],
  probability: ['largeProbability'],
  probabilityPeriod: ['largeProbability', 'period'],
} as const satisfies Record<string, readonly PartName[]>;

type Numbers = Partial<Record<keyof typeof ENDINGS, number | readonly number[]>>;
type Template = readonly [number, readonly PartName[]];

const FORECAST: readonly PartName[] = ['process', 'forecastTime', 'level'];

function family(subject: readonly PartName[], ...lists: readonly Numbers[]): Template[] {
  return lists
    .flatMap((numbers) => Object.entries(numbers))
    .flatMap(([ending, numbers]) =>
      [numbers].flat().map((number): Template => [number, [...subject, ...FORECAST, ...ENDINGS[ending as 'plain']]]),
    );
}

const four = (plain: number, member: number, period: number, memberPeriod: number): Numbers => ({
  plain,
  member,
  period,
  memberPeriod,
});
const derived = (derived: number, derivedPeriod: number): Numbers => ({ derived, derivedPeriod });
const quantile = (quantile: number, quantilePeriod: number): Numbers => ({ quantile, quantilePeriod });
const probability = (probability: number, probabilityPeriod: number): Numbers => ({ probability, probabilityPeriod });
const large = (largeMember: number, largeMemberPeriod: number): Numbers => ({ largeMember, largeMemberPeriod });
const forecast = (number: number, ...ending: PartName[]): Template => [number, [...FORECAST, ...ending]];

const TEMPLATES = new Map<number, readonly PartName[]>([
  ...family([], four(0, 1, 8, 11), large(117, 118), quantile(86, 87), probability(119, 120), { plain: [7, 1100] }),
  forecast(2, 'derived'),
  forecast(12, 'derived', 'period'),
  forecast(3, 'derived', 'rectangularCluster'),
  forecast(13, 'derived', 'rectangularCluster', 'period'),
  forecast(4, 'derived', 'circularCluster'),
  forecast(14, 'derived', 'circularCluster', 'period'),
  forecast(5, 'probability'),
  forecast(9, 'probability', 'period'),
  forecast(6, 'percentile'),
  forecast(10, 'percentile', 'period'),
  forecast(15, 'area'),
  forecast(51, 'categories'),
  forecast(91, 'categories', 'period'),
  forecast(60, 'member', 'modelVersion'),
  forecast(61, 'member', 'modelVersion', 'period'),
  forecast(154, 'largeMember', 'modelVersion'),
  forecast(155, 'largeMember', 'modelVersion', 'period'),
  forecast(137, 'largeDerived', 'modelVersion'),
  forecast(138, 'largeDerived', 'modelVersion', 'period'),
  forecast(105, 'period', 'rest'),
  forecast(106, 'period', 'member', 'rest'),
  forecast(107, 'period', 'derived', 'rest'),
  forecast(112, 'period', 'probability', 'rest'),
  forecast(121, 'largeProbability', 'rest'),
  forecast(122, 'largeProbability', 'period', 'rest'),
  forecast(128, 'rest'),
  forecast(129, 'member', 'rest'),
  forecast(130, 'derived', 'rest'),
  forecast(131, 'probability', 'rest'),
  [20, ['rest']],
  [30, ['observation', 'oldBands']],
  [31, ['observation', 'bands']],
  [35, ['observation', 'quality', 'bands']],
  [32, ['process', 'forecastTime', 'bands']],
  [33, ['process', 'forecastTime', 'bands', 'member']],
  [34, ['process', 'forecastTime', 'bands', 'member', 'period']],
  ...family(['chemical'], four(40, 41, 42, 43), derived(166, 167), quantile(177, 178), probability(188, 189)),
  ...family(['chemical', 'distribution'], four(57, 58, 67, 68)),
  ...family(['chemical', 'source'], four(76, 77, 78, 79), derived(170, 171), quantile(181, 182), probability(192, 193)),
  [44, ['aerosol', 'size', 'process', 'shortForecastTime', 'level']],
  ...family(['aerosol', 'size'], four(50, 45, 46, 85), derived(168, 174), quantile(179, 185), probability(190, 196)),
  ...family(['aerosol', 'size'], { memberPeriod: 47 }),
  ...family(['aerosol', 'size', 'wavelength'], { plain: 48, member: 49, period: 156, largeMemberPeriod: 157 }),
  ...family(['aerosol', 'source', 'size', 'wavelength'], { plain: 80, member: 81, period: 158 }),
  ...family(['aerosol', 'source', 'size'], { period: 82, memberPeriod: [83, 84] }),
  ...family(['partition'], { plain: 53, member: 54 }),
  ...family(['tile'], four(55, 59, 62, 63)),
  ...family(['postProcessing'], four(70, 71, 72, 73), quantile(89, 90), derived(199, 200), probability(201, 202)),
  [99, ['waveBin', 'process', 'forecastTime']],
  [100, ['waveBin', 'process', 'forecastTime', 'member']],
  [101, ['waveBin', 'process', 'forecastTime']],
  [102, ['waveBin', 'process', 'forecastTime', 'member']],
  ...family(['wavePeriods'], { plain: 103, member: 104, period: 144, largeMemberPeriod: 145 }),
  ...family(['wavelength'], four(108, 109, 110, 111)),
  [1000, ['process', 'forecastTime']],
  [1001, ['process', 'forecastTime', 'period']],
]);

/** JMA's templates for radar add to template 8 which stations took part. */
const OF_JMA = new Set([50008, 50009, 50011]);

/** The parts of a template that follow the parameter's numbers, if the template is known. */
export function partsOf(template: number, centre: number): readonly PartName[] | undefined {
  return TEMPLATES.get(centre === JMA && OF_JMA.has(template) ? 8 : template);
}
