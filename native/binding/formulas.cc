#include "binding/formulas.h"

#include "binding/errors.h"
#include "binding/instance.h"
#include "binding/jobs.h"
#include "binding/values.h"

namespace netcdf::binding {
namespace {

template <class Read>
auto readList(Napi::Value value, const char* name, Read read) {
  const Napi::Array array = readArray(value, name);
  std::vector<decltype(read(value))> items;
  for (uint32_t n = 0; n < array.Length(); n++) items.push_back(read(array.Get(n)));
  return items;
}

size_t readRegister(Napi::Value value) { return readSize(value, "a register"); }

expr::Program readProgram(Napi::Value value, size_t inputCount) {
  if (value.IsUndefined()) return {inputCount, {}};
  const Napi::Object given = readObject(value, "the program");
  const auto readConstant = [](Napi::Value each) { return readNumber(each, "a constant"); };
  expr::Program program(inputCount, readList(given.Get("constants"), "constants", readConstant));
  const Napi::Array instructions = readArray(given.Get("instructions"), "instructions");
  for (uint32_t n = 0; n < instructions.Length(); n++) {
    const Napi::Object instruction = readObject(instructions.Get(n), "an instruction");
    program.add(readString(instruction.Get("operation"), "operation"), readRegister(instruction.Get("to")),
                readList(instruction.Get("from"), "from", readRegister));
  }
  return program;
}

Napi::Value isFormulaCached(const Napi::CallbackInfo& info) {
  std::vector<Napi::Value> held;
  return Napi::Boolean::New(info.Env(), expr::areCached(readFormula(info[0], held)));
}

Work evaluation(const Napi::CallbackInfo& info) {
  Work work;
  expr::Formula formula = readFormula(info[0], work.held);
  tieToFiles(work, formula);
  const Type type = readType(info[1], "type");
  const Bytes into = readBytes(work.held.emplace_back(info[2]), "into");
  work.run = [formula = std::move(formula), type, into](const Cancellation& cancellation) {
    expr::evaluate(formula, type, into.data, into.size, cancellation);
  };
  return work;
}

Napi::Value evaluateSync(const Napi::CallbackInfo& info) {
  evaluation(info).run(kNeverCancelled);
  return info.Env().Undefined();
}

Napi::Value evaluateAsync(const Napi::CallbackInfo& info) {
  return Instance::of(info.Env()).tasks.start(evaluation(info));
}

}  // namespace

expr::Formula readFormula(Napi::Value value, std::vector<Napi::Value>& held) {
  const Napi::Object given = readObject(value, "the formula");
  std::vector<expr::Input> inputs = readList(given.Get("inputs"), "inputs", [&held](Napi::Value each) {
    const Napi::Object input = readObject(each, "an input");
    return expr::Input{readOperand(input.Get("from"), held), readUnpack(input.Get("unpack")),
                       readType(input.Get("type"), "type")};
  });
  expr::Program program = readProgram(given.Get("program"), inputs.size());
  return {readShape(given.Get("shape"), "shape"), std::move(inputs), std::move(program)};
}

void tieToFiles(Work& work, const expr::Formula& formula) {
  std::vector<const File*> files = expr::filesOf(formula);
  if (files.size() > 2) throwMustBe("the inputs", "in at most two files");
  files.resize(2);
  work.file = files[0];
  work.secondFile = files[1];
}

void exportFormulas(Napi::Object exports) {
  exportFunction<isFormulaCached>(exports, "isFormulaCached");
  exportFunction<evaluateSync>(exports, "evaluateSync");
  exportFunction<evaluateAsync>(exports, "evaluate");
}

}  // namespace netcdf::binding
