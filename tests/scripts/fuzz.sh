#!/usr/bin/env bash
# usage: fuzz.sh BUILD SECONDS. Fuzzes each reader in turn, starting from the project's own files.
set -euo pipefail
cd "$(dirname "$0")/../.."
declare -A seeds=([model]=resources/models [ode]=tests/fuzz/seeds/ode [table]=tests/fuzz/seeds/table
    [workbook]=tests/fuzz/seeds/workbook [scene]=tests/fixtures)
for reader in "${!seeds[@]}"; do
    mkdir -p "$1/corpus/$reader"
    "$1/bin/${reader}_fuzz" -max_total_time="$2" -max_len=8000 -timeout=25 -rss_limit_mb=3000 \
        -artifact_prefix="$1/$reader-" "$1/corpus/$reader" "${seeds[$reader]}"
done
