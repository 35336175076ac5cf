# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154
# Bad devicetrees, and probes that fail.

SIZE='display-width-chars = <16>; display-height-chars = <2>;'

# describe NAME PROPERTIES: a node on GPIOs that is right but for PROPERTIES
describe() {
	echo "&{/} { $1: $1 {
		compatible = \"sitronix,st7066u\"; $SIZE
		data-gpios = <&gpio 6 0>, <&gpio 13 0>, <&gpio 19 0>, <&gpio 26 0>;
		enable-gpios = <&gpio 21 0>; rs-gpios = <&gpio 20 0>;
	}; }; &$1 { $2 };"
}

# expect_one_message DEVICE TEXT: besides the driver core's own
expect_one_message() {
	local line found=()

	for line in "${log[@]}"; do
		[[ $line != "st7066u $1: "* || $line == *'probe with driver'* ]] || found+=("$line")
	done
	expect_eq ${#found[@]} 1 "the number of messages for $1"
	expect_contains "${found[0]}" "$2"
}

test_bad_properties() {
	local i log faults=(
		'/delete-property/ data-gpios;' 'data-gpios is missing'
		'/delete-property/ enable-gpios;' 'enable-gpios is missing'
		'/delete-property/ rs-gpios;' 'rs-gpios is missing'
		'/delete-property/ display-width-chars;' 'display-width-chars is missing'
		'/delete-property/ display-height-chars;' 'display-height-chars is missing'
		'data-gpios = <&gpio 1 0>, <&gpio 2 0>, <&gpio 3 0>;' 'data-gpios has 3 lines'
		'enable-gpios = <&gpio 1 0>, <&gpio 2 0>, <&gpio 3 0>;' 'enable-gpios has 3 lines'
		'enable-gpios = <&gpio 1 0>, <&gpio 2 0>;' 'enable-gpios has two lines'
		'rs-gpios = <&gpio 21 0>;' 'cannot get line 0 of rs-gpios'
		'rw-gpios = <&gpio 21 0>;' 'cannot get rw-gpios'
		'backlight-gpios = <&gpio 21 0>;' 'cannot get backlight-gpios'
		'display-height-chars = <0>;' 'display-height-chars is 0'
		'display-height-chars = <5>;' 'display-height-chars is 5'
		'display-width-chars = <41>;' 'display-width-chars is at most 40'
		'display-width-chars = <16 2>;' 'display-width-chars must be one number'
		'display-width-chars = <40>; display-height-chars = <4>;' 'two enable-gpios'
		'display-height-chars = <4>; internal-buffer-width = <40>;' internal-buffer-width
		'internal-buffer-width = <65>;' 'internal-buffer-width is 65'
		'sitronix,split-row;' sitronix,split-row
		'sitronix,busy-flag;' 'sitronix,busy-flag needs rw-gpios'
		'sitronix,character-rom = "a01";' sitronix,character-rom
		'sitronix,oscillator-hz = <190>;' sitronix,oscillator-hz
		'sitronix,refresh-ms = <0xffffffff>;' sitronix,refresh-ms
	)

	for ((i = 0; i < ${#faults[@]}; i += 2)); do
		describe "bad$i" "${faults[i]}"
	done | overlay_dts

	mapfile -t log < <(kernel_log)
	for ((i = 0; i < ${#faults[@]}; i += 2)); do
		expect_one_message "bad$i" "${faults[i + 1]}"
	done
	[ ! -e /dev/lcd ] || fail "there is a /dev/lcd"
}

test_bad_pin_maps() {
	local i log nodes='' maps=('0 1 2 3 4 5 6' '0 1 2 3 4 5 6 6' '0 1 2 3 4 5 6 99')

	for i in "${!maps[@]}"; do
		nodes+="display@2$i { compatible = \"sitronix,st7066u-pcf8574\"; reg = <0x2$i>;
			$SIZE sitronix,pin-map = <${maps[i]}>; };"
	done
	overlay_dts <<<"&i2c_arm { status = \"okay\"; $nodes };"

	mapfile -t log < <(kernel_log)
	for i in "${!maps[@]}"; do
		expect_one_message "1-002$i" sitronix,pin-map
	done
}

test_waits_for_its_backlight() {
	sim attach lcd st7066u backlight=pwm0
	dtconfig -I "$BOARD_OVERLAYS" -o lcd.dtbo st7066u,backlight-pwm
	modprobe st7066u
	cat lcd.dtbo >"$SIM/overlay"
	pause 1
	expect_state lcd strobes 0

	coldplug
	expect_glass lcd monolcd
	expect_state lcd backlight 100
}

test_each_gpio_and_supply_step_fails() {
	sim attach lcd st7066u supply=regulator rw=5 backlight=12
	describe display 'vdd-supply = <&sim_vdd>; rw-gpios = <&gpio 5 0>;
		backlight-gpios = <&gpio 12 0>;' | overlay_dts
	lcd-bind gpio-request gpio-direction regulator
	! gpio_errors_are_seen || lcd-bind gpio-set

	remove_overlay
	expect_state lcd powered 0
}

test_each_message_fails() {
	i2c_lcd
	lcd-bind i2c
}

test_each_allocation_fails() {
	need_fail_nth
	gpio_lcd 'supply=gpio4 backlight=pwm0' vdd-gpio=4,backlight-pwm
	lcd-bind memory
	remove_lcd

	i2c_lcd
	lcd-bind memory
}
