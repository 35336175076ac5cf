# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# The kernel's console on the panel. `panel-fb console` reads a cell only if it
# is the font's glyph to the dot, in solid ink and clear.

say() {
	printf '%b' "$@" >/dev/tty1
}

test_text_from_before_the_bind() {
	sim attach panel st7586s
	say '\ec\e[?25l'
	overlay st7586s
	say 'still here'
	echo spi0.0 >"$PANEL_DRIVER/unbind"
	echo spi0.0 >"$PANEL_DRIVER/bind"
	expect_lacks "$(panel-fb console)" '?'
}

test_colours() {
	local colour ground bold

	panel_up
	for bold in 0 1; do
		for colour in {0..7}; do
			[ $bold$colour = 00 ] || say "\e[$bold;3${colour}mAg"
		done
	done
	for ground in {1..7}; do
		say "\e[0m\e[$((ground + 1))H\e[4${ground}m\e[K\e[30mdark \e[1;37mlight \e[33mgold"
	done

	for levels in 2 4; do
		panel_set gray_levels $levels
		panel_expect_console AgAgAgAgAgAgAgAgAgAgAgAgAgAgAg 'dark light gold'{,,,,,,}
		expect_eq "$(printf '%s\n' "${grounds[@]}" | tr -s '#.' | tr -d '\n')" '##..##..' \
			"the grounds"
	done
}

test_reverse_video_and_other_dithers() {
	panel_up
	say 'plain\e[7mreverse\e[0m'
	panel_expect_console plainreverse
	expect_contains "${grounds[0]}" '#####.......#'

	panel_set dither ordered
	expect_contains "$(panel-fb console)" '????????????'
	panel_set dither auto
	panel_expect_console plainreverse
}

test_a_picture_replaces_text() {
	panel_up
	panel-fb fill 170
	state panel checksum
	local clean=$value

	say '\e[47m\e[2Jgray text on a gray ground'
	panel-fb fill 170
	panel_expect checksum="$clean"
}

test_font_scrolling_and_blanking() {
	local row=0123456789012345678901234567890123456789

	panel_up
	setfont -C /dev/tty1 "$BUILD/share/monolcd-6x8.psf"
	say line{1..20}'\r\n' $row
	panel_expect_console line{14..20} $row

	TERM=linux setterm --blank force </dev/tty1 >/dev/tty1
	panel_expect display=0 awake=0
	TERM=linux setterm --blank poke </dev/tty1 >/dev/tty1
	panel_expect_console line{14..20} $row
}

test_the_cursor_blinks() {
	panel_up
	sim panel log-frames
	say '\e[?25h'
	pause 1.1
	say '\e[?25l'
	expect_eq "$(cut -d' ' -f4 "$SIM/panel/frames" | head -n 4 | xargs)" \
		"15352 15360 15352 15360" "the ink"
}

test_beside_hdmi() {
	modprobe vkms
	panel_up backlight-gpio=12 backlight=12
	panel_expect display=1 ink=15360 backlight=100

	# A plain write, with no console here to have set a mode
	printf '\xff%.0s' {1..960} >/dev/fb1
	pause 0.1
	panel_expect ink=15120

	echo 0 >/sys/class/graphics/fb0/blank
	echo 4 >/sys/class/graphics/fb0/blank
	panel_expect display=1 backlight=100
	echo 0 >/sys/class/graphics/fb0/blank

	con2fbmap 1 1
	say '\ec\e[?25lmoved'
	panel_expect_console moved
	con2fbmap 1 0
}
