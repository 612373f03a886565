// Reads a checkout's commit from git's files, since starting git would slow a short run.
import { existsSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { statOf } from './stat.ts';

/** As in git itself. */
const MOST_SYMBOLIC_REFS = 5;
const GIT_TIMEOUT_MS = 5000;

export const isCommit = (text: string | undefined): boolean => /^(?:[0-9a-f]{40}|[0-9a-f]{64})$/.test(text ?? '');

function textOf(path: string): string | undefined {
  try {
    return statOf(path)?.isFile() ? readFileSync(path, 'utf8').trim() : undefined;
  } catch {
    return undefined;
  }
}

function packedRef(gitFolder: string, name: string): string | undefined {
  const packed = `\n${textOf(join(gitFolder, 'packed-refs')) ?? ''}\n`;
  const end = packed.indexOf(` ${name}\n`);
  return end < 0 ? undefined : packed.slice(packed.lastIndexOf('\n', end) + 1, end);
}

async function askGit(checkout: string): Promise<string | undefined> {
  const { execFile } = await import('node:child_process');
  const options = { timeout: GIT_TIMEOUT_MS, windowsHide: true };
  return new Promise((done) => {
    execFile('git', ['-C', checkout, 'rev-parse', 'HEAD'], options, (_, stdout) => done(stdout.trim()));
  });
}

/** Absent before the first commit, and if the files cannot be read. */
export async function commitIn(checkout: string): Promise<string | undefined> {
  // In a worktree or a submodule, `.git` is a file that names the folder. Worktrees share their branches.
  const own = resolve(checkout, textOf(join(checkout, '.git'))?.replace(/^gitdir: /, '') ?? '.git');
  const shared = resolve(own, textOf(join(own, 'commondir')) ?? '.');
  // A reftable is binary, and rare enough to leave to git.
  let head = existsSync(join(shared, 'reftable')) ? await askGit(checkout) : textOf(join(own, 'HEAD'));
  for (let depth = 0; head?.startsWith('ref: ') && depth < MOST_SYMBOLIC_REFS; depth++) {
    const name = head.slice('ref: '.length);
    head = textOf(join(shared, name)) ?? packedRef(shared, name);
  }
  return isCommit(head) ? head : undefined;
}
