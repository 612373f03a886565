import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import * as z from 'zod';
import { compiledNotices } from './compiled-notices.ts';

const manifestSchema = z.object({ name: z.string(), version: z.string(), license: z.string().optional() });

/** Copies of the licences that packages leave out of what they publish. */
const COPIES = 'scripts/notices/packages';

function licenceOf(folder: string): string {
  const { name, version, license } = manifestSchema.parse(
    JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')),
  );
  const own = readdirSync(folder)
    .filter((file) => /^(licen[sc]e|copying|notice)/i.test(file))
    .sort()
    .map((file) => join(folder, file));
  const copy = `${COPIES}/${name.replace('@', '').replace('/', '-')}.txt`;
  const texts = (own.length > 0 ? own : [copy].filter(existsSync))
    .map((file) => readFileSync(file, 'utf8').replaceAll('\r\n', '\n').trim())
    .filter(Boolean);
  if (texts.length === 0)
    throw new Error(`${name} has no licence text, so it cannot be bundled. Copy the text from its source to ${copy}`);
  return [`${name} ${version}${license ? ` (${license})` : ''}`, ...texts].join('\n\n');
}

/** The licence of every package that the given bundled files belong to, then those of the code compiled into them. */
export function thirdPartyLicences(bundledFiles: readonly string[]): string {
  const folders = bundledFiles.flatMap((file) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(file)?.[0] ?? []);
  const licences = new Set([...new Set(folders)].map(licenceOf));
  return `${[...[...licences].sort(), ...compiledNotices(bundledFiles)].join(`\n\n${'-'.repeat(80)}\n\n`)}\n`;
}
