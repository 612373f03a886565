// From a name in `setup.plugins` to the module's file.
import { existsSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { isAbsolute, join, resolve } from 'node:path';
import { codeOf } from '../errors.ts';
import { displayPath } from '../io/paths.ts';

const CONDITIONS = ['node', 'import', 'default'];

function importTarget(exported: unknown, subpath: string): string | undefined {
  if (typeof exported === 'string') return exported;
  if (typeof exported !== 'object' || exported === null) return undefined;
  return Object.entries(exported)
    .filter(([key]) => key === subpath || CONDITIONS.includes(key))
    .map(([, target]) => importTarget(target, subpath))
    .find((target) => target !== undefined);
}

/** `require` cannot find a package that exports only for `import`, and `import` cannot search from another folder. */
function resolveForImport(name: string, folders: readonly string[]): string | undefined {
  const [, pack = name, rest = ''] = /^((?:@[^/]+\/)?[^/]+)(.*)$/.exec(name) ?? [];
  const root = folders.map((folder) => join(folder, pack)).find((path) => existsSync(join(path, 'package.json')));
  if (!root) return undefined;
  const target = importTarget(JSON.parse(readFileSync(join(root, 'package.json'), 'utf8')).exports, `.${rest}`);
  return target && join(root, target);
}

export function resolveModule(name: string, caseDir: string, workspace: string): string {
  const path = resolve(caseDir, name);
  if (name.endsWith('.py') && existsSync(path))
    throw new Error(
      'Python plugins are left out. Run it from `setup.steps` or `type: script`, or write it in JavaScript',
    );
  if (statSync(path, { throwIfNoEntry: false })?.isFile()) return realpathSync(path);
  const isPath = isAbsolute(name) || /^\.\.?[\\/]/.test(name);
  const finder = createRequire(join(workspace, 'package.json')).resolve;
  try {
    const found = finder(isPath ? path : name);
    if (isAbsolute(found)) return found;
  } catch (error) {
    if (codeOf(error) !== 'MODULE_NOT_FOUND') {
      const found = resolveForImport(name, finder.paths(name) ?? []);
      if (found) return found;
      throw error;
    }
  }
  const orPackage = isPath ? '' : ', and no such package is installed in the workspace';
  throw new Error(`there is no file ${displayPath(path)}${orPackage}. A path is relative to the file that names it`);
}
