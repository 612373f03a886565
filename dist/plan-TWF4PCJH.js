import { createRequire as bundleRequire } from 'node:module'; const require = bundleRequire(import.meta.url);
import {
  describePlan,
  planShards
} from "./chunk-MUITSXWR.js";
import "./chunk-4C4AC2TJ.js";
import "./chunk-5XD6H6BD.js";
import "./chunk-DLFFSVB4.js";
import "./chunk-NIPAXHVR.js";
import "./chunk-RWTIT7Q7.js";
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
import "./chunk-B2AXSZRR.js";
import "./chunk-UMPAMI3D.js";
import "./chunk-O62W7GIA.js";
import "./chunk-GTIMNIRH.js";
import "./chunk-CEVEQCKZ.js";
import "./chunk-SKB2NHAE.js";
import "./chunk-SGVTMUFB.js";
import "./chunk-INZ2SRZ2.js";
import "./chunk-B4BQ3SIB.js";
import "./chunk-IRDMQJKD.js";
import "./chunk-UWDMNBYX.js";
import "./chunk-BFQQMZHS.js";
import "./chunk-P4ULN3Q4.js";
import "./chunk-VB4EWLPP.js";
import "./chunk-UVBAGCAO.js";
import "./chunk-FW5JHOHE.js";
import "./chunk-LOOQ3EDN.js";
import "./chunk-6CBYL5QN.js";
import "./chunk-6OOJUEQN.js";
import "./chunk-BRTEGN6J.js";
import "./chunk-7E2BZN4J.js";
import "./chunk-P23ZAHRJ.js";
import "./chunk-RCERDZPE.js";
import "./chunk-ADIQ2TOZ.js";
import "./chunk-DL27FTZL.js";
import "./chunk-4ZFFIFDB.js";
import "./chunk-E6AZRTMP.js";
export {
  describePlan,
  planShards
};
