// libFuzzer's target for GRIB's decoders: any field is refused or decoded within its buffer, alike with every
// instruction set, and a part of it equals the whole. An input is, little-endian: the length of the codec's name (1
// byte), the name, a count (1) and that many parameters (4 each), where a part starts and its length (2 each); then the
// stored bytes.
#include <algorithm>
#include <cstdio>
#include <cstdlib>
#include <optional>

#include "core/codecs/codec_table.h"
#include "core/error.h"
#include "core/grib/field.h"
#include "core/grib/packed_bits.h"
#include "core/kernels/kernels.h"

namespace netcdf::grib {
namespace {

using Buffer = std::vector<uint8_t>;

constexpr uint64_t kMaxPoints = 1 << 16;

[[noreturn]] void fail(const char* reason) {
  std::fprintf(stderr, "FAILED: %s\n", reason);
  std::abort();
}

// Each read has a buffer of its own, whose end the sanitizer knows.
class Stored final : public codecs::StoredBytes {
 public:
  explicit Stored(codecs::Bytes bytes) : bytes_(bytes) {}
  size_t size() const override { return bytes_.size; }

  codecs::Bytes read(size_t offset, size_t length) override {
    const codecs::Bytes part = partOf(bytes_, offset, length);
    last_ = Buffer(part.data, part.data + part.size);
    return {last_.data(), last_.size()};
  }

 private:
  const codecs::Bytes bytes_;
  Buffer last_;
};

// Fills a buffer of `size` bytes, unless `decode` refuses.
template <class Decode>
std::optional<Buffer> attempt(size_t size, uint8_t filler, const Decode& decode) try {
  Buffer values(size, filler);
  decode(codecs::MutableBytes{values.data(), size});
  return values;
} catch (const Error&) {
  return std::nullopt;
}

// The bits of a NaN may depend on the instructions that made it.
template <class Value>
bool areSame(const uint8_t* first, const Buffer& second) {
  for (size_t at = 0; at < second.size(); at += sizeof(Value)) {
    const Value a = load<Value>(reinterpret_cast<const std::byte*>(first + at));
    const Value b = load<Value>(reinterpret_cast<const std::byte*>(second.data() + at));
    if (a != b && (a == a || b == b)) return false;
  }
  return true;
}

void fuzz(codecs::ByteReader input) {
  const codecs::Bytes name = input.take(input.littleEndian(1));
  const codecs::Codec* const codec = codecs::findCodec({reinterpret_cast<const char*>(name.data), name.size});
  codecs::Parameters words(input.littleEndian(1));
  for (uint32_t& word : words) word = input.littleEndian(4);
  ParameterReader parameters(words);
  const Field field(parameters);
  if (!codec || std::string_view(codec->name).substr(0, 5) != "grib_" || field.points() > kMaxPoints) return;
  const size_t first = input.littleEndian(2) % field.points();
  const size_t count = 1 + input.littleEndian(2) % (field.points() - first);
  const auto same = field.valueSize == sizeof(float) ? areSame<float> : areSame<double>;

  // The fillers differ, so a value that is never written shows as a difference.
  const auto decodeWith = [&](const Kernels* kernels, uint8_t filler) {
    selectKernels(kernels->name);
    return attempt(field.points() * field.valueSize, filler,
                   [&](auto out) { codec->decode(words, input.rest(), out); });
  };
  const std::optional<Buffer> whole = decodeWith(supportedKernels().front(), 1);
  const std::optional<Buffer> again = decodeWith(supportedKernels().back(), 2);
  if (bool(whole) != bool(again) || (whole && !same(whole->data(), *again))) fail("instruction sets disagree");
  if (!codec->decodePart) return;
  Stored stored(input.rest());
  const size_t offset = first * field.valueSize;
  const std::optional<Buffer> part = attempt(count * field.valueSize, 3, [&](auto out) {
    codec->decodePart(words, stored, {{offset, out}});
  });
  if (whole && part && !same(whole->data() + offset, *part)) fail("a part differs from the whole");
}

}  // namespace
}  // namespace netcdf::grib

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) try {
  netcdf::grib::fuzz(netcdf::codecs::ByteReader({data, size}));
  return 0;
} catch (const netcdf::Error&) {
  return 0;
}
