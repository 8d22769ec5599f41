import { basename } from 'node:path';
import { NetcdfError } from '../../errors.js';
import type { LabelledArray, SubsetDimension } from '../../labelled/labelled-array.js';
import type { Steps } from '../../steps.js';
import type { Content } from './content.js';
import { titleOf, unitsOf } from './data/labels.js';
import { periodsAlong } from './data/periods.js';
import { axisOf, listsMembers, longDimensions } from './data/roles.js';
import type { Field } from './fields/field.js';
import { areAlike } from './lines/common-course.js';
import type { NamedLines } from './lines/line-chart.js';
import { MAX_LINES } from './lines/line-set.js';
import type { PlotOptions } from './options.js';

/** More panels than this would be too small to read. */
export const MAX_PANELS = 36;
/** The months of a year. A climatology with more steps gets panels only if they are asked for. */
const MAX_PERIOD_PANELS = 12;

/** One frame of a picture, with what it shows. */
export type Panel = {
  readonly subsets: readonly LabelledArray[];
  readonly title: string;
  readonly caption: readonly string[];
} & ({ readonly field: Field } | { readonly sets: readonly NamedLines[] });

/**
 * A subset for each index of the dimension that is asked for, or for each month or season of a climatology's maps.
 * @param count - how many subsets the picture has
 */
export function* cutIntoPanels(
  subset: LabelledArray,
  { panels, kind }: PlotOptions,
  count: number,
): Steps<LabelledArray[]> {
  const asked = panels === undefined ? undefined : subset.dimensions[subset.dimOf(panels)];
  const dimension = asked ?? (kind === 'lines' ? undefined : yield* periodsOfMaps(subset, count));
  if (!dimension) return [subset];
  const { name, length } = dimension;
  if (length > MAX_PANELS)
    throw new NetcdfError(
      'TOO_LARGE',
      `a picture holds ${MAX_PANELS} panels, and "${name}" is ${length} long; select a part`,
    );
  return Array.from({ length }, (_, n) => subset.take(name, [n]));
}

function* periodsOfMaps(subset: LabelledArray, count: number): Steps<SubsetDimension | undefined> {
  const long = longDimensions(subset);
  const isMesh = (each: SubsetDimension) =>
    each.length > MAX_LINES &&
    subset.coordinates.some(({ axis, dimensions }) => axis === 'latitude' && `${dimensions}` === each.name) &&
    !axisOf(subset, each.name);
  const drawn = long.filter((each) => !listsMembers(subset, each));
  if (drawn.length < 3 && !drawn.some(isMesh)) return undefined;
  for (const dimension of long) {
    const fits = dimension.length <= Math.min(MAX_PERIOD_PANELS, MAX_PANELS / count);
    if (fits && (yield* periodsAlong(subset, dimension.name))) return dimension;
  }
  return undefined;
}

/**
 * Lines in the same units along alike axes share a panel, and all else has one to itself.
 * @param isApart - keeps lines with different captions apart too
 */
export function panelsOf(contents: readonly Content[], isApart: boolean): Panel[] {
  const groups: Content[][] = [];
  for (const content of contents) {
    const fits = ([first]: Content[]) =>
      'course' in first &&
      'course' in content &&
      areAlike(first.course, content.course) &&
      haveSameUnits(first.subset, content.subset) &&
      (!isApart || `${first.caption}` === `${content.caption}`);
    const group = groups.find(fits);
    if (group) group.push(content);
    else groups.push([content]);
  }
  return groups.map(panelOf);
}

/** Whether two subsets can be measured on one scale. Without units, only those of one variable can. */
export function haveSameUnits(a: LabelledArray, b: LabelledArray): boolean {
  return unitsOf(a) === unitsOf(b) && (unitsOf(a) !== undefined || a.name === b.name);
}

/** The parts that all of some captions have. */
export function commonParts([first, ...others]: readonly (readonly string[])[]): string[] {
  return first.filter((part) => others.every((caption) => caption.includes(part)));
}

function panelOf(contents: readonly Content[]): Panel {
  const subsets = contents.map(({ subset }) => subset);
  const caption = commonParts(contents.map((each) => each.caption));
  const heading = { subsets, title: [...new Set(subsets.map(titleOf))].join(', '), caption };
  if ('field' in contents[0]) return { ...heading, field: contents[0].field };
  const labels = labelsOf(contents, caption);
  return { ...heading, sets: contents.flatMap((each, n) => ('course' in each ? { ...each, label: labels[n] } : [])) };
}

/** What tells each of some contents from the others: its name, its caption, or else its file or its last step. */
function labelsOf(contents: readonly Content[], common: readonly string[]): string[] {
  const features: ((content: Content, n: number) => string)[] = [
    ({ subset }) => subset.name,
    ({ caption }) => caption.filter((part) => !common.includes(part)).join(', '),
    ({ subset }) => basename(subset.errorContext.location ?? ''),
    ({ subset }) => subset.parts.computed?.history ?? '',
    (_, n) => `${n + 1}`,
  ];
  let labels = contents.map(() => '');
  for (const feature of features) {
    const longer = contents.map((content, n) => [labels[n], feature(content, n)].filter(Boolean).join(', '));
    if (new Set(longer).size > new Set(labels).size) labels = longer;
  }
  return labels.map((label, n) => label || (contents.length > 1 ? contents[n].subset.name : ''));
}
