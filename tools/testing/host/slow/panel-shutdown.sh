# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# The board powers off while a program draws. Programs still run while the
# driver waits for the glass to discharge, so one can report the model's state.

draw_and_watch() {
	local file line

	for file in "$TOP"/tools/testing/harness/{core,board,panel}.sh; do
		# shellcheck source=/dev/null
		. "$file"
	done
	panel_wired
	panel-fb burst 1000 &
	while pause 0.05; do
		while read -r line; do
			[[ ! $line =~ ^(display|awake|in-reset|backlight)= ]] || printf '%s ' "$line"
		done <"$SIM/panel/state"
		echo "violations=$(<"$SIM/violations")"
	done >"$OUT/watched" &
	pause 0.5
}

test_shutdown_while_drawing() {
	local word

	"$TOP/tools/testing/uml/boot.sh" "$OUT/board" \
		bash -ec "$(declare -f draw_and_watch); draw_and_watch"

	expect_contains "$(head -n 1 "$OUT/board/watched")" display=1
	for word in display=0 awake=0 in-reset=1 backlight=0 'violations=.'; do
		expect_contains "$(tail -n 1 "$OUT/board/watched")." "$word"
	done
	expect_eq "$(kernel_warnings <"$OUT/board/console")" "" "the kernel's warnings"
}
