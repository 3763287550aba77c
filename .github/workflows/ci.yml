name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  checks:
    runs-on: ubuntu-latest
    # The script installs Debian's browsers. Ubuntu has no such packages.
    container: node:24-bookworm
    timeout-minutes: 90
    steps:
      - uses: actions/checkout@v4
      # The checks clone the checkout, which another user owns inside the container.
      - run: git config --global --add safe.directory '*'
      - run: .ci/run
