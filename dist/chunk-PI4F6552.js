import { createRequire as bundleRequire } from 'node:module'; const require = bundleRequire(import.meta.url);
import {
  reachable
} from "./chunk-7D2YHNDL.js";
import {
  compilePattern
} from "./chunk-4OGCDNWR.js";
import {
  didYouMean
} from "./chunk-UVBAGCAO.js";
import {
  InputError,
  messageOf
} from "./chunk-ADIQ2TOZ.js";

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
function withDependencies(selected, cases) {
  const dependencies = new Map(cases.map(({ id, dependencies: dependencies2 }) => [id, dependencies2]));
  const ids = reachable(
    selected.map(({ id }) => id),
    (id) => dependencies.get(id) ?? []
  );
  return cases.filter(({ id }) => ids.has(id));
}
function selectCases(cases, { names, tags, excludeTags, filter, allowEmpty }) {
  const pattern = filter === void 0 ? void 0 : compileFilter(filter);
  const wantedNames = new Set(names);
  const matching = cases.filter(
    (testCase) => (names.length === 0 || namesOf(testCase).some((name) => wantedNames.has(name))) && (tags.length === 0 || testCase.tags.some((tag) => tags.includes(tag))) && !testCase.tags.some((tag) => excludeTags.includes(tag)) && (pattern === void 0 || testCase.id.search(pattern) >= 0)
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
