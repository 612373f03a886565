#!/usr/bin/env node
import { createRequire as bundleRequire } from 'node:module'; const require = bundleRequire(import.meta.url);
import {
  compareCommand,
  runProgram
} from "./chunk-PYLQVKPQ.js";
import "./chunk-32EDR7OO.js";
import "./chunk-IJWQEVEC.js";
import "./chunk-3QSEBN2T.js";
import "./chunk-B6AV3234.js";
import "./chunk-E3VERJQU.js";
import "./chunk-BBGBYNLW.js";
import "./chunk-2YAPTWSC.js";
import "./chunk-7ZPCXDXL.js";
import "./chunk-U5V4ZOU3.js";
import "./chunk-5CSAQMMX.js";
import "./chunk-RPAAFARS.js";
import "./chunk-VB2NCIOH.js";
import "./chunk-MQTXVM5Q.js";
import "./chunk-5BIARSMU.js";
import "./chunk-ADIQ2TOZ.js";
import "./chunk-E6AZRTMP.js";

// src/cli/compare-files.ts
await runProgram(compareCommand("compare-files"));
