#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# Usage: kbuild.sh KDIR OUTPUT [MAKE-ARGUMENT...]
# Build the modules against KDIR. Linux 6.12 writes objects beside their
# sources, so it is given a tree of links in OUTPUT.
set -eu

src=$(cd "$(dirname "$0")" && pwd)
kdir=$1
out=$2
shift 2

if [ ! -e "$kdir/Makefile" ]; then
	echo "No kernel headers in $kdir: install them, or set KDIR." >&2
	exit 1
fi

# Objects made for another kernel can look up to date.
target="$src $(realpath "$kdir") ${ARCH:-} ${CROSS_COMPILE:-}"
if [ -e "$out/.target" ] && [ "$(cat "$out/.target")" != "$target" ]; then
	rm -rf "$out"
fi
mkdir -p "$out"
echo "$target" >"$out/.target"
find "$out" -xtype l -delete
cp -rsn "$src/." "$out" 2>/dev/null || [ -e "$out/Kbuild" ]

exec make -C "$kdir" M="$(realpath "$out")" "$@" modules
