#pragma once

#include <cmath>
#include <cstdint>
#include <vector>

// Places and cells on the unit sphere.
namespace netcdf::regrid {

inline constexpr double kRadians = 3.14159265358979323846 / 180;

// Numbers that JavaScript owns.
template <class T>
struct List {
  T* data = nullptr;
  int64_t size = 0;

  T& operator[](int64_t n) const { return data[n]; }
};

struct Vector {
  double x, y, z;
};

inline Vector operator+(Vector a, Vector b) { return {a.x + b.x, a.y + b.y, a.z + b.z}; }
inline Vector operator-(Vector a, Vector b) { return {a.x - b.x, a.y - b.y, a.z - b.z}; }
inline Vector operator*(double k, Vector a) { return {k * a.x, k * a.y, k * a.z}; }
inline double dot(Vector a, Vector b) { return a.x * b.x + a.y * b.y + a.z * b.z; }
inline Vector cross(Vector a, Vector b) {
  return {a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x};
}
inline double squaredDistance(Vector a, Vector b) { return dot(a - b, a - b); }
inline Vector normalized(Vector a) { return (1 / std::sqrt(dot(a, a))) * a; }
inline bool isKnown(Vector a) { return std::isfinite(a.x + a.y + a.z); }

inline Vector vectorAt(double lat, double lon) {
  const double radius = std::abs(lat) == 90 ? 0 : std::cos(lat * kRadians);
  return {radius * std::cos(lon * kRadians), radius * std::sin(lon * kRadians), std::sin(lat * kRadians)};
}

// A difference of longitudes, from -180 to 180.
inline double shortTurn(double degrees) { return degrees - 360 * std::floor(degrees / 360 + 0.5); }

// Positive if the corners run anticlockwise. Differences keep the digits of a small triangle.
inline double triangleArea(Vector a, Vector b, Vector c) {
  return 2 * std::atan2(dot(a, cross(b - a, c - a)), 1 + dot(a, b) + dot(b, c) + dot(c, a));
}

// Corners that great circles join.
using Polygon = std::vector<Vector>;

inline double signedArea(const Polygon& polygon) {
  double area = 0;
  for (size_t k = 2; k < polygon.size(); k++) area += triangleArea(polygon[0], polygon[k - 1], polygon[k]);
  return area;
}

// Places in degrees, `perCell` for each cell: its centre alone, or its corners.
struct Cells {
  List<const double> lats, lons;
  int64_t perCell;

  int64_t count() const { return lats.size / perCell; }
  Vector place(int64_t n) const { return vectorAt(lats[n], lons[n]); }

  // Leaves out corners that repeat, and all of them if one is not known.
  void polygonOf(int64_t cell, Polygon& polygon) const {
    constexpr double kSame = 1e-26;
    polygon.clear();
    for (int64_t n = cell * perCell; n < (cell + 1) * perCell; n++) {
      const Vector corner = place(n);
      if (!isKnown(corner)) return polygon.clear();
      if (polygon.empty() || squaredDistance(corner, polygon.back()) > kSame) polygon.push_back(corner);
    }
    if (polygon.size() > 1 && squaredDistance(polygon[0], polygon.back()) <= kSame) polygon.pop_back();
  }
};

}  // namespace netcdf::regrid
