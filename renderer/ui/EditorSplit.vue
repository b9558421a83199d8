<script setup lang="ts">
/** A panel's body: its results, with the editor of what they answer on their left. */
defineProps<{ editing: boolean }>();
</script>

<template>
  <div class="split">
    <div v-if="editing" class="editor"><slot name="editor" /></div>
    <div class="panel grow"><slot /></div>
  </div>
</template>

<style scoped>
.split {
  container-type: size;
  display: flex;
  min-height: 0;
  flex: 1;
}
.editor {
  display: grid;
  width: clamp(440px, 33%, 560px);
  flex: none;
  grid-template: minmax(0, 1fr) / minmax(0, 1fr);
}
</style>
