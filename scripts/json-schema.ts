// The editors' JSON Schema. zod describes the values that the engine ends up with; this widens
// them to what people may type, and shares the parts that repeat.
import * as z from 'zod';
import { BOOLEANS, DECIMAL } from '../src/schema/scalars.ts';
import { GROUPS } from '../src/suite/layers.ts';
import { caseSchema, fileSchema, importSchema, setupSchema, teardownSchema } from '../src/suite/schema.ts';
import { NULLABLE } from '../src/suite/validate.ts';

export type Schema = z.core.JSONSchema.BaseSchema;
type Part = z.core.JSONSchema._JSONSchema;

const VARIABLE = String.raw`\{[^{}\s]+\}`;
const IGNORED_KEYS = { '^(x-|_|\\$|<<$)': {} };

/** JSON Schema's patterns take no flags. */
const anyCase = (word: string): string => word.replace(/[a-z]/g, (letter) => `[${letter}${letter.toUpperCase()}]`);

const definitions = new Map<string, Schema>();

function define(name: string, schema: Schema): Schema {
  const text = JSON.stringify(schema);
  let key = [...definitions].find(([, known]) => JSON.stringify(known) === text)?.[0];
  if (key === undefined) {
    key = name;
    for (let number = 2; definitions.has(key); number++) key = `${name}${number}`;
    definitions.set(key, schema);
  }
  return { $ref: `#/$defs/${key}` };
}

/** Text that stands for a value of another type, or holds a variable that will. */
function spelt(name: string, pattern?: string): Schema {
  return define(name, {
    type: 'string',
    pattern: pattern === undefined ? VARIABLE : `${pattern}|${VARIABLE}`,
    // VS Code shows this instead of the pattern.
    patternErrorMessage: `Expected ${pattern === undefined ? 'one of the listed values' : `a ${name}`}, or a {variable}.`,
  });
}

function typedMap({ properties, required, requiredUnless, additionalProperties = true }: Schema, name: string): Schema {
  const entries = Object.entries(properties ?? {}).map(([key, part]) => {
    const value = NULLABLE.has(key) ? { anyOf: [typed(part, key), { type: 'null' as const }] } : typed(part, key);
    const description = typeof part === 'object' ? part.description : undefined;
    // Draft 7 ignores what stands beside a $ref.
    return [key, description === undefined ? value : { description, ...(value.$ref ? { allOf: [value] } : value) }];
  });
  return {
    type: 'object',
    properties: Object.fromEntries(entries),
    patternProperties: IGNORED_KEYS,
    additionalProperties: additionalProperties && typed(additionalProperties, `${name}_value`),
    // A merge may bring the required keys.
    ...(required?.length && {
      if: requiredUnless
        ? { anyOf: [{ required: ['<<'] }, { required: [String(requiredUnless)] }] }
        : { required: ['<<'] },
      else: { required },
    }),
  };
}

function typedList({ items, minItems, oneOrMany }: Schema, name: string): Schema {
  if (items === undefined || Array.isArray(items)) throw new Error(`the list ${name} needs one type for all its items`);
  const item = typed(items, name);
  const isSpliced = ['steps', 'before', 'after'].includes(name);
  const list: Schema = {
    type: 'array',
    items: isSpliced ? { anyOf: [item, { type: 'array', items: { anyOf: [item, { type: 'array' }] } }] } : item,
    minItems,
  };
  return oneOrMany ? { anyOf: [item, list] } : list;
}

function typed(part: Part, name: string): Schema {
  // The one schema that refers to itself is that of a plugin's options, which may be anything.
  if (typeof part === 'boolean' || part.$ref || part.anyValue) return {};
  const { description: _, ...schema } = part;
  if (schema.caseKeys) return { $ref: '#/$defs/case' };
  if (schema.orText) return { anyOf: [{ type: 'string' }, typed({ ...schema, orText: false }, name)] };
  if (Array.isArray(schema.bareKeys))
    return { anyOf: [{ enum: schema.bareKeys }, typed({ ...schema, bareKeys: false }, name)] };
  if (schema.anyOf) return { anyOf: schema.anyOf.map((choice) => typed(choice, name)) };
  // Text may be null already.
  if (String(schema.type) === 'string,null') return typed({ ...schema, type: 'string' }, name);
  if (schema.enum) return { anyOf: [{ enum: schema.enum }, spelt('variable')] };
  switch (schema.type) {
    case 'object':
      return define(name, typedMap(schema, name));
    case 'array':
      return typedList(schema, name);
    case 'string':
      return define('text', { anyOf: (['string', 'number', 'boolean', 'null'] as const).map((type) => ({ type })) });
    case 'number':
    case 'integer':
      return { anyOf: [schema, spelt('number', DECIMAL.source.replace('e', anyCase))] };
    case 'boolean':
      return { anyOf: [schema, spelt('boolean', `^(${Object.keys(BOOLEANS).map(anyCase).join('|')})$`)] };
    case 'null':
      return { enum: [null, 'null', '~'] };
    default:
      throw new Error(`no rule says how ${name} is typed: ${JSON.stringify(schema)}`);
  }
}

export const plain = (schema: z.ZodType): Schema => z.toJSONSchema(schema, { io: 'input', target: 'draft-7' });

function caseDefinition(): Schema {
  const keys = typedMap(plain(caseSchema), 'case');
  const group = {
    description: 'Case keys, grouped as in cli-test-framework.',
    allOf: [{ $ref: '#/$defs/case' }],
    propertyNames: { not: { enum: GROUPS } },
  };
  const groups = Object.fromEntries(GROUPS.map((name) => [name, group]));
  return define('case', { ...keys, properties: { ...keys.properties, ...groups } });
}

const { shape } = fileSchema;

/** The engine checks these parts one by one, so `fileSchema` leaves them open. */
export const wholeFileSchema = fileSchema.extend({
  setup: setupSchema.optional().meta({ ...shape.setup.meta() }),
  teardown: teardownSchema.optional().meta({ ...shape.teardown.meta() }),
  defaults: shape.defaults.meta({ ...shape.defaults.meta(), caseKeys: true }),
});

export function caseFileJsonSchema(): string {
  const testCase = caseDefinition();
  const root = typedMap(plain(wholeFileSchema.omit({ test_cases: true, defaults: true })), 'file');
  const schema = {
    $schema: 'http://json-schema.org/draft-07/schema#',
    title: 'cli-test case file',
    ...root,
    required: ['test_cases'],
    properties: {
      test_cases: {
        description: shape.test_cases.description,
        type: 'array',
        items: { anyOf: [testCase, typed(plain(importSchema), 'import')] },
      },
      defaults: { description: shape.defaults.description, allOf: [testCase] },
      ...root.properties,
    },
    $defs: Object.fromEntries(definitions),
  };
  return `${JSON.stringify(schema, null, 1)}\n`;
}
