import { PosixTree } from './posix-tree.ts';
import { WindowsTree } from './windows-tree.ts';

const Tree = process.platform === 'win32' ? WindowsTree : PosixTree;

const unstopped = new Set<PosixTree | WindowsTree>();

process.on('exit', () => {
  for (const tree of unstopped) tree.kill();
});

/**
 * Gives a launcher its `Started.stop`. Until that has finished, the tree is killed if we exit.
 * On POSIX systems the process must lead a session of its own.
 */
export function watchTree(pid: number, hasEnded: () => boolean): (graceMs?: number) => Promise<string[]> {
  const tree = new Tree(pid, hasEnded);
  unstopped.add(tree);
  let stopped: Promise<string[]> | undefined;
  return (graceMs) => {
    stopped ??= tree.stop(graceMs).finally(() => unstopped.delete(tree));
    return stopped;
  };
}
