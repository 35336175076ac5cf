#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# make install. With DESTDIR it only copies files: no apt, and no DKMS.
set -euo pipefail
# shellcheck source=tools/packaging/lib.sh
. "$(dirname "$0")/lib.sh"

stage=$(mktemp -d)
trap 'rm -rf "$stage"' EXIT
# shellcheck source=/dev/null
. "$PACKAGING/dkms.conf"

# PACKAGE=VERSION of the headers for each kernel package that is new enough.
# That includes metapackages, which bring the headers of later kernels. The
# version is pinned because newer headers can pull in a newer kernel.
header_packages() {
	local arch name version

	arch=$(dpkg --print-architecture)
	dpkg-query -Wf '${db:Status-Status} ${Architecture} ${Package} ${Version}\n' |
		sed -n "/-dbg /d; s/^installed $arch linux-image-//p" |
		while read -r name version; do
			[[ ${version#*:} =~ $BUILD_EXCLUSIVE_KERNEL ]] || continue
			echo "linux-headers-${name%-unsigned}=$version"
		done
}

# Those that apt does not have are named at the end, by setup.
install_headers() {
	local wanted package available=()

	command -v apt-get >/dev/null || return 0
	mapfile -t wanted < <(header_packages)
	for package in $(missing "${wanted[@]}"); do
		apt_update
		[ -z "$(apt-cache show "$package" 2>/dev/null)" ] || available+=("$package")
	done
	[ ${#available[@]} = 0 ] || apt_install "${available[@]}"
}

# put MODE SOURCE PATH
put() {
	install -D -m "$1" "$2" "$stage$3"
}

# put_tree DIRECTORY SOURCE...
put_tree() {
	mkdir -p "$stage$1"
	cp -rL --no-preserve=mode -t "$stage$1" "${@:2}"
}

stage_files() {
	local share=$PREFIX/share src=/usr/src/monolcd-$VERSION udev=/etc/udev tool

	for tool in lcdctl lcdfb lcddoctor; do
		put 755 "$BUILD/bin/$tool" "$PREFIX/bin/$tool"
		put 644 "$BUILD/man/$tool.1" "$share/man/man1/$tool.1"
		put 644 "tools/$tool/$tool.bash" "$share/bash-completion/completions/$tool"
	done
	put 755 "$PACKAGING/setup.sh" "$SETUP"
	put 644 <(gzip -9n <"$BUILD/share/monolcd-6x8.psf") \
		"$share/consolefonts/monolcd-6x8.psf.gz"
	put_tree "$share/monolcd/overlays" "$BUILD"/overlays/*.dtbo dts-overlays/README
	put_tree "$share/doc/monolcd" README.md Documentation

	# udev reads no other prefix.
	[[ $PREFIX != @(/usr|/usr/local) ]] || udev=$PREFIX/lib/udev
	put_tree "$udev/rules.d" "$PACKAGING/72-monolcd.rules"

	put_tree "$src" kernel/{Kbuild,compat,st7066u,st7586s}
	sed "s/#MODULE_VERSION#/$VERSION/" "$PACKAGING/dkms.conf" >"$stage$src/dkms.conf"
}

# The manifest comes first, so that an interrupted copy can be uninstalled.
copy_files() {
	local path paths=("$MANIFEST")

	while IFS= read -r path; do
		[[ $path == */ && -d $DESTDIR$path ]] || paths+=("$path")
	done < <(find "$stage" -mindepth 1 -type d -printf '/%P/\n' -o -printf '/%P\n')
	mkdir -p "$DESTDIR${MANIFEST%/*}"
	printf '%s\n' "${paths[@]}" >"$DESTDIR$MANIFEST"

	env -C "$stage" find . -type f -exec cp --parents --remove-destination -t "$DESTDIR/" {} +
}

# For every kernel that has headers: a Pi's image holds one for each model.
build_modules() {
	local dir kernel status failed=()

	dkms add -q -m monolcd -v "$VERSION"
	for dir in /lib/modules/*/build; do
		[ -e "$dir/Makefile" ] || continue
		kernel=$(basename "${dir%/build}")
		[[ $kernel =~ $BUILD_EXCLUSIVE_KERNEL ]] || continue

		echo "Building the modules for Linux $kernel"
		status=0
		dkms install -m monolcd -v "$VERSION" -k "$kernel" >"$stage/log" 2>&1 ||
			status=$?
		# 77: dkms.conf excludes this kernel.
		[[ $status = @(0|77) ]] && continue
		cat "$stage/log" >&2
		failed+=("$kernel")
	done
	[ ${#failed[@]} = 0 ] ||
		die "the modules did not build for ${failed[*]}. Until they do, kernel" \
			"upgrades can fail too; \"sudo make uninstall\" prevents that."
}

check_destination
mapfile -t packages < <(build_packages | grep -v -e ^debhelper -e ^dh-)
if [ "$DESTDIR" ]; then
	need gcc libc6-dev "${packages[@]}"
else
	need gcc libc6-dev dkms "${packages[@]}"
	command -v dkms >/dev/null || die "install DKMS first"
	install_headers
fi

as_owner make -s -j"$(nproc)" VERSION="$VERSION" BUILD="${BUILD#"$PWD"/}" payload
stage_files
[ ! -e "$DESTDIR$MANIFEST" ] || remove_installed
[[ $DESTDIR || ! -d /var/lib/dkms/monolcd ]] ||
	die "DKMS has a monolcd already: uninstall that with the PREFIX that it was given"
copy_files
"$DESTDIR$SETUP" copy "$DESTDIR"
if [ -z "$DESTDIR" ]; then
	build_modules
	"$SETUP" report
fi
