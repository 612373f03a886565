// Writes dist/ and the tables of the action's manual, or with --check fails if they are not what the source gives.
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { build, type Plugin } from 'esbuild';
import { ACTION_PAGE, actionPage } from './action-tables.ts';
import { libraryDeclarations } from './declarations.ts';
import { separateHdf5Wasm } from './hdf5-wasm.ts';
import { caseFileJsonSchema } from './json-schema.ts';
import { thirdPartyLicences } from './licences.ts';

const DIST = 'dist';

/** Compression filters, which the HDF5 library loads from beside the bundle. */
const HDF5_PLUGINS = 'node_modules/h5wasm-plugins/plugins';

const ENTRY_POINTS = {
  action: 'src/action/main.ts',
  'artifact-worker': 'src/action/artifact-worker.ts',
  cli: 'src/cli/main.ts',
  'compare-files': 'src/cli/compare-files.ts',
  index: 'src/index.ts',
  worker: 'src/offload/worker.ts',
  'inflate-worker': 'src/compare/hdf5/inflate-worker.ts',
  'demo-heat': 'fixtures/demo/heat.ts',
  'local-runner': 'scripts/local-runner/main.ts',
};

// Bundled CommonJS packages call `require` for Node's own modules.
const REQUIRE =
  "import { createRequire as bundleRequire } from 'node:module'; const require = bundleRequire(import.meta.url);";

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

/** The script that every report.html holds. */
async function browserScript(): Promise<Buffer<ArrayBuffer>> {
  const entryPoints = ['src/report/html/browser/main.ts'];
  const { outputFiles } = await build({ entryPoints, bundle: true, minify: true, target: 'es2022', write: false });
  return Buffer.concat(outputFiles.map(({ contents }) => contents));
}

async function bundle(): Promise<Map<string, Buffer>> {
  const files = new Map<string, Buffer>();
  const { outputFiles, metafile } = await build({
    entryPoints: ENTRY_POINTS,
    outdir: DIST,
    bundle: true,
    splitting: true,
    format: 'esm',
    platform: 'node',
    target: 'node20',
    banner: { js: REQUIRE },
    alias: { 'unzip-stream': './src/action/no-unzip.ts' },
    legalComments: 'none',
    // The same bytes whether node_modules is a folder or a link.
    preserveSymlinks: true,
    plugins: [separateHdf5Wasm(files), quietGlob],
    metafile: true,
    write: false,
    logLevel: 'warning',
  });
  for (const { path, contents } of outputFiles) files.set(basename(path), Buffer.from(contents));
  for (const name of readdirSync(HDF5_PLUGINS)) files.set(name, readFileSync(join(HDF5_PLUGINS, name)));
  files.set('fork-server.py', readFileSync('src/process/fork-server.py'));
  files.set('report-browser.js', await browserScript());
  files.set('licenses.txt', Buffer.from(thirdPartyLicences([...Object.keys(metafile.inputs), HDF5_PLUGINS])));
  files.set('case-file.schema.json', Buffer.from(caseFileJsonSchema()));
  files.set('index.d.ts', Buffer.from(libraryDeclarations(ENTRY_POINTS.index)));
  return files;
}

const wanted = await bundle();
mkdirSync(DIST, { recursive: true });
const surplus = readdirSync(DIST).filter((name) => !wanted.has(name));
const changed = [...wanted].filter(
  ([name, bytes]) => !existsSync(join(DIST, name)) || !bytes.equals(readFileSync(join(DIST, name))),
);
const page = actionPage();
const isPageStale = page !== readFileSync(ACTION_PAGE, 'utf8');

if (process.argv.includes('--check')) {
  const stale = [...surplus, ...changed.map(([name]) => name)].map((name) => `${DIST}/${name}`);
  if (isPageStale) stale.push(ACTION_PAGE);
  if (stale.length > 0) {
    console.error(`Stale: ${stale.join(', ')}. Run "npm run bundle" and commit the result.`);
    process.exitCode = 1;
  }
} else {
  if (isPageStale) writeFileSync(ACTION_PAGE, page);
  for (const name of surplus) rmSync(join(DIST, name), { recursive: true });
  for (const [name, bytes] of changed) {
    writeFileSync(join(DIST, name), bytes, { mode: bytes.subarray(0, 2).toString() === '#!' ? 0o755 : 0o644 });
  }
}
