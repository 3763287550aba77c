packages:
  - packages/*
  - examples
  - docs
  - e2e
  - bench
allowBuilds:
  node: true
  esbuild: false
  '@parcel/watcher': false
  lmdb: false
  msgpackr-extract: false
  vnu-jar: false
