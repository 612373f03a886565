import { createRequire as bundleRequire } from 'node:module'; const require = bundleRequire(import.meta.url);

// src/errors.ts
var InputError = class extends Error {
  name = "InputError";
  problems;
  constructor(problems) {
    const list = typeof problems === "string" ? [{ message: problems }] : problems;
    super(list.map(describeProblem).join("\n"));
    this.problems = list;
  }
};
function describeProblem({ file, line, message }) {
  if (file === void 0) return message;
  return line === void 0 ? `${file}: ${message}` : `${file}:${line}: ${message}`;
}
function messageOf(error) {
  return error instanceof Error ? error.message : String(error);
}
function codeOf(error) {
  return error instanceof Error && "code" in error && typeof error.code === "string" ? error.code : void 0;
}

export {
  InputError,
  describeProblem,
  messageOf,
  codeOf
};
