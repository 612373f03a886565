// What a run tested, where, and with which release.
import { commitIn, isCommit } from '../io/git.ts';
import { folderWith } from '../io/paths.ts';
import { VERSION } from '../version.ts';
import type { Provenance } from './types.ts';

export const SYSTEM = `${process.platform}-${process.arch}`;

/** A checkout comes first, since a workflow may check out another commit than the one that started it. */
export async function provenanceOf(workspace: string): Promise<Provenance> {
  const checkout = folderWith(['.git'], workspace);
  const commit = checkout === undefined ? [process.env.GITHUB_SHA].find(isCommit) : await commitIn(checkout);
  return { commit, system: SYSTEM, tool_version: VERSION };
}
