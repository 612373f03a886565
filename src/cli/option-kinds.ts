import { Option } from 'commander';

export type Flags = Readonly<Record<string, unknown>>;

export function repeatable(flags: string, description: string): Option {
  return new Option(flags, `${description} (repeatable)`).argParser((value, earlier: string[] | undefined) => [
    ...(earlier ?? []),
    value,
  ]);
}

export function outputFormat(...formats: string[]): Option {
  return new Option('--output-format <format>', 'what to print on stdout')
    .choices(['text', ...formats])
    .default('text');
}
