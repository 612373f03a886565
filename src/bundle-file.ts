import { fileURLToPath } from 'node:url';

/** The path of a file in dist/. That folder is flat and lies beside src/, so one relative URL serves both. */
export function bundleFile(name: string): string {
  return fileURLToPath(new URL(`../dist/${name}`, import.meta.url));
}
