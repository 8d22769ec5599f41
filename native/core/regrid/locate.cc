#include "core/regrid/locate.h"

#include <algorithm>
#include <array>
#include <optional>

#include "core/pool.h"
#include "core/regrid/box_tree.h"

namespace netcdf::regrid {
namespace {

// Corners that were guessed or rounded leave slivers between cells, so each counts as larger by this part.
constexpr double kHolderMargin = 0.1;
// How far outside a quadrilateral a place may lie: by rounding, and in the slivers where the two planes meet.
constexpr double kRoundingMargin = 1e-3;
constexpr double kPolarMargin = 0.05;
constexpr int64_t kMaxRank = 16;

struct Point {
  double x, y;
};

Point operator-(Point a, Point b) { return {a.x - b.x, a.y - b.y}; }
double cross(Point a, Point b) { return a.x * b.y - a.y * b.x; }

// The plane that touches the sphere at a place, on which great circles are straight.
class TangentPlane {
 public:
  explicit TangentPlane(Vector origin)
      : origin_(origin),
        first_(normalized(regrid::cross(origin, std::abs(origin.z) < 0.5 ? Vector{0, 0, 1} : Vector{1, 0, 0}))),
        second_(regrid::cross(origin, first_)) {}

  // NaN for the far side.
  Point imageOf(Vector place) const {
    const double height = dot(place, origin_) > 0 ? dot(place, origin_) : NAN;
    return {dot(place, first_) / height, dot(place, second_) / height};
  }

 private:
  Vector origin_, first_, second_;
};

bool holds(const Polygon& polygon, Vector place) {
  Vector sum{0, 0, 0};
  for (const Vector corner : polygon) sum = sum + corner;
  const TangentPlane plane(normalized(place + kHolderMargin * normalized(sum)));
  bool isInside = false;
  Point from = plane.imageOf(polygon.back());
  for (const Vector corner : polygon) {
    const Point to = plane.imageOf(corner);
    if (std::isnan(to.x)) return false;
    if ((from.y > 0) != (to.y > 0) && (cross(from, to) > 0) == (to.y > 0)) isInside = !isInside;
    from = to;
  }
  return isInside;
}

struct Fractions {
  double s, t, outside;
};

// Inverts the bilinear map of four corners, at the origin.
Fractions fractionsIn(const std::array<Point, 4>& corners) {
  const Point e = corners[1] - corners[0], f = corners[3] - corners[0], h = Point{0, 0} - corners[0];
  const Point g = corners[2] - corners[3] - e;
  const double a = cross(g, f), b = cross(e, f) + cross(h, g), c = cross(h, e);
  const double q = -(b + std::copysign(std::sqrt(b * b - 4 * a * c), b)) / 2;
  Fractions best{0, 0, HUGE_VAL};
  for (const double t : {c / q, q / a}) {
    const Point side{e.x + t * g.x, e.y + t * g.y};
    const double s = ((h.x - t * f.x) * side.x + (h.y - t * f.y) * side.y) / (side.x * side.x + side.y * side.y);
    const double outside = std::max({0.0, -s, s - 1, -t, t - 1});
    if (std::isfinite(s + t) && outside < best.outside)
      best = {std::clamp(s, 0.0, 1.0), std::clamp(t, 0.0, 1.0), outside};
  }
  // On a corner where two sides have no angle between them, the equations have no single root.
  for (int k = 0; k < 4; k++)
    if (std::abs(corners[k].x) + std::abs(corners[k].y) < 1e-13)
      return {k == 1 || k == 2 ? 1.0 : 0, k > 1 ? 1.0 : 0, 0};
  return best;
}

// Works in degrees of longitude and latitude, as other programs do, but where those are too bent near a pole.
std::optional<Fractions> placeInQuadrilateral(const Cells& cells, int64_t cell, double lat, double lon) {
  const double* lats = &cells.lats[4 * cell];
  const double* lons = &cells.lons[4 * cell];
  const double start = shortTurn(lons[0] - lon);
  std::array<Point, 4> corners{};
  double width = 0, highest = 0;
  for (int k = 0; k < 4; k++) {
    corners[k] = {start + shortTurn(lons[k] - lons[0]), lats[k] - lat};
    width = std::max(width, std::abs(corners[k].x - start));
    highest = std::max(highest, std::abs(lats[k]));
  }
  const bool isPolar = width > (highest > 70 ? 10.001 : 100);
  if (isPolar) {
    const TangentPlane plane(vectorAt(lat, lon));
    for (int k = 0; k < 4; k++) corners[k] = plane.imageOf(vectorAt(lats[k], lons[k]));
  }
  const Fractions found = fractionsIn(corners);
  return found.outside <= (isPolar ? kPolarMargin : kRoundingMargin) ? std::optional(found) : std::nullopt;
}

class Locator {
 public:
  Locator(const LocateJob& job, const BoxTree& tree) : job_(job), tree_(tree) {}

  void find(int64_t n) {
    const Vector place = job_.places.place(n);
    if (!isKnown(place) || !(job_.scores[n] > 0)) return;
    if (job_.search == Search::kNearest) return findNearest(n, place);
    tree_.forEachMeeting(Box::at(place), [&](int32_t cell) {
      if (job_.scores[n] == 0) return;
      job_.search == Search::kHolder ? tryHolder(n, place, cell) : tryQuadrilateral(n, cell);
    });
  }

 private:
  void findNearest(int64_t n, Vector place) {
    // In rising order, with the lower number first of two that are as near.
    std::array<std::pair<double, int64_t>, kMaxRank + 1> best;
    std::fill_n(best.begin(), job_.rank, std::pair<double, int64_t>{job_.scores[n], job_.found[n]});
    const auto& last = best[job_.rank - 1];
    tree_.forEachNear(place, last.first, [&](int32_t cell) {
      best[job_.rank] = {squaredDistance(place, job_.cells.place(cell)), job_.firstCell + cell};
      for (int64_t k = job_.rank; k > 0 && best[k] < best[k - 1]; k--) std::swap(best[k], best[k - 1]);
    });
    job_.scores[n] = last.first;
    job_.found[n] = static_cast<int32_t>(last.second);
  }

  void tryHolder(int64_t n, Vector place, int32_t cell) {
    job_.cells.polygonOf(cell, polygon_);
    if (polygon_.size() > 2 && holds(polygon_, place)) keep(n, cell, 0);
  }

  void tryQuadrilateral(int64_t n, int32_t cell) {
    const auto found = placeInQuadrilateral(job_.cells, cell, job_.places.lats[n], job_.places.lons[n]);
    if (!found || found->outside >= job_.scores[n]) return;
    keep(n, cell, found->outside);
    job_.fractions[2 * n] = found->s;
    job_.fractions[2 * n + 1] = found->t;
  }

  void keep(int64_t n, int32_t cell, double score) {
    job_.found[n] = static_cast<int32_t>(job_.firstCell + cell);
    job_.scores[n] = score;
  }

  const LocateJob& job_;
  const BoxTree& tree_;
  Polygon polygon_;
};

void check(const LocateJob& job) {
  const int64_t count = job.places.count();
  const bool cellsFit = job.search == Search::kQuadrilateral ? job.cells.perCell == 4 && job.fractions.size == 2 * count
                                                             : job.search == Search::kHolder || job.cells.perCell == 1;
  if (!cellsFit || job.places.perCell != 1 || job.found.size != count || job.scores.size != count || job.rank < 1 ||
      job.rank > kMaxRank)
    throw Error(ErrorCode::kInvalidArgument, "the lists of a search do not fit each other");
}

}  // namespace

void locate(const LocateJob& job, const Cancellation& cancellation) {
  check(job);
  const BoxTree tree(job.cells, job.search == Search::kNearest ? 0 : kHolderMargin, cancellation);
  pool::parallelFor(job.places.count(), 1024, cancellation, [&](int64_t begin, int64_t end) {
    Locator locator(job, tree);
    for (int64_t n = begin; n < end; n++) locator.find(n);
  });
}

}  // namespace netcdf::regrid
