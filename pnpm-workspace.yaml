packages:
  - packages/*
  - apps/*
  - tooling
  - tooling/*

catalog:
  "@arethetypeswrong/cli": ^0.18.5
  "@bufbuild/buf": ~1.76.0
  "@bufbuild/protobuf": ^2.17.0
  "@bufbuild/protoc-gen-es": ~2.13.0
  "@clack/prompts": ^1.9.0
  "@connectrpc/connect": 2.1.2
  "@connectrpc/connect-node": 2.1.2
  "@exodus/bytes": ^1.16.0
  "@microsoft/api-extractor": ^7.61.0
  "@opentelemetry/api": ~1.9.0
  "@opentelemetry/instrumentation-undici": ~0.33.0
  "@opentelemetry/sdk-metrics": ^2.12.2
  "@opentelemetry/sdk-trace-node": ^2.12.2
  "@opentelemetry/semantic-conventions": ^1.45.0
  "@photostructure/tz-lookup": ^11.7.0
  "@types/cli-progress": ^3.11.6
  "@types/pg": ^8.23.1
  "@types/which": ^3.0.4
  "@types/yauzl": ^3.4.0
  "@types/ws": ^8.18.2
  acorn: ^8.19.2
  acorn-walk: ^8.3.5
  axe-core: ^4.14.1
  axios: ^1.23.0
  bullmq: ^6.9.0
  cli-progress: ^3.12.0
  cli-table3: ^0.6.5
  commander: ^14.0.3
  csv-parse: ^6.2.1
  csv-stringify: ^6.9.0
  entities: ^7.0.1
  esbuild: ^0.28.2
  exifr: ^7.1.3
  exiftool-vendored: ~35.21.0
  fake-indexeddb: ^6.2.9
  fast-check: ^4.0.0
  happy-dom: ^21.0.0
  idb-keyval: ^6.3.0
  ioredis: ^6.2.0
  js-cookie: ^3.0.8
  long: ^5.3.2
  lru-cache: ^11.6.6
  p-limit: ^7.3.3
  pg: ^8.23.1
  playwright-core: ^1.66.0
  protobufjs: ^7.6.6
  publint: ^0.3.25
  sharp: ^0.35.6
  standardwebhooks: ^1.4.2
  string-width: ^8.3.0
  strip-json-comments: ~5.0.3
  tough-cookie: ^6.1.0
  ts-proto: ^1.181.2
  tsx: ^4.23.16
  typedoc: ~0.28.20
  undici: ^7.30.0
  webpack: ^5.114.2
  which: ^5.0.0
  ws: ^8.23.4
  yaml: ^2.9.1
  yauzl: ^3.4.0
  yocto-spinner: ^1.2.2
  zod: ^4.6.0
catalogMode: prefer

ignoredBuiltDependencies:
  - "@bufbuild/buf"
  - esbuild
  - msgpackr-extract
  - protobufjs

# protoc-gen-es is held at its last version for Node 20; its output runs on later runtimes.
peerDependencyRules:
  allowedVersions:
    "@bufbuild/protoc-gen-es>@bufbuild/protobuf": "2"

verifyDepsBeforeRun: install
