import { fillNormal, type Random } from "@shockwise/distributions";
import type { Trial } from "../trial";
import type { ShockLayout } from "./layout";
import { orthonormalise } from "./orthogonal";
import { sliceAngle, turn } from "./slice";

/**
 * The directions of a trial, as a function of normal vectors. Each is uniform on the sphere that the shock's zeros and
 * the directions before it leave. Without zeros the whole rotation is uniform.
 */
export class Rotation {
  /** In the order of drawing. */
  readonly normals: Float64Array[];
  readonly hasZeros: boolean;
  readonly #trial: Trial;
  readonly #layout: readonly ShockLayout[];
  /** The trial's directions in the order of drawing. */
  readonly #directions: Float64Array[];
  /** For each direction, what it must be at right angles to. */
  readonly #excluded: Float64Array[][];
  readonly #spare: Float64Array[];

  constructor(trial: Trial, layout: readonly ShockLayout[]) {
    const vector = (): Float64Array => new Float64Array(trial.directions.length);
    const directions = trial.directions.map((_, k) => trial.directions[layout[k]?.shock ?? k]);
    this.#trial = trial;
    this.#layout = layout;
    this.#directions = directions;
    this.#excluded = directions.map((_, k) => [...directions.slice(0, k), ...(layout[k]?.zeros.map(vector) ?? [])]);
    this.#spare = [vector(), vector()];
    this.hasZeros = layout[0].zeros.length > 0;
    this.normals = this.hasZeros ? directions.map(vector) : directions;
  }

  /** Sets direction k from its normal vector. It gives the log of the volume that its zeros span, beside those before. */
  #place(k: number): number {
    const excluded = this.#excluded[k];
    let volume = 1;
    for (let z = k; z < excluded.length; z++) {
      excluded[z].set(this.#trial.loadings(this.#layout[k].zeros[z - k].cell));
      volume *= orthonormalise(excluded[z], excluded, z);
    }
    if (this.hasZeros) this.#directions[k].set(this.normals[k]);
    orthonormalise(this.#directions[k], excluded, excluded.length);
    return excluded.length > k ? Math.log(volume) : 0;
  }

  /** Draws the directions from `first` up to `end` afresh. */
  draw(random: Random, first: number, end: number): void {
    for (let k = first; k < end; k++) {
      fillNormal(random, this.normals[k]);
      this.#place(k);
    }
  }

  /** Follows a change in the normals or in the trial's model, and gives the log volume of all the zeros. */
  rebuild(): number {
    let logVolume = 0;
    for (let k = 0; k < this.normals.length; k++) logVolume += this.#place(k);
    return logVolume;
  }

  /**
   * One sweep that keeps the distribution cut down to where `holds`, which is told the two directions that changed, or
   * none if any did. Without zeros it turns each pair of directions in their plane, and so disturbs no other shock.
   */
  move(random: Random, holds: (one?: number, other?: number) => boolean, readsAll: boolean): void {
    const [start, aside] = this.#spare;
    const { normals } = this;
    for (let k = 0; k < (readsAll ? normals.length : this.#layout.length); k++) {
      for (let other = k + 1; other < normals.length; other++) {
        start.set(normals[k]);
        if (this.hasZeros) fillNormal(random, aside);
        else aside.set(normals[other]);
        sliceAngle(random, (cos, sin) => {
          turn(start, aside, cos, sin, normals[k]);
          if (!this.hasZeros) {
            turn(aside, start, cos, -sin, normals[other]);
            return holds(k, other);
          }
          this.rebuild();
          return holds();
        });
      }
    }
  }
}
