#include "core/chunks/pipeline.h"

#include <algorithm>

#include "core/codecs/shuffle.h"
#include "core/error.h"

namespace netcdf::chunks {
namespace {

using codecs::Bytes;
using codecs::Codec;
using codecs::MutableBytes;

// From numbers of one byte to those of eight.
constexpr size_t kMaxWidening = 8;

// Has errors name the codec.
template <class Work>
auto inCodec(const Codec& codec, const Work& work) {
  try {
    return work();
  } catch (const codecs::Overflow& error) {
    throw codecs::Overflow(std::string(codec.name) + ": " + error.what());
  } catch (const Error& error) {
    throw Error(error.code(), std::string(codec.name) + ": " + error.what());
  }
}

Bytes apply(codecs::Transform* Codec::*direction, const Filter& filter, Bytes in, MutableBytes out) {
  const Codec& codec = filter.codec();
  return inCodec(codec, [&] { return (codec.*direction)(filter.parameters, in, out); });
}

}  // namespace

void Decoded::join(int64_t begin, int64_t end, std::byte* elements) const {
  while (begin < end) {
    const int64_t block = begin < blockSize ? 0 : begin / blockSize * blockSize;
    const int64_t length = std::min(blockSize, size - block);
    const int64_t part = std::min(end, block + length) - begin;
    codecs::unshuffle(data + block + (begin - block) / width, elements, part / width, width, length / width);
    begin += part;
    elements += part;
  }
}

Filter::Filter(std::string name, codecs::Parameters parameters)
    : name(std::move(name)), parameters(std::move(parameters)), codec_(codecs::findCodec(this->name)) {}

const Codec& Filter::codec() const {
  if (!codec_) throw Error(ErrorCode::kUnsupported, name + " is not supported");
  return *codec_;
}

Pipeline::Pipeline(std::vector<Filter> filters, size_t chunkSize, size_t elementSize)
    : filters_(std::move(filters)),
      chunkSize_(chunkSize),
      elementSize_(elementSize),
      stageSize_(chunkSize + chunkSize / 2 + 1024 * filters_.size()) {
  if (filters_.size() > kMaxFilters) throw Error(ErrorCode::kTooLarge, "a chunk can have at most 32 filters");
  size_t widening = 1;
  for (const Filter& filter : filters_) widening = std::min(widening * filter.widening(), kMaxWidening);
  stageSize_ *= widening;
}

void Pipeline::requireEncoders() const {
  for (const Filter& filter : filters_) {
    const Codec& codec = filter.codec();
    if (codec.requireLibrary) codec.requireLibrary();
    if (codec.encode) continue;
    throw Error(ErrorCode::kUnsupported, std::string("the ") + codec.name + " filter can be read but not written");
  }
}

Decoded Pipeline::decode(Bytes stored, uint32_t skipped, Scratch& scratch) const {
  const size_t first = firstApplied(skipped);
  Bytes bytes = undoDownTo(first + 1, stored, skipped, scratch);
  if (first < filters_.size()) {
    const Filter& last = filters_[first];
    if (const std::optional<Decoded> planes = planesOf(last, bytes, scratch)) return *planes;
    bytes = apply(&Codec::decode, last, bytes, scratch.beside(bytes, stageSize_));
  }
  checkSize(bytes.size);
  return {asBytes(bytes.data)};
}

// Nothing unless the filter would end by joining the byte planes of whole elements.
std::optional<Decoded> Pipeline::planesOf(const Filter& filter, Bytes in, Scratch& scratch) const {
  if (elementSize_ == 1) return std::nullopt;
  if (filter.name == "shuffle" && filter.parameters == codecs::Parameters{static_cast<uint32_t>(elementSize_)}) {
    checkSize(in.size);
    return Decoded{asBytes(in.data), static_cast<int64_t>(chunkSize_), static_cast<int64_t>(chunkSize_),
                   static_cast<int64_t>(elementSize_)};
  }
  if (filter.name != "blosc") return std::nullopt;
  const MutableBytes out = scratch.beside(in, chunkSize_);
  const size_t blockSize = inCodec(filter.codec(), [&] { return codecs::decodeBloscPlanes(in, elementSize_, out); });
  if (blockSize == 0) return std::nullopt;
  return Decoded{asBytes(out.data), static_cast<int64_t>(blockSize), static_cast<int64_t>(chunkSize_),
                 static_cast<int64_t>(elementSize_)};
}

void Pipeline::decodeInto(Bytes stored, uint32_t skipped, uint8_t* chunk, Scratch& scratch) const {
  checkSize(decodeUpTo(stored, skipped, chunk, scratch));
}

size_t Pipeline::decodeUpTo(Bytes stored, uint32_t skipped, uint8_t* chunk, Scratch& scratch) const {
  const size_t first = firstApplied(skipped);
  Bytes bytes = undoDownTo(first + 1, stored, skipped, scratch);
  if (first < filters_.size()) {
    if (const auto planes =
            filters_[first].name == "blosc" ? planesOf(filters_[first], bytes, scratch) : std::nullopt) {
      planes->join(0, chunkSize_, asBytes(chunk));
      return chunkSize_;
    }
    bytes = apply(&Codec::decode, filters_[first], bytes, {chunk, chunkSize_});
  }
  if (bytes.size > chunkSize_) checkSize(bytes.size);
  if (bytes.data != chunk) codecs::copyInto(bytes, {chunk, chunkSize_});
  return bytes.size;
}

void Pipeline::decodeParts(codecs::StoredBytes& stored, const std::vector<codecs::Part>& parts) const {
  const Filter& filter = filters_[0];
  inCodec(filter.codec(), [&] { filter.partDecoder()(filter.parameters, stored, parts); });
}

Bytes Pipeline::encode(const uint8_t* chunk, uint32_t& skipped, Scratch& scratch) const {
  Bytes bytes{chunk, chunkSize_};
  skipped = 0;
  for (size_t index = 0; index < filters_.size(); index++) {
    const Bytes encoded = apply(&Codec::encode, filters_[index], bytes, scratch.beside(bytes, stageSize_));
    if (encoded.size > 0) {
      bytes = encoded;
    } else {
      skipped |= uint32_t{1} << index;
    }
  }
  return bytes;
}

size_t Pipeline::firstApplied(uint32_t skipped) const {
  size_t first = 0;
  while (first < filters_.size() && (skipped >> first & 1)) first++;
  return first;
}

Bytes Pipeline::undoDownTo(size_t first, Bytes bytes, uint32_t skipped, Scratch& scratch) const {
  for (size_t index = filters_.size(); index-- > first;) {
    if (!(skipped >> index & 1))
      bytes = apply(&Codec::decode, filters_[index], bytes, scratch.beside(bytes, stageSize_));
  }
  return bytes;
}

void Pipeline::checkSize(size_t size) const {
  if (size == chunkSize_) return;
  const std::string reason =
      "the data decodes to " + std::to_string(size) + " bytes instead of " + std::to_string(chunkSize_);
  if (size > chunkSize_) throw codecs::Overflow(reason);
  codecs::throwCorrupt(reason);
}

}  // namespace netcdf::chunks
