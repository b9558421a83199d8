name: Build

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  build:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 40
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 22
          cache: npm
      - run: npm ci

      # With the binary present, the window tests run in Electron instead of Chromium.
      - name: Download Electron
        run: node node_modules/electron/install.js
      - name: Test in Electron, on a virtual display
        if: runner.os == 'Linux'
        run: |
          sudo sysctl -w kernel.apparmor_restrict_unprivileged_userns=0
          xvfb-run --auto-servernum --server-args='-screen 0 1920x1080x24' npm test
      - name: Test in Electron
        if: runner.os != 'Linux'
        run: npx vitest run --project e2e

      - name: Accessibility and random actions
        if: runner.os == 'macOS'
        run: npm run test:trial

      - run: npm run dist
        env:
          CSC_IDENTITY_AUTO_DISCOVERY: 'false'
      - name: Start the packaged app
        run: ${{ runner.os == 'Linux' && 'xvfb-run --auto-servernum' || '' }} npx vitest run --project trial packaged
      - uses: actions/upload-artifact@v4
        with:
          name: chartroom-${{ runner.os }}
          path: dist/chartroom-*
          if-no-files-found: error
