#include "core/table/rows.h"

#include <algorithm>
#include <cmath>
#include <cstring>
#include <string_view>

#include "core/pool.h"
#include "core/table/number_text.h"

namespace netcdf::table {
namespace {

constexpr int64_t kRowsPerPart = 2048;

// A cell that is ready to be copied: one move of a fixed size is much faster than one of the exact size.
struct Slot {
  char text[63];
  uint8_t length;
};
constexpr int64_t kSlotBytes = sizeof(Slot);
constexpr int64_t kMaxSlots = 1 << 16;

void require(bool holds, const char* reason) {
  if (!holds) throw Error(ErrorCode::kInvalidArgument, reason);
}

// Writes the cells of one column, with their prefix.
class CellWriter {
 public:
  CellWriter(const Column& column, const RowsJob& job)
      : column_(column),
        job_(job),
        count_(column.type ? column.values.count / widthOf(*column.type) : column.offsets.count - 1),
        writeValue_(column.type ? withType(*column.type, [](auto zero) { return &writeNumeric<decltype(zero)>; })
                                : &writeString) {
    require(column.valid.count == 0 || column.valid.count == count_, "a column needs a flag for each value");
    require(job.end <= (column.indexes.count > 0 ? column.indexes.count : count_), "a column is too short");
  }

  // The most that one of the job's cells takes.
  int64_t widest() const {
    int64_t width = column_.type ? kMaxNumberBytes : 0;
    for (int64_t i = 0; !column_.type && i < count_; i++) {
      const int64_t begin = column_.offsets[i], end = column_.offsets[i + 1];
      require(begin <= end && end <= column_.values.count, "a column's offsets lie outside its text");
      width = std::max(width, end - begin);
    }
    return std::max<int64_t>(width, job_.missing.size()) + column_.prefix.size();
  }

  // Values that many rows share are formatted once.
  void prepare(int64_t rows) {
    if (count_ > std::min(kMaxSlots, rows / 2) || widest() >= kSlotBytes) return;
    slots_.resize(count_);
    for (int64_t i = 0; i < count_; i++)
      slots_[i].length = static_cast<uint8_t>(writeCell(slots_[i].text, i) - slots_[i].text);
  }

  // May spill up to `kSlotBytes` past the cell.
  char* write(char* out, int64_t row) const {
    const int64_t index = column_.indexes.count > 0 ? column_.indexes[row] : row;
    require(index < count_, "a row names a value that its column lacks");
    if (slots_.empty()) return writeCell(out, index);
    std::memcpy(out, &slots_[index], kSlotBytes);
    return out + slots_[index].length;
  }

 private:
  char* writeCell(char* out, int64_t index) const {
    if (column_.prefix.size() == 1)
      *out++ = column_.prefix[0];
    else
      out = writeText(out, column_.prefix);
    if (column_.valid.count > 0 && !column_.valid[index]) return writeText(out, job_.missing);
    return writeValue_(*this, out, index);
  }

  static char* writeString(const CellWriter& self, char* out, int64_t index) {
    const Column& column = self.column_;
    const char* text = reinterpret_cast<const char*>(column.values.data);
    return std::copy(text + column.offsets[index], text + column.offsets[index + 1], out);
  }

  template <class T>
  static char* writeNumeric(const CellWriter& self, char* out, int64_t index) {
    const T value = load<T>(self.column_.values.data, index);
    if (std::isfinite(value)) return writeNumber(out, value);
    const std::string_view name = std::isnan(value) ? "NaN" : value > 0 ? "Infinity" : "-Infinity";
    return writeText(writeText(writeText(out, self.job_.quote), name), self.job_.quote);
  }

  const Column& column_;
  const RowsJob& job_;
  int64_t count_;
  char* (*writeValue_)(const CellWriter&, char*, int64_t);
  std::vector<Slot> slots_;
};

char* writeRows(const std::vector<CellWriter>& writers, std::string_view suffix, int64_t first, int64_t end,
                char* out) {
  for (int64_t row = first; row < end; row++) {
    for (const CellWriter& writer : writers) out = writer.write(out, row);
    for (const char byte : suffix) *out++ = byte;
  }
  return out;
}

}  // namespace

RowsWritten formatRows(const RowsJob& job, const Cancellation& cancellation) {
  require(job.first <= job.end && job.quote.size() <= 1 && !job.suffix.empty(), "the rows are not well formed");
  std::vector<CellWriter> writers;
  int64_t rowBytes = job.suffix.size();
  for (const Column& column : job.columns) rowBytes += writers.emplace_back(column, job).widest();

  // Each part is written where it cannot reach the next, and the gaps are closed afterwards.
  const int64_t partRows = std::clamp<int64_t>((job.capacity - kSlotBytes) / rowBytes, 0, kRowsPerPart);
  const int64_t partBytes = partRows * rowBytes + kSlotBytes;
  const int64_t rows = std::min(job.end - job.first, job.capacity / partBytes * partRows);
  if (rows == 0) return {};
  for (CellWriter& writer : writers) writer.prepare(rows);

  std::vector<int64_t> lengths((rows + partRows - 1) / partRows);
  pool::parallelFor(lengths.size(), 1, cancellation, [&](int64_t begin, int64_t end) {
    for (int64_t part = begin; part < end; part++) {
      char* const out = job.into + part * partBytes;
      const int64_t first = job.first + part * partRows;
      lengths[part] = writeRows(writers, job.suffix, first, std::min(first + partRows, job.first + rows), out) - out;
    }
  });

  int64_t bytes = 0;
  for (size_t part = 0; part < lengths.size(); bytes += lengths[part++])
    std::memmove(job.into + bytes, job.into + part * partBytes, lengths[part]);
  return {rows, bytes};
}

}  // namespace netcdf::table
