// Vitest's `expect` cannot share a process with Jest's.
import { addCustomEqualityTesters, JestChaiExpect } from "@vitest/expect";
import { expect, use } from "chai";
import { testExpect } from "./equality-cases.mjs";

use(JestChaiExpect);
testExpect("Vitest", Object.assign(expect, { addEqualityTesters: addCustomEqualityTesters }));
