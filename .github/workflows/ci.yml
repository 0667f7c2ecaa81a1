name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  ci:
    runs-on: ubuntu-latest
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v4
        with:
          fetch-depth: 0
      - uses: actions/setup-dotnet@v4
        with:
          global-json-file: global.json
      - uses: mamba-org/setup-micromamba@v2
      # The script installs the system packages that it lacks, which takes root.
      - run: sudo --preserve-env env "PATH=$PATH" bash .ci/run
