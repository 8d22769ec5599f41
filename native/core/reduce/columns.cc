#include "core/reduce/columns.h"

#include <algorithm>

#include "core/divide_up.h"

namespace netcdf::reduce {

Columns::Columns(const std::vector<BlockAxis>& axes, int64_t values, int64_t cells) : axes_(axes), tile_(axes.size()) {
  bool isInOrder = true;
  for (size_t number = axes.size(); number-- > 0;) {
    const BlockAxis& axis = axes[number];
    const int64_t most = isKept(axis) ? std::min(values, cells) : isInOrder ? values : 1;
    const int64_t length = tile_[number] = divideUp(axis.length, divideUp(axis.length, most));
    (isKept(axis) ? count_ : depth_) *= divideUp(axis.length, length);
    values /= length;
    if (isKept(axis)) cells /= length;
    // Two rows of an outer axis would be added before the rest of the first.
    if (!isKept(axis) && length < axis.length) isInOrder = false;
  }
}

void Columns::select(int64_t column, int64_t level, std::vector<int64_t>& origin, std::vector<int64_t>& shape) const {
  for (size_t number = axes_.size(); number-- > 0;) {
    const int64_t tiles = divideUp(axes_[number].length, tile_[number]);
    int64_t& rest = isKept(axes_[number]) ? column : level;
    origin[number] = rest % tiles * tile_[number];
    shape[number] = std::min(tile_[number], axes_[number].length - origin[number]);
    rest /= tiles;
  }
}

}  // namespace netcdf::reduce
