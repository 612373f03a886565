import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import * as z from 'zod';
import { codecNotices } from './codecs.ts';

const manifestSchema = z.object({ name: z.string(), version: z.string(), license: z.string().optional() });

function licenceOf(folder: string): string {
  const { name, version, license } = manifestSchema.parse(
    JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')),
  );
  const texts = readdirSync(folder)
    .filter((file) => /^(licen[sc]e|copying|notice)/i.test(file))
    .sort()
    .map((file) => readFileSync(join(folder, file), 'utf8').replaceAll('\r\n', '\n').trim());
  if (texts.length === 0 && license === undefined)
    throw new Error(`${name} states no licence, so it cannot be bundled`);
  return [`${name} ${version}${license ? ` (${license})` : ''}`, ...texts].join('\n\n');
}

/** The licence of every package that the given bundled files belong to, then those of the codecs inside them. */
export function thirdPartyLicences(bundledFiles: readonly string[]): string {
  const folders = bundledFiles.flatMap((file) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(file)?.[0] ?? []);
  const licences = new Set([...new Set(folders)].map(licenceOf));
  return `${[...[...licences].sort(), codecNotices()].join(`\n\n${'-'.repeat(80)}\n\n`)}\n`;
}
