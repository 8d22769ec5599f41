import { elementSize, storageClass, type TypedStorage } from '../../array/dtype.js';
import { readElement } from '../../array/element.js';
import { type Selection, wholeSelection } from '../../array/indexing/selection.js';
import { layoutOf } from '../../array/layout.js';
import { gatherFrom, type Readable } from '../../array/read-steps.js';
import type { ReadRequest } from '../../array/transfer.js';
import { ClassicProvider } from '../../formats/classic/classic-provider.js';
import { type Likeness, SeriesPattern } from '../../formats/classic/series-pattern.js';
import { IospMessage } from '../../formats/provider.js';
import type { ByteRange, ByteSource, SourceRead } from '../../io/byte-source.js';
import type { FileHandle } from '../../io/local/file-handle.js';
import { FileSource } from '../../io/local/file-source.js';
import { parseStep } from '../../io/parse-step.js';
import { FileModel } from '../../model/file-model.js';
import { type Steps, step } from '../../steps.js';
import type { RawLayout } from '../../stores/raw-store.js';
import type { Form, MemberView } from './form.js';
import { FEW_LABELS, type Labels } from './labels.js';
import type { MemberModel } from './member.js';
import { briefSource, gatherOnce } from './member-bytes.js';

/** A template keeps the bytes of its grid, and is not worth its memory where they are more than this. */
const MAX_FIXED_BYTES = 2 ** 20;
/** The attributes of a joined variable that say how its values are stored, and nothing of what it is. */
const OF_THE_FORM = /^(units|scale_factor|add_offset|actual_range)$/;
/** Global attributes that record how and when a file was made. Any other may matter to a convention. */
const BOOKKEEPING =
  /history|^(date_|creat|time_coverage_|production_?date)|^(title|comment|summary|file_?name|(tracking_|uu)?id)$/i;

/** A member that is laid out as a template is. */
export interface Twin {
  readonly template: Template;
  /** How many bytes later its data lies. */
  readonly shift: number;
  /** By name. This is the template's own map, unless the member stores a variable otherwise. */
  readonly forms: ReadonlyMap<string, Form>;
}

/** What a survey takes from such a member. */
export interface TwinFindings {
  readonly twin: Twin;
  readonly length: number;
  readonly labels: Labels | undefined;
}

interface Fixed extends ByteRange {
  readonly bytes: Uint8Array;
}

/** How the survey looks at a member. */
interface Viewing {
  /** Whether conventions count, to which any global attribute may matter. */
  readonly seesConventions: boolean;
  viewOf(file: FileModel): MemberView;
}

/** What is known of the template's own file. */
interface Model extends Viewing {
  readonly pattern: SeriesPattern;
  readonly forms: ReadonlyMap<string, Form>;
  /** The values that the survey compares. */
  readonly fixed: readonly Fixed[];
  readonly coordinate: string | undefined;
  /** `undefined` where each record is a step. */
  readonly length: number | undefined;
}

/**
 * A classic member that has been surveyed in full. Most files of a series have its header and its grid byte for byte,
 * or nearly, so all that the survey found holds for them, and they can be read with no model of their own.
 */
export class Template {
  readonly #model: Model;
  readonly #twin: Twin;
  readonly #places = new Map<string, RawLayout>();

  private constructor(model: Model) {
    this.#model = model;
    this.#twin = { template: this, shift: 0, forms: model.forms };
    for (const [name, { ownName }] of model.forms) this.#places.set(name, model.pattern.placeOf(ownName));
  }

  /**
   * The template of a member, if it is a classic file that is seen as it is stored.
   * @param compared - the variables that are not joined, and that the survey has compared
   */
  static *of(view: MemberView, compared: readonly string[], viewing: Viewing): Steps<Template | undefined> {
    const { file, axis } = view;
    const source = sourceOf(file);
    const { variables, unlimitedDimension } = file;
    const hasOtherRecords = unlimitedDimension !== undefined && unlimitedDimension !== axis.dimension;
    if (!source || hasOtherRecords || variables.some(({ name, fullName }) => name !== fullName)) return undefined;
    if (variables.some((variable) => view.interpret(variable) !== variable)) return undefined;
    const pattern = yield* parseStep(source, () => new SeriesPattern(source));
    if (pattern.variableCount !== variables.length) return undefined;
    const ranges = compared.map((name) => pattern.rangeOf(name) as ByteRange);
    if (ranges.reduce((bytes, { length }) => bytes + length, 0) > MAX_FIXED_BYTES) return undefined;
    const keep = (range: ByteRange) => ({ ...range, bytes: source.bytes(range.position, range.length).slice() });
    const forms = variables.flatMap((variable) => view.formOf(variable) ?? []);
    return new Template({
      pattern,
      forms: new Map(forms.map((form) => [form.name, form])),
      fixed: yield* parseStep(source, () => ranges.map(keep)),
      coordinate: view.labelled && view.formOf(view.labelled)?.name,
      length: unlimitedDimension ? undefined : view.length,
      ...viewing,
    });
  }

  /** Where the first time lies, which the survey reads after the header. */
  get labelsAt(): number | undefined {
    const { coordinate } = this.#model;
    return coordinate === undefined ? undefined : this.#places.get(coordinate)?.offset;
  }

  /** What the survey wants of a file; `undefined` unless it is the twin of one of the templates. */
  static *match(templates: readonly Template[], handle: FileHandle): Steps<TwinFindings | undefined> {
    const first = (source: ByteSource) =>
      templates.reduce<TwinFindings | undefined>((found, template) => found ?? template.#match(source), undefined);
    const found = yield* step(
      () => first(briefSource(handle)),
      (signal) => {
        const source = new FileSource(handle);
        return source.whenLoaded(() => first(source), signal);
      },
    );
    if (!found?.labels || found.length <= FEW_LABELS) return found;
    const { twin, length, labels } = found;
    const request = { selection: wholeSelection([length]), into: labels.values };
    yield* gatherFrom(twin.template.readable(handle, labels.form.name, twin.shift), request);
    return found;
  }

  /** A joined variable of a twin. */
  readable(handle: FileHandle, name: string, shift: number): Readable {
    const place = ({ selection, into, unpacking }: ReadRequest): SourceRead => {
      const { layout, encoding } = this.locate(name, selection, shift);
      return { layout, encoding, into, unpacking };
    };
    return {
      gatherSync: (request) => gatherOnce(handle, place(request)),
      gather: (request, signal) => new FileSource(handle).gather(place(request), signal),
    };
  }

  /** Where a selection of a joined variable lies in a twin. */
  locate(name: string, selection: Selection, shift: number): Pick<SourceRead, 'layout' | 'encoding'> {
    const encoding = this.#places.get(name) as RawLayout;
    return { encoding, layout: layoutOf(selection, encoding.offset + shift, encoding.strides) };
  }

  #match(source: ByteSource): TwinFindings | undefined {
    const { pattern, fixed, coordinate, seesConventions } = this.#model;
    const likeness = pattern.compare(source);
    if (!likeness || (seesConventions && !likeness.changedGlobals()?.every((name) => BOOKKEEPING.test(name)))) return;
    const { shift, changed } = likeness;
    for (const { position, length, bytes } of fixed) {
      if (Buffer.compare(source.bytes(position + shift, length), bytes) !== 0) return undefined;
    }
    const forms = changed.size === 0 ? this.#model.forms : this.#formsOf(source, changed);
    if (!forms) return undefined;
    const twin = shift === 0 && changed.size === 0 ? this.#twin : { template: this, shift, forms };
    const length = this.#model.length ?? likeness.records;
    const form = coordinate === undefined ? undefined : forms.get(coordinate);
    return { twin, length, labels: form && { form, values: this.#fewLabels(source, form.name, shift, length) } };
  }

  /** Storage for the labels, which is filled if they are few. */
  #fewLabels(source: ByteSource, name: string, shift: number, length: number): TypedStorage {
    const place = this.#places.get(name) as RawLayout;
    const values = new (storageClass(place.dtype))(length);
    for (let n = 0; n < length && length <= FEW_LABELS; n++) {
      const bytes = source.bytes(place.offset + shift + n * (place.strides[0] ?? 0), elementSize(place.dtype));
      values[n] = readElement(new DataView(bytes.buffer), bytes.byteOffset, place);
    }
    return values;
  }

  /** Each file may have an epoch or a scale of its own. Bounds take their units from their time. */
  #formsOf(source: ByteSource, changed: Likeness['changed']): Map<string, Form> | undefined {
    const own = [...this.#model.forms.values()];
    for (const [name, attributes] of changed) {
      const form = own.find(({ ownName }) => ownName === name);
      const mayChange = (attribute: string) => OF_THE_FORM.test(attribute) && (attribute !== 'units' || form?.time);
      if (!form || !attributes.every(mayChange)) return undefined;
    }
    const file = new FileModel();
    file.setLocation(source.location);
    new ClassicProvider().open(source, file);
    const view = this.#model.viewOf(file);
    const forms = new Map<string, Form>();
    for (const form of own) {
      const anew = form.time || changed.has(form.ownName) ? view.formOf(file.variable(form.ownName)) : form;
      if (!anew || Boolean(anew.time) !== Boolean(form.time)) return undefined;
      forms.set(form.name, anew);
    }
    return forms;
  }
}

/** The bytes of a whole classic file to which no convention but CF applies. */
function sourceOf(file: MemberModel): ByteSource | undefined {
  const isPlain = file.iosp?.constructor === ClassicProvider && !file.isIncomplete;
  if (!isPlain || (file.conventionView?.conventions.length ?? 0) > 1) return undefined;
  return (file.iosp as ClassicProvider).sendIospMessage(IospMessage.randomAccessFile) as ByteSource;
}
