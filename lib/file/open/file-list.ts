import { invalidArgument } from '../../errors.js';
import { forEachMatch, hasWildcards } from '../../io/glob/glob.js';
import type { FolderTest } from '../../io/glob/glob-walk.js';
import { fullLocation, isInBucket, type Location, withoutSecrets } from '../../io/location.js';
import type { BucketOptions } from '../../io/s3/bucket.js';
import { pause, runSync, type Steps } from '../../steps.js';

/** The items of a list that has wildcards, as URLs and absolute paths, since the working directory may change. */
interface Patterns {
  /** A pattern in a bucket cannot be matched again without awaiting, so its matches stand in its place. */
  readonly items: readonly string[];
  readonly isDataset: FolderTest;
}

/** The files that a list or a glob stood for when it was last expanded. */
export class FileList {
  /** What messages call their join. */
  readonly name: string;
  /** As they were given or matched. */
  readonly files: readonly Location[];
  /** The same as URLs and absolute paths. */
  readonly locations: readonly string[];
  readonly #glob: string | undefined;
  readonly #patterns: Patterns | undefined;

  private constructor(files: Location[], locations: string[], glob?: string, patterns?: Patterns) {
    this.name = glob ?? `${withoutSecrets(files[0])}${files.length > 1 ? ` and ${files.length - 1} more` : ''}`;
    this.files = files;
    this.locations = locations;
    this.#glob = glob;
    this.#patterns = patterns;
  }

  static *expand(
    given: Location | readonly Location[],
    isDataset: FolderTest,
    options: BucketOptions,
  ): Steps<FileList> {
    const items: readonly Location[] = Array.isArray(given) ? [...given] : [given];
    if (items.length === 0) throw invalidArgument('location', 'at least one file', given);
    const listed = items.some(isInBucket) ? yield* matchesOf(items, isInBucket, isDataset, options) : items;
    const patterns = listed.some(isLocalPattern) ? { items: yield* inFull(listed), isDataset } : undefined;
    const files = yield* matchesOf(listed, isLocalPattern, isDataset);
    return new FileList(
      files,
      yield* inFull(files),
      Array.isArray(given) || !hasWildcards(items[0]) ? undefined : `${given}`,
      patterns,
    );
  }

  /** The list as it is now, if its patterns have come to match other files. */
  changed(): FileList | undefined {
    if (!this.#patterns) return undefined;
    const now = runSync(inFull(runSync(matchesOf(this.#patterns.items, isLocalPattern, this.#patterns.isDataset))));
    const isSame = now.length === this.locations.length && now.every((location, n) => location === this.locations[n]);
    return isSame ? undefined : new FileList(now, now, this.#glob, this.#patterns);
  }
}

function isLocalPattern(item: Location): boolean {
  return hasWildcards(item) && !isInBucket(item);
}

/** The items, with the matches of the chosen patterns in their place. */
function* matchesOf(
  items: readonly Location[],
  isChosen: (item: Location) => boolean,
  isDataset: FolderTest,
  options?: BucketOptions,
): Steps<Location[]> {
  const files: Location[] = [];
  for (const item of items) {
    if (hasWildcards(item) && isChosen(item)) yield* forEachMatch(item, (path) => files.push(path), isDataset, options);
    else files.push(item);
  }
  return files;
}

function* inFull(list: readonly Location[]): Steps<string[]> {
  const locations: string[] = [];
  for (const location of list) if (locations.push(fullLocation(location)) % 256 === 0) yield* pause();
  return locations;
}
