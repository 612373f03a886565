export const KIB = 1024;
export const MIB = 1024 * KIB;

/** Every limit, with its reason. docs/limits.md lists the ones that users can meet. */
export const LIMITS = {
  // Case files

  /** A parsed file takes about a hundred times its size in memory. */
  caseFileBytes: 16 * MIB,
  /** Parsing and merging recurse. */
  caseFileNesting: 64,
  /** Values that aliases add to a file: a few lines of them can stand for billions. */
  aliasedValues: 2_000_000,
  /** Files within files, and cases that extend cases. */
  importDepth: 32,
  /** Imports and matrices multiply, and every case is held in memory. */
  cases: 250_000,

  // Running

  /** For a step with no `timeout`, as in cli-test-framework. */
  defaultTimeoutSeconds: 3600,
  /** The default for a case's stdout and stderr together; hosted runners have 14 GB of disk. */
  outputMb: 2048,

  // Checks

  // Reports

  // GitHub
} as const;
