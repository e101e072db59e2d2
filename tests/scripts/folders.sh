#!/usr/bin/env bash
# Fails if a source file includes one from a folder that comes later in this order, or is in no listed folder.
# The folders below app/views count as one.
set -euo pipefail
cd "$(dirname "$0")/../.."
order="
    core/base core/text core/expression core/numeric core/model core/symbolic core/solve
    core/stochastic core/equilibria core/portrait core/dynamics core/epidemic core/regions core/regimes
    core/data core/xpp core/mend core/public
    widgets/typeset widgets/canvas widgets/figure widgets/controls widgets/export
    app/text app/scene app/study app/view app/data app/views app/layers app/export app/editor app/gallery
    app/window app/cli app/main"

grep -r -n -E --include='*.cpp' --include='*.h' '^#include "' core widgets app |
    awk -F'[:"]' -v order="${order//$'\n'/ }" '
        function rank(path, parts) {
            split(path, parts, "/")
            return ranks[parts[1] "/" parts[2]]
        }
        BEGIN { count = split(order, folders, " "); for (k = 1; k <= count; ++k) ranks[folders[k]] = k }
        !rank($1) { print $1 ": its folder has no place in the order"; failed = 1; next }
        rank($4) > rank($1) { print $1 ":" $2 ": " $4 " is in a later folder"; failed = 1 }
        END { exit failed }' >&2
