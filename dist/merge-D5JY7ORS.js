import { createRequire as bundleRequire } from 'node:module'; const require = bundleRequire(import.meta.url);
import {
  mergeLegs
} from "./chunk-WQXQXDRL.js";
import {
  claimOutputDir
} from "./chunk-5SGKCEXK.js";
import {
  downloadLegs,
  exitCodeOf,
  publishResults
} from "./chunk-7F5YAVYS.js";
import "./chunk-IULFQOJ7.js";
import "./chunk-CVDMFRQB.js";
import "./chunk-D3XODDFW.js";
import "./chunk-64CENWT2.js";
import "./chunk-GXJOEHIJ.js";
import "./chunk-WWZE7T7U.js";
import "./chunk-2GHQL6WC.js";
import "./chunk-5XD6H6BD.js";
import "./chunk-DLFFSVB4.js";
import "./chunk-RWTIT7Q7.js";
import "./chunk-QLYYFJIE.js";
import "./chunk-QGRBQRZV.js";
import "./chunk-B2AXSZRR.js";
import {
  consoleReporter
} from "./chunk-T2BDC2HM.js";
import "./chunk-NJBBUX2P.js";
import "./chunk-UMPAMI3D.js";
import {
  interruptSignal
} from "./chunk-UCLVVVVR.js";
import "./chunk-UHJETC45.js";
import "./chunk-TOFXCF4Y.js";
import "./chunk-GTIMNIRH.js";
import "./chunk-EE4GQNWW.js";
import "./chunk-CEVEQCKZ.js";
import "./chunk-SKB2NHAE.js";
import "./chunk-K4G25NB3.js";
import "./chunk-34LGUGDF.js";
import "./chunk-INZ2SRZ2.js";
import "./chunk-6GEHXMHI.js";
import "./chunk-FW5JHOHE.js";
import "./chunk-6CBYL5QN.js";
import "./chunk-BRTEGN6J.js";
import "./chunk-RCERDZPE.js";
import "./chunk-ADIQ2TOZ.js";
import "./chunk-DL27FTZL.js";
import "./chunk-4ZFFIFDB.js";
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
