// Opens pages from localhost in the Chromium on PATH.
import { existsSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { delimiter, extname, join } from "node:path";
import { chromium } from "playwright-core";

const TYPES = { ".html": "text/html", ".js": "text/javascript", ".mjs": "text/javascript", ".css": "text/css" };
const OFFLINE = ["--disable-gpu", "--disable-quic", "--disable-background-networking", "--disable-component-update"];

function findChromium() {
  const folders = process.env.PATH.split(delimiter);
  const candidates = ["chromium", "chromium-browser"].flatMap((name) => folders.map((folder) => join(folder, name)));
  const found = candidates.find(existsSync);
  if (found === undefined) throw new Error("chromium is not on PATH; on Debian, run apt-get install chromium");
  return found;
}

/** Runs `use` with the address of a server for `folder`, which sends `headers` with every file. */
async function withServer(folder, headers, use) {
  const server = createServer(async (request, response) => {
    const path = new URL(request.url, "http://localhost").pathname.replace(/\/$/, "/index.html");
    const body = await readFile(join(folder, path)).catch(() => undefined);
    const type = TYPES[extname(path)] ?? "application/octet-stream";
    response.writeHead(body === undefined ? 404 : 200, { "content-type": type, ...headers }).end(body);
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  try {
    return await use(`http://127.0.0.1:${server.address().port}/`);
  } finally {
    server.closeAllConnections();
    server.close();
  }
}

/** Runs `use` with a Playwright page that has loaded `url`. An uncaught error in the page fails it. */
export async function withPage(url, use) {
  const browser = await chromium.launch({ executablePath: findChromium(), args: OFFLINE });
  try {
    const page = await browser.newPage();
    page.setDefaultTimeout(60_000);
    const crashed = new Promise((_, reject) => page.on("pageerror", reject));
    return await Promise.race([crashed, page.goto(url).then(() => use(page))]);
  } finally {
    await browser.close();
  }
}

/** Serves `folder` with `headers`, and runs `use` with its index.html open. */
export function withSite(folder, headers, use) {
  return withServer(folder, headers, (url) => withPage(url, use));
}
