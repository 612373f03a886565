// Writes dist/ and the tables of the action's manual, or with --check fails if they are not what the source gives.
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { ACTION_PAGE, actionPage } from './action-tables.ts';
import { bundleCode, LIBRARY } from './bundle-code.ts';
import { libraryDeclarations } from './declarations.ts';
import { caseFileJsonSchema } from './json-schema.ts';
import { thirdPartyLicences } from './licences.ts';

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
  files.set('fork-server.py', readFileSync('src/process/fork-server.py'));
  files.set('report-browser.js', await browserScript());
  files.set('licenses.txt', Buffer.from(thirdPartyLicences([...inputs, HDF5_PLUGINS])));
  files.set('case-file.schema.json', Buffer.from(caseFileJsonSchema()));
  files.set('index.d.ts', Buffer.from(libraryDeclarations(LIBRARY)));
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
