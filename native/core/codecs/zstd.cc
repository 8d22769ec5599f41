#include <memory>
#include <new>

#include "core/codecs/codec.h"

#ifdef NETCDF_HAVE_ZSTD
#include <zstd.h>
#include <zstd_errors.h>
#endif

namespace netcdf::codecs {

#ifdef NETCDF_HAVE_ZSTD

namespace {

size_t checked(size_t result) {
  if (!ZSTD_isError(result)) return result;
  if (ZSTD_getErrorCode(result) == ZSTD_error_memory_allocation) throw std::bad_alloc();
  if (ZSTD_getErrorCode(result) == ZSTD_error_dstSize_tooSmall) throwOverflow();
  throwCorrupt(ZSTD_getErrorName(result));
}

}  // namespace

void requireZstd() {}

Bytes decodeZstd(const Parameters&, Bytes in, MutableBytes out) {
  thread_local const std::unique_ptr<ZSTD_DCtx, decltype(&ZSTD_freeDCtx)> context(ZSTD_createDCtx(), ZSTD_freeDCtx);
  if (!context) throw std::bad_alloc();
  return {out.data, checked(ZSTD_decompressDCtx(context.get(), out.data, out.size, in.data, in.size))};
}

// The parameters are the level, and 1 for a checksum.
Bytes encodeZstd(const Parameters& parameters, Bytes in, MutableBytes out) {
  thread_local const std::unique_ptr<ZSTD_CCtx, decltype(&ZSTD_freeCCtx)> context(ZSTD_createCCtx(), ZSTD_freeCCtx);
  if (!context) throw std::bad_alloc();
  // The fast levels are negative, and stored in two's complement.
  const int level = parameters.empty() ? ZSTD_CLEVEL_DEFAULT : static_cast<int32_t>(parameters[0]);
  checked(ZSTD_CCtx_reset(context.get(), ZSTD_reset_session_only));
  checked(ZSTD_CCtx_setParameter(context.get(), ZSTD_c_compressionLevel, level));
  checked(ZSTD_CCtx_setParameter(context.get(), ZSTD_c_checksumFlag, parameters.size() > 1 && parameters[1] == 1));
  return {out.data, checked(ZSTD_compress2(context.get(), out.data, out.size, in.data, in.size))};
}

#else

void requireZstd() { throwMissing("Zstandard", "libzstd-dev"); }
Bytes decodeZstd(const Parameters&, Bytes, MutableBytes) { throwMissing("Zstandard", "libzstd-dev"); }
Bytes encodeZstd(const Parameters&, Bytes, MutableBytes) { throwMissing("Zstandard", "libzstd-dev"); }

#endif

}  // namespace netcdf::codecs
