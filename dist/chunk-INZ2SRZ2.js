import { createRequire as bundleRequire } from 'node:module'; const require = bundleRequire(import.meta.url);

// src/text/printable.ts
var TERMINAL_CODES = /\x1b(?:\[[0-?]*[ -/]*[@-~]|\][^\x07\x1b\n]*(?:\x07|\x1b\\)|[()][0-9A-Z])/g;
var UNPRINTABLE = /[^\P{Cc}\t\n]|[\p{Cs}\ufffe\uffff]/gu;
var CONTROL_PICTURES = 9216;
function controlPicture(char) {
  return String.fromCharCode(CONTROL_PICTURES + char.charCodeAt(0));
}
function codePointName(char) {
  return `U+${(char.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, "0")}`;
}
function printable(text) {
  return text.replace(TERMINAL_CODES, "").replace(/\r\n?/g, "\n").replace(UNPRINTABLE, (char) => char < " " ? controlPicture(char) : "\uFFFD");
}

export {
  TERMINAL_CODES,
  controlPicture,
  codePointName,
  printable
};
