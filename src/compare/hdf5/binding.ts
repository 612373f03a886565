// What we use of h5wasm's C++ binding. The package's own declarations leave some of it out.
import type { Stats } from 'node:fs';

export interface TypeMetadata {
  /** The class, as numbered in the file format. */
  readonly type: number;
  readonly size: number;
  readonly signed: boolean;
  readonly littleEndian: boolean;
  /** True only of strings. */
  readonly vlen: boolean;
  readonly strpad?: number;
  readonly ref_type?: 'object' | 'region';
  readonly array_type?: TypeMetadata & { readonly shape: readonly number[] };
  readonly vlen_type?: TypeMetadata;
  readonly enum_type?: { readonly members: Readonly<Record<string, number>> };
  readonly compound_type?: { readonly members: readonly (TypeMetadata & { name: string; offset: number })[] };
}

export interface DataMetadata extends TypeMetadata {
  /** Empty for a scalar, null for no value at all. */
  readonly shape: readonly number[] | null;
  readonly chunks: readonly number[] | null;
  readonly virtual_sources?: readonly { readonly file_name: string; readonly dset_name: string }[];
}

export interface Filter {
  readonly id: number;
  readonly name: string;
  readonly cd_values: readonly number[];
}

interface Stream {
  readonly fd: number;
  readonly path: string;
}

type Extent = bigint[] | null;

export interface Binding {
  readonly HEAPU8: Uint8Array<ArrayBuffer>;
  readonly FS: {
    readonly streams: readonly (Stream | null)[];
    open(path: string, flags: number, mode: number): Stream;
    close(stream: Stream): void;
    fstat(fd: number): Stats;
    write(stream: Stream, heap: Int8Array, offset: number, length: number): number;
  };
  _malloc(bytes: number): number;
  _free(pointer: number): void;
  get_plugin_search_paths(): string[];
  remove_plugin_search_path(index: number): number;
  insert_plugin_search_path(folder: string, index: number): number;
  open(path: string, mode: 0, trackOrder: false, oldestVersion: -1, newestVersion: -1): bigint;
  close_file(file: bigint): number;
  get_names(file: bigint, path: string, recursive: false): string[];
  get_type(file: bigint, path: string): number;
  get_symbolic_link(file: bigint, path: string): string | null;
  get_external_link(file: bigint, path: string): { filename?: string; obj_path?: string };
  create_object_reference(file: bigint, path: string): number[];
  get_attribute_names(file: bigint, path: string): string[];
  get_attribute_metadata(file: bigint, path: string, name: string): DataMetadata;
  get_dataset_metadata(file: bigint, path: string): DataMetadata;
  get_datatype_metadata(file: bigint, path: string): TypeMetadata;
  get_dataset_filters(file: bigint, path: string): Filter[];
  get_attribute_data(file: bigint, path: string, name: string, to: bigint): number;
  get_dataset_data(file: bigint, path: string, count: Extent, start: Extent, stride: Extent, to: bigint): number;
  reclaim_vlen_memory(file: bigint, path: string, attribute: string, at: bigint): number;
  reclaim_vlen_memory_count(file: bigint, path: string, attribute: '', at: bigint, count: bigint[]): number;
}
