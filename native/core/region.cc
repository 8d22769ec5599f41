#include "core/region.h"

#include <algorithm>
#include <cmath>

namespace netcdf {
namespace {

bool continues(const Axis& outer, const Axis& inner) {
  const auto on = [&](Side side) { return outer.steps[side].stride == inner.steps[side].stride * inner.length; };
  return !outer.hasTable() && !inner.hasTable() && on(kFrom) && on(kTo);
}

}  // namespace

int64_t Region::count() const {
  int64_t count = 1;
  for (const Axis& axis : axes) count *= axis.length;
  return count;
}

void Region::flip(Axis& axis) {
  for (const Side side : {kFrom, kTo}) {
    offset[side] += axis.steps[side].at(axis.length - 1);
    axis.steps[side].stride *= -1;
  }
}

void Region::arrangeBy(Side side) {
  for (Axis& axis : axes) {
    if (axis.length == 1) {
      for (const Side each : {kFrom, kTo}) offset[each] += axis.steps[each].at(0);
    } else if (!axis.hasTable() && axis.steps[side].stride < 0) {
      flip(axis);
    }
  }
  axes.erase(std::remove_if(axes.begin(), axes.end(), [](const Axis& axis) { return axis.length == 1; }), axes.end());
  std::sort(axes.begin(), axes.end(),
            [side](const Axis& a, const Axis& b) { return a.steps[side].pitch() > b.steps[side].pitch(); });
  for (size_t inner = axes.size(); inner-- > 1;) {
    if (!continues(axes[inner - 1], axes[inner])) continue;
    axes[inner].length *= axes[inner - 1].length;
    axes.erase(axes.begin() + inner - 1);
  }
}

size_t Region::fastestAxis(Side side) const {
  size_t fastest = axes.size() - 1;
  for (size_t axis = fastest; axis-- > 0;) {
    const int64_t pitch = axes[axis].steps[side].pitch();
    if (pitch != 0 && pitch < axes[fastest].steps[side].pitch()) fastest = axis;
  }
  return fastest;
}

bool Region::isDense(Side side, int64_t width) const {
  for (auto axis = axes.rbegin(); axis != axes.rend(); ++axis) {
    if (axis->steps[side].table || (axis->length > 1 && axis->steps[side].stride != width)) return false;
    width *= axis->length;
  }
  return true;
}

void Region::makeDense(Side side, int64_t width) {
  offset[side] = 0;
  for (auto axis = axes.rbegin(); axis != axes.rend(); ++axis) {
    axis->steps[side] = {width};
    width *= axis->length;
  }
}

Tiling::Tiling(const Region& region, std::vector<Cut> cuts) : region_(region), cuts_(std::move(cuts)) {
  for (size_t axis = 0; axis < cuts_.size(); axis++) count_ *= tilesAlong(axis);
}

Tiling Tiling::ofSize(const Region& region, int64_t elements) {
  std::vector<Cut> cuts(region.axes.size());
  int64_t size = 1;
  const auto grow = [&](size_t axis, int64_t limit) {
    int64_t& length = cuts[axis].tileLength;
    size /= length;
    length = std::clamp(limit / size, length, region.axes[axis].length);
    size *= length;
  };
  if (!cuts.empty()) grow(region.fastestAxis(kFrom), static_cast<int64_t>(std::sqrt(elements)));
  for (size_t axis = cuts.size(); axis-- > 0;) grow(axis, elements);
  return Tiling(region, std::move(cuts));
}

int64_t Tiling::tilesAlong(size_t axis) const {
  const Cut& cut = cuts_[axis];
  if (!cut.bounds.empty()) return static_cast<int64_t>(cut.bounds.size()) - 1;
  return (region_.axes[axis].length + cut.tileLength - 1) / cut.tileLength;
}

void Tiling::select(int64_t index, Region& tile) const {
  tile = region_;
  for (size_t number = cuts_.size(); number-- > 0;) {
    const Cut& cut = cuts_[number];
    Axis& axis = tile.axes[number];
    const int64_t tiles = tilesAlong(number);
    const int64_t place = index % tiles;
    index /= tiles;
    const int64_t start = cut.bounds.empty() ? place * cut.tileLength : cut.bounds[place];
    axis.length = cut.bounds.empty() ? std::min(cut.tileLength, axis.length - start) : cut.bounds[place + 1] - start;
    for (const Side side : {kFrom, kTo}) {
      Steps& steps = axis.steps[side];
      if (steps.table) {
        steps.table += start;
      } else {
        tile.offset[side] += steps.at(start);
      }
    }
  }
}

}  // namespace netcdf
