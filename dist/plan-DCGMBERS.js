import { createRequire as bundleRequire } from 'node:module'; const require = bundleRequire(import.meta.url);
import {
  describePlan,
  planShards
} from "./chunk-MUITSXWR.js";
import {
  annotate,
  setOutputs,
  timingsParcel,
  uploadFiles,
  withTemporaryFolder
} from "./chunk-7F5YAVYS.js";
import "./chunk-IULFQOJ7.js";
import "./chunk-CVDMFRQB.js";
import "./chunk-D3XODDFW.js";
import "./chunk-WWZE7T7U.js";
import "./chunk-4C4AC2TJ.js";
import "./chunk-5XD6H6BD.js";
import "./chunk-DLFFSVB4.js";
import "./chunk-NIPAXHVR.js";
import {
  writeTimings
} from "./chunk-RWTIT7Q7.js";
import "./chunk-QLYYFJIE.js";
import "./chunk-YZPEGIA5.js";
import "./chunk-4CEIKA6L.js";
import "./chunk-2ETY7NSX.js";
import "./chunk-QGRBQRZV.js";
import "./chunk-HKCP5ZEZ.js";
import "./chunk-4CJBMAQ7.js";
import "./chunk-2GKHRNM6.js";
import "./chunk-EQSLTCGK.js";
import "./chunk-Q642ZBHQ.js";
import "./chunk-GPF4UQVK.js";
import "./chunk-UOC7ET6F.js";
import "./chunk-PFWV464O.js";
import "./chunk-2VRDPUOZ.js";
import "./chunk-LMUXCZ7W.js";
import "./chunk-LV4CWAE3.js";
import {
  Masker
} from "./chunk-B2AXSZRR.js";
import "./chunk-NJBBUX2P.js";
import "./chunk-UMPAMI3D.js";
import {
  interruptSignal
} from "./chunk-UCLVVVVR.js";
import {
  info
} from "./chunk-UHJETC45.js";
import "./chunk-TOFXCF4Y.js";
import "./chunk-O62W7GIA.js";
import "./chunk-GTIMNIRH.js";
import "./chunk-EE4GQNWW.js";
import "./chunk-CEVEQCKZ.js";
import "./chunk-SKB2NHAE.js";
import "./chunk-SGVTMUFB.js";
import "./chunk-34LGUGDF.js";
import "./chunk-INZ2SRZ2.js";
import "./chunk-B4BQ3SIB.js";
import "./chunk-IRDMQJKD.js";
import "./chunk-UWDMNBYX.js";
import "./chunk-BFQQMZHS.js";
import "./chunk-P4ULN3Q4.js";
import "./chunk-VB4EWLPP.js";
import "./chunk-UVBAGCAO.js";
import "./chunk-6GEHXMHI.js";
import "./chunk-FW5JHOHE.js";
import "./chunk-LOOQ3EDN.js";
import "./chunk-6CBYL5QN.js";
import "./chunk-6OOJUEQN.js";
import "./chunk-BRTEGN6J.js";
import "./chunk-7E2BZN4J.js";
import "./chunk-P23ZAHRJ.js";
import "./chunk-RCERDZPE.js";
import {
  InputError
} from "./chunk-ADIQ2TOZ.js";
import "./chunk-DL27FTZL.js";
import "./chunk-4ZFFIFDB.js";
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
