import { createRequire as bundleRequire } from 'node:module'; const require = bundleRequire(import.meta.url);
import {
  array,
  boolean,
  preprocess,
  record,
  string
} from "./chunk-6CBYL5QN.js";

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
var STAND_IN = "1__0__1";
function readNumber(value) {
  return typeof value === "string" && DECIMAL.test(value.trim()) ? Number(value.replaceAll("_", "")) : value;
}
var text = string();
var nonEmptyText = string().min(1, "must not be empty");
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
    const message = value.includes(STAND_IN) ? void 0 : complain(value);
    if (message !== void 0) context.addIssue({ code: "custom", message });
  });
}
var textOrEmpty = preprocess((value) => value ?? "", text);
function namedValues(name, complaint, value) {
  return record(string().regex(name), value, {
    error: (issue) => issue.code === "invalid_key" ? complaint : void 0
  });
}

export {
  STAND_IN,
  readNumber,
  text,
  nonEmptyText,
  numeric,
  flag,
  oneOrMany,
  checkedText,
  textOrEmpty,
  namedValues
};
