import { createRequire as bundleRequire } from 'node:module'; const require = bundleRequire(import.meta.url);

// src/report/colour.ts
var CODES = { red: 31, green: 32, yellow: 33, cyan: 36 };
var LABELS = [
  [/^PASS(?= )/gm, "green"],
  [/^(FAIL|XPASSED|TIMEOUT|CRASHED|ERROR|CANCELLED)(?= )|^error(?=:)/gm, "red"],
  [/^(FLAKY|WARNING|XFAILED)(?= )|^warning(?=:)/gm, "yellow"],
  [/^(SKIP|INSPECT)(?= )/gm, "cyan"],
  [/(?<=^[\d,]+ cases?: )[1-9][\d,]* passed/gm, "green"],
  [/(?<=^[\d,]+ cases?: .{0,80} )[1-9][\d,]* (failed|errors? outside the cases)/gm, "red"]
];
function isTerminal(stream, env = process.env) {
  return stream.isTTY === true && env.TERM !== "dumb";
}
function wantsColour(stream, env = process.env) {
  if (env.FORCE_COLOR) return !["0", "false"].includes(env.FORCE_COLOR);
  return !env.NO_COLOR && isTerminal(stream, env);
}
function paint(colour, text) {
  return `\x1B[${CODES[colour]}m${text}\x1B[39m`;
}
function colourLines(text) {
  return LABELS.reduce((lines, [pattern, colour]) => lines.replace(pattern, (label) => paint(colour, label)), text);
}

export {
  isTerminal,
  wantsColour,
  paint,
  colourLines
};
