/** An object on a server, as it was when it was read or missed. */
export interface SeenUrl {
  /** It may hold secrets. */
  readonly address: string;
  /** Whether the same address was seen with another version. */
  differsFrom(other: SeenUrl): boolean;
  /** Asks the server. It is false too if that cannot tell. */
  isCurrent(signal?: AbortSignal): Promise<boolean>;
}
