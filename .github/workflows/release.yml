# Builds the addon for each platform, packs them into one tarball, and installs that on each platform.
# A tag publishes it; a run by hand only leaves it as an artifact.
name: release

on:
  push:
    tags: ["v*"]
  workflow_dispatch:

permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-latest
    container: node:20-bookworm
    steps:
      - uses: actions/checkout@v4
      - run: bash .ci/run

  prebuild:
    strategy:
      matrix:
        # A prebuild needs the glibc that it was built with, so Linux uses an old one.
        os: &platforms [ubuntu-22.04, ubuntu-22.04-arm, macos-15, macos-15-intel]
    runs-on: ${{ matrix.os }}
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 20
      - if: runner.os == 'macOS'
        run: brew install libdeflate zstd libaec lz4 c-blosc snappy openjpeg
      - run: npm run build
      - uses: actions/upload-artifact@v4
        with:
          name: prebuild-${{ matrix.os }}
          path: prebuilds/

  pack:
    needs: prebuild
    runs-on: ubuntu-22.04
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 20
      - run: npm run build
      - uses: actions/download-artifact@v4
        with:
          pattern: prebuild-*
          path: prebuilds/
          merge-multiple: true
      - run: npm pack --ignore-scripts
      - uses: actions/upload-artifact@v4
        with:
          name: tarball
          path: "*.tgz"

  install:
    needs: pack
    strategy:
      matrix:
        os: *platforms
    runs-on: ${{ matrix.os }}
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 20
      - uses: actions/download-artifact@v4
        with:
          name: tarball
      - run: npm ci --ignore-scripts
      - run: npm run test:install -- --tarball netcdf-native-*.tgz tarball tarball-no-scripts

  publish:
    if: startsWith(github.ref, 'refs/tags/')
    needs: [test, install]
    runs-on: ubuntu-latest
    permissions:
      id-token: write
    steps:
      - uses: actions/setup-node@v4
        with:
          node-version: 24
      - uses: actions/download-artifact@v4
        with:
          name: tarball
      # npm's trusted publishing must name this workflow.
      - run: npm publish ./netcdf-native-*.tgz
