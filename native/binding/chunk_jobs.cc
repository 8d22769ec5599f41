#include "binding/chunk_jobs.h"

#include <algorithm>

#include "binding/file_object.h"
#include "binding/instance.h"
#include "binding/jobs.h"
#include "binding/values.h"
#include "core/chunks/chunk_job.h"

namespace netcdf::binding {
namespace {

// The buffers that the jobs point into.
using Held = std::vector<Napi::Value>;

template <class T>
std::pair<T*, int64_t> readTyped(Napi::Value value, napi_typedarray_type type, const char* name, Held& held) {
  if (!value.IsTypedArray() || value.As<Napi::TypedArray>().TypedArrayType() != type) {
    throwMustBe(name, "a typed array of its own kind");
  }
  const Bytes bytes = readBytes(held.emplace_back(value), name);
  return {reinterpret_cast<T*>(bytes.data), bytes.size / int64_t{sizeof(T)}};
}

chunks::Numbers readNumbers(Napi::Value value, const char* name, Held& held) {
  const auto [data, size] = readTyped<double>(value, napi_float64_array, name, held);
  return {data, size};
}

template <class Read>
auto readList(Napi::Value value, const char* name, const Read& read) {
  const Napi::Array array = readArray(value, name);
  const uint32_t length = array.Length();
  std::vector<decltype(read(value))> list;
  list.reserve(length);
  for (uint32_t i = 0; i < length; i++) list.push_back(read(array.Get(i)));
  return list;
}

chunks::Filter readFilter(Napi::Value value) {
  const Napi::Object object = readObject(value, "a filter");
  const auto readWord = [](Napi::Value word) { return static_cast<uint32_t>(readInteger(word, "a filter's number")); };
  return {readWord(object.Get("id")), readString(object.Get("name"), "a filter's name"),
          readList(object.Get("parameters"), "parameters", readWord)};
}

chunks::ChunkFormat readFormat(Napi::Value value) {
  const Napi::Object object = readObject(value, "format");
  const int64_t chunkSize = readSize(object.Get("chunkSize"), "chunkSize");
  const Bytes fill = readBytes(object.Get("fill"), "fill");
  if (chunkSize == 0 || fill.size == 0 || chunkSize % fill.size != 0) throwMustBe("a chunk", "some whole elements");
  std::optional<int> significantBits;
  if (const Napi::Value bits = object.Get("significantBits"); !bits.IsUndefined()) {
    significantBits = static_cast<int>(std::min<int64_t>(readSize(bits, "significantBits"), 64));
  }
  return {readSize(object.Get("rank"), "rank"), chunkSize, fill.copy(),
          chunks::Pipeline(readList(object.Get("filters"), "filters", readFilter), chunkSize, fill.size),
          significantBits};
}

chunks::ChunkAxis readAxis(Napi::Value value, Held& held) {
  const Napi::Object object = readObject(value, "an axis");
  chunks::ChunkAxis axis{readSize(object.Get("count"), "count"),
                         readNumbers(object.Get("starts"), "starts", held),
                         readNumbers(object.Get("chunkOffsets"), "chunkOffsets", held),
                         std::nullopt,
                         readInteger(object.Get("chunkStride"), "chunkStride"),
                         readInteger(object.Get("arrayStride"), "arrayStride")};
  if (axis.count == 0) throwMustBe("an axis", "at least one segment");
  if (const Napi::Value offsets = object.Get("arrayOffsets"); !offsets.IsUndefined()) {
    axis.arrayOffsets = readNumbers(offsets, "arrayOffsets", held);
  }
  return axis;
}

void readPadding(Napi::Value value, const chunks::ChunkFormat& format, chunks::PieceRun& pieces, Held& held) {
  if (value.IsUndefined()) return;
  const Napi::Object object = readObject(value, "padding");
  pieces.padding = readBytes(object.Get("value"), "padding").copy();
  const auto [coverage, count] = readTyped<uint8_t>(object.Get("coverage"), napi_uint8_array, "coverage", held);
  if (pieces.padding.size() != format.fill.size() || count != pieces.count) {
    throwMustBe("padding", "one element, and a coverage for every piece");
  }
  pieces.coverage = coverage;
}

std::optional<chunks::PieceRun> readPieces(Napi::Value value, const chunks::ChunkJob& job, Held& held) {
  if (value.IsUndefined()) return std::nullopt;
  const Napi::Object object = readObject(value, "pieces");
  GatherJob elements = readGatherJob(object.Get("elements"), held);
  const int64_t width = widthOf((job.mode == chunks::Mode::kEncode ? elements.to : elements.from).type);
  if (elements.from.file || elements.to.file || job.format.elementSize() % width != 0) {
    throwMustBe("elements", "a job in memory, on the chunks' type");
  }
  chunks::PieceRun pieces{std::move(elements),
                          readList(object.Get("axes"), "axes", [&](Napi::Value axis) { return readAxis(axis, held); }),
                          readSize(object.Get("chunkOffset"), "chunkOffset"), readSize(object.Get("first"), "first"),
                          readSize(object.Get("count"), "count")};
  readPadding(object.Get("padding"), job.format, pieces, held);
  return pieces;
}

chunks::Mode readMode(Napi::Value value) {
  const std::string mode = readString(value, "mode");
  if (mode == "decode") return chunks::Mode::kDecode;
  if (mode == "load") return chunks::Mode::kLoad;
  if (mode != "encode") throwMustBe("mode", "decode, load or encode");
  return chunks::Mode::kEncode;
}

void readStored(Napi::Object object, chunks::ChunkJob& job, Held& held) {
  const Napi::Value stored = object.Get("stored");
  if (stored.IsTypedArray() || job.mode == chunks::Mode::kEncode) {
    const auto [data, size] = readTyped<uint8_t>(stored, napi_uint8_array, "stored", held);
    job.memory = {data, static_cast<size_t>(size)};
  } else {
    job.file = &readFile(held.emplace_back(stored));
  }
  job.positions = readNumbers(object.Get("positions"), "positions", held);
  job.lengths = readNumbers(object.Get("lengths"), "lengths", held);
  const auto [skipped, count] = readTyped<uint32_t>(object.Get("skipped"), napi_uint32_array, "skipped", held);
  if (count != job.count() || job.positions.size != job.count()) throwMustBe("places", "given for every chunk");
  job.skipped = skipped;
}

std::vector<uint8_t*> readBuffers(Napi::Value value, const chunks::ChunkJob& job, Held& held) {
  if (value.IsUndefined()) return {};
  std::vector<uint8_t*> buffers = readList(value, "buffers", [&](Napi::Value buffer) -> uint8_t* {
    if (buffer.IsUndefined()) return nullptr;
    const auto [data, size] = readTyped<uint8_t>(buffer, napi_uint8_array, "a buffer", held);
    if (size != job.format.chunkSize) throwMustBe("a buffer", "the size of a chunk");
    return data;
  });
  if (static_cast<int64_t>(buffers.size()) != job.count()) throwMustBe("buffers", "listed for every chunk");
  return buffers;
}

std::vector<chunks::ChunkJob> readChunkJobs(Napi::Value value, Held& held) {
  return readList(value, "jobs", [&](Napi::Value item) {
    const Napi::Object object = readObject(item, "a job");
    chunks::ChunkJob job{readMode(object.Get("mode")), readFormat(object.Get("format"))};
    job.coordinates = readNumbers(object.Get("coordinates"), "coordinates", held);
    readStored(object, job, held);
    job.buffers = readBuffers(object.Get("buffers"), job, held);
    job.pieces = readPieces(object.Get("pieces"), job, held);
    return job;
  });
}

Work readWork(Napi::Value value) {
  Work work;
  std::vector<chunks::ChunkJob> jobs = readChunkJobs(value, work.held);
  for (const chunks::ChunkJob& job : jobs) {
    if (job.file && work.file && job.file != work.file) throwMustBe("the jobs of one task", "on one file");
    if (job.file) work.file = job.file;
  }
  work.run = [jobs = std::move(jobs)](const Cancellation& cancellation) { chunks::run(jobs, cancellation); };
  return work;
}

}  // namespace

Napi::Value chunksSync(const Napi::CallbackInfo& info) {
  Held held;
  chunks::run(readChunkJobs(info[0], held));
  return info.Env().Undefined();
}

Napi::Value chunksAsync(const Napi::CallbackInfo& info) {
  return Instance::of(info.Env()).tasks.start(readWork(info[0]));
}

Napi::Value chunksUnawaited(const Napi::CallbackInfo& info) {
  return Instance::of(info.Env()).tasks.startUnawaited(readWork(info[0]));
}

}  // namespace netcdf::binding
