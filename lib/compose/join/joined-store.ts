import type { DType, Storage, Value } from '../../array/dtype.js';
import { selectionSize } from '../../array/indexing/selection.js';
import { gatherFrom, type Readable } from '../../array/read-steps.js';
import { allocate } from '../../array/storage.js';
import type { ReadRequest } from '../../array/transfer.js';
import { NetcdfError } from '../../errors.js';
import type { FileModel } from '../../model/file-model.js';
import { forEachTogether, run, runSync, type Steps } from '../../steps.js';
import type { Seams } from '../../stores/seams.js';
import type { StorageInfo, VariableStore } from '../../stores/store.js';
import { gatherDecoded } from './decode.js';
import { checkJoinable, type Form, type MemberView, mismatch, needsRebasing } from './form.js';
import { JoinedResult } from './joined-result.js';
import { MemberPrefetcher } from './member-prefetch.js';
import { type Part, splitByPiece, withoutFirstDimension } from './split.js';
import type { Piece, Survey } from './survey.js';

/** The members of a join, in order. */
export interface Sequence {
  readonly survey: Survey;
  readonly pieces: readonly Piece[];
  /** The first index of each piece, and then the total length. */
  readonly starts: readonly number[];
}

/** What a joined variable is like. */
export interface Joined {
  /** Its form in the member whose attributes it shows. */
  readonly form: Form;
  readonly dtype: DType;
  readonly rank: number;
  /** Whether it holds physical values, because the members store theirs differently. */
  readonly isDecoded: boolean;
  readonly info: StorageInfo | undefined;
  /** Whether it is a text that labels the steps, and so is simply empty where a member lacks it. */
  readonly mayBeAbsent: boolean;
}

/** A join of more members than this would only push them through the cache, so a read of several passes it by. */
const MEMBERS_WORTH_CACHING = 64;

/** Serves a variable that runs through many files. Each file's part is gathered straight into the result if it is one run there. */
export class JoinedStore implements VariableStore {
  readonly unpacks = true;
  readonly seams: Seams;
  readonly #prefetcher: MemberPrefetcher;

  constructor(
    private readonly sequence: Sequence,
    private readonly joined: Joined,
  ) {
    const reopensCheaply = () => sequence.pieces.filter(({ twin }) => !twin).length < MEMBERS_WORTH_CACHING;
    this.seams = { dim: joined.form.dim, starts: sequence.starts, reopensCheaply };
    this.#prefetcher = new MemberPrefetcher(sequence.pieces, joined);
  }

  get info(): StorageInfo | undefined {
    return this.joined.info;
  }

  get(index: readonly number[]): Value {
    const into = allocate(this.joined.dtype, 1);
    this.readSync({ selection: { origin: [...index], axes: [] }, into });
    return into[0];
  }

  readSync(request: ReadRequest): void {
    runSync(this.#read(request));
  }

  read(request: ReadRequest, signal?: AbortSignal): Promise<void> {
    return run(this.#read(request), signal);
  }

  *#read({ selection, into, unpacking }: ReadRequest): Steps<void> {
    const { pieces, starts } = this.sequence;
    const { shape, parts } = yield* splitByPiece(selection, this.joined.form.dim, starts);
    const result = new JoinedResult({ into, unpacking }, shape);
    const passesCache = parts.length > 1 && pieces.length > MEMBERS_WORTH_CACHING;
    const reach = this.#prefetcher.plan(parts);
    let started = 0;
    yield* forEachTogether(parts, (part) => {
      reach(started++);
      const piece = pieces[part.piece];
      const direct = passesCache ? this.#readTwin(piece, part, result) : undefined;
      return direct ?? piece.member.lease((file) => this.#readMember(file, piece, part, result));
    });
  }

  #readTwin({ member, twin }: Piece, part: Part, result: JoinedResult): Steps<void> | undefined {
    const form = twin?.forms.get(this.joined.form.name);
    if (!twin || !form || !member.visitBytes) return undefined;
    return member.visitBytes((handle) =>
      this.#readPart(twin.template.readable(handle, form.name, twin.shift), form, part, result),
    );
  }

  *#readMember(file: FileModel, piece: Piece, part: Part, result: JoinedResult): Steps<void> {
    const known = this.#findKnown(file, piece);
    if (known) return yield* this.#readPart(known, this.joined.form, part, result);
    const { survey } = this.sequence;
    const { variable, form } = this.#find(yield* survey.viewOf(file), piece);
    yield* survey.admit(piece.member, file);
    yield* this.#readPart(variable, form, part, result);
  }

  *#readPart(variable: Readable, form: Form, part: Part, result: JoinedResult): Steps<void> {
    const selection = form.isStacked ? withoutFirstDimension(part.selection) : part.selection;
    const fill = (into: Storage) =>
      this.joined.isDecoded
        ? gatherDecoded(variable, form, this.joined.form, { selection, into })
        : gatherFrom(variable, { selection, into, unpacking: result.unpacking });
    yield* result.fill(part, selectionSize(selection), fill);
  }

  /** A local file is as it was when it was surveyed, so a variable that all store alike needs no second look. */
  #findKnown(file: FileModel, { member }: Piece): Readable | undefined {
    const { form, isDecoded } = this.joined;
    const isChecked = this.sequence.survey.hasSurveyed(member) && member.visitBytes && 'format' in file && file.format;
    if (!isChecked || isDecoded || form.isStacked) return undefined;
    const variable = file.findVariable(form.name);
    return variable?.rank === this.joined.rank ? variable : undefined;
  }

  /** A member that was not opened with the dataset is checked here, and any other is checked again. */
  #find(view: MemberView, { length }: Piece): { variable: Readable; form: Form } {
    const { survey } = this.sequence;
    const { form: first, isDecoded } = this.joined;
    const variable = view.find(first.name);
    if (!variable && this.joined.mayBeAbsent) return { variable: EMPTY_TEXTS, form: first };
    const form = variable && (view.formOf(variable) ?? view.repeatedFormOf(variable));
    if (!form) throw new NetcdfError('NOT_FOUND', `it lacks the variable "${first.name}" that ${first.location} has`);
    if (view.length !== length) throw wrongLength(survey.rules.dimName, view.length, length);
    checkJoinable(first, form, survey.rules);
    if (!isDecoded && (form.packing !== first.packing || needsRebasing(first, form))) {
      const what = `"${first.name}" is stored in two ways, which can be joined only without ncoords`;
      const [one, other] =
        form.packing === first.packing
          ? [first, form].map(({ units }) => `${units}`)
          : ['one type, fill and packing', 'another'];
      throw mismatch(what, [first.location, one], [form.location, other]);
    }
    return { variable, form };
  }
}

const EMPTY_TEXTS: Readable = {
  gatherSync: ({ into }) => void (into as string[]).fill(''),
  gather: async (request) => EMPTY_TEXTS.gatherSync(request),
};

/** The error for a member that is not as long as the document says. */
export function wrongLength(dimName: string, found: number, stated: number, location?: string): NetcdfError {
  const reason = `its dimension "${dimName}" has the length ${found}, but the aggregation counts on ${stated}`;
  return new NetcdfError('INVALID_RANGE', reason, { location });
}
