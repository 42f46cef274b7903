// The programs, and how each is converted: its maps and sets of numbers are made by primmap, and keep their old types.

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
