const CODES = { red: 31, green: 32, yellow: 33, cyan: 36 } as const;

type Colour = keyof typeof CODES;

const LABELS: readonly (readonly [RegExp, Colour])[] = [
  [/^PASS(?= )/gm, 'green'],
  [/^(FAIL|XPASSED|TIMEOUT|CRASHED|ERROR|CANCELLED)(?= )|^error(?=:)/gm, 'red'],
  [/^(FLAKY|WARNING|XFAILED)(?= )|^warning(?=:)/gm, 'yellow'],
  [/^(SKIP|INSPECT)(?= )/gm, 'cyan'],
  [/(?<=^[\d,]+ cases?: )[1-9][\d,]* passed/gm, 'green'],
  [/(?<=^[\d,]+ cases?: .{0,80} )[1-9][\d,]* (failed|errors? outside the cases)/gm, 'red'],
];

export function isTerminal(stream: { readonly isTTY?: boolean }, env = process.env): boolean {
  return stream.isTTY === true && env.TERM !== 'dumb';
}

/** As in Node itself, FORCE_COLOR beats NO_COLOR. An empty value counts as none. */
export function wantsColour(stream: { readonly isTTY?: boolean }, env = process.env): boolean {
  if (env.FORCE_COLOR) return !['0', 'false'].includes(env.FORCE_COLOR);
  return !env.NO_COLOR && isTerminal(stream, env);
}

export function paint(colour: Colour, text: string): string {
  return `\x1b[${CODES[colour]}m${text}\x1b[39m`;
}

/** Colours the labels and totals in lines that have been through `safeForLog`, which would take the codes out. */
export function colourLines(text: string): string {
  return LABELS.reduce((lines, [pattern, colour]) => lines.replace(pattern, (label) => paint(colour, label)), text);
}
