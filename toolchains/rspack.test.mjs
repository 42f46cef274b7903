import { APP, assertRuns, keyIs } from "../test/support/app.mjs";
import { eventually } from "../test/support/folder.mjs";
import { test } from "../test/support/test.mjs";
import { testBundler } from "./support/bundlers.mjs";
import { installRecipe } from "./support/project.mjs";
import { settle } from "./support/watching.mjs";

const rspack = installRecipe("rspack");
testBundler("rspack", rspack, { definitions: 2 });

function edited(edit, files) {
  const folder = rspack.start({ ...APP, ...files });
  return folder.write({ "rspack.config.mjs": edit(folder.read("rspack.config.mjs")) });
}

test("rspack: primmap/webpack works in place of the rule", () => {
  const folder = edited((config) =>
    config
      .replace(/.*primmap\/loader.*/, "")
      .replace("export default {", `import primmap from "primmap/webpack";\n$& plugins: [primmap()],`),
  );
  folder.ok(rspack.command);
  assertRuns(folder);
});

test("rspack: a loader that would lose another's work, or has an unknown option, is refused", () => {
  edited((config) => config.replace(`"pre"`, `"post"`)).fails(
    rspack.command,
    /TS95011: .* must be the first.*primmap\/loader last/,
  );
  edited((config) => config.replace(`enforce: "pre"`, "$&, options: { inlne: true }")).fails(
    rspack.command,
    /no option "inlne"/,
  );
});

test("rspack: watch mode recovers when a missing file of types is written", () => {
  const folder = rspack.start({ ...APP, "src/raw.ts": null });
  return folder.during(`${rspack.command} --watch`, async (printed) => {
    await printed(/TS95002/);
    await settle();
    folder.write(keyIs("uint16"));
    await eventually(() => assertRuns(folder, "uint16"));
  });
});
