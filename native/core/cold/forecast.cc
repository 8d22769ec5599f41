#include "core/cold/forecast.h"

#include <cstdlib>
#include <utility>

namespace netcdf::cold {
namespace {

// The most reads in one round of a loop: one for each variable of a record.
constexpr size_t kMaxPeriod = 62;
constexpr int64_t kNearBytes = 64 << 10;

}  // namespace

Forecast::Outlook Forecast::record(std::vector<Extent> extents) {
  const std::lock_guard lock(mutex_);
  Outlook outlook;
  outlook.continues = !reads_.empty() && std::abs(extents.front().begin - reads_.front().back().end) <= kNearBytes;
  reads_.push_front(std::move(extents));
  if (reads_.size() > kMaxPeriod + 2) reads_.pop_back();
  const size_t round = period();
  if (round == 0) return outlook;
  const int64_t distance = reads_[0].front().begin - reads_[round].front().begin;
  for (size_t ahead = 0; outlook.next.size() < kQueueDepth; ahead++) {
    const int64_t shift = distance * static_cast<int64_t>(ahead / round + 1);
    for (const Extent& extent : reads_[round - 1 - ahead % round]) {
      outlook.next.push_back({extent.begin + shift, extent.end + shift});
    }
  }
  return outlook;
}

// The fewest reads after which each of the last two repeats an earlier one, at the same distance. 0 if there is none.
size_t Forecast::period() const {
  for (size_t round = 1; round + 1 < reads_.size(); round++) {
    const auto distance = [&](size_t age) { return reads_[age].front().begin - reads_[age + round].front().begin; };
    const auto isAlike = [&](size_t age) {
      return reads_[age].front().length() == reads_[age + round].front().length();
    };
    if (distance(0) != 0 && distance(0) == distance(1) && isAlike(0) && isAlike(1)) return round;
  }
  return 0;
}

void Forecast::keep(Guesses guesses) {
  const std::lock_guard lock(mutex_);
  std::swap(guesses_, guesses);
}

Forecast::Guesses Forecast::take() {
  const std::lock_guard lock(mutex_);
  return std::exchange(guesses_, {});
}

}  // namespace netcdf::cold
