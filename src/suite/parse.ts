// YAML or JSON text to a tree.

import type { TreeFormat } from '../plugins/formats.ts';
import { Table } from '../table.ts';
import { parseFlawlessJson } from './parse-json.ts';

export function isJsonFile(path: string): boolean {
  return /\.jsonc?$/i.test(path);
}

/** Throws for broken syntax. Other faults go to `problems`, so that they are reported beside the schema's. */
const parse: TreeFormat['parse'] = async (text, { file, problems }) => {
  const isJson = isJsonFile(file);
  const quick = isJson ? parseFlawlessJson(text, file) : undefined;
  return quick ?? (await import('./parse-yaml.ts')).parseYaml(text, file, isJson, problems);
};

/** Also reads a file whose extension no format claims. */
export const YAML: TreeFormat = { extensions: ['.yaml', '.yml'], parse };

export const CASE_FORMATS = Table.builtIn('format', { yaml: YAML, json: { extensions: ['.json', '.jsonc'], parse } });
