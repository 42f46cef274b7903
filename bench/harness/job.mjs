// Runs one job for one contender, and prints its rows as JSON.
import { createRequire } from "node:module";

const [path, run, args] = process.argv.slice(2);
console.log(JSON.stringify(await createRequire(import.meta.url)(path)[run](...JSON.parse(args))));
