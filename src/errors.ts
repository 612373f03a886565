/** A line of a user's file. `file` is as shown to people: see `displayPath`. */
export interface Place {
  readonly file: string;
  readonly line: number;
}

/** One thing wrong with what the user gave us. The message says what, and the cure. */
export interface Problem extends Partial<Place> {
  readonly message: string;
}

/** Bad usage or a bad file. Shown without a stack trace; the exit code is 2. */
export class InputError extends Error {
  override readonly name = 'InputError';
  readonly problems: readonly Problem[];

  constructor(problems: string | readonly Problem[]) {
    const list = typeof problems === 'string' ? [{ message: problems }] : problems;
    super(list.map(describeProblem).join('\n'));
    this.problems = list;
  }
}

export function describeProblem({ file, line, message }: Problem): string {
  if (file === undefined) return message;
  return line === undefined ? `${file}: ${message}` : `${file}:${line}: ${message}`;
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** The `code` of a system error, such as ENOENT. */
export function codeOf(error: unknown): string | undefined {
  return error instanceof Error && 'code' in error && typeof error.code === 'string' ? error.code : undefined;
}

export function orElse<Value>(read: () => Value, fallback: Value): Value {
  try {
    return read();
  } catch {
    return fallback;
  }
}

/** Runs `attempt`, and adds its faults to `problems` instead of throwing them. */
export function gather<Value>(problems: Problem[], attempt: () => Value): Value | undefined {
  try {
    return attempt();
  } catch (error) {
    return keepProblems(problems, error);
  }
}

/** Adds an InputError's faults to `problems`, and throws any other error again. */
export function keepProblems(problems: Problem[], error: unknown): undefined {
  if (!(error instanceof InputError)) throw error;
  for (const problem of error.problems) problems.push(problem);
  return undefined;
}
