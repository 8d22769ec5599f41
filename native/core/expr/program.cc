#include "core/expr/program.h"

#include <algorithm>

#include "core/error.h"
#include "core/expr/thread_buffer.h"
#include "core/kernels/kernels.h"

namespace netcdf::expr {
namespace {

// The elements in a register.
constexpr int64_t kPiece = 256;

void require(bool holds) {
  if (!holds) throw Error(ErrorCode::kInvalidArgument, "a formula's operations do not fit its registers");
}

ConvertKernel converter(Type from, Type to) { return activeKernels().convert[indexOf(from)][indexOf(to)]; }

}  // namespace

Program::Program(size_t inputCount, std::vector<double> constants)
    : inputCount_(inputCount), constants_(std::move(constants)), registerCount_(inputCount + constants_.size()) {
  require(registerCount_ > 0);
}

void Program::add(const std::string& name, size_t to, const std::vector<size_t>& from) {
  const Operations& operations = activeKernels().operations;
  const auto found = std::find_if(operations.begin(), operations.end(),
                                  [&name](const Operation& operation) { return name == operation.name; });
  if (found == operations.end()) throw Error(ErrorCode::kInvalidArgument, "there is no operation " + name);
  require(from.size() == found->arity && to >= inputCount_ + constants_.size() && to <= registerCount_);
  Instruction instruction{found->run, to, {}};
  for (size_t n = 0; n < from.size(); n++) {
    require(from[n] < registerCount_ && from[n] != to);
    instruction.from[n] = from[n];
  }
  instructions_.push_back(instruction);
  registerCount_ = std::max(registerCount_, to + 1);
}

void Program::run(const std::vector<Column>& inputs, std::byte* into, Type type, int64_t count) const {
  require(inputs.size() == inputCount_);
  thread_local ThreadBuffer buffer;
  auto* const memory =
      reinterpret_cast<double*>(buffer.withRoomFor(static_cast<int64_t>(registerCount_ * sizeof(double)) * kPiece));
  const auto own = [memory](size_t number) { return memory + number * kPiece; };
  // An input of doubles is read where it lies.
  std::vector<const double*> registers(registerCount_);
  for (size_t n = 0; n < registerCount_; n++) registers[n] = own(n);
  for (size_t n = 0; n < constants_.size(); n++) std::fill_n(own(inputCount_ + n), kPiece, constants_[n]);

  const ConvertKernel widen = converter(Type::kFloat32, Type::kFloat64);
  const ConvertKernel store = converter(Type::kFloat64, type);
  for (int64_t start = 0; start < count; start += kPiece) {
    const int64_t length = std::min(kPiece, count - start);
    for (size_t n = 0; n < inputCount_; n++) {
      const std::byte* const values = inputs[n].values + start * widthOf(inputs[n].type);
      if (inputs[n].type == Type::kFloat64) {
        registers[n] = reinterpret_cast<const double*>(values);
      } else {
        widen(values, reinterpret_cast<std::byte*>(own(n)), length);
      }
    }
    for (const auto& [run, to, from] : instructions_)
      run(own(to), registers[from[0]], registers[from[1]], registers[from[2]], length);
    const double* const result = registers[isEmpty() ? 0 : instructions_.back().to];
    if (!store(reinterpret_cast<const std::byte*>(result), into + start * widthOf(type), length))
      throw Error(ErrorCode::kValueOutOfRange, std::string("a value does not fit ") + nameOf(type));
  }
}

}  // namespace netcdf::expr
