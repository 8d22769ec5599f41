#include "binding/reduce.h"

#include <algorithm>

#include "binding/errors.h"
#include "binding/instance.h"
#include "binding/jobs.h"
#include "binding/values.h"
#include "core/reduce/accumulate.h"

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

reduce::PlacedValues readPlaced(Napi::Value value, std::vector<Napi::Value>& held) {
  const Napi::Object given = readObject(value, "values");
  return {readShape(given.Get("shape"), "shape"), readOperand(given.Get("from"), held),
          readUnpack(given.Get("unpack"))};
}

reduce::AccumulateJob readJob(Napi::Value value, std::vector<Napi::Value>& held) {
  const Napi::Object given = readObject(value, "the job");
  reduce::AccumulateJob job{};
  job.statistic = readStatistic(given.Get("statistic"));
  job.type = readType(given.Get("type"), "type");
  job.offset = readSize(given.Get("offset"), "offset");
  const Napi::Array axes = readArray(given.Get("axes"), "axes");
  for (uint32_t n = 0; n < axes.Length(); n++) job.axes.push_back(readAxis(axes.Get(n)));

  held = {given.Get("values"), given.Get("totals")};
  const bool isPlaced = !held[0].IsTypedArray();
  if (isPlaced) job.placed = readPlaced(held[0], held);
  const Bytes values = isPlaced ? Bytes{} : readBytes(held[0], "values");
  const Bytes totals = readBytes(held[1], "totals");
  if (reinterpret_cast<uintptr_t>(totals.data) % alignof(double) != 0) throwMustBe("totals", "a Float64Array");
  const bool hasSpread = job.statistic == reduce::Statistic::kMoments;
  double* const first = reinterpret_cast<double*>(totals.data);
  job.values = values.data;
  job.valueCount = values.size / widthOf(job.type);
  job.cellCount = totals.size / int64_t{sizeof(double)} / (hasSpread ? 3 : 2);
  job.cells = {first, first + job.cellCount, hasSpread ? first + 2 * job.cellCount : nullptr};
  return job;
}

Napi::Value finishTotals(const Napi::CallbackInfo& info) {
  const std::string name = readString(info[0], "the statistic");
  const Bytes bytes = readBytes(info[1], "totals");
  const int64_t start = readSize(info[2], "start");
  const int64_t end = readSize(info[3], "end");
  const int64_t cells = bytes.size / int64_t{sizeof(double)} / (name == "std" ? 3 : 2);
  if (reinterpret_cast<uintptr_t>(bytes.data) % alignof(double) != 0) throwMustBe("totals", "a Float64Array");
  if (start > end || end > cells) throwMustBe("the cells", "among the totals");
  double* const count = reinterpret_cast<double*>(bytes.data);
  const reduce::Totals totals{count, count + cells, name == "std" ? count + 2 * cells : nullptr};
  const double* const first = reduce::finish(name, totals.from(start), end - start);
  return Napi::Number::New(info.Env(), static_cast<double>(first - count));
}

Napi::Value areCached(const Napi::CallbackInfo& info) {
  std::vector<Napi::Value> held;
  return Napi::Boolean::New(info.Env(), reduce::areCached(readPlaced(info[0], held)));
}

Napi::Value accumulateSync(const Napi::CallbackInfo& info) {
  std::vector<Napi::Value> held;
  reduce::accumulate(readJob(info[0], held));
  return info.Env().Undefined();
}

Napi::Value accumulateAsync(const Napi::CallbackInfo& info) {
  Work work;
  reduce::AccumulateJob job = readJob(info[0], work.held);
  if (job.placed) work.file = job.placed->from.file;
  work.run = [job = std::move(job)](const Cancellation& cancellation) { reduce::accumulate(job, cancellation); };
  return Instance::of(info.Env()).tasks.start(std::move(work));
}

}  // namespace

void exportReductions(Napi::Object exports) {
  exportFunction<finishTotals>(exports, "finishTotals");
  exportFunction<areCached>(exports, "areCached");
  exportFunction<accumulateSync>(exports, "accumulateSync");
  exportFunction<accumulateAsync>(exports, "accumulate");
}

}  // namespace netcdf::binding
