name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  test:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest]
        node: [20, 24, 26]
        include:
          - { os: windows-latest, node: 20 }
          - { os: macos-latest, node: 24 }
    runs-on: ${{ matrix.os }}
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-node@v7
        with:
          node-version: ${{ matrix.node }}
      - run: npm ci
      - run: npm test

  engines:
    runs-on: ubuntu-latest
    # The image is Debian 12, because the runner's expected failures describe its engines.
    container:
      image: node:20-bookworm
      # An init process reaps the engines that the runner's tests kill.
      options: --init --shm-size 1g
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v7
      - run: git config --global --add safe.directory "$GITHUB_WORKSPACE"
      # engines:install needs micromamba for QuickJS, which Debian 12 does not have.
      - uses: mamba-org/setup-micromamba@v3
        with:
          init-shell: none
      - run: npm ci
      - run: npm run engines:install
      - run: npm run test:e2e
      # The frameworks need the newest Node, and the Chromium that this job has installed.
      - uses: actions/setup-node@v7
        with:
          node-version: 26
      - run: npm ci
      - run: npm run test:frameworks
      # This step is last, or a job that failed after it would upload a second copy when it is run
      # again, and deploy-pages refuses more than one. test:frameworks has rebuilt all of out/.
      - uses: actions/upload-pages-artifact@v5
        with:
          path: out

  publish:
    if: github.event_name == 'push'
    needs: [test, engines]
    runs-on: ubuntu-latest
    concurrency: pages
    permissions:
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.deploy.outputs.page_url }}
    steps:
      - id: deploy
        uses: actions/deploy-pages@v5
