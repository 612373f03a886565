import { createRequire as bundleRequire } from 'node:module'; const require = bundleRequire(import.meta.url);
import {
  NumberTally,
  numberRule
} from "./chunk-OXFH2ZGH.js";
import {
  require_picomatch
} from "./chunk-U5CXVESC.js";
import {
  compilePattern
} from "./chunk-BFQQMZHS.js";
import "./chunk-P4ULN3Q4.js";
import "./chunk-VB4EWLPP.js";
import {
  nearest
} from "./chunk-UVBAGCAO.js";
import {
  formatBytes,
  plural
} from "./chunk-RCERDZPE.js";
import {
  messageOf
} from "./chunk-ADIQ2TOZ.js";
import {
  Cursor,
  InflateThread,
  RawFile,
  aligned,
  coordinates,
  inflateBox,
  runsOf,
  slabShape,
  slabsOf,
  volume
} from "./chunk-37TPOEHD.js";
import {
  bundleFile
} from "./chunk-DL27FTZL.js";
import {
  LIMITS
} from "./chunk-4ZFFIFDB.js";
import {
  hdf5_util_default
} from "./chunk-MEQGJ7SR.js";
import {
  __toESM
} from "./chunk-E6AZRTMP.js";

// src/compare/hdf5/compare.ts
import { availableParallelism } from "node:os";

// src/compare/hdf5/bit-layout.ts
var CLASS = {
  integer: 0,
  float: 1,
  time: 2,
  string: 3,
  bitfield: 4,
  opaque: 5,
  compound: 6,
  reference: 7,
  enum: 8,
  vlen: 9,
  array: 10,
  complex: 11
};
var memberKey = (parent, name) => `${parent}\0${name}`;
function bitLayouts(encoded) {
  const layouts = /* @__PURE__ */ new Map();
  if (encoded) readType(encoded, "", layouts);
  return layouts;
}
function readFloat(type, flags) {
  return {
    sign: flags >> 8 & 255,
    exponent: [type.number(1), type.number(1)],
    mantissa: [type.number(1), type.number(1)],
    bias: type.number(4),
    implied: (flags >> 4 & 3) === 2
  };
}
function readType(type, key, layouts) {
  const [first, flags, size] = [type.number(1), type.number(3), type.number(4)];
  const [kind, version, members] = [first & 15, first >> 4, flags & 65535];
  const alignment = version < 3 ? 8 : 1;
  if (kind === CLASS.integer || kind === CLASS.bitfield || kind === CLASS.float) {
    const used = [type.number(2), type.number(2)];
    layouts.set(key, { used, float: kind === CLASS.float ? readFloat(type, flags) : void 0 });
  } else if (kind === CLASS.time) type.skip(2);
  else if (kind === CLASS.opaque) type.skip(flags & 255);
  else if (kind === CLASS.vlen || kind === CLASS.complex) readType(type, key, layouts);
  else if (kind === CLASS.array) {
    const rank = type.number(1);
    readType(type.skip(version < 3 ? 3 + 8 * rank : 4 * rank), key, layouts);
  } else if (kind === CLASS.enum) {
    readType(type, key, layouts);
    for (let member = 0; member < members; member++) type.text(alignment);
    type.skip(members * size);
  } else if (kind === CLASS.compound) {
    const offsetBytes = version === 1 ? 32 : version === 2 ? 4 : Math.ceil(size.toString(16).length / 2);
    for (let member = 0; member < members; member++) {
      const name = type.text(alignment);
      readType(type.skip(offsetBytes), memberKey(key, name), layouts);
    }
  }
}

// src/compare/hdf5/datatype.ts
var REGION_REFERENCE_BYTES = 12;
var IEEE_EXPONENT_BITS = { 2: 5, 4: 8, 8: 11 };
function ieeeLayout(size) {
  const bits = IEEE_EXPONENT_BITS[size];
  if (bits === void 0) return void 0;
  const sign = size * 8 - 1;
  return { sign, exponent: [sign - bits, bits], mantissa: [0, sign - bits], bias: 2 ** (bits - 1) - 1, implied: true };
}
var isIeee = ({ size, layout }) => JSON.stringify(layout) === JSON.stringify(ieeeLayout(size));
function ordersIn(meta) {
  const inner = meta.array_type ?? meta.vlen_type;
  if (inner) return ordersIn(inner);
  if (meta.compound_type) return meta.compound_type.members.flatMap(ordersIn);
  const hasNone = meta.type === CLASS.string || meta.type === CLASS.opaque || meta.type === CLASS.reference;
  return hasNone && !meta.littleEndian ? [] : [meta.littleEndian];
}
function datatypeOf(top, layouts) {
  let turning = !ordersIn(top).includes(true);
  const convert = (meta, key, isElement = false) => {
    const { size, signed, array_type, vlen_type, enum_type, compound_type } = meta;
    const little = meta.littleEndian || turning && !enum_type;
    const base = { kind: "integer", size, little, signed, used: layouts.get(key)?.used ?? [0, size * 8] };
    const bits = (label) => ({ kind: "bits", size, label, base: { ...base, signed: false } });
    if (array_type) return { kind: "array", size, shape: array_type.shape, element: convert(array_type, key, true) };
    if (vlen_type) return { kind: "list", size, element: convert(vlen_type, key, true) };
    if (enum_type) {
      if (!isElement) turning = false;
      const names = new Map(Object.entries(enum_type.members).map(([name, value]) => [BigInt(value), name]));
      return { kind: "enum", size, base, names };
    }
    if (compound_type) {
      const members = /* @__PURE__ */ new Map();
      for (const member of compound_type.members)
        members.set(member.name, { offset: member.offset, type: convert(member, memberKey(key, member.name)) });
      return asComplex(members, size) ?? { kind: "compound", size, members };
    }
    switch (meta.type) {
      case CLASS.integer:
        return base;
      case CLASS.float:
      case CLASS.complex: {
        const partSize = meta.type === CLASS.complex ? size / 2 : size;
        const layout = layouts.get(key)?.float ?? ieeeLayout(partSize);
        if (!layout) return bits("float");
        const part = { kind: "float", size: partSize, little, layout };
        return meta.type === CLASS.complex ? { kind: "complex", size, part } : part;
      }
      case CLASS.string:
        return { kind: "string", size, variable: meta.vlen, padding: meta.strpad ?? 0 };
      case CLASS.bitfield:
      case CLASS.time:
        return bits(meta.type === CLASS.time ? "time" : "bitfield");
      case CLASS.opaque:
        return { kind: "opaque", size };
      case CLASS.reference:
        if (meta.ref_type === "object") return { kind: "object reference", size };
        return { kind: size === REGION_REFERENCE_BYTES ? "region reference" : "revised reference", size };
      default:
        throw new Error(`its type is of the unknown class ${meta.type}`);
    }
  };
  return convert(top, "");
}
function asComplex(members, size) {
  const [real, imaginary] = [members.get("r"), members.get("i")];
  if (members.size !== 2 || real?.type.kind !== "float" || real.offset !== 0) return void 0;
  const isTwin = imaginary?.offset === real.type.size && JSON.stringify(imaginary.type) === JSON.stringify(real.type);
  return isTwin ? { kind: "complex", size, part: real.type } : void 0;
}
function describeType(type) {
  const listed = (items) => `{${items.sort().join(", ")}}`;
  switch (type.kind) {
    case "integer":
      return `${type.signed ? "int" : "uint"}${type.size * 8}`;
    case "float":
      return `float${type.size * 8}${isIeee(type) ? "" : ` with a mantissa of ${type.layout.mantissa[1]} bits`}`;
    case "complex":
      return `complex of ${describeType(type.part)}`;
    case "string":
      return type.variable ? "string" : `string of ${type.size} bytes`;
    case "enum":
      return `enum of ${describeType(type.base)} ${listed([...type.names].map(([value, name]) => `${name}=${value}`))}`;
    case "bits":
      return `${type.label}${type.size * 8}`;
    case "opaque":
      return `opaque of ${type.size} bytes`;
    case "compound":
      return listed([...type.members].map(([name, member]) => `${name}: ${describeType(member.type)}`));
    case "array":
      return `${type.shape.join("\xD7")} array of ${describeType(type.element)}`;
    case "list":
      return `list of ${describeType(type.element)}`;
    default:
      return type.kind;
  }
}
function contains(type, test) {
  if (test(type)) return true;
  if (type.kind === "compound") return [...type.members.values()].some((member) => contains(member.type, test));
  return "element" in type && contains(type.element, test);
}
var isVariable = (type) => type.kind === "list" || type.kind === "string" && type.variable;

// src/compare/hdf5/read.ts
var isLostValue = (error) => /bad heap (pointer|index)/.test(messageOf(error));
function slabFor(shape, sources) {
  const bytes = Math.max(...sources.map(({ type }) => type.size));
  const elements = (limit) => Math.max(1, Math.floor(limit / bytes));
  const chunkings = sources.flatMap(({ metadata: { chunks } }) => chunks ? [chunks] : []);
  if (sources.some(({ isVariable: isVariable2 }) => isVariable2)) {
    const most = Math.min(LIMITS.hdf5VariableElements, elements(LIMITS.hdf5SlabBytes));
    return slabShape(shape, chunkings, most, most);
  }
  const packed = sources.flatMap(
    (source) => source.metadata.chunks && source.filters.length > 0 ? volume(source.metadata.chunks) : []
  );
  return slabShape(
    shape,
    chunkings,
    elements(LIMITS.hdf5SlabBytes),
    Math.max(elements(LIMITS.hdf5LargestSlabBytes), ...packed)
  );
}
function pairReader(b, a, box) {
  const { files } = b.object.file;
  const [gzipB, gzipA] = [b.gzipData, a.gzipData];
  const isLarge = volume(box.count) * a.type.size >= LIMITS.hdf5ThreadedBytes;
  const thread = gzipA && isLarge ? files.inflateThread() : void 0;
  const read = (source, gzip, part, at) => {
    if (!gzip || !inflateBox(gzip, part, files.library.bytes.subarray(at))) source.read(part, at);
  };
  return (part, atB, atA) => {
    const awaitActual = gzipA && thread?.begin(gzipA, part, volume(part.count) * a.type.size);
    read(b, gzipB, part, atB);
    const actual = awaitActual?.();
    if (actual) files.library.bytes.set(actual, atA);
    else read(a, gzipA, part, atA);
  };
}
function readBoth(b, a, box, slab, use) {
  const { library } = b.object.file.files;
  const read = pairReader(b, a, box);
  let loss;
  const visit = (part, atB, atA) => {
    try {
      read(part, atB, atA);
    } catch (error) {
      if (!isLostValue(error) || b.isAttribute) throw error;
      loss ??= error;
      const elements = volume(part.count) > 1 ? slabsOf(
        part,
        slab.map(() => 1)
      ) : [];
      for (const element of elements) visit(element, atB, atA);
      return;
    }
    use(part, atB, atA);
    b.release(part, atB);
    a.release(part, atA);
  };
  library.withMemory(
    volume(slab) * b.type.size,
    (atB) => library.withMemory(volume(slab) * a.type.size, (atA) => {
      for (const part of slabsOf(box, slab)) visit(part, atB, atA);
    })
  );
  return loss;
}

// src/compare/hdf5/source.ts
import { statSync as statSync2 } from "node:fs";
import { resolve as resolve2 } from "node:path";

// src/compare/hdf5/file.ts
import { realpathSync, statSync } from "node:fs";
import { basename, dirname, isAbsolute, join, resolve } from "node:path";

// src/compare/hdf5/header.ts
var [DATATYPE, EXTERNAL_FILES, LAYOUT, ATTRIBUTE, CONTINUATION] = [3, 7, 8, 12, 16];
var [CONTIGUOUS, CHUNKED] = [1, 2];
var SINGLE_CHUNK = 1;
var INDEX_SETTINGS = [0, 0, 0, 1, 5, 6];
var LONGEST_PREFIX = 40;
function messagesAt(raw, address) {
  const prefix = raw.at(address, LONGEST_PREFIX);
  const available = prefix.left;
  const isOld = prefix.take(4).toString("latin1") !== "OHDR";
  const flags = isOld ? 0 : prefix.skip(1).number(1);
  const size = isOld ? prefix.skip(4).number(4) : prefix.skip((flags & 32 ? 16 : 0) + (flags & 16 ? 4 : 0)).number(1 << (flags & 3));
  const blocks = [raw.at((address ?? 0) + (isOld ? 16 : available - prefix.left), size)];
  const [typeBytes, spareBytes] = isOld ? [2, 3] : [1, flags & 4 ? 2 : 0];
  const messages = [];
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
var Header = class _Header {
  #raw;
  #messages;
  constructor(raw, address) {
    this.#raw = raw;
    this.#messages = messagesAt(raw, address);
  }
  /** The encoded type of a dataset or named type. Undefined if it is kept in a heap. */
  datatype() {
    const message = this.#messages.find(({ type }) => type === DATATYPE);
    return message?.shared ? this.#sharedType(message.body.part()) : message?.body.part();
  }
  /** Undefined if the attribute is kept in a heap, as those of an object with many are. */
  attributeType(name) {
    for (const message of this.#messages) {
      if (message.type !== ATTRIBUTE || message.shared) continue;
      const body = message.body.part();
      const [version, flags, nameBytes] = [body.number(1), body.number(1), body.number(2)];
      body.skip(version < 3 ? 4 : 5);
      if (body.part(aligned(nameBytes, version === 1 ? 8 : 1)).text() !== name) continue;
      return version > 1 && flags & 1 ? this.#sharedType(body) : body;
    }
    return void 0;
  }
  /** Whether a dataset has been given room in the file. Undefined for the layouts that do not tell. */
  isWritten() {
    const body = this.#body(LAYOUT);
    if (!body || this.#body(EXTERNAL_FILES)) return void 0;
    const version = body.number(1);
    const layout = body.skip(version < 3 ? 1 : 0).number(1);
    if (layout !== CONTIGUOUS && layout !== CHUNKED) return void 0;
    if (version < 3) body.skip(5);
    else if (layout === CHUNKED && version === 3) body.skip(1);
    else if (layout === CHUNKED) {
      const flags = body.number(1);
      const index = body.skip(body.number(1) * body.number(1)).number(1);
      body.skip(index === SINGLE_CHUNK && flags & 2 ? this.#raw.widths.length + 4 : INDEX_SETTINGS[index] ?? 0);
    }
    return body.address() !== void 0;
  }
  /** The address of a dataset's index of chunks, if that is a B-tree of version 1. */
  chunkTree() {
    const body = this.#body(LAYOUT);
    if (this.#body(EXTERNAL_FILES) || body?.number(1) !== 3 || body.number(1) !== CHUNKED) return void 0;
    return body.skip(1).address();
  }
  /** The plain files that hold a dataset's values, if it keeps them outside. */
  externalParts() {
    const body = this.#body(EXTERNAL_FILES);
    if (!body) return [];
    const length = body.skip(6).number(2);
    const heap = this.#raw.at(body.address(), LONGEST_PREFIX).skip(8);
    const heapBytes = heap.length();
    const names = this.#raw.at(heap.skip(this.#raw.widths.length).address(), heapBytes);
    return Array.from({ length }, () => ({
      name: names.part().skip(body.length()).text(),
      offset: body.length(),
      size: body.length()
    }));
  }
  #body(wanted) {
    return this.#messages.find(({ type }) => type === wanted)?.body.part();
  }
  #sharedType(body) {
    const [version, place] = [body.number(1), body.number(1)];
    if (version === 3 && place === 1) return void 0;
    return new _Header(this.#raw, body.skip(version === 1 ? 6 + this.#raw.widths.length : 0).address()).datatype();
  }
};

// src/compare/hdf5/file.ts
var KINDS = ["group", "dataset", "named type"];
var MOST_HOPS = 16;
var childPath = (parent, name) => parent === "/" ? `/${name}` : `${parent}/${name}`;
var ReadError = class extends Error {
};
function naming(subject, action) {
  try {
    return action();
  } catch (error) {
    throw error instanceof ReadError ? error : new ReadError(`${subject} cannot be read: ${messageOf(error)}`);
  }
}
function byName(name, lookUp) {
  try {
    return lookUp();
  } catch (error) {
    throw new RegExp("\\P{ASCII}", "u").test(name) && /doesn't exist|name not defined/.test(messageOf(error)) ? new Error(`the name ${JSON.stringify(name)} is not UTF-8. List it in \`ignore\`, with * for the odd letters`) : error;
  }
}
function objectAt(file, path) {
  try {
    return new H5Object(file, path);
  } catch (error) {
    if (messageOf(error).endsWith("unable to find link class")) return void 0;
    throw error;
  }
}
var Files = class {
  library;
  progress;
  #open = /* @__PURE__ */ new Map();
  #raw = [];
  #threads;
  #inflateThread;
  constructor(library, progress, threads) {
    this.#threads = threads;
    this.library = library;
    this.progress = progress;
  }
  open({ path, name }) {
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
  inflateThread() {
    if (this.#threads > 1) this.#inflateThread ??= new InflateThread();
    return this.#inflateThread;
  }
  /** After a failure the library is abandoned, and must not be called. */
  close(failed) {
    this.#inflateThread?.stop();
    for (const raw of this.#raw) raw.close();
    if (!failed) for (const { id } of this.#open.values()) this.library.call((h5) => h5.close_file(id));
  }
};
var H5File = class {
  files;
  side;
  raw;
  id;
  #paths;
  constructor(files, side, raw, id) {
    this.files = files;
    this.side = side;
    this.raw = raw;
    this.id = id;
  }
  get root() {
    return new H5Object(this, "/");
  }
  /** Finds a file that this one names, where the library would look. */
  locate(name) {
    const relative = isAbsolute(name) ? basename(name) : name;
    const beside = { path: join(dirname(this.side.path), relative), name: join(dirname(this.side.name), relative) };
    const places = [...isAbsolute(name) ? [{ path: name, name }] : [], beside, { path: relative, name: relative }];
    return places.find(({ path }) => statSync(path, { throwIfNoEntry: false })?.isFile());
  }
  /** Of an object with several names, the first in order. */
  pathAt(address) {
    this.#paths ??= new Map(
      this.root.descendants(false).flatMap(([path, object]) => object ? [[object.address, path]] : []).reverse()
    );
    return this.#paths.get(address);
  }
};
var H5Object = class {
  file;
  /** Through hard links alone. */
  path;
  kind;
  address;
  #header;
  #names;
  constructor(file, path) {
    this.file = file;
    this.path = path;
    const kind = KINDS[this.call((h5, id) => h5.get_type(id, path))];
    if (!kind) throw new Error(`${path} in ${file.side.name} is neither a group, a dataset nor a type`);
    this.kind = kind;
    this.address = Number(Buffer.from(this.call((h5, id) => h5.create_object_reference(id, path))).readBigUInt64LE());
  }
  get identity() {
    return `${this.file.id}:${this.address}`;
  }
  get header() {
    this.#header ??= new Header(this.file.raw, this.address);
    return this.#header;
  }
  /** Of a group's members, in order. */
  get names() {
    this.#names ??= new Set(
      this.kind === "group" ? this.call((h5, id) => h5.get_names(id, this.path, false)).sort() : []
    );
    return this.#names;
  }
  /** Whatever fails in `action` is told as a failure to read this object. */
  reading(action, suffix = "") {
    return naming(`${this.path}${suffix} in ${this.file.side.name}`, action);
  }
  call(action) {
    return this.reading(() => this.file.files.library.call((h5) => action(h5, this.file.id)));
  }
  link(name) {
    if (!this.names.has(name)) return void 0;
    const path = childPath(this.path, name);
    const target = this.reading(
      () => byName(name, () => this.file.files.library.call((h5) => h5.get_symbolic_link(this.file.id, path)))
    );
    if (target !== null) return { kind: "soft", target };
    const { filename, obj_path = "" } = this.call((h5, id) => h5.get_external_link(id, path));
    return filename === void 0 ? { kind: "hard" } : { kind: "external", file: filename, target: obj_path };
  }
  /** Undefined if the link dangles. */
  follow(name, link = this.link(name), hops = { left: MOST_HOPS }) {
    if (link?.kind === "hard") return objectAt(this.file, childPath(this.path, name));
    if (!link || hops.left-- === 0) return void 0;
    if (link.kind === "soft") return this.find(link.target, hops);
    const side = this.file.locate(link.file);
    return side && this.file.files.open(side).root.find(link.target, hops);
  }
  find(path, hops = { left: MOST_HOPS }) {
    let object = path.startsWith("/") && this.path !== "/" ? this.file.root : this;
    for (const name of path.split("/")) if (name !== "" && name !== ".") object = object?.follow(name, void 0, hops);
    return object;
  }
  /** This and all below it, nearest first. A group is entered once, and a soft link never. */
  descendants(acrossFiles) {
    const found = [[this.path, this]];
    const entered = /* @__PURE__ */ new Set();
    for (const [path, object] of found) {
      if (!object || entered.has(object.identity)) continue;
      entered.add(object.identity);
      this.file.files.progress();
      for (const name of object.names) {
        const link = object.link(name);
        const follows = link?.kind === "hard" || acrossFiles && link?.kind === "external";
        found.push([childPath(path, name), follows ? object.follow(name, link) : void 0]);
      }
    }
    return found;
  }
};

// src/compare/hdf5/source.ts
var LAST_OWN_FILTER = 6;
var [GZIP, SHUFFLE] = [1, 2];
var HIGHEST_GZIP_LEVEL = 9;
function namedType(object) {
  const metadata = object.call((h5, id) => h5.get_datatype_metadata(id, object.path));
  return object.reading(() => datatypeOf(metadata, bitLayouts(object.header.datatype())));
}
var Source = class _Source {
  object;
  metadata;
  type;
  isVariable;
  #attribute;
  #redirects = /* @__PURE__ */ new Map();
  constructor(object, attribute) {
    const { path } = object;
    this.object = object;
    this.#attribute = attribute;
    this.metadata = this.#call(
      (h5, id) => attribute === void 0 ? h5.get_dataset_metadata(id, path) : h5.get_attribute_metadata(id, path, attribute)
    );
    this.type = this.#reading(() => {
      const encoded = attribute === void 0 ? object.header.datatype() : object.header.attributeType(attribute);
      return datatypeOf(this.metadata, bitLayouts(encoded));
    });
    this.isVariable = contains(this.type, isVariable);
  }
  get isAttribute() {
    return this.#attribute !== void 0;
  }
  get isWritten() {
    return this.#attribute === void 0 ? this.#reading(() => this.object.header.isWritten()) : void 0;
  }
  get filters() {
    return this.#call((h5, id) => h5.get_dataset_filters(id, this.object.path));
  }
  /** Undefined unless these are plain little-endian numbers in gzip chunks, which the library would only unpack. */
  get gzipData() {
    const { type, metadata, object } = this;
    const { chunks: chunk, littleEndian } = metadata;
    const isPlain = type.kind === "float" ? isIeee(type) : type.kind === "integer" && type.used[1] === type.size * 8;
    if (this.isAttribute || !chunk || !isPlain || !littleEndian) return void 0;
    const chunkBytes = volume(chunk) * type.size;
    if (chunkBytes < LIMITS.hdf5SmallestInflatedBytes || chunkBytes > LIMITS.hdf5LargestSlabBytes) return void 0;
    const { filters } = this;
    const isShuffled = filters[0]?.id === SHUFFLE && `${filters[0].cd_values}` === `${type.size}`;
    const [last, ...others] = filters.slice(isShuffled ? 1 : 0);
    const isGzip = last?.id === GZIP && last.cd_values.length === 1 && Number(last.cd_values[0]) <= HIGHEST_GZIP_LEVEL;
    const tree = isGzip && others.length === 0 ? this.#reading(() => object.header.chunkTree()) : void 0;
    return tree === void 0 ? void 0 : { file: object.file.side.path, tree, chunk, valueBytes: type.size, isShuffled };
  }
  /** The library gives fill values for what is missing from other files, and two such gaps would look the same. */
  requireReadable(checked = /* @__PURE__ */ new Set([this.object.identity])) {
    this.#reading(() => {
      if (contains(this.type, ({ kind }) => kind === "revised reference"))
        throw new Error("references of the type H5T_STD_REF are not supported. List it in `ignore`");
      if (this.#attribute !== void 0) return;
      this.#requireExternalParts();
      for (const { file_name, dset_name } of this.metadata.virtual_sources ?? []) {
        const origin = this.#virtualSource(file_name, dset_name);
        if (checked.has(origin.identity)) continue;
        const source = new _Source(origin);
        source.requireReadable(checked.add(origin.identity));
        for (const [asked, found] of source.#redirects) this.#redirects.set(asked, found);
      }
    });
  }
  /** An attribute can only be read whole. Call `release` afterwards. */
  read({ start, count }, to) {
    const { path, file } = this.object;
    const { library } = file.files;
    const attribute = this.#attribute;
    const extent = (values) => count.length === 0 ? null : values.map(BigInt);
    library.bytes.fill(0, to, to + volume(count) * this.type.size);
    library.redirects.clear();
    for (const [asked, found] of this.#redirects) library.redirects.set(asked, found);
    const read = (h5) => attribute === void 0 ? h5.get_dataset_data(file.id, path, extent(count), extent(start), extent(count.map(() => 1)), BigInt(to)) : h5.get_attribute_data(file.id, path, attribute, BigInt(to));
    this.#reading(() => {
      try {
        library.call(read, (status) => status >= 0);
      } catch (error) {
        const plugins = attribute === void 0 ? this.filters.filter(({ id }) => id > LAST_OWN_FILTER) : [];
        const needs = plugins.map(({ id, name }) => `. It needs the filter ${id}${name && ` (${name})`}`).join("");
        throw new Error(
          messageOf(error) + (needs && `${needs}; where that is installed, \`h5repack -f GZIP=1\` writes a copy without it`)
        );
      }
    });
    library.redirects.clear();
  }
  release({ count }, at) {
    if (!this.isVariable) return;
    const { path } = this.object;
    this.#call(
      (h5, id) => this.#attribute === void 0 ? h5.reclaim_vlen_memory_count(id, path, "", BigInt(at), [BigInt(volume(count))]) : h5.reclaim_vlen_memory(id, path, this.#attribute, BigInt(at))
    );
  }
  #reading(action) {
    return this.object.reading(action, this.#attribute === void 0 ? "" : `@${this.#attribute}`);
  }
  #call(action) {
    const { files, id } = this.object.file;
    return this.#reading(() => byName(this.#attribute ?? "", () => files.library.call((h5) => action(h5, id))));
  }
  #requireExternalParts() {
    let left = volume(this.metadata.shape ?? [0]) * this.type.size;
    for (const { name, offset, size } of this.object.header.externalParts()) {
      if (left <= 0) return;
      const side = this.object.file.locate(name);
      if (!side) throw new Error(`its values are kept in ${name}, which does not exist`);
      if (statSync2(side.path).size < offset + Math.min(size, left))
        throw new Error(`its values are kept in ${side.name}, which is cut short`);
      this.#redirects.set(resolve2(name), side.path);
      left -= size;
    }
  }
  #virtualSource(filePattern, pathPattern) {
    const { file } = this.object;
    const first = (pattern) => pattern.replace(/%([%b])/g, (_, letter) => letter === "b" ? "0" : "%");
    const [name, path] = [first(filePattern), first(pathPattern)];
    const side = name === "." ? file.side : file.locate(name);
    if (!side) throw new Error(`it is a virtual dataset, and its source ${name} does not exist`);
    const origin = file.files.open(side).root.find(path);
    if (origin?.kind !== "dataset") throw new Error(`it is a virtual dataset, and ${side.name} has no dataset ${path}`);
    return origin;
  }
};

// src/compare/hdf5/values.ts
import { isDeepStrictEqual } from "node:util";

// src/compare/hdf5/numbers.ts
var DOUBLE_DIGITS = 53;
function bitsAt(view, at, { size, little }) {
  if (size === 8) return view.getBigUint64(at, little);
  let bits = 0n;
  for (let byte = 0; byte < size; byte++)
    bits = bits << 8n | BigInt(view.getUint8(at + (little ? size - 1 - byte : byte)));
  return bits;
}
var field = (bits, [lowest, count]) => BigInt.asUintN(count, bits >> BigInt(lowest));
function integerAt(view, at, type) {
  const value = field(bitsAt(view, at, type), type.used);
  return type.signed ? BigInt.asIntN(type.used[1], value) : value;
}
function exactAt(view, at, type) {
  if (type.kind === "integer") return { digits: integerAt(view, at, type), power: 0 };
  const { sign, exponent, mantissa, bias, implied } = type.layout;
  const bits = bitsAt(view, at, type);
  const [negative, power, stored] = [
    field(bits, [sign, 1]) === 1n,
    Number(field(bits, exponent)),
    field(bits, mantissa)
  ];
  const fractionBits = implied ? mantissa[1] : mantissa[1] - 1;
  if (power === 2 ** exponent[1] - 1) {
    if (BigInt.asUintN(fractionBits, stored) !== 0n) return Number.NaN;
    return negative ? -Infinity : Infinity;
  }
  const digits = implied && power > 0 ? stored | 1n << BigInt(fractionBits) : stored;
  return { digits: negative ? -digits : digits, power: Math.max(power, 1) - bias - fractionBits };
}
function toDouble(value) {
  if (typeof value === "number") return value;
  if (value.digits === 0n) return 0;
  const excess = Math.max(0, value.digits.toString(16).length * 4 - 128);
  const power = value.power + excess;
  return Number(value.digits >> BigInt(excess)) * 2 ** Math.ceil(power / 2) * 2 ** Math.floor(power / 2);
}
function distance(a, b) {
  if (typeof a === "number" || typeof b === "number") return Object.is(a, b) ? 0 : Infinity;
  const power = Math.min(a.power, b.power);
  const digits = (a.digits << BigInt(a.power - power)) - (b.digits << BigInt(b.power - power));
  return digits === 0n ? 0 : Math.max(Math.abs(toDouble({ digits, power })), Number.MIN_VALUE);
}
function showExact(value, type) {
  if (typeof value === "number") return String(value);
  const { digits, power } = value;
  if (type.kind === "integer" || digits === 0n) return String(digits);
  const size = digits < 0n ? -digits : digits;
  const decimal = String(power < 0 ? size * 5n ** BigInt(-power) : size << BigInt(power));
  const shown = decimal.slice(1, Math.ceil(type.layout.mantissa[1] * Math.log10(2)) + 2).replace(/0+$/, "");
  return `${digits < 0n ? "-" : ""}${decimal[0]}${shown && `.${shown}`}e${decimal.length - 1 + Math.min(power, 0)}`;
}
function halfAt(view, at, little) {
  const bits = view.getUint16(at, little);
  const [sign, power, fraction] = [bits >> 15 ? -1 : 1, bits >> 10 & 31, bits & 1023];
  if (power === 31) return fraction ? Number.NaN : sign * Infinity;
  return sign * (power ? (1024 + fraction) * (1 << power - 1) : fraction) / 2 ** 24;
}
function doubleReader(type) {
  const { size, little } = type;
  if (type.kind === "float") {
    const fits = type.layout.mantissa[1] < DOUBLE_DIGITS && type.layout.exponent[1] <= 8;
    if (!isIeee(type)) return fits ? (view, at) => toDouble(exactAt(view, at, type)) : void 0;
    if (size === 2) return (view, at) => halfAt(view, at, little);
    return size === 4 ? (view, at) => view.getFloat32(at, little) : (view, at) => view.getFloat64(at, little);
  }
  if (type.used[1] !== size * 8) return void 0;
  const { signed } = type;
  const word = signed ? (view, at) => view.getInt32(at, little) : (view, at) => view.getUint32(at, little);
  const [low, high] = little ? [0, 4] : [4, 0];
  if (size === 8) return (view, at) => word(view, at + high) * 2 ** 32 + view.getUint32(at + low, little);
  if (size === 4) return word;
  if (size === 2) return signed ? (view, at) => view.getInt16(at, little) : (view, at) => view.getUint16(at, little);
  if (size === 1) return signed ? (view, at) => view.getInt8(at) : (view, at) => view.getUint8(at);
  return void 0;
}
function columnReader(type, stride) {
  const read = doubleReader(type);
  const isPacked = type.kind === "float" && isIeee(type) && type.little && stride === type.size;
  let scratch = new Float64Array(0);
  return (view, at, count) => {
    if (!read) return void 0;
    if (isPacked && stride === 8) return new Float64Array(view.buffer, at, count);
    if (scratch.length < count) scratch = new Float64Array(count);
    const column = scratch.subarray(0, count);
    if (isPacked && stride === 4) column.set(new Float32Array(view.buffer, at, count));
    else for (let index = 0; index < count; index++) column[index] = read(view, at + index * stride);
    return type.kind === "integer" && type.size === 8 && !column.every(Number.isSafeInteger) ? void 0 : column;
  };
}

// src/compare/hdf5/words.ts
import { isUtf8 } from "node:buffer";

// src/compare/hdf5/region.ts
var [NONE, POINTS, ALL] = [0, 1, 3];
var MOST_BLOCKS = 1e5;
var times = (length, make) => Array.from({ length }, (_, index) => make(index));
function heapObject(raw, address, wanted) {
  const heap = raw.at(address, raw.at(address, 16).skip(8).length()).skip(16);
  for (; ; ) {
    const head = heap.part(16);
    const [index, size] = [head.number(2), head.skip(6).length()];
    if (index === 0) throw new Error("the file is damaged: a region reference leads nowhere");
    const body = heap.part(aligned(size, 8));
    if (index === wanted) return body;
  }
}
function regularBlocks(rank, next) {
  const axes = times(rank, () => ({ start: next(), stride: next(), count: next(), block: next() }));
  if (axes.reduce((product, { count }) => product * count, 1) > MOST_BLOCKS) return [JSON.stringify(axes)];
  let blocks = [[]];
  for (const { start, stride, count, block } of axes) {
    const spans = times(count, (index) => `${start + index * stride}:${start + index * stride + block}`);
    blocks = blocks.flatMap((outer) => spans.map((span) => [...outer, span]));
  }
  return blocks.map((spans) => `[${spans}]`);
}
function describeSelection(body) {
  const [type, version] = [body.number(4), body.number(4)];
  if (type === NONE || type === ALL) return type === ALL ? "[all]" : "[none]";
  const isRegular = type !== POINTS && version > 1 && (body.number(1) & 1) === 1;
  let width = version === 1 ? 4 : 8;
  if (version === 1) body.skip(8);
  else if (type !== POINTS && version === 2) body.skip(4);
  else width = body.number(1);
  const rank = body.number(4);
  const next = () => body.number(width);
  if (isRegular) return regularBlocks(rank, next).join("");
  const block = () => times(rank, next).map((start) => `${start}:${next() + 1}`);
  return times(next(), () => `[${type === POINTS ? times(rank, next) : block()}]`).join("");
}
function readRegion(raw, reference) {
  const heap = reference.address();
  if (!heap) return void 0;
  const body = heapObject(raw, heap, reference.number(4));
  return { address: body.address(), selection: describeSelection(body) };
}

// src/compare/hdf5/words.ts
var [NUL_ENDED, SPACE_PADDED] = [0, 2];
var SPACE = 32;
var UNNAMED = "an object with no name";
function unpadded(bytes, padding) {
  const nul = padding === NUL_ENDED ? bytes.indexOf(0) : -1;
  if (nul >= 0) return bytes.subarray(0, nul);
  return bytes.subarray(
    0,
    bytes.findLastIndex((byte) => byte !== 0 && (byte !== SPACE || padding !== SPACE_PADDED)) + 1
  );
}
function quoted(bytes) {
  if (isUtf8(bytes)) return JSON.stringify(bytes.toString());
  return JSON.stringify(bytes.toString("latin1")).replace(
    /[\x80-\xff]/g,
    (byte) => `\\x${byte.charCodeAt(0).toString(16)}`
  );
}
function wordsAt(file, type, at) {
  const { bytes, view } = file.files.library;
  const own = bytes.subarray(at, at + type.size);
  switch (type.kind) {
    case "string": {
      if (!type.variable) return quoted(unpadded(own, type.padding));
      const start = view.getUint32(at, true);
      return start === 0 ? '""' : quoted(bytes.subarray(start, bytes.indexOf(0, start)));
    }
    case "enum": {
      const value = integerAt(view, at, type.base);
      return `${type.names.get(value) ?? "no member"} (${value})`;
    }
    case "bits":
      return `0x${integerAt(view, at, type.base).toString(16)}`;
    case "object reference": {
      const address = new Cursor(own, file.raw.widths).address();
      return address ? file.pathAt(address) ?? UNNAMED : "null";
    }
    case "region reference": {
      const region = readRegion(file.raw, new Cursor(own, file.raw.widths));
      return region ? (file.pathAt(region.address) ?? UNNAMED) + region.selection : "null";
    }
    default:
      return `0x${own.toString("hex")}`;
  }
}

// src/compare/hdf5/values.ts
var isNumber = (type) => type.kind === "integer" || type.kind === "float";
var subscript = (index, shape) => shape.length === 0 ? "" : `[${coordinates(index, shape)}]`;
function comparable(b, a) {
  if (b.kind === "compound" && a.kind === "compound") {
    const matches = [...b.members].every(([name, { type }]) => {
      const other = a.members.get(name);
      return other !== void 0 && comparable(type, other.type);
    });
    return matches && b.members.size === a.members.size;
  }
  if (b.kind === "array" && a.kind === "array")
    return `${b.shape}` === `${a.shape}` && comparable(b.element, a.element);
  if (b.kind === "list" && a.kind === "list") return comparable(b.element, a.element);
  if (b.kind === "string" || b.kind === "complex") return a.kind === b.kind;
  return isNumber(b) ? isNumber(a) : describeType(b) === describeType(a);
}
function columnsOf(b, a, label = "", atB = 0, atA = 0) {
  if (b.kind !== "compound" || a.kind !== "compound") return [{ b, a, label, atB, atA }];
  return [...b.members].flatMap(([name, { type, offset }]) => {
    const other = a.members.get(name);
    return other ? columnsOf(type, other.type, `${label}.${name}`, atB + offset, atA + other.offset) : [];
  });
}
function numbersIn(type) {
  if (type.kind === "compound") return [...type.members.values()].reduce((sum, { type: type2 }) => sum + numbersIn(type2), 0);
  if (type.kind === "array") return volume(type.shape) * numbersIn(type.element);
  return isNumber(type) || type.kind === "complex" ? 1 : 0;
}
var ValueComparer = class {
  tally;
  #otherDifferences = 0;
  #name;
  #baseline;
  #actual;
  #recorder;
  #library;
  #shape;
  #columns;
  /** Equal bytes mean equal values, all of which count. */
  #trustsBytes;
  /** The current place: an element, and the way into it. */
  #index = 0;
  #trail = [];
  /** The sources have one shape, and comparable types. */
  constructor(name, baseline, actual, rule, recorder) {
    this.#name = name;
    this.#baseline = baseline;
    this.#actual = actual;
    this.#recorder = recorder;
    this.#library = baseline.object.file.files.library;
    this.#shape = baseline.metadata.shape ?? [];
    this.tally = new NumberTally(name, rule, (index) => this.#position(index), volume(this.#shape));
    this.#columns = columnsOf(baseline.type, actual.type).map((column) => this.#column(column));
    const isIndirect = contains(baseline.type, (type) => isVariable(type) || type.kind.endsWith("reference"));
    this.#trustsBytes = !rule.filter && !isIndirect && isDeepStrictEqual(baseline.type, actual.type);
  }
  get differs() {
    return this.#otherDifferences + this.tally.summary().differing > 0;
  }
  compare(slab, b, a) {
    const { type } = this.#baseline;
    const { bytes } = this.#library;
    const length = volume(slab.count) * type.size;
    if (this.#trustsBytes && bytes.subarray(b, b + length).equals(bytes.subarray(a, a + length))) {
      this.tally.addEqual(volume(slab.count) * numbersIn(type));
      return;
    }
    const runs = runsOf(slab, this.#shape);
    for (const column of this.#columns) column(b, a, runs);
  }
  #position(index) {
    return subscript(index, this.#shape) + this.#trail.map((step) => step()).join("");
  }
  #differ(expected, actual, diff_type) {
    this.#otherDifferences++;
    this.#recorder.differ({ position: this.#name + this.#position(this.#index), expected, actual, diff_type });
  }
  #column({ b: typeB, a: typeA, label, atB, atA }) {
    const [strideB, strideA] = [this.#baseline.type.size, this.#actual.type.size];
    const readB = isNumber(typeB) ? columnReader(typeB, strideB) : void 0;
    const readA = isNumber(typeA) ? columnReader(typeA, strideA) : void 0;
    const compare = this.#comparer(typeB, typeA);
    return (b, a, { length, starts }) => {
      const { view } = this.#library;
      const [allB, allA] = [
        readB?.(view, b + atB, length * starts.length),
        readA?.(view, a + atA, length * starts.length)
      ];
      this.#trail.push(() => label);
      for (const [run, start] of starts.entries()) {
        const [from, to] = [run * length, (run + 1) * length];
        if (allB && allA) this.tally.addArrays(allB.subarray(from, to), allA.subarray(from, to), start);
        else {
          for (let at = from; at < to; at++) {
            this.#index = start + at - from;
            compare(b + atB + at * strideB, a + atA + at * strideA);
          }
        }
      }
      this.#trail.pop();
    };
  }
  #comparer(typeB, typeA) {
    if (isNumber(typeB) && isNumber(typeA)) return this.#numbers(typeB, typeA);
    if (typeB.kind === "complex" && typeA.kind === "complex") return this.#complex(typeB.part, typeA.part);
    if (typeB.kind === "compound") return this.#members(columnsOf(typeB, typeA));
    if (!("element" in typeB && "element" in typeA)) return this.#words(typeB, typeA);
    const elements = this.#elements(typeB.element, typeA.element);
    if (typeB.kind === "array") return (b, a) => elements(b, a, typeB.shape);
    return (b, a) => {
      const word = (at) => this.#library.view.getUint32(at, true);
      if (word(b) === word(a)) elements(word(b + 4), word(a + 4), [word(b)]);
      else this.#differ(plural(word(b), "element"), plural(word(a), "element"), "length");
    };
  }
  #members(columns) {
    const members = columns.map((column) => ({ ...column, compare: this.#comparer(column.b, column.a) }));
    return (b, a) => {
      for (const { label, atB, atA, compare } of members) {
        this.#trail.push(() => label);
        compare(b + atB, a + atA);
        this.#trail.pop();
      }
    };
  }
  #elements(typeB, typeA) {
    const compare = this.#comparer(typeB, typeA);
    return (b, a, shape) => {
      let at = 0;
      this.#trail.push(() => subscript(at, shape));
      for (const count = volume(shape); at < count; at++) compare(b + at * typeB.size, a + at * typeA.size);
      this.#trail.pop();
    };
  }
  #words(typeB, typeA) {
    return (b, a) => {
      const expected = wordsAt(this.#baseline.object.file, typeB, b);
      const actual = wordsAt(this.#actual.object.file, typeA, a);
      if (expected !== actual) this.#differ(expected, actual, "content");
      else if (expected.startsWith(UNNAMED)) this.#recorder.warn(`${this.#name} refers to ${UNNAMED} in both files`);
    };
  }
  #numbers(typeB, typeA) {
    const [readB, readA] = [typeB, typeA].map(
      (type) => type.kind === "integer" && type.size > 4 ? void 0 : doubleReader(type)
    );
    return (b, a) => {
      const { view } = this.#library;
      if (readB && readA) return this.tally.add(readB(view, b), readA(view, a), this.#index);
      const [x, y] = [exactAt(view, b, typeB), exactAt(view, a, typeA)];
      const error = distance(x, y);
      const shown = error === 0 ? [] : [showExact(x, typeB), showExact(y, typeA)];
      return this.tally.addMeasured(toDouble(x), toDouble(y), error, this.#index, shown[0], shown[1]);
    };
  }
  /** As NumPy does: the distance in the plane, against the modulus. */
  #complex(partB, partA) {
    const [readB, readA] = [doubleReader(partB), doubleReader(partA)];
    const component = (b, a) => {
      const { view } = this.#library;
      if (readB && readA) {
        const [x2, y2] = [readB(view, b), readA(view, a)];
        return [x2, y2, x2 === y2 || Object.is(x2, y2) ? 0 : x2 - y2];
      }
      const [x, y] = [exactAt(view, b, partB), exactAt(view, a, partA)];
      return [toDouble(x), toDouble(y), distance(x, y)];
    };
    const show = (real, imaginary) => `${real}${imaginary < 0 ? "" : "+"}${imaginary}i`;
    return (b, a) => {
      const [realB, realA, realGap] = component(b, a);
      const [imagB, imagA, imagGap] = component(b + partB.size, a + partA.size);
      const error = Math.hypot(realGap, imagGap);
      const shown = error === 0 ? [] : [show(realB, imagB), show(realA, imagA)];
      this.tally.addMeasured(
        Math.hypot(realB, imagB),
        Math.hypot(realA, imagA),
        error,
        this.#index,
        shown[0],
        shown[1]
      );
    };
  }
};

// src/compare/hdf5/data.ts
var DEFAULT_RULE = { rtol: 1e-5, atol: 1e-8 };
function describeShape({ metadata: { shape } }) {
  if (shape === null) return "no value";
  return shape.length === 0 ? "a scalar" : `shape ${shape.join("\xD7")}`;
}
var wholeOf = (shape) => ({ start: shape.map(() => 0), count: shape });
function isVersionStamp(object, name) {
  const source = new Source(object, name);
  if (source.type.kind !== "string" || volume(source.metadata.shape ?? [0]) !== 1) return false;
  return object.file.files.library.withMemory(source.type.size, (at) => {
    source.read(wholeOf([]), at);
    const words = wordsAt(object.file, source.type, at);
    source.release(wholeOf([]), at);
    return /^"version=\d/.test(words);
  });
}
function attributesOf(object) {
  const names = new Set(object.call((h5, id) => h5.get_attribute_names(id, object.path)));
  if (names.has("_NCProperties") && isVersionStamp(object, "_NCProperties")) names.delete("_NCProperties");
  if (names.has("CLASS")) names.delete("REFERENCE_LIST");
  return names;
}
var OPTIONAL_ATTRIBUTES = ["_Netcdf4Coordinates", "_Netcdf4Dimid"];
var DataComparer = class {
  #options;
  #recorder;
  #rule;
  #inRange = false;
  #outOfRange = false;
  #passedFilter;
  constructor(options, recorder) {
    this.#options = options;
    this.#recorder = recorder;
    this.#rule = numberRule(options, DEFAULT_RULE);
  }
  datasets(path, baseline, actual) {
    const [b, a] = [new Source(baseline), new Source(actual)];
    this.same(path, describeType(b.type), describeType(a.type), "type");
    if (!this.same(path, describeShape(b), describeShape(a), "shape") || this.#options.structure_only) return;
    const { shape } = b.metadata;
    if (!shape || volume(shape) === 0 || !comparable(b.type, a.type)) return;
    const box = this.#range(shape);
    if (volume(box.count) === 0) {
      this.#outOfRange = true;
      return;
    }
    this.#inRange ||= shape.length > 0;
    const written = [b.isWritten, a.isWritten];
    const [stateB = "", stateA = ""] = written.map((is) => is ? "written" : "never written");
    if (!written.includes(void 0) && !this.same(path, stateB, stateA, "storage")) return;
    const compared = written.every((is) => is === false) ? { ...box, count: shape.map(() => 1) } : box;
    const { compared: count } = this.#values(path, b, a, this.#rule, compared, slabFor(shape, [b, a]));
    if (this.#rule.filter) this.#passedFilter ||= count > 0;
  }
  attributes(path, baseline, actual, isIgnored) {
    const [inBaseline, inActual] = [attributesOf(baseline), attributesOf(actual)];
    for (const name of [.../* @__PURE__ */ new Set([...inBaseline, ...inActual])].sort()) {
      if (isIgnored(name)) continue;
      const position = `${path}@${name}`;
      const b = inBaseline.has(name) ? new Source(baseline, name) : void 0;
      const a = inActual.has(name) ? new Source(actual, name) : void 0;
      if (b && a) this.#attribute(position, b, a);
      else if (!OPTIONAL_ATTRIBUTES.includes(name))
        this.same(position, b ? "an attribute" : null, a ? "an attribute" : null, "kind");
    }
  }
  /** Records a difference unless the two descriptions agree. */
  same(position, expected, actual, what) {
    if (expected === actual) return true;
    const diff_type = actual === null ? "missing" : expected === null ? "extra" : what;
    this.#recorder.differ({ position, expected, actual, diff_type });
    return false;
  }
  finish() {
    if (this.#outOfRange && !this.#inRange)
      throw new Error("the range of lines and columns lies past the end of every dataset");
    if (this.#passedFilter === false) this.#recorder.warn("the data filter left no number to compare");
  }
  /** Writers choose an attribute's width from its value, so only the value counts. */
  #attribute(position, b, a) {
    const { shape } = b.metadata;
    if (!comparable(b.type, a.type))
      this.#recorder.differ({
        position,
        expected: describeType(b.type),
        actual: describeType(a.type),
        diff_type: "type"
      });
    else if (this.same(position, describeShape(b), describeShape(a), "shape") && shape && volume(shape) > 0)
      this.#values(position, b, a, { ...this.#rule, filter: void 0 }, wholeOf(shape), shape);
  }
  /** Lines are the first axis, and columns the second. */
  #range(shape) {
    const { start_line = 1, end_line, start_column = 1, end_column } = this.#options;
    const start = shape.map((_, axis) => ([start_line, start_column][axis] ?? 1) - 1);
    const ends = shape.map((length, axis) => Math.min(length, [end_line, end_column][axis] ?? length));
    return { start, count: ends.map((end, axis) => Math.max(0, end - (start[axis] ?? 0))) };
  }
  #values(name, b, a, rule, box, slab) {
    b.requireReadable();
    a.requireReadable();
    const comparer = new ValueComparer(name, b, a, rule, this.#recorder);
    const loss = readBoth(b, a, box, slab, (part, atB, atA) => {
      comparer.compare(part, atB, atA);
      this.#recorder.progress();
    });
    if (loss && !comparer.differs) throw loss;
    if (loss) this.#recorder.warn(`part of ${messageOf(loss)}. The rest of it differs`);
    this.#recorder.numbers(comparer.tally);
    return comparer.tally.summary();
  }
};

// src/compare/hdf5/library.ts
import { realpathSync as realpathSync2 } from "node:fs";
import { dirname as dirname2 } from "node:path";

// src/compare/hdf5/plugin-imports.ts
import { inflateSync } from "node:zlib";
var [Z_OK, Z_DATA_ERROR] = [0, -3];
function standIns({ memory, malloc }) {
  const bytes = (at, length) => Buffer.from(memory.buffer, at, length);
  let errno;
  return {
    __errno_location: () => {
      errno ??= malloc(4);
      return errno;
    },
    memcmp: (a, b, length) => bytes(a, length).compare(bytes(b, length)),
    ldexp: (value, power) => value * 2 ** Math.ceil(power / 2) * 2 ** Math.floor(power / 2),
    uncompress: (to, lengthAt, from, fromLength) => {
      const length = bytes(lengthAt, 4);
      try {
        const plain = inflateSync(bytes(from, fromLength), { maxOutputLength: length.readUInt32LE() });
        length.writeUInt32LE(plain.copy(bytes(to, plain.length)));
        return Z_OK;
      } catch {
        return Z_DATA_ERROR;
      }
    }
  };
}
var turn = Promise.resolve();
function withPluginImports(start) {
  const started = turn.then(() => {
    const { instantiate } = WebAssembly;
    WebAssembly.instantiate = async (binary, imports) => {
      const result = await instantiate(binary, imports);
      if (imports?.env && "throw_error" in imports.env) Object.assign(imports.env, standIns(result.instance.exports));
      return result;
    };
    return start().finally(() => {
      WebAssembly.instantiate = instantiate;
    });
  });
  turn = started.catch(() => {
  });
  return started;
}

// src/compare/hdf5/library.ts
var STDERR = 2;
function causeIn(printed) {
  const causes = [...printed.matchAll(/^ +#\d+: .*? in \w+\(\): (.*)$/gm)].flatMap(([, cause]) => cause ?? []);
  return causes.find((cause) => /required filter|truncated file/.test(cause)) ?? causes.at(-1);
}
var Library = class {
  /** Files that the library will ask for, and the ones to give it instead. */
  redirects = /* @__PURE__ */ new Map();
  #binding;
  #printed = "";
  #bytes = Buffer.alloc(0);
  #view = new DataView(new ArrayBuffer(0));
  constructor(binding) {
    this.#binding = binding;
    const { FS } = binding;
    const { open, fstat } = FS;
    FS.write = (_stream, heap, offset, length) => {
      this.#printed += Buffer.from(heap.buffer, offset, length).toString();
      return length;
    };
    FS.open = (path, flags, mode) => open(this.redirects.get(path) ?? path, flags, mode);
    const inodes = /* @__PURE__ */ new Map();
    FS.fstat = (fd) => {
      const stream = FS.streams[fd];
      if (!stream || fd <= STDERR) return fstat(fd);
      const path = realpathSync2(stream.path);
      if (!inodes.has(path)) inodes.set(path, inodes.size + 1);
      return Object.assign(fstat(fd), { ino: inodes.get(path) });
    };
    for (const _ of binding.get_plugin_search_paths()) binding.remove_plugin_search_path(0);
    binding.insert_plugin_search_path(dirname2(bundleFile("libH5Zlzf.so")), 0);
  }
  /** The library's memory. It may move in any call. */
  get bytes() {
    if (this.#bytes.length === 0) this.#bytes = Buffer.from(this.#binding.HEAPU8.buffer);
    return this.#bytes;
  }
  get view() {
    if (this.#view.buffer !== this.bytes.buffer) this.#view = new DataView(this.bytes.buffer);
    return this.#view;
  }
  /** The binding ignores most failures, so a complaint from the library is one, unless `succeeded` says otherwise. */
  call(action, succeeded = () => this.#printed === "") {
    this.#printed = "";
    let result;
    try {
      result = action(this.#binding);
    } catch (error) {
      throw new Error(causeIn(this.#printed) ?? `the HDF5 library crashed (${messageOf(error)})`);
    }
    if (!succeeded(result)) throw new Error(causeIn(this.#printed) ?? "the HDF5 library gave no reason");
    return result;
  }
  withMemory(bytes, use) {
    const pointer = bytes < 2 ** 31 ? this.#binding._malloc(Math.max(bytes, 1)) : 0;
    if (pointer === 0) throw new Error(`${formatBytes(bytes)} at once do not fit the HDF5 library's memory`);
    const result = use(pointer);
    this.#binding._free(pointer);
    return result;
  }
  /** Closes the files without running any more of the library's code. */
  abandon() {
    const { FS } = this.#binding;
    for (const stream of FS.streams) if (stream && stream.fd > STDERR) FS.close(stream);
  }
};
var idle;
async function withLibrary(use) {
  const silent = () => {
  };
  const library = idle ?? new Library(await withPluginImports(() => hdf5_util_default({ noInitialRun: true, print: silent, printErr: silent })));
  idle = void 0;
  const { exitCode } = process;
  try {
    use(library);
    idle = library;
  } catch (error) {
    process.exitCode = exitCode;
    library.abandon();
    throw error;
  }
}

// src/compare/hdf5/select.ts
var import_picomatch = __toESM(require_picomatch(), 1);
var NEAR_NAMES = 5;
function splitPatterns(list) {
  const patterns = list.match(/(?:\\.|\{\d*,\d*\}|\[\^?\]?(?:\\.|[^\]\\])*\]|[^,])+/gs) ?? [];
  return patterns.map((pattern) => pattern.trim()).filter((pattern) => pattern !== "");
}
function fullMatcher(pattern) {
  if (!/[[\]{}()*+?^$|\\]/.test(pattern)) return (name) => name === pattern;
  const [, flags, body] = /^((?:\(\?[a-zA-Z]+\))*)(.*)$/s.exec(pattern) ?? [];
  try {
    compilePattern(pattern);
    const regex = compilePattern(`${flags}\\A(?:${body})\\Z`);
    return (name) => regex.test(name);
  } catch (error) {
    throw new Error(`the table pattern "${pattern}" is not valid: ${messageOf(error)}`);
  }
}
var partsOf = (path) => path.split("/").filter((part) => part !== "" && part !== ".");
var ancestorsOf = (path) => partsOf(path).map((_, depth, parts) => `/${parts.slice(0, depth).join("/")}`);
function splitPath(path) {
  const parts = partsOf(path);
  return [`/${parts.slice(0, -1).join("/")}`, parts.at(-1) ?? ""];
}
function selectedPaths(roots, { tables = [], table_regex = [] }) {
  if (tables.length + table_regex.length === 0) return void 0;
  let listed;
  const names = () => {
    listed ??= [...new Set(roots.flatMap((root) => root.descendants(true).slice(1)).map(([path]) => path.slice(1)))];
    return listed;
  };
  const nothing = (what, wanted) => {
    const near = nearest(wanted, names(), NEAR_NAMES);
    const hint = near.length > 0 ? `The nearest names are: ${near.join(", ")}` : "Both are empty";
    return new Error(
      `${what} "${wanted}" matches nothing in ${roots.map(({ file }) => file.side.name).join(" or ")}. ${hint}`
    );
  };
  const named = tables.map((table) => {
    const [parent, name] = splitPath(table.trim());
    const exists = table.trim() === "/" || roots.some((root) => root.find(parent)?.names.has(name));
    if (!exists) throw nothing("the table", table);
    return `/${partsOf(table.trim()).join("/")}`;
  });
  const patterns = table_regex.flatMap(splitPatterns);
  if (table_regex.length > 0 && patterns.length === 0) throw nothing("the table pattern", table_regex.join(","));
  const matched = patterns.flatMap((pattern) => {
    const found = names().filter(fullMatcher(pattern));
    if (found.length === 0) throw nothing("the table pattern", pattern);
    return found.map((name) => `/${name}`);
  });
  return [.../* @__PURE__ */ new Set([...named, ...matched])].sort();
}
var globMatcher = (glob) => (0, import_picomatch.default)(glob, { dot: true, nonegate: true, windows: false });
function pathMatcher(glob) {
  if (glob === "" || glob === "*" || glob === "**") return () => true;
  if (glob === "/") return (path) => path === "/";
  const matches = globMatcher(/\/./.test(glob) ? partsOf(glob).join("/") : `**/${partsOf(glob).join("")}`);
  return (path) => path !== "/" && matches(path.slice(1));
}
function ignoredBy(patterns = []) {
  const objects = patterns.filter((pattern) => pattern !== "").map(pathMatcher);
  const attributes = patterns.flatMap((pattern) => {
    const [, owner, name] = /^(.*?)@(.+)$/s.exec(pattern) ?? [];
    return owner === void 0 || name === void 0 ? [] : [{ isOwner: pathMatcher(owner), isName: globMatcher(name) }];
  });
  return (path, attribute) => attribute === void 0 ? objects.some((matches) => matches(path)) : attributes.some(({ isOwner, isName }) => isOwner(path) && isName(attribute));
}

// src/compare/hdf5/compare.ts
function entryIn(group, name) {
  const link = group?.link(name);
  return { link, object: link && group?.follow(name, link) };
}
function describe({ link, object }) {
  if (link?.kind === "soft") return `a ${object ? "" : "dangling "}link to ${link.target}`;
  if (object) return `a ${object.kind}`;
  if (link?.kind === "hard") return "an unreadable user-defined link";
  return link?.kind === "external" ? `a dangling link to ${link.target} in ${link.file}` : null;
}
function compareTrees(baseline, actual, options, recorder) {
  const data = new DataComparer(options, recorder);
  const isIgnored = ignoredBy(options.ignore);
  const selected = selectedPaths([baseline, actual], options);
  const expands = !selected || options.expand_path !== false;
  const visited = /* @__PURE__ */ new Set();
  const groups = [];
  let compared = 0;
  const compareObjects = (path, b, a) => {
    const key = `${b.identity} ${a.identity}`;
    if (visited.has(key) || !data.same(path, `a ${b.kind}`, `a ${a.kind}`, "kind")) return;
    visited.add(key);
    if (b.kind === "group") groups.push([path, b, a]);
    else if (b.kind === "dataset") data.datasets(path, b, a);
    else data.same(path, describeType(namedType(b)), describeType(namedType(a)), "type");
    if (!options.structure_only) data.attributes(path, b, a, (name) => isIgnored(path, name));
  };
  const compareEntries = (path, b, a) => {
    compared++;
    recorder.progress();
    if (!data.same(path, describe(b), describe(a), "kind")) return;
    if (!b.object || !a.object) {
      recorder.warn(`${path} is ${describe(b)} in both files`);
      return;
    }
    const getsOwnTurn = !selected && b.link?.kind === "soft" && b.object.file === baseline.file && a.object.file === actual.file;
    if (!getsOwnTurn) compareObjects(path, b.object, a.object);
  };
  const chosen = new Set(selected ?? ["/"]);
  for (const path of chosen) {
    const ancestors = ancestorsOf(path);
    const isCovered = expands && ancestors.some((ancestor) => chosen.has(ancestor));
    if (isCovered || path !== "/" && [...ancestors.slice(1), path].some((part) => isIgnored(part))) continue;
    const [parent, name] = splitPath(path);
    if (path === "/") compareObjects(path, baseline, actual);
    else compareEntries(path, entryIn(baseline.find(parent), name), entryIn(actual.find(parent), name));
  }
  for (const [parent, b, a] of groups) {
    for (const name of /* @__PURE__ */ new Set([...b.names, ...a.names])) {
      const path = childPath(parent, name);
      if (isIgnored(path)) continue;
      if (expands) compareEntries(path, entryIn(b, name), entryIn(a, name));
      else if (!chosen.has(path))
        data.same(path, b.names.has(name) ? "a member" : null, a.names.has(name) ? "a member" : null, "kind");
    }
  }
  if (compared === 0 && expands && baseline.names.size + actual.names.size > 0 || visited.size + compared === 0)
    throw new Error(`\`ignore\` leaves nothing of ${baseline.file.side.name} to compare`);
  data.finish();
}
var compareHdf5 = (pair, options, recorder) => withLibrary((library) => {
  const files = new Files(library, recorder.progress, options.num_threads ?? availableParallelism());
  let failed = true;
  try {
    compareTrees(files.open(pair.baseline).root, files.open(pair.actual).root, options, recorder);
    failed = false;
  } finally {
    files.close(failed);
  }
});
export {
  compareHdf5
};
