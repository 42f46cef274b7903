// This file needs a process of its own, since Vitest's `expect` cannot share one with Jest's.
import { addCustomEqualityTesters, JestChaiExpect } from "@vitest/expect";
import { expect, use } from "chai";
import { testExpect } from "./equality-cases.mjs";

use(JestChaiExpect);
testExpect("Vitest", Object.assign(expect, { addEqualityTesters: addCustomEqualityTesters }));
