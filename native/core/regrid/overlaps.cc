#include "core/regrid/overlaps.h"

#include <algorithm>
#include <array>

#include "core/divide_up.h"
#include "core/pool.h"
#include "core/regrid/box_tree.h"

namespace netcdf::regrid {
namespace {

// Two cells that share less than this part of the smaller only touch.
constexpr double kSliver = 1e-7;
constexpr int64_t kPolygonsPerPart = 128;

// Keeps the part of a polygon on the side of a great circle to which its normal points.
void clip(const Polygon& polygon, Vector normal, Polygon& kept) {
  kept.clear();
  if (polygon.empty()) return;
  Vector from = polygon.back();
  double fromSide = dot(normal, from);
  for (const Vector to : polygon) {
    const double side = dot(normal, to);
    if (fromSide * side < 0) kept.push_back(normalized(from + (fromSide / (fromSide - side)) * (to - from)));
    if (side >= 0) kept.push_back(to);
    from = to;
    fromSide = side;
  }
}

bool isConvex(const Polygon& anticlockwise) {
  const size_t count = anticlockwise.size();
  for (size_t k = 0; k < count; k++) {
    const Vector a = anticlockwise[k], b = anticlockwise[(k + 1) % count], c = anticlockwise[(k + 2) % count];
    if (dot(b, cross(b - a, c - b)) < 0) return false;
  }
  return true;
}

// Finds what the polygons of one grid share with those of another.
class PolygonOverlapper {
 public:
  PolygonOverlapper(const Cells& others, const BoxTree& tree) : others_(others), tree_(tree) {}

  void add(int32_t number, Polygon& polygon, std::vector<Overlap>& found) {
    const double area = signedArea(polygon);
    if (area < 0) std::reverse(polygon.begin(), polygon.end());
    const bool isSimple = isConvex(polygon);
    tree_.forEachMeeting(Box::around(polygon), [&](int32_t cell) {
      others_.polygonOf(cell, other_);
      const double shared = std::abs(isSimple ? sharedWith(polygon) : sharedByTriangles(polygon));
      if (shared > kSliver * std::abs(area) || (shared > 0 && isMoreThanSliver(shared)))
        found.push_back({number, cell, shared});
    });
  }

 private:
  bool isMoreThanSliver(double shared) const {
    const double area = std::abs(signedArea(other_));
    return area > 0 && shared > kSliver * area;
  }

  double sharedWith(const Polygon& convex) {
    rest_ = other_;
    Vector from = convex.back();
    for (const Vector to : convex) {
      clip(rest_, cross(from, to - from), spare_);
      rest_.swap(spare_);
      from = to;
    }
    return signedArea(rest_);
  }

  // The triangles of a fan that run the other way take back what the others cover outside the polygon.
  double sharedByTriangles(const Polygon& polygon) {
    double sum = 0;
    for (size_t k = 2; k < polygon.size(); k++) {
      const double area = triangleArea(polygon[0], polygon[k - 1], polygon[k]);
      if (area > 0) sum += sharedWith({polygon[0], polygon[k - 1], polygon[k]});
      if (area < 0) sum -= sharedWith({polygon[0], polygon[k], polygon[k - 1]});
    }
    return sum;
  }

  const Cells& others_;
  const BoxTree& tree_;
  Polygon other_, rest_, spare_;
};

struct Parallel {
  double sine, squaredCosine;

  static Parallel at(double lat) { return {std::sin(lat * kRadians), std::pow(std::cos(lat * kRadians), 2)}; }
  Parallel mirrored() const { return {-sine, squaredCosine}; }
};

// The parts of the way along a chord at which an arc is cut. One too many does no harm.
class Cuts {
 public:
  // Adds those where the arc above the chord meets a parallel.
  void add(Vector from, Vector step, Parallel parallel) {
    const double sine2 = parallel.sine * parallel.sine;
    const auto form = [&](Vector u, Vector v) {
      return parallel.squaredCosine * u.z * v.z - sine2 * (u.x * v.x + u.y * v.y);
    };
    const double a = form(step, step), b = form(from, step), c = form(from, from);
    const double q = -(b + std::copysign(std::sqrt(std::max(0.0, b * b - a * c)), b));
    for (const double part : {q / a, c / q}) {
      if (!(part > 0 && part < 1)) continue;
      size_t at = count_++;
      for (; at > 0 && parts_[at - 1] > part; at--) parts_[at] = parts_[at - 1];
      parts_[at] = part;
    }
  }

  size_t count() const { return count_; }
  double operator[](size_t n) const { return parts_[n]; }

 private:
  std::array<double, 4> parts_{};
  size_t count_ = 0;
};

// The signed area between an arc that crosses neither of two parallels and the northern one, as far as it is in the
// band.
double areaUpToParallel(Vector from, Vector to, Parallel south, Parallel north) {
  const double height = normalized(from + to).z;
  if (height >= north.sine) return 0;
  const double across = from.x * (to.y - from.y) - from.y * (to.x - from.x);
  const double turn = std::atan2(across, from.x * to.x + from.y * to.y);
  if (height <= south.sine) return (north.sine - south.sine) * turn;
  return 2 * std::atan2(across, 1 + from.z + to.z + dot(from, to)) - (1 - north.sine) * turn;
}

// The area of a polygon between two parallels, summed along its sides. It may touch the north pole, but not the south.
double areaInBand(const Polygon& polygon, Parallel south, Parallel north) {
  double sum = 0;
  Vector from = polygon.back();
  for (const Vector to : polygon) {
    Cuts cuts;
    cuts.add(from, to - from, south);
    cuts.add(from, to - from, north);
    Vector start = from;
    for (size_t n = 0; n <= cuts.count(); n++) {
      const Vector end = n < cuts.count() ? normalized(from + cuts[n] * (to - from)) : to;
      sum += areaUpToParallel(start, end, south, north);
      start = end;
    }
    from = to;
  }
  return std::abs(sum);
}

// Ranges that can be searched although they may overlap.
class RangeSearch {
 public:
  explicit RangeSearch(const Ranges& ranges) : starts_(ranges.starts) {
    for (int64_t n = 0; n < starts_.size; n++)
      reaches_.push_back(std::max(ranges.ends[n], n > 0 ? reaches_.back() : -HUGE_VAL));
  }

  // The first range that may meet a span, and the one after the last.
  std::pair<int64_t, int64_t> meeting(double low, double high) const {
    return {std::upper_bound(reaches_.begin(), reaches_.end(), low) - reaches_.begin(),
            std::lower_bound(starts_.data, starts_.data + starts_.size, high) - starts_.data};
  }

 private:
  List<const double> starts_;
  std::vector<double> reaches_;
};

// What is worked out once for the rows and the columns of a graticule.
struct GraticuleIndex {
  explicit GraticuleIndex(const Graticule& grid) : grid(grid), rows(grid.rows), columns(grid.columns) {
    for (int64_t n = 0; n < grid.rows.starts.size; n++)
      bands.push_back({Parallel::at(grid.rows.starts[n]), Parallel::at(grid.rows.ends[n])});
    for (int64_t n = 0; n < grid.columns.starts.size; n++)
      sides.push_back({vectorAt(0, grid.columns.starts[n] + 90), vectorAt(0, grid.columns.ends[n] - 90)});
  }

  const Graticule& grid;
  RangeSearch rows, columns;
  std::vector<std::pair<Parallel, Parallel>> bands;
  // The normals of each column's meridians, which point into it.
  std::vector<std::pair<Vector, Vector>> sides;
};

// The longitudes that a polygon spans, from between 0 and 360 on; a whole turn if it is at a pole.
std::pair<double, double> longitudesOf(const Polygon& polygon) {
  const auto longitudeOf = [](Vector place) { return std::atan2(place.y, place.x) / kRadians; };
  const double first = longitudeOf(polygon[0]);
  double west = 0, east = 0;
  for (const Vector corner : polygon) {
    const double turn = shortTurn(longitudeOf(corner) - first);
    west = std::min(west, turn);
    east = std::max(east, turn);
  }
  if (east - west > 170) return {0, 360};
  const double start = first + west - 360 * std::floor((first + west) / 360);
  return {start, start + east - west};
}

// The latitudes that a polygon within one column spans, with room for its sides to bend towards the pole.
std::pair<double, double> latitudesOf(const Polygon& polygon) {
  double low = 1, high = -1, longest = 0;
  Vector from = polygon.back();
  for (const Vector to : polygon) {
    low = std::min(low, to.z);
    high = std::max(high, to.z);
    longest = std::max(longest, squaredDistance(from, to));
    from = to;
  }
  return {std::asin(std::max(-1.0, low - longest / 4)) / kRadians,
          std::asin(std::min(1.0, high + longest / 4)) / kRadians};
}

// Finds what polygons share with cells between parallels, exactly: no parallel is taken for a great circle.
class GraticuleOverlapper {
 public:
  explicit GraticuleOverlapper(const GraticuleIndex& index) : index_(index) {}

  void add(int32_t number, Polygon& polygon, std::vector<Overlap>& found) {
    const double area = std::abs(signedArea(polygon));
    const auto [west, east] = longitudesOf(polygon);
    // The columns before this one have been done, a turn further east or west.
    int64_t done = 0;
    for (const double shift : {-360.0, 0.0, 360.0}) {
      const auto [first, end] = index_.columns.meeting(west + shift, east + shift);
      for (int64_t column = std::max(first, done); column < end; done = ++column) {
        clip(polygon, index_.sides[column].first, spare_);
        clip(spare_, index_.sides[column].second, piece_);
        if (piece_.size() > 2 && area > 0) addRows(number, column, area, found);
      }
    }
  }

 private:
  void addRows(int32_t number, int64_t column, double area, std::vector<Overlap>& found) {
    const auto [low, high] = latitudesOf(piece_);
    const bool isSouthern = low + high < 0;
    if (isSouthern)
      for (Vector& corner : piece_) corner.z = -corner.z;
    const Ranges& columns = index_.grid.columns;
    const double width = (columns.ends[column] - columns.starts[column]) * kRadians;
    const auto [first, end] = index_.rows.meeting(low, high);
    for (int64_t row = first; row < end; row++) {
      const auto [south, north] = index_.bands[row];
      const double shared =
          isSouthern ? areaInBand(piece_, north.mirrored(), south.mirrored()) : areaInBand(piece_, south, north);
      const double smaller = std::min(area, width * (north.sine - south.sine));
      if (smaller > 0 && shared > kSliver * smaller)
        found.push_back({number, static_cast<int32_t>(row * columns.starts.size + column), shared});
    }
  }

  const GraticuleIndex& index_;
  Polygon piece_, spare_;
};

template <class Overlapper>
std::vector<Overlap> collect(const Cells& polygons, const Overlapper& prototype, const Cancellation& cancellation) {
  std::vector<std::vector<Overlap>> parts(divideUp(polygons.count(), kPolygonsPerPart));
  pool::parallelFor(static_cast<int64_t>(parts.size()), 1, cancellation, [&](int64_t begin, int64_t end) {
    Overlapper overlapper = prototype;
    Polygon polygon;
    for (int64_t cell = begin * kPolygonsPerPart; cell < std::min(polygons.count(), end * kPolygonsPerPart); cell++) {
      polygons.polygonOf(cell, polygon);
      if (polygon.size() > 2) overlapper.add(static_cast<int32_t>(cell), polygon, parts[cell / kPolygonsPerPart]);
    }
  });
  std::vector<Overlap> all;
  for (const std::vector<Overlap>& part : parts) all.insert(all.end(), part.begin(), part.end());
  return all;
}

}  // namespace

std::vector<Overlap> overlapsOf(const Cells& polygons, const Cells& others, const Cancellation& cancellation) {
  const BoxTree tree(others, 0, cancellation);
  return collect(polygons, PolygonOverlapper(others, tree), cancellation);
}

std::vector<Overlap> overlapsOf(const Cells& polygons, const Graticule& others, const Cancellation& cancellation) {
  const GraticuleIndex index(others);
  return collect(polygons, GraticuleOverlapper(index), cancellation);
}

}  // namespace netcdf::regrid
