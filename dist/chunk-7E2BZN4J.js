import { createRequire as bundleRequire } from 'node:module'; const require = bundleRequire(import.meta.url);

// src/table.ts
import { extname } from "node:path";
function extensionsOf(item) {
  return "extensions" in item && Array.isArray(item.extensions) ? item.extensions : [];
}
var Table = class _Table {
  #kind;
  #rows;
  constructor(kind, rows) {
    this.#kind = kind;
    this.#rows = rows;
  }
  static builtIn(kind, items) {
    return new _Table(kind, /* @__PURE__ */ new Map()).with("built in", items);
  }
  /** Throws if a name or an extension is taken. */
  with(origin, items) {
    const rows = new Map(this.#rows);
    for (const [name, item] of Object.entries(items)) {
      const holder = rows.get(name);
      if (holder) throw new Error(`the ${this.#kind} \`${name}\` is already ${holder.origin}. Rename it`);
      for (const [other, row] of rows) {
        const shared = extensionsOf(row.item).find((extension) => extensionsOf(item).includes(extension));
        if (shared)
          throw new Error(`${shared} belongs to the ${this.#kind} \`${other}\`, which is ${row.origin}. Leave it out`);
      }
      rows.set(name, { origin, item });
    }
    return new _Table(this.#kind, rows);
  }
  get(name) {
    return this.#rows.get(name)?.item;
  }
  names() {
    return [...this.#rows.keys()];
  }
  entries() {
    return [...this.#rows].map(([name, { item }]) => [name, item]);
  }
  forFile(path) {
    return this.get(this.nameFor(path) ?? "");
  }
  /** The name of the item that claims the file's extension. */
  nameFor(path) {
    const extension = extname(path).toLowerCase();
    return this.entries().find(([, item]) => extensionsOf(item).includes(extension))?.[0];
  }
};

// src/compare/formats.ts
var RANGE = ["start_line", "end_line", "start_column", "end_column"];
var TOLERANCE = ["rtol", "atol"];
var FORMATS = Table.builtIn("comparer", {
  text: {
    extensions: [".txt", ".log", ".out", ".md", ".py", ".js", ".css", ".html", ".htm"],
    options: [...RANGE, ...TOLERANCE, "transform", "strict_line_ends"],
    compare: async (...given) => (await import("./compare-Q7A2X65B.js")).compareText(...given)
  },
  binary: {
    options: ["start_line", "end_line", "similarity"],
    compare: async (...given) => (await import("./compare-CFUD54CO.js")).compareBinary(...given)
  },
  h5: {
    extensions: [".h5", ".hdf5", ".he5"],
    options: [
      ...RANGE,
      ...TOLERANCE,
      "tables",
      "table_regex",
      "structure_only",
      "expand_path",
      "data_filter",
      "ignore"
    ],
    compare: async (...given) => (await import("./compare-QIR3KYVO.js")).compareHdf5(...given)
  },
  csv: {
    extensions: [".csv", ".tsv"],
    options: [...RANGE, ...TOLERANCE, "delimiter", "quotechar", "data_filter", "ignore"],
    compare: async (...given) => (await import("./compare-VCO5VB3L.js")).compareCsv(...given)
  },
  json: {
    extensions: [".json", ".jsonl", ".ndjson"],
    options: [...RANGE, ...TOLERANCE, "compare_mode", "key_field", "ignore"],
    compare: async (...given) => (await import("./compare-63RXAKHF.js")).compareJson(...given)
  },
  xml: {
    extensions: [".xml"],
    options: [...RANGE, ...TOLERANCE, "ignore"],
    compare: async (...given) => (await import("./compare-5HYRUMUB.js")).compareXml(...given)
  },
  dir: {
    compare: async (...given) => (await import("./folder-6HC7OUHR.js")).compareFolders(...given)
  }
});
async function fileTypesFor({ plugins = [] }) {
  return plugins.length === 0 ? FORMATS : (await import("./comparers-J7P4Y5NB.js")).loadFileTypes(plugins);
}

export {
  Table,
  FORMATS,
  fileTypesFor
};
