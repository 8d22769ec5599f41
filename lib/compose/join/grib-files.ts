// Joins GRIB files. Their dimensions and their names follow from which fields there are, so the files are not joined as
// datasets: all their fields make one dataset, as they would if they were in one file.
import { bySections } from '../../array/computed/fill.js';
import { MultiArrayImpl } from '../../array/index.js';
import type { Section } from '../../array/indexing/section.js';
import { boxSelection, type Selection } from '../../array/indexing/selection.js';
import { gatherFrom } from '../../array/read-steps.js';
import { NetcdfError } from '../../errors.js';
import { type DescribedField, defineDataset, type FieldArray } from '../../formats/grib/dataset/dataset.js';
import { GribProvider } from '../../formats/grib/grib-provider.js';
import type { Field } from '../../formats/grib/messages/message.js';
import { type FieldPlace, placementOf, placeOf } from '../../formats/grib/messages/placement.js';
import { isSameProduct } from '../../formats/grib/products/identity.js';
import { limitedWarnings } from '../../formats/grib/warnings.js';
import type { FileModel } from '../../model/file-model.js';
import { forEachTogether, pause, type Steps } from '../../steps.js';
import { ComputedStore } from '../../stores/computed-store.js';
import type { VariableStore } from '../../stores/store.js';
import type { FileMember, Member, MemberModel } from './member.js';

/** A field of one of the files. */
interface MemberField extends DescribedField {
  readonly member: Member;
  /** Its place among the fields of that file. */
  readonly index: number;
  readonly place: FieldPlace;
}

/** The indexes that lie beside GRIB files, which a glob such as `gfs.*` matches too. */
const SIDECAR = /\.(idx|index|inv)$/;

/** Fills `target` with the fields of all members, unless one of them is not a GRIB file. Tells whether it has. */
export function* joinGribFiles(target: FileModel, members: readonly Member[]): Steps<boolean> {
  const fields: MemberField[] = [];
  let areAllGrib = true;
  yield* forEachTogether(
    members.filter(({ location }, n) => n === 0 || !SIDECAR.test(location)),
    (member) => member.lease(fieldsOf),
    (own, member) => {
      areAllGrib &&= own !== undefined;
      for (const [index, { product, grid }] of own?.entries() ?? []) {
        fields.push({ product, grid, member, index, place: placeOf(own ?? [], index) });
      }
    },
  );
  if (!areAllGrib) return false;
  const storeOf = (array: FieldArray) => new JoinedFields(fields, array).store();
  yield* defineDataset(fields, { file: target, warn: limitedWarnings(target), storeOf });
  return true;
}

function* fieldsOf({ iosp }: MemberModel): Steps<readonly Field[] | undefined> {
  yield* pause();
  return iosp instanceof GribProvider ? iosp.fields : undefined;
}

/** Fields that follow each other in a result, and lie in one file. */
interface Run {
  readonly member: Member;
  /** The place of the first in the result. */
  readonly start: number;
  /** The place of each among the variable's fields in that file. */
  readonly places: number[];
}

/** Reads one variable from the files that have its fields. */
class JoinedFields {
  readonly #all: readonly MemberField[];
  readonly #array: FieldArray;
  readonly #byMember = new Map<Member, MemberField[]>();
  /** For each place of the variable, that of its field in the list of its member. */
  readonly #places: Int32Array;
  readonly #stores = new WeakMap<MemberModel, VariableStore>();

  constructor(all: readonly MemberField[], array: FieldArray) {
    this.#all = all;
    this.#array = array;
    this.#places = array.fields.map((index) => {
      if (index < 0) return -1;
      const own = this.#byMember.get(all[index].member) ?? [];
      this.#byMember.set(all[index].member, own);
      return own.push(all[index]) - 1;
    });
  }

  store(): VariableStore {
    const { outerShape, gridShape, fields } = this.#array;
    const info = { layout: 'chunked', chunks: [...outerShape.map(() => 1), ...gridShape] } as const;
    const store = new ComputedStore(
      bySections((section) => this.#read(section)),
      info,
    );
    const placeAt = (index: number) => {
      const field = this.#all[index] as MemberField | undefined;
      return field && { ...field.place, file: (field.member as FileMember).address };
    };
    const placement = () => placementOf(undefined, outerShape, gridShape, Array.from(fields, placeAt));
    return Object.assign(store, { placement });
  }

  *#read(section: Section): Steps<MultiArrayImpl> {
    const rank = this.#array.outerShape.length;
    const [origin, shape, stride] = [section.origin, section.shape, section.stride].map((list) => [
      0,
      ...list.slice(rank),
    ]);
    const points = shape.slice(1).reduce((a, b) => a * b, 1);
    const { axes } = boxSelection(origin, shape, stride);
    const values = new Float32Array(section.size);
    const runs = yield* this.#runsOf(section, (place) => values.fill(Number.NaN, place * points, (place + 1) * points));
    yield* forEachTogether(runs, ({ member, start, places }) => {
      const listed = { length: places.length, dims: [0], moves: Float64Array.from(places) };
      const selection: Selection = { origin, axes: [listed, ...axes.slice(1)] };
      const into = values.subarray(start * points, (start + places.length) * points);
      return member.lease((file) => {
        const store = this.#storeIn(file, member);
        const readable = { gatherSync: store.readSync.bind(store), gather: store.read.bind(store) };
        return gatherFrom(readable, { selection, into });
      });
    });
    return new MultiArrayImpl(section.shape, values);
  }

  /** @param clear - is called for each place of the result that has no field */
  *#runsOf({ origin, shape, stride }: Section, clear: (place: number) => void): Steps<Run[]> {
    const { outerShape, fields } = this.#array;
    let cells = [0];
    for (const [dim, length] of outerShape.entries()) {
      const indexes = Array.from({ length: shape[dim] }, (_, n) => origin[dim] + n * stride[dim]);
      cells = cells.flatMap((cell) => indexes.map((index) => cell * length + index));
    }
    const runs: Run[] = [];
    for (const [start, cell] of cells.entries()) {
      const [member, last] = [this.#all[fields[cell]]?.member, runs.at(-1)];
      if (!member) clear(start);
      else if (last?.member === member && last.start + last.places.length === start)
        last.places.push(this.#places[cell]);
      else runs.push({ member, start, places: [this.#places[cell]] });
      if (!member || start % 1024 === 0) yield* pause();
    }
    return runs;
  }

  /** A file on a server may have been replaced since it was first opened. */
  #storeIn(file: MemberModel, member: Member): VariableStore {
    const known = this.#stores.get(file);
    if (known) return known;
    const [{ iosp }, own] = [file, this.#byMember.get(member) ?? []];
    const isAsItWas = ({ index, product, grid }: MemberField, { fields }: GribProvider) =>
      index < fields.length && fields[index].grid.key === grid.key && isSameProduct(fields[index].product, product);
    if (!(iosp instanceof GribProvider && own.every((field) => isAsItWas(field, iosp)))) {
      throw new NetcdfError('IO', 'its fields have changed since the dataset was opened');
    }
    const fields = Int32Array.from(own, ({ index }) => index);
    const store = iosp.storeOf({ outerShape: [own.length], gridShape: this.#array.gridShape, fields });
    this.#stores.set(file, store);
    return store;
  }
}
