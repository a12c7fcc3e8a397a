/**
 * Proposes one random change, and makes it if it adds at most `allowance`. Says whether it did.
 * Only `rules.loyalty` may stretch the allowance.
 */
export type Move = (allowance: number) => boolean;
