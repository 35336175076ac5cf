# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154
# Every way to build and to wire a module.

# expect_whole_glass COLUMNS ROWS: each cell is where it should be
expect_whole_glass() {
	local text=abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ row rows=()

	for ((row = 0; row < $2; row++)); do
		rows+=("é${text:row * 3:$1 - 1}")
	done
	lcd_print '%s+\n' "${rows[@]}"
	expect_glass lcd "${rows[@]}"
}

test_sizes() {
	local size

	for size in 8x1 16x1 20x2 40x2 16x4 20x4; do
		gpio_lcd size=$size "display_width=${size%x*},display_height=${size#*x}"
		expect_whole_glass "${size%x*}" "${size#*x}"
		remove_lcd
	done
}

test_named_modules() {
	local module

	for module in pc1602aru npc1602lrs wh1602b amc1602f; do
		gpio_lcd "module=$module data=17,27,22,23,6,13,19,26" "module=$module,8bit"
		expect_state lcd bits 8
		expect_whole_glass 16 2
		remove_lcd
	done
}

test_a_module_knows_its_size() {
	sim attach lcd st7066u module=pc1602aru
	overlay_dts <<-'EOT'
		&{/} { display {
			compatible = "powertip,pc1602aru", "sitronix,st7066u";
			data-gpios = <&gpio 6 0>, <&gpio 13 0>, <&gpio 19 0>, <&gpio 26 0>;
			enable-gpios = <&gpio 21 0>;
			rs-gpios = <&gpio 20 0>;
		}; };
	EOT
	expect_whole_glass 16 2
}

test_split_row() {
	gpio_lcd 'size=16x1 split=1' display_height=1,split-row
	expect_whole_glass 16 1
	expect_print '0123456789abcdef\e[LL\e[LL' 23456789abcdef
}

test_two_controllers() {
	gpio_lcd 'size=40x4 e2=16' display_width=40,display_height=4,pin_en2=16,scroll
	expect_whole_glass 40 4

	lcd_print '\f\e[LC\e[4;40H'
	expect_state lcd cursor-cell 3,39
	lcd_print '\e[2;1H'
	expect_state lcd cursor-cell 1,0
	expect_state lcd cursors 1

	expect_print '1\n2\n3ż\n4\n5\n6\e[LR' ' 3ż' ' 4' ' 5' ' 6'
	sim lcd scramble
	sim lcd become 4bit pending=4 chip=1
	lcd_set resync 1
	expect_glass lcd ' 3ż' ' 4' ' 5' ' 6'
	expect_state lcd cursors 1
}

test_tall_font() {
	gpio_lcd 'size=16x1 font=5x10' display_height=1
	expect_print '\e[LFàéíóú' àéíóu
	expect_state lcd font 5x10

	# Two definitions make one glyph, which the cursor's row ends.
	lcd_print '\f\e[LG01f00000000000000;\e[LG1000e04;\0'
	mapfile -t rows <"$SIM/lcd/art"
	expect_eq "${rows[0]:0:5} ${rows[9]:0:5} ${rows[10]:0:5}" '##### .###. ..#..'
}

test_sleeping_gpios() {
	sim set gpio-sleeps=1 gpio-ns=30000
	gpio_lcd rw=5 pin_rw=5
	expect_whole_glass 16 2
	expect_state lcd reads 0
}

test_slow_clone() {
	gpio_lcd 'oscillator-hz=50000 start=failed' oscillator-hz=50000
	expect_whole_glass 16 2
	lcd_print '\e[LIagain'
	expect_glass lcd again
}

# The driver is not told that the oscillator is slow.
test_busy_flag() {
	local wiring

	for wiring in data=6,13,19,26:8bit=0 data=17,27,22,23,6,13,19,26:8bit; do
		gpio_lcd "${wiring%:*} module=npc1602lrs rw=5 level-shifter=1 oscillator-hz=80000" \
			"${wiring#*:},pin_rw=5,busy-flag"
		expect_whole_glass 16 2
		lcd_print '\e[LIagain'
		expect_glass lcd again
		state lcd reads
		expect_ne "$value" 0 "the number of reads"
		remove_lcd
	done
}

test_stuck_busy_flag() {
	gpio_lcd 'rw=5 level-shifter=1' pin_rw=5,busy-flag
	sim lcd stuck-busy 1
	expect_print 'still works' 'still works'
	sim reset-stats
	expect_print 'by waiting' 'by waiting'
	expect_state lcd reads 0
	expect_eq "$(kernel_log | grep -c 'busy flag never falls')" 1 "the number of warnings"
}

test_supply() {
	gpio_lcd supply=gpio4 vdd-gpio=4
	expect_whole_glass 16 2
	echo auxdisplay >/sys/bus/platform/drivers/st7066u/unbind
	expect_state lcd powered 0
	expect_eq "$(grep -cE '^gpio(6|13|19|26|20|21)=0' "$SIM/state")" 6 "the lines that are low"
}

test_backlight_and_flash() {
	gpio_lcd 'backlight=12 backlight-active-low=1' pin_bl=12,backlight-active-low
	lcd_print '\e[L-'
	expect_state lcd backlight 0

	lcd_print '\e[L*'
	pause 3
	lcd_print '\e[L*\e[L+\e[L-'
	pause 3.9
	expect_state lcd backlight 100
	pause 0.3
	expect_state lcd backlight 0

	lcd_print '\e[L*\e[L+'
	pause 5
	expect_state lcd backlight 100
}

test_dimming() {
	gpio_lcd backlight=pwm0 backlight-pwm
	# The overlay's scale follows the eye, so this is a duty cycle of 16 %.
	echo 40 >"$LCD/backlight/brightness"
	expect_state lcd backlight 16

	sim reset-stats
	lcd_print 'text\e[LI\e[L+'
	lcd_set resync 1
	expect_state lcd backlight-changes 0

	lcd_print '\e[L-'
	expect_state lcd backlight 0
	lcd_print '\e[L+'
	expect_state lcd backlight 16

	# The kernel blanks every backlight along with a monitor.
	modprobe vkms
	echo 0 >/sys/class/graphics/fb0/blank
	echo 1 >/sys/class/graphics/fb0/blank
	lcd_print text
	expect_state lcd backlight 16
}

test_several_displays() {
	gpio_lcd
	second_lcd size=8x1 display_width=8,display_height=1
	sim attach third st7066u i2c=0x27
	overlay st7066u-i2c

	echo one >/dev/lcd
	echo two >/dev/lcd1
	echo three >/dev/lcd2
	expect_glass lcd one
	expect_glass second two
	expect_glass third three
}
