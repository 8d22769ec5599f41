#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <vector>

#include "core/error.h"

namespace netcdf {

struct FilePart {
  const std::byte* data;
  int64_t size;
};

// Bytes for the end of one file.
struct FileContent {
  // Relative to the job's folder. The folders on the way are made.
  std::string name;
  std::vector<FilePart> parts;
  // Where the parts start. At 0 the file is made anew.
  int64_t position;
};

struct WriteFilesJob {
  // It must exist, so that a folder which someone has removed does not come back with a part of its files.
  std::string folder;
  std::vector<FileContent> files;
};

// Writes one of them on this thread.
void writeFile(const std::string& folder, const FileContent& file);

// Writes the files on every core, since most of the time goes to the system's copy into its cache.
void writeFiles(const WriteFilesJob& job, const Cancellation& cancellation = kNeverCancelled);

}  // namespace netcdf
