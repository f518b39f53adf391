#!/usr/bin/env bash
# Writes the course as web pages, and tests them in Chromium.
#   scripts/test-pages.sh [PROGRAM]
set -euo pipefail
root=$(cd "$(dirname "$0")/.." && pwd)
# shellcheck source=scripts/common.sh
source "$root/scripts/common.sh"
# shellcheck source=scripts/web.sh
source "$root/scripts/web.sh"
require build web browser
install_web_tools
(($# > 0)) || build "$root/build/app"
ZIGLAB=${1:-$root/build/app/ziglab} CHROMIUM=$(command -v chromium) node --test-reporter=spec "$root/tests/web/pages.js"
