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
function gather(problems, attempt) {
  try {
    return attempt();
  } catch (error) {
    return keepProblems(problems, error);
  }
}
function keepProblems(problems, error) {
  if (!(error instanceof InputError)) throw error;
  for (const problem of error.problems) problems.push(problem);
  return void 0;
}

export {
  InputError,
  describeProblem,
  messageOf,
  codeOf,
  gather,
  keepProblems
};
