#include "core/codecs/deflate_noise.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstring>
#include <numeric>
#include <vector>

#include "core/element.h"

// The format is that of RFC 1951, sections 3.2.4 to 3.2.7.
namespace netcdf::codecs {
namespace {

// Less noise than this saves no time, and a shorter run is left to the compressor.
constexpr size_t kLeastBytes = 16 << 10;
constexpr size_t kProbedBytes = 2 << 10;
constexpr size_t kSliceBytes = 4 << 10;
constexpr size_t kMostBlockBytes = 0xffff;
constexpr float kHeaderBits = 600;
// The share of the noise that matches may be estimated to save, for it still to count as noise.
constexpr double kTolerableLoss = 0.002;
// How many bytes the estimate may run ahead of that, since a sample is uneven.
constexpr double kTolerableExcess = 100;

constexpr size_t kEndOfBlock = 256;
constexpr size_t kLongestMatchSymbol = 285;
constexpr size_t kLongestMatch = 258;
// Four codes of this length fit in a word beside the bits that are waiting.
constexpr int kLongestCode = 14;
constexpr int kLongestLengthCode = 7;
constexpr std::array<int, 19> kLengthCodeOrder{16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15};

uint64_t asLittleEndian(uint64_t word) { return kHostIsBigEndian ? __builtin_bswap64(word) : word; }

uint64_t wordAt(const uint8_t* bytes) {
  uint64_t word;
  std::memcpy(&word, bytes, sizeof word);
  return asLittleEndian(word);
}

// How many of the first bytes are noise. What matches would save is estimated from a sample of the places where they
// could start and point to.
size_t noiseLength(const uint8_t* bytes, size_t size) {
  // The steps have no common factor, so a repeat is found at any distance.
  constexpr size_t kRememberEvery = 4;
  constexpr size_t kLookEvery = 7;
  constexpr int kTableBits = 13;
  thread_local std::vector<uint64_t> table;
  table.assign(size_t{1} << kTableBits, 0x9e3779b97f4a7c15);
  uint64_t* const seen = table.data();
  const auto slotOf = [](uint64_t word) { return static_cast<uint32_t>(word) * 0x9e3779b1u >> (32 - kTableBits); };

  double excess = 0;
  size_t length = 0;
  size_t look = 0;
  size_t remember = 0;
  for (size_t end = kProbedBytes; end + sizeof(uint64_t) <= size && excess <= kTolerableExcess; end += kProbedBytes) {
    for (; look < end; look += kLookEvery) {
      for (; remember < look; remember += kRememberEvery)
        seen[slotOf(wordAt(bytes + remember))] = wordAt(bytes + remember);
      const uint64_t difference = seen[slotOf(wordAt(bytes + look))] ^ wordAt(bytes + look);
      // A match of four bytes saves about half a byte, and each further one a whole byte.
      if (static_cast<uint32_t>(difference) == 0)
        excess += (difference >> 32 & 0xff ? 0.5 : 1) * kRememberEvery * kLookEvery;
    }
    excess = std::max(0.0, excess - kTolerableLoss * kProbedBytes);
    if (excess == 0) length = end;
  }
  return length;
}

// Huffman's code lengths. At least two symbols must occur.
std::vector<uint8_t> codeLengths(const std::vector<uint32_t>& counts, int longest) {
  std::vector<uint32_t> symbols;
  for (uint32_t symbol = 0; symbol < counts.size(); symbol++) {
    if (counts[symbol] > 0) symbols.push_back(symbol);
  }
  std::sort(symbols.begin(), symbols.end(),
            [&](uint32_t a, uint32_t b) { return std::pair(counts[a], a) < std::pair(counts[b], b); });
  const size_t leaves = symbols.size();
  std::vector<uint32_t> weights(2 * leaves - 1);
  std::vector<size_t> parents(weights.size());
  std::vector<uint8_t> depths(weights.size());
  // Rare symbols are taken to be ever less rare until no code is too long.
  for (uint32_t least = 1;; least *= 2) {
    for (size_t leaf = 0; leaf < leaves; leaf++) weights[leaf] = std::max(counts[symbols[leaf]], least);
    for (size_t node = leaves, leaf = 0, inner = leaves; node < weights.size(); node++) {
      const auto lightest = [&] {
        return leaf < leaves && (inner == node || weights[leaf] <= weights[inner]) ? leaf++ : inner++;
      };
      const size_t first = lightest();
      const size_t second = lightest();
      weights[node] = weights[first] + weights[second];
      parents[first] = parents[second] = node;
    }
    for (size_t node = weights.size() - 1; node-- > 0;) depths[node] = depths[parents[node]] + 1;
    if (*std::max_element(depths.begin(), depths.end()) <= longest) break;
  }
  std::vector<uint8_t> lengths(counts.size());
  for (size_t leaf = 0; leaf < leaves; leaf++) lengths[symbols[leaf]] = depths[leaf];
  return lengths;
}

// With its first bit lowest, as it is written.
struct Code {
  uint16_t bits = 0;
  uint16_t length = 0;
};

std::vector<Code> canonicalCodes(const std::vector<uint8_t>& lengths) {
  std::array<uint32_t, kLongestCode + 2> next{};
  for (const uint8_t length : lengths) next[length + 1] += length > 0;
  for (size_t length = 1; length < next.size(); length++) next[length] = (next[length] + next[length - 1]) << 1;
  std::vector<Code> codes(lengths.size());
  for (size_t symbol = 0; symbol < lengths.size(); symbol++) {
    Code& code = codes[symbol];
    code.length = lengths[symbol];
    const uint32_t value = next[code.length]++;
    for (int bit = 0; bit < code.length; bit++) code.bits = static_cast<uint16_t>(code.bits << 1 | (value >> bit & 1));
  }
  return codes;
}

// Needs a word of room past what it writes.
class BitWriter {
 public:
  explicit BitWriter(uint8_t* at) : at_(at) {}

  uint8_t* position() const { return at_; }

  // At most 56 bits may be added between flushes.
  void add(Code code) {
    waiting_ |= uint64_t{code.bits} << count_;
    count_ += code.length;
  }

  void flush() {
    const uint64_t word = asLittleEndian(waiting_);
    std::memcpy(at_, &word, sizeof word);
    at_ += count_ / 8;
    waiting_ >>= count_ / 8 * 8;
    count_ %= 8;
  }

  void put(Code code) {
    add(code);
    flush();
  }

  void put(size_t bits, unsigned length) { put({static_cast<uint16_t>(bits), static_cast<uint16_t>(length)}); }

  void putStoredBlock(const uint8_t* bytes, size_t size) {
    put(0, 3);
    put(0, (8 - count_) % 8);
    put(size, 16);
    put(~size, 16);
    std::memcpy(at_, bytes, size);
    at_ += size;
  }

 private:
  uint8_t* at_;
  uint64_t waiting_ = 0;
  unsigned count_ = 0;
};

// Starts a block with these codes for literals and lengths, and one bit for each of the distances 1 and 2.
std::vector<Code> putBlockHeader(BitWriter& out, const std::vector<uint8_t>& lengths) {
  std::vector<uint8_t> all = lengths;
  all.insert(all.end(), 2, 1);
  std::vector<uint32_t> counts(kLengthCodeOrder.size());
  for (const uint8_t length : all) counts[length]++;
  const std::vector<Code> lengthCodes = canonicalCodes(codeLengths(counts, kLongestLengthCode));
  out.put(0, 1);
  out.put(2, 2);
  out.put(lengths.size() - 257, 5);
  out.put(2 - 1, 5);
  out.put(kLengthCodeOrder.size() - 4, 4);
  for (const int length : kLengthCodeOrder) out.put(lengthCodes[length].length, 3);
  for (const uint8_t length : all) out.put(lengthCodes[length]);
  return canonicalCodes(lengths);
}

void putRun(BitWriter& out, uint8_t byte, size_t size) {
  std::vector<uint8_t> lengths(kLongestMatchSymbol + 1);
  lengths[kLongestMatchSymbol] = 1;
  lengths[byte] = lengths[kEndOfBlock] = 2;
  const std::vector<Code> codes = putBlockHeader(out, lengths);
  const size_t matches = (size - 1) / kLongestMatch;
  for (size_t literal = matches * kLongestMatch; literal < size; literal++) out.put(codes[byte]);
  for (size_t match = 0; match < matches; match++) {
    out.put(codes[kLongestMatchSymbol]);
    out.put(0, 1);
  }
  out.put(codes[kEndOfBlock]);
}

// A run of bytes, whose length is a multiple of four, with how often each value occurs.
struct Literals {
  const uint8_t* bytes = nullptr;
  size_t size = 0;
  std::array<uint32_t, 256> counts{};
  // The least that any code would take.
  float bits = 0;

  static Literals of(const uint8_t* bytes, size_t size) {
    Literals literals{bytes, size};
    for (size_t at = 0; at < size; at++) literals.counts[bytes[at]]++;
    return literals.measured();
  }

  Literals followedBy(const Literals& next) const {
    Literals both{bytes, size + next.size};
    for (size_t value = 0; value < counts.size(); value++) both.counts[value] = counts[value] + next.counts[value];
    return both.measured();
  }

  Literals& measured() {
    for (const uint32_t count : counts) {
      if (count > 0)
        bits -= static_cast<float>(count) * std::log2(static_cast<float>(count) / static_cast<float>(size));
    }
    return *this;
  }
};

void putLiterals(BitWriter& target, const Literals& literals) {
  const uint8_t* const bytes = literals.bytes;
  const size_t size = literals.size;
  std::vector<uint32_t> counts(literals.counts.begin(), literals.counts.end());
  counts.push_back(1);
  const std::vector<uint8_t> lengths = codeLengths(counts, kLongestCode);
  const size_t bits = std::inner_product(counts.begin(), counts.end(), lengths.begin(), size_t{0});

  // A copy, which the compiler keeps in registers, and which is dropped if storing the bytes takes less room.
  BitWriter started = target;
  const std::vector<Code> table = putBlockHeader(started, lengths);
  if (static_cast<size_t>(started.position() - target.position()) + bits / 8 >= size)
    return target.putStoredBlock(bytes, size);
  BitWriter out = started;
  const Code* const codes = table.data();
  for (size_t at = 0; at < size; at += 4) {
    for (size_t lane = 0; lane < 4; lane++) out.add(codes[bytes[at + lane]]);
    out.flush();
  }
  out.put(codes[kEndOfBlock]);
  target = out;
}

// A new block starts where the values' frequencies change by enough to repay its header.
void putNoise(BitWriter& out, const uint8_t* bytes, size_t size) {
  Literals block = Literals::of(bytes, kSliceBytes);
  for (size_t at = kSliceBytes; at < size; at += kSliceBytes) {
    const Literals slice = Literals::of(bytes + at, std::min(kSliceBytes, size - at));
    const Literals both = block.followedBy(slice);
    const bool isAlike = both.size <= kMostBlockBytes && both.bits <= block.bits + slice.bits + kHeaderBits;
    if (!isAlike) putLiterals(out, block);
    block = isAlike ? both : slice;
  }
  putLiterals(out, block);
}

size_t runLength(Bytes in) {
  size_t length = 0;
  while (length + kProbedBytes < in.size && std::memcmp(in.data + length, in.data + length + 1, kProbedBytes) == 0)
    length += kProbedBytes;
  while (length < in.size && in.data[length] == in.data[0]) length++;
  return length >= kLeastBytes ? length : 0;
}

}  // namespace

DeflatedPrefix deflateLeadingNoise(Bytes in, MutableBytes out) {
  // No block is more than a few bytes larger than what it holds.
  if (in.size <= kLeastBytes || out.size < in.size + in.size / 128 + 512) return {};
  const size_t run = runLength(in);
  const size_t noise = noiseLength(in.data + run, in.size - run);
  if (noise < kLeastBytes) return {};
  BitWriter writer(out.data);
  if (run > 0) putRun(writer, in.data[0], run);
  putNoise(writer, in.data + run, noise);
  writer.putStoredBlock(in.data, 0);
  return {run + noise, static_cast<size_t>(writer.position() - out.data)};
}

}  // namespace netcdf::codecs
