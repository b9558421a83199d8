import type { StudyInfo } from '@shared/studies/study';
import { wordMatcher } from '../../ui/word-search';

/** Studies that mention every word of `query`, those named by it first. */
export function searchStudies(studies: readonly StudyInfo[], query: string): StudyInfo[] {
  const wanted = query.trim().toLowerCase();
  const mentions = wordMatcher(query);
  const rank = ({ id, shortName, name, family, description, method = '', repaints }: StudyInfo): number => {
    const names = [id, shortName, name].map((text) => text.toLowerCase());
    if (names.includes(wanted)) return 0;
    if (names.some((text) => text.startsWith(wanted))) return 1;
    if (mentions(names.join(' '))) return 2;
    const listed = `${names.join(' ')} ${family} ${description} ${repaints ? 'hindsight' : ''}`;
    if (mentions(listed)) return 3;
    return mentions(`${listed} ${method}`) ? 4 : Infinity;
  };
  return studies
    .map((study) => ({ study, rank: rank(study) }))
    .filter((match) => match.rank < Infinity)
    .sort((a, b) => a.rank - b.rank || a.study.name.localeCompare(b.study.name))
    .map(({ study }) => study);
}
