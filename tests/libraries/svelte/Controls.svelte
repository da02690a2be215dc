<script>
  import { CalendarDate, getLocalTimeZone } from '@internationalized/date';
  import { attachForm, useFieldProps, useFocusRef } from '@keelform/svelte';
  import { Checkbox, DateField, PinInput, RadioGroup, Select, Slider, Switch } from 'bits-ui';
  import { countries, labelOf } from '../kinds.ts';

  const { form: model, control } = $props();
  const field = $derived(model.field('value'));

  const checked = { valueProp: 'checked', changeProp: 'onCheckedChange' };
  const valued = { changeProp: 'onValueChange' };
  const calendar = {
    ...valued,
    toComponent: (date) =>
      date && new CalendarDate(date.getFullYear(), date.getMonth() + 1, date.getDate()),
    fromComponent: (date) => date?.toDate(getLocalTimeZone()),
  };
</script>

<form {@attach attachForm(model)} novalidate>
  {#if control === 'single' || control === 'multiple'}
    {@const bound = useFieldProps(field, { ...valued, empty: '' })}
    <Select.Root type={control} {...bound}>
      <Select.Trigger {@attach useFocusRef(field)}>
        {[bound.value].flat().map(labelOf).join(', ') || 'Choose'}
      </Select.Trigger>
      <Select.Portal>
        <Select.Content>
          {#each countries as { id, label } (id)}
            <Select.Item value={id} {label}>{label}</Select.Item>
          {/each}
        </Select.Content>
      </Select.Portal>
    </Select.Root>
  {:else if control === 'radio'}
    <RadioGroup.Root
      {...useFieldProps(field, { ...valued, empty: '' })}
      {@attach useFocusRef(field)}
    >
      {#each countries as { id, label } (id)}
        <RadioGroup.Item value={id}>{label}</RadioGroup.Item>
      {/each}
    </RadioGroup.Root>
  {:else if control === 'checkbox'}
    <Checkbox.Root {...useFieldProps(field, checked)} {@attach useFocusRef(field)}>
      Yes
    </Checkbox.Root>
  {:else if control === 'switch'}
    <Switch.Root {...useFieldProps(field, checked)} {@attach useFocusRef(field)}>On</Switch.Root>
  {:else if control === 'pin'}
    <PinInput.Root maxlength={6} {...useFieldProps(field, valued)} {@attach useFocusRef(field)}>
      <div style="width: 200px; height: 30px"></div>
    </PinInput.Root>
  {:else if control === 'slider'}
    <Slider.Root
      type="multiple"
      step={1}
      {...useFieldProps(field, valued)}
      {@attach useFocusRef(field)}
    >
      <Slider.Thumb index={0}>From</Slider.Thumb>
      <Slider.Thumb index={1}>To</Slider.Thumb>
    </Slider.Root>
  {:else}
    <DateField.Root locale="en-US" {...useFieldProps(field, calendar)}>
      <DateField.Input name="value" {@attach useFocusRef(field)}>
        {#snippet children({ segments })}
          {#each segments as { part, value }, index (index)}
            <DateField.Segment {part}>{value}</DateField.Segment>
          {/each}
        {/snippet}
      </DateField.Input>
    </DateField.Root>
  {/if}
</form>
