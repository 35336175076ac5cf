#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# The steps that "make install" and the Debian package share.
#
#   setup copy [ROOT]    copy the overlays to the Pi's boot partition
#   setup remove [ROOT]  delete them there
#   setup report         say what is left to do; fail if no kernel has the modules
#
# No package can own a file on that partition: it is FAT, where dpkg cannot
# make the link that it needs for an upgrade.
set -eu
PATH=$PATH:/usr/sbin:/sbin

overlays=$(cd "$(dirname "$0")/../../share/monolcd/overlays" && pwd)
root=${2:-}

boot=
for dir in "$root/boot" "$root/boot/firmware"; do
	if [ -e "$dir/config.txt" ] && [ -d "$dir/overlays" ]; then
		boot=$dir
	fi
done

# A power cut must not leave half an overlay for the firmware to load.
copy() {
	for file in "$overlays"/*.dtbo; do
		to=$boot/overlays/${file##*/}
		cat "$file" >"$to.new"
		sync "$to.new"
		mv "$to.new" "$to"
	done
}

remove() {
	for file in "$overlays"/*.dtbo; do
		rm -f "$boot/overlays/${file##*/}"
	done
}

# why_not KERNEL
why_not() {
	if ! printf '6.12\n%s\n' "$1" | sort -CV; then
		echo "it is older than 6.12"
	elif [ ! -e "/lib/modules/$1/build/Makefile" ]; then
		echo "it has no headers; sudo apt install linux-headers-$1"
	else
		echo "for the reason, sudo dkms autoinstall -k $1"
	fi
}

report_kernels() {
	ready=false
	for dir in /lib/modules/*; do
		# A removed kernel can leave its directory behind.
		[ -e "$dir/modules.order" ] || [ -e "$dir/build/Makefile" ] || continue
		kernel=${dir##*/}
		if modinfo -k "$kernel" st7066u st7586s >/dev/null 2>&1; then
			echo "Linux $kernel has the modules."
			ready=true
		else
			echo "Linux $kernel has no modules: $(why_not "$kernel")"
		fi
	done
	$ready || echo "DKMS will build them once Linux 6.12 or later and its headers are installed."
}

report_overlays() {
	echo
	if [ -z "$boot" ]; then
		echo "There is no Raspberry Pi boot partition here, so the overlays are only in"
		echo "$overlays."
	fi
	cat <<EOF
Add the line for your display to ${boot:-/boot/firmware}/config.txt, under [all],
and reboot. The parameters are in $overlays/README.

  A character module on GPIO:       dtoverlay=st7066u
  The same with an I2C backpack:    dtoverlay=st7066u-i2c
  The 240x64 panel:                 dtoverlay=st7586s
EOF
}

case ${1:-} in
copy)
	[ -z "$boot" ] || copy
	;;
remove)
	[ -z "$boot" ] || remove
	;;
report)
	echo
	report_kernels
	report_overlays
	$ready
	;;
*)
	echo "usage: $0 copy [ROOT] | remove [ROOT] | report" >&2
	exit 2
	;;
esac
