export type { IoMode } from './addon.js';
export type { JoinSubsetsOptions } from './analysis/combine/join.js';
export type {
  ExprDefinition,
  ExprOperands,
  ExprOption,
  MapFunction,
  MapOptions,
  WhereOption,
} from './analysis/expr/options.js';
export type { CycleName, PeriodName, PeriodOptions } from './analysis/periods/options.js';
export type { QueryReduction, ReduceOptions, WeightOption } from './analysis/reduce/options.js';
export type { GeoJson, LabelledRegions, RegionsOption } from './analysis/regions/options.js';
export type { GridLists, GridSteps, RegridMethod, RegularGridOption } from './analysis/regrid/options.js';
export { type AwaitedOptions, type RegridOptions, Subset } from './analysis/subset.js';
export type { AnomalyOptions, RollingOptions } from './analysis/time/options.js';
export type { UnitsOption } from './analysis/units/options.js';
export { append } from './append/append.js';
export type { AppendFilesOptions, AppendSummary } from './append/options.js';
export { AbstractAccessor, type Accessor } from './array/accessor.js';
export type { Block, BlockOptions } from './array/blocks.js';
export type { ReadOptions, ReadSyncOptions } from './array/bulk.js';
export type { CompoundValue, DType, Storage, TypedStorage, Value } from './array/dtype.js';
export {
  ArrayMultiArray,
  MultiArray,
  MultiArrayImpl,
  type MultiArrayInfo,
  MultiArrayProxy,
  ScalarMultiArray,
  StringCharAdapter,
} from './array/index.js';
export { IndexIterator, OffsetIndexIterator } from './array/indexing/index-iterator.js';
export { type Range, Section, type SectionLike } from './array/indexing/section.js';
export {
  forEachIndex,
  type ListedAxis,
  type Selection,
  type StridedAxis,
  selectionBounds,
} from './array/indexing/selection.js';
export { ConcreteIndexMap, type IndexMap } from './array/maps/index-map.js';
export { ClipMap, DecimateMap, FlattenMap, FlipMap, SliceMap, TransposeMap } from './array/maps/index-maps.js';
export type {
  AssumedNumbers,
  ElementOf,
  ResultOf,
  StorageFor,
  StorageOf,
  UnknownStorage,
} from './array/static-types.js';
export type { Packing, ReadRequest, Unpacking, WriteRequest } from './array/transfer.js';
export { type BatchOptions, type BatchSummary, batch, type FileResult } from './batch/batch.js';
export type { BatchTask, EditTask, FileFunction } from './batch/task.js';
export type { CdlOptions } from './cdl/print/options.js';
export type { AxisType } from './cf/axes.js';
export type {
  Adjustments,
  ComputedValues,
  Convention,
  ConventionContext,
  NewVariable,
  VariableChanges,
} from './cf/conventions/convention.js';
export { DatasetVariable } from './cf/dataset-variable.js';
export {
  type ChunkedStoreOptions,
  type ChunkReference,
  chunkedStore,
  getChunkCacheSize,
  type LocateChunks,
  setChunkCacheSize,
} from './chunks/index.js';
export type { Codec, CodecContext, CodecSpec } from './codecs/codec.js';
export { registerCodec, unregisterCodec } from './codecs/registry.js';
export type { InputOptions, JoinOptions } from './compose/input-options.js';
export type { NcmlOptions } from './compose/ncml/write.js';
export { type CopyOptions, copy } from './dataset/copy.js';
export { createIndex, createIndexSync, type IndexOptions, type IndexResult } from './dataset/create-index.js';
export { type DatasetOptions, NetcdfDataset } from './dataset/netcdf-dataset.js';
export type { AnalysisQuery, Query } from './dataset/query.js';
export { diff } from './diff/diff.js';
export type { DefinitionDifference, Difference, DifferentElement, ValueDifference } from './diff/difference.js';
export type { DiffOptions } from './diff/options.js';
export { edit } from './edit/edit.js';
export type { EditOptions, EditValue, FileEdits } from './edit/options.js';
export { type ErrorCode, NetcdfError } from './errors.js';
export { type ExtractOptions, extract } from './export/extract.js';
export type { ExtractFormat } from './export/formats.js';
export { plot } from './export/plot/index.js';
export type { PlotOptions } from './export/plot/options.js';
export { type RecordBatchOptions, recordBatches } from './export/record-batches.js';
export { type AcquireOptions, type CachedFile, FileCache, type FileCacheOptions } from './file/file-cache.js';
export { NetcdfFile, type OpenOptions } from './file/netcdf-file.js';
export {
  type AppendOptions,
  type CreateOptions,
  NetcdfWriter,
  type Records,
  type UpdateOptions,
  type VariableOptions,
} from './file/writer/netcdf-writer.js';
export { AbstractIOServiceProvider } from './formats/abstract-provider.js';
export type { FormatName, FormatNames, OutputFormat } from './formats/output-format.js';
export type {
  Format,
  IOServiceProvider,
  IOServiceProviderClass,
  MemberOpenOptions,
  OpenedDataset,
  ProviderContext,
  ProviderOptions,
} from './formats/provider.js';
export type {
  BloscOptions,
  IOServiceProviderWriter,
  StorageOptions,
  WriterSettings,
} from './formats/provider-writer.js';
export type { LatLonRect, ProjectionRect } from './geo/bounding-boxes.js';
export {
  type LatLonPoint,
  type ListOrder,
  type PointLists,
  Projection,
  type ProjectionParameters,
  type ProjectionPoint,
} from './geo/projection.js';
export { TransverseMercator, type TransverseMercatorOptions } from './geo/projections/transverse-mercator.js';
export { type ImportOptions, importTable } from './import/index.js';
export { ByteCursor, type ByteCursorOptions } from './io/byte-cursor.js';
export type { ByteRange, ByteSource } from './io/byte-source.js';
export type { Input } from './io/input/input.js';
export type { ObjectReadOptions, ObjectStorage } from './io/object-storage.js';
export type { Reach } from './io/policy/access-policy.js';
export type { CredentialsProvider, S3Credentials } from './io/s3/options.js';
export { Scan, type ScanOptions } from './io/scan.js';
export type { Coordinate, IndexSelector, Statistic, SubsetDimension } from './labelled/labelled-array.js';
export { Attribute, type AttributeValue } from './model/attribute.js';
export { Dimension } from './model/dimension.js';
export type { FileModel } from './model/file-model.js';
export { Group } from './model/group.js';
export type { MemberArrays, MemberOptions } from './model/member-columns.js';
export type { CompoundType, DataType, EnumType, OpaqueType, UserType, VlenType } from './model/types.js';
export { Variable } from './model/variable.js';
export type { SelectOptions } from './select/select.js';
export type { CoordinateValue, Selectors, ValueSelector } from './select/selector.js';
export type { Station } from './select/stations.js';
export type { Tolerance } from './select/tolerance.js';
export { type ConnectOptions, RemoteAccessor } from './server/remote/remote-accessor.js';
export { type NetcdfServer, type ServeOptions, serve } from './server/serve.js';
export { pause, run as runSteps, runSync as runStepsSync, type Step, type Steps, step } from './steps.js';
export { arrayStore } from './stores/array-store.js';
export { RawStore } from './stores/raw-store.js';
export type { StorageInfo, VariableStore } from './stores/store.js';
export { getThreadCount, setThreadCount } from './threads.js';
export { type CalendarDate, type DateLike, TimeUnits } from './time/index.js';
