// EPANET's side of the benchmark. Reads one job as lines on standard input and answers in lines; Benchmark.java asks.
//   period FILE RUNS              -> "time MS", "end SECONDS", then "head SECONDS ID METRES"
//   fire FILE LPS | outage FILE   -> then "skip ID" and "at ID" lines; answers "time MS" and "found ID METRES METRES"
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";

const { Workspace, Project, NodeProperty, LinkProperty, Option, CountType, NodeType, TimeParameter } = createRequire(
  process.env.EPANET_JS + "/",
)("epanet-js");

const HEAD_TOLERANCE_M = 0.001;
const MOST_COMPARED_TIMES = 24;
const LPS_PER_UNIT = [28.316847, 0.0630902, 43.812636, 52.616782, 14.27641, 1, 1 / 60, 11.574074, 1 / 3.6, 1 / 86.4, 1000];

console.warn = () => {};
const [job, ...lines] = readFileSync(0, "utf8").trim().split("\n").map((line) => line.split("\t"));
const workspace = new Workspace();
await workspace.loadModule();
workspace.writeFile("network.inp", readFileSync(job[1]));
const project = new Project(workspace);
project.open("network.inp", "report.txt", "");
project.setStatusReport(0);
project.setReport("MESSAGES NO");

const metres = project.getFlowUnits() < 5 ? 0.3048 : 1;
project.setOption(Option.HeadError, HEAD_TOLERANCE_M / metres);
const nodes = Array.from({ length: project.getCount(CountType.NodeCount) }, (_, i) => project.getNodeId(i + 1));
const sources = [...nodes.keys()].filter((node) => project.getNodeType(node + 1) !== NodeType.Junction);
const linksAt = nodes.map(() => []);
for (let link = 0; link < project.getCount(CountType.LinkCount); link++) {
  const { node1, node2 } = project.getLinkNodes(link + 1);
  linksAt[node1 - 1].push([link, node2 - 1]);
  linksAt[node2 - 1].push([link, node1 - 1]);
}
const answers = [];
const say = (...fields) => answers.push(fields.join("\t"));

// By the clock or by processor time, as Benchmark.java is told.
const nowMs = process.env.CPU_TIME ? () => process.cpuUsage().user / 1000 : () => performance.now();

function runPeriod(look) {
  project.openH();
  project.initH(0);
  do {
    const timeS = project.runH();
    look?.(timeS);
  } while (project.nextH() > 0);
  project.closeH();
}

function period(runs) {
  const durationS = project.getTimeParameter(TimeParameter.Duration);
  const reportS = project.getTimeParameter(TimeParameter.ReportStep);
  const everyS = reportS * Math.max(1, Math.ceil(durationS / reportS / MOST_COMPARED_TIMES));
  const times = [];
  const heads = [];
  runPeriod((timeS) => {
    times.push(timeS);
    if (timeS % everyS === 0) {
      heads.push([timeS, project.getNodeValues(NodeProperty.Head)]);
    }
  });
  // Where EPANET gives up, both sides run to the last time that it balanced.
  const endS = times.at(-1) < durationS ? times.at(-2) : durationS;
  project.setTimeParameter(TimeParameter.Duration, endS);
  let bestMs = Infinity;
  for (let run = 0; run < runs; run++) {
    const start = nowMs();
    runPeriod();
    bestMs = Math.min(bestMs, nowMs() - start);
  }
  say("time", bestMs);
  say("end", endS);
  for (const [timeS, values] of heads.filter(([timeS]) => timeS <= endS)) {
    nodes.forEach((id, node) => say("head", timeS, id, values[node] * metres));
  }
}

// Behind closed links nothing fixes a head: EPANET's figure there depends on the scenario that it solved before.
function openToASource() {
  const isOpen = project.getLinkValues(LinkProperty.Status);
  const reached = new Set(sources);
  for (const node of reached) {
    linksAt[node].forEach(([link, other]) => isOpen[link] && reached.add(other));
  }
  return reached;
}

// Each scenario starts from the last solution. Reading the pressures is not timed, which favours EPANET.
function sweep(change) {
  const skipped = new Set(lines.filter(([kind]) => kind === "skip").map(([, id]) => id));
  const counts = nodes.map((id, node) => project.getNodeType(node + 1) === NodeType.Junction && !skipped.has(id));
  const elevations = project.getNodeValues(NodeProperty.Elevation);
  const numbers = new Map(nodes.map((id, node) => [id, node]));
  project.openH();
  project.initH(0);
  project.runH();
  let totalMs = 0;
  for (const [, id] of lines.filter(([kind]) => kind === "at")) {
    const undo = change(id);
    const start = nowMs();
    project.runH();
    totalMs += nowMs() - start;
    const pressures = project.getNodeValues(NodeProperty.Head).map((head, node) => (head - elevations[node]) * metres);
    const fed = openToASource();
    const lowest = pressures.reduce((least, value, node) => (counts[node] && fed.has(node) ? Math.min(least, value) : least), Infinity);
    say("found", id, lowest, job[0] === "fire" ? pressures[numbers.get(id)] : 0);
    undo();
  }
  say("time", totalMs);
}

function fire(id) {
  const node = project.getNodeIndex(id);
  const demand = Number(job[2]) / LPS_PER_UNIT[project.getFlowUnits()] / project.getOption(Option.DemandMult);
  project.addDemand(node, demand, "steady-fire", "");
  return () => project.deleteDemand(node, project.getNumberOfDemands(node));
}

function outage(id) {
  const link = project.getLinkIndex(id);
  project.setLinkValue(link, LinkProperty.Status, 0);
  return () => project.setLinkValue(link, LinkProperty.Status, 1);
}

if (job[0] === "period") {
  period(Number(job[2]));
} else {
  project.addPattern("steady-fire");
  sweep(job[0] === "fire" ? fire : outage);
}
process.stdout.write(answers.join("\n") + "\n");
