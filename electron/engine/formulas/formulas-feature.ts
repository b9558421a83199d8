import { MAX_SAVED_FORMULAS, type formulasApi } from '@shared/api/formulas';
import { ChartroomError } from '@shared/errors';
import { checkSaved, newFormulaId, usersOf } from '@shared/formula/library';
import type { SavedFormula } from '@shared/formula/program';
import { findStudy } from '@shared/studies/registry';
import type { Feature } from '../feature';
import type { Services } from '../services';
import { formulaCollection } from './formula-collection';

export function formulasFeature({ database, documents }: Services): Feature<typeof formulasApi> {
  const formulas = formulaCollection(documents);

  function checkPlace({ id, name }: SavedFormula): void {
    const others = formulas.all().filter((other) => other.id !== id);
    if (others.length >= MAX_SAVED_FORMULAS) {
      throw new ChartroomError(
        'limit',
        `At most ${MAX_SAVED_FORMULAS} formulas can be saved. Delete one first.`,
      );
    }
    if (others.some((other) => other.name.toLowerCase() === name.toLowerCase())) {
      throw new ChartroomError('invalid', `There is already a formula named "${name}". Pick another name.`);
    }
    if (!formulas.get(id) && findStudy(id)) {
      throw new ChartroomError('invalid', `The id ${id} belongs to a built-in study. Pick another.`);
    }
  }

  // The checks run inside the transaction, so that two calls at once cannot both pass them.
  return {
    handlers: {
      'formulas.list': () => formulas.all(),
      'formulas.save': ({ id, name, source }) =>
        database.transact(async (transaction) => {
          const formula = { id: id ?? newFormulaId(name, formulas.all()), name, source };
          checkPlace(formula);
          checkSaved(formula, formulas.all());
          await formulas.applyIn(transaction, { put: [formula] });
          return formula;
        }),
      'formulas.delete': ({ id }) =>
        database.transact(async (transaction) => {
          const users = usersOf(id, formulas.all()).map(({ name }) => `"${name}"`);
          if (users.length > 0) {
            const message = `This formula is used by ${users.join(', ')}. Remove those calls first.`;
            throw new ChartroomError('invalid', message);
          }
          await formulas.applyIn(transaction, { remove: [id] });
        }),
    },
  };
}
