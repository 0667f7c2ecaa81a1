#!/usr/bin/env bash
# Fuzzes the targets, all at once. Needs afl++ and SharpFuzz (dotnet tool install --global SharpFuzz.CommandLine).
# Usage: run.sh [seconds] [target...]. OUT names the folder for results, and BUILD a build to use in place of a new one.
set -euo pipefail
here=$(cd "$(dirname "$0")" && pwd)
seconds=${1:-600}
targets=("${@:2}")
[ ${#targets[@]} -gt 0 ] || targets=(multipart part-headers urlencoded parameters json events xml spec)
out=${OUT:-$here/../../artifacts/fuzz}

if [ -z "${BUILD:-}" ]; then
  dotnet build "$here/Harness" -c Release -v quiet
  BUILD=$here/Harness/bin/Release/net10.0
fi
mkdir -p "$out"
out=$(mktemp -d "$out/run-XXXX")
cp -r "$BUILD" "$out/app"
export SHARPFUZZ_ENABLE_ON_BRANCH_CALLBACK=1
for name in MultipartGen MultipartGen.AspNetCore MultipartGen.Generator MultipartGen.SharpYaml; do sharpfuzz "$out/app/$name.dll"; done
app=$out/app/MultipartGen.Fuzz.dll

export AFL_SKIP_BIN_CHECK=1 AFL_SKIP_CPUFREQ=1 AFL_NO_AFFINITY=1 AFL_NO_UI=1 AFL_FAST_CAL=1 AFL_FORKSRV_INIT_TMOUT=120000
export DOTNET_GCHeapHardLimit=20000000 DOTNET_EnableDiagnostics=0 DOTNET_TieredPGO=0
fuzzers=()
trap 'kill "${fuzzers[@]}"; exit 1' INT TERM
for target in "${targets[@]}"; do
  # The time limit must cover a cold start on a busy machine.
  afl-fuzz -i "$here/seeds/$target" -x "$here/dictionaries/$target.dict" -o "$out/$target" -V "$seconds" -t 30000 -G 16384 \
    -- dotnet "$app" "$target" > "$out/$target.log" 2>&1 &
  fuzzers+=($!)
done
status=0
for fuzzer in "${fuzzers[@]}"; do wait "$fuzzer" || status=1; done

shopt -s nullglob
for target in "${targets[@]}"; do
  echo "$target:" $(awk '/^(execs_done|corpus_count|edges_found|saved_crashes|saved_hangs) /{print $1 "=" $3}' "$out/$target/default/fuzzer_stats")
  found=("$out/$target"/default/{crashes,hangs}/id*)
  [ ${#found[@]} -eq 0 ] || status=1
done
echo "Inputs and logs are in $out. Replay some with: dotnet $app <target> <file>..."
exit $status
