# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# Every way of drawing arrives, exact to the dot, and costs only what changed.

test_fbdev() {
	panel_up
	panel_expect display=1 ink=15360 vop-mv=11040 bias=9 booster=5
	panel-fb fill 255
	panel_expect ink=0
	panel-fb rects 20

	panel_set dither none
	panel-fb writes 12
}

test_kms() {
	panel_up
	panel-fb noise
	panel-kms formats 4
	panel-kms planes

	# The framebuffer comes back when the program has gone, without a blink.
	panel-fb check
	panel_expect display-offs=0
}

test_only_changes_are_sent() {
	panel_up
	expect_eq "$(panel-kms bytes '')" 0 "bytes for the same frame"
	expect_eq "$(panel-kms bytes 100,30)" 12 "bytes for one dot"
	expect_le "$(panel-kms bytes 2,0:3,1:4,2:5,3:6,4:7,5:8,6)" 32 "bytes for a slope"
	expect_eq "$(panel-kms bytes 0,0:239,63)" 24 "bytes for two corners"
}

test_flips_are_paced() {
	panel_up
	expect_le "$(panel-kms flips 6 all | cut -d. -f1)" 85 "flips a second"
	expect_le "$(panel-kms flips 6 nothing | cut -d. -f1)" 100 "empty flips a second"
}

test_a_slow_bus_drops_frames() {
	panel_up speed=200000
	sim reset-stats
	panel-fb burst 30
	state panel ram-bytes
	expect_le "$value" $((3 * 5120)) "bytes sent"
}

test_a_host_with_short_transfers() {
	sim set spi-max-transfer=1000
	panel_up cpol,cpha
	panel-fb noise
}

test_tones() {
	local levels

	panel_up
	for levels in 2 4; do
		panel_set gray_levels $levels dither auto
		expect_le 16 "$(panel-fb ramp)" "tones in a ramp"
		LEVELS=$levels panel-fb noise
		LEVELS=256 panel-fb redraw 8
	done
	panel_set dither none
	expect_le "$(panel-fb ramp)" 7 "tones, and strips between two, with no dither"
}

test_rotations() {
	local -x ROTATION

	for ROTATION in 90 180 270; do
		panel_up rotation=$ROTATION
		panel-fb rects 10
		panel_down
	done
}

test_ways_out() {
	panel_up mirror-x,mirror-y,reverse-pixel-order,column-offset=48 \
		seg-reversed=1 com-reversed=0 reverse-pixels=1 first-seg=144
	panel-fb noise
	panel-fb rects 5
}

test_other_glass() {
	panel_up "$PANEL_384,gray_levels=4" glass=384x160
	panel_expect vop-mv=12760 bias=10 booster=6 duty=160
	LEVELS=4 panel-fb noise
	panel_down

	panel_up "$PANEL_EV3,column-offset=7,row-offset=20,duty=150,rotation=90,mirror-y" \
		glass=ev3 first-seg=21 first-com=20 duty=150
	ROTATION=90 MIRROR=y panel-fb noise
	ROTATION=90 MIRROR=y panel-fb rects 5
}

test_modetest() {
	panel_up
	expect_status 0 modetest -M st7586s -c -p
	expect_contains "$out" "240x64 85.0"
	expect_contains "$out" $'connected\tSPI-1'
	expect_contains "$out" "98x26"
	expect_contains "$out" "formats: XR24 RG16 R8   R1"
}
