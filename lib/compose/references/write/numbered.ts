/** A list of JSON texts, in which each occurs once. */
export class NumberedTexts {
  readonly #numbers = new Map<string, number>();

  get all(): string[] {
    return [...this.#numbers.keys()];
  }

  /** The place of a value in the list. A new one is added. */
  readonly numberOf = (value: unknown): number => {
    const text = JSON.stringify(value);
    if (!this.#numbers.has(text)) this.#numbers.set(text, this.#numbers.size);
    return this.#numbers.get(text) as number;
  };
}
