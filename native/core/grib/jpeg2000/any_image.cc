#include "core/grib/jpeg2000/any_image.h"

#include <algorithm>
#include <cstring>
#include <memory>
#include <new>
#include <string>

#ifdef NETCDF_HAVE_OPENJPEG
#include "core/grib/openjpeg.h"
#endif

namespace netcdf::grib::jpeg2000 {

#ifdef NETCDF_HAVE_OPENJPEG

namespace {

using codecs::Bytes;
using codecs::throwCorrupt;

// A stream for OpenJPEG over bytes in memory.
class Stream {
 public:
  explicit Stream(Bytes bytes)
      : bytes_(bytes), stream_(opj_stream_create(std::min<size_t>(bytes.size, 4096), OPJ_TRUE), opj_stream_destroy) {
    if (!stream_) throw std::bad_alloc();
    opj_stream_set_user_data(get(), this, nullptr);
    opj_stream_set_user_data_length(get(), bytes.size);
    opj_stream_set_read_function(get(), read);
    opj_stream_set_seek_function(get(), seek);
    opj_stream_set_skip_function(get(), skip);
  }

  opj_stream_t* get() const { return stream_.get(); }

 private:
  static OPJ_SIZE_T read(void* into, OPJ_SIZE_T most, void* data) {
    Stream& self = *static_cast<Stream*>(data);
    const size_t length = std::min(most, self.bytes_.size - self.position_);
    if (length == 0) return static_cast<OPJ_SIZE_T>(-1);
    std::memcpy(into, self.bytes_.data + self.position_, length);
    self.position_ += length;
    return length;
  }

  static OPJ_BOOL seek(OPJ_OFF_T position, void* data) {
    Stream& self = *static_cast<Stream*>(data);
    if (position < 0 || static_cast<uint64_t>(position) > self.bytes_.size) return OPJ_FALSE;
    self.position_ = position;
    return OPJ_TRUE;
  }

  static OPJ_OFF_T skip(OPJ_OFF_T length, void* data) {
    return seek(static_cast<Stream*>(data)->position_ + length, data) ? length : -1;
  }

  const Bytes bytes_;
  size_t position_ = 0;
  const std::unique_ptr<opj_stream_t, decltype(&opj_stream_destroy)> stream_;
};

using Image = std::unique_ptr<opj_image_t, decltype(&opj_image_destroy)>;

void keepFirstMessage(const char* message, void* data) {
  std::string& kept = *static_cast<std::string*>(data);
  if (kept.empty()) kept.assign(message, std::strcspn(message, "\n"));
}

Image decodeImage(Bytes bytes) {
  std::string failure;
  Stream stream(bytes);
  const std::unique_ptr<opj_codec_t, decltype(&opj_destroy_codec)> codec(opj_create_decompress(OPJ_CODEC_J2K),
                                                                         opj_destroy_codec);
  if (!codec) throw std::bad_alloc();
  opj_set_error_handler(codec.get(), keepFirstMessage, &failure);
  opj_dparameters_t settings;
  opj_set_default_decoder_parameters(&settings);
  opj_image_t* header = nullptr;
  const bool hasHeader =
      opj_setup_decoder(codec.get(), &settings) && opj_read_header(stream.get(), codec.get(), &header);
  Image image(header, opj_image_destroy);
  if (hasHeader && opj_decode(codec.get(), stream.get(), header) && header->comps[0].data) return image;
  throwCorrupt("the image is invalid or cut short" + (failure.empty() ? "" : " (" + failure + ")"));
}

}  // namespace

std::vector<int32_t> decodeAnyImage(Bytes stream) {
  const Image image = decodeImage(stream);
  const opj_image_comp_t& pixels = image->comps[0];
  if (pixels.sgnd) throwCorrupt("the image has signed pixels");
  return {pixels.data, pixels.data + size_t{pixels.w} * pixels.h};
}

#else

std::vector<int32_t> decodeAnyImage(codecs::Bytes) {
  codecs::throwMissing("lossy or unusual JPEG 2000", "libopenjp2-7-dev");
}

#endif

}  // namespace netcdf::grib::jpeg2000
