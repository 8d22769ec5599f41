#include "binding/field_jobs.h"

#include "binding/errors.h"
#include "binding/instance.h"
#include "binding/jobs.h"
#include "binding/values.h"
#include "core/fields.h"

namespace netcdf::binding {
namespace {

std::vector<GatherJob> readJobs(Napi::Value value, std::vector<Napi::Value>& held) {
  const Napi::Array array = readArray(value, "jobs");
  std::vector<GatherJob> jobs;
  for (uint32_t index = 0; index < array.Length(); index++) {
    const GatherJob& job = jobs.emplace_back(readGatherJob(array.Get(index), held));
    if (job.to.file || job.from.file != jobs.front().from.file) throwMustBe("jobs", "reads of one source");
  }
  return jobs;
}

Napi::Value gatherFieldsSync(const Napi::CallbackInfo& info) {
  std::vector<Napi::Value> held;
  gatherFields(readJobs(info[0], held));
  return info.Env().Undefined();
}

Napi::Value gatherFieldsAsync(const Napi::CallbackInfo& info) {
  Work work;
  std::vector<GatherJob> jobs = readJobs(info[0], work.held);
  if (!jobs.empty()) work.file = jobs.front().from.file;
  work.run = [jobs = std::move(jobs)](const Cancellation& cancellation) { gatherFields(jobs, cancellation); };
  return Instance::of(info.Env()).tasks.start(std::move(work));
}

}  // namespace

void exportFieldFunctions(Napi::Object exports) {
  exportFunction<gatherFieldsSync>(exports, "gatherFieldsSync");
  exportFunction<gatherFieldsAsync>(exports, "gatherFields");
}

}  // namespace netcdf::binding
