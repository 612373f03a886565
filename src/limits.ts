export const KIB = 1024;
export const MIB = 1024 * KIB;

/** Every limit, with its reason. docs/7-reference/limits.md lists the ones that users can meet. */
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
  /** Pairs of cases that `depends_on` links. Two matrices multiply, and each pair is held in memory. */
  dependencyLinks: 2_000_000,
  /** Imports and matrices multiply, and every case is held in memory. */
  cases: 250_000,
  /** Combinations of one matrix, before `exclude`. */
  matrixSize: 100_000,
  /** Of one value, once its variables are replaced: variables within variables multiply. */
  expandedCharacters: 16_000_000,

  // Running

  /** For a step with no `timeout`, as in cli-test-framework. */
  defaultTimeoutSeconds: 3600,
  /** The default for a case's stdout and stderr together; hosted runners have 14 GB of disk. */
  outputMb: 2048,
  defaultWaitSeconds: 60,
  defaultColumns: 80,
  defaultRows: 24,
  /** Columns, and rows: the emulator holds every cell, and a failure shows them all. */
  terminalSize: 1000,
  /** Of one control sequence, which the emulator carries out on the thread that schedules. */
  terminalRepeats: 10_000,
  /** Once its input has ended, a program in a terminal gets a Ctrl+D after each silence this long. */
  terminalQuietMs: 100,
  /** Keys are held back while a program works. After this much work it is not about to ask, and may need a Ctrl+C. */
  typingCpuSeconds: 0.25,
  /** The same for a program that gets no core, or hangs on a disk. */
  typingWaitMs: 2000,
  /** From a cancellation until `after` steps, and then the teardown, are given up. All must be over in 7 s. */
  cancelledAfterSeconds: 2.5,
  cancelledTeardownSeconds: 5,
  /** From TERM to KILL in a cancelled run, which may have to stop several things in turn. */
  cancelledGraceMs: 700,
  /** Of each log of the setup, the end that goes into every failing case's zip. */
  sharedLogBytes: 8 * MIB,
  /** From a cancellation until zipping is given up: the runner ends us after 7.5 s, and the reports must be written. */
  cancelledZipSeconds: 4.5,
  /** From TERM to KILL. */
  stopGraceMs: 2000,
  /** After KILL: a process stuck in the kernel, or another user's, may never go. */
  killWaitMs: 1000,
  /** A helper such as `tee` ends just after its command, and is no leftover. */
  leftoverSettleMs: 100,
  /** For a process that has closed its input under a `write` to turn out dead. One that lives on costs this much. */
  brokenPipeMs: 500,
  /** For the exit status of a process that is known to be dead. */
  exitNewsMs: 10_000,

  // Checks

  /** Groups within groups in a pattern: reading and translating recurse. */
  patternNesting: 100,
  /** Characters of text that a pattern sees at once. Longer text is searched in overlapping windows. */
  patternWindowChars: 16 * MIB,
  /** Characters that neighbouring windows share: a match up to this long is found anywhere. */
  patternOverlapChars: MIB,
  /** For one pattern on one window, plus a second for each MB in it: `(a+)+$` can take years. */
  patternSeconds: 5,
  /** Output up to this size is searched for plain text without a worker thread, in a few milliseconds. */
  inlineSearchBytes: 256 * KIB,
  /** The line nearest to a missing text is sought this far into the output; it is only a hint. */
  nearestLineChars: 16 * MIB,
  /** How far into a text a prohibition tries the readings that are only guesses, of which there may be ten. */
  secondLookBytes: 16 * MIB,
  /** Stale files that a warning names, and failing matches of a glob that are reported. */
  listedFiles: 5,
  /** Characters of one line that a failure quotes. */
  evidenceChars: 200,
  /** Lines of diff that a failed `equals` shows. */
  equalsDiffLines: 40,
  /** The time to find that diff grows with the square of the lines that differ. */
  equalsDiffEdits: 1000,
  /** Each worker thread takes memory, which makes every later command slower to start. */
  workerThreads: 4,
  /** A job that needs more heap than this fails alone, before the machine runs out. */
  workerHeapMb: 2048,

  // Comparisons

  /** Differences of each kind that a comparison lists. It counts them all. */
  listedDifferences: 100,
  /** Datasets or columns whose figures and plots are kept, the worst first. */
  listedNumberSets: 20,
  listedWarnings: 20,
  /** A gzip file is unpacked to disk, and both sides must fit in a hosted runner's 14 GB. */
  unpackedGzipBytes: 4096 * MIB,
  /** A CSV row, and so each cell, is held whole. A quote that is never closed would take in the rest of the file. */
  csvRowBytes: 16 * MIB,
  /** Each cell of a row costs about 50 bytes, however short it is. */
  csvColumns: 1_000_000,
  /** Columns with figures, examples and a plot of their own. Later ones share one set. */
  csvColumnTallies: 500,
  /** With `key_field`, rows whose partner has not been read yet. A worker's heap must hold about half of it. */
  csvWaitingBytes: 1024 * MIB,
  /** Waiting rows with one key among which an equal row is sought: the time grows with the square. */
  csvRepeatedKeyRows: 1000,
  /** The start of a CSV file that shows its delimiter and decimal mark. */
  csvSampleRows: 200,
  csvSampleChars: 64 * KIB,
  /** Characters of one listed value or line. */
  differenceChars: 500,
  /** Lines of a diff: results.json holds them. */
  diffLines: 400,
  /** A longer line is not held in memory: it is compared exactly, with no transform or tolerance. */
  lineBytes: 4 * MIB,
  /** Named columns of text with figures of their own, and tables in one block with scales of their own. */
  textColumns: 500,
  /** A longer line of words is not taken for a table's header. */
  textHeaderChars: 64 * KIB,
  /** How far past a difference, in each file, a diff looks for the place where the two agree again. */
  lookaheadLines: 50_000,
  lookaheadChars: 16 * MIB,
  lookaheadBytes: 16 * MIB,
  /** Moved lines that a diff sorts out within one stretch of changes: the time grows with the square. */
  diffEdits: 500,
  /** `sort` holds all lines in memory. */
  sortedLines: 1_000_000,
  sortedChars: 64 * MIB,
  /** Of both files together, as in cli-test-framework. Past it, the similarity index is an estimate. */
  exactSimilarityBytes: MIB,
  /** Bytes that the exact index may visit, in a few seconds: at worst it takes quadratic time. */
  exactSimilarityWork: 12 * MIB,
  /** About one point for every three pixels of a plot. */
  plotPoints: 256,
  /** Of an array, read at once: two slabs stay in the processor's cache. */
  slabBytes: MIB,
  /** A slab grows to this to hold whole chunks of both files. Past it, chunks are unpacked more than once. */
  largestSlabBytes: 32 * MIB,
  /** Smaller gzip chunks are left to the library, which finds them faster. */
  hdf5SmallestInflatedBytes: 16 * 1024,
  /** A smaller dataset is read before a second thread has started. */
  hdf5ThreadedBytes: 16 * MIB,
  /** A thread that takes longer to inflate one slab has died. */
  hdf5InflateMs: 60_000,
  /** Variable-length elements read at once: their size is not known beforehand. */
  variableElements: 1024,
  /** A few rows of an image are held, at 8 bytes a pixel. */
  imageSide: 1_000_000,
  /** Half a minute's work, which a file of 50 KB can ask for. */
  imagePixels: 400_000_000,
  /** The longer side of the picture of a difference. results.json holds it: mostly a few KB, and 130 KB for noise. */
  pictureSide: 480,
  /** Images of a folder whose figures and pictures are kept. */
  listedImages: 5,
  /** Each is held whole. Real ones take a few KB. */
  npyHeaderBytes: MIB,
  netcdfHeaderBytes: 32 * MIB,
  /** The list of a zip's entries is held in memory. */
  zipEntries: 100_000,
  /** A compressed block of a VTK array is unpacked whole. VTK writes 32 KB; some solvers write one block an array. */
  vtkBlockBytes: 512 * MIB,
  /** Of one array: their sizes are held in memory. At 32 KB each, this is 128 GB. */
  vtkBlocks: 4_000_000,
  /** Of one VTK XML file. Each takes about 1 KB. */
  vtkElements: 200_000,
  /** A series of blocks of parallel files needs 3; more is a loop. */
  vtkIndexDepth: 4,
  /** Points of the faces in one piece. They are held in memory, 4 bytes each, if polyhedra share or reorder them. */
  vtkFaceValues: 100_000_000,
  /** `unordered_mesh` holds all of both meshes in memory, as doubles. */
  vtkUnorderedValues: 50_000_000,
  /** Candidates that it may weigh among cells in one place: the work grows with the square of their count. */
  vtkMatchSteps: 100_000_000,
  /** Levels of JSON or XML: reading and comparing recurse. */
  treeDepth: 500,
  /** A JSON list or object up to this size is read whole. A larger one is read a child at a time. */
  jsonWholeBytes: 32 * KIB,
  /** Keys of one object that are remembered, to warn of a repeated one. */
  jsonKeys: 1_000_000,
  /** Paths without an index whose scale is kept. Past them, the numbers of a repeated key each have their own. */
  jsonKeyScales: 100_000,
  /** What is held of each JSON file, where a value takes about 100 bytes. */
  jsonBytes: 128 * MIB,
  jsonValues: 5_000_000,
  /** The text between two tags is held whole. */
  xmlTextBytes: 128 * MIB,
  /** An XDMF file is held whole. */
  xdmfBytes: 256 * MIB,
  /** Once its includes and references are followed: a few lines of them can stand for billions. */
  xdmfElements: 1_000_000,
  /** Each column of an array needs a scale of its own under `relative_to: column`. */
  arrayColumns: 4_000_000,
  /** What entities add to a file: a few lines of them can stand for gigabytes. */
  xmlEntityChars: 16_000_000,
  /** Paths of an XML file for which `ignore` and `fields` are worked out only once. */
  xmlKnownPaths: 10_000,
  /** How much XML is read ahead, to find where two files agree again after an inserted element. */
  xmlReadAheadBytes: 128 * KIB,
  /** How far that search looks along a list, and how often it is made: past that, the listing is long full. */
  alignmentItems: 200,
  alignmentSearches: 2000,
  /** Paths in JSON or XML whose numbers get figures of their own; the rest share one set. */
  numberPaths: 2000,
  /** Paths that are remembered, to suggest for an `ignore` that matches nothing. */
  suggestedPaths: 5000,
  /** A comparison that makes no progress for this long is stuck, as a damaged file can make the HDF5 library. */
  silentComparisonSeconds: 120,

  // Reports

  /** What reports keep of a case's output. The end explains more failures than the start. */
  excerptHeadBytes: 4 * KIB,
  excerptTailBytes: 12 * KIB,
  /** Of all passes together, and of all failures. As much again is kept as short excerpts, and then only sizes. */
  wholeExcerptsChars: 16 * MIB,
  shortExcerptShare: 1 / 8,
  /** Of all failures' comparisons, and of their messages. results.json must stay within the longest string, 512 MB. */
  wholeFailuresChars: 16 * MIB,
  /** The output shown under a failure: it should fit one screen. */
  failureOutputLines: 20,
  failureLineLength: 400,
  /** Up to so many failures, the log gives all in full. Past that it gives a few of each cause. */
  failuresInFull: 10,
  failuresInFullOfCause: 3,
  /** Those few together, or one for each cause in the overview if that is more. */
  abridgedFailuresInFull: 20,
  /** The log's other failures get a line each, up to so many for one cause. */
  failureLinesOfCause: 100,
  /** An overview should fit a screen or two. */
  overviewCauses: 25,
  overviewRising: 10,
  /** A case's folder, zip and artifact name. Many Windows programs stop at paths of 260 characters. */
  folderNameBytes: 88,
  /** Each file in a zip costs time, however small it is. */
  archiveFiles: 10_000,
  /** With less room than this for files, a zip would explain nothing. */
  smallestArchiveBytes: 512,
  /** Left-out files that are named; the rest are counted. */
  leftOutListed: 50,
  /** Colour codes within one secret that masking a stream sees through: it holds this much back. */
  codesInSecretBytes: 8 * KIB,

  // History

  /** Runs remembered of each case: enough to know its spread, and few enough to follow a lasting change. */
  historyRuns: 20,
  /** The file is read whole by every run. This holds the largest suite, at about 250 bytes a case. */
  historyBytes: 64 * MIB,
  /** A case not seen for this long has been renamed or removed. */
  historyDays: 365,
  /** Writing the largest history takes a few seconds, so an older lock is that of a dead run. */
  historyLockSeconds: 30,
  /** With fewer earlier runs, nothing is known of the spread. */
  regressionRuns: 3,
  /** A busy machine can hold up any process for about this long, however short its work. */
  regressionSeconds: 1,

  // Plugins

  /** For each call into a plugin with no `timeout`: one that hangs must not hold up the run. */
  pluginSeconds: 60,
  /** The largest `timeout` of a plugin; timers overflow not far above it. */
  longestPluginSeconds: 1_000_000,
  /** For a teardown or a report once the run is cancelled: the runner ends us after 7.5 s. */
  cancelledPluginSeconds: 1.5,
  /** For a teardown whose turn comes after `cancelledTeardownSeconds`: enough to send a signal or remove a file. */
  overduePluginSeconds: 0.1,
  /** What a check may read as one string. */
  pluginReadBytes: 64 * MIB,
  /** A check's message goes into every report. */
  pluginMessageChars: 4000,

  // Measuring cases

  /** Shorter attempts get too few samples to report. */
  usageLeastSeconds: 1,
  /** Early enough for an attempt of just over a second to be seen, and late enough for short ones to cost nothing. */
  usageFirstSampleMs: 500,
  /** The least pause between samples. */
  usageSampleMs: 100,
  /** The pause grows so that sampling takes no more than this share of our time. */
  usageSampleShare: 0.02,
  /** Use varies from run to run, so only this many times the declared amount is worth a warning. */
  usageExcessFactor: 1.5,
  /** A smaller excess of memory endangers no machine. */
  usageExcessMb: 100,
  /** A runtime's start may keep several cores busy for a moment. */
  usageExcessCpuSeconds: 5,
  /** Four such cases at once would exhaust the memory. */
  usageUndeclaredShare: 0.25,

  // GitHub

  /** The runner keeps this many annotations of each severity for a step. */
  annotations: 10,
  /** The runner cuts a longer message. */
  annotationLength: 4096,
  /** The runner drops a summary over 1 MiB whole, and masking secrets can lengthen it. */
  summaryBytes: 1000 * KIB,
  /** For all uploads together: the client alone would retry each of them for about as long. */
  uploadSeconds: 90,
  /** Bytes that arrive earn back time at this rate, so that large zips on a sound line are not cut off. */
  uploadBytesPerSecond: MIB,
  /** Each upload buffers up to about 60 MB. */
  parallelUploads: 4,
  /** Of one upload. Each has a socket, whose buffer must drain at the end with no progress to be seen. */
  parallelBlocks: 2,
  /** A cancelled step has 7.5 s, and the reports follow the uploads. */
  cancelledUploadSeconds: 5,
  /** Before the random part, which must still fit in a file name of 255 bytes. */
  artifactNameBytes: 200,

  // Windows

  /** A virus scanner lets go of a file well within this. One that is open in a viewer should not stall the run. */
  heldFileSeconds: 5,

  // Accepting results

  /** A longer text would bury its case file, and belongs in a baseline. */
  acceptedTextChars: 16 * KIB,
  /** Room for a folder of as many files as a zip holds. */
  manifestBytes: 64 * MIB,

  // The HTML report

  /** Characters of output and diffs, failures first. Later cases are cut short, so that the page still opens at once. */
  reportDetailLength: 16 * MIB,
  /** Characters kept of a passing case's output, and of each text of a case that is cut short. */
  reportShortText: 500,

  // The console, CSV and editors

  /** Often enough that nobody takes a long case for a hang, and seldom enough for a log of hours. */
  signOfLifeSeconds: 60,
  /** What `live` shows of one log at each look, ten times a second. Nobody reads more, and the log has it all. */
  liveBytes: 256 * KIB,
  /** A line is held until it ends, so one that never does must be cut. */
  liveLineChars: 16 * KIB,
  /** Live output is left out while this much waits for a slow reader, since it waits in memory. */
  liveBacklogBytes: 8 * MIB,
  /** Each live line repeats its case's id. */
  liveIdChars: 100,
  /** Excel breaks the row at a longer cell. */
  csvCellLength: 32_767,
  /** An editor shows it on one line. */
  gccMessageLength: 500,

  // Shards

  /** The most jobs that GitHub allows a matrix. */
  shards: 256,
  /** Cases looked at while shards are evened out. A count, for a time would differ between machines. */
  shardTradeSteps: 5_000_000,
} as const;
