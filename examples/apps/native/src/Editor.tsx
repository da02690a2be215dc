import AsyncStorage from '@react-native-async-storage/async-storage';
import { defineForm, guardUnsaved, persistDraft, rules, type Field } from 'keelform';
import {
  useFieldProps,
  useForm,
  useRetainedEffect,
  useStore,
  useView,
} from 'keelform/react-native';
import type { ReactNode } from 'react';
import { Alert, Button, ScrollView, Switch, Text, View } from 'react-native';
import * as v from 'valibot';
import { Input } from './Input.tsx';
import type { ScreenProps } from './routes.ts';
import { server } from './server.ts';
import { styles } from './styles.ts';

const note = defineForm({
  schema: v.object({
    title: v.pipe(v.string(), v.nonEmpty('Give the note a title.')),
    password: v.string(),
    body: v.string(),
    pinned: v.boolean(),
  }),
  fields: {
    title: { maxLength: 30 },
    password: { rules: [rules.minLength(8), rules.digit()] },
  },
});

const askToLeave = (): Promise<boolean> =>
  new Promise((answer) => {
    Alert.alert('Leave without saving?', 'Your text will be here when you come back.', [
      { text: 'Stay', style: 'cancel', onPress: () => answer(false) },
      { text: 'Leave', onPress: () => answer(true) },
    ]);
  });

function Toggle({ field, label }: { field: Field<boolean>; label: string }): ReactNode {
  return (
    <View style={styles.row}>
      <Text style={styles.title}>{label}</Text>
      <Switch aria-label={label} {...useFieldProps(field)} />
    </View>
  );
}

export function Editor({ navigation }: ScreenProps<'Editor'>): ReactNode {
  const view = useView();
  const form = useForm({
    ...note,
    async onSubmit(output) {
      const added = await server.add(output);
      return added ? undefined : { errors: { title: ['Another note has that title.'] } };
    },
  });
  const status = useStore(form, (snapshot) => snapshot.status);

  useRetainedEffect(
    () => persistDraft(form, { key: 'note', storage: AsyncStorage }).dispose,
    [form],
  );
  useRetainedEffect(() => guardUnsaved(form, view, askToLeave), [form, view]);
  useRetainedEffect(() => {
    if (status === 'submitted') navigation.goBack();
  }, [status]);

  return (
    <ScrollView contentContainerStyle={styles.page} keyboardShouldPersistTaps="handled">
      <Input field={form.field('title')} label="Title" />
      <Input field={form.field('password')} label="Password" secureTextEntry />
      <Input field={form.field('body')} label="Text" multiline />
      <Toggle field={form.field('pinned')} label="Pinned" />
      {status === 'failed' && <Text style={styles.error}>The note was not saved. Try again.</Text>}
      <Button
        title={status === 'submitting' ? 'Saving…' : 'Save'}
        onPress={() => void form.submit()}
      />
    </ScrollView>
  );
}
