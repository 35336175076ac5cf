# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2034,SC2154
# For the tests of lcdfb, on the host and on the board.

LCDFB_FONT=/usr/share/fonts/truetype/dejavu/DejaVuSans.ttf

# lcdfb_refuses CAUSE COMMAND...: one line that names the cause, and status 1
lcdfb_refuses() {
	expect_status 1 "${@:2}"
	expect_contains "$err" "$1"
	expect_lacks "$err" $'\n'
}

# lcdfb_values 'ROW/ROW...' TOLERANCE ARGUMENT...: the grays that lcdfb draws at that size
lcdfb_values() {
	local rows want got i

	IFS=/ read -ra rows <<<"$1"
	read -ra want <<<"${1//\// }"
	lcdfb "${@:3}" -g "$((${#want[@]} / ${#rows[@]}))x${#rows[@]}" -o values.png
	read -rd '' -a got < <(pngdump values values.png) || true
	for i in "${!want[@]}"; do
		((got[i] - want[i] <= $2 && want[i] - got[i] <= $2)) ||
			fail "'lcdfb ${*:3}' drew ${got[*]}, not $1"
	done
}

# lcdfb_art ARGUMENT...: what lcdfb draws in a file, in the form of a chip's art
lcdfb_art() {
	lcdfb "$@" -o art.png >/dev/null
	pngdump art art.png
}

# lcdfb_crop ART X Y WIDTH HEIGHT
lcdfb_crop() {
	local rows row

	mapfile -t rows <<<"$1"
	for row in "${rows[@]:$3:$5}"; do
		echo "${row:$2:$4}"
	done
}

# lcdfb_attach [CHIP KEYS [OVERLAY PARAMETERS]]: a chip called "panel", and its driver
lcdfb_attach() {
	sim attach panel st7586s "${1:-}"
	overlay "st7586s${2:+,$2}"
}

# lcdfb_expect_glass ARGUMENT...: the glass has what lcdfb draws in a file
lcdfb_expect_glass() {
	expect_eq $'\n'"$(<"$SIM/panel/art")" $'\n'"$(lcdfb_art "$@")" "the glass"
}

# lcdfb_clip RATE FRAMES: Y4M whose frame N has N rows of ink, from 1 to 64 and again
lcdfb_clip() {
	local i ink=$'\1\1\1\1\1\1\1\1' clear=$'\377\377\377\377\377\377\377\377' LC_ALL=C

	ink=$ink$ink$ink$ink$ink$ink$ink$ink
	clear=$clear$clear$clear$clear$clear$clear$clear$clear
	echo "YUV4MPEG2 W1 H64 F$1:1 A240:1 Cmono"
	for ((i = 0; i < $2; i++)); do
		printf 'FRAME\n%s%s' "${ink:0:i % 64 + 1}" "${clear:i % 64 + 1}"
	done
}

# lcdfb_as_user GROUPS COMMAND...: run it as nobody, in those groups
lcdfb_as_user() {
	# That user may not be able to reach the checkout.
	[ -e lcdfb ] || install -m 755 "$(type -P lcdfb)" lcdfb
	PATH=$PWD:$PATH setpriv --reuid 65534 --regid 65534 --groups "$1" "${@:2}"
}

# The 12-megapixel photos of the benchmarks: a name, then words for mkimage.
LCDFB_PHOTOS=(
	'baseline,4:2:0 quality=92 subsampled'
	'progressive,4:2:0 quality=92 subsampled progressive'
	'progressive,4:4:4 quality=95 progressive'
)
