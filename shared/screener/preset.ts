import type { ScreenColumn } from '../api/screener';
import type { Filters } from './filters';

export interface ScreenPreset {
  /** A public and permanent name, where it has one. */
  id?: string;
  name: string;
  group: string;
  formula: string;
  /** Present when the filter builder can show it. */
  filters?: Filters;
  columns: ScreenColumn[];
  /** The column that orders the matches, lowest first. */
  sortBy?: string;
}
