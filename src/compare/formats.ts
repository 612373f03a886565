import type { CompareOptions, Comparer } from './types.ts';

export interface Format {
  readonly extensions: readonly string[];
  /** The options that it reads. */
  readonly options: readonly (keyof CompareOptions)[];
  load(): Promise<Comparer>;
}

export const RANGE = ['start_line', 'end_line', 'start_column', 'end_column'] as const;
export const TOLERANCE = ['rtol', 'atol'] as const;

export const FORMATS = new Map<string, Format>();

FORMATS.set('text', {
  extensions: ['.txt', '.log', '.out', '.md', '.py', '.js', '.css', '.html', '.htm'],
  options: [...RANGE, ...TOLERANCE, 'transform', 'strict_line_ends'],
  load: async () => (await import('./text/compare.ts')).compareText,
});

FORMATS.set('binary', {
  extensions: [],
  options: ['start_line', 'end_line', 'similarity'],
  load: async () => (await import('./binary/compare.ts')).compareBinary,
});

FORMATS.set('h5', {
  extensions: ['.h5', '.hdf5', '.he5'],
  options: [...RANGE, ...TOLERANCE, 'tables', 'table_regex', 'structure_only', 'expand_path', 'data_filter', 'ignore'],
  load: async () => (await import('./hdf5/compare.ts')).compareHdf5,
});

FORMATS.set('csv', {
  extensions: ['.csv', '.tsv'],
  options: [...RANGE, ...TOLERANCE, 'delimiter', 'quotechar', 'data_filter', 'ignore'],
  load: async () => (await import('./csv/compare.ts')).compareCsv,
});

FORMATS.set('json', {
  extensions: ['.json', '.jsonl', '.ndjson'],
  options: [...RANGE, ...TOLERANCE, 'compare_mode', 'key_field', 'ignore'],
  load: async () => (await import('./json/compare.ts')).compareJson,
});

FORMATS.set('xml', {
  extensions: ['.xml'],
  options: [...RANGE, ...TOLERANCE, 'ignore'],
  load: async () => (await import('./xml/compare.ts')).compareXml,
});

FORMATS.set('dir', {
  extensions: [],
  // Each file gets those that its own type reads.
  options: [...new Set([...FORMATS.values()].flatMap(({ options }) => options))],
  load: async () => (await import('./folder.ts')).compareFolders,
});
