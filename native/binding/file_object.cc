#include "binding/file_object.h"

#include <climits>
#include <memory>
#include <vector>

#include "binding/errors.h"
#include "binding/instance.h"
#include "binding/values.h"

namespace netcdf::binding {
namespace {

constexpr napi_type_tag kFileTag = {0x6e65746364662d6e, 0x617469766546696c};

// The native half of a `NativeFile`. It is not an `ObjectWrap`, which only a finalizer can free: finalizers do not run
// during a synchronous loop over many files, so `close` frees it.
class FileObject {
 public:
  FileObject(int descriptor, int64_t size, IoMode mode) : file(descriptor, size, mode) {}

  static FileObject* find(Napi::Value value) {
    if (!value.IsObject() || !value.As<Napi::Object>().CheckTypeTag(&kFileTag)) {
      throwMustBe("data", "a typed array, a DataView or a File");
    }
    void* object = nullptr;
    napi_unwrap(value.Env(), value, &object);
    return static_cast<FileObject*>(object);
  }

  static FileObject& of(Napi::Value value) {
    FileObject* object = find(value);
    if (!object) throw Error(ErrorCode::kClosed, "the file is closed");
    return *object;
  }

  Napi::Value view(Napi::Object self, int64_t position, int64_t length) {
    const Napi::Env env = self.Env();
    file.requireSize(position + length);
    auto view = file.allowsMapping() && length > 0 ? View::create(env, file.descriptor(), position, length) : nullptr;
    if (!view) return env.Undefined();
    Napi::Object object = view->describe(env);
    // This keeps the file, and so the mapping, from the garbage collector.
    object.Set("file", self);
    views_.push_back(std::move(view));
    return object;
  }

  void endViews(Napi::Env env) {
    for (const auto& view : std::exchange(views_, {})) view->end(env);
  }

  File file;

 private:
  std::vector<std::unique_ptr<View>> views_;
};

IoMode readIoMode(Napi::Value value) {
  const std::string name = readString(value, "io");
  if (name == "auto") return IoMode::kAuto;
  if (name == "mmap") return IoMode::kMmap;
  if (name == "pread") return IoMode::kPread;
  if (name == "direct") return IoMode::kDirect;
  throwMustBe("io", "\"auto\", \"mmap\", \"pread\" or \"direct\"");
}

platform::LockMode readLockMode(Napi::Value value) {
  const std::string name = readString(value, "mode");
  if (name == "none") return platform::LockMode::kNone;
  if (name == "shared") return platform::LockMode::kShared;
  if (name == "exclusive") return platform::LockMode::kExclusive;
  throwMustBe("mode", "\"shared\", \"exclusive\" or \"none\"");
}

Napi::Value construct(const Napi::CallbackInfo& info) {
  if (!info.IsConstructCall()) throwMustBe("File", "called with new");
  const int64_t descriptor = readSize(info[0], "descriptor");
  if (descriptor > INT_MAX) throwMustBe("descriptor", "an open file's");
  auto object = std::make_unique<FileObject>(descriptor, readSize(info[1], "size"), readIoMode(info[2]));
  const Napi::Object self = info.This().As<Napi::Object>();
  self.TypeTag(&kFileTag);
  const auto finalize = [](napi_env, void* data, void*) { delete static_cast<FileObject*>(data); };
  if (napi_wrap(info.Env(), self, object.get(), finalize, nullptr, nullptr) != napi_ok)
    throw Napi::Error::New(info.Env());
  object.release();
  return self;
}

Napi::Value endViews(const Napi::CallbackInfo& info) {
  FileObject::of(info.This()).endViews(info.Env());
  return info.Env().Undefined();
}

Napi::Value view(const Napi::CallbackInfo& info) {
  FileObject& object = FileObject::of(info.This());
  return object.view(info.This().As<Napi::Object>(), readSize(info[0], "position"), readSize(info[1], "length"));
}

Napi::Value resize(const Napi::CallbackInfo& info) {
  FileObject& object = FileObject::of(info.This());
  const int64_t size = readSize(info[0], "size");
  object.endViews(info.Env());
  object.file.resize(size);
  return info.Env().Undefined();
}

Napi::Value lock(const Napi::CallbackInfo& info) {
  const int descriptor = readFile(info.This()).descriptor();
  return Napi::Boolean::New(info.Env(),
                            platform::tryLock(descriptor, readSize(info[0], "slot"), readLockMode(info[1])));
}

Napi::Value flock(const Napi::CallbackInfo& info) {
  return Napi::Boolean::New(info.Env(), platform::tryFlock(readFile(info.This()).descriptor(), readLockMode(info[0])));
}

Napi::Value reserve(const Napi::CallbackInfo& info) {
  platform::reserve(readFile(info.This()).descriptor(), readSize(info[0], "position"), readSize(info[1], "length"));
  return info.Env().Undefined();
}

Napi::Value close(const Napi::CallbackInfo& info) {
  if (FileObject* object = FileObject::find(info.This())) {
    Instance::of(info.Env()).tasks.drain(&object->file);
    object->endViews(info.Env());
    if (napi_remove_wrap(info.Env(), info.This(), nullptr) == napi_ok) delete object;
  }
  return info.Env().Undefined();
}

}  // namespace

Napi::Function defineFileClass(Napi::Env env) {
  const Napi::Function constructor = Napi::Function::New<guarded<construct>>(env, "File");
  const Napi::Object prototype = constructor.Get("prototype").As<Napi::Object>();
  exportFunction<endViews>(prototype, "endViews");
  exportFunction<view>(prototype, "view");
  exportFunction<resize>(prototype, "resize");
  exportFunction<lock>(prototype, "lock");
  exportFunction<flock>(prototype, "flock");
  exportFunction<reserve>(prototype, "reserve");
  exportFunction<close>(prototype, "close");
  return constructor;
}

File& readFile(Napi::Value value) { return FileObject::of(value).file; }

}  // namespace netcdf::binding
