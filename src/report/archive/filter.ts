import picomatch from 'picomatch';
import { MANIFEST } from '../../results/manifest.ts';

/** Gives the reason to leave a file out, if there is one. `path` is relative to the attempt's folder. */
export type Filter = (path: string) => string | undefined;

export function isLog(path: string): boolean {
  return /^([^/]*\.)?std(out|err)\.log$/.test(path);
}

export function archiveFilter(include: readonly string[], exclude: readonly string[]): Filter {
  const excluded = matcher(exclude, true);
  const included = include.length > 0 ? matcher(include, true) : () => true;
  const named = matcher(include, false);
  return (path) => {
    if (excluded(path)) return 'matches archive-exclude';
    if (isLog(path) || path === MANIFEST) return undefined;
    if (!included(path)) return 'matches no archive-include';
    // What lies under artifacts/ was asked for by name.
    const hidden = /(^|\/)\./.test(path) && !path.startsWith('artifacts/');
    return hidden && !named(path) ? 'a dotfile that archive-include does not name' : undefined;
  };
}

/** With no slash a pattern matches a name at any depth. A folder stands for all that it holds. */
function matcher(patterns: readonly string[], dot: boolean): (path: string) => boolean {
  const globs = patterns
    .map((pattern) => pattern.replace(/^\.\/|\/$/g, ''))
    .flatMap((glob) => (glob.includes('/') ? [glob, `output/${glob}`, `artifacts/${glob}`] : [`**/${glob}`]))
    .flatMap((glob) => [glob, `${glob}/**`]);
  return picomatch(globs, { dot });
}
