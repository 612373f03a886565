import { createRequire as bundleRequire } from 'node:module'; const require = bundleRequire(import.meta.url);
import {
  describeFailure
} from "./chunk-EE4GQNWW.js";
import {
  printable
} from "./chunk-INZ2SRZ2.js";
import {
  formatSeconds,
  indent
} from "./chunk-RCERDZPE.js";

// src/report/archive/readme.ts
var README = "README.txt";
function readmeOf(result, leftOut) {
  const blocks = [
    describeFailure({ ...result, output: "" }),
    ...result.attempts.map(describeAttempt),
    leftOut.length > 0 ? `Left out of this zip:
${indent(leftOut.join("\n"))}` : "Nothing was left out of this zip."
  ];
  return printable(`${blocks.join("\n\n")}
`);
}
function describeAttempt({ number, status, duration, return_code, cwd, command }) {
  const code = return_code === null ? "" : `, return code ${return_code}`;
  return `Attempt ${number}: ${status} after ${formatSeconds(duration)}${code}
  in ${cwd}
${indent(command, "  $ ")}`;
}

export {
  README,
  readmeOf
};
