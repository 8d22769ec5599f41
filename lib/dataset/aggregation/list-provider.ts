import { invalidArgument } from '../../errors.js';
import { fullLocation } from '../../file/file-cache.js';
import type { NetcdfFile } from '../../file/netcdf-file.js';
import type { IOServiceProviderClass } from '../../formats/provider.js';
import type { ByteSource } from '../../source/byte-source.js';
import { glob, globSync, hasWildcards } from '../../source/glob.js';
import { type Location, withoutSecrets } from '../../source/location.js';
import { MemorySource } from '../../source/memory-source.js';
import { runSync, type Steps, step } from '../../steps.js';
import { joinByTime } from './by-time.js';
import { ComposedProvider } from './composed-provider.js';
import { FileMember } from './member.js';
import type { Scope } from './scope.js';

/** The files that a location, a pattern or a list of either stands for. */
export function* expand(given: Location | readonly Location[]): Steps<Location[]> {
  const list: readonly Location[] = Array.isArray(given) ? given : [given];
  if (list.length === 0) throw invalidArgument('location', 'at least one file', given);
  const found: Location[][] = [];
  for (const item of list) {
    const matches = () =>
      step(
        () => globSync(item as string),
        () => glob(item as string),
      );
    found.push(hasWildcards(item) ? yield* matches() : [item]);
  }
  return found.flat();
}

/** What `NetcdfFile` needs to open several files as one: a source that only has a name, and a provider for it. */
export function fileList(
  given: Location | readonly Location[],
  files: readonly Location[],
  open: (scope: Scope, location: string) => Steps<NetcdfFile>,
): { source: ByteSource; provider: IOServiceProviderClass } {
  // Patterns are matched again by `sync`, perhaps from another working directory.
  const patterns = [given].flat().map((item) => (hasWildcards(item) ? fullLocation(item) : item));
  const name = Array.isArray(given) ? `${withoutSecrets(`${files[0]}`)} and ${files.length - 1} more` : `${given}`;
  let locations = files.map(fullLocation);
  const hasNewMatches = () => {
    if (!patterns.some(hasWildcards)) return false;
    const before = locations;
    locations = runSync(expand(patterns)).map(fullLocation);
    return `${locations}` !== `${before}`;
  };

  class FileListProvider extends ComposedProvider {
    readonly fileTypeId = 'Aggregation';
    readonly fileTypeDescription = 'Files joined along time';

    isValidFile(): boolean {
      return false;
    }

    protected compose(_source: ByteSource, scope: Scope): Steps<void> {
      scope.watch({ hasChanged: hasNewMatches });
      const openMember = (location: string) => open(scope, location);
      return joinByTime(
        scope,
        locations.map((location) => new FileMember(scope, location, openMember)),
      );
    }
  }
  const successor = (): ByteSource => Object.assign(new MemorySource(name, new Uint8Array(0)), { successor });
  return { source: successor(), provider: FileListProvider };
}
