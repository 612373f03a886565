import { createRequire as bundleRequire } from 'node:module'; const require = bundleRequire(import.meta.url);
import {
  parseNumber
} from "./chunk-VB4EWLPP.js";

// src/compare/filter.ts
var TESTS = {
  ">": (value, bound) => value > bound,
  ">=": (value, bound) => value >= bound,
  "<": (value, bound) => value < bound,
  "<=": (value, bound) => value <= bound,
  "==": (value, bound) => value === bound
};
var FILTER_FORM = 'must be one of > >= < <= == and a number, perhaps after abs, such as "abs>1e-9"';
function parseFilter(text) {
  const [, abs, operator = "", number = ""] = /^\s*(abs)?\s*([<>]=?|==)(.*)$/s.exec(text) ?? [];
  const test = TESTS[operator];
  const bound = parseNumber(number);
  if (!test || bound === void 0 || !Number.isFinite(bound)) return void 0;
  return abs ? (value) => test(Math.abs(value), bound) : (value) => test(value, bound);
}

export {
  FILTER_FORM,
  parseFilter
};
