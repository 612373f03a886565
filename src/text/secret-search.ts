import { TERMINAL_CODES } from './printable.ts';
import { type Forms, MARK } from './secret-forms.ts';

/** One character beside a cut says nothing, and would match by chance. */
const SHORTEST_FRAGMENT = 2;

/** A shorter secret would be found by chance in the end of one line and the start of the next. */
const SHORTEST_WRAPPED = 8;

/** How programs go on to the next row of a terminal, with the indentation that reports add. */
const ROW_BREAKS = new RegExp(`${TERMINAL_CODES.source}| \\x08| \\r(?!\\n)|[\\r\\n]+ *`, 'g');

export interface Hit {
  readonly start: number;
  readonly end: number;
  readonly mark: string;
}

/** Every place where a form stands, whole or beside `cut`, also when terminal codes or the end of a row break it up. */
export function findSecrets(text: string, forms: Forms, cut?: string): Hit[] {
  const find = (within: string) => [...wholeForms(within, forms), ...(cut ? fragments(within, forms, cut) : [])];
  const visible = text.includes('\x1b') ? text.replace(TERMINAL_CODES, '') : text;
  const behindCodes = visible.length === text.length ? [] : inOriginal(find(visible), text, TERMINAL_CODES);
  return [...find(text), ...behindCodes, ...wrappedForms(text, forms)];
}

function wrappedForms(text: string, forms: Forms): Hit[] {
  const long = new Map([...forms].filter(([form]) => form.length >= SHORTEST_WRAPPED));
  const joined = long.size > 0 ? text.replace(ROW_BREAKS, '') : text;
  return joined.length === text.length ? [] : inOriginal([...wholeForms(joined, long)], text, ROW_BREAKS);
}

/** The text with each secret that runs over several rows put on one. */
export function unwrapSecrets(text: string, forms: Forms): string {
  const hits = wrappedForms(text, forms);
  return replaceHits(
    text,
    hits.map((hit) => ({ ...hit, mark: text.slice(hit.start, hit.end).replace(ROW_BREAKS, '') })),
  );
}

/** In order, with hits that overlap joined into one. */
export function joinHits(hits: readonly Hit[]): Hit[] {
  const joined: Hit[] = [];
  for (const hit of hits.toSorted((a, b) => a.start - b.start)) {
    const last = joined.at(-1);
    if (last && hit.start < last.end) joined[joined.length - 1] = { ...last, end: Math.max(last.end, hit.end) };
    else joined.push(hit);
  }
  return joined;
}

/** A hit that starts before the text has been marked already. */
export function replaceHits(text: string, joined: readonly Hit[]): string {
  let result = '';
  let done = 0;
  for (const { start, end, mark } of joined) {
    if (start >= text.length) break;
    if (start >= 0) result += text.slice(done, start) + mark;
    done = end;
  }
  return result + text.slice(done);
}

function* positions(text: string, part: string): Generator<number> {
  for (let at = text.indexOf(part); at >= 0; at = text.indexOf(part, at + 1)) yield at;
}

function* wholeForms(text: string, forms: Forms): Generator<Hit> {
  for (const [form, mark] of forms) {
    if (!text.includes(form)) continue;
    for (const start of positions(text, form)) yield { start, end: start + form.length, mark };
  }
}

function* fragments(text: string, forms: Forms, cut: string): Generator<Hit> {
  for (const at of positions(text, cut)) {
    const after = at + cut.length;
    const next = text.indexOf(cut, after);
    for (const form of forms.keys()) {
      const head = longest(form, (size) => text[at - size] === form[0] && text.endsWith(form.slice(0, size), at));
      if (head) yield { start: at - head, end: at, mark: MARK };
      const tail = longest(form, (size) => text[after] === form.at(-size) && text.startsWith(form.slice(-size), after));
      if (tail) yield { start: after, end: after + tail, mark: MARK };
      if (next - after >= SHORTEST_FRAGMENT && form.includes(text.slice(after, next))) {
        yield { start: after, end: next, mark: MARK };
      }
    }
  }
}

function longest(form: string, fits: (size: number) => boolean): number {
  for (let size = form.length - 1; size >= SHORTEST_FRAGMENT; size--) if (fits(size)) return size;
  return 0;
}

/** Moves hits from the text without what `dropped` matches to the text itself. */
function inOriginal(hits: readonly Hit[], text: string, dropped: RegExp): Hit[] {
  const codes = text.matchAll(dropped);
  let code = codes.next().value;
  let skipped = 0;
  const original = (index: number): number => {
    for (; code && code.index <= index + skipped; code = codes.next().value) skipped += code[0].length;
    return index + skipped;
  };
  return joinHits(hits).map(({ start, end, mark }) => ({ start: original(start), end: original(end - 1) + 1, mark }));
}
