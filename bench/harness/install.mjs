import { execSync } from "node:child_process";
import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";

/** The folder of a package from npm, which is installed under `.build/<home>` on first use. */
export function installed(home, name, version) {
  const folder = resolve(`.build/${home}`);
  const root = `${folder}/node_modules/${name}`;
  if (!existsSync(root)) {
    mkdirSync(folder, { recursive: true });
    writeFileSync(`${folder}/package.json`, "{}\n");
    const command = `npm install --loglevel=error --ignore-scripts ${name}@${version}`;
    execSync(command, { cwd: folder, stdio: ["ignore", "ignore", "inherit"] });
  }
  return root;
}
