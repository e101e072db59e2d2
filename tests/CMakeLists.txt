# Each `<layer>/<name>_test.cpp` is one program and one CTest test, and sees its own layer and those below.
set(CMAKE_UNITY_BUILD OFF)
set(libraries_core retrato_core)
set(libraries_widgets retrato_widgets)
set(libraries_app retrato_app retrato_resources)

foreach(layer core widgets app)
    # One precompiled header serves all the tests of a layer.
    add_library(${layer}_test_base OBJECT support/precompiled.cpp)
    target_link_libraries(${layer}_test_base PUBLIC Qt6::Test $<$<NOT:$<STREQUAL:${layer},core>>:Qt6::Widgets>)
    target_compile_options(${layer}_test_base PUBLIC $<$<CXX_COMPILER_ID:GNU,Clang>:-O0 -fPIC>)
    target_precompile_headers(${layer}_test_base PRIVATE <QTest> <QSignalSpy> <QTemporaryDir> <complex> <random>)

    file(GLOB_RECURSE files CONFIGURE_DEPENDS ${layer}/*_test.cpp)
    foreach(file ${files})
        get_filename_component(name ${file} NAME_WE)
        qt_generate_moc(${file} ${name}.moc)
        add_executable(${name} ${file} ${CMAKE_CURRENT_BINARY_DIR}/${name}.moc)
        set_target_properties(${name} PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests)
        target_include_directories(${name} PRIVATE ${CMAKE_CURRENT_BINARY_DIR})
        target_link_libraries(${name} PRIVATE ${layer}_test_base ${libraries_${layer}})
        target_precompile_headers(${name} REUSE_FROM ${layer}_test_base)
        add_test(NAME ${name} COMMAND ${name} WORKING_DIRECTORY ${PROJECT_SOURCE_DIR})
        set_tests_properties(${name} PROPERTIES TIMEOUT 600 LABELS ${layer}
                             ENVIRONMENT "QT_QPA_PLATFORM=offscreen;LC_ALL=C.UTF-8;LANGUAGE=en")
    endforeach()
endforeach()

if(NOT RETRATO_SANITIZE)
    add_test(NAME install COMMAND ${CMAKE_COMMAND} -DBUILD=${PROJECT_BINARY_DIR} -DGENERATOR=${CMAKE_GENERATOR}
             -P ${CMAKE_CURRENT_SOURCE_DIR}/consumer/install_test.cmake)
    set_tests_properties(install PROPERTIES ENVIRONMENT QT_QPA_PLATFORM=offscreen)
endif()

# Every build compiles the fuzz targets and the consumer, so that they cannot rot. Only clang links the former.
file(GLOB fuzz_targets CONFIGURE_DEPENDS fuzz/*_fuzz.cpp)
add_library(outside_programs OBJECT ${fuzz_targets} consumer/consumer.cpp)
target_include_directories(outside_programs PRIVATE ${PROJECT_SOURCE_DIR}/core/public)
target_link_libraries(outside_programs PRIVATE retrato_core Qt6::Core)
if(RETRATO_FUZZ)
    file(GLOB scene_sources ../app/scene/scene_*.cpp ../app/text/*messages.cpp ../app/text/language.cpp)
    add_library(retrato_readers STATIC ${scene_sources})
    target_link_libraries(retrato_readers PUBLIC retrato_core Qt6::Core)
    add_custom_target(fuzzers)
    foreach(file ${fuzz_targets})
        get_filename_component(name ${file} NAME_WE)
        add_executable(${name} ${file})
        target_link_libraries(${name} PRIVATE $<IF:$<STREQUAL:${name},scene_fuzz>,retrato_readers,retrato_core>)
        target_link_options(${name} PRIVATE -fsanitize=fuzzer)
        add_dependencies(fuzzers ${name})
    endforeach()
endif()

find_package(Boost REQUIRED)
add_executable(retrato-bench bench/bench_main.cpp bench/core_bench.cpp bench/window_bench.cpp)
target_link_libraries(retrato-bench PRIVATE ${libraries_app} Boost::boost)
target_compile_definitions(retrato-bench PRIVATE RETRATO_BENCH_FOLDER="${CMAKE_CURRENT_SOURCE_DIR}/bench")
# The hand-written baselines get the compiler's best portable effort.
set_source_files_properties(bench/core_bench.cpp PROPERTIES COMPILE_OPTIONS $<$<CXX_COMPILER_ID:GNU,Clang>:-O3>)
