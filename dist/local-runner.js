import { createRequire as bundleRequire } from 'node:module'; const require = bundleRequire(import.meta.url);
import {
  require_dist
} from "./chunk-LV4CWAE3.js";
import {
  Command,
  InvalidArgumentError,
  Option
} from "./chunk-U5V4ZOU3.js";
import {
  array,
  coerce_exports,
  object,
  record,
  string
} from "./chunk-6CBYL5QN.js";
import {
  formatBytes,
  indent
} from "./chunk-RCERDZPE.js";
import {
  describeProblem,
  messageOf
} from "./chunk-ADIQ2TOZ.js";
import {
  bundleFile
} from "./chunk-DL27FTZL.js";
import {
  __toESM
} from "./chunk-E6AZRTMP.js";

// scripts/local-runner/main.ts
import { randomUUID as randomUUID4 } from "node:crypto";
import { mkdirSync, mkdtempSync as mkdtempSync2, rmSync, writeFileSync as writeFileSync2 } from "node:fs";
import { tmpdir } from "node:os";
import { join as join4 } from "node:path";

// scripts/local-runner/artifact-service.ts
import { randomUUID as randomUUID2 } from "node:crypto";
import { once } from "node:events";
import { createReadStream as createReadStream2 } from "node:fs";
import { createServer } from "node:http";
import { json, text } from "node:stream/consumers";
import { pipeline as pipeline2 } from "node:stream/promises";

// scripts/local-runner/artifact-store.ts
import { createHash, randomUUID } from "node:crypto";
import { createReadStream } from "node:fs";
import { appendFile, mkdir, readFile, rm, stat, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { pipeline } from "node:stream/promises";
var Refusal = class extends Error {
  status;
  constructor(status, message) {
    super(message);
    this.status = status;
  }
};
var ARTIFACTS_PER_JOB = 500;
var ArtifactStore = class {
  /** Those that were finalized. */
  artifacts = [];
  #reservations = [];
  #folder;
  constructor(folder) {
    this.#folder = folder;
  }
  create(request) {
    if (/^\.*$|["\\/:<>|*?\r\n]/.test(request.name)) throw new Refusal(400, "the artifact name is not valid");
    if (this.#reservations.some(({ name }) => name === request.name)) {
      throw new Refusal(409, "an artifact with this name already exists on the workflow run");
    }
    if (this.#reservations.filter(({ job }) => job === request.job).length >= ARTIFACTS_PER_JOB) {
      throw new Refusal(400, "the job has too many artifacts");
    }
    const id = this.#reservations.length + 1;
    const reservation = { ...request, id, path: join(this.#folder, request.name), signature: randomUUID() };
    this.#reservations.push(reservation);
    return reservation;
  }
  signedBy(signature) {
    const reservation = this.#reservations.find((candidate) => candidate.signature === signature);
    if (reservation === void 0) throw new Refusal(403, "the signature is not valid");
    return reservation;
  }
  async putBlock(reservation, blockId, bytes) {
    await mkdir(this.#blocks(reservation), { recursive: true });
    await writeFile(this.#block(reservation, blockId), bytes);
  }
  async commitBlocks(reservation, blockIds) {
    await writeFile(reservation.path, "");
    for (const blockId of blockIds) {
      await appendFile(reservation.path, await readFile(this.#block(reservation, blockId)));
    }
    await rm(this.#blocks(reservation), { recursive: true, force: true });
  }
  async finalize(name, size, digest) {
    const reservation = this.#reservations.find((candidate) => candidate.name === name);
    const stored = reservation && await stat(reservation.path).catch(() => void 0);
    if (reservation === void 0 || stored === void 0) throw new Refusal(404, "artifact not found");
    if (stored.size !== size) throw new Refusal(400, `received ${stored.size} bytes, not ${size}`);
    const hash = createHash("sha256");
    await pipeline(createReadStream(reservation.path), hash);
    if (`sha256:${hash.digest("hex")}` !== digest) throw new Refusal(400, "the hash is not that of the bytes received");
    const artifact = { ...reservation, size, digest };
    this.artifacts.push(artifact);
    return artifact;
  }
  #blocks({ id }) {
    return join(this.#folder, `.blocks-${id}`);
  }
  #block(reservation, blockId) {
    return join(this.#blocks(reservation), Buffer.from(blockId).toString("hex"));
  }
};

// scripts/local-runner/artifact-service.ts
var FAULTS = ["down", "slow", "full", "drop"];
var METHOD_PATH = "/twirp/github.actions.results.api.v1.ArtifactService/";
var callSchema = object({
  name: string().default(""),
  mime_type: string().default("application/zip"),
  expires_at: string().optional(),
  size: coerce_exports.number().default(0),
  hash: string().default(""),
  name_filter: string().optional(),
  id_filter: coerce_exports.number().optional()
});
function sendJson(response, status, body) {
  response.writeHead(status, { "content-type": "application/json" }).end(JSON.stringify(body));
}
var ArtifactService = class _ArtifactService {
  fault;
  /** How many requests have arrived. */
  requests = 0;
  #run = randomUUID2();
  #jobsByHeader = /* @__PURE__ */ new Map();
  #store;
  #server = createServer((request, response) => {
    this.#serve(request, response).catch((error) => {
      if (response.headersSent) response.destroy();
      else sendJson(response, error instanceof Refusal ? error.status : 400, { msg: messageOf(error) });
    });
  });
  constructor(folder, fault2) {
    this.#store = new ArtifactStore(folder);
    this.fault = fault2;
  }
  static async start(folder, fault2) {
    const service = new _ArtifactService(folder, fault2);
    await once(service.#server.listen(0, "127.0.0.1"), "listening");
    return service;
  }
  get artifacts() {
    return this.#store.artifacts;
  }
  /** The variables by which a step finds the service. */
  admit(job) {
    const parts = [{ alg: "none" }, { scp: `Actions.Results:${this.#run}:${job}` }, randomUUID2()];
    const token = parts.map((part) => Buffer.from(JSON.stringify(part)).toString("base64url")).join(".");
    this.#jobsByHeader.set(`Bearer ${token}`, job);
    return { ACTIONS_RUNTIME_TOKEN: token, ACTIONS_RESULTS_URL: `${this.#origin}/` };
  }
  close() {
    this.#server.close();
    this.#server.closeAllConnections();
  }
  get #origin() {
    const address = this.#server.address();
    if (address === null || typeof address === "string") throw new Error("The artifact service is closed");
    return `http://127.0.0.1:${address.port}`;
  }
  #signedUrl({ id, signature }) {
    return `${this.#origin}/account/container/${id}?sig=${signature}`;
  }
  async #serve(request, response) {
    this.requests++;
    if (this.fault === "down") throw new Refusal(503, "the service is unavailable");
    const { pathname, searchParams } = new URL(request.url ?? "/", this.#origin);
    if (!pathname.startsWith(METHOD_PATH)) return this.#serveBlob(searchParams, request, response);
    const job = this.#jobsByHeader.get(request.headers.authorization);
    if (job === void 0) throw new Refusal(401, "the token is not valid");
    const call = callSchema.parse(await json(request));
    sendJson(response, 200, await this.#answer(pathname.slice(METHOD_PATH.length), call, job));
  }
  async #answer(method, call, job) {
    const { name } = call;
    switch (method) {
      case "CreateArtifact": {
        if (this.fault === "full") throw new Refusal(403, "insufficient usage to create artifact");
        const reservation = this.#store.create({ name, job, mimeType: call.mime_type, expiresAt: call.expires_at });
        return { ok: true, signed_upload_url: this.#signedUrl(reservation) };
      }
      case "FinalizeArtifact":
        return { ok: true, artifact_id: String((await this.#store.finalize(name, call.size, call.hash)).id) };
      case "ListArtifacts":
        return {
          artifacts: this.artifacts.filter(({ name: name2, id }) => name2 === (call.name_filter ?? name2) && id === (call.id_filter ?? id)).map((artifact) => ({
            workflow_run_backend_id: this.#run,
            workflow_job_run_backend_id: artifact.job,
            database_id: String(artifact.id),
            name: artifact.name,
            size: String(artifact.size),
            digest: artifact.digest
          }))
        };
      case "GetSignedArtifactURL": {
        const artifact = this.artifacts.find((candidate) => candidate.name === name);
        if (artifact === void 0) throw new Refusal(404, "artifact not found");
        return { signed_url: this.#signedUrl(artifact) };
      }
      default:
        throw new Refusal(404, `no method ${method}`);
    }
  }
  async #serveBlob(query, request, response) {
    const blob = this.#store.signedBy(query.get("sig"));
    if (request.method === "GET") {
      response.setHeader("content-type", blob.mimeType);
      response.setHeader("content-disposition", `attachment; filename*=UTF-8''${encodeURIComponent(blob.name)}`);
      return pipeline2(createReadStream2(blob.path), response);
    }
    if (this.fault === "slow") return;
    if (this.fault === "drop") {
      request.once("data", () => request.socket.resetAndDestroy());
      return;
    }
    if (query.get("comp") === "block") {
      await this.#store.putBlock(blob, query.get("blockid") ?? "", request);
    } else if (query.get("comp") === "blocklist") {
      const listed = (await text(request)).matchAll(/<(?:Latest|Uncommitted)>([^<]*)</g);
      await this.#store.commitBlocks(
        blob,
        Array.from(listed, ([, blockId = ""]) => blockId)
      );
    } else {
      throw new Refusal(400, "only blocks and block lists are accepted");
    }
    response.writeHead(201).end();
  }
};

// scripts/local-runner/demo.ts
import { existsSync, readFileSync } from "node:fs";
var DEMO_INPUTS = { workspace: "fixtures/demo", cases: "cases.yaml" };
var FAILING_TAG = "fails-on-purpose";
var INTENDED_FAILURES = 2;
var resultsSchema = object({
  details: array(object({ id: string(), status: string(), tags: array(string()) }))
});
function demoSurprises({ exitCode, outputs, log, artifacts, summary }) {
  const resultsPath = outputs["results-json"];
  if (!resultsPath) return ["the action wrote no results"];
  const { details } = resultsSchema.parse(JSON.parse(readFileSync(resultsPath, "utf8")));
  const wrongVerdicts = details.filter(
    ({ status, tags }) => tags.includes(FAILING_TAG) ? status !== "failed" : !["passed", "xfailed", "skipped"].includes(status)
  );
  const marked = log.annotations.filter(({ severity, file, line }) => severity === "error" && file && line);
  const counts = {
    "failed cases": Number(outputs.failed),
    "marked lines": marked.length,
    "uploaded zips": artifacts.filter(({ name }) => name.endsWith(".zip")).length
  };
  return [
    ...wrongVerdicts.map(({ id, status }) => `"${id}" ended as ${status}`),
    ...Object.entries(counts).filter(([, count]) => count !== INTENDED_FAILURES).map(([what, count]) => `${what}: ${count}, not ${INTENDED_FAILURES}`),
    ...exitCode === 1 ? [] : [`the step exited with ${exitCode}, not 1`],
    ...existsSync(outputs["junit-xml"] ?? "") ? [] : ["there is no JUnit file"],
    ...outputs["report-url"] ? [] : ["the report was not uploaded"],
    ...summary === "" ? ["there is no job summary"] : []
  ];
}

// scripts/local-runner/manifest.ts
var import_yaml = __toESM(require_dist(), 1);
import { readFileSync as readFileSync2 } from "node:fs";
import { join as join2, resolve } from "node:path";
var ACTION_ROOT = resolve(bundleFile(".."));
var manifestSchema = object({
  inputs: record(string(), object({ description: string(), default: string().optional() })),
  outputs: record(string(), object({ description: string() })),
  runs: object({ main: string() })
});
function readManifest() {
  return manifestSchema.parse((0, import_yaml.parse)(readFileSync2(join2(ACTION_ROOT, "action.yml"), "utf8")));
}

// scripts/local-runner/show.ts
function section(title, items) {
  return `
${title}
${indent(items.join("\n") || "none")}
`;
}
function summaryLines(summary) {
  const text2 = summary.replace(/<details>.*?<\/details>/gs, "").replace(/<\/t[dh]><t[dh]>/g, " | ").replace(/<pre>|&#10;/g, "\n    ").replace(/<[^>]*>/g, "").replace(
    /&(lt|gt|quot|amp);/g,
    (entity, name) => ({ lt: "<", gt: ">", quot: '"', amp: "&" })[name] ?? entity
  );
  return text2.split("\n").filter((line) => line.trim() !== "");
}
function describeStep({ log, outputs, summary, artifacts, exitCode }, summaryPath) {
  const annotations = log.annotations.map(
    ({ severity, file, line, title = "", message }) => `${`${severity}: ${describeProblem({ file, line, message: title })}`.trimEnd()}
${indent(message)}`
  );
  return [
    section(`Job summary (${summaryPath})`, summaryLines(summary)),
    section("Annotations", annotations),
    section(
      "Outputs",
      Object.entries(outputs).map(([name, value]) => `${name}: ${log.mask(value)}`)
    ),
    section(
      "Uploaded artifacts",
      artifacts.map(({ path, size }) => `${path} (${formatBytes(size)})`)
    ),
    `
The step ${exitCode === null ? "was killed" : `exited with ${exitCode}`}.`
  ].join("");
}

// scripts/local-runner/step.ts
import { spawn } from "node:child_process";
import { randomUUID as randomUUID3 } from "node:crypto";
import { once as once2 } from "node:events";
import { mkdtempSync, readFileSync as readFileSync3, statSync, writeFileSync } from "node:fs";
import { join as join3 } from "node:path";
import { createInterface } from "node:readline";

// scripts/local-runner/log.ts
var KEPT_PER_SEVERITY = 10;
var MESSAGE_LENGTH = 4096;
var SEVERITIES = ["error", "warning", "notice"];
var COMMANDS = /* @__PURE__ */ new Set([
  ...SEVERITIES,
  ...["add-mask", "add-matcher", "add-path", "debug", "echo", "endgroup", "group", "remove-matcher"],
  ...["save-state", "set-env", "set-output", "stop-commands"]
]);
var FORMS = [
  { pattern: /^\s*::([^ ]+?)(?: (.*?))?::(.*)$/s, separator: "," },
  { pattern: /##\[([^ \]]+)(?: ([^\]]*))?\](.*)$/s, separator: ";" }
];
function decode(text2, escapes) {
  return text2.replace(escapes, (code) => decodeURIComponent(code));
}
function parseProperties(text2, separator) {
  const pairs = text2.split(separator).map((pair) => /^\s*([^=]+)=(.+)$/s.exec(pair));
  return Object.fromEntries(
    pairs.flatMap((pair) => pair ? [[pair[1], decode(pair[2] ?? "", /%(0D|0A|3A|2C|25)/g)]] : [])
  );
}
var StepLog = class {
  /** What people would see. */
  lines = [];
  /** Every command that was obeyed. */
  commands = [];
  annotations = [];
  /** Annotations past the limit, which GitHub would not show. */
  dropped = [];
  #secrets = /* @__PURE__ */ new Set();
  #onLine;
  #resumeToken;
  constructor(onLine) {
    this.#onLine = onLine;
  }
  read(line) {
    const command = this.#parse(line);
    if (command === void 0) this.#show(line);
    else if (this.#resumeToken !== void 0) this.#resumeToken = void 0;
    else this.#obey(command);
  }
  mask(text2) {
    const longestFirst = [...this.#secrets].sort((a, b) => b.length - a.length);
    return longestFirst.reduce((masked, secret) => masked.replaceAll(secret, "***"), text2);
  }
  annotate(annotation) {
    const message = this.mask(annotation.message);
    const kept = this.annotations.filter(({ severity }) => severity === annotation.severity).length;
    (kept < KEPT_PER_SEVERITY ? this.annotations : this.dropped).push({
      ...annotation,
      title: annotation.title && this.mask(annotation.title),
      message: message.slice(0, MESSAGE_LENGTH)
    });
    this.#show(`[${annotation.severity}] ${message.split("\n", 1)[0]}`);
  }
  #parse(line) {
    for (const { pattern, separator } of FORMS) {
      const [, typed, properties = "", data = ""] = pattern.exec(line) ?? [];
      const name = typed?.toLowerCase();
      if (name === void 0) continue;
      if (this.#resumeToken === void 0 ? COMMANDS.has(name) : name === this.#resumeToken) {
        return { name, properties: parseProperties(properties, separator), data: decode(data, /%(0D|0A|25)/g) };
      }
    }
    return void 0;
  }
  #obey(command) {
    this.commands.push(command);
    const { name, data, properties } = command;
    const severity = SEVERITIES.find((known) => known === name);
    if (severity !== void 0) {
      const { title, file, line } = properties;
      this.annotate({ severity, message: data, title, file, line: line === void 0 ? void 0 : Number(line) });
    } else if (name === "add-mask") {
      for (const secret of [data, ...data.split(/[\r\n]/)]) if (secret.trim() !== "") this.#secrets.add(secret.trim());
    } else if (name === "stop-commands") {
      this.#resumeToken = data.toLowerCase();
    } else if (name === "group") {
      this.#show(`> ${data}`);
    }
  }
  #show(line) {
    const masked = this.mask(line);
    this.lines.push(masked);
    this.#onLine?.(masked);
  }
};

// scripts/local-runner/outputs.ts
function parseOutputs(text2) {
  const outputs = /* @__PURE__ */ new Map();
  const lines = text2.split(/\r?\n/);
  for (let line = lines.shift(); line !== void 0; line = lines.shift()) {
    if (line === "") continue;
    const [, name, form, rest = ""] = /^(.+?)(=|<<)(.*)$/s.exec(line) ?? [];
    if (name === void 0) throw new Error(`Invalid format '${line}'`);
    if (form === "=") {
      outputs.set(name, rest);
      continue;
    }
    const end = lines.indexOf(rest);
    if (end < 0) throw new Error(`Matching delimiter not found '${rest}'`);
    outputs.set(
      name,
      lines.splice(0, end + 1).slice(0, -1).join("\n")
    );
  }
  return Object.fromEntries(outputs);
}

// scripts/local-runner/step.ts
var SUMMARY_BYTES = 1024 * 1024;
var COMMAND_FILES = ["GITHUB_OUTPUT", "GITHUB_STEP_SUMMARY", "GITHUB_ENV", "GITHUB_PATH", "GITHUB_STATE"];
var ESCALATION = [
  ["SIGTERM", 7500],
  ["SIGKILL", 1e4]
];
function inputVariables(given, log) {
  const { inputs } = readManifest();
  const unexpected = Object.keys(given).filter((name) => !Object.hasOwn(inputs, name.toLowerCase()));
  if (unexpected.length > 0)
    log.annotate({ severity: "warning", message: `Unexpected input(s) '${unexpected.join("', '")}'` });
  const defaults = Object.entries(inputs).map(([name, input2]) => [name, input2.default ?? ""]);
  return Object.fromEntries(
    [...defaults, ...Object.entries(given)].map(([name, value]) => [
      `INPUT_${name.replaceAll(" ", "_").toUpperCase()}`,
      value
    ])
  );
}
function runnerVariables({ cwd, job, service }, files) {
  const inherited = Object.entries(process.env).filter(([name]) => !/^(INPUT|GITHUB|ACTIONS|RUNNER)_/i.test(name));
  const noProxy = [process.env.no_proxy ?? process.env.NO_PROXY, "127.0.0.1"].filter(Boolean).join(",");
  return {
    ...Object.fromEntries(inherited),
    ...Object.fromEntries(COMMAND_FILES.map((name) => [name, join3(files, name)])),
    ...service?.admit(job.id),
    CI: "true",
    GITHUB_ACTIONS: "true",
    GITHUB_JOB: "test",
    GITHUB_REPOSITORY: "local/repository",
    GITHUB_RETENTION_DAYS: "90",
    GITHUB_RUN_ATTEMPT: "1",
    GITHUB_RUN_ID: "1",
    GITHUB_SERVER_URL: "http://github.localhost",
    GITHUB_WORKSPACE: cwd,
    RUNNER_TEMP: job.temp,
    RUNNER_TRACKING_ID: process.env.RUNNER_TRACKING_ID ?? `github_${randomUUID3()}`,
    NO_PROXY: noProxy,
    no_proxy: noProxy
  };
}
function readSummary(path, log) {
  if (statSync(path).size <= SUMMARY_BYTES) return log.mask(readFileSync3(path, "utf8"));
  log.annotate({ severity: "error", message: "The job summary is over 1 MiB and was dropped" });
  return "";
}
function readOutputs(path, log) {
  try {
    return parseOutputs(readFileSync3(path, "utf8"));
  } catch (error) {
    log.annotate({ severity: "error", message: `Unable to process file command 'output': ${messageOf(error)}` });
    return void 0;
  }
}
function canceller(child) {
  let last;
  const send = (signal) => {
    if (child.kill(signal)) last = signal;
  };
  const cancel = (first = "SIGINT") => {
    send(first);
    for (const [signal, delay] of ESCALATION) setTimeout(send, delay, signal).unref();
  };
  return { cancel, lastSignal: () => last };
}
function startStep(options) {
  const { cwd, job, service, node = process.execPath } = options;
  const log = new StepLog(options.onLine);
  const files = mkdtempSync(join3(job.temp, "step-"));
  for (const name of COMMAND_FILES) writeFileSync(join3(files, name), "");
  const earlier = service?.artifacts.length;
  const child = spawn(node, [join3(ACTION_ROOT, readManifest().runs.main)], {
    cwd,
    env: { ...runnerVariables(options, files), ...inputVariables(options.inputs, log), ...options.env },
    stdio: ["ignore", "pipe", "pipe"],
    // Ctrl-C at a terminal must reach the step once, through `cancel`.
    detached: process.platform !== "win32"
  });
  for (const input2 of [child.stdout, child.stderr]) {
    createInterface({ input: input2, crlfDelay: Number.POSITIVE_INFINITY }).on("line", (line) => log.read(line));
  }
  const { cancel, lastSignal } = canceller(child);
  const finished = once2(child, "close").then(() => {
    const outputs = readOutputs(join3(files, "GITHUB_OUTPUT"), log);
    return {
      exitCode: outputs === void 0 ? 1 : child.exitCode,
      signalled: lastSignal(),
      log,
      outputs: outputs ?? {},
      summary: readSummary(join3(files, "GITHUB_STEP_SUMMARY"), log),
      artifacts: service?.artifacts.slice(earlier).filter((artifact) => artifact.job === job.id) ?? []
    };
  });
  return { finished, cancel };
}

// scripts/local-runner/main.ts
function addInput(item, inputs = {}) {
  const [, name, value = ""] = /^([^=]+)=(.*)$/s.exec(item) ?? [];
  if (name === void 0) throw new InvalidArgumentError("Write it as name=value.");
  return { ...inputs, [name]: Object.hasOwn(inputs, name) ? `${inputs[name]}
${value}` : value };
}
async function runAndShow(cwd, inputs, fault2) {
  const folder = mkdtempSync2(join4(tmpdir(), "cli-test-runner-"));
  const job = { id: randomUUID4(), temp: join4(folder, "temp") };
  mkdirSync(job.temp);
  const service = await ArtifactService.start(folder, fault2);
  const step = startStep({ cwd, job, inputs, service, onLine: console.log });
  for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => step.cancel());
  const result = await step.finished.finally(() => service.close());
  rmSync(job.temp, { recursive: true, force: true });
  const summaryPath = join4(folder, "summary.md");
  writeFileSync2(summaryPath, result.summary);
  console.log(describeStep(result, summaryPath));
  return result;
}
var { demo, input, fault } = new Command("local-runner").description("Runs the action in the current folder, with an artifact service on 127.0.0.1.").option("--demo", "run the demo suite, and exit with 0 if it goes as intended").option("--input <name=value>", "an input of the action; repeat a name to add lines", addInput).addOption(new Option("--fault <fault>", "make the artifact service fail").choices(FAULTS)).parse().opts();
if (demo) {
  const surprises = demoSurprises(await runAndShow(ACTION_ROOT, { ...DEMO_INPUTS, ...input }, fault));
  console.log(
    surprises.length === 0 ? "The demo went as intended: two cases fail on purpose, and each has an annotation and a zip." : `The demo did not go as intended:
${indent(surprises.join("\n"))}`
  );
  process.exitCode = surprises.length === 0 ? 0 : 1;
} else {
  process.exitCode = (await runAndShow(process.cwd(), input ?? {}, fault)).exitCode ?? 1;
}
