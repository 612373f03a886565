import { createRequire as bundleRequire } from 'node:module'; const require = bundleRequire(import.meta.url);
var __require = /* @__PURE__ */ ((x) => typeof require !== "undefined" ? require : typeof Proxy !== "undefined" ? new Proxy(x, {
  get: (a, b) => (typeof require !== "undefined" ? require : a)[b]
}) : x)(function(x) {
  if (typeof require !== "undefined") return require.apply(this, arguments);
  throw Error('Dynamic require of "' + x + '" is not supported');
});

// on-use:node:fs
var lstatSync = /* @__PURE__ */ (() => __require("node:fs").lstatSync)();
var mkdirSync = /* @__PURE__ */ (() => __require("node:fs").mkdirSync)();
var readFileSync = /* @__PURE__ */ (() => __require("node:fs").readFileSync)();
var readdirSync = /* @__PURE__ */ (() => __require("node:fs").readdirSync)();
var renameSync = /* @__PURE__ */ (() => __require("node:fs").renameSync)();
var rmSync = /* @__PURE__ */ (() => __require("node:fs").rmSync)();
var statSync = /* @__PURE__ */ (() => __require("node:fs").statSync)();
var writeFileSync = /* @__PURE__ */ (() => __require("node:fs").writeFileSync)();

// on-use:node:module
var createRequire = /* @__PURE__ */ (() => __require("node:module").createRequire)();

// on-use:node:url
var fileURLToPath = /* @__PURE__ */ (() => __require("node:url").fileURLToPath)();

// on-use:node:vm
var Script = /* @__PURE__ */ (() => __require("node:vm").Script)();

// on-use:node:path
var dirname = /* @__PURE__ */ (() => __require("node:path").dirname)();
var isAbsolute = /* @__PURE__ */ (() => __require("node:path").isAbsolute)();
var join = /* @__PURE__ */ (() => __require("node:path").join)();

// src/loader/code-cache.ts
var KEPT_FILES = 8;
var WRITABLE_BY_OTHERS = 18;
function cacheFolder(env, platform = process.platform) {
  if (env.NODE_DISABLE_COMPILE_CACHE || env.NODE_V8_COVERAGE) return void 0;
  const inHome = env.HOME && join(env.HOME, platform === "darwin" ? "Library/Caches" : ".cache");
  const caches = platform === "win32" ? env.LOCALAPPDATA : env.XDG_CACHE_HOME || inHome;
  return caches && isAbsolute(caches) ? join(caches, "cli-test-code") : void 0;
}
function isOwnFolder(stats) {
  const user = process.geteuid?.();
  return stats.isDirectory() && (user === void 0 || stats.uid === user && !(stats.mode & WRITABLE_BY_OTHERS));
}
var CodeCache = class {
  #folder;
  #path;
  #source;
  constructor(folder, name, source) {
    this.#folder = folder;
    this.#path = join(folder, [name, source.length, process.version, process.arch].join("-"));
    this.#source = source;
  }
  read() {
    try {
      if (!isOwnFolder(statSync(dirname(this.#folder))) || !isOwnFolder(lstatSync(this.#folder))) return void 0;
      const stored = readFileSync(this.#path);
      const size = (stored.length - this.#source.length) / 2;
      const code = stored.subarray(0, size);
      const isIntact = this.#source.equals(stored.subarray(size, -size)) && code.equals(stored.subarray(-size));
      return isIntact ? code : void 0;
    } catch {
      return void 0;
    }
  }
  /** The user's folder of caches is never made: a home without one is likely a temporary one. */
  write(compiled) {
    const temporary = `${this.#path}.${process.pid}`;
    try {
      if (!isOwnFolder(statSync(dirname(this.#folder)))) return;
      mkdirSync(this.#folder, { recursive: true, mode: 448 });
      if (!isOwnFolder(lstatSync(this.#folder))) return;
      this.#makeRoom();
      const code = compiled();
      try {
        writeFileSync(temporary, Buffer.concat([code, this.#source, code]), { mode: 384, flag: "wx" });
        renameSync(temporary, this.#path);
      } finally {
        rmSync(temporary, { force: true });
      }
    } catch {
    }
  }
  #makeRoom() {
    const files = readdirSync(this.#folder).map((name) => {
      const path = join(this.#folder, name);
      return { path, written: lstatSync(path).mtimeMs };
    });
    for (const { path } of files.sort((a, b) => b.written - a.written).slice(KEPT_FILES - 1)) rmSync(path);
  }
};

// src/loader/engine.ts
var LONGEST_KEPT_RUN_SECONDS = 10;
function loadEngine(name, isCached) {
  const filename = fileURLToPath(new URL(`${name}.js`, import.meta.url));
  const source = readFileSync(filename);
  const folder = isCached ? cacheFolder(process.env) : void 0;
  const cache = folder === void 0 ? void 0 : new CodeCache(folder, name, source);
  const cachedData = cache?.read();
  const script = new Script(source.toString(), { filename, cachedData });
  const lacksCode = cachedData === void 0 || script.cachedDataRejected;
  return {
    entries: script.runInThisContext()(createRequire(import.meta.url), import.meta.url, (url) => import(url)),
    keepCode() {
      if (process.env.CLI_TEST_OUTPUT_DIR !== void 0) return;
      if (lacksCode && process.uptime() < LONGEST_KEPT_RUN_SECONDS) cache?.write(() => script.createCachedData());
    }
  };
}

// <stdin>
var { entries, keepCode } = loadEngine("check-engine", true);
await entries["worker"]().main(keepCode);
