<script setup lang="ts">
import { Unplug } from '@lucide/vue';
import { provide } from 'vue';
import { disconnected } from '../bridge/engine';
import EmptyState from '../ui/EmptyState.vue';
import OverlayHost from '../ui/OverlayHost.vue';
import PanelBoundary from '../ui/PanelBoundary.vue';
import { showError } from '../ui/toasts';
import { contributions, FEATURES_KEY } from './contributions';
import { FEATURES } from './features';
import ItemBar from './ItemBar.vue';
import { useLayoutStore } from './layout';
import PanelDock from './PanelDock.vue';

provide(FEATURES_KEY, FEATURES);
for (const feature of FEATURES) {
  try {
    feature.setup?.();
  } catch (error) {
    showError(error);
  }
}

const layout = useLayoutStore();
const center = FEATURES.find((feature) => feature.center)?.center;
const centerFrame = FEATURES.find((feature) => feature.centerFrame)?.centerFrame;
const overlays = FEATURES.flatMap((feature) => feature.overlay ?? []);
</script>

<template>
  <div class="panel">
    <header class="panel-bar toolbar">
      <h1 class="visually-hidden">Chartroom</h1>
      <ItemBar :items="contributions(FEATURES, 'toolbar')" />
    </header>
    <main class="workspace">
      <div class="upper" :inert="layout.maximized">
        <div class="center">
          <PanelBoundary>
            <component :is="centerFrame ?? 'div'" class="frame"
              ><component :is="center" v-if="center"
            /></component>
          </PanelBoundary>
        </div>
        <PanelDock name="side" :tabs="contributions(FEATURES, 'sidePanels')" />
      </div>
      <PanelDock name="bottom" :tabs="contributions(FEATURES, 'bottomPanels')" />
    </main>
    <footer class="status"><ItemBar :items="contributions(FEATURES, 'status')" /></footer>
  </div>
  <component :is="overlay" v-for="(overlay, index) in overlays" :key="index" />
  <OverlayHost />
  <EmptyState
    v-if="disconnected"
    class="stopped"
    :icon="Unplug"
    title="Chartroom has stopped"
    message="Your work is saved. Start Chartroom again to go on."
  />
</template>

<style scoped>
.toolbar {
  gap: 2px;
}
.workspace {
  position: relative;
  display: flex;
  min-height: 0;
  flex: 1;
  flex-direction: column;
}
.upper {
  display: flex;
  min-height: 0;
  flex: 1;
}
.center,
div.frame {
  display: flex;
  min-width: 0;
  flex: 1;
  isolation: isolate;
}
.status {
  display: flex;
  height: 26px;
  flex: none;
  align-items: center;
  padding: 0 12px;
  border-top: 1px solid var(--border);
  color: var(--text-muted);
  font-size: 11.5px;
  gap: 18px;
  white-space: nowrap;
}
.stopped {
  position: fixed;
  z-index: 200;
  inset: 0;
  background: var(--surface);
}
</style>
