// The long run of the generated programs. Usage: long.mjs count [first seed] [processes]
import { spawn } from "node:child_process";
import { once } from "node:events";
import { availableParallelism } from "node:os";

const TO_A_FILE = 50;
/** A process cannot unload a module, so each takes only so many programs. */
const TO_A_PROCESS = 2000;

const [count, firstSeed = 1_000_000, processes = availableParallelism()] = process.argv.slice(2).map(Number);
const end = firstSeed + count;

async function runHere() {
  const [{ buildThreeWays, SETTINGS }, { assertAlike }, { generateModule }] = await Promise.all(
    ["builds", "compare", "programs"].map((name) => import(`./${name}.mjs`)),
  );
  for (let seed = firstSeed; seed < end; seed += TO_A_FILE) {
    const { source, programs } = generateModule(seed, Math.min(TO_A_FILE, end - seed));
    const settings = SETTINGS[Math.floor(seed / TO_A_FILE) % SETTINGS.length];
    try {
      await assertAlike(programs, (await buildThreeWays(source, settings)).modules);
    } catch (error) {
      console.error(`To repeat: node ${process.argv[1]} ${programs.length} ${seed}\n${JSON.stringify(settings)}`);
      throw error;
    }
  }
}

async function runInShards() {
  const size = Math.min(TO_A_PROCESS, Math.ceil(count / processes / TO_A_FILE) * TO_A_FILE);
  let [next, passed] = [firstSeed, 0];
  const work = async () => {
    while (next < end && !process.exitCode) {
      const [seed, share] = [next, Math.min(size, end - next)];
      next += share;
      const [status] = await once(
        spawn(process.execPath, [process.argv[1], share, seed, 0], { stdio: "inherit" }),
        "close",
      );
      if (status === 0) passed += share;
      else process.exitCode = 1;
      console.log(`${passed} of ${count} programs passed, in ${Math.round(process.uptime())} s`);
    }
  };
  await Promise.all(Array.from({ length: processes }, work));
}

if (![count, firstSeed, processes].every(Number.isInteger) || count < 1) {
  throw new Error("usage: long.mjs count [first seed] [processes]");
}
await (processes === 0 ? runHere() : runInShards());
