import type { Random } from "@shockwise/distributions";
import { fromColumns, type Matrix, multiply } from "@shockwise/linalg";
import { type Condition, isOnImpact, type Restrictions } from "../conditions";
import { Trial, type TrialSample } from "../trial";
import type { ReducedForms } from "./forms";
import { layOut, type ShockLayout } from "./layout";
import { Rotation } from "./rotation";

/** A shock's conditions with the signed ones first, and what puts their slacks on one scale. */
interface Hurdles {
  conditions: Condition[];
  signed: number;
  factors: Float64Array;
}

function hurdlesOf({ signed, unsigned }: ShockLayout, keeps: (condition: Condition) => boolean): Hurdles {
  const conditions = [...signed, ...unsigned].filter(keeps);
  return { conditions, signed: signed.filter(keeps).length, factors: new Float64Array(conditions.length).fill(1) };
}

/** A reduced form and a rotation, which may or may not meet the restrictions. A shock and its reverse count alike. */
export class Candidate {
  readonly restrictions: Restrictions;
  readonly forms: ReducedForms;
  readonly trial: Trial;
  readonly layout: readonly ShockLayout[];
  readonly rotation: Rotation;
  /** Roughly the nanoseconds spent. Budgets count this and not the clock, so that a seed fixes the result. */
  work = 0;
  /** The work of drawing coefficients and taking their responses. */
  readonly loadWork: number;
  readonly #all: Hurdles[];
  /** Those that can be judged before the coefficients are drawn. */
  readonly #early?: Hurdles[];
  /** A contribution is ranked among all shocks, named or not. */
  readonly #readsAll: boolean;
  readonly #n: number;

  constructor(restrictions: Restrictions, sample: TrialSample, forms: ReducedForms) {
    const { rows: n, cols: k } = forms.coefficients;
    this.restrictions = restrictions;
    this.forms = forms;
    this.trial = new Trial(restrictions.conditions, sample);
    this.layout = layOut(restrictions);
    this.rotation = new Rotation(this.trial, this.layout);
    this.loadWork = 3000 + k * (n * (15 + 0.2 * k) + 0.15 * this.trial.responses.length);
    this.#n = n;
    this.#readsAll = restrictions.conditions.some(({ kind }) => kind === "contribution");
    this.#all = this.layout.map((shock) => hurdlesOf(shock, () => true));
    const isKnownEarly = (condition: Condition): boolean =>
      forms.posterior ? isOnImpact(condition) : condition.kind !== "contribution";
    if (this.layout.every(({ zeros }) => zeros.every(isKnownEarly))) {
      this.#early = this.layout.map((shock) => hurdlesOf(shock, isKnownEarly));
    }
    if (!forms.posterior) this.#load();
  }

  #load(): void {
    this.trial.load(this.forms.factor, this.forms.coefficients, true);
  }

  /** The least slack of a shock, turned the better way. It may stop at any value that is not above `floor`. */
  #marginOf({ conditions, signed, factors }: Hurdles, floor: number): number {
    let forward = Infinity;
    let reversed = Infinity;
    let c = 0;
    for (; c < conditions.length && (forward > floor || reversed > floor); c++) {
      const slack = factors[c] * this.trial.slack(conditions[c]);
      forward = Math.min(forward, slack);
      reversed = Math.min(reversed, c < signed ? -slack : slack);
    }
    this.work += 30 + c * (12 + 2 * this.#n);
    return Math.max(forward, reversed);
  }

  #exceeds(level: number, hurdles: Hurdles | undefined): boolean {
    return !hurdles || this.#marginOf(hurdles, level) > level;
  }

  /** Positive if every restriction holds, and otherwise how far the worst is from holding. */
  margin(): number {
    return Math.min(...this.#all.map((hurdles) => this.#marginOf(hurdles, -Infinity))) || -Number.MIN_VALUE;
  }

  /** Draws a model with no regard to anything but the zeros. */
  drawFree(random: Random): void {
    const { posterior } = this.forms;
    posterior?.drawCovariance(random);
    posterior?.drawCoefficients(random);
    if (posterior) this.#load();
    this.rotation.draw(random, 0, this.#n);
  }

  /** One attempt of rejection sampling, which stops at the first failure. A failed rotation discards the reduced form too. */
  attempt(random: Random): boolean {
    const { posterior, factor } = this.forms;
    const [n, early] = [this.#n, this.#early];
    if (posterior) {
      posterior.drawCovariance(random);
      this.trial.loadImpact(factor);
      this.work += n * (80 + n * (10 + 0.3 * n));
    }
    for (let k = 0; early && k < early.length; k++) {
      this.rotation.draw(random, k, k + 1);
      this.work += 50 + n * (20 + 3 * k);
      if (!this.#exceeds(0, early[k])) return false;
    }
    if (posterior) {
      posterior.drawCoefficients(random);
      this.#load();
      this.work += this.loadWork;
    }
    this.rotation.draw(random, early?.length ?? 0, this.#readsAll ? n : this.#all.length);
    return this.#all.every((hurdles) => this.#exceeds(0, hurdles));
  }

  /** Measures each slack by its typical size, so that a margin below zero is free of units. */
  calibrate(random: Random): void {
    const draws = 30;
    const sizes = this.#all.map(({ factors }) => factors.map(() => 0));
    for (let draw = 0; draw < draws; draw++) {
      this.drawFree(random);
      for (const [k, { conditions }] of this.#all.entries()) {
        for (const [c, condition] of conditions.entries()) sizes[k][c] += Math.abs(this.trial.slack(condition)) || 0;
      }
    }
    for (const [k, { factors }] of this.#all.entries()) factors.set(sizes[k].map((size) => draws / (size || 1)));
  }

  /** One sweep of the slice sampler over the models whose margin is above `level`, of which this must be one. */
  sweep(random: Random, level = 0): void {
    const [all, n, { rotation }] = [this.#all, this.#n, this];
    const holds = (one?: number, other = 0): boolean => {
      this.work += rotation.hasZeros ? n * n * (10 + 1.5 * n) : 80 + 4 * n;
      if (one === undefined || this.#readsAll) return all.every((hurdles) => this.#exceeds(level, hurdles));
      return this.#exceeds(level, all[one]) && this.#exceeds(level, all[other]);
    };
    rotation.move(random, holds, this.#readsAll);
    this.forms.posterior?.move(random, () => {
      this.#load();
      this.work += this.loadWork / 2;
      if (rotation.hasZeros) rotation.rebuild();
      return holds();
    });
  }

  /** All that `restore` needs, after `drawFree` or a sweep. */
  save(): Float64Array {
    const form = this.forms.posterior?.save() ?? [];
    const state = new Float64Array(this.#n ** 2 + form.length);
    for (const [k, normal] of this.rotation.normals.entries()) state.set(normal, k * this.#n);
    state.set(form, this.#n ** 2);
    return state;
  }

  restore(state: Float64Array): void {
    const [n, { posterior }] = [this.#n, this.forms];
    posterior?.restore(state.subarray(n * n));
    if (posterior) this.#load();
    for (const [k, normal] of this.rotation.normals.entries()) normal.set(state.subarray(k * n, (k + 1) * n));
    this.rotation.rebuild();
  }

  /** For each named shock, 1 or -1: the way in which more of its signed conditions hold. */
  signs(): number[] {
    const signs: number[] = [];
    for (const { shock, signed } of this.layout) {
      const votes = signed.reduce((sum, condition) => sum + Math.sign(this.trial.slack(condition)), 0);
      signs[shock] = votes < 0 ? -1 : 1;
    }
    return signs;
  }

  /** N x S: the named shocks' impacts, with the zeros on impact free of rounding error. */
  impact(): Matrix {
    const directions = this.signs().map((sign, shock) => this.trial.directions[shock].map((value) => sign * value));
    const impact = multiply(this.forms.factor, fromColumns(directions));
    for (const { shock, zeros } of this.layout) {
      for (const zero of zeros) if (isOnImpact(zero)) impact.data[zero.cell.variable * impact.cols + shock] = 0;
    }
    return impact;
  }
}
