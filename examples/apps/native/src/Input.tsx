import type { TextField } from 'keelform';
import { useControl, useField } from 'keelform/react-native';
import type { ReactNode } from 'react';
import { Text, TextInput, View, type TextInputProps } from 'react-native';
import { styles } from './styles.ts';

type InputProps = TextInputProps & { field: TextField; label: string };

/** A text field with its label, and the counter, checklist and error that it has. */
export function Input({ field, label, ...props }: InputProps): ReactNode {
  const { remaining, rules, shownErrors } = useField(field);
  return (
    <View>
      <Text style={styles.title}>{label}</Text>
      <TextInput aria-label={label} style={styles.input} {...useControl(field)} {...props} />
      {remaining < Infinity && <Text>{remaining} left</Text>}
      {rules.map((rule) => (
        <Text key={rule.id} role="checkbox" aria-checked={rule.met}>
          {rule.met ? '✓' : '○'} {rule.label}
        </Text>
      ))}
      <Text style={styles.error} aria-live="polite">
        {shownErrors[0]}
      </Text>
    </View>
  );
}
