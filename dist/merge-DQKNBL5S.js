import { createRequire as bundleRequire } from 'node:module'; const require = bundleRequire(import.meta.url);
import {
  mergeLegs
} from "./chunk-D2JMUZ5X.js";
import {
  claimOutputDir
} from "./chunk-DYAZ2RHT.js";
import {
  downloadLegs,
  exitCodeOf,
  publishResults
} from "./chunk-XHDFKSE4.js";
import "./chunk-77QRDSUQ.js";
import "./chunk-C6JH2GPZ.js";
import "./chunk-7V5CLEFT.js";
import "./chunk-I5QVQLN4.js";
import "./chunk-QJLGC7QM.js";
import "./chunk-AHOICX4V.js";
import "./chunk-DLFFSVB4.js";
import "./chunk-ATM6QAIZ.js";
import "./chunk-5QRDTMZG.js";
import "./chunk-NQIKEIUX.js";
import "./chunk-W6P3TZBG.js";
import "./chunk-WWZE7T7U.js";
import "./chunk-TW66A7PB.js";
import "./chunk-HWPFIQJO.js";
import {
  consoleReporter
} from "./chunk-3DAGP3T7.js";
import "./chunk-MSQMZZFC.js";
import {
  interruptSignal
} from "./chunk-P54RT7BU.js";
import "./chunk-UHJETC45.js";
import "./chunk-DC7EMI3R.js";
import "./chunk-CEVEQCKZ.js";
import "./chunk-3WRUBAGL.js";
import "./chunk-WJBYT27R.js";
import "./chunk-K4G25NB3.js";
import "./chunk-RPAAFARS.js";
import "./chunk-BBGBYNLW.js";
import "./chunk-VB2NCIOH.js";
import "./chunk-ZLA42VDU.js";
import "./chunk-BRTEGN6J.js";
import "./chunk-MK3YT5AG.js";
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
