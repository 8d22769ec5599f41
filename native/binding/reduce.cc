#include "binding/reduce.h"

#include <algorithm>
#include <memory>

#include "binding/errors.h"
#include "binding/formulas.h"
#include "binding/instance.h"
#include "binding/jobs.h"
#include "binding/values.h"
#include "core/reduce/accumulate.h"
#include "core/reduce/percentiles.h"

namespace netcdf::binding {
namespace {

reduce::Statistic readStatistic(Napi::Value value) {
  const auto& names = reduce::kStatisticNames;
  const auto found = std::find(names.begin(), names.end(), readString(value, "statistic"));
  if (found == names.end()) throwMustBe("statistic", "sum, min, max or moments");
  return static_cast<reduce::Statistic>(found - names.begin());
}

reduce::BlockAxis readAxis(Napi::Value value) {
  const Napi::Object axis = readObject(value, "an axis");
  const Napi::Value groups = axis.Get("groups");
  return {readSize(axis.Get("length"), "length"), readSize(axis.Get("stride"), "stride"),
          groups.IsUndefined() ? std::vector<int64_t>{} : readIntegers(groups, "groups")};
}

struct Doubles {
  double* data;
  int64_t count;
};

Doubles readDoubles(Napi::Value value, const char* name) {
  const Bytes bytes = readBytes(value, name);
  if (reinterpret_cast<uintptr_t>(bytes.data) % alignof(double) != 0) throwMustBe(name, "a Float64Array");
  return {reinterpret_cast<double*>(bytes.data), bytes.size / int64_t{sizeof(double)}};
}

reduce::WeightFactor readFactor(Napi::Value value, std::vector<Napi::Value>& held) {
  const Napi::Object given = readObject(value, "a factor of the weights");
  const Doubles values = readDoubles(held.emplace_back(given.Get("values")), "weights");
  return {values.data, values.count, readShape(given.Get("strides"), "strides")};
}

reduce::Block readBlock(Napi::Object given, std::vector<Napi::Value>& held) {
  reduce::Block block{};
  block.type = readType(given.Get("type"), "type");
  block.offset = readSize(given.Get("offset"), "offset");
  const Napi::Array axes = readArray(given.Get("axes"), "axes");
  for (uint32_t n = 0; n < axes.Length(); n++) block.axes.push_back(readAxis(axes.Get(n)));
  if (!given.Get("weights").IsUndefined()) {
    const Napi::Array factors = readArray(given.Get("weights"), "weights");
    for (uint32_t n = 0; n < factors.Length(); n++) block.weights.push_back(readFactor(factors.Get(n), held));
  }
  const Napi::Value values = held.emplace_back(given.Get("values"));
  if (!values.IsTypedArray()) block.placed = readFormula(values, held);
  const Bytes bytes = block.placed ? Bytes{} : readBytes(values, "values");
  block.values = bytes.data;
  block.valueCount = bytes.size / widthOf(block.type);
  return block;
}

reduce::Totals totalsIn(double* first, int64_t cellCount, bool hasSpread) {
  return {first, first + cellCount, hasSpread ? first + 2 * cellCount : nullptr};
}

reduce::AccumulateJob readJob(Napi::Value value, std::vector<Napi::Value>& held) {
  const Napi::Object given = readObject(value, "the job");
  const reduce::Statistic statistic = readStatistic(given.Get("statistic"));
  reduce::Block block = readBlock(given, held);
  const Doubles totals = readDoubles(held.emplace_back(given.Get("totals")), "totals");
  const bool hasSpread = statistic == reduce::Statistic::kMoments;
  const int64_t cellCount = totals.count / (hasSpread ? 3 : 2);
  return {std::move(block), statistic, totalsIn(totals.data, cellCount, hasSpread), cellCount};
}

Napi::Value finishTotals(const Napi::CallbackInfo& info) {
  const std::string name = readString(info[0], "the statistic");
  const Doubles totals = readDoubles(info[1], "totals");
  const int64_t start = readSize(info[2], "start");
  const int64_t end = readSize(info[3], "end");
  const bool hasSpread = name == "std" || name == "var";
  const int64_t cells = totals.count / (hasSpread ? 3 : 2);
  if (start > end || end > cells) throwMustBe("the cells", "among the totals");
  const double* const first = reduce::finish(name, totalsIn(totals.data, cells, hasSpread).from(start), end - start);
  return Napi::Number::New(info.Env(), static_cast<double>(first - totals.data));
}

Napi::Value accumulateSync(const Napi::CallbackInfo& info) {
  std::vector<Napi::Value> held;
  reduce::accumulate(readJob(info[0], held));
  return info.Env().Undefined();
}

Napi::Value accumulateAsync(const Napi::CallbackInfo& info) {
  Work work;
  reduce::AccumulateJob job = readJob(info[0], work.held);
  if (job.placed) tieToFiles(work, *job.placed);
  work.run = [job = std::move(job)](const Cancellation& cancellation) { reduce::accumulate(job, cancellation); };
  return Instance::of(info.Env()).tasks.start(std::move(work));
}

// A task shares the search with its handle, which may be closed meanwhile.
using SearchHandle = std::shared_ptr<reduce::PercentileSearch>;

SearchHandle& readHandle(Napi::Value value) {
  if (!value.IsExternal()) throwMustBe("search", "a search for percentiles");
  return *value.As<Napi::External<SearchHandle>>().Data();
}

Napi::Value openPercentiles(const Napi::CallbackInfo& info) {
  const Napi::Object given = readObject(info[0], "the options");
  auto handle = std::make_unique<SearchHandle>(reduce::PercentileSearch::create(
      {readType(given.Get("type"), "type"), given.Get("isWeighted").ToBoolean(),
       readNumber(given.Get("fraction"), "fraction"), readSize(given.Get("bytes"), "bytes")}));
  const auto external =
      Napi::External<SearchHandle>::New(info.Env(), handle.get(), [](Napi::Env, SearchHandle* own) { delete own; });
  handle.release();
  return external;
}

Napi::Value closePercentiles(const Napi::CallbackInfo& info) {
  readHandle(info[0]).reset();
  return info.Env().Undefined();
}

Work readPercentileJob(Napi::Value value) {
  const Napi::Object given = readObject(value, "the job");
  const SearchHandle& search = readHandle(given.Get("search"));
  if (!search) throwMustBe("search", "open");
  Work work;
  const auto doubles = [&](const char* name) { return readDoubles(work.held.emplace_back(given.Get(name)), name); };
  if (given.Has("capacities")) {
    work.run = [search, most = doubles("capacities")](const Cancellation&) { search->start(most.data, most.count); };
  } else if (given.Has("results")) {
    work.run = [search, results = doubles("results"), isDone = doubles("isDone")](const Cancellation& cancellation) {
      std::fill_n(isDone.data, isDone.count, search->endPass(results.data, results.count, cancellation));
    };
  } else {
    work.run = [search, block = readBlock(given, work.held)](const Cancellation& cancellation) {
      search->add(block, cancellation);
    };
  }
  return work;
}

Napi::Value percentilesSync(const Napi::CallbackInfo& info) {
  readPercentileJob(info[0]).run(kNeverCancelled);
  return info.Env().Undefined();
}

Napi::Value percentilesAsync(const Napi::CallbackInfo& info) {
  return Instance::of(info.Env()).tasks.start(readPercentileJob(info[0]));
}

}  // namespace

void exportReductions(Napi::Object exports) {
  exportFunction<finishTotals>(exports, "finishTotals");
  exportFunction<accumulateSync>(exports, "accumulateSync");
  exportFunction<accumulateAsync>(exports, "accumulate");
  exportFunction<openPercentiles>(exports, "openPercentiles");
  exportFunction<closePercentiles>(exports, "closePercentiles");
  exportFunction<percentilesSync>(exports, "percentilesSync");
  exportFunction<percentilesAsync>(exports, "percentiles");
}

}  // namespace netcdf::binding
