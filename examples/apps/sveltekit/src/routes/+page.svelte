<script lang="ts">
  import { resolve } from '$app/paths';

  const { data } = $props();
</script>

<h1>{data.values.title}</h1>
<dl>
  <dt>State</dt>
  <dd>{data.published ? 'Published' : 'Not published'}</dd>
  <dt>Talks</dt>
  <dd>{data.values.talks.map(({ title }) => title).join(', ')}</dd>
  <dt>Poster</dt>
  <dd>{data.poster ?? 'None'}</dd>
</dl>
<a href={resolve('/edit')}>Edit the event</a>
