#pragma once

#include <algorithm>
#include <array>
#include <cstdint>
#include <vector>

#include "core/error.h"
#include "core/regrid/sphere.h"

namespace netcdf::regrid {

// A box in three dimensions, where neither the seam nor a pole is a special case. It starts empty.
struct Box {
  std::array<float, 3> low{9, 9, 9}, high{-9, -9, -9};

  // Holds all of a polygon's surface, and a margin of that part of its size.
  static Box around(const Polygon& polygon, double margin = 0);
  static Box at(Vector place);

  bool isEmpty() const { return low[0] > high[0]; }
  void add(const Box& other);
  bool meets(const Box& other) const {
    for (int k = 0; k < 3; k++)
      if (other.low[k] > high[k] || other.high[k] < low[k]) return false;
    return true;
  }
  double squaredDistanceTo(Vector place) const;
};

// Finds the cells near a place. Their boxes are sorted along a space-filling curve, and packed level by level.
class BoxTree {
 public:
  BoxTree(const Cells& cells, double margin, const Cancellation& cancellation);

  // Calls `visit(cell)` for each cell whose box meets one.
  template <class Visit>
  void forEachMeeting(const Box& box, const Visit& visit) const {
    meet(levels_.size() - 1, 0, box, visit);
  }

  // Calls `visit(cell)` for the cells whose boxes are within a squared distance, which it may lower as it goes.
  template <class Visit>
  void forEachNear(Vector place, const double& limit, const Visit& visit) const {
    approach(levels_.size() - 1, 0, place, limit, visit);
  }

 private:
  static constexpr size_t kFanOut = 8;

  template <class Visit>
  void meet(size_t level, size_t first, const Box& box, const Visit& visit) const {
    const std::vector<Box>& boxes = levels_[level];
    for (size_t n = first; n < std::min(boxes.size(), first + kFanOut); n++) {
      if (!boxes[n].meets(box)) continue;
      if (level == 0)
        visit(cells_[n]);
      else
        meet(level - 1, n * kFanOut, box, visit);
    }
  }

  template <class Visit>
  void approach(size_t level, size_t first, Vector place, const double& limit, const Visit& visit) const {
    const size_t count = std::min(levels_[level].size() - first, kFanOut);
    std::array<double, kFanOut> distances{};
    for (size_t n = 0; n < count; n++) distances[n] = levels_[level][first + n].squaredDistanceTo(place);
    for (size_t turn = 0; turn < count; turn++) {
      const size_t n = std::min_element(distances.begin(), distances.begin() + count) - distances.begin();
      if (!(distances[n] <= limit)) return;
      distances[n] = HUGE_VAL;
      if (level == 0)
        visit(cells_[first + n]);
      else
        approach(level - 1, (first + n) * kFanOut, place, limit, visit);
    }
  }

  // The cell of each box of the lowest level.
  std::vector<int32_t> cells_;
  std::vector<std::vector<Box>> levels_;
};

}  // namespace netcdf::regrid
