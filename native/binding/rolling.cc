#include "binding/rolling.h"

#include <algorithm>

#include "binding/errors.h"
#include "binding/instance.h"
#include "binding/values.h"
#include "core/rolling/roll.h"

namespace netcdf::binding {
namespace {

rolling::Statistic readStatistic(Napi::Value value) {
  const auto& names = rolling::kStatisticNames;
  const auto found = std::find(names.begin(), names.end(), readString(value, "statistic"));
  if (found == names.end()) throwMustBe("statistic", "one that a window has");
  return static_cast<rolling::Statistic>(found - names.begin());
}

Bytes readAligned(Napi::Value value, Type type, const char* name) {
  const Bytes bytes = readBytes(value, name);
  if (reinterpret_cast<uintptr_t>(bytes.data) % widthOf(type) != 0) throwMustBe(name, "an array of the job's type");
  return bytes;
}

rolling::RollJob readJob(Napi::Value value, std::vector<Napi::Value>& held) {
  const Napi::Object given = readObject(value, "the job");
  const auto size = [&](const char* name) { return readSize(given.Get(name), name); };
  rolling::RollJob job{};
  job.statistic = readStatistic(given.Get("statistic"));
  job.percent = readNumber(given.Get("percent"), "percent");
  job.type = readType(given.Get("type"), "type");
  job.length = size("length");
  job.columns = size("columns");
  job.capacity = size("capacity");
  job.first = size("first");
  job.count = size("count");
  job.resultStride = size("resultStride");

  held = {given.Get("values"), given.Get("results")};
  const Bytes values = readAligned(held[0], job.type, "values");
  const Bytes results = readAligned(held[1], job.type, "results");
  job.values = values.data;
  job.valueCount = values.size / widthOf(job.type);
  job.results = results.data;
  job.resultCount = results.size / widthOf(job.type);
  return job;
}

Napi::Value rollSync(const Napi::CallbackInfo& info) {
  std::vector<Napi::Value> held;
  rolling::roll(readJob(info[0], held));
  return info.Env().Undefined();
}

Napi::Value rollAsync(const Napi::CallbackInfo& info) {
  Work work;
  work.run = [job = readJob(info[0], work.held)](const Cancellation& cancellation) {
    rolling::roll(job, cancellation);
  };
  return Instance::of(info.Env()).tasks.start(std::move(work));
}

}  // namespace

void exportRolling(Napi::Object exports) {
  exportFunction<rollSync>(exports, "rollSync");
  exportFunction<rollAsync>(exports, "roll");
}

}  // namespace netcdf::binding
