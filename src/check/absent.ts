// `exists: false`. It would also pass on a wrong path, so it warns when the path looks wrong.
import { isAbsolute, resolve } from 'node:path';
import { findEntries, wildcardsIn } from '../io/glob.ts';
import { displayPath } from '../io/paths.ts';
import { isThere } from '../io/stat.ts';
import { HELD } from './results.ts';
import type { CheckInput, CheckResult } from './types.ts';
import { listFiles, sideOf } from './written.ts';

const SHELL_SYNTAX = /^~\w*[\\/]|\$\{\w+\}|(?<=^|[\\/])(?:\$[A-Za-z_]\w*|%\w+%)(?=$|[\\/])/;

async function present(written: string, base: string): Promise<string[]> {
  const path = resolve(base, written);
  if (isThere(path)) return [path];
  return wildcardsIn(written, base) === 'some' ? findEntries(written, base, true) : [];
}

async function doubtAbout(
  written: string,
  { workspace, cwd, outputDir, caseDir }: CheckInput,
): Promise<string | undefined> {
  const [syntax] = SHELL_SYNTAX.exec(written) ?? [];
  if (syntax) return `no shell reads a path, so ${syntax} is taken as it is. Write a variable such as {env.HOME}`;
  const first = async (search: Promise<string[]>) => (await search.catch(() => []))[0];
  const folders = {
    'start it with {output_dir}': outputDir,
    'start it with {case_dir}': caseDir,
    'add the folder of `cwd`': cwd,
  };
  for (const [cure, folder] of isAbsolute(written) ? [] : Object.entries(folders)) {
    const found = folder === undefined || folder === workspace ? undefined : await first(present(written, folder));
    if (found) return `paths start from the workspace, but ${displayPath(found)} exists. If that is meant, ${cure}`;
  }
  const tidy = written.trim().replaceAll('\\', '/');
  const untidy = tidy !== written && (await first(present(tidy, workspace)));
  if (untidy) return `${displayPath(untidy)} exists. Write / between folders, and no white space around the path`;
  const match = wildcardsIn(written, workspace) === 'brackets' && (await first(findEntries(written, workspace, true)));
  return match
    ? `its brackets are taken as part of the name, but ${displayPath(match)} exists. For a glob, write {1,2} or [1-2]`
    : undefined;
}

export async function checkAbsent(written: string, input: CheckInput): Promise<CheckResult[]> {
  const found = (await present(written, input.workspace)).map((path) => sideOf(path, input));
  if (found.length > 0) {
    const headline = `${listFiles(found.map(({ name }) => name))} ${found.length > 1 ? 'exist' : 'exists'}, and must not`;
    return [{ kind: 'failed', headline, path: ['exists'], file: found[0] }];
  }
  // An isolated command runs outside the workspace, so the file there is all but surely the one that is meant.
  const { isIsolated, outputDir, cwd = outputDir } = input;
  const folders = isIsolated && !isAbsolute(written) ? new Set([outputDir, cwd]) : [];
  for (const folder of folders) {
    if ((await present(written, folder)).length === 0) continue;
    const name = folder === outputDir ? '{output_dir}' : 'the folder of `cwd`';
    throw new Error(`paths start from the workspace, but it exists in ${name}. Start it with that or {workspace}`);
  }
  const doubt = await doubtAbout(written, input);
  if (doubt === undefined) return [HELD];
  return [HELD, { kind: 'advice', headline: `${written.trim()} may be the wrong path: ${doubt}`, path: ['path'] }];
}
