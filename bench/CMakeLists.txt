# Each C file in programs/ becomes a program linked with the system's libnetcdf.
cmake_minimum_required(VERSION 3.16)
project(netcdf_native_bench C)

find_path(NETCDF_INCLUDE netcdf.h)
find_library(NETCDF_LIBRARY netcdf)
if(NOT NETCDF_INCLUDE OR NOT NETCDF_LIBRARY)
  message(FATAL_ERROR "The benchmark needs libnetcdf and its headers (on Debian, libnetcdf-dev)")
endif()

find_package(Threads REQUIRED)

file(GLOB sources programs/*.c)
foreach(source ${sources})
  get_filename_component(name ${source} NAME_WE)
  add_executable(${name} ${source})
  set_target_properties(${name} PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
  target_include_directories(${name} PRIVATE ${NETCDF_INCLUDE})
  target_link_libraries(${name} ${NETCDF_LIBRARY} Threads::Threads m)
  # The rival's own loops get every instruction that this machine has. Results must still be equal bit for bit.
  target_compile_options(${name} PRIVATE -O3 -march=native -ffp-contract=off -fno-trapping-math -Wall -Wextra)
endforeach()
