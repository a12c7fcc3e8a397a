/** What a constraint's check reports. Who, where and when are given as in the files, as far as they apply. */
export interface Breach {
  /** Unweighted, and above zero. A constraint's count is the sum of its findings' amounts. */
  readonly amount: number;
  readonly patient?: string;
  readonly occupant?: string;
  readonly nurse?: string;
  readonly surgeon?: string;
  readonly room?: string;
  readonly theater?: string;
  readonly day?: number;
  readonly shift?: string;
  /** All of the above in a sentence. */
  readonly message: string;
}
