<script setup lang="ts">
import { useData } from 'vitepress';
import { onMounted, ref, watch, watchEffect } from 'vue';
import { drawChart } from './mermaid.ts';

const props = defineProps<{ source: string }>();
const text = decodeURIComponent(props.source);
const { isDark } = useData();
const svg = ref('');

onMounted(() => watchEffect(async () => (svg.value = await drawChart(text, isDark.value))));

// The drawing is taller than the text that stood in for it, which moves the heading linked to.
const scrollToLink = () => document.getElementById(location.hash.slice(1))?.scrollIntoView();
watch(svg, scrollToLink, { once: true, flush: 'post' });
</script>

<template>
  <figure class="state-chart" tabindex="0">
    <div v-if="svg" v-html="svg" />
    <pre v-else>{{ text }}</pre>
  </figure>
</template>
