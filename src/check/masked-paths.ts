// Gives `mask_paths` the folders of its attempt. Variables have been replaced by then, so what is wanted is masked too.
import { existsSync, realpathSync } from 'node:fs';
import { join, relative } from 'node:path';
import { isInside } from '../io/paths.ts';
import { type Folder, maskPattern, pathMasker } from '../transform/paths.ts';
import type { Transform } from '../transform/schema.ts';
import type { CheckInput } from './types.ts';

export const masksPaths = (transform: readonly Transform[] = []): boolean => transform.includes('mask_paths');

export function withoutMask(transform: readonly Transform[] = []): Transform[] | undefined {
  const others = transform.filter((step) => step !== 'mask_paths');
  return others.length > 0 ? others : undefined;
}

export function foldersOf({
  outputDir,
  setupDir,
  workspace,
  namedWorkspace,
  caseDir,
  ownFolders,
}: CheckInput): Folder[] {
  const own = { 'env.HOME': ownFolders?.HOME, 'env.TMPDIR': ownFolders?.TMPDIR };
  const paths = { output_dir: outputDir, setup_dir: setupDir, workspace, case_dir: caseDir, ...own };
  return Object.entries(paths).flatMap(([name, given]) => {
    if (given === undefined) return [];
    const real = existsSync(given) ? [realpathSync(given), realpathSync.native(given)] : [];
    const linked = [given, ...real].flatMap((path) =>
      namedWorkspace !== undefined && isInside(workspace, path) ? join(namedWorkspace, relative(workspace, path)) : [],
    );
    return [...new Set([given, ...real, ...linked])].map((path) => ({ name, path }));
  });
}

/** A copy with each text in it changed. */
export function mapTexts(value: unknown, change: (text: string) => string): unknown {
  if (typeof value === 'string') return change(value);
  if (Array.isArray(value)) return value.map((item) => mapTexts(item, change));
  if (typeof value !== 'object' || value === null) return value;
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, mapTexts(item, change)]));
}

/** The other steps, for lines that have been masked. */
export function afterMask(transform: readonly Transform[] | undefined, folders: readonly Folder[]) {
  const mask = (pattern: string) => maskPattern(pattern, folders);
  const stretch = ({ start, stop }: { start?: string; stop?: string }) => ({
    start: start && mask(start),
    stop: stop && mask(stop),
  });
  return withoutMask(transform)?.map((step): Transform => {
    if (typeof step === 'string') return step;
    if ('replace' in step)
      return { replace: { pattern: mask(step.replace.pattern), with: pathMasker(folders)(step.replace.with) } };
    if ('include' in step) return { include: mask(step.include) };
    if ('exclude' in step) return { exclude: mask(step.exclude) };
    return 'drop' in step ? { drop: stretch(step.drop) } : { between: stretch(step.between) };
  });
}
