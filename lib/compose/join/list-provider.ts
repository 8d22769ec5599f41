import { advice, NetcdfError } from '../../errors.js';
import { fullLocation } from '../../file/file-cache.js';
import type { NetcdfFile } from '../../file/netcdf-file.js';
import type { IOServiceProviderClass, JoinedFiles } from '../../formats/provider.js';
import { unpackEntriesSync } from '../../io/archive/unpacked-source.js';
import type { ByteSource } from '../../io/byte-source.js';
import { type Location, withoutSecrets } from '../../io/location.js';
import { MemorySource } from '../../io/memory-source.js';
import { pause, type Steps, step } from '../../steps.js';
import { joinByTime } from './by-time.js';
import { ComposedProvider } from './composed-provider.js';
import { FileMember } from './member.js';
import { joinOrMerge } from './merge.js';
import type { Scope } from './scope.js';

/** What `NetcdfFile` needs to open several files as one: a source that only has a name, and a provider for it. */
export interface Composition {
  readonly source: ByteSource;
  readonly provider: IOServiceProviderClass;
}

/** Opens a member, or one file of the zip archive that it is. */
export type MemberOpener = (location: string, zipEntry?: string) => Steps<NetcdfFile>;

/** Files that are joined along time. */
export function fileList(
  name: string,
  files: readonly string[],
  openerFor: (scope: Scope) => MemberOpener,
): Composition {
  let describe: (() => JoinedFiles) | undefined;
  return composition(
    name,
    'Files joined along time',
    function* (scope) {
      const open = openerFor(scope);
      const members: FileMember[] = [];
      for (const location of files) {
        if (members.push(new FileMember(scope, location, open)) % 64 === 0) yield* pause();
      }
      describe = yield* joinByTime(scope.file, scope, members);
    },
    () => describe?.(),
  );
}

/** The netCDF files of a zip archive, which are merged or joined as fits. */
export function zipEntries(
  archive: Location,
  entries: readonly string[],
  openerFor: (scope: Scope) => MemberOpener,
): Composition {
  const [name, location] = [withoutSecrets(archive), fullLocation(archive)];
  return composition(name, 'The files of a zip archive', function* (scope) {
    const open = openerFor(scope);
    const memberFor = (entry: string) =>
      new FileMember(scope, location, () => open(location, entry), { name: `${name} (${entry})`, isEdited: true });
    yield* step(
      () => unpackEntriesSync(location, entries, scope.options),
      async () => {},
    );
    try {
      yield* joinOrMerge(scope, entries.map(memberFor));
    } catch (error) {
      throw withChoiceOfEntry(error);
    }
  });
}

/** The codes with which a join or a merge refuses files that are sound. */
const MISFITS = new Set(['TYPE_MISMATCH', 'INVALID_RANGE', 'NOT_FOUND', 'UNSUPPORTED']);

function withChoiceOfEntry(error: unknown): unknown {
  if (!(error instanceof NetcdfError && MISFITS.has(error.code))) return error;
  return new NetcdfError(error.code, `${error.reason}${advice('open one file with {zipEntry}', 'unzip it')}`, error);
}

function composition(
  name: string,
  description: string,
  fill: (scope: Scope) => Steps<void>,
  describe?: () => JoinedFiles | undefined,
): Composition {
  class FileListProvider extends ComposedProvider {
    readonly fileTypeId = 'Aggregation';
    readonly fileTypeDescription = description;

    readonly joinedFiles = describe;

    isValidFile(): boolean {
      return false;
    }

    protected compose(_source: ByteSource, scope: Scope): Steps<void> {
      return fill(scope);
    }
  }
  const successor = (): ByteSource => Object.assign(new MemorySource(name, new Uint8Array(0)), { successor });
  return { source: successor(), provider: FileListProvider };
}
