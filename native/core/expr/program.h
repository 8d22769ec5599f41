#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <string>
#include <vector>

#include "core/element.h"
#include "core/expr/operation.h"

namespace netcdf::expr {

// Dense floats or doubles in the host's byte order, aligned to their type.
struct Column {
  const std::byte* values;
  Type type;
};

// Operations on numbered registers: the inputs first, then the constants, then intermediate values.
// The result is that of the last operation, or else the first register.
class Program {
 public:
  Program(size_t inputCount, std::vector<double> constants);

  // Throws unless the operation exists, reads registers that have values, and writes to an intermediate one.
  void add(const std::string& operation, size_t to, const std::vector<size_t>& from);
  bool isEmpty() const { return instructions_.empty(); }
  // Works out `count` elements, so few at a time that the registers stay in the nearest cache. Threads may share it.
  void run(const std::vector<Column>& inputs, std::byte* into, Type type, int64_t count) const;

 private:
  struct Instruction {
    Operation::Kernel run;
    size_t to;
    std::array<size_t, 3> from;
  };

  size_t inputCount_;
  std::vector<double> constants_;
  size_t registerCount_;
  std::vector<Instruction> instructions_;
};

}  // namespace netcdf::expr
