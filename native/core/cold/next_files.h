#pragma once

#include <cstddef>
#include <memory>
#include <string>
#include <vector>

#include "core/cold/fetch.h"
#include "core/extent.h"
#include "core/platform.h"

namespace netcdf {
class File;
}

// The files of a series are laid out alike, so a read of one tells where the next ones will be read. A job on a cold
// file therefore goes on to fetch the same extents of the files that follow, and their own jobs find them under way.
namespace netcdf::cold {

// Says that the first of these files is about to be read, and that the others will then be read in the same way.
void expectFiles(const std::vector<std::string>& paths);

class ExpectedFile;

// One job's place in a series of files. Only one thread may use it at a time.
class NextFiles {
 public:
  // Null unless the file is expected. `extents` are what the job will fetch, in order, and there is at least one.
  static std::unique_ptr<NextFiles> find(const File& file, const std::vector<Extent>& extents);

  // What jobs on earlier files have fetched for this one.
  std::vector<std::shared_ptr<Fetch>> takeFetches() { return std::move(fetches_); }
  // Sees to it that the files that follow have `count` fetches between them.
  void fetchAhead(size_t count);

 private:
  struct Follower {
    std::shared_ptr<ExpectedFile> file;
    bool isPlanned = false;
  };

  NextFiles(const File& file, const std::vector<Extent>& extents);
  void plan(ExpectedFile& next) const;
  std::vector<Extent> extentsIn(int64_t size) const;

  const File& file_;
  std::vector<Extent> firstExtents_;
  // From the job's lowest byte to its highest.
  Extent span_;
  std::vector<std::shared_ptr<Fetch>> fetches_;
  std::vector<Follower> followers_;
};

}  // namespace netcdf::cold
