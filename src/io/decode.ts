import { createDecoder, detectEncoding } from './encoding.ts';

/** The text of a file as people save it: UTF-8, UTF-16 or UTF-32, with or without a mark, else Windows-1252. */
export async function decodeText(bytes: Uint8Array): Promise<string> {
  const { encoding, markBytes } = detectEncoding(bytes);
  const decoder = await createDecoder(encoding);
  const body = Buffer.from(bytes.buffer, bytes.byteOffset + markBytes, bytes.length - markBytes);
  return decoder.write(body) + (decoder.end() ?? '');
}
