#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
set -euo pipefail
# shellcheck source=tools/testing/lib.sh
. "$(dirname "$0")/lib.sh"
testing=$TOP/tools/testing
export KERNEL=${KERNEL:-plain} BOARD_CONFIG=${CONFIG:-}
"$testing/setup.sh" demo
"$testing/uml/prepare.sh" "$KERNEL" tools
status=0
# shellcheck disable=SC2016
"$testing/uml/boot.sh" "$BUILD/run" bash -c 'for lib in "$TOP"/tools/testing/harness/*.sh; do . "$lib"; done; eval "$0"' "$2" || status=$?
cat "$BUILD/run/output"
exit $status
