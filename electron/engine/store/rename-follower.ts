import type { Renaming } from '@shared/formula/rename';
import type { Transaction } from './database';

/** A feature that keeps things under a symbol's name. Add one to `MarketStore.renameFollowers`. */
export interface RenameFollower {
  follow(transaction: Transaction, renaming: Renaming): Promise<void>;
  /** Holds the feature's other work back until the rename has ended. */
  inTurn?(rename: () => Promise<void>): Promise<void>;
}
