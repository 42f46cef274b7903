import { testTsPatch } from "./support/compilers.mjs";
import { installRecipe } from "./support/project.mjs";

testTsPatch("TypeScript 6.0", installRecipe("ts-patch"));
