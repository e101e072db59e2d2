# Eigen's package refuses a request for an earlier major version, so the minimum is checked here.
find_package(Eigen3 REQUIRED NO_MODULE)
if(Eigen3_VERSION VERSION_LESS 3.4)
    message(FATAL_ERROR "Eigen 3.4 or later is needed, and ${Eigen3_VERSION} was found")
endif()
find_package(Boost 1.74 REQUIRED CONFIG)
find_package(Threads REQUIRED)
find_package(EXPAT REQUIRED)
# Debian's CMake files for libzip fail unless its command-line tools are installed too.
find_path(LIBZIP_INCLUDE_DIR zip.h REQUIRED)
find_library(LIBZIP_LIBRARY zip REQUIRED)

retrato_sources(sources)
add_library(retrato_core STATIC ${sources})
retrato_unit(retrato_core core_numeric HOT base text expression numeric)
retrato_unit(retrato_core core_orbits HOT solve stochastic portrait)
retrato_unit(retrato_core core_model WARM model)
retrato_unit(retrato_core core_analysis WARM equilibria dynamics epidemic regions regimes public)
retrato_unit(retrato_core core_data WARM data)
retrato_unit(retrato_core core_symbolic COLD symbolic xpp mend)
set_source_files_properties(dynamics/collocation.cpp PROPERTIES UNITY_GROUP core_orbits)  # a sweep's inner loop
# These instantiate Eigen and Boost.Math, which are slow to compile, and seldom change.
set_source_files_properties(numeric/eigenvalues.cpp numeric/linear_solver.cpp numeric/scalar_root.cpp
                            numeric/distributions.cpp PROPERTIES UNITY_GROUP core_libraries)
retrato_precompile(retrato_core <algorithm> <array> <atomic> <cmath> <complex> <functional> <map>
                   <memory> <mutex> <numeric> <optional> <ranges> <set> <span> <unordered_map> <variant>)
target_include_directories(retrato_core PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}>)
target_compile_features(retrato_core PUBLIC cxx_std_20)
target_link_libraries(retrato_core PUBLIC Threads::Threads
                      PRIVATE $<BUILD_INTERFACE:Eigen3::Eigen> $<BUILD_INTERFACE:Boost::boost>)
# Nothing in the installed header leads to the workbook reader, so its users need neither of these.
target_include_directories(retrato_core SYSTEM PRIVATE ${LIBZIP_INCLUDE_DIR})
target_link_libraries(retrato_core PRIVATE $<BUILD_INTERFACE:EXPAT::EXPAT> $<BUILD_INTERFACE:${LIBZIP_LIBRARY}>)
# Without errno, square roots vectorise. Without contraction, every processor rounds the same way.
target_compile_options(retrato_core PRIVATE $<$<CXX_COMPILER_ID:GNU,Clang>:-fno-math-errno -ffp-contract=off -fopenmp-simd>)

include(CMakePackageConfigHelpers)
set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/Retrato)
set_target_properties(retrato_core PROPERTIES EXPORT_NAME core)
install(TARGETS retrato_core EXPORT RetratoTargets INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
install(DIRECTORY public/retrato TYPE INCLUDE)
install(EXPORT RetratoTargets NAMESPACE Retrato:: DESTINATION ${package_folder})
write_basic_package_version_file(RetratoConfigVersion.cmake COMPATIBILITY AnyNewerVersion)
install(FILES public/RetratoConfig.cmake ${CMAKE_CURRENT_BINARY_DIR}/RetratoConfigVersion.cmake
        DESTINATION ${package_folder})
