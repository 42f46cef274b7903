// JSON has no NaN or infinities, and `JSON.stringify` drops the sign of -0. These four travel as strings.
import { show } from "./show.js";

export function floatToJSON(value: unknown): unknown {
  return Number.isFinite(value) && !Object.is(value, -0) ? value : show(value);
}

export function floatFromJSON(json: unknown): unknown {
  return typeof json === "string" && /^(NaN|-?Infinity|-0)$/.test(json) ? Number(json) : json;
}
