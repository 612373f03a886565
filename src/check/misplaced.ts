import { existsSync } from 'node:fs';
import { relative, resolve } from 'node:path';
import { displayPath, isInside } from '../io/paths.ts';

export interface Folders {
  readonly workspace: string;
  readonly outputDir: string;
  /** The folder of the case's file. */
  readonly caseDir: string;
}

/** For an absolute path that does not exist: says so if its author may have started from another folder. */
export function whereElse(path: string, { workspace, outputDir, caseDir }: Folders): string[] {
  if (!isInside(workspace, path)) return [];
  const way = relative(workspace, path);
  const [variable] =
    Object.entries({ output_dir: outputDir, case_dir: caseDir }).find(([, folder]) =>
      existsSync(resolve(folder, way)),
    ) ?? [];
  const written = displayPath(path, workspace);
  return variable === undefined
    ? []
    : [`paths start from the workspace, which has no ${written}: did you mean {${variable}}/${written}?`];
}
