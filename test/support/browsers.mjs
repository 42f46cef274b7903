// Opens pages from the loopback address in the Chromium or the Firefox on PATH.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { delimiter, extname, join } from "node:path";
import { json } from "node:stream/consumers";
import { chromium } from "playwright-core";

const TYPES = { ".html": "text/html", ".js": "text/javascript", ".mjs": "text/javascript", ".css": "text/css" };
const OFFLINE = ["--disable-gpu", "--disable-quic", "--disable-background-networking", "--disable-component-update"];

/** Firefox stays off the network, opens no page of its own, and lets a script run for as long as it takes. */
const PREFERENCES = {
  "network.dns.disabled": true,
  "network.captive-portal-service.enabled": false,
  "network.connectivity-service.enabled": false,
  "datareporting.policy.dataSubmissionEnabled": false,
  "browser.aboutwelcome.enabled": false,
  "browser.newtab.preload": false,
  "dom.max_script_run_time": 0,
};

/** The names of each browser's program, of which the first is Debian's. */
const PROGRAMS = { Firefox: ["firefox-esr", "firefox"], Chromium: ["chromium", "chromium-browser"] };

export const BROWSERS = Object.keys(PROGRAMS);

/** The headers that give a page `SharedArrayBuffer` and a finer clock. */
export const ISOLATED = { "cross-origin-opener-policy": "same-origin", "cross-origin-embedder-policy": "require-corp" };

export function pathOf(browser) {
  const [names, folders] = [PROGRAMS[browser], process.env.PATH.split(delimiter)];
  const found = names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
  if (found === undefined) throw new Error(`${names[0]} is not on PATH; on Debian, run apt-get install ${names[0]}`);
  return found;
}

/** Runs `use` with a Playwright page of Chromium that has loaded `url`. An uncaught error in the page fails it. */
export async function withPage(url, use) {
  const browser = await chromium.launch({ executablePath: pathOf("Chromium"), args: OFFLINE });
  try {
    const page = await browser.newPage();
    page.setDefaultTimeout(60_000);
    const crashed = new Promise((_, reject) => page.on("pageerror", reject));
    return await Promise.race([crashed, page.goto(url).then(() => use(page))]);
  } finally {
    await browser.close();
  }
}

/** Playwright cannot drive the Firefox that Debian has, so this only keeps it open while `use` runs. */
async function withFirefox(url, use) {
  const program = pathOf("Firefox");
  const profile = mkdtempSync(join(tmpdir(), "primmap-firefox-"));
  const lines = Object.entries(PREFERENCES).map(([name, value]) => `user_pref("${name}", ${value});\n`);
  writeFileSync(join(profile, "user.js"), lines.join(""));
  const options = { stdio: "ignore", env: { ...process.env, HOME: profile } };
  const firefox = spawn(program, ["--headless", "--no-remote", "--profile", profile, url], options);
  const exited = once(firefox, "exit");
  try {
    return await Promise.race([
      use(),
      exited.then(([code]) => Promise.reject(new Error(`Firefox exited with ${code}`))),
    ]);
  } finally {
    firefox.kill();
    await exited;
    rmSync(profile, { recursive: true, maxRetries: 10 });
  }
}

const REPORT = "/report.js";

/** A script that posts the value of `expression` back, or the first error in the page. */
const reporting = (
  expression,
) => `const post = (report) => fetch("${REPORT}", { method: "POST", body: JSON.stringify(report) });
addEventListener("error", ({ message }) => post({ error: message }));
addEventListener("load", () => (async () => (${expression}))().then((value) => post({ value }), (error) => post({ error: String(error) })));`;

/** Serves `folder` with `headers`, opens its index.html in a browser, and gives what `expression` comes to there. */
export async function valueIn(browser, folder, headers, expression) {
  const server = createServer(async (request, response) => {
    const path = new URL(request.url, "http://localhost").pathname.replace(/\/$/, "/index.html");
    if (request.method === "POST") server.emit("report", await json(request));
    let body = path === REPORT ? reporting(expression) : await readFile(join(folder, path)).catch(() => undefined);
    if (path === "/index.html") body += `<script src="${REPORT}"></script>`;
    const type = TYPES[extname(path)] ?? "application/octet-stream";
    response.writeHead(body === undefined ? 404 : 200, { "content-type": type, ...headers }).end(body);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  try {
    const reported = once(server, "report", { signal: AbortSignal.timeout(600_000) });
    const open = browser === "Firefox" ? withFirefox : withPage;
    const [{ value, error }] = await open(`http://127.0.0.1:${server.address().port}/`, () => reported);
    if (error !== undefined) throw new Error(`In ${browser}: ${error}`);
    return value;
  } finally {
    server.closeAllConnections();
    server.close();
  }
}
