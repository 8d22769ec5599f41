// Expressions, conditions and units: whole commands that write a netCDF file.
import { analysisRow } from '../harness/analysis.mjs';
