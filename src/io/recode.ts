// Text to and from the encoding that a step names.
import { plainName } from '../compare/charsets.ts';

async function converter() {
  return (await import('iconv-lite')).default;
}

export async function encodeText(text: string, encoding: string | undefined): Promise<Buffer> {
  return encoding === undefined ? Buffer.from(text) : (await converter()).encode(text, plainName(encoding));
}

export async function decodeAs(bytes: Buffer, encoding: string | undefined): Promise<string> {
  return encoding === undefined ? bytes.toString() : (await converter()).decode(bytes, plainName(encoding));
}
