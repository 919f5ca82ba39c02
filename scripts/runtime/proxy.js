const firstSet = (...values) => values.find((value) => value && value !== 'false' && value !== 'null')

/**
 * `env`, such that Electron's download goes the way that npm's do. By itself it ignores `HTTPS_PROXY`, and knows nothing
 * of the proxy and the certificates in npm's settings, which npm hands to scripts as `npm_config_…`.
 */
export function withProxy(env) {
  // On Windows the names may come in any case, and a copy of `process.env` no longer ignores it.
  const valueOf = (name) =>
    firstSet(
      ...Object.keys(env)
        .filter((key) => key.toLowerCase() === name)
        .map((key) => env[key]),
    )
  const proxy = ['https_proxy', 'npm_config_https_proxy', 'http_proxy', 'npm_config_proxy']
    .map(valueOf)
    .find(Boolean)
  const settings = {
    NODE_EXTRA_CA_CERTS: valueOf('node_extra_ca_certs') ?? valueOf('npm_config_cafile'),
    ...(proxy && {
      ELECTRON_GET_USE_PROXY: 'true',
      HTTPS_PROXY: proxy,
      // npm hands a list down with blank lines between its items.
      NO_PROXY: valueOf('no_proxy') ?? valueOf('npm_config_noproxy')?.replaceAll('\n\n', ','),
    }),
  }
  return { ...env, ...Object.fromEntries(Object.entries(settings).filter(([, value]) => value)) }
}
