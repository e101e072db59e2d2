# A project of its own, built against an installed Retrato by the `install` test.
cmake_minimum_required(VERSION 3.25)
project(Consumer CXX)
find_package(Retrato 1.0 REQUIRED)
add_executable(consumer consumer.cpp)
target_link_libraries(consumer PRIVATE Retrato::core)
