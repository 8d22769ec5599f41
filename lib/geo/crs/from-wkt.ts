import { describeValue, NetcdfError } from '../../errors.js';
import { RADIANS } from '../longitude.js';
import { type Crs, type Earth, plainName, type Terms } from './crs.js';
import { authalicSphere, flattened, meridianNamed } from './earth.js';
import { crsOfProj } from './from-proj.js';
import { doubtsWithoutAxes, namesWebMercator } from './omissions.js';
import { type Measure, methodNamed, type Parameters, parameterNamed } from './wkt-methods.js';
import { parseWkt, type WktNode } from './wkt-tree.js';

const PROJECTED = /^PROJ(CS|CRS|ECTEDCRS)$/;
const GEOGRAPHIC = /^(GEOGCS|(BASE)?GEO[GD]CRS|GEOGRAPHICCRS|GEODETICCRS)$/;
const UNIT = /^(ANGLE|LENGTH|SCALE)?UNIT$/;

/**
 * Reads WKT 1, in GDAL's or ESRI's dialect, or WKT 2. proj4 reads WKT too, but passes over the parameters, units and
 * axes that it does not know, which puts a grid in the wrong place without a word.
 */
export function crsOfWkt(text: string): Crs {
  const root = parseWkt(text);
  const system = root.find(PROJECTED) ?? root.find(GEOGRAPHIC);
  const isProjected = PROJECTED.test(system?.keyword ?? '');
  const isGeocentric = !isProjected && plainName(system?.child(/^CS$/)?.name) === 'cartesian';
  if (!system || isGeocentric || root.find(/^DERIVEDPROJCRS$/))
    throw new NetcdfError('UNSUPPORTED', `a WKT ${root.keyword} does not say where a grid lies on the earth`);
  // GDAL adds a PROJ string where WKT 1 cannot say it all, as for the web's Mercator.
  const extension = system.all(/^EXTENSION$/).find(({ name }) => name === 'PROJ4');
  if (extension) return { ...crsOfProj(extension.values[1] ?? ''), exceedsCf: true };

  const base = system.child(GEOGRAPHIC) ?? system;
  const degrees = unitOf(base, RADIANS) / RADIANS;
  const metres = isProjected ? unitOf(system, 1) : 1;
  const conversion = system.child(/^(DERIVING)?CONVERSION$/) ?? system;
  const method = conversion.child(/^(METHOD|PROJECTION)$/)?.name ?? (isProjected ? '' : undefined);
  const termsOf = method === undefined ? (): Terms => ({ proj: 'longlat' }) : methodNamed(method);
  const parameters = parametersOf(conversion, { angle: degrees, length: metres, scale: 1 });
  const crs: Crs = {
    terms: termsOf(parameters),
    earth: earthOf(base),
    primeMeridian: primeMeridianOf(base, degrees),
    falseOrigin: { x: (parameters.x_0 ?? 0) / 1000, y: (parameters.y_0 ?? 0) / 1000 },
    axes: (isProjected && axesOf(system)) || 'en',
    unit: isProjected ? metres / 1000 : unitOf(system, RADIANS) / RADIANS,
    exceedsCf: conversion.all(/^PARAMETER$/).some((node) => isInOtherAngles(node, degrees)),
    doubts: [],
  };
  return { ...crs, ...peculiarities(crs, plainName(method), parameters, system) };
}

/** Metres or radians in a node's unit, which WKT 2 may give with each axis. */
function unitOf(node: WktNode, otherwise: number): number {
  const unit = (node.child(UNIT) ?? node.child(/^AXIS$/)?.child(UNIT))?.number() ?? otherwise;
  // A degree is written with fewer digits than a double has, and 90 of them must still be a pole.
  return Math.abs(unit / RADIANS - 1) < 1e-8 ? RADIANS : unit;
}

/** A node's number in degrees or metres; `otherwise` is how many of those a node without a unit counts in. */
function quantityOf(node: WktNode, measure: Measure, otherwise: number): number {
  const standard = measure === 'angle' ? RADIANS : 1;
  return node.number() * (node.child(UNIT) ? unitOf(node, standard) / standard : otherwise);
}

function parametersOf(conversion: WktNode, units: Record<Measure, number>): Parameters {
  return Object.fromEntries(
    conversion.all(/^PARAMETER$/).flatMap((node) => {
      const [name, measure] = parameterNamed(node.name, node.number()) ?? [];
      return measure ? [[name, quantityOf(node, measure, units[measure])]] : [];
    }),
  );
}

/** pyproj copies angles in grads into CF's attributes as they are. */
function isInOtherAngles(node: WktNode, degrees: number): boolean {
  const isAngle = parameterNamed(node.name, node.number())?.[1] === 'angle';
  return isAngle && quantityOf(node, 'angle', degrees) !== node.number();
}

function earthOf(base: WktNode): Earth {
  const node = base.find(/^(SPHEROID|ELLIPSOID)$/);
  if (!node) throw new NetcdfError('CORRUPT', `the WKT of ${describeValue(base.name)} has no ellipsoid`);
  return flattened(quantityOf(node, 'length', 1), node.number(2));
}

/** GDAL and ESRI write it in degrees whatever the unit beside it, against the standard. */
function primeMeridianOf(base: WktNode, degrees: number): number {
  const node = base.child(/^PRIME(M|MERIDIAN)$/);
  if (!node) return 0;
  const isDegrees = Math.abs((meridianNamed(node.name) ?? Number.NaN) - node.number()) < 1e-3;
  return isDegrees ? node.number() : quantityOf(node, 'angle', base.keyword === 'GEOGCS' ? 1 : degrees);
}

/** Where x and y point. A northing before an easting is still y, and a polar grid's axes point along meridians. */
function axesOf(system: WktNode): string | undefined {
  const letters = system
    .all(/^AXIS$/)
    .slice(0, 2)
    .map(({ values }) => /^(?:east|west|north|south)$/.exec(plainName(values[1]))?.[0][0] ?? '?')
    .join('');
  if (letters === '') return undefined;
  if (/^(ne|nn|ss)$/.test(letters)) return 'en';
  if (/^([ew][ns]|sw)$/.test(letters)) return letters;
  if (letters === 'nw') return 'wn';
  throw new NetcdfError(
    'UNSUPPORTED',
    `the axes of ${describeValue(system.name)} point in directions that are not supported`,
  );
}

/** What a method's name says beyond its formulas. */
function peculiarities(crs: Crs, method: string, parameters: Parameters, system: WktNode): Partial<Crs> {
  const { terms, earth, falseOrigin } = crs;
  const isMirrored = Number(terms.k_0) < 0;
  if (method.endsWith('southorientated') || isMirrored) {
    const k_0 = Math.abs(Number(terms.k_0));
    return { terms: { ...terms, k_0 }, axes: 'ws', falseOrigin: { x: -falseOrigin.x, y: -falseOrigin.y } };
  }
  if (method.endsWith('westorientated')) return { axes: 'wn', falseOrigin: { ...falseOrigin, x: -falseOrigin.x } };
  if (/^krovak(modified)?$/.test(method) && !axesOf(system)) {
    if (parameters.xScale !== undefined) return { axes: parameters.xScale < 0 ? 'en' : 'sw' };
    return { doubts: ['the WKT of a Krovak grid has no axes; x is taken to point east and y north'] };
  }
  if (terms.proj === 'cass' && !axesOf(system)) return { doubts: doubtsWithoutAxes(crs) };
  if (/auxiliarysphere|pseudomercator/.test(method) || (terms.proj === 'merc' && namesWebMercator(system.name)))
    return { earth: flattened(earth.a, 0), exceedsCf: true };
  if (!method.endsWith('equalareaspherical') || earth.a === earth.b) return {};
  const doubts = ['its method is for a sphere, but its earth is none; the sphere of the same area is used'];
  return { earth: authalicSphere(earth), exceedsCf: true, doubts };
}
