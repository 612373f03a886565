import { createRequire as bundleRequire } from 'node:module'; const require = bundleRequire(import.meta.url);

// src/text/format.ts
var ELLIPSIS = "\u2026";
function clip(text, length) {
  if (text.length <= length) return text;
  return text.slice(0, length - 1).replace(/[\ud800-\udbff]$/, "") + ELLIPSIS;
}
function clipStart(text, index) {
  return ELLIPSIS + text.slice(index).replace(/^[\udc00-\udfff]/, "");
}
function formatCount(count) {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ",");
}
function plural(count, one, many = `${one}s`) {
  return `${formatCount(count)} ${count === 1 ? one : many}`;
}
function formatBytes(bytes) {
  if (bytes < 1024) return plural(bytes, "byte");
  const power = Math.min(3, Math.floor(Math.log2(bytes) / 10));
  return `${Number((bytes / 1024 ** power).toFixed(1))} ${["KB", "MB", "GB"][power - 1]}`;
}
function formatSeconds(seconds) {
  if (seconds < 60) return `${Number(seconds.toFixed(seconds < 10 ? 2 : 1))} s`;
  const whole = Math.round(seconds);
  if (whole < 3600) return `${Math.floor(whole / 60)} min ${whole % 60} s`;
  return `${Math.floor(whole / 3600)} h ${Math.floor(whole % 3600 / 60)} min`;
}
function indent(text, prefix = "  ") {
  return text.split("\n").map((line) => line === "" ? line : prefix + line).join("\n");
}
function firstLine(text) {
  return text.split("\n", 1)[0] ?? "";
}
function hyphenated(key) {
  return key.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);
}

export {
  ELLIPSIS,
  clip,
  clipStart,
  formatCount,
  plural,
  formatBytes,
  formatSeconds,
  indent,
  firstLine,
  hyphenated
};
