import type { SavedFormula } from '@shared/formula/program';
import type { Collection, DocumentStore } from '../store/document-store';

export function formulaCollection(documents: DocumentStore): Collection<SavedFormula> {
  return documents.collection('formula');
}
