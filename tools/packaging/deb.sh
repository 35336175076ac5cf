#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# make deb. dpkg wants debian/ at the top, so it is given a copy of the tree.
set -euo pipefail
# shellcheck source=tools/packaging/lib.sh
. "$(dirname "$0")/lib.sh"

out=$BUILD/deb
tree=$out/monolcd-$VERSION

changelog() {
	local date

	date=${SOURCE_DATE_EPOCH:-$(git log -1 --format=%ct 2>/dev/null || date +%s)}
	cat <<-EOF
		monolcd ($VERSION) unstable; urgency=medium

		  * Version $VERSION. The git log has the changes.

		 -- $(sed -n 's/^Maintainer: //p' "$PACKAGING/debian/control")  $(date -uRd "@$date")
	EOF
}

build() {
	rm -rf "$out"
	mkdir -p "$tree"
	cp -r Makefile Kconfig COPYING README.md Documentation dts-overlays kernel tools \
		"$PACKAGING/debian" "$tree"
	changelog >"$tree/debian/changelog"
	(
		cd "$tree"
		unset BUILD PREFIX DESTDIR
		DEB_BUILD_OPTIONS="noautodbgsym terse ${DEB_BUILD_OPTIONS:-}" \
			dpkg-buildpackage --build=binary --no-sign --no-pre-clean \
			--check-builddeps
	)
	rm -r "$tree"
	echo "To install them: sudo apt install" "$out"/*.deb
}

if [ "${1:-}" = build ]; then
	build
else
	command -v dpkg >/dev/null || die "Debian packages are built on a system with dpkg"
	mapfile -t packages < <(build_packages)
	need build-essential "${packages[@]}"
	as_owner "$0" build
fi
