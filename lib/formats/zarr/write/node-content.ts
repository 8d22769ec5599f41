// From a group or a variable to what its documents hold.
import { Group } from '../../../model/group.js';
import type { AtomicType } from '../../../model/types.js';
import type { Variable } from '../../../model/variable.js';
import { type JsonObject, objectOf } from '../json.js';
import type { ZarrVersion } from '../metadata.js';
import { changeAttributes, setAttributeJson } from './attributes.js';
import type { NodeContent } from './documents.js';
import { attributesToStore, fillAttributeJson, fillJson, HIDDEN_FILL, statedFill } from './fill-values.js';
import type { StoredNode } from './stored-model.js';

const FILL = '_FillValue';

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
  if (hasNewFill) setAttributeJson(attributes, HIDDEN_FILL, undefined);
  const toStore = hasNewFill ? attributesToStore(variable, version) : variable.attributes;
  // xarray would show the note of the types on an array of version 3, so its group has that.
  changeAttributes(attributes, before?.attributes ?? [], toStore, version === 2);
  const encoded = hasNewFill && attributes[FILL] !== undefined ? fillAttributeJson(variable, version) : undefined;
  if (encoded !== undefined) setAttributeJson(attributes, FILL, encoded);
  if (hasNewFill && version === 2 && before)
    document.fill_value = fill === undefined ? null : fillJson(fill, variable.type as AtomicType);

  const names = variable.dimensions.map(({ name }) => name);
  if (!before || names.some((name, dim) => name !== before.names[dim])) {
    if (version === 2) attributes._ARRAY_DIMENSIONS = names;
    else document.dimension_names = names;
  }
}
