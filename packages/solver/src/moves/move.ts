/**
 * Proposes one random change, and makes it if it adds at most `allowance`. Says whether it did.
 * Only `scoring.loyalty` may stretch the allowance.
 */
export type Move = (allowance: number) => boolean;
