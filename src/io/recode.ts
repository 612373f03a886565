// Whole texts to and from bytes. Node's own TextDecoder has no UTF-32, and in Node 20 reads Windows-1252 as Latin-1.
import { detectEncoding, plainName } from './encoding.ts';

async function converter() {
  return (await import('iconv-lite')).default;
}

export async function encodeText(text: string, encoding: string | undefined): Promise<Buffer> {
  return encoding === undefined ? Buffer.from(text) : (await converter()).encode(text, plainName(encoding));
}

export async function decodeAs(bytes: Buffer, encoding: string | undefined): Promise<string> {
  return encoding === undefined ? bytes.toString() : (await converter()).decode(bytes, plainName(encoding));
}

/** The text of a file as people save it: UTF-8, UTF-16 or UTF-32, with or without a mark, else Windows-1252. */
export async function decodeText(bytes: Uint8Array): Promise<string> {
  const { encoding, markBytes } = detectEncoding(bytes);
  const body = Buffer.from(bytes.buffer, bytes.byteOffset + markBytes, bytes.length - markBytes);
  return encoding === 'utf-8' ? body.toString() : (await converter()).decode(body, encoding, { stripBOM: false });
}
