// An object's header, as the HDF5 File Format Specification lays it out. The library has accepted it before we read it.
import { aligned, type Cursor, type RawFile } from './raw.ts';

const [DATATYPE, EXTERNAL_FILES, LAYOUT, ATTRIBUTE, CONTINUATION] = [3, 7, 8, 12, 16];
const [CONTIGUOUS, CHUNKED] = [1, 2];
const SINGLE_CHUNK = 1;
/** By the type of a chunk index, the bytes of its settings. */
const INDEX_SETTINGS = [0, 0, 0, 1, 5, 6];
const LONGEST_PREFIX = 40;

interface Message {
  readonly type: number;
  readonly shared: boolean;
  readonly body: Cursor;
}

interface ExternalPart {
  readonly name: string;
  readonly offset: number;
  readonly size: number;
}

function messagesAt(raw: RawFile, address: number | undefined): Message[] {
  const prefix = raw.at(address, LONGEST_PREFIX);
  const available = prefix.left;
  const isOld = prefix.take(4).toString('latin1') !== 'OHDR';
  const flags = isOld ? 0 : prefix.skip(1).number(1);
  const size = isOld
    ? prefix.skip(4).number(4)
    : prefix.skip((flags & 32 ? 16 : 0) + (flags & 16 ? 4 : 0)).number(1 << (flags & 3));
  const blocks = [raw.at((address ?? 0) + (isOld ? 16 : available - prefix.left), size)];
  const [typeBytes, spareBytes] = isOld ? [2, 3] : [1, flags & 4 ? 2 : 0];
  const messages: Message[] = [];
  for (const block of blocks) {
    while (block.left >= typeBytes + 3 + spareBytes) {
      const [type, length, messageFlags] = [block.number(typeBytes), block.number(2), block.number(1)];
      const body = block.skip(spareBytes).part(length);
      if (type === CONTINUATION) {
        const next = raw.at(body.address(), body.length());
        blocks.push(isOld ? next : next.skip(4).part(next.left - 4));
      } else messages.push({ type, shared: (messageFlags & 2) !== 0, body });
    }
  }
  return messages;
}

export class Header {
  readonly #raw: RawFile;
  readonly #messages: readonly Message[];

  constructor(raw: RawFile, address: number | undefined) {
    this.#raw = raw;
    this.#messages = messagesAt(raw, address);
  }

  /** The encoded type of a dataset or named type. Undefined if it is kept in a heap. */
  datatype(): Cursor | undefined {
    const message = this.#messages.find(({ type }) => type === DATATYPE);
    return message?.shared ? this.#sharedType(message.body.part()) : message?.body.part();
  }

  /** Undefined if the attribute is kept in a heap, as those of an object with many are. */
  attributeType(name: string): Cursor | undefined {
    for (const message of this.#messages) {
      if (message.type !== ATTRIBUTE || message.shared) continue;
      const body = message.body.part();
      const [version, flags, nameBytes] = [body.number(1), body.number(1), body.number(2)];
      body.skip(version < 3 ? 4 : 5);
      if (body.part(aligned(nameBytes, version === 1 ? 8 : 1)).text() !== name) continue;
      return version > 1 && flags & 1 ? this.#sharedType(body) : body;
    }
    return undefined;
  }

  /** Whether a dataset has been given room in the file. Undefined for the layouts that do not tell. */
  isWritten(): boolean | undefined {
    const body = this.#body(LAYOUT);
    if (!body || this.#body(EXTERNAL_FILES)) return undefined;
    const version = body.number(1);
    const layout = body.skip(version < 3 ? 1 : 0).number(1);
    if (layout !== CONTIGUOUS && layout !== CHUNKED) return undefined;
    if (version < 3) body.skip(5);
    else if (layout === CHUNKED && version === 3) body.skip(1);
    else if (layout === CHUNKED) {
      const flags = body.number(1);
      const index = body.skip(body.number(1) * body.number(1)).number(1);
      body.skip(index === SINGLE_CHUNK && flags & 2 ? this.#raw.widths.length + 4 : (INDEX_SETTINGS[index] ?? 0));
    }
    return body.address() !== undefined;
  }

  /** The address of a dataset's index of chunks, if that is a B-tree of version 1. */
  chunkTree(): number | undefined {
    const body = this.#body(LAYOUT);
    if (this.#body(EXTERNAL_FILES) || body?.number(1) !== 3 || body.number(1) !== CHUNKED) return undefined;
    return body.skip(1).address();
  }

  /** Where a dataset's values lie, if they are in one piece in this file. */
  contiguousStorage(): { address: number; bytes: number } | undefined {
    const body = this.#body(LAYOUT);
    if (this.#body(EXTERNAL_FILES) || !body || ![3, 4].includes(body.number(1)) || body.number(1) !== CONTIGUOUS)
      return undefined;
    const address = body.address();
    return address === undefined ? undefined : { address, bytes: body.length() };
  }

  /** The plain files that hold a dataset's values, if it keeps them outside. */
  externalParts(): ExternalPart[] {
    const body = this.#body(EXTERNAL_FILES);
    if (!body) return [];
    const length = body.skip(6).number(2);
    const heap = this.#raw.at(body.address(), LONGEST_PREFIX).skip(8);
    const heapBytes = heap.length();
    const names = this.#raw.at(heap.skip(this.#raw.widths.length).address(), heapBytes);
    return Array.from({ length }, () => ({
      name: names.part().skip(body.length()).text(),
      offset: body.length(),
      size: body.length(),
    }));
  }

  #body(wanted: number): Cursor | undefined {
    return this.#messages.find(({ type }) => type === wanted)?.body.part();
  }

  #sharedType(body: Cursor): Cursor | undefined {
    const [version, place] = [body.number(1), body.number(1)];
    if (version === 3 && place === 1) return undefined;
    return new Header(this.#raw, body.skip(version === 1 ? 6 + this.#raw.widths.length : 0).address()).datatype();
  }
}
