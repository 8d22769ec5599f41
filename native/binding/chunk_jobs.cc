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
  const auto readWord = [](Napi::Value word) { return static_cast<uint32_t>(readInteger(word, "a parameter")); };
  return {readString(object.Get("name"), "a filter's name"),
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

void readPadding(Napi::Value value, const chunks::ChunkFormat& format, chunks::OverlapRun& overlaps, Held& held) {
  if (value.IsUndefined()) return;
  const Napi::Object object = readObject(value, "padding");
  overlaps.padding = readBytes(object.Get("value"), "padding").copy();
  const auto [coverage, count] = readTyped<uint8_t>(object.Get("coverage"), napi_uint8_array, "coverage", held);
  if (overlaps.padding.size() != format.fill.size() || count != overlaps.count) {
    throwMustBe("padding", "one element, and a coverage for every overlap");
  }
  overlaps.coverage = coverage;
}

std::optional<chunks::OverlapRun> readOverlaps(Napi::Value value, const chunks::ChunkJob& job, Held& held) {
  if (value.IsUndefined()) return std::nullopt;
  const Napi::Object object = readObject(value, "overlaps");
  GatherJob elements = readGatherJob(object.Get("elements"), held);
  const int64_t width = widthOf((job.mode == chunks::Mode::kEncode ? elements.to : elements.from).type);
  if (elements.from.file || elements.to.file || job.format.elementSize() % width != 0) {
    throwMustBe("elements", "a job in memory, on the chunks' type");
  }
  chunks::OverlapRun overlaps{
      std::move(elements), readList(object.Get("axes"), "axes", [&](Napi::Value axis) { return readAxis(axis, held); }),
      readSize(object.Get("chunkOffset"), "chunkOffset"), readSize(object.Get("first"), "first"),
      readSize(object.Get("count"), "count")};
  readPadding(object.Get("padding"), job.format, overlaps, held);
  return overlaps;
}

chunks::Mode readMode(Napi::Value value) {
  const std::string mode = readString(value, "mode");
  if (mode == "decode") return chunks::Mode::kDecode;
  if (mode == "load") return chunks::Mode::kLoad;
  if (mode == "unwrap") return chunks::Mode::kUnwrap;
  if (mode == "attempt") return chunks::Mode::kAttempt;
  if (mode != "encode") throwMustBe("mode", "decode, load, unwrap, attempt or encode");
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

// Reads a list that is absent, or has an item for each chunk. An `undefined` item becomes a default value.
template <class Read>
auto readForEachChunk(Napi::Value value, const char* name, const chunks::ChunkJob& job, const Read& read) {
  using Item = decltype(read(value));
  if (value.IsUndefined()) return std::vector<Item>();
  auto items = readList(value, name, [&](Napi::Value item) { return item.IsUndefined() ? Item() : read(item); });
  if (static_cast<int64_t>(items.size()) != job.count()) throwMustBe(name, "listed for every chunk");
  return items;
}

void readChunkLists(Napi::Object object, chunks::ChunkJob& job, Held& held) {
  job.buffers = readForEachChunk(object.Get("buffers"), "buffers", job, [&](Napi::Value buffer) {
    const auto [data, size] = readTyped<uint8_t>(buffer, napi_uint8_array, "a buffer", held);
    if (size != job.format.chunkSize) throwMustBe("a buffer", "the size of a chunk");
    return data;
  });
  job.ownBytes = readForEachChunk(object.Get("ownBytes"), "ownBytes", job, [&](Napi::Value bytes) {
    const auto [data, size] = readTyped<uint8_t>(bytes, napi_uint8_array, "a chunk's bytes", held);
    return std::optional(codecs::Bytes{data, static_cast<size_t>(size)});
  });
  job.ownPipelines = readForEachChunk(object.Get("ownFilters"), "ownFilters", job, [&](Napi::Value filters) {
    return std::optional(
        chunks::Pipeline(readList(filters, "filters", readFilter), job.format.chunkSize, job.format.elementSize()));
  });
}

std::optional<chunks::Objects> readObjects(Napi::Value value, const chunks::ChunkJob& job, Held& held) {
  if (value.IsUndefined()) return std::nullopt;
  const Napi::Object object = readObject(value, "objects");
  chunks::Objects objects{
      readList(object.Get("paths"), "paths", [](Napi::Value path) { return readString(path, "a path"); }),
      readNumbers(object.Get("numbers"), "numbers", held), readNumbers(object.Get("positions"), "positions", held),
      readSize(object.Get("maxLength"), "maxLength"), readNumbers(object.Get("versions"), "versions", held)};
  const auto count = static_cast<int64_t>(objects.paths.size());
  if (objects.versions.size != chunks::kVersionNumbers * count) throwMustBe("versions", "given for every file");
  if (!job.pending || job.file || !job.ownBytes.empty()) throwMustBe("objects", "alone, and with pending chunks");
  objects.firstChunks.resize(count);
  for (int64_t chunk = job.count(); chunk-- > 0;) {
    const int64_t number = objects.numbers.at(chunk);
    if (number >= count) throwMustBe("the number of a file", "a place in the list of paths");
    if (number >= 0) objects.firstChunks[number] = chunk;
  }
  return objects;
}

std::optional<chunks::OutputFiles> readFiles(Napi::Value value, const chunks::ChunkJob& job) {
  if (value.IsUndefined()) return std::nullopt;
  const Napi::Object object = readObject(value, "files");
  auto names = readList(object.Get("names"), "names", [](Napi::Value name) { return readString(name, "a name"); });
  if (static_cast<int64_t>(names.size()) != job.count()) throwMustBe("names", "listed for every chunk");
  return chunks::OutputFiles{readString(object.Get("folder"), "folder"), std::move(names)};
}

void readOtherPlaces(Napi::Object object, chunks::ChunkJob& job, Held& held) {
  if (const Napi::Value pending = object.Get("pending"); !pending.IsUndefined()) {
    const auto [data, count] = readTyped<uint8_t>(pending, napi_uint8_array, "pending", held);
    if (count != job.count()) throwMustBe("pending", "given for every chunk");
    job.pending = data;
  }
  if (const Napi::Value offsets = object.Get("partOffsets"); !offsets.IsUndefined()) {
    job.partOffsets = readNumbers(offsets, "partOffsets", held);
  }
  job.objects = readObjects(object.Get("objects"), job, held);
  job.files = readFiles(object.Get("files"), job);
}

std::vector<chunks::ChunkJob> readChunkJobs(Napi::Value value, Held& held) {
  return readList(value, "jobs", [&](Napi::Value item) {
    const Napi::Object object = readObject(item, "a job");
    chunks::ChunkJob job{readMode(object.Get("mode")), readFormat(object.Get("format"))};
    job.coordinates = readNumbers(object.Get("coordinates"), "coordinates", held);
    readStored(object, job, held);
    readChunkLists(object, job, held);
    readOtherPlaces(object, job, held);
    job.overlaps = readOverlaps(object.Get("overlaps"), job, held);
    return job;
  });
}

// Also tells `work` which buffers and which file the jobs use.
std::shared_ptr<chunks::ChunkSequence> readSequence(Napi::Value value, Work& work) {
  std::vector<chunks::ChunkJob> jobs = readChunkJobs(value, work.held);
  for (const chunks::ChunkJob& job : jobs) {
    if (job.file && work.file && job.file != work.file) throwMustBe("the jobs of one task", "on one file");
    if (job.file) work.file = job.file;
  }
  return std::make_shared<chunks::ChunkSequence>(std::move(jobs));
}

DividedWork inBatches(const std::shared_ptr<chunks::ChunkSequence>& sequence) {
  const int64_t length = sequence->batchLength();
  const auto runBatch = [sequence, length](int64_t batch, const Cancellation& cancellation) {
    sequence->process(batch * length, std::min((batch + 1) * length, sequence->count()), cancellation);
  };
  return {std::max<int64_t>((sequence->count() + length - 1) / length, 1), runBatch};
}

}  // namespace

Napi::Value chunksSync(const Napi::CallbackInfo& info) {
  Held held;
  chunks::ChunkSequence(readChunkJobs(info[0], held)).run();
  return info.Env().Undefined();
}

Napi::Value chunksAsync(const Napi::CallbackInfo& info) {
  Work work;
  work.run = [sequence = readSequence(info[0], work)](const Cancellation& cancellation) {
    sequence->run(cancellation);
  };
  return Instance::of(info.Env()).tasks.start(std::move(work));
}

Napi::Value chunksUnawaited(const Napi::CallbackInfo& info) {
  Work work;
  DividedWork batches = inBatches(readSequence(info[0], work));
  return Instance::of(info.Env()).tasks.startUnawaited(std::move(work), std::move(batches));
}

Napi::Value codecNames(const Napi::CallbackInfo& info) {
  Napi::Array names = Napi::Array::New(info.Env());
  const bool wantsAll = info[0].IsUndefined();
  for (const codecs::Codec& codec : codecs::allCodecs()) {
    if (wantsAll || codec.decodePart) names.Set(names.Length(), codec.name);
  }
  return names;
}

}  // namespace netcdf::binding
