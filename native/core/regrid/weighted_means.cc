#include "core/regrid/weighted_means.h"

#include <algorithm>
#include <memory>

#include "core/divide_up.h"
#include "core/pool.h"

namespace netcdf::regrid {
namespace {

// The links of this many targets stay in the cache while they serve plane after plane.
constexpr int64_t kTargetsPerPart = 512;
constexpr int64_t kValuesPerBatch = 1 << 15;

[[noreturn]] void throwMisfit() { throw Error(ErrorCode::kInvalidArgument, "the weights do not fit the values"); }

struct Total {
  double sum = 0, weight = 0;

  void add(double value, double itsWeight) {
    if (std::isnan(value)) return;
    sum += itsWeight * value;
    weight += itsWeight;
  }

  double mean() const { return weight > 0 ? sum / weight : NAN; }
};

struct Link {
  int64_t offset;
  double weight;
};

// The links of some targets that lead into a block, as offsets in it.
class BlockLinks {
 public:
  // `offsetOf` gives -1 for a source outside.
  template <class OffsetOf>
  BlockLinks(const Links& links, int64_t first, int64_t end, const OffsetOf& offsetOf) {
    for (int64_t target = first; target < end; target++) {
      const int64_t from = links.starts[target], to = links.starts[target + 1];
      if (from < 0 || to > links.sources.size || to > links.weights.size) throwMisfit();
      double total = 0;
      for (int64_t n = from; n < to; n++) {
        const int64_t offset = offsetOf(links.sources[n]);
        if (offset < 0) continue;
        links_.push_back({offset, links.weights[n]});
        total += links.weights[n];
      }
      starts_.push_back(links_.size());
      totals_.push_back(total);
    }
  }

  struct Run {
    const Link *first, *last;
    const Link* begin() const { return first; }
    const Link* end() const { return last; }
  };

  Run of(int64_t n) const { return {links_.data() + starts_[n], links_.data() + starts_[n + 1]}; }
  double totalOf(int64_t n) const { return totals_[n]; }
  bool isEmpty() const { return links_.empty(); }

 private:
  std::vector<Link> links_;
  std::vector<size_t> starts_{0};
  std::vector<double> totals_;
};

BlockLinks linksAlong(const Links& links, int64_t first, int64_t length, int64_t stride) {
  return {links, 0, links.count(),
          [=](int64_t source) { return source >= first && source < first + length ? (source - first) * stride : -1; }};
}

// The links of the columns as a table with one length for all, and weights that add up to 1.
class Stencil {
 public:
  static constexpr size_t kMaxTaps = 6;

  Stencil(const BlockLinks& columns, int64_t width) {
    for (int64_t n = 0; n < width; n++) taps_ = std::max<size_t>(taps_, columns.of(n).last - columns.of(n).first);
    for (int64_t n = 0; n < width && isShort(); n++) {
      const BlockLinks::Run run = columns.of(n);
      for (size_t tap = 0; tap < taps_; tap++) {
        const bool isOwn = run.first + tap < run.last;
        offsets_.push_back(run.first == run.last ? 0 : run.first[isOwn ? tap : 0].offset);
        weights_.push_back(run.first == run.last ? NAN : isOwn ? run.first[tap].weight / columns.totalOf(n) : 0);
      }
    }
  }

  bool isShort() const { return taps_ <= kMaxTaps; }

  // Tells whether any result is NaN.
  template <class In, class Out, size_t kTaps = 1>
  bool apply(const In* line, Out* results) const {
    if constexpr (kTaps < kMaxTaps)
      if (taps_ > kTaps) return apply<In, Out, kTaps + 1>(line, results);
    const int64_t* offsets = offsets_.data();
    const double* weights = weights_.data();
    const size_t width = offsets_.size() / kTaps;
    for (size_t n = 0; n < width; n++, offsets += kTaps, weights += kTaps) {
      double sum = weights[0] * line[offsets[0]];
      for (size_t tap = 1; tap < kTaps; tap++) sum += weights[tap] * line[offsets[tap]];
      results[n] = static_cast<Out>(sum);
    }
    int hasNaN = 0;
    for (size_t n = 0; n < width; n++) hasNaN |= results[n] != results[n];
    return hasNaN != 0;
  }

 private:
  size_t taps_ = 1;
  std::vector<int64_t> offsets_;
  std::vector<double> weights_;
};

// A job's products, as they lead into its block.
struct Products {
  explicit Products(const MeansJob& job)
      : height(job.products[0].rows.count()),
        width(job.products[0].columns.count()),
        terms(termsOf(job)),
        stencil(terms[0].second, width) {}

  static std::vector<std::pair<BlockLinks, BlockLinks>> termsOf(const MeansJob& job) {
    std::vector<std::pair<BlockLinks, BlockLinks>> terms;
    for (const auto& [rows, columns] : job.products)
      terms.emplace_back(linksAlong(rows, job.firstRow, job.rows, job.columns),
                         linksAlong(columns, job.firstColumn, job.columns, 1));
    return terms;
  }

  int64_t height, width;
  // The links of the rows and of the columns.
  std::vector<std::pair<BlockLinks, BlockLinks>> terms;
  Stencil stencil;
};

// Adds up rows, each times its weight and a factor, in loops that have no test.
template <class T>
void combine(const T* values, BlockLinks::Run rows, double factor, std::vector<double>& line) {
  double* const sums = line.data();
  const size_t length = line.size();
  const Link* row = rows.first;
  const bool isOdd = (rows.last - row) % 2 == 1;
  if (isOdd) {
    const T* const only = values + row->offset;
    const double weight = row++->weight * factor;
    for (size_t n = 0; n < length; n++) sums[n] = weight * only[n];
  }
  for (; row < rows.last; row += 2) {
    const T *const one = values + row[0].offset, *const other = values + row[1].offset;
    const double a = row[0].weight * factor, b = row[1].weight * factor;
    if (row == rows.first)
      for (size_t n = 0; n < length; n++) sums[n] = a * one[n] + b * other[n];
    else
      for (size_t n = 0; n < length; n++) sums[n] += a * one[n] + b * other[n];
  }
}

// Adds the values under one cell of a product one by one.
template <class T>
void addEach(const T* values, BlockLinks::Run rows, BlockLinks::Run columns, Total& total) {
  for (const Link& down : rows)
    for (const Link& across : columns) total.add(values[down.offset + across.offset], down.weight * across.weight);
}

template <class T>
class Means {
 public:
  Means(const MeansJob& job, int64_t planeCount) : job_(job), planeCount_(planeCount) {}

  void ofCells(const Cancellation& cancellation) const {
    const int64_t parts = divideUp(job_.cells->count(), kTargetsPerPart);
    // A few targets, such as stations, are shared out by their planes instead.
    const int64_t groups = std::min(planeCount_, divideUp(4 * pool::threadCount(), parts));
    pool::parallelFor(parts * groups, 1, cancellation, [&](int64_t begin, int64_t end) {
      for (int64_t n = begin; n < end; n++) {
        const int64_t group = n % groups;
        ofPart(n / groups * kTargetsPerPart, planeCount_ * group / groups, planeCount_ * (group + 1) / groups);
      }
    });
  }

  void ofProducts(const Cancellation& cancellation) const {
    const Products products(job_);
    if (job_.placed) return ofPlacedPlanes(products, cancellation);
    const int64_t batch = divideUp(kValuesPerBatch, std::max(products.width, job_.columns));
    pool::parallelFor(planeCount_ * products.height, batch, cancellation,
                      [&](int64_t begin, int64_t end) { ofRows(products, planeAt(0), 0, begin, end); });
  }

 private:
  void ofPlacedPlanes(const Products& products, const Cancellation& cancellation) const {
    const expr::FormulaReader reader(*job_.placed, job_.type, cancellation);
    const int64_t size = job_.rows * job_.columns;
    const int64_t atOnce = divideUp(kValuesPerBatch, size);
    pool::parallelFor(planeCount_, 4 * atOnce, cancellation, [&](int64_t begin, int64_t end) {
      const std::unique_ptr<T[]> values(new T[atOnce * size]);
      for (int64_t first = begin; first < end; first += atOnce) {
        const int64_t last = std::min(end, first + atOnce);
        reader.readRange(reinterpret_cast<std::byte*>(values.get()), first * size, last * size);
        ofRows(products, values.get(), first, first * products.height, last * products.height);
      }
    });
  }

  // Works out rows of the result, which are counted through all planes. `values` start at `firstPlane`.
  void ofRows(const Products& products, const T* values, int64_t firstPlane, int64_t begin, int64_t end) const {
    const auto& terms = products.terms;
    std::vector<double> line(job_.columns);
    std::vector<Total> totals;
    for (int64_t n = begin; n < end; n++) {
      const int64_t row = n % products.height, at = resultsAt(n / products.height) + row * products.width;
      const T* const plane = values + (n / products.height - firstPlane) * job_.rows * job_.columns;
      const auto reaches = [&](const auto& term) { return term.first.totalOf(row) > 0; };
      const auto reaching = std::count_if(terms.begin(), terms.end(), reaches);
      if (reaching == 0 && isLaterBlock()) continue;
      if (reaching == 1 && reaches(terms[0]) && products.stencil.isShort() && job_.totals.size == 0) {
        setRow(plane, terms[0], row, products.stencil, line, resultsFrom(at), products.width);
        continue;
      }
      totals.assign(products.width, Total{});
      for (const auto& term : terms)
        if (reaches(term)) addRow(plane, term.first, row, term.second, line, totals);
      store(at, totals);
    }
  }

  void ofPart(int64_t first, int64_t firstPlane, int64_t endPlane) const {
    const int64_t end = std::min(job_.cells->count(), first + kTargetsPerPart);
    const BlockLinks links(*job_.cells, first, end, [&](int32_t source) { return offsetOfCell(source); });
    if (links.isEmpty() && isLaterBlock()) return;
    std::vector<Total> totals(end - first);
    for (int64_t plane = firstPlane; plane < endPlane; plane++) {
      const T* values = planeAt(plane);
      for (int64_t n = 0; n < end - first; n++) {
        Total total;
        for (const Link& link : links.of(n)) total.add(values[link.offset], link.weight);
        totals[n] = total;
      }
      store(resultsAt(plane) + first, totals);
    }
  }

  int64_t offsetOfCell(int32_t cell) const {
    const auto width = static_cast<int32_t>(job_.sourceWidth);
    const int64_t row = cell / width - job_.firstRow, column = cell % width - job_.firstColumn;
    return row >= 0 && row < job_.rows && column >= 0 && column < job_.columns ? row * job_.columns + column : -1;
  }

  // Rows are combined first, and then columns. Only a cell that comes out as NaN is done value by value.
  static void setRow(const T* values, const std::pair<BlockLinks, BlockLinks>& product, int64_t row,
                     const Stencil& stencil, std::vector<double>& line, T* results, int64_t width) {
    const BlockLinks::Run rows = product.first.of(row);
    const bool isSingle = rows.last - rows.first == 1;
    if (!isSingle) combine(values, rows, 1 / product.first.totalOf(row), line);
    if (!(isSingle ? stencil.apply(values + rows.first->offset, results) : stencil.apply(line.data(), results))) return;
    for (int64_t column = 0; column < width; column++) {
      if (!std::isnan(results[column])) continue;
      Total total;
      addEach(values, rows, product.second.of(column), total);
      results[column] = static_cast<T>(total.mean());
    }
  }

  // The same, for a row that other blocks or products add to.
  static void addRow(const T* values, const BlockLinks& rows, int64_t row, const BlockLinks& columns,
                     std::vector<double>& line, std::vector<Total>& totals) {
    combine(values, rows.of(row), 1, line);
    const double rowWeight = rows.totalOf(row);
    for (size_t column = 0; column < totals.size(); column++) {
      double sum = 0;
      for (const Link& link : columns.of(column)) sum += link.weight * line[link.offset];
      if (std::isnan(sum)) {
        addEach(values, rows.of(row), columns.of(column), totals[column]);
        continue;
      }
      totals[column].sum += sum;
      totals[column].weight += rowWeight * columns.totalOf(column);
    }
  }

  void store(int64_t at, std::vector<Total>& totals) const {
    if (job_.totals.size > 0) {
      double* kept = &job_.totals[2 * at];
      for (Total& total : totals) {
        if (!job_.isFirst) total = {total.sum + kept[0], total.weight + kept[1]};
        *kept++ = total.sum;
        *kept++ = total.weight;
      }
    }
    T* const results = resultsFrom(at);
    for (size_t n = 0; n < totals.size(); n++) results[n] = static_cast<T>(totals[n].mean());
  }

  T* resultsFrom(int64_t at) const { return reinterpret_cast<T*>(job_.results.data) + at; }

  bool isLaterBlock() const { return job_.totals.size > 0 && !job_.isFirst; }

  const T* planeAt(int64_t plane) const {
    return reinterpret_cast<const T*>(job_.values.data) + plane * job_.rows * job_.columns;
  }

  int64_t resultsAt(int64_t plane) const {
    int64_t at = job_.offset;
    for (auto axis = job_.planes.rbegin(); axis != job_.planes.rend(); plane /= axis++->length)
      at += plane % axis->length * axis->stride;
    return at;
  }

  const MeansJob& job_;
  int64_t planeCount_;
};

// Doubles, in which no product of a caller's numbers overflows.
double targetCountOf(const MeansJob& job) {
  if (job.cells)
    return job.sourceWidth > 0 && job.sourceWidth <= INT32_MAX ? static_cast<double>(job.cells->count()) : -1;
  if (job.products.empty()) return -1;
  const auto& [rows, columns] = job.products[0];
  for (const AxisLinks& product : job.products)
    if (product.rows.count() != rows.count() || product.columns.count() != columns.count()) return -1;
  return rows.count() < 0 ? -1 : static_cast<double>(rows.count()) * static_cast<double>(columns.count());
}

template <class T>
void run(const MeansJob& job, const Cancellation& cancellation) {
  const double targets = targetCountOf(job);
  double planes = 1, end = static_cast<double>(job.offset) + targets;
  for (const auto [length, stride] : job.planes) {
    planes *= static_cast<double>(length);
    end += static_cast<double>(length - 1) * static_cast<double>(stride);
  }
  const double values = planes * static_cast<double>(job.rows) * static_cast<double>(job.columns);
  const auto holds = [](auto list, double count) {
    return count * sizeof(T) <= static_cast<double>(list.size) &&
           reinterpret_cast<uintptr_t>(list.data) % alignof(T) == 0;
  };
  double placed = 1;
  for (const int64_t length : job.placed ? job.placed->shape : std::vector<int64_t>{})
    placed *= static_cast<double>(length);
  const bool hasValues = job.placed ? placed == values && !job.cells : holds(job.values, values);
  if (targets < 1 || values < 1 || !hasValues || !holds(job.results, end)) throwMisfit();
  if (job.totals.size > 0 && static_cast<double>(job.totals.size) < 2 * end) throwMisfit();
  const Means<T> means(job, static_cast<int64_t>(planes));
  job.cells ? means.ofCells(cancellation) : means.ofProducts(cancellation);
}

}  // namespace

void weightedMeans(const MeansJob& job, const Cancellation& cancellation) {
  if (job.type == Type::kFloat32) return run<float>(job, cancellation);
  if (job.type == Type::kFloat64) return run<double>(job, cancellation);
  throw Error(ErrorCode::kInvalidArgument, "only floating-point values have weighted means");
}

}  // namespace netcdf::regrid
