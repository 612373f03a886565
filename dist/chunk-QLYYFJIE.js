import { createRequire as bundleRequire } from 'node:module'; const require = bundleRequire(import.meta.url);
import {
  decodeText
} from "./chunk-QGRBQRZV.js";
import {
  int,
  object
} from "./chunk-6CBYL5QN.js";
import {
  displayPath
} from "./chunk-BRTEGN6J.js";
import {
  clip,
  firstLine
} from "./chunk-RCERDZPE.js";
import {
  InputError,
  codeOf,
  messageOf
} from "./chunk-ADIQ2TOZ.js";

// src/io/stored.ts
import { readFile } from "node:fs/promises";
import { resolve } from "node:path";
var versioned = object({ version: int() });
async function readStored(path, { title, version, schema, cure }, name = displayPath(resolve(path))) {
  const refuse = (message) => new InputError([{ file: name, message }]);
  const damaged = (cause) => refuse(`is not a ${title}, or is damaged (${clip(cause, 200)}). ${cure}`);
  const text = await readFile(path).then(decodeText).catch((error) => {
    throw refuse(`cannot read this ${title}: ${codeOf(error) === "ENOENT" ? "it does not exist" : messageOf(error)}`);
  });
  let data;
  try {
    data = JSON.parse(text);
  } catch (error) {
    throw damaged(firstLine(messageOf(error)));
  }
  const found = versioned.safeParse(data).data?.version ?? version;
  if (found > version) {
    throw refuse(
      `is a ${title} of version ${found}, and this cli-test reads up to version ${version}. Update cli-test`
    );
  }
  const parsed = schema.safeParse(data);
  if (parsed.success) return parsed.data;
  const [issue] = parsed.error.issues;
  throw damaged([issue?.path.join("."), issue?.message].filter(Boolean).join(": "));
}

export {
  readStored
};
