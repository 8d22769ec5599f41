import { interpreterOf } from '../cf/conventions/stored-files.js';
import { type JoinRules, MemberView } from '../compose/join/form.js';
import type { NetcdfFile } from '../file/netcdf-file.js';
import type { Dimension } from '../model/dimension.js';
import type { Variable } from '../model/variable.js';
import type { Steps } from '../steps.js';
import { recordRulesOf } from './record-dimension.js';
import { type Timeline, timelineOf } from './timeline.js';

/** What is known of an archive's records. */
export interface Records {
  readonly file: NetcdfFile;
  readonly dimension: Dimension;
  readonly rules: JoinRules;
  readonly view: MemberView;
  /** Coordinates that only a convention gives it. */
  readonly axes: readonly Variable[];
  /** Absent if nothing tells the records apart. */
  readonly timeline: Timeline | undefined;
}

/** Finds the records of a file along one of its dimensions. */
export function* recordsAlong(file: NetcdfFile, dimension: Dimension): Steps<Records> {
  const rules = yield* recordRulesOf(file, dimension);
  const view = new MemberView(file, rules, (message) => file.warn(message), yield* interpreterOf(file));
  const derived = rules.derive && (yield* rules.derive(file));
  return { file, dimension, rules, view, axes: derived?.axes ?? [], timeline: timelineOf(view, derived?.time) };
}
