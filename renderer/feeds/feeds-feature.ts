import { FolderSync, RadioTower, RefreshCw } from '@lucide/vue';
import { registerCommandGroup } from '../app/commands';
import type { WindowFeature } from '../app/feature';
import { openDataView } from '../data/open-data-view';
import { editFeed, editFolder, updateAll } from './actions';
import { useFeedsStore } from './feeds-store';
import FeedState from './FeedState.vue';

function setup(): void {
  const store = useFeedsStore();
  const commands = [
    { id: 'feeds.add', title: 'Add a feed…', icon: RadioTower, run: () => editFeed() },
    { id: 'folders.add', title: 'Watch a folder…', icon: FolderSync, run: () => editFolder() },
    { id: 'feeds.open', title: 'Show feeds', run: () => openDataView('feeds') },
    { id: 'folders.open', title: 'Show watched folders', run: () => openDataView('folders') },
    {
      id: 'feeds.update',
      title: 'Update feeds and folders now',
      icon: RefreshCw,
      enabled: () => Boolean(store.feeds?.length || store.folders?.length),
      run: updateAll,
    },
  ];
  registerCommandGroup('Data', commands);
}

export const feedsFeature: WindowFeature = {
  setup,
  status: [{ order: 20, side: 'left', component: FeedState }],
};
