# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# A failing bus, and the driver leaving while it is in use.

test_each_transfer_of_an_update() {
	panel_up
	panel-stress faults spi update
	panel-stress faults spi contrast
}

test_a_dead_bus() {
	panel_wired
	panel-fb noise
	sim fail spi count=all
	sim reset-stats
	run panel-fb burst 20
	panel_set contrast 20
	pause 60
	expect_le "$(sed -n 's/^faults=//p' "$SIM/stats")" 50 "tries in a minute"
	expect_eq "$(kernel_log | grep -c 'cannot update')" 1 "messages"

	sim heal
	pause 7
	panel-fb check
	panel_expect vop-mv=9800 backlight=100 otp-writes=0
}

test_a_lost_sleep_command_with_no_reset_line() {
	panel_up no-reset reset=none
	sim fail spi
	panel_blank 1
	panel_expect display=0 awake=0

	panel_blank 0
	sim fail spi count=all
	panel_blank 1
	expect_contains "$(kernel_log)" "cannot switch the display off"
	sim heal
	echo spi0.0 >"$PANEL_DRIVER/unbind"
	panel_expect display=0 awake=0
}

test_failing_probes() {
	local kind

	panel_wired
	for kind in gpio-request regulator; do
		panel-stress probe $kind 1
	done
	panel-stress probe spi 25
}

test_a_late_backlight() {
	sim attach panel st7586s backlight=12
	modprobe st7586s
	dtconfig -I "$BOARD_OVERLAYS" -o late.dtbo st7586s,backlight-gpio=12
	cat late.dtbo >"$SIM/overlay"
	settle
	panel_expect bus-bytes=0
	coldplug
	panel_expect display=1 backlight=100
}

test_unbind_while_in_use() {
	panel_up refresh_ms=100
	panel-stress outlive "$PANEL_DRIVER/unbind" spi0.0
	echo spi0.0 >"$PANEL_DRIVER/bind"
	panel-stress outlive "$SIM/control" pop-overlay
}

test_an_open_framebuffer_holds_the_module() {
	panel_up
	exec 3<>/dev/fb0
	remove_overlay
	expect_status 1 rmmod st7586s
	exec 3>&-
	rmmod st7586s
}

test_everything_at_once() {
	panel_up
	panel-stress race 2
	panel_set invert 0 gray_levels 2
	panel_blank 0
	panel-fb check
}
