# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# timeout: 900

test_quick_pass() {
	T='*' "$TOP/tools/testing/fuzz/run.sh" --quick
}
