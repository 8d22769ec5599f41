#include "core/reduce/block.h"

#include <algorithm>

#include "core/error.h"

namespace netcdf::reduce {
namespace {

void checkFactor(const WeightFactor& factor, const std::vector<BlockAxis>& axes) {
  require(factor.strides.size() == axes.size() && factor.valueCount > 0);
  int64_t reach = 0;
  for (size_t axis = 0; axis < axes.size(); axis++) {
    const int64_t stride = factor.strides[axis];
    require(stride == 0 || (stride > 0 && axes[axis].length - 1 <= (factor.valueCount - 1 - reach) / stride));
    reach += (axes[axis].length - 1) * stride;
  }
}

}  // namespace

void require(bool holds) {
  if (!holds) throw Error(ErrorCode::kInvalidArgument, "a block of a reduction does not fit its buffers");
}

// Each axis must step over all the cells that the later ones reach, which also keeps threads out of each other's way.
void check(const Block& block, int64_t cellCount) {
  require(isFloat(block.type) && block.offset >= 0 && block.offset < cellCount);
  const auto hasLength = [](const BlockAxis& axis, int64_t length) { return axis.length == length; };
  require(!block.placed || std::equal(block.axes.begin(), block.axes.end(), block.placed->shape.begin(),
                                      block.placed->shape.end(), hasLength));
  const int64_t valueCount = block.placed ? kMaxOffset : block.valueCount;
  int64_t size = 1, reach = 0;
  for (auto axis = block.axes.rbegin(); axis != block.axes.rend(); ++axis) {
    require(axis->length > 0 && axis->length <= valueCount / size);
    size *= axis->length;
    int64_t last = axis->length - 1;
    if (!axis->groups.empty()) {
      const auto [least, most] = std::minmax_element(axis->groups.begin(), axis->groups.end());
      require(static_cast<int64_t>(axis->groups.size()) == axis->length && *least >= 0);
      last = *most;
    }
    if (axis->stride == 0) continue;
    require(axis->stride > reach && last <= (cellCount - 1 - block.offset - reach) / axis->stride);
    reach += last * axis->stride;
  }
  require(size <= valueCount);
  for (const WeightFactor& factor : block.weights) checkFactor(factor, block.axes);
}

std::vector<BlockAxis> simplified(const std::vector<BlockAxis>& given, int64_t& offset) {
  std::vector<BlockAxis> axes;
  for (const BlockAxis& axis : given) {
    const bool arePlain = !axes.empty() && axes.back().groups.empty() && axis.groups.empty();
    if (axis.length == 1) {
      offset += cellAt(axis, 0);
    } else if (arePlain && axes.back().stride == axis.stride * axis.length) {
      axes.back() = {axes.back().length * axis.length, axis.stride, {}};
    } else {
      axes.push_back(axis);
    }
  }
  if (axes.empty() || (isKept(axes.back()) && axes.back().stride != 1)) axes.push_back({1, 1, {}});
  return axes;
}

std::vector<Run> runsOf(const BlockAxis& axis, int64_t limit) {
  std::vector<Run> runs;
  for (int64_t start = 0, end = 0; start < axis.length; start = end) {
    const int64_t last = std::min(axis.length, start + limit);
    end = axis.groups.empty() ? last : start + 1;
    while (end < last && axis.groups[end] == axis.groups[start]) end++;
    runs.push_back({{start, cellAt(axis, start)}, end - start});
  }
  return runs;
}

}  // namespace netcdf::reduce
