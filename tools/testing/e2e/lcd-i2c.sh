# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154
# The PCF8574 backpack.

expect_working_display() {
	expect_print '0123456789abcdef\nGrüße, Привет' 0123456789abcdef 'Grüße, Привет'
	lcd_set resync 1
	expect_glass lcd 0123456789abcdef 'Grüße, Привет'
}

test_one_message_an_update() {
	i2c_lcd
	lcd_print 12:00
	sim reset-stats
	lcd_print '\f12:00'
	expect_state lcd messages 0

	# The address, four bytes for each transfer, and one for each change of RS
	lcd_print '\f12:01\e[L-'
	expect_state lcd messages 1
	expect_state lcd bus-bytes 11
	expect_state lcd backlight 0
	expect_state lcd busy 0

	lcd_print '\fZażółć gęślą\e[2Hjaźń\e[LC'
	expect_glass lcd 'Zażółć gęślą' 'jaźn'
	expect_state lcd messages 2
}

test_pin_maps() {
	local wiring

	for wiring in 'lcm1602 backlight-active-low=1' \
		'mjkdz rs=6 rw=5 e=4 backlight=7 backlight-active-low=1 data=0,1,2,3'; do
		i2c_lcd "${wiring#* }" "backpack=${wiring%% *}"
		expect_working_display
		expect_state lcd backlight 100
		lcd_print '\e[L-'
		expect_state lcd backlight 0
		remove_lcd
	done
}

test_clocks() {
	local hz

	for hz in 400000 1000000; do
		i2c_clock $hz
		i2c_lcd start=failed
		expect_working_display
		remove_lcd
		remove_overlay
	done

	# Waits that are just short of a millisecond overflow the batch.
	i2c_clock 1000000
	i2c_lcd oscillator-hz=12500 oscillator-hz=12500
	expect_working_display
}

test_length_limit() {
	sim set i2c-max-write=7
	i2c_clock 1000000
	i2c_lcd
	expect_working_display
}

test_smbus_only() {
	sim set i2c-smbus-only=1
	i2c_clock 1000000
	i2c_lcd
	expect_working_display
}

test_nothing_answers() {
	sim attach lcd st7066u i2c=0x20
	overlay st7066u-i2c
	overlay st7066u-i2c,addr=0x3f
	run kernel_log
	expect_contains "$out" 'nothing answers at 0x27; a backpack with a PCF8574A is usually at 0x3f'
	expect_contains "$out" 'nothing answers at 0x3f; a backpack with a PCF8574 is usually at 0x27'
	[ ! -e /dev/lcd ] || fail "there is a /dev/lcd"
}
