import { createRequire as bundleRequire } from 'node:module'; const require = bundleRequire(import.meta.url);
import {
  array,
  boolean,
  preprocess,
  string
} from "./chunk-ZGDHW7SV.js";
import {
  clip
} from "./chunk-5BIARSMU.js";

// src/suite/explain.ts
var KINDS = {
  string: "text",
  number: "a number",
  int: "a whole number",
  boolean: "true or false",
  array: "a list",
  object: "a map of keys and values",
  record: "a map of names and values"
};
function describeValue(value) {
  if (value === null) return "empty";
  if (Array.isArray(value)) return "a list";
  if (typeof value === "object") return "a map";
  return typeof value === "string" ? `"${clip(value, 60)}"` : String(value);
}
function explainIssue(issue) {
  const given = describeValue(issue.input);
  switch (issue.code) {
    case "invalid_type": {
      if (issue.input === void 0) return "is missing";
      const cure = issue.expected === "string" && given === "a map" ? '. Put text that starts with { or holds ": " in quotes' : "";
      return `must be ${KINDS[issue.expected] ?? issue.expected}, but is ${given}${cure}`;
    }
    case "invalid_value":
      return `must be one of ${issue.values.join(", ")}, but is ${given}`;
    case "too_small":
      if (issue.origin === "array" || issue.origin === "string") return "must not be empty";
      return `must be ${issue.inclusive ? "at least" : "more than"} ${issue.minimum}, but is ${given}`;
    case "too_big":
      return `must be ${issue.inclusive ? "at most" : "less than"} ${issue.maximum}, but is ${given}`;
    default:
      return void 0;
  }
}

// src/suite/scalars.ts
var DECIMAL = /^[+-]?(\d[\d_]*\.?\d*|\.\d+)(e[+-]?\d+)?$/i;
var BOOLEANS = {
  true: true,
  yes: true,
  on: true,
  false: false,
  no: false,
  off: false
};
function readNumber(value) {
  return typeof value === "string" && DECIMAL.test(value.trim()) ? Number(value.replaceAll("_", "")) : value;
}
var text = string().meta({ anyScalar: true });
var nonEmptyText = string().min(1, "must not be empty").meta({ anyScalar: true });
function numeric(bounds) {
  return preprocess(readNumber, bounds);
}
var flag = preprocess(
  (value) => typeof value === "string" && Object.hasOwn(BOOLEANS, value.toLowerCase()) ? BOOLEANS[value.toLowerCase()] : value,
  boolean()
);
function oneOrMany(item) {
  return preprocess((value) => Array.isArray(value) ? value : [value], array(item)).meta({ oneOrMany: true });
}
function checkedText(complain, base = text) {
  return base.superRefine((value, context) => {
    const message = complain(value);
    if (message !== void 0) context.addIssue({ code: "custom", message });
  }).meta({ anyScalar: true });
}

export {
  explainIssue,
  readNumber,
  text,
  nonEmptyText,
  numeric,
  flag,
  oneOrMany,
  checkedText
};
