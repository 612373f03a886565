import { createRequire as bundleRequire } from 'node:module'; const require = bundleRequire(import.meta.url);
import {
  hdf5_util_default
} from "./chunk-MEQGJ7SR.js";
import "./chunk-E6AZRTMP.js";

// fixtures/demo/heat.ts
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";

// node_modules/h5wasm/dist/node/hdf5_hl.js
var Module;
var FS = null;
var ready = hdf5_util_default({ noInitialRun: true }).then((result) => {
  Module = result;
  FS = Module.FS;
  return Module;
});
var ACCESS_MODES = {
  "r": "H5F_ACC_RDONLY",
  "a": "H5F_ACC_RDWR",
  "w": "H5F_ACC_TRUNC",
  "x": "H5F_ACC_EXCL",
  "Sa": "ACC_SWMR_APPEND",
  "Sr": "H5F_ACC_SWMR_READ"
};
var LIBVER_BOUNDS_MAP = {
  "earliest": "H5F_LIBVER_EARLIEST",
  "v108": "H5F_LIBVER_V18",
  "v110": "H5F_LIBVER_V110",
  "v112": "H5F_LIBVER_V112",
  "v114": "H5F_LIBVER_V114",
  "v200": "H5F_LIBVER_V200",
  "latest": "H5F_LIBVER_LATEST"
};
function normalizePath(path) {
  if (path == "/") {
    return path;
  }
  path = path.replace(/\/(\/)+/g, "/");
  path = path.replace(/(\/)+$/, "");
  return path;
}
function dirname(path) {
  const sep = "/";
  const sep_index = path.lastIndexOf(sep) + 1;
  let head = path.slice(0, sep_index);
  if (head && head !== sep.repeat(head.length)) {
    head = head.replace(/(\/)+$/, "");
  }
  return head;
}
function convertToLibverString(value) {
  for (const [key, constantName] of Object.entries(LIBVER_BOUNDS_MAP)) {
    const moduleValue = Module[constantName];
    if (moduleValue === value) {
      return key;
    }
  }
  throw new Error(`No matching libver string found for value: ${value}`);
}
function parseLibverString(s) {
  const normalized = s.trim().toLowerCase();
  const constant_name = LIBVER_BOUNDS_MAP[normalized];
  if (!constant_name) {
    throw new Error(`Invalid libver value: "${s}". Use: ${Object.keys(LIBVER_BOUNDS_MAP).join(", ")}`);
  }
  const value = Module[constant_name];
  if (value === void 0) {
    throw new Error(`Module constant ${constant_name} is not defined`);
  }
  return value;
}
function check_malloc(nbytes) {
  const max_memory = Module.MAXIMUM_MEMORY;
  if (nbytes > max_memory) {
    throw new Error(`Requested allocation of ${nbytes} bytes exceeds maximum memory of ${max_memory} bytes`);
  }
  const safe_nbytes = Number(nbytes);
  const ptr = Module._malloc(safe_nbytes);
  if (ptr === 0) {
    throw new Error(`Memory allocation of ${safe_nbytes} bytes failed`);
  }
  return ptr;
}
function get_attr(file_id, obj_name, attr_name, json_compatible = false) {
  let metadata = Module.get_attribute_metadata(file_id, obj_name, attr_name);
  if (!metadata.shape) {
    return null;
  }
  const nbytes = metadata.size * metadata.total_size;
  let data_ptr = check_malloc(nbytes);
  var processed;
  try {
    Module.get_attribute_data(file_id, obj_name, attr_name, BigInt(data_ptr));
    let data = Module.HEAPU8.slice(data_ptr, data_ptr + nbytes);
    processed = process_data(data, metadata, json_compatible);
  } finally {
    if (metadata.vlen) {
      Module.reclaim_vlen_memory(file_id, obj_name, attr_name, BigInt(data_ptr));
    }
    Module._free(data_ptr);
  }
  if (json_compatible) {
    return processed;
  }
  return processed;
}
function getAccessor(type, size, signed) {
  if (type === 0) {
    if (size === 8) {
      return signed ? BigInt64Array : BigUint64Array;
    } else if (size === 4) {
      return signed ? Int32Array : Uint32Array;
    } else if (size === 2) {
      return signed ? Int16Array : Uint16Array;
    } else {
      return signed ? Int8Array : Uint8Array;
    }
  } else {
    if (size === 8) {
      return Float64Array;
    } else if (size === 4) {
      return Float32Array;
    } else {
      throw new Error(`Float${size * 8} not supported`);
    }
  }
}
function process_data(data, metadata, json_compatible = false) {
  let output_data;
  let { shape, type } = metadata;
  let known_type = true;
  if (type === Module.H5T_class_t.H5T_STRING.value) {
    if (metadata.vlen) {
      let output = [];
      let reader = metadata.cset == 1 ? Module.UTF8ToString : Module.AsciiToString;
      let ptrs = new Uint32Array(data.buffer);
      for (let ptr of ptrs) {
        output.push(reader(ptr));
      }
      output_data = output;
    } else {
      let encoding = metadata.cset == 1 ? "utf-8" : "ascii";
      let decoder = new TextDecoder(encoding);
      let size = metadata.size;
      let n = Math.floor(data.byteLength / size);
      let output = [];
      for (let i = 0; i < n; i++) {
        let bytes = data.slice(i * size, (i + 1) * size);
        const zero_match = bytes.findIndex((b) => b === 0);
        if (zero_match > -1) {
          bytes = bytes.slice(0, zero_match);
        }
        output.push(decoder.decode(bytes));
      }
      output_data = output;
    }
  } else if (type === Module.H5T_class_t.H5T_INTEGER.value || type === Module.H5T_class_t.H5T_FLOAT.value) {
    const { size, signed } = metadata;
    const accessor = getAccessor(type, size, signed);
    output_data = new accessor(data.buffer);
    if (json_compatible) {
      output_data = [...output_data];
      if (accessor === BigInt64Array || accessor === BigUint64Array) {
        output_data = output_data.map(Number);
      }
    }
  } else if (type === Module.H5T_class_t.H5T_COMPOUND.value) {
    const { size, compound_type } = metadata;
    let n = Math.floor(data.byteLength / size);
    let output = [];
    for (let i = 0; i < n; i++) {
      let row = [];
      let row_data = data.slice(i * size, (i + 1) * size);
      for (let member of compound_type.members) {
        let member_data = row_data.slice(member.offset, member.offset + member.size);
        row.push(process_data(member_data, member, json_compatible));
      }
      output.push(row);
    }
    output_data = output;
  } else if (type === Module.H5T_class_t.H5T_ARRAY.value) {
    const { array_type } = metadata;
    shape = shape.concat(array_type.shape);
    array_type.shape = shape;
    output_data = process_data(data, array_type, true);
    if (isIterable(output_data) && typeof output_data !== "string") {
      output_data = create_nested_array(output_data, array_type.shape);
    }
  } else if (type === Module.H5T_class_t.H5T_ENUM.value) {
    const base_metadata = { ...metadata };
    base_metadata.type = base_metadata.enum_type.type;
    output_data = process_data(data, base_metadata, json_compatible);
    if (json_compatible && isH5PYBooleanEnum(metadata.enum_type)) {
      if (isIterable(output_data)) {
        output_data = [...output_data].map((x2) => !!x2);
      } else {
        output_data = !!output_data;
      }
    }
  } else if (type === Module.H5T_class_t.H5T_REFERENCE.value) {
    const { ref_type, size } = metadata;
    const cls = ref_type === "object" ? Reference : RegionReference;
    output_data = Array.from({ length: metadata.total_size }).map((_, i) => {
      const ref_data = data.slice(i * size, (i + 1) * size);
      return new cls(ref_data);
    });
    return output_data;
  } else if (type === Module.H5T_class_t.H5T_VLEN.value) {
    const ptr_pairs = new Uint32Array(data.buffer);
    const ptr_pairs_length = ptr_pairs.length;
    const vlen_type = metadata.vlen_type;
    const { size } = vlen_type;
    let output = [];
    for (let p = 0; p < ptr_pairs_length; p += 2) {
      const length = ptr_pairs[p];
      const data_ptr = ptr_pairs[p + 1];
      const data_nbytes = length * size;
      const data2 = Module.HEAPU8.slice(data_ptr, data_ptr + data_nbytes);
      output.push(process_data(data2, { ...vlen_type, shape: [length], total_size: length }, json_compatible));
    }
    output_data = output;
  } else {
    known_type = false;
    output_data = data;
  }
  if (known_type && (Array.isArray(output_data) || ArrayBuffer.isView(output_data)) && !shape?.length) {
    output_data = output_data[0];
  }
  if (json_compatible) {
    return output_data;
  }
  return output_data;
}
function isIterable(x2) {
  return typeof x2 === "object" && x2 !== null && Symbol.iterator in x2;
}
function isH5PYBooleanEnum(enum_type) {
  return Object.keys(enum_type.members).length === 2 && enum_type.members["FALSE"] === 0 && enum_type.members["TRUE"] === 1;
}
var H5S_UNLIMITED = 18446744073709551615n;
function prepare_data(data, metadata, shape, maxshape) {
  let final_shape;
  let final_maxshape;
  if (shape === void 0 || shape === null) {
    if (data instanceof Map) {
      let guessed_len = 1;
      for (const col of data.values()) {
        if (col && col.length !== void 0 && !(typeof col === "string")) {
          guessed_len = col.length;
          break;
        }
      }
      final_shape = [BigInt(guessed_len)];
    } else if (data != null && data.length != null && !(typeof data === "string")) {
      final_shape = [BigInt(data.length)];
    } else {
      final_shape = [];
    }
  } else {
    final_shape = shape.map(BigInt);
  }
  if (maxshape === void 0 || maxshape === null) {
    final_maxshape = final_shape;
  } else {
    final_maxshape = maxshape.map((dim) => dim === null ? H5S_UNLIMITED : BigInt(dim));
  }
  data = Array.isArray(data) || ArrayBuffer.isView(data) || data instanceof Map ? data : [data];
  let total_size = Number(final_shape.reduce((previous, current) => current * previous, 1n));
  if (!(data instanceof Map)) {
    if (data.length != total_size) {
      throw new Error(`Error: shape ${final_shape} does not match number of elements in data`);
    }
  }
  let output;
  if (metadata.type === Module.H5T_class_t.H5T_STRING.value) {
    if (!metadata.vlen) {
      output = new Uint8Array(total_size * metadata.size);
      let encoder = new TextEncoder();
      output.fill(0);
      let offset = 0;
      for (let s of data) {
        let encoded = encoder.encode(s);
        output.set(encoded.slice(0, metadata.size), offset);
        offset += metadata.size;
      }
    } else {
      output = data;
    }
  } else if (metadata.type === Module.H5T_class_t.H5T_INTEGER.value || metadata.type === Module.H5T_class_t.H5T_FLOAT.value) {
    const { type, size, signed } = metadata;
    const accessor = getAccessor(type, size, signed);
    let typed_array;
    if (data instanceof accessor) {
      typed_array = data;
    } else {
      if (metadata.size > 4 && metadata.type === Module.H5T_class_t.H5T_INTEGER.value) {
        data = data.map(BigInt);
      }
      typed_array = new accessor(data);
    }
    output = new Uint8Array(typed_array.buffer, typed_array.byteOffset, typed_array.byteLength);
  } else if (metadata.type === Module.H5T_class_t.H5T_REFERENCE.value) {
    output = new Uint8Array(metadata.size * total_size);
    data.forEach((r, i) => output.set(r.ref_data, i * metadata.size));
  } else if (metadata.type === Module.H5T_class_t.H5T_COMPOUND.value) {
    const { size, compound_type } = metadata;
    output = new Uint8Array(total_size * size);
    const member_buffers = /* @__PURE__ */ new Map();
    const map_data = data;
    for (const member of compound_type.members) {
      if (member.vlen) {
        throw new Error(`Writing VLEN strings inside compound types requires pointers in Wasm heap and is not currently supported.`);
      }
      const column_data = map_data.get(member.name);
      const prepared = prepare_data(column_data, member, shape, maxshape);
      member_buffers.set(member.name, prepared.data);
    }
    for (let i = 0; i < total_size; i++) {
      const row_offset = i * size;
      for (const member of compound_type.members) {
        const col_buf = member_buffers.get(member.name);
        const m_size = member.size;
        const element_bytes = col_buf.subarray(i * m_size, (i + 1) * m_size);
        output.set(element_bytes, row_offset + member.offset);
      }
    }
  } else {
    throw new Error(`data with type ${metadata.type} can not be prepared for write`);
  }
  return { data: output, shape: final_shape, maxshape: final_maxshape };
}
function map_reverse(map) {
  return new Map(Array.from(map.entries()).map(([k, v]) => [v, k]));
}
var int_fmts = /* @__PURE__ */ new Map([[1, "b"], [2, "h"], [4, "i"], [8, "q"]]);
var float_fmts = /* @__PURE__ */ new Map([[2, "e"], [4, "f"], [8, "d"]]);
var fmts_float = map_reverse(float_fmts);
var fmts_int = map_reverse(int_fmts);
function metadata_to_dtype(metadata) {
  const { type, size, littleEndian, signed, compound_type, array_type, vlen } = metadata;
  if (type == Module.H5T_class_t.H5T_STRING.value) {
    let length_str = vlen ? "" : String(size);
    const prefix = metadata.cset === 0 ? "A" : "S";
    return `${prefix}${length_str}`;
  } else if (type == Module.H5T_class_t.H5T_INTEGER.value) {
    let fmt = int_fmts.get(size);
    if (fmt === void 0) {
      throw new Error(`int of size ${size} unsupported`);
    }
    if (!signed) {
      fmt = fmt.toUpperCase();
    }
    return (littleEndian ? "<" : ">") + fmt;
  } else if (type == Module.H5T_class_t.H5T_FLOAT.value) {
    let fmt = float_fmts.get(size);
    return (littleEndian ? "<" : ">") + fmt;
  } else if (type == Module.H5T_class_t.H5T_COMPOUND.value) {
    const ct = compound_type;
    return ct.members.map((member) => {
      if (member.type === Module.H5T_class_t.H5T_ARRAY.value && member.array_type) {
        return [member.name, metadata_to_dtype(member.array_type), member.array_type.shape];
      }
      return [member.name, metadata_to_dtype(member)];
    });
  } else if (type === Module.H5T_class_t.H5T_ARRAY.value) {
    const at = array_type;
    return [metadata_to_dtype(at), at.shape];
  } else if (type === Module.H5T_class_t.H5T_REFERENCE.value) {
    return metadata.ref_type === "object" ? "Reference" : "RegionReference";
  } else {
    return "unknown";
  }
}
function dtype_to_metadata(dtype) {
  let metadata = { vlen: false, signed: false, littleEndian: true };
  if (typeof dtype === "string") {
    if (dtype === "Reference" || dtype === "RegionReference") {
      metadata.type = Module.H5T_class_t.H5T_REFERENCE.value;
      metadata.size = dtype === "Reference" ? Module.SIZEOF_OBJ_REF : Module.SIZEOF_DSET_REGION_REF;
    } else {
      const match = dtype.match(/^([<>|]?)([bhiqefdsBHIQSaA])([0-9]*)$/);
      if (match == null) {
        throw dtype + " is not a recognized dtype";
      }
      const [, endianness, typestr, length] = match;
      metadata.littleEndian = endianness != ">";
      if (fmts_int.has(typestr.toLowerCase())) {
        metadata.type = Module.H5T_class_t.H5T_INTEGER.value;
        metadata.size = fmts_int.get(typestr.toLowerCase());
        metadata.signed = typestr.toLowerCase() == typestr;
      } else if (fmts_float.has(typestr)) {
        metadata.type = Module.H5T_class_t.H5T_FLOAT.value;
        metadata.size = fmts_float.get(typestr);
      } else if (typestr.toUpperCase() === "S" || typestr.toUpperCase() === "A") {
        metadata.type = Module.H5T_class_t.H5T_STRING.value;
        metadata.size = length == "" ? 4 : parseInt(length, 10);
        metadata.vlen = length == "";
        metadata.cset = typestr.toUpperCase() === "A" ? 0 : 1;
      } else {
        throw "should never happen";
      }
    }
  } else if (Array.isArray(dtype)) {
    if (Array.isArray(dtype[0])) {
      const compound = dtype;
      let offset = 0;
      const members = compound.map(([name, memberDtype, arrayShape]) => {
        let memberMeta;
        if (arrayShape !== void 0) {
          const baseMeta = dtype_to_metadata(memberDtype);
          const nelems = arrayShape.reduce((a, b) => a * b, 1);
          memberMeta = {
            ...baseMeta,
            type: Module.H5T_class_t.H5T_ARRAY.value,
            array_type: baseMeta,
            shape: arrayShape,
            size: baseMeta.size * nelems
          };
        } else {
          memberMeta = dtype_to_metadata(memberDtype);
        }
        const member = { ...memberMeta, name, offset };
        offset += memberMeta.size;
        return member;
      });
      metadata.type = Module.H5T_class_t.H5T_COMPOUND.value;
      metadata.compound_type = { members, nmembers: members.length };
      metadata.size = offset;
    } else {
      const [base_dtype_str, shape] = dtype;
      const baseMeta = dtype_to_metadata(base_dtype_str);
      const nelems = shape.reduce((a, b) => a * b, 1);
      metadata.type = Module.H5T_class_t.H5T_ARRAY.value;
      metadata.array_type = baseMeta;
      metadata.shape = shape;
      metadata.size = baseMeta.size * nelems;
    }
  } else {
    if ("compound_type" in dtype) {
      const ct = dtype.compound_type;
      metadata.type = Module.H5T_class_t.H5T_COMPOUND.value;
      metadata.compound_type = ct;
      metadata.size = ct.members.reduce((sum, m) => Math.max(sum, m.offset + m.size), 0);
    } else {
      const at = dtype.array_type;
      const shape = at.shape;
      const nelems = shape.reduce((a, b) => a * b, 1);
      metadata.type = Module.H5T_class_t.H5T_ARRAY.value;
      metadata.array_type = at;
      metadata.shape = shape;
      metadata.size = at.size * nelems;
    }
  }
  return metadata;
}
function guess_metadata(data) {
  const baseMeta = { vlen: false, signed: false, littleEndian: true };
  if (data instanceof Map) {
    let offset = 0;
    const members = [];
    for (const [name, value] of data.entries()) {
      const memberMeta = guess_metadata(value);
      members.push({
        ...memberMeta,
        name,
        offset
      });
      offset += memberMeta.size;
    }
    return {
      ...baseMeta,
      type: Module.H5T_class_t.H5T_COMPOUND.value,
      compound_type: { members, nmembers: members.length },
      size: offset
      // Total size of the packed compound element
    };
  }
  if (ArrayBuffer.isView(data)) {
    const cname = data.constructor.name;
    switch (cname) {
      case "Float32Array":
        return { ...baseMeta, type: Module.H5T_class_t.H5T_FLOAT.value, size: 4 };
      case "Float64Array":
        return { ...baseMeta, type: Module.H5T_class_t.H5T_FLOAT.value, size: 8 };
      case "Int8Array":
        return { ...baseMeta, type: Module.H5T_class_t.H5T_INTEGER.value, size: 1, signed: true };
      case "Int16Array":
        return { ...baseMeta, type: Module.H5T_class_t.H5T_INTEGER.value, size: 2, signed: true };
      case "Int32Array":
        return { ...baseMeta, type: Module.H5T_class_t.H5T_INTEGER.value, size: 4, signed: true };
      case "BigInt64Array":
        return { ...baseMeta, type: Module.H5T_class_t.H5T_INTEGER.value, size: 8, signed: true };
      case "Uint8Array":
      case "Uint8ClampedArray":
        return { ...baseMeta, type: Module.H5T_class_t.H5T_INTEGER.value, size: 1 };
      case "Uint16Array":
        return { ...baseMeta, type: Module.H5T_class_t.H5T_INTEGER.value, size: 2 };
      case "Uint32Array":
        return { ...baseMeta, type: Module.H5T_class_t.H5T_INTEGER.value, size: 4 };
      case "BigUint64Array":
        return { ...baseMeta, type: Module.H5T_class_t.H5T_INTEGER.value, size: 8 };
      default:
        throw new Error("DataView not supported directly for write");
    }
  } else {
    const arr_data = Array.isArray(data) ? data : [data];
    if (arr_data.every(Number.isInteger)) {
      return { ...baseMeta, type: Module.H5T_class_t.H5T_INTEGER.value, size: 4, signed: true };
    } else if (arr_data.every((d) => typeof d == "number")) {
      return { ...baseMeta, type: Module.H5T_class_t.H5T_FLOAT.value, size: 8 };
    } else if (arr_data.every((d) => typeof d == "string")) {
      return { ...baseMeta, type: Module.H5T_class_t.H5T_STRING.value, size: 4, vlen: true };
    } else if (arr_data.every((d) => d instanceof RegionReference)) {
      return { ...baseMeta, type: Module.H5T_class_t.H5T_REFERENCE.value, size: Module.SIZEOF_DSET_REGION_REF };
    } else if (arr_data.every((d) => d instanceof Reference)) {
      return { ...baseMeta, type: Module.H5T_class_t.H5T_REFERENCE.value, size: Module.SIZEOF_OBJ_REF };
    }
  }
  throw new Error("unguessable type for data");
}
var OBJECT_TYPE;
(function(OBJECT_TYPE2) {
  OBJECT_TYPE2["DATASET"] = "Dataset";
  OBJECT_TYPE2["GROUP"] = "Group";
  OBJECT_TYPE2["BROKEN_SOFT_LINK"] = "BrokenSoftLink";
  OBJECT_TYPE2["EXTERNAL_LINK"] = "ExternalLink";
  OBJECT_TYPE2["DATATYPE"] = "Datatype";
  OBJECT_TYPE2["REFERENCE"] = "Reference";
  OBJECT_TYPE2["REGION_REFERENCE"] = "RegionReference";
})(OBJECT_TYPE || (OBJECT_TYPE = {}));
var BrokenSoftLink = class {
  constructor(target) {
    this.type = OBJECT_TYPE.BROKEN_SOFT_LINK;
    this.target = target;
  }
};
var ExternalLink = class {
  constructor(filename, obj_path) {
    this.type = OBJECT_TYPE.EXTERNAL_LINK;
    this.filename = filename;
    this.obj_path = obj_path;
  }
};
var Reference = class {
  constructor(ref_data) {
    this.ref_data = ref_data;
  }
};
var RegionReference = class extends Reference {
};
var Attribute = class {
  constructor(file_id, path, name) {
    this.file_id = file_id;
    this.path = path;
    this.name = name;
    const metadata = Module.get_attribute_metadata(file_id, path, name);
    this.metadata = metadata;
    this.dtype = metadata_to_dtype(metadata);
    this.shape = metadata.shape;
  }
  get value() {
    if (typeof this._value === "undefined") {
      this._value = get_attr(this.file_id, this.path, this.name, false);
    }
    return this._value;
  }
  get json_value() {
    if (typeof this._json_value === "undefined") {
      this._json_value = get_attr(this.file_id, this.path, this.name, true);
    }
    return this._json_value;
  }
  to_array() {
    const { json_value, metadata } = this;
    const { shape } = metadata;
    if (!isIterable(json_value) || typeof json_value === "string" || shape === null) {
      return json_value;
    }
    return create_nested_array(json_value, shape);
  }
};
var HasAttrs = class {
  get attrs() {
    let attr_names = Module.get_attribute_names(this.file_id, this.path);
    let attrs = {};
    const { file_id, path } = this;
    for (let name of attr_names) {
      Object.defineProperty(attrs, name, {
        get: () => new Attribute(file_id, path, name),
        enumerable: true
      });
    }
    return attrs;
  }
  get root() {
    return new Group(this.file_id, "/");
  }
  get parent() {
    return this.root.get(dirname(this.path));
  }
  get_attribute(name, json_compatible = false) {
    return get_attr(this.file_id, this.path, name, json_compatible);
  }
  create_attribute(name, data, shape, dtype) {
    let metadata = dtype ? dtype_to_metadata(dtype) : guess_metadata(data);
    if (!metadata.littleEndian) {
      throw new Error("create_attribute with big-endian dtype is not supported");
    }
    const { data: prepared_data, shape: guessed_shape } = prepare_data(data, metadata, shape, shape);
    const final_shape = shape?.map(BigInt) ?? guessed_shape;
    const attr_metadata = {
      ...metadata,
      shape: final_shape,
      maxshape: final_shape
      // setup_dataset handles maxshape; attributes can just mirror shape
    };
    if (metadata.vlen) {
      Module.create_vlen_str_attribute(this.file_id, this.path, name, prepared_data, attr_metadata);
    } else {
      let data_ptr = check_malloc(prepared_data.byteLength);
      try {
        Module.HEAPU8.set(prepared_data, data_ptr);
        Module.create_attribute(this.file_id, this.path, name, BigInt(data_ptr), attr_metadata);
      } finally {
        Module._free(data_ptr);
      }
    }
  }
  delete_attribute(name) {
    return Module.delete_attribute(this.file_id, this.path, name);
  }
  create_reference() {
    const ref_data = Module.create_object_reference(this.file_id, this.path);
    return new Reference(ref_data);
  }
  dereference(ref) {
    const is_region = ref instanceof RegionReference;
    const name = Module.get_referenced_name(this.file_id, ref.ref_data, !is_region);
    const target = this.root.get(name);
    return is_region ? new DatasetRegion(target, ref) : target;
  }
};
var Datatype = class extends HasAttrs {
  constructor(file_id, path) {
    super();
    this.file_id = file_id;
    this.path = path;
    this.type = OBJECT_TYPE.DATATYPE;
  }
  get metadata() {
    return Module.get_datatype_metadata(this.file_id, this.path);
  }
};
var Group = class _Group extends HasAttrs {
  constructor(file_id, path) {
    super();
    this.path = path;
    this.file_id = file_id;
    this.type = OBJECT_TYPE.GROUP;
  }
  keys() {
    return Module.get_names(this.file_id, this.path, false);
  }
  *values() {
    for (let name of this.keys()) {
      yield this.get(name);
    }
    return;
  }
  *items() {
    for (let name of this.keys()) {
      yield [name, this.get(name)];
    }
    return;
  }
  get_type(obj_path) {
    return Module.get_type(this.file_id, obj_path);
  }
  get_link(obj_path) {
    return Module.get_symbolic_link(this.file_id, obj_path);
  }
  get_external_link(obj_path) {
    return Module.get_external_link(this.file_id, obj_path);
  }
  get(obj_name) {
    let fullpath = /^\//.test(obj_name) ? obj_name : this.path + "/" + obj_name;
    fullpath = normalizePath(fullpath);
    let type = this.get_type(fullpath);
    if (type === Module.H5G_GROUP) {
      return new _Group(this.file_id, fullpath);
    } else if (type === Module.H5G_DATASET) {
      return new Dataset(this.file_id, fullpath);
    } else if (type === Module.H5G_LINK) {
      let target = this.get_link(fullpath);
      return new BrokenSoftLink(target);
    } else if (type === Module.H5G_UDLINK) {
      let { filename, obj_path } = this.get_external_link(fullpath);
      return new ExternalLink(filename, obj_path);
    } else if (type === Module.H5G_TYPE) {
      return new Datatype(this.file_id, fullpath);
    }
    return null;
  }
  create_group(name, track_order = false) {
    Module.create_group(this.file_id, this.path + "/" + name, track_order);
    return this.get(name);
  }
  create_dataset(args) {
    const { name, data, shape, dtype, maxshape, chunks, compression, compression_opts, track_order } = args;
    let metadata = dtype ? dtype_to_metadata(dtype) : guess_metadata(data);
    if (compression && !chunks) {
      throw new Error("cannot specify compression without chunks");
    }
    if (compression && metadata.vlen) {
      throw new Error("cannot specify compression with VLEN data");
    }
    if (!metadata.littleEndian) {
      throw new Error("create_dataset with big-endian dtype is not supported");
    }
    const { data: prepared_data, shape: guessed_shape, maxshape: final_maxshape } = prepare_data(data, metadata, shape, maxshape);
    const final_shape = shape?.map(BigInt) ?? guessed_shape;
    const final_chunks = chunks ? chunks.map(BigInt) : null;
    let compression_opts_out;
    let compression_id = 0;
    if (compression && typeof compression === "number") {
      if (typeof compression_opts === "undefined") {
        compression_id = 1;
        compression_opts_out = [compression];
      } else {
        compression_id = compression;
        compression_opts_out = typeof compression_opts === "number" ? [compression_opts] : compression_opts;
      }
    } else if (compression === "gzip") {
      compression_id = 1;
      if (compression_opts === void 0) {
        compression_opts_out = [4];
      } else {
        compression_opts_out = typeof compression_opts === "number" ? [compression_opts] : compression_opts;
      }
    } else {
      compression_id = 0;
      compression_opts_out = [];
    }
    const ds_metadata = {
      ...metadata,
      shape: final_shape,
      maxshape: final_maxshape,
      chunks: final_chunks,
      compression: compression_id,
      compression_opts: compression_opts_out,
      track_order: track_order ?? false
    };
    if (metadata.vlen) {
      Module.create_vlen_str_dataset(this.file_id, this.path + "/" + name, prepared_data, ds_metadata);
    } else {
      let data_ptr = check_malloc(prepared_data.byteLength);
      try {
        Module.HEAPU8.set(prepared_data, data_ptr);
        Module.create_dataset(this.file_id, this.path + "/" + name, BigInt(data_ptr), ds_metadata);
      } finally {
        Module._free(data_ptr);
      }
    }
    return this.get(name);
  }
  create_soft_link(target, name) {
    const link_name = this.path + "/" + name;
    return Module.create_soft_link(this.file_id, target, link_name);
  }
  create_hard_link(target, name) {
    const link_name = this.path + "/" + name;
    return Module.create_hard_link(this.file_id, target, link_name);
  }
  create_external_link(file_name, target, name) {
    const link_name = this.path + "/" + name;
    return Module.create_external_link(this.file_id, file_name, target, link_name);
  }
  toString() {
    return `Group(file_id=${this.file_id}, path=${this.path})`;
  }
  paths() {
    return Module.get_names(this.file_id, this.path, true);
  }
};
var File = class extends Group {
  constructor(filename, mode = "r", optionsOrTrackOrder = false) {
    let track_order;
    let libver;
    if (optionsOrTrackOrder !== null && typeof optionsOrTrackOrder === "object") {
      track_order = optionsOrTrackOrder.track_order ?? false;
      libver = optionsOrTrackOrder.libver;
    } else {
      track_order = optionsOrTrackOrder ?? false;
    }
    const access_mode = ACCESS_MODES[mode];
    const h5_mode = Module[access_mode];
    let libver_low = -1;
    let libver_high = -1;
    if (libver) {
      if (Array.isArray(libver)) {
        libver_low = parseLibverString(libver[0]);
        libver_high = parseLibverString(libver[1]);
      } else {
        const ver = parseLibverString(libver);
        libver_low = ver;
        libver_high = ver;
      }
    }
    const file_id = Module.open(filename, h5_mode, track_order, libver_low, libver_high);
    super(file_id, "/");
    this.filename = filename;
    this.mode = mode;
  }
  get libver() {
    const bounds = Module.get_libver_bounds(this.file_id);
    return [convertToLibverString(bounds.low), convertToLibverString(bounds.high)];
  }
  flush() {
    Module.flush(this.file_id);
  }
  start_swmr_write() {
    return Module.H5Fstart_swmr_write(this.file_id);
  }
  close() {
    return Module.close_file(this.file_id);
  }
};
var calculateHyperslabParams = (shape, ranges) => {
  const strides = shape.map((s, i) => BigInt(ranges?.[i]?.[2] ?? 1));
  const count = shape.map((s, i) => {
    const range_upper = ranges?.[i]?.[1] ?? s;
    const range_lower = ranges?.[i]?.[0] ?? 0;
    const high = range_upper < s ? range_upper : s;
    const low = range_lower > 0 ? range_lower : 0;
    const N = BigInt(high - low);
    const st = strides[i];
    return BigInt(N / st + (N % st + st - 1n) / st);
  });
  const offset = shape.map((s, i) => {
    const range_lower = ranges?.[i]?.[0] ?? 0;
    const low = range_lower > 0 ? range_lower : 0;
    return BigInt(s < low ? s : low);
  });
  return { strides, count, offset };
};
var Dataset = class extends HasAttrs {
  constructor(file_id, path) {
    super();
    this.path = path;
    this.file_id = file_id;
    this.type = OBJECT_TYPE.DATASET;
  }
  refresh() {
    const status = Module.refresh_dataset(this.file_id, this.path);
    if (status < 0) {
      throw new Error(`Could not refresh. Error code: ${status}`);
    }
    delete this._metadata;
  }
  get metadata() {
    if (typeof this._metadata === "undefined") {
      this._metadata = Module.get_dataset_metadata(this.file_id, this.path);
    }
    return this._metadata;
  }
  get dtype() {
    return metadata_to_dtype(this.metadata);
  }
  get shape() {
    return this.metadata.shape;
  }
  get filters() {
    return Module.get_dataset_filters(this.file_id, this.path);
  }
  get value() {
    return this._value_getter(false);
  }
  get json_value() {
    return this._value_getter(true);
  }
  slice(ranges) {
    const metadata = this.metadata;
    const { shape } = metadata;
    if (!shape) {
      return null;
    }
    const { strides, count, offset } = calculateHyperslabParams(shape, ranges);
    const total_size = count.reduce((previous, current) => current * previous, 1n);
    const nbytes = metadata.size * Number(total_size);
    const data_ptr = check_malloc(nbytes);
    let processed;
    try {
      Module.get_dataset_data(this.file_id, this.path, count, offset, strides, BigInt(data_ptr));
      let data = Module.HEAPU8.slice(data_ptr, data_ptr + nbytes);
      processed = process_data(data, metadata, false);
    } finally {
      if (metadata.vlen || metadata.type === Module.H5T_class_t.H5T_VLEN.value) {
        Module.reclaim_vlen_memory_count(this.file_id, this.path, "", BigInt(data_ptr), count);
      }
      Module._free(data_ptr);
    }
    return processed;
  }
  write_slice(ranges, data) {
    let metadata = this.metadata;
    if (!metadata.shape) {
      throw new Error("cannot write to a slice of an empty dataset");
    }
    if (metadata.vlen) {
      throw new Error("writing to a slice of vlen dtype is not implemented");
    }
    const { shape } = metadata;
    const { strides, count, offset } = calculateHyperslabParams(shape, ranges);
    const { data: prepared_data } = prepare_data(data, metadata, count);
    let data_ptr = check_malloc(prepared_data.byteLength);
    Module.HEAPU8.set(prepared_data, data_ptr);
    try {
      Module.set_dataset_data(this.file_id, this.path, count, offset, strides, BigInt(data_ptr));
    } finally {
      Module._free(data_ptr);
    }
  }
  create_region_reference(ranges) {
    const metadata = this.metadata;
    if (!metadata.shape) {
      throw new Error("cannot create region reference from empty dataset");
    }
    const { shape } = metadata;
    const { strides, count, offset } = calculateHyperslabParams(shape, ranges);
    const ref_data = Module.create_region_reference(this.file_id, this.path, count, offset, strides);
    return new RegionReference(ref_data);
  }
  to_array() {
    const { json_value, metadata } = this;
    const { shape } = metadata;
    if (!isIterable(json_value) || typeof json_value === "string" || shape === null) {
      return json_value;
    }
    let nested = create_nested_array(json_value, shape);
    return nested;
  }
  resize(new_shape) {
    const result = Module.resize_dataset(this.file_id, this.path, new_shape.map(BigInt));
    this._metadata = void 0;
    return result;
  }
  make_scale(scale_name = "") {
    Module.set_scale(this.file_id, this.path, scale_name);
  }
  attach_scale(index, scale_dset_path) {
    Module.attach_scale(this.file_id, this.path, scale_dset_path, index);
  }
  detach_scale(index, scale_dset_path) {
    Module.detach_scale(this.file_id, this.path, scale_dset_path, index);
  }
  get_attached_scales(index) {
    return Module.get_attached_scales(this.file_id, this.path, index);
  }
  get_scale_name() {
    return Module.get_scale_name(this.file_id, this.path);
  }
  set_dimension_label(index, label) {
    Module.set_dimension_label(this.file_id, this.path, index, label);
  }
  get_dimension_labels() {
    return Module.get_dimension_labels(this.file_id, this.path);
  }
  _value_getter(json_compatible = false) {
    let metadata = this.metadata;
    if (!metadata.shape) {
      return null;
    }
    let nbytes = metadata.size * metadata.total_size;
    let data_ptr = check_malloc(nbytes);
    let processed;
    try {
      Module.get_dataset_data(this.file_id, this.path, null, null, null, BigInt(data_ptr));
      let data = Module.HEAPU8.slice(data_ptr, data_ptr + nbytes);
      processed = process_data(data, metadata, json_compatible);
    } finally {
      if (metadata.vlen) {
        Module.reclaim_vlen_memory(this.file_id, this.path, "", BigInt(data_ptr));
      }
      Module._free(data_ptr);
    }
    return processed;
  }
};
var DatasetRegion = class {
  constructor(source_dataset, region_reference) {
    this.source_dataset = source_dataset;
    this.region_reference = region_reference;
  }
  get metadata() {
    if (typeof this._metadata === "undefined") {
      this._metadata = Module.get_region_metadata(this.source_dataset.file_id, this.region_reference.ref_data);
    }
    return this._metadata;
  }
  get value() {
    return this._value_getter(false);
  }
  _value_getter(json_compatible = false) {
    let metadata = this.metadata;
    if (!metadata.shape) {
      return null;
    }
    let nbytes = metadata.size * metadata.total_size;
    let data_ptr = check_malloc(nbytes);
    let processed;
    try {
      Module.get_region_data(this.source_dataset.file_id, this.region_reference.ref_data, BigInt(data_ptr));
      let data = Module.HEAPU8.slice(data_ptr, data_ptr + nbytes);
      processed = process_data(data, metadata, json_compatible);
    } finally {
      if (metadata.vlen) {
        Module.reclaim_vlen_memory(this.source_dataset.file_id, this.source_dataset.path, "", BigInt(data_ptr));
      }
      Module._free(data_ptr);
    }
    return processed;
  }
};
function create_nested_array(value, shape) {
  const total_length = value.length;
  const dims_product = shape.reduce((previous, current) => previous * current, 1);
  if (total_length !== dims_product) {
    console.warn(`shape product: ${dims_product} does not match length of flattened array: ${total_length}`);
  }
  let output = value;
  const subdims = shape.slice(1).reverse();
  for (let dim of subdims) {
    const new_output = [];
    const { length } = output;
    let cursor = 0;
    while (cursor < length) {
      new_output.push(output.slice(cursor, cursor += dim));
    }
    output = new_output;
  }
  return output;
}
var h5wasm = {
  File,
  Group,
  Dataset,
  Datatype,
  DatasetRegion,
  ready,
  ACCESS_MODES
};
var hdf5_hl_default = h5wasm;

// fixtures/demo/heat.ts
var NODES = 41;
var END_TIME = 0.05;
var { values } = parseArgs({
  options: {
    out: { type: "string", default: "." },
    steps: { type: "string", default: "2000" },
    "right-end": { type: "string", default: "20" }
  }
});
var steps = Number(values.steps);
var spacing = 1 / (NODES - 1);
var ratio = END_TIME / steps / spacing ** 2;
var x = Float64Array.from({ length: NODES }, (_, node) => node * spacing);
var temperature = x.map((position) => 20 + 80 * Math.sin(Math.PI * position));
temperature[NODES - 1] = Number(values["right-end"]);
var history = ["time,middle"];
for (let step = 1; step <= steps; step++) {
  temperature = temperature.map((here, node, rod2) => {
    const [left, right] = [rod2[node - 1], rod2[node + 1]];
    return left === void 0 || right === void 0 ? here : here + ratio * (left - 2 * here + right);
  });
  if (step % (steps / 10) === 0)
    history.push(`${(END_TIME * step / steps).toFixed(3)},${temperature[(NODES - 1) / 2]}`);
}
await hdf5_hl_default.ready;
var file = new hdf5_hl_default.File(join(values.out, "rod.h5"), "w");
var rod = file.create_group("rod");
rod.create_dataset({ name: "x", data: x });
rod.create_dataset({ name: "temperature", data: temperature }).create_attribute("unit", "degC");
file.close();
writeFileSync(join(values.out, "history.csv"), `${history.join("\n")}
`);
console.log(`finished ${steps} steps`);
