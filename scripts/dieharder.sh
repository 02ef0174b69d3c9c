#!/usr/bin/env bash
# Runs dieharder on the default engine, and fails if a test does.
# Usage: scripts/dieharder.sh [SEED [STREAMS]]. With STREAMS above 1, that many streams are interleaved word by word.
# RAW_WORDS may name a SamplerGen.RawWords.dll that is already built.
set -euo pipefail
seed=${1:-1}
streams=${2:-1}

if [[ -z ${RAW_WORDS:-} ]]; then
  project=$(dirname "$0")/../tests/SamplerGen.RawWords
  dotnet build "$project" -c Release >&2
  RAW_WORDS=$project/bin/Release/net10.0/SamplerGen.RawWords.dll
fi

tests=(
  0 1 2 3 4 8 9 10 11 12 13 15 16 # every Diehard test that dieharder rates good
  100 101 102                     # STS: monobit, runs, serial
  '200 -n 1' '200 -n 2' '200 -n 3' '200 -n 4' # RGB: bit distribution
  '201 -n 2' '201 -n 3'                       # RGB: minimum distance
  '202 -n 3' '202 -n 5'                       # RGB: permutations
  '203 -n 0' '203 -n 1'                       # RGB: lagged sum
  204                                         # RGB: Kolmogorov-Smirnov
  205 206 207 208 209                         # DAB: bytes, DCT, two fill trees, monobit
)

echo "Seed $seed, $streams stream(s)"
failed=0
for test in "${tests[@]}"; do
  # -Y 1 adds samples to a WEAK result until it passes or fails, and needs the exact p-values of -k 2.
  # shellcheck disable=SC2086 # A test's options are separate words.
  results=$(dotnet "$RAW_WORDS" "$seed" "$streams" | dieharder -g 200 -k 2 -Y 1 -d $test | grep -E 'PASSED|WEAK|FAILED')
  echo "$results"
  if [[ $results == *FAILED* ]]; then
    failed=$((failed + 1))
  fi
done

echo "Done: $failed of ${#tests[@]} tests failed."
((failed == 0))
