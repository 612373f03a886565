// What each entry point in dist/ does. An engine is a script and not a module, since only then does Node give us the
// code that V8 has compiled while it ran.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { Script } from 'node:vm';
import { CodeCache, cacheFolder } from './code-cache.ts';

/** V8 drops the code that a long run no longer uses, and such a run has little to gain. */
const LONGEST_KEPT_RUN_SECONDS = 10;

interface Engine {
  /** Loads the module behind the entry point. */
  readonly entries: Readonly<Record<string, () => unknown>>;
  /** Call it once typical work has been done: the next start then compiles none of that. */
  keepCode(): void;
}

export function loadEngine(name: string, isCached: boolean): Engine {
  const filename = fileURLToPath(new URL(`${name}.js`, import.meta.url));
  const source = readFileSync(filename);
  const folder = isCached ? cacheFolder(process.env) : undefined;
  const cache = folder === undefined ? undefined : new CodeCache(folder, name, source);
  const cachedData = cache?.read();
  const script = new Script(source.toString(), { filename, cachedData });
  const lacksCode = cachedData === undefined || script.cachedDataRejected;
  return {
    entries: script.runInThisContext()(createRequire(import.meta.url), import.meta.url, (url: string) => import(url)),
    keepCode() {
      // A case may be checking that its commands write nothing.
      if (process.env.CLI_TEST_OUTPUT_DIR !== undefined) return;
      if (lacksCode && process.uptime() < LONGEST_KEPT_RUN_SECONDS) cache?.write(() => script.createCachedData());
    },
  };
}
