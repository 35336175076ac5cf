#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# Usage: suite.sh test|test-all|bench
# Set the machine up, build, run the files of that suite, and sum up.
# T=FILE[:CASE] chooses among them; it takes globs, and several words.
set -euo pipefail
# shellcheck source=tools/testing/lib.sh
. "$(dirname "$0")/lib.sh"

testing=$TOP/tools/testing
suite=$1
jobs=()
kernels=()
shopt -s nullglob
unset MAKEFLAGS MFLAGS MAKELEVEL

# add KERNEL FILE...: queue the files that T asks for
add() {
	local kernel=$1 file want wants name

	shift
	read -ra wants <<<"${T:-*}"
	for file; do
		name=$(suite_name "$file")
		for want in "${wants[@]}"; do
			[[ $want == *:* ]] || want+=':*'
			# shellcheck disable=SC2053
			[[ $name == ${want%%:*} || ${name#bench-} == ${want%%:*} ]] || continue
			jobs+=("$kernel" "$file" "${want#*:}")
			[[ ${kernels[*]} == *$kernel* ]] || kernels+=("$kernel")
			break
		done
	done
}

quick=("$testing"/e2e/*.sh)
slow=("$testing"/host/slow/*.sh "$testing"/e2e/slow/*.sh)
lists=(demo test)
targets=(tools tools-ubsan)
parallel=${JOBS:-$(nproc)}
kernel=${KERNEL:-debug}
export BOARD_PATH=${BOARD_PATH:-$BUILD/ubsan} WERROR=${WERROR-1}

case $suite in
test)
	add "$kernel" "$testing"/host/*.sh "${quick[@]}"
	[ "$kernel" = plain ] || add "$kernel" kunit
	# A long test runs when it is asked for by name.
	if [[ ${T:-} == *slow-* ]]; then
		add "$kernel" "${slow[@]}"
		lists+=(test-all)
	fi
	;;
test-all)
	lists+=(test-all)
	add "$kernel" "${slow[@]}"
	add next kunit "${quick[@]}"
	;;
bench)
	add "${KERNEL:-plain}" "$testing"/bench/*.sh "$testing"/bench/host/*.sh
	targets=(tools)
	parallel=1
	BOARD_PATH=$BUILD/bin
	;;
esac
[ ${#jobs[@]} != 0 ] || die "no test file matches T=${T:-}"

[[ $suite == bench || ${jobs[*]} != */testing/host/* ]] || targets+=(tools-asan)

"$testing/setup.sh" "${lists[@]}"
for kernel in "${kernels[@]}"; do
	"$testing/uml/prepare.sh" "$kernel" "${targets[@]}"
done

export RESULTS
RESULTS=$(mktemp)
trap 'rm -f "$RESULTS"' EXIT
printf '%s\0' "${jobs[@]}" | xargs -0 -n 3 -P "$parallel" "$testing/run-file.sh"

awk '{ n[$1]++ } END {
	printf "%d passed, %d failed", n["ok"], n["FAIL"]
	print n["skip"] ? ", " n["skip"] " skipped" : ""
	exit n["FAIL"] || !NR
}' "$RESULTS"
