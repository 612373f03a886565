// The ways in which one secret can be written.

/** Shorter pieces of base64 turn up in ordinary text. */
const SHORTEST_BASE64 = 4;

export const MARK = '***';

/** What to look for, and what takes its place. */
export type Forms = ReadonlyMap<string, string>;

/** For searching bytes, which are held as Latin-1 strings. */
export function byteForms(secrets: readonly string[]): Forms {
  const texts = secrets.flatMap(spellings);
  return new Map([
    ...secrets.flatMap(utf16Forms),
    ...[...texts, ...texts.map(utf8Bytes)].map((form) => [form, MARK] as const),
  ]);
}

/** For searching text, which may be what other encodings give when they are read as UTF-8. */
export function textForms(secrets: readonly string[]): Forms {
  const misread = [...secrets.flatMap(utf16Forms).map(([form]) => form), ...secrets.filter(isLatin1)]
    .map((bytes) => Buffer.from(bytes, 'latin1').toString())
    .filter((form) => /[^\ufffd]/.test(form));
  return new Map([...secrets.flatMap(spellings), ...misread].map((form) => [form, MARK]));
}

export function utf8Bytes(text: string): string {
  return Buffer.from(text).toString('latin1');
}

function spellings(secret: string): string[] {
  return [secret, ...quoted(secret), ...jsonEscaped(secret), ...urlEncoded(secret), ...base64Encoded(secret)];
}

function quoted(secret: string): string[] {
  return [
    ...[`'\\''`, `'"'"'`, `''`, `\\'`].map((quote) => secret.replaceAll("'", quote)),
    ...['""', '\\"'].map((quote) => secret.replaceAll('"', quote)),
    secret.replace(/["$`\\]/g, '\\$&'),
    secret.replace(/[ !"$&'()*,;<>?[\\\]^`{|}]/g, '\\$&'),
  ];
}

function jsonEscaped(secret: string): string[] {
  const json = JSON.stringify(secret).slice(1, -1);
  const ascii = json.replace(/[^ -~]/g, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`);
  return [json, ascii, ascii.replaceAll('/', '\\/')];
}

function urlEncoded(secret: string): string[] {
  // Encoders differ in what they leave alone.
  return [/[^\w.~-]/g, /[^\w.~/-]/g, /[^\w.*-]/g, /[^\w.~!*'()-]/g, /[^\w.~!*'();/?:@&=+$,#-]/g]
    .map((unsafe) => utf8Bytes(secret).replace(unsafe, (byte) => `%${Buffer.from(byte, 'latin1').toString('hex')}`))
    .flatMap((form) => [form, form.replace(/%../g, (code) => code.toUpperCase())])
    .flatMap((form) => [form, form.replaceAll('%20', '+')]);
}

/** The secret encoded alone, and at each alignment the characters that do not depend on its neighbours. */
function base64Encoded(secret: string): string[] {
  const bytes = Buffer.from(secret);
  const inner = [0, 1, 2].map((offset) =>
    Buffer.concat([Buffer.alloc(offset), bytes])
      .toString('base64')
      .slice(Math.ceil((offset * 4) / 3), Math.floor(((offset + bytes.length) * 4) / 3)),
  );
  return [bytes.toString('base64'), ...inner]
    .filter((form) => form.length >= SHORTEST_BASE64)
    .flatMap((form) => [form, form.replaceAll('+', '-').replaceAll('/', '_')]);
}

/** The mark is UTF-16 too, so that the rest of the file stays readable. */
function utf16Forms(secret: string): [string, string][] {
  const little = (text: string) => Buffer.from(text, 'utf16le').toString('latin1');
  const big = (text: string) => Buffer.from(text, 'utf16le').swap16().toString('latin1');
  // Without its outer zero, one form serves both byte orders.
  const either = (text: string) => little(text).slice(0, -1);
  return (isLatin1(secret) ? [either] : [little, big]).map((encode) => [encode(secret), encode(MARK)]);
}

function isLatin1(text: string): boolean {
  return !/[\u0100-\uffff]/.test(text);
}
