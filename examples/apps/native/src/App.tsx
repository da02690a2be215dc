import { NavigationContainer } from '@react-navigation/native';
import { createNativeStackNavigator } from '@react-navigation/native-stack';
import { screenLayout } from 'keelform/react-native/navigation';
import type { ReactNode } from 'react';
import { Editor } from './Editor.tsx';
import { NoteList } from './NoteList.tsx';
import type { Routes } from './routes.ts';

const Stack = createNativeStackNavigator<Routes>();

export function App(): ReactNode {
  return (
    <NavigationContainer>
      <Stack.Navigator screenLayout={screenLayout}>
        <Stack.Screen name="Notes" component={NoteList} />
        <Stack.Screen name="Editor" component={Editor} options={{ title: 'New note' }} />
      </Stack.Navigator>
    </NavigationContainer>
  );
}
