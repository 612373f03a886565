// The JavaScript in dist/. Node takes about a millisecond for every ES module, so entry points share an engine: one
// file, in which a module is set up only when it is first imported. Large packages are not even read until then.
import { isBuiltin } from 'node:module';
import { basename } from 'node:path';
import { type BuildOptions, build, type Plugin } from 'esbuild';
import { separateHdf5Wasm } from './hdf5-wasm.ts';

export const LIBRARY = 'src/index.ts';

/** Each entry point is a few lines that load its module from its engine. Checking alone needs half the code. */
const ENGINES = {
  'run-engine': { action: 'src/action/main.ts', cli: 'src/cli/main.ts', index: LIBRARY },
  'check-engine': { 'compare-files': 'src/cli/compare-files.ts', worker: 'src/engine/worker.ts' },
};

const COMMANDS = ['cli', 'compare-files'];

/** The action mostly starts on a fresh machine, and a library should write nothing unasked. */
const CACHED = [...COMMANDS, 'worker'];

/** An engine is one function, which src/loader/engine.ts calls. */
const AS_ENGINE: BuildOptions = {
  format: 'cjs',
  banner: { js: "(function (require, bundleUrl, bundleImport) { 'use strict'; const module = {};" },
  footer: { js: 'return module.exports; })' },
  define: { 'import.meta.url': 'bundleUrl' },
  supported: { 'dynamic-import': false },
};

/** These need little or nothing of an engine. */
const STANDALONE = {
  'artifact-worker': 'src/action/artifact-worker.ts',
  'inflate-worker': 'src/compare/hdf5/inflate-worker.ts',
  'demo-heat': 'fixtures/demo/heat.ts',
  'local-runner': 'scripts/local-runner/main.ts',
};

/** Each gets a CommonJS file, by the name of its package. */
const LARGE_PACKAGES = [
  '@actions/core',
  '@actions/glob',
  '@xterm/headless',
  'archiver',
  'diff',
  'execa',
  'h5wasm',
  'iconv-lite',
  'saxes',
  'yaml',
];

/** Many files import these, and few runs call them. Each is loaded when one of its members is first read. */
const DEFERRED = [
  'diff',
  'node:child_process',
  'node:crypto',
  'node:readline',
  'node:readline/promises',
  'node:stream/consumers',
  'node:stream/promises',
  'node:v8',
  'node:worker_threads',
  'node:zlib',
];

// Bundled CommonJS packages call `require` for Node's own modules.
const REQUIRE =
  "import { createRequire as bundleRequire } from 'node:module'; const require = bundleRequire(import.meta.url);";

const fileOf = (name: string) => `${name.replace('@', '').replace('/', '-')}.cjs`;

// @actions/glob logs workflow commands to stdout, which the command line keeps for results. It needs
// @actions/core for nothing else, so it gets a silent one and loads far less.
const quietGlob: Plugin = {
  name: 'quiet-glob',
  setup(bundler) {
    bundler.onResolve({ filter: /^@actions\/core$/ }, ({ importer }) =>
      /@actions[\\/]glob[\\/]/.test(importer) ? { path: 'core', namespace: 'quiet' } : undefined,
    );
    bundler.onLoad({ filter: /^core$/, namespace: 'quiet' }, () => ({
      contents: 'export function debug() {}\nexport function info() {}\nexport function warning() {}',
    }));
  },
};

// We ask for no identity token, and the HTTP client that would fetch one is nine tenths of @actions/core.
const noIdentityTokens: Plugin = {
  name: 'no-identity-tokens',
  setup(bundler) {
    bundler.onLoad({ filter: /@actions[\\/]core[\\/]lib[\\/]oidc-utils\.js$/ }, () => ({
      contents: 'export class OidcClient {}',
    }));
  },
};

/** Only the names that are used stay in the bundle. Taking all would load parts of Node that we never need. */
async function builtinModule(name: string): Promise<string> {
  const members = Object.keys(await import(name)).filter((member) => member !== 'default');
  return [
    `export default /* @__PURE__ */ (() => require('${name}'))();`,
    ...members.map((member) => `export const ${member} = /* @__PURE__ */ (() => require('${name}').${member})();`),
  ].join('\n');
}

/** Each importer gets a copy of the exports' own members, but shares their prototype. */
function deferredModule(path: string): string {
  return `let loaded;
const get = (_, key) => (key === '__esModule' ? undefined : (loaded ??= require('${path}'))[key]);
module.exports = Object.create(new Proxy({}, { get }));`;
}

/** An `import` of another file would move to the top of the engine. Through `require` it stays with its importer. */
const requireOnUse: Plugin = {
  name: 'require-on-use',
  setup(bundler) {
    bundler.onResolve({ filter: /./ }, ({ path, namespace, kind }) => {
      if (namespace === 'on-use' || namespace === 'deferred') return { path, external: true };
      const name = LARGE_PACKAGES.find((known) => path === known || path.includes(`node_modules/${known}/`));
      if (DEFERRED.includes(path)) return { path: name ? `./${fileOf(name)}` : path, namespace: 'deferred' };
      if (name) return { path: `./${fileOf(name)}`, namespace: 'on-use' };
      return isBuiltin(path) && kind === 'import-statement' ? { path, namespace: 'on-use' } : undefined;
    });
    bundler.onLoad({ filter: /./, namespace: 'deferred' }, ({ path }) => ({ contents: deferredModule(path) }));
    bundler.onLoad({ filter: /./, namespace: 'on-use' }, async ({ path }) => ({
      contents: isBuiltin(path) ? await builtinModule(path) : `module.exports = require('${path}');`,
    }));
  },
};

const importThroughEntry: Plugin = {
  name: 'import-through-entry',
  setup(bundler) {
    bundler.onLoad({ filter: /src[\\/]plugins[\\/]import-module\.ts$/ }, () => ({
      contents: 'export const importModule = bundleImport;',
    }));
  },
};

/** One character beyond Latin-1 makes V8 scan the whole file more slowly. esbuild leaves them in patterns and tagged text. */
function inAscii(code: string): string {
  return code.replace(/[^\0-\x7f]/g, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

function packageEntry(name: string): string {
  const what =
    name === 'h5wasm' ? "all from './node_modules/h5wasm/dist/node/hdf5_util.js'" : `* as all from '${name}'`;
  return `import ${what}; module.exports = all;`;
}

async function entryPoint(engine: string, name: string, path: string): Promise<string> {
  const loaded = `entries['${name}']()`;
  return [
    "import { loadEngine } from './src/loader/engine.ts';",
    `const { entries, keepCode } = loadEngine('${engine}', ${CACHED.includes(name)});`,
    // With no `await`, the library can be loaded by `require` too.
    path === LIBRARY
      ? `export const { ${Object.keys(await import(`../${path}`)).join(', ')} } = ${loaded};`
      : `await ${loaded}.main(keepCode);`,
  ].join('\n');
}

/** Adds the files to `files`, and gives the paths of all that went into them. */
export async function bundleCode(files: Map<string, Buffer>): Promise<string[]> {
  const inputs: string[] = [];
  const add = async (options: BuildOptions, finish = (code: string) => code) => {
    const { outputFiles, metafile } = await build({
      bundle: true,
      format: 'esm',
      platform: 'node',
      target: 'node20',
      banner: { js: REQUIRE },
      alias: { 'unzip-stream': './src/action/no-unzip.ts' },
      legalComments: 'none',
      // The same bytes whether node_modules is a folder or a link.
      preserveSymlinks: true,
      plugins: [separateHdf5Wasm(files), quietGlob],
      logLevel: 'warning',
      ...options,
      metafile: true,
      write: false,
    });
    for (const { path, text } of outputFiles) files.set(basename(path), Buffer.from(finish(text)));
    inputs.push(...Object.keys(metafile.inputs));
  };

  for (const [engine, entries] of Object.entries(ENGINES)) {
    const loaders = Object.entries(entries).map(([name, path]) => `'${name}': () => require('./${path}')`);
    await add(
      {
        ...AS_ENGINE,
        stdin: { contents: `module.exports = { ${loaders.join(', ')} };`, resolveDir: '.' },
        outfile: `${engine}.js`,
        plugins: [requireOnUse, importThroughEntry],
      },
      inAscii,
    );
    for (const [name, path] of Object.entries(entries)) {
      await add({
        stdin: { contents: await entryPoint(engine, name, path), resolveDir: '.' },
        outfile: `${name}.js`,
        banner: { js: `${COMMANDS.includes(name) ? '#!/usr/bin/env node\n' : ''}${REQUIRE}` },
        plugins: [requireOnUse],
      });
    }
  }
  await add({ entryPoints: STANDALONE, outdir: '.' });
  for (const name of LARGE_PACKAGES) {
    await add({
      stdin: { contents: packageEntry(name), resolveDir: '.' },
      outfile: fileOf(name),
      plugins: [separateHdf5Wasm(files), quietGlob, noIdentityTokens],
      format: 'cjs',
      define: { 'import.meta.url': 'bundleUrl' },
      banner: { js: "'use strict'; const bundleUrl = require('node:url').pathToFileURL(__filename).href;" },
    });
  }
  return inputs;
}
