# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# Sourced on the board: wire the displays as the devicetree says, and bind them.

for lib in "$TOP"/tools/testing/harness/*.sh; do
	# shellcheck source=/dev/null
	. "$lib"
done
"$TOP/tools/testing/uml/wire.sh"
coldplug
