#!/usr/bin/env bash
# Small uploads over loopback, to each server in turn. Needs wrk, node and npm.
# Usage: run.sh [seconds to measure] [seconds to warm up]. APP names a build to use in place of a new one.
set -euo pipefail
here=$(cd "$(dirname "$0")" && pwd)
measure=${1:-10} warm_up=${2:-10}
work=$(mktemp -d)
server=
trap '[ -z "$server" ] || kill "$server"; rm -rf "$work"' EXIT

if [ -z "${APP:-}" ]; then
  dotnet build "$here/.." -c Release -v quiet >&2
  APP=$here/../bin/Release/net10.0/MultipartGen.Benchmarks.dll
fi
npm install --silent --prefix "$work" busboy@1.6.0 >&2

load() { wrk --threads 1 --connections 32 --duration "$1" --script "$here/upload.lua" "$(head -n 1 "$work/address")/form" | tail -n 1; }

race() {
  printf '%-14s' "$1"
  shift
  : > "$work/address"
  "$@" > "$work/address" &
  server=$!
  for _ in $(seq 300); do [ -s "$work/address" ] || sleep 0.1; done
  load "$warm_up" > /dev/null || echo -n ' (failures in the warm-up)'
  load "$measure"
  kill "$server"
  wait "$server" || true
  server=
}

printf '%-14s%12s %10s %8s\n' server requests/s 'p99 ms' failed
for name in multipartgen fromform fastendpoints; do race "$name" dotnet "$APP" serve "$name"; done
race busboy env NODE_PATH="$work/node_modules" node "$here/busboy.cjs"
