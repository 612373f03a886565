import { createRequire as bundleRequire } from 'node:module'; const require = bundleRequire(import.meta.url);
import {
  callWithin
} from "./chunk-EQSLTCGK.js";
import {
  reachable
} from "./chunk-UMPAMI3D.js";
import {
  compilePattern
} from "./chunk-BFQQMZHS.js";
import {
  didYouMean
} from "./chunk-UVBAGCAO.js";
import {
  InputError,
  messageOf
} from "./chunk-ADIQ2TOZ.js";
import {
  LIMITS
} from "./chunk-4ZFFIFDB.js";

// src/suite/select.ts
function namesOf({ id, selector, name }) {
  return [id, selector, name];
}
function unknown(kind, wanted, known) {
  const existing = new Set(known);
  return wanted.filter((word) => !existing.has(word)).map((word) => ({ message: `no case has the ${kind} "${word}"${didYouMean(word, existing)}` }));
}
function compileFilter(filter) {
  try {
    return compilePattern(filter);
  } catch (error) {
    throw new InputError(`the filter "${filter}" is not a valid pattern: ${messageOf(error)}`);
  }
}
function filtered(cases, filter) {
  const pattern = compileFilter(filter);
  const late = new InputError(
    `the filter "${filter}" was stopped after ${LIMITS.patternSeconds} s. Simplify it: a repeat within a repeat can take years`
  );
  return callWithin(LIMITS.patternSeconds, late, () => cases.filter(({ id }) => id.search(pattern) >= 0));
}
function withDependencies(selected, cases) {
  const dependencies = new Map(cases.map(({ id, dependencies: dependencies2 }) => [id, dependencies2]));
  const ids = reachable(
    selected.map(({ id }) => id),
    (id) => dependencies.get(id) ?? []
  );
  return cases.filter(({ id }) => ids.has(id));
}
function selectCases(cases, { names, tags, excludeTags, filter, allowEmpty }) {
  const wantedNames = new Set(names);
  const matching = (filter === void 0 ? cases : filtered(cases, filter)).filter(
    (testCase) => (names.length === 0 || namesOf(testCase).some((name) => wantedNames.has(name))) && (tags.length === 0 || testCase.tags.some((tag) => tags.includes(tag))) && !testCase.tags.some((tag) => excludeTags.includes(tag))
  );
  const selected = withDependencies(matching, cases);
  if (allowEmpty) return selected;
  const problems = [
    ...unknown("name", names, cases.flatMap(namesOf)),
    ...unknown(
      "tag",
      tags,
      cases.flatMap((testCase) => testCase.tags)
    )
  ];
  if (problems.length > 0) throw new InputError(problems);
  if (selected.length === 0) throw new InputError("no case is selected. Widen the selection, or set allow-empty");
  return selected;
}

export {
  selectCases
};
