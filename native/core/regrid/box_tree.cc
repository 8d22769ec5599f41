#include "core/regrid/box_tree.h"

#include "core/pool.h"

namespace netcdf::regrid {
namespace {

// More than rounding to single precision moves a place.
constexpr float kRounding = 2e-7f;
constexpr int kBitsPerAxis = 10;

// The bits of a box's three coordinates within the whole, interleaved.
uint64_t curvePosition(const Box& box, const Box& whole, float size) {
  uint64_t position = 0;
  for (int k = 0; k < 3; k++) {
    const float middle = (box.low[k] + box.high[k]) / 2;
    const auto step = static_cast<uint64_t>((middle - whole.low[k]) / size * ((1 << kBitsPerAxis) - 1));
    for (int bit = 0; bit < kBitsPerAxis; bit++) position |= (step >> bit & 1) << (3 * bit + k);
  }
  return position;
}

std::vector<uint64_t> sortedAlongCurve(const std::vector<Box>& boxes) {
  Box whole;
  for (const Box& box : boxes) whole.add(box);
  float size = kRounding;
  for (int k = 0; k < 3; k++) size = std::max(size, whole.high[k] - whole.low[k]);
  std::vector<uint64_t> keys;
  keys.reserve(boxes.size());
  for (size_t cell = 0; cell < boxes.size(); cell++)
    if (!boxes[cell].isEmpty()) keys.push_back(curvePosition(boxes[cell], whole, size) << 32 | cell);
  std::sort(keys.begin(), keys.end());
  return keys;
}

}  // namespace

Box Box::at(Vector place) {
  Box box;
  const std::array<double, 3> parts{place.x, place.y, place.z};
  for (int k = 0; k < 3; k++) {
    box.low[k] = static_cast<float>(parts[k]) - kRounding;
    box.high[k] = static_cast<float>(parts[k]) + kRounding;
  }
  return box;
}

Box Box::around(const Polygon& polygon, double margin) {
  Box box;
  for (const Vector corner : polygon) box.add(at(corner));
  if (box.isEmpty()) return box;
  double squaredSize = 0;
  for (int k = 0; k < 3; k++) squaredSize += std::pow(box.high[k] - box.low[k], 2);
  // The sphere bulges out between the corners.
  const auto padding = static_cast<float>(0.4 * squaredSize + margin * std::sqrt(squaredSize));
  for (int k = 0; k < 3; k++) {
    box.low[k] -= padding;
    box.high[k] += padding;
  }
  return box;
}

void Box::add(const Box& other) {
  for (int k = 0; k < 3; k++) {
    low[k] = std::min(low[k], other.low[k]);
    high[k] = std::max(high[k], other.high[k]);
  }
}

double Box::squaredDistanceTo(Vector place) const {
  const std::array<double, 3> parts{place.x, place.y, place.z};
  double sum = 0;
  for (int k = 0; k < 3; k++) {
    const double gap = std::max({0.0, low[k] - parts[k], parts[k] - high[k]});
    sum += gap * gap;
  }
  return sum;
}

BoxTree::BoxTree(const Cells& cells, double margin, const Cancellation& cancellation) {
  std::vector<Box> boxes(cells.count());
  pool::parallelFor(cells.count(), 4096, cancellation, [&](int64_t begin, int64_t end) {
    Polygon polygon;
    for (int64_t cell = begin; cell < end; cell++) {
      cells.polygonOf(cell, polygon);
      boxes[cell] = Box::around(polygon, margin);
    }
  });
  levels_.emplace_back();
  for (const uint64_t key : sortedAlongCurve(boxes)) {
    cells_.push_back(static_cast<int32_t>(key & 0xffffffff));
    levels_[0].push_back(boxes[cells_.back()]);
  }
  while (levels_.back().size() > kFanOut) {
    const std::vector<Box>& below = levels_.back();
    std::vector<Box> above((below.size() + kFanOut - 1) / kFanOut);
    for (size_t n = 0; n < below.size(); n++) above[n / kFanOut].add(below[n]);
    levels_.push_back(std::move(above));
  }
}

}  // namespace netcdf::regrid
