// YAML or JSON text to a tree.

import type { Problem } from '../errors.ts';
import type { TreeFormat } from '../plugins/formats.ts';
import type { Tree } from '../schema/tree.ts';
import { Table } from '../table.ts';
import { parseFlawlessJson } from './parse-json.ts';

export function isJsonFile(path: string): boolean {
  return /\.jsonc?$/i.test(path);
}

/** Throws for broken syntax. Other faults go to `problems`, so that they are reported beside the schema's. */
async function parseTree(text: string, file: string, problems: Problem[]): Promise<Tree> {
  const isJson = isJsonFile(file);
  const quick = isJson ? parseFlawlessJson(text, file) : undefined;
  return quick ?? (await import('./parse-yaml.ts')).parseYaml(text, file, isJson, problems);
}

const parse: TreeFormat['parse'] = (text, { file, problems }) => parseTree(text, file, problems);

/** Also reads a file whose extension no format claims. */
export const YAML: TreeFormat = { extensions: ['.yaml', '.yml'], parse };

export const CASE_FORMATS = Table.builtIn('format', { yaml: YAML, json: { extensions: ['.json', '.jsonc'], parse } });
