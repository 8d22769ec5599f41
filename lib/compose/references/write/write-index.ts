import { isTyped } from '../../../array/dtype.js';
import { sectionOf } from '../../../array/read-steps.js';
import { coordinateBoundedBy, followsFromMapping } from '../../../cf/axes.js';
import { DatasetVariable } from '../../../cf/dataset-variable.js';
import { NetcdfError } from '../../../errors.js';
import { digestOf } from '../../../formats/references/documents-digest.js';
import { lineStart } from '../../../formats/references/index-file.js';
import { jsonOfFile } from '../../../formats/references/indexed-files.js';
import { hasToken } from '../../../io/input-identity.js';
import type { FileModel } from '../../../model/file-model.js';
import type { Variable } from '../../../model/variable.js';
import { atOnce, forEachTogether, pause, type Steps } from '../../../steps.js';
import type { GridPlacement } from '../../../stores/placement.js';
import type { TimeJoin } from '../../join/by-time.js';
import type { MemberView } from '../../join/form.js';
import { isTemporal } from '../../join/grid.js';
import type { Member } from '../../join/member.js';
import type { Piece } from '../../join/survey.js';
import { ModelWriter } from '../model-json.js';
import { commonDivisor } from './flat-chunks.js';
import { type IndexOutput, ROOT_DOCUMENT } from './index-output.js';
import { coordinatesOf, writeInline } from './inline-values.js';
import { type Finding, find, isScattered, placementOf } from './shares.js';
import type { SourceFile, SourceFiles } from './sources.js';
import { VariableWriter } from './variable-writer.js';
import { arrayDocuments, groupDocuments, standInDocuments, type ZarrDocument } from './zarr-documents.js';

/** A coordinate of more values than this is left in its file, unless it is an axis or no reference can stand for it. */
const MAX_INLINE_VALUES = 2 ** 20;
/** Where Zarr cannot read the files' chunks, it gets a copy of the values: this many of a variable, and of all. */
const MAX_COPIED_VALUES = 2 ** 18;
const ALL_COPIED_VALUES = 2 ** 22;
const FILES_AT_ONCE = 32;

/** What an index is made of. */
export interface IndexedDataset {
  /** With its values as they are stored. */
  readonly model: FileModel;
  /** Absent for one file. */
  readonly join: TimeJoin | undefined;
  /** The files that the model's variables were taken from, in that order. */
  readonly contributors: readonly Member[];
  readonly sources: SourceFiles;
  /** `undefined` for a member that is made of several files. */
  addressOf(member: Member): string | undefined;
  warn(message: string): void;
}

/** Writes the index of a dataset. Each file is opened once more, and its references go out as they are found. */
export class IndexWriter {
  readonly #dataset: IndexedDataset;
  readonly #output: IndexOutput;
  readonly #coordinates: ReadonlySet<Variable>;
  readonly #writers = new Map<Variable, VariableWriter>();
  readonly #inlined = new Set<VariableWriter>();
  readonly #joined: VariableWriter[] = [];
  /** The number of steps that the length of every file is a multiple of. */
  readonly #steps: number;
  #heldValues = 0;

  constructor(dataset: IndexedDataset, output: IndexOutput) {
    this.#dataset = dataset;
    this.#output = output;
    this.#coordinates = coordinatesOf(dataset.model);
    this.#steps = dataset.join?.pieces.reduce((steps, { length }) => commonDivisor(steps, length), 0) || 1;
  }

  /** @param folder - where the index will lie */
  *write(folder: string): Steps {
    const { contributors, join } = this.#dataset;
    for (const member of contributors) yield* this.#visit(member, (model, file) => this.#plan(model, file));
    for (const writer of this.#inlined) yield* writeInline(writer, this.#valuesOf(writer.variable));
    const pieces = join?.pieces.filter(({ length }) => length > 0) ?? [];
    for (let start = 0; start < pieces.length; start += FILES_AT_ONCE) {
      const findings: Finding[][] = [];
      const look = (piece: Piece) => this.#visit(piece.member, (model, file) => this.#findJoined(piece, model, file));
      yield* forEachTogether(pieces.slice(start, start + FILES_AT_ONCE), look, (found) => findings.push(found));
      for (const add of findings.flat()) yield* add();
    }
    yield* this.#finish(folder);
  }

  /** A member makes sure that it is as it was when it was joined, so its version is taken first. */
  *#visit<T>(member: Member, use: (model: FileModel, file: SourceFile | undefined) => Steps<T>): Steps<T> {
    const address = this.#dataset.addressOf(member);
    const file = address === undefined ? undefined : yield* this.#dataset.sources.describe(address);
    return yield* member.visit((model) => use(model, file));
  }

  /** Decides on the variables that this file is the first to have, and adds those that lie in it alone. */
  *#plan(model: FileModel, file: SourceFile | undefined): Steps {
    const view = yield* this.#viewOf(model);
    for (const variable of this.#dataset.model.variables) {
      const own = this.#writers.has(variable) ? undefined : model.findVariable(variable.fullName);
      if (!own) continue;
      yield* pause();
      const isJoined = this.#isJoined(variable);
      const grid = isJoined || !followsFromMapping(own) ? undefined : gridPlacementOf(own);
      const isInline = !grid && (yield* this.#isInline(variable, own, file, view));
      const dim = isJoined && !isInline ? this.#joinedDim(variable) : 0;
      const writer = new VariableWriter(variable, dim, this.#output);
      this.#writers.set(variable, writer);
      if (!isInline && !grid && this.#mayCopy(variable)) writer.hold();
      if (grid) yield* writer.addGrid(grid);
      else if (isInline) this.#inlined.add(writer);
      else if (isJoined) this.#joined.push(writer);
      else yield* (yield* find(writer, own, { file, sources: this.#dataset.sources, length: own.shape[0] ?? 1 }))();
      if (!isInline && this.#isDecoded(variable))
        writer.zarr.refuse('the files differ in its type, packing, fill value or epoch');
    }
  }

  /** Data stays in its files however small it is, so that a change of them is noticed. */
  *#isInline(
    variable: Variable,
    own: Variable,
    file: SourceFile | undefined,
    view: MemberView | undefined,
  ): Steps<boolean> {
    const { dtype, rank, size } = variable;
    if (!isTyped(dtype) && dtype !== 'string') return false;
    if (size === 0) return true;
    const form = view?.formOf(own);
    const placement = placementOf(
      own,
      file,
      form && !form.isStacked ? { dim: form.dim, steps: this.#steps } : undefined,
    );
    const isUnplaced = typeof placement === 'string';
    const isLabel =
      dtype === 'string' || (dtype === 'char' && rank <= 2) || rank === 0 || variable.isCoordinateVariable;
    const isSmall = size <= MAX_INLINE_VALUES && (rank <= 1 || this.#dataset.join !== undefined);
    const isCoordinate =
      this.#coordinates.has(variable) && (isSmall || (isUnplaced && !form) || isTimeBounds(variable));
    const isWanted = isLabel || isCoordinate || (!isUnplaced && isScattered(placement));
    return isWanted && this.#isEverywhere(variable) && (yield* canRead(own));
  }

  #mayCopy(variable: Variable): boolean {
    const { dtype, size } = variable;
    if (!isTyped(dtype) || size > MAX_COPIED_VALUES || this.#heldValues + size > ALL_COPIED_VALUES) return false;
    this.#heldValues += size;
    return this.#isEverywhere(variable);
  }

  /** The join has a value for a file that lacks a label of the steps. */
  #isEverywhere(variable: Variable): boolean {
    const survey = this.#dataset.join?.survey;
    const agreement = this.#agreementOn(variable);
    if (!survey || !agreement || agreement.count >= survey.size || survey.isFixedInSome(agreement.first.name))
      return true;
    return variable.dtype === 'string' && this.#coordinates.has(variable);
  }

  *#findJoined({ length }: Piece, model: FileModel, file: SourceFile | undefined): Steps<Finding[]> {
    const view = (yield* this.#viewOf(model)) as MemberView;
    const findings: Finding[] = [];
    for (const writer of this.#joined) {
      yield* pause();
      const own = view.find(this.#agreementOn(writer.variable)?.first.name ?? writer.variable.fullName);
      const form = own && (view.formOf(own) ?? view.repeatedFormOf(own));
      const cut = { dim: form?.dim ?? 0, steps: this.#steps };
      const isDecoded = this.#isDecoded(writer.variable);
      if (own && form)
        findings.push(yield* find(writer, own, { file, sources: this.#dataset.sources, length, form, cut, isDecoded }));
      else findings.push(() => atOnce(() => writer.addAbsent({ target: file?.target ?? '', length })));
    }
    return findings;
  }

  *#finish(folder: string): Steps {
    const { model, sources, warn } = this.#dataset;
    const output = this.#output;
    const writers = model.variables.map((variable) => this.#writers.get(variable) as VariableWriter);
    const documents = [...model.rootGroup.walk()].flatMap(groupDocuments);
    for (const writer of writers) documents.push(...(yield* this.#endReferences(writer)));
    for (const [key, text] of documents) yield* output.lines(lineStart(key) + JSON.stringify(text));
    output.startExtension();
    const definitions = new ModelWriter(model, warn);
    const variables: object[] = [];
    for (const writer of writers) {
      const { variable } = writer;
      yield* pause();
      const isDecoded = this.#isDecoded(variable) && !this.#inlined.has(writer);
      variables.push({
        ...definitions.variable(variable),
        info: variable.store.info,
        isDecoded,
        ...(yield* writer.finish()),
      });
    }
    const exposed = sources.all.find(({ target }) => hasToken(target));
    if (exposed) warn(`it holds the query of ${exposed.location}, which seems to have a token; keep the index private`);
    const files = yield* output.list('files', sources.all, ({ target, version }) => jsonOfFile([target, version]));
    const digest = yield* digestOf([ROOT_DOCUMENT, ...documents]);
    yield* output.finish({ folder, digest, files, ...definitions.rest(), variables });
  }

  /** Gives the documents by which Zarr knows the variable. */
  *#endReferences(writer: VariableWriter): Steps<ZarrDocument[]> {
    const { variable, zarr } = writer;
    const copy = new VariableWriter(variable, 0, this.#output);
    const hasCopy = !zarr.array && writer.isHeld && !copy.zarr.problem && (yield* this.#writeCopy(copy));
    yield* writer.release(hasCopy);
    yield* pause();
    const { array } = hasCopy ? copy.zarr : zarr;
    if (array) return arrayDocuments(variable, array);
    const problem = zarr.problem ?? `its type is ${variable.dtype}`;
    this.#dataset.warn(
      `xarray will not find "${variable.fullName}" in the index, although this package reads it: ${problem}`,
    );
    return standInDocuments(variable, problem);
  }

  /** Values that cannot be read, as with an unknown filter, fail only the reads that need them. */
  *#writeCopy(copy: VariableWriter): Steps<boolean> {
    copy.hold();
    try {
      yield* writeInline(copy, this.#valuesOf(copy.variable));
    } catch (error) {
      if (error instanceof NetcdfError && ['UNSUPPORTED', 'CORRUPT'].includes(error.code)) return false;
      throw error;
    }
    yield* copy.release(false);
    return true;
  }

  *#viewOf(model: FileModel): Steps<MemberView | undefined> {
    return this.#dataset.join && (yield* this.#dataset.join.survey.viewOf(model));
  }

  #joinedDim({ dimensions }: Variable): number {
    const { join } = this.#dataset;
    return join ? dimensions.indexOf(join.dimension) : -1;
  }

  #isJoined(variable: Variable): boolean {
    return this.#joinedDim(variable) >= 0;
  }

  #agreementOn(variable: Variable) {
    const { join } = this.#dataset;
    if (!join || !this.#isJoined(variable)) return undefined;
    // The earliest file may call its time otherwise than the first that was listed.
    const { name, ownName } = join.pieces[0].labels?.form ?? {};
    return join.survey.agreements.get(variable.fullName === ownName && name ? name : variable.fullName);
  }

  #isDecoded(variable: Variable): boolean {
    return this.#agreementOn(variable)?.decodesTo !== undefined;
  }

  /** A join warns whoever asks for stored values that it does not have. */
  #valuesOf(variable: Variable): Variable {
    return this.#isDecoded(variable) ? new DatasetVariable(variable, { defaultFill: false, warn() {} }) : variable;
  }
}

function gridPlacementOf({ store }: Variable): GridPlacement | undefined {
  const placement = store.placement?.();
  return placement && 'message' in placement ? placement : undefined;
}

/** These may take their units from their time, and so can be counted from one epoch only by the join. */
function isTimeBounds(variable: Variable): boolean {
  const bounded = coordinateBoundedBy(variable);
  return bounded !== undefined && isTemporal(bounded);
}

/** A variable with an unknown filter fails only the reads that need it, in the index as in its file. */
function* canRead(variable: Variable): Steps<boolean> {
  try {
    const shape = variable.shape.map((length) => Math.min(1, length));
    yield* sectionOf(variable, { origin: shape.map(() => 0), shape });
    return true;
  } catch (error) {
    if (error instanceof NetcdfError && error.code === 'UNSUPPORTED') return false;
    throw error;
  }
}
