packages:
  - packages/*
  - apps/*
  - tooling

catalog:
  "@bufbuild/buf": ~1.76.0
  "@bufbuild/protobuf": ^2.17.0
  '@bufbuild/protoc-gen-es': ~2.13.0
  "@connectrpc/connect": 2.1.2
  "@connectrpc/connect-node": 2.1.2
  fast-check: ^4.0.0
  happy-dom: ^21.0.0
  ioredis: ^6.2.0
  pg: ^8.23.1
  playwright-core: ^1.66.0
  tough-cookie: ^6.1.0
  tsx: ^4.23.16
  undici: ^7.30.0
  yaml: ^2.9.0
  zod: ^4.6.0
catalogMode: prefer

ignoredBuiltDependencies:
  - "@bufbuild/buf"
  - esbuild

verifyDepsBeforeRun: install
