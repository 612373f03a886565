import { reachable } from '../collections.ts';
import { InputError, messageOf, type Problem } from '../errors.ts';
import { LIMITS } from '../limits.ts';
import { callWithin } from '../offload/timed.ts';
import { compilePattern } from '../pattern/compile.ts';
import { didYouMean } from '../text/nearest.ts';
import type { Case } from './model.ts';

interface Selection {
  readonly names: readonly string[];
  readonly tags: readonly string[];
  readonly excludeTags: readonly string[];
  readonly filter?: string | undefined;
  readonly allowEmpty: boolean;
}

function namesOf({ id, selector, name }: Case): string[] {
  return [id, selector, name];
}

function unknown(kind: string, wanted: readonly string[], known: readonly string[]): Problem[] {
  const existing = new Set(known);
  return wanted
    .filter((word) => !existing.has(word))
    .map((word) => ({ message: `no case has the ${kind} "${word}"${didYouMean(word, existing)}` }));
}

function compileFilter(filter: string): RegExp {
  try {
    return compilePattern(filter);
  } catch (error) {
    throw new InputError(`the filter "${filter}" is not a valid pattern: ${messageOf(error)}`);
  }
}

export function filtered<Item extends { readonly id: string }>(cases: readonly Item[], filter: string): Item[] {
  const pattern = compileFilter(filter);
  const late = new InputError(
    `the filter "${filter}" was stopped after ${LIMITS.patternSeconds} s. Simplify it: a repeat within a repeat can take years`,
  );
  return callWithin(LIMITS.patternSeconds, late, () => cases.filter(({ id }) => id.search(pattern) >= 0));
}

function withDependencies(selected: readonly Case[], cases: readonly Case[]): Case[] {
  const dependencies = new Map(cases.map(({ id, dependencies }) => [id, dependencies]));
  const ids = reachable(
    selected.map(({ id }) => id),
    (id) => dependencies.get(id) ?? [],
  );
  return cases.filter(({ id }) => ids.has(id));
}

/** A name or a tag that matches nothing is a mistake even when others match, for its cases would go unrun. */
export function selectCases(
  cases: readonly Case[],
  { names, tags, excludeTags, filter, allowEmpty }: Selection,
): Case[] {
  const wantedNames = new Set(names);
  const matching = (filter === undefined ? cases : filtered(cases, filter)).filter(
    (testCase) =>
      (names.length === 0 || namesOf(testCase).some((name) => wantedNames.has(name))) &&
      (tags.length === 0 || testCase.tags.some((tag) => tags.includes(tag))) &&
      !testCase.tags.some((tag) => excludeTags.includes(tag)),
  );
  const selected = withDependencies(matching, cases);
  if (allowEmpty) return selected;
  const problems = [
    ...unknown('name', names, cases.flatMap(namesOf)),
    ...unknown(
      'tag',
      tags,
      cases.flatMap((testCase) => testCase.tags),
    ),
  ];
  if (problems.length > 0) throw new InputError(problems);
  if (selected.length === 0) throw new InputError('no case is selected. Widen the selection, or set allow-empty');
  return selected;
}
