import { createRequire as bundleRequire } from 'node:module'; const require = bundleRequire(import.meta.url);
import {
  clip
} from "./chunk-RCERDZPE.js";
import {
  InputError
} from "./chunk-ADIQ2TOZ.js";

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
function parseNamed(schema, given, nameOf = (key) => key) {
  const parsed = schema.safeParse(given, { error: explainIssue });
  if (parsed.success) return parsed.data;
  throw new InputError(
    parsed.error.issues.map(({ path, message }) => ({
      message: path.length > 0 ? `${nameOf(String(path[0]))} ${message}` : message
    }))
  );
}

export {
  explainIssue,
  parseNamed
};
