// The reverse of replacing variables: from what a command printed to text for a case file.
import { escapeRegExp } from '../text/escape-regexp.ts';
import { BUILT_IN_PATHS, IN_BRACES, isBuiltIn, type Supplied } from './variables.ts';

/** Finds a value where it is not part of a longer word, number or path. */
function standingAlone(value: string): string {
  // A number may follow a letter, as in v1.2.
  const letters = /^\d/.test(value) ? '' : String.raw`\p{L}`;
  return String.raw`(?<![${letters}\p{N}$.])${escapeRegExp(value)}(?![\p{L}\p{N}_]|[.-][\p{L}\p{N}])`;
}

/**
 * Writes what a command printed so that it reads back the same, in another run too: the run's paths become variables,
 * and the `known` names in braces are escaped. `used` are the variables in the text that it replaces, one for each use.
 */
export function generalise(text: string, known: readonly string[], lookUp: Supplied, used: readonly string[] = []) {
  const names = new Map<string, string>();
  for (const name of [...BUILT_IN_PATHS, ...used]) {
    const value = lookUp(name);
    // Not the root folder, and not a value that also stands where the variable did not.
    if (!value || names.has(value) || /^([a-z]:)?[\\/]$/i.test(value)) continue;
    const found = text.match(new RegExp(standingAlone(value), 'gu'))?.length ?? 0;
    if (BUILT_IN_PATHS.includes(name) || found <= used.filter((each) => each === name).length) names.set(value, name);
  }
  const values = [...names.keys()].sort((a, b) => b.length - a.length).map(standingAlone);
  return text.replace(new RegExp([IN_BRACES, ...values].join('|'), 'gu'), (whole, name?: string) => {
    if (name === undefined) return `{${names.get(whole)}}`;
    return isBuiltIn(name) || known.includes(name) ? `{${whole}}` : whole;
  });
}
