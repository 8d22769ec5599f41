#include "core/write_files.h"

#include "core/platform.h"
#include "core/pool.h"

namespace netcdf {
namespace {

// Setting space aside costs more than it saves for a smaller file.
constexpr int64_t kReservedBytes = 256 << 10;
// Smaller parts are put together first, since the system takes one large write much faster than many small ones.
constexpr int64_t kGatheredBytes = 512 << 10;

}  // namespace

void writeFile(const std::string& folder, const FileContent& file) {
  const platform::Descriptor descriptor = platform::openForWriting(folder, file.name, file.position == 0);
  int64_t length = 0;
  for (const FilePart& part : file.parts) length += part.size;
  if (length >= kReservedBytes) platform::reserve(descriptor.get(), file.position, length);
  int64_t position = file.position;
  std::vector<std::byte> gathered;
  const auto write = [&](const std::byte* data, int64_t size) {
    platform::writeAt(descriptor.get(), position, size, data);
    position += size;
  };
  for (const FilePart& part : file.parts) {
    const bool isGathered = part.size < kGatheredBytes && file.parts.size() > 1;
    if (isGathered) gathered.insert(gathered.end(), part.data, part.data + part.size);
    if (isGathered && static_cast<int64_t>(gathered.size()) < kGatheredBytes) continue;
    write(gathered.data(), static_cast<int64_t>(gathered.size()));
    gathered.clear();
    if (!isGathered) write(part.data, part.size);
  }
  write(gathered.data(), static_cast<int64_t>(gathered.size()));
}

void writeFiles(const WriteFilesJob& job, const Cancellation& cancellation) {
  const auto count = static_cast<int64_t>(job.files.size());
  // Neighbours share a folder, in which the system makes one file at a time.
  constexpr int64_t kMaxBatch = 64;
  pool::parallelFor(count, kMaxBatch, cancellation, [&](int64_t begin, int64_t end) {
    for (int64_t index = begin; index < end; index++) writeFile(job.folder, job.files[index]);
  });
}

}  // namespace netcdf
