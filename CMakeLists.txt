cmake_minimum_required(VERSION 3.25)
project(Retrato VERSION 1.0.0 LANGUAGES CXX
        DESCRIPTION "Phase-portrait explorer for teaching differential equations and epidemic models")

option(RETRATO_CORE_ONLY "Build the mathematics library alone, with no Qt" OFF)
option(RETRATO_TESTS "Build the tests" ON)
option(RETRATO_WERROR "Treat compiler warnings as errors" OFF)
option(RETRATO_FUZZ "Link the fuzz targets; needs clang" OFF)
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
include(GNUInstallDirs)

if(CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang")
    string(REPLACE "-O3" "-O2" CMAKE_CXX_FLAGS_RELEASE "${CMAKE_CXX_FLAGS_RELEASE}")
    add_compile_options(-Wall -Wextra -Wno-missing-field-initializers -Wno-sign-compare
                        $<$<BOOL:${RETRATO_WERROR}>:-Werror>)
    # g++ 12 reports impossible overlaps and bounds inside std::string and std::vector.
    add_compile_options("$<$<CXX_COMPILER_ID:GNU>:-Wno-restrict;-Wno-maybe-uninitialized>")
    if(RETRATO_SANITIZE)
        add_compile_options(-fsanitize=${RETRATO_SANITIZE} -fno-sanitize-recover=all -g1)
        add_link_options(-fsanitize=${RETRATO_SANITIZE})
    endif()
endif()

# Every source file below the calling folder.
function(retrato_sources result)
    file(GLOB_RECURSE found CONFIGURE_DEPENDS *.cpp *.h)
    set(${result} ${found} PARENT_SCOPE)
endfunction()

add_subdirectory(core)
if(RETRATO_CORE_ONLY)
    return()
endif()

find_package(Qt6 6.4 REQUIRED COMPONENTS Widgets Concurrent Svg PrintSupport Test LinguistTools)
add_compile_definitions(QT_NO_KEYWORDS)
add_subdirectory(widgets)
add_subdirectory(app)
include(resources/desktop/package.cmake)
if(RETRATO_TESTS)
    enable_testing()
    add_subdirectory(tests)
endif()
