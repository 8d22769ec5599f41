#include "binding/views.h"

#include <algorithm>

#include "binding/instance.h"

namespace netcdf::binding {
namespace {

constexpr size_t kMaxSpareFrames = 8;

// Sizes double up to 1 GiB, so that a few frames serve files of every size.
int64_t frameSizeFor(int64_t length) {
  int64_t size = 1 << 20;
  while (size < length && size < (1 << 30)) size *= 2;
  return std::max(size, length);
}

std::optional<Frame> newFrame(Napi::Env env, int64_t size) {
  using Holder = std::shared_ptr<platform::AddressRange>;
  const Holder range = platform::AddressRange::create(size);
  if (!range) return std::nullopt;
  // The addresses stay readable for as long as the buffer lives.
  auto holder = std::make_unique<Holder>(range);
  const auto finalize = [](napi_env, void*, void* held) { delete static_cast<Holder*>(held); };
  napi_value buffer;
  if (napi_create_external_arraybuffer(env, range->data(), size, finalize, holder.get(), &buffer) != napi_ok) {
    if (env.IsExceptionPending()) env.GetAndClearPendingException();
    return std::nullopt;
  }
  holder.release();
  return Frame{range, Napi::Persistent(Napi::ArrayBuffer(env, buffer))};
}

}  // namespace

std::optional<Frame> SpareFrames::take(Napi::Env env, int64_t length) {
  const auto fits = [length](const Frame& frame) { return frame.range->size() >= length; };
  const auto found = std::find_if(frames_.begin(), frames_.end(), fits);
  if (found == frames_.end()) return newFrame(env, frameSizeFor(length));
  Frame frame = std::move(*found);
  frames_.erase(found);
  return frame;
}

// They are kept in order of size, and the smallest goes when there are too many.
void SpareFrames::give(Frame frame) {
  const auto isLarger = [&frame](const Frame& other) { return other.range->size() > frame.range->size(); };
  frames_.insert(std::find_if(frames_.begin(), frames_.end(), isLarger), std::move(frame));
  if (frames_.size() > kMaxSpareFrames) frames_.erase(frames_.begin());
}

std::unique_ptr<View> View::create(Napi::Env env, int descriptor, int64_t position, int64_t length) {
  std::optional<Frame> frame = Instance::of(env).spareFrames.take(env, length);
  if (!frame) return nullptr;
  auto view = std::make_unique<View>();
  view->frame_ = std::move(*frame);
  view->lost_ = Napi::Persistent(Napi::Int32Array::New(env, 1));
  view->mapping_ = platform::Mapping::createIn(*view->frame_.range, descriptor, position, length);
  if (!view->mapping_) {
    view->end(env);
    return nullptr;
  }
  view->mapping_->mirrorFaultsTo(reinterpret_cast<std::atomic<int32_t>*>(view->lost_.Value().Data()));
  return view;
}

Napi::Object View::describe(Napi::Env env) const {
  Napi::Object object = Napi::Object::New(env);
  object.Set("buffer", frame_.buffer.Value());
  object.Set("lost", lost_.Value());
  return object;
}

void View::end(Napi::Env env) {
  lost_.Value()[0] = 1;
  mapping_.reset();
  Instance::of(env).spareFrames.give(std::move(frame_));
}

}  // namespace netcdf::binding
