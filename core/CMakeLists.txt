find_package(Eigen3 3.4 REQUIRED NO_MODULE)
find_package(Boost 1.74 REQUIRED)
find_package(Threads REQUIRED)

retrato_sources(sources)
add_library(retrato_core STATIC ${sources})
target_include_directories(retrato_core PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}>)
target_compile_features(retrato_core PUBLIC cxx_std_20)
target_link_libraries(retrato_core PUBLIC Threads::Threads
                      PRIVATE $<BUILD_INTERFACE:Eigen3::Eigen> $<BUILD_INTERFACE:Boost::boost>)
# Without errno, square roots vectorise. Without contraction, every processor rounds the same way.
target_compile_options(retrato_core PRIVATE $<$<CXX_COMPILER_ID:GNU,Clang>:-fno-math-errno -ffp-contract=off>)

include(CMakePackageConfigHelpers)
set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/Retrato)
set_target_properties(retrato_core PROPERTIES EXPORT_NAME core)
install(TARGETS retrato_core EXPORT RetratoTargets INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
install(DIRECTORY public/retrato TYPE INCLUDE)
install(EXPORT RetratoTargets NAMESPACE Retrato:: DESTINATION ${package_folder})
write_basic_package_version_file(RetratoConfigVersion.cmake COMPATIBILITY AnyNewerVersion)
install(FILES public/RetratoConfig.cmake ${CMAKE_CURRENT_BINARY_DIR}/RetratoConfigVersion.cmake
        DESTINATION ${package_folder})
