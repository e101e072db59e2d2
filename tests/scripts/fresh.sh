#!/usr/bin/env bash
# usage: fresh.sh 12|13 [COMMAND]... Runs `./run test`, or another command of `./run`, on this checkout's files
# in a new Debian tree, which is then removed. It needs root. DEBIAN_MIRROR chooses the mirror.
set -euo pipefail
cd "$(dirname "$0")/../.."
declare -A suites=([12]=bookworm [13]=trixie)
suite=${suites[${1:-none}]:-}
[[ -n $suite ]] || { echo "Name a Debian release: 12 or 13." >&2; exit 2; }
command=("${@:2}")
((${#command[@]} > 0)) || command=(test)

tree=$(mktemp -d "${TMPDIR:-/var/tmp}/retrato-$suite.XXXXXX")
trap 'rm -rf --one-file-system "$tree"' EXIT
chmod 755 "$tree"
unshare --mount debootstrap --variant=minbase "$suite" "$tree" ${DEBIAN_MIRROR:+"$DEBIAN_MIRROR"} | tail -n 1 >&2

# The tree is thrown away, so dpkg need not wait for the disk.
echo force-unsafe-io >"$tree/etc/dpkg/dpkg.cfg.d/scratch"
mkdir "$tree/retrato"
git ls-files -z --cached --others --exclude-standard | tar --null -T - --ignore-failed-read -cf - |
    tar -C "$tree/retrato" -xf -
# The mount ends with its namespace, so the tree can be removed however the run ends.
unshare --mount --mount-proc="$tree/proc" chroot "$tree" /retrato/run "${command[@]}" | tee "$tree/output"
grep 'tests passed' "$tree/output" || true
