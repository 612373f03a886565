import { createRequire as bundleRequire } from 'node:module'; const require = bundleRequire(import.meta.url);
import {
  describePlan,
  planShards
} from "./chunk-HCFV57ZW.js";
import {
  annotate,
  setOutputs,
  timingsParcel,
  uploadFiles,
  withTemporaryFolder
} from "./chunk-XHDFKSE4.js";
import "./chunk-77QRDSUQ.js";
import "./chunk-SBKY4KHE.js";
import {
  writeTimings
} from "./chunk-C6JH2GPZ.js";
import "./chunk-W3EGERU4.js";
import "./chunk-GIQE3GAF.js";
import "./chunk-IL2B66RB.js";
import "./chunk-PI4F6552.js";
import "./chunk-7D2YHNDL.js";
import "./chunk-AHOICX4V.js";
import "./chunk-DLFFSVB4.js";
import "./chunk-ATM6QAIZ.js";
import "./chunk-A7NXDXYP.js";
import "./chunk-Y3USYA2J.js";
import "./chunk-JCX34RC2.js";
import "./chunk-EY4ING2D.js";
import {
  Masker
} from "./chunk-5QRDTMZG.js";
import "./chunk-NQIKEIUX.js";
import "./chunk-W6P3TZBG.js";
import "./chunk-WWZE7T7U.js";
import "./chunk-TW66A7PB.js";
import "./chunk-HWPFIQJO.js";
import "./chunk-MSQMZZFC.js";
import {
  interruptSignal
} from "./chunk-P54RT7BU.js";
import "./chunk-FJ3Q55FT.js";
import "./chunk-LMUU6SFK.js";
import "./chunk-VOIL5R24.js";
import {
  info
} from "./chunk-UHJETC45.js";
import "./chunk-DC7EMI3R.js";
import "./chunk-CEVEQCKZ.js";
import "./chunk-3WRUBAGL.js";
import "./chunk-WJBYT27R.js";
import "./chunk-RPAAFARS.js";
import "./chunk-BBGBYNLW.js";
import "./chunk-VB2NCIOH.js";
import "./chunk-R2QW34GT.js";
import "./chunk-ZLA42VDU.js";
import "./chunk-BRTEGN6J.js";
import "./chunk-QGYRA3YS.js";
import "./chunk-DAJU5VFJ.js";
import "./chunk-B6AV3234.js";
import "./chunk-B62P7YXH.js";
import "./chunk-4OGCDNWR.js";
import "./chunk-P4ULN3Q4.js";
import "./chunk-VB4EWLPP.js";
import "./chunk-UVBAGCAO.js";
import "./chunk-MK3YT5AG.js";
import "./chunk-LV4CWAE3.js";
import "./chunk-DL27FTZL.js";
import "./chunk-6CBYL5QN.js";
import "./chunk-5BIARSMU.js";
import {
  InputError
} from "./chunk-ADIQ2TOZ.js";
import "./chunk-E6AZRTMP.js";

// src/action/plan.ts
import { join } from "node:path";
function uploadTimings(timings, mark, settings) {
  return withTemporaryFolder(async (folder) => {
    const file = join(folder, "timings.json");
    await writeTimings(file, timings);
    const { reason } = await uploadFiles([timingsParcel(settings, mark, file)], settings, interruptSignal());
    if (reason !== void 0) throw new InputError(`Could not upload the timings, which the shards need: ${reason}`);
  });
}
async function planStep(options, settings) {
  const { plan, timings, mark } = await planShards(options);
  if (mark !== void 0 && settings.uploadArtifacts) await uploadTimings(timings, mark, settings);
  info(describePlan(plan));
  annotate({ warning: new Masker(options.mask).deep(plan.warnings) });
  setOutputs({ conclusion: "success", total: plan.total, matrix: plan.matrix });
  return 0;
}
export {
  planStep
};
