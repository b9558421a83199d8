<script setup lang="ts">
import { LoaderCircle } from '@lucide/vue';
import { demoWork } from './demo';
</script>

<template>
  <span class="row muted work" role="status"><LoaderCircle class="spin" :size="14" />{{ demoWork }}</span>
</template>

<style scoped>
.work {
  height: 24px;
  flex: none;
  padding: 0 8px;
}
</style>
