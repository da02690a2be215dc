<script lang="ts">
  import { attachForm, useField, useFieldProps, useFocusRef, useForm } from '@keelform/svelte';
  import { Checkbox, Select } from 'bits-ui';
  import * as v from 'valibot';

  const { onbook }: { onbook: (booking: object) => void } = $props();
  const cabins = ['Fore', 'Aft'];
  const booking = useForm({
    schema: v.object({ cabin: v.picklist(cabins, 'Choose a cabin.'), meals: v.boolean() }),
    onSubmit: (output) => onbook(output),
  });
  const [cabin, meals] = [booking.field('cabin'), booking.field('meals')];
  const chosen = useField(cabin);

  const asSelect = { changeProp: 'onValueChange', empty: '' } as const;
  const asCheckbox = { valueProp: 'checked', changeProp: 'onCheckedChange' } as const;
</script>

<form {@attach attachForm(booking)} novalidate>
  <Select.Root type="single" {...useFieldProps(cabin, asSelect)}>
    <Select.Trigger {@attach useFocusRef(cabin, { errorElement: 'cabin-error' })}>
      {chosen.current.value || 'Cabin'}
    </Select.Trigger>
    <Select.Content>
      {#each cabins as value (value)}<Select.Item {value}>{value}</Select.Item>{/each}
    </Select.Content>
  </Select.Root>
  <p id="cabin-error">{chosen.current.shownErrors[0]}</p>
  <Checkbox.Root {...useFieldProps(meals, asCheckbox)} {@attach useFocusRef(meals)}>
    With meals
  </Checkbox.Root>
  <button>Book</button>
</form>
