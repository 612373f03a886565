// Open files, the objects in them and the links between those.
import { realpathSync, statSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { basename, dirname, isAbsolute, join, resolve } from 'node:path';
import { messageOf } from '../../errors.ts';
import { childPath } from '../arrays/tree.ts';
import type { Side } from '../types.ts';
import type { Binding } from './binding.ts';
import { Header } from './header.ts';
import { InflateThread } from './inflate-thread.ts';
import { type Library, withLibrary } from './library.ts';
import { RawFile } from './raw.ts';

const KINDS = ['group', 'dataset', 'named type'] as const;
/** The library's own limit on links that lead to links. */
const MOST_HOPS = 16;

export type Link =
  | { readonly kind: 'hard' }
  | { readonly kind: 'soft'; readonly target: string }
  | { readonly kind: 'external'; readonly target: string; readonly file: string };

/** A failure that already names its file. */
class ReadError extends Error {}

function naming<T>(subject: string, action: () => T): T {
  try {
    return action();
  } catch (error) {
    throw error instanceof ReadError ? error : new ReadError(`${subject} cannot be read: ${messageOf(error)}`);
  }
}

/** The binding decodes every name as UTF-8, and the library then does not know one that was not. */
export function byName<T>(name: string, lookUp: () => T): T {
  try {
    return lookUp();
  } catch (error) {
    throw /\P{ASCII}/u.test(name) && /doesn't exist|name not defined/.test(messageOf(error))
      ? new Error(`the name ${JSON.stringify(name)} is not UTF-8. List it in \`ignore\`, with * for the odd letters`)
      : error;
  }
}

/** Undefined for a user-defined link, which the binding does not tell from a hard one. */
function objectAt(file: H5File, path: string): H5Object | undefined {
  try {
    return new H5Object(file, path);
  } catch (error) {
    if (messageOf(error).endsWith('unable to find link class')) return undefined;
    throw error;
  }
}

/** The files of one comparison. */
export class Files {
  readonly library: Library;
  readonly progress: () => void;
  readonly #open = new Map<string, H5File>();
  readonly #raw: RawFile[] = [];
  readonly #threads: number;
  #inflateThread: InflateThread | undefined;

  constructor(library: Library, progress: () => void, threads: number) {
    this.#threads = threads;
    this.library = library;
    this.progress = progress;
  }

  open({ path, name }: Side): H5File {
    return naming(name, () => {
      const key = `${realpathSync(path)}\0${realpathSync(dirname(path))}`;
      const known = this.#open.get(key);
      if (known) return known;
      const raw = new RawFile(path);
      this.#raw.push(raw);
      const id = this.library.call((h5) => h5.open(resolve(path), 0, false, -1, -1));
      const file = new H5File(this, { path: resolve(path), name }, raw, id);
      this.#open.set(key, file);
      return file;
    });
  }

  /** Started when first wanted, if a second thread is allowed. */
  inflateThread(): InflateThread | undefined {
    if (this.#threads > 1) this.#inflateThread ??= new InflateThread();
    return this.#inflateThread;
  }

  /** After a failure the library is abandoned, and must not be called. */
  close(failed: boolean): void {
    this.#inflateThread?.stop();
    for (const raw of this.#raw) raw.close();
    if (!failed) for (const { id } of this.#open.values()) this.library.call((h5) => h5.close_file(id));
  }
}

/** Closes what `use` opens. */
export function withFiles(
  progress: () => void,
  threads: number | undefined,
  use: (files: Files) => void,
): Promise<void> {
  return withLibrary((library) => {
    const files = new Files(library, progress, threads ?? availableParallelism());
    let failed = true;
    try {
      use(files);
      failed = false;
    } finally {
      files.close(failed);
    }
  });
}

export class H5File {
  readonly files: Files;
  readonly side: Side;
  readonly raw: RawFile;
  readonly id: bigint;
  #paths: Map<number | undefined, string> | undefined;

  constructor(files: Files, side: Side, raw: RawFile, id: bigint) {
    this.files = files;
    this.side = side;
    this.raw = raw;
    this.id = id;
  }

  get root(): H5Object {
    return new H5Object(this, '/');
  }

  /** Finds a file that this one names, where the library would look. */
  locate(name: string): Side | undefined {
    const relative = isAbsolute(name) ? basename(name) : name;
    const beside = {
      path: join(dirname(this.side.packedPath ?? this.side.path), relative),
      name: join(dirname(this.side.name), relative),
    };
    const places = [...(isAbsolute(name) ? [{ path: name, name }] : []), beside, { path: relative, name: relative }];
    return places.find(({ path }) => statSync(path, { throwIfNoEntry: false })?.isFile());
  }

  /** Of an object with several names, the first in order. */
  pathAt(address: number | undefined): string | undefined {
    this.#paths ??= new Map(
      this.root
        .descendants()
        .flatMap(([path, object]) => (object ? [[object.address, path] as const] : []))
        .reverse(),
    );
    return this.#paths.get(address);
  }
}

export class H5Object {
  readonly file: H5File;
  /** Through hard links alone. */
  readonly path: string;
  readonly kind: (typeof KINDS)[number];
  readonly address: number;
  #header: Header | undefined;
  #names: ReadonlySet<string> | undefined;

  constructor(file: H5File, path: string) {
    this.file = file;
    this.path = path;
    const kind = KINDS[this.call((h5, id) => h5.get_type(id, path))];
    if (!kind) throw new Error(`${path} in ${file.side.name} is neither a group, a dataset nor a type`);
    this.kind = kind;
    this.address = Number(Buffer.from(this.call((h5, id) => h5.create_object_reference(id, path))).readBigUInt64LE());
  }

  get identity(): string {
    return `${this.file.id}:${this.address}`;
  }

  get header(): Header {
    this.#header ??= new Header(this.file.raw, this.address);
    return this.#header;
  }

  /** Of a group's members, in order. */
  get names(): ReadonlySet<string> {
    this.#names ??= new Set(
      this.kind === 'group' ? this.call((h5, id) => h5.get_names(id, this.path, false)).sort() : [],
    );
    return this.#names;
  }

  /** Whatever fails in `action` is told as a failure to read this object. */
  reading<T>(action: () => T, suffix = ''): T {
    return naming(`${this.path}${suffix} in ${this.file.side.name}`, action);
  }

  call<T>(action: (h5: Binding, file: bigint) => T): T {
    return this.reading(() => this.file.files.library.call((h5) => action(h5, this.file.id)));
  }

  link(name: string): Link | undefined {
    if (!this.names.has(name)) return undefined;
    const path = childPath(this.path, name);
    const target = this.reading(() =>
      byName(name, () => this.file.files.library.call((h5) => h5.get_symbolic_link(this.file.id, path))),
    );
    if (target !== null) return { kind: 'soft', target };
    const { filename, obj_path = '' } = this.call((h5, id) => h5.get_external_link(id, path));
    return filename === undefined ? { kind: 'hard' } : { kind: 'external', file: filename, target: obj_path };
  }

  /** Undefined if the link dangles. */
  follow(name: string, link = this.link(name), hops = { left: MOST_HOPS }): H5Object | undefined {
    if (link?.kind === 'hard') return objectAt(this.file, childPath(this.path, name));
    if (!link || hops.left-- === 0) return undefined;
    if (link.kind === 'soft') return this.find(link.target, hops);
    const side = this.file.locate(link.file);
    return side && this.file.files.open(side).root.find(link.target, hops);
  }

  find(path: string, hops = { left: MOST_HOPS }): H5Object | undefined {
    let object: H5Object | undefined = path.startsWith('/') && this.path !== '/' ? this.file.root : this;
    for (const name of path.split('/')) if (name !== '' && name !== '.') object = object?.follow(name, undefined, hops);
    return object;
  }

  /** This and all below it, nearest first. A group is entered once, and only through a hard link. */
  descendants(): [string, H5Object | undefined][] {
    const found: [string, H5Object | undefined][] = [[this.path, this]];
    const entered = new Set<string>();
    for (const [path, object] of found) {
      if (!object || entered.has(object.identity)) continue;
      entered.add(object.identity);
      this.file.files.progress();
      for (const name of object.names) {
        const link = object.link(name);
        found.push([childPath(path, name), link?.kind === 'hard' ? object.follow(name, link) : undefined]);
      }
    }
    return found;
  }
}
