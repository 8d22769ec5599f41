// JPEG 2000 packing (template 5.40): a code stream of one grey component, whose pixels are the packed numbers.
#include <algorithm>
#include <cstring>
#include <memory>
#include <new>
#include <string>

#include "core/grib/packings.h"

#ifdef NETCDF_HAVE_OPENJPEG
#include "core/grib/openjpeg.h"
#endif

namespace netcdf::grib {

#ifdef NETCDF_HAVE_OPENJPEG

namespace {

using codecs::ByteReader;
using codecs::Bytes;
using codecs::throwCorrupt;

// The markers for the start of the code stream and for the image's size.
constexpr uint64_t kCodeStreamStart = 0xff4fff51;
constexpr uint64_t kCodeStreamBox = 0x6a703263;  // jp2c

// Some writers wrap the code stream in the boxes of a JP2 file.
Bytes codeStreamOf(Bytes data) {
  ByteReader boxes(data);
  while (ByteReader(boxes.rest()).bigEndian(4) != kCodeStreamStart) {
    const uint64_t length = boxes.bigEndian(4);
    const bool isCodeStream = boxes.bigEndian(4) == kCodeStreamBox;
    // A length of 1 says that a longer one follows.
    const uint64_t rest = length == 1 ? boxes.bigEndian(8) - 16 : length - 8;
    if (!isCodeStream && rest > boxes.rest().size) throwCorrupt("the data is not a JPEG 2000 image");
    if (!isCodeStream) boxes.take(rest);
  }
  return boxes.rest();
}

// OpenJPEG takes memory for whatever size the stream claims, so that is checked first.
void checkSize(Bytes stream, uint64_t valueCount) {
  ByteReader header(stream);
  header.take(8);
  const uint64_t right = header.bigEndian(4);
  const uint64_t bottom = header.bigEndian(4);
  const uint64_t width = right - std::min(right, header.bigEndian(4));
  const uint64_t height = bottom - std::min(bottom, header.bigEndian(4));
  requireImageSize(width, height, valueCount);
  header.take(16);
  if (header.bigEndian(2) != 1) throwCorrupt("the image has more than one component");
}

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

void unpackJpeg2000(const PackedField& packed, ValueWriter& out) {
  const Bytes stream = codeStreamOf(packed.data);
  checkSize(stream, out.remaining());
  const Image image = decodeImage(stream);
  const opj_image_comp_t& pixels = image->comps[0];
  requireImageSize(pixels.w, pixels.h, out.remaining());
  if (pixels.sgnd) throwCorrupt("the image has signed pixels");
  out.write(reinterpret_cast<const uint32_t*>(pixels.data), out.remaining());
}

#else

void unpackJpeg2000(const PackedField&, ValueWriter&) { codecs::throwMissing("JPEG 2000", "libopenjp2-7-dev"); }

#endif

}  // namespace netcdf::grib
