#include "binding/folder_jobs.h"

#include "binding/errors.h"
#include "binding/instance.h"
#include "binding/values.h"
#include "core/platform.h"
#include "core/write_files.h"

namespace netcdf::binding {
namespace {

FileContent readContent(Napi::Value value, std::vector<Napi::Value>& held) {
  const Napi::Object object = readObject(value, "a file");
  FileContent file{readString(object.Get("name"), "name"), {}, readSize(object.Get("position"), "position")};
  const Napi::Array parts = readArray(object.Get("parts"), "parts");
  for (uint32_t index = 0; index < parts.Length(); index++) {
    const Bytes bytes = readBytes(held.emplace_back(parts.Get(index)), "a part");
    file.parts.push_back({bytes.data, bytes.size});
  }
  return file;
}

WriteFilesJob readJob(const Napi::CallbackInfo& info, std::vector<Napi::Value>& held) {
  WriteFilesJob job{readString(info[0], "the folder"), {}};
  const Napi::Array files = readArray(info[1], "files");
  for (uint32_t index = 0; index < files.Length(); index++) job.files.push_back(readContent(files.Get(index), held));
  return job;
}

Napi::Value writeFilesSync(const Napi::CallbackInfo& info) {
  std::vector<Napi::Value> held;
  writeFiles(readJob(info, held));
  return info.Env().Undefined();
}

Napi::Value writeFilesAsync(const Napi::CallbackInfo& info) {
  Work work;
  work.run = [job = readJob(info, work.held)](const Cancellation& cancellation) { writeFiles(job, cancellation); };
  return Instance::of(info.Env()).tasks.start(std::move(work));
}

Napi::Value exchangeNames(const Napi::CallbackInfo& info) {
  const std::string first = readString(info[0], "a path");
  const std::string second = readString(info[1], "a path");
  return Napi::Boolean::New(info.Env(), platform::tryExchangeNames(first.c_str(), second.c_str()));
}

}  // namespace

void exportFolderFunctions(Napi::Object exports) {
  exportFunction<writeFilesSync>(exports, "writeFilesSync");
  exportFunction<writeFilesAsync>(exports, "writeFiles");
  exportFunction<exchangeNames>(exports, "exchangeNames");
}

}  // namespace netcdf::binding
