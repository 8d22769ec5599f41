# Each C file in programs/ becomes a program linked with the system's libnetcdf.
cmake_minimum_required(VERSION 3.16)
project(netcdf_native_bench C)

find_path(NETCDF_INCLUDE netcdf.h)
find_library(NETCDF_LIBRARY netcdf)
if(NOT NETCDF_INCLUDE OR NOT NETCDF_LIBRARY)
  message(FATAL_ERROR "The benchmark needs libnetcdf and its headers (on Debian, libnetcdf-dev)")
endif()

find_package(Threads REQUIRED)

function(add_rival name source library)
  add_executable(${name} ${source})
  set_target_properties(${name} PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
  target_include_directories(${name} PRIVATE ${NETCDF_INCLUDE})
  target_link_libraries(${name} ${library} Threads::Threads m)
  # The rival's own loops get every instruction that this machine has. Results must still be equal bit for bit.
  target_compile_options(${name} PRIVATE -O3 -march=native -ffp-contract=off -fno-trapping-math -Wall -Wextra)
endfunction()

file(GLOB sources programs/*.c)
foreach(source ${sources})
  get_filename_component(name ${source} NAME_WE)
  add_rival(${name} ${source} ${NETCDF_LIBRARY})
endforeach()

# Those in programs/eccodes/ are built once for each ecCodes there is, as NAME-system and NAME-conda.
function(add_eccodes_programs build)
  find_path(ECCODES_INCLUDE_${build} eccodes.h ${ARGN} PATH_SUFFIXES include)
  find_library(ECCODES_LIBRARY_${build} eccodes ${ARGN} PATH_SUFFIXES lib)
  if(NOT ECCODES_INCLUDE_${build} OR NOT ECCODES_LIBRARY_${build})
    return()
  endif()
  file(GLOB sources programs/eccodes/*.c)
  foreach(source ${sources})
    get_filename_component(name ${source} NAME_WE)
    add_rival(${name}-${build} ${source} ${ECCODES_LIBRARY_${build}})
    target_include_directories(${name}-${build} BEFORE PRIVATE ${ECCODES_INCLUDE_${build}})
  endforeach()
endfunction()

add_eccodes_programs(system)
add_eccodes_programs(conda PATHS ${CONDA_ORACLES} NO_DEFAULT_PATH)
