import type { Alert, Scope, Trigger } from '@shared/alerts/alert';
import { describeCondition, type Names } from '@shared/alerts/describe';
import { compileCondition } from '@shared/alerts/judge';
import { ProgramCache } from '@shared/alerts/program-cache';
import type { Requirements } from '@shared/analysis/market-data';
import type { SavedScreen } from '@shared/api/screener';
import { drawingTitle } from '@shared/drawings/geometry';
import { findStudy } from '@shared/studies/registry';
import type { StudyInfo } from '@shared/studies/study';
import { groupBy } from '@shared/util/group';
import { screenCollection } from '../screener/screener-feature';
import type { Services } from '../services';
import type { Collection } from '../store/document-store';
import { drawingCollection } from '../workspace/drawing-collection';
import { watchlistCollection } from '../workspace/watchlist-collection';
import type { Recipe } from './alert-tasks';

/** The alerts, and the saved work that they refer to: formulas, screens, drawings and watchlists. */
export class AlertLibrary {
  readonly alerts: Collection<Alert>;
  private readonly screens: Collection<SavedScreen>;
  private programs: ProgramCache | undefined;
  private needs = new WeakMap<Trigger, Requirements>();
  private recipes = new WeakMap<Alert, string>();
  /** Alerts on several symbols are under `undefined`. */
  private bySymbol: Map<string | undefined, Alert[]> | undefined;

  constructor(private readonly services: Services) {
    this.alerts = services.documents.collection('alert');
    this.screens = screenCollection(services.documents);
    services.documents.onChange(({ kind }) => {
      if (kind === 'alert') this.bySymbol = undefined;
      if (kind === 'formula') this.programs = undefined;
      if (kind === 'screen') this.recipes = new WeakMap();
      if (kind === 'formula' || kind === 'screen') this.needs = new WeakMap();
    });
  }

  /** Those on this one symbol or, without one, those on several. */
  alertsOn(symbol: string | undefined): readonly Alert[] {
    this.bySymbol ??= groupBy(this.alerts.all(), ({ scope }) =>
      scope.kind === 'symbol' ? scope.symbol : undefined,
    );
    return this.bySymbol.get(symbol) ?? [];
  }

  /** Nothing if its watchlist no longer exists. */
  symbolsOf(scope: Scope): readonly string[] | undefined {
    if (scope.kind === 'symbol') return [scope.symbol];
    if (scope.kind === 'watchlist')
      return watchlistCollection(this.services.documents).get(scope.id)?.symbols;
    return this.services.market.names();
  }

  recipeOf({ condition, frequency, cooldownMinutes }: Trigger): Recipe {
    const recipe: Recipe = { condition, frequency, cooldownMinutes };
    if (condition.kind === 'screen') recipe.screenFormula = this.screens.get(condition.id)?.formula;
    return recipe;
  }

  /** Once expired, an alert still owes the bars that traded while it was alive, and no others. */
  recipeJson(alert: Alert, now: number): string {
    const { expiresAt, createdAt, pricedOn } = alert;
    if (expiresAt !== null) {
      const during = { from: now > expiresAt ? createdAt : Number.MIN_SAFE_INTEGER, to: expiresAt };
      return JSON.stringify({ ...this.recipeOf(alert), pricedOn, during } satisfies Recipe);
    }
    let json = this.recipes.get(alert);
    if (!json) this.recipes.set(alert, (json = JSON.stringify({ ...this.recipeOf(alert), pricedOn })));
    return json;
  }

  /** Throws what is wrong with the condition. */
  requirementsOf(trigger: Trigger): Requirements {
    let requirements = this.needs.get(trigger);
    if (!requirements) {
      const { screenFormula } = this.recipeOf(trigger);
      ({ requirements } = compileCondition(trigger.condition, { programs: this.cache(), screenFormula }));
      this.needs.set(trigger, requirements);
    }
    return requirements;
  }

  describe({ condition }: Trigger): string {
    return describeCondition(condition, this.names);
  }

  private readonly names: Names = {
    drawing: (id) => {
      const drawing = drawingCollection(this.services.documents).get(id);
      return drawing && drawingTitle(drawing);
    },
    screen: (id) => this.screens.get(id)?.name,
    study: (id) => findStudy(id) ?? this.savedStudy(id),
  };

  private savedStudy(id: string): StudyInfo | undefined {
    try {
      return this.cache().study(id, {}).info;
    } catch {
      // The alert's own run reports why.
      return undefined;
    }
  }

  private cache(): ProgramCache {
    return (this.programs ??= new ProgramCache(this.services.compute.savedFormulas()));
  }
}
