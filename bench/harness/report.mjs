import { cpus, totalmem, type } from "node:os";

export function machine() {
  return `${cpus()[0].model}, ${cpus().length} cores, ${Math.round(totalmem() / 2 ** 30)} GiB, ${type()}`;
}

export function figure(value) {
  if (value === 0) return "0";
  return value >= 100 ? Math.round(value).toLocaleString("en-US") : value.toFixed(value >= 1 ? 1 : 2);
}

export function geometricMean(values) {
  return Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
}

/** A ratio as the docs show it. */
export function times(ratio) {
  return `${ratio.toFixed(ratio < 2 ? 2 : 1)}×`;
}

/** The contender behind each column of a summary that has both classes. */
export const CLASSES = { PrimMap: "primmap", Ordered: "ordered" };

/** A target of at least `least` times. */
export function atLeast(target, ratio, least) {
  return { target: `${target}: at least ${least}×`, measured: `${ratio.toFixed(2)}×`, met: ratio >= least };
}

/** A target of at most `most` times. */
export function atMost(target, ratio, most) {
  return { target: `${target}: at most ${most}×`, measured: `${ratio.toFixed(2)}×`, met: ratio <= most };
}

/** The figure of one cell, or NaN. Its `samples` gives the figure of each process, in the order that they ran. */
export function lookupIn({ rows }) {
  const rowOf = (job, name) => rows.find((row) => row.job === job && row.name === name);
  const at = (job, name, contender) => rowOf(job, name)?.values[contender] ?? NaN;
  return Object.assign(at, { samples: (job, name, contender) => rowOf(job, name)?.samples[contender] ?? [] });
}

/** A ratio, with the least and the most that two processes gave which ran one after the other. */
export function timesWithRange(at, job, name, rival, ours = "primmap") {
  const own = at.samples(job, name, ours);
  const ratios = at.samples(job, name, rival).map((value, pass) => value / own[pass]);
  const range = [Math.min(...ratios), Math.max(...ratios)].map((ratio) => ratio.toFixed(1)).join("–");
  return `${times(at(job, name, rival) / at(job, name, ours))} (${range})`;
}

export function table(header, rows, align = "--:") {
  const line = (cells) => `| ${cells.join(" | ")} |\n`;
  return line(header) + line(header.map((_, index) => (index === 0 ? "---" : align))) + rows.map(line).join("");
}

function figures(suite, { engine, rows }) {
  const names = Object.keys(suite.contenders).filter((name) => rows.some(({ values }) => name in values));
  const [baseline] = names;
  const pairs = [
    [baseline, "primmap"],
    [baseline, "ordered"],
    ["against", "primmap"],
  ].filter(([rival, ours]) => rival !== ours && names.includes(rival) && names.includes(ours));
  const cells = rows.map(({ job, name, unit, values }) => {
    const shown = names.map((contender) => (contender in values ? figure(values[contender]) : ""));
    const gains = pairs.map(([rival, ours]) => {
      const ratio = values[rival] / values[ours];
      return Number.isFinite(ratio) ? `${ratio.toFixed(ratio < 2 ? 2 : 1)}×` : "";
    });
    return [`${job}: ${name}${unit ? ` (${unit})` : ""}`, ...shown, ...gains];
  });
  return table([`${engine}, ${suite.unit}`, ...names, ...pairs.map((pair) => pair.join(" ÷ "))], cells);
}

function targets(suite, runs) {
  const columns = runs.map((run) => suite.targets?.(lookupIn(run)) ?? []);
  const cell = ({ measured, met }) => (measured.includes("NaN") ? "" : met ? measured : `**${measured}, missed**`);
  const rows = (columns[0] ?? []).map(({ target }, index) => [target, ...columns.map((column) => cell(column[index]))]);
  const measured = rows.filter((row) => row.slice(1).some((text) => text !== ""));
  return measured.length === 0 ? [] : [table(["Target", ...runs.map(({ engine }) => engine)], measured)];
}

/** A suite's results as Markdown: its targets, then a table for each engine. */
export function report(suite, runs) {
  return [...targets(suite, runs), ...runs.map((run) => figures(suite, run))].join("\n");
}
