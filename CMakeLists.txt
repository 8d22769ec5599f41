# Builds for developers; scripts/native/develop.mjs drives them. The addon that ships comes from binding.gyp.
cmake_minimum_required(VERSION 3.16)
project(netcdf_native C CXX)

set(SANITIZE "" CACHE STRING "A value for -fsanitize=, such as address,undefined")
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)

foreach(name core binding includes defines flags libraries)
  execute_process(COMMAND node scripts/native/settings.mjs ${name} WORKING_DIRECTORY ${PROJECT_SOURCE_DIR}
                  OUTPUT_VARIABLE lines OUTPUT_STRIP_TRAILING_WHITESPACE)
  string(REPLACE "\n" ";" ${name} "${lines}")
endforeach()

# These two take zlib from Node, or must be linked whether or not anything calls them, so the library leaves them out.
set(addon_only native/core/codecs/deflate.cc native/core/codecs/link_shims.cc)
list(REMOVE_ITEM core ${addon_only})

# Only a shared object needs the standard streams wrapped, and libFuzzer takes them before the wrappers are set.
if(SANITIZE MATCHES fuzzer)
  list(FILTER libraries EXCLUDE REGEX --wrap=)
  list(REMOVE_ITEM defines NETCDF_WRAP_STDIO)
endif()

add_library(core STATIC ${core})
target_include_directories(core PUBLIC ${includes})
target_compile_definitions(core PUBLIC ${defines})
target_compile_options(core PUBLIC ${flags})
target_link_libraries(core PUBLIC ${libraries})
if(SANITIZE)
  target_compile_options(core PUBLIC -fsanitize=${SANITIZE} -fno-sanitize-recover=all -g1 -O1)
  target_link_options(core PUBLIC -fsanitize=${SANITIZE})
endif()

add_executable(core_test EXCLUDE_FROM_ALL test/native/core_test.cc test/native/file_test.cc)
target_link_libraries(core_test core)

# These need clang, and fuzzer-no-link in SANITIZE.
add_executable(gather_fuzzer EXCLUDE_FROM_ALL test/native/gather_fuzzer.cc)
add_executable(filter_fuzzer EXCLUDE_FROM_ALL test/native/filter_fuzzer.cc ${addon_only})
add_executable(field_fuzzer EXCLUDE_FROM_ALL test/native/field_fuzzer.cc ${addon_only})
target_link_libraries(gather_fuzzer core -fsanitize=fuzzer)
target_link_libraries(filter_fuzzer core z -fsanitize=fuzzer)
target_link_libraries(field_fuzzer core z -fsanitize=fuzzer)

if(CMAKE_JS_VERSION)
  add_library(netcdf MODULE ${binding} ${addon_only} ${CMAKE_JS_SRC})
  set_target_properties(netcdf PROPERTIES PREFIX "" SUFFIX ".node")
  target_include_directories(netcdf PRIVATE ${CMAKE_JS_INC})
  target_link_libraries(netcdf core ${CMAKE_JS_LIB})
  if(NOT APPLE)
    target_link_options(netcdf PRIVATE -Wl,--exclude-libs,ALL)
  endif()
endif()
