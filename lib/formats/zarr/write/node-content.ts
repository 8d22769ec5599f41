// From a group or a variable to what its documents hold.
import { Attribute } from '../../../model/attribute.js';
import { Group } from '../../../model/group.js';
import type { AtomicType } from '../../../model/types.js';
import type { Variable } from '../../../model/variable.js';
import { type JsonObject, objectOf } from '../json.js';
import type { ZarrVersion } from '../metadata.js';
import { changeAttributes, setAttributeJson } from './attributes.js';
import type { NodeContent } from './documents.js';
import { fillAttributeJson, fillJson, statedFill, upsetsXarray } from './fill-values.js';
import type { StoredNode } from './stored-model.js';

const FILL = '_FillValue';
/** xarray passes over this name, and our reader shows it as the other. */
const HIDDEN_FILL = '_NC_FillValue';

/** A node that has nothing but its document yet. Without one, it is a group. */
export function emptyContent(version: ZarrVersion, arrayDocument?: JsonObject): NodeContent {
  const attributes = objectOf(null);
  if (arrayDocument) return { kind: 'array', document: arrayDocument, attributes };
  return {
    kind: 'group',
    document: { zarr_format: version, ...(version === 3 && { node_type: 'group' }) },
    attributes,
  };
}

/**
 * Brings a node's content up to date with the model. What has not changed in the model stays as it is stored.
 * @param before - left out for a new node
 */
export function updateContent(content: NodeContent, item: Group | Variable, version: ZarrVersion, before?: StoredNode) {
  if (item instanceof Group) changeAttributes(content.attributes, before?.attributes ?? [], item.attributes);
  else updateArray(content, item, version, before);
}

function updateArray(content: NodeContent, variable: Variable, version: ZarrVersion, before?: StoredNode): void {
  const { document, attributes } = content;
  const oldFill = before?.attributes.find(({ name }) => name === FILL);
  const hasNewFill = variable.findAttribute(FILL) !== oldFill;
  const fill = statedFill(variable);
  const hides = hasNewFill && version === 3 && upsetsXarray(variable);
  const toStore = (each: Attribute) =>
    hides && each.name === FILL ? new Attribute(HIDDEN_FILL, each.values, each.type) : each;
  if (hasNewFill) setAttributeJson(attributes, HIDDEN_FILL, undefined);
  changeAttributes(attributes, before?.attributes ?? [], variable.attributes.map(toStore));
  const encoded = hasNewFill && !hides ? fillAttributeJson(variable, version) : undefined;
  if (encoded !== undefined) setAttributeJson(attributes, FILL, encoded);
  if (hasNewFill && version === 2 && before)
    document.fill_value = fill === undefined ? null : fillJson(fill, variable.type as AtomicType);

  const names = variable.dimensions.map(({ name }) => name);
  if (!before || names.some((name, dim) => name !== before.names[dim])) {
    if (version === 2) attributes._ARRAY_DIMENSIONS = names;
    else document.dimension_names = names;
  }
}
