import { testTsPatch } from "./support/compilers.mjs";
import { installRecipe } from "./support/project.mjs";

testTsPatch("TypeScript 5.4", installRecipe("ts-patch", { packages: ["typescript@5.4", "ts-patch@3"] }));
