# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# The attributes, the devicetree, and power.

expect_settings() {
	expect_eq "$(cd "$PANEL" && cat contrast max_contrast invert dither gray_levels refresh_ms |
		xargs)" "$1" "the settings"
}

test_attributes() {
	local bad

	panel_up
	expect_settings '51 82 0 auto 2 0'
	for bad in contrast=83 contrast=-1 contrast=5x contrast=4294967296 invert=2 dither=floyd \
		gray_levels=3 gray_levels=two refresh_ms=3600001; do
		run panel_set "${bad%=*}" "${bad#*=}"
		expect_contains "$err" "Invalid argument"
	done
	expect_settings '51 82 0 auto 2 0'

	panel_set contrast 0
	panel_expect vop-mv=9000
	panel_set contrast 82 invert 1
	panel_expect vop-mv=12280 ink=0
	panel_set invert 0
	panel-fb fill 170
	panel_expect ink=5280
	panel_set dither none
	panel_expect ink=0
	panel_set gray_levels 4
	panel_expect gray=1 ink=15360
	panel_set gray_levels 2
	panel_expect gray=0 ink=0 display-offs=0
}

test_settings_start_from_the_devicetree_and_survive_blanking() {
	panel_up contrast=40,invert,dither=none,gray_levels=4,refresh_ms=500
	expect_settings '40 82 1 none 4 500'
	panel_expect vop-mv=10600 inverted=1 gray=1

	panel_blank 1
	sim reset-stats
	panel_set contrast 60
	pause 2
	panel_expect bus-bytes=0 display=0
	panel_blank 0
	panel_expect display=1 vop-mv=11400 inverted=1 gray=1
}

test_refresh_repairs_without_a_blink() {
	panel_up
	panel-fb noise
	panel_set refresh_ms 500
	sim reset-stats
	sim panel corrupt-ram
	pause 2
	panel-fb check
	panel_expect display-offs=0 resets=0 ram-writes=3

	sim panel spontaneous-reset
	pause 1
	panel-fb check
	panel_expect max-vop-mv=11040

	panel_set refresh_ms 0
	sim reset-stats
	pause 2
	panel_expect bus-bytes=0
}

test_blanking_cuts_the_light_and_the_supply() {
	panel_wired
	panel-fb noise
	panel_expect powered=1 backlight=100
	panel_blank 1
	panel_expect powered=0 backlight=0
	panel_blank 0
	panel_expect powered=1 backlight=100
	panel-fb check
	echo spi0.0 >"$PANEL_DRIVER/unbind"
	panel_expect powered=0 backlight=0
}

test_pwm_backlight_and_no_reset_line() {
	panel_up backlight-pwm,no-reset,vdd-gpio=4 backlight=pwm0 reset=none supply=gpio4
	panel-fb noise
	echo 40 >/sys/class/backlight/st7586s-backlight/brightness
	state panel backlight
	local level=$value

	expect_ne "$level" 0 "the light"
	panel_blank 1
	panel_expect backlight=0 powered=0
	panel_blank 0
	panel_expect backlight="$level"
	panel-fb check
}

test_suspend() {
	panel_wired
	panel-fb noise
	panel_set contrast 30 refresh_ms 100
	sim reset-stats
	echo devices >/sys/power/pm_test
	echo freeze >/sys/power/state
	panel_expect display-offs=1 power-ons=1 backlight-changes=2 vop-mv=10200
	panel-fb check
}

test_a_fast_clock_gets_one_warning() {
	panel_up speed=8000000 max-hz=8000000
	panel-fb noise
	panel_blank 1
	panel_blank 0
	expect_eq "$(kernel_log | grep -c 'spi-max-frequency is 8000000 Hz, above')" 1 "warnings"
}

# expect_refusal WORD: no driver, no byte sent, and one message, with WORD in it
expect_refusal() {
	local said

	said=$(dmesg -ct | grep '^st7586s ' | grep -v 'probe with driver')
	[ ! -e "$PANEL/driver" ] || fail "the driver bound"
	expect_contains "$said" "$1"
	expect_lacks "$said" $'\n'
	panel_expect bus-bytes=0
	remove_overlay
}

test_bad_devicetrees() {
	local bad

	sim attach panel st7586s
	for bad in "$PANEL_EV3,width=385" "$PANEL_EV3,vop-max-microvolt=19000000" \
		contrast=83 rotation=45 dither=floyd bias=10 cpol; do
		overlay "st7586s,$bad"
		bad=${bad##*,}
		expect_refusal "${bad%=*}"
	done

	overlay st7586s,module=generic
	expect_refusal 'sitronix,width is missing'
	panel_node 'rotation = "90";' | overlay_dts
	expect_refusal 'rotation must be one number'
	panel_node 'spi-lsb-first;' | overlay_dts
	expect_refusal spi-lsb-first
	panel_node '' | grep -v a0-gpios | overlay_dts
	expect_refusal a0-gpios
}
