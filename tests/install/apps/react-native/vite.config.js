// This tries the install. examples/apps/native tries React Native itself, with Jest and Metro.
export default {
  define: { global: 'globalThis' },
  resolve: { alias: { 'react-native': 'react-native-web' } },
};
