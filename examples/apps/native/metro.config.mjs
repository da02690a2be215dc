import { join } from 'node:path';
import { getDefaultConfig, mergeConfig } from '@react-native/metro-config';

const app = import.meta.dirname;

// Keelform is linked here from the root of its repository. An app that installs it needs none of this.
export default mergeConfig(getDefaultConfig(app), {
  watchFolders: [join(app, '../../..')],
  resolver: { nodeModulesPaths: [join(app, 'node_modules')], useWatchman: false },
});
