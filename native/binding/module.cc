#include <napi.h>

#include "binding/bzip2_decoder.h"
#include "binding/chunk_jobs.h"
#include "binding/errors.h"
#include "binding/field_jobs.h"
#include "binding/file_object.h"
#include "binding/folder_jobs.h"
#include "binding/formulas.h"
#include "binding/instance.h"
#include "binding/jobs.h"
#include "binding/reduce.h"
#include "binding/regrid_jobs.h"
#include "binding/rolling.h"
#include "binding/table_jobs.h"
#include "binding/text.h"
#include "binding/values.h"
#include "core/cold/disk_queue.h"
#include "core/cold/next_files.h"
#include "core/gather.h"
#include "core/kernels/kernels.h"
#include "core/platform.h"
#include "core/pool.h"

// The exports that lib/addon.ts describes.
namespace netcdf::binding {
namespace {

Napi::Value setErrorClass(const Napi::CallbackInfo& info) {
  if (!info[0].IsFunction()) throwMustBe("the error class", "a constructor");
  Instance::of(info.Env()).errorClass = Napi::Persistent(info[0].As<Napi::Function>());
  return info.Env().Undefined();
}

Napi::Value gatherSync(const Napi::CallbackInfo& info) {
  std::vector<Napi::Value> held;
  gather(readGatherJob(info[0], held));
  return info.Env().Undefined();
}

Napi::Value gatherAsync(const Napi::CallbackInfo& info) {
  Work work;
  GatherJob job = readGatherJob(info[0], work.held);
  work.file = job.from.file;
  work.secondFile = job.to.file;
  work.run = [job = std::move(job)](const Cancellation& cancellation) { gather(job, cancellation); };
  return Instance::of(info.Env()).tasks.start(std::move(work));
}

Napi::Value readAt(const Napi::CallbackInfo& info) {
  const auto descriptor = static_cast<int>(readSize(info[0], "the descriptor"));
  void* data = nullptr;
  size_t room = 0;
  if (napi_get_arraybuffer_info(info.Env(), info[1], &data, &room) != napi_ok) throwMustBe("into", "an ArrayBuffer");
  const int64_t length = std::min(readSize(info[3], "length"), static_cast<int64_t>(room));
  const int64_t count =
      platform::readAt(descriptor, readSize(info[2], "position"), length, static_cast<std::byte*>(data));
  return Napi::Number::New(info.Env(), static_cast<double>(count));
}

Napi::Value adviseHugePages(const Napi::CallbackInfo& info) {
  if (info[0].IsArrayBuffer()) {
    Napi::ArrayBuffer buffer = info[0].As<Napi::ArrayBuffer>();
    platform::adviseHugePages(static_cast<std::byte*>(buffer.Data()), buffer.ByteLength());
  }
  return info.Env().Undefined();
}

std::vector<std::string> readPaths(const Napi::Value& value) {
  const Napi::Array array = readArray(value, "paths");
  std::vector<std::string> paths(array.Length());
  for (uint32_t index = 0; index < paths.size(); index++) paths[index] = readString(array.Get(index), "a path");
  return paths;
}

Napi::Value prefetch(const Napi::CallbackInfo& info) {
  std::vector<std::string> paths = readPaths(info[0]);
  const int64_t position = info[2].IsUndefined() ? 0 : readSize(info[2], "position");
  disk_queue::prefetchFiles(std::move(paths), {position, position + readSize(info[1], "bytes")});
  return info.Env().Undefined();
}

Napi::Value expectFiles(const Napi::CallbackInfo& info) {
  cold::expectFiles(readPaths(info[0]));
  return info.Env().Undefined();
}

Napi::Value threadCount(const Napi::CallbackInfo& info) { return Napi::Number::New(info.Env(), pool::threadCount()); }

Napi::Value setThreadCount(const Napi::CallbackInfo& info) {
  const int64_t count = readSize(info[0], "the thread count");
  if (count > pool::kMaxThreads)
    throwMustBe("the thread count", ("at most " + std::to_string(pool::kMaxThreads)).c_str());
  pool::setThreadCount(static_cast<int>(count));
  return info.Env().Undefined();
}

Napi::Value instructionSets(const Napi::CallbackInfo& info) {
  Napi::Array names = Napi::Array::New(info.Env());
  for (const Kernels* kernels : supportedKernels()) names.Set(names.Length(), kernels->name);
  return names;
}

Napi::Value instructionSet(const Napi::CallbackInfo& info) {
  return Napi::String::New(info.Env(), activeKernels().name);
}

Napi::Value setInstructionSet(const Napi::CallbackInfo& info) {
  selectKernels(readString(info[0], "the instruction set"));
  return info.Env().Undefined();
}

Napi::Object initialize(Napi::Env env, Napi::Object exports) {
  env.SetInstanceData(new Instance(env));
  exports.Set("File", defineFileClass(env));
  exports.Set("pageSize", static_cast<double>(platform::pageSize()));
  exportFunction<setErrorClass>(exports, "setErrorClass");
  exportFunction<gatherSync>(exports, "gatherSync");
  exportFunction<gatherAsync>(exports, "gather");
  exportFunction<chunksSync>(exports, "chunksSync");
  exportFunction<chunksAsync>(exports, "chunks");
  exportFunction<chunksUnawaited>(exports, "chunksUnawaited");
  exportFunction<codecNames>(exports, "codecNames");
  exportFunction<bzip2Decoder>(exports, "bzip2Decoder");
  exportFunction<formatReal>(exports, "formatReal");
  exportFunction<printNumbers>(exports, "printNumbers");
  exportFunction<readAt>(exports, "readAt");
  exportFunction<adviseHugePages>(exports, "adviseHugePages");
  exportFunction<prefetch>(exports, "prefetch");
  exportFunction<expectFiles>(exports, "expectFiles");
  exportFunction<threadCount>(exports, "threadCount");
  exportFunction<setThreadCount>(exports, "setThreadCount");
  exportFunction<instructionSets>(exports, "instructionSets");
  exportFunction<instructionSet>(exports, "instructionSet");
  exportFunction<setInstructionSet>(exports, "setInstructionSet");
  exportFieldFunctions(exports);
  exportFolderFunctions(exports);
  exportTableFunctions(exports);
  exportFormulas(exports);
  exportReductions(exports);
  exportRolling(exports);
  exportRegridFunctions(exports);
  return exports;
}

}  // namespace

NODE_API_MODULE(netcdf, initialize)

}  // namespace netcdf::binding
