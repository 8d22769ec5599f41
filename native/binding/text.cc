#include "binding/text.h"

#include <cmath>

#include "binding/values.h"
#include "core/text/decimal.h"
#include "core/text/number_list.h"

namespace netcdf::binding {
namespace {

int readDigits(Napi::Value value) {
  const int64_t digits = readSize(value, "digits");
  if (digits < 1 || digits > text::kMaxDigits) throwMustBe("digits", "from 1 to 20");
  return static_cast<int>(digits);
}

}  // namespace

Napi::Value formatReal(const Napi::CallbackInfo& info) {
  const double value = readNumber(info[0], "the value");
  if (!std::isfinite(value)) throwMustBe("the value", "finite");
  char printed[text::kRealRoom];
  const char* end = text::printReal(printed, value, readDigits(info[1]));
  return Napi::String::New(info.Env(), printed, static_cast<size_t>(end - printed));
}

Napi::Value printNumbers(const Napi::CallbackInfo& info) {
  Napi::Object job = readObject(info[0], "the job");
  const auto size = [&](const char* name) { return readSize(job.Get(name), name); };
  text::NumberList list{};
  list.type = readType(job.Get("type"), "type");
  list.digits = readDigits(job.Get("digits"));
  list.rowLength = size("rowLength");
  list.done = size("done");
  list.indent = size("indent");
  list.lastColumn = size("lastColumn");
  int64_t column = size("column");

  // No JavaScript runs from here on, so the buffers stay where they are.
  const Bytes values = readBytes(info[1], "the values");
  const Bytes fill = readBytes(info[2], "the fill");
  const Bytes into = readBytes(info[3], "the destination");
  list.values = values.data;
  list.count = values.size / widthOf(list.type);
  list.fill = fill.size == widthOf(list.type) ? fill.data : nullptr;
  if (into.size / (text::kRoomPerNumber + list.indent) < list.count) throwMustBe("the destination", "large enough");

  char* start = reinterpret_cast<char*>(into.data);
  const char* end = text::printNumberList(list, column, start);
  Napi::Object result = Napi::Object::New(info.Env());
  result.Set("length", static_cast<double>(end - start));
  result.Set("column", static_cast<double>(column));
  return result;
}

}  // namespace netcdf::binding
