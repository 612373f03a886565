// An HDF5 file as a tree of arrays.
import { volume, wholeOf } from '../arrays/slabs.ts';
import type { ArrayNode, ArrayTree, Entry } from '../arrays/types.ts';
import { wordsAt } from '../arrays/words.ts';
import type { H5File, H5Object } from './file.ts';
import { arrayOf } from './read.ts';
import { namedType, Source } from './source.ts';

/** Only some versions of NetCDF write these. */
const OPTIONAL_ATTRIBUTES = ['_Netcdf4Coordinates', '_Netcdf4Dimid'];

function isVersionStamp(object: H5Object, name: string): boolean {
  const array = arrayOf(new Source(object, name));
  if (array.type.kind !== 'string' || volume(array.shape ?? [0]) !== 1) return false;
  const reader = array.open(wholeOf([]), 1);
  const slab = reader.read(wholeOf([]));
  const words = wordsAt(slab, array.type, slab.at);
  reader.finish?.();
  return /^"version=\d/.test(words);
}

/** Leaves out what libraries note for themselves. */
function attributesOf(object: H5Object): Set<string> {
  const names = new Set(object.call((h5, id) => h5.get_attribute_names(id, object.path)));
  if (names.has('_NCProperties') && isVersionStamp(object, '_NCProperties')) names.delete('_NCProperties');
  // A dimension scale's list of its users mirrors their DIMENSION_LIST, in the order of attachment.
  if (names.has('CLASS')) names.delete('REFERENCE_LIST');
  return names;
}

/** A link into another file stands for what it leads to, as that file is often named after the run. */
function entryIn(group: H5Object, name: string, top: H5File): Entry | undefined {
  const link = group.link(name);
  if (!link) return undefined;
  const object = group.follow(name, link);
  const node = object && nodeOf(object, top);
  if (link.kind === 'soft') {
    const alias = object?.file === top ? 'local' : 'foreign';
    return { description: `a ${object ? '' : 'dangling '}link to ${link.target}`, node, alias };
  }
  if (object) return { description: `a ${object.kind}`, node };
  if (link.kind === 'hard') return { description: 'an unreadable user-defined link' };
  return { description: `a dangling link to ${link.target} in ${link.file}` };
}

function nodeOf(object: H5Object, top: H5File): ArrayNode {
  return {
    kind: object.kind,
    identity: object.identity,
    get names() {
      return object.names;
    },
    member: (name) => entryIn(object, name, top),
    data: () => (object.kind === 'dataset' ? arrayOf(new Source(object)) : undefined),
    definedType: () => (object.kind === 'named type' ? namedType(object) : undefined),
    attributeNames: () => attributesOf(object),
    attribute: (name) => arrayOf(new Source(object, name)),
  };
}

export function hdf5Tree(file: H5File): ArrayTree {
  return { name: file.side.name, root: nodeOf(file.root, file), optionalAttributes: OPTIONAL_ATTRIBUTES };
}
