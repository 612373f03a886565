// A dataset or an attribute, ready to be read.
import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import { messageOf } from '../../errors.ts';
import { LIMITS } from '../../limits.ts';
import { contains, type ElementType, isIeee, isVariable } from '../arrays/element.ts';
import { type Box, volume } from '../arrays/slabs.ts';
import type { Binding, DataMetadata, Filter } from './binding.ts';
import { bitLayouts } from './bit-layout.ts';
import { datatypeOf } from './datatype.ts';
import { byName, type H5Object } from './file.ts';
import type { GzipData } from './inflate.ts';

/** Filters up to this number are part of the library. */
const LAST_OWN_FILTER = 6;
const [GZIP, SHUFFLE] = [1, 2];
const HIGHEST_GZIP_LEVEL = 9;

export function namedType(object: H5Object): ElementType {
  const metadata = object.call((h5, id) => h5.get_datatype_metadata(id, object.path));
  return object.reading(() => datatypeOf(metadata, bitLayouts(object.header.datatype())));
}

export class Source {
  readonly object: H5Object;
  readonly metadata: DataMetadata;
  readonly type: ElementType;
  readonly isVariable: boolean;
  readonly #attribute: string | undefined;
  readonly #redirects = new Map<string, string>();

  constructor(object: H5Object, attribute?: string) {
    const { path } = object;
    this.object = object;
    this.#attribute = attribute;
    this.metadata = this.#call((h5, id) =>
      attribute === undefined ? h5.get_dataset_metadata(id, path) : h5.get_attribute_metadata(id, path, attribute),
    );
    this.type = this.#reading(() => {
      const encoded = attribute === undefined ? object.header.datatype() : object.header.attributeType(attribute);
      return datatypeOf(this.metadata, bitLayouts(encoded));
    });
    this.isVariable = contains(this.type, isVariable);
  }

  get isAttribute(): boolean {
    return this.#attribute !== undefined;
  }

  get isWritten(): boolean | undefined {
    return this.#attribute === undefined ? this.#reading(() => this.object.header.isWritten()) : undefined;
  }

  get filters(): Filter[] {
    return this.#call((h5, id) => h5.get_dataset_filters(id, this.object.path));
  }

  /** Where the values begin, if they are plain numbers in one piece, which the library would only copy. */
  get plainAddress(): number | undefined {
    const storage = this.#isPlain ? this.#reading(() => this.object.header.contiguousStorage()) : undefined;
    return storage?.bytes === volume(this.metadata.shape ?? [0]) * this.type.size ? storage.address : undefined;
  }

  /** Undefined unless these are plain numbers in gzip chunks, which the library would only unpack. */
  get gzipData(): GzipData | undefined {
    const { type, metadata, object } = this;
    const chunk = metadata.chunks;
    if (!chunk || !this.#isPlain) return undefined;
    const chunkBytes = volume(chunk) * type.size;
    if (chunkBytes < LIMITS.hdf5SmallestInflatedBytes || chunkBytes > LIMITS.largestSlabBytes) return undefined;
    const { filters } = this;
    const isShuffled = filters[0]?.id === SHUFFLE && `${filters[0].cd_values}` === `${type.size}`;
    const [last, ...others] = filters.slice(isShuffled ? 1 : 0);
    const isGzip = last?.id === GZIP && last.cd_values.length === 1 && Number(last.cd_values[0]) <= HIGHEST_GZIP_LEVEL;
    const tree = isGzip && others.length === 0 ? this.#reading(() => object.header.chunkTree()) : undefined;
    return tree === undefined
      ? undefined
      : { file: object.file.side.path, tree, chunk, valueBytes: type.size, isShuffled };
  }

  /** The library gives fill values for what is missing from other files, and two such gaps would look the same. */
  requireReadable(checked = new Set([this.object.identity])): void {
    this.#reading(() => {
      if (contains(this.type, ({ kind }) => kind === 'revised reference'))
        throw new Error('references of the type H5T_STD_REF are not supported. List it in `ignore`');
      if (this.#attribute !== undefined) return;
      this.#requireExternalParts();
      for (const { file_name, dset_name } of this.metadata.virtual_sources ?? []) {
        const origin = this.#virtualSource(file_name, dset_name);
        if (checked.has(origin.identity)) continue;
        const source = new Source(origin);
        source.requireReadable(checked.add(origin.identity));
        for (const [asked, found] of source.#redirects) this.#redirects.set(asked, found);
      }
    });
  }

  /** An attribute can only be read whole. Call `release` afterwards. */
  read({ start, count }: Box, to: number): void {
    const { path, file } = this.object;
    const { library } = file.files;
    const attribute = this.#attribute;
    const extent = (values: readonly number[]) => (count.length === 0 ? null : values.map(BigInt));
    // Where nothing was written and there is no fill value, the library leaves the memory as it is.
    library.bytes.fill(0, to, to + volume(count) * this.type.size);
    library.redirects.clear();
    for (const [asked, found] of this.#redirects) library.redirects.set(asked, found);
    const read = (h5: Binding) =>
      attribute === undefined
        ? h5.get_dataset_data(file.id, path, extent(count), extent(start), extent(count.map(() => 1)), BigInt(to))
        : h5.get_attribute_data(file.id, path, attribute, BigInt(to));
    this.#reading(() => {
      try {
        library.call(read, (status) => status >= 0);
      } catch (error) {
        const plugins = attribute === undefined ? this.filters.filter(({ id }) => id > LAST_OWN_FILTER) : [];
        const needs = plugins.map(({ id, name }) => `. It needs the filter ${id}${name && ` (${name})`}`).join('');
        throw new Error(
          messageOf(error) +
            (needs && `${needs}; where that is installed, \`h5repack -f GZIP=1\` writes a copy without it`),
        );
      }
    });
    library.redirects.clear();
  }

  release({ count }: Box, at: number): void {
    if (!this.isVariable) return;
    const { path } = this.object;
    this.#call((h5, id) =>
      this.#attribute === undefined
        ? h5.reclaim_vlen_memory_count(id, path, '', BigInt(at), [BigInt(volume(count))])
        : h5.reclaim_vlen_memory(id, path, this.#attribute, BigInt(at)),
    );
  }

  /** A dataset of little-endian numbers that use all their bits. */
  get #isPlain(): boolean {
    const { type } = this;
    const isWhole = type.kind === 'float' ? isIeee(type) : type.kind === 'integer' && type.used[1] === type.size * 8;
    return isWhole && this.metadata.littleEndian && !this.isAttribute;
  }

  #reading<T>(action: () => T): T {
    return this.object.reading(action, this.#attribute === undefined ? '' : `@${this.#attribute}`);
  }

  #call<T>(action: (h5: Binding, file: bigint) => T): T {
    const { files, id } = this.object.file;
    return this.#reading(() => byName(this.#attribute ?? '', () => files.library.call((h5) => action(h5, id))));
  }

  #requireExternalParts(): void {
    let left = volume(this.metadata.shape ?? [0]) * this.type.size;
    for (const { name, offset, size } of this.object.header.externalParts()) {
      if (left <= 0) return;
      const side = this.object.file.locate(name);
      if (!side) throw new Error(`its values are kept in ${name}, which does not exist`);
      if (statSync(side.path).size < offset + Math.min(size, left))
        throw new Error(`its values are kept in ${side.name}, which is cut short`);
      // The library would look in the working folder, and so read one file for both sides.
      this.#redirects.set(resolve(name), side.path);
      left -= size;
    }
  }

  #virtualSource(filePattern: string, pathPattern: string): H5Object {
    const { file } = this.object;
    // %b numbers an open-ended series of sources.
    const first = (pattern: string) => pattern.replace(/%([%b])/g, (_, letter) => (letter === 'b' ? '0' : '%'));
    const [name, path] = [first(filePattern), first(pathPattern)];
    const side = name === '.' ? file.side : file.locate(name);
    if (!side) throw new Error(`it is a virtual dataset, and its source ${name} does not exist`);
    const origin = file.files.open(side).root.find(path);
    if (origin?.kind !== 'dataset') throw new Error(`it is a virtual dataset, and ${side.name} has no dataset ${path}`);
    return origin;
  }
}
