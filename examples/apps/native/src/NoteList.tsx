import { useRefresh, useRefreshProps, useStore, useView } from 'keelform/react-native';
import { useState, type ReactNode } from 'react';
import { Button, FlatList, RefreshControl, Text, View } from 'react-native';
import type { ScreenProps } from './routes.ts';
import { server, type Note } from './server.ts';
import { styles } from './styles.ts';

export function NoteList({ navigation }: ScreenProps<'Notes'>): ReactNode {
  const [notes, setNotes] = useState<Note[]>([]);
  const refresh = useRefresh({ onRefresh: async () => setNotes(await server.list()) });
  const failed = useStore(refresh, ({ error }) => error !== undefined);
  // At the start, on the way back from the editor, and on the way back from another app.
  useView({ onAppear: refresh.trigger });

  return (
    <FlatList
      testID="notes"
      data={notes}
      keyExtractor={({ title }) => title}
      contentContainerStyle={styles.page}
      refreshControl={<RefreshControl {...useRefreshProps(refresh)} />}
      ListHeaderComponent={
        <>
          <Button title="Write a note" onPress={() => navigation.navigate('Editor')} />
          {failed && <Text style={styles.error}>The notes did not load. Pull to try again.</Text>}
        </>
      }
      renderItem={({ item }) => (
        <View>
          <Text style={styles.title}>{item.title}</Text>
          <Text>{item.body}</Text>
        </View>
      )}
    />
  );
}
