#include "core/codecs/bzip2_stream.h"

#include <algorithm>
#include <climits>
#include <new>

#ifdef NETCDF_HAVE_BZIP2
#include <bzlib.h>
#endif

namespace netcdf::codecs {

#ifdef NETCDF_HAVE_BZIP2

struct Bzip2Stream::State {
  State() {
    if (BZ2_bzDecompressInit(&stream, 0, 0) != BZ_OK) throw std::bad_alloc();
  }
  State(const State&) = delete;
  State& operator=(const State&) = delete;
  ~State() { BZ2_bzDecompressEnd(&stream); }

  bz_stream stream{};
};

Bzip2Stream::Progress Bzip2Stream::decode(Bytes in, MutableBytes out) {
  if (!state_) state_ = std::make_unique<State>();
  bz_stream& stream = state_->stream;
  stream.next_in = reinterpret_cast<char*>(const_cast<uint8_t*>(in.data));
  stream.next_out = reinterpret_cast<char*>(out.data);
  const unsigned given = stream.avail_in = std::min<size_t>(in.size, UINT_MAX);
  const unsigned room = stream.avail_out = std::min<size_t>(out.size, UINT_MAX);
  const int result = BZ2_bzDecompress(&stream);
  const Progress progress{given - stream.avail_in, room - stream.avail_out};
  if (result != BZ_OK) state_.reset();
  if (result == BZ_MEM_ERROR) throw std::bad_alloc();
  if (result != BZ_OK && result != BZ_STREAM_END) throwCorrupt("the bzip2 data is invalid or fails its checksum");
  return progress;
}

#else

struct Bzip2Stream::State {};

Bzip2Stream::Progress Bzip2Stream::decode(Bytes, MutableBytes) { return {}; }

#endif

Bzip2Stream::Bzip2Stream() { requireBzip2(); }
Bzip2Stream::~Bzip2Stream() = default;

}  // namespace netcdf::codecs
