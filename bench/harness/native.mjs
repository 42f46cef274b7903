// The ceiling: the same workloads on the JVM and in C++. Each is skipped where its tools are absent.
import { spawnSync } from "node:child_process";
import { mkdirSync } from "node:fs";
import { delimiter } from "node:path";

const FOLDER = ".build/bench/native";

function built(name, needs, [compiler, ...args], command) {
  mkdirSync(FOLDER, { recursive: true });
  if (spawnSync(compiler, args, { stdio: "ignore" }).status === 0) return command;
  console.error(`skipping ${name}: it needs ${needs}`);
  return false;
}

export function fastutil() {
  const jar = process.env.FASTUTIL_JAR ?? "/usr/share/java/fastutil.jar";
  const needs = "a JDK, and Debian's libfastutil-java or FASTUTIL_JAR";
  const build = ["javac", "-cp", jar, "-d", FOLDER, "bench/native/Maps.java"];
  return built("fastutil", needs, build, ["java", "-cp", jar + delimiter + FOLDER, "Maps"]);
}

export function boost() {
  const build = ["g++", "-O2", "-std=c++17", "-o", `${FOLDER}/maps`, "bench/native/maps.cpp"];
  return built("Boost", "g++, and Boost 1.81 or later (Debian's libboost1.81-dev)", build, [`${FOLDER}/maps`]);
}
