import { createRequire as bundleRequire } from 'node:module'; const require = bundleRequire(import.meta.url);
import {
  describePlan,
  planShards
} from "./chunk-KJDHEA4B.js";
import {
  annotate,
  setOutputs,
  timingsParcel,
  uploadFiles,
  withTemporaryFolder
} from "./chunk-5LTHWKQ7.js";
import "./chunk-GS7AWYHG.js";
import "./chunk-ASEF2TKY.js";
import {
  writeTimings
} from "./chunk-V3V4L4YS.js";
import {
  Masker
} from "./chunk-AJPZ5KYW.js";
import "./chunk-JNPRPJF4.js";
import "./chunk-G5DQKQKG.js";
import "./chunk-DDZZSPSW.js";
import "./chunk-YFT5HEDN.js";
import "./chunk-E3SB2GQL.js";
import "./chunk-KYANDTUJ.js";
import "./chunk-W6P3TZBG.js";
import "./chunk-HWPFIQJO.js";
import "./chunk-G5RXXAX3.js";
import "./chunk-CEVEQCKZ.js";
import "./chunk-BRTEGN6J.js";
import {
  interruptSignal
} from "./chunk-P54RT7BU.js";
import "./chunk-3WRUBAGL.js";
import "./chunk-MMZPB4MB.js";
import "./chunk-RQ6C65CV.js";
import "./chunk-CZ6JFNRQ.js";
import "./chunk-LMUU6SFK.js";
import "./chunk-VOIL5R24.js";
import {
  info
} from "./chunk-UHJETC45.js";
import "./chunk-HFL3ZKU5.js";
import "./chunk-B6AV3234.js";
import "./chunk-JH376VMY.js";
import "./chunk-24XH33BB.js";
import "./chunk-RPAAFARS.js";
import "./chunk-WL62EZNY.js";
import "./chunk-XYC3NG2N.js";
import "./chunk-Q2WZQUTM.js";
import "./chunk-G6GMMS6M.js";
import "./chunk-BBGBYNLW.js";
import "./chunk-VB2NCIOH.js";
import "./chunk-QDFUMV3C.js";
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
