packages:
  - shared
  - server
  - client
  - test

# Lets `npx pnpm start` and `npx pnpm test` work in a fresh clone.
verifyDepsBeforeRun: install

# The Node that runs the scripts. Going by the machine's own, pnpm would leave out native packages that need a newer one.
nodeVersion: 24.21.0

allowBuilds:
  esbuild: true
  msgpackr-extract: true
  node: true

overrides:
  # This peer installs from GitHub, and the game uses the ws transport.
  "colyseus>@colyseus/uwebsockets-transport": "-"
  # The patch below stops `colyseus` from loading these.
  "colyseus>@colyseus/monitor": "-"
  "colyseus>@colyseus/playground": "-"
  "colyseus>@colyseus/tools": "-"

# Importing `colyseus` would otherwise print, rewrite the environment from .env files, and load @pm2/io, which
# swallows unhandled rejections.
patchedDependencies:
  colyseus@0.18.8: patches/colyseus@0.18.8.patch
