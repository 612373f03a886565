// Free TCP ports, none of which two running cases get.
import { randomInt } from 'node:crypto';
import { createServer } from 'node:net';
import { codeOf } from '../errors.ts';
import type { Tree } from '../schema/tree.ts';
import { Scope, type Variables } from '../suite/variables.ts';

/** Below the ports that systems give to outgoing connections, one of which could take ours before its server starts. */
const FIRST_PORT = 12_000;
const LAST_PORT = 32_767;
const MOST_TRIES = 500;

const taken = new Set<number>();

function isPortName(name: string): boolean {
  return name === 'port' || name.startsWith('port.');
}

/** The port variables that these parts of a case file use, also through other variables and in scripts. */
export function portsUsed(trees: readonly Tree[], variables: Variables): Set<string> {
  const names = new Set<string>();
  const scope = new Scope(variables, (name) => {
    if (isPortName(name)) names.add(name);
    return undefined;
  });
  const visit = (tree: Tree, key?: string): void => {
    if (tree.kind === 'list') for (const item of tree.items) visit(item);
    else if (tree.kind === 'map')
      for (const [name, value] of key === 'variables' ? [] : tree.entries) visit(value, name);
    else if (key !== 'run') scope.expand(tree.text);
    else
      for (const [word] of tree.text.matchAll(/[\p{L}\p{N}_]+/gu))
        scope.lookUp(variables.written.has(word) ? word : word.replace(/^port_(?=.)/, 'port.'));
  };
  for (const tree of trees) visit(tree);
  return names;
}

function isFree(port: number): Promise<boolean> {
  return new Promise((resolve, reject) => {
    const server = createServer();
    server.once('error', (error) =>
      ['EADDRINUSE', 'EACCES'].includes(codeOf(error) ?? '') ? resolve(false) : reject(error),
    );
    server.listen({ port, host: '127.0.0.1', exclusive: true }, () => server.close(() => resolve(true)));
  });
}

export async function takePort(): Promise<number> {
  for (let tries = 0; tries < MOST_TRIES; tries++) {
    // At random, so that two runs on one machine do not walk the same way.
    const port = randomInt(FIRST_PORT, LAST_PORT + 1);
    if (taken.has(port)) continue;
    taken.add(port);
    if (await isFree(port)) return port;
    taken.delete(port);
  }
  throw new Error(`found no free port between ${FIRST_PORT} and ${LAST_PORT}`);
}

export function releasePort(port: number): void {
  taken.delete(port);
}
