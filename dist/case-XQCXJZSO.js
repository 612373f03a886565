import { createRequire as bundleRequire } from 'node:module'; const require = bundleRequire(import.meta.url);
import {
  runCase,
  skipReason,
  unrunResult
} from "./chunk-JE2FHTW3.js";
import "./chunk-2GHQL6WC.js";
import "./chunk-4CEIKA6L.js";
import "./chunk-2ETY7NSX.js";
import "./chunk-QGRBQRZV.js";
import "./chunk-HKCP5ZEZ.js";
import "./chunk-2GKHRNM6.js";
import "./chunk-EQSLTCGK.js";
import "./chunk-Q642ZBHQ.js";
import "./chunk-GPF4UQVK.js";
import "./chunk-PLPMNIZC.js";
import "./chunk-UOC7ET6F.js";
import "./chunk-PFWV464O.js";
import "./chunk-2VRDPUOZ.js";
import "./chunk-LMUXCZ7W.js";
import "./chunk-LV4CWAE3.js";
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
  runCase,
  skipReason,
  unrunResult
};
