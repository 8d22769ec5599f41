import type { Steps } from '../../../steps.js';
import type { Axis } from '../page/axis.js';
import type { Raster } from '../page/raster.js';
import type { Frame } from '../page/svg.js';

/** A place on a plane. Functions that find one fill it in, since they are called for every pixel. */
export interface Point {
  x: number;
  y: number;
}

/** A value at one place, in pixels from the top left of its frame. */
export interface Mark extends Point {
  readonly value: number;
  readonly label?: string;
  /** On a track, the place before. */
  readonly from?: Readonly<Point>;
  /** Set if only the line from there is drawn, and no dot. */
  readonly isLineOnly?: boolean;
}

/** Something that is drawn in the colours of a scale: a map, a section or a radar's sweep. */
export interface Field {
  readonly x: Axis;
  readonly y: Axis;
  /** Height over width, if both axes measure distances. */
  readonly ratio?: number;
  /** Reads the values into a raster of the frame's size, or gives them as marks if they are few. */
  paint(raster: Raster): Steps<readonly Mark[] | undefined>;
  /** What is drawn over the raster, such as coastlines. */
  overlay?(frame: Frame): Steps<string>;
}
