#include "core/plan.h"

#include <algorithm>
#include <array>
#include <functional>
#include <numeric>
#include <string>

#include "core/file.h"

namespace netcdf {
namespace {

[[noreturn]] void throwTooFar() { throw Error(ErrorCode::kInvalidRange, "a layout reaches past 2^53 bytes"); }

int64_t bounded(int64_t value) {
  if (value > kMaxOffset || value < -kMaxOffset) throwTooFar();
  return value;
}

int64_t boundedProduct(int64_t a, int64_t b) {
  int64_t product;
  if (__builtin_mul_overflow(a, b, &product)) throwTooFar();
  return bounded(product);
}

// Widens `extent` by what the axis reaches. A table with even steps becomes a stride from `offset`.
Steps stepsOf(const Stride& stride, int64_t length, int64_t& offset, Extent& extent) {
  const auto reach = [&extent](int64_t low, int64_t high) {
    extent = {bounded(extent.begin + bounded(low)), bounded(extent.end + bounded(high))};
  };
  if (!stride.table) {
    const int64_t last = boundedProduct(stride.bytes, length - 1);
    reach(std::min<int64_t>(last, 0), std::max<int64_t>(last, 0));
    return {length > 1 ? stride.bytes : 0};
  }
  const std::vector<int64_t>& table = *stride.table;
  if (static_cast<int64_t>(table.size()) != length) {
    throw Error(ErrorCode::kInvalidArgument, "a table of " + std::to_string(table.size()) +
                                                 " offsets was given for an axis of " + std::to_string(length));
  }
  int64_t low = table[0];
  int64_t high = low;
  for (const int64_t entry : table) {
    low = std::min(low, entry);
    high = std::max(high, entry);
  }
  reach(low, high);
  const int64_t step = length > 1 ? table[1] - table[0] : 0;
  const auto uneven = [step](int64_t a, int64_t b) { return b - a != step; };
  if (std::adjacent_find(table.begin(), table.end(), uneven) != table.end()) {
    return {std::max<int64_t>((high - low) / (length - 1), 1), table.data()};
  }
  offset += table[0];
  return {step};
}

Extent place(const Operand& operand, Side side, Region& region) {
  if (operand.strides.size() != region.axes.size()) {
    throw Error(ErrorCode::kInvalidArgument, "a layout needs one stride for each axis");
  }
  region.offset[side] = bounded(operand.offset);
  Extent extent{operand.offset, operand.offset + widthOf(operand.type)};
  for (size_t number = 0; number < region.axes.size(); number++) {
    Axis& axis = region.axes[number];
    axis.steps[side] = stepsOf(operand.strides[number], axis.length, region.offset[side], extent);
  }
  if (extent.begin < 0 || (!operand.file && extent.end > operand.size)) {
    const std::string holder = operand.file ? "the file" : "its " + std::to_string(operand.size) + " bytes";
    throw Error(ErrorCode::kInvalidRange, std::string(side == kFrom ? "the source" : "the destination") +
                                              " is asked for bytes " + std::to_string(extent.begin) + " to " +
                                              std::to_string(extent.end) + ", outside " + holder);
  }
  if (operand.file && side == kFrom) operand.file->requireSize(extent.end);
  return extent;
}

// An index's offset on the side that is sorted, and on the other.
struct Entry {
  int64_t key;
  int64_t other;
};

// A stable radix sort: a list of points would otherwise take longer to sort than to read.
void sortEntries(std::vector<Entry>& entries) {
  const auto byKey = [](const Entry& a, const Entry& b) { return a.key < b.key; };
  constexpr int kBits = 11;
  constexpr size_t kBuckets = size_t{1} << kBits;
  if (entries.size() < kBuckets / 4) return std::stable_sort(entries.begin(), entries.end(), byKey);
  const auto [least, most] = std::minmax_element(entries.begin(), entries.end(), byKey);
  const int64_t low = least->key;
  const int64_t span = most->key - low;
  std::vector<Entry> sorted(entries.size());
  for (int shift = 0; (span >> shift) != 0; shift += kBits) {
    const auto bucketOf = [&](const Entry& entry) { return ((entry.key - low) >> shift) & (kBuckets - 1); };
    std::array<size_t, kBuckets + 1> starts{};
    for (const Entry& entry : entries) starts[bucketOf(entry) + 1]++;
    std::partial_sum(starts.begin(), starts.end(), starts.begin());
    for (const Entry& entry : entries) sorted[starts[bucketOf(entry)]++] = entry;
    entries.swap(sorted);
  }
}

bool rises(const Steps& steps, int64_t length) {
  if (!steps.table) return steps.stride >= 0;
  return std::adjacent_find(steps.table, steps.table + length, std::greater_equal<>()) == steps.table + length;
}

}  // namespace

Plan::Plan(const GatherJob& job) {
  if (job.from.file && job.from.file == job.to.file)
    throw Error(ErrorCode::kInvalidArgument, "a file cannot be both the source and the destination");
  for (const int64_t length : job.shape) {
    if (length < 0) throw Error(ErrorCode::kInvalidArgument, "an axis has a negative length");
    empty_ |= length == 0;
  }
  if (empty_) return;
  int64_t count = 1;
  region_.axes.reserve(job.shape.size());
  for (const int64_t length : job.shape) {
    count = boundedProduct(count, length);
    region_.axes.push_back({length, {}});
  }
  extents_[kFrom] = place(job.from, kFrom, region_);
  if (job.dryRun) {
    region_.makeDense(kTo, 1);
  } else {
    extents_[kTo] = place(job.to, kTo, region_);
    for (Axis& axis : region_.axes) dropOverwritten(axis);
  }
  region_.arrangeBy(kTo);
}

Region Plan::sortedBy(Side side) {
  Region region = region_;
  for (Axis& axis : region.axes) {
    if (axis.hasTable() && !rises(axis.steps[side], axis.length)) sortAxis(axis, side);
  }
  region.arrangeBy(side);
  return region;
}

// Threads write in any order, so only the last of the indexes that share a destination is kept.
void Plan::dropOverwritten(Axis& axis) {
  if (axis.steps[kTo].is(0)) {
    region_.offset[kFrom] += axis.steps[kFrom].at(axis.length - 1);
    axis = {};
  } else if (axis.steps[kTo].table && !rises(axis.steps[kTo], axis.length)) {
    sortAxis(axis, kTo);
  }
}

void Plan::sortAxis(Axis& axis, Side side) {
  Steps& keySteps = axis.steps[side];
  Steps& otherSteps = axis.steps[opposite(side)];
  std::vector<Entry> entries(axis.length);
  for (int64_t index = 0; index < axis.length; index++) entries[index] = {keySteps.at(index), otherSteps.at(index)};
  sortEntries(entries);

  int64_t* keys = tables_.emplace_back(2 * entries.size()).data();
  int64_t* others = keys + entries.size();
  axis.length = 0;
  for (const Entry& entry : entries) {
    if (side == kTo && axis.length > 0 && keys[axis.length - 1] == entry.key) axis.length--;
    keys[axis.length] = entry.key;
    others[axis.length++] = entry.other;
  }
  keySteps = {keySteps.pitch(), keys};
  otherSteps = {otherSteps.pitch(), others};
}

}  // namespace netcdf
