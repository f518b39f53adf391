#!/usr/bin/env bash
# The long monkey test under ASan and UBSan: scripts/monkey.sh [EVENTS [SEED]]
set -euo pipefail
root=$(cd "$(dirname "$0")/.." && pwd)
# shellcheck source=scripts/common.sh
source "$root/scripts/common.sh"
# shellcheck source=scripts/testing.sh
source "$root/scripts/testing.sh"
# shellcheck source=scripts/sanitizers.sh
source "$root/scripts/sanitizers.sh"

require build test
build "$root/build/sanitize" "${SANITIZE_OPTIONS[@]}"
MONKEY_EVENTS=${1:-100000} MONKEY_SEED=${2:-1} \
    run_tests "$root/build/sanitize" --timeout-multiplier 0 app-monkey
