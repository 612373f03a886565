import { createRequire as bundleRequire } from 'node:module'; const require = bundleRequire(import.meta.url);
import {
  mergeLegs
} from "./chunk-RD77QXQJ.js";
import {
  claimOutputDir
} from "./chunk-DYAZ2RHT.js";
import "./chunk-VQUWY2PJ.js";
import {
  downloadLegs,
  exitCodeOf,
  publishResults
} from "./chunk-5LTHWKQ7.js";
import "./chunk-GS7AWYHG.js";
import "./chunk-V3V4L4YS.js";
import "./chunk-AJPZ5KYW.js";
import "./chunk-E3SB2GQL.js";
import "./chunk-KYANDTUJ.js";
import "./chunk-W6P3TZBG.js";
import "./chunk-HWPFIQJO.js";
import {
  consoleReporter
} from "./chunk-BZD4ZR2E.js";
import "./chunk-G5RXXAX3.js";
import "./chunk-CEVEQCKZ.js";
import "./chunk-BRTEGN6J.js";
import {
  interruptSignal
} from "./chunk-P54RT7BU.js";
import "./chunk-3WRUBAGL.js";
import "./chunk-MMZPB4MB.js";
import "./chunk-UHJETC45.js";
import "./chunk-HFL3ZKU5.js";
import "./chunk-RPAAFARS.js";
import "./chunk-BBGBYNLW.js";
import "./chunk-VB2NCIOH.js";
import "./chunk-QDFUMV3C.js";
import "./chunk-DL27FTZL.js";
import "./chunk-6CBYL5QN.js";
import "./chunk-5BIARSMU.js";
import "./chunk-ADIQ2TOZ.js";
import "./chunk-E6AZRTMP.js";

// src/action/merge.ts
import { resolve } from "node:path";
async function mergeStep(given, settings) {
  const signal = interruptSignal();
  const options = { ...given, outputDir: claimOutputDir(given) };
  const results = await mergeLegs(await downloadLegs(settings, signal), options);
  await consoleReporter({ write: (text) => process.stdout.write(text) }).onEvent({
    type: "run-finished",
    // The zips are not on this machine; their links follow.
    results: { ...results, details: results.details.map((result) => ({ ...result, archive: void 0 })) },
    outputDir: resolve(options.workspace, options.outputDir)
  });
  await publishResults(results, options, settings, signal);
  return exitCodeOf(results, settings, signal);
}
export {
  mergeStep
};
