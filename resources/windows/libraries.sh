#!/usr/bin/env bash
# Cross-builds the libraries from Debian's source packages into $WINDOWS_LIBRARIES. Each is built once, and an
# interrupted build goes on where it stopped. DEBIAN_MIRROR chooses the mirror.
set -euo pipefail
here=$(cd "$(dirname "$0")" && pwd)
prefix=${WINDOWS_LIBRARIES:?}
work=$prefix/work
mkdir -p "$prefix"/{built,licences,include,lib} "$work/lists/partial"
cd "$work"

# With lists of its own, apt needs neither root nor a change to the system's sources.
apt=(-qq -o Dir::Etc::SourceList="$work/sources.list" -o Dir::Etc::SourceParts=- -o Dir::State::Lists="$work/lists"
    -o Dir::Cache="$work/cache" -o APT::Sandbox::User="$(id -un)")

fetch() {
    [[ ! -d $1 ]] || return 0
    if [[ ! -f sources.list ]]; then
        local suite mirror
        suite=$(sed -n 's/^VERSION_CODENAME=//p' /etc/os-release)
        # shellcheck disable=SC2016 # apt fills this in
        mirror=${DEBIAN_MIRROR:-$(apt-get indextargets --format '$(REPO_URI)' "Codename: $suite" | sed -n 1p)}
        echo "deb-src [signed-by=/usr/share/keyrings/debian-archive-keyring.gpg] $mirror $suite main" >sources.list
        apt-get "${apt[@]}" update || { rm sources.list; return 1; }
    fi
    apt-get "${apt[@]}" source --download-only "$1"
    rm -rf unpacked
    dpkg-source --extract --no-copy "$1"_*.dsc unpacked
    mv unpacked "$1"
}

# cross FOLDER [CMAKE OPTION]...
cross() {
    cmake -S "$1" -B "$1-build" -G Ninja --toolchain "$here/toolchain.cmake" -DCMAKE_BUILD_TYPE=Release \
        -DCMAKE_INSTALL_PREFIX="$prefix" -Wno-dev "${@:2}"
    cmake --build "$1-build" -j "$(nproc)"
    cmake --install "$1-build" >/dev/null
}

build_qt6-base() {
    # Debian strips the header that tablet events need. Retrato uses none of the rest.
    # The calendar widget and Direct2D must stay: printing is not built without them.
    local unused=(tabletevent sql network dbus pkg_config xml vulkan jpeg gif androiddeployqt windeployqt qmake
        mdiarea wizard lcdnumber columnview textodfwriter textmarkdownwriter whatsthis)
    cross qt6-base -DINPUT_opengl=no -DQT_BUILD_EXAMPLES=OFF -DQT_BUILD_TESTS=OFF \
        "${unused[@]/*/-DFEATURE_&=OFF}"
}

build_qcustomplot() {
    cross qcustomplot -DUSE_QT_VERSION=6
    cp qcustomplot/qcustomplot.h "$prefix/include"
}

build_expat() {
    # Debian 12's security patches compare this switch with 1, and CMake defines it as nothing.
    sed -i 's/^#cmakedefine XML_DTD$/& 1/' expat/expat/expat_config.h.cmake
    cross expat/expat -DEXPAT_SHARED_LIBS=ON -DEXPAT_BUILD_{TOOLS,EXAMPLES,TESTS,DOCS}=OFF
}

build_libzip() {
    cross libzip -DBUILD_{TOOLS,REGRESS,EXAMPLES,DOC}=OFF -DENABLE_{BZIP2,LZMA,ZSTD,WINDOWS_CRYPTO}=OFF
}

build_giflib() {
    make -C giflib CC=x86_64-w64-mingw32-gcc-posix AR=x86_64-w64-mingw32-ar libgif.a
    cp giflib/libgif.a "$prefix/lib"
    cp giflib/gif_lib.h "$prefix/include"
}

for package in qt6-base qcustomplot expat libzip giflib; do
    [[ ! -f $prefix/built/$package ]] || continue
    echo "Building $package for Windows, once." >&2
    fetch "$package"
    "build_$package"
    cp "$package/debian/copyright" "$prefix/licences/$package.txt"
    dpkg-parsechangelog -l "$package/debian/changelog" -S Version >"$prefix/built/$package"
done
rm -rf "$work"

# Boost is used as headers alone. A link keeps the rest of /usr/include from the cross-compiler.
ln -sfn /usr/include/boost "$prefix/include/boost"
mkdir -p "$prefix/lib/cmake/Boost"
cp /usr/lib/*/cmake/Boost-*/BoostConfigVersion.cmake "$prefix/lib/cmake/Boost"
cat >"$prefix/lib/cmake/Boost/BoostConfig.cmake" <<CMAKE
add_library(Boost::boost INTERFACE IMPORTED)
target_include_directories(Boost::boost INTERFACE "$prefix/include")
CMAKE
