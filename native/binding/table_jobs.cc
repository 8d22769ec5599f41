#include "binding/table_jobs.h"

#include <vector>

#include "binding/errors.h"
#include "binding/instance.h"
#include "binding/values.h"
#include "core/codecs/codec.h"
#include "core/table/rows.h"

namespace netcdf::binding {
namespace {

using Held = std::vector<Napi::Value>;

Bytes holdBytes(Napi::Object owner, const char* name, Held& held) {
  held.push_back(owner.Get(name));
  return readBytes(held.back(), name);
}

// Empty if the property is left out.
template <class T>
table::Span<T> readSpan(Napi::Object owner, const char* name, Held& held) {
  if (owner.Get(name).IsUndefined()) return {};
  const Bytes bytes = holdBytes(owner, name, held);
  return {bytes.data, bytes.size / int64_t{sizeof(T)}};
}

table::Column readColumn(Napi::Object source, Held& held) {
  table::Column column;
  column.prefix = readString(source.Get("prefix"), "prefix");
  if (const Napi::Value type = source.Get("type"); !type.IsUndefined()) column.type = readType(type, "type");
  column.values = readSpan<uint8_t>(source, "values", held);
  column.offsets = readSpan<uint32_t>(source, "offsets", held);
  column.valid = readSpan<uint8_t>(source, "valid", held);
  column.indexes = readSpan<uint32_t>(source, "indexes", held);
  return column;
}

Napi::Value formatRows(const Napi::CallbackInfo& info) {
  const Napi::Object source = readObject(info[0], "the job");
  Work work;
  table::RowsJob job;
  const Napi::Array columns = readArray(source.Get("columns"), "columns");
  for (uint32_t i = 0; i < columns.Length(); i++)
    job.columns.push_back(readColumn(readObject(columns.Get(i), "a column"), work.held));
  job.suffix = readString(source.Get("suffix"), "suffix");
  job.missing = readString(source.Get("missing"), "missing");
  job.quote = readString(source.Get("quote"), "quote");
  job.first = readSize(source.Get("first"), "first");
  job.end = readSize(source.Get("end"), "end");
  const Bytes into = holdBytes(source, "into", work.held);
  job.into = reinterpret_cast<char*>(into.data);
  job.capacity = into.size;
  const Bytes written = holdBytes(source, "written", work.held);
  if (written.size != 2 * sizeof(double)) throwMustBe("written", "two doubles");

  work.run = [job = std::move(job), written](const Cancellation& cancellation) {
    const table::RowsWritten result = table::formatRows(job, cancellation);
    store(written.data, 0, static_cast<double>(result.rows));
    store(written.data, 1, static_cast<double>(result.bytes));
  };
  return Instance::of(info.Env()).tasks.start(std::move(work));
}

Napi::Value compressSnappy(const Napi::CallbackInfo& info) {
  const Bytes from = readBytes(info[0], "the bytes");
  const Bytes into = readBytes(info[1], "the destination");
  const codecs::Bytes block =
      codecs::encodeSnappyBlock({reinterpret_cast<const uint8_t*>(from.data), static_cast<size_t>(from.size)},
                                {reinterpret_cast<uint8_t*>(into.data), static_cast<size_t>(into.size)});
  return Napi::Number::New(info.Env(), static_cast<double>(block.size));
}

}  // namespace

void exportTableFunctions(Napi::Object exports) {
  exportFunction<formatRows>(exports, "formatRows");
  exportFunction<compressSnappy>(exports, "compressSnappy");
}

}  // namespace netcdf::binding
