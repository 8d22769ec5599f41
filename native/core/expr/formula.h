#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <optional>
#include <vector>

#include "core/error.h"
#include "core/expr/program.h"
#include "core/file.h"
#include "core/gather.h"

// The C++ form of `NativeFormula` in lib/addon.ts.
namespace netcdf::expr {

// Values in memory or uncompressed in a file, with a stride for each axis of their formula.
struct Input {
  Operand from;
  std::optional<Unpack> unpack;
  // Float32 or float64: what they are unpacked to.
  Type type;
};

// Values that are worked out element by element. Stored values are a formula with one input and no operations.
struct Formula {
  std::vector<int64_t> shape;
  std::vector<Input> inputs;
  Program program;
};

// The files that a formula reads, each once.
std::vector<const File*> filesOf(const Formula& formula);

// Whether the inputs seem to be in the page cache, going by a sample. Only then may they be read out of order.
bool areCached(const Formula& formula);

// Works out parts of a formula as dense floats: its inputs are swapped, masked, unpacked and combined while they are in
// the processor's cache. Threads may share it.
class FormulaReader {
 public:
  FormulaReader(const Formula& formula, Type type, const Cancellation& cancellation);

  void readBox(std::byte* into, const std::vector<int64_t>& origin, const std::vector<int64_t>& shape) const;
  // The values from `begin` up to `end`, counted in row-major order.
  void readRange(std::byte* into, int64_t begin, int64_t end) const;

 private:
  // The job that fills `into` with a box of an input.
  GatherJob jobFor(size_t input, std::byte* into, Type type, const std::vector<int64_t>& origin,
                   const std::vector<int64_t>& shape) const;

  const Formula& formula_;
  const Type type_;
  const Cancellation& cancellation_;
  // Each input's file, never mapped: the gather would take many small reads for lookups, and keep their pages resident.
  std::vector<std::unique_ptr<File>> unmapped_;
};

// Works out all of a formula on the pool, into `size` bytes.
void evaluate(const Formula& formula, Type type, std::byte* into, int64_t size,
              const Cancellation& cancellation = kNeverCancelled);

}  // namespace netcdf::expr
