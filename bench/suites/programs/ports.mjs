// The programs, and how each is converted: its maps and sets of numbers are made by primmap, and keep their old types.
// Where it joins numbers into a string for a key, they go into an array.

/** An edit that changes only the `new` which follows `lead`. */
const made = (lead, construction, before = "new Map()") => [lead + before, lead + construction];

/** JavaScript has no type arguments, so it gives the kinds as options. */
const OBJECTS_BY_ID = "new PrimMap({ key: int32, value: reference() })";

export const minisearch = {
  name: "minisearch",
  version: "7.2.0",
  entry: "src/MiniSearch.ts",
  port: {
    "src/MiniSearch.ts": [
      made("this._documentIds = ", "new PrimMap<int32, unknown>()"),
      made("this._fieldLength = ", "new PrimMap<int32, number[]>()"),
      made("this._storedFields = ", "new PrimMap<int32, Record<string, unknown>>()"),
      made("const createMap = () => ", "new PrimMap<int32, DocumentTermFreqs>()"),
      made("fieldIndex = ", "new PrimMap<int32, int32>()"),
      made("const results = ", "new PrimMap<int32, RawResultValue>()"),
      made("results: RawResult = ", "new PrimMap<int32, RawResultValue>()"),
      made("const combined = ", "new PrimMap<int32, RawResultValue>()"),
    ],
  },
};

export const gptTokenizer = {
  name: "gpt-tokenizer",
  version: "4.0.0",
  entry: "src/GptEncoding.ts",
  port: {
    "src/BytePairEncodingCore.ts": [
      made("NonUtfRankDecoder = ", "new PrimMap<int32, Uint8Array>()", "new Map<number, Uint8Array>()"),
      made("StringRankEncoder = ", "new PrimMap<string, int32>()", "new Map<string, number>()"),
      made("this.mergeCache = ", "new PrimMap<string, number[]>()"),
    ],
  },
};

export const hnsw = {
  name: "hnsw",
  version: "1.1.1",
  entry: "dist/main.js",
  port: {
    "dist/main.js": [
      made("this.nodes = ", OBJECTS_BY_ID),
      made("const uniqueCandidates = ", OBJECTS_BY_ID),
      made("const visited = ", "new PrimSet([entryNode.id], { element: int32 })", "new Set([entryNode.id])"),
      made("const seen = ", "new PrimSet({ element: int32 })", "new Set()"),
    ],
  },
};

export const ngraphEvents = { name: "ngraph.events", version: "1.4.0", entry: "index.js" };

export const ngraphGraph = {
  name: "ngraph.graph",
  version: "20.1.2",
  entry: "index.js",
  setup: { "index.js": [["'ngraph.events'", "'../ngraph.events/index.js'"]] },
  port: { "index.js": [made("var nodes = ", OBJECTS_BY_ID)] },
};

export const ngraphPath = {
  name: "ngraph.path",
  version: "1.6.1",
  entry: "index.js",
  port: Object.fromEntries(
    ["a-star/a-star.js", "a-star/nba/index.js"].map((path) => [path, [made("var nodeState = ", OBJECTS_BY_ID)]]),
  ),
};

export const ngraphLouvain = {
  name: "ngraph.louvain",
  version: "2.0.0",
  entry: "index.js",
  // Its one dependency is loaded as it was published, by the driver.
  setup: { "lib/createCommunity.js": [["require('ngraph.random')", "globalThis.ngraphRandom"]] },
  port: { "lib/createCommunity.js": [made("var map = ", "new PrimMap({ key: int32, value: int32 })")] },
};

const GEOMETRY_UTILS = "examples/jsm/utils/BufferGeometryUtils.js";

export const threeCore = { name: "three", version: "0.187.0", entry: "build/three.core.js" };

export const three = {
  ...threeCore,
  entry: GEOMETRY_UTILS,
  setup: { [GEOMETRY_UTILS]: [["from 'three'", "from '../../../build/three.core.js'"]] },
  port: {
    [GEOMETRY_UTILS]: [
      [
        "const hashToIndex = {};",
        "const hashToIndex = new PrimMap({ key: sequence(int53), value: int32 }), parts = [];",
      ],
      ["let hash = '';", "let count = 0;"],
      ["hash += `${ Math.trunc(", "parts[ count ++ ] = Math.trunc("],
      ["hashAdditive ) },`;", "hashAdditive );"],
      [
        "if ( hash in hashToIndex )",
        "const known = hashToIndex.getOrInsert( parts, nextIndex );\nif ( known < nextIndex )",
      ],
      ["newIndices.push( hashToIndex[ hash ] );", "newIndices.push( known );"],
      ["hashToIndex[ hash ] = nextIndex;", ""],
    ],
  },
};

export const umap = {
  name: "umap-js",
  version: "1.4.0",
  entry: "dist/umap.js",
  // Its one dependency is loaded as it was published, by the driver.
  setup: { "dist/umap.js": [['require("ml-levenberg-marquardt")', "globalThis.levenbergMarquardt"]] },
  port: {
    "dist/matrix.js": [
      made("this.entries = ", "new PrimMap({ key: tuple(int32, int32), value: reference() })"),
      ['return row + ":" + col;', "return [row, col];"],
    ],
  },
};
