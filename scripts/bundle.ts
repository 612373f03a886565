// Writes dist/, the inputs of action.yml and the manual's reference pages. With --check, fails if any is stale.
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { actionManifest, MANIFEST } from './action-inputs.ts';
import { bundleCode, LIBRARY } from './bundle-code.ts';
import { libraryDeclarations } from './declarations.ts';
import { caseFileJsonSchema } from './json-schema.ts';
import { thirdPartyLicences } from './licences.ts';
import { optionTypes } from './option-types.ts';
import { flagsPage } from './reference/flags.ts';
import { inputsPage } from './reference/inputs.ts';
import { keysPage } from './reference/keys.ts';
import { PTY_PACKAGE, terminalBindings } from './terminal-binding.ts';

const DIST = 'dist';

/** Compression filters, which the HDF5 library loads from beside the bundle. */
const HDF5_PLUGINS = 'node_modules/h5wasm-plugins/plugins';

/** The script that every report.html holds. */
async function browserScript(): Promise<Buffer<ArrayBuffer>> {
  const entryPoints = ['src/report/html/browser/main.ts'];
  const { outputFiles } = await build({ entryPoints, bundle: true, minify: true, target: 'es2022', write: false });
  return Buffer.concat(outputFiles.map(({ contents }) => contents));
}

async function bundle(): Promise<Map<string, Buffer>> {
  const files = new Map<string, Buffer>();
  const inputs = await bundleCode(files);
  for (const name of readdirSync(HDF5_PLUGINS)) files.set(name, readFileSync(join(HDF5_PLUGINS, name)));
  for (const [name, bytes] of terminalBindings()) files.set(name, bytes);
  files.set('fork-server.py', readFileSync('src/process/fork-server.py'));
  files.set('report-browser.js', await browserScript());
  const filters = readdirSync(HDF5_PLUGINS).map((name) => `${HDF5_PLUGINS}/${name}`);
  files.set('licenses.txt', Buffer.from(thirdPartyLicences([...inputs, ...filters, PTY_PACKAGE])));
  files.set('case-file.schema.json', Buffer.from(caseFileJsonSchema()));
  files.set('index.d.ts', Buffer.from(libraryDeclarations(LIBRARY, optionTypes())));
  return files;
}

const wanted = await bundle();
mkdirSync(DIST, { recursive: true });
const surplus = readdirSync(DIST).filter((name) => !wanted.has(name));
const changed = [...wanted].filter(
  ([name, bytes]) => !existsSync(join(DIST, name)) || !bytes.equals(readFileSync(join(DIST, name))),
);
const manifest = actionManifest();
const rewritten = Object.entries({
  [MANIFEST]: manifest,
  'docs/7-reference/keys.md': keysPage(),
  'docs/7-reference/flags.md': await flagsPage(),
  'docs/7-reference/inputs.md': inputsPage(manifest),
}).filter(([path, text]) => !existsSync(path) || text !== readFileSync(path, 'utf8'));

if (process.argv.includes('--check')) {
  const stale = [...surplus, ...changed.map(([name]) => name)].map((name) => `${DIST}/${name}`);
  stale.push(...rewritten.map(([path]) => path));
  if (stale.length > 0) {
    console.error(`Stale: ${stale.join(', ')}. Run "npm run bundle" and commit the result.`);
    process.exitCode = 1;
  }
} else {
  for (const [path, text] of rewritten) writeFileSync(path, text);
  for (const name of surplus) rmSync(join(DIST, name), { recursive: true });
  for (const [name, bytes] of changed) {
    writeFileSync(join(DIST, name), bytes, { mode: bytes.subarray(0, 2).toString() === '#!' ? 0o755 : 0o644 });
  }
}
