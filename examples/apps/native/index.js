import { AppRegistry } from 'react-native';
import { App } from './src/App.tsx';

AppRegistry.registerComponent('Notes', () => App);
