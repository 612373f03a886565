// A check that forbids a text also passes if that text is misread. So when one passes on odd bytes, we look again.
import type { ReadText } from '../../io/text-stream.ts';
import { LIMITS } from '../../limits.ts';
import { searchTree } from '../../pattern/compile.ts';
import { plainText } from '../../pattern/literal.ts';
import type { BoundTransform } from '../../transform/schema.ts';
import type { Message } from '../types.ts';
import { lineAt, quote } from './evidence.ts';
import { firstMatchFinder, textFinder } from './finder.ts';
import { type Text, TextReader } from './reader.ts';
import { otherReadings } from './readings.ts';
import { firstHit } from './scan.ts';

/** Leaves what a terminal shows. */
const AS_SHOWN: readonly BoundTransform[] = ['strip_ansi', { replace: { pattern: '.\\x08|\\ufeff', with: '' } }];

/** A text or a pattern that must not be there. */
interface Forbidden {
  readonly source: string;
  readonly isPattern: boolean;
}

/** The first line that has it. A reading that cannot be searched shows nothing, and is no fault of the case. */
function lineWith({ source, isPattern }: Forbidden, reader: TextReader): string | undefined {
  try {
    const hit = firstHit(reader, isPattern ? firstMatchFinder(source) : textFinder(source));
    return hit && lineAt(reader, hit.start);
  } catch {
    return undefined;
  }
}

function startOf(read: ReadText, change = (piece: string) => piece): ReadText {
  return function* () {
    let length = 0;
    for (const piece of read()) {
      yield change(piece);
      length += piece.length;
      if (length >= LIMITS.secondLookBytes) return;
    }
  };
}

const isForeign = ({ source, isPattern }: Forbidden): boolean =>
  /\P{ASCII}/u.test(source) || (isPattern && /\\(?:[uU]|x[89a-fA-F])/.test(source));

async function inOtherEncodings(forbidden: Forbidden, text: Text, reader: TextReader): Promise<Message | undefined> {
  const { source, isPattern } = forbidden;
  const suspicion = {
    // Whoever looks for a NUL knows that there are some.
    hasOddCharacters: reader.hasOddCharacters && !/\0|\\0|\\x00/.test(source),
    isForeign: isForeign(forbidden),
    isForeignWord: /[^\P{L}\p{ASCII}]{2}/u.test(isPattern ? plainText(searchTree(source)) : source),
  };
  let advice: Message | undefined;
  let doubt: string | undefined;
  for (const [index, file] of text.files.entries()) {
    const other = await otherReadings(file, suspicion, reader.progress);
    doubt ??= other.doubt;
    for (const { name, isSure, read } of other.readings) {
      if (advice && !isSure) continue;
      const line = lineWith(forbidden, new TextReader(text, reader.parts.with(index, read), reader.progress));
      if (line === undefined) continue;
      const headline = `${text.name} ${isPattern ? 'matches' : 'contains'} ${quote(source)} when it is read as ${name}`;
      const evidence = [line, 'set `encoding` to the one that it is written in'];
      if (isSure) return { kind: 'failed', headline: `${headline}, and must not`, evidence };
      advice = { kind: 'advice', headline, evidence };
    }
  }
  if (advice || doubt === undefined) return advice;
  return { kind: 'advice', headline: `${quote(source)} may be in ${text.name} unseen: ${doubt}` };
}

/** The author may have meant each of these, so they give advice. */
function nearMiss(forbidden: Forbidden, text: Text, reader: TextReader): Message | undefined {
  const { source, isPattern } = forbidden;
  const { transform = [] } = text;
  const reread = (steps: readonly BoundTransform[], change?: (piece: string) => string) =>
    new TextReader(
      { ...text, transform: steps },
      reader.parts.map((read) => startOf(read, change)),
      reader.progress,
    );
  const advise = (cause: string, other: TextReader, spelling = source): Message | undefined => {
    const line = lineWith({ source: spelling, isPattern }, other);
    const headline = `${quote(source)} was not found in ${text.name} only because ${cause}`;
    return line === undefined ? undefined : { kind: 'advice', headline, evidence: [line] };
  };
  const [, unended] = (isPattern ? /^(.*[^\n\\])\n$/s : /^(.*?[^\n])(?:\n|(?:\\r)?\\n|\\r)$/s).exec(source) ?? [];
  const codes = 'of colour codes or other unseen characters. `transform: strip_ansi` removes colour codes';
  const forms = 'its accents are composed in another way there (NFC or NFD). Forbid both forms';
  const lineEnd = 'of the line end after it. Remove that, or write |- for a YAML block';
  return (
    (reader.hasOddCharacters ? advise(codes, reread([...AS_SHOWN, ...transform])) : undefined) ??
    (source.normalize('NFC') !== source.normalize('NFD')
      ? advise(
          forms,
          reread(transform, (piece) => piece.normalize()),
          source.normalize(),
        )
      : undefined) ??
    (unended === undefined ? undefined : advise(lineEnd, reread(transform), unended))
  );
}

function isBlank(reader: TextReader): boolean {
  for (const piece of reader.pieces()) if (/\S/.test(piece)) return false;
  return true;
}

/** A transform that drops every line says so itself. One that only blanks them does not. */
function blanked(text: Text, reader: TextReader): Message | undefined {
  if (!reader.isTransformed || reader.hasGivenText || reader.emptied !== undefined || text.onlyProhibitions)
    return undefined;
  if (isBlank(new TextReader({ ...text, transform: [] }, reader.parts, reader.progress))) return undefined;
  return { kind: 'advice', headline: `\`transform\` leaves only blank lines of ${text.name} to check` };
}

/** `reader` has been read to its end. */
export async function secondLook(forbidden: Forbidden, text: Text, reader: TextReader): Promise<Message | undefined> {
  return (
    (await inOtherEncodings(forbidden, text, reader)) ?? nearMiss(forbidden, text, reader) ?? blanked(text, reader)
  );
}
