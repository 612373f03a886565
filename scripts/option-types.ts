// The library's option interfaces, from the table of options.
import * as z from 'zod';
import { defaultOf, rowsFor } from '../src/engine/option.ts';
import { OPTIONS } from '../src/engine/options.ts';

function typeOf(schema: unknown): string {
  if (schema instanceof z.ZodOptional || schema instanceof z.ZodDefault) return typeOf(schema.unwrap());
  if (schema instanceof z.ZodPipe) return typeOf(schema.out);
  if (schema instanceof z.ZodArray) return `readonly ${typeOf(schema.element)}[]`;
  if (schema instanceof z.ZodRecord) return `Readonly<Record<string, ${typeOf(schema.valueType)}>>`;
  if (schema instanceof z.ZodString || schema instanceof z.ZodNumber || schema instanceof z.ZodBoolean)
    return schema.type;
  throw new Error('an option of the library has a schema of no plain type. Give its row a libraryType');
}

function declaration(head: string, rows: ReturnType<typeof rowsFor>): string {
  const members = rows.map((row) => {
    const usual = defaultOf(row);
    const comment = `${row.about}.${usual === undefined ? '' : ` \`${usual}\` by default.`}`;
    const optional = row.schema.safeParse(undefined).success ? '?' : '';
    return `    /** ${comment} */\n    readonly ${row.key}${optional}: ${row.libraryType ?? typeOf(row.schema)};\n`;
  });
  return `interface ${head} {\n${members.join('')}}`;
}

/** By name. */
export function optionTypes(): ReadonlyMap<string, string> {
  const running = rowsFor('runSuite', OPTIONS).filter((row) => !row.in?.loadSuite);
  return new Map([
    ['LoadOptions', declaration('LoadOptions', rowsFor('loadSuite', OPTIONS))],
    ['RunSettings', declaration('RunSettings extends LoadOptions', running)],
  ]);
}
