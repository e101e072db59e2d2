cmake_minimum_required(VERSION 3.25)
project(Retrato VERSION 1.1.0 LANGUAGES CXX
        DESCRIPTION "Phase-portrait explorer for teaching differential equations and epidemic models")

option(RETRATO_CORE_ONLY "Build the mathematics library alone, with no Qt" OFF)
option(RETRATO_TESTS "Build the tests" ON)
option(RETRATO_WERROR "Treat compiler warnings as errors" OFF)
option(RETRATO_FUZZ "Link the fuzz targets; needs clang" OFF)
option(CMAKE_UNITY_BUILD "Compile related folders as one file, which takes far less time in all" ON)
set(RETRATO_SANITIZE "" CACHE STRING "Sanitizers to build with, such as address,undefined")

if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
set(CMAKE_CXX_SCAN_FOR_MODULES OFF)
list(APPEND CMAKE_MODULE_PATH ${PROJECT_SOURCE_DIR}/widgets)
include(GNUInstallDirs)

if(CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang")
    string(REPLACE "-O3" "-O2" CMAKE_CXX_FLAGS_RELEASE "${CMAKE_CXX_FLAGS_RELEASE}")
    add_compile_options(-Wall -Wextra -Wno-missing-field-initializers -Wno-sign-compare
                        $<$<BOOL:${RETRATO_WERROR}>:-Werror>)
    # g++ 12 reports impossible overlaps and bounds inside std::string and std::vector.
    # It also takes the files of a unity build for headers, and so doubts their private types.
    add_compile_options("$<$<CXX_COMPILER_ID:GNU>:-Wno-restrict;-Wno-maybe-uninitialized;-Wno-subobject-linkage>")
    # Collecting garbage less often saves g++ a seventh of its time, for half a gigabyte a job.
    add_compile_options($<$<CXX_COMPILER_ID:GNU>:--param=ggc-min-heapsize=524288>)
    if(RETRATO_SANITIZE)
        add_compile_options(-fsanitize=${RETRATO_SANITIZE} -fno-sanitize-recover=all -g1)
        add_link_options(-fsanitize=${RETRATO_SANITIZE})
    endif()
endif()

if(MINGW)
    # A unity group has more sections than a plain object file holds. Every thread gets the stack that it has
    # on Linux, which the limits on nesting assume.
    add_compile_options($<$<COMPILE_LANGUAGE:CXX>:-Wa,-mbig-obj>)
    add_link_options(LINKER:--stack,8388608)
    add_compile_definitions(NOMINMAX WIN32_LEAN_AND_MEAN)
endif()

# Every source file below the calling folder.
function(retrato_sources result)
    file(GLOB_RECURSE found CONFIGURE_DEPENDS *.cpp *.h)
    set(${result} ${found} PARENT_SCOPE)
endfunction()

# g++'s levels in a release, by how much a drag waits for the code. The lower ones shorten the first build.
set(HOT -O2)
# Inlining, without the passes that take a sixth of the time and seldom pay outside loops. Without
# them g++ 14 cannot see that copies of short lists stay within bounds.
set(WARM -O1 -fno-dse -fno-tree-dse -fno-tree-dominator-opts -fno-thread-jumps -fno-tree-pta -fno-ipa-modref
    -fno-ipa-pure-const -fno-ipa-reference -fno-tree-sink -fno-tree-reassoc -fno-tree-slsr -fno-tree-bit-ccp
    -fno-ivopts -fno-forward-propagate -fno-cprop-registers -fno-if-conversion -fno-shrink-wrap
    -Wno-array-bounds -Wno-stringop-overread -Wno-stringop-overflow)
set(COLD -Og)

# Compiles the files of some folders as one, at one of those levels, so that they share their templates.
function(retrato_unit target group level)
    list(TRANSFORM ARGN APPEND /*.cpp)
    file(GLOB files ${ARGN})
    set_source_files_properties(${files} PROPERTIES UNITY_GROUP ${group})
    set_target_properties(${target} PROPERTIES UNITY_BUILD_MODE GROUP)
    set(unit ${CMAKE_CURRENT_BINARY_DIR}/CMakeFiles/${target}.dir/Unity/unity_${group}_cxx.cxx)
    # If it is missing when AUTOMOC looks, CMake 3.31 silently drops most of the target's sources.
    file(APPEND ${unit} "")
    set_property(SOURCE ${unit} APPEND PROPERTY COMPILE_OPTIONS
                 "$<$<AND:$<CXX_COMPILER_ID:GNU>,$<CONFIG:Release>>:${${level}}>")
endfunction()

# A few large units read their headers in less time than it takes to precompile them.
function(retrato_precompile target)
    if(NOT CMAKE_UNITY_BUILD)
        target_precompile_headers(${target} PRIVATE ${ARGN})
    endif()
endfunction()

add_subdirectory(core)
if(RETRATO_CORE_ONLY)
    return()
endif()

find_package(Qt6 6.4 REQUIRED COMPONENTS Widgets Concurrent PrintSupport Test LinguistTools)
add_compile_definitions(QT_NO_KEYWORDS)
# Otherwise each layer waits for the one below it to be compiled, and cores stand idle.
set(CMAKE_AUTOGEN_ORIGIN_DEPENDS OFF)
add_subdirectory(widgets)
add_subdirectory(app)
if(WIN32)
    include(resources/windows/package.cmake)
else()
    include(resources/desktop/package.cmake)
endif()
if(RETRATO_TESTS)
    enable_testing()
    add_subdirectory(tests)
endif()
