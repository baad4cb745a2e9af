import type { NextConfig } from 'next';

const config: NextConfig = {
  // The API's server serves the pages as plain files, so routes take query parameters.
  output: 'export',
  reactStrictMode: true,
  devIndicators: false,
  agentRules: false,
  experimental: { agentUpgrade: false },
  allowedDevOrigins: ['127.0.0.1'],
  // The `typecheck` script does this; twice would only slow the build.
  typescript: { ignoreBuildErrors: true },
};

export default config;
