import { existsSync, readFileSync, realpathSync } from 'node:fs';
import { isAbsolute, join, resolve } from 'node:path';
import { displayPath } from '../io/paths.ts';

/** Without git, actions/checkout unpacks an archive. That has no `.git`, but it has the workflow. */
const isCheckout = (folder: string): boolean => ['.git', '.github'].some((name) => existsSync(join(folder, name)));

function isWorkflowRepository(folder: string): boolean {
  const name = process.env.GITHUB_REPOSITORY?.toLowerCase();
  try {
    const config = readFileSync(join(folder, '.git', 'config'), 'utf8').toLowerCase();
    return [...config.matchAll(/^\s*url = .*[/:]([^/:]+\/[^/]+?)(?:\.git)?\s*$/gm)].some((url) => url[1] === name);
  } catch {
    return false;
  }
}

/**
 * A file as GitHub names it, which is from the repository's root. With actions/checkout's `path`, that root lies below
 * the job's workspace. A file outside the workspace has no such name.
 */
export function repositoryPath(file: string): string | undefined {
  const workspace = resolve(process.env.GITHUB_WORKSPACE || '.');
  const bases = existsSync(workspace) ? [workspace, realpathSync(workspace)] : [];
  const path = bases.map((base) => displayPath(resolve(file), base)).find((shown) => !isAbsolute(shown));
  if (path === undefined) return undefined;
  const parts = path.split('/');
  const checkouts = parts
    .map((_, depth) => ({ root: join(workspace, ...parts.slice(0, depth)), path: parts.slice(depth).join('/') }))
    .filter(({ root }) => isCheckout(root));
  return (checkouts.find(({ root }) => isWorkflowRepository(root)) ?? checkouts[0])?.path ?? path;
}
