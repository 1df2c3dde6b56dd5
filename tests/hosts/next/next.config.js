// React reports a mismatched attribute only in development, so the check makes a build of each kind.
const development = process.env.NODE_ENV === 'development';

export default {
  distDir: development ? '.next-development' : '.next',
  // `agentUpgrade` would ask the network for advisories during the build.
  experimental: { agentUpgrade: false, allowDevelopmentBuild: development || undefined },
};
