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
  ~FileObject() { stopMirroring(); }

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

  Napi::Int32Array faulted(Napi::Env env) {
    if (faulted_.IsEmpty()) faulted_ = Napi::Persistent(Napi::Int32Array::New(env, 1));
    return faulted_.Value();
  }

  Napi::Value view(Napi::Object self, int64_t position, int64_t length) {
    const Napi::Env env = self.Env();
    file.requireSize(position + length);
    if (!viewed_) viewed_ = file.pages();
    platform::Mapping* mapping = viewed_ && position + length <= viewed_->size() ? viewed_->mapping() : nullptr;
    if (!mapping) return env.Undefined();
    mapping->mirrorFaultsTo(reinterpret_cast<std::atomic<int32_t>*>(faulted(env).Data()));
    napi_value created;
    if (napi_create_external_arraybuffer(env, mapping->data() + position, length, nullptr, nullptr, &created) !=
        napi_ok) {
      if (env.IsExceptionPending()) env.GetAndClearPendingException();
      return env.Undefined();
    }
    Napi::ArrayBuffer buffer(env, created);
    // The view keeps the file, and so the mapping, from the garbage collector.
    buffer.DefineProperty(Napi::PropertyDescriptor::Value("file", self));
    views_.push_back(Napi::Weak(buffer));
    return buffer;
  }

  void detachViews() {
    for (const auto& view : views_) {
      if (Napi::ArrayBuffer buffer = view.Value(); !buffer.IsEmpty()) buffer.Detach();
    }
    views_.clear();
    stopMirroring();
    if (!faulted_.IsEmpty()) faulted_.Value()[0] = 0;
  }

  File file;

 private:
  void stopMirroring() {
    if (viewed_ && viewed_->mapping()) viewed_->mapping()->mirrorFaultsTo(nullptr);
    viewed_.reset();
  }

  Napi::Reference<Napi::Int32Array> faulted_;
  std::shared_ptr<MappedPages> viewed_;
  std::vector<Napi::Reference<Napi::ArrayBuffer>> views_;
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

Napi::Value faulted(const Napi::CallbackInfo& info) { return FileObject::of(info.This()).faulted(info.Env()); }

Napi::Value view(const Napi::CallbackInfo& info) {
  FileObject& object = FileObject::of(info.This());
  return object.view(info.This().As<Napi::Object>(), readSize(info[0], "position"), readSize(info[1], "length"));
}

Napi::Value resize(const Napi::CallbackInfo& info) {
  FileObject& object = FileObject::of(info.This());
  const int64_t size = readSize(info[0], "size");
  object.detachViews();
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
    object->detachViews();
    if (napi_remove_wrap(info.Env(), info.This(), nullptr) == napi_ok) delete object;
  }
  return info.Env().Undefined();
}

}  // namespace

Napi::Function defineFileClass(Napi::Env env) {
  const Napi::Function constructor = Napi::Function::New<guarded<construct>>(env, "File");
  const Napi::Object prototype = constructor.Get("prototype").As<Napi::Object>();
  prototype.DefineProperty(Napi::PropertyDescriptor::Accessor<guarded<faulted>>("faulted"));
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
