import { advice, NetcdfError } from '../../errors.js';
import type { JoinedFiles, OpenedDataset, ProviderContext } from '../../formats/provider.js';
import { hasGribName } from '../../io/archive/kind.js';
import { unpackEntriesSync } from '../../io/archive/unpacked-source.js';
import type { FileModel } from '../../model/file-model.js';
import { pause, type Steps, step } from '../../steps.js';
import type { Combination } from '../input-options.js';
import { joinAlongNew, labelByFiles } from './along-new.js';
import { describeJoin, joinByTime, type TimeJoin } from './by-time.js';
import { ComposedProvider } from './composed-provider.js';
import { FileMember } from './member.js';
import { joinOrMerge } from './merge.js';
import { isMisfit } from './misfit.js';
import type { Scope } from './scope.js';

/** Shows several files as one. No input of its own describes them, so it is made with their locations. */
export abstract class ListProvider extends ComposedProvider {
  readonly fileTypeId = 'Aggregation';
  /** What messages call the whole. */
  readonly name: string;

  constructor(name: string) {
    super();
    this.name = name;
  }

  isValidFile(): boolean {
    return false;
  }

  /** Adds the dimensions, variables and attributes to `file`. */
  abstract openList(file: FileModel, context: ProviderContext): Steps;
}

/** Files that are joined along time. */
export class FileListProvider extends ListProvider {
  readonly fileTypeDescription = 'Files joined along time';
  readonly #locations: readonly string[];
  #join: TimeJoin | undefined;

  constructor(name: string, locations: readonly string[]) {
    super(name);
    this.#locations = locations;
  }

  *openList(file: FileModel, context: ProviderContext): Steps {
    const scope = this.startScope(file, context);
    this.#join = yield* joinByTime(file, scope, yield* membersAt(this.#locations, scope));
  }

  /** Present once it is open, unless its files are joined field by field. */
  get join(): TimeJoin | undefined {
    return this.#join;
  }

  joinedFiles(): JoinedFiles | undefined {
    return this.#join && describeJoin(this.#join);
  }
}

/** Files that are joined along a new dimension, or merged, or both. */
export class CombinedFilesProvider extends ListProvider {
  readonly fileTypeDescription: string;
  readonly #locations: readonly string[];
  readonly #merges: boolean;

  constructor(name: string, locations: readonly string[], combination: Combination) {
    super(name);
    this.fileTypeDescription = combination.merge ? 'Merged files' : 'Files joined along a new dimension';
    this.#locations = locations;
    this.newDimension = combination.join;
    this.#merges = combination.merge ?? false;
  }

  *openList(file: FileModel, context: ProviderContext): Steps {
    const scope = this.startScope(file, context);
    const members = yield* membersAt(this.#locations, scope);
    const join = this.newDimension;
    if (this.#merges || join === undefined) yield* joinOrMerge(scope, members, join);
    else labelByFiles(yield* joinAlongNew(file, scope, members, join), members);
  }
}

/** The netCDF files of a zip archive, which are merged or joined as fits. */
export class ZipEntriesProvider extends ListProvider {
  readonly fileTypeDescription = 'The files of a zip archive';
  readonly #archive: string;
  readonly #entries: readonly string[];

  constructor(name: string, archive: string, entries: readonly string[]) {
    super(name);
    this.#archive = archive;
    this.#entries = entries;
  }

  *openList(file: FileModel, context: ProviderContext): Steps {
    const scope = this.startScope(file, context);
    const memberFor = (entry: string) =>
      new FileMember(scope, this.#archive, (archive) => openMember(scope, archive, entry), {
        name: `${this.name} (${entry})`,
        isEdited: true,
      });
    yield* step(
      () => unpackEntriesSync(this.#archive, this.#entries, scope.options),
      async () => {},
    );
    try {
      const members = this.#entries.map(memberFor);
      yield* this.#entries.every(hasGribName) ? joinByTime(file, scope, members) : joinOrMerge(scope, members);
    } catch (error) {
      throw withChoiceOfEntry(error);
    }
  }
}

function* membersAt(locations: readonly string[], scope: Scope): Steps<FileMember[]> {
  const open = (location: string) => openMember(scope, location);
  const members: FileMember[] = [];
  for (const location of locations) {
    if (members.push(new FileMember(scope, location, open)) % 64 === 0) yield* pause();
  }
  return members;
}

/** A provider that the caller names is meant for the members. */
function openMember(scope: Scope, location: string, zipEntry?: string): Steps<OpenedDataset> {
  return scope.open(location, { provider: scope.options.provider, zipEntry, withConventions: true });
}

function withChoiceOfEntry(error: unknown): unknown {
  if (!isMisfit(error)) return error;
  return new NetcdfError(error.code, `${error.reason}${advice('open one file with {zipEntry}', 'unzip it')}`, error);
}
