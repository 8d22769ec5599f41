#include "binding/regrid_jobs.h"

#include <memory>

#include "binding/errors.h"
#include "binding/formulas.h"
#include "binding/instance.h"
#include "binding/values.h"
#include "core/regrid/locate.h"
#include "core/regrid/overlaps.h"
#include "core/regrid/weighted_means.h"

namespace netcdf::binding {
namespace {

using Held = std::vector<Napi::Value>;

// Empty if the property is left out.
template <class T>
regrid::List<T> readList(Napi::Object owner, const char* name, Held& held) {
  if (owner.Get(name).IsUndefined()) return {};
  held.push_back(owner.Get(name));
  const Bytes bytes = readBytes(held.back(), name);
  if (reinterpret_cast<uintptr_t>(bytes.data) % alignof(T) != 0) throwMustBe(name, "a list of its own type");
  return {reinterpret_cast<T*>(bytes.data), bytes.size / int64_t{sizeof(T)}};
}

int64_t sizeIn(Napi::Object owner, const char* name) { return readSize(owner.Get(name), name); }

regrid::Cells readCells(Napi::Value value, Held& held) {
  const Napi::Object given = readObject(value, "cells");
  const regrid::Cells cells{readList<const double>(given, "lats", held), readList<const double>(given, "lons", held),
                            given.Has("perCell") ? sizeIn(given, "perCell") : 1};
  if (cells.perCell < 1 || cells.lats.size != cells.lons.size || cells.count() > INT32_MAX)
    throwMustBe("cells", "as many latitudes as longitudes");
  return cells;
}

regrid::Ranges readRanges(Napi::Value value, Held& held) {
  const Napi::Object given = readObject(value, "ranges");
  const regrid::Ranges ranges{readList<const double>(given, "starts", held),
                              readList<const double>(given, "ends", held)};
  if (ranges.starts.size != ranges.ends.size) throwMustBe("ranges", "as many starts as ends");
  return ranges;
}

regrid::Links readLinks(Napi::Value value, Held& held) {
  const Napi::Object given = readObject(value, "links");
  return {readList<const int32_t>(given, "starts", held), readList<const int32_t>(given, "sources", held),
          readList<const double>(given, "weights", held)};
}

regrid::Search readSearch(Napi::Value value) {
  const std::string name = readString(value, "search");
  if (name == "nearest") return regrid::Search::kNearest;
  if (name == "holder") return regrid::Search::kHolder;
  if (name != "quadrilateral") throwMustBe("search", "nearest, holder or quadrilateral");
  return regrid::Search::kQuadrilateral;
}

Work locateWork(Napi::Object given) {
  Work work;
  const regrid::LocateJob job{readSearch(given.Get("search")),
                              readCells(given.Get("cells"), work.held),
                              sizeIn(given, "firstCell"),
                              readCells(given.Get("places"), work.held),
                              given.Has("rank") ? sizeIn(given, "rank") : 1,
                              readList<int32_t>(given, "found", work.held),
                              readList<double>(given, "scores", work.held),
                              readList<double>(given, "fractions", work.held)};
  work.run = [job](const Cancellation& cancellation) { regrid::locate(job, cancellation); };
  return work;
}

Napi::Value listsOf(Napi::Env env, const std::vector<regrid::Overlap>& overlaps) {
  Napi::Int32Array polygons = Napi::Int32Array::New(env, overlaps.size());
  Napi::Int32Array others = Napi::Int32Array::New(env, overlaps.size());
  Napi::Float64Array areas = Napi::Float64Array::New(env, overlaps.size());
  for (size_t n = 0; n < overlaps.size(); n++) {
    polygons[n] = overlaps[n].polygon;
    others[n] = overlaps[n].other;
    areas[n] = overlaps[n].area;
  }
  Napi::Object lists = Napi::Object::New(env);
  lists.Set("polygons", polygons);
  lists.Set("others", others);
  lists.Set("areas", areas);
  return lists;
}

Work overlapsWork(Napi::Object given) {
  Work work;
  const auto found = std::make_shared<std::vector<regrid::Overlap>>();
  const regrid::Cells polygons = readCells(given.Get("polygons"), work.held);
  const auto against = [&](auto others) {
    work.run = [=](const Cancellation& cancellation) { *found = regrid::overlapsOf(polygons, others, cancellation); };
  };
  const Napi::Object others = readObject(given.Get("others"), "others");
  if (others.Has("rows"))
    against(regrid::Graticule{readRanges(others.Get("rows"), work.held), readRanges(others.Get("columns"), work.held)});
  else
    against(readCells(others, work.held));
  work.result = [found](Napi::Env env) { return listsOf(env, *found); };
  return work;
}

void readWeights(Napi::Object given, regrid::MeansJob& job, Held& held) {
  if (given.Has("cells")) {
    job.cells = readLinks(given.Get("cells"), held);
    job.sourceWidth = sizeIn(given, "sourceWidth");
    return;
  }
  const Napi::Array products = readArray(given.Get("products"), "products");
  for (uint32_t n = 0; n < products.Length(); n++) {
    const Napi::Object product = readObject(products.Get(n), "a product");
    job.products.push_back({readLinks(product.Get("rows"), held), readLinks(product.Get("columns"), held)});
  }
}

Work meansWork(Napi::Object given) {
  Work work;
  regrid::MeansJob job{};
  job.type = readType(given.Get("type"), "type");
  if (given.Get("values").IsTypedArray()) {
    job.values = readList<const std::byte>(given, "values", work.held);
  } else {
    job.placed = readFormula(given.Get("values"), work.held);
    tieToFiles(work, *job.placed);
  }
  const Napi::Array planes = readArray(given.Get("planes"), "planes");
  for (uint32_t n = 0; n < planes.Length(); n++) {
    const Napi::Object axis = readObject(planes.Get(n), "an axis");
    job.planes.push_back({sizeIn(axis, "length"), sizeIn(axis, "stride")});
  }
  job.firstRow = sizeIn(given, "firstRow");
  job.rows = sizeIn(given, "rows");
  job.firstColumn = sizeIn(given, "firstColumn");
  job.columns = sizeIn(given, "columns");
  readWeights(readObject(given.Get("weights"), "weights"), job, work.held);
  job.results = readList<std::byte>(given, "results", work.held);
  job.offset = sizeIn(given, "offset");
  job.totals = readList<double>(given, "totals", work.held);
  job.isFirst = given.Get("isFirst").ToBoolean();
  work.run = [job = std::move(job)](const Cancellation& cancellation) { regrid::weightedMeans(job, cancellation); };
  return work;
}

template <Work (*describe)(Napi::Object)>
Napi::Value blocking(const Napi::CallbackInfo& info) {
  const Work work = describe(readObject(info[0], "the job"));
  work.run(kNeverCancelled);
  return work.result ? work.result(info.Env()) : info.Env().Undefined();
}

template <Work (*describe)(Napi::Object)>
Napi::Value awaited(const Napi::CallbackInfo& info) {
  return Instance::of(info.Env()).tasks.start(describe(readObject(info[0], "the job")));
}

}  // namespace

void exportRegridFunctions(Napi::Object exports) {
  exportFunction<blocking<locateWork>>(exports, "locateSync");
  exportFunction<awaited<locateWork>>(exports, "locate");
  exportFunction<blocking<overlapsWork>>(exports, "overlapsSync");
  exportFunction<awaited<overlapsWork>>(exports, "overlaps");
  exportFunction<blocking<meansWork>>(exports, "weightedMeansSync");
  exportFunction<awaited<meansWork>>(exports, "weightedMeans");
}

}  // namespace netcdf::binding
