import { basename } from 'node:path';
import type { importApi } from '@shared/api/import';
import { takingTurns } from '@shared/util/turns';
import type { Feature } from '../feature';
import type { Services } from '../services';
import { clearScratch, importFiles, previewImport } from './importer';

export function importFeature(services: Services): Feature<typeof importApi> {
  // Imports take turns, so that the later one wins and each sees the timeframes and zones of those before.
  const inTurn = takingTurns();
  return {
    start: () => clearScratch(services),
    handlers: {
      'import.run': ({ jobId, ...request }) => {
        const { paths } = request;
        const label = `Importing ${paths.length === 1 ? basename(paths[0]) : `${paths.length} files`}`;
        return services.jobs.run(label, jobId, (job) =>
          inTurn(() => {
            job.signal.throwIfAborted();
            return importFiles(services, request, job);
          }),
        );
      },
      'import.preview': ({ limit, ...request }) => previewImport(services, request, limit),
    },
  };
}
